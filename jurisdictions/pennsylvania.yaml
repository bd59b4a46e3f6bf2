format: 1
jurisdiction: pennsylvania
name: Pennsylvania
about: >-
  The Pennsylvania Residential Code 2021, part of the Uniform Construction Code, which amends the 2021 International
  Residential Code. It was read in an unofficial transcription (github.com/thexqin/us-building-codes-dataset, January 2026),
  and the date is that copy's. The figures for stairs appear there only in a publisher's note that quotes the state's rule,
  34 Pa. Code 403.21. That rule itself and any later or local amendments were not seen.

site:
  state: pennsylvania

adopts:
  - pack: irc-2021
    from: 2026-01-01
    amendments:
      # Stairs
      - replace: stair-riser-height
        by: Pennsylvania Residential Code (34 Pa. Code 403.21)
        require: riser_height <= 8 1/4 in
      - replace: stair-tread-depth
        by: Pennsylvania Residential Code (34 Pa. Code 403.21)
        require: tread_depth >= 9 in
      - replace: stair-greatest-nosing
        by: Pennsylvania Residential Code (34 Pa. Code 403.21)
        require: greatest_nosing <= (if open_risers then 1 1/4 in else 1 1/2 in)
      # A rail may take 3 1/2 in of the required 36 in. A wider stair has room to spare, up to the base code's limit.
      - replace: handrail-projection
        by: Pennsylvania Residential Code (34 Pa. Code 403.21)
        within: >-
          not handrail_passes_nosing or form == "spiral" or handrail_projection > 6 1/2 in
          or handrail_projection <= 3 1/2 in or handrail_projection <= width - 32 1/2 in
        require:
          - handrail_projection <= (if handrail_passes_nosing then 6 1/2 in else 4 1/2 in)
          - form == "spiral" or handrail_projection <= 3 1/2 in or handrail_projection <= width - 32 1/2 in
        note: The official decides whether a handrail may project further to clear a nosing, as the base code allows.
      - replace: stair-width-at-handrail
        by: Pennsylvania Residential Code (34 Pa. Code 403.21)
        require: width_at_handrail >= 36 in - handrails * 3 1/2 in

      # The state's rule names no clause of the base code, so the cases that it may or may not reach go to review.
      - replace: winder-walkline-depth
        by: Pennsylvania Residential Code (34 Pa. Code 403.21)
        within: not (9 in <= walkline_tread_depth < 10 in)
        note: The official decides whether the state's 9 in tread extends to winders.
      - replace: stair-least-nosing
        by: Pennsylvania Residential Code (34 Pa. Code 403.21)
        within: least_nosing >= 3/4 in
        note: The official decides whether the state's rule, which names no least nosing, sets this one aside.
      - replace: egress-door-step-down
        by: Pennsylvania Residential Code (34 Pa. Code 403.21)
        within: not (7 3/4 in < outside_step_down <= 8 1/4 in)
        note: The official decides whether the state's 8 1/4 in riser extends to the step at a door.
      - replace: door-step-down
        by: Pennsylvania Residential Code (34 Pa. Code 403.21)
        within: not (7 3/4 in < step_down <= 8 1/4 in)
        note: The official decides whether the state's 8 1/4 in riser extends to the step at a door.

      # Ceilings, escape and alarms
      - replace: room.spaced_beam_height
        by: Pennsylvania Residential Code R305.1
        note: The state words Exception 4 as a clear height of 6 ft 6 in under the beams.
      - replace: escape-route-width
        by: Pennsylvania Residential Code R310.1
        require: escape_route_width >= (if infill_easement and sprinklered and clear_yard_area >= 80 ft2 then 30 in else 36 in)
      - replace: smoke-interconnection
        by: Pennsylvania Residential Code R314.4
        also_unless: work != "new"

      # Mezzanines and attics
      - replace: mezzanine-openness
        by: Pennsylvania Residential Code R325.5
        unless: none
      - replace: habitable-attic-enclosure
        by: Pennsylvania Residential Code R326.3
        title: A habitable attic that is not counted as a story stays within the roof
        within: within_roof
        note: The state lets the attic's floor reach past the walls below. Check only that the roof, any knee walls and the floor enclose it.
      - delete: habitable-attic-sprinklers
        by: Pennsylvania Residential Code R326.3

      # Sprinklers
      - delete: dwelling-sprinklers
        by: Pennsylvania Construction Code Act, Section 901(g)
      - add: sprinkler-offer
        by: Pennsylvania Construction Code Act, Section 901(g)
        clause: R313.2
        title: By the time of the purchase contract, the builder offers the buyer sprinklers and explains their cost and benefits
        category: submittal
        when: [dwelling, not townhouse, work == "new"]
        evidence: read

      # Administration
      - replace: clause R103 to R114
        except: [work-shown, alternative-wall, alternative_construction]
        by: Pennsylvania Uniform Construction Code (34 Pa. Code 403.21)
        note: The state's own rules on administration were not seen, and may differ from this clause of the base code.
        evidence: unconfirmed

  - pack: irc-2021-structure
    from: 2026-01-01
    amendments:
      # Slabs, walls and roofs
      - replace: slab-vapor-retarder
        by: Pennsylvania Residential Code R506.2.3
        require: vapor_retarder_mils >= 6
      - replace: water-resistive-barrier
        by: Pennsylvania Residential Code R703.2
        also_unless: >-
          barrier == "none" and backing == "studs" and building.accessory_use in ["permit-exempt", "other"]
          and review("A detached, unconditioned shed needs no barrier if its walls have no insulation and no inside finish. Check that this is one.")
      - replace: ridge-beam-design
        by: Pennsylvania Residential Code R802.3
        title: A design for the ridge beam, with a wall, column or girder under each end
      - replace: attic.balanced_vents
        by: Pennsylvania Residential Code R806.2
        formula: >-
          (upper_vent_area >= 0.4 * area / 300 and vent_area - upper_vent_area >= 0.5 * area / 300)
          or (site.energy_zone in ["6", "7", "8"] and ceiling_vapor_retarder in ["class-I", "class-II"])

      # Wall bracing. The state keeps that of the 2006 edition, which is a share of each line's length.
      - delete: clause R602.10 to R602.12
        by: Pennsylvania Residential Code R602.10
        except:
          - high_seismic_framing
          - seismic_framing
          - cripple_wall_line
          - line_spacing
          - panel_method
          - panel_qualifies
          - panels_counted
          - distance_from_end
          - bracing_provided
          - next_panel
          - gap_to_next_panel
          - alternate_panel_hold_downs
          - alternate-panel-hold-down
          - braced-panel-connections
          - engineered-bracing-design
          - cripple-wall-braced
          - every-story-braced
          - top_story_braced
          - next_story_braced
          - third_story_braced
          - studs_all_close
          - bracing-stud-spacing
      - replace: [high_seismic_framing, seismic_framing, panels_counted, distance_from_end, bracing_provided, next_panel, gap_to_next_panel]
        by: Pennsylvania Residential Code R602.10.1
        clause: R602.10.1
      - replace: line_spacing
        by: Pennsylvania Residential Code R602.10.1.1
        clause: R602.10.1.1
      - replace: [panel_method, studs_all_close]
        by: Pennsylvania Residential Code R602.10.3
        clause: R602.10.3
      - replace: bracing-stud-spacing
        by: Pennsylvania Residential Code R602.10.3
        clause: R602.10.3
        when: method in ["SFB", "CS-SFB", "PCP"]
      - replace: panel_qualifies
        by: Pennsylvania Residential Code R602.10.4
        clause: R602.10.4
      - replace: [alternate_panel_hold_downs, alternate-panel-hold-down]
        by: Pennsylvania Residential Code Table R602.10.6
        clause: Table R602.10.6
        note: none
      - replace: engineered-bracing-design
        by: Pennsylvania Residential Code R602.10.10
        clause: R602.10.10
      - replace: cripple_wall_line
        by: Pennsylvania Residential Code R602.10.2
        clause: R602.10.2
      - replace: cripple-wall-braced
        by: Pennsylvania Residential Code R602.10.2.1 and R602.10.2.3
        clause: R602.10.2
        when: [position == "exterior-cripple", not building.cripple_wall_line]
        review: Check that the cripple wall has braced wall lines of its own, or is counted as the first story.
      - add: nominal_wind_speeds
        by: Pennsylvania Residential Code Table R602.10.1
        clause: Table R301.2.1.3
        title: Nominal wind speed for each ultimate one
        keys:
          ultimate: {unit: mph, match: interpolate}
        columns:
          nominal: {unit: mph, rises_with: ultimate}
        grid: |
          ultimate | nominal
          <= 110   | 85
          115      | 89
          120      | 93
          130      | 101
          140      | 108
          150      | 116
        evidence: read
      - add: bracing_shares
        by: Pennsylvania Residential Code Table R602.10.1
        clause: Table R602.10.1
        title: Least share of a braced wall line that is braced
        keys:
          category: {one_of: [A-and-B, C]}
          stories_above: {type: integer}
          method: {like: braced_wall_line.method}
        columns:
          share: {unit: "%", limit: minimum}
        note: Let-in bracing (method 1) has no least share. The rows for categories D0 to D2 are left to review.
        grid: |2
                     | method        | LIB | WSP, CS-WSP | DWB, SFB, CS-SFB, GB, PBS, PCP, HPS
            category | stories_above |     |             |
            A-and-B  | 0             | NR  | 16          | 16
                     | 1             | NR  | 16          | 25
                     | 2             | NP  | 25          | 35
            C        | 0             | NR  | 16          | 25
                     | 1             | NP  | 30          | 45
                     | 2             | NP  | 45          | 60
        evidence: read
      - add: bracing_category
        by: Pennsylvania Residential Code Table R602.10.1
        for: building
        clause: Table R602.10.1
        about: The rows of the bracing table that the wind and the seismic design category call for
        formula: >-
          if site.high_seismic_framing then review("Check the bracing against the state's rules for categories D0 to D2 (R602.10.9, R602.10.11 and R602.11).")
          else if site.ultimate_wind_speed > 150 mph or nominal_wind_speeds(site.ultimate_wind_speed) >= 110 mph
          then review("The wind is beyond the bracing table. Check the bracing against an engineered design.")
          else if seismic_framing or nominal_wind_speeds(site.ultimate_wind_speed) > 100 mph then "C" else "A-and-B"
        note: The table comes from the 2006 edition, so its wind speeds are taken to be nominal ones.
        evidence: read
      - add: wind_bracing_required
        by: Pennsylvania Residential Code R602.10.1.1 and R602.10.2.1
        for: braced_wall_line
        clause: R602.10.1
        about: Length of bracing that the line needs
        unit: ft
        formula: >-
          length * bracing_shares(building.bracing_category, stories_above, method)
          * max(1, line_spacing / 35 ft) * (if cripple_wall then 1.15 else 1)
        stricter: higher
        evidence: read
      - add: wind-bracing-length
        by: Pennsylvania Residential Code R602.10.1
        clause: Table R602.10.1
        title: A braced wall line has enough bracing
        for: braced_wall_line
        require: >-
          if method in ["engineered", "BV-WSP", "PFG", "ABW", "PFH", "CS-G", "CS-PF"]
          then review("The state's table has no amount for a line of this method. Check it against the method that it replaces, or against a design.")
          else if method == "CS-WSP" and 0.8 * wind_bracing_required <= bracing_provided < wind_bracing_required
          then review("If every outside wall is fully sheathed, R602.10.5 allows 0.9 of the amount where no opening is over 85% of the wall's height, and 0.8 where none is over 67%. Check the openings.")
          else if building.seismic_framing and (light_walls or building.roof_dead_load > 15 psf)
          then review("Adjust the amount of bracing for light walls or a heavy roof, by notes d and e of the table.")
          else bracing_provided >= wind_bracing_required
        correction: The line has {found} of bracing. Provide {limit}.
        evidence: read
      - add: braced-line-spacing
        by: Pennsylvania Residential Code R602.10.1.1
        clause: R602.10.1.1
        title: Braced wall lines are close enough together
        for: braced_wall_line
        when: method != "engineered"
        within: line_spacing <= 25 ft or not site.high_seismic_framing
        require: line_spacing <= (if line_spacing <= 3 * length and length <= 3 * line_spacing then 50 ft else 35 ft)
        correction: The next braced wall line is {found} away. Add a line, so that they are {limit} apart.
        note: Past 35 ft the line needs more bracing, and the floor or roof between the lines may be at most three times as long as it is wide.
        evidence: read
      - add: braced-line-offset
        by: Pennsylvania Residential Code R602.10.1
        clause: R602.10.1
        title: Panels are near their braced wall line
        for: braced_wall_line
        when: method != "engineered"
        require: offset <= 4 ft
        evidence: read
      - add: braced-line-ends
        by: Pennsylvania Residential Code R602.10.1
        clause: R602.10.1
        title: A braced wall panel begins near each end of the line
        for: braced_wall_line
        when: method != "engineered"
        within: not site.high_seismic_framing or distance_from_end == 0 ft
        require: distance_from_end <= 12.5 ft
        correction: The nearest panel is {found} from an end of the line. Provide one {limit} from the end.
        evidence: read
      - add: panel_center_limit
        by: Pennsylvania Residential Code R602.10.2.1
        for: braced_wall_line
        clause: Table R602.10.1
        about: Greatest distance between the centers of panels
        unit: ft
        formula: if cripple_wall then 18 ft else 25 ft
        stricter: lower
        evidence: read
      - add: panel_gap_limit
        by: Pennsylvania Residential Code Table R602.10.1
        for: braced_wall_line
        clause: Table R602.10.1
        about: Gap that keeps panels of the method's full length within the distance between centers
        unit: ft
        formula: panel_center_limit - (if method == "GB" then 8 ft else if method == "LIB" then wall_height else 4 ft)
        stricter: lower
        evidence: read
      - add: braced-line-gap
        by: Pennsylvania Residential Code Table R602.10.1
        clause: Table R602.10.1
        title: The panels of a line that does not list them are close enough together
        for: braced_wall_line
        when: [method != "engineered", not itemized(braced_wall_panel)]
        within: method in ["DWB", "WSP", "SFB", "PBS", "PCP", "HPS"] or not (panel_gap_limit < panel_gap < panel_center_limit)
        require: panel_gap <= panel_gap_limit
        correction: The panels are {found} apart. Add or move a panel, so that the gap is {limit}.
        note: The table measures between the centers of panels. Where they may be narrower than usual, list them.
        evidence: read
      - add: braced-panel-gap
        by: Pennsylvania Residential Code Table R602.10.1
        clause: Table R602.10.1
        title: Braced wall panels are close enough together
        for: braced_wall_panel
        when: [line.method != "engineered", panel_qualifies, has(next_panel)]
        require: >-
          if gap_to_next_panel < 0 ft then review("This panel overlaps the next, so some wall is counted twice. Check where each starts.")
          else gap_to_next_panel + (least_panel_length + next_panel.least_panel_length) / 2 <= line.panel_center_limit
        correction: The next panel is {found} away, center to center. Add or move a panel, so that it is {limit}.
        note: A long panel is measured at the part nearest its neighbor that would be a panel by itself.
        evidence: read
      - add: sheathed_panel_lengths
        by: Pennsylvania Residential Code Table R602.10.5
        clause: Table R602.10.5
        title: Least length of a panel in a continuously sheathed wall
        keys:
          opening: {unit: "%", match: interpolate}
          wall_height: {unit: ft, match: interpolate}
        columns:
          length: {unit: in, limit: minimum, rises_with: [opening, wall_height]}
        grid: |
          wall_height | <= 8 | 9  | 10
          opening     |      |    |
          <= 65       | 24   | 27 | 30
          85          | 32   | 36 | 40
          100         | 48   | 54 | 60
        evidence: read
      - add: alternate_panel_lengths
        by: Pennsylvania Residential Code Table R602.10.6
        clause: Table R602.10.6
        title: Least width of an alternate braced wall panel
        keys:
          height: {unit: ft, match: next-up}
        columns:
          length: {unit: in, limit: minimum, rises_with: height}
        grid: |
          height | length
          8      | 28
          9      | 32
          10     | 32
          11     | 38
          12     | 42
        evidence: read
      - add: least_panel_length
        by: Pennsylvania Residential Code R602.10.4, R602.10.5, R602.10.6.1 and R602.10.6.2
        for: braced_wall_panel
        clause: R602.10.4
        about: Least length of the panel
        unit: in
        formula: >-
          if panel_method in ["DWB", "WSP", "SFB", "CS-SFB", "PBS", "PCP", "HPS"] or (panel_method == "CS-WSP" and length >= 48 in) then 48 in
          else if panel_method == "GB" then (if both_sides then 48 in else 96 in)
          else if panel_method == "LIB" then line.wall_height / tan(60 deg)
          else if panel_method == "CS-WSP" then min(48 in, sheathed_panel_lengths(opening_height / line.wall_height, line.wall_height))
          else if panel_method == "ABW" then alternate_panel_lengths(line.wall_height)
          else if panel_method == "PFH" then (if line.stories_above == 0 then 16 in else 24 in)
          else if panel_method == "CS-G" then line.wall_height / 4
          else if panel_method == "CS-PF" then header_height / 6
          else review("The state's rules have no panel of this method. Check it against a design.")
        note: A sheathed panel 48 in long counts as an ordinary one of method 3. A let-in brace is at most 60 degrees from level.
        stricter: higher
        evidence: read
      - add: contributing_length
        by: Pennsylvania Residential Code R602.10.6
        for: braced_wall_panel
        clause: R602.10.6
        about: Length that the panel contributes to its line
        unit: in
        formula: if not panel_qualifies then 0 in else if panel_method in ["ABW", "PFH"] then 48 in else length
        stricter: lower
        evidence: read
      - add: braced-panel-length
        by: Pennsylvania Residential Code R602.10.4
        clause: R602.10.4
        title: A braced wall panel is long enough
        for: braced_wall_panel
        when: line.method != "engineered"
        require: length >= least_panel_length
        correction: The panel is {found} long. Make it {limit}.
        evidence: read
      - add: special-braced-panel
        by: Pennsylvania Residential Code R602.10.6.1 and R602.10.6.2
        clause: R602.10.6
        title: An alternate panel, or one of another method than its line's, is built as the state's rules describe
        for: braced_wall_panel
        when: [line.method != "engineered", 'panel_method != line.method or panel_method in ["ABW", "PFH", "CS-G", "CS-PF"]']
        review: >-
          Check an alternate panel's stories, height, nailing, bolts and tie-downs against R602.10.6, and a narrow garage panel against
          notes b and c of Table R602.10.5. Check that the line is given the method that needs the most bracing.
        evidence: read
      - add: bracing-joints-blocked
        by: Pennsylvania Residential Code R602.10.7
        clause: R602.10.7
        title: The horizontal joints of braced wall panels are blocked
        for: braced_wall_line
        when: method not in ["engineered", "LIB", "DWB", "PCP"]
        unless: method in ["WSP", "CS-WSP"] and not building.seismic_framing
        require: joints_blocked
        correction: Block the horizontal joints of the braced wall panels, or show that the sheathing's maker does not require it.
        evidence: read
      - add: sheathed-corners
        by: Pennsylvania Residential Code R602.10.5
        clause: R602.10.5
        title: The corners of continuously sheathed walls are framed and nailed as the figure shows
        category: inspection
        for: braced_wall_line
        when: method == "CS-WSP"
        evidence: read
      - add: simplified-bracing-excluded
        by: Pennsylvania Residential Code R602.12
        clause: R602.10
        title: Walls are braced by lines and panels, since the state has no simplified method
        for: bracing_rectangle
        review: The state deletes the simplified method of bracing. Ask for braced wall lines and panels, or for an engineered design.
        evidence: read

  - pack: irc-2021-energy
    from: 2026-01-01
    amendments:
      # The envelope
      - replace: u_factors
        by: Pennsylvania Residential Code Table N1102.1.2
        grid: |
          zone        | ceiling | frame_wall | mass_wall | mass_wall_inside | floor | basement_wall | crawl_space_wall
          1           | 0.035   | 0.084      | 0.197     | 0.17             | 0.064 | 0.360         | 0.477
          2           | 0.030   | 0.084      | 0.165     | 0.14             | 0.064 | 0.360         | 0.477
          3           | 0.030   | 0.060      | 0.098     | 0.12             | 0.047 | 0.091         | 0.136
          4           | 0.026   | 0.060      | 0.098     | 0.087            | 0.047 | 0.059         | 0.065
          marine-4, 5 | 0.026   | 0.051      | 0.082     | 0.065            | 0.033 | 0.050         | 0.055
          6           | 0.026   | 0.045      | 0.060     | 0.057            | 0.033 | 0.050         | 0.055
          7, 8        | 0.026   | 0.045      | 0.057     | 0.057            | 0.028 | 0.050         | 0.055
      - replace: fenestration_limits
        by: Pennsylvania Residential Code Table N1102.1.2
        row: {zone: 3, vertical: 0.32, high_or_windborne: 0.32}
      - replace: fenestration.only_r_table_allows
        by: Pennsylvania Residential Code Table N1102.1.3
        formula: >-
          product != "skylight" and counted_u_factor > u_factor_limit
          and (site.energy_zone == "1" or (site.energy_zone == "4" and counted_u_factor <= 0.32 U))
      - replace: fenestration-tables-differ
        by: Pennsylvania Residential Code Table N1102.1.3
        when: [building.by_component, not exempted, only_r_table_allows]
        review: The state's Table N1102.1.3 allows this U-factor, and its Table N1102.1.2 does not. Decide which the design may use.
      - replace: r_values
        by: Pennsylvania Residential Code Table N1102.1.3
        grid: |
          zone        | ceiling | mass_wall | mass_wall_inside | floor | slab | slab_depth
          1           | 30      | 3         | 4                | 13    | 0    | 0
          2           | 38      | 4         | 6                | 13    | 0    | 0
          3           | 38      | 8         | 13               | 19    | 0    | 0
          4           | 49      | 8         | 13               | 19    | 10   | 2
          marine-4, 5 | 49      | 13        | 17               | 30    | 10   | 4
          6           | 49      | 15        | 20               | 30    | 10   | 4
          7, 8        | 49      | 19        | 21               | 30    | 10   | 4
      - replace: wall_r_values
        by: Pennsylvania Residential Code Table N1102.1.3
        notes: none
        grid: |
          continuous  | 0  | 3.8 | 5  | 7.5 | 10
          zone        |    |     |    |     |
          1, 2        | 13 | 13  | 13 | 13  | 13
          3, 4        | 20 | 20  | 13 | 13  | 13
          marine-4, 5 | 23 | 20  | 20 | 13  | 13
          6, 7, 8     | NP | NP  | 20 | 20  | 13
      - replace: floor-insulation
        by: Pennsylvania Residential Code Table N1102.1.3
        within: not (19 R <= total_r_value < r_values.floor(site.energy_zone))
        note: R-19 is enough where it fills the framing cavity (note g). Check the depth of the joists.
      - replace: slab-insulation-depth
        by: Pennsylvania Residential Code Table N1102.1.3
        require: >-
          insulation_depth >= (if site.energy_zone in ["marine-4", "5"] and total_r_value >= 15 R then 3 ft else r_values.slab_depth(site.energy_zone))

      # No additional efficiency is asked for.
      - delete:
          - efficiency-package
          - needs_package
          - package-envelope
          - package-envelope-shgc
          - package-hvac
          - package-water-heating
          - package-ducts
          - package-air-sealing
        by: Pennsylvania Residential Code N1101.13.5, N1108.1 and N1108.2
      - replace: rating-index
        by: Pennsylvania Residential Code N1101.13.5
        require: energy_rating_index <= rating_index_limits(site.energy_zone)
        note: none
      - replace: energy-analysis
        by: Pennsylvania Residential Code Table N1105.2, Table N1106.2, N1106.3 and N1106.4
        review: >-
          Read the energy report, and check that the design meets the path that it names, as the state amends N1105 and N1106.
          The engine does not repeat the analysis.

      # Ducts, lights and dryers
      - replace: duct-test
        by: Pennsylvania Residential Code N1103.3.5
        title: A pressure test of the ducts, with a signed report
        also_unless: location == "inside-envelope"
      - replace: duct-leakage
        by: Pennsylvania Residential Code N1103.3.6
        also_unless: location == "inside-envelope"
      - replace: duct-cavities
        by: Pennsylvania Residential Code N1103.3.7
        title: Framing cavities are not used as supply ducts
        require: not (uses_framing_cavities and supply_in_cavities)
        correction: A stud or joist space carries supply air. Run a duct in its place.
      - replace: lighting-efficacy
        by: Pennsylvania Residential Code N1104.1
        require: high_efficacy_lighting >= 90%
      - delete: lighting-controls
        by: Pennsylvania Residential Code N1104.2 and N1104.3
      - replace: dryer-duct-workmanship
        by: Pennsylvania Residential Code M1502.3.1
        title: >-
          The dryer's duct is supported, sealed and shielded from nails, with a short listed transition duct and an outlet that has a
          damper and no screen

checklist:
  topics:
    framing:
      lines:
        bracing:
          says:
            - Each line is braced over the share of its length that its method needs
            - panels {braced-line-offset} off the line
            - "{braced-line-ends} from its ends"
            - at most 25 ft on center
          clause: R602.10
          asks: [method, stories_above, length, spacing, bracing_length]

not_encoded:
  - {clause: R301.1.4, about: "The certificates that the state asks for a building made of shipping containers"}
  - {clause: R602.10.9 to R602.11.3, about: "The state's bracing for seismic design categories D0 to D2, which goes to review, and for stepped foundations"}
  - {clause: 34 Pa. Code 403.21, about: "The rule's own text, and what it puts in the place of Chapter 1"}
  - {clause: Other amendments, about: "Editorial changes, most rules for existing buildings, and amendments to clauses that the pack leaves out"}
