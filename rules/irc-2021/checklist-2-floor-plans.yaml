format: 1

checklist:
  topics:
    rooms:
      title: Rooms
      scopes: [new-dwelling, addition, alteration, basement-finish]
      lines:
        room-size:
          title: Room sizes
          words: [bedroom, living, dining, family, room schedule]
          says: ["Habitable rooms {room-area}", "{room-width} each way"]
          show: the use and the dimensions of each room
          clause: R304
          for: room
          typical: {use: bedroom}
          asks: [floor_area, least_width]
        ceilings:
          title: Ceiling heights
          words: [ceiling height, clg, vaulted, soffit, plate height]
          says: ["Habitable rooms and halls {ceiling-height}", "other basement areas {basement-ceiling-height}", "under basement beams and ducts {basement-obstruction-height}"]
          show: the ceiling height of each room, and the height under beams and ducts
          clause: R305
          rules: [loft-headroom, loft-headroom-below, loft-size]
          for: room
          typical: {use: bedroom}
          asks: [ceiling_height]
        daylight:
          title: Daylight and fresh air
          words: [window schedule, natural light, glazing, skylight]
          says: Habitable rooms have enough glass and enough opening area, or lighting and mechanical ventilation
          show: the glass area and the opening area for each habitable room, or its lighting and mechanical ventilation
          clause: R303.1
          covers: [R303.2, R303.9]
        bathrooms:
          title: Bathrooms
          words: [bath, bathroom, shower, tub, toilet, powder]
          says:
            - A window that opens or an exhaust fan
            - "clear space in front of a toilet {fixture-front-clearance}"
            - "from its center to each side {fixture-side-clearance}"
          show: each bathroom's window or exhaust fan, and the clear space at its fixtures
          clause: [R303.3, R307]
          covers: [R306]
          for: plumbing_fixture
          typical: {fixture: toilet}
          by_eye: true
        hallways:
          title: Hallways
          words: [hall, hallway, corridor]
          says: "{hallway-width} wide"
          show: the width of each hallway
          clause: R311.6
          for: room
          typical: {use: hallway}
        safety-glazing:
          title: Safety glazing
          words: [tempered, temp, safety glass, safety glazing]
          says: In and beside doors, in large low panes, and at tubs, showers, stairs and guards
          show: safety glazing at each hazardous location
          clause: R308.4
          covers: [R308]
          for: glazed_panel
          asks: [part_of, safety_glazing]
          by_eye: true
          scopes: [new-dwelling, addition, alteration, basement-finish, accessory-building]

    escape:
      title: Emergency escape
      scopes: [new-dwelling, addition, alteration, basement-finish]
      lines:
        escape-openings:
          title: Escape openings
          words: [egress, escape, EERO]
          says: One in each bedroom, basement and habitable attic that needs it; it opens without a key
          show: the emergency escape opening of each bedroom, basement and habitable attic
          clause: R310.1
          covers: [R310]
        escape-size:
          title: Size of escape windows
          words: [egress, escape, EERO, net clear, window schedule]
          says: ["Clear area {escape-area}", "{escape-width} wide", "{escape-height} high", "bottom of the opening {escape-sill} above the floor"]
          show: the net clear area, width and height of each escape window, and the height of its opening above the floor
          clause: R310.2
          rules: [escape-existing-window]
          for: window
          typical: {escape_opening: yes}
          asks: [clear_area, clear_width, clear_height, opening_bottom_height]
        area-wells:
          title: Window wells
          words: [window well, area well, egress well]
          says: ["Floor area {well-size.floor_area}", "{well-size.projection} out from the wall", a ladder or steps in a deep well, drainage]
          show: the size, the depth and the drainage of each window well, and its ladder or steps
          clause: R310.4
          rules: [well-cover, door-well, door-well-size, door-well-way-out, door-well-ladder]
          only_with: basement
          for: area_well

    exits:
      title: Exit doors
      scopes: [new-dwelling, addition, alteration]
      lines:
        exit-door:
          title: Exit door and the way to it
          words: [door schedule, entry, exit, egress door, front door]
          says: ["Side-hinged", "{egress-door-width} clear width", "{egress-door-height} clear height", reached from each level without passing through a garage]
          show: the required exit door with its clear width and height, and the way to it from each level
          clause: [R311.1, R311.2]
          covers: [R311, R311.4]
          rules: [unlisted-ramp]
          for: door
          typical: {exterior: yes, egress_door: yes}
        door-landings:
          title: Landings at outside doors
          words: [landing, stoop, threshold, porch]
          says: ["As wide as the door", "{door-landing-depth} deep", "step down {door-step-down}"]
          show: the landing on each side of each outside door, with its size and its step down
          clause: R311.3
          rules: [unlisted-outside-stair]
          scopes: [new-dwelling, addition, alteration, accessory-building]
          for: door
          typical: {exterior: yes}

    stairs:
      title: Stairs and ramps
      only_with: stairs
      lines:
        stair-steps:
          title: Risers and treads
          words: [riser, tread, nosing, stair]
          says: ["Risers {stair-riser-height}", "treads {stair-tread-depth}", uniform within a flight, nosings and open risers within limits]
          show: the riser height, the tread depth and the nosing of each stair
          clause: R311.7.5
          covers: [R311.7]
          for: stair
        stair-size:
          title: Stair width and headroom
          words: [headroom, head room, stair, stairway]
          says: ["{stair-width} wide", "headroom {stair-headroom}", "rise between landings {stair-flight-rise}"]
          show: the width, the headroom and the total rise of each stair
          clause: [R311.7.1, R311.7.2]
          covers: [R311.7.3]
          rules: [ladder-use, alternating-tread-use]
          for: stair
        stair-landings:
          title: Stair landings and lighting
          words: [landing, stair light, 3-way]
          says: [At the top and the bottom, as wide as the stair, "{stair-bottom-landing-depth} deep"]
          show: the landings at the top and the bottom of each stair, and its lighting
          clause: R311.7.6
          covers: [R311.7.7, R303.7, R303.8]
          for: stair
        handrails:
          title: Handrails
          words: [handrail]
          says: ["{handrail-height} high", continuous, graspable, with returned ends]
          show: the handrail of each stair, with its height, its grip and its ends
          clause: R311.7.8
          for: stair
        ramps:
          title: Ramps
          words: [ramp]
          says: "Slope, landings and handrails"
          show: the slope, the landings and the handrails of each ramp
          clause: R311.8
          rules: [ramp-handrail-height]
          scopes: [new-dwelling, addition, alteration, accessory-building, deck]
          only_with: ramp
          for: ramp
          asks: [slope]

    guards:
      title: Guards
      lines:
        guards:
          title: Guards at open sides
          words: [guard, guardrail, railing, baluster]
          says: ["{guard-height} high", "on stairs {stair-guard-height}", "openings {guard-openings}"]
          show: a guard at each open side, with its height, its openings and the drop beside it
          clause: R312.1
          for: guard
        window-falls:
          title: Window fall protection
          words: [fall protection, opening control, WOCD, F2090, sill height]
          says: A window with a low sill, high above the ground, has a guard or an opening limiter
          show: the sill height of each upper window, and any fall protection
          clause: R312.2
          scopes: [new-dwelling, addition, alteration]

    fire:
      title: Fire safety
      scopes: [new-dwelling, addition, alteration, basement-finish]
      lines:
        smoke-alarms:
          title: Smoke alarms
          words: [smoke, SD]
          says: ["In each bedroom, outside each sleeping area and on each story", power and interconnection]
          show: each smoke alarm, with its power supply and interconnection
          clause: R314
        co-alarms:
          title: Carbon monoxide alarms
          words: [carbon monoxide, CO, CMD]
          says: Outside each sleeping area, where the dwelling needs them
          show: each carbon monoxide alarm, with its power supply
          clause: R315
        garage-door:
          title: Door and ducts between garage and dwelling
          words: [self-closing, solid core, 20 min, 20 minute, garage]
          says: ["A rated door, or a solid one {garage-door-leaf} thick", no opening into a bedroom]
          show: the door between the garage and the dwelling, and any ducts through the separation
          clause: R302.5
          scopes: [new-dwelling, addition, alteration]
          only_with: garage
        garage-lining:
          title: Garage walls and ceiling
          words: [type X, garage]
          says: ["Gypsum board {garage-wall} thick on the garage side", more protection under habitable rooms]
          show: the lining of the garage's walls and ceiling, and of what carries the floor above it
          clause: R302.6
          covers: [R309]
          scopes: [new-dwelling, addition, alteration, accessory-building]
          only_with: garage
        dwelling-separation:
          title: Separation between dwellings
          words: [party wall, common wall, 1-hour, 1 hr, 2-hour, fire-rated]
          says: Rated walls and floors between townhouses or the units of a two-family dwelling
          show: the rated walls and floors between dwelling units
          clause: [R302.2, R302.3]
          covers: [R302.4]
          for: dwelling_separation
          asks: [form, fire_rating]
          by_eye: true
          scopes: [new-dwelling, addition, alteration]
        fireblocking:
          title: Fireblocking, linings and finishes
          words: [fireblock, fireblocking, draftstop, draftstopping, firestop]
          says: [Fireblocking and draftstopping, "lining under stairs {under-stair-lining} thick", flame spread of finishes, foam plastic is covered]
          show: fireblocking, draftstopping, the lining under stairs, the interior finishes and the cover over any foam plastic
          clause: [R302.7, R302.9, R302.11, R302.12, R316]
          covers: [R302.8, R302.10, R302.13, R302.14]
          for: under_stair_space
          typical: {has_access: yes}
          by_eye: true
        sprinklers:
          title: Sprinklers
          words: [sprinkler, 13D, P2904]
          says: A sprinkler system, where this place requires one
          show: the sprinkler system, or why none is required
          clause: [R313.1, R313.2]
          covers: [R313]
          scopes: [new-dwelling, addition]
