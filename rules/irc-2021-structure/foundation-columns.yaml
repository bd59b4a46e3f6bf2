format: 1

values:
  column:
    masonry_pier:
      clause: R404.1.9
      about: It is an isolated masonry pier
      formula: material in ["hollow-masonry", "filled-masonry"]

rules:
  - id: wood-column-size
    clause: R407.3
    title: A wood column is at least a 4x4
    for: column
    when: material == "wood"
    require: >-
      if size == "other" then review("Check that the column is at least a 4x4, or is designed.")
      else size not in ["2x4", "2x6", "3x4", "3x6"]
    note: The clause gives the least size. It does not say what load a column can carry.
    evidence: read

  - id: steel-column-size
    clause: R407.3
    title: A steel column is at least a 3 in Schedule 40 pipe
    for: column
    when: material == "steel-pipe"
    require: [width >= 3 in, schedule_40]
    note: The clause gives the least size. It does not say what load a column can carry.
    evidence: read

  - id: steel-column-protection
    clause: R407.2
    title: A steel column is protected from rust
    for: column
    when: material == "steel-pipe"
    require: rust_protected
    correction: Specify a shop coat of rust-inhibiting paint inside and out, or corrosion-resistant steel.
    evidence: read

  - id: column-restraint
    clause: R407.3
    title: The bottom of a column is held against moving sideways
    for: column
    when: not masonry_pier
    unless: in_crawl_space and height <= 48 in and not site.high_seismic_foundations
    require: base_restrained
    correction: Show how the bottom of the column is held against moving sideways.
    evidence: read

  - id: other-column
    clause: R407.3
    title: A column of another kind is designed or approved
    for: column
    when: material == "other"
    review: Check the column against its design or its evaluation report.
    evidence: read

  - id: hollow-pier-size
    clause: R404.1.9
    title: A hollow masonry pier is thick enough, and is not too long
    for: column
    when: material == "hollow-masonry"
    require: [width >= 8 in, length <= 3 * width]
    evidence: read

  - id: slender-filled-pier
    clause: R404.1.9
    title: A filled masonry pier that is thin or long is of solid units
    for: column
    when: material == "filled-masonry"
    unless: width >= 8 in and length <= 3 * width
    review: >-
      A pier of hollow units, even when filled, is at least 8 in thick and no longer than three times its thickness. Check that this
      one is of solid units and meets R606.
    evidence: read

  - id: pier-height
    clause: R404.1.9
    title: A masonry pier is not too tall for its thickness
    for: column
    when: masonry_pier
    require: height <= (if material == "hollow-masonry" then 4 else 10) * width
    evidence: read

  - id: pier-under-bearing-wall
    clause: R404.1.9.2
    title: A masonry pier under the girder of a bearing wall is thick and low enough
    for: column
    when: [masonry_pier, 'carries in ["interior-bearing-wall", "exterior-bearing-wall"]']
    require: [width >= 12 in, height <= (if carries == "exterior-bearing-wall" then 4 ft else 10 ft)]
    evidence: read

  - id: pier-design
    clause: R404.1.9
    title: A masonry pier is designed where it carries bracing, or where earthquakes or floods govern
    for: column
    when:
      - masonry_pier
      - >-
        carries == "braced-wall-panel" or site.high_seismic_foundations or site.flood_hazard_area
        or (site.seismic_design_category == "C" and building.townhouse)
    review: Check the pier against an engineered design (R404.1.9.3 and R404.1.9.4), or in a flood hazard area against the flood provisions.
    evidence: read

obligations:
  - id: pier-cap
    clause: R404.1.9.1
    title: A hollow masonry pier has a solid cap 4 in thick, a cap block or a filled top course
    category: inspection
    for: column
    when: material == "hollow-masonry"
    evidence: read
