format: 1
topic: energy

facts:
  site:
    state:
      label: State
      question: Which state or territory is the site in?
      about: State or territory of the United States
      one_of: [
        alabama, alaska, american-samoa, arizona, arkansas, california, colorado, connecticut, delaware,
        district-of-columbia, florida, georgia, guam, hawaii, idaho, illinois, indiana, iowa, kansas, kentucky, louisiana,
        maine, maryland, massachusetts, michigan, minnesota, mississippi, missouri, montana, nebraska, nevada,
        new-hampshire, new-jersey, new-mexico, new-york, north-carolina, north-dakota, northern-mariana-islands, ohio,
        oklahoma, oregon, pennsylvania, puerto-rico, rhode-island, south-carolina, south-dakota, tennessee, texas, utah,
        vermont, virgin-islands, virginia, washington, west-virginia, wisconsin, wyoming,
      ]
      spellings: {
        alabama: [AL], alaska: [AK], american-samoa: [AS], arizona: [AZ], arkansas: [AR], california: [CA],
        colorado: [CO], connecticut: [CT], delaware: [DE], district-of-columbia: [DC], florida: [FL], georgia: [GA],
        guam: [GU], hawaii: [HI], idaho: [ID], illinois: [IL], indiana: [IN], iowa: [IA], kansas: [KS], kentucky: [KY],
        louisiana: [LA], maine: [ME], maryland: [MD], massachusetts: [MA], michigan: [MI], minnesota: [MN],
        mississippi: [MS], missouri: [MO], montana: [MT], nebraska: [NE], nevada: [NV], new-hampshire: [NH],
        new-jersey: [NJ], new-mexico: [NM], new-york: [NY], north-carolina: [NC], north-dakota: [ND],
        northern-mariana-islands: [MP], ohio: [OH], oklahoma: [OK], oregon: [OR], pennsylvania: [PA], puerto-rico: [PR],
        rhode-island: [RI], south-carolina: [SC], south-dakota: [SD], tennessee: [TN], texas: [TX], utah: [UT],
        vermont: [VT], virgin-islands: [VI], virginia: [VA], washington: [WA], west-virginia: [WV], wisconsin: [WI],
        wyoming: [WY],
      }
      optional: true
    county:
      label: County
      question: Which county is the site in?
      about: County, parish or borough, from which the climate zone follows if it is not stated
      type: text
      endings: [county, co., parish, borough, census area, municipio]
    warm_humid:
      label: Warm and humid
      question: Is the site in a warm humid county?
      about: The energy code marks the county as warm and humid
      type: boolean
      default: false
      assumed: the site is not in a warm humid county
    energy_zone:
      label: Climate zone that is used
      question: Which climate zone of the energy code is the site in?
      about: The climate zone, which an energy pack works out from the county if it is not stated. State climate_zone, and not this
      one_of: ["1", "2", "3", "4", marine-4, "5", "6", "7", "8"]
      same_as: climate_zone
    is_warm_humid:
      label: Taken as warm and humid
      question: Is the site in a warm humid county?
      about: The county is warm and humid, which an energy pack works out from its name. State warm_humid, and not this
      type: boolean
      same_as: warm_humid
    criteria_asked:
      label: Ask for every design criterion
      question: Should each design criterion of the site be asked for, where it is not given?
      about: >-
        The site's snow load, termite hazard and topographic wind effects are asked for if they are not given. A structure pack
        says yes
      type: boolean
      optional: true
    marine_climate:
      label: Marine climate
      question: Is the site in a marine climate (zone 3C or 5C)?
      about: The site is in a marine climate, whose zone has the letter C
      type: boolean
      default: false
      assumed: the climate is not marine
    windborne_debris_region:
      label: Windborne debris region
      question: Must openings at the site be protected against windborne debris?
      about: The site is in a windborne debris region, where openings must be protected
      type: boolean
      optional: true
    very_heavy_termites:
      label: Very heavy termite infestation
      question: Is the place one of very heavy termite infestation on the code's map, and so designated by the building official?
      about: The building official has designated the place as one of very heavy termite infestation
      type: boolean
      optional: true
