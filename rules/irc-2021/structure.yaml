format: 1

tables:
  deflection_ratio:
    clause: Table R301.7
    title: Span divided by the greatest deflection allowed
    evidence: read
    keys:
      role: {match: exact}
    columns:
      ratio: {type: number}
    rows:
      - [open-rafter, 180]
      - [interior-wall, 180]
      - [floor, 360]
      - [brittle-ceiling, 360]
      - [flexible-ceiling, 240]
      - [other, 240]
      - [guard, 240]
      - [plastered-wall, 360]
      - [brittle-wall, 240]
      - [flexible-wall, 120]
      - [gypsum-lined-wall, 180]
      - [veneer-lintel, 600]
      - [sunroom-aluminum, 60]
      - [sunroom-glass-support, 60]
      - [sunroom-sandwich-panel, 120]

values:
  site:
    wind_design_required:
      clause: R301.2.1.1
      about: The site is beyond the reach of the prescriptive wind provisions
      formula: wind_design_region or (special_wind_region and ultimate_wind_speed >= 140 mph)
      evidence: read
  wall:
    wood_story_limit:
      clause: R301.3
      about: Greatest height of a wood-framed story
      unit: ft
      formula: if tall_studs_justified and height <= 12 ft then 13 ft 7 in else 11 ft 7 in
      stricter: lower
      evidence: read
    light_wall_system:
      clause: R301.3
      about: The wall is of cold-formed steel, insulating concrete forms or structural insulated panels
      formula: construction in ["steel-frame", "icf", "sip"]
      evidence: read
  member:
    allowed_deflection:
      clause: Table R301.7
      about: Greatest deflection allowed
      unit: in
      formula: >-
        (if cantilever then 2 * span else span)
        / (if role == "open-rafter" and slope <= 3:12 then deflection_ratio("other") else deflection_ratio(role))
      note: A rafter at 3:12 or flatter counts among the other members.
      stricter: lower
      evidence: read

rules:
  - id: wind-design
    clause: R301.2.1.1
    title: Where the wind is too strong for the prescriptive provisions, a design standard is used
    for: building
    when: site.wind_design_required
    unless: wind_design in ["prescriptive-concrete", "prescriptive-sip", "prescriptive-steel"]
    require: wind_design in ["wfcm", "icc-600", "asce-7", "aisi-s230", "ibc"]
    correction: >-
      The wind here is too strong for the code's prescriptive provisions. Provide a design to one of the standards
      that the code names.
    evidence: read

  - id: wind-design-exception
    clause: R301.2.1.1
    title: Concrete, panel and steel construction stays within its own wind limits
    for: building
    when:
      - site.wind_design_required
      - wind_design in ["prescriptive-concrete", "prescriptive-sip", "prescriptive-steel"]
    review: >-
      Check the building against the wind limits of R404 and R608 (concrete), R610 (structural insulated panels), or
      R505, R603 and R804 (cold-formed steel).
    evidence: read

  - id: wood-story-height
    clause: R301.3
    title: A wood-framed story is not too tall
    for: wall
    when: construction == "wood-frame"
    unless: engineered
    require: story_height <= wood_story_limit
    note: A taller story needs a design for wind and earthquake to the International Building Code.
    evidence: read

  - id: light-story-height
    clause: R301.3
    title: A story of steel framing, concrete forms or insulated panels is not too tall
    for: wall
    when: light_wall_system
    unless: engineered
    require: story_height <= 11 ft 7 in
    evidence: read

  - id: light-wall-height
    clause: R301.3
    title: A wall of steel framing, concrete forms or insulated panels is not too tall
    for: wall
    when: light_wall_system and (load_bearing or construction == "icf")
    unless: [engineered, taller_by_wall_chapter]
    require: height <= 10 ft
    evidence: read

  - id: masonry-story-height
    clause: R301.3
    title: A masonry story is not too tall
    for: wall
    when: construction == "masonry"
    unless: engineered
    require: story_height <= 13 ft 7 in
    evidence: read

  - id: masonry-wall-height
    clause: R301.3
    title: A masonry bearing wall is not too tall
    for: wall
    when: construction == "masonry" and load_bearing
    unless: [engineered, taller_by_wall_chapter]
    require: height <= 12 ft + (if masonry_gable_end then 8 ft else 0 ft)
    evidence: read

  - id: taller-wall
    clause: R301.3
    title: A single taller wall meets the chapter on walls
    for: wall
    when: taller_by_wall_chapter and (light_wall_system or construction == "masonry")
    unless: engineered
    review: Check that Chapter 6 allows a wall of this height.
    shows: height
    evidence: read

  - id: member-deflection
    clause: Table R301.7
    title: A structural member is stiff enough
    for: member
    require: deflection <= allowed_deflection
    correction: It deflects {found}. Use a stiffer member or a shorter span, so that it deflects {limit}.
    note: The wind load may be taken as 0.7 times the allowable-stress load on components and cladding.
    evidence: read

  - id: glass-support-deflection
    clause: Table R301.7
    title: A sunroom member is stiff enough along each pane that it carries
    for: member
    when: role == "sunroom-glass-support"
    require: lite_deflection <= lite_length / 175
    evidence: read

not_encoded:
  - {clause: R301.2.1.1, about: "The wind maps. The applicant states which region the site is in"}
  - {clause: Table R301.7, about: "Deflections are compared as stated and are not calculated. Only the members listed are checked"}
  - {clause: R301.3, about: "The height of walls of concrete, straw bales or any other construction that the clause does not name"}
