# The building of ../../cottage.yaml, as CSV schedules. ../cottage.xlsx holds it as one workbook.
format: 1
project:
  name: Straw-bale cottage
  packs: [ibc-strawbale-2012]
  files:
    - building.csv
    - walls.csv
    - openings.csv
