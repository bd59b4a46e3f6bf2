format: 1

tables:
  braced_panel:
    clause: Table AS106.13(1)
    title: Types of braced wall panel, as in the 2013 draft
    evidence: unconfirmed
    keys:
      panel: {match: exact}
    columns:
      plaster: {type: text}
      thickness: {unit: in}
      sill_thickness: {unit: in}
      sill_width: {unit: in}
      bolts: {unit: in}
      mesh: {type: text}
      staples: {unit: in}
    rows:
      - [A1, clay, 1.5, 2, 4, 32, none, n/a]
      - [A2, clay, 1.5, 2, 4, 32, polypropylene-2x2, 2]
      - [A3, clay, 1.5, 2, 4, 32, welded-wire-14-gage, 4]
      - [B, soil-cement, 1, 4, 4, 24, welded-wire-14-gage, 2]
      - [C1, lime, 0.875, 2, 4, 32, woven-wire-17-gage, 3]
      - [C2, lime, 0.875, 4, 4, 24, welded-wire-14-gage, 2]
      - [D1, cement-lime, 0.875, 4, 4, 32, woven-wire-17-gage, 2]
      - [D2, cement-lime, 0.875, 4, 4, 24, welded-wire-14-gage, 2]
      - [E1, cement, 0.875, 4, 4, 32, welded-wire-14-gage, 2]
      - [E2, cement, 1.5, 4, 4, 24, welded-wire-14-gage, 2]

rules:
  - id: panel-stories
    clause: AS106.13
    title: Straw-bale braced panels are for one-story buildings
    for: building
    when: bale_braced_panels
    require: stories <= 1
    correction: Straw-bale panels may brace only a one-story building. Brace this one by another method.
    evidence: unconfirmed

  - id: panel-plaster
    clause: Table AS106.13(1)
    title: A braced panel has the plaster of its type
    for: wall
    when: shear_wall
    require: >-
      if inside_plaster == "clay-lime" or outside_plaster == "clay-lime" then review("No type is known to have clay-lime plaster.")
      else inside_plaster == braced_panel.plaster(braced_panel_type)
      and outside_plaster == braced_panel.plaster(braced_panel_type)
      and inside_plaster_thickness >= braced_panel.thickness(braced_panel_type)
      and outside_plaster_thickness >= braced_panel.thickness(braced_panel_type)
    correction: >-
      The plaster does not match the type of braced panel. Give both faces the kind and the thickness that the table lists
      for that type, or choose another type.
    note: AS106.6 calls up this table.
    evidence: unconfirmed

  - id: panel-mesh
    clause: Table AS106.13(1)
    title: A braced panel has the mesh and staples of its type
    for: wall
    when: shear_wall and braced_panel.mesh(braced_panel_type) != "none"
    require:
      - mesh == braced_panel.mesh(braced_panel_type)
      - staple_spacing <= braced_panel.staples(braced_panel_type)
    correction: >-
      The mesh or its staples do not match the type of braced panel. Use the mesh and the staple spacing that the table
      lists for that type.
    evidence: unconfirmed

  - id: panel-bale-thickness
    clause: AS106.13.1
    title: The bales of a braced panel are thick enough
    for: wall
    when: shear_wall
    require: bale_thickness >= 15 in
    correction: The bales of this braced panel are {found} thick. Use bales {limit} thick.
    evidence: unconfirmed

  - id: panel-sills
    clause: AS106.13.2
    title: A braced panel has the sills of its type
    for: wall
    when: shear_wall
    require:
      - sill_nominal_thickness >= braced_panel.sill_thickness(braced_panel_type)
      - sill_nominal_width >= braced_panel.sill_width(braced_panel_type)
    evidence: unconfirmed

  - id: panel-anchors
    clause: AS106.13.3
    title: The anchor bolts of a braced panel are close, stout and deep, with plate washers
    for: wall
    when: shear_wall
    unless: bale_support == "framed-floor"
    require:
      - anchor_bolt_spacing <= braced_panel.bolts(braced_panel_type)
      - anchor_bolt_diameter >= 5/8 in
      - anchor_bolt_embedment >= 7 in
      - anchor_washer_size >= 3 in
      - anchor_washer_thickness >= 3/16 in
    evidence: unconfirmed

  - id: panel-on-framed-floor
    clause: AS106.13.3
    title: A braced panel on a framed floor is fixed to an engineered design
    for: wall
    when: shear_wall and bale_support == "framed-floor"
    require: floor_anchorage_engineered
    correction: This braced panel stands on a framed floor. Submit an engineered design for its fixing.
    evidence: unconfirmed

  - id: panel-wind-length
    clause: Table AS106.13(2)
    title: Braced panels are long and low enough for the wind
    for: wall
    when: shear_wall
    review: This table was not obtained. Check the panel's length and height against it, and its place against R602.10.
    note: AS106.2 items 3 and 4 take the lowest height and the greatest length of the tables that apply.
    evidence: read

  - id: panel-seismic-length
    clause: Table AS106.13(3)
    title: Braced panels are long and low enough for earthquakes
    for: wall
    when: shear_wall
    review: This table was not obtained. Check whether it applies, and the panel's length and height against it.
    note: AS106.2 items 3 and 4 take the lowest height and the greatest length of the tables that apply.
    evidence: read
