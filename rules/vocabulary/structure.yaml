format: 1

facts:
  site:
    wind_design_region: {type: boolean, about: The code's wind map puts the site where wind design is required}
    special_wind_region: {type: boolean, about: The code's wind map puts the site in a special wind region}
    flood_hazard_area: {type: boolean, about: The site is in a flood hazard area}

  building:
    townhouse: {type: boolean, about: The building is a townhouse}
    wind_design:
      one_of: [prescriptive, prescriptive-concrete, prescriptive-sip, prescriptive-steel, wfcm, icc-600, asce-7, aisi-s230, ibc]
      about: The provisions or the standard by which the building is designed for wind
    alternative_proposed: {type: boolean, default: false, about: "The owner asks to use an alternative material, design or method"}
    design_professional_required: {type: boolean, about: A statute or the building official calls for a design professional}
    fire_rated_assemblies: {type: boolean, about: The building has fire-resistance-rated walls or floors}
    has_storm_shelter: {type: boolean, about: The work includes a storm shelter}

  wall:
    story_height:
      unit: ft
      about: "Height of the wall's story from floor to floor, or in the top story to the top of the ceiling joists or rafters"
    tall_studs_justified:
      type: boolean
      default: false
      about: The studs are engineered or meet an exception for tall studs and the wall is braced as the code requires
    masonry_gable_end: {type: boolean, default: false, about: The height of this masonry wall includes a gable}
    taller_by_wall_chapter:
      type: boolean
      default: false
      about: This one wall is taller than the usual limit under the code's chapter on walls
    plate_support:
      one_of: [foundation, slab, floor, no-wood-plate]
      about: "What the wood plate under the wall rests on: a continuous foundation, a slab or a framed floor"
    anchor_straps: {type: boolean, default: false, about: Straps or other anchors take the place of anchor bolts}
    anchor_bolts_per_piece: {type: integer, about: Least number of anchor bolts in one piece of the plate}
    anchor_bolt_end_distance: {unit: in, about: Distance from each end of a piece of the plate to the nearest bolt}
    least_anchor_bolt_end_distance:
      unit: in
      same_as: anchor_bolt_end_distance
      about: Least distance from the end of a piece of the plate to its end bolt
    greatest_anchor_bolt_end_distance:
      unit: in
      same_as: anchor_bolt_end_distance
      about: Greatest distance from the end of a piece of the plate to its end bolt
    links_offset_panels:
      type: boolean
      default: false
      about: The wall links two offset braced panels and is nailed to them at its corners as the code requires
    anchor_bolt_centered: {type: boolean, about: An anchor bolt is in the middle third of the length of the plate}
    plate_washers: {type: boolean, about: The anchor bolts have the plate washers that the code asks for against earthquakes}

  member:
    role:
      one_of:
        - floor
        - open-rafter
        - brittle-ceiling
        - flexible-ceiling
        - interior-wall
        - plastered-wall
        - brittle-wall
        - flexible-wall
        - gypsum-lined-wall
        - veneer-lintel
        - guard
        - sunroom-aluminum
        - sunroom-glass-support
        - sunroom-sandwich-panel
        - other
      about: >-
        What the structural member is or carries. An open rafter has no ceiling attached. Plastered, brittle and flexible
        walls are outside walls by their finish; a gypsum-lined wall is a flexible one with gypsum board inside
    span: {unit: ft, about: "Span of the member, height of a wall, or length of a cantilever"}
    cantilever: {type: boolean, default: false, about: The member is a cantilever}
    slope: {unit: "%", about: Slope of the rafter}
    deflection:
      unit: in
      about: "Calculated deflection under live or wind load, or under total load for a veneer lintel or a sunroom member"
    lite_length: {unit: in, about: Length of the edge of one pane of glass that the member carries}
    lite_deflection: {unit: in, about: Calculated deflection along the edge of one pane of glass}
