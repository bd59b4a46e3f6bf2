format: 1

rules:
  - id: water-barrier-permeance
    clause: AS105.6.1
    title: A water-resistive barrier behind the outside finish lets vapor through
    for: wall
    when: exterior and water_barrier
    require: water_barrier_permeance >= 5 perm
    correction: The water-resistive barrier has a permeance of {found}. Use one of {limit}.
    note: From the 2013 draft.
    evidence: unconfirmed

  - id: cold-climate-retarder
    clause: AS105.6.2
    title: In a cold climate the inside finish acts as a Class III vapor retarder
    for: wall
    when: exterior and site.cold_climate
    unless: encloses_shower
    require: inside_vapor_retarder == "class-3"
    correction: In this climate, give the inside of the wall a finish that acts as a Class III vapor retarder.
    evidence: unconfirmed

  - id: shower-retarder
    clause: AS105.6.2
    title: Bales around a shower or steam room have a Class I or II vapor retarder
    for: wall
    when: encloses_shower
    require: inside_vapor_retarder in ["class-1", "class-2"]
    correction: Put a Class I or II vapor retarder between the bales and the shower or steam room.
    note: The retarder goes on the room side. Take that side as the inside of the wall.
    evidence: unconfirmed

  - id: horizontal-surface-slope
    clause: AS105.6.4
    title: Ledges and tops open to the weather slope
    for: wall
    when: exterior and exposed_horizontal_surface
    require: horizontal_surface_slope >= 1:12
    correction: A ledge or top that is open to the weather slopes {found}. Slope it {limit}.
    evidence: unconfirmed

  - id: horizontal-barrier
    clause: AS105.6.4
    title: A barrier under such a surface slopes and drains outward
    for: wall
    when: exterior and exposed_horizontal_surface and horizontal_barrier
    require:
      - horizontal_barrier_slope >= 1:12
      - horizontal_barrier_drains_out
    correction: Slope the barrier under the ledge as the clause asks, and drain it to the outside face of the wall.
    note: Only the end of the clause was seen, and its number is inferred from its place.
    evidence: read

  - id: base-retarder
    clause: AS105.6.5
    title: A Class II vapor retarder parts the bales from concrete or masonry under them
    for: wall
    when: bale_support in ["concrete", "masonry"]
    require: base_vapor_retarder == "class-2"
    within: base_vapor_retarder != "class-1"
    correction: Put a Class II vapor retarder between the bales and the concrete or masonry under them.
    note: The clause names Class II, so a tighter retarder is for the building official to accept.
    evidence: read

  - id: base-clearance
    clause: AS105.6.5
    title: Bales stand clear of concrete or masonry under them
    for: wall
    when: bale_support in ["concrete", "masonry"]
    require: bale_clearance_to_support >= 3/4 in
    correction: The bales stand {found} clear of the concrete or masonry. Raise them to {limit}.
    evidence: read

  - id: base-gap-fill
    clause: AS105.6.5
    title: The gap under the bales is filled with material that insulates or disperses vapor
    for: wall
    when: bale_support in ["concrete", "masonry"]
    require: base_gap_fill in ["wood", "insulation", "gravel"]
    within: base_gap_fill != "other"
    correction: Fill the gap under the bales with wood, rigid insulation or gravel.
    note: An equivalent fill needs approval.
    evidence: read

  - id: retaining-wall-retarder
    clause: AS105.6.5
    title: A Class II vapor retarder parts the bales from a retaining wall
    for: wall
    when: against_retaining_wall
    require: retaining_wall_vapor_retarder == "class-2"
    within: retaining_wall_vapor_retarder != "class-1"
    correction: Put a Class II vapor retarder between the bales and the retaining wall.
    note: The clause names Class II, so a tighter retarder is for the building official to accept.
    evidence: read

  - id: bales-above-earth
    clause: AS105.6.6
    title: Bales are clear of the earth
    for: wall
    when: exterior
    require: bale_clearance_to_earth >= 8 in
    correction: The bales are {found} above the earth. Raise them to {limit}.
    evidence: unconfirmed

  - id: plaster-above-ground
    clause: AS105.6.7
    title: Outside plaster stops above the earth or paving
    for: wall
    when: exterior and outside_plaster != "none"
    require: plaster_clearance_to_ground >= (if paved_below then 3 in else 6 in)
    correction: The outside plaster stops {found} above the ground. Stop it {limit} above.
    evidence: unconfirmed

  - id: wood-behind-plaster
    clause: AS105.6.8
    title: Wood at the outside face is parted from the plaster
    for: wall
    when: exterior and outside_plaster != "none" and wood_behind_plaster
    unless: plastered_wood_width <= 1 1/2 in and (plastered_wood_durable or outside_plaster == "clay")
    require: plastered_wood_barrier in ["two-layers-grade-d", "no-15-felt"]
    within: plastered_wood_barrier != "other"
    correction: Part the wood at the outside face from the plaster, with two layers of Grade D paper or with No. 15 felt.
    note: Another material needs approval.
    evidence: unconfirmed
