format: 1

facts:
  site:
    winter_design_temperature_f: {type: number, signed: true, stricter: lower, about: Winter design temperature in degrees Fahrenheit}

  building:
    work: {one_of: [new, addition, alteration, repair], default: new, about: The kind of work that the permit covers}
    sprinklered: {type: boolean, about: An approved residential sprinkler system protects the whole dwelling}
    added_floor_area: {unit: ft2, about: Floor area of the addition}
    owner_built_rural: {type: boolean, default: false, about: The dwelling is a limited-density owner-built rural dwelling}
    whole_house_ventilation: {type: boolean, about: The dwelling has a whole-house mechanical ventilation system}
    other_approved_ventilation: {type: boolean, default: false, about: The official has approved another means of ventilating the dwelling}
    air_sealed: {type: boolean, about: The dwelling meets the air leakage provisions of the energy chapter}
    air_leakage_ach50: {type: number, about: Air changes an hour in a blower door test at 50 Pa}
    air_intakes: {type: boolean, about: The dwelling has mechanical or gravity intakes for outdoor air}
    intake_source_distance:
      unit: ft
      about: Least distance from an air intake to a source of contaminants (not bath or kitchen exhaust, fuel vents or dryers)
    intake_below_source: {unit: ft, default: 0 ft, about: How far the air intake lies below the source of contaminants}
    heated_temperature_f:
      type: number
      about: Degrees Fahrenheit that fixed heating holds in habitable rooms on the design day, 3 ft up and 2 ft from outside walls
    escape_route:
      one_of: [public-way, yard, path, none]
      about: How the worst-placed escape opening reaches a public way (directly, by a yard or court that opens on it, or by a path from the yard)
    escape_route_width: {unit: in, about: Least clear width of the yard or court or path between an escape opening and the public way}

  story:
    level:
      one_of: [above-grade, basement, habitable-attic, uninhabitable-attic, crawl-space]
      about: What kind of level this is
    floor_area: {unit: ft2, about: Floor area of the story}
    existing: {type: boolean, default: false, about: The story was there before the work}
    ground_floor: {type: boolean, default: false, about: The story is the ground floor}
    greatest_ceiling_height: {unit: in, about: Greatest ceiling height in the basement}
    mechanical_only: {type: boolean, default: false, about: The basement holds only mechanical equipment}
    storm_shelter: {type: boolean, default: false, about: The basement is a storm shelter}
    shelter_meets_icc_500: {type: boolean, about: The storm shelter is built to ICC 500}
    egress_routes: {type: integer, default: 0, about: Number of complying means of egress from the basement}
    reaches_existing_escape:
      type: boolean
      default: false
      about: The new basement gives access to an escape opening in the existing basement

  room:
    use:
      one_of: [living, dining, kitchen, bedroom, sleeping-loft, bathroom, toilet, laundry, hallway, closet, storage, utility, garage, sunroom]
      about: What the room is for (a study or den is living; a bathroom has a tub or shower; a sunroom is thermally isolated or a patio cover)
    story: {refers_to: story, about: The story that the room is on}
    entered_from: {refers_to: room, about: The hallway or room just outside the bedroom (for a loft it is the room below)}
    existing: {type: boolean, default: false, about: The room was there in the same use before the work}
    exit_door:
      type: boolean
      default: false
      about: A door leads straight from the room to a public way or to a yard or court or egress balcony that opens on one
    least_width: {unit: ft, about: Least plan dimension of the room}

    ceiling_form: {one_of: [flat, sloped, furred], default: flat, about: The shape of the ceiling}
    area_5_ft_high: {unit: ft2, about: Floor area with a ceiling at least 5 ft high}
    area_6_ft_8_high: {unit: ft2, about: Floor area with a ceiling at least 6 ft 8 in high}
    area_7_ft_high: {unit: ft2, about: Floor area with a ceiling at least 7 ft high}
    obstructions:
      type: boolean
      default: false
      ask_if_stated: [obstruction_height, beam_clear_spacing, beam_center_spacing]
      about: Beams or ducts are measured apart from the ceiling height
    obstruction_height: {unit: in, about: Clear height under the lowest beam or duct}
    beam_clear_spacing: {unit: in, default: 0 in, about: Least clear distance between the beams that hang below the ceiling}
    shower: {type: boolean, about: The room has a shower or a tub with a showerhead}
    shower_headroom: {unit: in, about: Least ceiling height over an area 30 in square at the showerhead}

    door_glazed_area: {unit: ft2, default: 0 ft2, about: Glazing in the room's doors that faces a street or a yard}
    other_openable_area: {unit: ft2, default: 0 ft2, about: Area of the room's doors and louvers that open to the outdoors}
    artificial_light: {unit: fc, default: 0 fc, about: Average illumination from fixed lights at 30 in above the floor}
    electric_light: {type: boolean, about: The room has artificial light}
    local_exhaust: {type: boolean, about: A fan exhausts the room straight to the outdoors}
    exhaust_rate: {unit: cfm, about: Rate of the room's exhaust fan}
    continuous_exhaust: {type: boolean, default: false, about: The room's exhaust fan runs continuously}
    mechanical_air_changes: {type: number, default: 0, about: Air changes an hour that mechanical ventilation gives the room}
    borrows_from: {refers_to: room, default: none, about: The adjoining room through which this room takes light and air}
    shared_wall_open: {unit: "%", max: 100%, about: Share of the wall between this room and the one it borrows from that is open and unobstructed}
    shared_opening_area: {unit: ft2, about: Open or openable area between this room and the one it borrows from}

    loft_depth: {unit: ft, about: Greatest depth of the loft}
    loft_area_over_7_ft: {unit: ft2, about: Floor area of the loft with a ceiling more than 7 ft high}
    height_below_loft: {unit: in, about: Clear height under the floor of the loft}
    loft_access: {one_of: [stair, ladder, alternating-tread, ships-ladder, none], about: The permanent way up to the loft}
    loft_stair_upper_width: {unit: in, about: Clear width of the loft stair at and above the handrail}
    loft_stair_lower_width: {unit: in, about: Clear width of the loft stair below the handrail}
    loft_riser_height: {unit: in, about: Riser height of the loft stair}
    loft_tread_depth: {unit: in, about: Tread depth of the loft stair}
    loft_landing_depth: {unit: in, about: Depth of the landing of the loft stair}
    loft_ladder_angle: {unit: deg, max: 90 deg, about: Slope of the loft ladder from the horizontal}
    loft_rung_width: {unit: in, about: Width of the rungs of the loft ladder}
    loft_rung_spacing: {unit: in, about: Spacing of the rungs of the loft ladder}

  window:
    glazed_area: {unit: ft2, about: Area of glass in the window or skylight}
    openable_area: {unit: ft2, about: Area that opens to the air (0 for a fixed window)}
    faces:
      one_of: [yard, street, roofed-porch, sunroom, under-deck, under-cantilever, other]
      about: What the window opens on (yard is a yard or court on the same lot; street includes an alley; sunroom includes a patio cover)
    cover_height: {unit: in, about: Clear height under the porch or sunroom roof or the deck or cantilever outside the window}
    cover_open_share:
      unit: "%"
      max: 100%
      about: Open share of the porch's longer side or of the sunroom's outside walls
    cover_open_perimeter: {unit: "%", max: 100%, about: Share of the perimeter of the porch or sunroom that is open to the outdoor air}
    cover_screened: {type: boolean, default: false, about: Only insect screen encloses the sunroom or patio cover}
    cover_adjoins_yard: {type: boolean, about: The sunroom adjoins a street or a yard or court on the same lot}

    opening_bottom_height: {unit: in, about: Height of the bottom of the clear opening above the floor}
    sill_height: {unit: in, about: Height of the top of the sill above the floor}
    opening_above_grade:
      unit: in
      signed: true
      about: Height of the bottom of the clear opening above the ground outside (negative if below)
    drop_outside:
      unit: in
      signed: true
      same_as: opening_above_grade
      about: Height of the bottom of the clear opening above the ground or other surface below it outside
    widest_gap: {unit: in, about: Diameter of the largest sphere that passes the window at its widest}
    fall_device: {type: boolean, about: An ASTM F2090 opening control or fall prevention device is fitted}
    fall_device_height: {unit: in, about: Height of the window's opening control or fall prevention device above the floor}

    escape_opening: {type: boolean, about: The window is offered as an emergency escape and rescue opening}
    clear_area: {unit: ft2, about: Net clear opening in normal operation with any device or grille released}
    clear_width: {unit: in, about: Net clear width of the window's opening}
    clear_height: {unit: in, about: Net clear height of the window's opening}
    opens_without_key: {type: boolean, about: The window and any bars or grille open from inside with no key or tool or special knowledge}
    opens_fully: {type: boolean, about: The window opens fully under the deck or cantilever}
    path_width: {unit: in, about: Clear width of the path under the deck or cantilever}
    path_length: {unit: in, about: Length of the path under the deck from the glazing or from the far wall of an area well}
    area_well: {refers_to: area_well, about: The area well outside the window}
    installation: {one_of: [new, replacement, existing], default: new, about: Whether the window is new or a replacement or stays as it was}
    largest_standard_size: {type: boolean, about: The replacement is the maker's largest standard size that fits the frame or rough opening}
    keeps_opening: {type: boolean, about: The replacement is of the same operating style or gives no less opening area}
    change_of_occupancy: {type: boolean, about: The window is kept or replaced as part of a change of occupancy}

  door:
    escape_opening: {type: boolean, about: The door is offered as an emergency escape and rescue opening}
    sliding: {type: boolean, about: The door slides}
    below_grade: {type: boolean, about: The threshold is below the ground outside}
    area_well: {refers_to: area_well, about: The area well outside the door}

  area_well:
    serves_door: {type: boolean, default: false, about: The well serves an escape door and not a window}
    floor_area: {unit: ft2, about: Horizontal area of the well}
    projection: {unit: in, about: Distance from the wall to the far side of the well}
    width: {unit: in, about: Width of the well along the wall}
    depth: {unit: in, about: Vertical depth of the well}
    opens_fully: {type: boolean, about: The escape opening opens fully in the well with any ladder or steps still usable}
    way_out: {one_of: [ladder, steps, none], about: The fixed means of climbing out of the well}
    encroachment: {unit: in, about: How far the ladder or steps reach into the well's required dimensions}
    climb_width: {unit: in, about: Inside width of the ladder or the steps}
    ladder_standoff: {unit: in, about: Distance that the rungs stand off the wall}
    rise: {unit: in, about: Spacing of the rungs on center or height of the risers}
    tread_depth: {unit: in, about: Tread depth of the steps}
    drainage: {one_of: [foundation-drain, approved-alternative, none], about: How the well is drained}
    well_drained_soil: {type: boolean, default: false, about: The foundation is on Group I soil}
    covered: {type: boolean, about: A cover or grille or bars lie over the well}
    cover_keeps_opening: {type: boolean, about: The released cover leaves the required size of the well and the opening clear}
    cover_opens_without_key: {type: boolean, about: The cover releases from inside with no key or tool}

  stair:
    light_level: {unit: fc, about: Illumination from artificial light on the treads and landings}
    light_control:
      one_of: [switch-at-each-level, remote, central, automatic, other]
      about: How the stair's light is controlled
    light_at_top: {type: boolean, about: There is a light at the top landing of the outside stair}
    light_at_bottom: {type: boolean, about: There is a light at the bottom landing of the outside stair}
    serves_basement: {type: boolean, about: The outside stair leads from grade down to a basement}
