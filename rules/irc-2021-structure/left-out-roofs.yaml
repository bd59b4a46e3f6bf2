format: 1

not_encoded:
  - {clause: "R801, R805", about: "General requirements for roofs, roof drainage on expansive soil, and ceiling finishes"}
  - {clause: R802.1, about: "The standards for lumber and engineered wood in roofs, and fire-retardant-treated wood"}
  - {clause: R804, about: "Cold-formed steel roof framing, which goes to review as an engineered design"}
  - {clause: "R901, R906, R907", about: "The scope of the roofing chapter, insulation above the deck, and rooftop solar panels"}
  - {clause: "R802.4.3, R802.5.2.1, R802.5.2.3, R802.6.1 to R802.9", about: "Hips, valleys, laps, blocking, bridging, notches, holes and openings in roof framing"}
  - {clause: "R803.2.1, R803.2.3", about: "The grade, exposure rating and nailing of roof panels"}
  - {clause: R806.4, about: "The installation of attic vents"}
  - {clause: R902.2 to R902.4, about: "The fire class of treated wood shingles and of solar products"}
  - {clause: "R903, R904", about: "Roof flashing, coping, drains and overflows, and the standards and labels of roofing"}
  - {clause: R905.2 to R905.17, about: "For each kind of roofing: its deck, standards, fasteners, laps and flashing, and its wind resistance unless it is of asphalt shingles"}
  - {clause: R908.2 to R908.6, about: "In reroofing: the loads, the tearing off, concealed spaces, the reuse of materials and the flashing"}
  - {clause: R1001.2.1 to R1001.4, about: "The ash dump of a masonry fireplace, and its steel and anchors for earthquakes. Those of its chimney are checked"}
  - {clause: "R1001.5.1, R1001.7 to R1001.9, R1001.12", about: "Steel fireplace units, lintels, dampers, smoke chambers, the support of a hearth, and fireblocking"}
  - {clause: R1002, about: "Masonry heaters, which go to review"}
  - {clause: R1003.3 to R1003.8, about: "The grouting of a masonry chimney, the details of its anchors, and its corbels, offsets and added loads"}
  - {clause: "R1003.9.1 to R1003.17, R1003.19", about: "Chimney caps, spark arresters, the kind and fitting of flue liners, flues for appliances, flues sized by the figure, inlets, cleanouts and fireblocking"}
  - {clause: "R1004, R1005", about: "The hearths, shrouds, doors, gas logs, supports and shields of factory-built fireplaces and chimneys, and the listing for each use"}
  - {clause: R1006.1.1 to R1006.5, about: "The listing, clearance, size and outlet of the duct that brings outdoor air to a fireplace"}
  - {clause: R1001.13, about: The accessories of a masonry fireplace}
  - {clause: "R902.4, R903.3, R903.4", about: "The fire class of rooftop solar panels, copings, roof drains and overflows"}
