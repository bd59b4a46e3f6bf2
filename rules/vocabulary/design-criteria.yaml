format: 1
topic: structure

kinds:
  design_criteria:
    label: statement of design criteria
    plural: statements of design criteria
    question: Do the plans state the snow, wind, seismic and frost values that they are designed for?
  design_load:
    label: design live load
    plural: design live loads
    question: Do the plans state the live loads that they are designed for?
  engineered_part:
    label: part outside the code's tables
    plural: parts outside the code's tables
    question: Is any structural part, such as a steel beam or a tall wall, outside the code's tables?

facts:
  design_criteria:
    ground_snow_load:
      label: Ground snow load on the plans
      question: What ground snow load do the plans state?
      about: Ground snow load on the plans
      unit: psf
      plausible: 0 psf to 400 psf
    wind_speed:
      label: Wind speed on the plans
      question: What ultimate wind speed do the plans state?
      about: Ultimate design wind speed that the plans state
      unit: mph
      plausible: 80 mph to 220 mph
    exposure_category:
      label: Wind exposure on the plans
      question: What wind exposure category do the plans state?
      about: Wind exposure on the plans
      one_of: [B, C, D]
      spellings: {B: Exposure B, C: Exposure C, D: Exposure D}
    seismic_design_category:
      label: Seismic design category on the plans
      question: What seismic design category do the plans state?
      about: Seismic design category on the plans
      one_of: [A, B, C, D0, D1, D2, E]
    frost_depth:
      label: Frost depth on the plans
      question: What frost depth do the plans state?
      about: Frost depth on the plans
      unit: in
      plausible: 0, or 4 in to 120 in

  design_load:
    use:
      label: Use
      question: What part of the building is the load for?
      about: >-
        What the load is for (living is any area but a sleeping area; an attic with a fixed stair counts as habitable,
        and a balcony as a deck)
      one_of: [living, sleeping, habitable-attic, attic-with-storage, attic-without-storage, deck, stair, fire-escape,
        garage, roof]
      spellings: {living: [floor], sleeping: [bedroom], deck: [balcony]}
      design_choice: no
    live_load:
      label: Live load
      question: What uniform live load do the plans state?
      about: Uniform live load that the plans state
      unit: psf
      plausible: 5 psf to 250 psf
      design_choice: yes
    balcony:
      label: Balcony
      question: Is the load for an outside balcony, and not a deck?
      about: The load that is given for a deck is for an outside balcony
      type: boolean
    tributary_area:
      label: Roof area carried
      question: How much roof does each member that is designed for this load carry?
      about: Least roof area carried by a member that is designed for this load
      unit: ft2
      plausible: 5 ft2 to 5000 ft2
      design_choice: no

  engineered_part:
    calculations:
      label: Calculations
      question: Do the documents include a design for the part?
      about: The documents include calculations or a manufacturer's design for the part
      type: boolean

  site:
    topographic_wind_effects:
      label: Topographic wind effects
      question: Does the jurisdiction call for wind speed-up at hills to be considered?
      about: The jurisdiction's table of design criteria says yes to topographic effects
      type: boolean

  building:
    calculations_submitted:
      label: Engineered design submitted
      question: Do the documents include an engineered design for everything that is beyond the code's limits?
      about: >-
        The documents include an engineered design for all that is beyond the code's limits on snow, weight, height and
        shape
      type: boolean
    seismic_irregularity:
      label: Seismic irregularity
      question: >-
        Is the building irregular for earthquakes in any of the ways that the code lists, and outside its exceptions?
      about: >-
        An irregularity that no exception covers. Outside bracing is out of plane between stories; a floor or roof edge
        has no bracing under it; a braced panel ends over an opening; a floor or roof has a large opening; a floor is
        stepped; bracing is not in two perpendicular directions; a light-frame story includes masonry or concrete; or
        tall cripple walls or posts stand on a hillside
      one_of: [none, offset-bracing, unsupported-edge, panel-over-opening, large-opening, offset-floor, skewed-bracing,
        masonry-or-concrete, hillside]
    bracing_increased_for_roof:
      label: Bracing increased for the roof
      question: Is the seismic bracing increased for the weight of the roof?
      about: The seismic wall bracing is increased by the code's factor for a heavy roof
      type: boolean
      default: false
      assumed: the bracing is not increased for a heavy roof
    debris_protection:
      label: Windborne debris protection
      question: How is the outside glazing protected from windborne debris?
      about: >-
        The weakest protection of any outside glazing (impact glazing and shutters must have passed the large missile
        test)
      one_of: [none, impact-glazing, tested-shutters, wood-panels]
    debris_panel_thickness:
      label: Thickness of the storm panels
      question: How thick are the wood panels that protect the glazing?
      about: Thickness of the wood panels that protect the glazing from windborne debris
      unit: in
      plausible: 0.2 in to 1.5 in
    debris_panel_span:
      label: Span of the storm panels
      question: What is the longest span of the wood panels that protect the glazing?
      about: Longest span of the wood panels that protect the glazing from windborne debris
      unit: ft
      plausible: 1 ft to 16 ft
