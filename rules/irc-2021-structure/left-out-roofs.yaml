format: 1

not_encoded:
  - {clause: "R801, R805", about: "General requirements for roofs, roof drainage on expansive soil, and ceiling finishes"}
  - {clause: R802.1, about: "The standards for lumber and engineered wood in roofs, and fire-retardant-treated wood"}
  - {clause: R804, about: "Cold-formed steel roof framing, which goes to review as an engineered design"}
  - {clause: "R901, R906, R907", about: "The scope of the roofing chapter, insulation above the deck, and rooftop solar panels"}
