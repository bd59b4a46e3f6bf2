format: 1

values:
  site:
    cold_climate:
      clause: AS105.6.2
      about: The site is in Climate Zone 5, 6, 7, 8 or Marine 4
      formula: climate_zone in ["marine-4", "5", "6", "7", "8"]
      evidence: unconfirmed

rules:
  - id: finished
    clause: AS104.2
    title: Both faces have a finish
    for: wall
    require:
      - inside_plaster != "none" or inside_cladding != "none"
      - outside_plaster != "none" or outside_cladding != "none"
    correction: A face of the bales is bare. Plaster it or cover it.
    note: The finish guards against impact, fire, weather and air moving through the bales.
    evidence: read

  - id: inside-cover
    clause: AS104.2
    title: The inside face is plastered or tight against a solid panel
    for: wall
    unless: inside_cladding == "tight-panel"
    require:
      - inside_plaster != "none"
      - inside_plaster_thickness >= 3/8 in
    correction: >-
      Cover the inside face of the bales with plaster as thick as the clause asks, or set it tight against a solid panel.
    evidence: unconfirmed

  - id: outside-cover
    clause: AS104.2
    title: The outside face is plastered or tight against a solid panel
    for: wall
    unless: outside_cladding == "tight-panel"
    require:
      - outside_plaster != "none"
      - outside_plaster_thickness >= 3/8 in
    correction: >-
      Cover the outside face of the bales with plaster as thick as the clause asks, or set it tight against a solid panel.
    evidence: unconfirmed

  - id: top-cover
    clause: AS104.2
    title: An exposed wall top is plastered
    for: wall
    when: top_exposed
    require: top_plaster_thickness >= 3/8 in
    correction: The exposed top of the wall has {found} of plaster. Give it {limit}.
    evidence: unconfirmed

  - id: truth-window-unrated
    clause: AS104.2
    title: A truth window is in an unrated wall
    for: wall
    when: truth_window != "none"
    require: fire_rating == 0 h
    correction: This wall is fire-rated. Remove its truth window.
    evidence: unconfirmed

  - id: truth-window-outside
    clause: AS104.2
    title: An outside truth window has a weathertight cover
    for: wall
    when: exterior and truth_window in ["outside", "both"]
    require: truth_window_weathertight
    correction: Give the outside truth window a weathertight cover.
    evidence: unconfirmed

  - id: truth-window-inside
    clause: AS104.2
    title: An inside truth window has an airtight cover in a cold climate
    for: wall
    when: exterior and site.cold_climate and truth_window in ["inside", "both"]
    require: truth_window_airtight
    correction: Give the inside truth window an airtight cover.
    evidence: unconfirmed

  - id: no-vapor-retarder
    clause: AS104.3
    title: No Class I or II vapor retarder seals the wall
    for: wall
    require:
      - outside_vapor_retarder not in ["class-1", "class-2"]
      - inside_vapor_retarder not in ["class-1", "class-2"] or encloses_shower
    correction: A Class I or II vapor retarder would trap moisture in the bales. Remove it.
    note: Retarders that other clauses call for are excepted, as at showers and against concrete.
    evidence: unconfirmed

  - id: finish-permeance
    clause: AS104.3
    title: Other materials on the wall let vapor through
    for: wall
    require: finish_permeance >= 3 perm
    correction: A material on the wall has a permeance of {found}. Use one of {limit}.
    evidence: unconfirmed
