format: 1

tables:
  subfloor_thickness:
    clause: Table 9.23.15.5.-A
    title: Least thickness of a subfloor
    evidence: read
    keys:
      spacing: {unit: mm, match: next-up}
      material: {one_of: [plywood, osb-o-2, osb-o-1, waferboard, lumber]}
    columns:
      thickness: {unit: mm, limit: minimum, rises_with: spacing}
    note: The code's 15.9 mm is taken as 5/8 in.
    grid: |
      material | plywood, osb-o-2 | osb-o-1, waferboard | lumber
      spacing  |                  |                     |
      400      | 15.5             | 5/8 in              | 17.0
      500      | 15.5             | 5/8 in              | 19.0
      600      | 18.5             | 19.0                | 19.0

  subfloor_marks:
    clause: Table 9.23.15.5.-B
    title: Greatest spacing of the joists under each panel mark
    evidence: read
    keys:
      mark: {like: subfloor.panel_mark}
      underlay: {type: boolean}
    columns:
      spacing: {unit: mm, limit: maximum}
    grid: |
      underlay | no  | yes
      mark     |     |
      1F16     | 400 | 400
      1F20     | 500 | 500
      1F24     | 600 | 600
      2F16     | NP  | 400
      2F20     | NP  | 500
      2F24     | NP  | 600

  roof_sheathing_thickness:
    clause: Table 9.23.16.7.-A
    title: Least thickness of roof sheathing
    evidence: read
    keys:
      spacing: {unit: mm, match: next-up}
      material: {one_of: [plywood, osb-o-2, osb-o-1, waferboard, lumber]}
      edges_supported: {type: boolean}
    columns:
      thickness: {unit: mm, limit: minimum, rises_with: spacing}
    grid: |
      material        | plywood, osb-o-2 |      | osb-o-1, waferboard |      | lumber
      edges_supported | yes              | no   | yes                 | no   | any
      spacing         |                  |      |                     |      |
      300             | 7.5              | 7.5  | 9.5                 | 9.5  | 17.0
      400             | 7.5              | 9.5  | 9.5                 | 11.1 | 17.0
      600             | 9.5              | 12.5 | 11.1                | 12.7 | 19.0

  roof_marks:
    clause: Table 9.23.16.7.-B
    title: Greatest spacing of the roof framing under each panel mark
    evidence: read
    keys:
      mark: {like: roof.panel_mark}
      edges_supported: {type: boolean}
    columns:
      spacing: {unit: mm, limit: maximum}
    grid: |
      edges_supported | no  | yes
      mark            |     |
      1R16            | 400 | 400
      1R20            | 500 | 500
      1R24            | 600 | 600
      2R16            | NP  | 400
      2R20            | NP  | 500
      2R24            | NP  | 600

values:
  subfloor:
    stiffened:
      clause: 9.23.15.5
      about: Wood strip flooring, an underlay or concrete lets the panels be thinner, by Sentences (2) and (3)
      formula: topping == "wood-flooring" or (topping != "none" and spacing_column(joist_spacing) <= 400 mm and not adhered_tile)
    least_thickness:
      clause: 9.23.15.5
      about: Least thickness of the subfloor
      unit: mm
      stricter: higher
      formula: >-
        if material in ["boards", "diagonal-boards"] then subfloor_thickness(spacing_column(joist_spacing), "lumber")
        else if stiffened then (if panel_grade in ["plywood", "osb-o-2"] then 12.5 mm else 12.7 mm)
        else subfloor_thickness(spacing_column(joist_spacing), panel_grade)
    mark_serves:
      clause: Table 9.23.15.5.-B
      about: The panels' mark allows this spacing
      formula: >-
        stated(panel_mark) and (stiffened or spacing_column(joist_spacing) <= subfloor_marks(panel_mark, topping == "underlayment"))
  roof:
    least_sheathing_thickness:
      clause: 9.23.16.7
      about: Least thickness of the sheathing. A walking deck is sheathed as a floor
      unit: mm
      stricter: higher
      formula: >-
        if walked_on then subfloor_thickness(spacing_column(framing_spacing), if sheathing == "panels" then panel_grade else "lumber")
        else roof_sheathing_thickness(spacing_column(framing_spacing), if sheathing == "panels" then panel_grade else "lumber", edge_support)
    walked_on:
      clause: 9.23.16.7.(1)
      about: The roof is a walking deck. One that slopes 1 in 6 or more is taken not to be
      formula: tan(slope) < 1 / 6 and walking_deck
    mark_serves:
      clause: Table 9.23.16.7.-B
      about: The panels' mark allows this spacing
      formula: stated(panel_mark) and not walked_on and spacing_column(framing_spacing) <= roof_marks(panel_mark, edge_support)

rules:
  - id: subfloor-thickness
    clause: 9.23.15.5
    title: The subfloor is thick enough, or is marked for the spacing of the joists
    for: subfloor
    require: >-
      if material == "other" or joist_spacing > 610 mm
      then review("Check this material or spacing against Table 9.23.15.5.-A, or a design under Part 4.")
      else if not mark_serves then thickness >= least_thickness else true
    evidence: read

  - id: roof-sheathing-thickness
    clause: 9.23.16.7
    title: The roof sheathing is thick enough, or is marked for the spacing of the framing
    for: roof
    require: >-
      if sheathing == "other" or framing_spacing > 610 mm
      then review("Check this material or spacing against 9.23.16.7, or a design under Part 4.")
      else if not mark_serves then sheathing_thickness >= least_sheathing_thickness else true
    evidence: read
