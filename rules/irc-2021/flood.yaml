format: 1

values:
  site:
    coastal_flood:
      clause: R322.3
      about: The site is in a coastal high-hazard area or a Coastal A Zone
      formula: flood_zone in ["V", "coastal-A"]
      evidence: read
    required_flood_elevation:
      clause: R322.2.1
      about: Elevation to which the building must be raised
      unit: ft
      formula: max(base_flood_elevation + 1 ft, design_flood_elevation)
      stricter: higher
      evidence: read
    required_flood_height:
      clause: R322.2.1
      about: Height above grade to which a building in an AO zone must be raised
      unit: ft
      formula: if flood_depth_number > 0 ft then flood_depth_number + 1 ft else 3 ft
      stricter: higher
      evidence: read
  building:
    flood_prone:
      clause: R322.1
      about: It is a new or substantially improved building in a flood hazard area
      formula: site.flood_hazard_area and (work == "new" or substantial_improvement)
      evidence: read
    flood_rules_apply:
      clause: R322.1
      about: The section's own flood rules apply, and not ASCE 24 in their place
      formula: flood_prone and not flood_design_to_asce_24
      evidence: read
    must_be_raised:
      clause: R322.2.1
      about: The lowest floor must be above the flood
      formula: flood_rules_apply and (accessory_use != "detached-garage" or count(flood_enclosure) == 0)
      note: A garage that is not raised is checked as an enclosure.
      evidence: read
  flood_enclosure:
    regulated:
      clause: R322.2.2
      about: The rules for an enclosure below the flood level apply to it
      formula: building.flood_rules_apply
      evidence: read
    needs_openings:
      clause: R322.2.2
      about: The enclosure must have flood openings
      formula: regulated and (not site.coastal_flood or walls == "breakaway")
      note: R322.3.5 calls for them in breakaway walls.
      evidence: read

