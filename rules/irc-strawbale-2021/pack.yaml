format: 1
pack: irc-strawbale-2021
title: International Residential Code 2021, Appendix AS, strawbale construction
source: {document: International Residential Code Appendix AS, edition: "2021", standing: adopted}
about: >-
  The 2021 edition, written as its known differences from 2018. Only AS106.1 to AS106.6 were read, in a copy at up.codes
  that states no edition. It is not the 2018 text and is taken to be 2021, but it could be a state's amended text. All else
  is carried forward from 2018 and is unconfirmed. That includes the definition of a structural wall, so a failure is
  provisional even under the clauses that were read. Do not use this pack for Appendix BJ of 2024, which was not seen.
extends: irc-strawbale-2018
inherited_evidence: unconfirmed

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
    note: Item 1.
    evidence: read
  - replace: structural-building-height
    also_unless: engineered
    note: Item 2.
    evidence: read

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
  - {clause: Appendix AS, about: Any differences from 2018 beyond those known}
