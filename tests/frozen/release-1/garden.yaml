format: 1
project: {name: Garden, jurisdiction: town.yaml, permit_date: 2033-01-01}
elements:
  fence:
    F1: {height: 7' 6", post: 3 1/2 in, run: 40 m, stuff: timber}
    F2: {height: 1800 mm, post: 100 mm, run: 12 ft, stuff: wire}
    F3: {height: 5 ft, post: 2 in, run: 3 m, stuff: hedge}
