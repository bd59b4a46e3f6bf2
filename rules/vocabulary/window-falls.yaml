format: 1
topic: window-falls

facts:
  window:
    drop_outside:
      label: Drop outside
      question: How far is the bottom of the clear opening above the ground, or other surface, outside?
      about: Height of the bottom of the clear opening above the ground or other surface below it outside
      unit: in
      signed: true
      same_as: opening_above_grade
      plausible: -15 ft to 70 ft
      design_choice: no
    widest_gap:
      label: Widest gap
      question: How large a sphere can pass through the window when it is opened as far as it goes?
      about: Diameter of the largest sphere that passes the window at its widest
      unit: in
      at_least: min(clear_width, clear_height)
      plausible: 0, or 1 in to 8 ft
    fall_device:
      label: Fall prevention device
      question: Is an ASTM F2090 opening control or fall prevention device fitted?
      about: An ASTM F2090 opening control or fall prevention device is fitted
      type: boolean
      design_choice: yes
    fall_device_height:
      label: Height of the device
      question: How high above the floor is the opening control or fall prevention device?
      about: Height of the window's opening control or fall prevention device above the floor
      unit: in
      plausible: 8 in to 12 ft
      only_if: fall_device
    flat_surface_width:
      label: Flat surface below
      question: How wide is the flat surface below the window (0 in if it slopes)?
      about: Width of the flat surface below the window (0 in if it slopes)
      unit: in
      plausible: 0, or 4 in to 25 ft
