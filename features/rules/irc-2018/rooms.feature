Feature: Rooms and ventilation, where 2018 differs

  Background:
    Given the pack irc-2018

  @clause:R303.1
  Scenario Outline: Only a whole-house system stands in for openable area, in a kitchen too
    Given the building has:
      | whole house ventilation | <whole house ventilation> |
    And a room with:
      | use                    | <use>   |
      | floor area             | 100 ft2 |
      | local exhaust          | yes     |
      | mechanical air changes | 1       |
    And there is no window
    Then rule room-ventilation <outcome>

    Examples:
      | whole house ventilation | use     | outcome        |
      | yes                     | kitchen | does not apply |
      | no                      | kitchen | fails          |
      | no                      | living  | fails          |

  @clause:R303.4
  Scenario Outline: A dwelling that leaks 5 air changes an hour or less has whole-house ventilation
    Given the building has:
      | accessory use              | <accessory use>           |
      | air leakage ach50          | <air leakage ach50>       |
      | whole house ventilation    | <whole house ventilation> |
      | other approved ventilation | yes                       |
    Then rule mechanical-ventilation <outcome>

    Examples:
      | accessory use | air leakage ach50 | whole house ventilation | outcome           |
      |               | 5                 | yes                     | passes            |
      |               | 5                 | no                      | fails             |
      |               | 5.01              | no                      | does not apply    |
      | other         | 3                 | no                      | does not apply    |
      |               |                   | no                      | needs information |

  @clause:R305.1
  Scenario Outline: Widely spaced beams get no allowance
    Given a story with:
      | level | <level> |
    And a room with:
      | story              | story                |
      | use                | living               |
      | obstructions       | yes                  |
      | beam clear spacing | 48 in                |
      | obstruction height | <obstruction height> |
    Then rule obstruction-height <outcome>

    Examples:
      | level       | obstruction height | outcome |
      | above-grade | 84 in              | passes  |
      | above-grade | 83.9 in            | fails   |
      | basement    | 76 in              | passes  |
      | basement    | 75.9 in            | fails   |

  @clause:R303.1
  Scenario Outline: Light and whole-house ventilation stand in for the glazing of a kitchen too
    Given the building has:
      | whole house ventilation | <whole house> |
    And a room with:
      | use              | <use>   |
      | floor area       | 100 ft2 |
      | local exhaust    | no      |
      | artificial light | <light> |
    And there is no window
    And there is no door
    Then rule room-glazing <outcome>

    Examples:
      | whole house | use     | light   | outcome        |
      | yes         | kitchen | 6 fc    | does not apply |
      | yes         | kitchen | 5.99 fc | fails          |
      | no          | kitchen | 6 fc    | fails          |
