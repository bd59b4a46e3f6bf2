format: 1

facts:
  site:
    location: {type: text, about: Name of the place in the climate table}

  building:
    stories: {type: integer, min: 1, about: Number of stories above grade}
    height: {unit: ft, about: Building height above grade}
    eave_height: {unit: ft, about: Height of the eave above grade}
    ridge_height: {unit: ft, about: Height of the ridge above grade}
    length: {unit: ft, about: Plan dimension along the ridge}
    width: {unit: ft, about: Plan dimension across the ridge}
    roof_slope: {unit: deg, max: 90 deg, about: Slope of the roof}

  wall:
    construction:
      one_of: [straw-bale, wood-frame, steel-frame, masonry, concrete, icf, sip, mud-plastered-frame, other]
      about: How the wall is built
    height: {unit: ft, about: Height of the wall between its bottom and top supports}
    length: {unit: ft, about: Length of the wall}
    thickness: {unit: in, about: Overall thickness of the wall with its finishes}
    exterior: {type: boolean, about: The wall is an outside wall}
    load_bearing: {type: boolean, about: The wall carries a roof or a floor}
    shear_wall: {type: boolean, about: The wall braces the building against wind or earthquake}
    engineered: {type: boolean, default: false, about: An approved engineered design covers the wall}
    vertical_load: {unit: plf, about: Unfactored dead and live load on top of the wall}
    factored_vertical_load: {unit: plf, about: Greatest factored load on top of the wall}
    wind_pressure: {unit: psf, about: Unfactored net wind pressure on the face of the wall}
    factored_wind_pressure: {unit: psf, about: Factored net wind pressure on the face of the wall}

  opening:
    wall: {refers_to: wall, about: The wall that the opening is in}
    width: {unit: ft, about: Width of the opening in the wall}
    height: {unit: ft, about: Height of the opening in the wall}

  room:
    floor_area: {unit: ft2, about: Floor area of the room}
    ceiling_height: {unit: in, about: Height from the finished floor to the ceiling at its lowest}

  window:
    room: {refers_to: room, about: The room that the window serves}
    wall: {refers_to: wall, about: The wall that the window is in}
    width: {unit: in, about: Overall width of the window}
    height: {unit: in, about: Overall height of the window}

  door:
    room: {refers_to: room, about: The room that the door serves}
    wall: {refers_to: wall, about: The wall that the door is in}
    width: {unit: in, about: Overall width of the door}
    height: {unit: in, about: Overall height of the door}
    exterior: {type: boolean, about: The door leads outside}

  stair:
    riser_height: {unit: in, about: Height of the tallest riser in the flight}
    tread_depth: {unit: in, about: Depth of the shallowest tread from nosing to nosing}
    risers: {type: integer, about: Number of risers in the flight}

  guard:
    height: {unit: in, about: Height of the guard above the walking surface or the line of the nosings}
