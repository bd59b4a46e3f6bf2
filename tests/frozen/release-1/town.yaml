format: 1
jurisdiction: town
name: Town
adopts:
  - pack: fences.yaml
    from: 2031-01-01
    amendments:
      - {replace: heights, by: Ordinance 1, row: {stuff: wire, post: any, greatest: 5 ft}}
      - {add: posts, by: Ordinance 1, row: [15, 250]}
      - {replace: post, by: Ordinance 2, also_unless: stuff == "hedge"}
  - pack: ibc-strawbale-2012
    from: 2031-01-01
    amendments:
      - by: Ordinance 3
        evidence: unconfirmed
        replace:
          - rule buckling
          - rule staple-transfer
          - rule height
          - rule vertical-load
          - rule plaster-thickness
          - rule plaster-strength
