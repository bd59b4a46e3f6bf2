format: 1
topic: loads

facts:
  wall:
    vertical_load:
      label: Vertical load
      question: What is the unfactored dead and live load on top of the wall?
      about: Unfactored dead and live load on top of the wall
      unit: plf
      plausible: 0, or 10 plf to 10000 plf
    factored_vertical_load:
      label: Factored vertical load
      question: What is the greatest factored vertical load on the wall?
      about: Greatest factored vertical load on the wall
      unit: plf
      plausible: 0, or 15 plf to 15000 plf
    wind_pressure:
      label: Wind pressure
      question: What is the unfactored net wind pressure on the face of the wall?
      about: Unfactored net wind pressure on the face of the wall
      unit: psf
      plausible: 0, or 4 psf to 120 psf
    factored_wind_pressure:
      label: Factored wind pressure
      question: What is the factored net wind pressure on the face of the wall?
      about: Factored net wind pressure on the face of the wall
      unit: psf
      plausible: 0, or 5 psf to 180 psf
    roof_tributary_width:
      label: Roof width carried
      question: What plan width of roof does the wall carry, with the overhang (0 m if none)?
      about: Plan width of roof that the wall carries, with its overhang (0 m if none)
      unit: m
      plausible: 0, or 0.15 m to 15 m
      design_choice: no
      optional: true
    floor_tributary_width:
      label: Floor width carried
      question: What width of floor does the wall carry, summed over all floors (0 m if none)?
      about: Width of floor that the wall carries, summed over all floors (0 m if none)
      unit: m
      plausible: 0, or 0.15 m to 40 m
      design_choice: no
    floor_tributary_area:
      label: Floor area carried
      question: If a live load reduction is claimed, what area of floor bears on this part of the wall?
      about: Area of floor on the part of the wall being checked if a live load reduction is claimed
      unit: m2
      default: 0 m2
      assumed: no live load reduction is claimed
      plausible: 0 m2 to 2000 m2
    floor_use:
      label: Use of the floors carried
      question: What is the heaviest use of the floors that the wall carries?
      about: Heaviest use of the floors that the wall carries (a car garage takes vehicles up to 4000 kg)
      one_of: [dwelling, attic-with-stair, attic-without-storage, balcony, car-garage, other]
    wall_weight_above:
      label: Weight of walls above
      question: What do the walls that stand on this one weigh (0 kN/m if there are none)?
      about: Weight of the walls that stand on this one (0 kN/m if none)
      unit: kN/m
      plausible: 0, or 0.2 kN/m to 100 kN/m
    designed_by_test:
      label: Designed by test
      question: Does the design rest on load tests or model studies in place of established theory?
      about: The design rests on load tests or model studies in place of established theory
      type: boolean
      default: false
      assumed: its design does not rest on load tests

  building:
    importance:
      label: Importance category
      question: What is the building's importance category (normal for a house)?
      about: Importance category (a house is normal and a school is high)
      one_of: [low, normal, high, post-disaster]
      optional: true
    roof_dead_load:
      label: Roof dead load
      question: What does the roof weigh with its ceiling, for each unit of plan area?
      about: Weight of the roof and its ceiling over each unit of plan area
      unit: kPa
      plausible: 0.1 kPa to 10 kPa
    floor_dead_load:
      label: Floor dead load
      question: What does a suspended floor weigh, with the partitions drawn on it?
      about: Weight of a suspended floor and of the partitions drawn on it over each unit of area
      unit: kPa
      plausible: 0, or 0.2 kPa to 12 kPa
    partitions_drawn:
      label: Partitions drawn
      question: Do the drawings show every partition, and does the floor dead load include them?
      about: The drawings show every partition and the floor dead load includes them
      type: boolean
      default: false
      assumed: the floor dead load leaves out the partitions
