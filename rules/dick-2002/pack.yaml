format: 1
pack: dick-2002
title: Load-bearing straw-bale walls with tied stucco skins (Dick, 2002)
source:
  document: Dick, Report to the Ontario Building Code Commission
  edition: "2002"
  standing: research
about: >-
  The method by which one load-bearing straw-bale house in Ontario was designed, read in the report's text without its
  figures. Stucco skins tied through precompressed bales carry the vertical load, and bend as one section under wind.
  Clause numbers are the report's sections. Where its print and its arithmetic differ, the pack follows the arithmetic.
  Wind pressures are typed or come from a wind pack. The pack describes each skin as a strut, for csa-a23.3-94 to check.
  Where the two faces differ, both are taken to be as thin and as weak as the lesser.

applies:
  wall: construction == "straw-bale" and load_bearing

values:
  wall:
    tied_stucco_skins:
      clause: "3.1"
      about: Both faces are Portland-cement stucco on wire mesh, as the method assumes
      formula: >-
        inside_plaster in ["cement", "cement-lime"] and outside_plaster in ["cement", "cement-lime"]
        and mesh in ["welded-wire-16-gage", "welded-wire-14-gage"]
      note: >-
        The report specifies galvanized 16 gauge wire in a 2 in grid. That it is welded, and that the heavier 14 gauge
        will also do, are this project's reading.
      evidence: read
    stucco_thickness:
      clause: "3.1"
      about: Thickness of the thinner skin
      unit: in
      formula: min(inside_plaster_thickness, outside_plaster_thickness)
      within: tied_stucco_skins
      stricter: lower
      evidence: read
    stucco_strength:
      clause: "3.1"
      about: Compressive design strength of the skins
      unit: psi
      formula: 300 psi
      within: tied_stucco_skins and min(inside_plaster_strength, outside_plaster_strength) >= 750 psi
      note: The report designs a mortar of 750 psi for 300 psi. It gives no ground for using more, and no value for a weaker mortar.
      stricter: lower
      evidence: read

not_encoded:
  - {clause: "3.1", about: Slenderness of the skins is checked only when csa-a23.3-94 is also in force}
  - {clause: "3.0", about: "Racking, which the report names but does not calculate"}
  - {clause: "3.2.1", about: "Shear deformation of the bales, and the stress with the straw counted in the section"}
  - {clause: "2.1", about: "The sill, its anchors and the ladder on top of the wall, which are described but not calculated"}
  - {clause: "1.0", about: "Moisture and air control, and all else outside the report, such as openings, uplift and earthquake"}
