format: 1

values:
  floor_assembly:
    heavy_joists:
      clause: R302.13
      about: The floor is of 2x10 or larger lumber, or is approved as equal to it
      formula: >-
        framing == "approved-equivalent" or (framing in ["sawn-lumber", "composite-lumber"] and joist_depth >= 9 1/4 in
        and joist_thickness >= 1 1/2 in)
      evidence: read
    needs_membrane:
      clause: R302.13
      about: No exception frees the floor from a membrane
      formula: not (building.sprinklered or over == "unused-crawl-space" or heavy_joists)
      evidence: read
    needs_draftstops:
      clause: R302.12
      about: The floor hides a space through which fire could spread
      formula: over != "unused-crawl-space" and (suspended_ceiling or (framing == "open-web" and membrane != "none"))
      evidence: read
  concealed_space:
    least_fireblock:
      clause: R302.11.1
      about: Least thickness of a fireblock of sheet material or unfaced fiberglass
      unit: in
      formula: >-
        if fireblock == "wood-panel" then 23/32 in else if fireblock == "particleboard" then 3/4 in else if fireblock ==
        "gypsum" then 1/2 in else if fireblock == "millboard" then 1/4 in else 16 in
      note: R302.11.1.2 gives the height of unfaced fiberglass.
      stricter: higher
      evidence: read

rules:
  - id: under-stair-lining
    clause: R302.7
    title: A space under a stair that can be entered is lined with gypsum board
    for: under_stair_space
    when: has_access
    require: gypsum_thickness >= 1/2 in
    evidence: read

  - id: floor-membrane
    clause: R302.13
    title: A lightly framed floor is covered on its underside
    for: floor_assembly
    when: needs_membrane
    unless: unprotected_area > 0 ft2 and unprotected_area <= 80 ft2 and unprotected_edge_blocked and membrane == "none"
    require: membrane != "none"
    correction: The floor framing is bare underneath. Cover it with gypsum board or wood structural panels.
    evidence: read

  - id: floor-over-used-crawl-space
    clause: R302.13
    title: A bare, lightly framed floor lies over a crawl space that the sprinklers may not reach
    for: floor_assembly
    when: [building.sprinklered, over == "used-crawl-space", not heavy_joists, membrane == "none"]
    review: Sprinklers excuse the covering only over a space that they protect. Check that they protect this crawl space.
    evidence: read

  - id: floor-membrane-thickness
    clause: R302.13
    title: The covering under a lightly framed floor is thick enough
    for: floor_assembly
    when:
      - needs_membrane
      - membrane in ["gypsum", "wood-panel"]
    require: membrane_thickness >= (if membrane == "gypsum" then 1/2 in else 5/8 in)
    evidence: read

  - id: floor-unprotected-area
    clause: R302.13
    title: The part of a lightly framed floor that is left bare is small and fireblocked
    for: floor_assembly
    when:
      - needs_membrane
      - membrane != "none"
      - unprotected_area > 0 ft2
    require: [unprotected_area <= 80 ft2, unprotected_edge_blocked]
    evidence: read

  - id: draftstop-area
    clause: R302.12
    title: Draftstops divide the concealed space in a floor
    for: floor_assembly
    when: needs_draftstops
    require: concealed_area <= 1000 ft2
    correction: >-
      The concealed space in the floor is {found}. Divide it with draftstops into roughly equal parts of {limit}.
    evidence: read

  - id: draftstop-material
    clause: R302.12.1
    title: A draftstop is thick enough
    for: floor_assembly
    when:
      - needs_draftstops
      - draftstop != "none"
    within: draftstop != "other"
    require: draftstop_thickness >= (if draftstop == "gypsum" then 1/2 in else 3/8 in)
    note: Another material needs approval.
    evidence: read

  - id: fireblocking
    clause: R302.11
    title: A concealed space is fireblocked
    for: concealed_space
    require: fireblock != "none"
    correction: The concealed space is not fireblocked. Add fireblocking.
    evidence: read

  - id: fireblock-spacing
    clause: R302.11
    title: A furred or double wall is fireblocked along its length
    for: concealed_space
    when: location == "furred-or-double-wall"
    require: fireblock_spacing <= 10 ft
    note: In a single stud wall, the studs do this.
    evidence: read

  - id: fireblock-material
    clause: R302.11.1
    title: A fireblock is of a material that the code allows
    for: concealed_space
    when: fireblock != "none"
    require:
      - fireblock != "untested-loose-fill"
      - fireblock != "approved-sealant" or location == "penetration"
    correction: >-
      Use a fireblocking material that the code lists. Loose fill must be tested for the use, and a sealant serves only
      around pipes, ducts and cables.
    evidence: read

  - id: fireblock-thickness
    clause: R302.11.1
    title: A fireblock is thick enough
    for: concealed_space
    when:
      - location != "penetration"
      - fireblock in ["wood-panel", "particleboard", "gypsum", "millboard", "unfaced-fiberglass"]
    require: fireblock_thickness >= least_fireblock
    evidence: read

not_encoded:
  - {clause: R302.7, about: "Spaces under stairs that are not listed"}
  - {clause: R302.11, about: "Concealed spaces that are not listed, and the fitting of fireblocks, batts and loose fill"}
  - {clause: R302.12 to R302.13, about: "Floor assemblies that are not listed"}
