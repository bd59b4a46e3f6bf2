# Written from the department's worksheet, and written again at each save. Keep ordinances in another file.
format: 1
jurisdiction: lake-town
name: Lake Town
parent: lake-town
letterhead:
- Lake Town
- Building office
adopts:
- pack: cabins
  amendments:
  - replace: table sills
    row:
      length: '> 12 to 20'
      width: '7'
    corrected_by: Plans examiner, 2026-12-20, against First printing
  - replace: rule rail
    require: rail_height >= 38 in
    corrected_by: Plans examiner, 2026-12-20, against First printing
  - not_encoded: rule vents
    about: It goes by floor area
    corrected_by: Plans examiner, 2026-12-20, against First printing
  - add: anchor_count
    clause: Table 8.1
    title: Anchors
    evidence: read
    keys:
      wind:
        unit: mph
        match: next-up
      length:
        unit: ft
        match: interpolate
    columns:
      anchors:
        type: number
        limit: minimum
    grid: |
      | length | 10 | 20 |
      | wind |
      | 100 | 2 | 4 |
      | 130 | 4 | 8 |
    corrected_by: Plans examiner, 2026-12-20, against First printing
  - add: anchors
    clause: Table 8.1
    title: A cabin is anchored
    for: cabin
    require: anchors >= anchor_count(site.lake_wind, length)
    evidence: read
    corrected_by: Plans examiner, 2026-12-20, against First printing
