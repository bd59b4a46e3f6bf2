format: 1
topic: ramps

facts:
  ramp:
    serves:
      about: What the ramp serves. A porch or deck counts as building
      one_of: [building, grounds]
      default: building
    serves_egress_door:
      about: The ramp serves the required egress door
      type: boolean
    site_constrained:
      about: The site makes a gentler ramp infeasible
      type: boolean
      default: false
    slope:
      about: Slope of the ramp
      unit: "%"
    width:
      about: Width of the ramp
      unit: in
    landing_width:
      about: Least width of the landings at its ends, doors and turns (0 in if one is missing)
      unit: in
    landing_depth:
      about: Least depth of the landings at its ends, doors and turns (0 in if one is missing)
      unit: in
    handrails:
      about: Number of sides of the ramp that have a handrail
      type: integer
      max: 2
    handrail_height:
      about: Height of the handrail above the ramp
      unit: in
