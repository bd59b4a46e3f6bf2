# The thermal envelope, ducts, fans and appliances.
format: 1

elements:
  insulated_assembly:
    attic: {part: ceiling, r_value: R-60}
    outside walls: {part: wood-wall, r_value: R-21, continuous_r_value: R-5}
    basement walls: {part: basement-wall, continuous_r_value: R-15}
  fenestration:
    windows: {product: window, u_factor: U-0.28, shgc: 0.32}
    patio door: {product: glazed-door, u_factor: U-0.28, shgc: 0.30}
    entry doors: {product: opaque-door, u_factor: U-0.20}
  duct_system:
    furnace ducts: {location: inside-envelope, sealed: yes, uses_framing_cavities: no}
  ventilation_system:
    heat recovery ventilator: {fan: hrv, airflow: 90 cfm, run_time: 100%, bedrooms: 4, efficacy: 1.4}
  # Only the 2024 edition reads these: the ducts are indoors, and there is a heat recovery ventilator.
  efficiency_measure:
    indoor ducts: {measure: N1108.2.4(2)}
    heat recovery: {measure: N1108.2.5(1)}
  exhaust_fan:
    range hood:
      {serves: kitchen, kitchen_fan: hood-over-electric, airflow: 250 cfm, discharge: outdoors, duct: smooth-metal, duct_diameter: 7 in, duct_length: 8 ft, elbows: 1,
       lot_line_distance: 20 ft, opening_distance: 4 ft, intake_distance: 18 ft}
    bathroom fans:
      {serves: bathroom, airflow: 80 cfm, discharge: outdoors, duct: flexible, duct_diameter: 5 in, duct_length: 14 ft, elbows: 2,
       lot_line_distance: 20 ft, opening_distance: 6 ft, intake_distance: 15 ft}
  dryer:
    laundry dryer:
      {discharge: outdoors, duct: smooth-metal, duct_diameter: 4 in, duct_length: 14 ft, elbows_90: 2, elbows_45: 0, opening_distance: 5 ft}
  appliance:
    furnace:
      {equipment: furnace, fuel: natural-gas, combustion_air: direct-vent, location: room, working_depth: 48 in, working_width: 36 in,
       passage_width: 32 in}
    water heater:
      {equipment: water-heater, fuel: electric, location: room, working_depth: 48 in, working_width: 36 in, passage_width: 32 in}