rules:
  - id: floodway
    clause: R322.1
    title: A building in a floodway is designed to ASCE 24
    for: building
    when: [flood_prone, site.floodway]
    require: flood_design_to_asce_24
    correction: The building is in a floodway. Design it to ASCE 24.
    evidence: read

  - id: flood-standard
    clause: R322.1.1
    title: A flood design to ASCE 24 is checked against that standard
    for: building
    when: [flood_prone, flood_design_to_asce_24]
    review: Check the design against ASCE 24.
    evidence: read

  - id: flood-addition
    clause: R322.1
    title: An addition in a flood hazard area that is not a substantial improvement
    for: building
    when:
      - site.flood_hazard_area
      - work == "addition"
      - not substantial_improvement
    review: Decide which flood provisions apply to the new construction.
    evidence: read

  - id: flood-lowest-floor
    clause: R322.2.1
    title: The lowest floor is above the flood
    for: building
    when:
      - must_be_raised
      - site.flood_zone == "A"
    require: lowest_floor_elevation >= site.required_flood_elevation
    evidence: read

  - id: flood-shallow-floor
    clause: R322.2.1
    title: In an area of shallow flooding, the lowest floor is high enough above grade
    for: building
    when:
      - must_be_raised
      - site.flood_zone == "AO"
    require: lowest_floor_above_grade >= site.required_flood_height
    evidence: read

  - id: flood-equipment
    clause: R322.1.6
    title: Equipment and ducts are above the flood
    for: building
    when:
      - flood_rules_apply
      - site.flood_zone != "AO"
    unless: equipment_floodproofed
    require: equipment_elevation >= site.required_flood_elevation
    evidence: read

  - id: flood-shallow-equipment
    clause: R322.1.6
    title: In an area of shallow flooding, equipment and ducts are high enough above grade
    for: building
    when:
      - flood_rules_apply
      - site.flood_zone == "AO"
    unless: equipment_floodproofed
    require: equipment_above_grade >= site.required_flood_height
    evidence: read

  - id: flood-materials
    clause: R322.1.8
    title: What is below the flood resists flood damage
    for: building
    when: flood_rules_apply
    require: flood_resistant_materials
    correction: Use flood damage-resistant materials for the floors, walls and coverings below the required elevation.
    evidence: read

  - id: flood-enclosures-shown
    clause: R322.2.2
    title: The documents show each enclosure below the flood level, or say that there is none
    for: building
    own_check: true
    when: flood_rules_apply
    require: listed(flood_enclosure)
    evidence: read

  - id: flood-enclosure-use
    clause: R322.2.2
    title: An enclosure below the flood is only for parking, access or storage, and is not a basement
    for: flood_enclosure
    when: regulated
    require:
      - use != "other"
      - at_grade
    correction: >-
      Use the enclosure only for parking, access or storage, with its floor at or above grade on one side, or raise it.
    note: >-
      R322.2.1 bars a low floor that is below grade on all sides. R322.3.2 and R322.3.6 say the same for coastal areas.
    evidence: read

  - id: flood-opening-area
    clause: R322.2.2
    title: Flood openings are large enough for the area enclosed
    for: flood_enclosure
    when: needs_openings
    unless: engineered_openings
    require: opening_area >= area * 1 in2 / 1 ft2
    evidence: read

  - id: flood-opening-size
    clause: R322.2.2
    title: Each flood opening is wide and high enough
    for: flood_enclosure
    when: needs_openings
    require: opening_size >= 3 in
    evidence: read

  - id: flood-opening-places
    clause: R322.2.2.1
    title: Flood openings are on two sides and near the ground
    for: flood_enclosure
    when: needs_openings
    require: [sides_with_openings >= 2, opening_height <= 1 ft]
    evidence: read

  - id: coastal-location
    clause: R322.3.1
    title: A coastal building is landward of high tide
    for: building
    when: [flood_rules_apply, site.coastal_flood]
    require: landward_of_high_tide
    correction: Move the building landward of the reach of mean high tide.
    evidence: read

  - id: coastal-elevation
    clause: R322.3.2
    title: The lowest beam of a coastal building is above the flood
    for: building
    when: [must_be_raised, site.coastal_flood]
    require: lowest_member_elevation >= site.required_flood_elevation
    evidence: read

  - id: coastal-basement
    clause: R322.3.2
    title: A coastal building has no floor below grade on all sides
    for: building
    when: [flood_rules_apply, site.coastal_flood]
    require: not below_grade_basement
    correction: Remove the floor that is below grade on all sides.
    evidence: read

  - id: coastal-foundation
    clause: R322.3.3
    title: A coastal building stands on pilings or columns
    for: building
    when: [flood_rules_apply, site.coastal_flood]
    require: >-
      coastal_foundation in ["pilings", "columns"] or (coastal_foundation == "backfilled-stem-wall" and site.flood_zone
      == "coastal-A")
    correction: Support the building on pilings or columns.
    evidence: read

  - id: coastal-walls
    clause: R322.3.5
    title: Walls below a coastal building are open or break away
    for: flood_enclosure
    when: [regulated, site.coastal_flood]
    require:
      - walls != "other"
      - walls != "breakaway" or not services_on_walls
    correction: >-
      Enclose the space only with screens, open lattice or breakaway walls, and keep wiring, pipes and equipment off
      breakaway walls.
    evidence: read

  - id: coastal-breakaway-load
    clause: R322.3.5
    title: A breakaway wall gives way at the right load
    for: flood_enclosure
    when:
      - regulated
      - site.coastal_flood
      - walls == "breakaway"
    within: breakaway_resistance <= 20 psf
    require: breakaway_resistance >= 10 psf
    note: A stronger wall is allowed only where the wind calls for it, with a sealed design.
    evidence: read

obligations:
  - id: coastal-design
    clause: R322.3.9
    title: >-
      A registered design professional seals the design of the foundation and the methods of construction for the
      coastal flood
    category: design
    when: [flood_prone, site.coastal_flood]
    evidence: read

not_encoded:
  - {clause: R322.1, about: "Flood loads and anchorage, how the design flood is found, water and sewer systems, manufactured homes, and the record of elevations as built"}
  - {clause: R322.2.3 to R322.2.4, about: "The height of masonry foundation walls, and tanks, in a flood hazard area"}
  - {clause: R322.3, about: "Dunes, scour, slabs, the use of enclosures, stairs, doors, decks and tanks in a coastal flood area"}
