format: 1

values:
  building:
    may_have_suite:
      clause: 9.8.2.2
      about: The plans give more than one dwelling unit
      formula: stated(dwelling_units) and dwelling_units > 1

  stair:
    stepped:
      clause: 9.8.3.1
      about: The stair is of a form that the code allows
      formula: form in ["ordinary", "bulkhead", "spiral"]
    straight_or_curved:
      clause: 9.8.3.1
      about: The stair is of an allowed form other than a spiral
      formula: form in ["ordinary", "bulkhead"]
    service_stair:
      clause: Table 9.8.4.1
      about: The stair serves only a crawl space or an attic with no storage
      formula: serves in ["nonhabitable-attic", "crawl-space"]
    private_stair:
      clause: Table 9.8.4.1
      about: The limits for private stairs apply
      formula: straight_or_curved and not service_stair
    rise_spread:
      clause: 9.8.4.4.(1)
      about: Tallest riser less the shortest, leaving out one that meets a sloping surface
      unit: mm
      formula: if sloped_end then other_riser_variation else riser_variation
      stricter: higher

rules:
  - id: stair-form
    clause: 9.8.3.1
    title: A ladder or an alternating tread device is not a stair
    for: stair
    unless: [stepped, service_stair]
    review: The code allows straight, curved and spiral stairs. Decide whether this space may be reached without one.
    evidence: read

  - id: stair-width
    clause: 9.8.2.1
    title: A stair is wide enough
    for: stair
    when: private_stair
    unless: additional_stair and setting != "exterior"
    require: width >= 860 mm
    evidence: read

  - id: stair-headroom
    clause: 9.8.2.2
    title: A stair has enough headroom
    for: stair
    when: straight_or_curved
    unless: >-
      building.may_have_suite and headroom >= 1850 mm and review("This headroom is allowed only under a beam or duct in a
      secondary suite. Check where the low point is.")
    require: headroom >= 1950 mm
    evidence: read

  - id: stair-flight-rise
    clause: 9.8.3.3
    title: A flight is not too tall
    for: stair
    when: stepped
    require: rise <= 3.7 m
    evidence: read

  - id: stair-riser-height
    clause: 9.8.4.1
    title: Risers are not too tall
    for: stair
    when: private_stair
    require: riser_height <= 200 mm
    correction: The rise of the steps is {found}. Reduce it to {limit}.
    evidence: read

  - id: stair-least-rise
    clause: 9.8.4.1
    title: Risers are not too short
    for: stair
    when: straight_or_curved
    require: riser_height - rise_spread >= 125 mm
    correction: The shortest rise is {found}. Increase it to {limit}.
    evidence: read

  - id: stair-tread-depth
    clause: 9.8.4.2.(1)
    title: The run is long enough
    for: stair
    when: private_stair
    require: tread_depth >= 255 mm
    correction: The run is {found}. Lengthen it to {limit}.
    evidence: read

  - id: stair-greatest-run
    clause: 9.8.4.2.(1)
    title: The run is not too long
    for: stair
    when: straight_or_curved
    require: tread_depth + tread_variation <= 355 mm
    correction: The longest run is {found}. Shorten it to {limit}.
    evidence: read

  - id: stair-nosing
    clause: 9.8.4.2.(2)
    title: A tread is little deeper than its run
    for: stair
    when: straight_or_curved
    require: greatest_nosing <= 25 mm
    correction: The nosing projects {found}. Reduce it to {limit}.
    evidence: read

  - id: stair-even-risers
    clause: 9.8.4.4.(1)
    title: The risers of a flight are even
    for: stair
    when: stepped
    require: rise_spread <= 10 mm
    correction: The tallest and shortest risers differ by {found}. Even them out to {limit}.
    evidence: read

  - id: stair-adjacent-risers
    clause: 9.8.4.4.(1)
    title: Risers that follow each other are even
    for: stair
    when: [stepped, rise_spread > 5 mm]
    require: adjacent_riser_variation <= 5 mm
    evidence: read

  - id: stair-sloped-end
    clause: 9.8.4.4.(2)
    title: The surface at the end of a flight slopes little across it
    for: stair
    when: [stepped, sloped_end]
    require: sloped_end_slope <= 1:12
    evidence: read

  - id: stair-even-runs
    clause: 9.8.4.4.(3)
    title: The runs of a flight are even
    for: stair
    when: straight_or_curved
    require: tread_variation <= 10 mm
    correction: The longest and shortest runs differ by {found}. Even them out to {limit}.
    evidence: read

  - id: stair-adjacent-runs
    clause: 9.8.4.4.(3)
    title: Runs that follow each other are even
    for: stair
    when: [straight_or_curved, tread_variation > 5 mm]
    require: adjacent_tread_variation <= 5 mm
    evidence: read

  - id: stair-tread-slope
    clause: 9.8.4.4.(5)
    title: Treads are nearly level
    for: stair
    when: stepped
    require: tread_slope <= 1:50
    evidence: read

  - id: tapered-treads
    clause: 9.8.4.3.(1)
    title: Tapered treads have enough run
    for: stair
    when: [private_stair, winders, not winders_converge]
    require: [narrow_end_depth >= 150 mm, 255 mm <= tapered_run <= 355 mm]
    evidence: read

  - id: winders
    clause: 9.8.4.6.(1)
    title: Winders are indoors, and turn through allowed angles
    for: stair
    when: [private_stair, winders, winders_converge]
    require: [setting != "exterior", winder_turn <= 90 deg, 30 deg <= winder_angle <= 45 deg]
    evidence: read

  - id: spiral-stair
    clause: 9.8.4.7.(1)
    title: A spiral stair has the sizes that the code asks for
    for: stair
    when: form == "spiral"
    require:
      - handrails >= 2
      - handrail_height >= 1070 mm
      - width_at_handrail >= 660 mm
      - riser_height <= 240 mm
      - tapered_run >= 190 mm
      - identical_treads
      - headroom >= 1980 mm
    note: Give the height of the outer handrail.
    evidence: read

  - id: spiral-egress
    clause: 9.8.4.7.(2)
    title: A spiral stair is a required way out
    for: stair
    when: [form == "spiral", required_egress]
    review: A spiral stair may be the only way out for at most three people. Check how many it serves.
    evidence: read

obligations:
  - id: stair-construction
    clause: 9.8.4.8 and 9.8.9
    title: Nosings are rounded or bevelled, and stringers, treads and their finish meet the code
    category: inspection
    for: stair
    when: stepped
    evidence: read

not_encoded:
  - {clause: 9.8.4.5, about: "Even runs in a flight that mixes tapered and rectangular treads"}
  - {clause: 9.8.4.6.(2), about: "The distance between two sets of winders"}
  - {clause: 9.8.10, about: "Cantilevered precast concrete steps"}
