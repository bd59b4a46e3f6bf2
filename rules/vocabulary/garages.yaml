format: 1
topic: garages

facts:
  building:
    attached_garage:
      about: A garage is attached to the dwelling
      type: boolean
    garage_sprinklered:
      about: The sprinkler system protects the garage too
      type: boolean
      default: false
    garage_opens_into_dwelling:
      about: A door or other opening joins the garage to the dwelling
      type: boolean
    garage_opens_into_bedroom:
      about: A door or other opening joins the garage to a sleeping room
      type: boolean
    garage_ducts:
      about: Material of any ducts in the garage or through its separation
      one_of: [none, steel, other-approved, other]
    garage_duct_gage:
      about: Sheet steel gage number of the ducts in the garage
      type: integer
    garage_duct_outlets:
      about: Ducts that serve the dwelling have openings into the garage
      type: boolean
    garage_wall_gypsum:
      about: Thickness of gypsum board on the garage side toward the dwelling and its attic
      unit: in
    above_garage:
      about: What lies over the garage
      one_of: [habitable-room, other-dwelling-space, attic-or-roof]
    garage_ceiling_gypsum:
      about: Thickness of gypsum board on the garage ceiling
      unit: in
    garage_ceiling_type_x:
      about: The garage ceiling board is Type X
      type: boolean
    garage_support_gypsum:
      about: Thickness of gypsum board on the structure that carries the floor over the garage
      unit: in
    attached_carport:
      about: A carport is attached to the dwelling
      type: boolean
    carport_open_sides:
      about: Number of sides on which the carport is open
      type: integer
    enclosed_above_carport:
      about: There is enclosed space over the carport
      type: boolean
    garage_equivalent_finish:
      about: Another material is offered as equal to the gypsum board in the garage
      type: boolean
      default: false
    garage_ceiling_rating:
      about: Fire-resistance rating of the floor over the garage
      unit: h
    garage_support_rating:
      about: Fire-resistance rating of the structure that carries that floor
      unit: h

  wall:
    garage_to_dwelling:
      about: Distance from this wall of a detached garage to a dwelling on the same lot
      unit: ft
    perpendicular_to_dwelling:
      about: This garage wall is perpendicular to the wall of the dwelling
      type: boolean
      default: false
    inside_gypsum:
      about: Thickness of gypsum board on the inside of the wall
      unit: in

  door:
    from_garage:
      about: The door joins the garage to the dwelling
      type: boolean
    leaf:
      about: What the door leaf is made of
      one_of: [solid-wood, solid-steel, honeycomb-steel, other]
    thickness:
      about: Thickness of the door leaf
      unit: in
    fire_rating:
      about: Fire rating of the door
      unit: min
      default: 0 min
    self_closing:
      about: The door has a self-closing or automatic-closing device
      type: boolean
    self_latching:
      about: The door latches by itself
      type: boolean
