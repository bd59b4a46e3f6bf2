Feature: Roofs in the 2024 edition

  Background:
    Given the pack irc-2024-structure

  Scenario Outline: Toenails need wall lumber that holds them
    Given a roof
    And the site has:
      | ultimate wind speed | 140 mph |
      | exposure category   | B       |
      | ground snow load    | 30 psf  |
    And the roof has:
      | framing           | rafters             |
      | framing spacing   | 12 in               |
      | slope             | 5:12                |
      | overhang          | 24 in               |
      | uplift capacity   | 0 lb                |
      | light wall lumber | <light wall lumber> |
      | span              | <span>              |
      | mean height       | <mean height>       |
    Then rule roof-uplift <outcome>

    Examples:
      | light wall lumber | span    | mean height | outcome        |
      | no                | 28 ft   | 20 ft       | does not apply |
      | yes               | 28 ft   | 20 ft       | fails          |
      | no                | 28.2 ft | 20 ft       | fails          |

  Scenario Outline: Any attic with room to enter has an access
    Given an attic
    And the attic has:
      | combustible | no          |
      | access      | none        |
      | tall area   | <tall area> |
    Then rule attic-access <outcome>

    Examples:
      | tall area | outcome        |
      | 30 ft2    | fails          |
      | 29.9 ft2  | does not apply |

  Scenario Outline: Photovoltaic roof panels take underlayment
    Given a roof covering
    And the site has:
      | wind design region | no |
    And the roof covering has:
      | slope        | 3:12       |
      | underlayment | one-layer  |
      | material     | <material> |
    Then rule roof-underlayment <outcome>

    Examples:
      | material          | outcome        |
      | solar-roof-panels | fails          |
      | solar-shingles    | fails          |
      | tile              | fails          |
      | asphalt-shingles  | fails          |
      | lapped-metal      | passes         |
      | thermoset         | does not apply |

  Scenario Outline: The clauses are renumbered
    Then rule <rule> cites <clause>

    Examples:
      | rule                 | clause    |
      | slope-thermoplastic  | R905.12.1 |
      | slope-solar-shingles | R905.15.2 |
      | roof-recover-layers  | R908.4    |

  Scenario Outline: Only structural metal panels go without underlayment
    Given the site has:
      | wind design region | <wind design region> |
    And a roof covering with:
      | material     | <material>     |
      | slope        | 6:12           |
      | underlayment | <underlayment> |
    Then rule roof-underlayment <outcome>

    Examples:
      | material            | wind design region | underlayment  | outcome      |
      | slate               | no                 | none          | fails        |
      | standing-seam-metal | yes                | none          | needs review |
      | standing-seam-metal | yes                | two-layers    | passes       |
      | slate               | yes                | self-adhering | passes       |

  Scenario Outline: Slates need Class F above 129 mph
    Given the site has:
      | ultimate wind speed | <ultimate wind speed> |
    And a roof covering named slates with:
      | material   | slate        |
      | wind class | <wind class> |
    And a roof covering named tiles with:
      | material | tile |
    Then rule slate-wind-class <outcome> for slates
    And rule slate-wind-class does not apply for tiles

    Examples:
      | wind class | ultimate wind speed | outcome        |
      | D3161-A    | 129 mph             | does not apply |
      | D3161-A    | 130 mph             | fails          |
      | D3161-D    | 130 mph             | fails          |
      | D3161-F    | 194 mph             | passes         |
      | D7158-H    | 130 mph             | needs review   |

  Scenario Outline: Combustibles may touch a chimney with thick walls
    Given a chimney with:
      | construction        | masonry               |
      | position            | <position>            |
      | clearance           | <clearance>           |
      | wall thickness      | <wall thickness>      |
      | clearance exception | <clearance exception> |
    Then rule chimney-clearance <outcome>

    Examples:
      | position | clearance | wall thickness | clearance exception | outcome      |
      | interior | 2 in      | 4 in           | no                  | passes       |
      | interior | 1.98 in   | 7.9 in         | no                  | fails        |
      | exterior | 1 in      | 4 in           | no                  | passes       |
      | exterior | 0.99 in   | 4 in           | no                  | fails        |
      | interior | 0 in      | 8 in           | no                  | needs review |
      | interior | 0 in      | 4 in           | yes                 | needs review |
