format: 1

tables:
  footing_sizes:
    clause: Table 9.15.3.4
    title: Least width of strip footings, and least area of pads under columns 3 m apart
    evidence: read
    keys:
      floors: {type: integer}
    columns:
      exterior: {unit: mm, limit: minimum, rises_with: floors}
      interior: {unit: mm, limit: minimum, rises_with: floors}
      pad: {unit: m2, limit: minimum, rises_with: floors}
    grid: |
      floors | exterior | interior | pad
      1      | 250      | 200      | 0.40
      2      | 350      | 350      | 0.75
      3      | 450      | 500      | 1.0

values:
  site:
    ground:
      clause: Table 9.12.2.2
      about: Type of the ground, as stated or from its soil class. A mixed class counts as clay
      formula: >-
        if stated(soil_type) or not stated(soil_class) then soil_type
        else if soil_class in ["crystalline-bedrock", "sedimentary-rock"] then "rock"
        else if soil_class in ["GW", "GP", "SW", "SP"] then "coarse-grained"
        else if soil_class in ["GM", "SM", "ML"] then "silt" else "clay"
    wet_granular_ground:
      clause: 9.15.3.4.(3)
      about: Gravel, sand or silt with a high water table
      formula: >-
        (ground in ["coarse-grained", "silt"] or (stated(soil_class) and soil_class in ["GC", "SC", "SM-SC", "ML-CL", "MH"]))
        and (stated(water_table_depth) or high_water_table)
      note: A clayey gravel, sand or silt counts as clay for the depth of a footing, but not for its width.
    on_peat:
      clause: 9.15.1.1.(3)
      about: The soil class is peat
      formula: stated(soil_class) and soil_class == "PT"
    shown_poor_ground:
      clause: 9.15.1.1
      about: The plans show fill, peat, unstable soil or a weak one. If they are silent, the rule foundation-design asks
      formula: >-
        on_peat or (stated(questionable_soil) and questionable_soil) or (stated(soil_bearing_pressure) and soil_bearing_pressure < 75 kPa)
    unheated_depth:
      clause: Table 9.12.2.2
      about: Least depth of a foundation that holds no heated space
      unit: m
      stricter: higher
      formula: >-
        if ground == "clay" then max(1.2 m, frost_depth)
        else if ground == "rock" or (ground == "coarse-grained" and soil_drains_well) then 0 m else frost_depth
  building:
    other_walls:
      clause: 9.15.1.1.(1)
      about: Some wall is not of wood frame, masonry or insulating concrete forms
      formula: itemized(wall) and any(stated(construction) and construction not in ["wood-frame", "masonry", "icf"] for wall)
    designed_foundation:
      clause: 9.15.1.1
      about: The plans show soil or walls that put the foundation outside Section 9.15
      formula: other_walls or site.shown_poor_ground
    small_outbuilding:
      clause: 9.12.2.2.(6)
      about: A low accessory building of one storey and at most 55 m2
      formula: not house and stories == 1 and building_area <= 55 m2 and joists_above_ground <= 600 mm
  footing:
    long_joists:
      clause: 9.15.3.3
      about: The footing carries joists that span more than 4.9 m
      formula: (stated(supported_span) or not building.floor_spans_known) and supported_span > 4.9 m
    width_for_walls:
      clause: 9.15.3.5
      about: Width added for each storey of heavy walls (9.15.3.6 for an interior wall)
      unit: mm
      formula: >-
        if wall_above in ["light-frame", "stucco"] then 0 mm
        else if wall_above == "brick-veneer" then 65 mm
        else if wall_above == "masonry" then (if exterior then 130 mm else 100 mm)
        else if exterior and icf_above then 150 mm
        else review("Section 9.15 gives no width under this concrete wall. The footing needs a design under Section 4.2.")
    joist_factor:
      clause: 9.15.3.4.(2)
      about: Factor on the width for long joists
      formula: >-
        if not long_joists then 1
        else if wall_above in ["masonry", "concrete"] then review("With joists over 4.9 m on these walls, the footing needs a design under Section 4.2.")
        else supported_span_sum / (stories * 4.9 m)
    dry_width:
      clause: 9.15.3.4
      about: Least width on dry ground. Each storey is counted as a floor
      unit: mm
      stricter: higher
      formula: >-
        joist_factor * (if exterior then footing_sizes.exterior(stories) else footing_sizes.interior(stories))
        + masonry_stories * width_for_walls
  pad_footing:
    area:
      clause: 9.15.3.4
      about: Area of the pad
      unit: m2
      formula: if shape == "round" then pi * width ^ 2 / 4 else width * length
    least_area:
      clause: 9.15.3.7
      about: Least area, in proportion to the spacing of the columns
      unit: m2
      stricter: higher
      formula: >-
        footing_sizes.pad(floors_carried) * column_spacing / 3 m
        * (if site.wet_granular_ground and site.water_table_depth < width then 2 else 1)

