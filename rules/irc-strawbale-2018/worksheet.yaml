format: 1

# What a department that owns the book can add. No cell of the two bracing tables was seen, and their headings are recalled.

worksheet:
  tables:
    panel_wind_length:
      clause: Table AS106.13(2)
      title: Least total length of straw-bale braced panels in a wall line, for wind
      about: >-
        In the first row, type the panel types that head each column, as in "A2, A3". Then type one row for each wind speed
        and spacing. A blank speed repeats the one above. These headings are recalled: if your table is laid out in another
        way, leave this empty, and it stays a matter for the reviewer.
      keys:
        wind_speed: {unit: mph, match: next-up}
        line_spacing: {unit: ft, match: next-up}
        panel_type: {like: wall.braced_panel_type}
      columns:
        length: {unit: ft, limit: minimum}
      may_interpolate: line_spacing
      then:
        - add: panel-wind-table
          clause: Table AS106.13(2)
          title: The braced panels of the wall line are long enough for the wind
          for: wall
          when: shear_wall
          require: >-
            bale_panel_length
            >= bale_panel_wind_factor * panel_wind_length(site.table_wind_speed, bale_line_spacing, braced_panel_type)
          correction: The bale panels in this wall line total {found}. For the wind, provide {limit}.
          evidence: read
        - replace: panel-wind-length
          title: Braced panels meet the conditions of the wind table
          review: >-
            The length is checked against the table. Check the panels' height and proportions and the adjustment factor
            against the table's heading and notes, and their place against R602.10.

    panel_seismic_length:
      clause: Table AS106.13(3)
      title: Least total length of straw-bale braced panels in a wall line, for earthquakes
      about: >-
        In the first row, type the panel types that head each column. Then type one row for each seismic design category and
        length of wall line. For categories that need no such bracing, type a row such as "A, B", "any", and NR in each column.
        These headings are recalled: if your table is laid out in another way, leave this empty.
      keys:
        seismic_category: {like: site.seismic_design_category}
        line_length: {unit: ft, match: next-up}
        panel_type: {like: wall.braced_panel_type}
      columns:
        length: {unit: ft, limit: minimum}
      may_interpolate: line_length
      then:
        - add: wall.seismic_panel_length
          clause: Table AS106.13(3)
          about: Length of bale panels that the seismic table asks of the wall line
          unit: ft
          formula: panel_seismic_length(site.seismic_design_category, bale_line_length, braced_panel_type)
        - add: panel-seismic-table
          clause: Table AS106.13(3)
          title: The braced panels of the wall line are long enough for earthquakes
          for: wall
          when: shear_wall
          unless: not_required(seismic_panel_length)
          require: bale_panel_length >= bale_panel_seismic_factor * seismic_panel_length
          correction: The bale panels in this wall line total {found}. For earthquakes, provide {limit}.
          evidence: read
        - replace: panel-seismic-length
          title: Braced panels meet the conditions of the seismic table
          review: >-
            The length is checked against the table. Check the panels' height and proportions and the adjustment factor
            against the table's heading and notes.

  once_checked:
    table out_of_plane:
      - delete: out-of-plane-wind-in-doubt
      - {replace: out-of-plane-wind, unless: none}
    rule hand-staples:
      - delete: hand-staple-leg-in-doubt
    rule staple-spacing:
      - delete: staple-spacing-in-doubt
    rule plaster-greatest-thickness:
      - delete: engineered-thick-plaster
