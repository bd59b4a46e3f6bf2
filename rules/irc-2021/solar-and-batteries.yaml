format: 1

values:
  solar_array:
    needs_access:
      clause: R324.6
      about: No exception frees the roof from pathways and setbacks
      formula: roof_slope > atan(1 / 6) and not (on_outbuilding or access_waived or shock_safe_roofing)
      evidence: read
  battery_system:
    regulated:
      clause: R328.1
      about: No exception frees the battery from the section
      formula: total_energy >= 1 kWh and not (listed_for_dwellings and listed_ul_9540)
      evidence: read

rules:
  - id: solar-pathways
    clause: R324.6.1
    title: Firefighters have two pathways to the ridge, one from the street and one at each array
    for: solar_array
    when: needs_access
    require: [pathways >= 2, street_side_pathway, pathway_at_array]
    correction: >-
      Show pathways from eave to ridge on two roof planes, with one on the street or driveway side and one on or beside each plane that
      has panels.
    evidence: read

  - id: solar-pathway-width
    clause: R324.6.1
    title: A pathway on the roof is wide enough
    for: solar_array
    when: needs_access
    require: pathway_width >= 36 in
    evidence: read

  - id: solar-ridge-setback
    clause: R324.6.2
    title: Panels are set back from the ridge
    for: solar_array
    when: needs_access
    require: ridge_setback >= (if roof_share <= (if building.sprinklered then 66% else 33%) then 18 in else 36 in)
    note: R324.6.2.1 gives the larger share for a sprinklered dwelling.
    evidence: read

  - id: solar-escape-opening
    clause: R324.6.3
    title: Panels leave a way to an escape opening
    for: solar_array
    when: [building.dwelling, escape_opening_over_roof]
    unless: shock_safe_roofing
    require: [not below_escape_opening, escape_pathway_width >= 36 in]
    evidence: read

  - id: battery-listing
    clause: R328.2
    title: A storage battery is listed
    for: battery_system
    when: regulated
    require: >-
      listed_ul_9540 or (reused_vehicle_battery and location in ["detached-building", "outside-ground"] and
      review("Decide whether to approve the reused battery, and check its distance from walls, lot lines and public
      ways."))
    correction: Use a system that is listed and labeled to UL 9540.
    evidence: read

  - id: battery-spacing
    clause: R328.3.1
    title: Battery units stand apart
    for: battery_system
    when: [regulated, units > 1]
    unless: closer_spacing_allowed
    require: unit_spacing >= 3 ft
    evidence: read

  - id: battery-location
    clause: R328.4
    title: A storage battery is in a place that the code allows
    for: battery_system
    when: regulated
    require:
      - location not in ["off-bedroom", "habitable-space", "other"]
      - location != "utility-space" or room_lined
    correction: >-
      Put the battery in a garage, in a detached building, outdoors, or in a finished or lined utility space that does
      not open into a bedroom.
    evidence: read

  - id: battery-opening-distance
    clause: R328.4
    title: An outdoor battery is away from doors and windows
    for: battery_system
    when:
      - regulated
      - location in ["outside-wall", "outside-ground"]
    require: opening_distance >= 3 ft
    evidence: read

  - id: battery-energy
    clause: R328.5
    title: A battery that stores more than the code covers follows the fire code
    for: battery_system
    when:
      - regulated
      - unit_energy > 20 kWh or total_energy > (if location == "utility-space" then 40 kWh else 80 kWh)
    review: The battery stores more than this code covers. Check it against the International Fire Code.
    evidence: read

  - id: battery-detection
    clause: R328.7
    title: A room with a battery has a smoke alarm or a heat detector
    for: battery_system
    when:
      - regulated
      - location in ["attached-garage", "utility-space"]
    require: fire_detection
    correction: Add a smoke alarm, or an interconnected heat detector where a smoke alarm may not be used.
    evidence: read

  - id: battery-impact
    clause: R328.8
    title: A battery is safe from vehicles
    for: battery_system
    when: regulated
    unless: location == "utility-space"
    require: safe_from_vehicles
    correction: Protect the battery from vehicles with approved barriers.
    evidence: read

obligations:
  - id: solar-roof-design
    clause: R324.4.1
    title: The roof and the mounts are designed for the panels' weight, with snow and wind
    category: design
    for: solar_array
    evidence: read

not_encoded:
  - {clause: R324, about: "Solar arrays that are not listed, solar water heating, ground mounts, and the listing, loads, fire class, flashing and wiring of panels"}
  - {clause: R328, about: "Batteries that are not listed, vehicles that power the house, and the installation, wiring, ventilation and labels of batteries"}
