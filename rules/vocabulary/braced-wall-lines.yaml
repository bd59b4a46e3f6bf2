format: 1
topic: bracing

kinds:
  braced_wall_line: {label: braced wall line, plural: braced wall lines, question: "Does the work add or change braced wall lines?"}

facts:
  building:
    veneer_above_first_story:
      about: Stone or masonry veneer rises above the first story
      label: Veneer above the first story
      question: Does stone or masonry veneer rise above the first story?
      type: boolean
    eave_to_ridge_height:
      about: Height of the roof from the eave to the ridge
      label: Eave-to-ridge height
      question: How high is the ridge above the eave?
      unit: ft
      plausible: 0 ft to 30 ft
      design_choice: no

  braced_wall_line:
    method:
      about: Bracing method. Where methods are mixed along the line, the one that needs the most bracing
      label: Method
      question: Which bracing method does the line use?
      one_of: [LIB, GB, DWB, WSP, SFB, PBS, PCP, HPS, BV-WSP, ABW, PFH, PFG, CS-SFB, CS-WSP, CS-G, CS-PF, engineered]
    stories_above:
      about: Number of stories above the one that the line braces. For a cripple wall, the number for the wall that stands on it
      label: Stories above
      question: How many stories are above the one that this line braces?
      type: integer
      plausible: 0 to 3
    spacing:
      about: Distance to the next parallel braced wall line. With three or more lines, the average distance may be used
      label: Spacing
      question: What is the braced wall line spacing for this line?
      unit: ft
      plausible: 4 ft to 100 ft
    story_height:
      about: Height of the story that the line braces. For a cripple wall, that of the story on it
      label: Story height
      question: How high is the story that this line braces?
      unit: ft
      plausible: 6 ft to 20 ft
      design_choice: no
    parallel_lines:
      about: Number of braced wall lines in this direction on this story, counting this one
      label: Lines in this direction
      question: How many braced wall lines run in this direction on this story?
      type: integer
      min: 1
      plausible: 1 to 12
    bracing_length:
      about: Total length that the braced wall panels contribute along the line. If its panels are listed, they are added up instead
      label: Bracing provided
      question: What total length of braced wall panels counts along this line?
      unit: ft
      plausible: 0 ft to 120 ft
    hold_downs:
      about: Each panel has an added 800 lb hold-down at its end studs, fastened to the foundation or framing below
      label: Added hold-downs
      question: Does each panel have an added 800 lb hold-down at each end stud?
      type: boolean
      default: false
      assumed: the panels have no added hold-downs
      design_choice: yes
    gypsum_inside:
      about: Gypsum board, or an equivalent, is fastened to the inside face of the panels as the code requires
      label: Gypsum board inside
      question: Is gypsum board or an equivalent fastened to the inside face of the panels?
      type: boolean
    gypsum_close_fastened:
      about: The gypsum bracing is fastened at 4 in at all panel edges and plates, and its horizontal joints are blocked
      label: Gypsum fastened at 4 in
      question: Is the gypsum bracing fastened at 4 in along all edges and plates, with its horizontal joints blocked?
      type: boolean
      default: false
      assumed: any gypsum bracing has the usual fastening
    joints_blocked:
      about: The panels' horizontal joints are blocked, or there are none
      label: Horizontal joints blocked
      question: Are the horizontal joints of the panels blocked, or are there none?
      type: boolean
    stud_spacing:
      about: Spacing of the studs in the braced wall panels
      label: Stud spacing
      question: How far apart are the studs in the braced wall panels?
      unit: in
      plausible: 6 in to 48 in
    gypsum_edge_spacing:
      about: Spacing of the fasteners at the edges of the gypsum board over let-in bracing
      label: Gypsum edge fasteners
      question: How far apart are the fasteners at the edges of the gypsum board?
      unit: in
      plausible: 2 in to 24 in
    gypsum_on_one_side:
      about: At least one side of the let-in braced wall has gypsum board, nailed or screwed as the code's fastening tables require
      label: Gypsum board on one side
      question: Is gypsum board nailed or screwed to at least one side of the wall, as the code's fastening tables require?
      type: boolean
    length:
      about: Length of the braced wall line between its ends
      label: Length
      question: How long is the braced wall line?
      unit: ft
      plausible: 4 ft to 200 ft
      design_choice: no
    wall_height:
      about: Height of the wall from the bottom of its bottom plate to the top of its top plates
      label: Wall height
      question: How high is the wall along this line, with its plates?
      unit: ft
      plausible: 1 ft to 20 ft
      at_most: story_height
      design_choice: no
    greatest_spacing:
      about: The greater distance to a neighboring parallel line, where there are three or more lines
      label: Greatest spacing
      question: What is the greater distance from this line to a neighboring parallel line?
      unit: ft
      plausible: 4 ft to 100 ft
    offset:
      about: Greatest distance from the line to a panel or an exterior wall that belongs to it
      label: Offset
      question: How far from the line is its farthest panel or exterior wall (0 ft if all are on it)?
      unit: ft
      plausible: 0 ft to 20 ft
    length_on_one_side:
      about: Length of bracing that is offset to one side of the line, on the side that has more
      label: Bracing on one side
      question: What length of the bracing is offset to one side of the line?
      unit: ft
      plausible: 0 ft to 120 ft
    panel_count:
      about: Number of braced wall panels along the line, if they are not listed
      label: Number of panels
      question: How many braced wall panels are on the line?
      type: integer
      plausible: 0 to 30
    end_distance:
      about: The greater distance from an end of the line to the nearest panel, if the panels are not listed
      label: Distance from the end
      question: How far is the nearest panel from each end of the line? Give the greater distance.
      unit: ft
      plausible: 0 ft to 60 ft
    panel_gap:
      about: Greatest distance between the edges of neighboring panels, if they are not listed
      label: Gap between panels
      question: What is the greatest gap between neighboring panels (0 ft if there is one panel)?
      unit: ft
      plausible: 0 ft to 80 ft
    corner_panels:
      about: At each end that has no braced panel, there is a panel at least 24 in wide on both sides of the corner
      label: Corner panels
      question: Is there a panel at least 24 in wide on both sides of the corner, at each end that has no braced panel?
      type: boolean
    end_hold_down:
      about: Capacity of the hold-down on each end panel that is set back from the corner, at the panel's edge nearest the corner
      label: End hold-down
      question: What is the capacity of the hold-downs on the end panels (0 lb if there are none)?
      unit: lb
      plausible: 0, or 500 lb to 20000 lb
      design_choice: yes
    cripple_wall:
      about: The line braces a cripple wall that is not counted as a story
      label: Cripple wall
      question: Does this line brace a cripple wall that is not counted as a story?
      type: boolean
      default: false
      assumed: the line braces a story, and not a cripple wall
    cripple_close_nailed:
      about: The cripple wall is too short for the bracing, and its panels' edges are fastened at 4 in
      label: Cripple wall nailed at 4 in
      question: Is the cripple wall too short for its bracing, with its panels' edges fastened at 4 in?
      type: boolean
      default: false
      assumed: any cripple wall has the usual fastening
    light_walls:
      about: The walls weigh less than 8 psf
      label: Light walls
      question: Do the walls weigh less than 8 psf?
      type: boolean
      default: false
      assumed: the walls weigh 8 psf or more
    single_large_room:
      about: The line is far from its neighbor only to make the building's one large room, of at most 900 square feet
      label: One large room
      question: Is the wide spacing only for one room of at most 900 square feet?
      type: boolean
      default: false
      assumed: the exception for one large room is not claimed
