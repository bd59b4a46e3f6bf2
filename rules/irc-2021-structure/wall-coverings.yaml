format: 1

tables:
  siding_thicknesses:
    clause: Table R703.3(1)
    title: Least thickness of wall coverings, and whether they may be fixed straight to studs
    evidence: read
    keys:
      material: {like: wall_covering.material}
    columns:
      thickness: {unit: in, limit: minimum}
      on_studs: {type: boolean}
    note: >-
      Stucco, EIFS and adhered veneer have no thickness in this table. Thinner aluminum goes to review. Give steel,
      particleboard and shakes as other.
    grid: |
      material                                         | thickness | on_studs
      vinyl, insulated-vinyl                           | 0.035     | no
      polypropylene                                    | NR        | no
      aluminum                                         | 0.024     | no
      fiber-cement                                     | 0.3125    | yes
      hardboard, wood-bevel                            | 0.4375    | yes
      wood-panel, wood-drop                            | 0.375     | yes
      wood-shiplap                                     | 0.59375   | yes
      anchored-veneer                                  | 2         | yes
      stucco, eifs, eifs-with-drainage, adhered-veneer | NR        | yes

  siding_roof_heights:
    clause: Table R703.3.2
    title: Mean roof height up to which the usual fastening of siding serves
    evidence: read
    keys:
      wind_speed: {unit: mph, match: next-up}
      exposure: {like: site.exposure_category}
    columns:
      height: {unit: ft, limit: maximum, falls_with: [wind_speed, exposure]}
    note: Where the table calls for a design, no height is permitted with the usual fastening.
    grid: |
      exposure   | B  | C  | D
      wind_speed |
      105        | NR | NR | NR
      110        | NR | NR | 40
      115        | NR | 50 | 20
      120        | NR | 30 | NP
      130        | 60 | 15 | NP
      140        | 35 | NP | NP

values:
  building:
    cladding_needs_design:
      clause: R703.3.2
      about: The wind is too strong for the usual fastening of wall coverings
      formula: >-
        site.ultimate_wind_speed > 140 mph or (not not_required(siding_roof_heights(site.ultimate_wind_speed,
        site.exposure_category)) and (eave_height + ridge_height) / 2 > siding_roof_heights(site.ultimate_wind_speed,
        site.exposure_category))

rules:
  - id: water-resistive-barrier
    clause: R703.2
    title: A framed exterior wall has a water-resistive barrier
    for: wall_covering
    when: backing != "masonry-or-concrete"
    require: >-
      if barrier == "tested-wall" then review("Check the report of the test against driven rain (R703.1.1).") else barrier
      != "none"
    correction: Show a water-resistive barrier behind the wall covering, continuous to the top of the wall.
    evidence: read

  - id: wall-flashing
    clause: R703.4
    title: The joints of an exterior wall are flashed
    for: wall_covering
    unless: barrier == "tested-wall"
    require: flashing
    correction: Show corrosion-resistant flashing at windows, doors, trim, decks, chimneys, and where walls meet roofs.
    evidence: read

  - id: siding-thickness
    clause: R703.3
    title: A wall covering is thick enough
    for: wall_covering
    unless: material != "other" and not_required(siding_thicknesses.thickness(material))
    require: >-
      if material == "other" then review("Check the covering against Table R703.3(1), its own section and its maker's
      instructions.") else if material == "aluminum" and 0.019 in <= thickness < 0.024 in then review("Aluminum this thin
      must be insulated, or narrow (note b of Table R703.3(1)).") else thickness >= siding_thicknesses.thickness(material)
    evidence: read

  - id: siding-backing
    clause: R703.3
    title: Thin siding is fixed over sheathing
    for: wall_covering
    when:
      - backing == "studs"
      - material != "other"
    require: siding_thicknesses.on_studs(material)
    correction: This siding may not be fixed straight to the studs. Add sheathing.
    evidence: read

  - id: siding-stud-spacing
    clause: R703.3
    title: The studs behind siding are close enough
    for: wall_covering
    when:
      - backing != "masonry-or-concrete"
      - material not in ["stucco", "eifs", "eifs-with-drainage", "adhered-veneer", "anchored-veneer"]
    require: stud_spacing <= 16 in or wide_spacing_tested
    correction: Show that the maker's instructions and a test report allow this stud spacing, or put the studs closer.
    evidence: read

  - id: siding-wind
    clause: R703.3.2
    title: In strong wind, the fastening of a wall covering is designed
    for: wall_covering
    when: building.cladding_needs_design
    review: Check the covering's fastening against a design or a rating for the wind pressure on the wall.
    evidence: read

  - id: siding-over-foam
    clause: R703.15
    title: A covering over foam sheathing is fastened for its weight and the wind
    for: wall_covering
    when: [backing == "foam", 'material not in ["eifs", "eifs-with-drainage", "anchored-veneer"]']
    review: Check the fasteners against R703.15 or the maker's instructions, and vinyl siding against R703.11.2.
    evidence: read

  - id: polypropylene-backing
    clause: R703.14.1.1
    title: Polypropylene siding is nailed to wood panels, or to other wood that holds as well
    for: wall_covering
    when: [material == "polypropylene", backing != "studs"]
    require: backing == "wood-panel" or (backing != "gypsum" and review("Check that wood under the siding holds its nails as well as 7/16 in panels do."))
    correction: Sheathe the wall with wood structural panels under the polypropylene siding.
    evidence: read

  - id: polypropylene-siding
    clause: R703.14
    title: Polypropylene siding has thick enough sheathing, and is safe from a neighbor's fire
    for: wall_covering
    when: material == "polypropylene"
    review: >-
      Check that any wood panels under it are 7/16 in thick. Check that a wall which faces a lot line is 5 ft from it and 10 ft
      from a neighbor's building, or that the siding has the flame spread report of R703.14.3.
    evidence: read

  - id: stucco-barrier
    clause: R703.7.3
    title: Stucco and adhered veneer have a double barrier or a drainage space
    for: wall_covering
    when:
      - backing != "masonry-or-concrete"
      - material in ["stucco", "adhered-veneer"]
    review: >-
      Check the lath, the coats and the weep screed, and the layers of barrier and any drainage space that this backing and
      climate need.
    evidence: read

  - id: eifs-drainage
    clause: R703.9
    title: EIFS on a framed wall is of the kind that drains
    for: wall_covering
    when: backing != "masonry-or-concrete"
    require: material != "eifs"
    correction: Use EIFS with drainage on a framed wall.
    evidence: read

  - id: eifs-clearance
    clause: R703.9
    title: EIFS stops above the ground
    for: wall_covering
    when: material in ["eifs", "eifs-with-drainage"]
    require: ground_clearance >= 6 in
    evidence: read

  - id: weep-screed-clearance
    clause: R703.7.2.1
    title: The weep screed of stucco stops above the ground
    for: wall_covering
    when:
      - backing != "masonry-or-concrete"
      - material == "stucco"
    require: ground_clearance >= 4 in
    evidence: read

  - id: adhered-veneer-clearance
    clause: R703.12.1
    title: Adhered veneer stops above the ground
    for: wall_covering
    when:
      - backing != "masonry-or-concrete"
      - material == "adhered-veneer"
    require: ground_clearance >= 4 in
    evidence: read

obligations:
  - id: wall-covering-inspection
    clause: R703.3.3
    title: Wall coverings are lapped, jointed and fastened with corrosion-resistant fasteners as the code and their makers require
    for: wall_covering
    category: inspection
    evidence: read
