format: 1

values:
  wall:
    needs_anchors:
      clause: R403.1.6
      about: The wall has a wood sill on a foundation, or is an outside or braced wall on a slab
      formula: plate_support == "foundation" or (plate_support == "slab" and (exterior or shear_wall))
      evidence: read
    needs_anchor_bolts:
      clause: R403.1.6
      about: The wall needs anchors, has no straps in place of bolts, and is not a very short link between braced panels
      formula: needs_anchors and not anchor_straps and not (links_offset_panels and length <= 12 in)
      evidence: read
    short_link:
      clause: R403.1.6
      about: The wall is a short link between offset braced panels
      formula: links_offset_panels and length <= 24 in
      evidence: read
    seismic_anchorage:
      clause: R403.1.6.1
      about: The added anchorage for earthquakes applies to the wall
      formula: >-
        construction == "wood-frame" and (site.seismic_design_category in ["D0", "D1", "D2"]
        or (site.seismic_design_category == "C" and building.townhouse))
      evidence: read

rules:
  - id: anchor-bolt-size
    clause: R403.1.6
    title: Anchor bolts are thick enough and set deep enough
    for: wall
    when: needs_anchor_bolts
    require: [anchor_bolt_diameter >= 1/2 in, anchor_bolt_embedment >= 7 in]
    evidence: read

  - id: anchor-bolt-spacing
    clause: R403.1.6
    title: Anchor bolts are close enough together
    for: wall
    when: needs_anchor_bolts
    unless: short_link
    require: anchor_bolt_spacing <= 6 ft
    note: This also covers the interior plates on continuous foundations that R403.1.6.1 names.
    evidence: read

  - id: anchor-bolt-count
    clause: R403.1.6
    title: Each piece of a plate has two anchor bolts
    for: wall
    when: needs_anchor_bolts
    unless: short_link
    require: anchor_bolts_per_piece >= 2
    evidence: read

  - id: anchor-bolt-near-end
    clause: R403.1.6
    title: An anchor bolt is near each end of a plate
    for: wall
    when: needs_anchor_bolts
    unless: short_link
    require: greatest_anchor_bolt_end_distance <= 12 in
    correction: An anchor bolt is {found} from the end of a plate. Place a bolt {limit} from each end.
    evidence: read

  - id: anchor-bolt-clear-of-end
    clause: R403.1.6
    title: The end bolt is not so near the end as to split the plate
    for: wall
    when: needs_anchor_bolts
    unless: short_link
    require: least_anchor_bolt_end_distance >= 7 * anchor_bolt_diameter
    correction: An anchor bolt is only {found} from the end of a plate. Move it to {limit} from the end.
    evidence: read

  - id: anchor-bolt-short-link
    clause: R403.1.6
    title: A short wall between offset braced panels has a bolt near its middle
    for: wall
    when: needs_anchor_bolts and short_link
    require: anchor_bolt_centered
    correction: This short wall between braced panels has no anchor bolt in its middle third. Add one.
    evidence: read

  - id: anchor-straps
    clause: R403.1.6
    title: Straps or other anchors hold as well as bolts
    for: wall
    when: needs_anchors and anchor_straps
    review: Decide whether the anchors are approved, and are spaced to hold as well as the bolts that they replace.
    evidence: read

  - id: seismic-plate-washers
    clause: R403.1.6.1
    title: Braced walls in earthquake country have plate washers
    for: wall
    when: needs_anchor_bolts and seismic_anchorage and shear_wall
    require: plate_washers
    correction: The anchor bolts of this braced wall have no plate washers. Add them.
    note: R602.11.1 gives their size. Count every wall on a braced wall line as bracing the building.
    evidence: read

  - id: seismic-anchor-bolt-spacing
    clause: R403.1.6.1
    title: A building of over two stories in earthquake country has closer anchor bolts
    for: wall
    when: needs_anchor_bolts and seismic_anchorage and building.stories > 2
    unless: short_link
    require: anchor_bolt_spacing <= 4 ft
    evidence: read

  - id: seismic-category-e
    clause: R403.1.6.1
    title: A wood-framed wall is anchored in seismic design category E
    for: wall
    when: [needs_anchors, construction == "wood-frame", site.seismic_design_category == "E"]
    unless: engineered
    review: The added anchorage for earthquakes is written for categories up to D2. Decide what this wall needs.
    evidence: read

obligations:
  - id: anchor-bolt-placement
    clause: R403.1.6
    title: Each anchor bolt is in the middle third of the width of the plate and has a nut and washer
    category: inspection
    for: wall
    when: needs_anchor_bolts
    evidence: read

  - id: interior-plate-fasteners
    clause: R403.1.6
    title: The plates of other bearing walls on a slab are held by approved fasteners
    category: inspection
    for: wall
    when: plate_support == "slab" and load_bearing
    unless: needs_anchors
    evidence: read

not_encoded:
  - {clause: R403.1.6, about: "The anchors of steel framing that has no wood sill"}
  - {clause: R403.1.6.1, about: "Stepped cripple walls and wood foundations. An inside wall over a continuous footing in a slab is checked for bolts only if it is said to rest on the foundation"}
