format: 1

tables:
  roof_panels:
    clause: Table R503.2.1.1(1)
    title: Spans and loads of wood structural panels on roofs
    evidence: read
    keys:
      span_rating: {like: roof.span_rating}
    columns:
      live_16: {unit: psf}
      live_24: {unit: psf}
      supported_span: {unit: in, limit: maximum}
      unsupported_span: {unit: in, limit: maximum}
      total_load: {unit: psf}
      live_load: {unit: psf}
    notes:
      g: A panel 15/32 in or 1/2 in thick may span 24 in.
    note: >-
      The first two columns are the live loads at spans of 16 in and 24 in, and the last two the loads at the longest span. Panels are
      at least 24 in wide, and run across two or more spans.
    grid: |
      span_rating | live_16 | live_24 | supported_span | unsupported_span | total_load | live_load
      16/0        | 30      | n/a     | 16             | 16               | 40         | 30
      20/0        | 50      | n/a     | 20             | 20               | 40         | 30
      24/0        | 100     | 30      | 24             | 20^g             | 40         | 30
      24/16       | 100     | 40      | 24             | 24               | 50         | 40
      32/16       | 180     | 70      | 32             | 28               | 40         | 30
      40/20       | 305     | 130     | 40             | 32               | 40         | 30
      48/24       | n/a     | 175     | 48             | 36               | 45         | 35
      60/32       | n/a     | 305     | 60             | 48               | 45         | 35
      16 oc       | 100     | 40      | 24             | 24               | 50         | 40
      20 oc       | 150     | 60      | 32             | 32               | 40         | 30
      24 oc       | 240     | 100     | 48             | 36               | 35         | 25
      32 oc       | n/a     | 185     | 48             | 40               | 50         | 40
      48 oc       | n/a     | 290     | 60             | 48               | 50         | 40

values:
  roof:
    longest_panel_span:
      clause: Table R503.2.1.1(1)
      about: Longest span of the panels
      unit: in
      stricter: lower
      formula: >-
        if edge_support then roof_panels.supported_span(span_rating)
        else if span_rating == "24/0" and sheathing_thickness >= 15/32 in then 24 in
        else roof_panels.unsupported_span(span_rating)
    panel_live_load:
      clause: Table R503.2.1.1(1)
      about: Live load that the panels may carry, less any dead load over 10 psf (note a)
      unit: psf
      stricter: lower
      formula: >-
        (if framing_spacing <= 16 in and span_rating not in ["48/24", "60/32", "32 oc", "48 oc"] then
        roof_panels.live_16(span_rating)
        else if framing_spacing <= 24 in and span_rating != "20/0" then roof_panels.live_24(span_rating)
        else roof_panels.live_load(span_rating)) - max(0 psf, dead_load - 10 psf)

rules:
  - id: roof-panel-span
    clause: R803.2.2
    title: Roof panels span no farther than their rating allows
    for: roof
    when: sheathing == "panels"
    require: framing_spacing <= longest_panel_span
    evidence: read

  - id: roof-panel-load
    clause: R803.2.2
    title: Roof panels carry the snow or the roof live load
    for: roof
    when:
      - sheathing == "panels"
      - framing_spacing <= longest_panel_span
    unless: max(site.ground_snow_load, 20 psf) <= panel_live_load
    review: >-
      The ground snow load or the roof live load is more than the table gives for these panels. Use a higher span rating, or check
      them against APA E30 with the snow load on the roof.
    evidence: read

  - id: roof-board-thickness
    clause: Table R803.1
    title: Lumber roof sheathing is thick enough for its span
    for: roof
    when: sheathing in ["boards", "spaced-boards"]
    require: >-
      if framing_spacing <= 24 in then sheathing_thickness >= 5/8 in
      else if framing_spacing <= 72 in then sheathing_thickness >= 1 1/2 in and edge_support
      and review("Planks over this span must have the strength and stiffness that the notes of Table R803.1 give.")
      else review("The table stops at a spacing of 72 in. The sheathing needs a design.")
    correction: >-
      The boards are too light for the spacing of the framing. Use thicker boards, with tongue-and-groove edges over a wide
      spacing.
    evidence: read

  - id: roof-spaced-boards
    clause: R803.1
    title: Spaced sheathing is not used in seismic design category D2
    for: roof
    when: sheathing == "spaced-boards"
    require: site.seismic_design_category not in ["D2", "E"]
    correction: Spaced boards are not allowed in this seismic design category. Use solid sheathing.
    evidence: read

  - id: roof-other-sheathing
    clause: R803
    title: Other roof sheathing is approved
    for: roof
    when: sheathing == "other"
    review: The code covers only boards and wood structural panels. Check the evaluation report or design of this sheathing.
    evidence: read

obligations:
  - id: roof-panel-workmanship
    clause: R803.2.3
    title: Roof panels are nailed to the fastening schedule, and reach no more than 9 in past a gable wall without framing under them
    category: inspection
    for: roof
    when: sheathing == "panels"
    evidence: read
