format: 1
pack: irc-strawbale-2021
title: International Residential Code 2021, Appendix AS, strawbale construction
source: {document: International Residential Code Appendix AS, edition: "2021", standing: adopted}
about: >-
  The 2021 edition, written as its known differences from 2018. Only AS106.1 to AS106.6 were read, in a copy at up.codes
  that states no edition. It is not the 2018 text and is taken to be 2021, but it could be a state's amended text. All else
  is carried forward from 2018 and is unconfirmed. That includes the definition of a structural wall, so a failure is
  provisional even under the clauses that were read. The clause numbers follow the published table of contents, which
  gives no values. Do not use this pack for Appendix BJ of 2024, which was not seen.
extends: irc-strawbale-2018
inherited_evidence: unconfirmed
renumber: {AS108: AS108.1}

amendments:
  # Read in the text taken to be this edition
  - replace: [plastered_both_faces, structural_bale_walls, bale_braced_panels]
    evidence: read
  - replace: [structural-plastered, foundation, foundation-design, panel-wind-length, panel-seismic-length]
    evidence: read
  - replace: [wall-dead-load, structural-stacking]
    note: none
    evidence: read
  - replace: structural-stories
    title: A building with structural bale walls has one story, or two if engineered
    require: stories <= (if engineered then 2 else 1)
    correction: The building has {found} stories. With structural bale walls it may have {limit}.
    note: Item 1.
    evidence: read
  - replace: structural-building-height
    also_unless: engineered
    note: Item 2.
    evidence: read

  # Numbered as in the table of contents
  - {replace: [inside-clay, outside-clay], clause: AS104.4.3.3, formerly: AS104.4.3}
  - {replace: clay-in-rain, clause: AS104.4.3.4, formerly: AS104.4.3}
  - {replace: no-cement-over-clay, clause: AS104.4.3.5, formerly: AS104.4.3}
  - {replace: [inside-lime, outside-lime], clause: AS104.4.6.2, formerly: AS104.4.6}
  - {replace: hydraulic-lime, clause: AS104.4.6.3, formerly: AS104.4.6}
  - {replace: cement-lime-mix, clause: AS104.4.8, formerly: AS104.4.7}
  - {replace: [cement-mix, inside-cement, outside-cement, cement-plaster-standard], clause: AS104.4.9, formerly: AS104.4.8}
  - {replace: referenced-standards, clause: AS109.1, formerly: AS109}
  - replace: clay-lime-plaster
    clause: AS104.4.7
    title: Clay-lime plaster meets its own clause
    review: >-
      This edition adds clay-lime plaster, but only the heading of its clause was seen. Check the mix, the thickness and the
      coats against the clause, and whether the tables allow it on a structural wall.
    evidence: read
  - replace: other-straw
    clause: AS103.7
    review: >-
      The 2018 edition lets the building official approve another cereal. This edition has no heading for that. Check
      whether AS103.7 now allows it, or else treat it as an alternative material.

  # Reported or recalled
  - delete: engineered-thick-plaster
  - replace: other-out-of-plane-method
    review: >-
      This edition is recalled as adding rows for walls restrained by wood framing, but no values were obtained.
      Look for the method in Table AS105.4.
  - replace: panel-stories
    within: stories <= 1 or not engineered
    note: AS106.2 allows two engineered stories. Whether this clause follows suit is not known.

obligations:
  - id: tall-structural-design
    clause: AS106.2
    title: An engineered design covers structural bale walls in a building of two stories or of more than 25 ft
    category: design
    for: building
    when:
      - structural_bale_walls
      - stories == 2 or height > 25 ft
    raises: [engineered-design]
    evidence: read

not_encoded:
  - {clause: AS103.8, about: "How bales may be oriented. Only its heading was seen, and the rule of 2018 for bales on end is applied"}
  - {clause: AS104.1.1, about: Finishes on exterior walls. Only its heading was seen}
  - {clause: AS104.4.3.2 and AS104.4.3.6, about: The subsoil and the additives of clay plaster. Only their headings were seen}
  - {clause: AS105.6.9, about: Keeping exterior plaster apart from the foundation. Only its heading was seen}
  - {clause: AS108.2, about: "Flame spread and smoke, under R302.10.1. Only its heading was seen"}
  - {clause: Appendix AS, about: Any differences from 2018 beyond those known}
