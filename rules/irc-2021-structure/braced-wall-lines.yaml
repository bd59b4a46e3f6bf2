format: 1

tables:
  bracing_methods:
    clause: Table R602.10.4
    title: Where each bracing method may be used
    evidence: read
    keys:
      method: {like: braced_wall_line.method}
    columns:
      stories_above: {type: integer}
      high_seismic: {type: boolean}
      by_figure: {type: boolean}
    note: >-
      This gathers the notes of Tables R602.10.3(3) and R602.10.4, and the limits of R602.10.6. The tables of lengths forbid
      further cases.
    grid: |
      method                                        | stories_above | high_seismic | by_figure
      LIB, GB, DWB, WSP, SFB, PBS, PCP, HPS, CS-WSP | 2             | yes          | no
      CS-SFB                                        | 2             | no           | no
      CS-G                                          | 0             | yes          | yes
      CS-PF, BV-WSP                                 | 2             | yes          | yes
      ABW, PFH                                      | 1             | yes          | yes
      PFG                                           | 1             | no           | yes

values:
  building:
    cripple_wall_line:
      clause: R602.10.10
      about: Some braced wall line is for a cripple wall
      formula: any(cripple_wall for braced_wall_line)
    studs_all_close:
      clause: Table R602.10.4
      about: The stud walls are listed, and each has its studs at 16 in or closer
      formula: itemized(stud_wall) and all(stated(spacing) and spacing <= 16 in for stud_wall)
  braced_wall_line:
    line_spacing:
      clause: R602.10.1.3
      about: Distance to the farther neighboring line
      unit: ft
      formula: if parallel_lines <= 2 then spacing else max(spacing, greatest_spacing)
    continuous_line:
      clause: R602.10.4.2
      about: The line is continuously sheathed
      formula: method in ["CS-WSP", "CS-G", "CS-PF", "CS-SFB"]
    panels_counted:
      clause: R602.10.2.3
      about: Number of panels that count
      formula: if itemized(braced_wall_panel) then count(braced_wall_panel where panel_qualifies) else panel_count
    distance_from_end:
      clause: R602.10.2.2
      about: The greater distance from an end of the line to a panel that counts
      unit: ft
      formula: >-
        if not itemized(braced_wall_panel) then end_distance else if panels_counted == 0 then length else max(min(start for
        braced_wall_panel where panel_qualifies), length - max(start + length for braced_wall_panel where panel_qualifies))
    held_down_method:
      clause: R602.10.2.2.1
      about: The method has hold-downs of its own, and may stand back from the end
      formula: method in ["PFH", "ABW"]
    end_distance_limit:
      clause: R602.10.2.2
      about: Farthest that a panel may begin from an end of the line (and R602.10.2.2.1)
      unit: ft
      formula: >-
        if not site.high_seismic_framing or held_down_method or (method in ["WSP", "CS-WSP", "CS-G", "CS-PF"] and
        corner_panels) or ((continuous_line or method in ["WSP", "BV-WSP"]) and end_hold_down >= 1800 lb) then 10 ft else 0
        ft
    panel_gap_limit:
      clause: R602.10.2.2
      about: Greatest gap between panels (and R602.10.10.1)
      unit: ft
      formula: if cripple_wall and building.seismic_framing and site.seismic_design_category != "D2" then 14 ft else 20 ft

