format: 1

renumber:
  R306: R326
  R307: R327
  R308: R324
  R316: R303
  R317: R304
  R318: R305
  R319: R308
  R320: R322
  R321: R323
  R322: R306
  R323: R307
  R324: R329
  R325: R314
  R326: R316
  R327: R328
  R328: R330

amendments:
  - replace: building.seismic_provisions_apply
    formula: site.high_seismic or (site.seismic_design_category == "C" and (townhouse or dwelling_units >= 3))

  - replace: snow-limit
    note: The ground snow load is the allowable stress design value.

  - replace: skylight.steep_and_low
    about: The pane is near the vertical and near the floor
    formula: tilt_from_vertical <= 30 deg and top_height <= 10 ft

  - replace: skylight-screen
    note: R324.6.4 covers multiple glazing, and R324.6.5 gives the exceptions.

  - replace: foam_plastic.thermal_barrier
    note: R303.5.1 allows the masonry or concrete.

  - replace: foam_plastic.ignition_barrier
    note: R303.5.4 gives the same list for a crawl space, without cellulose.

  - replace: solar-ridge-setback
    note: R329.6.2.1 gives the larger share for a sprinklered dwelling.

  - replace: floor_assembly.needs_membrane
    formula: >-
      not (building.sprinklered or over == "unused-crawl-space" or heavy_joists or (not building.dwelling and area < 600
      ft2 and not habitable_above))

  - replace: mezzanine.open_to_room
    formula: wall_height <= 42 in and enclosed_area <= 10% * floor_area

  - replace: mezzanine-openness
    unless: none
    note: R314.3 has its own terms of openness for a larger, sprinklered mezzanine.

  - replace: battery-opening-distance
    unless: listed_closer_to_openings

rules:
  - id: battery-room-door
    clause: R330.4
    title: The door of a battery's room is solid or rated, and closes itself
    for: battery_system
    when:
      - regulated
      - location == "utility-space"
    require: door_protected
    correction: Give the room a solid or fire-rated door that closes and latches itself.
    evidence: read

not_encoded:
  - {clause: R301.2.2.10, about: "The bracing of fixed appliances and equipment against earthquakes. The energy pack checks only water heaters"}
  - {clause: R302.15, about: "Fire-retardant-treated wood"}
  - {clause: R317.6 to R317.7, about: "Vehicle chargers and vehicle lifts"}
  - {clause: R330.8, about: "Where a battery is in a vehicle's path, and the make of its barriers"}
