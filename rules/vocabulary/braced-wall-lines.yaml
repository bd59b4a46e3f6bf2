format: 1
topic: bracing

kinds:
  braced_wall_line: {label: braced wall line, plural: braced wall lines, question: "Does the work add or change braced wall lines?"}

facts:
  building:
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
      about: Number of stories above the one that the line braces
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
      about: Height of the story that the line braces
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
      about: Total length that the braced wall panels contribute along the line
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
