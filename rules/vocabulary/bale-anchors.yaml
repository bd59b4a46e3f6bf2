format: 1
topic: bale-anchors

facts:
  wall:
    foundation_bar_diameter:
      about: Diameter of the reinforcing bars that rise from the foundation into the bales
      unit: in
    foundation_bar_penetration:
      about: How far the foundation bars reach into the bales
      unit: in
    foundation_bar_spacing:
      about: Greatest spacing of the foundation bars along the wall
      unit: in
    foundation_bars_centered:
      about: The foundation bars stand on the center line of the wall
      type: boolean
    base_anchorage_engineered:
      about: The engineer or architect chose another way to anchor the bales to their support
      type: boolean
      default: false
    uplift_anchors_needed:
      about: The engineer or architect finds that the wall needs anchors against wind uplift
      type: boolean
    uplift_anchors:
      about: Number of points at which the wall is anchored against uplift
      type: integer
    uplift_anchor_spacing:
      about: Greatest spacing of the uplift anchors
      unit: ft
    uplift_anchor_end_distance:
      about: Greatest distance from an end of the wall to the nearest uplift anchor
      unit: in
