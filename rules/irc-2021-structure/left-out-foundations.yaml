format: 1

not_encoded:
  - {clause: "R402.1, R403.2, R404.2, R405.2, R406.3", about: "Wood foundations, which go to review"}
  - {clause: "R402.3, R403.4, R404.5, R406.4.1", about: "Precast foundations and crushed stone footings, which go to review"}
  - {clause: R403.3.1 to R403.3.4, about: "Where a frost-protected shallow foundation meets others, and the protection and drainage of its insulation"}
  - {clause: "R402.2.1, R402.4, R404.1.3.3.2 to R404.1.3.3.6", about: "The materials of concrete and masonry, mixing, placing and forms"}
  - {clause: "R401.2, R401.4.2", about: "That the foundation carries all its loads, the compaction of fill, and the removal of compressible or shifting soil"}
  - {clause: R403.1.3.5 to R403.1.3.6, about: "The grade, place, cover and laps of the steel in footings, and where plain pads are allowed in earthquake country"}
  - {clause: R403.1.7.1 to R403.1.8, about: "Setbacks from steep slopes and foundations on expansive soil, which go to review, and the height of the foundation above the street"}
  - {clause: R404.1.3.2.1 to R404.1.3.2.2, about: "How a concrete stem wall is tied to a slab, and stem walls under concrete walls"}
  - {clause: "R404.1.3.3, R404.1.3.4", about: "The place, cover, laps and hooks of the steel in concrete walls, their openings, joints and coverings, and townhouses of concrete in Seismic Design Category C"}
  - {clause: "R404.1.5.3, R404.1.9.3 to R404.1.9.5", about: "Pier and curtain wall foundations, and the design of masonry piers under braced walls, for earthquakes and for floods"}
  - {clause: "R404.1.7, R404.3", about: "Bracing a wall before it is backfilled, and the size of sill plates"}
  - {clause: R405.1.1, about: "The drains of precast foundations"}
  - {clause: R406.4, about: "The dampproofing of precast foundations"}
  - {clause: R407.1, about: "The decay protection of a wood column, unless it is listed as exposed wood"}
  - {clause: R506.2.4, about: "The support of the steel in a slab"}
  - {clause: R507.2, about: "Engineered wood and plastic composites in decks, fasteners, connectors and the make of flashing"}
  - {clause: "R507.5.1, R507.6.1 to R507.6.2", about: "The bearing of deck beams and joists, and the blocking that keeps joists upright"}
  - {clause: "R507.9.1.2, R507.9.1.4", about: "The size and bearing of the band joist behind a ledger, and other ledger details"}
  - {clause: R507, about: "How the posts of a guard are sized and tied into the framing of a deck"}
