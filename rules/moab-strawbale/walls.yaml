format: 1

rules:
  - id: post-and-beam
    clause: 1st point
    title: The bales stand in an engineered post-and-beam frame
    for: wall
    require:
      - post_and_beam
      - building.frame_engineered
    correction: Set the bales in a post-and-beam frame that an engineer has designed.
    evidence: read

  - id: infill-only
    clause: 1st point
    title: The design gives the bales no bearing or shear value
    for: wall
    require:
      - not load_bearing
      - not shear_wall
    correction: The design relies on the bales to carry load or to brace the building. Give that work to the frame.
    evidence: read

  - id: sills
    clause: 2nd point
    title: Bales sit on sill plates that are flush with both faces
    for: wall
    require:
      - sill_layout != "none"
      - sills_flush
    correction: Set the bales on sill plates that are flush with both faces.
    evidence: read

  - id: sill-drainage
    clause: 2nd point
    title: Drainage mat or gravel lies between two rows of sills
    for: wall
    when: sill_layout == "two-rows"
    require: base_drainage_plane
    correction: Lay drainage mat or gravel between the two rows of sills.
    evidence: read

  - id: sill-height
    clause: 3rd point
    title: The sill stands clear of the outside grade
    for: wall
    when: exterior
    require: sill_above_grade >= 8 in
    correction: The sill is {found} above the outside grade. Raise it to {limit}.
    evidence: read

  - id: running-bond
    clause: 6th point
    title: Bales are stacked in running bond
    for: wall
    require: bale_bond == "running"
    correction: Stack the bales in running bond.
    evidence: read

  - id: height
    clause: 6th point
    title: Bales are not stacked too high
    for: wall
    require: total_stack_height <= 12 ft
    correction: The bales are stacked {found} high. Lower the stack to {limit}.
    evidence: read

  - id: pinned-or-strapped
    clause: 6th point
    title: Bales are pinned or strapped closely enough
    for: wall
    require: (pins != "none" and pin_spacing <= 24 in) or (strapped and strap_spacing <= 24 in)
    correction: Pin or strap the bales as closely as the policy asks.
    evidence: read

  - id: eaves
    clause: 8th point
    title: An eave shelters every outside bale wall
    for: wall
    when: exterior
    require: eave_overhang >= 30 in
    correction: The eave overhangs the bale wall by {found}. Extend it to {limit}.
    evidence: read

  - id: parapets
    clause: 9th point
    title: No bale parapet or buttress stands in the weather
    for: wall
    when: exterior
    require: not parapet_or_buttress
    correction: Remove the bale parapet or buttress, or bring it under the roof.
    evidence: read

  - id: ledges
    clause: 9th point
    title: No other horizontal straw surface is exposed outside
    for: wall
    when: exterior and exposed_horizontal_surface
    unless: parapet_or_buttress
    review: Decide whether the ledge or window sill is an exposed horizontal straw surface, which the policy forbids.
    evidence: read

  - id: wiring
    clause: 10th point
    title: Wiring in a bale wall is UF cable or in conduit
    for: wall
    when: wiring != "none"
    require: wiring in ["uf-cable", "conduit"]
    correction: Use UF cable or conduit for the wiring in the bale wall.
    evidence: read
