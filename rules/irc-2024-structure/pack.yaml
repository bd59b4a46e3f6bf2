format: 1
pack: irc-2024-structure
title: International Residential Code 2024, structure
source: {document: International Residential Code, edition: "2024", standing: adopted}
about: >-
  Chapters 4 to 10 of the 2024 edition, written as their differences from 2021. They were compared with an unofficial
  transcription of the code as the General Services Administration adopts it, with no change to these chapters
  (github.com/thexqin/us-building-codes-dataset, January 2026). ICC's own text and errata were not seen.
extends: irc-2021-structure
