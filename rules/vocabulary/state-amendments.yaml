format: 1

# Facts that no model code asks for. Each is read by the amendments of one or two states.
facts:
  building:
    high_basement:
      topic: building
      label: High basement
      question: Over a basement that is not counted as a story, is the floor more than 6 ft above the ground for more than half of the perimeter?
      about: >-
        The floor over a basement that is not counted in the stories is more than 6 ft above the finished ground for more than half
        of the building's perimeter
      type: boolean
      design_choice: no
    high_crawl_space:
      topic: building
      label: High crawl space
      question: >-
        Over a crawl space that is not counted as a story, is the floor more than 6 ft above grade for more than half of the
        perimeter, or more than 12 ft anywhere?
      about: >-
        The floor over an under-floor space that is not counted in the stories is more than 6 ft above grade for more than half of the
        perimeter, or more than 12 ft at any point
      type: boolean
      design_choice: no
    interior_finishes_removed:
      topic: alarms
      label: Finishes removed
      question: Does the work remove inside wall or ceiling finishes and expose the structure?
      about: The work removes inside wall or ceiling finishes and exposes the structure
      type: boolean
    air_sealing_by_inspection:
      topic: energy
      label: Air sealing inspected
      question: Will the air barrier be inspected in the field instead of tested with a blower door?
      about: The air barrier and insulation will be verified by inspection instead of by a blower door test
      type: boolean
      default: false
      assumed: the air leakage is to be tested
    footings_by_other_design:
      topic: foundations
      label: Footings by another design
      question: Are the footings engineered, or sized by the 2012 edition?
      about: The footings are engineered by a design professional, or sized by the 2012 edition of the code
      type: boolean
      default: false
      assumed: the footings are sized by the code's tables
    apa_simplified_bracing:
      topic: bracing
      label: Bracing by APA SR-102
      question: Are the walls braced by APA System Report SR-102?
      about: The walls are braced by the simplified method of APA System Report SR-102
      type: boolean
      default: false
      assumed: the walls are braced as the code describes
    garage_wall_board_type_x:
      topic: garages
      label: Type X on the garage wall
      question: Is the board on the wall between the garage and the dwelling Type X?
      about: The board on the wall between the garage and the dwelling is Type X
      type: boolean
    garage_support_board_type_x:
      topic: garages
      label: Type X on the garage's supports
      question: Is the board on what carries the floor over the garage Type X?
      about: The board on what carries the floor over the garage is Type X
      type: boolean
    distance_to_dwelling:
      topic: garages
      label: Distance to the dwelling
      question: How far is the detached garage from the dwelling?
      about: Least distance from a detached garage to the dwelling
      unit: ft
      plausible: 0 ft to 1000 ft
    owner_occupied_one_family:
      topic: project
      label: Owner lives there
      question: Is this a one-family dwelling that its owner occupies?
      about: It is a one-family dwelling that its owner occupies
      type: boolean
      default: false
      assumed: it is not a one-family dwelling that its owner occupies
      design_choice: no
    summer_use_only:
      topic: light-and-air
      label: Summer use only
      question: Is the dwelling meant to stand empty from September 15 to May 15?
      about: The dwelling is not meant to be occupied between September 15 and May 15
      type: boolean
      default: false
      assumed: the dwelling is occupied all year
      design_choice: no

  site:
    public_water_main:
      topic: sprinklers
      label: Public water main
      question: Is a public water main available for connection?
      about: A public water main is available for connection
      type: boolean
      design_choice: no
    beside_tidal_area:
      topic: site
      label: Next to a tidal area
      question: Is the flood hazard area next to a tidal area?
      about: The flood hazard area is next to a tidal area
      type: boolean
      design_choice: no
    hurricane_coast:
      topic: site
      label: Hurricane-prone coast
      question: Is the site in the hurricane-prone region along the Atlantic or Gulf coast?
      about: The site is on the Atlantic or Gulf coast, which is hurricane-prone where the wind speed is above 115 mph
      type: boolean
      design_choice: no
    state_map_snow_load:
      topic: site
      label: Snow load on the state's map
      question: What ground snow load does the state's map show, before any increase for elevation?
      about: Ground snow load on the state's own map, before any increase for elevation
      unit: psf
      plausible: 10 psf to 150 psf
      design_choice: no
    setbacks_predate_2012_code:
      topic: fire-separation
      label: Older approved setbacks
      question: Were smaller setbacks approved for this lot before the 2012 code took effect?
      about: A plat, plan or agreement approved before the 2012 code took effect gives the lot smaller setbacks
      type: boolean
      default: false
      assumed: the lot has no older approval of smaller setbacks
      design_choice: no
    gutter_discharge_distance:
      topic: foundations
      label: Reach of the downspouts
      question: If the gutters are continuous, how far from the foundation do their extensions discharge?
      about: Least distance from the foundation at which the extensions of continuous gutters discharge
      unit: ft
      plausible: 0 ft to 200 ft

  design_criteria:
    design_roof_snow_load:
      topic: site
      label: Roof snow load on the plans
      question: What roof snow load do the plans state, after any reductions?
      about: Roof snow load that the plans are designed for, after any reductions
      unit: psf
      plausible: 5 psf to 300 psf
    snow_load_justified:
      topic: site
      label: Lower snow load justified
      question: Does a licensed design professional justify a lower roof snow load?
      about: A design professional licensed in the state justifies a roof snow load below the state's minimum
      type: boolean
      default: false
      assumed: no design professional justifies a lower snow load

  guard:
    drop_at_edge:
      topic: guards
      label: Drop at the edge
      question: What is the drop straight down from the open side?
      about: Greatest drop straight down from the open side to the floor or ground
      unit: in
      plausible: 0, or 5 in to 70 ft
      design_choice: no
    ground_slope:
      topic: guards
      label: Slope of the ground
      question: How steeply does the ground fall within 36 in of the open side?
      about: Steepest downward slope of the ground within 36 in of the open side
      unit: "%"
      plausible: 0% to 200%
      design_choice: no

  stair:
    of_masonry:
      topic: steps
      label: Masonry stair
      question: Is the stair built of masonry?
      about: The stair is built of masonry
      type: boolean
      default: false
      assumed: the stair is not of masonry
    history:
      topic: stairs
      label: New, existing or replaced
      question: Is the stair new, an existing one to an attic or basement that is being finished, or a replacement in an existing dwelling?
      about: Whether the stair is new, already serves an unfinished attic or basement that is being made habitable, or replaces one within an existing dwelling
      one_of: [new, serves-conversion, replacement]
      default: new
      assumed: the stair is new
      design_choice: no

  story:
    two_remote_stairways:
      topic: escape
      label: Two remote stairways
      question: Does the basement have two complying stairways, remote from each other?
      about: The basement has two complying stairways, remote from each other
      type: boolean
      default: false
      assumed: the basement does not have two remote stairways
    farthest_from_smoke_alarm:
      topic: alarms
      label: Greatest distance to a smoke alarm
      question: What is the longest travel from any point of the ceiling to a smoke alarm?
      about: Longest travel distance from any point of the story's ceiling to a smoke alarm
      unit: ft
      plausible: 3 ft to 150 ft

  window:
    permanent_step_height:
      topic: escape
      label: Step under the window
      question: How high is any permanent step or platform under the window?
      about: Height of a permanent platform or steps, centered on the opening and at least as wide, with complying risers and treads
      unit: in
      plausible: 0 in to 48 in
      default: 0 in
      assumed: there is no step under the window

  wall:
    inside_board_type_x:
      topic: garages
      label: Type X inside
      question: Is the board on the inside of the wall Type X?
      about: The gypsum board on the inside of the wall is Type X
      type: boolean
    fastened_gypsum_bracing:
      topic: anchorage
      label: Gypsum bracing on fasteners
      question: Is the wall braced by Method GB, with its sole plate held by approved fasteners?
      about: The wall is braced with gypsum board (Method GB), and approved fasteners anchor its sole plate
      type: boolean
      default: false
      assumed: the sole plate is not held by other fasteners

  crawl_space:
    exhaust_has_supply:
      topic: foundations
      label: Supply air
      question: Does the crawl space have mechanical supply air as well as exhaust?
      about: A mechanical system supplies air to the crawl space as well as exhausting it
      type: boolean
    humidity_controlled:
      topic: foundations
      label: Humidity control
      question: Does the exhaust run automatically by humidity?
      about: The exhaust runs automatically above 60% relative humidity, or when the outside air is no moister and is not freezing
      type: boolean
    ground_cover_class_a:
      topic: foundations
      label: Class A ground cover
      question: Does the ground cover meet Class A of ASTM E1745?
      about: The vapor retarder over the ground meets Class A of ASTM E1745
      type: boolean

  column:
    doweled:
      topic: foundations
      label: Dowel in the pier
      question: Does the pier have a No. 4 dowel at mid-depth?
      about: The pier has at least one No. 4 dowel at mid-depth
      type: boolean

  retaining_wall:
    walkway_setback:
      topic: guards
      label: Distance to a walkway
      question: How far is the nearest walk, parking area or driveway on the high side of the wall?
      about: Distance from the wall to the nearest walking surface, parking area or driveway on its high side. Grass and planting do not count
      unit: ft
      plausible: 0 ft to 1000 ft
    has_guard:
      topic: guards
      label: Guard on the wall
      question: Does the retaining wall have a guard?
      about: A guard runs along the top of the wall. List it among the guards too
      type: boolean

  foam_plastic:
    termite_inspection_gap:
      topic: foundations
      label: Termite inspection gap
      question: How wide a strip is left bare of foam along the top of the foundation wall and the sill plate?
      about: Width of the strip left bare of foam along the top of the foundation wall and the sill plate
      unit: in
      plausible: 0 in to 24 in

  roof_truss:
    design_roof_snow_load:
      topic: roofs
      label: Roof snow load on the drawings
      question: What roof snow load do the truss design drawings state?
      about: Roof snow load on the truss design drawings
      unit: psf
      plausible: 5 psf to 300 psf

  roof_covering:
    deck_joints:
      topic: roofs
      label: Joints of the roof deck
      question: Are the joints of the roof deck taped, or is the deck of boards?
      about: Whether self-adhering bitumen strips at least 4 in wide cover every joint of the deck, or the deck is of lumber boards
      one_of: [taped, untaped, boards]

  appliance:
    reached_by_steps:
      topic: mechanical
      label: Steps to the attic
      question: Do pull-down stairs or permanent steps, big enough to take the appliance out, lead to the attic?
      about: Pull-down stairs or permanent steps lead to the attic, and are big enough to take the largest appliance out
      type: boolean
