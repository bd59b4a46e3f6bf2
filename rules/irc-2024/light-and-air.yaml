format: 1

renumber:
  R303: R325
  R303.1: R325.1.1
  R303.2: R325.1.3
  R303.3: R325.2
  R303.4: R325.3
  R303.5.1: R325.4.1
  R303.5.2: R325.4.2
  R303.6: R325.5
  R303.7: R325.6
  R303.8: R325.7
  R303.9: R325.1.1
  R303.10: R325.8

values:
  room:
    borrows_light:
      clause: R325.1.3
      about: The room takes light through an adjoining room that is not a sunroom
      formula: has(borrows_from) and borrows_from.use != "sunroom"
      evidence: read
    lit_floor_area:
      clause: R325.1.1
      about: Floor area that the room's glazing must serve
      unit: ft2
      formula: if borrows_light then borrows_from.shared_floor_area else shared_floor_area
      stricter: higher
      evidence: read

amendments:
  - replace: room-glazing
    unless: artificially_lit
    require: glazing >= 8% * lit_floor_area
  - replace: room.glazing
    formula: if borrows_light then borrows_from.shared_glazing else shared_glazing
  - replace: window.gives_light
    formula: >-
      faces in ["yard", "street"]
      or (faces == "roofed-porch" and cover_open_share >= 65% and cover_height >= 7 ft)
      or (faces == "sunroom" and cover_adjoins_yard)
  - delete: [lit_under_deck, lit_through_sunroom]
  - replace: bathroom-window
    require:
      - sum(glazed_area for window where gives_light or under_projection) >= 3 ft2
      - sum(openable_area for window where gives_air) >= 1.5 ft2
    note: Only windows count. This edition bars a window under a deck only from lighting a habitable room.

  - replace: [room-ventilation, adjoining-sunroom, own_openings, openings, fan_ventilated, served_floor_area]
    clause: R325.1.2
  - replace: room.openings_waived
    clause: R325.1.2
    about: The room needs no openable area
    formula: fan_ventilated
    note: none
  - replace: window.gives_air
    clause: R325.1.2
    formula: >-
      (faces not in ["sunroom", "roofed-porch"] or cover_open_perimeter >= 40%)
      and (faces != "other"
      or review("The window opens on something other than a yard, a street or a porch. Decide whether that is the outdoor air."))
