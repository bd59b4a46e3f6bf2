format: 1
topic: structure

facts:
  building:
    wind_design:
      label: Wind design method
      question: By which provisions or standard is the building designed for wind?
      about: The provisions or the standard by which the building is designed for wind
      one_of: [prescriptive, prescriptive-concrete, prescriptive-sip, prescriptive-steel, wfcm, icc-600, asce-7, aisi-s230, ibc]
    engineered:
      label: Engineered building
      question: Does an approved engineered design cover the building at its full height?
      about: An approved engineered design covers the building at its full height
      type: boolean
      default: false
      assumed: no engineered design covers the whole building
    state_high_wind_design:
      label: State high-wind design
      question: Does the design follow the state's own chapters for high wind?
      about: The building follows the state's own chapters for high wind
      type: boolean
      default: false
      assumed: it does not follow the state's chapters for high wind

  wall:
    story_height:
      label: Story height
      question: How high is the wall's story, from floor to floor or to the top of the ceiling joists?
      about: Height of the wall's story from floor to floor, or in the top story to the top of the ceiling joists or rafters
      unit: ft
      plausible: 3 ft to 35 ft
    tall_studs_justified:
      label: Tall studs justified
      question: Are the studs engineered or within an exception for tall studs, with the wall braced as required?
      about: The studs are engineered or meet an exception for tall studs, and the wall is braced as the code requires
      type: boolean
      default: false
      assumed: no exception for tall studs is claimed
    masonry_gable_end:
      label: Masonry gable end
      question: Does the height of this masonry wall include a gable?
      about: The height of this masonry wall includes a gable
      type: boolean
      default: false
      assumed: its height includes no masonry gable
    taller_by_wall_chapter:
      label: Taller wall allowed
      question: Does the code's chapter on walls allow this one wall to be taller than the usual limit?
      about: This one wall is taller than the usual limit under the code's chapter on walls
      type: boolean
      default: false
      assumed: no extra height is claimed under the chapter on walls
