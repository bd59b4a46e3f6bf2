format: 1

tables:
  shingle_wind_classes:
    clause: Table R905.2.4.1
    title: Highest ultimate wind speed for each class of asphalt shingle
    evidence: read
    keys:
      wind_class: {like: roof_covering.wind_class}
    columns:
      wind: {unit: mph, limit: maximum}
    grid: |
      wind_class       | wind
      D7158-D          | 116
      D3161-A, D3161-D | 129
      D7158-G          | 155
      D7158-H, D3161-F | 194

values:
  roof_covering:
    high_wind_underlayment:
      clause: Table R905.1.1(2)
      about: The site takes the underlayment for high winds
      formula: site.wind_design_region
    doubles_on_low_slopes:
      clause: Table R905.1.1(2)
      about: The covering needs two layers of underlayment under a pitch of 4:12
      formula: material in ["asphalt-shingles", "tile", "solar-shingles"]
    metal_panels:
      clause: R905.10
      about: The covering is of metal panels
      formula: material in ["lapped-metal", "sealed-lap-metal", "standing-seam-metal"]
    shingled:
      clause: R905.1.2
      about: The covering is of shingles, shakes, slate or roll roofing
      formula: >-
        material in ["asphalt-shingles", "metal-shingles", "roll-roofing", "slate", "wood-shingles", "wood-shakes",
        "solar-shingles"]
    doubles_for_wind:
      clause: R905.1.1
      about: The wind calls for two layers of underlayment, as the joints of the deck are not taped (exception 2)
      formula: high_wind_underlayment and not (stated(deck_joints) and deck_joints == "taped")
    two_layers_needed:
      clause: Table R905.1.1(2)
      about: Two layers of underlayment are needed
      formula: doubles_for_wind or (doubles_on_low_slopes and tan(slope) < 4 / 12)
    ice_barrier_needed:
      clause: R905.1.2
      about: The eaves need an ice barrier
      formula: site.ice_barrier_required and (shingled or material == "solar-roof-panels") and not unheated_outbuilding

