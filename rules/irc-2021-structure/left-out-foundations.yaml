format: 1

not_encoded:
  - {clause: R401 to R408, about: "Foundations: soils, materials, footings, foundation walls, drainage, dampproofing, columns and under-floor spaces"}
  - {clause: R507, about: Exterior decks}
