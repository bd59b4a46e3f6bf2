format: 1

facts:
  site:
    ultimate_wind_speed: {unit: mph, stricter: higher, about: Ultimate design wind speed}
    nominal_wind_speed: {unit: mph, stricter: higher, about: "Nominal (not ultimate) design wind speed, as older tables use"}
    seismic_design_category: {one_of: [A, B, C, D0, D1, D2, E], about: Seismic design category}
    climate_zone:
      one_of: ["1", "2", "3", "4", marine-4, "5", "6", "7", "8"]
      about: Climate zone of the energy code (4C is marine-4; leave the letter off the others)

  wall:
    # Ties
    bale_ties:
      one_of: [polypropylene, other-synthetic, natural-fiber, wire, other-metal, other]
      about: What the bales are tied with
    bale_tie_inset: {unit: in, about: Distance from each untied face of a bale to the nearest tie}
    bale_tie_spacing: {unit: in, about: Greatest distance between the ties of one bale}

    # Pins
    pins: {one_of: [none, internal, external, both], about: Where the upright pins stand}
    pin_material: {one_of: [steel, wood, bamboo, other], about: What the pins are made of}
    pin_diameter: {unit: in, about: Diameter of the pins}
    pin_spacing: {unit: in, about: Greatest spacing of the pins along the wall}
    pins_engineered: {type: boolean, default: false, about: The pins follow an approved engineered design}
    pins_paired: {type: boolean, about: Each external pin is tied through the wall to a pin on the other face}
    pins_bear_on_plates: {type: boolean, about: The external pins bear sideways fully on the sill and on the top member}
    pin_tie_spacing: {unit: in, about: Greatest spacing of the ties along a pair of external pins}
    pin_tie_end_distance: {unit: in, about: Greatest distance from the end of an external pin to its nearest tie}
    pins_in_middle_third: {type: boolean, about: The internal pins stand in the middle third of the bales}
    pins_full_height: {type: boolean, about: The internal pins run from the top course to the bottom course}
    end_courses_connected:
      type: boolean
      about: Pins or other approved means join the bottom course to its support and the top course to the member above
    pins_one_piece: {type: boolean, default: false, about: Each internal pin is a single piece}
    pin_overlap_courses: {type: integer, about: Number of whole courses through which the lengths of an internal pin overlap}

    # Sills
    sill_nominal_thickness: {unit: in, about: Nominal thickness of the sill plates (2 in for a 2x4)}
    sill_nominal_width: {unit: in, about: Nominal width of the sill plates (4 in for a 2x4)}
    sills_flush: {type: boolean, about: Sill plates carry the bales and are flush with both bale faces}
    sill_wood: {one_of: [preservative-treated, naturally-durable, untreated], about: The wood of the sill plates}
    sill_needs_decay_protection: {type: boolean, about: The sills lie where the code calls for wood that resists decay}
    sill_flashed: {type: boolean, about: Flashing crosses the joint between the outside sill and the slab or foundation}
    anchor_washer_size: {unit: in, about: Shorter side of the steel plate washers on the anchor bolts}
    anchor_washer_thickness: {unit: in, about: Thickness of the steel plate washers on the anchor bolts}

    # Vapor retarders and water barriers
    inside_vapor_retarder:
      one_of: &retarders [none, class-1, class-2, class-3]
      about: Vapor retarder class that the inside finish achieves
    outside_vapor_retarder: {one_of: *retarders, about: Vapor retarder class that the outside finish achieves}
    base_vapor_retarder: {one_of: *retarders, about: Class of the vapor retarder between the bales and their support}
    retaining_wall_vapor_retarder: {one_of: *retarders, about: Class of the vapor retarder between the bales and the retaining wall}
    finish_permeance:
      type: number
      about: "Lowest vapor permeance, in perms, of any material on the wall other than a retarder that the code calls for"
    encloses_shower: {type: boolean, about: The wall encloses a shower or a steam room}
    membrane_under_plaster: {type: boolean, about: A membrane lies between the straw and the plaster}
    water_barrier: {type: boolean, about: A water-resistive barrier lies behind the outside finish}
    water_barrier_permeance: {type: number, about: "Vapor permeance, in perms, of the water-resistive barrier"}
    exposed_horizontal_surface: {type: boolean, about: "The wall has a ledge, sill, parapet or buttress top open to the weather"}
    horizontal_surface_slope: {unit: "%", about: Least slope of the ledges and tops that are open to the weather}
    horizontal_barrier: {type: boolean, about: A water-resistant barrier lies under the finish of those ledges and tops}
    horizontal_barrier_slope: {unit: "%", about: Least slope of the barrier under the ledges and tops}
    horizontal_barrier_drains_out: {type: boolean, about: That barrier drains to the outer face of the wall's finish}

    # The foot of the wall
    bale_support: {one_of: [concrete, masonry, framed-floor, other], about: What the bale wall stands on}
    bale_clearance_to_support: {unit: in, about: Gap between the bales and the concrete or masonry under them}
    base_gap_fill: {one_of: [wood, insulation, gravel, other, none], about: What fills the gap under the bales}
    against_retaining_wall: {type: boolean, about: The bales meet a concrete or masonry wall that retains earth}
    bale_clearance_to_earth: {unit: in, about: Least distance from the bales to the earth}
    plaster_clearance_to_ground: {unit: in, about: Least height of the outside plaster above the earth or paving}
    paved_below: {type: boolean, default: false, about: The ground is paved along the whole foot of the wall}

    # Roof-bearing assembly
    roof_bearing_width: {unit: in, about: Width of the roof-bearing assembly across the wall}
    roof_bearing_nominal_thickness: {unit: in, about: Nominal thickness of the roof-bearing assembly's lumber (2 in for a 2x6)}
    roof_bearing_nominal_depth: {unit: in, about: Nominal depth of the roof-bearing assembly's lumber (6 in for a 2x6)}
    roof_bearing_panel: {one_of: [plywood, osb, other, none], about: The panels that close the roof-bearing assembly into a box}
    roof_bearing_panel_thickness: {unit: in, about: Thickness of the roof-bearing assembly's panels}
    roof_bearing_nail_size: {type: integer, about: Pennyweight of the nails in those panels (8 for 8d)}
    roof_bearing_nail_spacing: {unit: in, about: Spacing of the nails in the roof-bearing assembly's panels}
    roof_bearing_joints_blocked: {type: boolean, about: Every panel joint in the roof-bearing assembly is blocked}
    roof_bearing_spliced: {type: boolean, about: The lumber of the roof-bearing assembly has a break along the wall}
    roof_bearing_strap_capacity: {unit: lb, about: Allowable wind or seismic tension of the metal strap across each break (0 lb for none)}
    roof_framing_fastened: {type: boolean, about: Roof and ceiling framing is fixed to the assembly as the code's fastening schedule says}
