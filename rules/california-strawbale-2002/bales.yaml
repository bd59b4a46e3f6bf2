format: 1

rules:
  - id: bale-ties
    clause: 18944.35(c)
    title: Bales are tied with polypropylene string or baling wire
    for: wall
    require: bale_ties in ["polypropylene", "wire"]
    evidence: read

  - id: bale-moisture
    clause: 18944.35(d)
    title: Bales are dry enough when they are laid
    for: wall
    require: bale_moisture <= 20%
    evidence: read

  - id: bale-density
    clause: 18944.35(e)
    title: Bales in a load-bearing wall are dense enough
    for: wall
    when: load_bearing
    require: bale_dry_density >= 7.0 pcf
    evidence: read

  - id: other-straw
    clause: 18944.35(g)
    title: Straw comes from wheat, rice, rye, barley, oats or a similar plant
    for: wall
    when: straw in ["other-cereal", "other"]
    review: Decide whether the plant is similar to the cereals that the statute names.
    evidence: read
