format: 1
pack: ontario-part-9-2024
title: Ontario Building Code 2024, Part 9 (houses)
source: {document: Ontario Building Code, edition: "2024", standing: adopted}
about: >-
  Division B, Part 9, as it applies to a house and its garage, deck and outbuildings. The clauses are restated from a third
  party's machine extraction of the 2024 Building Code Compendium (github.com/DavidCho1999/codevault). The Compendium
  itself, its later amendments, Appendix A and the Supplementary Standards were not seen.
