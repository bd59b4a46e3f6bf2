format: 1

tables:
  presumed_soil_bearing:
    clause: Table R401.4.1
    title: Bearing pressure that may be presumed without a geotechnical report
    evidence: read
    keys:
      soil: {like: site.soil_class}
    columns:
      pressure: {unit: psf, limit: maximum}
    note: The mixed classes SM-SC and ML-CL are not listed, and take the value that both of their parts have.
    grid: |
      soil                          | pressure
      crystalline-bedrock           | 12000
      sedimentary-rock              | 4000
      GW, GP                        | 3000
      SW, SP, SM, SC, GM, GC, SM-SC | 2000
      CL, ML, MH, CH, ML-CL         | 1500
      OL, OH, PT                    | n/a

values:
  site:
    criteria_asked:
      clause: R301.2
      about: The structure is checked, so the site's design criteria are asked for if they are not given
      formula: "true"
      note: This is the pack's own setting. R301.2 lists the criteria, and does not say when to ask for them.
    well_drained_soil:
      clause: Table R405.1
      about: The soil is of Group I
      formula: soil_class in ["GW", "GP", "SW", "SP", "GM", "SM"]
    high_seismic_foundations:
      clause: R403.1.3
      about: The site is in a seismic design category for which foundations need added steel
      formula: seismic_design_category in ["D0", "D1", "D2", "E"]
  building:
    new_foundations:
      clause: R401.1
      about: The work is a new building or an addition, or it has footings
      formula: work in ["new", "addition"] or count(footing) + count(pad_footing) > 0

rules:
  - id: grade-fall
    clause: R401.3
    title: The ground falls away from the foundation
    for: site
    when: building.new_foundations
    require: grade_fall >= 6 in or drains_or_swales
    evidence: read

  - id: paving-slope
    clause: R401.3
    title: Paving near the foundation slopes away from it
    for: site
    when: [building.new_foundations, paving_near_foundation]
    require: paving_slope >= 2%
    evidence: read

  - id: soil-bearing
    clause: R401.4.1
    title: The design presumes no more of the soil than its class allows
    for: site
    when: building.new_foundations
    unless: soils_report
    require: >-
      if soil_bearing_pressure < 1500 psf then review("Soil this weak needs a soils investigation to find its bearing capacity (note b of the table).")
      else soil_bearing_pressure <= presumed_soil_bearing(soil_class)
    correction: The design takes the soil to bear {found}. Design the footings for {limit}, or provide a geotechnical report.
    evidence: read

  - id: questionable-soil
    clause: R401.4
    title: Fill and questionable soil are tested and designed for
    for: site
    when: [building.new_foundations, questionable_soil]
    review: >-
      Decide whether to require a soil test. Fill under footings must be engineered (R401.2), compressible or shifting soil removed or
      evaluated (R401.4.2), and a foundation on expansive soil designed to the building code or otherwise approved (R403.1.8).
    evidence: read

  - id: slope-clearance
    clause: R403.1.7
    title: The building stands clear of steep slopes
    for: site
    when: [building.new_foundations, steep_slope]
    review: >-
      Check the clearance from the toe and the setback from the top of the slope against Figure R403.1.7.1, or approve others on an
      engineer's report. Check that the top of the foundation is 12 in plus 2 percent above the point where the site drains.
    evidence: read

obligations:
  - id: soils-report
    clause: R401.4.1
    title: The geotechnical report that gives the soil's bearing pressure is handed in
    category: submittal
    for: site
    when: soils_report
    evidence: read
