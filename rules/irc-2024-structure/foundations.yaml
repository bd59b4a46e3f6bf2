format: 1

renumber:
  Table R401.4.1: Table R401.4.1(1)
  Table R405.1: Table R401.4.1(2)
  Table R404.1.1(1): Table R404.1.2.1(1)
  Table R404.1.1(2): Table R404.1.2.1(2)
  Table R404.1.1(3): Table R404.1.2.1(3)
  Table R404.1.1(4): Table R404.1.2.1(4)
  Table R404.1.2(1): Table R404.1.3.2(1)
  Table R404.1.2(2): Table R404.1.3.2(2)
  Table R404.1.2(3): Table R404.1.3.2(3)
  Table R404.1.2(4): Table R404.1.3.2(4)
  Table R404.1.2(5): Table R404.1.3.2(5)
  Table R404.1.2(6): Table R404.1.3.2(6)
  Table R404.1.2(7): Table R404.1.3.2(7)
  Table R404.1.2(8): Table R404.1.3.2(8)
  R506.2: R506.3

amendments:
  - replace: veneer_footings
    notes:
      x: The copy that was read has a thickness of 60 in here, where the 2021 edition has 6 in.
  - replace: veneer_footings
    row: {load: 50, stories: 1, foundation: basement, soil: 1500, width: 20, thickness: "60^x?"}
  - replace: seismic-interior-footings
    when:
      - new_foundations
      - site.high_seismic_foundations
      - max(length, width) > 50 ft or stories >= 3 or (stories == 2 and site.seismic_design_category in ["D2", "E"])
    require: >-
      if interior_bracing_on_footings or stories >= 3 then interior_bracing_on_footings
      else review("Footings may be 50 ft apart if the cripple walls are at most 4 ft tall, the first-floor panels stand on doubled joists, blocking or beams, and the bracing lines are at most twice the building's width apart.")
    correction: Provide a continuous footing under each required interior braced wall panel.
  - replace: other-footing
    review: >-
      Check a crushed stone footing against R403.2, R403.4 or R403.5, and any other against its design. In seismic design categories
      D0 to D2, anything but continuous concrete or solid masonry needs an engineered design (R403.1.2).
  - replace: slab-vapor-retarder
    require: vapor_retarder_mils >= 6

rules:
  - id: unsuitable-backfill
    clause: Table R401.4.1(2)
    title: Fat clay, elastic silt and organic soil are not used as backfill
    for: foundation_wall
    when: [backfill_height > 0 ft, 'site.soil_class in ["CH", "MH", "OL", "OH", "PT"]']
    review: The table calls this soil unsuitable as backfill (note c). Check that other material is specified.
    evidence: read

  - id: post-tensioned-slab
    clause: R506.2
    title: A post-tensioned slab is designed
    for: slab
    when: post_tensioned
    review: Check the slab against its design to PTI DC10.5.
    evidence: read

obligations:
  - id: soils-report-site-class
    clause: R401.4
    title: The geotechnical report gives the site class and the short-period spectral response acceleration
    category: submittal
    for: site
    when: [soils_report, 'seismic_design_category not in ["A", "B"]']
    evidence: read

not_encoded:
  - {clause: R403.5, about: "Crushed stone footings under cast-in-place walls, which go to review"}
