format: 1

rules:
  - id: crawl-space-moisture
    clause: R408.1
    title: A crawl space is vented, or is closed and kept dry
    for: crawl_space
    require: [ventilation != "none", ventilation != "plenum" or building.work != "new"]
    note: Only the crawl space of an existing building may be a plenum (R408.3).
    correction: Show vents to the outside, or close the crawl space and provide exhaust, conditioned air or a dehumidifier.
    evidence: read

  - id: crawl-space-vent-area
    clause: R408.2
    title: A vented crawl space has enough vent area
    for: crawl_space
    when: ventilation == "vented"
    require: vent_area >= area / (if ground_cover then 1500 else 150)
    evidence: read

  - id: crawl-space-vent-corners
    clause: R408.2
    title: A vented crawl space has a vent near each outside corner
    for: crawl_space
    when: ventilation == "vented"
    unless: ground_cover and cross_ventilated
    require: vent_corner_distance <= 3 ft
    evidence: read

  - id: closed-crawl-space-cover
    clause: R408.3
    title: The ground of an unvented crawl space is covered
    for: crawl_space
    when: ventilation != "vented"
    require: ground_cover
    correction: Cover the ground with a Class I vapor retarder, lapped and sealed at its joints and run up and sealed to the walls.
    evidence: read

  - id: closed-crawl-space-air
    clause: R408.3
    title: An unvented crawl space that is kept dry by air has enough of it, a pathway to the house and insulated walls
    for: crawl_space
    when: ventilation in ["exhaust-fan", "conditioned-air"]
    require: [airflow >= area / 50 ft2 * 1 cfm, air_pathway, walls_insulated]
    evidence: read

  - id: crawl-space-plenum
    clause: R408.3
    title: Only the crawl space of an existing building serves as a plenum
    for: crawl_space
    when: [ventilation == "plenum", building.work != "new"]
    review: Check that the plenum is in the existing building, and meets M1601.5.
    evidence: read

  - id: crawl-space-access
    clause: R408.4
    title: A crawl space has an access opening, which is not under a door
    for: crawl_space
    require: access in ["floor", "wall"]
    correction: Show an access opening in the floor, or in a perimeter wall away from any door.
    evidence: read

  - id: crawl-space-access-size
    clause: R408.4
    title: The access opening of a crawl space is large enough
    for: crawl_space
    when: access != "none"
    require: [access_width >= (if access == "floor" then 18 in else 16 in), access_length >= 24 in]
    evidence: read

  - id: crawl-space-grade
    clause: R408.6
    title: On a wet site, a crawl space is drained or is no lower than the ground outside
    for: crawl_space
    when: site.high_water_table
    review: >-
      If ground water can rise to within 6 in of the floor, or surface water does not drain readily, the ground inside must be as
      high as that outside unless there is an approved drainage system.
    evidence: read

  - id: crawl-space-flood
    clause: R408.7
    title: In a flood hazard area, a crawl space lets water in and out
    for: crawl_space
    when: site.flood_hazard_area
    review: >-
      Check for flood openings, and that the ground inside is at least as high as that outside on one side, unless the space follows
      FEMA's technical bulletin on crawl spaces.
    evidence: read

  - id: crawl-space-floor-insulation
    clause: R408.8
    title: In a warm, humid climate, insulation over a vented crawl space has a vapor retarder on its underside
    for: crawl_space
    when: [ventilation == "vented", 'site.energy_zone in ["1", "2", "3"]', site.is_warm_humid]
    require: not bare_floor_insulation
    correction: Show a continuous vapor retarder on the underside of the insulation between the joists.
    note: The clause names zones 1A, 2A and 3A. It does not reach a warm-humid county in a dry (B) zone.
    evidence: read

obligations:
  - id: crawl-space-workmanship
    clause: R408.5
    title: >-
      The crawl space is cleared of plants, forms and debris, vents are screened with openings of at most 1/4 in, and the cover of a
      closed space is lapped 6 in, sealed and run 6 in up the walls
    category: inspection
    for: crawl_space
    evidence: read
