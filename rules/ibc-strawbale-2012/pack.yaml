format: 1
pack: ibc-strawbale-2012
title: Strawbale walls, height and vertical load (2012 proposal for the IBC)
source: {document: IBC Strawbale Construction chapter, edition: 2012 proposal, standing: proposed}
about: >-
  The height limits and allowable vertical loads of a Chapter 24, Strawbale Construction, proposed for the International
  Building Code in 2012. It is not known to be law anywhere. The IBC as published gives the number 2405 to sloped
  glazing. The proposal's own text was not at hand: every figure was read in the structural calculations that supported
  it (Kevin Donahue, Allowable Vertical Loads, 29 February 2012). Those treat walls with the same plaster on both faces.
  Where the faces differ, this pack lets the stricter one govern.

applies:
  wall: construction == "straw-bale"

not_encoded:
  - clause: "2405.11"
    about: Out-of-plane loads. Only the subject of this section is known.
  - clause: "2405.12"
    about: Any other height limit, condition or exception. The calculations give only the two limits on H²/T.
  - clause: Table 2405.14
    about: Any footnotes, and the mesh and the size of staple that each wall needs.
  - clause: Chapter 24
    about: The rest of the proposal, whose text was not at hand. Bales, moisture, fire and in-plane shear are not checked.
