format: 1
topic: light-and-air

facts:
  building:
    whole_house_ventilation:
      label: Whole-house ventilation
      question: Does the dwelling have a whole-house mechanical ventilation system?
      about: The dwelling has a whole-house mechanical ventilation system
      type: boolean
      design_choice: yes
      yes_if: itemized(ventilation_system)
    other_approved_ventilation:
      label: Other approved ventilation
      question: Has the building official approved another way of ventilating the dwelling?
      about: The official has approved another means of ventilating the dwelling
      type: boolean
      default: false
      assumed: no other means of ventilation has been approved
    air_sealed:
      label: Air sealed
      question: Does the dwelling meet the energy chapter's limits on air leakage?
      about: The dwelling meets the air leakage provisions of the energy chapter
      type: boolean
    air_leakage_ach50:
      label: Air leakage (ACH50)
      question: How many air changes per hour does the blower door test show at 50 Pa?
      about: Air changes per hour in a blower door test at 50 Pa
      type: number
      plausible: 0.1 to 30
    air_intakes:
      label: Outdoor air intakes
      question: Does the dwelling have mechanical or gravity intakes for outdoor air?
      about: The dwelling has mechanical or gravity intakes for outdoor air
      type: boolean
    intake_source_distance:
      label: Distance from an intake to a contaminant source
      question: How close does an air intake come to a source of contaminants?
      about: Least distance from an air intake to a source of contaminants (not bath or kitchen exhaust, fuel vents or dryers)
      unit: ft
      plausible: 0 ft to 75 ft
      only_if: air_intakes
    intake_below_source:
      label: Intake below the source
      question: How far below the nearest source of contaminants is the air intake?
      about: How far the air intake lies below the source of contaminants
      unit: ft
      default: 0 ft
      assumed: no air intake lies below a source of contaminants
      plausible: 0 ft to 20 ft
      only_if: air_intakes
    heated_temperature_f:
      label: Heated temperature (°F)
      question: What temperature, in degrees Fahrenheit, can the fixed heating hold in habitable rooms on the design day?
      about: Degrees Fahrenheit that fixed heating holds in habitable rooms on the design day, 3 ft up and 2 ft from outside walls
      type: number
      plausible: 35 to 95

  room:
    door_glazed_area:
      label: Glazing in doors
      question: How much glass in the room's doors faces a street or a yard?
      about: Glazing in the room's doors that faces a street or a yard
      unit: ft2
      default: 0 ft2
      assumed: its doors have no glazing
      plausible: 0 ft2 to 400 ft2
    other_openable_area:
      label: Openable doors and louvers
      question: What area of the room's doors and louvers opens to the outdoors?
      about: Area of the room's doors and louvers that open to the outdoors
      unit: ft2
      default: 0 ft2
      assumed: no doors or louvers count toward its ventilation
      plausible: 0 ft2 to 400 ft2
    artificial_light:
      label: Artificial light level
      question: How much light do fixed lamps give, on average, at 30 in above the floor?
      about: Average illumination from fixed lights at 30 in above the floor
      unit: fc
      default: 0 fc
      assumed: no artificial light is counted
      plausible: 0 fc to 150 fc
      only_if: electric_light
    electric_light:
      label: Electric light
      question: Does the room have artificial light?
      about: The room has artificial light
      type: boolean
    local_exhaust:
      label: Exhaust fan
      question: Does a fan exhaust the room straight to the outdoors?
      about: A fan exhausts the room straight to the outdoors
      type: boolean
      design_choice: yes
    exhaust_rate:
      label: Exhaust rate
      question: How much air does the room's exhaust fan move?
      about: Rate of the room's exhaust fan
      unit: cfm
      plausible: 0, or 5 cfm to 2000 cfm
      only_if: local_exhaust
      optional: true
    continuous_exhaust:
      label: Continuous exhaust
      question: Does the room's exhaust fan run all the time?
      about: The room's exhaust fan runs continuously
      type: boolean
      default: false
      assumed: its exhaust fan does not run all the time
      only_if: local_exhaust
    mechanical_air_changes:
      label: Mechanical air changes
      question: How many air changes per hour does mechanical ventilation give the room?
      about: Air changes per hour that mechanical ventilation gives the room
      type: number
      default: 0
      assumed: no mechanical air changes are counted
      plausible: 0 to 30
    borrows_from:
      label: Takes light and air from
      question: Through which adjoining room, if any, does this room take its light and air?
      about: The adjoining room through which this room takes light and air
      refers_to: room
      default: none
      assumed: it takes no light or air through another room
    shared_wall_open:
      label: Open share of the common wall
      question: What share of the wall is open between this room and the one that it takes light and air from?
      about: Share of the wall between this room and the one it borrows from that is open and unobstructed
      unit: "%"
      max: 100%
      plausible: 0% to 100%
    shared_opening_area:
      label: Opening between the rooms
      question: How large is the opening between this room and the one that it takes light and air from?
      about: Open or openable area between this room and the one it borrows from
      unit: ft2
      plausible: 0 ft2 to 400 ft2

  window:
    glazed_area:
      label: Glazed area
      question: What is the glazed area of the window or skylight, with its sash and frame?
      about: Area of glazing in the window or skylight, with its sash and frame
      unit: ft2
      at_most: width * height
      plausible: 0 ft2 to 300 ft2
    openable_area:
      label: Openable area
      question: How much of the window opens to the air (0 if it is fixed)?
      about: Area that opens to the air (0 for a fixed window)
      unit: ft2
      at_most: width * height
      plausible: 0 ft2 to 150 ft2
    cover_open_share:
      label: Open share of the porch side
      question: What share of the porch's longer side, or of the sunroom's outside walls, is open?
      about: Open share of the porch's longer side or of the sunroom's outside walls
      unit: "%"
      max: 100%
      plausible: 0% to 100%
    cover_open_perimeter:
      label: Open share of the porch perimeter
      question: What share of the perimeter of the porch or sunroom is open to the outdoor air?
      about: Share of the perimeter of the porch or sunroom that is open to the outdoor air
      unit: "%"
      max: 100%
      plausible: 0% to 100%
    cover_screened:
      label: Screened only
      question: Is the sunroom or patio cover enclosed by insect screen alone?
      about: Only insect screen encloses the sunroom or patio cover
      type: boolean
      default: false
      assumed: any sunroom outside it is enclosed by more than insect screen
      only_if: faces not in ["yard", "street"]
    cover_adjoins_yard:
      label: Sunroom adjoins a yard
      question: Does the sunroom adjoin a street, or a yard or court on the same lot?
      about: The sunroom adjoins a street or a yard or court on the same lot
      type: boolean

  stair:
    light_level:
      label: Light level
      question: How much artificial light falls on the treads and landings?
      about: Illumination from artificial light on the treads and landings
      unit: fc
      plausible: 0 fc to 100 fc
    light_control:
      label: Light control
      question: How is the stair's light switched?
      about: How the stair's light is controlled
      one_of: [switch-at-each-level, remote, central, automatic, other]
    light_at_top:
      label: Light at the top
      question: Is there a light at the top landing of the outside stair?
      about: There is a light at the top landing of the outside stair
      type: boolean
    light_at_bottom:
      label: Light at the bottom
      question: Is there a light at the bottom landing of the outside stair?
      about: There is a light at the bottom landing of the outside stair
      type: boolean
    serves_basement:
      label: Leads down to a basement
      question: Does the outside stair lead from grade down to a basement?
      about: The outside stair leads from grade down to a basement
      type: boolean
      only_if: setting == "exterior"
