format: 1
topic: light-and-air

facts:
  building:
    whole_house_ventilation:
      about: The dwelling has a whole-house mechanical ventilation system
      type: boolean
    other_approved_ventilation:
      about: The official has approved another means of ventilating the dwelling
      type: boolean
      default: false
    air_sealed:
      about: The dwelling meets the air leakage provisions of the energy chapter
      type: boolean
    air_leakage_ach50:
      about: Air changes an hour in a blower door test at 50 Pa
      type: number
    air_intakes:
      about: The dwelling has mechanical or gravity intakes for outdoor air
      type: boolean
    intake_source_distance:
      about: Least distance from an air intake to a source of contaminants (not bath or kitchen exhaust, fuel vents or dryers)
      unit: ft
    intake_below_source:
      about: How far the air intake lies below the source of contaminants
      unit: ft
      default: 0 ft
    heated_temperature_f:
      about: Degrees Fahrenheit that fixed heating holds in habitable rooms on the design day, 3 ft up and 2 ft from outside walls
      type: number

  room:
    door_glazed_area:
      about: Glazing in the room's doors that faces a street or a yard
      unit: ft2
      default: 0 ft2
    other_openable_area:
      about: Area of the room's doors and louvers that open to the outdoors
      unit: ft2
      default: 0 ft2
    artificial_light:
      about: Average illumination from fixed lights at 30 in above the floor
      unit: fc
      default: 0 fc
    electric_light:
      about: The room has artificial light
      type: boolean
    local_exhaust:
      about: A fan exhausts the room straight to the outdoors
      type: boolean
    exhaust_rate:
      about: Rate of the room's exhaust fan
      unit: cfm
    continuous_exhaust:
      about: The room's exhaust fan runs continuously
      type: boolean
      default: false
    mechanical_air_changes:
      about: Air changes an hour that mechanical ventilation gives the room
      type: number
      default: 0
    borrows_from:
      about: The adjoining room through which this room takes light and air
      refers_to: room
      default: none
    shared_wall_open:
      about: Share of the wall between this room and the one it borrows from that is open and unobstructed
      unit: "%"
      max: 100%
    shared_opening_area:
      about: Open or openable area between this room and the one it borrows from
      unit: ft2

  window:
    glazed_area:
      about: Area of glass in the window or skylight
      unit: ft2
    openable_area:
      about: Area that opens to the air (0 for a fixed window)
      unit: ft2
    cover_open_share:
      about: Open share of the porch's longer side or of the sunroom's outside walls
      unit: "%"
      max: 100%
    cover_open_perimeter:
      about: Share of the perimeter of the porch or sunroom that is open to the outdoor air
      unit: "%"
      max: 100%
    cover_screened:
      about: Only insect screen encloses the sunroom or patio cover
      type: boolean
      default: false
    cover_adjoins_yard:
      about: The sunroom adjoins a street or a yard or court on the same lot
      type: boolean

  stair:
    light_level:
      about: Illumination from artificial light on the treads and landings
      unit: fc
    light_control:
      about: How the stair's light is controlled
      one_of: [switch-at-each-level, remote, central, automatic, other]
    light_at_top:
      about: There is a light at the top landing of the outside stair
      type: boolean
    light_at_bottom:
      about: There is a light at the bottom landing of the outside stair
      type: boolean
    serves_basement:
      about: The outside stair leads from grade down to a basement
      type: boolean
