format: 1
topic: bale-services

facts:
  wall:
    fire_rated_otherwise:
      label: Fire rating by test or another method
      question: Does the wall's fire rating come from a test, or from another method that the code allows?
      about: The wall's fire rating comes from a test, or from another method that the code allows
      type: boolean
      default: false
      assumed: it has no fire rating by test or another method
    u_pin_spacing:
      label: U-pin spacing
      question: What is the greatest spacing of the U-pins that hold the mesh to the bales?
      about: Greatest spacing of the U-pins that hold the mesh to the bales
      unit: in
      plausible: 4 in to 6 ft
    beside_fireplace:
      label: Beside a fireplace
      question: Does the wall stand beside a fireplace or a chimney?
      about: The wall stands beside a fireplace or a chimney
      type: boolean
    fireplace_plaster_thickness:
      label: Plaster at the fireplace
      question: How thick is the plaster on the bales beside the fireplace or chimney?
      about: Thickness of the plaster on the bales beside the fireplace or chimney
      unit: in
      plausible: 0, or 1/8 in to 3 in
      only_if: beside_fireplace
    wiring:
      label: Wiring
      question: What electrical wiring is in or on the wall?
      about: Electrical wiring in or on the wall
      one_of: [none, nm-cable, uf-cable, conduit, other]
    pipes_in_wall:
      label: Pipes in the wall
      question: Do water or gas pipes run inside the wall?
      about: Water or gas pipes run inside the wall
      type: boolean
    pipes_sleeved:
      label: Pipes sleeved
      question: Does each pipe inside the wall run in a continuous sleeve?
      about: Each pipe inside the wall runs in a continuous sleeve
      type: boolean
    pipes_on_wall:
      label: Pipes on the wall
      question: Are water or gas pipes mounted on the wall?
      about: Water or gas pipes are mounted on the wall
      type: boolean
    pipes_isolated:
      label: Pipes isolated
      question: Does a moisture barrier separate the pipes on the wall from the bales?
      about: A moisture barrier separates the pipes on the wall from the bales
      type: boolean
