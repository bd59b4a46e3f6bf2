format: 1
pack: irc-2018-structure
title: International Residential Code 2018, structure
source: {document: International Residential Code, edition: "2018", standing: adopted}
about: >-
  Chapters 4 to 10 of the 2018 edition, written as their differences from 2021. They were compared with an unofficial
  transcription of the code as Tennessee adopts it, with no change to these chapters
  (github.com/thexqin/us-building-codes-dataset, January 2026). ICC's own text and errata were not seen.
extends: irc-2021-structure
