format: 1
topic: bale-structure

facts:
  building:
    conventional_bracing:
      label: Conventional bracing
      question: Is any wall line braced by something other than straw-bale panels?
      about: Some wall line is braced by something other than straw-bale panels
      type: boolean
    bracing_length:
      label: Conventional bracing provided
      question: Take the conventionally braced wall line that has the least seismic bracing to spare. What is the total length of its braced panels?
      about: Total length of the braced panels in the conventionally braced wall line that has the least seismic bracing to spare
      unit: ft
      plausible: 0, or 1 ft to 100 ft
    tabulated_seismic_bracing_length:
      label: Seismic bracing in the table
      question: How much bracing does the code's seismic table require in the conventionally braced wall line that has the least to spare?
      about: Length of bracing that the code's seismic table requires in that same wall line, before any increase for bale walls
      unit: ft
      plausible: 1 ft to 70 ft
      design_choice: no
    frame_engineered:
      label: Frame engineered
      question: Did an engineer design the post-and-beam frame?
      about: An engineer designed the post-and-beam frame
      type: boolean

  wall:
    out_of_plane_method:
      label: Out-of-plane resistance
      question: What holds the bales against wind and earthquake on the face of the wall?
      about: What holds the bales against wind and earthquake on the face of the wall
      one_of: [finish-only, pins, reinforced-plaster, wood-framing, other]
      design_choice: yes
    unrestrained_stack_height:
      label: Unrestrained bale height
      question: What is the greatest height of bales between one horizontal restraint and the next?
      about: Greatest height of bales between one horizontal restraint and the next
      unit: ft
      same_as: height
    vertical_restraints:
      label: Vertical restraints
      question: Do approved vertical restraints hold the wall sideways?
      about: Approved vertical restraints hold the wall sideways
      type: boolean
      default: false
      assumed: it has no vertical restraints
    vertical_restraint_spacing:
      label: Vertical restraint spacing
      question: What is the greatest distance between the vertical restraints?
      about: Greatest distance between the approved vertical restraints
      unit: ft
      plausible: 2 ft to 60 ft
    self_weight:
      label: Weight of the wall
      question: What does the wall weigh with its finishes, per square foot or square meter of its face?
      about: Weight of the wall with its finishes over each unit of its face
      unit: psf
      plausible: 8 psf to 150 psf
    plaster_support:
      label: Plaster support
      question: What supports each plaster skin along its bottom edge?
      about: What supports each plaster skin along its whole bottom edge
      one_of: [stem-wall, slab, wood-floor, steel-angle, weep-screed, other, none]
    plaster_support_engineered:
      label: Plaster support engineered
      question: Does an approved engineered design cover the support of the plaster?
      about: An approved engineered design covers the support of the plaster
      type: boolean
      default: false
      assumed: the support of the plaster is not engineered
    skin_ties_engineered:
      label: Skin ties engineered
      question: Are the two skins tied through the wall to an approved engineered design?
      about: The two skins are tied through the wall to an approved engineered design
      type: boolean
      default: false
      assumed: the ties between the skins are not engineered
    load_bears_on_plaster:
      label: Load bears on the plaster
      question: Does the load on top bear directly and continuously on both plaster skins?
      about: The load on top bears directly and without a break on both plaster skins
      type: boolean
    load_transfer_engineered:
      label: Load transfer engineered
      question: Does an approved engineered design carry the load on top into the skins?
      about: An approved engineered design carries the load on top into the skins
      type: boolean
      default: false
      assumed: the transfer of load into the skins is not engineered
    foundation_engineered:
      label: Foundation engineered
      question: Does an approved engineered design cover the wall's foundation?
      about: An approved engineered design covers the wall's foundation
      type: boolean
      default: false
      assumed: its foundation is not engineered
    floor_anchorage_engineered:
      label: Floor anchorage engineered
      question: Does an engineered design cover the fixing of the sill to the framed floor?
      about: An engineered design covers the fixing of the sill into a framed floor
      type: boolean
      default: false
      assumed: its fixing to the floor is not engineered
    concentrated_loads:
      label: Point loads
      question: Does a beam or a girder truss put a point load on the wall?
      about: A beam or a girder truss puts a point load on the wall
      type: boolean
    uplift_on_mesh:
      label: Uplift on the mesh
      question: How much wind uplift must the plaster and its mesh resist (0 plf if none)?
      about: Wind uplift that the plaster and its mesh are relied on to resist (0 plf if none)
      unit: plf
      plausible: 0, or 10 plf to 2000 plf
    post_and_beam:
      label: Post and beam
      question: Are the bales infill in a frame of posts and beams?
      about: The bales are infill in a frame of posts and beams
      type: boolean
    braced_wall_line:
      label: In a braced wall line
      question: Does the wall's line contain a braced wall panel?
      about: The wall's line contains a braced wall panel
      type: boolean
    braced_panel_type:
      label: Braced panel type
      question: Which type of straw-bale braced panel or shear wall is it?
      about: Type of the straw-bale braced panel or shear wall
      one_of: [A1, A2, A3, B, C1, C2, D1, D2, E1, E2]
      only_if: shear_wall
    bale_panel_length:
      label: Bale panels in the line
      question: What is the total length of the straw-bale braced panels in this wall's line?
      about: Total length of the straw-bale braced panels in the wall's line
      unit: ft
      plausible: 2 ft to 200 ft
      design_choice: yes
    bale_line_spacing:
      label: Spacing of the braced lines
      question: How far is this wall's line from the next braced wall line?
      about: Spacing of the braced wall lines at the bale wall
      unit: ft
      plausible: 4 ft to 100 ft
    bale_line_length:
      label: Length of the braced line
      question: How long is the braced wall line that this bale wall is in?
      about: Length of the braced wall line that the bale wall is in
      unit: ft
      plausible: 4 ft to 200 ft
    bale_panel_wind_factor:
      label: Wind adjustment
      question: What is the product of the adjustments that the notes of the wind table call for (1 if none)?
      about: Product of the factors by which the tabulated length of bale panels is adjusted for wind
      type: number
      plausible: 0.5 to 6
      design_choice: no
    bale_panel_seismic_factor:
      label: Seismic adjustment
      question: What is the product of the adjustments that the notes of the seismic table call for (1 if none)?
      about: Product of the factors by which the tabulated length of bale panels is adjusted for earthquakes
      type: number
      plausible: 0.5 to 6
      design_choice: no
    total_stack_height:
      label: Height of the bales
      question: How high are the bales alone, from the bottom course to the top one?
      about: Height of the bales alone, from the bottom course to the top one, whether or not anything restrains them
      unit: ft
      same_as: height
    unsupported_length:
      label: Unsupported length
      question: What is the greatest length of wall between cross walls, buttresses or other supports?
      about: Greatest length of wall between cross walls, buttresses or other lateral supports
      unit: ft
      plausible: 2.5 ft to 150 ft
    load_centered:
      label: Load centered
      question: Does the load on top act at the center of the wall?
      about: The resultant of the load on top acts at the center of the wall
      type: boolean
    in_plane_shear_capacity:
      label: Shear capacity
      question: What wind or earthquake force can the wall resist along its length?
      about: Wind or earthquake force that the wall can resist along its length
      unit: plf
      plausible: 0 plf to 2000 plf
