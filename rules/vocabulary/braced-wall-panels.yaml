format: 1
topic: bracing

kinds:
  braced_wall_panel: {label: braced wall panel, plural: braced wall panels, question: "Are the braced wall panels listed one by one?"}
  bracing_rectangle: {label: story with simplified bracing, plural: stories with simplified bracing, question: "Does the building use simplified wall bracing?"}

facts:
  braced_wall_panel:
    line:
      about: The braced wall line that the panel is on
      label: Line
      question: Which braced wall line is the panel on?
      refers_to: braced_wall_line
    method:
      about: The panel's bracing method, where it is not that of its line
      label: Method
      question: Which bracing method does the panel use?
      one_of: [as-line, LIB, GB, DWB, WSP, SFB, PBS, PCP, HPS, BV-WSP, ABW, PFH, PFG, CS-SFB, CS-WSP, CS-G, CS-PF]
      default: as-line
      assumed: the panel uses the method of its line
    start:
      about: Distance from the start of the line to the panel's nearer edge
      label: Start
      question: How far from the start of the line does the panel begin?
      unit: ft
      plausible: 0 ft to 200 ft
    length:
      about: Length of the full-height panel along the wall
      label: Length
      question: How long is the panel?
      unit: in
      plausible: 12 in to 80 ft
    opening_height:
      about: Clear height of the taller opening beside the panel (0 in if there is none)
      label: Height of the opening beside it
      question: How tall is the taller opening beside the panel (0 in if there is none)?
      unit: in
      plausible: 0, or 12 in to 14 ft
      design_choice: no
    header_height:
      about: Height of the top of a portal frame's header
      label: Portal header height
      question: How high is the top of the portal frame's header?
      unit: ft
      plausible: 6 ft to 14 ft
      design_choice: no
    both_sides:
      about: A gypsum board panel is braced on both faces
      label: Gypsum on both sides
      question: Is the gypsum bracing on both faces of the wall?
      type: boolean
      design_choice: yes
    hold_down:
      about: Capacity of each hold-down of an alternate braced wall panel
      label: Hold-down capacity
      question: What is the capacity of each of the panel's hold-downs?
      unit: lb
      plausible: 0, or 500 lb to 20000 lb
      design_choice: yes

  bracing_rectangle:
    long_side:
      about: Long side of the rectangle around the story, with its garage and other enclosed parts
      label: Long side
      question: How long is the long side of the rectangle around the story?
      unit: ft
      plausible: 8 ft to 200 ft
      design_choice: no
    short_side:
      about: Short side of the rectangle around the story
      label: Short side
      question: How long is the short side of the rectangle around the story?
      unit: ft
      plausible: 6 ft to 150 ft
      design_choice: no
    stories_above:
      about: Number of stories above this one. A cripple wall or a framed walk-out basement counts as a story
      label: Stories above
      question: How many stories are above this one?
      type: integer
      plausible: 0 to 3
    wall_height:
      about: Greatest height of the story's walls
      label: Wall height
      question: How high are the story's walls?
      unit: ft
      plausible: 1 ft to 20 ft
      design_choice: no
    floor_cantilever:
      about: Greatest reach of the floor past the wall or foundation below
      label: Floor cantilever
      question: How far does the floor reach past the wall or foundation below (0 in if it does not)?
      unit: in
      plausible: 0 in to 10 ft
    gypsum_inside:
      about: Gypsum board at least 1/2 in thick lines the exterior walls
      label: Gypsum board inside
      question: Does gypsum board at least 1/2 in thick line the exterior walls?
      type: boolean
    base:
      about: What the building's lowest framed story stands on
      label: Base
      question: What does the building's lowest framed story stand on?
      one_of: [concrete-or-masonry, cripple-walls, wood-foundation]
    sheathing:
      about: "The one material of the bracing units: wood panels at least 3/8 in thick, or fiberboard at least 1/2 in thick"
      label: Sheathing
      question: Are the bracing units all of 3/8 in wood panels, or all of 1/2 in fiberboard?
      one_of: [wood-panel, fiberboard, other]
    long_side_units:
      about: Bracing units along the long side that has fewer. A unit is 3 ft of fully sheathed wall, or else 4 ft. A CS-G panel counts 0.5, CS-PF and PFG 0.75, and ABW and PFH 1
      label: Bracing units on a long side
      question: How many bracing units are on the long side that has fewer?
      type: number
      plausible: 0 to 40
    short_side_units:
      about: Bracing units along the short side that has fewer. They are counted as for a long side
      label: Bracing units on a short side
      question: How many bracing units are on the short side that has fewer?
      type: number
      plausible: 0 to 40
    corner_distance:
      about: Greatest distance from a corner to the nearest bracing unit
      label: Distance from a corner
      question: What is the greatest distance from a corner to the nearest bracing unit?
      unit: ft
      plausible: 0 ft to 60 ft
    unit_gap:
      about: Greatest distance between the edges of neighboring bracing units
      label: Gap between units
      question: What is the greatest gap between neighboring bracing units?
      unit: ft
      plausible: 0 ft to 60 ft
    longest_unbraced_wall:
      about: Length of the longest segment of exterior wall that has no bracing unit
      label: Longest wall with no unit
      question: How long is the longest segment of exterior wall with no bracing unit?
      unit: ft
      plausible: 0 ft to 60 ft

cross_checks:
  - id: panel-within-line
    title: A braced wall panel runs past the end of its line
    for: braced_wall_panel
    expect: start + length <= line.length + 1 in
    hint: Check whether feet were typed for inches.
  - id: rectangle-sides
    title: The short side of the rectangle is longer than its long side
    for: bracing_rectangle
    expect: short_side <= long_side
    hint: Check whether the two were swapped.
