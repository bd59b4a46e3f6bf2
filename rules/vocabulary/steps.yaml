format: 1
topic: steps

facts:
  stair:
    riser_height:
      about: Height of the tallest riser in the flight
      unit: in
    tread_depth:
      about: Depth of the shallowest tread from nosing to nosing
      unit: in
    risers:
      about: Number of risers in the flight
      type: integer
    riser_variation:
      about: Tallest riser less the shortest in the flight
      unit: in
    sloped_end:
      about: The top or bottom riser meets a sloping walk, driveway or garage floor
      type: boolean
      default: false
      ask_if_stated: sloped_end_slope
    sloped_end_slope:
      about: Slope across the stair of the surface that the end riser meets
      unit: "%"
    other_riser_variation:
      about: Tallest riser less the shortest without the one that meets the slope
      unit: in
    open_risers:
      about: The risers are open
      type: boolean
    riser_slope:
      about: Angle of the face of the risers from vertical
      unit: deg
      max: 90 deg
    open_riser_height:
      about: Height of the highest gap between treads above the floor or ground
      unit: in
    riser_opening:
      about: Diameter of the largest sphere that passes between the treads
      unit: in
    tread_variation:
      about: Deepest tread less the shallowest in the flight without any winders
      unit: in
    projected_tread_depth:
      about: Depth of a tread with the part under the tread above
      unit: in
    winders:
      about: The flight has winder treads
      type: boolean
    walkline_tread_depth:
      about: Least depth of a winder or spiral tread 12 in from the inside of the turn
      unit: in
    narrow_end_depth:
      about: Least depth of a winder tread anywhere within the clear width
      unit: in
    winder_variation:
      about: Deepest winder less the shallowest at the walkline
      unit: in
    walkline_radius:
      about: Radius of the walkline of a spiral stair
      unit: in
    identical_treads:
      about: All treads of the spiral stair are the same
      type: boolean
    nosing:
      about: How far the nosings project
      unit: in
    least_nosing:
      about: Least projection of a nosing
      unit: in
      same_as: nosing
    greatest_nosing:
      about: Greatest projection of a nosing
      unit: in
      same_as: nosing
    nosing_variation:
      about: Greatest nosing projection less the least in the whole stairway
      unit: in
    flight_nosing_variation:
      about: Greatest nosing projection less the least in this flight and its top landing
      unit: in
    nosing_radius:
      about: Radius of the edge of the nosings (0 in if not rounded)
      unit: in
    nosing_bevel:
      about: Bevel on the edge of the nosings (0 in if not bevelled)
      unit: in
    variation_without_tall_ends:
      about: Tallest riser less the shortest without a top or bottom riser that is taller than the rest
      unit: in
      same_as: riser_variation
    variation_without_short_bottom:
      about: Tallest riser less the shortest without a bottom riser that is shorter than the rest
      unit: in
      same_as: riser_variation
