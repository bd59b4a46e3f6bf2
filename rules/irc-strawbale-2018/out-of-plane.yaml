format: 1

tables:
  out_of_plane:
    clause: Table AS105.4
    title: Out-of-plane methods and their limits
    note: >-
      The height H may not pass the absolute limit, nor the thickness factor times the bale thickness T (times the square
      root of T, in feet, for reinforced plaster). "Hard" plasters are soil-cement, lime, cement-lime and cement.
    evidence: unconfirmed
    keys:
      method: {match: exact}
    columns:
      wind: {unit: mph}
      allowed_in_d1_d2: {type: boolean}
      absolute_limit: {unit: ft}
      thickness_factor: {type: number}
      staples: {unit: in}
    rows:
      - [finish-only, 130, no, 8, 5, n/a]
      - [pins-low-load, 130, no, 12, 8, n/a]
      - [pins, 140, yes, 10, 7, n/a]
      - [reinforced-clay, 140, yes, 10, 8, 6]
      - [reinforced-hard, 140, yes, 10, 9, 6]
      - [reinforced-hard-close-staples, 140, yes, 13, 9, 4]

values:
  site:
    table_wind_speed:
      clause: AS105.4.1
      about: Wind speed with which the out-of-plane table is entered
      unit: mph
      formula: ultimate_wind_speed
      stricter: higher
      evidence: read

  wall:
    tabulated_method:
      clause: Table AS105.4
      about: The wall's out-of-plane method has a known row
      formula: out_of_plane_method in ["finish-only", "pins", "reinforced-plaster"]
      evidence: unconfirmed
    unrestrained_dimension:
      clause: Table AS105.4
      about: Unrestrained wall dimension H
      unit: ft
      formula: >-
        if vertical_restraints and not bearing_wall then min(unrestrained_stack_height, vertical_restraint_spacing)
        else unrestrained_stack_height
      stricter: higher
      evidence: unconfirmed
    pinned_row:
      clause: Table AS105.4
      about: Row that a pinned wall would take
      formula: >-
        if site.table_wind_speed <= out_of_plane.wind("pins-low-load")
        and site.seismic_design_category in ["A", "B", "C", "D0"] then "pins-low-load" else "pins"
      evidence: unconfirmed
    hard_plaster_row:
      clause: Table AS105.4
      about: Row that reinforced hard plaster would take, with close staples only where they are needed
      formula: >-
        if unrestrained_dimension <= out_of_plane.absolute_limit("reinforced-hard")
        and site.table_wind_speed <= out_of_plane.wind("reinforced-hard")
        then "reinforced-hard" else "reinforced-hard-close-staples"
      evidence: unconfirmed
    out_of_plane_row:
      clause: Table AS105.4
      about: Row of the out-of-plane table that governs
      formula: >-
        if not tabulated_method then review("No row is known for this method.")
        else if out_of_plane_method == "pins" then pinned_row
        else if not reinforced_out_of_plane then "finish-only"
        else if inside_plaster == "clay-lime" or outside_plaster == "clay-lime" then review("No row is known for clay-lime plaster.")
        else if inside_plaster == "clay" or outside_plaster == "clay" then "reinforced-clay"
        else hard_plaster_row
      note: Where the faces differ, the stricter row governs.
      evidence: unconfirmed
    reinforced_out_of_plane:
      clause: Table AS105.4
      about: The wall relies on reinforced plaster out of plane
      formula: >-
        out_of_plane_method == "reinforced-plaster"
        and inside_plaster not in ["none", "gypsum"] and outside_plaster not in ["none", "gypsum"]
      evidence: unconfirmed
    unrestrained_limit:
      clause: Table AS105.4
      about: Greatest unrestrained wall dimension
      unit: ft
      formula: >-
        min(out_of_plane.absolute_limit(out_of_plane_row), out_of_plane.thickness_factor(out_of_plane_row) *
        (if reinforced_out_of_plane then 1 ft * sqrt(bale_thickness / 1 ft) else bale_thickness))
      stricter: lower
      evidence: unconfirmed
    wind_limit_in_doubt:
      clause: Table AS105.4
      about: The wind lies between the two limits that are recalled for the last row
      formula: out_of_plane_row == "reinforced-hard-close-staples" and 140 mph < site.table_wind_speed <= 155 mph
      evidence: unconfirmed

