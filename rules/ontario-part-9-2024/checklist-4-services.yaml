format: 1

checklist:
  topics:
    envelope:
      title: Roof space and envelope
      lines:
        roof-vents:
          title: Roof vents and attic hatch
          words: [roof vent, ridge vent, soffit, baffle, attic hatch, attic access]
          says: ["Enough vent area, high and low", air passes over the insulation, a hatch to a large attic]
          show: the area and the place of the roof vents, and the size of the attic hatch
          clause: [9.19.1, 9.19.2]
          covers: [9.19]
          for: attic
          asks: [area, vent_area, upper_vent_area]
          only_with: structure
          scopes: [new-dwelling, addition, alteration]
        roofing-and-cladding:
          title: Roofing and cladding
          words: [shingles, eave protection, flashing, siding, brick veneer]
          says: Roofing that suits the slope, eave protection, flashing, and cladding or masonry veneer with its backing
          show: the roofing, eave protection, flashing and cladding
          clause: [9.20, 9.26, 9.27]
          only_with: structure
          scopes: [new-dwelling, addition, alteration, accessory-building]
          by_eye: true
        insulation:
          title: Insulation and energy efficiency
          words: [insulation, RSI, vapour barrier, air barrier, SB-12, EEDS]
          says: ["Insulation, air barrier and vapour barrier", the energy efficiency design summary]
          show: the insulation, the air and vapour barriers, and the energy efficiency design summary
          clause: 9.25
          scopes: [new-dwelling, addition, alteration, basement-finish]
          by_eye: true
        fire-blocks:
          title: Fire blocks and finishes
          words: [fire block, fire stop, flame spread, foam]
          says: Concealed spaces are fire blocked, finishes limit flame spread, and foamed plastic is covered
          show: the fire blocks, the inside finishes and the covering of any foamed plastic
          clause: [9.10.16, 9.10.17]
          covers: [9.10]
          scopes: [new-dwelling, addition, alteration, basement-finish]
          by_eye: true

    services:
      title: Ventilation, heating and plumbing
      scopes: [new-dwelling, addition, alteration, basement-finish]
      lines:
        ventilation:
          title: Principal ventilation
          words: [HRV, ERV, principal, ventilation]
          says: A principal fan that suits the number of bedrooms, with outdoor air and any make-up air
          show: the principal ventilation system, with its capacity and its supply of outdoor air
          clause: [9.32.3.1, 9.32.3.3]
          covers: [9.32]
          for: ventilation_system
          asks: [fan, bedrooms, airflow]
          scopes: [new-dwelling, addition]
          by_eye: true
        exhaust:
          title: "Kitchen, bathroom and dryer exhaust"
          words: [exhaust, range hood, dryer]
          says: ["A bathroom fan {room-exhaust-rate}", a larger one in the kitchen, the dryer vents outdoors]
          show: the exhaust of each kitchen, bathroom and dryer, with the capacity of each fan
          clause: [9.32.3.7, 9.32.1.3]
          rules: [depressurization]
          for: room
          typical: {use: bathroom}
          asks: [local_exhaust, exhaust_rate]
        chimneys:
          title: Fireplaces and chimneys
          words: [fireplace, chimney, wood stove, hearth]
          says: Hearths, flues, clearances and chimney heights
          show: each fireplace or stove, with its hearth, its chimney and its clearances
          only_with: fireplace
          scopes: [new-dwelling, addition, alteration, accessory-building]
        heating-and-plumbing:
          title: "Heating, plumbing and lighting"
          words: [furnace, heat loss, plumbing, floor drain]
          says: Heat loss and duct design, plumbing fixtures and drains, and lighting outlets
          show: the heating design, the plumbing fixtures and the lighting outlets
