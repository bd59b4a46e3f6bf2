Feature: Ontario

  Background:
    Given the jurisdiction ontario
    And the date 2025-01-01
    And the site has:
      | terrain  | open  |
      | landform | level |
    And the building has:
      | importance        | normal         |
      | envelope openings | shut-in-storms |
      | length            | 40 ft          |
      | width             | 24 ft          |
      | eave height       | 12 ft          |
      | ridge height      | 20 ft          |
      | roof slope        | 8:12           |

  Scenario: The 2024 loads are in force, and the 1997 wind is not
    Given the site has:
      | hourly wind 1 in 50 | 0.48 kPa |
    Then rule low-building cites 4.1.7.6.(1)
    And rule single-wall-coefficients is not in force
    And the external velocity pressure is 0.4334 kPa

  Scenario: The province sets no climate, so the site must state it
    Then the external velocity pressure is unknown

  Scenario: Part 9 is in force beside the loads
    Then rule stair-riser-height cites 9.8.4.1

  Scenario Outline: The loads of Part 4 are worked out only for a house with a designed wall
    Given the building has:
      | importance       | <importance> |
      | eave height      | 25 m         |
      | ridge height     | 27 m         |
      | snow accumulates | yes          |
    And an exterior wall with:
      | construction         | <construction> |
      | engineered           | <engineered>   |
      | designed by test     | <tested>       |
      | roof tributary width | <roof>         |
      | wind tributary area  | <wind>         |
    Then rule snow-accumulation <outcome>
    And rule low-building <outcome>

    Examples:
      | importance | construction        | engineered | tested | roof | wind | outcome        |
      |            | wood-frame          |            |        |      |      | does not apply |
      |            |                     |            |        |      |      | does not apply |
      | normal     | wood-frame          |            |        |      |      | needs review   |
      |            | wood-frame          | yes        |        |      |      | needs review   |
      |            | wood-frame          |            | yes    |      |      | needs review   |
      |            | wood-frame          |            |        | 4 m  |      | needs review   |
      |            | wood-frame          |            |        |      | 6 m2 | needs review   |
      |            | straw-bale          |            |        |      |      | needs review   |
      |            | mud-plastered-frame |            |        |      |      | needs review   |
      |            | sip                 |            |        |      |      | needs review   |
      |            | other               |            |        |      |      | needs review   |

  Scenario: A designed building that is tall at its ridge goes to review
    Given the building has:
      | ridge height | 25 ft |
    Then rule low-building-ridge needs review

  Scenario Outline: Uplift is worked out only for a designed wall
    Given the site has:
      | hourly wind 1 in 50 | 1.0 kPa |
    And the building has:
      | roof dead load | 0.2 kPa |
      | roof shape     | gable   |
    And a load-bearing exterior wood-frame wall with:
      | roof tributary width  | <width> |
      | floor tributary width | 0 m     |
      | wall weight above     | 0 plf   |
    Then rule uplift <outcome>

    Examples:
      | width | outcome        |
      | 4 m   | needs review   |
      |       | does not apply |

  Scenario: A house that lists no wall is asked nothing about Part 4
    Given the building has:
      | importance   |       |
      | ridge height | 25 ft |
    Then rule low-building-ridge does not apply