rules:
  - id: braced-line-spacing
    clause: R602.10.1.3
    title: Braced wall lines are close enough together
    for: braced_wall_line
    when: method != "engineered"
    require: line_spacing <= (if site.high_seismic_framing then 35 ft else if building.seismic_framing then 50 ft else 60 ft)
    correction: The next braced wall line is {found} away. Add a line, so that they are {limit} apart.
    evidence: read

  - id: braced-line-offset
    clause: R602.10.1.2
    title: Panels and exterior walls are near their braced wall line
    for: braced_wall_line
    when: method != "engineered"
    require: offset <= 4 ft
    evidence: read

  - id: braced-line-balance
    clause: R602.10.1.2
    title: No more than two-thirds of the required bracing is to one side of the line
    for: braced_wall_line
    when:
      - method != "engineered"
      - offset > 0 ft
    require: >-
      bracing_provided - length_on_one_side >= (if building.seismic_framing then max(wind_bracing_required,
      seismic_bracing_required) else wind_bracing_required) / 3
    correction: Only {found} of the bracing is on the line or on its other side. Move the line, so that there is {limit}.
    evidence: read

  - id: braced-panel-count
    clause: R602.10.2.3
    title: A braced wall line has two panels, or one long one if the line is short
    for: braced_wall_line
    when: method != "engineered"
    require: >-
      panels_counted >= (if length <= 16 ft and (if itemized(braced_wall_panel) then any(length >= 48 in for
      braced_wall_panel where panel_qualifies) else bracing_length >= 48 in and method not in ["ABW", "PFH", "PFG", "CS-PF"]) then 1 else 2)
    correction: The line has too few panels that count. Provide {limit}.
    evidence: read

  - id: braced-line-ends
    clause: R602.10.2.2
    title: A braced wall panel begins near each end of the line
    for: braced_wall_line
    when: method != "engineered"
    require: distance_from_end <= end_distance_limit
    correction: The nearest panel is {found} from an end of the line. Provide one {limit} from the end.
    evidence: read

  - id: braced-line-gap
    clause: R602.10.2.2
    title: The panels of a line that does not list them are close enough together
    for: braced_wall_line
    when:
      - method != "engineered"
      - not itemized(braced_wall_panel)
    require: panel_gap <= panel_gap_limit
    evidence: read

  - id: bracing-method-allowed
    clause: R602.10.4
    title: Each bracing method is allowed in this story and this seismic design category
    for: braced_wall_line
    when: method != "engineered"
    require:
      - stories_above <= bracing_methods.stories_above(method)
      - not site.high_seismic_framing or bracing_methods.high_seismic(method)
    correction: The bracing method is not allowed here. Use another.
    evidence: read

  - id: bracing-stud-spacing
    clause: Table R602.10.4
    title: The studs are close enough for the bracing method
    for: braced_wall_line
    when: method in ["LIB", "SFB", "PBS", "PCP", "HPS", "CS-SFB"]
    require: stud_spacing <= 16 in or (not stated(stud_spacing) and building.studs_all_close)
    correction: The studs are too far apart for this bracing method. Put them closer, or brace with wood structural panels.
    evidence: read

  - id: bracing-method-details
    clause: R602.10.6
    title: Portal frames and other special panels are built as the figures show
    for: braced_wall_line
    when:
      - method != "engineered"
      - bracing_methods.by_figure(method) or (itemized(braced_wall_panel) and any(bracing_methods.by_figure(panel_method) for braced_wall_panel))
    review: >-
      Check each special panel against its figure in R602.10.6, with its hold-downs, its header and the straps of Table
      R602.10.6.4. Check CS-G and BV-WSP against the notes of Table R602.10.4. Where earthquakes govern, ABW, PFH and PFG
      serve only in a single story or the first of two.
    evidence: read

  - id: continuous-sheathing-ends
    clause: R602.10.7
    title: Each end of a continuously sheathed line has a return panel or a hold-down
    for: braced_wall_line
    when: continuous_line
    review: Check that each end has one of the conditions of Figure R602.10.7.
    evidence: read

  - id: bracing-mixed-in-story
    clause: R602.10.4.1
    title: Continuous and intermittent bracing are not mixed in a story in strong wind or earthquakes
    for: building
    when:
      - site.high_seismic_framing or site.ultimate_wind_speed > 130 mph
      - any(continuous_line for braced_wall_line)
      - any(not continuous_line and method != "engineered" for braced_wall_line)
    review: The building uses both continuous and intermittent methods. Check that no one story has both.
    evidence: read

  - id: cripple-wall-braced
    clause: R602.10.10
    title: A cripple wall is braced
    for: stud_wall
    when:
      - position == "exterior-cripple"
      - height > 4 ft or not building.cripple_wall_line
    review: >-
      Check that the cripple wall has braced wall lines of its own. If any part is over 48 in tall, it counts as a story
      (R602.10.10.3).
    evidence: read

obligations:
  - id: braced-panel-connections
    clause: R602.10.8
    title: >-
      Braced wall panels have the thickness and nailing of their method, and are joined to the floors, the roof and the
      foundation
    for: braced_wall_line
    category: inspection
    when: method != "engineered"
    evidence: read

  - id: engineered-bracing-design
    clause: R602.10
    title: An engineered design for the bracing that does not follow the tables
    for: braced_wall_line
    category: design
    when: method == "engineered"
    evidence: read