rules:
  - id: roof-underlayment
    clause: R905.1.1
    title: The roofing has the underlayment that its slope and the wind call for
    for: roof_covering
    when: shingled or metal_panels or material == "tile"
    require: >-
      if two_layers_needed then underlayment in ["two-layers", "self-adhering"]
      else if underlayment == "none" and not doubles_on_low_slopes and not high_wind_underlayment
      then review("No underlayment is shown. Check that the maker's instructions call for none.")
      else underlayment != "none"
    correction: >-
      The underlayment is not enough for this slope and wind. Provide the layers that Table R905.1.1(2) requires, or a
      self-adhering sheet.
    evidence: read

  - id: ice-barrier
    clause: R905.1.2
    title: An ice barrier reaches far enough inside the outside wall
    for: roof_covering
    when: ice_barrier_needed
    require: ice_barrier_reach >= 24 in
    evidence: read

  - id: ice-barrier-steep-roof
    clause: R905.1.2
    title: On a steep roof, the ice barrier runs far enough up the slope
    for: roof_covering
    when:
      - ice_barrier_needed
      - tan(slope) >= 8 / 12
    require: ice_barrier_length >= 36 in
    evidence: read

  - id: shingle-wind-class
    clause: R905.2.4.1
    title: Asphalt shingles are classed for the site's wind
    for: roof_covering
    when: material == "asphalt-shingles"
    require: >-
      site.ultimate_wind_speed <= shingle_wind_classes(wind_class)
      and (if site.exposure_category == "D" and wind_class in ["D7158-D", "D7158-G", "D7158-H"]
      then review("The classes of ASTM D7158 are for exposure B or C. Exposure D needs a calculation (note a).") else true)
    correction: The shingles are not classed for the wind at this site. Use a higher wind class.
    evidence: read

  - id: metal-shingle-wind-class
    clause: R905.4.4.1
    title: In strong wind, metal shingles are of the highest wind class
    for: roof_covering
    when: [material == "metal-shingles", site.ultimate_wind_speed > 129 mph]
    require: >-
      if wind_class in ["D3161-A", "D3161-D", "D3161-F"] then site.ultimate_wind_speed <= shingle_wind_classes(wind_class)
      else review("This class is for asphalt shingles. Check the metal shingles' test to ASTM D3161, FM 4474, UL 580 or UL 1897.")
    correction: The metal shingles are not classed for the wind at this site. Use Class F.
    note: Up to 129 mph any class serves. The clause's table has the same limits as that for asphalt shingles.
    evidence: read

  - id: solar-shingle-wind-class
    clause: R905.16.6
    title: In strong wind, photovoltaic shingles are of the highest wind class
    for: roof_covering
    when: [material == "solar-shingles", site.ultimate_wind_speed > 129 mph]
    require: >-
      if wind_class in ["D3161-A", "D3161-D", "D3161-F"] then site.ultimate_wind_speed <= shingle_wind_classes(wind_class)
      else review("This class is for asphalt shingles. Check that the label of the photovoltaic shingles gives Class F.")
    correction: The photovoltaic shingles are not classed for the wind at this site. Use Class F.
    note: Up to 129 mph any class serves. The clause's table has the same limits as that for asphalt shingles.
    evidence: read

  - id: shingle-drip-edge
    clause: R905.2.8.5
    title: A shingle roof has a drip edge
    for: roof_covering
    when: material == "asphalt-shingles"
    require: drip_edge
    correction: There is no drip edge. Add one at the eaves and rakes.
    evidence: read

  - id: roof-fire-class
    clause: R902.1
    title: Roofing near a lot line has a fire class
    for: roof_covering
    when: lot_line_distance < 3 ft
    require: fire_class != "none"
    correction: The roof is near the lot line. Use Class A, B or C roofing.
    note: A jurisdiction may also require a fire class on every roof.
    evidence: read

  - id: roof-other-covering
    clause: R904.1
    title: Other roofing is approved
    for: roof_covering
    when: material == "other"
    review: The code does not list this covering. Check its evaluation report and the maker's instructions.
    evidence: read

  - id: roof-recover-layers
    clause: R908.3.1.1
    title: New roofing goes over no more than one old layer
    for: roof_covering
    when: reroofing == "recover"
    require: existing_layers <= 1
    correction: The roof already has {found} layers. Remove the old roofing down to the deck.
    evidence: read

  - id: roof-recover-base
    clause: R908.3.1.1
    title: New roofing goes only over a sound roof that is not slate or tile
    for: roof_covering
    when: reroofing == "recover"
    require:
      - existing_roof_sound
      - not existing_slate_or_tile
    correction: The old roofing cannot be covered over. Remove it down to the deck.
    evidence: read

obligations:
  - id: roofing-workmanship
    clause: R905.1
    title: >-
      Roofing and underlayment are labeled, and are lapped, fastened and flashed at walls, valleys and openings as the code
      and the maker require
    category: inspection
    for: roof_covering
    evidence: read

checklist:
  topics:
    roof:
      lines:
        roofing:
          for: roof_covering
          asks: [material, slope, underlayment]
          says: [The covering suits the slope, underlayment, "where needed, an ice barrier {ice-barrier} inside the wall"]
          covers: [R901, R906, R907]
          by_eye: true

metric_figures:
  5/8 in: 16 mm
  3/8 in: 9.5 mm
  1 in: 25 mm
  1 1/2 in: 38 mm
  2 in: 51 mm
  3 in: 76 mm
  4 in: 102 mm
  6 in: 152 mm
  8 in: 203 mm
  12 in: 305 mm
  16 in: 406 mm
  18 in: 457 mm
  24 in: 610 mm
  36 in: 914 mm
  4 ft: 1219 mm
  8 ft: 2438 mm
  32 ft: 9754 mm
  36 ft: 10973 mm
