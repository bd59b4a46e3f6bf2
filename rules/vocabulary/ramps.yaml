format: 1
topic: ramps

facts:
  ramp:
    serves:
      label: Serves
      question: Does the ramp serve the building, a porch or a deck, or only the grounds?
      about: What the ramp serves. A porch or deck counts as building
      one_of: [building, grounds]
      default: building
      assumed: it serves the building, a porch or a deck
    serves_egress_door:
      label: Serves the egress door
      question: Does the ramp serve the required egress door?
      about: The ramp serves the required egress door
      type: boolean
    site_constrained:
      label: Site too tight
      question: Does the site make a gentler ramp infeasible?
      about: The site makes a gentler ramp infeasible
      type: boolean
      default: false
      assumed: the site has room for a gentler ramp
    slope:
      label: Slope
      question: How steep is the ramp?
      about: Slope of the ramp
      unit: "%"
      plausible: 2% to 40%
    width:
      label: Width
      question: How wide is the ramp?
      about: Width of the ramp
      unit: in
      plausible: 18 in to 20 ft
    landing_width:
      label: Landing width
      question: How wide is the ramp's narrowest landing (0 in if one is missing)?
      about: Least width of the landings at its ends, doors and turns (0 in if one is missing)
      unit: in
      plausible: 0, or 6 in to 25 ft
    landing_depth:
      label: Landing depth
      question: How deep is the ramp's shallowest landing (0 in if one is missing)?
      about: Least depth of the landings at its ends, doors and turns (0 in if one is missing)
      unit: in
      plausible: 0, or 6 in to 22 ft
    handrails:
      label: Handrails
      question: How many sides of the ramp have a handrail?
      about: Number of sides of the ramp that have a handrail
      type: integer
      max: 2
      plausible: 0 to 2
    handrail_height:
      label: Handrail height
      question: How high is the handrail above the ramp?
      about: Height of the handrail above the ramp
      unit: in
      plausible: 18 in to 60 in
