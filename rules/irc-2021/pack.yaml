format: 1
pack: irc-2021
title: International Residential Code 2021, building planning
source: {document: International Residential Code, edition: "2021", standing: adopted}
about: >-
  Chapter 3 (design criteria, fire safety, rooms, glazing, escape, stairs, guards, alarms, decay, floods and solar
  panels), with sill anchorage, deflection limits, submittals and inspections. The clauses are restated from an
  unofficial transcription of the unamended code as Colorado adopts it (github.com/thexqin/us-building-codes-dataset,
  January 2026), compared with other states' copies in the same transcription. ICC's own text and errata were not seen.

not_encoded:
  - {clause: Other provisions, about: "Every clause not named in a rule, among them plumbing, fuel gas and electrical work. Structure (with the height of studs), energy and mechanical work (with ventilation rates) have packs of their own"}
