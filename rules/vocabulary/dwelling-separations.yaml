format: 1
topic: fire-separation

kinds:
  dwelling_separation:
    label: separation between dwellings
    plural: separations between dwellings
    question: Which walls and floors separate one dwelling unit from another?

facts:
  dwelling_separation:
    form:
      label: Form
      question: Is the separation one shared wall, two walls or a floor?
      about: Whether the units share one wall, each has its own wall, or a floor separates them
      one_of: [common-wall, double-wall, floor]
      spellings: {common-wall: [wall, party wall]}
    fire_rating:
      label: Fire rating
      question: What is its fire-resistance rating (for a double wall, that of each wall)?
      about: Fire-resistance rating (for a double wall, that of the weaker of the two)
      unit: h
      plausible: 0, or 15 min to 4 h
      design_choice: yes
    rated_both_sides:
      label: Rated from both sides
      question: Is the wall rated for fire from both sides?
      about: The wall is rated for fire from both sides
      type: boolean
    cavity_services:
      label: Pipes or ducts in the wall
      question: Are there pipes, ducts, vents or equipment in the wall, other than wiring?
      about: What the cavity holds besides wiring (other is any plumbing, duct, vent or mechanical equipment)
      one_of: [none, sprinkler-piping, other]
    extends_to:
      label: Top of the wall
      question: Does the wall run unbroken from the foundation to the roof sheathing, or where does it stop?
      about: >-
        How far the wall runs unbroken. A protected ceiling has 5/8 in Type X board, a draftstop in the attic over the
        wall, and 1/2 in board on its supports. A rated floor is one between the units, at which the wall starts or
        stops
      one_of: [roof-sheathing, protected-ceiling, rated-floor, other]
    full_length:
      label: Runs the full length
      question: >-
        Does it run tight to the outside walls, and between townhouses through any attached garage or other enclosed
        structure?
      about: >-
        The separation runs tight to the outside walls, and between townhouses through any attached enclosed accessory
        structure
      type: boolean
    on_lot_line:
      label: On a lot line
      question: Does a lot line run between the two units?
      about: The units that it parts stand on different lots
      type: boolean
    has_openings:
      label: Openings
      question: Is there a door or other opening in the wall?
      about: The wall has a door, a window or another opening
      type: boolean
    penetrations:
      label: Penetrations
      question: Do pipes, cables or boxes pierce it, and is each protected as the code requires?
      about: Whether anything pierces it, and whether each penetration is as tested, firestopped or within an exception
      one_of: [none, protected, unprotected]
    overhang:
      label: Overhanging story
      question: Does a story overhang the one below at this wall, and how is it protected?
      about: Where a story overhangs the one below, whether the rated wall runs out to its edge or its underside is protected like a projection
      one_of: [none, wall-extended, underside-protected, unprotected]
    door_rating:
      label: Door rating
      question: What is the fire rating of each door in the wall?
      about: Lowest fire rating of a door assembly in the wall (0 for any other opening)
      unit: min
      plausible: 0, or 15 min to 4 h
      design_choice: yes
    door_self_closing:
      label: Door closes itself
      question: Does each door in the wall close by itself?
      about: Each door in the wall has a self-closing or automatic-closing device
      type: boolean
    shared_room:
      label: Shared accessory room
      question: Do the two units share a laundry, a storage room or another accessory room?
      about: The two units share an accessory room
      type: boolean
    support_rating:
      label: Rating of the supports
      question: What is the fire-resistance rating of the construction that carries it?
      about: Fire-resistance rating of the construction that carries the separation
      unit: h
      plausible: 0, or 15 min to 4 h
      design_choice: yes
    on_foundation:
      label: Stands on the foundation
      question: Does the wall stand directly on the foundation?
      about: The wall stands directly on the foundation
      type: boolean
    structurally_independent:
      label: Structurally independent
      question: Can each townhouse stand without the other?
      about: Each unit stands without the other, apart from foundations, sheathing, coverings and flashing
      type: boolean
    roof_step:
      label: Step between the roofs
      question: How much higher is the roof on one side than on the other?
      about: Difference in height between the roofs on the two sides of the wall
      unit: in
      plausible: 0, or 1 in to 30 ft
      design_choice: no
    parapet_height:
      label: Parapet height
      question: How far does a parapet rise above the lower roof (0 in if there is none)?
      about: Height of the parapet above the lower of the two roofs
      unit: in
      plausible: 0, or 4 in to 10 ft
    parapet_rating:
      label: Parapet rating
      question: What is the fire-resistance rating of the parapet?
      about: Fire-resistance rating of the parapet
      unit: h
      plausible: 0, or 15 min to 4 h
      design_choice: yes
    parapet_facing_height:
      label: Noncombustible facing of the parapet
      question: How far down from its top is the parapet faced with noncombustible material?
      about: How far down from its top the parapet is faced with noncombustible material
      unit: in
      plausible: 0, or 2 in to 10 ft
    parapet_clears_slope:
      label: Parapet clears the sloping roof
      question: >-
        If a roof steeper than 2:12 falls toward the parapet, is the parapet as high as all of the roof within 3 ft?
      about: >-
        No roof steeper than 2:12 falls toward the parapet, or the parapet is as high as all of that roof within 3 ft
      type: boolean
    roof_protection:
      label: Roof protection
      question: How is the roof deck protected on each side of the wall?
      about: How the roof deck is protected in place of a parapet (the gypsum board is 5/8 in thick, on 2 in ledgers)
      one_of: [none, noncombustible-deck, fire-retardant-deck, type-x-gypsum]
    roof_protection_width:
      label: Width of the roof protection
      question: How far does the protection of the roof reach on each side of the wall?
      about: How far the protection of the roof deck reaches on each side of the wall
      unit: ft
      plausible: 0, or 6 in to 60 ft
    roof_classified:
      label: Class C roofing or better
      question: Is the roof covering rated Class C or better?
      about: The roof covering is rated Class A, B or C
      type: boolean
    roof_opening_distance:
      label: Distance to the nearest roof opening
      question: How far from the wall is the nearest opening or penetration in the roof?
      about: Distance from the wall to the nearest opening or penetration in the roof
      unit: ft
      plausible: 0 ft to 200 ft
    upper_wall_rating:
      label: Rating of the wall above the lower roof
      question: What is the rating, from both sides, of the wall between the lower roof and the higher one?
      about: Fire-resistance rating, from both sides, of the wall between the lower roof and the higher one
      unit: h
      plausible: 0, or 15 min to 4 h
      design_choice: yes
    limits_smoke:
      label: Limits smoke
      question: Are the separation and any inside stair to the upper unit built to limit the passage of smoke?
      about: The separation and any inside stair to the upper unit are built to limit the passage of smoke
      type: boolean
    alarms_linked:
      label: Alarms sound in both units
      question: Does each unit have a device that sounds with the other unit's smoke alarms?
      about: Each unit has a device that sounds with the smoke alarms of the other
      type: boolean

  building:
    sprinklers_to_nfpa_13:
      label: Sprinklers to NFPA 13
      question: Is the sprinkler system installed to NFPA 13, and not only to 13D or 13R?
      about: The sprinkler system is installed to NFPA 13
      type: boolean
      only_if: sprinklered
