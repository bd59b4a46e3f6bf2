format: 1
topic: chimneys

kinds:
  fireplace: {label: fireplace, plural: fireplaces, question: "Does the work include a fireplace or a masonry heater?"}
  chimney: {label: chimney, plural: chimneys, question: "Does the work include a chimney?"}

facts:
  fireplace:
    construction:
      about: What sort of fireplace it is
      label: Construction
      question: Is the fireplace masonry, a Rumford fireplace, factory-built, or a masonry heater?
      one_of: [masonry, rumford, factory-built, masonry-heater]
      spellings: {factory-built: [prefab, prefabricated, zero clearance]}
    listed_and_labeled:
      about: The fireplace is listed and labeled (UL 127)
      label: Listing
      question: Is the fireplace listed and labeled to UL 127?
      type: boolean
    opening_width:
      about: Width of the fireplace opening
      label: Opening width
      question: How wide is the fireplace opening?
      unit: in
      plausible: 12 in to 120 in
      design_choice: no
    opening_height:
      about: Height of the fireplace opening
      label: Opening height
      question: How high is the fireplace opening?
      unit: in
      plausible: 12 in to 96 in
      design_choice: no
    firebox_depth:
      about: Depth of the firebox
      label: Firebox depth
      question: How deep is the firebox?
      unit: in
      plausible: 6 in to 60 in
    firebox_lined:
      about: The firebox is lined with 2 in of firebrick, or another approved lining
      label: Firebox lining
      question: Is the firebox lined with 2 in of firebrick, or another approved lining?
      type: boolean
    firebox_wall_thickness:
      about: Solid thickness of the back and sides of the firebox, with the lining
      label: Firebox wall thickness
      question: How thick are the back and sides of the firebox, with the lining?
      unit: in
      plausible: 3 in to 36 in
    throat_height:
      about: Height of the throat or damper above the top of the opening
      label: Throat height above the opening
      question: How far above the opening is the throat or damper?
      unit: in
      plausible: 2 in to 36 in
    hearth_thickness:
      about: Thickness of the hearth
      label: Hearth thickness
      question: How thick is the hearth?
      unit: in
      plausible: 1 in to 24 in
    extension_thickness:
      about: Thickness of the hearth extension
      label: Hearth extension thickness
      question: How thick is the hearth extension?
      unit: in
      plausible: 0.2 in to 18 in
    firebox_raised:
      about: Height of the bottom of the opening above the hearth extension
      label: Firebox height above the extension
      question: How far is the opening raised above the hearth extension?
      unit: in
      plausible: 0 in to 48 in
      default: 0 in
      assumed: the firebox is level with the hearth extension
      design_choice: no
    extension_front:
      about: How far the hearth extension reaches in front of the opening
      label: Hearth extension in front
      question: How far does the hearth extension reach in front of the opening?
      unit: in
      plausible: 0, or 6 in to 72 in
    extension_side:
      about: How far the hearth extension reaches beyond each side of the opening
      label: Hearth extension at each side
      question: How far does the hearth extension reach beyond each side of the opening?
      unit: in
      plausible: 0, or 2 in to 60 in
    side_clearance:
      about: Airspace between combustible framing and the front and sides of the masonry
      label: Clearance at the front and sides
      question: How far is combustible framing from the front and sides of the fireplace?
      unit: in
      plausible: 0 in to 18 in
    back_clearance:
      about: Airspace between combustible framing and the back of the masonry
      label: Clearance at the back
      question: How far is combustible framing from the back of the fireplace?
      unit: in
      plausible: 0 in to 30 in
    clearance_exception:
      about: The fireplace is listed for contact with combustibles, or is part of a masonry or concrete wall
      label: Exception from clearances
      question: Is the fireplace listed for contact with combustibles, or part of a masonry or concrete wall?
      type: boolean
      default: false
      assumed: the fireplace needs the usual clearances
    trim_distance:
      about: Distance from the opening to the nearest combustible mantel or trim
      label: Distance to combustible trim
      question: How far is the nearest combustible mantel or trim from the opening?
      unit: in
      plausible: 0 in to 20 ft
    trim_projection:
      about: How far the nearest combustible mantel or trim projects from the face of the fireplace
      label: Trim projection
      question: How far does the nearest mantel or trim project?
      unit: in
      plausible: 0 in to 24 in
    flue_shape:
      about: Shape of the flue (narrow is a rectangle at least twice as long as it is wide)
      label: Flue shape
      question: Is the flue round, square, rectangular, or narrow (at least twice as long as it is wide)?
      one_of: [round, square, rectangular, narrow]
    flue_area:
      about: Net area of the flue
      label: Net flue area
      question: What is the net area of the flue?
      unit: in2
      plausible: 15 in2 to 900 in2
    flue_sized_by_height:
      about: The designer sized the flue from the height of the chimney, with the code's chart
      label: Flue sized by chimney height
      question: Was the flue sized from the height of the chimney, with the chart in the code?
      type: boolean
      default: false
      assumed: the flue is sized by its share of the opening
    footing_thickness:
      about: Thickness of the footing
      label: Footing thickness
      question: How thick is the fireplace footing?
      unit: in
      plausible: 4 in to 48 in
    footing_projection:
      about: Least projection of the footing beyond the masonry
      label: Footing projection
      question: How far does the footing project on its narrowest side?
      unit: in
      plausible: 0 in to 36 in
    footing_depth:
      about: Depth of the bottom of the footing below grade
      label: Footing depth
      question: How far below grade is the bottom of the footing?
      unit: in
      plausible: 0, or 6 in to 15 ft
    combustion_air:
      about: "Where combustion air comes from: outdoors or a vented attic or crawl space, a room kept at neutral or positive pressure by fans, the garage or basement, or nowhere"
      label: Combustion air
      question: Where does the fireplace get its combustion air?
      one_of: [outdoors, balanced-room, garage-or-basement, none]

  chimney:
    construction:
      about: What sort of chimney it is
      label: Construction
      question: Is the chimney masonry or factory-built?
      one_of: [masonry, factory-built]
      spellings: {factory-built: [prefab, prefabricated, metal]}
    listed_and_labeled:
      about: The chimney is listed and labeled for the appliance or fireplace that it serves
      label: Listing
      question: Is the chimney listed and labeled for what it serves?
      type: boolean
    offset_angle:
      about: Greatest angle of a factory-built chimney from vertical (0 deg if it is straight)
      label: Offset angle
      question: How far from vertical is any offset in the chimney? Give 0 deg if it is straight.
      unit: deg
      plausible: 0 deg to 90 deg
      design_choice: yes
    elbows:
      about: Elbows in a factory-built chimney
      label: Number of elbows
      question: How many elbows does the chimney have?
      type: integer
      plausible: 0 to 12
    height_above_roof:
      about: Height of the top above the highest point where the chimney passes through the roof
      label: Height above the roof
      question: How far does the chimney rise above the roof, on its high side?
      unit: in
      plausible: 6 in to 25 ft
    height_above_nearby:
      about: Height of the top above the highest part of the building within 10 ft
      label: Height above anything within 10 ft
      question: How far does the chimney rise above the highest part of the building within 10 ft?
      unit: in
      plausible: -15 ft to 25 ft
      signed: true
    wall_thickness:
      about: Nominal thickness of the solid or grouted walls
      label: Wall thickness
      question: What is the nominal thickness of the chimney walls?
      unit: in
      plausible: 2 in to 24 in
    lined:
      about: The flue has a clay, listed or other approved lining
      label: Flue lining
      question: Does the chimney have a clay, listed or other approved flue lining?
      type: boolean
    position:
      about: Whether the chimney is wholly inside the outside walls, in one of them, or wholly outside them
      label: Position
      question: Is the chimney inside the building, in an outside wall, or wholly outside?
      one_of: [interior, in-wall, exterior]
    clearance:
      about: Airspace between the masonry and combustible framing
      label: Clearance to combustibles
      question: How far is combustible framing from the chimney?
      unit: in
      plausible: 0 in to 11 in
    clearance_exception:
      about: The lining is listed for contact with combustibles, or the chimney is part of a masonry or concrete wall
      label: Exception from clearances
      question: Is the lining listed for contact with combustibles, or the chimney part of a masonry or concrete wall?
      type: boolean
      default: false
      assumed: the chimney needs the usual clearance
    width:
      about: Width of the chimney, parallel to the ridge
      label: Width
      question: How wide is the chimney, parallel to the ridge?
      unit: in
      plausible: 4 in to 15 ft
      design_choice: no
    thickness:
      about: Outside size of the chimney, at right angles to the ridge
      label: Size across the ridge
      question: What is the outside size of the chimney, at right angles to the ridge?
      unit: in
      plausible: 4 in to 15 ft
      design_choice: no
    at_ridge:
      about: The chimney passes through the ridge
      label: Passes through the ridge
      question: Does the chimney pass through the ridge?
      type: boolean
      default: false
      assumed: the chimney is not at the ridge
    cricket:
      about: There is a cricket on the ridge side
      label: Cricket
      question: Is there a cricket on the ridge side of the chimney?
      type: boolean
    vertical_bars:
      about: Continuous vertical bars, No. 4 or larger
      label: Number of vertical bars
      question: How many continuous vertical bars of No. 4 or larger does the chimney have?
      type: integer
      plausible: 0 to 30
    tie_spacing:
      about: Spacing of the ties around the vertical bars
      label: Tie spacing
      question: How far apart are the ties around the vertical bars?
      unit: in
      plausible: 4 in to 96 in
    anchored:
      about: The chimney is strapped to each floor, ceiling and roof more than 6 ft above grade
      label: Seismic anchorage
      question: Is the chimney strapped to each floor, ceiling and roof more than 6 ft above grade?
      type: boolean
    footing_thickness:
      about: Thickness of the footing
      label: Footing thickness
      question: How thick is the chimney footing?
      unit: in
      plausible: 4 in to 48 in
    footing_projection:
      about: Least projection of the footing beyond the masonry
      label: Footing projection
      question: How far does the footing project on its narrowest side?
      unit: in
      plausible: 0 in to 36 in
    footing_depth:
      about: Depth of the bottom of the footing below grade
      label: Footing depth
      question: How far below grade is the bottom of the footing?
      unit: in
      plausible: 0, or 6 in to 15 ft
