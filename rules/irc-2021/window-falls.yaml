format: 1

values:
  window:
    low_opening:
      clause: R312.2
      about: The opening is close to the floor
      formula: opening_bottom_height < 24 in
      evidence: read
    long_drop:
      clause: R312.2
      about: The opening is high above the surface outside
      formula: drop_outside > 72 in
      evidence: read

rules:
  - id: window-fall
    clause: R312.2
    title: A low window over a long drop stops a 4 in sphere or has a fall prevention device
    for: window
    when: [building.dwelling, openable_area > 0 ft2, low_opening, long_drop]
    unless: fall_device
    require: widest_gap < 4 in
    correction: >-
      The window is low, above a long drop, and opens {found}. Limit the opening to {limit}, add a fall prevention
      device, or raise the sill.
    note: An escape window's clear size is measured with the device released.
    evidence: read
