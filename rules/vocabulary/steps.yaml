format: 1
topic: steps

facts:
  stair:
    riser_height:
      label: Riser height
      question: How high is the tallest riser?
      about: Height of the tallest riser in the flight
      unit: in
      at_least: rise / risers
      plausible: 3 in to 18 in
    tread_depth:
      label: Tread depth
      question: How deep is the shallowest tread, from nosing to nosing?
      about: Depth of the shallowest tread from nosing to nosing
      unit: in
      plausible: 2 in to 48 in
    risers:
      label: Number of risers
      question: How many risers does the flight have?
      about: Number of risers in the flight
      type: integer
      plausible: 1 to 40
    riser_variation:
      label: Riser variation
      question: By how much does the tallest riser exceed the shortest?
      about: Difference between the tallest and the shortest riser in the flight
      unit: in
      plausible: 0, or 1/16 in to 8 in
    sloped_end:
      label: Ends on a slope
      question: Does the top or bottom riser meet a sloping walk, driveway or garage floor?
      about: The top or bottom riser meets a sloping walk, driveway or garage floor
      type: boolean
      default: false
      assumed: it does not end on a sloping surface
      ask_if_stated: sloped_end_slope
    sloped_end_slope:
      label: Slope at the end
      question: How much does the walk, driveway or floor at the end of the stair slope across it?
      about: Slope across the stair of the surface that the end riser meets
      unit: "%"
      plausible: 0% to 40%
    other_riser_variation:
      label: Variation of the other risers
      question: Leaving out the riser that meets the slope, by how much does the tallest exceed the shortest?
      about: Difference between the tallest and the shortest riser, leaving out the one that meets the slope
      unit: in
      plausible: 0, or 1/16 in to 8 in
    open_risers:
      label: Open risers
      question: Are the risers open?
      about: The risers are open
      type: boolean
    riser_slope:
      label: Riser slope
      question: How far from vertical do the risers lean?
      about: Angle of the face of the risers from vertical
      unit: deg
      max: 90 deg
      plausible: 0 deg to 60 deg
    open_riser_height:
      label: Height of the highest open riser
      question: How high above the floor or ground is the highest gap between treads?
      about: Height of the highest gap between treads above the floor or ground
      unit: in
      plausible: 4 in to 40 ft
      only_if: open_risers
      design_choice: no
    riser_opening:
      label: Gap between treads
      question: How large a sphere can pass between the treads?
      about: Diameter of the largest sphere that passes between the treads
      unit: in
      plausible: 0, or 3/4 in to 16 in
      only_if: open_risers
    tread_variation:
      label: Tread variation
      question: Leaving out winders, by how much does the deepest tread exceed the shallowest?
      about: Difference between the deepest and the shallowest tread in the flight, leaving out winders
      unit: in
      plausible: 0, or 1/16 in to 12 in
    projected_tread_depth:
      label: Projected tread depth
      question: How deep is a tread, with the part under the tread above?
      about: Depth of a tread with the part under the tread above
      unit: in
      plausible: 3 in to 48 in
    winders:
      label: Winders
      question: Does the flight have winder treads?
      about: The flight has winder treads
      type: boolean
    walkline_tread_depth:
      label: Tread depth at the walkline
      question: How deep is the shallowest winder or spiral tread, 12 in from the inside of the turn?
      about: Least depth of a winder or spiral tread 12 in from the inside of the turn
      unit: in
      plausible: 2 in to 36 in
      only_if: winders or form == "spiral"
    narrow_end_depth:
      label: Depth of a winder at its narrow end
      question: How deep is a winder tread at its narrowest?
      about: Least depth of a winder tread anywhere within the clear width
      unit: in
      plausible: 0 in to 20 in
      only_if: winders or form == "spiral"
    winder_variation:
      label: Winder variation
      question: At the walkline, by how much does the deepest winder exceed the shallowest?
      about: Difference between the deepest and the shallowest winder, at the walkline
      unit: in
      plausible: 0, or 1/16 in to 12 in
      only_if: winders or form == "spiral"
    walkline_radius:
      label: Walkline radius
      question: What is the radius of the spiral stair's walkline?
      about: Radius of the walkline of a spiral stair
      unit: in
      plausible: 8 in to 10 ft
    identical_treads:
      label: Identical treads
      question: Are all the treads of the spiral stair the same?
      about: All treads of the spiral stair are the same
      type: boolean
    nosing:
      label: Nosing projection
      question: How far do the nosings project?
      about: How far the nosings project
      unit: in
      plausible: 0, or 1/4 in to 4 in
    least_nosing:
      label: Least nosing projection
      question: How far does the shortest nosing project?
      about: Least projection of a nosing
      unit: in
      same_as: nosing
    greatest_nosing:
      label: Greatest nosing projection
      question: How far does the longest nosing project?
      about: Greatest projection of a nosing
      unit: in
      same_as: nosing
    nosing_variation:
      label: Nosing variation in the stairway
      question: Over the whole stairway, by how much does the longest nosing exceed the shortest?
      about: Difference between the greatest and the least nosing projection in the whole stairway
      unit: in
      plausible: 0, or 1/16 in to 3 in
    flight_nosing_variation:
      label: Nosing variation in the flight
      question: In this flight and its top landing, by how much does the longest nosing exceed the shortest?
      about: Difference between the greatest and the least nosing projection in this flight and its top landing
      unit: in
      plausible: 0, or 1/16 in to 3 in
    nosing_radius:
      label: Nosing radius
      question: To what radius is the edge of the nosings rounded (0 in if it is not)?
      about: Radius of the edge of the nosings (0 in if not rounded)
      unit: in
      plausible: 0, or 1/16 in to 2 in
    nosing_bevel:
      label: Nosing bevel
      question: How large is the bevel on the nosings (0 in if there is none)?
      about: Bevel on the edge of the nosings (0 in if not bevelled)
      unit: in
      plausible: 0, or 1/16 in to 2 in
    variation_without_tall_ends:
      label: Riser variation without a taller end riser
      question: Leaving out a taller top or bottom riser, by how much do the risers vary?
      about: Difference between the tallest and the shortest riser, leaving out a top or bottom riser that is taller than the rest
      unit: in
      same_as: riser_variation
    variation_without_short_bottom:
      label: Riser variation without a shorter bottom riser
      question: Leaving out a shorter bottom riser, by how much do the risers vary?
      about: Difference between the tallest and the shortest riser, leaving out a bottom riser that is shorter than the rest
      unit: in
      same_as: riser_variation
