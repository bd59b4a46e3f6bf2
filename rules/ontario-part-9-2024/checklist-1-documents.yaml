format: 1

# The checklist runs through the files named checklist-N, in the order in which plans are read. No figure is typed in
# them: `{rule}` stands for the limit of that rule as it is in force. A line cites a clause only where the clause was read.

checklist:
  topics:
    documents:
      title: Documents
      lines:
        drawings:
          title: Drawings
          words: [sheet index, drawing index, scope of work, project data]
          says: ["A full, scaled set that agrees with itself", "the cover gives the address, the work and the code edition"]
          show: a full, scaled set of drawings, with the address, the scope of work and the code edition on the cover
          rules: [work-shown]
          by_eye: true
        products:
          title: Alternative solutions
          words: [alternative solution, CCMC, BMEC]
          says: An application, with its evidence, for each material or method that Division B does not describe
          show: an alternative solution for each material or method that Division B does not describe
          rules: [alternative-wall]
          scopes: [new-dwelling, addition, alteration, accessory-building]
          by_eye: true
        designer:
          title: Designer
          words: [BCIN, designer, P.Eng, engineer, architect]
          says: The designer's name and qualifications, and an engineer's seal on any part outside Part 9's tables
          show: the designer's name and qualifications, and an engineer's seal on any part outside the tables of Part 9
        existing-work:
          title: Existing and new work
          words: [existing, demolition, remove, Part 11]
          says: [The plans tell existing work apart from new work, any allowance of Part 11 is named]
          show: which work is existing and which is new, and any allowance of Part 11 that is claimed
          scopes: [addition, alteration, basement-finish]
        approvals:
          title: Other approvals
          words: [zoning, septic, sewage, conservation authority]
          says: Zoning, the sewage system, and any other agency's approval
          show: the zoning approval, and the approval of any other agency that must give one
          scopes: [new-dwelling, addition, alteration, accessory-building, deck]
        building-size:
          title: "Use, storeys and size"
          words: [building area, storeys, gross floor area, occupancy]
          says: The use, the number of storeys and the building area are within Part 9
          show: the building's use, its number of storeys and its building area
          rules: [part-9-storeys, part-9-area]
          for: building
          asks: [stories, building_area]
          scopes: [new-dwelling, addition, accessory-building]
        part-4-loads:
          title: Loads on designed walls
          words: [design loads, snow, wind, uplift]
          says: Where a wall is designed under Part 4, its wind, snow and uplift loads are those of that Part
          show: the wind, snow and uplift loads on each wall that is designed under Part 4
          rules: [low-building, low-building-ridge, snow-accumulation, uplift]
          only_with: structure
          scopes: [new-dwelling, addition, alteration, accessory-building]
        dwelling-units:
          title: Dwelling units
          words: [secondary suite, dwelling unit, party wall]
          says: One dwelling unit, or else the separations and exits that a second one needs
          show: the number of dwelling units, and the separations between them
          rules: [several-dwellings, party-wall]
          covers: [9.10.9.16, 9.10.11]
          for: building
          asks: [dwelling_units]
          scopes: [new-dwelling, addition, alteration, basement-finish]

    site:
      title: Site
      lines:
        site-plan:
          title: Site plan
          words: [site plan, property line, setback]
          says: New and existing buildings, with their distances to the property lines and to overhead wires
          show: a site plan with the new and existing buildings and their distances to the property lines
          covers: [9.1.1]
          scopes: [new-dwelling, addition, accessory-building, deck]
          by_eye: true
        limiting-distance:
          title: Limiting distance and glazed openings
          words: [limiting distance, glazed openings, unprotected openings, spatial separation, property line]
          says: The glazing, fire rating and cladding of each side suit its limiting distance
          show: the limiting distance, the area and the glazed area of each exposing building face, and any fire rating that it needs
          clause: [9.10.15.4, 9.10.15.5]
          covers: [9.10.14, 9.10.15]
          only_with: structure
          for: wall
          typical: {exterior: yes}
          asks: [fire_separation_distance, exposing_face_area, exposing_face_glazing]
          scopes: [new-dwelling, addition, alteration, accessory-building]
        flood:
          title: Flood plains and radon areas
          words: [flood, radon, soil gas]
          says: Floodproofing, or radon control, where the site needs it
          show: whether the site is on a flood plain or in a designated radon area, and the construction that follows
          clause: [9.1.1.7, 9.1.1.8]
          scopes: [new-dwelling, addition, accessory-building]
          by_eye: true
