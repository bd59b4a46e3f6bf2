format: 1

tables:
  panel_lengths:
    clause: Table R602.10.5
    title: Least length of a braced wall panel, by the height of the wall or of the portal header
    evidence: read
    keys:
      method: {like: braced_wall_line.method}
      high_seismic: {type: boolean}
      height: {unit: ft, match: interpolate}
    columns:
      length: {unit: in, limit: minimum, rises_with: height}
    note: >-
      Heights are interpolated (note a). A portal header is at most 10 ft high, though a pony wall may stand on it (notes c
      to e).
    grid: |2
                                               | height       | <= 8 | 9  | 10 | 11 | 12
      method                                   | high_seismic |
      DWB, WSP, SFB, PBS, PCP, HPS, BV-WSP, GB | any          | 48   | 48 | 48 | 53 | 58
      LIB                                      | any          | 55   | 62 | 69 | NP | NP
      ABW                                      | no           | 28   | 32 | 34 | 38 | 42
                                               | yes          | 32   | 32 | 34 | NP | NP
      CS-G                                     | any          | 24   | 27 | 30 | 33 | 36
      PFG                                      | any          | 24   | 27 | 30 | NP | NP
      CS-PF                                    | any          | 16   | 18 | 20 | NP | NP

  sheathed_panel_lengths:
    clause: Table R602.10.5
    title: Least length of a continuously sheathed panel
    evidence: read
    keys:
      wall_height: {unit: ft, match: interpolate}
      opening_height: {unit: in, match: interpolate}
    columns:
      length: {unit: in, limit: minimum, rises_with: opening_height}
    grid: tables/sheathed-panels.csv

  partial_panel_credit:
    clause: Table R602.10.5.2
    title: Length that a panel of 36 to 48 in contributes
    evidence: read
    keys:
      wall_height: {unit: ft, match: interpolate}
      length: {unit: in, match: interpolate}
    columns:
      credit: {unit: in, rises_with: length}
    grid: |
      length      | 36  | 42 | 48
      wall_height |
      <= 8        | 27  | 36 | 48
      9           | n/a | 36 | 48

  alternate_panel_hold_downs:
    clause: Table R602.10.6.1
    title: Hold-down force of an alternate braced wall panel
    evidence: read
    keys:
      stories_above: {type: integer}
      height: {unit: ft, match: next-up}
    columns:
      force: {unit: lb, limit: minimum, rises_with: [stories_above, height]}
    note: The force is the same up to 10 ft. In categories D0 to D2 a taller panel is not permitted, as in Table R602.10.5.
    grid: |
      height        | 10   | 11   | 12
      stories_above |
      0             | 1800 | 2000 | 2200
      1             | 3000 | 3300 | 3600

values:
  braced_wall_panel:
    panel_method:
      clause: R602.10.4
      about: The panel's bracing method
      formula: if method == "as-line" then line.method else method
    partial_credit_allowed:
      clause: R602.10.5.2
      about: A panel shorter than 48 in may count in part
      formula: >-
        panel_method in ["DWB", "WSP", "SFB", "PBS", "PCP", "HPS"] and line.wall_height <= 9 ft and not
        site.high_seismic_framing
    least_panel_length:
      clause: Table R602.10.5
      about: Least length of the panel
      unit: in
      formula: >-
        if partial_credit_allowed then (if line.wall_height <= 8 ft then 36 in else 42 in) else if panel_method in
        ["CS-WSP", "CS-SFB"] then sheathed_panel_lengths(line.wall_height, opening_height) else if panel_method == "PFH"
        then (if line.stories_above == 0 then 16 in else 24 in) else panel_lengths(panel_method, site.high_seismic_framing,
        if panel_method in ["PFG", "CS-PF"] then header_height else line.wall_height)
      stricter: higher
    panel_qualifies:
      clause: R602.10.5
      about: The panel is long enough to count
      formula: length >= least_panel_length
    contributing_length:
      clause: R602.10.5.1
      about: Length that the panel contributes to its line
      unit: in
      formula: >-
        if not panel_qualifies then 0 in else if partial_credit_allowed and length < 48 in then
        partial_panel_credit(line.wall_height, length) else if panel_method in ["ABW", "PFH"] then 48 in else if
        panel_method == "PFG" or (panel_method == "CS-PF" and not site.high_seismic_framing) then 1.5 * length else if
        panel_method == "GB" and not both_sides then 0.5 * length else length
      stricter: lower
    next_panel:
      clause: R602.10.2.2
      about: The next panel along the line that counts
      formula: next(by start via line where panel_qualifies)
    gap_to_next_panel:
      clause: R602.10.2.2
      about: Distance to the edge of the next panel
      unit: ft
      formula: next_panel.start - start - length

rules:
  - id: braced-panel-length
    clause: Table R602.10.5
    title: A braced wall panel is long enough
    for: braced_wall_panel
    when: line.method != "engineered"
    require: length >= least_panel_length
    evidence: read

  - id: braced-panel-gap
    clause: R602.10.2.2
    title: Braced wall panels are close enough together
    for: braced_wall_panel
    when:
      - line.method != "engineered"
      - panel_qualifies
      - has(next_panel)
    require: >-
      if gap_to_next_panel < 0 ft then review("This panel overlaps the next, so some wall is counted twice. Check where each
      starts.") else gap_to_next_panel <= line.panel_gap_limit
    correction: The next panel is {found} away. Add or move a panel, so that the gap is {limit}.
    evidence: read

  - id: portal-frame-height
    clause: Table R602.10.5
    title: A portal frame is not too tall
    for: braced_wall_panel
    when:
      - line.method != "engineered"
      - panel_method in ["PFH", "PFG", "CS-PF"]
    require:
      - header_height <= 10 ft
      - line.wall_height <= 12 ft
    evidence: read

  - id: alternate-panel-hold-down
    clause: Table R602.10.6.1
    title: An alternate braced wall panel has strong enough hold-downs
    for: braced_wall_panel
    when:
      - line.method != "engineered"
      - panel_method == "ABW"
    require: hold_down >= alternate_panel_hold_downs(line.stories_above, line.wall_height)
    evidence: read

  - id: braced-panel-mixing
    clause: R602.10.4.1
    title: A panel of another method may be mixed with its line's
    for: braced_wall_panel
    when:
      - line.method != "engineered"
      - panel_method != line.method
    require: >-
      if line.stories_above > bracing_methods.stories_above(panel_method) or (site.high_seismic_framing and not
      bracing_methods.high_seismic(panel_method)) then false else if (line.method == "CS-WSP" and panel_method in ["CS-G",
      "CS-PF"]) or (line.method == "WSP" and panel_method in ["ABW", "PFH", "PFG"] and not line.hold_downs and not
      building.seismic_framing) then true else review("Check that these methods may be mixed on one line, and that the line
      is given the method that needs the most bracing.")
    correction: The panel's method is not allowed in this story or this seismic design category. Use another.
    evidence: read
