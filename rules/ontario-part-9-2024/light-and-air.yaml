format: 1

values:
  room:
    glass_share:
      clause: Table 9.7.2.3
      about: Least glass as a share of the floor, with electric lighting
      unit: "%"
      formula: >-
        if living_room or use == "dining" then 10% else if use == "living" and in_basement and living_use ==
        "recreation-room" then 0% else if sleeping_room or use in ["living", "sunroom"] then 5% else 0%
      stricter: higher
    own_glass:
      clause: 9.7.2.3.(2)
      about: Glass in the room's windows, skylights and doors
      unit: m2
      formula: sum(glass_area for window) + door_glazed_area
      stricter: lower
    own_openable_area:
      clause: 9.32.2.2.(1)
      about: Area of the room's windows, doors and vents that opens to the outdoors
      unit: m2
      formula: sum(openable_area for window) + other_openable_area
      stricter: lower
    lends:
      clause: 9.7.2.3.(4)
      about: Another room takes its light and air through this one
      formula: any(true for room via borrows_from)
    combined_glass_share:
      clause: 9.7.2.3.(4)
      about: The stricter share of the rooms that are combined
      unit: "%"
      formula: if lends then max(glass_share, max(glass_share for room via borrows_from)) else glass_share
      stricter: higher
    least_glass:
      clause: Table 9.7.2.3
      about: Least area of glass for the room and those that depend on it
      unit: m2
      formula: combined_glass_share * (floor_area + sum(floor_area for room via borrows_from))
      stricter: higher
    wet_room:
      clause: Table 9.32.2.2
      about: The room is a bathroom or a toilet room
      formula: use in ["bathroom", "toilet"]
    fan_ventilated:
      clause: 9.32.2.3
      about: A fan ventilates the room outside the heating season
      formula: >-
        mechanical_air_changes >= 1 or (stated(exhaust_rate) and local_exhaust and exhaust_rate * 1 h >= floor_area *
        ceiling_height) or (building.mechanically_cooled and building.whole_house_ventilation)

rules:
  - id: glass-area
    clause: 9.7.2.3.(1)
    title: A room has enough window glass
    for: room
    when: [building.house, combined_glass_share > 0%]
    unless: has(borrows_from)
    require: own_glass + sum(own_glass for room via borrows_from) >= least_glass
    correction: The room has {found} of unobstructed glass. Enlarge or add windows to give {limit}.
    evidence: read

  - id: combined-glass
    clause: 9.7.2.3.(4)
    title: A room that is combined with another may need that room's share of glass
    for: room
    when: [building.house, combined, not has(borrows_from), combined_glass_share < 10%, own_glass < 10% * floor_area]
    review: >-
      Combined rooms all take the stricter share of glass. Check their glass together, or name the room from which this one
      takes its light.
    evidence: read

  - id: borrowed-twice
    clause: 9.7.2.3.(4)
    title: A room depends on one that itself depends on another
    for: room
    own_check: true
    when: [lends, has(borrows_from)]
    review: >-
      Check the glass and the opening area of these rooms together, or make each depend on the room that has the windows.
    evidence: read

  - id: no-electric-light
    clause: 9.7.2.3.(1)
    title: The house may have no electric lighting
    for: building
    when: [house, not commercial_power]
    review: Without electric lighting, Table 9.7.2.3 also asks for glass in the kitchen, laundry, toilet room and basement.
    evidence: read

  - id: natural-ventilation
    clause: 9.32.2.2
    title: A room has enough opening area, or a fan, for the summer
    for: room
    when: [building.house, 'wet_room or sleeping_room or use in ["living", "dining", "kitchen", "sunroom"]']
    unless: [has(borrows_from), fan_ventilated]
    require: own_openable_area + sum(own_openable_area for room via borrows_from) >= (if wet_room then 0.09 m2 else 0.28 m2)
    correction: The windows of the room open {found}. Provide {limit}, or mechanical ventilation.
    evidence: read

not_encoded:
  - {clause: 9.32.2.2, about: "The opening area for unfinished basement space, laundries and other service rooms"}
