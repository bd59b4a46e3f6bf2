Feature: Room sizes and ceilings, where 2024 differs

  Background:
    Given the pack irc-2024

  Scenario Outline: The clauses have their 2024 numbers
    Then rule <rule> cites <clause>

    Examples:
      | rule                    | clause   |
      | room-area               | R312.1   |
      | room-width              | R312.2   |
      | ceiling-height          | R313.1   |
      | basement-ceiling-height | R313.1.1 |

  @clause:R313.1.2
  Scenario Outline: A converted attic or basement may be 6 ft 8 in high, and its bathroom 6 ft 4 in
    Given the building has:
      | work | <work> |
    And a story with:
      | level    | <level>    |
      | existing | <existing> |
    And a room with:
      | story          | story            |
      | use            | <use>            |
      | ceiling height | <ceiling height> |
    Then rule ceiling-height <outcome>

    Examples:
      | work       | level           | existing | use      | ceiling height | outcome |
      | alteration | basement        | yes      | living   | 80 in          | passes  |
      | alteration | habitable-attic | yes      | living   | 80 in          | passes  |
      | alteration | basement        | yes      | living   | 79.9 in        | fails   |
      | alteration | basement        | yes      | bathroom | 76 in          | passes  |
      | alteration | basement        | yes      | bathroom | 75.9 in        | fails   |
      | alteration | above-grade     | yes      | living   | 83.9 in        | fails   |
      | addition   | basement        | no       | hallway  | 83.9 in        | fails   |
      | new        | basement        | yes      | living   | 83.9 in        | fails   |
      | new        | basement        | no       | living   | 84 in          | passes  |
      | new        | basement        | no       | bathroom | 80 in          | passes  |
      | new        | basement        | no       | bathroom | 79.9 in        | fails   |

  @clause:R313.1.2
  Scenario Outline: In a converted attic, beams may hang to 6 ft 4 in and half the required floor is 6 ft 8 in high
    Given the building has:
      | work | alteration |
    And a story with:
      | level    | habitable-attic |
      | existing | <existing>      |
    And a room with:
      | story              | story                |
      | use                | bedroom              |
      | ceiling form       | sloped               |
      | ceiling height     | 48 in                |
      | area 5 ft high     | 70 ft2               |
      | area 7 ft high     | 0 ft2                |
      | area 6 ft 8 high   | <area 6 ft 8 high>   |
      | obstructions       | yes                  |
      | obstruction height | <obstruction height> |
    Then rule sloped-ceiling <outcome>
    And rule obstruction-height <outcome>

    Examples:
      | existing | area 6 ft 8 high | obstruction height | outcome |
      | yes      | 35 ft2           | 76 in              | passes  |
      | yes      | 34.9 ft2         | 75.9 in            | fails   |
      | no       | 35 ft2           | 76 in              | fails   |

  @clause:R313.1
  Scenario Outline: A new basement keeps its allowance for beams
    Given a story with:
      | level | basement |
    And a room named Other with:
      | story | story        |
      | use   | <other room> |
    And a room named Room with:
      | story              | story |
      | use                | <use> |
      | obstructions       | yes   |
      | obstruction height | 76 in |
    Then rule obstruction-height <outcome> for Room

    Examples:
      | other room | use     | outcome |
      | living     | hallway | passes  |
      | storage    | hallway | fails   |
      | storage    | laundry | passes  |
