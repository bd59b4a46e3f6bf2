format: 1
topic: escape

facts:
  building:
    escape_route:
      about: >-
        How the worst-placed escape opening reaches a public way (directly, by a yard or court that opens on it, or by a
        path from the yard)
      one_of: [public-way, yard, path, none]
    escape_route_width:
      about: Least clear width of the yard or court or path between an escape opening and the public way
      unit: in
    infill_easement:
      about: The dwelling is on an infill lot whose yard reaches the public way by a shared easement
      type: boolean
      default: false
    clear_yard_area:
      about: Unobstructed area of the yard that the escape openings face
      unit: ft2

  story:
    mechanical_only:
      about: The basement holds only mechanical equipment
      type: boolean
      default: false
    storm_shelter:
      about: The basement is a storm shelter
      type: boolean
      default: false
    shelter_meets_icc_500:
      about: The storm shelter is built to ICC 500
      type: boolean
    egress_routes:
      about: Number of complying means of egress from the basement
      type: integer
      default: 0
    reaches_existing_escape:
      about: The new basement gives access to an escape opening in the existing basement
      type: boolean
      default: false

  room:
    exit_door:
      about: A door leads straight from the room to a public way or to a yard or court or egress balcony that opens on one
      type: boolean
      default: false

  window:
    escape_opening:
      about: The window is offered as an emergency escape and rescue opening
      type: boolean
    clear_area:
      about: Net clear opening in normal operation with any device or grille released
      unit: ft2
    clear_width:
      about: Net clear width of the window's opening
      unit: in
    clear_height:
      about: Net clear height of the window's opening
      unit: in
    opens_without_key:
      about: The window and any bars or grille open from inside with no key or tool or special knowledge
      type: boolean
    opens_fully:
      about: The window opens fully under the deck or cantilever
      type: boolean
    path_width:
      about: Clear width of the path under the deck or cantilever
      unit: in
    path_length:
      about: Length of the path under the deck from the glazing or from the far wall of an area well
      unit: in
    area_well:
      about: The area well outside the window
      refers_to: area_well
    installation:
      about: Whether the window is new or a replacement or stays as it was
      one_of: [new, replacement, existing]
      default: new
    largest_standard_size:
      about: The replacement is the maker's largest standard size that fits the frame or rough opening
      type: boolean
    keeps_opening:
      about: The replacement is of the same operating style or gives no less opening area
      type: boolean
    change_of_occupancy:
      about: The window is kept or replaced as part of a change of occupancy
      type: boolean
    over_lower_roof:
      about: The window is above a lower roof
      type: boolean
    roof_path_width:
      about: Clear width of the path from the window to the nearest edge of that roof
      unit: in

  door:
    escape_opening:
      about: The door is offered as an emergency escape and rescue opening
      type: boolean
    sliding:
      about: The door slides
      type: boolean
    below_grade:
      about: The threshold is below the ground outside
      type: boolean
    area_well:
      about: The area well outside the door
      refers_to: area_well
