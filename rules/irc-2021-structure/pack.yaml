format: 1
pack: irc-2021-structure
title: International Residential Code 2021, structure
source: {document: International Residential Code, edition: "2021", standing: adopted}
about: >-
  Chapters 4 to 10, for wood-framed houses. The clauses are restated, and the tables' figures taken, from an unofficial transcription of
  the unamended code as Colorado adopts it (github.com/thexqin/us-building-codes-dataset, January 2026). ICC's own text
  and errata were not seen. A cell that looks like a slip in that copy is marked as unconfirmed.
