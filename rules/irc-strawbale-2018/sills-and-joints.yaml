format: 1

tables:
  dowel_size:
    clause: AS105.5
    title: Dowels from an abutting framed wall
    evidence: unconfirmed
    keys:
      material: {match: exact}
    columns:
      diameter: {unit: in}
    rows:
      - [steel, 0.5]
      - [wood, 0.75]
      - [bamboo, 0.625]

rules:
  - id: sill-plates
    clause: AS105.3
    title: Sill plates are at least 2x4 and flush with each bale face
    for: wall
    require:
      - sill_nominal_thickness >= 2 in
      - sill_nominal_width >= 4 in
      - sills_flush
    correction: Provide sill plates of the size that the clause gives, flush with each face of the bales.
    evidence: read

  - id: sill-wood
    clause: AS105.3
    title: Sill plates resist decay where the code calls for it
    for: wall
    when: sill_needs_decay_protection
    require: sill_wood in ["preservative-treated", "naturally-durable"]
    correction: Use preservative-treated or naturally durable wood for the sill plates.
    evidence: read

  - id: sill-installation
    clause: AS105.3
    title: Sill plates follow the figures and are anchored
    for: wall
    review: Compare the sills with Figure AS105.1(1) or (2), which were not seen, and their anchors with R403.1.6.
    note: The clause also cites a Table AS106.6(1), which is probably a misprint for Table AS106.13(1).
    evidence: read

  - id: sill-flashing
    clause: AS105.3.1
    title: An outside sill plate is flashed
    for: wall
    when: exterior
    require: sill_flashed
    correction: Flash the joint between the outside sill plate and the foundation.
    evidence: read

  - id: framed-wall-joint
    clause: AS105.5
    title: An abutting framed wall is connected to the bale wall
    for: wall
    when: framed_wall_joint != "no-framed-wall"
    require: framed_wall_joint in ["fastened-to-plates", "doweled"]
    correction: >-
      Connect the abutting framed wall to the top and bottom members of the bale wall, or dowel its end stud into the
      bales.
    note: Fastening to the top and bottom members follows the code's rules for wood or cold-formed steel framing.
    evidence: read

  - id: framed-wall-dowels
    clause: AS105.5
    title: Dowels from the abutting stud are stout, deep and in alternate courses
    for: wall
    when: framed_wall_joint == "doweled"
    require:
      - dowel_diameter >= dowel_size(dowel_material)
      - dowel_embedment >= 8 in
      - courses_per_dowel <= 2
    evidence: unconfirmed
