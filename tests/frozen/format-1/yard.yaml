format: 1
project: {name: Yard, permit_date: 2033-01-01, jurisdiction: town.yaml}
site: {gust: 105 mph}
types:
  plain: {cladding: board, wired: no}
elements:
  shed:
    S1:
      type: plain
      height: 8'-6"
      setback: 1.5 m
      area: 450 ft2
      claims: {height_limit: 10 ft}
    S2: {type: plain, cladding: turf, height: 9 ft, setback: 6 ft, area: 80 ft2}
    S3: {type: plain, cladding: sheet, height: 11 ft 6 in, area: 80 ft2}
  vent: none
