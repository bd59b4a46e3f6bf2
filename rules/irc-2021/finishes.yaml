format: 1

rules:
  - id: finish-flame-spread
    clause: R302.9.1
    title: A wall or ceiling finish spreads flame slowly enough
    for: interior_finish
    unless:
      - passed_room_test
      - material in ["trim", "thin-covering"]
    require: flame_spread <= 200
    evidence: read

  - id: finish-smoke
    clause: R302.9.2
    title: A wall or ceiling finish gives off little enough smoke
    for: interior_finish
    unless:
      - passed_room_test
      - material == "trim"
    require: smoke_developed <= 450
    note: Trim is not taken to be a wall or ceiling finish.
    evidence: read

  - id: finish-plastic
    clause: R302.9.5
    title: A finish of polyethylene or polypropylene has passed the room test
    for: interior_finish
    when: material == "polyethylene-or-polypropylene"
    require: passed_room_test
    correction: Show that the finish has passed NFPA 286, or use another.
    evidence: read

  - id: insulation-flame-spread
    clause: R302.10.1
    title: Insulation spreads flame slowly enough
    for: insulation_material
    unless: loose_cellulose
    require: flame_spread <= 25
    evidence: read

  - id: insulation-smoke
    clause: R302.10.1
    title: Insulation gives off little enough smoke
    for: insulation_material
    require: smoke_developed <= 450
    evidence: read

  - id: insulation-facing
    clause: R302.10.1
    title: An unrated facing is not left exposed
    for: insulation_material
    require: facing != "exposed-unrated"
    correction: The facing of the insulation is exposed. Put it tight behind the finish, or use a rated facing.
    evidence: read

  - id: insulation-radiant-flux
    clause: R302.10.4
    title: Insulation on an attic floor resists radiant heat
    for: insulation_material
    when: on_attic_floor
    require: critical_radiant_flux >= 0.12
    evidence: read

  - id: insulation-heat-clearance
    clause: R302.14
    title: Combustible insulation is kept from recessed lights and fans
    for: insulation_material
    when: combustible
    unless: devices_listed_for_contact
    require: heat_source_clearance >= 3 in
    evidence: read

not_encoded:
  - {clause: R302.9 to R302.10, about: "Finishes and insulation that are not listed, and the tests and labels behind their figures"}
