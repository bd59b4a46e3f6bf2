format: 1
topic: bale-moisture

facts:
  wall:
    inside_vapor_retarder:
      label: Inside vapor retarder
      question: Which class of vapor retarder is the inside finish?
      about: Vapor retarder class that the inside finish achieves
      one_of: [none, class-1, class-2, class-3]
    outside_vapor_retarder:
      label: Outside vapor retarder
      question: Which class of vapor retarder is the outside finish?
      about: Vapor retarder class that the outside finish achieves
      one_of: [none, class-1, class-2, class-3]
    base_vapor_retarder:
      label: Vapor retarder under the bales
      question: Which class of vapor retarder lies between the bales and their support?
      about: Class of the vapor retarder between the bales and their support
      one_of: [none, class-1, class-2, class-3]
    retaining_wall_vapor_retarder:
      label: Vapor retarder at the retaining wall
      question: Which class of vapor retarder lies between the bales and the retaining wall?
      about: Class of the vapor retarder between the bales and the retaining wall
      one_of: [none, class-1, class-2, class-3]
      only_if: against_retaining_wall
    finish_permeance:
      label: Finish permeance
      question: What is the lowest vapor permeance of any material on the wall, apart from a required retarder?
      about: Lowest vapor permeance of any material on the wall other than a retarder that the code calls for
      unit: perm
      plausible: 0 perm to 25 perm
    encloses_shower:
      label: Encloses a shower
      question: Does the wall enclose a shower or a steam room?
      about: The wall encloses a shower or a steam room
      type: boolean
    membrane_under_plaster:
      label: Membrane under the plaster
      question: Is there a membrane between the straw and the plaster?
      about: A membrane lies between the straw and the plaster
      type: boolean
    water_barrier:
      label: Water-resistive barrier
      question: Is there a water-resistive barrier behind the outside finish?
      about: A water-resistive barrier lies behind the outside finish
      type: boolean
    water_barrier_permeance:
      label: Barrier permeance
      question: What is the vapor permeance of the water-resistive barrier?
      about: Vapor permeance of the water-resistive barrier
      unit: perm
      plausible: 0 perm to 300 perm
      only_if: water_barrier
    exposed_horizontal_surface:
      label: Exposed ledges
      question: Does the wall have a ledge, sill, parapet or buttress top that is open to the weather?
      about: The wall has a ledge, sill, parapet or buttress top open to the weather
      type: boolean
    horizontal_surface_slope:
      label: Slope of ledges
      question: What is the least slope of the exposed ledges and tops?
      about: Least slope of the ledges and tops that are open to the weather
      unit: "%"
      plausible: 0% to 75%
      only_if: exposed_horizontal_surface
    horizontal_barrier:
      label: Barrier under ledges
      question: Is there a water-resistant barrier under the finish of the wall's exposed ledges and tops?
      about: A water-resistant barrier lies under the finish of the wall's exposed ledges and tops
      type: boolean
    horizontal_barrier_slope:
      label: Slope of the barrier
      question: What is the least slope of the barrier under the ledges and tops?
      about: Least slope of the barrier under the ledges and tops
      unit: "%"
      plausible: 0% to 75%
      only_if: exposed_horizontal_surface
    horizontal_barrier_drains_out:
      label: Barrier drains out
      question: Does the barrier under the ledges drain to the outer face of the wall's finish?
      about: The barrier under the ledges drains to the outer face of the wall's finish
      type: boolean
    eave_overhang:
      label: Roof overhang
      question: What is the least that the roof overhangs the wall?
      about: Least overhang of the roof beyond the wall
      unit: in
      plausible: 0 in to 12 ft
    parapet_or_buttress:
      label: Parapet or buttress
      question: Do the bales form a parapet or a buttress whose top is open to the weather?
      about: The bales form a parapet or a buttress whose top is open to the weather
      type: boolean
    impermeable_barrier:
      label: Vapor-tight barrier
      question: Away from baths and showers, does a barrier that stops all vapor cover a face of the wall?
      about: A barrier that stops all vapor covers a face of the wall away from baths and showers
      type: boolean
    beside_bathtub:
      label: Beside a bathtub
      question: Does the wall adjoin a bathtub enclosure?
      about: The wall adjoins a bathtub enclosure
      type: boolean
    bath_moisture_barrier:
      label: Barrier at the bath
      question: Does a moisture barrier protect the wall where it adjoins a bath or a shower?
      about: A moisture barrier protects the wall where it adjoins a bath or a shower
      type: boolean
