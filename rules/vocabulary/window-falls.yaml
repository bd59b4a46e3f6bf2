format: 1
topic: window-falls

facts:
  window:
    drop_outside:
      about: Height of the bottom of the clear opening above the ground or other surface below it outside
      unit: in
      signed: true
      same_as: opening_above_grade
    widest_gap:
      about: Diameter of the largest sphere that passes the window at its widest
      unit: in
    fall_device:
      about: An ASTM F2090 opening control or fall prevention device is fitted
      type: boolean
    fall_device_height:
      about: Height of the window's opening control or fall prevention device above the floor
      unit: in
    flat_surface_width:
      about: Width of the flat surface below the window (0 in if it slopes)
      unit: in
