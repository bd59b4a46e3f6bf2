format: 1

tables:
  floor_joists:
    clause: Table 9.23.4.2.-A
    title: Spans of floor joists
    evidence: read
    keys:
      species: {like: floor_joist.species}
      grade: {like: floor_joist.grade}
      size: {like: floor_joist.size}
      restraint: {like: floor_joist.restraint}
      spacing: {unit: mm, match: next-up}
    columns:
      span: {unit: m, limit: maximum, rises_with: [size, restraint], falls_with: [grade, spacing]}
    grid: tables/floor-joists.csv

  furred_floor_joists:
    clause: Table 9.23.4.2.-B
    title: Spans of floor joists with a ceiling on wood furring
    evidence: read
    keys:
      species: {like: floor_joist.species}
      grade: {like: floor_joist.grade}
      size: {like: floor_joist.size}
      bridged: {type: boolean}
      spacing: {unit: mm, match: next-up}
    columns:
      span: {unit: m, limit: maximum, rises_with: size, falls_with: [grade, spacing]}
    grid: tables/furred-floor-joists.csv

  topped_floor_joists:
    clause: Table 9.23.4.2.-B
    title: Spans of floor joists under a concrete topping
    evidence: read
    keys:
      species: {like: floor_joist.species}
      grade: {like: floor_joist.grade}
      size: {like: floor_joist.size}
      spacing: {unit: mm, match: next-up}
    columns:
      span: {unit: m, limit: maximum, rises_with: size, falls_with: [grade, spacing]}
    note: The topping is of normal weight and at least 20 MPa, and lies directly on the subfloor (9.23.4.4.(2)).
    grid: tables/topped-floor-joists.csv

values:
  floor_joist:
    topping:
      clause: 9.23.4.4
      about: Thickness of the concrete topping
      unit: mm
      formula: >-
        if stated(concrete_topping) then concrete_topping
        else if (stated(dead_load) and dead_load <= 10 psf) or not building.topped_floors then 0 mm else concrete_topping
      note: A floor that weighs at most 10 psf (0.48 kPa) is taken to have no concrete on it.
    sawn_joist:
      clause: 9.23.4.2.(1)
      about: The span tables list the joist's size and species
      formula: size in ["2x4", "2x6", "2x8", "2x10", "2x12"] and species not in ["southern-pine", "other"]
    longest_span:
      clause: 9.23.4.2.(1)
      about: Longest span
      unit: m
      stricter: lower
      formula: >-
        if topping > 0 mm then (if 38 mm <= topping <= 51 mm then topped_floor_joists(species, grade, size, spacing_column(spacing))
        else review("The tables cover only a concrete topping of 38 to 51 mm. The span must be reduced by design (9.23.4.4)."))
        else if restraint in ["furred-ceiling", "furred-ceiling-and-bridging"]
        then furred_floor_joists(species, grade, size, restraint == "furred-ceiling-and-bridging", spacing_column(spacing))
        else floor_joists(species, grade, size, if restraint == "none" then "strapping" else restraint, spacing_column(spacing))

rules:
  - id: floor-joist-span
    clause: 9.23.4.2.(1)
    title: A floor joist spans no farther than the table allows
    for: floor_joist
    require: >-
      if not sawn_joist then review("The span tables do not list this member. Check it against the maker's layout or a design under
      Part 4, with the vibration limits of 9.23.4.2.(2).")
      else if (stated(live_load) or not building.house) and live_load > 40 psf
      then review("The span tables serve only residential floors. These joists need a design under Part 4 (9.23.4.1).")
      else if spacing > 610 mm then review("Framing more than 600 mm apart needs a design under Part 4 (9.23.1.1).")
      else span <= longest_span
    note: >-
      A spacing between those of the table takes the next one up. The floors of a house are residential, so only an accessory
      building is asked for its live load (9.23.4.1.(1)).
    evidence: read

  - id: floor-joist-restraint
    clause: 9.23.9.4
    title: Floor joists have the strapping or bridging on which their span rests
    for: floor_joist
    when: [sawn_joist, span > 2100 mm, topping == 0 mm]
    require: restraint != "none"
    correction: Add strapping or bridging to the joists, or fix a panel ceiling to them. The span tables rest on one of these.
    evidence: read

  - id: floor-joist-bearing
    clause: 9.23.9.1
    title: The ends of a floor joist have enough bearing
    for: floor_joist
    when: size != "steel"
    unless: bears_on in ["hangers", "ribbon-strip"]
    require: end_bearing >= 38 mm
    evidence: read

  - id: floor-opening-header
    clause: 9.23.9.5
    title: A long header joist at a floor opening is doubled
    for: floor_opening
    when: header_span > 1.2 m
    require: >-
      if engineered or header_span > 3.2 m then review("Check the header joist against calculations or the maker's layout.")
      else header_plies >= 2
    correction: The header joist at the opening is single. Double it.
    evidence: read

  - id: floor-opening-trimmers
    clause: 9.23.9.6
    title: The trimmer joists that carry a long header are doubled
    for: floor_opening
    when: header_span > 800 mm
    require: >-
      if engineered or header_span > 2 m then review("Check the trimmer joists against calculations or the maker's layout.")
      else trimmer_plies >= 2
    correction: The trimmer joists at the opening are single. Double them.
    evidence: read

  - id: floor-cantilever
    clause: 9.23.9.9
    title: Joists that carry a roof are not cantilevered too far
    for: floor_cantilever
    require: >-
      if carries != "wall-and-roof" or size not in ["2x8", "2x10", "2x12"]
      then review("Part 9 gives no cantilever for this joist or this load. Check it against calculations.")
      else length <= (if size == "2x8" then 400 mm else 600 mm)
    note: Joists that cross the main ones must run back six times their cantilever, to a doubled header (Sentence (3)).
    evidence: read

obligations:
  - id: engineered-floor-layout
    clause: 9.23.4.2.(2)
    title: A design, or the maker's layout, for floor joists that are not in the span tables
    for: floor_joist
    category: submittal
    unless: sawn_joist
    evidence: read

  - id: framing-workmanship
    clause: 9.23.5
    title: Lumber is grade-stamped, nailed as Table 9.23.3.4 requires, and notched or drilled only within the limits
    for: building
    category: inspection
    when: itemized(floor_joist) or itemized(stud_wall)
    evidence: read
