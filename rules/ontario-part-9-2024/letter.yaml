format: 1

letter:
  units: si
  terms:
    story: storey
    stories: storeys
    plan reviewer: plans examiner
    building official: chief building official
    lot line: property line
    fire separation distance: limiting distance
    area well: window well
    area wells: window wells
    escape opening: egress window
    tread depth: run
    attic access: attic hatch
    center: centre
    vapor: vapour
    retarder: barrier
  chapters:
    Ontario Building Code:
      "1.1": Division A (compliance and application)
      "4.1": Part 4 (structural loads)
      "9.1": Section 9.1 (general)
      "9.3": Section 9.3 (materials)
      "9.4": Section 9.4 (structural requirements)
      "9.5": Section 9.5 (rooms and doorways)
      "9.6": Section 9.6 (glass)
      "9.7": Section 9.7 (windows and doors)
      "9.8": Section 9.8 (stairs, ramps, handrails and guards)
      "9.9": Section 9.9 (means of egress)
      "9.10": Section 9.10 (fire protection)
      "9.12": Section 9.12 (excavation)
      "9.13": Section 9.13 (dampproofing)
      "9.14": Section 9.14 (drainage)
      "9.15": Section 9.15 (footings and foundations)
      "9.16": Section 9.16 (floors on ground)
      "9.17": Section 9.17 (columns)
      "9.18": Section 9.18 (crawl spaces)
      "9.19": Section 9.19 (roof spaces)
      "9.20": Section 9.20 (masonry)
      "9.23": Section 9.23 (wood framing)
      "9.25": Section 9.25 (insulation and barriers)
      "9.26": Section 9.26 (roofing)
      "9.27": Section 9.27 (cladding)
      "9.32": Section 9.32 (ventilation)
      "9.35": Section 9.35 (garages and carports)
