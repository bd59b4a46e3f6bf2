format: 1
project: {files: [cabins.csv, office-names.yaml]}
site: {lake_wind: 90 mph}
elements:
  cabin:
    A: {start: 0 ft, rafter: (2) 2x6, rafter_span: 12 ft, raised: yes, vents: 2, anchors: 5}
    B: {start: 30 ft, setback: 6 ft, rafter: (1) 2x6, rafter_span: 7 ft, rail_height: 30 in, vents: 2, anchors: 4}
    C: {start: 20 ft, setback: 1 ft, rafter: light, plies: 1, rafter_span: 6 ft, flue_height: 9 ft, vents: 2, anchors: 4}
