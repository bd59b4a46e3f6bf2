format: 1

rules:
  - id: slab-thickness
    clause: 9.16.4.3
    title: A concrete floor slab is thick enough
    for: slab
    when: use != "flatwork"
    require: thickness >= 75 mm
    note: A slab that carries the building needs a design under Part 4 (9.16.1.2).
    evidence: read

  - id: slab-concrete
    clause: 9.3.1.6
    title: The concrete of a slab is strong enough
    for: slab
    require: concrete_strength >= (if use in ["garage", "carport", "porch", "flatwork"] then 32 MPa else 20 MPa)
    evidence: read

  - id: slab-granular-fill
    clause: 9.16.2.1
    title: A floor on the ground lies on coarse, clean granular fill
    for: slab
    when:
      - use in ["interior", "unheated-storage"]
      - building.house
    require: base_thickness >= 100 mm
    note: A floor on such fill needs no dampproofing (9.13.2.1.(3)).
    evidence: read

  - id: column-design
    clause: 9.17.1.1
    title: A column that carries more than Section 9.17 covers is designed
    for: column
    when: floors_carried > 2 or ((stated(supported_length) or not building.floor_spans_known) and supported_length > 5 m)
    review: Section 9.17 covers at most two floors, with a supported length of 5 m. Check the column against a design under Part 4.
    evidence: read

  - id: other-column
    clause: 9.17.1.1
    title: A concrete, adjustable or other column is checked by a person
    for: column
    when: material == "other" or (material == "wood" and size == "other")
    review: Check the column against 9.17.3.4 (adjustable steel), 9.17.4 (round or built-up wood), 9.17.6 (concrete) or a design.
    evidence: read

  - id: steel-column
    clause: 9.17.3.1
    title: A steel pipe column is large and thick enough
    for: column
    when: material == "steel-pipe"
    require:
      - width >= 73 mm
      - (not stated(wall_thickness) and stated(schedule_40) and schedule_40) or wall_thickness >= 4.76 mm
    note: Schedule 40 pipe of this size is thick enough. Sentence (2) allows another size that is shown to carry the load.
    evidence: read

  - id: wood-column
    clause: 9.17.4.1
    title: A wood column is large enough
    for: column
    when: [material == "wood", size != "other"]
    require: size in ["6x6", "6x8", "8x8"] or (in_garage and size in ["4x4", "4x6", "4x8"])
    note: It must also be as wide as the beam. Calculations may justify less, and 9.35.4.2 allows 89 x 89 mm in a garage or carport.
    evidence: read

  - id: masonry-column
    clause: 9.17.5.2
    title: A masonry column is large enough
    for: column
    when: material in ["hollow-masonry", "filled-masonry"]
    require: width >= (if length >= 380 mm then 240 mm else 290 mm)
    correction: The masonry column is {found} wide. Widen it to {limit}.
    evidence: read

  - id: crawl-space-access
    clause: 9.18.2.1
    title: A crawl space has an access opening that is large enough
    for: crawl_space
    require: [access != "none", access_width >= 500 mm, access_length >= 700 mm]
    evidence: read

  - id: crawl-space-vents
    clause: 9.18.3.1
    title: An unheated crawl space is ventilated
    for: crawl_space
    unless: heated or ventilation == "exhaust-fan"
    require: [ventilation == "vented", vent_area >= area * 0.1 / 50, cross_ventilated]
    evidence: read

  - id: crawl-space-cover
    clause: 9.18.6
    title: The ground in a crawl space is covered
    for: crawl_space
    require: ground_cover
    correction: Cover the ground in the crawl space with polyethylene, or with another cover that the clause lists.
    note: Polyethylene is at least 0.10 mm thick, or 0.15 mm and sealed if the space is heated.
    evidence: read

not_encoded:
  - {clause: 9.17.3.2 and 9.17.4.1.(1), about: "The end plates of a steel column, and that a wood column is as wide as its beam"}
