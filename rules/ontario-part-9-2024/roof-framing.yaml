format: 1

tables:
  ceiling_joists:
    clause: Table 9.23.4.2.-C
    title: Spans of ceiling joists under an attic with no stair
    evidence: read
    keys:
      species: {like: ceiling_joist.species}
      grade: {like: ceiling_joist.grade}
      size: {like: ceiling_joist.size}
      spacing: {unit: mm, match: next-up}
    columns:
      span: {unit: m, limit: maximum, rises_with: size, falls_with: [grade, spacing]}
    grid: tables/ceiling-joists.csv

  roof_joists:
    clause: Tables 9.23.4.2.-D and -E
    title: Spans of roof joists, which carry a ceiling
    evidence: read
    keys:
      species: {like: rafter.species}
      grade: {like: rafter.grade}
      size: {like: rafter.size}
      snow_load: {unit: kPa, match: next-up}
      spacing: {unit: mm, match: next-up}
    columns:
      span: {unit: m, limit: maximum, rises_with: size, falls_with: [grade, snow_load, spacing]}
    notes:
      x: The copies that were read have 2.005 m here, which looks like a misprint.
    grid: tables/roof-joists.csv

  rafters:
    clause: Tables 9.23.4.2.-F and -G
    title: Spans of rafters, which carry no ceiling
    evidence: read
    keys:
      species: {like: rafter.species}
      grade: {like: rafter.grade}
      size: {like: rafter.size}
      snow_load: {unit: kPa, match: next-up}
      spacing: {unit: mm, match: next-up}
    columns:
      span: {unit: m, limit: maximum, rises_with: size, falls_with: [grade, snow_load, spacing]}
    grid: tables/rafters.csv

  heel_joints:
    clause: Table 9.23.14.8
    title: Nails between each rafter and its ceiling joist, where the ridge is not supported
    evidence: read
    keys:
      slope: {unit: deg, match: next-down}
      spacing: {unit: mm, match: next-up}
      width: {unit: m, match: next-up}
      snow_load: {unit: kPa, match: next-up}
    columns:
      nails: {type: integer, limit: minimum, rises_with: [spacing, width, snow_load], falls_with: slope}
    note: >-
      The nails are at least 76 mm by 3.66 mm. A splice in the joist takes one more. The code
      writes the slopes as 1 in 3 to 1 in 1.
    grid: tables/heel-nails.csv

values:
  building:
    roofing_stated:
      clause: 9.23.4.5
      about: The plans say whether the roofing is heavy
      formula: stated(heavy_roofing)
  rafter:
    heavy_roof:
      clause: 9.23.4.5
      about: The roof carries tile or other heavy roofing
      formula: building.heavy_roofing and (building.roofing_stated or not stated(dead_load) or dead_load > 0.5 kPa)
      note: If the plans do not say, a roof that weighs at most 0.5 kPa is taken to have no heavy roofing.
    longest_span:
      clause: 9.23.4.2.(1)
      about: Longest span, measured level
      unit: m
      stricter: lower
      formula: >-
        if ceiling_attached then roof_joists(species, grade, size, building.tabulated_snow_load, spacing_column(spacing))
        else rafters(species, grade, size, building.tabulated_snow_load, spacing_column(spacing))
    ridge_supported:
      clause: 9.23.14.8.(1)
      about: The ridge rests on a beam or a wall
      formula: ridge in ["beam", "wall"]
    least_heel_nails:
      clause: Table 9.23.14.8
      about: Nails needed between each rafter and its tie
      stricter: higher
      formula: >-
        heel_joints(slope, spacing_column(spacing), roof_span, building.specified_snow_load)
        + (if species == "northern-species" then 2 else 0)

