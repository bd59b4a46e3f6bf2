format: 1
topic: fire-separation

facts:
  building:
    shares_parcel:
      about: Another dwelling stands on the same parcel
      type: boolean

  wall:
    fire_separation_distance:
      about: >-
        Distance square from the wall's face to the interior lot line or the street's centerline or the assumed line
        between buildings
      unit: ft
    fire_rating:
      about: Fire-resistance rating of the wall (0 h if not rated)
      unit: h
    rated_from:
      about: The sides from which the wall is rated
      one_of: [both-sides, outside, inside]
    opening_share:
      about: Openings as a share of the wall's area (leave out foundation vents)
      unit: "%"
      max: 100%
    penetrated:
      about: Pipes or ducts or cables pass through the wall
      type: boolean
    perpendicular_to_line:
      about: The wall is perpendicular to the line that sets its fire separation distance
      type: boolean
      default: false
    faces_own_accessory:
      about: The distance is measured between a dwelling and its own accessory structure on the same lot
      type: boolean
      default: false
    townhouse_separation:
      about: The wall separates two townhouse units
      type: boolean
      default: false
    neighbor_setback:
      about: Width of the open setback yard on the other side of the lot line
      unit: ft

  projection:
    wall:
      about: The outside wall that it projects from
      refers_to: wall
    form:
      about: What kind of projection it is
      one_of: [eave, rake, deck, other]
    depth:
      about: How far it projects from the face of the wall
      unit: in
    protection:
      about: How the projection is protected from fire
      one_of: [one-hour-underside, heavy-timber, fire-retardant-treated, none]
    soffit:
      about: What the soffit is made of
      one_of: [vinyl, aluminum, other, none]
    soffit_backed:
      about: The vinyl or aluminum soffit is fixed over the backing that the code asks for
      type: boolean
    fireblocked:
      about: The eave is fireblocked from the top plate to the roof sheathing
      type: boolean
      default: false
    gable_vents:
      about: The gable under the rake has vent openings
      type: boolean
      default: true
    overhang_vents:
      about: The rake overhang has attic vents
      type: boolean
      default: true
    fireblock_layers:
      about: Layers of nominal 2 in lumber in the fireblocking of the eave
      type: integer
    permit_exempt:
      about: The deck needs no permit
      type: boolean
      default: false
