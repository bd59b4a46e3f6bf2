format: 1
pack: bale-lintels
title: Plastered bales over openings (Rakowski and MacDougall)
source:
  document: Rakowski and MacDougall
  edition: undated paper
  standing: research
about: >-
  A research model of plastered bales that span an opening with no lintel, not a code. It was read in a scan, with no
  figures and no date, of their paper Behaviour of Plastered Straw-Bale Assemblies Subjected to Three-Point Bending.
  The paper tested twelve single bales, 330 mm deep, on spans of 200 to 500 mm. Its model
  predicts a mean strength, so the designer states a safety factor. The range is that of the tests in plaster, steel and
  ratio of depth to span. Larger bales are given a strength, and go to review with it.

applies:
  opening: has(wall) and wall.construction == "straw-bale" and spanned_by == "nothing"

not_encoded:
  - {clause: Table 1, about: "The effect of size. No test was deeper than one bale or spanned more than 500 mm."}
  - {clause: Eq. 1, about: "The wall or posts beneath the supports. Only the plaster over the opening is checked for crushing."}
  - {clause: Eq. 2, about: "The stiffness of the straw, which the paper finds negligible."}
  - {clause: Results, about: "Deflection, and the strength that is left after the first skin fails."}

rules:
  - id: range
    clause: Table 1
    title: The bales over the opening are like those that were tested
    for: opening
    unless: like_the_tests
    review: >-
      The strength model covers only cement-lime plaster of 13 to 20.5 MPa, a depth of 0.66 to 1.65 times the span, and
      at most 100 mm2 of steel. This opening needs another analysis.
    evidence: read

  - id: size
    clause: Tables 1 and 2
    title: The bales over the opening are of a size that was tested
    for: opening
    unless: tested_size
    review: >-
      Each test was of one bale, 330 mm deep, on a span of at most 500 mm, with skins 22 to 39 mm thick on average.
      Decide whether the predicted strength holds at this size, and whether the safety factor allows for it.
    shows: lintel_strength
    evidence: read

  - id: depth-to-span
    clause: Conclusions
    title: Unreinforced bales over an opening are deeper than their span
    for: opening
    unless: lintel_steel_area >= 100 mm2
    require: >-
      depth_to_span > (if lintel_steel_area > 0 mm2 and depth_to_span <= 1
      then review("The only mesh tested had 100 mm2 of steel. Decide whether less will do in bales no deeper than their span.")
      else 1)
    within: tested_plaster
    evidence: read
    note: >-
      Shallower specimens cracked at midspan. Metal lath wrapped round the bale, with 100 mm2 of steel, raised their
      strength by about 30% and did not change how they failed.

  - id: bearing
    clause: Eq. 1
    title: The plaster does not crush under the load or at the supports
    for: opening
    require: lintel_load <= bearing_strength / lintel_safety_factor
    evidence: read
    note: &mean The strength is a mean. Two of the twelve specimens failed at 81% of the prediction.

  - id: cracking
    clause: Eq. 4
    title: The plaster does not crack at midspan
    for: opening
    require: lintel_load <= cracking_strength / lintel_safety_factor
    evidence: read
    note: *mean
