format: 1
pack: irc-2021-energy
title: International Residential Code 2021, energy and mechanical
source: {document: International Residential Code, edition: "2021", standing: adopted}
about: >-
  Chapters 11 to 15: energy efficiency, appliances and exhaust. The clauses are restated, and the tables' figures taken, from an
  unofficial transcription of the unamended code as Colorado adopts it (github.com/thexqin/us-building-codes-dataset, January 2026).
  ICC's own text and errata were not seen. A cell that looks like a slip in that copy is marked as unconfirmed.

metric_figures: {18 in: 457 mm, 20 in: 508 mm, 22 in: 559 mm, 24 in: 610 mm, 30 in: 762 mm, 3 ft: 914 mm}
