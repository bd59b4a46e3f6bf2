Feature: Finishes, insulation and foam plastic

  Background:
    Given the pack irc-2021

  @clause:R302.9.1
  Scenario Outline: A wall or ceiling finish spreads flame slowly enough
    Given an interior finish with:
      | material         | <material>         |
      | flame spread     | <flame spread>     |
      | smoke developed  | <smoke developed>  |
      | passed room test | <passed room test> |
    Then rule finish-flame-spread <finish-flame-spread>
    And rule finish-smoke <finish-smoke>
    And rule finish-plastic <finish-plastic>

    Examples:
      | flame spread | smoke developed | material                      | passed room test | finish-flame-spread | finish-smoke   | finish-plastic |
      | 200          | 450             | ordinary                      |                  | passes              | passes         | does not apply |
      | 201          | 451             | ordinary                      |                  | fails               | fails          | does not apply |
      | 201          | 451             | trim                          |                  | does not apply      | does not apply | does not apply |
      | 201          | 451             | thin-covering                 |                  | does not apply      | fails          | does not apply |
      | 201          | 451             | polyethylene-or-polypropylene |                  | fails               | fails          | fails          |
      | 201          | 451             | polyethylene-or-polypropylene | yes              | does not apply      | does not apply | passes         |

  @clause:R302.10.1
  Scenario Outline: Insulation spreads flame slowly enough
    Given an insulation material with:
      | flame spread               | <flame spread>               |
      | smoke developed            | <smoke developed>            |
      | facing                     | <facing>                     |
      | on attic floor             | <on attic floor>             |
      | critical radiant flux      | <critical radiant flux>      |
      | combustible                | yes                          |
      | heat source clearance      | <heat source clearance>      |
      | loose cellulose            | <loose cellulose>            |
      | devices listed for contact | <devices listed for contact> |
    Then rule insulation-flame-spread <insulation-flame-spread>
    And rule insulation-smoke <insulation-smoke>
    And rule insulation-facing <insulation-facing>
    And rule insulation-radiant-flux <insulation-radiant-flux>
    And rule insulation-heat-clearance <insulation-heat-clearance>

    Examples:
      | facing          | flame spread | smoke developed | critical radiant flux | heat source clearance | loose cellulose | on attic floor | devices listed for contact | insulation-flame-spread | insulation-smoke | insulation-facing | insulation-radiant-flux | insulation-heat-clearance |
      | concealed       | 25           | 450             | 0.12                  | 3 in                  |                 | yes            |                            | passes                  | passes           | passes            | passes                  | passes                    |
      | exposed-unrated | 25.4         | 451             | 0.119                 | 2.95 in               |                 | yes            |                            | fails                   | fails            | fails             | fails                   | fails                     |
      | concealed       | 25           | 450             | 0.12                  | 3 in                  | yes             | no             | yes                        | does not apply          | passes           | passes            | does not apply          | does not apply            |

  @clause:R316.3
  Scenario Outline: Foam plastic spreads flame slowly enough
    Given a foam plastic with:
      | location          | <location>          |
      | flame spread      | <flame spread>      |
      | smoke developed   | <smoke developed>   |
      | thickness         | <thickness>         |
      | sprayed           | <sprayed>           |
      | cover             | gypsum              |
      | cover thickness   | 1/2 in              |
      | specific approval | <specific approval> |
    Then rule foam-flame-spread <foam-flame-spread>
    And rule foam-smoke <foam-smoke>
    And rule foam-thickness <foam-thickness>

    Examples:
      | flame spread | smoke developed | thickness | sprayed | location        | specific approval | foam-flame-spread | foam-smoke     | foam-thickness |
      | 75           | 450             | 4 in      | yes     | wall-or-ceiling |                   | passes            | passes         | passes         |
      | 76           | 451             | 4.05 in   | yes     | wall-or-ceiling |                   | fails             | fails          | fails          |
      | 25           | 451             | 4.05 in   | yes     | wall-or-ceiling |                   | passes            | fails          | does not apply |
      | 25           | 451             | 4.05 in   | no      | wall-or-ceiling |                   | passes            | fails          | fails          |
      | 76           | 451             | 4.05 in   | yes     | door            |                   | does not apply    | does not apply | does not apply |
      | 76           | 451             | 4.05 in   | yes     | roofing         |                   | fails             | does not apply | fails          |
      | 76           | 451             | 4.05 in   | yes     | wall-or-ceiling | yes               | does not apply    | does not apply | does not apply |

  @clause:R316.4
  Scenario Outline: A thermal barrier separates foam plastic from the inside
    Given a foam plastic with:
      | location          | wall-or-ceiling     |
      | cover             | <cover>             |
      | cover thickness   | <cover thickness>   |
      | specific approval | <specific approval> |
    Then rule foam-thermal-barrier <outcome>

    Examples:
      | cover               | cover thickness | specific approval | outcome        |
      | none                |                 |                   | fails          |
      | gypsum              | 1/2 in          |                   | passes         |
      | gypsum              | 0.495 in        |                   | fails          |
      | wood-panel          | 23/32 in        |                   | passes         |
      | wood-panel          | 0.71 in         |                   | fails          |
      | masonry-or-concrete | 1 in            |                   | passes         |
      | tested-barrier      |                 |                   | passes         |
      |                     |                 | yes               | does not apply |

  @clause:R316.5.3
  Scenario Outline: Foam plastic in an attic has an ignition barrier
    Given a foam plastic with:
      | location        | <location>        |
      | cover           | <cover>           |
      | cover thickness | <cover thickness> |
    Then rule foam-attic <foam-attic>
    And rule foam-crawl-space <foam-crawl-space>

    Examples:
      | cover         | cover thickness | location    | foam-attic     | foam-crawl-space |
      | cellulose     | 1.5 in          | attic       | passes         | does not apply   |
      | mineral-fiber | 1.49 in         | attic       | fails          | does not apply   |
      | gypsum        | 3/8 in          | attic       | passes         | does not apply   |
      | cellulose     | 2 in            | crawl-space | does not apply | fails            |
      | hardboard     | 1/4 in          | crawl-space | does not apply | passes           |
      | steel         | 0.0159 in       | crawl-space | does not apply | fails            |

  @clause:R316.5.2
  Scenario Outline: Foam plastic in a roof lies over a wood deck or a thermal barrier
    Given a foam plastic with:
      | cover           | wood-panel        |
      | location        | <location>        |
      | cover thickness | <cover thickness> |
    Then rule foam-roofing <foam-roofing>
    And rule foam-floor <foam-floor>

    Examples:
      | location       | cover thickness | foam-roofing   | foam-floor     |
      | roofing        | 15/32 in        | passes         | does not apply |
      | roofing        | 0.465 in        | fails          | does not apply |
      | under-subfloor | 15/32 in        | does not apply | passes         |
      | under-subfloor | 0.465 in        | does not apply | fails          |

  @clause:R316.5.7
  Scenario Outline: Foam plastic behind siding is thin, if it has no thermal barrier
    Given a foam plastic with:
      | location  | siding      |
      | cover     | <cover>     |
      | thickness | <thickness> |
    Then rule foam-siding <outcome>
    And rule foam-siding-conditions <conditions>

    Examples:
      | thickness | cover          | outcome        | conditions     |
      | 0.5 in    | none           | passes         | needs review   |
      | 0.505 in  | none           | fails          | does not apply |
      | 0.5 in    | tested-barrier | does not apply | does not apply |

  @clause:R316.5.9
  Scenario Outline: Exposed foam plastic trim is dense, small and sparing
    Given a foam plastic with:
      | location   | trim         |
      | density    | <density>    |
      | thickness  | <thickness>  |
      | trim width | <trim width> |
      | trim share | <trim share> |
    Then rule foam-trim <outcome>

    Examples:
      | density  | thickness | trim width | trim share | outcome |
      | 20 pcf   | 0.5 in    | 8 in       | 10%        | passes  |
      | 19.9 pcf | 0.5 in    | 8 in       | 10%        | fails   |
      | 20 pcf   | 0.505 in  | 8 in       | 10%        | fails   |
      | 20 pcf   | 0.5 in    | 8.1 in     | 10%        | fails   |
      | 20 pcf   | 0.5 in    | 8 in       | 10.1%      | fails   |

  @clause:R316.5.10
  Scenario Outline: Foam plastic that is an interior finish is approved for it
    Given a foam plastic with:
      | location          | interior-finish     |
      | flame spread      | 200                 |
      | smoke developed   | 450                 |
      | specific approval | <specific approval> |
    Then rule foam-finish <outcome>

    Examples:
      | specific approval | outcome |
      | yes               | passes  |
      | no                | fails   |

  @clause:R316.5.11
  Scenario Outline: Bare foam plastic at sills, headers and rim joists is thin, light and slow to burn
    Given a foam plastic with:
      | location     | rim-joist      |
      | cover        | <cover>        |
      | thickness    | <thickness>    |
      | density      | <density>      |
      | flame spread | <flame spread> |
    Then rule foam-rim-joist <outcome>

    Examples:
      | density   | thickness | flame spread | cover          | outcome        |
      | 2 pcf     | 3.25 in   | 25           | none           | passes         |
      | 2.02 pcf  | 3.25 in   | 25           | none           | fails          |
      | 0.495 pcf | 3.25 in   | 25           | none           | fails          |
      | 2 pcf     | 3.3 in    | 25           | none           | fails          |
      | 2 pcf     | 3.25 in   | 25.4         | none           | fails          |
      | 2 pcf     | 3.25 in   | 25           | tested-barrier | does not apply |

  Scenario: Specific approval excuses foam wherever it is
    Given a foam plastic with:
      | specific approval | yes |
    Then rule foam-attic does not apply
    And rule foam-crawl-space does not apply
    And rule foam-floor does not apply
    And rule foam-rim-joist does not apply
    And rule foam-roofing does not apply
    And rule foam-siding does not apply
    And rule foam-trim does not apply

  Scenario: The rules for other places do not reach foam in a door
    Given a foam plastic with:
      | location | door |
    Then rule foam-finish does not apply
    And rule foam-rim-joist does not apply
    And rule foam-siding does not apply
    And rule foam-thermal-barrier does not apply
    And rule foam-trim does not apply

  Scenario Outline: Each cover at its least thickness
    Given a foam plastic with:
      | location        | <location>        |
      | cover           | <cover>           |
      | cover thickness | <cover thickness> |
    Then rule <rule> <outcome>

    Examples:
      | location        | cover               | cover thickness | rule                 | outcome |
      | attic           | tested-barrier      |                 | foam-attic           | passes  |
      | crawl-space     | tested-barrier      |                 | foam-crawl-space     | passes  |
      | attic           | steel               | 0.016 in        | foam-attic           | passes  |
      | attic           | fiber-cement        | 1/4 in          | foam-attic           | passes  |
      | attic           | wood-panel          | 1/4 in          | foam-attic           | passes  |
      | attic           | hardboard           | 0.248 in        | foam-attic           | fails   |
      | attic           | particleboard       | 3/8 in          | foam-attic           | passes  |
      | attic           | gypsum              | 0.37 in         | foam-attic           | fails   |
      | attic           | none                | 2 in            | foam-attic           | fails   |
      | crawl-space     | mineral-fiber       | 1 1/2 in        | foam-crawl-space     | passes  |
      | wall-or-ceiling | masonry-or-concrete | 0.99 in         | foam-thermal-barrier | fails   |
      | under-subfloor  | tested-barrier      |                 | foam-floor           | passes  |
      | under-subfloor  | hardboard           | 1/2 in          | foam-floor           | fails   |
      | roofing         | tested-barrier      |                 | foam-roofing         | passes  |
      | roofing         | wood-planks         |                 | foam-roofing         | passes  |
      | roofing         | hardboard           | 1/2 in          | foam-roofing         | fails   |

  Scenario Outline: The cover that lets spray foam be thick
    Given a foam plastic with:
      | location        | wall-or-ceiling   |
      | sprayed         | yes               |
      | thickness       | 6 in              |
      | flame spread    | <flame spread>    |
      | cover           | <cover>           |
      | cover thickness | <cover thickness> |
    Then rule foam-thickness <outcome>

    Examples:
      | cover          | cover thickness | flame spread | outcome        |
      | tested-barrier |                 | 25           | does not apply |
      | wood-panel     | 3/4 in          | 25           | fails          |
      | gypsum         | 0.495 in        | 25           | fails          |
      | tested-barrier |                 | 25.2         | fails          |

  Scenario Outline: The indexes and density of foam that is left exposed
    Given a foam plastic with:
      | thickness         | 3 in                |
      | density           | 0.5 pcf             |
      | cover             | none                |
      | flame spread      | <flame spread>      |
      | smoke developed   | <smoke developed>   |
      | location          | <location>          |
      | specific approval | <specific approval> |
    Then rule <rule> <outcome>

    Examples:
      | location        | specific approval | flame spread | smoke developed | rule           | outcome        |
      | interior-finish | yes               | 201          | 450             | foam-finish    | fails          |
      | interior-finish | yes               | 25           | 451             | foam-finish    | fails          |
      | rim-joist       |                   | 25           | 450             | foam-rim-joist | passes         |
      | trim            |                   | 25           | 450             | foam-smoke     | does not apply |

  Scenario: Insulation that does not burn may touch a light
    Given an insulation material with:
      | combustible | no |
    Then rule insulation-heat-clearance does not apply
