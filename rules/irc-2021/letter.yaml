format: 1

# Each chapter by its first section, so that a letter can say which ones were reviewed.
letter:
  chapters:
    International Residential Code:
      R101: Chapter 1 (administration)
      R201: Chapter 2 (definitions)
      R300: Chapter 3 (building planning)
      R401: Chapter 4 (foundations)
      R501: Chapter 5 (floors and decks)
      R601: Chapter 6 (walls)
      R701: Chapter 7 (wall covering)
      R801: Chapter 8 (roof and ceiling framing)
      R901: Chapter 9 (roof assemblies)
      R1001: Chapter 10 (chimneys and fireplaces)
      N1101: Chapter 11 (energy efficiency)
      M1201: the mechanical chapters
