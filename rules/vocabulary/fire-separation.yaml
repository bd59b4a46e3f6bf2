format: 1

facts:
  building:
    sprinklered_subdivision: {type: boolean, default: false, about: Every dwelling in the subdivision is sprinklered}
    shares_parcel: {type: boolean, about: Another dwelling stands on the same parcel}
    accessory_use:
      one_of: [none, detached-garage, permit-exempt, other]
      default: none
      about: What kind of accessory structure this is (none for a dwelling; permit-exempt for a shed or playhouse that needs no permit)

    attached_garage: {type: boolean, about: A garage is attached to the dwelling}
    garage_sprinklered: {type: boolean, default: false, about: The sprinkler system protects the garage too}
    garage_opens_into_dwelling: {type: boolean, about: A door or other opening joins the garage to the dwelling}
    garage_opens_into_bedroom: {type: boolean, about: A door or other opening joins the garage to a sleeping room}
    garage_ducts: {one_of: [none, steel, other-approved, other], about: Material of any ducts in the garage or through its separation}
    garage_duct_gage: {type: integer, about: Sheet steel gage number of the ducts in the garage}
    garage_duct_outlets: {type: boolean, about: Ducts that serve the dwelling have openings into the garage}
    garage_wall_gypsum: {unit: in, about: Thickness of gypsum board on the garage side toward the dwelling and its attic}
    above_garage:
      one_of: [habitable-room, other-dwelling-space, attic-or-roof]
      about: What lies over the garage
    garage_ceiling_gypsum: {unit: in, about: Thickness of gypsum board on the garage ceiling}
    garage_ceiling_type_x: {type: boolean, about: The garage ceiling board is Type X}
    garage_support_gypsum: {unit: in, about: Thickness of gypsum board on the structure that carries the floor over the garage}
    attached_carport: {type: boolean, about: A carport is attached to the dwelling}
    carport_open_sides: {type: integer, about: Number of sides on which the carport is open}
    enclosed_above_carport: {type: boolean, about: There is enclosed space over the carport}
    garage_equivalent_finish: {type: boolean, default: false, about: Another material is offered as equal to the gypsum board in the garage}

  wall:
    fire_separation_distance:
      unit: ft
      about: Distance square from the wall's face to the interior lot line or the street's centerline or the assumed line between buildings
    fire_rating: {unit: h, about: Fire-resistance rating of the wall (0 h if not rated)}
    rated_from: {one_of: [both-sides, outside, inside], about: The sides from which the wall is rated}
    opening_share: {unit: "%", max: 100%, about: Openings as a share of the wall's area (leave out foundation vents)}
    penetrated: {type: boolean, about: Pipes or ducts or cables pass through the wall}
    perpendicular_to_line: {type: boolean, default: false, about: The wall is perpendicular to the line that sets its fire separation distance}
    faces_own_accessory:
      type: boolean
      default: false
      about: The distance is measured between a dwelling and its own accessory structure on the same lot
    townhouse_separation: {type: boolean, default: false, about: The wall separates two townhouse units}
    neighbor_setback: {unit: ft, about: Width of the open setback yard on the other side of the lot line}
    garage_to_dwelling: {unit: ft, about: Distance from this wall of a detached garage to a dwelling on the same lot}
    perpendicular_to_dwelling: {type: boolean, default: false, about: This garage wall is perpendicular to the wall of the dwelling}
    inside_gypsum: {unit: in, about: Thickness of gypsum board on the inside of the wall}

  projection:
    wall: {refers_to: wall, about: The outside wall that it projects from}
    form: {one_of: [eave, rake, deck, other], about: What kind of projection it is}
    depth: {unit: in, about: How far it projects from the face of the wall}
    protection:
      one_of: [one-hour-underside, heavy-timber, fire-retardant-treated, none]
      about: How the projection is protected from fire
    soffit: {one_of: [vinyl, aluminum, other, none], about: What the soffit is made of}
    soffit_backed: {type: boolean, about: The vinyl or aluminum soffit is fixed over the backing that the code asks for}
    fireblocked: {type: boolean, default: false, about: The eave is fireblocked from the top plate to the roof sheathing}
    gable_vents: {type: boolean, default: true, about: The gable under the rake has vent openings}
    overhang_vents: {type: boolean, default: true, about: The rake overhang has attic vents}

  door:
    from_garage: {type: boolean, about: The door joins the garage to the dwelling}
    leaf: {one_of: [solid-wood, solid-steel, honeycomb-steel, other], about: What the door leaf is made of}
    thickness: {unit: in, about: Thickness of the door leaf}
    fire_rating: {unit: min, default: 0 min, about: Fire rating of the door}
    self_closing: {type: boolean, about: The door has a self-closing or automatic-closing device}
    self_latching: {type: boolean, about: The door latches by itself}
