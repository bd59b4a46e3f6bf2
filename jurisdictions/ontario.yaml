format: 1
jurisdiction: ontario
name: Ontario
about: >-
  The structural loads of the Ontario Building Code 2024. That it is O. Reg. 163/24, in force from 1 January 2025, was seen
  only in secondary sources and is not confirmed. The dates of the 1997 code were not obtained, so it is not adopted
  here: name the pack ontario-wind-1997 to check a design of that time.
adopts:
  - pack: ontario-loads-2024
    from: 2025-01-01
    evidence: unconfirmed
    note: The date was seen only in secondary sources, and any transition period for applications is not known.
not_encoded:
  - {clause: Division B, about: "Everything but Part 4's wind, snow and gravity loads, including all of Part 9 (housing)"}
  - {clause: SB-1, about: "The province's climatic data. State the site's values, or use a municipality's jurisdiction"}
