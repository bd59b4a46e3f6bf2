format: 1

obligations:
  - id: thick-plaster-design
    clause: AS104.4
    title: An engineered design covers plaster thicker than 2 in
    category: design
    for: wall
    when: thickest_plaster > 2 in
    raises: [engineered-design]
    evidence: unconfirmed

  - id: two-story-design
    clause: AS105.2
    title: An engineered design covers a two-story building with nonstructural bale walls
    category: design
    for: building
    when: nonstructural_bale_walls and stories == 2
    raises: [engineered-design]
    evidence: unconfirmed

  - id: pin-design
    clause: AS105.4.2
    title: An engineered design takes the place of the rules for pins
    category: design
    for: wall
    when: out_of_plane_method == "pins" and pins_engineered
    raises: [engineered-design]
    evidence: read

  - id: foundation-design
    clause: AS106.4
    title: An engineered design covers the foundation
    category: design
    for: wall
    when: structural_wall and foundation_engineered
    raises: [engineered-design]
    evidence: unconfirmed

  - id: skin-tie-design
    clause: AS106.8
    title: An engineered design ties the two skins through a wall that has a membrane
    category: design
    for: wall
    when: structural_wall and membrane_under_plaster
    raises: [engineered-design]
    evidence: read

  - id: plaster-support-design
    clause: AS106.10
    title: An engineered design covers the wood floor or steel angle under the plaster
    category: design
    for: wall
    when: structural_wall and plaster_support in ["wood-floor", "steel-angle"]
    raises: [engineered-design]
    evidence: read

  - id: load-transfer-design
    clause: AS106.11
    title: An engineered design carries the load on top into the skins
    category: design
    for: wall
    when: bearing_wall and load_transfer_engineered
    raises: [engineered-design]
    evidence: read

  - id: floor-anchorage-design
    clause: AS106.13.3
    title: An engineered design fixes the braced panel into the framed floor
    category: design
    for: wall
    when: shear_wall and bale_support == "framed-floor"
    raises: [engineered-design]
    evidence: unconfirmed

  - id: design-approval
    clause: AS105 and AS106
    title: The engineered design is submitted for the building official's approval
    category: submittal
    after: [engineered-design]
    evidence: read
