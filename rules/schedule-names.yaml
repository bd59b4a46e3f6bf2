# What drawing programs and drafters call the columns of a schedule, and what they write in its cells.
# Case, spacing and punctuation do not matter. docs/schedules.md describes the keys.
format: 1

schedules:
  columns:
    any:
      # Best first. Marks under these headers may repeat, as they often name a type.
      id: [element id, full element id, tag, number, symbol, key, ref, item, type mark, type id, type number, label]
      count: [count, quantity, number required, number of units, total count, total quantity, pieces]
      name: [name, element name]
      not_used: [
        area, assembly code, assembly description, base constraint, base offset, category, code, color, colour, comments,
        cost, description, details, elevation, family, family and type, finish, floor, function, glass, glazing, hand,
        hardware, hardware set, head, head height, header, home story, home story name, image, jamb, keynote, level,
        location, manufacturer, material, model, model number, notes, operation, orientation, perimeter, phase created,
        remarks, revision, shgc, sill, story, style, swing, tempered, top constraint, top offset, type, type comments,
        type name, u factor, u value, under cut, undercut, volume, 2d symbol, 3d front view, view from side opposite to opening side,
      ]
    door:
      width: [leaf width, nominal width, unit width, overall width, slab width, door size width]
      height: [leaf height, nominal height, unit height, overall height, slab height]
      width x height x thickness: &sizes [
        size, nominal size, call size, call out, callout, unit size, leaf size, dimensions, width x height,
        width x height size, size width x height, nominal width x height, nominal width x height size,
        width x height x thickness, size width x height x thickness, nominal size width x height,
        unit size width x height,
      ]
      height x width: &turned_sizes [height x width, height x width size, size height x width]
      thickness: [leaf thickness, slab thickness, panel thickness]
      clear_width: &clear_width [clear opening width, net clear width, net clear opening width]
      clear_height: &clear_height [clear opening height, net clear height, net clear opening height]
      clear_width x clear_height: &clear_sizes [clear size, clear opening size, clear width x height, clear opening width x height]
      fire_rating: [fire rating label, fire label, rating, fire resistance rating, fire protection rating, fire rated]
      exterior: [function, interior exterior, exterior interior, is external]
      self_closing: [closer]
      room: [room number, room name, to room, to room number, to room name, to zone number, to zone name, location]
      not_used: [from room, from room number, from room name, sill height]
    window:
      width: [nominal width, unit width, overall width, frame width]
      height: [nominal height, unit height, overall height, frame height]
      width x height: *sizes
      height x width: *turned_sizes
      clear_width: *clear_width
      clear_height: *clear_height
      clear_width x clear_height: *clear_sizes
      clear_area: [clear opening area, net clear area, net clear opening area, net clear opening, clear opening, egress area]
      glazed_area: [glass area, glazing area, light area, daylight area, visible glass area]
      openable_area: [vent area, ventilation area, venting area, operable area]
      sill_height: [sill height above floor, sill height aff, sill aff]
      escape_opening: [egress, egress window, egress required, eero, emergency escape, emergency egress]
      room: [
        room number, room name, from room, from room number, from room name, to room, to room number, to room name,
        zone number, zone name, location,
      ]
    opening:
      width x height: *sizes
    room:
      id: [zone number, space number]
      name: [zone name, space name, room, zone, space]
      floor_area: [area, net area, net floor area, measured area, calculated area, interior area, area interior, square feet, square footage]
      ceiling_height: [finished ceiling height, ceiling height finished, ceiling height aff, clear height]
      story: [level, floor, home story, home story name]
      not_used: [
        unbounded height, limit offset, upper limit, computation height, occupancy, department, base, base finish,
        floor finish, wall finish, ceiling, ceiling finish, walls, north, south, east, west,
      ]
    wall:
      height: [unconnected height]
      thickness: [width, total thickness]
      exterior: [function, position, is external]
      load_bearing: [structural usage, structural function, bearing]
      not_used: [structural material, room bounding, location line]
    stair:
      riser_height: [actual riser height, riser]
      tread_depth: [actual tread depth, tread, going]
      risers: [actual number of risers, number of risers, riser count]
      rise: [total rise]
      not_used: [
        desired number of risers, maximum riser height, minimum tread depth, minimum run width, actual run width,
        tread thickness, riser thickness, base level, top level,
      ]
    guard:
      height: [railing height, top rail height]
    rafter:
      size: [rafter size, member, member size]
      spacing: [rafter spacing, oc spacing, spacing oc, oc, on center]
      span: [rafter span, horizontal span, maximum span, clear span]
      slope: [pitch, roof pitch]
      dead_load: [DL, design dead load]
    ceiling_joist:
      size: [joist size, member, member size]
      spacing: [joist spacing, oc spacing, spacing oc, oc, on center]
      span: [joist span, maximum span, clear span]
    attic:
      area: [attic area]
      vent_area: [NFA, NFVA, net free area, net free area provided]
    header:
      plies x size: [size, header size, header, member, member size]
      span: [header span, maximum span, clear span]
      plies: [number of plies, ply]
      jack_studs: [jacks, jack, trimmers, trimmer, trimmer studs, number of jacks, number of jack studs, jack studs each end, jacks each end, NJ]
      full_height_studs: [kings, king, king studs, number of kings, number of king studs, king studs each end, kings each end]
      species: &species [lumber species, wood species]
      grade: &grade [lumber grade]
      supports: [supporting, carries]
      end_bearing: &bearing [bearing length, minimum bearing]
    floor_joist:
      size: [joist size, member, member size]
      spacing: [joist spacing, oc spacing, spacing oc, oc, on center]
      span: [joist span, maximum span, clear span]
      live_load: [LL, design live load]
      dead_load: [DL, design dead load]
      species: *species
      grade: *grade
      end_bearing: *bearing
    footing:
      width: [footing width]
      thickness: [footing thickness]
      width x thickness: [size, footing size, width x thickness, size width x thickness]
      depth: [depth below grade, bottom below grade]
      concrete_strength: &strength ["f'c", compressive strength]
    pad_footing:
      width: [pad width, footing width]
      length: [pad length, footing length]
      thickness: [pad thickness, footing thickness]
      width x length x thickness: [size, pad size, footing size, width x length x thickness]
      depth: [depth below grade, bottom below grade]
      load: [column load, post load, total load]
      concrete_strength: *strength
    braced_wall_line:
      id: [BWL, BWL number, braced wall line, wall line, line]
      method: [bracing method, bracing type]
      spacing: [BWL spacing, line spacing, braced wall line spacing]
      length: [BWL length, line length, wall line length]
      bracing_length: [bracing provided, length provided, provided length, provided, total bracing provided, actual bracing]
      panel_count: [number of panels, panels]
      # The designer's own requirement is never read as what is provided.
      not_used: [bracing required, length required, required length, required]
    braced_wall_panel:
      id: [BWP, BWP number, panel]
      line: [BWL, braced wall line, wall line]
      method: [bracing method, bracing type]
      length: [panel length, BWP length]
    insulated_assembly:
      part: [building component, envelope component]
      r_value: [cavity insulation, insulation r value, r value provided]
      continuous_r_value: [continuous insulation]
    exhaust_fan:
      airflow: [exhaust rate, air flow]
      serves: [area served, room served]

  cells:
    fire_rating:
      0 min: [NR, N/R, none, "no", not rated, non-rated, unrated, "0"]
    exterior:
      "yes": [exterior, ext, external]
      "no": [interior, int, internal]
    load_bearing:
      "yes": [bearing, load bearing, load-bearing element, structural combined]
      "no": [non-bearing, non-load-bearing, non-load-bearing element]
    escape_opening:
      "yes": [egress, eero]

