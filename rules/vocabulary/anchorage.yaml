format: 1
topic: anchorage

facts:
  wall:
    anchor_bolt_spacing:
      about: Greatest spacing of the anchor bolts in the sill
      unit: in
    anchor_bolt_diameter:
      about: Diameter of the anchor bolts
      unit: in
    anchor_bolt_embedment:
      about: Depth of the anchor bolts in the foundation
      unit: in
    plate_support:
      about: "What the wood plate under the wall rests on: a continuous foundation, a slab or a framed floor"
      one_of: [foundation, slab, floor, no-wood-plate]
    anchor_straps:
      about: Straps or other anchors take the place of anchor bolts
      type: boolean
      default: false
    anchor_bolts_per_piece:
      about: Least number of anchor bolts in one piece of the plate
      type: integer
    anchor_bolt_end_distance:
      about: Distance from each end of a piece of the plate to the nearest bolt
      unit: in
    least_anchor_bolt_end_distance:
      about: Least distance from the end of a piece of the plate to its end bolt
      unit: in
      same_as: anchor_bolt_end_distance
    greatest_anchor_bolt_end_distance:
      about: Greatest distance from the end of a piece of the plate to its end bolt
      unit: in
      same_as: anchor_bolt_end_distance
    links_offset_panels:
      about: The wall links two offset braced panels and is nailed to them at its corners as the code requires
      type: boolean
      default: false
    anchor_bolt_centered:
      about: An anchor bolt is in the middle third of the length of the plate
      type: boolean
    plate_washers:
      about: The anchor bolts have the plate washers that the code asks for against earthquakes
      type: boolean
    anchor_washer_size:
      about: Shorter side of the steel plate washers on the anchor bolts
      unit: in
    anchor_washer_thickness:
      about: Thickness of the steel plate washers on the anchor bolts
      unit: in
    anchor_bolt_corner_distance:
      about: Greatest distance from a corner to the nearest anchor bolt
      unit: in
