# Turns an IFC model's classes, properties, materials and measures into facts. docs/ifc.md describes the keys.
format: 1

fact_sets: [Plancheck]

# The parts of a house that are not checked themselves, but that other things are measured against.
roles:
  slab: [IfcSlab, IfcCovering of type CEILING, IfcCovering of type FLOORING]
  roof: [IfcRoof, IfcSlab of type ROOF, IfcSlab in IfcRoof, IfcCovering of type ROOFING]
  wall: [IfcCurtainWall, IfcPlate in IfcCurtainWall]
  beam: [IfcBeam, IfcMember, IfcFlowSegment, IfcFlowFitting]
  column: [IfcColumn, IfcChimney, IfcMember in IfcCurtainWall, IfcMember in IfcWall]
  stringer: [IfcMember in IfcStair, IfcBeam in IfcStair, IfcMember in IfcStairFlight, IfcMember in IfcRamp,
             IfcCovering in IfcStair, IfcPlate in IfcStair, IfcBuildingElementProxy in IfcStair]
  ground: [IfcSite, IfcGeographicElement of type TERRAIN]
  # Where one of these hangs over a room or a stair, the height under it is in doubt.
  other: [IfcCovering, IfcBuildingElementProxy]

# Where a model shows only part of a building, it may not list all of these, until this fact says that it does.
partial:
  fact: model_complete
  kinds: [story, room, window, door, stair]

