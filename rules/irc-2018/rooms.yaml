format: 1

amendments:
  - replace: room.fan_ventilated
    formula: building.whole_house_ventilation

  - replace: room-glazing
    unless: artificially_lit and openings_waived

  - replace: mechanical-ventilation
    when: [dwelling, air_leakage_ach50 <= 5]
    unless: none

  - replace: room.required_obstruction_height
    formula: if low_obstructions_allowed then 6 ft 4 in else required_ceiling_height
  - delete: [spaced_beams, spaced_beam_height]
