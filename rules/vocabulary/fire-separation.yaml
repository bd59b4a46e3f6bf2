format: 1
topic: fire-separation

facts:
  building:
    shares_parcel:
      label: Shares its parcel
      question: Does another dwelling stand on the same parcel?
      about: Another dwelling stands on the same parcel
      type: boolean

  wall:
    fire_separation_distance:
      label: Fire separation distance
      question: How far is the face of the wall from the lot line, the street's centerline or the assumed line between buildings?
      about: Distance, at right angles to the wall's face, to the interior lot line, the street's centerline or the assumed line between buildings
      unit: ft
      plausible: 0 ft to 2000 ft
      only_if: exterior or townhouse_separation
    fire_rating:
      label: Fire rating
      question: What is the wall's fire-resistance rating (0 h if it has none)?
      about: Fire-resistance rating of the wall (0 h if not rated)
      unit: h
      plausible: 0, or 15 min to 4 h
    rated_from:
      label: Rated from
      question: Is the wall rated from both sides, or from one only?
      about: The sides from which the wall is rated
      one_of: [both-sides, outside, inside]
    opening_share:
      label: Share of openings
      question: What share of the wall's area is openings, leaving out foundation vents?
      about: Openings as a share of the wall's area (leave out foundation vents)
      unit: "%"
      max: 100%
      plausible: 0% to 100%
    penetrated:
      label: Penetrations
      question: Do pipes, ducts or cables pass through the wall?
      about: Pipes, ducts or cables pass through the wall
      type: boolean
    perpendicular_to_line:
      label: Perpendicular to the line
      question: Is the wall perpendicular to the line that sets its fire separation distance?
      about: The wall is perpendicular to the line that sets its fire separation distance
      type: boolean
      default: false
      assumed: the wall faces the line that sets its fire separation distance
    faces_own_accessory:
      label: Faces its own accessory building
      question: Is the distance measured between a dwelling and its own accessory structure on the same lot?
      about: The distance is measured between a dwelling and its own accessory structure on the same lot
      type: boolean
      default: false
      assumed: its fire separation distance is not measured to its own accessory structure
    townhouse_separation:
      label: Separates townhouses
      question: Does the wall separate two townhouse units?
      about: The wall separates two townhouse units
      type: boolean
      default: false
      assumed: it does not separate townhouses
    neighbor_setback:
      label: Neighbor's setback
      question: How wide is the open setback yard on the other side of the lot line?
      about: Width of the open setback yard on the other side of the lot line
      unit: ft
      plausible: 0 ft to 200 ft
      design_choice: no

  projection:
    wall:
      label: Wall
      question: Which outside wall does it project from?
      about: The outside wall that it projects from
      refers_to: wall
    form:
      label: Type of projection
      question: Is it an eave, a rake, a deck or something else?
      about: What kind of projection it is
      one_of: [eave, rake, deck, other]
    depth:
      label: Depth
      question: How far does it project from the face of the wall?
      about: How far it projects from the face of the wall
      unit: in
      plausible: 0, or 2 in to 40 ft
    protection:
      label: Fire protection
      question: How is the projection protected from fire?
      about: How the projection is protected from fire
      one_of: [one-hour-underside, heavy-timber, fire-retardant-treated, none]
    soffit:
      label: Soffit
      question: What is the soffit made of?
      about: What the soffit is made of
      one_of: [vinyl, aluminum, other, none]
    soffit_backed:
      label: Soffit backing
      question: Is the vinyl or aluminum soffit fixed over the backing that the code asks for?
      about: The vinyl or aluminum soffit is fixed over the backing that the code asks for
      type: boolean
    fireblocked:
      label: Fireblocked
      question: Is the eave fireblocked from the top plate to the roof sheathing?
      about: The eave is fireblocked from the top plate to the roof sheathing
      type: boolean
      default: false
      assumed: the eave is not fireblocked
    gable_vents:
      label: Gable vents
      question: Does the gable under the rake have vent openings?
      about: The gable under the rake has vent openings
      type: boolean
      default: true
      assumed: the gable has vents
    overhang_vents:
      label: Vents in the overhang
      question: Does the rake overhang have attic vents?
      about: The rake overhang has attic vents
      type: boolean
      default: true
      assumed: the rake overhang has vents
    fireblock_layers:
      label: Layers of fireblocking
      question: How many layers of nominal 2 in lumber make up the eave's fireblocking?
      about: Layers of nominal 2 in lumber in the fireblocking of the eave
      type: integer
      plausible: 0 to 4
    permit_exempt:
      label: Needs no permit
      question: Is the deck exempt from a permit?
      about: The deck needs no permit
      type: boolean
      default: false
      assumed: a deck needs a permit
