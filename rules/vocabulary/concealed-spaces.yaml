format: 1
topic: fire-separation

kinds:
  under_stair_space:
    label: enclosed space under a stair
    plural: enclosed spaces under stairs
    question: Is there a closet or other enclosed space under a stair?
  floor_assembly:
    label: floor assembly
    plural: floor assemblies
    question: Does the work include framed floors?
  concealed_space:
    label: concealed space
    plural: concealed spaces
    question: Does the wood framing have concealed spaces, such as stud walls, soffits, stairs or chases?

facts:
  under_stair_space:
    has_access:
      label: Door or access panel
      question: Does a door or an access panel open into the space?
      about: A door or an access panel opens into the space
      type: boolean
    gypsum_thickness:
      label: Gypsum board
      question: >-
        How thick is the gypsum board on its walls, its soffits and the underside of the stair (0 in if any is bare)?
      about: Least thickness of gypsum board on the walls, the soffits and the underside of the stair
      unit: in
      plausible: 0, or 0.2 in to 2 in

  floor_assembly:
    framing:
      label: Framing
      question: What is the floor framed with?
      about: >-
        What the floor is framed with (open-web is any truss or perforated member; an approved equivalent has been shown
        to do as well in fire as 2x10 lumber)
      one_of: [sawn-lumber, composite-lumber, i-joists, open-web, steel, approved-equivalent]
      spellings: {sawn-lumber: [dimension lumber], composite-lumber: [LVL, LSL, PSL], open-web: [trusses, floor
        trusses]}
    joist_depth:
      label: Joist depth
      question: What is the actual depth of the joists (9 1/4 in for a 2x10)?
      about: Actual depth of the joists
      unit: in
      plausible: 3 in to 30 in
    joist_thickness:
      label: Joist thickness
      question: What is the actual thickness of the joists (1 1/2 in for a 2x10)?
      about: Actual thickness of the joists
      unit: in
      plausible: 0.7 in to 8 in
    over:
      label: Space below
      question: >-
        Is the floor over a room or basement, a crawl space with storage or a heating appliance, or an unused crawl
        space?
      about: What is under the floor (a crawl space is used if it is meant for storage or for a heating appliance)
      one_of: [usable-space, used-crawl-space, unused-crawl-space]
      spellings: {usable-space: [basement, room, garage]}
    membrane:
      label: Ceiling membrane
      question: What covers the underside of the framing?
      about: What covers the underside of the framing
      one_of: [none, gypsum, wood-panel, approved-equivalent]
    membrane_thickness:
      label: Thickness of the membrane
      question: How thick is the covering on the underside?
      about: Thickness of the membrane
      unit: in
      plausible: 0.2 in to 2 in
    unprotected_area:
      label: Uncovered area
      question: How much of the story's floor framing is left uncovered (0 ft2 if none)?
      about: Total area of the story's floor framing that has no membrane
      unit: ft2
      plausible: 0 ft2 to 10000 ft2
    unprotected_edge_blocked:
      label: Uncovered part is fireblocked
      question: Is the uncovered part fireblocked on all sides?
      about: Fireblocking runs around the uncovered part
      type: boolean
    area:
      label: Floor area
      question: What is the area of the floor?
      about: Area of the floor that this assembly frames
      unit: ft2
      plausible: 10 ft2 to 10000 ft2
      design_choice: no
    habitable_above:
      label: Habitable space above
      question: Is there habitable space above the floor?
      about: There is habitable space above the floor
      type: boolean
    suspended_ceiling:
      label: Suspended ceiling
      question: Is the ceiling hung below the framing?
      about: The ceiling is hung below the floor framing
      type: boolean
    concealed_area:
      label: Largest concealed area
      question: What is the largest area between draftstops inside the floor?
      about: Largest undivided area of the concealed space between floor and ceiling
      unit: ft2
      plausible: 10 ft2 to 10000 ft2
      at_most: area
    draftstop:
      label: Draftstop material
      question: What are the draftstops made of?
      about: What the draftstops inside the floor are made of
      one_of: [none, gypsum, wood-panel, other]
    draftstop_thickness:
      label: Thickness of the draftstops
      question: How thick are the draftstops?
      about: Thickness of the draftstops
      unit: in
      plausible: 0.1 in to 2 in

  concealed_space:
    location:
      label: Location
      question: Where is the concealed space?
      about: >-
        Where it is (a soffit is any meeting of vertical and horizontal spaces; a penetration is the gap round a pipe,
        duct or cable at a floor or ceiling; a cornice is one that two dwelling units share)
      one_of: [stud-wall, furred-or-double-wall, soffit, stair-stringers, penetration, cornice]
      design_choice: no
    fireblock:
      label: Fireblocking
      question: What fireblocks the space at each floor and ceiling, or at each end?
      about: >-
        What closes the space at each floor and ceiling, or at each end (joints in boards are lapped or backed, and
        batts are held in place)
      one_of: [none, two-inch-lumber, doubled-one-inch-lumber, wood-panel, particleboard, gypsum, millboard, batts,
        unfaced-fiberglass, tested-loose-fill, untested-loose-fill, approved-sealant]
    fireblock_thickness:
      label: Thickness of the fireblock
      question: How thick is the fireblock (for unfaced fiberglass, how high)?
      about: Thickness of the fireblock, or the height that unfaced fiberglass fills
      unit: in
      plausible: 0.1 in to 48 in
    fireblock_spacing:
      label: Horizontal distance between fireblocks
      question: How far does the space run along the wall between fireblocks or full-depth studs?
      about: Horizontal distance along the wall between fireblocks or full-depth studs
      unit: ft
      plausible: 6 in to 100 ft
