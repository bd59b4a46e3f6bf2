format: 1

amendments:
  - replace: [two-family-rating, two_family_rating]
    clause: R302.3.2

  - replace: two-family-continuity
    clause: R302.3.3
    require:
      - full_length
      - form == "floor" or extends_to != "other"
    correction: >-
      Carry the separation tight to the outside walls, and a wall to the foundation, a rated floor, the roof sheathing
      or a protected ceiling.

  - replace: two-family-support
    clause: R302.3.4
    title: What carries a separation is rated as well
    when:
      - not building.townhouse
      - form == "floor" or not on_foundation

rules:
  - id: townhouse-wall-openings
    clause: R302.2.2
    title: A common wall has no openings
    for: dwelling_separation
    when:
      - building.townhouse
      - form == "common-wall"
    require: not has_openings
    correction: Remove the openings from the common wall.
    evidence: read

  - id: stacked-units
    clause: R302.3.5
    title: Stacked units without sprinklers are sealed against smoke and share their alarms
    for: dwelling_separation
    when:
      - not building.townhouse
      - form == "floor"
    unless: building.sprinklered
    require: [limits_smoke, alarms_linked]
    correction: >-
      Build the separation to limit the passage of smoke, and give each unit a device that sounds with the other's smoke
      alarms.
    evidence: read

not_encoded:
  - {clause: R302.3.6, about: "The separation of a room that two dwelling units share"}
