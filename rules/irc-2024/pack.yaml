format: 1
pack: irc-2024
title: International Residential Code 2024, building planning
source: {document: International Residential Code, edition: "2024", standing: adopted}
about: >-
  The 2024 edition, written as its differences from 2021; most of Chapter 3 is renumbered. Each clause was compared with
  an unofficial transcription of the unamended code as the General Services Administration adopts it
  (github.com/thexqin/us-building-codes-dataset, January 2026). ICC's own text and errata were not seen.
extends: irc-2021
