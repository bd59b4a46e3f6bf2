format: 1

tables:
  shallow_foundations:
    clause: Table R403.3(1)
    title: Depth and insulation of frost-protected footings under heated buildings
    evidence: read
    keys:
      freezing_index: {type: number, match: next-up}
    columns:
      depth: {unit: in, limit: minimum, rises_with: freezing_index}
      vertical: {unit: R, limit: minimum, rises_with: freezing_index}
      along_walls: {unit: R, limit: minimum, rises_with: freezing_index}
      at_corners: {unit: R, limit: minimum, rises_with: freezing_index}
      a: {unit: in, limit: minimum, rises_with: freezing_index}
      b: {unit: in, limit: minimum, rises_with: freezing_index}
      c: {unit: in, limit: minimum, rises_with: freezing_index}
    note: >-
      The insulation is polystyrene, rated for long use in damp ground (notes c to e). For each inch, count R-3.2 vertical and R-2.6
      horizontal for Type II expanded, R-3.4 and R-2.8 for Type IX expanded, and R-4.5 and R-4.0 for extruded.
    grid: |
      freezing_index | depth | vertical | along_walls | at_corners | a  | b  | c
      1500           | 12    | 4.5      | NR          | NR         | NR | NR | NR
      2000           | 14    | 5.6      | NR          | NR         | NR | NR | NR
      2500           | 16    | 6.7      | 1.7         | 4.9        | 12 | 24 | 40
      3000           | 16    | 7.8      | 6.5         | 8.6        | 12 | 24 | 40
      3500           | 16    | 9.0      | 8.0         | 11.2       | 24 | 30 | 60
      4000           | 16    | 10.1     | 10.5        | 13.1       | 24 | 36 | 60

values:
  building:
    frost_exempt_accessory:
      clause: R403.1.4.1
      about: The building is a small, low, free-standing accessory structure that needs no frost protection
      formula: >-
        accessory_use != "none" and eave_height <= 10 ft and accessory_construction != "attached"
        and length * width <= (if accessory_construction == "free-standing-light-frame" then 600 ft2 else 400 ft2)

rules:
  - id: footing-depth
    clause: R403.1.4
    title: An exterior footing goes deep enough into undisturbed ground
    for: footing
    when: exterior
    require: depth >= 12 in
    evidence: read

  - id: footing-frost-depth
    clause: R403.1.4.1
    title: A footing reaches below the frost line, unless it is otherwise protected
    for: footing
    when: exterior
    unless: [building.frost_exempt_accessory, 'frost_protection in ["solid-rock", "insulation"]']
    require: >-
      if frost_protection == "depth" or depth >= site.frost_depth then depth >= site.frost_depth
      else review("Check the frost protection against its design to ASCE 32.")
    evidence: read

  - id: pad-depth
    clause: R403.1.4
    title: An exterior pad goes deep enough into undisturbed ground
    for: pad_footing
    when: exterior
    require: depth >= 12 in
    evidence: read

  - id: pad-frost-depth
    clause: R403.1.4.1
    title: A pad reaches below the frost line, unless it is otherwise protected
    for: pad_footing
    when: exterior
    unless: [building.frost_exempt_accessory, 'frost_protection == "solid-rock"']
    require: >-
      if frost_protection == "depth" or depth >= site.frost_depth then depth >= site.frost_depth
      else review("Check the frost protection against its design to ASCE 32.")
    evidence: read

  - id: shallow-foundation
    clause: R403.3
    title: A frost-protected shallow footing is under heated space, deep enough and insulated on its face
    for: footing
    when: frost_protection == "insulation"
    require:
      - heated
      - depth >= shallow_foundations.depth(site.air_freezing_index)
      - vertical_insulation >= shallow_foundations.vertical(site.air_freezing_index)
    evidence: read

  - id: shallow-foundation-wings
    clause: R403.3
    title: A frost-protected shallow footing has the horizontal insulation that the climate needs
    for: footing
    when: frost_protection == "insulation"
    unless: not_required(shallow_foundations.along_walls(site.air_freezing_index))
    require:
      - wing_insulation >= shallow_foundations.along_walls(site.air_freezing_index)
      - corner_insulation >= shallow_foundations.at_corners(site.air_freezing_index)
      - wing_width >= shallow_foundations.a(site.air_freezing_index)
      - corner_width >= shallow_foundations.b(site.air_freezing_index)
      - corner_length >= shallow_foundations.c(site.air_freezing_index)
    evidence: read
