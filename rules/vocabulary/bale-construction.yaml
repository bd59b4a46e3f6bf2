format: 1

facts:
  building:
    frame_engineered: {type: boolean, about: An engineer designed the post-and-beam frame}

  wall:
    # Size and load
    total_stack_height: {unit: ft, same_as: height, about: Height of the bales alone from the bottom course to the top one whatever restrains them}
    unsupported_length: {unit: ft, about: "Greatest length of wall between cross walls, buttresses or other lateral supports"}
    load_centered: {type: boolean, about: The resultant of the load on top acts at the center of the wall}
    in_plane_shear_capacity: {unit: plf, about: Wind or earthquake force that the wall can resist along its length}

    # The foot of the wall
    support_above_ground: {unit: in, signed: true, about: Least height of the bales' support above the ground beside it}
    support_above_floor: {unit: in, signed: true, about: Least height of the bales' support above the floor}
    sill_above_grade: {unit: in, signed: true, about: Least height of the underside of the sill above the outside grade}
    sill_layout: {one_of: [continuous, two-rows, none], about: How the sill plates lie under the bales}
    base_moisture_barrier:
      one_of: [cementitious-coating, type-30-felt-over-emulsion, sealed-sheet-metal, other, none]
      about: Moisture barrier between the foundation and the bales
    base_drainage_plane: {type: boolean, about: "Gravel, drainage mat or another draining layer lies under the bales"}

    # Anchors
    foundation_bar_diameter: {unit: in, about: Diameter of the reinforcing bars that rise from the foundation into the bales}
    foundation_bar_penetration: {unit: in, about: How far the foundation bars reach into the bales}
    foundation_bar_spacing: {unit: in, about: Greatest spacing of the foundation bars along the wall}
    foundation_bars_centered: {type: boolean, about: The foundation bars stand on the center line of the wall}
    base_anchorage_engineered:
      type: boolean
      default: false
      about: The engineer or architect chose another way to anchor the bales to their support
    uplift_anchors_needed: {type: boolean, about: The engineer or architect finds that the wall needs anchors against wind uplift}
    uplift_anchors: {type: integer, about: Number of points at which the wall is anchored against uplift}
    uplift_anchor_spacing: {unit: ft, about: Greatest spacing of the uplift anchors}
    uplift_anchor_end_distance: {unit: in, about: Greatest distance from an end of the wall to the nearest uplift anchor}

    # Walls of other materials that abut the bales
    abutment_fixing:
      one_of: [no-abutting-wall, wood-dowels, wood-stakes, through-bolts, other, none]
      about: How abutting walls of other materials are fixed to the bales
    abutment_stake_depth: {unit: in, about: How far the stakes of an abutting wall are driven into the bales}
    abutment_staked_each_course: {type: boolean, about: A stake fixes the abutting wall at every course of bales}
    abutment_stake_thickness: {unit: in, about: Thickness of the stakes at their exposed end}
    abutment_stake_width: {unit: in, about: Width of the stakes at their exposed end}
    abutment_bolts: {type: integer, about: Number of bolts or threaded rods that fix an abutting wall through the bales}
    abutment_washer: {one_of: [steel, plywood], about: What the plate washers on the through bolts are made of}
    abutment_washer_size: {unit: in, about: Shorter side of the plate washers on the through bolts}
    abutment_washer_thickness: {unit: in, about: Thickness of the plate washers on the through bolts}

    # Stacking
    bale_overlap: {unit: in, about: Least overlap of a bale on each of the two below it}
    pins_per_bale: {type: integer, about: Number of pins driven down through each bale of a pinned course}
    first_pinned_course: {type: integer, min: 1, about: "Lowest course from which pins are driven, counting up from 1"}
    courses_per_pin: {type: integer, about: Number of courses through which each pin passes}
    pin_corner_distance: {unit: in, about: Greatest distance from a corner or a door opening to the nearest pin}
    strapped: {type: boolean, default: false, about: Straps hold the stacked bales together}
    strap_spacing: {unit: in, about: Greatest spacing of the straps along the wall}
    bale_corner: {type: boolean, about: The bales turn a corner at an end of the wall}
    corners_stapled: {type: boolean, about: A U-shaped reinforcing bar joins the two corner bales of every course}
    corner_staple_diameter: {unit: in, about: Bar diameter of the corner staples (3/8 in for No. 3)}
    corner_staple_length: {unit: in, about: Length of the corner staples}
    corner_staple_leg: {unit: in, about: Length of each leg of the corner staples}

    # The top of the wall
    roof_bearing_form:
      one_of: [doubled-plates, box-beam, other, none]
      about: Form of the roof-bearing assembly (doubled-plates is a doubled plate along each edge of the wall)
    roof_bearing_continuous: {type: boolean, about: The roof-bearing assembly runs unbroken along the top of the wall}
    roof_bearing_cross_spacing: {unit: in, about: Greatest spacing of the cross members between the doubled plates}
    eave_overhang: {unit: in, about: Least overhang of the roof beyond the wall}
    parapet_or_buttress: {type: boolean, about: The bales form a parapet or a buttress whose top is open to the weather}

    # Finishes and services
    impermeable_barrier: {type: boolean, about: A barrier that stops all vapor covers a face of the wall away from baths and showers}
    beside_bathtub: {type: boolean, about: The wall adjoins a bathtub enclosure}
    bath_moisture_barrier: {type: boolean, about: A moisture barrier protects the wall where it adjoins a bath or a shower}
    mesh_tie_horizontal_spacing: {unit: in, about: Horizontal spacing of the ties that hold the mesh through the wall}
    mesh_tie_vertical_spacing: {unit: in, about: Vertical spacing of the ties that hold the mesh through the wall}
    mesh_ties_engineered: {type: boolean, default: false, about: An engineer or architect substantiates the spacing of the mesh ties}
    wiring: {one_of: [none, nm-cable, uf-cable, conduit, other], about: Electrical wiring in or on the wall}
    pipes_in_wall: {type: boolean, about: Water or gas pipes run inside the wall}
    pipes_sleeved: {type: boolean, about: Each pipe inside the wall runs in a continuous sleeve}
    pipes_on_wall: {type: boolean, about: Water or gas pipes are mounted on the wall}
    pipes_isolated: {type: boolean, about: A moisture barrier parts the pipes on the wall from the bales}

  opening:
    corner_distance: {unit: in, about: Distance from the opening to the nearest outside corner}
    corner_distance_approved:
      type: boolean
      default: false
      about: A licensed engineer or architect approved the opening's distance from the corner
    spanned_by:
      one_of: [structural-frame, lintel, roof-bearing-beam, no-load-above, nothing]
      about: What carries the wall or roof load above the opening
    lintel_length: {unit: ft, about: Overall length of the lintel with its bearings}
    lintel_centered: {type: boolean, about: The lintel is centered over the opening}
