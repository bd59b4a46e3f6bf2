format: 1

# The question is asked when a rule needs a kind of element and the building lists none.
kinds:
  site: {label: site, plural: sites, question: "Where is the work?"}
  building: {label: building, plural: buildings, question: "What is being built?"}
  wall: {label: wall, plural: walls, question: "Does the work include walls?"}
  opening: {label: wall opening, plural: wall openings, question: "Do the walls have openings, such as for windows or doors?"}
  room: {label: room, plural: rooms, question: "Does the work add or change any rooms?"}
  window: {label: window, plural: windows, question: "Does the work include windows or skylights?"}
  door: {label: door, plural: doors, question: "Does the work include doors?"}
  stair: {label: stair, plural: stairs, question: "Does the work include stairs or steps, inside or outside?"}
  guard: {label: guard, plural: guards, question: "Does any floor, deck, porch or stair have an open side?"}
  story: {label: story, plural: stories, question: "Which stories, basements and attics does the building have?"}
  alarm: {label: alarm, plural: alarms, question: "Do the plans show smoke or carbon monoxide alarms?"}
  ramp: {label: ramp, plural: ramps, question: "Does the work include a ramp?"}
  projection: {label: projection, plural: projections, question: "Do eaves, rakes or decks project from the outside walls?"}
  wind_surface: {label: wind surface, plural: wind surfaces, question: "Are wind pressures wanted for the walls and roof of the whole building?"}
  member: {label: structural member, plural: structural members, question: "Does the work include joists, beams or rafters?"}
  area_well: {label: area well, plural: area wells, question: "Does a window or door open into a well below grade?"}
