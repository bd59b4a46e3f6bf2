format: 1

checklist:
  topics:
    rooms:
      title: Rooms
      scopes: [new-dwelling, addition, alteration, basement-finish]
      lines:
        room-size:
          title: Room sizes
          words: [bedroom, living, dining, kitchen]
          says: ["A bedroom {bedroom-area}", "the master bedroom, living room, dining room and kitchen are large enough"]
          show: the use and the dimensions of each room
          clause: [9.5.3A.1, 9.5.3B.1, 9.5.3C.1, 9.5.3D.1, 9.5.3D.2]
          covers: [9.5]
          rules: [combination-opening]
          for: room
          typical: {use: bedroom}
          asks: [floor_area]
        ceilings:
          title: Ceiling heights
          words: [ceiling height, clg, vaulted, bulkhead]
          says: ["A bedroom {ceiling-height}", "more in living rooms, dining rooms and kitchens", headroom under beams and ducts]
          show: the ceiling height of each room, and the height under beams and ducts
          clause: 9.5.3.1
          covers: [9.5.3.2]
          for: room
          typical: {use: bedroom}
          asks: [ceiling_height]
        hallways:
          title: Hallways
          words: [hall, hallway, corridor]
          says: "{hallway-width} wide"
          show: the width of each hallway
          clause: 9.5.4.1
          for: room
          typical: {use: hallway}
        door-sizes:
          title: Door sizes
          words: [door schedule, entry, front door]
          says: ["{door-height} high", wide enough for the room or entrance]
          show: the width and the height of each door
          clause: 9.5.5.1
          for: door
          asks: [width, height]
        daylight:
          title: Glass and fresh air
          words: [window schedule, glass area, glazing, skylight]
          says: Rooms have enough glass, and enough opening area or mechanical ventilation
          show: the glass area and the opening area for each room, or its mechanical ventilation
          clause: [9.7.2.3, 9.32.2.2]
        bathrooms:
          title: Bathrooms
          words: [bath, bathroom, ensuite, powder, grab bar]
          says: ["A toilet, a basin and a tub or shower behind a door", walls reinforced for grab bars]
          show: the fixtures of each bathroom, and the reinforcement for grab bars in the main one
          clause: [9.5.2.4, 9.5.3F]
          by_eye: true
        safety-glazing:
          title: "Glass, windows and doors"
          words: [tempered, safety glass, laminated, forced entry]
          says: Safety glass where it is needed, rated windows, and entrance doors that resist forced entry
          show: where safety glass is used, and the ratings of the windows and outside doors
          clause: [9.6, 9.7]
          rules: [guard-glass]
          by_eye: true

    exits:
      title: Egress
      scopes: [new-dwelling, addition, alteration, basement-finish]
      lines:
        egress-windows:
          title: Bedroom egress windows
          words: [egress, window schedule]
          says:
            - One on each storey with a bedroom and no outside door
            - "open area {egress-area}"
            - "{egress-width} each way"
            - "sill {egress-sill} above the floor, except in a basement"
          show: the egress window of each storey with a bedroom, with the size of its opening and the height of its sill
          clause: 9.9.10.1
          for: window
          typical: {escape_opening: yes}
          asks: [clear_area, clear_width, clear_height, sill_height]
        area-wells:
          title: Window wells
          words: [window well, egress well]
          says: ["{well-clearance} in front of an egress window", the sash and any cover leave the way clear]
          show: the clearance in front of each egress window in a well
          clause: 9.9.10.1.(3)
          rules: [well-sash, well-cover]
          only_with: basement
          for: area_well
        exit-door:
          title: Travel to an exit
          words: [exit, entry, balcony]
          says: No level is more than one storey from an exit door, unless it has a balcony or a large window
          show: the exit doors, and the way to one from each level
          clause: 9.9.9.1
          covers: [9.9]
          for: building
          asks: [has_remote_level]
          scopes: [new-dwelling, addition, alteration]

    stairs:
      title: Stairs and ramps
      only_with: stairs
      lines:
        stair-steps:
          title: Rise and run
          words: [rise, run, riser, tread, nosing, stair]
          says: ["Rise {stair-riser-height}", "run {stair-tread-depth}", uniform within a flight, nosings and winders within limits]
          show: the rise, the run and the nosing of each stair
          clause: 9.8.4
          covers: [9.8]
          for: stair
        stair-size:
          title: Stair width and headroom
          words: [headroom, head room, stair]
          says: ["{stair-width} wide", "headroom {stair-headroom}", "height of a flight {stair-flight-rise}"]
          show: the width, the headroom and the total rise of each stair
          clause: [9.8.2, 9.8.3]
          for: stair
        stair-landings:
          title: Landings
          words: [landing, porch]
          says: A landing as wide as the stair at each end, with no door swinging over the steps
          show: the landing at each end of each flight, and the swing of any door
          clause: 9.8.6
          for: stair
          asks: [door_at_top, landing_width, landing_depth]
        handrails:
          title: Handrails
          words: [handrail]
          says: [On each flight of more than a few risers, "{handrail-height} high", continuous and clear of the wall]
          show: the handrail of each stair, with its height
          clause: 9.8.7
          for: stair
          asks: [risers, handrails, handrail_height]
        ramps:
          title: Ramps
          words: [ramp]
          says: ["Slope {ramp-slope}", "{ramp-width} wide", landings and handrails]
          show: the slope, width, rise, landings and handrails of each ramp
          clause: 9.8.5
          rules: [ramp-landings, ramp-handrails, ramp-handrail-height]
          only_with: ramp
          for: ramp

    guards:
      title: Guards
      lines:
        guards:
          title: Guards
          words: [guard, railing, picket, baluster, SB-7]
          says: [At each open side above a drop, tall enough for its location, "openings {guard-openings}", not climbable]
          show: each guard, with its height, its openings and the drop beside it
          clause: 9.8.8
          for: guard
          asks: [setting, drop_within_1200_mm, height, opening]
          by_eye: true
        window-falls:
          title: Low windows above a drop
          words: [limiter, restrictor, sill height]
          says: A guard or a limiter on each low openable window above a long drop
          show: the guard or limiter on each low openable window above a long drop
          clause: 9.8.8.1.(4)
          for: window
          asks: [opening_bottom_height, drop_outside, fall_protection]
          scopes: [new-dwelling, addition, alteration]

    alarms:
      title: Alarms
      scopes: [new-dwelling, addition, alteration, basement-finish]
      lines:
        smoke-alarms:
          title: Smoke alarms
          words: [smoke, strobe]
          says: ["On each storey, in each bedroom and outside it", "wired, with batteries and strobes, and interconnected"]
          show: a wired, interconnected smoke alarm with a strobe on each storey, in each bedroom and outside it
          clause: 9.10.19
        co-alarms:
          title: Carbon monoxide alarms
          words: [carbon monoxide, CO alarm, CMA]
          says: With a fuel-burning appliance or a garage, next to each bedroom, on each other storey, and in a bedroom that adjoins the source
          show: the carbon monoxide alarms
          clause: 9.32.3.9A

    garage:
      title: Garage
      lines:
        garage-separation:
          title: Gas-proofing the garage
          words: [garage, gas proof, gasproof, self-closing, closer]
          says: [An air barrier between the garage and the house, "a weatherstripped, self-closing door that is not in a bedroom"]
          show: the air barrier at the garage, and the closer and weatherstripping of its door
          clause: [9.10.9.18, 9.10.13.15]
          covers: [9.35.2]
          only_with: garage
          scopes: [new-dwelling, addition, alteration]
        garage-height:
          title: Height of the garage
          words: [garage]
          says: "Clear height {garage-height}"
          show: the clear height in the garage
          clause: 9.5.3.3
          only_with: garage
          for: room
          typical: {use: garage}
          asks: [ceiling_height]
          scopes: [new-dwelling, addition, alteration, accessory-building]
