format: 1

values:
  building:
    risers_without_landing:
      clause: R311.3.2
      about: Most risers that may start outside a door other than the egress door with no landing
      formula: 2
      stricter: lower
      evidence: read
  door:
    needs_landings:
      clause: R311.3
      about: The door leads outside, and is not a spare door onto an exempt bulkhead stair
      formula: exterior and not (has(bulkhead_stair) and bulkhead_stair.exempt_bulkhead and not egress_door)
      evidence: read
    outside_landing_waived:
      clause: R311.3.2
      about: A few steps may take the place of the outside landing
      formula: 1 <= risers_in_place_of_landing <= building.risers_without_landing and not egress_door and not swings_out
      evidence: read
    step_down:
      clause: R311.3.2
      about: Greatest drop from the threshold to a required landing or floor
      unit: in
      formula: if outside_landing_waived then inside_step_down else max(inside_step_down, outside_step_down)
      stricter: higher
      evidence: read

rules:
  - id: egress-route
    clause: R311.1
    title: Every part of a dwelling has a clear way to the egress door, not through a garage
    for: building
    when: dwelling or dwelling_units >= 1
    require: egress_route in ["direct", "through-carport"]
    correction: >-
      Part of the dwelling has no clear way to the egress door. Provide one that does not pass through a garage.
    evidence: read

  - id: egress-door
    clause: R311.2
    title: Each dwelling has an egress door
    for: building
    unless: work != "new" and review("No egress door is listed. Check that the existing dwelling has one, and that the work leaves it usable.")
    require: count(door where exterior and egress_door) >= (if dwelling then max(dwelling_units, 1) else dwelling_units)
    correction: A dwelling has no egress door. Provide one for each dwelling, and mark it on the plans.
    evidence: read

  - id: egress-door-discharge
    clause: R311.1
    title: The egress door leads to a public way
    for: door
    when: exterior and egress_door
    require: leads_to_public_way
    correction: The egress door does not lead to a public way. Open it on one, or on a yard or court that leads to one.
    evidence: read

  - id: egress-door-operation
    clause: R311.2
    title: The egress door is side-hinged and opens from inside without a key
    for: door
    when: exterior and egress_door
    require: [side_hinged, keyless_exit]
    correction: Make the egress door side-hinged, and openable from inside without a key or special effort.
    evidence: read

  - id: egress-door-width
    clause: R311.2
    title: The egress door is wide enough
    for: door
    when: exterior and egress_door
    require: clear_width >= 32 in
    evidence: read

  - id: egress-door-height
    clause: R311.2
    title: The egress door is tall enough
    for: door
    when: exterior and egress_door
    require: clear_height >= 78 in
    evidence: read

  - id: door-inside-landing
    clause: R311.3
    title: An outside door has a floor or landing on its inner side
    for: door
    when: needs_landings
    require: [inside_landing_width >= width, inside_landing_depth >= 36 in]
    evidence: read

  - id: door-landing-width
    clause: R311.3
    title: The outside landing is as wide as the door
    for: door
    when: needs_landings
    unless: outside_landing_waived
    require: outside_landing_width >= width
    evidence: read

  - id: door-landing-depth
    clause: R311.3
    title: The outside landing is deep enough
    for: door
    when: needs_landings
    unless:
      - outside_landing_waived
      - sole_way_to_balcony and balcony_area < 60 ft2 and not egress_door
    require: outside_landing_depth >= 36 in
    evidence: read

  - id: door-landing-slope
    clause: R311.3
    title: The outside landing is nearly level
    for: door
    when: needs_landings
    unless: outside_landing_waived
    require: outside_landing_slope <= 1:48
    note: The clause gives 1/4 in 12, which it rounds to 2%.
    evidence: read

  - id: egress-door-threshold
    clause: R311.3.1
    title: The floor inside the egress door is close to its threshold
    for: door
    when: exterior and egress_door
    require: inside_step_down <= 1 1/2 in
    correction: The floor inside is {found} below the top of the threshold. Make the step {limit}.
    evidence: read

  - id: egress-door-outswing-threshold
    clause: R311.3.1
    title: A landing that the egress door swings over is close to its threshold
    for: door
    when: exterior and egress_door and swings_out
    require: outside_step_down <= 1 1/2 in
    correction: The door swings over a landing {found} below the top of the threshold. Make the step {limit}.
    evidence: read

  - id: egress-door-step-down
    clause: R311.3.1
    title: A landing that the egress door does not swing over is at most one step down
    for: door
    when: exterior and egress_door
    unless: swings_out
    require: outside_step_down <= 7 3/4 in
    correction: The outside landing is {found} below the top of the threshold. Make the step {limit}.
    evidence: read

  - id: egress-door-to-grade
    clause: R311.3.1
    title: A raised landing at the egress door has a stair or ramp to the ground
    for: door
    when: exterior and egress_door
    require: way_to_grade != "no-way"
    correction: The raised landing has no way down to the ground. Add a stair or a ramp.
    evidence: read

  - id: door-step-down
    clause: R311.3.2
    title: The landings of other outside doors are at most one step down
    for: door
    when: needs_landings
    unless: egress_door
    require: step_down <= 7 3/4 in
    correction: A landing is {found} below the top of the threshold. Make the step {limit}.
    evidence: read

  - id: vertical-egress
    clause: R311.4
    title: Each habitable level and basement has the egress door, a stair or a ramp
    for: building
    require: levels_without_exit == 0
    correction: A habitable level or basement has no way to the egress door. Add a stair or a ramp.
    evidence: read

  - id: hallway-width
    clause: R311.6
    title: A hallway is wide enough
    for: room
    when: use == "hallway"
    require: least_width >= 36 in
    evidence: read

not_encoded:
  - {clause: R311.2, about: "Which dwelling each egress door serves. The doors are counted for the whole building"}
  - {clause: R311.5, about: "How landings, decks, balconies and stairs are anchored"}
  - {clause: R311.4, about: "Which levels each flight joins. The flights are counted for the whole building"}
  - {clause: R311.3.3, about: "Storm and screen doors, which may swing over any outside stair or landing"}
