# Turns an IFC model's classes, properties and materials into facts. docs/ifc.md describes the keys.
format: 1

fact_sets: [Plancheck]

kinds:
  wall:
    classes: IfcWall
    body: {height: up, length: along, thickness: across}
    properties:
      height: [Qto_WallBaseQuantities.Height, BaseQuantities.Height, PSet_Revit_Constraints.Unconnected Height]
      length: [Qto_WallBaseQuantities.Length, BaseQuantities.Length, PSet_Revit_Dimensions.Length]
      thickness: [Qto_WallBaseQuantities.Width, BaseQuantities.Width, PSet_Revit_Type_Construction.Width]
      exterior: Pset_WallCommon.IsExternal
      load_bearing: Pset_WallCommon.LoadBearing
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
      - {position: only, material: [masonry, brick, concrete block, cmu], unless: [mud, adobe, earth, veneer], facts: {construction: masonry}}
      - {position: only, material: [concrete, stahlbeton], unless: [block, hemp, insulat, form], facts: {construction: concrete}}

  opening:
    classes: IfcOpeningElement
    body: {width: along, height: up}
    links: {wall: host}

  room:
    classes: IfcSpace
    body: {floor_area: footprint}
    properties:
      floor_area: [Qto_SpaceBaseQuantities.NetFloorArea, BaseQuantities.NetFloorArea, PSet_Revit_Dimensions.Area]

  window:
    classes: IfcWindow
    links: {wall: host, room: space}
    properties: {width: OverallWidth, height: OverallHeight}
    fits_opening: {width: along, height: up}

  door:
    classes: IfcDoor
    links: {wall: host, room: space}
    properties: {width: OverallWidth, height: OverallHeight, exterior: Pset_DoorCommon.IsExternal}
    fits_opening: {width: along, height: up}

  # A flight's own RiserHeight and TreadLength attributes are left out: some exports write them in the wrong unit.
  stair:
    classes: [IfcStair, IfcStairFlight]
    properties:
      risers: [Pset_StairFlightCommon.NumberOfRiser, Pset_StairCommon.NumberOfRiser, NumberOfRisers, NumberOfRiser]
      riser_height: [Pset_StairFlightCommon.RiserHeight, Pset_StairCommon.RiserHeight]
      tread_depth: [Pset_StairFlightCommon.TreadLength, Pset_StairCommon.TreadLength]

  guard:
    classes: IfcRailing
    properties: {height: Pset_RailingCommon.Height}
