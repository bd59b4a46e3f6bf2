format: 1

# Facts about rooms, escape and fire separation that only some states' amendments ask for.
facts:
  building:
    sprinklers_to_nfpa_13d: {type: boolean, about: The sprinkler system is installed to NFPA 13D}
    infill_easement:
      type: boolean
      default: false
      about: The dwelling is on an infill lot whose yard reaches the public way by a shared easement
    clear_yard_area: {unit: ft2, about: Unobstructed area of the yard that the escape openings face}
    garage_ceiling_rating: {unit: h, about: Fire-resistance rating of the floor over the garage}
    garage_support_rating: {unit: h, about: Fire-resistance rating of the structure that carries that floor}

  room:
    converted: {type: boolean, default: false, about: The room is made from existing space that was not habitable}
    beam_center_spacing: {unit: in, default: 0 in, about: Least spacing on center of the beams that hang below the ceiling}
    fixture_headroom: {unit: in, about: Least ceiling height over an area 21 in by 24 in before each toilet and basin}
    tub_headroom: {unit: in, about: Least ceiling height over an area 24 in by 30 in before and inside the tub or shower}
    smoke_alarm_travel: {unit: ft, about: Walking distance from the bedroom door to the nearest smoke alarm outside it}
    co_alarm_travel: {unit: ft, about: Distance from the bedroom door to the nearest carbon monoxide alarm outside it}

  window:
    over_lower_roof: {type: boolean, about: The window is above a lower roof}
    roof_path_width: {unit: in, about: Clear width of the path from the window to the nearest edge of that roof}
    flat_surface_width: {unit: in, about: Width of the flat surface below the window (0 in if it slopes)}

  projection:
    fireblock_layers: {type: integer, about: Layers of nominal 2 in lumber in the fireblocking of the eave}
    permit_exempt: {type: boolean, default: false, about: The deck needs no permit}
