format: 1

tables:
  rafter_spans:
    clause: Table 4.1
    title: Spans of rafters
    evidence: read
    keys:
      plies: {type: integer}
      rafter: {like: cabin.rafter}
      wind: {unit: mph, match: next-up}
    columns:
      span: {unit: ft, limit: maximum, rises_with: [plies, rafter], falls_with: [wind]}
    notes: {a: The rafter is strapped down.}
    grid: |
      wind           | <= 100 | 130
      plies + rafter |        |
      (1) 2x4        | 7-0    | NP
      (1) 2x6        | 10-0   | 8-0?
      (2) 2x6        | 13-0   | 11-6^a
  sills:
    clause: Table 4.2
    title: Widths of sills
    evidence: unconfirmed
    keys: {length: {unit: ft, match: band}}
    columns: {width: {unit: in, limit: minimum}}
    grid: tables/sills.csv

worksheet:
  tables:
    anchor_count:
      clause: Table 8.1
      title: Anchors
      about: Type the lengths across the top, then one row for each wind speed.
      keys: {wind: {unit: mph, match: next-up}, length: {unit: ft, match: next-up}}
      columns: {anchors: {type: number, limit: minimum}}
      may_interpolate: length
      then:
        - add: anchors
          clause: Table 8.1
          title: A cabin is anchored
          for: cabin
          require: anchors >= anchor_count(site.lake_wind, length)
          evidence: read
