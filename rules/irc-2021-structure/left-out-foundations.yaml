format: 1

not_encoded:
  - {clause: "R402.1, R403.2, R404.2, R405.2, R406.3", about: "Wood foundations, which go to review"}
  - {clause: "R402.3, R403.4, R404.5, R406.4.1", about: "Precast foundations and crushed stone footings, which go to review"}
  - {clause: R403.3.1 to R403.3.4, about: "Where a frost-protected shallow foundation meets others, and the protection and drainage of its insulation"}
  - {clause: "R402.2.1, R402.4, R404.1.3.3.2 to R404.1.3.3.6", about: "The materials of concrete and masonry, mixing, placing and forms"}
