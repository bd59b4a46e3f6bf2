# The reviewer's answers for submittal 2. They take the place of what the files state.
format: 1
project:
  name: Shore
  address: 1 Example Shore
  applicant: Example Cabins
  permit_number: B-17
  scope:
  - cabin
elements:
  cabin:
    A:
      setback: 8 ft ± 1/2 in
      rail_height: 37 in max
accepted:
  door:
    D1:
      width: 3'-0"
      height: 6'-8"
      exists: 'yes'
    D2:
      width: 2'-4"
      height: 6'-8"
      exists: 'yes'
measured:
- kind: cabin
  element: A
  fact: setback
  value: 8 ft ± 1/2 in
  sheet: A1
  file: plans.pdf
  page: 1
  box:
  - '900.0'
  - '600.0'
  - '1044.0'
  - '600.0'
drawn_tables:
- file: plans.pdf
  page: 1
  box:
  - '290.0'
  - '290.0'
  - '520.0'
  - '350.0'
  kind: door
