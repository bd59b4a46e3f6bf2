format: 1
topic: structure

facts:
  building:
    wind_design:
      about: The provisions or the standard by which the building is designed for wind
      one_of: [prescriptive, prescriptive-concrete, prescriptive-sip, prescriptive-steel, wfcm, icc-600, asce-7, aisi-s230, ibc]
    engineered:
      about: An approved engineered design covers the building at its full height
      type: boolean
      default: false
    state_high_wind_design:
      about: The building follows the state's own chapters for high wind
      type: boolean
      default: false

  wall:
    story_height:
      about: Height of the wall's story from floor to floor, or in the top story to the top of the ceiling joists or rafters
      unit: ft
    tall_studs_justified:
      about: The studs are engineered or meet an exception for tall studs and the wall is braced as the code requires
      type: boolean
      default: false
    masonry_gable_end:
      about: The height of this masonry wall includes a gable
      type: boolean
      default: false
    taller_by_wall_chapter:
      about: This one wall is taller than the usual limit under the code's chapter on walls
      type: boolean
      default: false
