format: 1
pack: out-of-plane-2012
title: Straw-bale walls under out-of-plane load (Donahue and King)
source: {document: "Donahue, Out-of-Plane Loads", edition: "2012", standing: research}
about: >-
  A method for engineered straw-bale infill walls, not a code. It was read in a scan, without figures, of Kevin Donahue's
  calculations of 29 February 2012 for sections 2405.11 and 2405.12 of a proposed IBC chapter. They hold three sheets on one
  test panel of 7.5 ft span, and section 4.3 of Bruce King's Design of Straw Bale Buildings (2006). The sources load the
  wall with one pressure. This pack sets the unfactored pressure against allowable stresses and against the stress that
  cracks the plaster, which holds no margin. It sets the factored pressure against the yield strength of the mesh.

applies:
  wall: construction == "straw-bale"

not_encoded:
  - {clause: "2405.11", about: "The proposal's own limits for out-of-plane load. Its text was not seen."}
  - {clause: "4.3.1", about: "Earthquake load across the wall, and the through-ties called for where seismic risk is very high."}
  - {clause: "4.3.3", about: "The book's check before cracking, in which the skins alone bend and are held to an allowable stress. It is stricter than sheet 2."}
  - {clause: "4.3.4", about: "Vertical load on the bales, openings, support from posts at the sides, and the design of girts and plates."}
  - {clause: "4.3.6", about: "The wall tests of 2003, which are listed without results."}
  - {clause: "4.3.7", about: "Wind-borne debris."}
  - {clause: Sheet 2, about: "The spread of the first crack, and the shear stress within the skins before it."}
  - {clause: Sheet 3, about: "Shear between straw and plaster in the cracked section, which the sheet sets against 3 psi without giving a source."}

values:
  wall:
    soil_cement_skins:
      clause: Sheet 1
      about: Both skins are of the plaster that was tested
      formula: inside_plaster == "soil-cement" and outside_plaster == "soil-cement"

    hard_skins:
      clause: Sheet 1
      about: Both skins are of a plaster that is taken to behave like the one tested
      formula: >-
        inside_plaster in ["soil-cement", "lime", "cement-lime", "cement"]
        and outside_plaster in ["soil-cement", "lime", "cement-lime", "cement"]
      evidence: unconfirmed
      note: >-
        The list is this project's. The book offers its steps for any materials, but every limit in both sources is
        worked for soil-cement, treated as a weak concrete.

    hard_skinned_infill:
      clause: "4.3.4"
      document: &king King, Design of Straw Bale Buildings
      edition: "2006"
      about: The wall bears no load and has two hard skins of one thickness
      formula: not load_bearing and (soil_cement_skins or hard_skins) and inside_plaster_thickness == outside_plaster_thickness
      note: Note 2 of this section leaves vertical load out of the model. Both sources work only with two equal skins.

    welded_mesh:
      clause: Sheet 3
      about: The skins are reinforced with welded steel wire
      formula: mesh in ["welded-wire-14-gage", "welded-wire-16-gage"]
      note: Both sources work with 16 gauge wire, which the book calls welded. This project also admits the heavier 14 gauge.

    # Every demand is worked on this strip, so its range is the range of the whole method.
    strip_width:
      clause: Sheet 1
      about: Width of the strip of wall that is analysed
      unit: in
      formula: 12 in
      within: hard_skinned_infill

    skin_thickness:
      clause: Sheet 1
      about: Thickness of each skin
      unit: in
      formula: inside_plaster_thickness

    skin_strength:
      clause: Sheet 2
      about: Compressive strength of the weaker skin
      unit: psi
      formula: min(inside_plaster_strength, outside_plaster_strength)
      stricter: lower

    strip_load:
      clause: Sheet 1
      about: Unfactored load on the strip
      unit: plf
      formula: wind_pressure * strip_width
      stricter: higher

    factored_strip_load:
      clause: Sheet 3
      about: Factored load on the strip
      unit: plf
      formula: factored_wind_pressure * strip_width
      within: factored_wind_pressure >= wind_pressure
      stricter: higher

    strip_steel_area:
      clause: Sheet 3
      about: Area of the vertical wires in one skin of the strip
      unit: in2
      formula: mesh_steel_area * strip_width
      within: welded_mesh
      stricter: lower
      note: Sheet 3 prints 4 x 0.00302 in2 as 4(1.00302).

rules:
  - id: range
    clause: "4.3.4"
    document: *king
    edition: "2006"
    title: The wall is of the kind that the method covers
    for: wall
    unless: hard_skinned_infill
    review: >-
      This pack applies the method only to a wall that bears no load and has two skins of one thickness in soil-cement, lime,
      cement-lime or cement plaster. This wall needs another analysis.
    evidence: unconfirmed
    note: Neither source states a range. The book's model bears no load; the limits on the skins are this project's.
