format: 1

renumber:
  R310: R319
  R312.2: R321.2

amendments:
  - replace: escape-route-width
    title: The path from the yard to the public way is wide enough
    when: [dwelling, escape_route == "path"]
  - replace: story.exempt_shelter
    formula: storm_shelter and shelter_meets_icc_500
