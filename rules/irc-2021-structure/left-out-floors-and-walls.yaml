format: 1

not_encoded:
  - {clause: R501, about: General requirements for floors}
  - {clause: R503 to R506, about: "Floor sheathing, treated wood floors on the ground, steel floor framing and slabs"}
  - {clause: R601, about: General requirements for walls}
  - {clause: R603 to R610, about: "Steel, masonry, glass unit, concrete and insulated panel walls, wall sheathing panels, and exterior windows and doors"}
  - {clause: R701 to R704, about: Wall coverings and soffits}
