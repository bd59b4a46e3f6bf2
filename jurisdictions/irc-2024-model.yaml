format: 1
jurisdiction: irc-2024-model
name: Model code, IRC 2024
about: >-
  The 2024 International Residential Code with no amendments: building planning, structure, and energy and mechanical work.
  It is for a place that has no jurisdiction here. Check that the place adopts this edition, and what it amends.

adopts:
  - pack: irc-2024
  - pack: irc-2024-structure
  - pack: irc-2024-energy

not_encoded:
  - {about: "Any state or local amendment, and any energy code that is adopted in place of Chapter 11"}
