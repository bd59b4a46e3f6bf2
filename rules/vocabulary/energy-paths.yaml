format: 1
topic: energy

kinds:
  efficiency_measure: {label: efficiency measure, plural: efficiency measures, question: "Which measures does the design take for its energy credits?"}

facts:
  building:
    energy_path:
      label: Energy compliance path
      question: Which path of the energy code does the design follow?
      about: Path of compliance with the energy code (prescriptive takes R-values or U-factors, and total-ua is the trade-off that REScheck makes)
      one_of: [prescriptive, total-ua, performance, rating-index, tropical, above-code-program]
      spellings: {
        prescriptive: [R-value, U-factor], total-ua: [UA, UA trade-off, REScheck, component performance],
        performance: [simulated performance, total building performance], rating-index: [ERI, HERS],
      }
      default: prescriptive
      assumed: the design follows the prescriptive energy path
    envelope_exemption:
      label: Exemption from the envelope rules
      question: Is the building unconditioned, a low-energy building, or a log home designed to ICC 400?
      about: Why the thermal envelope is exempt (a low-energy building peaks at less than 3.4 Btu/h for each square foot)
      one_of: [none, unconditioned, low-energy, log-home]
      default: none
      assumed: the thermal envelope is not exempt
    conditioned_floor_area:
      label: Conditioned floor area
      question: How much floor area is heated or cooled?
      about: Floor area inside the thermal envelope, with any conditioned basement
      unit: ft2
      plausible: 100 ft2 to 30000 ft2
      design_choice: no
    living_area_above_grade:
      label: Living area above grade
      question: How much living space does the largest dwelling unit have above grade plane?
      about: Living space above grade plane in the largest dwelling unit
      unit: ft2
      plausible: 100 ft2 to 30000 ft2
      at_most: conditioned_floor_area
      design_choice: no
    energy_rating_index:
      label: Energy rating index
      question: What is the energy rating index of the design?
      about: Energy rating index (ERI) of the rated design
      type: number
      plausible: 0 to 150
      design_choice: yes
    index_counts_renewables:
      label: On-site power in the index
      question: Does the energy rating index count power that is produced on the site?
      about: The energy rating index counts power that is produced on the site
      type: boolean
    efficiency_package:
      label: Additional efficiency package
      question: Which additional efficiency package does the design use?
      about: The additional efficiency package that is installed
      one_of: [envelope, hvac, water-heating, ducts, air-sealing, none]
    continuous_air_barrier:
      label: Continuous air barrier
      question: Do the plans show a continuous air barrier with sealed joints?
      about: The plans show a continuous air barrier with sealed joints and penetrations
      type: boolean
    air_leakage_per_area:
      label: Air leakage in cfm per square foot
      question: How many cfm leak through each square foot of the enclosure at 50 Pa?
      about: Air leakage at 50 Pa, in cfm for each square foot of the enclosure
      type: number
      plausible: 0.01 to 2
      design_choice: yes
    high_efficacy_lighting:
      label: Share of high-efficacy lighting
      question: What share of the permanent light fixtures is high-efficacy?
      about: Share of the permanent light fixtures that is high-efficacy, leaving out those that the code exempts
      unit: "%"
      plausible: 0, or 10% to 100%
      max: 100%
      design_choice: yes

  efficiency_measure:
    measure:
      label: Measure
      question: What is the number of the measure in the table of credits?
      about: Number of the measure in the table of credits, such as N1108.2.2(5)
      one_of: [
        N1108.2.1.1(1), N1108.2.1.1(2), N1108.2.1.1(3), N1108.2.1.1(4), N1108.2.1.1(5), N1108.2.1.1(6), N1108.2.1.1(7),
        N1108.2.1.2(2), N1108.2.1.3(1), N1108.2.1.3(2), N1108.2.1.4, N1108.2.2(1), N1108.2.2(2), N1108.2.2(3),
        N1108.2.2(4), N1108.2.2(5), N1108.2.2(6), N1108.2.2(7), N1108.2.2(8), N1108.2.2(9), N1108.2.2(10), N1108.2.2(11),
        N1108.2.2(12), N1108.2.2(13), N1108.2.2(14), N1108.2.3(1)(a), N1108.2.3(1)(b), N1108.2.3(2)(a), N1108.2.3(2)(b),
        N1108.2.3(3), N1108.2.3(4), N1108.2.3(5)(a), N1108.2.3(5)(b), N1108.2.3(6), N1108.2.3(7)(a), N1108.2.3(7)(b),
        N1108.2.3(8), N1108.2.4(1), N1108.2.4(2), N1108.2.4(3), N1108.2.4(4), N1108.2.5(1), N1108.2.5(2), N1108.2.5(3),
        N1108.2.5(4), N1108.2.5(5), N1108.2.6, N1108.2.7, N1108.2.8, N1108.2.10, N1108.2.11,
      ]
