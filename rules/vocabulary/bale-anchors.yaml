format: 1
topic: bale-anchors

facts:
  wall:
    foundation_bar_diameter:
      label: Foundation bar diameter
      question: What is the diameter of the bars that rise from the foundation into the bales?
      about: Diameter of the reinforcing bars that rise from the foundation into the bales
      unit: in
      plausible: 3/16 in to 1.5 in
    foundation_bar_penetration:
      label: Foundation bar penetration
      question: How far do the foundation bars reach into the bales?
      about: How far the foundation bars reach into the bales
      unit: in
      plausible: 0, or 2 in to 4 ft
    foundation_bar_spacing:
      label: Foundation bar spacing
      question: What is the greatest spacing of the foundation bars?
      about: Greatest spacing of the foundation bars along the wall
      unit: in
      plausible: 6 in to 12 ft
    foundation_bars_centered:
      label: Foundation bars centered
      question: Do the foundation bars stand on the center line of the wall?
      about: The foundation bars stand on the center line of the wall
      type: boolean
    base_anchorage_engineered:
      label: Base anchorage engineered
      question: Has the engineer or architect chosen another way to anchor the bales to their support?
      about: The engineer or architect chose another way to anchor the bales to their support
      type: boolean
      default: false
      assumed: the anchorage of the bales is not engineered
    uplift_anchors_needed:
      label: Uplift anchors needed
      question: Does the engineer or architect find that the wall needs anchors against wind uplift?
      about: The engineer or architect finds that the wall needs anchors against wind uplift
      type: boolean
    uplift_anchors:
      label: Uplift anchors
      question: At how many points is the wall anchored against uplift?
      about: Number of points at which the wall is anchored against uplift
      type: integer
      plausible: 0 to 100
    uplift_anchor_spacing:
      label: Uplift anchor spacing
      question: What is the greatest spacing of the uplift anchors?
      about: Greatest spacing of the uplift anchors
      unit: ft
      plausible: 1 ft to 30 ft
    uplift_anchor_end_distance:
      label: Distance from the wall's end to an uplift anchor
      question: What is the farthest that an end of the wall is from an uplift anchor?
      about: Greatest distance from an end of the wall to the nearest uplift anchor
      unit: in
      plausible: 0, or 4 in to 15 ft
