format: 1
topic: bale-base

facts:
  wall:
    sill_nominal_thickness:
      about: Nominal thickness of the sill plates (2 in for a 2x4)
      unit: in
    sill_nominal_width:
      about: Nominal width of the sill plates (4 in for a 2x4)
      unit: in
    sills_flush:
      about: Sill plates carry the bales and are flush with both bale faces
      type: boolean
    sill_wood:
      about: The wood of the sill plates
      one_of: [preservative-treated, naturally-durable, untreated]
    sill_needs_decay_protection:
      about: The sills lie where the code calls for wood that resists decay
      type: boolean
    sill_flashed:
      about: Flashing crosses the joint between the outside sill and the slab or foundation
      type: boolean
    bale_support:
      about: What the bale wall stands on
      one_of: [concrete, masonry, framed-floor, other]
    bale_clearance_to_support:
      about: Gap between the bales and the concrete or masonry under them
      unit: in
    base_gap_fill:
      about: What fills the gap under the bales
      one_of: [wood, insulation, gravel, other, none]
    against_retaining_wall:
      about: The bales meet a concrete or masonry wall that retains earth
      type: boolean
    bale_clearance_to_earth:
      about: Least distance from the bales to the earth
      unit: in
    plaster_clearance_to_ground:
      about: Least height of the outside plaster above the earth or paving
      unit: in
    paved_below:
      about: The ground is paved along the whole foot of the wall
      type: boolean
      default: false
    support_above_ground:
      about: Least height of the bales' support above the ground beside it
      unit: in
      signed: true
    support_above_floor:
      about: Least height of the bales' support above the floor
      unit: in
      signed: true
    sill_above_grade:
      about: Least height of the underside of the sill above the outside grade
      unit: in
      signed: true
    sill_layout:
      about: How the sill plates lie under the bales
      one_of: [continuous, two-rows, none]
    base_moisture_barrier:
      about: Moisture barrier between the foundation and the bales
      one_of: [cementitious-coating, type-30-felt-over-emulsion, sealed-sheet-metal, other, none]
    base_drainage_plane:
      about: Gravel, drainage mat or another draining layer lies under the bales
      type: boolean
