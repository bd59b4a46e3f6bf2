format: 1
pack: irc-2024-energy
title: International Residential Code 2024, energy and mechanical
source: {document: International Residential Code, edition: "2024", standing: adopted}
about: >-
  Chapters 11 to 15 of the 2024 edition, written as their differences from 2021. They were compared with an unofficial
  transcription of the code as the General Services Administration adopts it, with no change to these chapters
  (github.com/thexqin/us-building-codes-dataset, January 2026). ICC's own text and errata were not seen.
extends: irc-2021-energy

renumber:
  N1102.2.6: N1102.2.7
  N1102.2.9: N1102.2.10
  N1102.2.12: N1102.2.13
  N1102.3: N1102.4
  N1102.4: N1102.5
  N1102.4.4: N1102.1.6
  N1102.5: N1102.6
  N1103.3.1: N1103.3.3
  N1103.3.3: N1103.3.5
  N1103.3.4: N1103.3.6
  N1103.3.5: N1103.3.7
  N1103.3.6: N1103.3.8
  N1103.3.7: N1103.3.2
  N1105.3.2: N1105.5.4
  N1110.3: N1110.2
  M1505.4.4: M1505.5

not_encoded:
  - {clause: N1102.3, about: Radiant barriers}
  - {clause: N1103.13, about: Gas fireplaces}
  - {clause: N1104.4, about: Renewable energy certificates}
  - {clause: N1108.2.1 to N1108.2.11, about: "The conditions of each efficiency measure, which a person checks"}
