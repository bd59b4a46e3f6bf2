format: 1
topic: rooms

kinds:
  plumbing_fixture:
    label: bathroom fixture
    plural: bathroom fixtures
    question: Does the work add or move a toilet, a lavatory, a tub or a shower?

facts:
  plumbing_fixture:
    fixture:
      label: Fixture
      question: What fixture is it?
      about: Which kind of fixture it is
      one_of: [toilet, bidet, lavatory, tub, tub-with-shower, shower]
      spellings: {toilet: [water closet, WC], lavatory: [sink, lav, basin], tub: [bathtub], tub-with-shower:
        [tub/shower]}
      design_choice: no
    front_clearance:
      label: Clear space in front
      question: How much clear space is in front of the fixture, or of the shower's opening?
      about: Clear space in front of the fixture, or of the shower's opening
      unit: in
      plausible: 6 in to 20 ft
    side_clearance:
      label: Distance from the center to the side
      question: How far is its center line from the nearest wall, tub or vanity at its side?
      about: Distance from the fixture's center line to the nearest wall, tub or vanity at its side
      unit: in
      plausible: 5 in to 15 ft
    least_width:
      label: Width of the shower
      question: How wide is the shower inside, in its narrower direction?
      about: Inside width of the shower, in its narrower direction
      unit: in
      plausible: 15 in to 12 ft
    floor_area:
      label: Area of the shower
      question: What is the floor area inside the shower?
      about: Floor area inside the shower
      unit: in2
      plausible: 300 in2 to 20000 in2
    nonabsorbent_height:
      label: Height of the nonabsorbent wall finish
      question: How far above the floor does the nonabsorbent wall finish reach?
      about: Height of the nonabsorbent wall finish
      unit: in
      plausible: 0, or 12 in to 16 ft
