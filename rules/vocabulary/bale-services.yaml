format: 1
topic: bale-services

facts:
  wall:
    fire_rated_otherwise:
      about: The wall's fire rating comes from a test or another route in the code
      type: boolean
      default: false
    u_pin_spacing:
      about: Greatest spacing of the U-pins that hold the mesh to the bales
      unit: in
    beside_fireplace:
      about: The wall stands beside a fireplace or a chimney
      type: boolean
    fireplace_plaster_thickness:
      about: Thickness of the plaster on the bales beside the fireplace or chimney
      unit: in
    wiring:
      about: Electrical wiring in or on the wall
      one_of: [none, nm-cable, uf-cable, conduit, other]
    pipes_in_wall:
      about: Water or gas pipes run inside the wall
      type: boolean
    pipes_sleeved:
      about: Each pipe inside the wall runs in a continuous sleeve
      type: boolean
    pipes_on_wall:
      about: Water or gas pipes are mounted on the wall
      type: boolean
    pipes_isolated:
      about: A moisture barrier parts the pipes on the wall from the bales
      type: boolean
