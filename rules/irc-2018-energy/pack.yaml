format: 1
pack: irc-2018-energy
title: International Residential Code 2018, energy and mechanical
source: {document: International Residential Code, edition: "2018", standing: adopted}
about: >-
  Chapters 11 to 15 of the 2018 edition, written as their differences from 2021. They were compared with an unofficial
  transcription of the code as Tennessee adopts it, with Ohio's copy for some sections that Tennessee amends
  (github.com/thexqin/us-building-codes-dataset, January 2026). Neither has the model code's insulation tables, air leakage test or
  duct test, so a person decides those. ICC's own text and errata were not seen.
extends: irc-2021-energy

renumber:
  N1101.13.1: N1101.13
  N1102.1.4: N1102.1.3
  N1102.2.12: N1102.2.13
  N1103.3.3: N1103.3.6
  N1103.3.4: N1103.3.2
  N1103.3.5: N1103.3.3
  N1103.3.6: N1103.3.4
  N1103.3.7: N1103.3.5
  N1103.6.2: N1103.6.1
  N1105.3.2: N1105.4.2
  N1106.5: N1106.4
  N1106.7: N1106.6
  N1107: N1106
  N1109: N1107
  N1110.3.2: N1108.1.1.2
  N1113: N1111
  M1502.4.6: M1502.4.5
  M1502.4.7: M1502.4.6
  M1502.4.8: M1502.4.7

not_encoded:
  - {clause: N1101.13.1, about: The conditions for the tropical zone}
  - {clause: N1102.2.1 to N1102.2.2, about: "The lower R-values for ceilings with raised heels or no attic, which go to review with the tables"}
