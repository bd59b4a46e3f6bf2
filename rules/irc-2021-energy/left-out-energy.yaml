format: 1

not_encoded:
  - {clause: N1101.1 to N1101.12, about: "Of the general provisions: what the energy documents show, design temperatures, zones from degree-days, product labels, the protection of outside insulation, and default ratings for unlabeled products"}
  - {clause: N1102.2.3 to N1102.2.12, about: "How insulation is installed, hatches, unconditioned basements, and the R-values of steel framing"}
  - {clause: N1102.3.2, about: Dynamic glazing}
  - {clause: N1103.1 to N1103.12, about: "Of the systems: controls, piping, hot water circulation, shared systems, snow melting, pools and spas"}
  - {clause: N1104, about: "Exterior lighting, gas lights and the details of lighting controls"}
  - {clause: N1105 to N1107, about: "The calculations of the performance, rating index and tropical paths"}
  - {clause: N1109 to N1113, about: "Existing buildings, beyond the new assemblies, products and systems that the plans list"}
  - {clause: N1102.4, about: The ratings of recessed lights and air-sealed boxes}
