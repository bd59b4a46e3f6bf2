format: 1

values:
  fireplace:
    of_masonry:
      clause: R1001.1
      about: It is a masonry fireplace
      formula: construction in ["masonry", "rumford"]
    opening_area:
      clause: R1001.10
      about: Area of the opening
      unit: ft2
      formula: opening_width * opening_height
    large_opening:
      clause: R1001.10
      about: The opening takes the larger hearth extension
      formula: opening_area >= 6 ft2
    flue_area_needed:
      clause: R1003.15.1
      about: Net flue area for the opening
      unit: in2
      stricter: higher
      formula: opening_area / (if flue_shape == "round" then 12 else if flue_shape == "narrow" then 8 else 10)

rules:
  - id: fireplace-footing
    clause: R1001.2
    title: A masonry fireplace has a thick, wide and deep enough footing
    for: fireplace
    when: of_masonry
    require:
      - footing_thickness >= 12 in
      - footing_projection >= 6 in
      - footing_depth >= max(site.frost_depth, 12 in)
    note: Where the frost line is shallower than 12 in, R403.1.4 sets the depth.
    evidence: read

  - id: firebox-walls
    clause: R1001.5
    title: The firebox walls are thick enough
    for: fireplace
    when: of_masonry
    require: firebox_wall_thickness >= (if firebox_lined then 8 in else 10 in)
    evidence: read

  - id: firebox-depth
    clause: R1001.6
    title: The firebox is deep enough
    for: fireplace
    when: of_masonry
    require: firebox_depth >= (if construction == "rumford" then max(12 in, opening_width / 3) else 20 in)
    evidence: read

  - id: fireplace-throat
    clause: R1001.6
    title: The throat is far enough above the opening
    for: fireplace
    when: of_masonry
    require: throat_height >= (if construction == "rumford" then 12 in else 8 in)
    evidence: read

  - id: hearth-thickness
    clause: R1001.9.1
    title: The hearth is thick enough
    for: fireplace
    when: of_masonry
    require: hearth_thickness >= 4 in
    evidence: read

  - id: hearth-extension-thickness
    clause: R1001.9.2
    title: The hearth extension is thick enough
    for: fireplace
    when: of_masonry
    require: extension_thickness >= (if firebox_raised >= 8 in then 3/8 in else 2 in)
    evidence: read

  - id: hearth-extension-size
    clause: R1001.10
    title: The hearth extension reaches far enough in front and at the sides
    for: fireplace
    when: of_masonry
    require:
      - extension_front >= (if large_opening then 20 in else 16 in)
      - extension_side >= (if large_opening then 12 in else 8 in)
    evidence: read

  - id: fireplace-clearance
    clause: R1001.11
    title: Combustible framing is clear of a masonry fireplace
    for: fireplace
    when: of_masonry
    require: >-
      (side_clearance >= 2 in and back_clearance >= 4 in)
      or (clearance_exception and review("Check the listing, or that combustibles touch the masonry wall no nearer the firebox than exception 2 allows."))
    evidence: read

  - id: fireplace-trim
    clause: R1001.11
    title: A combustible mantel or trim is clear of the opening
    for: fireplace
    when: of_masonry
    require:
      - trim_distance >= 6 in
      - trim_distance > 12 in or trim_projection <= trim_distance / 8
    evidence: read

  - id: fireplace-flue-area
    clause: R1003.15
    title: The flue is large enough for the fireplace opening
    for: fireplace
    when: of_masonry
    require: >-
      if flue_area < flue_area_needed and flue_sized_by_height
      then review("Check the flue against Figure R1003.15.2, for the height of the chimney.")
      else flue_area >= flue_area_needed
    note: A smaller flue may be shown to comply by the chimney's height, with Figure R1003.15.2.
    evidence: read

  - id: fireplace-listing
    clause: R1004.1
    title: A factory-built fireplace is listed and labeled
    for: fireplace
    when: construction == "factory-built"
    require: listed_and_labeled
    correction: The fireplace is not shown to be listed. Name a model that is listed and labeled to UL 127.
    evidence: read

  - id: masonry-heater
    clause: R1002.2
    title: A masonry heater meets its standard or its listing
    for: fireplace
    when: construction == "masonry-heater"
    review: Check the heater against ASTM E1602 or its listing, and its footing, anchorage and clearances against R1002.3 to R1002.5.
    evidence: read

  - id: fireplace-air
    clause: R1006.1
    title: A fireplace has a supply of outside air
    for: fireplace
    when: construction != "masonry-heater"
    require: combustion_air != "none"
    correction: The fireplace has no combustion air. Add an outside air supply.
    evidence: read

  - id: fireplace-air-intake
    clause: R1006.2
    title: The air intake is not in a garage or basement
    for: fireplace
    when: construction != "masonry-heater"
    require: combustion_air != "garage-or-basement"
    correction: The air intake is in the garage or basement. Take the air from outdoors.
    evidence: read

obligations:
  - id: fireplace-workmanship
    clause: R1001.1
    title: A masonry fireplace has its lintel, damper, throat, smoke chamber, cleanout, air duct and fireblocking built to the code
    category: inspection
    for: fireplace
    when: of_masonry
    evidence: read

  - id: fireplace-instructions
    clause: R1004.1
    title: A factory-built fireplace, with its hearth extension, doors and shroud, is installed as its listing requires
    category: inspection
    for: fireplace
    when: construction == "factory-built"
    evidence: read

checklist:
  topics:
    roof:
      lines:
        fireplaces:
          for: fireplace
          asks: [construction]
          by_eye: true
