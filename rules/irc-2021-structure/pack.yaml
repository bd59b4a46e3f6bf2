format: 1
pack: irc-2021-structure
title: International Residential Code 2021, structure
source: {document: International Residential Code, edition: "2021", standing: adopted}
about: >-
  Parts of Chapters 4 to 10. The clauses are restated, and the tables' figures taken, from an unofficial transcription of
  the unamended code as Colorado adopts it (github.com/thexqin/us-building-codes-dataset, January 2026). ICC's own text
  and errata were not seen. A cell that looks like a slip in that copy is marked as unconfirmed.

not_encoded:
  - {clause: R401 to R408, about: "Foundations: soils, materials, footings, foundation walls, drainage, dampproofing, columns and under-floor spaces"}
  - {clause: R501, about: General requirements for floors}
  - {clause: R503 to R506, about: "Floor sheathing, treated wood floors on the ground, steel floor framing and slabs"}
  - {clause: R507, about: Exterior decks}
  - {clause: R601, about: General requirements for walls}
  - {clause: R603 to R610, about: "Steel, masonry, glass unit, concrete and insulated panel walls, wall sheathing panels, and exterior windows and doors"}
  - {clause: R701 to R704, about: Wall coverings and soffits}
  - {clause: R801 to R807, about: "Roof and ceiling framing, roof sheathing, ceiling finishes, roof ventilation and attic access"}
  - {clause: R901 to R908, about: "Roof assemblies, rooftop solar panels and reroofing"}
  - {clause: R1001 to R1006, about: Chimneys and fireplaces}
