Feature: Escape openings, where 2024 differs

  Background:
    Given the pack irc-2024

  Scenario Outline: The clauses have their 2024 numbers
    Then rule <rule> cites <clause>

    Examples:
      | rule                   | clause   |
      | escape-bedroom         | R319.1   |
      | escape-area            | R319.2.1 |
      | well-cover             | R319.4.4 |
      | escape-existing-window | R319.7.1 |
      | window-fall            | R321.2   |

  @clause:R319.1
  Scenario Outline: A path is 36 in wide, and a yard has no least width
    Given the building has:
      | accessory use      | <accessory use>      |
      | escape route       | <escape route>       |
      | escape route width | <escape route width> |
    Then rule escape-route-width <outcome>

    Examples:
      | accessory use | escape route | escape route width | outcome        |
      |               | path         | 36 in              | passes         |
      |               | path         | 35.9 in            | fails          |
      |               | yard         | 30 in              | does not apply |
      | other         | path         | 30 in              | does not apply |

  @clause:R319.1
  Scenario Outline: A storm shelter is excused only if it meets ICC 500
    Given a story with:
      | level                 | basement                |
      | storm shelter         | <storm shelter>         |
      | shelter meets icc 500 | <shelter meets icc 500> |
    And a room with:
      | story | story   |
      | use   | storage |
    And there is no window
    And there is no door
    Then rule escape-basement <outcome>

    Examples:
      | storm shelter | shelter meets icc 500 | outcome        |
      | yes           | yes                   | does not apply |
      | yes           | no                    | fails          |
      | no            | yes                   | fails          |

  @clause:R319.1.1
  Scenario Outline: The device on a replacement window may be as low as the opening allows
    Given a window with:
      | escape opening     | yes            |
      | installation       | <installation> |
      | fall device        | yes            |
      | fall device height | <height>       |
    Then rule escape-device-height <outcome>

    Examples:
      | installation | height  | outcome      |
      | replacement  | 70 in   | passes       |
      | replacement  | 70.1 in | needs review |
      | new          | 70.1 in | fails        |