rules:
  - id: other-out-of-plane-method
    clause: AS105.4
    title: The wall uses a method of the out-of-plane table
    for: wall
    unless: tabulated_method
    review: No row is known for this method, but the rows known may not be all. Look for it in Table AS105.4.
    evidence: read

  - id: out-of-plane-wind
    clause: Table AS105.4
    title: The method suits the wind speed
    for: wall
    when: tabulated_method
    unless: wind_limit_in_doubt
    require: site.table_wind_speed <= out_of_plane.wind(out_of_plane_row)
    correction: >-
      The design wind speed is {found}, and this way of restraining the wall serves for {limit}. Use a method that the
      table allows in this wind.
    evidence: unconfirmed

  - id: out-of-plane-wind-in-doubt
    clause: Table AS105.4
    title: Hard plaster with close staples in high wind
    for: wall
    when: tabulated_method and wind_limit_in_doubt
    review: This row's limit is recalled as either 140 mph or 155 mph. Read it in the table.
    shows: site.table_wind_speed
    evidence: unconfirmed

  - id: out-of-plane-seismic
    clause: Table AS105.4
    title: The method suits the seismic design category
    for: wall
    when: tabulated_method
    require: >-
      site.seismic_design_category in ["A", "B", "C", "D0"]
      or (site.seismic_design_category in ["D1", "D2"] and out_of_plane.allowed_in_d1_d2(out_of_plane_row))
    correction: >-
      This way of restraining the wall is not allowed in the site's seismic design category. Use a method that the table
      allows there.
    evidence: unconfirmed

  - id: unrestrained-dimension
    clause: Table AS105.4
    title: The wall is no taller than its method and its bales allow
    for: wall
    when: tabulated_method
    require: unrestrained_dimension <= unrestrained_limit
    correction: >-
      The bales stand {found} between restraints, and this wall allows {limit}. Lower the wall, add a restraint, or use
      thicker bales or a stronger method from the table.
    note: AS105.2 item 3 and AS106.2 item 3 call up this limit. Braced panels have height limits of their own.
    evidence: unconfirmed

  - id: higher-than-any-row
    clause: Table AS105.4
    title: The bales stand higher than any known method of restraint allows
    for: wall
    when:
      - unrestrained_dimension > out_of_plane.absolute_limit("reinforced-hard-close-staples")
      - not (stated(out_of_plane_method) and stated(inside_plaster) and stated(outside_plaster))
    review: The plans do not say how this wall is plastered and restrained, and no known row of the table reaches its height.
    shows: unrestrained_dimension
    note: Once the method and the plaster are stated, the wall is checked against its own row.
    evidence: unconfirmed

  - id: out-of-plane-mesh
    clause: Table AS105.4
    title: Reinforced plaster has a mesh that the braced panel table lists for it
    for: wall
    when: reinforced_out_of_plane
    require: >-
      if inside_plaster == "clay-lime" or outside_plaster == "clay-lime" then review("No mesh is known to be listed for clay-lime plaster.")
      else mesh == "welded-wire-14-gage"
      or (mesh == "polypropylene-2x2" and inside_plaster == "clay" and outside_plaster == "clay")
      or (mesh == "woven-wire-17-gage"
      and inside_plaster in ["lime", "cement-lime"] and outside_plaster in ["lime", "cement-lime"])
    within: mesh != "other"
    correction: Reinforce the plaster with a mesh that Table AS106.13(1) lists for it.
    evidence: unconfirmed

  - id: out-of-plane-staples
    clause: Table AS105.4
    title: The mesh is stapled closely enough at its boundaries
    for: wall
    when: reinforced_out_of_plane
    require: staple_spacing <= out_of_plane.staples(out_of_plane_row)
    correction: The staples at the edges of the mesh are {found} apart. Space them {limit} apart.
    evidence: unconfirmed

  - id: out-of-plane-anchors
    clause: Table AS105.4
    title: A wall that needs close staples has stout anchor bolts
    for: wall
    when: tabulated_method and out_of_plane_row == "reinforced-hard-close-staples"
    require:
      - anchor_bolt_diameter >= 5/8 in
      - anchor_bolt_spacing <= 48 in
    evidence: unconfirmed
