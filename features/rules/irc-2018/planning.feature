Feature: The rest of building planning in 2018

  Background:
    Given the pack irc-2018

  Scenario Outline: A tall building of wood framing or insulated panels in earthquake country is engineered
    Given the site has:
      | seismic design category | D2 |
    And the building has:
      | stories              | 3                      |
      | seismic irregularity | <seismic irregularity> |
    And a wall with:
      | construction | <wall construction> |
    Then rule seismic-stories <seismic-stories>
    And rule seismic-irregular <seismic-irregular>

    Examples:
      | wall construction | seismic irregularity | seismic-stories | seismic-irregular |
      | wood-frame        | hillside             | does not apply  | does not apply    |
      | sip               | offset-floor         | needs review    | needs review      |

  Scenario Outline: A common wall holds no plumbing, ducts or vents
    Given a dwelling separation with:
      | form                     | <form>                     |
      | cavity services          | <cavity services>          |
      | structurally independent | <structurally independent> |
    And the building has:
      | townhouse   | yes |
      | sprinklered | yes |
    Then rule townhouse-wall-services <townhouse-wall-services>
    And rule townhouse-independence <townhouse-independence>

    Examples:
      | form        | cavity services  | structurally independent | townhouse-wall-services | townhouse-independence |
      | common-wall | sprinkler-piping |                          | fails                   | does not apply         |
      | common-wall | none             |                          | passes                  | does not apply         |
      | double-wall |                  | no                       | does not apply          | fails                  |
      | double-wall |                  | yes                      | does not apply          | passes                 |

  Scenario Outline: The separation in a two-family dwelling is rated
    Given a dwelling separation with:
      | fire rating | 30 min |
    And the building has:
      | townhouse             | no                               |
      | sprinklered           | yes                              |
      | sprinklers to nfpa 13 | <building sprinklers to nfpa 13> |
    Then rule two-family-rating <outcome>

    Examples:
      | building sprinklers to nfpa 13 | outcome |
      | yes                            | passes  |
      | no                             | fails   |

  Scenario Outline: Thick foam plastic is approved for its use
    Given a foam plastic with:
      | location          | attic               |
      | sprayed           | yes                 |
      | flame spread      | 25                  |
      | cover             | tested-barrier      |
      | thickness         | <thickness>         |
      | specific approval | <specific approval> |
    Then rule foam-thickness <outcome>

    Examples:
      | thickness | specific approval | outcome        |
      | 5 in      |                   | fails          |
      | 4 in      |                   | passes         |
      |           | yes               | does not apply |

  Scenario Outline: Wood that is liable to decay is treated or naturally durable
    Given an exposed wood with:
      | protection       | none               |
      | moisture barrier | <moisture barrier> |
      | location         | crawl-space-column |
      | clearance        | <clearance>        |
    Then rule decay-protection <outcome>

    Examples:
      | clearance | moisture barrier | outcome        |
      | 8 in      | yes              | fails          |
      | 8.1 in    | yes              | does not apply |
      | 9 in      | no               | fails          |

  Scenario Outline: A pathway on the roof is wide enough
    Given a solar array with:
      | shock safe roofing       | yes          |
      | roof slope               | <roof slope> |
      | pathway width            | 30 in        |
      | escape opening over roof | yes          |
      | below escape opening     | yes          |
    Then rule solar-pathway-width <solar-pathway-width>
    And rule solar-escape-opening <solar-escape-opening>

    Examples:
      | roof slope | solar-pathway-width | solar-escape-opening |
      | 3:12       | fails               | fails                |
      | 2:12       | does not apply      | does not apply       |

  Scenario Outline: A storage battery is in a place that the code allows
    Given a battery system with:
      | total energy   | <total energy>   |
      | location       | <location>       |
      | listed ul 9540 | <listed ul 9540> |
    Then rule battery-location <battery-location>
    And rule battery-listing <battery-listing>

    Examples:
      | location        | listed ul 9540 | total energy | battery-location | battery-listing |
      | habitable-space | no             | 1 kWh        | fails            | fails           |
      | off-bedroom     | yes            | 1 kWh        | passes           | passes          |
      | other           |                | 0.99 kWh     | passes           | does not apply  |

  Scenario: What came in with the 2021 edition is not in force
    Then rule battery-energy is not in force
    And rule battery-spacing is not in force
    And rule battery-detection is not in force
    And rule battery-opening-distance is not in force
    And rule habitable-attic-area is not in force
    And rule habitable-attic-sprinklers is not in force
    And rule finish-plastic is not in force

  Scenario Outline: Each place where untreated wood may decay
    Given an exposed wood with:
      | location         | <location>  |
      | clearance        | <clearance> |
      | moisture barrier | <barrier>   |
      | protection       | none        |
    Then rule decay-protection <outcome>

    Examples:
      | location              | clearance | barrier | outcome        |
      | on-slab               |           | no      | fails          |
      | under-permeable-floor |           | no      | fails          |
      | against-basement-wall |           | no      | fails          |
      | in-weather            |           |         | fails          |
      | crawl-space-joist     | 18 in     | no      | does not apply |
      | crawl-space-joist     | 17 in     | yes     | fails          |
      | basement-column       | 1 in      | no      | fails          |
      | basement-column       | 1 in      | yes     | does not apply |

  Scenario Outline: The limits for earthquakes on panel walls and on shape
    Given the site has:
      | seismic design category | <category> |
    And the building has:
      | stories              | <stories>      |
      | seismic irregularity | <irregularity> |
    And a wall with:
      | construction | sip |
    Then rule seismic-stories <outcome>
    And rule seismic-irregular <outcome>

    Examples:
      | category | stories | irregularity  | outcome        |
      | B        | 3       | large-opening | does not apply |
      | D0       | 2       | none          | does not apply |

  Scenario Outline: The edges of the rating between two units
    Given the building has:
      | townhouse             | no            |
      | sprinklered           | <sprinklered> |
      | sprinklers to nfpa 13 | <nfpa 13>     |
    And a dwelling separation with:
      | fire rating | <rating> |
    Then rule two-family-rating <outcome>

    Examples:
      | sprinklered | nfpa 13 | rating  | outcome |
      | no          |         | 1 h     | passes  |
      | no          |         | 0.99 h  | fails   |
      | no          | yes     | 0.5 h   | fails   |
      | yes         | yes     | 0.495 h | fails   |

  Scenario: Foam in a door may be of any thickness
    Given a foam plastic with:
      | location  | door |
      | thickness | 5 in |
    Then rule foam-thickness does not apply

  Scenario Outline: The roofs that need a way for firefighters, and a way to an escape opening
    Given the building has:
      | accessory use | <use> |
    And a solar array with:
      | roof slope               | <slope>       |
      | on outbuilding           | <outbuilding> |
      | access waived            | <waived>      |
      | pathway width            | 30 in         |
      | escape opening over roof | <escape>      |
    Then rule solar-pathway-width <outcome>
    And rule solar-escape-opening does not apply

    Examples:
      | use   | slope   | outbuilding | waived | escape | outcome        |
      |       | 2.02:12 |             |        | no     | fails          |
      | other | 6:12    |             |        | yes    | fails          |
      |       | 6:12    | yes         |        | yes    | does not apply |
      |       | 6:12    |             | yes    | yes    | does not apply |
