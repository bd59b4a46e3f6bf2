format: 1

tables:
  slenderness:
    clause: "2405.12"
    title: Greatest H²/T, with the height and the bale thickness in feet
    evidence: read
    keys:
      plaster: {match: exact}
    columns:
      greatest: {unit: ft}
    rows:
      - [clay, 65]
      - [soil-cement, 80]
      - [lime, 80]
      - [cement-lime, 80]
      - [cement, 80]

values:
  wall:
    height_limit:
      clause: "2405.12"
      about: Greatest height for the bale thickness and the plaster
      unit: ft
      formula: sqrt(min(slenderness(inside_plaster), slenderness(outside_plaster)) * bale_thickness)
      stricter: lower
      evidence: read

rules:
  - id: height
    clause: "2405.12"
    title: A plastered wall is no taller than its bale thickness allows
    for: wall
    require: height <= height_limit
    note: The calculations give no limit for gypsum plaster or a bare face, so such a wall goes to review.
    evidence: read
