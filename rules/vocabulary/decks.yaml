format: 1
topic: decks

kinds:
  deck: {label: deck, plural: decks, question: "Does the work include a deck?"}

facts:
  deck:
    support:
      label: Support
      question: Does the deck hang on a ledger, stand free on posts, or rest on pier blocks or on the ground?
      about: How the deck is held up (pier-blocks and on-grade are free-standing decks whose joists rest directly on blocks, or on the ground for their whole length)
      one_of: [ledger, free-standing, pier-blocks, on-grade]
      spellings: {ledger: [attached], free-standing: [freestanding, self-supporting]}
    species:
      label: Species
      question: What species is the deck's lumber?
      about: Species group of the joists, and of the other lumber unless that is given separately
      one_of: [southern-pine, douglas-fir-larch, hem-fir, spruce-pine-fir, redwood, western-cedar, ponderosa-pine, red-pine, other]
      spellings:
        douglas-fir-larch: [DF-L, DFL, DF/L, doug fir-larch, douglas fir/larch]
        hem-fir: [HF, H-F, hemfir]
        southern-pine: [SP, SYP, southern yellow pine]
        spruce-pine-fir: [SPF, S-P-F]
        western-cedar: [western cedars, western red cedar]
    grade:
      label: Grade
      question: What is the lowest grade of the deck's lumber?
      about: Lowest grade of the joists, beams, posts and ledger
      one_of: [select-structural, No. 1, No. 2, No. 3, stud, other]
      spellings:
        select-structural: [SS, Sel Str, Sel Struct, Sel. Str.]
        No. 1: [No. 1 or better, No. 1 and better, No. 1 & Btr]
        No. 2: [No. 2 or better, No. 2 and better, No. 2 & Btr, No. 1/No. 2]
      design_choice: yes
    decay_resistant:
      label: Decay resistance
      question: Is the lumber preservative-treated or naturally durable?
      about: The lumber is preservative-treated, or of an approved naturally durable wood
      type: boolean
    other_loads:
      label: Other loads
      question: Does the deck carry a roof, a hot tub, another deck or a similar load?
      about: The deck or its posts carry a roof, a hot tub, another level of deck or a similar load
      type: boolean
    joist_size:
      label: Joist size
      question: What size are the joists?
      about: Nominal size of the joists
      one_of: [2x4, 2x6, 2x8, 2x10, 2x12, 2x14, engineered, other]
      spellings: {2x4: [38x89], 2x6: [38x140], 2x8: [38x184], 2x10: [38x235], 2x12: [38x286], 2x14: [38x337]}
    joist_spacing:
      label: Joist spacing
      question: How far apart are the joists, center to center?
      about: Spacing of the joists, center to center
      unit: in
      plausible: 6 in to 48 in
    joist_span:
      label: Joist span
      question: What is the longest span of the joists, without any cantilever?
      about: Longest span of the joists between supports, without any cantilever
      unit: ft
      plausible: 2 ft to 30 ft
    joist_cantilever:
      label: Joist cantilever
      question: How far do the joists run past the beam (0 if they do not)?
      about: Length of the joists beyond the beam
      unit: ft
      plausible: 0, or 2 in to 8 ft
    decking:
      label: Decking
      question: Is the decking 5/4 wood, 2-inch wood, plastic composite or something else?
      about: Material and nominal thickness of the deck boards
      one_of: [five-quarter-wood, two-inch-wood, plastic-composite, other]
      spellings:
        five-quarter-wood: [5/4, 5/4 wood, 5/4x6]
        two-inch-wood: [2x4, 2x6, 2x wood]
        plastic-composite: [composite, PVC]
    decking_layout:
      label: Decking layout
      question: Do the boards run square or diagonal to the joists, and does any rest on only two joists?
      about: How the boards cross the joists. Diagonal is up to 45 degrees from square, and single-span is where a board rests on only two joists
      one_of: [perpendicular, diagonal, perpendicular-single-span, diagonal-single-span]
    decking_rated_span:
      label: Rated span of the decking
      question: What joist spacing does the composite decking's label allow, for the way that the boards are laid?
      about: Joist spacing that the ASTM D7032 label of composite decking allows, for the way that the boards are laid
      unit: in
      plausible: 6 in to 36 in
      design_choice: no
    beam_size:
      label: Beam size
      question: What size is each ply of the beam?
      about: Nominal size of each ply of the beam
      one_of: [2x4, 2x6, 2x8, 2x10, 2x12, 3x6, 3x8, 3x10, 3x12, 4x6, 4x8, 4x10, 4x12, engineered, other]
      spellings:
        {2x4: [38x89], 2x6: [38x140], 2x8: [38x184], 2x10: [38x235], 2x12: [38x286], 3x6: [64x140], 3x8: [64x184],
         3x10: [64x235], 3x12: [64x286], 4x6: [89x140], 4x8: [89x184], 4x10: [89x235], 4x12: [89x286]}
      written_with: beam_plies + beam_size
    beam_plies:
      label: Number of beam plies
      question: How many plies does the beam have?
      about: Number of plies in the beam
      type: integer
      min: 1
      plausible: 1 to 5
      design_choice: yes
    beam_span:
      label: Beam span
      question: What is the longest span of the beam between posts?
      about: Longest span of the beam between posts
      unit: ft
      plausible: 2 ft to 30 ft
    beam_cantilever:
      label: Beam cantilever
      question: How far does the beam run past its end posts (0 if it does not)?
      about: Length of the beam beyond an end post
      unit: ft
      plausible: 0, or 2 in to 8 ft
    beam_end_span:
      label: Beam's end span
      question: How long is the span of the beam next to its cantilever?
      about: Span of the beam next to its cantilever
      unit: ft
      plausible: 2 ft to 30 ft
      same_as: beam_span
      design_choice: no
    beam_species:
      label: Beam species
      question: What species is the beam?
      about: Species group of the beam
      one_of: [southern-pine, douglas-fir-larch, hem-fir, spruce-pine-fir, redwood, western-cedar, ponderosa-pine, red-pine, other]
      spellings:
        douglas-fir-larch: [DF-L, DFL, DF/L, doug fir-larch, douglas fir/larch]
        hem-fir: [HF, H-F, hemfir]
        southern-pine: [SP, SYP, southern yellow pine]
        spruce-pine-fir: [SPF, S-P-F]
        western-cedar: [western cedars, western red cedar]
      same_as: species
    center_beam:
      label: Center beam
      question: Does any beam carry a span of joists on each side?
      about: A beam carries a span of joists on each side
      type: boolean
    flush_beam:
      label: Flush beam
      question: Do the joists frame into the side of the beam?
      about: The joists frame into the side of the beam
      type: boolean
    beam_connection:
      label: Beam connection
      question: Does the beam sit in a post cap or a notch, or is it only fastened to the side or the top of the post?
      about: How the beam meets the posts (side-fastened has no bearing on the post, and toenailed has no connector)
      one_of: [post-cap, notched-post, side-fastened, toenailed, other]
    post_size:
      label: Post size
      question: What size are the posts?
      about: Nominal size of the posts, or none where the beam rests on the footings
      one_of: [4x4, 4x6, 6x6, 8x8, none, other]
      spellings: {4x4: [89x89], 4x6: [89x140], 6x6: [140x140], 8x8: [191x191]}
    post_height:
      label: Post height
      question: How tall is the tallest post, from the footing to the underside of the beam?
      about: Height of the tallest post, from the top of the footing or pier to the underside of the beam
      unit: ft
      plausible: 3 in to 30 ft
      design_choice: no
    post_species:
      label: Post species
      question: What species are the posts?
      about: Species group of the posts
      one_of: [southern-pine, douglas-fir-larch, hem-fir, spruce-pine-fir, redwood, western-cedar, ponderosa-pine, red-pine, other]
      spellings:
        douglas-fir-larch: [DF-L, DFL, DF/L, doug fir-larch, douglas fir/larch]
        hem-fir: [HF, H-F, hemfir]
        southern-pine: [SP, SYP, southern yellow pine]
        spruce-pine-fir: [SPF, S-P-F]
        western-cedar: [western cedars, western red cedar]
      same_as: species
    post_base:
      label: Post base
      question: Is the foot of each post held by a connector, or set in concrete or in the soil?
      about: What holds the foot of each post against moving sideways
      one_of: [connector, set-in-concrete, set-in-soil, none]
    post_embedment:
      label: Post embedment
      question: How deep are the posts set in the concrete or the soil?
      about: Depth of the posts in the concrete or the soil
      unit: in
      plausible: 2 in to 8 ft
    tributary_area:
      label: Area on a post
      question: What is the largest area of deck that one post carries?
      about: Largest area of deck that one post and its footing carry
      unit: ft2
      plausible: 2 ft2 to 400 ft2
      at_most: max(beam_span, beam_span / 2 + beam_cantilever) * (if center_beam then joist_span + joist_cantilever else joist_span / 2 + joist_cantilever)
      at_least: beam_span * joist_span / 4
      design_choice: no
    footing_shape:
      label: Footing shape
      question: Are the concrete footings round or square?
      about: Shape of the concrete footings, or other for helical piles and the like
      one_of: [round, square, other]
    footing_size:
      label: Footing size
      question: What is the diameter or the side of the footings?
      about: Diameter of a round footing, or side of a square one
      unit: in
      plausible: 5 in to 60 in
    footing_thickness:
      label: Footing thickness
      question: How thick are the footings?
      about: Thickness of the footings, or the whole height of a pier of one size
      unit: in
      plausible: 3 in to 8 ft
    footing_depth:
      label: Footing depth
      question: How far is the bottom of the footings below grade?
      about: Least depth of the footings' bottom below undisturbed ground
      unit: in
      plausible: 0, or 4 in to 12 ft
    footing_reinforced:
      label: Reinforced footings
      question: Are the footings reinforced?
      about: The footings are reinforced
      type: boolean
      default: false
      assumed: the footings are of plain concrete
    frost_protection:
      label: Frost protection
      question: Are the footings protected from frost by their depth, by solid rock or in another way?
      about: What protects the footings from frost (not-needed is for a deck on a structure that has no frost protection itself)
      one_of: [depth, solid-rock, other, not-needed]
      default: depth
      assumed: only their depth protects the footings from frost
    area:
      label: Area
      question: What is the area of the deck?
      about: Area of the deck
      unit: ft2
      plausible: 9 ft2 to 5000 ft2
    height:
      label: Height above grade
      question: How high is the deck above the lowest ground within 36 in of its edge?
      about: Height of the walking surface above the lowest ground within 36 in of its edge
      unit: in
      plausible: 3 in to 40 ft
    ledger_size:
      label: Ledger size
      question: What size is the ledger?
      about: Nominal size of the ledger
      one_of: [2x4, 2x6, 2x8, 2x10, 2x12, 2x14, engineered, other]
      spellings: {2x4: [38x89], 2x6: [38x140], 2x8: [38x184], 2x10: [38x235], 2x12: [38x286], 2x14: [38x337]}
    ledger_species:
      label: Ledger species
      question: What species is the ledger?
      about: Species group of the ledger
      one_of: [southern-pine, douglas-fir-larch, hem-fir, spruce-pine-fir, redwood, western-cedar, ponderosa-pine, red-pine, other]
      spellings:
        douglas-fir-larch: [DF-L, DFL, DF/L, doug fir-larch, douglas fir/larch]
        hem-fir: [HF, H-F, hemfir]
        southern-pine: [SP, SYP, southern yellow pine]
        spruce-pine-fir: [SPF, S-P-F]
        western-cedar: [western cedars, western red cedar]
      same_as: species
    ledger_backing:
      label: Ledger backing
      question: What is the ledger fastened to?
      about: What the ledger is fastened to (band-joist is 2-inch lumber or a rim board that the code accepts, bearing fully on the wall below)
      one_of: [band-joist, veneer, cantilevered-floor, concrete, other]
      spellings: {band-joist: [rim joist, rim board], veneer: [brick veneer, stone veneer]}
    ledger_fastener:
      label: Ledger fastener
      question: Is the ledger held by 1/2 in lag screws, 1/2 in bolts, nails or something else?
      about: The ledger's fasteners (lag-screws and bolts are 1/2 in or more in diameter, and other is for structural screws and anchors)
      one_of: [lag-screws, bolts, nails, other]
      spellings: {lag-screws: [lag screw, lags], bolts: [bolt, through bolts]}
    ledger_fastener_spacing:
      label: Ledger fastener spacing
      question: How far apart are the ledger's fasteners?
      about: Spacing of the ledger's fasteners, center to center
      unit: in
      plausible: 3 in to 6 ft
    ledger_sheathing:
      label: Sheathing behind the ledger
      question: What sheathing lies between the ledger and the band joist?
      about: Sheathing behind the ledger (half-inch-wood is none, or wood panel or lumber up to 1/2 in, and up-to-one-inch is any other up to 1 in)
      one_of: [half-inch-wood, up-to-one-inch, thicker]
      spellings: {half-inch-wood: [none]}
    ledger_carries_beam:
      label: Beam on the ledger
      question: Does a beam or girder hang on the ledger?
      about: A beam or girder hangs on the ledger
      type: boolean
    ledger_flashed:
      label: Ledger flashing
      question: Is the ledger flashed to keep water from the house?
      about: The ledger is flashed to keep water from the band joist
      type: boolean
    ledger_flashing_height:
      label: Height of the ledger flashing
      question: How far does the flashing run up the wall above the ledger?
      about: Height of the flashing above the ledger, where no window or door cuts it short
      unit: in
      plausible: 1/2 in to 24 in
    ledger_gap:
      label: Gap behind the ledger
      question: How far is the ledger spaced off the wall covering?
      about: Drainage gap between the ledger and the wall covering
      unit: in
      plausible: 0, or 1/16 in to 2 in
      default: 0 in
      assumed: the ledger is tight to the wall
      design_choice: no
    lateral_ties:
      label: Number of lateral ties
      question: How many hold-down tension devices tie the deck to the house?
      about: Number of hold-down tension devices that tie the deck to the house
      type: integer
      plausible: 0 to 20
      design_choice: yes
    lateral_tie_capacity:
      label: Capacity of each lateral tie
      question: What is the allowable load of each hold-down?
      about: Allowable stress design capacity of each hold-down
      unit: lb
      plausible: 200 lb to 10000 lb
    lateral_tie_end_distance:
      label: Distance from the deck's end to a tie
      question: What is the farthest that an end of the deck is from a hold-down?
      about: Greatest distance from an end of the deck to the nearest hold-down
      unit: in
      plausible: 0 in to 15 ft
    other_lateral_support:
      label: Other lateral support
      question: Does something other than hold-downs, such as bracing, carry the lateral load?
      about: Bracing or another means carries the lateral load in place of hold-downs
      type: boolean
      default: false
      assumed: nothing but hold-downs carries the lateral load

cross_checks:
  - id: deck-area-on-post
    title: A post is said to carry less of the deck than its spans put on it
    for: deck
    expect: tributary_area >= beam_span * joist_span / 4
    hint: Even an end post carries half the beam's span by half the joists' span. Give the area on the post that carries most.

  - id: deck-beam-end-span
    title: The end span of a deck beam is longer than its longest span
    for: deck
    expect: beam_end_span <= beam_span
    hint: Check whether the two were swapped.
