format: 1
pack: irc-2018
title: International Residential Code 2018, building planning
source: {document: International Residential Code, edition: "2018", standing: adopted}
about: >-
  The 2018 edition, written as its differences from 2021. Each clause was compared with an unofficial transcription of
  the code as Tennessee adopts it (github.com/thexqin/us-building-codes-dataset, January 2026). ICC's own text and
  errata were not seen.
extends: irc-2021
