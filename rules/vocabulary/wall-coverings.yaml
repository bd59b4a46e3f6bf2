format: 1
topic: wall-coverings

kinds:
  wall_covering: {label: wall covering, plural: wall coverings, question: "Does the work include siding, stucco or veneer? Give each type of outside wall once."}
  veneer_lintel: {label: veneer lintel, plural: veneer lintels, question: "Does masonry veneer pass over any opening?"}

facts:
  wall_covering:
    material:
      about: What covers the outside of the wall. Anchored veneer is brick, block or stone on ties
      label: Material
      question: What covers the outside of the wall?
      one_of: [vinyl, insulated-vinyl, polypropylene, aluminum, fiber-cement, hardboard, wood-panel, wood-drop, wood-shiplap, wood-bevel, stucco, eifs, eifs-with-drainage, adhered-veneer, anchored-veneer, other]
      spellings: {vinyl: [vinyl siding], anchored-veneer: [brick, brick veneer]}
    thickness:
      about: Nominal thickness of the siding or veneer. For shiplap, the average; for bevel siding, the thick edge
      label: Thickness
      question: How thick is the siding or veneer?
      unit: in
      plausible: 0.01 in to 8 in
    backing:
      about: What is directly behind the covering and its barrier. Foam is foam plastic sheathing
      label: Backing
      question: What is behind the covering?
      one_of: [wood-panel, fiberboard, gypsum, foam, studs, masonry-or-concrete]
      spellings: {wood-panel: [OSB, plywood]}
    stud_spacing:
      about: Spacing of the studs behind the covering
      label: Stud spacing
      question: How far apart are the studs behind the covering?
      unit: in
      plausible: 6 in to 48 in
    wide_spacing_tested:
      about: The maker's instructions and a test report allow the siding on studs this far apart
      label: Tested for wider studs
      question: Do the maker's instructions and a test report allow the siding on studs this far apart?
      type: boolean
    barrier:
      about: "The barrier behind the covering: No. 15 felt, a wrap or paper to ASTM E2556, another approved barrier, or none in a wall tested against driven rain"
      label: Water-resistive barrier
      question: Which water-resistive barrier is behind the covering?
      one_of: [felt, house-wrap, other-approved, tested-wall, none]
      spellings: {house-wrap: [housewrap, building wrap, building paper]}
    flashing:
      about: Flashing is shown at windows and doors, chimneys, copings, sills, projecting trim, decks, porches, roofs and built-in gutters
      label: Flashing
      question: Is flashing shown at the openings, trim, decks, roofs and other joints of this wall?
      type: boolean
    ground_clearance:
      about: Height of the bottom of the covering, or of its weep screed, above the earth
      label: Clearance above the ground
      question: How far above the earth does the covering or its weep screed stop?
      unit: in
      plausible: 0 in to 12 ft
    bare_shed_wall:
      about: The wall is of an unconditioned detached shed or playhouse, with no insulation or lining
      label: Bare shed wall
      question: Is this the uninsulated, unlined wall of an unconditioned shed or playhouse?
      type: boolean
      default: false
      assumed: it is not the unlined wall of a shed
    vapor_retarder:
      about: "Class of the vapor retarder on the inside: I is polyethylene or foil, II is kraft facing, III is latex or enamel paint. Designed means by a moisture analysis"
      label: Vapor retarder
      question: Which class of vapor retarder is on the inside of the wall?
      one_of: [class-1, class-2, class-3, none, designed]
      spellings: {class-1: [class I, polyethylene], class-2: [class II, kraft], class-3: [class III, latex paint]}
    responsive_retarder:
      about: The vapor retarder passes more than 1 perm when it is damp (ASTM E96, water method)
      label: Responsive retarder
      question: Does the vapor retarder pass more than 1 perm when it is damp?
      type: boolean
      default: false
      assumed: the vapor retarder does not pass more than 1 perm when it is damp
    vapor_tight_outside:
      about: There is a Class I vapor retarder, such as foil, on the outside of the wall
      label: Class I layer outside
      question: Is there a Class I vapor retarder, such as foil, on the outside of the wall?
      type: boolean
    moisture_harmless:
      about: The wall is a basement wall or below grade, or moisture and frost cannot damage its materials
      label: Unharmed by moisture
      question: Is the wall a basement wall or below grade, or of materials that moisture and frost cannot damage?
      type: boolean
      default: false
      assumed: moisture could damage the wall
    vented:
      about: An approved vented space is added behind a covering that does not have one of its own
      label: Vented
      question: Is there an approved vented space behind the covering?
      type: boolean
      default: false
      assumed: no vented space is added behind the covering
    continuous_insulation:
      about: R-value of the continuous insulation outside the studs, with any spray foam of at most 1.5 perms against the sheathing
      label: Continuous insulation
      question: What is the R-value of the continuous insulation outside the studs (0 if there is none)?
      unit: R
      plausible: 0 R to 50 R
      design_choice: yes
    stud_size:
      about: Nominal size of the studs behind the covering
      label: Stud size
      question: What size are the studs behind the covering?
      one_of: [2x4, 2x6, other]
      design_choice: no
    veneer_height:
      about: Height of the veneer above its foundation, leaving out any gable
      label: Veneer height
      question: How high does the veneer rise above its foundation, leaving out any gable?
      unit: ft
      plausible: 1 ft to 50 ft
    gable_height:
      about: Further height of the veneer in a gable
      label: Veneer in the gable
      question: How much higher does the veneer rise in a gable (0 ft if it does not)?
      unit: ft
      plausible: 0 ft to 25 ft
    masonry_base:
      about: The lowest 10 ft of the veneer are backed by concrete or masonry
      label: Masonry behind the lowest 10 ft
      question: Are the lowest 10 ft of the veneer backed by concrete or masonry?
      type: boolean
      default: false
      assumed: wood framing backs all of the veneer
    weight:
      about: Installed weight of the veneer, with its mortar
      label: Weight
      question: What does the veneer weigh, with its mortar?
      unit: psf
      plausible: 5 psf to 100 psf
    on_framing:
      about: Wood or cold-formed steel, and not a foundation, carries some of the veneer
      label: Carried by framing
      question: Does wood or cold-formed steel framing carry any of the veneer?
      type: boolean
    tie:
      about: "The veneer's ties: corrugated sheet of 22 gage by 7/8 in, or wire of size W1.7 (9 gage) or W2.8"
      label: Tie
      question: Which ties hold the veneer?
      one_of: [corrugated, light-wire, heavy-wire, other]
      spellings: {light-wire: [W1.7], heavy-wire: [W2.8]}
      design_choice: yes
    tie_spacing_across:
      about: Spacing of the ties along the wall
      label: Horizontal tie spacing
      question: How far apart are the ties along the wall?
      unit: in
      plausible: 6 in to 60 in
    tie_spacing_up:
      about: Spacing of the ties up the wall
      label: Vertical tie spacing
      question: How far apart are the ties up the wall?
      unit: in
      plausible: 6 in to 60 in
    airspace:
      about: Nominal space between the sheathing and the veneer
      label: Airspace
      question: How wide is the space behind the veneer?
      unit: in
      plausible: 0 in to 10 in
    drainage:
      label: Drainage behind the covering
      question: Does the wall drain by a space of 1/8 in or more, a barrier that is made to drain, or pan flashing at the sills?
      about: >-
        How water gets out from behind the covering: a space of at least 1/8 in, a barrier with a tested drainage
        efficiency of 75%, or pan flashing that drains through the wall at each window sill
      one_of: [space, draining-barrier, sill-pans, none]
    stud_distance:
      about: Distance from the face of the studs to the back of the veneer, with the sheathing and any foam
      label: Distance from the studs
      question: How far is the back of the veneer from the face of the studs?
      unit: in
      plausible: 0 in to 14 in

  veneer_lintel:
    angle:
      about: Size of the steel angle in inches, with its long leg upright
      label: Steel angle
      question: What size is the lintel's steel angle?
      one_of: [L3x3x1/4, L4x3x1/4, L5x3x5/16, L5x3-1/2x5/16, L6x3-1/2x5/16, two L6x3-1/2x5/16, other]
      design_choice: yes
    span:
      about: Span of the lintel
      label: Span
      question: How far does the lintel span?
      unit: ft
      plausible: 1 ft to 30 ft
    stories_above:
      about: Number of stories of veneer above the story that the lintel is in
      label: Stories above
      question: How many stories of veneer are above the story that the lintel is in?
      type: integer
      plausible: 0 to 3
    end_bearing:
      about: Least length of bearing at an end of the lintel
      label: End bearing
      question: How long is the lintel's bearing at each end?
      unit: in
      plausible: 1 in to 16 in
