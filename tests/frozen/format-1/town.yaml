format: 1
jurisdiction: town
name: Town
letterhead: [Town Building Office]
adopts:
  - pack: sheds.yaml
    from: 2031-01-01
    amendments:
      - {replace: setback, by: Ordinance 1, from: 2032-07-01, require: setback >= 6 ft}
      - {replace: heights, by: Ordinance 1, from: 2032-07-01, row: {cladding: sheet, greatest: 11 ft}}
site:
  gust: {value: 110 mph, by: Ordinance 2}