words:
  short:
    {
      w: width, wd: width, wdth: width, h: height, ht: height, hgt: height, hght: height, t: thickness, thk: thickness,
      thick: thickness, wxh: width x height, hxw: height x width, wxhxt: width x height x thickness, clr: clear,
      clg: ceiling, ceil: ceiling, opng: opening, opg: opening, "no": number, num: number, nr: number, qty: quantity,
      quan: quantity, reqd: required, rm: room, sym: symbol, mk: mark, flr: floor, nom: nominal, max: maximum,
      min: minimum, mfr: manufacturer, matl: material, hdr: header, int: inside, interior: inside, ext: outside,
      exterior: outside, sf: square feet, sqft: square feet,
    }
  # Other words by which a title names a kind.
  titles:
    {
      skylight: window, zone: room, railing: guard, beam: header, girder: header, pad: pad_footing, deck beam: deck,
      deck footing: deck, braced wall: braced_wall_line, wall bracing: braced_wall_line,
    }
  # A title that names just these kinds lists both, even with no "and" between them.
  listed_together: [door, window]
  # In a table of several kinds, a row whose mark does not tell its kind may have one of these words.
  describes:
    door: '\b(doors?|sgd)\b'
    window: '\b(windows?|skylights?|casement|(single|double)[- ]hung|awning|hopper|picture)\b'
  # A band over several columns that leaves their meaning as it is.
  plain_bands: [size, sizes, dimension, dimensions, nominal, nominal size, unit, unit size, leaf, leaf size, panel, general,
                identity data, details, values, data, properties, information]
  # A header with one of these is about something other than the element itself.
  other_parts: [rough, ro, r o, masonry opening, mo, frame, hardware, jamb, trim, casing, sidelight, transom, louver, wall hole, reveal]
  # Under a band with one of these stands what the code asks for, and not what the design provides.
  limit_bands: [required, reqd, req, requirement, requirements, minimum, maximum, allowed, allowable, code]
  # A row that holds only this heads a group.
  groups: '(level|floor|story|storey|unit|building|phase) ?\S{1,3}|.*\b(level|floor|story|storey)|notes?|general notes'
  # A mark with only this beside it is no element.
  unused: [not used, unused, omitted, deleted, reserved]
  blank: ["--", "---", "----", "––", "——", "n.a", "<none>", "(none)"]
  open: [
    typ, typical, varies, <varies>, <multiple values>, various, vif, verify, verify in field, field verify, see plan, see plans,
    per plan, see elevation, see elevations, see detail, see notes, see note, by mfr, per mfr, by owner, by others,
    existing, exist, (e), tbc, not placed, not enclosed, redundant room, vaulted, vault, cathedral, sloped, open to above,
  ]
  ticks: [x, ✓, ✔, ☑, ☒, ●, •, ■]
  # Said after a figure, and changing nothing.
  remarks: [typ, typical, uno, uon, aff]
  # These may be written as the trade calls them: 2/8 is 2'-8". A clear size never is.
  call_sizes: [door.width, door.height, window.width, window.height]
  never_fractions: [door.clear_width, door.clear_height, window.clear_width, window.clear_height, opening.width, opening.height]
  # What may be written with a size. The words are regular expressions, matched in any case.
  sizes:
    # With these it could be the size of each of several units, or of all.
    several: 'prs?|pairs?|dbl|double(?! hung)|twin|triple|quad|mull(?:ed)?|(?:two|three|four)$'
    # With these it is the size of an opening, and not of the unit.
    of_an_opening: '[rm][./]?o|rough|rgh|clr|clear|net|dlo|(?<!cased )(?:opening|opn?g)'
    # What may follow a size of lumber: its species, its grade and its use.
    after_lumber: '(?: (?:df|df-?l|dfl|spf|s?yp|hf))?(?: (?:#|no\.? ?)[12])?(?: (?:hdr\.?|header))?'
    # Digits that are run together, as in 3068, are not read as more feet than these.
    widest_feet: 20
    tallest_feet: 12
  # In a row that stands for several elements, these may be their sum.
  sums: [room.floor_area, wall.length]
