format: 1
topic: site

kinds:
  flood_enclosure:
    label: enclosure below the flood level
    plural: enclosures below the flood level
    question: Is any enclosed area, such as a crawl space, below the required flood elevation?

facts:
  site:
    flood_zone:
      label: Flood zone
      question: Which is the most restrictive flood zone that the building touches?
      about: The most restrictive flood zone that any of the building is in
      one_of: [A, AO, coastal-A, V]
      spellings: {A: [AE, AH], V: [VE]}
      only_if: flood_hazard_area
    moderate_flood_zone:
      label: Zone B or shaded X
      question: Is any of the building in zone B or shaded X (the 500-year flood plain), and does that zone adjoin a coastal A or V zone?
      about: Whether any of the building is in zone B or shaded X, and whether that zone adjoins a coastal A or V zone
      one_of: [none, inland, beside-coastal-zone]
    floodway:
      label: Floodway
      question: Is any of the building in a floodway?
      about: Some of the building is in an identified floodway
      type: boolean
      only_if: flood_hazard_area
    base_flood_elevation:
      label: Base flood elevation
      question: What is the base flood elevation?
      about: Base flood elevation
      unit: ft
      plausible: -300 ft to 12000 ft
      signed: true
      stricter: higher
    design_flood_elevation:
      label: Design flood elevation
      question: >-
        What is the design flood elevation (the base flood elevation, unless the community has set a higher one)?
      about: The base flood elevation, or a higher one that the community has set
      unit: ft
      plausible: -300 ft to 12000 ft
      signed: true
      stricter: higher
      at_least: base_flood_elevation
    flood_depth_number:
      label: Flood depth on the map
      question: What depth does the flood map give for the AO zone (0 ft if it gives none)?
      about: Depth that the flood map gives for an AO zone (0 ft if it gives none)
      unit: ft
      plausible: 0 ft to 6 ft
      stricter: higher

  building:
    substantial_improvement:
      label: Substantial improvement
      question: Is the work a substantial improvement, or a repair of substantial damage?
      about: The building official finds that the work is a substantial improvement or repairs substantial damage
      type: boolean
    flood_design_to_asce_24:
      label: Designed to ASCE 24
      question: Is the building designed for floods to ASCE 24?
      about: The building is designed for floods to ASCE 24
      type: boolean
      default: false
      assumed: the building is not designed to ASCE 24
    lowest_floor_elevation:
      label: Elevation of the lowest floor
      question: What is the elevation of the lowest floor, counting any basement?
      about: >-
        Elevation of the lowest enclosed floor, with any basement but without a flood enclosure for parking, access or
        storage
      unit: ft
      plausible: -300 ft to 12000 ft
      signed: true
    lowest_floor_above_grade:
      label: Height of the lowest floor above grade
      question: How far is the lowest floor, counting any basement, above the highest adjacent grade?
      about: Height of the lowest floor, counting any basement, above the highest adjacent grade
      unit: ft
      plausible: -15 ft to 30 ft
      signed: true
    lowest_member_elevation:
      label: Elevation of the lowest horizontal member
      question: What is the elevation of the underside of the lowest beam or joist that carries the lowest floor?
      about: Elevation of the underside of the lowest beam or joist that carries the lowest floor
      unit: ft
      plausible: -300 ft to 12000 ft
      signed: true
    equipment_elevation:
      label: Elevation of the lowest equipment
      question: What is the elevation of the lowest electrical, mechanical or plumbing equipment or duct?
      about: Elevation of the lowest electrical, mechanical or plumbing equipment or duct
      unit: ft
      plausible: -300 ft to 12000 ft
      signed: true
    equipment_above_grade:
      label: Height of the lowest equipment above grade
      question: How far is the lowest equipment or duct above the highest adjacent grade?
      about: Height of the lowest equipment or duct above the highest adjacent grade
      unit: ft
      plausible: -15 ft to 40 ft
      signed: true
    equipment_floodproofed:
      label: Equipment designed for floods
      question: Is all equipment below the flood level designed to ASCE 24 to keep water out and resist the flood?
      about: All equipment below the required elevation is designed to keep water out and to resist flood loads
      type: boolean
      default: false
      assumed: no equipment is designed to be flooded
    flood_resistant_materials:
      label: Flood-resistant materials
      question: Are all floors, walls and coverings below the required elevation of flood-resistant materials?
      about: Floors, walls and their coverings below the required elevation resist flood damage
      type: boolean
    coastal_foundation:
      label: Coastal foundation
      question: Does the building stand on pilings, columns, a backfilled stem wall, fill or something else?
      about: What the building stands on, in a coastal flood zone
      one_of: [pilings, columns, backfilled-stem-wall, fill, other]
    below_grade_basement:
      label: Basement below grade on all sides
      question: Is any floor below grade on all sides?
      about: A floor is below grade on all sides
      type: boolean
    landward_of_high_tide:
      label: Landward of high tide
      question: Is the building landward of the reach of mean high tide?
      about: The building is landward of the reach of mean high tide
      type: boolean

  flood_enclosure:
    use:
      label: Use
      question: Is it used only for parking, access or storage?
      about: What the enclosure is used for. An empty crawl space counts as storage. A chase is no larger than is needed to keep pipes from freezing, and cannot be entered
      one_of: [parking-access-or-storage, elevator-shaft-or-chase, other]
      spellings: {parking-access-or-storage: [parking, garage, access, storage, crawl space]}
    area:
      label: Enclosed area
      question: What is the enclosed area, measured outside its walls?
      about: Enclosed area, measured outside its walls
      unit: ft2
      plausible: 5 ft2 to 10000 ft2
      design_choice: no
    at_grade:
      label: At or above grade on one side
      question: Is its floor at or above grade on at least one side?
      about: Its floor is at or above grade on at least one side
      type: boolean
    opening_area:
      label: Net area of the flood openings
      question: What is the total net area of its flood openings?
      about: Net area of the flood openings
      unit: in2
      plausible: 0, or 9 in2 to 20000 in2
    engineered_openings:
      label: Engineered openings
      question: Does a design professional certify the flood openings?
      about: A registered design professional states that the openings equalize flood pressure
      type: boolean
      default: false
      assumed: the flood openings are not engineered
    sides_with_openings:
      label: Number of sides with flood openings
      question: How many of its sides have flood openings?
      about: Number of sides with flood openings
      type: integer
      plausible: 0 to 8
      design_choice: yes
    opening_size:
      label: Least dimension of a flood opening
      question: What is the least width or height of a flood opening?
      about: Least dimension of a flood opening
      unit: in
      plausible: 1 in to 96 in
    opening_height:
      label: Height of the flood openings
      question: >-
        How far is the bottom of the highest opening above the higher of the floor inside and the ground outside?
      about: Height of the bottom of the highest flood opening above the floor inside or the ground outside, whichever is higher
      unit: in
      plausible: 0 in to 96 in
    walls:
      label: Walls
      question: Are its walls screen or open lattice, breakaway walls, or solid?
      about: How its walls are built (screens, lattice and breakaway walls carry none of the building)
      one_of: [screen-or-lattice, breakaway, other]
    breakaway_resistance:
      label: Resistance of the breakaway walls
      question: At what allowable-stress load do the walls break away?
      about: Allowable-stress load at which the walls break away
      unit: psf
      plausible: 2 psf to 100 psf
    services_on_walls:
      label: Services on the walls
      question: Is any wiring, pipe or equipment mounted on or run through the breakaway walls?
      about: Electrical, mechanical or plumbing parts are on or pass through the breakaway walls
      type: boolean
