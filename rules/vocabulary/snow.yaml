format: 1
topic: snow

facts:
  building:
    slippery_roof:
      about: The roof is slippery and unobstructed so that snow can slide right off
      type: boolean
      default: false
    snow_accumulates:
      about: >-
        Snow can drift, slide or melt onto part of the roof: there is a lower roof, a valley, a projection or a higher
        building within 5 m
      type: boolean
    windswept_roof:
      about: Where the building stands if its roof is open to the wind on all sides and will stay clear of obstructions for life
      one_of: [not-claimed, rural, north-of-treeline]
      default: not-claimed
