format: 1
pack: irc-strawbale-2015
title: International Residential Code 2015, Appendix S, strawbale construction
source: {document: International Residential Code Appendix S, edition: "2015", standing: adopted}
about: >-
  The 2015 edition, written as its known differences from 2018. AS101 and the definitions up to "Pin" were read as
  Michigan carries them, and AS105.1 to the headings of Table AS105.4 in a copy that states no edition and is taken to be
  2015 (both at up.codes). All else is carried back from 2018 or recalled by a model, and is unconfirmed. The out-of-plane
  table takes nominal wind speeds, not ultimate ones.
extends: irc-strawbale-2018
inherited_evidence: unconfirmed

amendments:
  # Read in this edition
  - replace: [structural_wall, nonstructural_bale_walls]
    evidence: read
  - replace: bearing_wall
    note: The wall's own weight does not count.
    evidence: read
  - replace: nonstructural-stories
    note: Item 1.
    evidence: read
  - replace: nonstructural-building-height
    note: Item 2.
    evidence: read
  - replace: seismic-bracing-increase
    note: Item 4. Table R602.10.3(3) applies in Category C too. The wind table is not increased.
    evidence: read
  - replace: [sill-plates, sill-wood, two-story-design]
    evidence: read
  - replace: sill-installation
    title: Sill plates are anchored
    review: Check the anchors of the sills against R403.1.6.
    evidence: read
  - replace: table_wind_speed
    clause: Table AS105.4
    formula: nominal_wind_speed
    evidence: read
  - delete: [wall-system, on-end-bales, sill-flashing]

  # Recalled
  - {replace: out_of_plane, row: {method: finish-only, wind: 100 mph}}
  - {replace: out_of_plane, row: {method: pins-low-load, wind: 100 mph}}
  - {replace: out_of_plane, row: {method: pins, wind: 110 mph}}
  - {replace: out_of_plane, row: {method: reinforced-clay, wind: 110 mph}}
  - {replace: out_of_plane, row: {method: reinforced-hard, wind: 110 mph}}
  - {replace: out_of_plane, row: {method: reinforced-hard-close-staples, wind: 120 mph}}
  - replace: out-of-plane-wind
    unless: none
  - delete: [out-of-plane-wind-in-doubt, wind_limit_in_doubt]
  - {replace: r_per_inch, row: {orientation: flat, r_value: 1.3}}
  - {replace: r_per_inch, row: {orientation: on-edge, r_value: 2.0}}
  - replace: [structural-stories, structural-building-height, wall-dead-load, foundation, structural-stacking]
    note: Cited by its later number. This edition is recalled as numbering AS106.2 to AS106.5 differently.
  - delete:
      - roof-bearing-box
      - engineered-roof-bearing
      - roof-bearing-width
      - roof-bearing-straps
      - roof-bearing-blocking
      - roof-framing-fastening
      - headers
      - post-and-beam

rules:
  - id: on-end-undefined
    clause: AS102
    title: Bales stood on end
    for: wall
    when: bale_orientation == "on-end"
    review: This edition does not define on-end bales. The building official decides whether they may be used.
    evidence: read

  - id: roof-bearing
    clause: AS106.12
    title: The top of a load-bearing wall
    for: wall
    when: bearing_wall
    review: This edition is recalled as having no clause on roof-bearing assemblies. Check the assembly and its headers.
    evidence: unconfirmed

not_encoded:
  - {clause: AS106, about: "This edition's own numbers for AS106.2 to AS106.5, and any differences from 2018 beyond those known"}
