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
