format: 1
topic: garages

facts:
  building:
    attached_garage:
      label: Attached garage
      question: Is a garage attached to the dwelling?
      about: A garage is attached to the dwelling
      type: boolean
    garage_sprinklered:
      label: Garage sprinklered
      question: Does the sprinkler system protect the garage too?
      about: The sprinkler system protects the garage too
      type: boolean
      default: false
      assumed: the garage is not sprinklered
      only_if: sprinklered
    garage_opens_into_dwelling:
      label: Garage opens into the dwelling
      question: Does a door or other opening join the garage to the dwelling?
      about: A door or other opening joins the garage to the dwelling
      type: boolean
      only_if: attached_garage
    garage_opens_into_bedroom:
      label: Garage opens into a bedroom
      question: Does the garage open directly into a sleeping room?
      about: A door or other opening joins the garage to a sleeping room
      type: boolean
      only_if: attached_garage
    garage_ducts:
      label: Ducts in the garage
      question: What are any ducts in the garage, or through its separation, made of?
      about: Material of any ducts in the garage or through its separation
      one_of: [none, steel, other-approved, other]
      only_if: attached_garage
    garage_duct_gage:
      label: Garage duct gage
      question: What gage is the sheet steel of the ducts in the garage?
      about: Sheet steel gage number of the ducts in the garage
      type: integer
      plausible: 14 to 32
    garage_duct_outlets:
      label: Duct openings in the garage
      question: Do the dwelling's ducts have openings into the garage?
      about: Ducts that serve the dwelling have openings into the garage
      type: boolean
      only_if: attached_garage
    garage_wall_gypsum:
      label: Garage wall gypsum
      question: How thick is the gypsum board on the garage side of the wall to the dwelling and its attic?
      about: Thickness of gypsum board on the garage side toward the dwelling and its attic
      unit: in
      plausible: 0, or 1/4 in to 2 in
      only_if: attached_garage
    above_garage:
      label: Above the garage
      question: What is over the garage?
      about: What lies over the garage
      one_of: [habitable-room, other-dwelling-space, attic-or-roof]
      only_if: attached_garage
    garage_ceiling_gypsum:
      label: Garage ceiling gypsum
      question: How thick is the gypsum board on the garage ceiling?
      about: Thickness of gypsum board on the garage ceiling
      unit: in
      plausible: 0, or 1/4 in to 2 in
      only_if: attached_garage
    garage_ceiling_type_x:
      label: Type X garage ceiling
      question: Is the board on the garage ceiling Type X?
      about: The garage ceiling board is Type X
      type: boolean
      only_if: attached_garage
    garage_support_gypsum:
      label: Gypsum on garage supports
      question: How thick is the gypsum board on the walls, beams and posts that carry the floor over the garage?
      about: Thickness of gypsum board on the structure that carries the floor over the garage
      unit: in
      plausible: 0, or 1/4 in to 2 in
      only_if: attached_garage
    attached_carport:
      label: Attached carport
      question: Is a carport attached to the dwelling?
      about: A carport is attached to the dwelling
      type: boolean
    carport_open_sides:
      label: Open sides of the carport
      question: On how many sides is the carport open?
      about: Number of sides on which the carport is open
      type: integer
      plausible: 0 to 4
      only_if: attached_carport or attached_garage
    enclosed_above_carport:
      label: Rooms over the carport
      question: Is there enclosed space over the carport?
      about: There is enclosed space over the carport
      type: boolean
      only_if: attached_carport or attached_garage
    garage_equivalent_finish:
      label: Equivalent garage finish
      question: Is another material offered in place of the garage's gypsum board?
      about: Another material is offered as equal to the gypsum board in the garage
      type: boolean
      default: false
      assumed: nothing is offered in place of the garage's gypsum board
    garage_ceiling_rating:
      label: Garage ceiling rating
      question: What is the fire-resistance rating of the floor over the garage?
      about: Fire-resistance rating of the floor over the garage
      unit: h
      plausible: 0, or 15 min to 4 h
      only_if: attached_garage
    garage_support_rating:
      label: Garage support rating
      question: What is the fire-resistance rating of the structure that carries the floor over the garage?
      about: Fire-resistance rating of the structure that carries the floor over the garage
      unit: h
      plausible: 0, or 15 min to 4 h
      only_if: attached_garage

  wall:
    garage_to_dwelling:
      label: Garage to dwelling
      question: How far is this wall of the detached garage from a dwelling on the same lot?
      about: Distance from this wall of a detached garage to a dwelling on the same lot
      unit: ft
      plausible: 0 ft to 1000 ft
      only_if: building.accessory_use == "detached-garage"
    perpendicular_to_dwelling:
      label: Perpendicular to the dwelling
      question: Is this garage wall perpendicular to the wall of the dwelling?
      about: This garage wall is perpendicular to the wall of the dwelling
      type: boolean
      default: false
      assumed: the garage wall faces the dwelling
    inside_gypsum:
      label: Inside gypsum
      question: How thick is the gypsum board on the inside of the wall?
      about: Thickness of gypsum board on the inside of the wall
      unit: in
      plausible: 0, or 1/4 in to 2 in

  door:
    from_garage:
      label: From the garage
      question: Does the door join the garage to the dwelling?
      about: The door joins the garage to the dwelling
      type: boolean
    leaf:
      label: Door leaf
      question: What is the door leaf made of?
      about: What the door leaf is made of
      one_of: [solid-wood, solid-steel, honeycomb-steel, other]
    thickness:
      label: Door thickness
      question: How thick is the door leaf?
      about: Thickness of the door leaf
      unit: in
      plausible: 1/4 in to 6 in
    fire_rating:
      label: Fire rating
      question: What is the door's fire rating?
      about: Fire rating of the door
      unit: min
      default: 0 min
      assumed: it has no fire rating
      plausible: 0, or 10 min to 180 min
    self_closing:
      label: Self-closing
      question: Does the door have a self-closing or automatic-closing device?
      about: The door has a self-closing or automatic-closing device
      type: boolean
    self_latching:
      label: Self-latching
      question: Does the door latch by itself?
      about: The door latches by itself
      type: boolean
