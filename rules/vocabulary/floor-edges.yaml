format: 1
topic: floor-framing

kinds:
  floor_cantilever: {label: floor cantilever, plural: floor cantilevers, question: "Do any floor joists reach out past their support?"}
  floor_opening: {label: floor opening, plural: floor openings, question: "Does an opening, such as a stairwell, cut through floor joists?"}

facts:
  floor_cantilever:
    size:
      about: Nominal size of the sawn joists, or engineered
      label: Size
      question: What size are the cantilevered joists?
      one_of: [2x6, 2x8, 2x10, 2x12, engineered, other]
      spellings: {2x6: [38x140], 2x8: [38x184], 2x10: [38x235], 2x12: [38x286], engineered: [I-joist, TJI, LVL, truss]}
    spacing:
      about: Spacing of the joists, center to center
      label: Spacing
      question: How far apart are the cantilevered joists?
      unit: in
      plausible: 6 in to 48 in
    species:
      about: Species group of the lumber
      label: Species
      question: What species are the cantilevered joists?
      one_of: [douglas-fir-larch, hem-fir, southern-pine, spruce-pine-fir, other]
      spellings:
        douglas-fir-larch: [DF-L, DFL, DF/L, doug fir-larch, douglas fir/larch]
        hem-fir: [HF, H-F, hemfir]
        southern-pine: [SP, SYP, southern yellow pine]
        spruce-pine-fir: [SPF, S-P-F]
    grade:
      about: Grade of the lumber
      label: Grade
      question: What grade are the cantilevered joists?
      one_of: [select-structural, No. 1, No. 2, No. 3]
      spellings:
        select-structural: [SS, Sel Str, Sel Struct, Sel. Str.]
        No. 1: [No. 1 or better, No. 1 and better, No. 1 & Btr]
        No. 2: [No. 2 or better, No. 2 and better, No. 2 & Btr, No. 1/No. 2]
      design_choice: yes
    length:
      about: How far the joists reach past their support
      label: Cantilever
      question: How far do the joists reach past their support?
      unit: in
      plausible: 2 in to 10 ft
    back_span:
      about: Span of the joists behind the support
      label: Back span
      question: How far do the joists span behind the support?
      unit: ft
      plausible: 1 ft to 30 ft
    carries:
      about: What the cantilever carries. A wall and roof means a light-frame bearing wall under a clear-span roof, with no floor above
      label: Carries
      question: What does the cantilever carry?
      one_of: [wall-and-roof, balcony, other]
    live_load:
      about: Design live load on the floor
      label: Live load
      question: What live load is the cantilevered floor designed for?
      unit: psf
      plausible: 10 psf to 150 psf
    joist_count:
      about: Number of joists side by side in the cantilever
      label: Number of joists
      question: How many joists make up the cantilever?
      type: integer
      plausible: 1 to 100
    uplift_connection:
      about: Uplift that the connection at the far end of the back span can resist, for each joist
      label: Uplift connection
      question: What uplift can the connection at the far end of the back span resist?
      unit: lb
      plausible: 0, or 50 lb to 5000 lb
      design_choice: yes
    rim_joist:
      about: A full-depth rim joist closes the free end
      label: Rim joist
      question: Does a full-depth rim joist close the free end?
      type: boolean
    blocked:
      about: There is solid blocking between the joists over the support
      label: Blocked at the support
      question: Is there solid blocking between the joists over the support?
      type: boolean

  floor_opening:
    header_span:
      about: Span of the header joist across the cut joists
      label: Header span
      question: How far does the header joist span?
      unit: ft
      plausible: 1 ft to 25 ft
    header_plies:
      about: Number of members in the header, each at least the size of the floor joists
      label: Number of header joists
      question: How many members, each at least the size of the floor joists, make up the header?
      type: integer
      plausible: 0 to 5
    trimmer_plies:
      about: Number of members in each trimmer joist
      label: Number of trimmer joists
      question: How many members make up each trimmer joist?
      type: integer
      plausible: 0 to 5
    bearing_distance:
      about: Greatest distance from a header joist to the nearer bearing of its trimmers
      label: Distance to the bearing
      question: How far is the header joist from the bearing of its trimmers?
      unit: ft
      plausible: 0 ft to 15 ft
      design_choice: no
    sized_for_load:
      about: A design or the maker's tables show that the header and trimmers carry the joists that frame into them
      label: Sized for the load
      question: Does a design, or the maker's table, show that the header and trimmers carry their load?
      type: boolean
    engineered:
      about: The floor is of I-joists, trusses or other engineered members
      label: Engineered joists
      question: Is the floor of I-joists, trusses or other engineered members?
      type: boolean
      default: false
      assumed: the opening is framed in sawn lumber
