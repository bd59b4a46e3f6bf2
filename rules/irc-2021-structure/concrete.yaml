format: 1

tables:
  concrete_mixes:
    clause: Table R402.2
    title: Least specified strength of concrete at 28 days
    evidence: read
    keys:
      place: {one_of: [sheltered, exposed-wall, exposed-slab]}
      weathering: {like: site.weathering}
    columns:
      strength: {unit: psi, limit: minimum, rises_with: [place, weathering]}
      air_entrained: {has_note: d}
    notes:
      c: The concrete must be air-entrained if it may freeze and thaw during construction.
      d: The concrete must be air-entrained.
      e: Where deicers are used, ACI 318 limits the share of fly ash, slag and like materials.
    note: >-
      Sheltered concrete is that of footings, of walls that the weather does not reach, and of interior slabs. The exposed slabs are
      those of garages, and of porches, carports and steps in the weather.
    grid: |
      weathering   | negligible | moderate | severe
      place        |            |          |
      sheltered    | 2500       | 2500     | 2500^c
      exposed-wall | 2500       | 3000^d   | 3000^d
      exposed-slab | 2500       | 3000^d^e | 3500^d^e

values:
  foundation_wall:
    wall_concrete_place:
      clause: Table R402.2
      about: Row of the table of concrete strengths
      formula: if exposed_to_weather then "exposed-wall" else "sheltered"
  slab:
    slab_concrete_place:
      clause: Table R402.2
      about: Row of the table of concrete strengths
      formula: if use in ["garage", "carport", "porch"] then "exposed-slab" else "sheltered"
    least_slab_air:
      clause: Table R402.2
      about: Least air content, which is lower in a strong, steel-troweled garage floor (note f)
      unit: "%"
      formula: if use == "garage" and steel_troweled and concrete_strength >= 4000 psi then 3% else 5%

rules:
  - id: footing-concrete
    clause: R402.2
    title: The concrete of a footing is strong enough
    for: footing
    when: material == "concrete"
    require: concrete_strength >= concrete_mixes.strength("sheltered", site.weathering)
    evidence: read

  - id: pad-concrete
    clause: R402.2
    title: The concrete of a pad is strong enough
    for: pad_footing
    require: concrete_strength >= concrete_mixes.strength("sheltered", site.weathering)
    evidence: read

  - id: foundation-wall-concrete
    clause: R402.2
    title: The concrete of a foundation wall is strong enough
    for: foundation_wall
    when: cast_wall
    require: concrete_strength >= concrete_mixes.strength(wall_concrete_place, site.weathering)
    evidence: read

  - id: foundation-wall-air
    clause: R402.2
    title: A concrete wall that is exposed to weathering is air-entrained
    for: foundation_wall
    when: [cast_wall, "concrete_mixes.air_entrained(wall_concrete_place, site.weathering)"]
    require: 5% <= air_content <= 7%
    evidence: read

  - id: slab-concrete
    clause: R402.2
    title: The concrete of a slab is strong enough
    for: slab
    when: use != "flatwork"
    require: concrete_strength >= concrete_mixes.strength(slab_concrete_place, site.weathering)
    evidence: read

  - id: slab-air
    clause: R402.2
    title: A garage, carport or porch slab that is exposed to weathering is air-entrained
    for: slab
    when: concrete_mixes.air_entrained(slab_concrete_place, site.weathering)
    require: least_slab_air <= air_content <= 7%
    evidence: read
