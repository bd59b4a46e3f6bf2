format: 1

renumber:
  R316.3.2: R316.3
  R324.6.3: R324.6.2.2
  R326.3: R325.6
  R327: R326
  R328: R327
  R328.4: R327.3
  R328.8: R327.6

amendments:
  - replace: building.too_many_stories
    formula: seismic_provisions_apply and stories > 2 and any(construction == "sip" for wall)
    note: Table R602.10.3(3) limits the stories of wood framing.

  - replace: building.irregular
    formula: seismic_provisions_apply and seismic_irregularity not in ["none", "hillside"]

  - replace: townhouse-wall-services
    require: cavity_services == "none"
    correction: Move all piping, ducts, vents and mechanical equipment out of the common wall.

  - replace: townhouse-independence
    unless: none

  - replace: dwelling_separation.two_family_rating
    formula: if building.sprinklered and building.sprinklers_to_nfpa_13 then 0.5 h else 1 h

  - delete: [finish-plastic, thick_spray_allowed, habitable-attic-area, habitable-attic-sprinklers]

  - replace: foam-thickness
    unless:
      - specific_approval
      - location == "door"

  - replace: exposed_wood.liable_to_decay
    formula: >-
      if location in ["on-slab", "under-permeable-floor", "against-basement-wall"] then not moisture_barrier else if
      location == "in-weather" then not site.weather_decay_exempt else if location == "crawl-space-column" then
      clearance <= safe_clearance or not moisture_barrier else clearance < safe_clearance or (location ==
      "basement-column" and not moisture_barrier)
    note: R317.1.3 covers wood in the weather, and R317.1.4 columns.

  - replace: solar_array.needs_access
    formula: roof_slope > atan(1 / 6) and not (on_outbuilding or access_waived)

  - replace: solar-escape-opening
    when: [building.dwelling, escape_opening_over_roof, needs_access]
    unless: none

  - replace: battery_system.regulated
    clause: R327.1
    about: The section covers every stationary battery
    formula: true

  - replace: battery-listing
    when: total_energy >= 1 kWh

  - replace: battery-location
    title: A storage battery is not in habitable space
    require: location != "habitable-space"
    correction: Move the battery out of the habitable space.

  - delete: [battery-spacing, battery-opening-distance, battery-energy, battery-detection]
