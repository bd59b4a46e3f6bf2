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
