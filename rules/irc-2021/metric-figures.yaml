format: 1

# The rounded metric figure that Chapter 3 prints beside each of its own, where the two differ.
metric_figures:
  0.01 in: 0.25 mm
  0.015 in: 0.38 mm
  0.016 in: 0.406 mm
  0.030 in: 0.76 mm
  1/28 in: 0.91 mm
  0.058 in: 1.5 mm
  1/4 in: 6.4 mm
  5/16 in: 8 mm
  3/8 in: 9.5 mm
  7/16 in: 11 mm
  15/32 in: 11.9 mm
  9/16 in: 14 mm
  5/8 in: 15.9 mm
  23/32 in: 18.3 mm
  3/4 in: 19.1 mm
  7/8 in: 22 mm
  1 in: 25 mm
  1 1/4 in: 32 mm
  1 3/8 in: 35 mm
  1 1/2 in: 38 mm
  1 3/4 in: 45 mm
  2 in: 51 mm
  2 1/4 in: 57 mm
  2 3/4 in: 70 mm
  3 in: 76 mm
  3 1/4 in: 83 mm
  3 1/2 in: 89 mm
  4 in: 102 mm
  4 3/8 in: 111 mm
  4 1/2 in: 114 mm
  4 3/4 in: 121 mm
  6 in: 152 mm
  6 1/2 in: 165 mm
  6 3/4 in: 171 mm
  7 in: 178 mm
  7 3/4 in: 196 mm
  8 in: 203 mm
  8 1/2 in: 216 mm
  9 1/2 in: 241 mm
  11 in: 279 mm
  1 ft: 305 mm
  14 in: 356 mm
  16 in: 406 mm
  17 in: 432 mm
  18 in: 457 mm
  22 in: 559 mm
  2 ft: 610 mm
  24 1/2 in: 622 mm
  26 in: 660 mm
  32 in: 813 mm
  34 in: 864 mm
  3 ft: 914 mm
  38 in: 965 mm
  42 in: 1067 mm
  44 in: 1118 mm
  4 ft: 1219 mm
  54 in: 1372 mm
  6 ft: 1829 mm
  6 ft 4 in: 1931 mm
  78 in: 1981 mm
  7 ft: 2134 mm
  8 ft: 2438 mm
  10.5 ft: 3200 mm
  11 ft 7 in: 3531 mm
  12 ft: 3658 mm
  151 in: 3835 mm
  13 ft 7 in: 4140 mm
  5 ft2: 0.465 m2
  5.7 ft2: 0.530 m2
  9 ft2: 0.836 m2
  16 ft2: 1.49 m2
  25 ft2: 2.3 m2
  60 ft2: 5.6 m2
  70 ft2: 6.5 m2
  80 ft2: 7.4 m2
  100 ft2: 9.29 m2
  200 ft2: 18.58 m2
  600 ft2: 55.7 m2
  144 in2: 92900 mm2