# A reading may rest on those above it, in its own kind and in earlier kinds.
kinds:
  story:
    facts_from: IfcBuildingStorey
    measured_as: story
    measures: {floor_area: floor_area}
    readings:
      - because: from its name
        when: {name: [crawl*, kriech*, vide sanitaire, forjado sanitario]}
        facts: {level: crawl-space}
      # R202, Story Above Grade Plane: the floor is above grade, or the next floor is over 6 ft above it.
      - {because: from its height above grade, when: {floor_above_grade: at least -6 in}, facts: {level: above-grade}}
      - {because: from its height above grade, when: {top_above_grade: at most 6 ft}, facts: {level: basement}}
      - because: from its name
        when: {name: [basement, cellar, "*keller*", untergeschoss, ug, kg, sous sol, cave, sotano, semisotano]}
        facts: {level: basement}
      - {because: from its height above grade, when: {top_above_grade: over 6 ft}, facts: {level: above-grade}}

  room:
    classes: IfcSpace
    leave_out:
      types: [GFA, EXTERNAL]
      names: [roof, terrace, balcony, porch, deck, patio, veranda*, carport, yard, garden, void, shaft, open to below,
              dach, "*terrasse", balkon, loggia, garten, luftraum, "*schacht",
              toit, toiture, balcon, jardin, vide, gaine, tejado, cubierta, terraza, porche, vacio]
      unless: ["*room", "*zimmer", chambre, hiver, invierno, winter, closet, storage, hall, stair*,
               bed, bdrm, bath*, suite, apartment, office, study, studio, loft, kitchen]
    measured_as: room
    measures:
      floor_area: floor_area
      story: story
      ceiling_height: ceiling_height
      obstructions: has_beams
      obstruction_height: beam_height
      door_glazed_area: door_glass
      other_openable_area: door_opening
    nominal:
      floor_area: [Qto_SpaceBaseQuantities.NetFloorArea, BaseQuantities.NetFloorArea, PSet_Revit_Dimensions.Area]
    readings:
      # The first name that fits is taken, so a bedroom's closet is a closet, and a kitchen that is also a living room
      # gets the living room's stricter rules.
      - because: from its name
        when: {name: [half bath*, "1 2 bath*", powder*, wc, w c, toilet*, lavatory, water closet, gaestewc, aseo, medio bano]}
        unless: {name: [shower, dusch*, du, bad, douche, ducha, full bath*]}
        facts: {use: toilet}
      - because: from its name
        when: {name: [bath, baths, bathroom*, ensuite, en suite, shower*, washroom, "*bad", badezimmer, dusch*, du,
                      bain, bains, sdb, salle d eau, sde, douche, bano*, ducha]}
        facts: {use: bathroom}
      - because: from its name
        when: {name: [closet*, clo, wic, w i c, walk in, wardrobe, linen, pantry, dressing, ankleide*, "*schrank",
                      garderobe, speise, speisekammer, placard, penderie, cellier, armario, vestidor, ropero, despensa]}
        facts: {use: closet}
      - because: from its name
        when: {name: [laundry, waschk*, waschraum, hwr, hauswirtschaft*, buanderie, lingerie, lavadero, lavanderia]}
        facts: {use: laundry}
      - {because: from its name, when: {name: ["*garage", garaje, cochera]}, facts: {use: garage}}
      - because: from its name
        when: {name: [sleeping loft, schlafgalerie, schlafempore]}
        facts: {use: sleeping-loft}
      - because: from its name
        when: {name: [bedroom*, bed, bdrm, br, master, primary suite, guest, nursery, sleeping, bunk*,
                      "*schlaf*", kinderzimmer, kind, kinder, eltern*, gast, gaeste, gaestezimmer,
                      chambre*, ch, suite parentale, dormitorio*, habitacion*, recamara*, alcoba]}
        unless: {name: [hall*, corridor, "*flur", couloir, pasillo]}
        facts: {use: bedroom}
      - because: from its name
        when: {name: [living*, family, great room, lounge, sitting, den, study, office, library, play*, rec, recreation,
                      media, game*, bonus, studio, loft, gallery,
                      wohn*, buero, buro, arbeit*, galerie, hobby*, spiel*, stube, bibliothek, aufenthalt*,
                      salon, sejour, bureau, mezzanine, salle de jeux, sala, estar, estudio, despacho, oficina]}
        unless: {name: [sala de maquinas, sala de calderas]}
        facts: {use: living}
      - because: from its name
        when: {name: [dining*, breakfast, nook, essen, esszimmer, essdiele, salle a manger, repas, comedor]}
        facts: {use: dining}
      - because: from its name
        when: {name: [kitchen*, "*kueche", "*kuche", kochen, cuisine, cocina]}
        facts: {use: kitchen}
      - because: from its name
        when: {name: [hall, hallway, corridor, foyer, entry*, entrance, vestibule, lobby, passage, landing, mud*, stair*,
                      "*flur", diele, gang, eingang*, windfang, korridor, treppe*, vorraum,
                      couloir, entree, degagement, dgt, palier, escalier, pasillo, vestibulo, entrada, recibidor,
                      distribuidor, escalera]}
        facts: {use: hallway}
      - because: from its name
        when: {name: [utility, mech*, boiler, furnace, plant room, technik*, haustechnik, heiz*, hausanschluss*, har,
                      chaufferie, local technique, instalaciones, caldera*, maquinas]}
        facts: {use: utility}
      - because: from its name
        when: {name: [storage, store*, attic, cellar, abstell*, lager*, "*keller*", vorrat*, speicher, dachboden,
                      rangement, debarras, grenier, cave, trastero, almacen, bodega]}
        facts: {use: storage}
      - because: from its name
        when: {name: [sunroom, sun room, conservatory, solarium, wintergarten, jardin d hiver, invernadero]}
        facts: {use: sunroom}

      - {because: from its shape, when: {is_rectangle: yes, is_broken: no}, measures: {least_width: largest_square}, certain: yes}
      - {because: from its shape, when: {use: hallway}, measures: {least_width: passage_width}, certain: yes}
      - {because: from its shape, when: {use: anything}, measures: {least_width: largest_square}, certain: yes}
      - {because: from its shape, measures: {least_width: largest_square}}
      - {because: from the shape of the ceiling, when: {ceiling_shape: flat}, facts: {ceiling_form: flat}, certain: yes}
      - because: from the shape of the ceiling
        when: {ceiling_shape: sloped}
        facts: {ceiling_form: sloped}
        measures:
          area_5_ft_high: area_with_ceiling at 5 ft
          area_6_ft_8_high: area_with_ceiling at 80 in
          area_7_ft_high: area_with_ceiling at 7 ft
          area_2100_mm_high: area_with_ceiling at 2100 mm
          area_2300_mm_high: area_with_ceiling at 2300 mm
        certain: yes
      - because: from the shape of the ceiling
        when: {ceiling_shape: stepped}
        facts: {ceiling_form: furred}
        measures:
          area_5_ft_high: area_with_ceiling at 5 ft
          area_6_ft_8_high: area_with_ceiling at 80 in
          area_7_ft_high: area_with_ceiling at 7 ft
          area_2100_mm_high: area_with_ceiling at 2100 mm
          area_2300_mm_high: area_with_ceiling at 2300 mm
        certain: yes
      - {because: from the doors that lead to it, measures: {entered_from: entered_from}, certain: yes}
      - because: from the rooms that are open to it
        unless: {use: [bedroom, bathroom, toilet, closet, storage, utility, garage]}
        measures: {ceiling_step: ceiling_step, open_to: tallest_open}
        certain: yes
      # R303.2 lets a room with too little glass of its own share that of a room that is open to it.
      - because: from the room that is open to it
        when: {use: [living, dining, kitchen, bedroom], glass_share: under 8%, widest_open: anything}
        measures: {borrows_from: widest_open, shared_opening_area: open_area, shared_wall_open: open_share}

  wall:
    classes: IfcWall
    measured_as: wall
    body: {height: up, length: along, thickness: across}
    measures: {exterior: exposed, story_height: story_height}
    properties:
      height: [Qto_WallBaseQuantities.Height, BaseQuantities.Height, PSet_Revit_Constraints.Unconnected Height]
      length: [Qto_WallBaseQuantities.Length, BaseQuantities.Length, PSet_Revit_Dimensions.Length]
      thickness: [Qto_WallBaseQuantities.Width, BaseQuantities.Width, PSet_Revit_Type_Construction.Width]
      load_bearing: Pset_WallCommon.LoadBearing
    nominal:
      exterior: Pset_WallCommon.IsExternal
    layers:
      - material: [straw, bale, stroh, paille]
        unless: [clay, earth, mud, cob, adobe, lime, plaster, render, board, panel, loose, paint, stone, berry,
                 lehm, putz, platte, terre, enduit]
        facts: {construction: straw-bale}
        thickness: bale_thickness
      - {position: faces, material: [soil cement], facts: {plaster: soil-cement}, thickness: plaster_thickness}
      - position: faces
        material: [cement lime, lime cement]
        unless: [soil, clay, earth, mud]
        facts: {plaster: cement-lime}
        thickness: plaster_thickness
      - position: faces
        material: [lime plaster, lime render, lime stucco, kalkputz]
        unless: [cement, zement, clay, earth, mud, lehm, gypsum, gips, non lime]
        facts: {plaster: lime}
        thickness: plaster_thickness
      - position: faces
        material: [cement plaster, cement render, cement stucco]
        unless: [lime, soil, clay, earth, mud, non cement]
        facts: {plaster: cement}
        thickness: plaster_thickness
      - position: faces
        material: [clay plaster, earth plaster, earthen plaster, lehmputz]
        unless: [lime, cement]
        facts: {plaster: clay}
        thickness: plaster_thickness
      - {position: faces, material: [gypsum plaster], unless: [board], facts: {plaster: gypsum}, thickness: plaster_thickness}
      - position: faces
        material: [clay lime, lime clay]
        unless: [cement]
        facts: {plaster: clay-lime}
        thickness: plaster_thickness
      - material: [hempcrete, hemp lime, hanfkalk, béton de chanvre, rammed earth, stampflehm, adobe, cob, straw clay, cordwood]
        unless: [plaster, render, paint, board]
        at_least: 100 mm
        proposed: yes
        facts: {construction: other}
      - {position: only, material: [masonry, brick, concrete block, cmu], unless: [mud, adobe, earth, veneer], facts: {construction: masonry}}
      - {position: only, material: [concrete, stahlbeton], unless: [block, hemp, insulat, form], facts: {construction: concrete}}
      # In a wall of several layers the heaviest structure is taken. Studs beside it are furring, and brick beside
      # studs is a veneer.
      - {proposed: yes, material: [icf, insulating concrete form, insulated concrete form], facts: {construction: icf}}
      - proposed: yes
        material: [concrete block, concrete masonry, cmu, blockwork, mauerwerk, kalksandstein, porenbeton, betonstein,
                   parpaing, bloc béton, bloque]
        at_least: 90 mm
        facts: {construction: masonry}
      - proposed: yes
        material: [concrete, beton, béton, hormigón, hormigon, concreto]
        unless: [hemp, hanf, chanvre, siding, board, paint]
        at_least: 90 mm
        facts: {construction: concrete}
      - {proposed: yes, material: [structural insulated panel, sip panel, sips], facts: {construction: sip}}
      - proposed: yes
        material: [metal stud, steel stud, metallständer, ossature métallique, montante metálico]
        facts: {construction: steel-frame}
      - proposed: yes
        material: [stud, 2x4, 2x6, 2x8, lumber, timber frame, wood fram, holzständer, holzrahmen, ossature bois, entramado]
        unless: [furring]
        facts: {construction: wood-frame}
      - proposed: yes
        material: [masonry, brick, ziegel, brique, maçonnerie, ladrillo, mampostería]
        unless: [mud, adobe, earth, lehm, veneer]
        at_least: 100 mm
        facts: {construction: masonry}
    readings:
      - because: from how the wall is built
        when: {construction: [masonry, concrete, icf, steel-frame]}
        facts: {plate_support: no-wood-plate}
      - {because: from the floor that it stands on, when: {on_lowest_floor: no}, facts: {plate_support: floor}}
      - because: from the slope of its top
        when: {construction: masonry, is_gable: yes}
        facts: {masonry_gable_end: yes}
        certain: yes

  opening:
    classes: IfcOpeningElement
    leave_out: {types: RECESS}
    body: {width: along, height: up}
    links: {wall: host}

  window:
    classes: IfcWindow
    glazed_classes: IfcPlate
    measured_as: window
    links: {wall: host, room: space}
    properties: {width: OverallWidth, height: OverallHeight}
    fits_opening: {width: along, height: up}
    measures:
      room: room
      glazed_area: glass_area
      glass_area: glass_area
      sill_height: sill
      opening_bottom_height: sash_bottom
      opening_above_grade: sash_above_grade
      drop_outside: sash_above_surface
    readings:
      - {because: from its opening, measures: {width: overall_width, height: overall_height}, certain: yes}
      - {because: because it is in the roof, when: {is_skylight: yes}, facts: {wall: none}, certain: yes}
      - {because: from what is outside it, when: {outside: no}, facts: {faces: other}}
      - {because: from the open sky outside it, when: {outside: yes, under_cover: no}, facts: {faces: yard}}
      - because: from how its sashes open
        when: {every_operation: fixed*}
        facts: {openable_area: 0 m2, escape_opening: no}
        certain: yes
      - because: from its name
        when: {name: [fixed, picture, "fest*", fix, fixe, fija, fijo]}
        unless: {operation: ["*hung*", sliding*, tilt*, pivot*], name: [casement, hung, slid*, awning, operable]}
        facts: {openable_area: 0 m2, escape_opening: no}
      - because: from how its sashes open
        when: {every_operation: [sidehung*, tiltandturn*]}
        measures: {openable_area: glass_to_frame}
      - because: from its name
        when: {name: [casement, dreh*, battant*, oscillo*, abatible, oscilo*]}
        unless: {name: [fixed, picture], operation: fixed*}
        measures: {openable_area: glass_to_frame}
      # R310.1 asks for one escape opening in each sleeping room and in a basement.
      - because: by taking the largest window that opens in each sleeping room or basement
        when: {room.use: [bedroom, sleeping-loft], outside: yes}
        unless: {openable_area: 0 m2}
        largest: glass_area
        per: room
        facts: {escape_opening: yes}
      - because: by taking the largest window that opens in each sleeping room or basement
        when: {room.story.level: [basement, habitable-attic], outside: yes}
        unless: {openable_area: 0 m2}
        largest: glass_area
        per: room.story
        facts: {escape_opening: yes}
      - {because: because the room needs no other escape opening, when: {room.use: anything}, facts: {escape_opening: no}}

  door:
    classes: IfcDoor
    measured_as: door
    links: {wall: host, room: space}
    properties: {width: OverallWidth, height: OverallHeight}
    nominal: {exterior: Pset_DoorCommon.IsExternal}
    fits_opening: {width: along, height: up}
    measures:
      room: room
      exterior: outside
      inside_landing_width: inside_width
      inside_landing_depth: inside_depth
      outside_landing_width: outside_width
      outside_landing_depth: outside_depth
      outside_landing_slope: outside_slope
      inside_step_down: inside_step
      outside_step_down: outside_step
    readings:
      - {because: from its opening, measures: {width: overall_width, height: overall_height}, certain: yes}
      - because: from its name
        when: {name: [garage, overhead, sectional, roll*, garagentor, sektional*]}
        facts: {side_hinged: no, sliding: no}
      - because: from how the door opens
        when: {operation: [sliding]}
        facts: {side_hinged: no, sliding: yes}
        certain: yes
      - {because: from its name, when: {name: [slid*, pocket, schiebe*, coulissant*, corred*]}, facts: {side_hinged: no, sliding: yes}}
      # Some exports say this of every door.
      - {because: from how the door opens, when: {operation: swing*}, facts: {side_hinged: yes, sliding: no}}
      - because: from its height above grade
        when: {threshold_above_grade: at least -4 in}
        facts: {below_grade: no}
      - because: from its height above grade
        when: {threshold_above_grade: -4 in to 8 in}
        facts: {way_to_grade: at-grade}
      - because: from the rooms on its two sides
        when: {room.use: garage, room_beyond.use: anything}
        unless: {room_beyond.use: garage}
        facts: {from_garage: yes}
      - {because: from the rooms on its two sides, when: {room_beyond.use: garage}, facts: {from_garage: yes}}
      - {because: from the rooms on its two sides, when: {any room.use: garage, room.use: anything}, facts: {from_garage: no}}
      - {because: from the rooms on its two sides, when: {room.use: anything, room_beyond.use: anything}, facts: {from_garage: no}}
      - {because: from the rooms on its two sides, when: {room.use: anything, outside: yes}, facts: {from_garage: no}}
      # R311.2 asks for one side-hinged egress door in each dwelling.
      - because: by taking the widest hinged door that leads out at ground level
        when: {exterior: yes, threshold_above_grade: at most 6 ft}
        unless: {side_hinged: no, room.use: [garage, utility, storage, closet]}
        largest: overall_width
        per: suite
        facts: {egress_door: yes}
      - {because: because the dwelling needs no other exit door, when: {exterior: yes, suite: anything}, facts: {egress_door: no}}
      - because: because it leads outside from a sleeping room or a basement
        when: {exterior: yes, room.use: [bedroom, sleeping-loft]}
        facts: {escape_opening: yes}
      - because: because it leads outside from a sleeping room or a basement
        when: {exterior: yes, room.story.level: basement}
        facts: {escape_opening: yes}
      - {because: because the room needs no other escape opening, when: {exterior: yes, room.use: anything}, facts: {escape_opening: no}}

  # A flight's own RiserHeight and TreadLength attributes are left out: some exports write them in the wrong unit.
  stair:
    classes: [IfcStair, IfcStairFlight]
    measured_as: stair
    nominal:
      risers: [Pset_StairFlightCommon.NumberOfRiser, Pset_StairCommon.NumberOfRiser, NumberOfRisers, NumberOfRiser]
      riser_height: [Pset_StairFlightCommon.RiserHeight, Pset_StairCommon.RiserHeight]
      tread_depth: [Pset_StairFlightCommon.TreadLength, Pset_StairCommon.TreadLength]
    measures:
      risers: risers
      rise: rise
      riser_height: tallest_riser
      riser_variation: riser_spread
      adjacent_riser_variation: riser_jump
      open_risers: open_risers
      riser_opening: riser_gap
      open_riser_height: highest_gap
      riser_slope: riser_slope
      tread_depth: least_tread
      tread_variation: tread_spread
      adjacent_tread_variation: tread_jump
      tread_slope: tread_slope
      winders: has_winders
      walkline_tread_depth: turning_tread at 12 in
      winder_variation: turning_spread at 12 in
      narrow_end_depth: narrow_end
      walkline_radius: radius at 12 in
      identical_treads: treads_alike
      least_nosing: least_nosing
      greatest_nosing: greatest_nosing
      nosing_variation: nosing_spread
      flight_nosing_variation: nosing_spread
      nosing_radius: nosing_rounding
      nosing_bevel: nosing_rounding
      width: clear_width
      width_at_handrail: width_between_rails
      headroom: headroom
      top_landing_width: top_width
      top_landing_depth: top_depth
      bottom_landing_width: bottom_width
      bottom_landing_depth: bottom_depth
      landing_slope: landing_slope
      handrails: handrails
      handrail_height: handrail_height
      handrail_tops_guard: handrail_tops_guard
      handrail_projection: handrail_projection
      handrail_beside_wall: handrail_beside_wall
      handrail_wall_gap: handrail_wall_gap
      handrail_width: handrail_width
      handrail_perimeter: handrail_perimeter
    readings:
      - {because: from the turn of its treads, when: {shape: spiral}, facts: {form: spiral}, certain: yes}
      - {because: from the turn of its treads, when: {shape: spiral}, measures: {tread_depth: turning_tread at 12 in}, certain: yes}
      - {because: from its surroundings, when: {outdoors: yes}, facts: {setting: exterior}, certain: yes}
      - {because: from its surroundings, when: {room.use: garage}, facts: {setting: garage}, certain: yes}
      - {because: from its surroundings, when: {outdoors: no}, facts: {setting: interior}, certain: yes}
      - {because: from its surroundings, when: {door_at_top_drawn: no}, facts: {door_at_top: no-door}, certain: yes}
      - {because: because it joins two floors indoors, when: {setting: interior}, facts: {required_egress: yes}}
      - {because: from the clear floor, when: {top_turns: yes}, facts: {top_landing_shape: turning}, certain: yes}
      - {because: from the clear floor, when: {bottom_turns: yes}, facts: {bottom_landing_shape: turning}, certain: yes}
      - {because: from the shape of the handrail, when: {handrail_is_round: yes}, facts: {handrail_grip: round}, certain: yes}
      - {because: from the shape of the handrail, when: {handrail_is_round: no}, facts: {handrail_grip: shaped}}
      - {because: because the handrail is beside every tread, when: {handrail_unbroken: yes}, facts: {handrail_break: unbroken}}

  guard:
    classes: IfcRailing
    measured_as: guard
    nominal: {height: Pset_RailingCommon.Height}
    measures:
      height: height
      drop: drop at 36 in
      drop_within_1200_mm: drop at 1200 mm
      opening: largest_gap
      triangle_opening: step_gap
      on_stair: on_stair
      serves_as_handrail: is_handrail
    readings:
      - {because: from its shape, when: {is_built: yes}, facts: {screen_only: no}, certain: yes}
      - {because: from the room that it is in, when: {room.use: garage}, facts: {setting: garage}}
      - {because: from the room that it is in, when: {room: anything}, facts: {setting: interior}, certain: yes}

  ramp:
    classes: [IfcRamp, IfcRampFlight]
    measured_as: ramp
    measures: {slope: slope, rise: rise, width: width, landing_width: landing_width, landing_depth: landing_depth}

  site:
    facts_from: IfcSite

  building:
    facts_from: IfcBuilding
    measured_as: building
    readings:
      - because: from the walls and the roof
        when: {is_whole: yes}
        measures:
          length: length
          width: width
          height: mean_roof_height
          eave_height: eave_height
          ridge_height: ridge_height
          roof_slope: roof_slope
          roof_shape: roof_shape
      - {because: from the stories above grade, when: {is_whole: yes}, counts: {stories: {story.level: above-grade}}}
      - {because: from the number of kitchens, when: {is_whole: yes}, counts: {dwelling_units: {room.use: kitchen}}}
      - {because: from the uses of the rooms, when: {any room.use: garage}, facts: {attached_garage: yes}}
      - {because: from the uses of the rooms, when: {is_whole: yes, any room.use: anything}, facts: {attached_garage: no}}
      - {because: from its doors, when: {any door.from_garage: yes}, facts: {garage_opens_into_dwelling: yes}}
