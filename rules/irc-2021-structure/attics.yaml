format: 1

tables:
  condensation_control:
    clause: Table R806.5
    title: Rigid or air-impermeable insulation in an unvented roof
    evidence: read
    keys:
      climate_zone: {like: site.climate_zone}
    columns:
      r_value: {unit: R, limit: minimum}
    note: Tile roofs in zones 2B and 3B need none. This insulation counts toward that of the energy code, and does not replace it.
    grid: |
      climate_zone | r_value
      1, 2, 3      | 5
      marine-4     | 10
      4            | 15
      5            | 20
      6            | 25
      7            | 30
      8            | 35

values:
  attic:
    balanced_vents:
      clause: R806.2
      about: The smaller vent area is allowed
      note: The shares are of the required area, so vents beyond it, high or low, do not count against the design.
      formula: >-
        upper_vent_area >= 0.4 * area / 300 and vent_area - upper_vent_area >= 0.5 * area / 300
        and (site.energy_zone not in ["6", "7", "8"] or ceiling_vapor_retarder in ["class-I", "class-II"])
    warm_climate:
      clause: R806.5
      about: The site is in climate zone 1, 2 or 3
      formula: site.energy_zone in ["1", "2", "3"]
    needs_access:
      clause: R807.1
      about: The attic must have an access opening
      formula: combustible and tall_area >= 30 ft2

rules:
  - id: attic-vent-area
    clause: R806.2
    title: An attic has enough vent area
    for: attic
    when: vented
    require: vent_area >= area / (if balanced_vents then 300 else 150)
    correction: >-
      The net free vent area is {found}. Increase it to {limit}. Less may do if the vents are split between the ridge and the
      eaves as the clause's exception requires.
    evidence: read

  - id: attic-eave-airspace
    clause: R806.3
    title: Air can pass between the insulation and the roof sheathing
    for: attic
    when: vented
    require: eave_airspace >= 1 in
    evidence: read

  - id: unvented-attic-envelope
    clause: R806.5
    title: An unvented attic is inside the thermal envelope, with no Class I vapor retarder on its ceiling
    for: attic
    unless: vented
    require:
      - in_thermal_envelope
      - ceiling_vapor_retarder != "class-I"
    correction: The attic has no vents. Vent it, or bring it inside the thermal envelope with no Class I vapor retarder on the ceiling.
    evidence: read

  - id: unvented-attic-vapor
    clause: R806.5
    title: In cold climates, air-impermeable insulation in an unvented attic retards vapor
    for: attic
    when:
      - site.energy_zone in ["5", "6", "7", "8"]
      - insulation in ["air-impermeable", "mixed"]
    unless: vented
    require: insulation_retards_vapor
    correction: The insulation lets vapor reach the sheathing. Use a Class II vapor retarder, or coat its underside with one.
    evidence: read

  - id: unvented-attic-condensation
    clause: R806.5
    title: An unvented roof has enough rigid or air-impermeable insulation to keep its sheathing dry
    for: attic
    when: insulation != "air-impermeable"
    unless: vented
    require: >-
      if warm_climate and (insulation == "air-permeable" or condensation_insulation <
      condensation_control(site.energy_zone))
      then review("In this climate the roof may use a vapor diffusion port (item 5.2), and a tile roof in zone 2B or 3B needs no rigid layer. Check the details.")
      else insulation != "air-permeable" and condensation_insulation >= condensation_control(site.energy_zone)
    correction: Too little rigid or air-impermeable insulation protects the sheathing. Add what Table R806.5 requires.
    note: A calculation that keeps the sheathing above 45 °F may be accepted in place of the table (item 5.1.4).
    evidence: read

  - id: attic-access
    clause: R807.1
    title: An attic with room to enter has an access opening
    for: attic
    when: needs_access
    require: access != "none"
    correction: The attic has no access opening. Add one in a hallway or another place that is easy to reach.
    evidence: read

  - id: attic-access-size
    clause: R807.1
    title: The attic access is large enough
    for: attic
    when:
      - needs_access
      - access != "none"
    require:
      - access_width >= 22 in
      - access_length >= (if access == "ceiling" and access_width >= 30 in then 22 in else 30 in)
    evidence: read

  - id: attic-access-headroom
    clause: R807.1
    title: There is headroom above an attic access in a ceiling
    for: attic
    when:
      - needs_access
      - access == "ceiling"
    require: access_headroom >= 30 in
    evidence: read

obligations:
  - id: attic-vent-workmanship
    clause: R806.1
    title: Attic vents open to the outside, are screened, keep out rain and snow, and are not blocked by insulation
    category: inspection
    for: attic
    when: vented
    evidence: read

checklist:
  topics:
    roof:
      lines:
        attic:
          for: attic
          asks: [area, vent_area, access_width, access_length]
          says: ["Vents for the area of the attic, or an unvented roof built to the code", "an access opening {attic-access-size.access_width} wide", "headroom above it {attic-access-headroom}"]
