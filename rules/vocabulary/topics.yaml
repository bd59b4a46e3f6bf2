format: 1

# In the order in which a reviewer reads a set of plans. Forms and templates list facts in this order.
topics:
  project: The project
  site: Site and climate
  building: Size and shape of the building
  rooms: Stories and rooms
  ceilings: Ceiling heights
  lofts: Sleeping lofts
  walls: Walls and their openings
  windows-and-doors: Windows and doors
  light-and-air: Light, ventilation and heat
  escape: Emergency escape and rescue
  area-wells: Area wells
  window-falls: Falls from windows
  glazing: Safety glazing
  exits: Exit doors and their landings
  stairs: Stairs
  steps: Risers and treads
  landings: Stair landings
  handrails: Handrails
  ramps: Ramps
  guards: Guards
  fire-separation: Fire separation
  garages: Garages and carports
  sprinklers: Sprinklers
  alarms: Smoke and carbon monoxide alarms
  structure: Structural design
  loads: Loads
  wind: Wind loads
  snow: Snow loads
  foundations: Footings and foundations
  anchorage: Anchor bolts
  floor-framing: Floor framing
  decks: Decks
  wall-framing: Wall framing
  bracing: Wall bracing
  roofs: Roofs and ceiling framing
  deflection: Deflection of members
  wall-coverings: Wall coverings
  bales: Straw bales
  bale-structure: "Bale walls: loads and restraint"
  bale-base: "Bale walls: the foot of the wall"
  bale-anchors: "Bale walls: anchors"
  bale-pins: "Bale walls: pins and straps"
  bale-junctions: "Bale walls: abutting walls"
  bale-openings: "Bale walls: openings and lintels"
  bale-top: "Bale walls: the roof-bearing assembly"
  bale-plaster: "Bale walls: plaster"
  bale-mesh: "Bale walls: mesh and staples"
  bale-finishes: "Bale walls: other finishes"
  bale-moisture: "Bale walls: moisture"
  bale-services: "Bale walls: fire, wiring and pipes"
  bale-engineering: "Bale walls: engineering"
  mud-walls: Mud-plastered walls
  chimneys: Chimneys and fireplaces
  energy: Energy
  mechanical: Mechanical
  plumbing: Plumbing
  electrical: Electrical
