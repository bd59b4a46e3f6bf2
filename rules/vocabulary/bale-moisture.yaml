format: 1
topic: bale-moisture

facts:
  wall:
    inside_vapor_retarder:
      about: Vapor retarder class that the inside finish achieves
      one_of: [none, class-1, class-2, class-3]
    outside_vapor_retarder:
      about: Vapor retarder class that the outside finish achieves
      one_of: [none, class-1, class-2, class-3]
    base_vapor_retarder:
      about: Class of the vapor retarder between the bales and their support
      one_of: [none, class-1, class-2, class-3]
    retaining_wall_vapor_retarder:
      about: Class of the vapor retarder between the bales and the retaining wall
      one_of: [none, class-1, class-2, class-3]
    finish_permeance:
      about: Lowest vapor permeance of any material on the wall other than a retarder that the code calls for
      unit: perm
    encloses_shower:
      about: The wall encloses a shower or a steam room
      type: boolean
    membrane_under_plaster:
      about: A membrane lies between the straw and the plaster
      type: boolean
    water_barrier:
      about: A water-resistive barrier lies behind the outside finish
      type: boolean
    water_barrier_permeance:
      about: Vapor permeance of the water-resistive barrier
      unit: perm
    exposed_horizontal_surface:
      about: The wall has a ledge, sill, parapet or buttress top open to the weather
      type: boolean
    horizontal_surface_slope:
      about: Least slope of the ledges and tops that are open to the weather
      unit: "%"
    horizontal_barrier:
      about: A water-resistant barrier lies under the finish of those ledges and tops
      type: boolean
    horizontal_barrier_slope:
      about: Least slope of the barrier under the ledges and tops
      unit: "%"
    horizontal_barrier_drains_out:
      about: That barrier drains to the outer face of the wall's finish
      type: boolean
    eave_overhang:
      about: Least overhang of the roof beyond the wall
      unit: in
    parapet_or_buttress:
      about: The bales form a parapet or a buttress whose top is open to the weather
      type: boolean
    impermeable_barrier:
      about: A barrier that stops all vapor covers a face of the wall away from baths and showers
      type: boolean
    beside_bathtub:
      about: The wall adjoins a bathtub enclosure
      type: boolean
    bath_moisture_barrier:
      about: A moisture barrier protects the wall where it adjoins a bath or a shower
      type: boolean
