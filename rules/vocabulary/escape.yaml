format: 1
topic: escape

facts:
  building:
    escape_route:
      label: Escape route
      question: How does a person get from the escape openings to a public way? Answer for the worst one.
      about: "How a person gets from the worst escape opening to a public way: directly, by a yard or court that opens on it, or by a path from the yard"
      one_of: [public-way, yard, path, none]
    escape_route_width:
      label: Escape route width
      question: How wide, at its narrowest, is the way from the escape openings to the public way?
      about: Least clear width of the yard or court or path between an escape opening and the public way
      unit: in
      plausible: 0, or 6 in to 200 ft
    infill_easement:
      label: Infill lot with easement
      question: Is this an infill lot whose yard reaches the public way by a shared easement?
      about: The dwelling is on an infill lot whose yard reaches the public way by a shared easement
      type: boolean
      default: false
      assumed: it is not on an infill lot with a shared easement
    clear_yard_area:
      label: Clear yard area
      question: How much unobstructed yard do the escape openings face?
      about: Unobstructed area of the yard that the escape openings face
      unit: ft2
      plausible: 0, or 10 ft2 to 200000 ft2

  story:
    mechanical_only:
      label: Mechanical equipment only
      question: Does the basement hold nothing but mechanical equipment?
      about: The basement holds only mechanical equipment
      type: boolean
      default: false
      assumed: it holds more than mechanical equipment
    storm_shelter:
      label: Storm shelter
      question: Is the basement a storm shelter?
      about: The basement is a storm shelter
      type: boolean
      default: false
      assumed: it is not a storm shelter
    shelter_meets_icc_500:
      label: Built to ICC 500
      question: Is the storm shelter built to ICC 500?
      about: The storm shelter is built to ICC 500
      type: boolean
    egress_routes:
      label: Ways out
      question: How many complying means of egress does the basement have?
      about: Number of complying means of egress from the basement
      type: integer
      default: 0
      assumed: no means of egress from a basement is counted
      plausible: 0 to 6
    reaches_existing_escape:
      label: Reaches an existing escape opening
      question: Can a person get from the new basement to an escape opening in the existing one?
      about: The new basement gives access to an escape opening in the existing basement
      type: boolean
      default: false
      assumed: it does not reach an existing escape opening

  room:
    exit_door:
      label: Door to the outside
      question: Does a door lead straight from the room to a public way, or to a yard or court that opens on one?
      about: A door leads straight from the room to a public way, or to a yard, court or egress balcony that opens on one
      type: boolean
      default: false
      assumed: it has no door straight to the outside

  window:
    escape_opening:
      label: Escape opening
      question: Is this window an emergency escape and rescue opening?
      about: The window is offered as an emergency escape and rescue opening
      type: boolean
    clear_area:
      label: Net clear area
      question: What is the net clear area of the opening when the window is opened in the normal way?
      about: Net clear opening in normal operation, with any device or grille released
      unit: ft2
      at_most: clear_width * clear_height
      plausible: 0, or 0.5 ft2 to 50 ft2
    clear_width:
      label: Net clear width
      question: What is the net clear width of the opening?
      about: Net clear width of the window's opening
      unit: in
      at_most: width
      plausible: 0, or 3 in to 8 ft
    clear_height:
      label: Net clear height
      question: What is the net clear height of the opening?
      about: Net clear height of the window's opening
      unit: in
      at_most: height
      plausible: 0, or 3 in to 10 ft
    opens_without_key:
      label: Opens without a key
      question: Do the window and any bars or grille open from inside with no key, tool or special knowledge?
      about: The window and any bars or grille open from inside with no key, tool or special knowledge
      type: boolean
    opens_fully:
      label: Opens fully
      question: Can the window open fully under the deck or cantilever?
      about: The window opens fully under the deck or cantilever
      type: boolean
    path_width:
      label: Path width under the deck
      question: How wide is the clear path under the deck or cantilever?
      about: Clear width of the path under the deck or cantilever
      unit: in
      plausible: 0, or 6 in to 25 ft
      only_if: faces not in ["yard", "street"]
    path_length:
      label: Path length under the deck
      question: How long is the path from the window, or from its well, to the edge of the deck?
      about: Length of the path under the deck from the glazing or from the far wall of an area well
      unit: in
      plausible: 0, or 6 in to 60 ft
      only_if: faces not in ["yard", "street"]
    area_well:
      label: Area well
      question: Which area well is outside the window?
      about: The area well outside the window
      refers_to: area_well
    installation:
      label: New or existing
      question: Is the window new, a replacement, or staying as it was?
      about: Whether the window is new, is a replacement, or stays as it was
      one_of: [new, replacement, existing]
      default: new
      assumed: the window is new
    largest_standard_size:
      label: Largest standard size
      question: Is the replacement the maker's largest standard size that fits the existing opening?
      about: The replacement is the maker's largest standard size that fits the frame or rough opening
      type: boolean
    keeps_opening:
      label: Keeps the opening size
      question: Does the replacement open in the same style as the old window, or at least as far?
      about: The replacement is of the same operating style or gives no less opening area
      type: boolean
    change_of_occupancy:
      label: Change of occupancy
      question: Is the window kept or replaced as part of a change of occupancy?
      about: The window is kept or replaced as part of a change of occupancy
      type: boolean
    over_lower_roof:
      label: Over a lower roof
      question: Is the window above a lower roof?
      about: The window is above a lower roof
      type: boolean
    roof_path_width:
      label: Path across the roof
      question: How wide is the clear path from the window to the edge of that roof?
      about: Clear width of the path from the window to the nearest edge of that roof
      unit: in
      plausible: 0, or 6 in to 25 ft
      only_if: over_lower_roof

  door:
    escape_opening:
      label: Escape opening
      question: Is this door an emergency escape and rescue opening?
      about: The door is offered as an emergency escape and rescue opening
      type: boolean
    sliding:
      label: Sliding
      question: Is it a sliding door?
      about: The door slides
      type: boolean
    below_grade:
      label: Below grade
      question: Is the door's threshold below the ground outside?
      about: The threshold is below the ground outside
      type: boolean
    area_well:
      label: Area well
      question: Which area well is outside the door?
      about: The area well outside the door
      refers_to: area_well
