format: 1
topic: anchorage

facts:
  wall:
    anchor_bolt_spacing:
      label: Anchor bolt spacing
      question: What is the greatest spacing of the anchor bolts?
      about: Greatest spacing of the anchor bolts in the sill
      unit: in
      plausible: 8 in to 16 ft
    anchor_bolt_diameter:
      label: Anchor bolt diameter
      question: What is the diameter of the anchor bolts?
      about: Diameter of the anchor bolts
      unit: in
      plausible: 3/16 in to 1.5 in
    anchor_bolt_embedment:
      label: Anchor bolt embedment
      question: How deep do the anchor bolts go into the foundation?
      about: Depth of the anchor bolts in the foundation
      unit: in
      plausible: 1 in to 30 in
    plate_support:
      label: Plate rests on
      question: Does the wood plate under the wall rest on a foundation, a slab or a framed floor?
      about: "What the wood plate under the wall rests on: a continuous foundation, a slab or a framed floor"
      one_of: [foundation, slab, floor, no-wood-plate]
    anchor_straps:
      label: Anchor straps
      question: Do straps or other anchors take the place of anchor bolts?
      about: Straps or other anchors take the place of anchor bolts
      type: boolean
      default: false
      assumed: it is anchored by bolts, not straps
    anchor_bolts_per_piece:
      label: Number of bolts in each piece of plate
      question: What is the least number of anchor bolts in any one piece of the plate?
      about: Least number of anchor bolts in one piece of the plate
      type: integer
      plausible: 0 to 30
    anchor_bolt_end_distance:
      label: Distance from a plate's end to a bolt
      question: How far is each end of a piece of the plate from the nearest bolt?
      about: Distance from each end of a piece of the plate to the nearest bolt
      unit: in
      plausible: 1.5 in to 30 in
    least_anchor_bolt_end_distance:
      label: Least distance from a plate's end to a bolt
      question: How close does a bolt come to the end of a piece of the plate?
      about: Least distance from the end of a piece of the plate to its end bolt
      unit: in
      same_as: anchor_bolt_end_distance
    greatest_anchor_bolt_end_distance:
      label: Greatest distance from a plate's end to a bolt
      question: What is the farthest that the end of a piece of the plate is from its end bolt?
      about: Greatest distance from the end of a piece of the plate to its end bolt
      unit: in
      same_as: anchor_bolt_end_distance
      plausible: 1.5 in to 8 ft
    links_offset_panels:
      label: Links offset panels
      question: Does the wall link two offset braced panels, nailed to them at its corners as required?
      about: The wall links two offset braced panels and is nailed to them at its corners as the code requires
      type: boolean
      default: false
      assumed: it does not link two offset braced panels
    anchor_bolt_centered:
      label: Bolt in the middle third
      question: Is there an anchor bolt in the middle third of the plate's length?
      about: An anchor bolt is in the middle third of the length of the plate
      type: boolean
    plate_washers:
      label: Plate washers
      question: Do the anchor bolts have the plate washers that the code requires for seismic design?
      about: The anchor bolts have the plate washers that the code requires for seismic design
      type: boolean
    anchor_washer_size:
      label: Plate washer size
      question: How long is the shorter side of the plate washers on the anchor bolts?
      about: Shorter side of the steel plate washers on the anchor bolts
      unit: in
      plausible: 0, or 1/2 in to 8 in
    anchor_washer_thickness:
      label: Plate washer thickness
      question: How thick are the plate washers on the anchor bolts?
      about: Thickness of the steel plate washers on the anchor bolts
      unit: in
      plausible: 0, or 1/32 in to 3/4 in
    anchor_bolt_corner_distance:
      label: Distance from a corner to a bolt
      question: What is the farthest that a corner is from the nearest anchor bolt?
      about: Greatest distance from a corner to the nearest anchor bolt
      unit: in
      plausible: 2 in to 8 ft