rules:
  - id: foundation-design
    clause: 9.15.1.1
    title: A foundation on poor ground, or under other walls than Section 9.15 covers, is designed
    for: building
    when:
      - itemized(footing) or itemized(pad_footing) or itemized(foundation_wall)
      - other_walls or site.on_peat or site.questionable_soil or site.soil_bearing_pressure < 75 kPa
    review: >-
      Section 9.15 covers wood-frame, masonry and insulating concrete form buildings on stable soil that bears 75 kPa. Check
      these footings and foundation walls against a design under Section 9.4 and Part 4.
    evidence: read

  - id: footing-width
    clause: 9.15.3.4
    title: A strip footing is wide enough
    for: footing
    unless: building.designed_foundation
    require: >-
      if material != "concrete" then review("Section 9.15 sizes only concrete footings. Check this one against a design.")
      else width >= dry_width * (if site.wet_granular_ground and site.water_table_depth < width then 2 else 1)
    correction: The footing is {found} wide. Widen it to {limit}.
    evidence: read

  - id: footing-thickness
    clause: 9.15.3.8
    title: A strip footing is as thick as its projection, and never thin
    for: footing
    unless: building.designed_foundation
    require: thickness >= max(100 mm, (width - wall_thickness) / 2)
    evidence: read

  - id: footing-depth
    clause: 9.12.2.2
    title: An exterior footing is deep enough
    for: footing
    when: exterior
    unless: building.small_outbuilding and wall_above in ["light-frame", "stucco"]
    require: >-
      if frost_protection in ["insulation", "asce-32"] then review("Check the design for a lesser depth under Sentence 9.12.2.2.(5).")
      else depth >= (if frost_protection == "solid-rock" then 0 m
      else if foundation_type in ["basement", "crawl-space"] and heated and not insulated_from_heat
      then (if site.ground == "clay" then 1.2 m else 0 m) else site.unheated_depth)
    note: Sentence (5) allows less where local experience or a design shows that it serves.
    evidence: read

  - id: footing-concrete
    clause: 9.3.1.6
    title: The concrete of a footing is strong enough
    for: footing
    when: material == "concrete"
    require: concrete_strength >= 15 MPa
    evidence: read

  - id: pad-area
    clause: 9.15.3.4
    title: The pad under a column is large enough
    for: pad_footing
    unless: building.designed_foundation
    require: >-
      if (stated(supported_span) or not building.floor_spans_known) and supported_span > 4.9 m
      then review("Under joists that span more than 4.9 m, the pad needs a design under Section 4.2 (9.15.3.3).")
      else area >= least_area
    correction: The pad has an area of {found}. Enlarge it to {limit}.
    evidence: read

  - id: pad-thickness
    clause: 9.15.3.8
    title: A pad is as thick as its projection, and never thin
    for: pad_footing
    unless: building.designed_foundation
    require: thickness >= max(100 mm, (length - bearing_width) / 2)
    evidence: read

  - id: pad-concrete
    clause: 9.3.1.6
    title: The concrete of a pad is strong enough
    for: pad_footing
    require: concrete_strength >= 15 MPa
    evidence: read

  - id: pad-depth
    clause: 9.12.2.2
    title: A pad that is open to frost is deep enough
    for: pad_footing
    when: [exterior, frost_protection != "solid-rock"]
    require: >-
      if frost_protection != "depth" or building.small_outbuilding
      then review("Check whether Sentence 9.12.2.2.(5) or (6) allows a lesser depth.") else depth >= site.unheated_depth
    evidence: read

  - id: deck-footing-depth
    clause: 9.12.2.2
    title: The footings of a deck are deep enough
    for: deck
    when: frost_protection != "solid-rock"
    unless: support != "ledger" and area <= 55 m2 and joists_above_ground <= 600 mm and not other_loads
    require: >-
      if frost_protection != "depth" then review("Check the design for a lesser depth under Sentence 9.12.2.2.(5).")
      else (if support in ["pier-blocks", "on-grade"] then 0 m else footing_depth) >= site.unheated_depth
    correction: The deck's footings are {found} deep. Take them to a depth of {limit}.
    evidence: read

obligations:
  - id: foundation-workmanship
    clause: 9.15.3.2
    title: Footings rest on undisturbed soil, rock or compacted granular fill, and their steps are within the limits of 9.15.3.9
    for: footing
    category: inspection
    evidence: read
