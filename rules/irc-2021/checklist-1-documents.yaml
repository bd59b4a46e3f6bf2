format: 1

# The checklist runs through the files named checklist-N, in the order in which plans are read. No figure is typed in
# them: `{rule}` stands for the limit of that rule as it is in force. A line with no rule names its subject, and cites a
# clause only where the clause was read. The fuel gas, plumbing and electrical chapters were not, so their lines cite none.

checklist:
  topics:
    documents:
      title: Documents
      lines:
        drawings:
          title: Drawings
          words: [sheet index, drawing index, scope of work, project data]
          says: ["A full set, to scale, whose sheets agree with each other", "the cover gives the address, the work and the code edition"]
          show: a full, scaled set of drawings, with the address, the scope of work and the code edition on the cover
          clause: R106.1.1
          rules: [work-shown]
          by_eye: true
        existing-work:
          title: Existing and new work
          words: [existing, demolition, remove, scope of work]
          says: The plans tell existing work apart from new work, and name each room's use
          show: which work is existing and which is new, and the use of each room
          clause: R106.1.1
          covers: R102.7.1
          scopes: [addition, alteration, basement-finish]
          by_eye: true
        seal:
          title: Seal and calculations
          words: [engineer, architect, calculations, license]
          says: ["A design professional's seal where one is required", calculations for any part outside the code's tables]
          show: the design professional's seal where one is required, and calculations for any part outside the code's tables
          clause: [R106.1, R301.1.3]
          scopes: [new-dwelling, addition, alteration, accessory-building, deck]
          by_eye: true
        products:
          title: Special products
          words: [ICC-ES, ESR, manufacturer, listed]
          says: Evaluation reports for products and methods that the code does not describe
          show: an evaluation report for each product or method that the code does not describe
          clause: R104.11
          rules: [alternative-wall, alternative-wall-design]
          scopes: [new-dwelling, addition, alteration, accessory-building]
          by_eye: true
        approvals:
          title: Other approvals
          words: [zoning, septic, variance, easement, health department]
          says: Zoning, septic and any other agency's approval
          show: the zoning approval, and the approval of any other agency that must give one
          scopes: [new-dwelling, addition, alteration, accessory-building, deck]
        design-criteria:
          title: Design loads and climate
          words: [design criteria, live load, snow, wind speed, seismic, frost, climate zone, exposure]
          says: The plans state the live, snow, wind and seismic loads and the frost depth
          show: the live, snow, wind and seismic design values and the frost depth
          clause: [R301.2, R301.5]
          covers: [R301]
          rules: [engineered-design, engineered-building-design]
          scopes: [new-dwelling, addition, alteration, accessory-building]
          only_with: structure
          by_eye: true
        building-size:
          title: Use, stories and size
          words: [occupancy, stories, construction type, living area, conditioned area, building height]
          says: The use, the number of stories and the size are within the scope of the code
          show: the building's use, its number of stories, its height and its floor areas
          covers: [R101, R202, R300, R320, R321, R323, R325, R326]
          rules: [unstated-existing-work]
          scopes: [new-dwelling, addition, accessory-building]
          by_eye: true

    site:
      title: Site
      scopes: [new-dwelling, addition, accessory-building]
      lines:
        site-plan:
          title: Site plan
          words: [site plan, plot plan, property line, setback]
          says: New and existing structures, with their distances to the lot lines
          show: a site plan with the new and existing structures and their distances to the lot lines
          clause: R106.2
          covers: [R319, R327]
          scopes: [new-dwelling, addition, accessory-building, deck]
          by_eye: true
        lot-line:
          title: Walls, openings and eaves near a lot line
          words: [property line, lot line, setback, fire separation, overhang]
          says: Fire rating, openings and projections suit the distance to the line
          show: the distance from each outside wall and eave to the lot line, and any fire rating that it needs
          clause: R302.1
          scopes: [new-dwelling, addition, alteration, accessory-building]
          only_with: structure
          for: wall
          typical: {exterior: yes}
          asks: [fire_separation_distance]
        grading:
          title: Grading
          words: [grading, swale, drainage, slope away, finish grade]
          says: The ground falls away from the foundation
          show: the fall of the ground away from the foundation
          clause: R401.3
        flood:
          title: Flood and wildfire areas
          words: [flood, FEMA, BFE, wildfire, WUI]
          says: Flood elevations, and any local wildfire construction, where the site needs them
          show: whether the site is in a flood hazard or wildfire area, and the elevations and construction that follow
          clause: R322
          covers: [R301.2.4]
          for: site
          asks: [flood_hazard_area]
          scopes: [new-dwelling, addition, alteration, accessory-building, deck]
          by_eye: true
