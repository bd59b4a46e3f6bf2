format: 1

values:
  slab:
    needs_vapor_retarder:
      clause: R506.2.3
      about: No exception spares the slab a vapor retarder
      formula: use == "interior" or (use == "unheated-storage" and area >= 70 ft2)

rules:
  - id: slab-thickness
    clause: R506.1
    title: A floor slab is thick enough
    for: slab
    when: use != "flatwork"
    require: thickness >= 3.5 in
    evidence: read

  - id: slab-fill
    clause: R506.2.1
    title: The fill under a slab is not too deep
    for: slab
    when: [use != "flatwork", fill != "none"]
    require: fill_depth <= (if fill == "earth" then 8 in else 24 in)
    note: The building official may approve deeper fill.
    evidence: read

  - id: slab-base
    clause: R506.2.2
    title: A slab below grade has a base course, unless the soil drains well
    for: slab
    when: below_grade
    unless: site.well_drained_soil
    require: base_thickness >= 4 in
    evidence: read

  - id: slab-vapor-retarder
    clause: R506.2.3
    title: A slab has a vapor retarder under it
    for: slab
    when: needs_vapor_retarder
    require: [vapor_retarder_mils >= 10, vapor_retarder_class_a]
    note: The building official may waive it because of the conditions at the site.
    evidence: read

obligations:
  - id: slab-workmanship
    clause: R506.2
    title: >-
      Topsoil and vegetation are removed, fill is compacted, joints in a vapor retarder are lapped 6 in, and any steel is held between
      the middle and the upper third of the slab
    category: inspection
    for: slab
    evidence: read
