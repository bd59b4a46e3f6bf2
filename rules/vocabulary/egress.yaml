format: 1

# A stair is one flight. A guard is one open side, whether or not anything is built on it.
facts:
  building:
    dwelling_units: {type: integer, about: Number of dwelling units in the building}
    egress_route:
      one_of: [direct, through-carport, through-garage, obstructed]
      about: The worst route from any part of a dwelling to its egress door
    levels_without_exit:
      type: integer
      about: "Number of habitable levels and basements that have no egress door, stair or ramp"

  door:
    egress_door: {type: boolean, about: This is the one required egress door of its dwelling}
    side_hinged: {type: boolean, about: The door swings on hinges at its side}
    clear_width: {unit: in, about: Clear width of the doorway with the door open at 90 degrees}
    clear_height: {unit: in, about: Clear height of the doorway above the threshold}
    keyless_exit: {type: boolean, about: The door opens from inside with no key or special knowledge}
    leads_to_public_way: {type: boolean, about: "The door opens onto a public way, or a yard or court that leads to one"}
    swings_out: {type: boolean, about: "The door swings over the outside landing or steps (ignore storm and screen doors)"}
    landing_width: {unit: in, about: Width of the landing or floor on each side of the door}
    inside_landing_width: {unit: in, same_as: landing_width, about: Width of the landing or floor inside the door}
    outside_landing_width: {unit: in, same_as: landing_width, about: Width of the landing outside the door (0 in if none)}
    landing_depth: {unit: in, about: Depth of the landing or floor on each side of the door}
    inside_landing_depth: {unit: in, same_as: landing_depth, about: Depth of the landing or floor inside the door}
    outside_landing_depth: {unit: in, same_as: landing_depth, about: Depth of the landing outside the door (0 in if none)}
    outside_landing_slope: {unit: "%", about: Slope of the landing outside the door}
    inside_step_down: {unit: in, about: Drop from the top of the threshold to the floor inside}
    outside_step_down: {unit: in, about: Drop from the top of the threshold to the landing outside}
    risers_in_place_of_landing:
      type: integer
      default: 0
      about: Number of risers that start right outside the door with no landing
    way_to_grade: {one_of: [at-grade, stair, ramp, no-way], about: How one gets from the outside landing to the ground}
    sole_way_to_balcony: {type: boolean, default: false, about: The door opens onto a balcony that is reached only by a door}
    balcony_area: {unit: ft2, about: Area of the balcony outside the door}
    bulkhead_stair: {refers_to: stair, default: none, about: The basement bulkhead stair that the door opens onto}

  stair:
    form:
      one_of: [ordinary, spiral, alternating-tread, ships-ladder, ladder, bulkhead]
      default: ordinary
      about: The sort of stair. A bulkhead stair is an outside basement stair under a hinged cover
    serves:
      one_of: [building, loft, sleeping-loft, nonhabitable-attic, crawl-space, grounds]
      default: building
      about: "What the stair serves. A porch or deck counts as building, a mezzanine as loft"
    setting: {one_of: [interior, garage, exterior], about: "Whether the stair is indoors, in an enclosed garage or outdoors"}
    required_egress: {type: boolean, about: The stair is part of a required way out}
    served_area: {unit: ft2, about: Gross floor area of the loft or mezzanine that the stair serves}
    sole_way_to_kitchen_or_bath: {type: boolean, about: The stair is the only way to a kitchen or a bathroom}
    additional_stair: {type: boolean, default: false, about: Another stair of full width serves the same floor}
    pitch_cannot_be_reduced:
      type: boolean
      default: false
      about: This is an existing stair being altered where there is no room to make it less steep
    width: {unit: in, about: Clear width of the flight above the handrails}
    width_at_handrail: {unit: in, about: Clear width of the flight at and below the handrails}
    headroom: {unit: in, about: Least headroom above the line of the nosings and above the landings}
    side_overhang:
      unit: in
      default: 0 in
      about: How far the edge of a floor opening overhangs the side of the flight and was left out of the headroom
    rise: {unit: in, about: Total rise of the flight between floors or landings}
    riser_variation: {unit: in, about: Tallest riser less the shortest in the flight}
    sloped_end:
      type: boolean
      default: false
      ask_if_stated: sloped_end_slope
      about: "The top or bottom riser meets a sloping walk, driveway or garage floor"
    sloped_end_slope: {unit: "%", about: Slope across the stair of the surface that the end riser meets}
    other_riser_variation: {unit: in, about: Tallest riser less the shortest without the one that meets the slope}
    open_risers: {type: boolean, about: The risers are open}
    riser_slope: {unit: deg, max: 90 deg, about: Angle of the face of the risers from vertical}
    open_riser_height: {unit: in, about: Height of the highest gap between treads above the floor or ground}
    riser_opening: {unit: in, about: Diameter of the largest sphere that passes between the treads}
    tread_variation: {unit: in, about: Deepest tread less the shallowest in the flight without any winders}
    projected_tread_depth: {unit: in, about: Depth of a tread with the part under the tread above}
    winders: {type: boolean, about: The flight has winder treads}
    walkline_tread_depth: {unit: in, about: Least depth of a winder or spiral tread 12 in from the inside of the turn}
    narrow_end_depth: {unit: in, about: Least depth of a winder tread anywhere within the clear width}
    winder_variation: {unit: in, about: Deepest winder less the shallowest at the walkline}
    walkline_radius: {unit: in, about: Radius of the walkline of a spiral stair}
    identical_treads: {type: boolean, about: All treads of the spiral stair are the same}
    nosing: {unit: in, about: How far the nosings project}
    least_nosing: {unit: in, same_as: nosing, about: Least projection of a nosing}
    greatest_nosing: {unit: in, same_as: nosing, about: Greatest projection of a nosing}
    nosing_variation: {unit: in, about: Greatest nosing projection less the least in the whole stairway}
    flight_nosing_variation: {unit: in, about: Greatest nosing projection less the least in this flight and its top landing}
    nosing_radius: {unit: in, about: Radius of the edge of the nosings (0 in if not rounded)}
    nosing_bevel: {unit: in, about: Bevel on the edge of the nosings (0 in if not bevelled)}

    door_at_top:
      one_of: [no-door, swings-away, swings-over]
      about: Whether there is a door at the top of the flight and whether it swings over the steps
    landing_width: {unit: in, about: Width of the landing or floor at each end of the flight}
    top_landing_width: {unit: in, same_as: landing_width, about: Width of the landing or floor at the top (0 in if none)}
    bottom_landing_width: {unit: in, same_as: landing_width, about: Width of the landing or floor at the bottom (0 in if none)}
    landing_depth: {unit: in, about: Depth of the landing or floor at each end of the flight}
    top_landing_depth: {unit: in, same_as: landing_depth, about: Depth of the landing or floor at the top (0 in if none)}
    bottom_landing_depth: {unit: in, same_as: landing_depth, about: Depth of the landing or floor at the bottom (0 in if none)}
    top_landing_shape:
      one_of: &landing_shapes [straight-run, turning, irregular]
      default: straight-run
      ask_if_stated: [irregular_landing_area, irregular_landing_depth]
      about: "Whether the top landing is a rectangle in a straight run, a rectangle at a turn, or another shape"
    bottom_landing_shape:
      one_of: *landing_shapes
      default: straight-run
      ask_if_stated: [irregular_landing_area, irregular_landing_depth]
      about: "Whether the bottom landing is a rectangle in a straight run, a rectangle at a turn, or another shape"
    irregular_landing_area: {unit: ft2, about: Least area of a landing that is not a rectangle}
    irregular_landing_depth: {unit: in, about: Least depth along the walkline of a landing that is not a rectangle}
    top_landing_drop: {unit: in, about: Drop from the threshold of the door at the top to the landing}
    deck_to_grade: {type: boolean, default: false, about: "The flight leads from a deck, porch or patio to the ground"}
    surface_slope: {unit: "%", about: Greatest slope of the treads and landings}
    tread_slope: {unit: "%", same_as: surface_slope, about: Greatest slope of a tread}
    landing_slope: {unit: "%", same_as: surface_slope, about: Greatest slope of a landing}
    landing_drains:
      type: boolean
      default: false
      ask_if_stated: landing_cross_slope
      about: The code requires the landing to drain surface water
    landing_cross_slope: {unit: "%", about: Slope of the landing across the direction of travel}

    handrails: {type: integer, max: 2, about: Number of sides of the flight that have a handrail}
    handrail_height:
      unit: in
      about: "Height of the handrail above the line of the nosings, away from volutes, easings and transition fittings"
    handrail_tops_guard: {type: boolean, about: The handrail is also the top of a guard}
    handrail_on_narrow_side: {type: boolean, about: The handrail runs along the narrow side of the winders}
    handrail_projection: {unit: in, about: How far a handrail projects into the stair on either side}
    handrail_passes_nosing:
      type: boolean
      default: false
      about: "The handrail projects most where it clears the nosing of a landing, a floor or another flight"
    handrail_beside_wall: {type: boolean, about: A handrail runs beside a wall}
    handrail_wall_gap: {unit: in, about: Clear space between the handrail and the wall}
    handrail_break:
      one_of: [unbroken, newel, bottom-volute, top-volute, other]
      about: >-
        What breaks the handrail between the top and the bottom of the flight. Say newel only for a post at a winder
        turn, a landing or the lowest tread; a volute, turnout or easing is over the lowest tread or the top landing
    handrail_ends: {one_of: [returned, post, open], about: How the handrail ends}
    handrail_return_gap: {unit: in, about: Gap between the returned end of the handrail and the wall or guard}
    handrail_grip: {one_of: [round, shaped, other], about: "The handrail's section: other is one offered as equally easy to grasp"}
    handrail_width: {unit: in, about: "Diameter of a round handrail, or the widest part of another's section above any finger recess"}
    handrail_perimeter: {unit: in, about: Perimeter of the section of the handrail}
    handrail_recess: {unit: in, about: Depth of the shallower of the finger recesses on the two sides of the handrail}

  ramp:
    serves: {one_of: [building, grounds], default: building, about: What the ramp serves. A porch or deck counts as building}
    serves_egress_door: {type: boolean, about: The ramp serves the required egress door}
    site_constrained: {type: boolean, default: false, about: The site makes a gentler ramp infeasible}
    slope: {unit: "%", about: Slope of the ramp}
    width: {unit: in, about: Width of the ramp}
    landing_width: {unit: in, about: "Least width of the landings at its ends, doors and turns (0 in if one is missing)"}
    landing_depth: {unit: in, about: "Least depth of the landings at its ends, doors and turns (0 in if one is missing)"}
    handrails: {type: integer, max: 2, about: Number of sides of the ramp that have a handrail}
    handrail_height: {unit: in, about: Height of the handrail above the ramp}

  guard:
    drop: {unit: in, about: Greatest drop to the floor or ground within 36 in of the open side}
    screen_only: {type: boolean, about: Insect screening is all that closes the open side}
    on_stair:
      type: boolean
      default: false
      ask_if_stated: triangle_opening
      about: The guard is on the open side of a stair
    serves_as_handrail: {type: boolean, about: The top of the guard is also the handrail}
    opening: {unit: in, about: Diameter of the largest sphere that passes through the guard}
    opening_above_second_riser:
      unit: in
      same_as: opening
      about: Diameter of the largest sphere that passes through the guard above the second riser
    triangle_opening: {unit: in, about: "Diameter of the largest sphere that passes between riser, tread and bottom rail"}
