format: 1
topic: loads

facts:
  wall:
    vertical_load:
      about: Unfactored dead and live load on top of the wall
      unit: plf
    factored_vertical_load:
      about: Greatest factored load on top of the wall
      unit: plf
    wind_pressure:
      about: Unfactored net wind pressure on the face of the wall
      unit: psf
    factored_wind_pressure:
      about: Factored net wind pressure on the face of the wall
      unit: psf
    roof_tributary_width:
      about: Plan width of roof that the wall carries with its overhang (0 m if none)
      unit: m
    floor_tributary_width:
      about: Width of floor that the wall carries summed over all floors (0 m if none)
      unit: m
    floor_tributary_area:
      about: Area of floor on the part of the wall being checked if a live load reduction is claimed
      unit: m2
      default: 0 m2
    floor_use:
      about: Heaviest use of the floors that the wall carries (a car garage takes vehicles up to 4000 kg)
      one_of: [dwelling, attic-with-stair, attic-without-storage, balcony, car-garage, other]
    wall_weight_above:
      about: Weight of the walls that stand on this one (0 kN/m if none)
      unit: kN/m
    designed_by_test:
      about: The design rests on load tests or model studies in place of established theory
      type: boolean
      default: false

  building:
    importance:
      about: Importance category (a house is normal and a school is high)
      one_of: [low, normal, high, post-disaster]
    roof_dead_load:
      about: Weight of the roof and its ceiling over each unit of plan area
      unit: kPa
    floor_dead_load:
      about: Weight of a suspended floor and of the partitions drawn on it over each unit of area
      unit: kPa
    partitions_drawn:
      about: The drawings show every partition and the floor dead load includes them
      type: boolean
      default: false
