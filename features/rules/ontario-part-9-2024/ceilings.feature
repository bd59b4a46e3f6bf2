Feature: Ceiling heights

  Background:
    Given the pack ontario-part-9-2024

  @clause:9.5.3.1
  Scenario Outline: A level ceiling is 2300 mm in day rooms, 2100 mm elsewhere and 1950 mm in a secondary suite
    Given a story named Main with:
      | level | above-grade |
    And a room with:
      | story              | Main                 |
      | use                | <use>                |
      | in secondary suite | <in secondary suite> |
      | ceiling height     | <ceiling height>     |
    Then rule ceiling-height <outcome>

    Examples:
      | use     | in secondary suite | ceiling height | outcome        |
      | living  | no                 | 2300 mm        | passes         |
      | living  | no                 | 2299 mm        | fails          |
      | dining  | no                 | 2299 mm        | fails          |
      | kitchen | no                 | 2299 mm        | fails          |
      | bedroom | no                 | 2100 mm        | passes         |
      | bedroom | no                 | 2099 mm        | fails          |
      | hallway | no                 | 2099 mm        | fails          |
      | living  | yes                | 1950 mm        | passes         |
      | living  | yes                | 1949 mm        | fails          |
      | closet  | no                 | 1800 mm        | does not apply |
      | garage  | no                 | 1800 mm        | does not apply |

  @clause:9.5.3.1
  Scenario: The limits are for a year-round house
    Given the building has:
      | seasonal | yes |
    And a room named Kitchen with:
      | use            | kitchen |
      | ceiling form   | sloped  |
      | ceiling height | 1500 mm |
    And a room named Bedroom with:
      | use            | bedroom |
      | ceiling form   | sloped  |
      | ceiling height | 1500 mm |
    And a room named Hall with:
      | use                | hallway |
      | ceiling height     | 1900 mm |
      | obstructions       | yes     |
      | obstruction height | 1700 mm |
    Then rule day-room-low-ceiling does not apply for Kitchen
    And rule bedroom-low-ceiling does not apply for Bedroom
    And rule ceiling-height does not apply for Hall
    And rule obstruction-height does not apply for Hall

  @clause:9.5.3.1
  Scenario Outline: A partly low ceiling is judged by area in day rooms and bedrooms, and by a person elsewhere
    Given a story named Main with:
      | level | above-grade |
    And a room with:
      | story              | Main                 |
      | use                | <use>                |
      | in secondary suite | <in secondary suite> |
      | ceiling form       | sloped               |
      | ceiling height     | <ceiling height>     |
      | floor area         | 15 m2                |
      | area 2100 mm high  | 3 m2                 |
      | area 2300 mm high  | 1 m2                 |
    Then rule ceiling-height <whole>
    And rule day-room-low-ceiling <day room>
    And rule bedroom-low-ceiling <bedroom>

    Examples:
      | use      | in secondary suite | ceiling height | whole          | day room       | bedroom        |
      | kitchen  | no                 | 1500 mm        | does not apply | fails          | does not apply |
      | bedroom  | no                 | 1500 mm        | does not apply | does not apply | fails          |
      | bedroom  | no                 | 2100 mm        | passes         | does not apply | does not apply |
      | kitchen  | no                 | 2300 mm        | passes         | does not apply | does not apply |
      | bathroom | no                 | 1500 mm        | needs review   | does not apply | does not apply |
      | bedroom  | yes                | 1500 mm        | needs review   | does not apply | does not apply |

  @clause:Table_9.5.3.1
  Scenario Outline: A living room has 2300 mm over 75% of its required 13.5 m2, and 2100 mm over all of that
    Given a room with:
      | use               | living              |
      | floor area        | 20 m2               |
      | ceiling form      | sloped              |
      | ceiling height    | <ceiling height>    |
      | area 2100 mm high | <area 2100 mm high> |
      | area 2300 mm high | <area 2300 mm high> |
    Then rule day-room-low-ceiling <outcome>

    Examples:
      | ceiling height | area 2100 mm high | area 2300 mm high | outcome |
      | 1500 mm        | 13.5 m2           | 10.125 m2         | passes  |
      | 1500 mm        | 13.5 m2           | 10.1 m2           | fails   |
      | 2099 mm        | 13.4 m2           | 11 m2             | fails   |
      | 2100 mm        |                   | 11 m2             | passes  |

  @clause:Table_9.5.3.1
  Scenario Outline: A bedroom has 2300 mm over half of its required 7 m2, or 2100 mm over all of that
    Given a room with:
      | use               | bedroom             |
      | floor area        | 12 m2               |
      | ceiling form      | sloped              |
      | ceiling height    | 1500 mm             |
      | area 2100 mm high | <area 2100 mm high> |
      | area 2300 mm high | <area 2300 mm high> |
    Then rule bedroom-low-ceiling <outcome>

    Examples:
      | area 2100 mm high | area 2300 mm high | outcome |
      | 5 m2              | 3.5 m2            | passes  |
      | 6.99 m2           | 3.49 m2           | fails   |
      | 7 m2              | 0 m2              | passes  |

  @clause:Table_9.5.3.1
  Scenario Outline: Service space in a basement may be low if 75% of the basement has 2100 mm
    Given a story named Lower with:
      | level | <level> |
    And a room named Main with:
      | story          | Lower         |
      | use            | storage       |
      | floor area     | <full area>   |
      | ceiling height | <full height> |
    And a room named Low with:
      | story          | Lower        |
      | use            | <use>        |
      | floor area     | 10 m2        |
      | ceiling height | <low height> |
    Then rule ceiling-height <outcome> for Low

    Examples:
      | level       | full area | full height | use      | low height | outcome        |
      | basement    | 30 m2     | 2100 mm     | storage  | 2000 mm    | does not apply |
      | basement    | 30 m2     | 2100 mm     | utility  | 2000 mm    | does not apply |
      | basement    | 30 m2     | 2100 mm     | laundry  | 2000 mm    | does not apply |
      | basement    | 30 m2     | 2100 mm     | toilet   | 2000 mm    | does not apply |
      | basement    | 30 m2     | 2100 mm     | bathroom | 2000 mm    | does not apply |
      | basement    | 30 m2     | 2100 mm     | bedroom  | 2000 mm    | fails          |
      | basement    | 29.9 m2   | 2100 mm     | storage  | 2000 mm    | fails          |
      | basement    | 30 m2     | 2099 mm     | storage  | 2000 mm    | fails          |
      | basement    | 30 m2     | 2100 mm     | storage  | 2100 mm    | passes         |
      | above-grade | 30 m2     | 2100 mm     | storage  | 2000 mm    | fails          |

  @clause:Table_9.5.3.1
  Scenario Outline: The full-height part of a dropped ceiling counts toward the 75%
    Given a story named Lower with:
      | level | basement |
    And a room with:
      | story             | Lower               |
      | use               | utility             |
      | floor area        | 40 m2               |
      | ceiling form      | <ceiling form>      |
      | ceiling height    | 2000 mm             |
      | area 2100 mm high | <area 2100 mm high> |
    Then rule ceiling-height <outcome>

    Examples:
      | ceiling form | area 2100 mm high | outcome        |
      | furred       | 30 m2             | does not apply |
      | furred       | 29 m2             | needs review   |
      | flat         |                   | fails          |

  @clause:Table_9.5.3.1
  Scenario: A basement that is low throughout fails without its floor area
    Given a story named Lower with:
      | level | basement |
    And a room with:
      | story          | Lower   |
      | use            | utility |
      | ceiling height | 2099 mm |
    Then rule ceiling-height fails

  @clause:9.5.3.1
  Scenario Outline: Beams and ducts leave 1950 mm in a basement, 1850 mm in a secondary suite and 2100 mm elsewhere
    Given a story named Level with:
      | level | <level> |
    And a room with:
      | story              | Level                |
      | use                | <use>                |
      | in secondary suite | <in secondary suite> |
      | obstructions       | <obstructions>       |
      | obstruction height | <obstruction height> |
    Then rule obstruction-height <outcome>

    Examples:
      | level       | use      | in secondary suite | obstructions | obstruction height | outcome        |
      | basement    | bedroom  | no                 | yes          | 1950 mm            | passes         |
      | basement    | bedroom  | no                 | yes          | 1949 mm            | fails          |
      | above-grade | bedroom  | yes                | yes          | 1850 mm            | passes         |
      | above-grade | bedroom  | yes                | yes          | 1849 mm            | fails          |
      | above-grade | hallway  | no                 | yes          | 2100 mm            | passes         |
      | above-grade | hallway  | no                 | yes          | 2099 mm            | fails          |
      | above-grade | bedroom  | no                 | yes          | 2099 mm            | needs review   |
      | above-grade | kitchen  | no                 | yes          | 2099 mm            | needs review   |
      | above-grade | bathroom | no                 | yes          | 2099 mm            | needs review   |
      | above-grade | hallway  | no                 | no           |                    | does not apply |
      | above-grade | closet   | no                 | yes          | 1800 mm            | does not apply |
      | above-grade | garage   | no                 | yes          | 1800 mm            | does not apply |

  @clause:9.5.3.3
  Scenario Outline: A garage has 2 m of clear height
    Given a room with:
      | use                | <use>                |
      | ceiling height     | <ceiling height>     |
      | obstructions       | <obstructions>       |
      | obstruction height | <obstruction height> |
    Then rule garage-height <outcome>

    Examples:
      | use    | ceiling height | obstructions | obstruction height | outcome        |
      | garage | 2000 mm        | no           |                    | passes         |
      | garage | 1999 mm        | no           |                    | fails          |
      | garage | 2400 mm        | yes          | 1999 mm            | fails          |
      | closet | 1900 mm        | no           |                    | does not apply |
