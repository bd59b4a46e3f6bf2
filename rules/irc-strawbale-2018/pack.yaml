format: 1
pack: irc-strawbale-2018
title: International Residential Code 2018, Appendix S, strawbale construction
source: {document: International Residential Code Appendix S, edition: "2018", standing: adopted}
about: >-
  Straw-bale walls in houses. The appendix binds only where the adopting ordinance names it. Parts of six pages of an
  unofficial copy of the 2018 code were read (online.flipbuilder.com, printing unknown). No table cell and no figure was
  seen, nor AS107 to AS109. What is unconfirmed comes from another edition, from a third party's account, from a 2013
  draft, or from a model's memory: its value, clause number and edition may all be wrong. A building that passes every
  rule here has not been shown to meet the appendix.

applies:
  wall: construction == "straw-bale"
  building: any(construction == "straw-bale" for wall)

letter:
  chapters:
    International Residential Code Appendix S: &sections
      AS101: AS101 (scope)
      AS102: AS102 (definitions)
      AS103: AS103 (bales)
      AS104: AS104 (finishes)
      AS105: AS105 (all bale walls)
      AS106: AS106 (structural walls)
      AS107: AS107 (fire)
      AS108: AS108 (insulation)
      AS109: AS109 (standards)
    International Residential Code Appendix AS: *sections

values:
  wall:
    bearing_wall:
      clause: AS102
      about: The wall is load-bearing as the appendix defines it
      formula: vertical_load > 100 plf
      evidence: unconfirmed
      note: Read in the 2015 text only. The wall's own weight does not count.
    structural_wall:
      clause: AS102
      about: The wall is a shear wall or is load-bearing, and so is not a nonstructural wall
      formula: shear_wall or bearing_wall
      evidence: read
    plastered_both_faces:
      clause: AS106.1
      about: Both faces are plastered
      formula: inside_plaster != "none" and outside_plaster != "none"
      evidence: read

rules:
  - id: wall-system
    clause: AS101.2
    title: The wall system is one that the appendix covers
    for: building
    review: Compare the walls with Figure AS101.2, which was not seen. A variant needs approval.
    evidence: read

  - id: referenced-standards
    clause: AS109
    title: The referenced standards are followed
    for: building
    review: The list of standards was not obtained. Check the specifications against it.
    evidence: unconfirmed

not_encoded:
  - {clause: AS101.1, about: "Approval of other methods under R104.11, and the rest of the code, which still applies"}
  - {clause: AS102, about: "The definitions of clay, flake and mesh. The applicant's use of these words is taken as stated"}
  - {clause: AS104.1, about: What Chapters 3 and 7 ask of finishes}
  - {clause: AS105.2, about: "Bracing lengths of R602.10.3. The seismic table's length is taken as stated, and the wind table is not checked"}
  - {clause: Table AS105.4, about: Any rows and footnotes beyond those recalled}
  - {clause: AS106.3, about: The loads and limits of R301}
  - {clause: Table AS106.12, about: Any footnotes beyond those recalled}
  - {clause: AS106.13, about: "The length, place and height of straw-bale braced panels, which are left to review"}
  - {clause: Appendix S, about: "All figures, errata, and any wording on the parts of pages that were not seen"}
