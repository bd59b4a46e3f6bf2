# The building of ../../farmhouse.yaml, as CSV schedules. ../farmhouse.xlsx holds it as one workbook.
format: 1
project:
  name: Farmhouse
  permit_date: 2026-06-01
  packs: [irc-2021]
  files:
    - site.csv
    - building.csv
    - stories.csv
    - rooms.csv
    - windows.csv
    - doors.csv
    - stairs.csv
    - guards.csv
    - walls.csv
    - projections.csv
    - members.csv
    - alarms.csv
    - absent.csv
