# The reviewer's answers for submittal 1. They take the place of what the files state.
format: 1
elements:
  hut:
    A:
      setback: 6 ft
reread:
- kind: hut
  element: A
  fact: setback
  value: 6 ft
  in_place_of: 4 ft
typed_on:
  'hut A, setback: 6 ft':
  - A1
