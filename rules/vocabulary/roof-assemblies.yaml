format: 1
topic: roofs

kinds:
  roof: {label: roof, plural: roofs, question: "Does the work include a newly framed roof?"}
  roof_covering: {label: roof covering, plural: roof coverings, question: "Does the work include roofing or reroofing?"}
  attic: {label: attic, plural: attics, question: "Does the work include an attic, or enclosed rafter spaces?"}

facts:
  roof:
    framing:
      about: What the roof is framed with
      label: Framing
      question: Is the roof framed with wood rafters, wood trusses or cold-formed steel?
      one_of: [rafters, trusses, steel, other]
      spellings: {steel: [cold-formed steel, CFS]}
    framing_spacing:
      about: Spacing of the rafters or trusses, center to center
      label: Rafter or truss spacing
      question: How far apart are the rafters or trusses?
      unit: in
      plausible: 6 in to 96 in
    span:
      about: Width of the roof between the outside walls that carry it
      label: Roof span
      question: How wide is the roof, from one bearing wall to the other?
      unit: ft
      plausible: 4 ft to 90 ft
      design_choice: no
    slope:
      about: Slope of the roof
      label: Slope
      question: What is the pitch of the roof?
      unit: deg
      plausible: 0 deg to 72 deg
      design_choice: no
    hipped:
      about: The building has a hip roof
      label: Hip roof
      question: Is it a hip roof?
      type: boolean
      default: false
      assumed: the roof is not hipped
    overhang:
      about: How far the eaves project beyond the walls
      label: Eave overhang
      question: How far do the eaves overhang?
      unit: in
      plausible: 0, or 3 in to 96 in
      design_choice: no
    mean_height:
      about: Height above grade, halfway between the eave and the ridge
      label: Mean roof height
      question: How high above grade is the roof, halfway between eave and ridge?
      unit: ft
      plausible: 6 ft to 70 ft
      design_choice: no
    away_from_corners:
      about: None of these connections is within 8 ft of a corner of the building
      label: Away from the corners
      question: Are all of these rafter or truss connections more than 8 ft from the corners of the building?
      type: boolean
      default: false
      assumed: some roof connections are near a corner
    uplift_capacity:
      about: Allowable uplift on the connector of each rafter or truss (0 lb if it is only toenailed)
      label: Uplift capacity of the connector
      question: What uplift is the connector of each rafter or truss rated for? Give 0 lb for toenails alone.
      unit: lb
      plausible: 0, or 50 lb to 10000 lb
      design_choice: yes
    designed_uplift:
      about: Uplift at each connection from the truss drawings or an engineer (0 lb to use the code's table)
      label: Designed uplift
      question: What uplift do the truss drawings or the engineer give for each connection?
      unit: lb
      plausible: 0, or 10 lb to 10000 lb
      default: 0 lb
      assumed: the uplift is taken from the code's table
    light_wall_lumber:
      about: The wall framing has a specific gravity below 0.42, as spruce-pine-fir (south) and western woods do
      label: Light wall lumber
      question: Is the wall framing of a species lighter than spruce-pine-fir (specific gravity below 0.42)?
      type: boolean
    sheathing:
      about: What the roof is sheathed with
      label: Sheathing
      question: Is the roof sheathed with plywood or OSB, with solid boards, or with spaced boards?
      one_of: [panels, boards, spaced-boards, other]
      spellings: {panels: [plywood, OSB, wood structural panels], boards: [lumber]}
    span_rating:
      about: Span rating of the sheathing panels
      label: Span rating
      question: What is the span rating of the roof sheathing?
      one_of: ["16/0", "20/0", "24/0", "24/16", "32/16", "40/20", "48/24", "60/32", 16 oc, 20 oc, 24 oc, 32 oc, 48 oc]
      spellings: {16 oc: [16 o.c.], 20 oc: [20 o.c.], 24 oc: [24 o.c.], 32 oc: [32 o.c.], 48 oc: [48 o.c.]}
      design_choice: yes
    sheathing_thickness:
      about: Thickness of the panels, or net thickness of the boards
      label: Sheathing thickness
      question: How thick is the roof sheathing?
      unit: in
      plausible: 0.25 in to 4 in
    edge_support:
      about: The sheathing has clips, blocking or tongue-and-groove edges
      label: Edge support
      question: Does the roof sheathing have edge clips, blocking or tongue-and-groove edges?
      type: boolean
      design_choice: yes
    dead_load:
      about: Design dead load of the roof
      label: Dead load
      question: What dead load is the roof designed for?
      unit: psf
      plausible: 4 psf to 60 psf

  site:
    january_temperature:
      label: January temperature
      question: What is the average daily temperature in January?
      about: Average daily temperature in January
      unit: degF
      signed: true
      stricter: lower
      plausible: -30 degF to 80 degF
    ice_barrier_required:
      about: The jurisdiction records a history of ice backing water up along the eaves
      label: Ice barrier area
      question: Does the jurisdiction require an ice barrier at the eaves?
      type: boolean

  roof_covering:
    material:
      about: The roof covering
      label: Material
      question: What is the roof covered with?
      one_of: [
        asphalt-shingles, tile, metal-shingles, roll-roofing, slate, wood-shingles, wood-shakes, built-up, coal-tar-built-up,
        lapped-metal, sealed-lap-metal, standing-seam-metal, modified-bitumen, thermoset, thermoplastic, sprayed-foam,
        liquid-applied, solar-shingles, solar-roof-panels, other,
      ]
      spellings:
        asphalt-shingles: [asphalt, composition shingles, fiberglass shingles, architectural shingles]
        tile: [clay tile, concrete tile]
        standing-seam-metal: [standing seam]
        thermoset: [EPDM]
        thermoplastic: [TPO, PVC]
    slope:
      about: Least slope of the roof under this covering
      label: Slope
      question: What is the lowest pitch under this covering?
      unit: deg
      plausible: 0 deg to 80 deg
      design_choice: yes
    underlayment:
      about: What underlayment lies under the roof covering
      label: Underlayment
      question: Is the underlayment one layer, two layers, or a self-adhering sheet (ASTM D1970)?
      one_of: [none, one-layer, two-layers, self-adhering]
      spellings: {one-layer: [single], two-layers: [double]}
    ice_barrier_reach:
      about: How far the ice barrier runs from the eave past the outside wall line, measured level (0 in if there is none)
      label: Ice barrier reach inside the wall
      question: How far inside the outside wall line does the ice barrier reach? Give 0 in if there is none.
      unit: in
      plausible: 0, or 6 in to 30 ft
    ice_barrier_length:
      about: How far the ice barrier runs up the slope from the edge of the eave
      label: Ice barrier length up the slope
      question: How far up the slope from the eave does the ice barrier run?
      unit: in
      plausible: 0, or 6 in to 40 ft
    unheated_outbuilding:
      about: The roof is on a detached accessory structure with no conditioned floor area
      label: Unconditioned outbuilding
      question: Is this a detached accessory structure with no heating or cooling?
      type: boolean
      default: false
      assumed: the building is not an unconditioned outbuilding
    wind_class:
      about: Wind class of the shingles, under ASTM D7158 (D, G, H) or D3161 (A, D, F)
      label: Wind class
      question: What is the wind class of the shingles?
      one_of: [D7158-D, D7158-G, D7158-H, D3161-A, D3161-D, D3161-F]
      spellings: {D7158-G: [G, Class G], D7158-H: [H, Class H], D3161-A: [A, Class A], D3161-F: [F, Class F]}
      design_choice: yes
    drip_edge:
      about: There is a drip edge at the eaves and rakes
      label: Drip edge
      question: Is there a drip edge at the eaves and rakes?
      type: boolean
    fire_class:
      about: Fire class of the roof assembly
      label: Fire class
      question: What is the fire class of the roofing?
      one_of: [A, B, C, none]
      spellings: {A: [Class A], B: [Class B], C: [Class C], none: [unrated, nonclassified]}
    lot_line_distance:
      about: Distance from the edge of the roof to the nearest lot line
      label: Distance to the lot line
      question: How far is the edge of the roof from the nearest lot line?
      unit: ft
      plausible: 0 ft to 5000 ft
      design_choice: no
    reroofing:
      about: Whether the covering is on a new roof (no), replaces one that is torn off, or goes over an old one
      label: Reroofing
      question: Is this reroofing? If so, is the old roofing torn off and replaced, or covered over?
      one_of: ["no", replacement, recover]
      spellings: {"no": [new, none], replacement: [tear-off], recover: [overlay]}
    existing_layers:
      about: Layers of old roofing that stay in place
      label: Number of existing layers
      question: How many layers of roofing are already on the roof?
      type: integer
      plausible: 0 to 6
    existing_slate_or_tile:
      about: The old covering is slate, or clay, cement or asbestos-cement tile
      label: Existing slate or tile
      question: Is the old covering slate, or clay, cement or asbestos-cement tile?
      type: boolean
    existing_roof_sound:
      about: The old roof is neither soaked nor too decayed to carry new roofing
      label: Sound existing roof
      question: Is the old roof dry, and sound enough to carry new roofing?
      type: boolean
    drains_fully:
      about: The existing roof drains without ponding
      label: Positive drainage
      question: Does the existing roof drain without ponding?
      type: boolean
      default: false
      assumed: the roof is not known to drain without ponding

  attic:
    area:
      about: Plan area of the attic or rafter space
      label: Area
      question: What is the plan area of the attic or rafter space?
      unit: ft2
      plausible: 10 ft2 to 20000 ft2
      design_choice: no
    vented:
      about: The space is ventilated to the outside, and is not built as an unvented assembly
      label: Vented to the outside
      question: Is the attic or rafter space ventilated to the outside?
      type: boolean
    vent_area:
      about: Net free area of all the vents
      label: Net free vent area
      question: What is the net free area of all the attic vents?
      unit: in2
      plausible: 0, or 15 in2 to 20000 in2
    upper_vent_area:
      about: Net free area of the vents within 3 ft of the ridge, if the rest are in the bottom third of the attic
      label: Upper vent area
      question: How much of the net free area is within 3 ft of the ridge, with the rest in the bottom third of the attic?
      unit: in2
      plausible: 0, or 8 in2 to 10000 in2
    ceiling_vapor_retarder:
      about: Class of the vapor retarder on the warm side of the ceiling
      label: Ceiling vapor retarder
      question: What class of vapor retarder is on the warm side of the ceiling?
      one_of: [class-I, class-II, class-III, none]
      spellings: {class-I: [I, class 1], class-II: [II, class 2], class-III: [III, class 3]}
    eave_airspace:
      about: Least space between the insulation and the roof sheathing
      label: Airspace above the insulation
      question: How much space is left between the insulation and the roof sheathing?
      unit: in
      plausible: 0 in to 8 in
    insulation:
      about: "How an unvented roof is insulated: all air-impermeable against the sheathing, rigid board above with fibrous below, air-impermeable against the sheathing with fibrous below, or all air-permeable"
      label: Insulation of the unvented roof
      question: How is the unvented roof insulated?
      one_of: [air-impermeable, rigid-above, mixed, air-permeable]
    condensation_insulation:
      about: R-value of the rigid board above the sheathing, or of the air-impermeable layer under it
      label: R-value of the rigid or air-impermeable layer
      question: What is the R-value of the rigid or air-impermeable layer?
      unit: R
      plausible: 0 R to 80 R
      design_choice: yes
    in_thermal_envelope:
      about: The unvented space is wholly inside the thermal envelope
      label: Inside the thermal envelope
      question: Is the unvented attic wholly inside the thermal envelope?
      type: boolean
    insulation_retards_vapor:
      about: Any air-impermeable insulation is a Class II vapor retarder, or is coated with one underneath
      label: Vapor retarding insulation
      question: Is the air-impermeable insulation a Class II vapor retarder, or coated with one?
      type: boolean
    tall_area:
      about: Area over which the attic is 30 in or more in height, between the ceiling framing and the roof framing
      label: Area with 30 in of height
      question: Over what area is the attic at least 30 in high?
      unit: ft2
      plausible: 0 ft2 to 20000 ft2
      at_most: area
      design_choice: no
    combustible:
      about: The ceiling or the roof is of combustible construction
      label: Combustible construction
      question: Is the ceiling or the roof of combustible construction?
      type: boolean
      default: true
      assumed: the ceiling or roof is combustible
    access:
      about: Where the access opening is
      label: Access opening
      question: Is the attic access in a ceiling or in a wall, or is there none?
      one_of: [ceiling, wall, none]
    access_width:
      about: Width of the rough access opening
      label: Access width
      question: How wide is the rough opening of the attic access?
      unit: in
      plausible: 10 in to 96 in
    access_length:
      about: Length of the rough access opening, or its height in a wall
      label: Access length
      question: How long is the rough opening of the attic access, or how high if it is in a wall?
      unit: in
      plausible: 10 in to 120 in
    access_headroom:
      about: Clear height above a ceiling access, from the bottom of the ceiling framing
      label: Headroom above the access
      question: How much headroom is there above the attic access?
      unit: in
      plausible: 6 in to 25 ft
    greatest_height:
      about: Height of the attic at its tallest, between the ceiling framing and the roof framing
      label: Greatest height
      question: How high is the attic at its tallest?
      unit: in
      plausible: 6 in to 25 ft
      design_choice: no

cross_checks:
  - id: upper-vents-exceed-all
    title: The upper vents are larger than all the vents
    for: attic
    expect: upper_vent_area <= vent_area
    hint: The net free vent area counts the upper and the lower vents together.
