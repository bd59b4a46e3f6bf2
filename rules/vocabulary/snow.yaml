format: 1
topic: snow

facts:
  building:
    slippery_roof:
      label: Slippery roof
      question: Is the roof slippery and unobstructed, so that snow slides right off?
      about: The roof is slippery and unobstructed so that snow can slide right off
      type: boolean
      default: false
      assumed: snow does not slide off the roof
    snow_accumulates:
      label: Snow can accumulate
      question: Can snow drift, slide or melt onto part of the roof?
      about: >-
        Snow can drift, slide or melt onto part of the roof: there is a lower roof, a valley, a projection or a higher
        building within 5 m
      type: boolean
    windswept_roof:
      label: Windswept roof
      question: If the roof will stay open to the wind on all sides, is the site rural or north of the treeline?
      about: Where the building stands if its roof is open to the wind on all sides and will stay clear of obstructions for life
      one_of: [not-claimed, rural, north-of-treeline]
      default: not-claimed
      assumed: no reduction is claimed for a windswept roof