rules:
  - id: ceiling-joist-span
    clause: 9.23.4.2.(1)
    title: A ceiling joist spans no farther than the table allows
    for: ceiling_joist
    require: >-
      if size in ["2x14", "engineered", "other"] or species in ["southern-pine", "other"] or spacing > 610 mm
      then review("The span table does not cover this lumber or spacing. The joists need a design under Part 4 (9.4.1.1).")
      else if attic_use == "habitable" then review("The attic has a stair, so list these joists as floor joists.")
      else span <= ceiling_joists(species, grade, size, spacing_column(spacing))
    note: Joists that carry part of the roof must be 25 mm deeper, or be sized as roof joists (9.23.14.10).
    evidence: read

  - id: ceiling-joist-bearing
    clause: 9.23.14.3
    title: A ceiling joist has enough bearing
    for: ceiling_joist
    require: end_bearing >= 38 mm
    evidence: read

  - id: rafter-span
    clause: 9.23.4.2.(1)
    title: A rafter or roof joist spans no farther than the table allows
    for: rafter
    require: >-
      if size in ["2x14", "engineered", "other"] or species in ["southern-pine", "other"] or spacing > 610 mm
      then review("The span tables do not cover this lumber or spacing. The members need a design under Part 4 (9.4.1.1).")
      else if heavy_roof and span <= longest_span then review("The tabulated span must be reduced for heavy roofing (9.23.4.5).")
      else span <= longest_span
    note: A rafter with a ceiling fixed to it is a roof joist. A spacing or a snow load between those of the table takes the next one up.
    evidence: read

  - id: rafter-bearing
    clause: 9.23.14.3
    title: A rafter or roof joist has enough bearing
    for: rafter
    require: end_bearing >= 38 mm
    evidence: read

  - id: ridge-support
    clause: 9.23.14.8.(1)
    title: The ridge is supported, unless the roof is steep enough and its rafters are tied
    for: rafter
    unless: tan(slope) >= 1 / 3 and ties != "none"
    require: ridge_supported
    correction: Carry the ridge on a beam or a loadbearing wall. Only a roof of 1 in 3 or steeper with tied rafters may do without.
    evidence: read

  - id: rafter-heel-nails
    clause: 9.23.14.8.(5)
    title: Enough nails tie each rafter to its ceiling joist
    for: rafter
    when: [not ridge_supported, tan(slope) >= 1 / 3, ties != "none"]
    require: >-
      if ties != "ceiling-joists" or tie_height > 0 mm or heel_nail_size == "other" or heavy_roof or least_heel_nails > 10
      or (stated(dead_load) and dead_load > 0.5 kPa)
      then review("Table 9.23.14.8 does not cover this tie, nail or load. Check the joint against a design (9.4.1.1).")
      else heel_nails >= least_heel_nails
    correction: Too few nails join each rafter to its ceiling joist. Provide {limit}.
    evidence: read

  - id: heel-joist-size
    clause: Table 9.23.14.8
    title: A ceiling joist is deep enough for the nails that tie it to the rafter
    for: rafter
    when: [not ridge_supported, tan(slope) >= 1 / 3, ties == "ceiling-joists", least_heel_nails >= 6]
    require: tie_size in ["2x8", "2x10", "2x12"] or (tie_size == "2x6" and least_heel_nails < 8)
    correction: The ceiling joist is too shallow for the nails that tie it to the rafter. Use a deeper joist, or support the ridge.
    note: By note 3, six nails need a joist of 38 x 140 mm, and eight one of 38 x 184 mm. Give the joist's size as the tie size.
    evidence: read

  - id: truss-design
    clause: 9.23.14.11
    title: Roof trusses are designed
    for: roof_truss
    require: design_drawings
    correction: Provide design drawings for the roof trusses, with their loads and bracing.
    evidence: read

  - id: truss-snow-load
    clause: 9.4.2.2
    title: Roof trusses are designed for the site's snow
    for: roof_truss
    when: design_drawings
    require: >-
      if span > 12.2 m then review("Over a span of 12.2 m, the trusses and what carries them need the loads and design of Part 4 (9.4.2.1).")
      else design_snow_load >= site.ground_snow_1_in_50
    correction: The trusses are designed for a ground snow load of {found}. Redesign them for {limit}.
    evidence: read

  - id: truss-alteration
    clause: 9.23.5.5
    title: A truss is cut or drilled only as its design allows
    for: roof_truss
    when: altered
    require: alteration_approved
    correction: Provide a truss design that allows for the cutting or drilling.
    evidence: read
