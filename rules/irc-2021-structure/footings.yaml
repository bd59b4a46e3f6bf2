format: 1

metric_figures:
  {2 in: 51 mm, 3.5 in: 89 mm, 4 in: 102 mm, 6 in: 152 mm, 7.5 in: 191 mm, 8 in: 203 mm, 12 in: 305 mm, 16 in: 406 mm, 18 in: 457 mm,
   20 in: 508 mm, 24 in: 610 mm, 48 in: 1219 mm, 8 ft: 2438 mm, 200 ft2: 18.6 m2, 400 ft2: 37 m2, 600 ft2: 56 m2}

tables:
  light_frame_footings:
    clause: Table R403.1(1)
    title: Width and thickness of concrete footings under light-frame walls
    evidence: read
    keys:
      load: {unit: psf, match: next-up}
      stories: {type: integer}
      foundation: {like: footing.foundation_type}
      soil: {unit: psf, match: interpolate}
    columns:
      width: {unit: in, limit: minimum, rises_with: [load, stories, foundation], falls_with: soil}
      thickness: {unit: in, limit: minimum, between: higher, rises_with: [load, stories, foundation], falls_with: soil}
    notes:
      x: In the copy that was read, this size and the one for the next snow load are out of order, so one may be a misprint.
    note: Only the width is interpolated between soil pressures (note a). The table is for a building 32 ft wide, with a bearing line inside it.
    grid: tables/footings-light-frame.csv

  veneer_footings:
    clause: Table R403.1(2)
    title: Width and thickness of concrete footings under light-frame walls with brick veneer or stucco
    evidence: read
    keys:
      load: {unit: psf, match: next-up}
      stories: {type: integer}
      foundation: {like: footing.foundation_type}
      soil: {unit: psf, match: interpolate}
    columns:
      width: {unit: in, limit: minimum, rises_with: [load, stories, foundation], falls_with: soil}
      thickness: {unit: in, limit: minimum, between: higher, rises_with: [load, stories, foundation], falls_with: soil}
    note: Only the width is interpolated between soil pressures (note a). The table is for a building 32 ft wide, with a bearing line inside it.
    grid: tables/footings-veneer.csv

  masonry_footings:
    clause: Table R403.1(3)
    title: Width and thickness of concrete footings under concrete or masonry walls
    evidence: read
    keys:
      load: {unit: psf, match: next-up}
      stories: {type: integer}
      foundation: {like: footing.foundation_type}
      soil: {unit: psf, match: interpolate}
    columns:
      width: {unit: in, limit: minimum, rises_with: [load, stories, foundation], falls_with: soil}
      thickness: {unit: in, limit: minimum, between: higher, rises_with: [load, stories, foundation], falls_with: soil}
    note: Only the width is interpolated between soil pressures (note a). The table is for a building 32 ft wide, with a bearing line inside it.
    grid: tables/footings-masonry.csv

values:
  footing:
    footing_load:
      clause: Table R403.1(1)
      about: Ground snow load at which the footing tables are read
      unit: psf
      formula: >-
        if site.ground_snow_load > 25 psf or building.roof_live_load <= 20 psf then site.ground_snow_load
        else review("The first rows of the footing tables serve only a roof live load of up to 20 psf.")
    under_heavy_cladding:
      clause: Table R403.1(2)
      about: The footing is sized by the table for veneer
      formula: wall_above in ["brick-veneer", "stucco"]
    tabulated_footing_width:
      clause: R403.1.1
      about: Width in the table for the walls above
      unit: in
      formula: >-
        if wall_above in ["concrete", "masonry"] then masonry_footings.width(footing_load, stories, foundation_type, site.soil_bearing_pressure)
        else if under_heavy_cladding then veneer_footings.width(footing_load, stories, foundation_type, site.soil_bearing_pressure)
        else light_frame_footings.width(footing_load, stories, foundation_type, site.soil_bearing_pressure)
    tabulated_footing_thickness:
      clause: R403.1.1
      about: Thickness in the table for the walls above
      unit: in
      formula: >-
        if wall_above in ["concrete", "masonry"] then masonry_footings.thickness(footing_load, stories, foundation_type, site.soil_bearing_pressure)
        else if under_heavy_cladding then veneer_footings.thickness(footing_load, stories, foundation_type, site.soil_bearing_pressure)
        else light_frame_footings.thickness(footing_load, stories, foundation_type, site.soil_bearing_pressure)
    building_width_steps:
      clause: Table R403.1(1)
      about: Steps of 4 ft by which the building is wider than the tables assume (notes c and d)
      formula: ceil((building_width - 32 ft) / 4 ft)
      note: Part of a step counts as a whole one in a wider building, and as none in a narrower one.
    least_footing_width:
      clause: R403.1.1
      about: Least width of the footing
      unit: in
      formula: max(tabulated_footing_width + building_width_steps * 2 in, 12 in)
      stricter: higher
    least_footing_thickness:
      clause: R403.1.1
      about: Least thickness of the footing
      unit: in
      formula: max(tabulated_footing_thickness + building_width_steps * 1 in, 6 in)
      stricter: higher
    footing_projection:
      clause: R403.1.1
      about: Projection of the footing on each side of a centered wall
      unit: in
      formula: (width - wall_thickness) / 2
  pad_footing:
    pressure_under_pad:
      clause: R403.1.1
      about: Pressure of the pad on the soil
      unit: psf
      formula: load / (if shape == "round" then pi * width ^ 2 / 4 else width * length)
      stricter: higher

