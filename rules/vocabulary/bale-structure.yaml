format: 1
topic: bale-structure

facts:
  building:
    conventional_bracing:
      about: Some wall line is braced by something other than straw-bale panels
      type: boolean
    bracing_length:
      about: Total length of the braced panels in the conventional wall line with least to spare against earthquake
      unit: ft
    tabulated_seismic_bracing_length:
      about: Length that the code's seismic bracing table asks of that wall line, before any increase for bale walls
      unit: ft
    frame_engineered:
      about: An engineer designed the post-and-beam frame
      type: boolean

  wall:
    out_of_plane_method:
      about: What holds the bales against wind and earthquake on the face of the wall
      one_of: [finish-only, pins, reinforced-plaster, wood-framing, other]
    unrestrained_stack_height:
      about: Greatest height of bales between one horizontal restraint and the next
      unit: ft
      same_as: height
    vertical_restraints:
      about: Approved vertical restraints hold the wall sideways
      type: boolean
      default: false
    vertical_restraint_spacing:
      about: Greatest distance between the approved vertical restraints
      unit: ft
    self_weight:
      about: Weight of the wall with its finishes over each unit of its face
      unit: psf
    plaster_support:
      about: What supports each plaster skin along its whole bottom edge
      one_of: [stem-wall, slab, wood-floor, steel-angle, weep-screed, other, none]
    plaster_support_engineered:
      about: An approved engineered design covers the support of the plaster
      type: boolean
      default: false
    skin_ties_engineered:
      about: The two skins are tied through the wall to an approved engineered design
      type: boolean
      default: false
    load_bears_on_plaster:
      about: The load on top bears directly and without a break on both plaster skins
      type: boolean
    load_transfer_engineered:
      about: An approved engineered design carries the load on top into the skins
      type: boolean
      default: false
    foundation_engineered:
      about: An approved engineered design covers the wall's foundation
      type: boolean
      default: false
    floor_anchorage_engineered:
      about: An engineered design covers the fixing of the sill into a framed floor
      type: boolean
      default: false
    concentrated_loads:
      about: A beam or a girder truss puts a point load on the wall
      type: boolean
    uplift_on_mesh:
      about: Wind uplift that the plaster and its mesh are relied on to resist (0 plf if none)
      unit: plf
    post_and_beam:
      about: The bales are infill in a frame of posts and beams
      type: boolean
    braced_wall_line:
      about: The wall's line contains a braced wall panel
      type: boolean
    braced_panel_type:
      about: Type of the straw-bale braced panel or shear wall
      one_of: [A1, A2, A3, B, C1, C2, D1, D2, E1, E2]
    total_stack_height:
      about: Height of the bales alone from the bottom course to the top one whatever restrains them
      unit: ft
      same_as: height
    unsupported_length:
      about: Greatest length of wall between cross walls, buttresses or other lateral supports
      unit: ft
    load_centered:
      about: The resultant of the load on top acts at the center of the wall
      type: boolean
    in_plane_shear_capacity:
      about: Wind or earthquake force that the wall can resist along its length
      unit: plf
