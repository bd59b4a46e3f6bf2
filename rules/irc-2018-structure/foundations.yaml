format: 1

amendments:
  - replace: light_frame_footings
    notes: none
    note: The table is for a house 32 ft wide with a bearing wall down its middle. The thickness takes the larger of the cells around it.
    grid: tables/footings-light-frame.csv
  - replace: veneer_footings
    title: Width and thickness of concrete footings under light-frame walls with brick veneer
    notes:
      x: In the copy that was read, this size and the one for the next snow load are out of order, so one may be a misprint.
    note: The table is for a house 32 ft wide with a bearing wall down its middle. The thickness takes the larger of the cells around it.
    grid: tables/footings-veneer.csv
  - replace: masonry_footings
    note: The table is for a house 32 ft wide with a bearing wall down its middle. The thickness takes the larger of the cells around it.
    grid: tables/footings-masonry.csv
  - replace: footing.under_heavy_cladding
    formula: wall_above == "brick-veneer"
  - replace: footing.building_width_steps
    about: Steps of 2 ft by which the house is wider than the tables assume (note b)
    formula: ceil((building_width - 32 ft) / 2 ft)
  - replace: footing.least_footing_width
    formula: tabulated_footing_width + building_width_steps * 2 in
  - replace: footing-width
    require: >-
      if least_footing_width <= width < 12 in then review("The table's note allows this width for a narrow house, but it is less than any that the table gives.")
      else width >= least_footing_width
  - delete: [pad-least-size, crawl-space-floor-insulation]
  - replace: slab-vapor-retarder
    require: vapor_retarder_mils >= 6
  - replace: crawl-space-vent-area
    require: vent_area >= area / (if ground_cover and cross_ventilated then 1500 else 150)
  - replace: crawl-space-vent-corners
    unless: none
  - replace: seismic-concrete-wall-grade
    note: The bars must also be of low-alloy steel to ASTM A706.

rules:
  - id: crawl-space-dehumidifier
    clause: R408.3
    title: The dehumidifier of an unvented crawl space is large enough
    for: crawl_space
    when: ventilation == "dehumidifier"
    require: dehumidifier_pints >= 70 * area / 1000 ft2
    evidence: read
