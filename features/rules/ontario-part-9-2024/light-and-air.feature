Feature: Window glass and summer ventilation

  Background:
    Given the pack ontario-part-9-2024

  @clause:Table_9.7.2.3
  Scenario Outline: Glass is 10% of a living or dining room, and 5% of a bedroom or other finished room
    Given the building has:
      | accessory use | <accessory use> |
    And a story named Level with:
      | level | <level> |
    And a room named Room with:
      | story      | Level        |
      | use        | <use>        |
      | living use | <living use> |
      | floor area | 20 m2        |
    And a window with:
      | room       | Room         |
      | glass area | <glass area> |
    Then rule glass-area <outcome>

    Examples:
      | accessory use | level       | use     | living use      | glass area | outcome        |
      | none          | above-grade | living  | living-room     | 2 m2       | passes         |
      | none          | above-grade | living  | living-room     | 1.99 m2    | fails          |
      | none          | above-grade | dining  |                 | 1.99 m2    | fails          |
      | none          | above-grade | bedroom |                 | 1 m2       | passes         |
      | none          | above-grade | bedroom |                 | 0.99 m2    | fails          |
      | none          | above-grade | sunroom |                 | 0.99 m2    | fails          |
      | none          | basement    | living  | den             | 0.99 m2    | fails          |
      | none          | basement    | bedroom | recreation-room | 0.99 m2    | fails          |
      | none          | above-grade | living  | recreation-room | 0.99 m2    | fails          |
      | none          | basement    | living  | recreation-room | 0.1 m2     | does not apply |
      | none          | above-grade | kitchen |                 | 0.1 m2     | does not apply |
      | other         | above-grade | dining  |                 | 0.1 m2     | does not apply |

  @clause:9.7.2.3.(2)
  Scenario: Glass in a door counts
    Given a room named Room with:
      | use              | dining |
      | floor area       | 20 m2  |
      | door glazed area | 1.5 m2 |
    And a window with:
      | room       | Room   |
      | glass area | 0.5 m2 |
    Then rule glass-area passes

  @clause:9.7.2.3.(4)
  Scenario Outline: Combined rooms share their windows, and the stricter share governs
    Given a room named Bedroom with:
      | use        | bedroom |
      | floor area | 10 m2   |
    And a room named Dining with:
      | use          | dining  |
      | floor area   | 10 m2   |
      | borrows from | Bedroom |
    And a window named W1 with:
      | room          | Bedroom |
      | glass area    | 1 m2    |
      | openable area | 0.14 m2 |
    And a window named W2 with:
      | room          | Dining          |
      | glass area    | <glass area>    |
      | openable area | <openable area> |
    And the building has:
      | mechanically cooled | no |
    Then rule glass-area <outcome> for Bedroom
    And rule natural-ventilation <outcome> for Bedroom
    And rule glass-area does not apply for Dining
    And rule natural-ventilation does not apply for Dining

    Examples:
      | glass area | openable area | outcome |
      | 1 m2       | 0.14 m2       | passes  |
      | 0.99 m2    | 0.139 m2      | fails   |

  @clause:9.7.2.3.(4)
  Scenario: A chain of dependent rooms goes to review
    Given a room named First with:
      | use | living |
    And a room named Second with:
      | use          | dining |
      | borrows from | First  |
    And a room named Third with:
      | use          | kitchen |
      | borrows from | Second  |
    Then rule borrowed-twice does not apply for First
    And rule borrowed-twice needs review for Second
    And rule borrowed-twice does not apply for Third

  @clause:9.7.2.3.(1)
  Scenario Outline: A house with no power supply goes to review
    Given the building has:
      | accessory use    | <accessory use>    |
      | commercial power | <commercial power> |
    Then rule no-electric-light <outcome>

    Examples:
      | accessory use | commercial power | outcome        |
      | none          | no               | needs review   |
      | none          | yes              | does not apply |
      | other         | no               | does not apply |

  @clause:9.32.2.2
  Scenario Outline: A finished room opens 0.28 m2, and a bathroom 0.09 m2
    Given the building has:
      | accessory use       | <accessory use> |
      | mechanically cooled | no              |
    And a room named Room with:
      | use | <use> |
    And a window with:
      | room          | Room            |
      | openable area | <openable area> |
    Then rule natural-ventilation <outcome>

    Examples:
      | accessory use | use      | openable area | outcome        |
      | none          | bedroom  | 0.28 m2       | passes         |
      | none          | bedroom  | 0.279 m2      | fails          |
      | none          | living   | 0.279 m2      | fails          |
      | none          | dining   | 0.279 m2      | fails          |
      | none          | kitchen  | 0.279 m2      | fails          |
      | none          | sunroom  | 0.279 m2      | fails          |
      | none          | bathroom | 0.09 m2       | passes         |
      | none          | toilet   | 0.089 m2      | fails          |
      | none          | closet   | 0 m2          | does not apply |
      | other         | bathroom | 0 m2          | does not apply |

  @clause:9.32.2.3
  Scenario Outline: One air change an hour, or cooling with a principal system, takes the place of windows
    Given the building has:
      | mechanically cooled     | <mechanically cooled>     |
      | whole house ventilation | <whole house ventilation> |
    # The room holds 36 m3, so one air change an hour is 10 L/s.
    And a room with:
      | use                    | bathroom                 |
      | floor area             | 15 m2                    |
      | ceiling height         | 2400 mm                  |
      | mechanical air changes | <mechanical air changes> |
      | local exhaust          | <local exhaust>          |
      | exhaust rate           | <exhaust rate>           |
    And there is no window
    Then rule natural-ventilation <outcome>

    Examples:
      | mechanically cooled | whole house ventilation | mechanical air changes | local exhaust | exhaust rate | outcome        |
      | no                  | yes                     | 1                      | no            |              | does not apply |
      | no                  | yes                     | 0.99                   | no            |              | fails          |
      | no                  | yes                     | 0                      | yes           | 10 L/s       | does not apply |
      | no                  | yes                     | 0                      | yes           | 9.9 L/s      | fails          |
      | no                  | yes                     | 0                      | no            | 10 L/s       | fails          |
      | no                  | yes                     | 0                      | yes           |              | fails          |
      | yes                 | yes                     | 0                      | no            |              | does not apply |
      | yes                 | no                      | 0                      | no            |              | fails          |
