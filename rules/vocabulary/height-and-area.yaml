format: 1

facts:
  site:
    total_building_area: {unit: ft2, stricter: higher, about: Area of the dwelling and its accessory structures on the lot taken together}

  building:
    construction_type:
      one_of: [VB, VA]
      default: VB
      about: "VB is unprotected wood framing. VA is protected wood framing, or another type whose elements are rated at least as well"
    open_frontage:
      unit: "%"
      max: 100%
      default: 0%
      about: Share of the perimeter on a street or on an open space at least 30 ft wide with a posted fire lane at least 18 ft wide
