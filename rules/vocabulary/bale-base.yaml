format: 1
topic: bale-base

facts:
  wall:
    sill_nominal_thickness:
      label: Sill thickness
      question: What is the nominal thickness of the sill plates (2 in for a 2x4)?
      about: Nominal thickness of the sill plates (2 in for a 2x4)
      unit: in
      plausible: 3/4 in to 8 in
    sill_nominal_width:
      label: Sill width
      question: What is the nominal width of the sill plates (4 in for a 2x4)?
      about: Nominal width of the sill plates (4 in for a 2x4)
      unit: in
      plausible: 1.5 in to 16 in
    sills_flush:
      label: Sills flush with the bales
      question: Do sill plates carry the bales, flush with both faces?
      about: Sill plates carry the bales and are flush with both bale faces
      type: boolean
    sill_wood:
      label: Sill wood
      question: Are the sill plates treated, naturally durable or untreated?
      about: The wood of the sill plates
      one_of: [preservative-treated, naturally-durable, untreated]
    sill_needs_decay_protection:
      label: Sill exposed to decay
      question: Do the sills lie where the code calls for wood that resists decay?
      about: The sills lie where the code calls for wood that resists decay
      type: boolean
    sill_flashed:
      label: Sill flashed
      question: Does flashing cross the joint between the outside sill and the slab or foundation?
      about: Flashing crosses the joint between the outside sill and the slab or foundation
      type: boolean
    bale_support:
      label: Bales stand on
      question: What does the bale wall stand on?
      about: What the bale wall stands on
      one_of: [concrete, masonry, framed-floor, other]
    bale_clearance_to_support:
      label: Gap under the bales
      question: How large is the gap between the bales and the concrete or masonry under them?
      about: Gap between the bales and the concrete or masonry under them
      unit: in
      plausible: 0 in to 7 in
    base_gap_fill:
      label: Fill under the bales
      question: What fills the gap under the bales?
      about: What fills the gap under the bales
      one_of: [wood, insulation, gravel, other, none]
    against_retaining_wall:
      label: Against a retaining wall
      question: Do the bales meet a concrete or masonry wall that retains earth?
      about: The bales meet a concrete or masonry wall that retains earth
      type: boolean
    bale_clearance_to_earth:
      label: Clearance from the bales to the earth
      question: How close do the bales come to the earth?
      about: Least distance from the bales to the earth
      unit: in
      plausible: 0 in to 5 ft
    plaster_clearance_to_ground:
      label: Height of the plaster above the ground
      question: How high is the bottom of the outside plaster above the earth or paving?
      about: Least height of the outside plaster above the earth or paving
      unit: in
      plausible: 0 in to 4 ft
    paved_below:
      label: Paved below
      question: Is the ground paved along the whole foot of the wall?
      about: The ground is paved along the whole foot of the wall
      type: boolean
      default: false
      assumed: the ground at its foot is not paved
    support_above_ground:
      label: Height of the support above the ground
      question: How high is the bales' support above the ground beside it, at its lowest?
      about: Least height of the bales' support above the ground beside it
      unit: in
      signed: true
      plausible: -4 ft to 4 ft
    support_above_floor:
      label: Height of the support above the floor
      question: How high is the bales' support above the floor, at its lowest?
      about: Least height of the bales' support above the floor
      unit: in
      signed: true
      plausible: -2 ft to 3 ft
    sill_above_grade:
      label: Sill above grade
      question: How high is the underside of the sill above the outside grade, at its lowest?
      about: Least height of the underside of the sill above the outside grade
      unit: in
      signed: true
      plausible: -4 ft to 4 ft
    sill_layout:
      label: Sill layout
      question: Is the sill under the bales continuous, or in two rows?
      about: How the sill plates lie under the bales
      one_of: [continuous, two-rows, none]
    base_moisture_barrier:
      label: Moisture barrier under the bales
      question: What moisture barrier lies between the foundation and the bales?
      about: Moisture barrier between the foundation and the bales
      one_of: [cementitious-coating, type-30-felt-over-emulsion, sealed-sheet-metal, other, none]
    base_drainage_plane:
      label: Drainage under the bales
      question: Is there gravel, drainage mat or another draining layer under the bales?
      about: Gravel, drainage mat or another draining layer lies under the bales
      type: boolean
