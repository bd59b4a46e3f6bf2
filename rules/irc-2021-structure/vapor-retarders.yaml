format: 1

tables:
  class_3_insulation:
    clause: Table R702.7(3)
    title: Continuous insulation that allows a Class III vapor retarder
    evidence: read
    keys:
      zone: {like: site.climate_zone}
      studs: {one_of: [2x4, 2x6]}
    columns:
      insulation: {unit: R, limit: minimum, rises_with: [zone, studs]}
    grid: |
      studs    | 2x4  | 2x6
      zone     |
      marine-4 | 2.5  | 3.75
      5        | 5    | 7.5
      6        | 7.5  | 11.25
      7        | 10   | 15
      8        | 12.5 | 20

  class_2_insulation:
    clause: Table R702.7(4)
    title: Foam sheathing needed outside a Class II vapor retarder
    evidence: read
    keys:
      zone: {like: site.climate_zone}
      studs: {one_of: [2x4, 2x6]}
    columns:
      insulation: {unit: R, limit: minimum, rises_with: [zone, studs]}
    grid: |
      studs             | 2x4 | 2x6
      zone              |
      3                 | 2   | 2
      4, marine-4, 5, 6 | 3   | 5
      7                 | 5   | 7.5
      8                 | 7.5 | 10

values:
  site:
    cold_for_vapor:
      clause: Table R702.7(2)
      about: The climate zone is Marine 4 or colder
      formula: energy_zone in ["marine-4", "5", "6", "7", "8"]
  wall_covering:
    needs_vapor_control:
      clause: R702.7
      about: The wall is framed, and moisture could harm it
      formula: backing != "masonry-or-concrete" and not moisture_harmless
    vented_for_class_3:
      clause: Table R702.7(3)
      about: The covering is vented, over sheathing that allows a Class III retarder in this zone
      formula: >-
        (vented or material in ["vinyl", "polypropylene", "aluminum"] or (material == "anchored-veneer" and airspace >= 1
        in)) and ((site.energy_zone in ["marine-4", "5"] and backing == "wood-panel") or (site.energy_zone in ["marine-4",
        "5", "6"] and backing in ["fiberboard", "gypsum"]))

rules:
  - id: vapor-retarder
    clause: R702.7
    title: A framed wall has a vapor retarder where the climate calls for one
    for: wall_covering
    when:
      - needs_vapor_control
      - site.energy_zone not in ["1", "2", "3"]
    require: >-
      if vapor_retarder == "designed" then review("Check the wall against its moisture analysis.") else vapor_retarder !=
      "none"
    correction: Show a vapor retarder on the inside of the wall, of a class that suits the climate zone.
    evidence: read

  - id: vapor-retarder-too-tight
    clause: Table R702.7(2)
    title: A vapor retarder is not too tight for the climate
    for: wall_covering
    when:
      - needs_vapor_control
      - vapor_retarder in ["class-1", "class-2"]
    unless: responsive_retarder
    require: site.cold_for_vapor or (vapor_retarder == "class-2" and site.energy_zone in ["3", "4"])
    correction: This class of vapor retarder is not permitted in this climate zone. Use a more open one.
    evidence: read

  - id: double-vapor-retarder
    clause: Table R702.7(2)
    title: A wall with Class I vapor retarders on both sides is designed
    for: wall_covering
    when:
      - needs_vapor_control
      - vapor_retarder == "class-1"
      - site.cold_for_vapor
      - vapor_tight_outside
    review: Check the wall against an approved design (note b).
    evidence: read

  - id: class-3-vapor-retarder
    clause: Table R702.7(3)
    title: In a cold climate, a Class III vapor retarder has vented cladding or continuous insulation outside
    for: wall_covering
    when:
      - needs_vapor_control
      - vapor_retarder == "class-3"
      - site.cold_for_vapor
    unless: vented_for_class_3
    require: continuous_insulation >= class_3_insulation(site.energy_zone, stud_size)
    correction: Paint alone is not enough here. Use a tighter vapor retarder, or continuous insulation of {limit}.
    evidence: read

  - id: vapor-retarder-with-foam
    clause: Table R702.7(4)
    title: A vapor retarder inside foam sheathing lets the wall dry, and the foam is thick enough
    for: wall_covering
    when:
      - needs_vapor_control
      - vapor_retarder == "class-2"
      - backing == "foam"
      - site.energy_zone not in ["1", "2"]
    require:
      - responsive_retarder
      - continuous_insulation >= class_2_insulation(site.energy_zone, stud_size)
    evidence: read