rules:
  - id: footing-width
    cites_table: true
    clause: R403.1.1
    title: A footing is wide enough for the building and the soil
    for: footing
    when: material == "concrete"
    require: width >= least_footing_width
    evidence: read

  - id: footing-thickness
    cites_table: true
    clause: R403.1.1
    title: A footing is thick enough for the building and the soil
    for: footing
    when: material == "concrete"
    require: thickness >= least_footing_thickness
    evidence: read

  - id: footing-projection
    clause: R403.1.1
    title: A footing projects past its wall, but by no more than its own thickness
    for: footing
    when: [material == "concrete", foundation_type != "turned-down-slab"]
    require: 2 in <= footing_projection <= thickness
    correction: The footing projects {found} past the wall. Change its width or its thickness so that the projection is {limit}.
    evidence: read

  - id: other-footing
    clause: R403.1
    title: A footing that is not of concrete is of an accepted kind
    for: footing
    when: material != "concrete"
    review: >-
      Check a crushed stone footing against R403.2 or R403.4, and any other against its design. In seismic design categories D0 to D2,
      anything but continuous concrete or solid masonry needs an engineered design (R403.1.2).
    evidence: read

  - id: footing-slope
    clause: R403.1.5
    title: The bottom of a footing is stepped where it would be too steep
    for: footing
    require: bottom_slope <= 10%
    correction: The bottom of the footing slopes {found}. Step the footing so that it slopes {limit}.
    evidence: read

  - id: pad-bearing
    clause: R403.1.1
    title: A pad is large enough for its load and the soil
    for: pad_footing
    require: pressure_under_pad <= site.soil_bearing_pressure
    correction: The pad presses on the soil with {found}. Enlarge it so that the pressure is {limit}.
    evidence: read

  - id: pad-least-size
    clause: R403.1.1
    title: A pad is no smaller than any concrete footing may be
    for: pad_footing
    require: [width >= 12 in, thickness >= 6 in]
    evidence: read

  - id: pad-projection
    clause: R403.1.1
    title: A pad projects past what stands on it, but by no more than its own thickness
    for: pad_footing
    require: >-
      if (if shape == "round" then width else length) - bearing_width > 2 * thickness
      then review("The pad projects by more than its thickness. It must be thickened, or reinforced to a design (R403.1).")
      else width >= bearing_width + 4 in
    evidence: read

  - id: foundations-shown
    clause: R403.1
    own_check: true
    title: The documents show each part of the foundation, or say that there is none
    for: building
    require:
      - listed(footing)
      - listed(pad_footing)
      - listed(column)
      - listed(foundation_wall)
      - listed(retaining_wall)
      - listed(slab)
      - listed(crawl_space)
      - listed(deck)
    note: The list is this pack's, not the code's. The rules for a kind that is left out cannot run.
    evidence: read

obligations:
  - id: footing-workmanship
    clause: R403.1
    title: >-
      Footings are level on top and rest on unfrozen, undisturbed soil or engineered fill, and any steel is tied in place with its
      cover, laps and hooks
    category: inspection
    for: footing
    evidence: read
