# The reviewer's answers for submittal 1. They take the place of what the files state.
format: 1
project:
  name: Bunkhouse
  scope:
  - refit
  partly_listed:
  - door
elements:
  door:
    '1':
      width: 760 mm
  jetty: none
accepted:
  room:
    '0000000000000000000003':
      use: bedroom
model:
  '0000000000000000000005': none
