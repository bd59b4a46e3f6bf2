format: 1
pack: ontario-loads-2024
title: Wind, snow and load combinations for low buildings, Ontario 2024
source: {document: Ontario Building Code, edition: "2024", standing: adopted}
about: >-
  Division B, Part 4 loads on a low building. The 2024 code rests on the National Building Code of Canada 2020. Ontario's
  tables and article headings were read in a third party's extract of its 2024 compendium, and those tables are marked as
  read. Ontario's sentences and figures were not seen: they were read in the 2020 national code, and are marked
  unconfirmed because Ontario may have amended them. Results that rest on these loads are therefore provisional. The pack
  supplies each wall's wind pressure, factored wind pressure and factored vertical load at its foot, and checks no resistance itself.
  The load factors of the 2025 national code differ and must not be mixed in.

obligations:
  - id: design-by-test
    clause: 4.1.1.5.(2)
    title: A person specially qualified in the method shows that the tested design is as safe and performs as well as Part 4 asks
    category: design
    for: wall
    when: designed_by_test
    evidence: unconfirmed

not_encoded:
  - {clause: 4.1.3.2, about: "Earthquake (case 5), earth pressure, prestress, imposed deformation, soil on roofs, and the higher factors for storage areas"}
  - {clause: 4.1.3.2.(5), about: "Overturning and sliding of the building, and the vertical load that overturning adds to walls"}
  - {clause: 4.1.3.4 and 4.1.3.5, about: Combinations and limits for deflection and drift}
  - {clause: 4.1.5, about: "Concentrated live loads, and floors other than those of a house"}
  - {clause: 4.1.6.3, about: Full snow on one part of a roof with half on the rest}
  - {clause: 4.1.6.4, about: Rain that ponds on a roof}
  - {clause: 4.1.6.5 to 4.1.6.12, about: "Drifts, projections, curved roofs, sliding snow and valleys. Only the gable's unbalanced case is encoded"}
  - {clause: 4.1.6.16, about: "Snow that drifts or slides at solar panels, and the load on the panels. Only their effect on the slope factor is encoded"}
  - {clause: 4.1.7.1, about: "Buildings that are dynamically sensitive, or that neighbours buffet or channel wind onto"}
  - {clause: 4.1.7.3.(5)(c), about: Exposure between open and rough terrain. The larger open value is used}
  - {clause: 4.1.7.5, about: Wind on buildings that are not low}
  - {clause: 4.1.7.6, about: "Roof cladding, overhangs, parapets and inside walls, and the reductions for foundations and for very wide roofs"}
  - {clause: 4.1.8, about: Earthquake loads}
  - {clause: 9.4.2.2, about: "The simpler snow load of Part 9, which is for light frames"}
