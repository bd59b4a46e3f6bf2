format: 1

rules:
  - id: garage-floor
    clause: R309.1
    title: A garage floor is noncombustible and drains
    for: parking_floor
    when: use == "garage"
    require:
      - surface == "noncombustible"
      - drains
    correction: Make the garage floor noncombustible, and slope it to a drain or to the vehicle door.
    evidence: read

  - id: carport-floor
    clause: R309.2
    title: A carport floor is noncombustible or asphalt, and drains
    for: parking_floor
    when: use == "carport"
    require:
      - surface != "other"
      - drains
    correction: >-
      Make the carport floor noncombustible, or of asphalt at ground level, and slope it to a drain or to the entrance.
    evidence: read

not_encoded:
  - {clause: R309.1, about: "Garage and carport floors that are not listed"}
  - {clause: R309.4, about: "The listing of garage door openers"}
  - {clause: R309.3, about: "Garage floors in a flood hazard area, unless they are listed as flood enclosures"}
