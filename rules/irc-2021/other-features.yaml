format: 1

obligations:
  - id: address-numbers
    clause: R319.1
    title: The address can be read from the street, in contrasting characters at least 4 in high with a 1/2 in stroke
    category: inspection
    when:
      - dwelling
      - work == "new"
    evidence: read

not_encoded:
  - {clause: R320, about: "Accessibility itself, which the International Building Code governs"}
  - {clause: R321, about: "Elevators and platform lifts"}
  - {clause: R323, about: "The construction of storm shelters, which follows ICC 500"}
  - {clause: R327, about: "Pools, spas and hot tubs, which have their own code"}
