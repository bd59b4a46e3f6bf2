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
  - replace: escape-device-height
    unless: >-
      installation == "replacement"
      and review("R319.5.1 allows this on a replacement window if the device is as low as the existing opening allows. Check that it is.")
