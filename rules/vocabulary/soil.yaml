format: 1
topic: site

facts:
  site:
    frost_depth:
      label: Frost depth
      question: How deep is the frost line?
      about: Depth of the frost line below grade
      unit: in
      plausible: 0, or 6 in to 144 in
      stricter: higher
      also_called: [frost_line_depth]
    weathering:
      label: Weathering
      question: Is the weathering potential for concrete negligible, moderate or severe?
      about: Weathering potential for concrete
      one_of: [negligible, moderate, severe]
    air_freezing_index:
      label: Air-freezing index
      question: What is the air-freezing index, in degree Fahrenheit days?
      about: Air-freezing index, in degree Fahrenheit days
      type: number
      stricter: higher
      plausible: 0, or 50 to 9000
    soil_class:
      label: Soil class
      question: What is the soil's class in the Unified Soil Classification System?
      about: Class of the soil under and against the foundation, in the Unified Soil Classification System, or the kind of rock
      one_of: [crystalline-bedrock, sedimentary-rock, GW, GP, SW, SP, GM, SM, GC, SM-SC, ML, SC, ML-CL, CL, MH, CH, OL, OH, PT]
      spellings: {SM-SC: [SC-SM], ML-CL: [CL-ML], PT: [peat], sedimentary-rock: [foliated rock]}
      optional: true
    soil_bearing_pressure:
      label: Soil bearing pressure
      question: What bearing pressure of the soil are the footings designed for?
      about: Allowable bearing pressure of the soil that the design uses
      unit: psf
      plausible: 500 psf to 20000 psf
      stricter: lower
      design_choice: no
    soils_report:
      label: Soils report
      question: Does a geotechnical report give the soil's bearing pressure?
      about: A geotechnical report gives the bearing pressure that the design uses
      type: boolean
      default: false
      assumed: there is no geotechnical report
    questionable_soil:
      label: Questionable soil
      question: Is the soil likely to be expansive, compressible, shifting or otherwise questionable, or is it fill?
      about: The footings are likely to rest on fill, or on expansive, compressible, shifting or other questionable soil
      type: boolean
    high_water_table:
      label: High water table
      question: Is the site known to have a high water table or other severe ground water?
      about: The site is known to have a high water table or other severe ground water
      type: boolean
    steep_slope:
      label: Steep slope
      question: Is the building on or beside a slope steeper than 1 in 3?
      about: The building is on or beside a slope steeper than 1 in 3
      type: boolean
    grade_fall:
      label: Fall of the ground
      question: How far does the ground fall in the first 10 ft from the foundation, where it falls least?
      about: Least fall of the unpaved ground in the first 10 ft from the foundation
      unit: in
      plausible: -24 in to 60 in
      signed: true
    drains_or_swales:
      label: Drains or swales
      question: Does a lot line, wall or slope keep the ground from falling away enough, with drains or swales provided instead?
      about: A lot line, wall, slope or other barrier prevents the fall, and drains or swales carry the water away
      type: boolean
      default: false
      assumed: no drains or swales take the place of sloping the ground
    paving_near_foundation:
      label: Paving near the foundation
      question: Is there paving within 10 ft of the foundation?
      about: There is paving or another impervious surface within 10 ft of the foundation
      type: boolean
    paving_slope:
      label: Slope of the paving
      question: What is the least slope, away from the building, of the paving within 10 ft of the foundation?
      about: Least slope away from the building of paving within 10 ft of the foundation
      unit: "%"
      plausible: -10% to 18%
      signed: true
      only_if: paving_near_foundation
      design_choice: yes
