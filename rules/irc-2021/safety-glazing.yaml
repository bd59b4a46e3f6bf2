format: 1

values:
  glazed_panel:
    railed:
      clause: R308.4.3
      about: A rail at the right height protects the glass
      formula: has_rail and 34 in <= rail_height <= 38 in
      evidence: read
    hazard_in_door:
      clause: R308.4.1
      about: It is glass in a door, and no exception covers it
      formula: part_of == "door" and pane_width >= 3 in and not decorative
      evidence: read
    hazard_beside_door:
      clause: R308.4.2
      about: It is low glass beside a door, and no exception covers it
      formula: >-
        part_of == "window" and beside_door in ["in-plane", "hinge-side"] and door_distance <= 24 in and bottom_height <
        60 in and not decorative
      evidence: read
    hazard_near_floor:
      clause: R308.4.3
      about: It is a large, low pane beside a walking surface, and no exception covers it
      formula: >-
        part_of == "window" and pane_area > 9 ft2 and bottom_height < 18 in and top_height > 36 in and walkway_distance
        <= 36 in and not (decorative or railed)
      evidence: read
    hazard_near_water:
      clause: R308.4.5
      about: It is low glass at a tub, a shower or a pool
      formula: >-
        (part_of == "shower-or-tub-enclosure" or (beside_water and water_distance <= 60 in)) and height_above_standing <
        60 in
      evidence: read
    hazard_beside_stair:
      clause: R308.4.6
      about: It is low glass beside a stair or ramp, and no rail protects it
      formula: beside_stair and stair_distance < 36 in and height_above_stair < 36 in and not railed
      evidence: read
    hazard_at_stair_foot:
      clause: R308.4.7
      about: It is low glass at the foot of a stair, and no guard protects it
      formula: >-
        beside_stair and at_bottom_landing and bottom_tread_distance <= 60 in and bottom_height < 36 in
        and not (behind_guard and guard_distance > 18 in)
      evidence: read

rules:
  - id: glazing-in-door
    clause: R308.4.1
    title: Glass in a door is safety glazing
    for: glazed_panel
    when: hazard_in_door
    unless: backed_or_block
    require: safety_glazing
    correction: The glass is in a door. Specify safety glazing.
    evidence: read

  - id: glazing-beside-door
    clause: R308.4.2
    title: Low glass beside a door is safety glazing
    for: glazed_panel
    when: hazard_beside_door
    unless: backed_or_block
    require: safety_glazing
    correction: The glass is low and close to a door. Specify safety glazing.
    evidence: read

  - id: glazing-near-floor
    clause: R308.4.3
    title: A large, low pane beside a walking surface is safety glazing
    for: glazed_panel
    when: hazard_near_floor
    unless: backed_or_block
    require: safety_glazing
    correction: The pane is large, low and beside a walking surface. Specify safety glazing, or add a protective rail.
    evidence: read

  - id: glazing-in-guard
    clause: R308.4.4
    title: Glass in a guard or railing is safety glazing
    for: glazed_panel
    when: part_of == "guard"
    unless: backed_or_block
    require: safety_glazing
    correction: The glass is in a guard. Specify safety glazing.
    evidence: read

  - id: glass-baluster-rail
    clause: R308.4.4.1
    title: A guard of structural glass has a top rail, or is laminated
    for: glazed_panel
    when:
      - part_of == "guard"
      - structural_baluster
    require: top_rail_stays or equal_ply_laminated
    correction: Add a top rail that stays in place if one panel breaks, or use laminated glass of equal plies.
    evidence: read

  - id: glazing-near-water
    clause: R308.4.5
    title: Low glass at a tub, a shower or a pool is safety glazing
    for: glazed_panel
    when: hazard_near_water
    unless: backed_or_block
    require: safety_glazing
    correction: The glass is low and close to a tub, a shower or a pool. Specify safety glazing.
    evidence: read

  - id: glazing-beside-stair
    clause: R308.4.6
    title: Low glass beside a stair or ramp is safety glazing
    for: glazed_panel
    when: hazard_beside_stair
    unless: backed_or_block
    require: safety_glazing
    correction: The glass is low and beside a stair or ramp. Specify safety glazing, or add a protective rail.
    evidence: read

  - id: glazing-at-stair-foot
    clause: R308.4.7
    title: Low glass at the foot of a stair is safety glazing
    for: glazed_panel
    when: hazard_at_stair_foot
    unless: backed_or_block
    require: safety_glazing
    correction: The glass is low and close to the foot of a stair. Specify safety glazing.
    evidence: read

  - id: glazing-impact-class
    clause: R308.3.1
    title: Safety glazing is of a high enough class for its size and place
    for: glazed_panel
    when:
      - stated(impact_class)
      - >-
        hazard_in_door or hazard_beside_door or hazard_near_floor or hazard_near_water or part_of == "guard"
        or hazard_beside_stair or hazard_at_stair_foot
    require: >-
      impact_class == "category-ii" or (impact_class == "class-a" and part_of in ["window", "guard"]) or (pane_area <= 9
      ft2 and not hazard_near_water and not hazard_beside_stair and not hazard_at_stair_foot
      and (part_of == "window" or (part_of == "door" and impact_class == "category-i" and not sliding_door)))
    correction: The glazing's impact class is too low for its size and place. Specify Category II of 16 CFR 1201.
    evidence: read

obligations:
  - id: glazing-marks
    clause: R308.1
    title: Each pane of safety glazing bears the maker's permanent mark or a label
    category: inspection
    for: glazed_panel
    when: safety_glazing
    evidence: read

not_encoded:
  - {clause: R308.2, about: "The glass of louvered windows"}
  - {clause: R308.3.1, about: "The impact class of glazing whose class is not given"}
  - {clause: R308.4, about: "Finding the glass in hazardous places. Only glazed panels that are listed are checked, and the allowance for a high outer pane is not applied"}
  - {clause: R308.5, about: "Windows that are built on the site"}
  - {clause: R308.1.1, about: "The marks on assemblies of small panes"}
