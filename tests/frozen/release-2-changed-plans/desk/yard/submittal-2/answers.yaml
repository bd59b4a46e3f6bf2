# The reviewer's answers for submittal 2. They take the place of what the files state.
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
earlier_rounds:
  submittal: 2
  look_again:
  - 'hut A, setback: 6 ft'
