format: 1

facts:
  site:
    ultimate_wind_speed: {unit: mph, stricter: higher, about: Ultimate design wind speed}
    nominal_wind_speed: {unit: mph, stricter: higher, about: "Nominal (not ultimate) design wind speed, as older tables use"}
    seismic_design_category: {one_of: [A, B, C, D0, D1, D2, E], about: Seismic design category}
    climate_zone:
      one_of: ["1", "2", "3", "4", marine-4, "5", "6", "7", "8"]
      about: Climate zone of the energy code (4C is marine-4; leave the letter off the others)

  building:
    engineered: {type: boolean, default: false, about: An approved engineered design covers the building at its full height}
    conventional_bracing: {type: boolean, about: Some wall line is braced by something other than straw-bale panels}
    bracing_length: {unit: ft, about: Total length of the braced panels in the conventional wall line with least to spare against earthquake}
    tabulated_seismic_bracing_length:
      unit: ft
      about: "Length that the code's seismic bracing table asks of that wall line, before any increase for bale walls"
    plaster_test_requested: {type: boolean, about: The building official asks for a test of the plaster's strength}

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
      unit: perm
      about: "Lowest vapor permeance of any material on the wall other than a retarder that the code calls for"
    encloses_shower: {type: boolean, about: The wall encloses a shower or a steam room}
    membrane_under_plaster: {type: boolean, about: A membrane lies between the straw and the plaster}
    water_barrier: {type: boolean, about: A water-resistive barrier lies behind the outside finish}
    water_barrier_permeance: {unit: perm, about: Vapor permeance of the water-resistive barrier}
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

    # Finishes
    cladding:
      one_of: &claddings [none, tight-panel, other]
      default: none
      about: Finish other than plaster on both faces (tight-panel is a solid panel tight against the bales)
    inside_cladding: {one_of: *claddings, same_as: cladding, about: Finish other than plaster on the inside face}
    outside_cladding: {one_of: *claddings, same_as: cladding, about: Finish other than plaster on the outside face}
    top_exposed: {type: boolean, about: Nothing but plaster would cover the top of the bales}
    top_plaster_thickness: {unit: in, about: Thickness of the plaster on top of the bales}
    truth_window: {one_of: [none, inside, outside, both], about: Which faces have a patch left unfinished to show the straw}
    truth_window_weathertight: {type: boolean, about: The outside truth window has a weathertight cover}
    truth_window_airtight: {type: boolean, about: The inside truth window has an airtight cover}
    plaster_coats: {type: integer, about: Number of coats of plaster on each face}
    inside_plaster_coats: {type: integer, same_as: plaster_coats, about: Number of coats of the inside plaster}
    outside_plaster_coats: {type: integer, same_as: plaster_coats, about: Number of coats of the outside plaster}
    rain_exposed: {type: boolean, about: Rain reaches the outside face}
    clay_protection: {one_of: [lime-wash, lime-plaster, linseed-oil, other, none], about: The finish that keeps rain from eroding the clay plaster}
    cement_finish_coat: {type: boolean, about: A Portland cement finish coat goes over the clay plaster}
    soil_cement_content: {unit: "%", max: 100%, about: Portland cement in the soil-cement plaster by volume}
    hydraulic_lime: {type: boolean, about: The binder of the lime plaster is hydraulic or natural hydraulic lime}
    cement_lime_mix: {one_of: [CL, F, FL, other], about: ASTM C926 mix of the cement-lime plaster}
    lime_per_six_cement: {type: number, about: Parts of lime to 6 parts of cement in the cement plaster's coat with least lime}
    wood_behind_plaster: {type: boolean, about: Wood at the outside face of the bales is plastered over}
    plastered_wood_width: {unit: in, about: Greatest width of the wood behind the outside plaster}
    plastered_wood_durable: {type: boolean, default: false, about: The wood behind the outside plaster is treated or naturally durable}
    plastered_wood_barrier:
      one_of: [two-layers-grade-d, no-15-felt, other, none]
      about: What parts the wood from the outside plaster

    # Mesh and staples
    mesh_corrosion_resistant: {type: boolean, about: The lath or mesh resists corrosion}
    mesh_galvanized: {type: boolean, about: The steel mesh is galvanized}
    mesh_on_treated_wood: {type: boolean, about: The mesh is stapled to or lies over preservative-treated wood}
    mesh_barrier: {one_of: [grade-d, no-15-felt, other, none], about: What parts the steel mesh from preservative-treated wood}
    mesh_opening: {unit: in, about: Size of the openings in the mesh}
    mesh_lap: {unit: in, about: Least lap between sheets of mesh}
    mesh_full_height: {type: boolean, default: false, about: The mesh runs unbroken from the sill to the top member}
    mesh_height_lap: {unit: in, about: Least lap where the mesh is joined between the sill and the top member}
    staple_driving: {one_of: [pneumatic, hand], about: How the mesh staples are driven}
    staple_finish: {one_of: [stainless, electro-galvanized, other-galvanized, plain], about: How the staples resist rust}
    staple_gage: {type: integer, about: Wire gage of the staples}
    staple_leg: {unit: in, about: Length of the legs of the staples}
    staple_crown: {unit: in, about: Width of the crown of the staples}

    # Restraint and load paths
    out_of_plane_method:
      one_of: [finish-only, pins, reinforced-plaster, wood-framing, other]
      about: What holds the bales against wind and earthquake on the face of the wall
    unrestrained_stack_height: {unit: ft, same_as: height, about: Greatest height of bales between one horizontal restraint and the next}
    vertical_restraints: {type: boolean, default: false, about: Approved vertical restraints hold the wall sideways}
    vertical_restraint_spacing: {unit: ft, about: Greatest distance between the approved vertical restraints}
    framed_wall_joint:
      one_of: [no-framed-wall, fastened-to-plates, doweled, unconnected]
      about: How a light-framed wall that meets this one at an angle is joined to it
    dowel_material: {one_of: [steel, wood, bamboo, other], about: What the dowels from the abutting wall are made of}
    dowel_diameter: {unit: in, about: Diameter of the dowels from the abutting wall}
    dowel_embedment: {unit: in, about: Depth of those dowels in the bales}
    courses_per_dowel: {type: integer, min: 1, about: Number of courses to each dowel (2 for alternate courses)}
    self_weight: {unit: psf, about: Weight of the wall with its finishes over each unit of its face}
    plaster_support:
      one_of: [stem-wall, slab, wood-floor, steel-angle, weep-screed, other, none]
      about: What supports each plaster skin along its whole bottom edge
    plaster_support_engineered: {type: boolean, default: false, about: An approved engineered design covers the support of the plaster}
    skin_ties_engineered: {type: boolean, default: false, about: The two skins are tied through the wall to an approved engineered design}
    load_bears_on_plaster: {type: boolean, about: The load on top bears directly and without a break on both plaster skins}
    load_transfer_engineered: {type: boolean, default: false, about: An approved engineered design carries the load on top into the skins}
    foundation_engineered: {type: boolean, default: false, about: An approved engineered design covers the wall's foundation}
    floor_anchorage_engineered: {type: boolean, default: false, about: An engineered design covers the fixing of the sill into a framed floor}
    concentrated_loads: {type: boolean, about: A beam or a girder truss puts a point load on the wall}
    uplift_on_mesh: {unit: plf, about: Wind uplift that the plaster and its mesh are relied on to resist (0 plf if none)}
    post_and_beam: {type: boolean, about: The bales are infill in a frame of posts and beams}
    braced_wall_line: {type: boolean, about: The wall's line contains a braced wall panel}
    braced_panel_type: {one_of: [A1, A2, A3, B, C1, C2, D1, D2, E1, E2], about: Type of the straw-bale braced panel or shear wall}

    # Fire
    fire_rated_otherwise: {type: boolean, default: false, about: The wall's fire rating comes from a test or another route in the code}
    u_pin_spacing: {unit: in, about: Greatest spacing of the U-pins that hold the mesh to the bales}
    beside_fireplace: {type: boolean, about: The wall stands beside a fireplace or a chimney}
    fireplace_plaster_thickness: {unit: in, about: Thickness of the plaster on the bales beside the fireplace or chimney}
