Feature: Room sizes and ceiling heights

  Background:
    Given the pack irc-2021

  @clause:R304.1 @clause:R304.2
  Scenario Outline: A habitable room other than a kitchen has 70 ft2 and is 7 ft across
    Given a room with:
      | use         | <use>         |
      | floor area  | <floor area>  |
      | least width | <least width> |
    Then rule room-area <area>
    And rule room-width <width>

    Examples:
      | use           | floor area | least width | area             | width             |
      | bedroom       | 70 ft2     | 7 ft        | passes           | passes            |
      | bedroom       | 69.9 ft2   | 6.99 ft     | fails            | fails             |
      | living        | 69.9 ft2   | 7 ft        | fails            | passes            |
      | dining        | 70 ft2     | 6.99 ft     | passes           | fails             |
      | sleeping-loft | 60 ft2     | 6 ft        | fails            | fails             |
      | kitchen       | 50 ft2     | 5 ft        | does not apply   | does not apply    |
      | closet        | 20 ft2     | 3 ft        | does not apply   | does not apply    |
      | bedroom       |            |             | needs floor area | needs least width |
      |               | 50 ft2     | 5 ft        | needs use        | needs use         |

  @clause:R304.3
  Scenario Outline: Floor under a low sloped or furred ceiling is not counted
    Given a room with:
      | use            | bedroom          |
      | floor area     | 100 ft2          |
      | area 5 ft high | 80 ft2           |
      | area 7 ft high | 60 ft2           |
      | ceiling form   | <ceiling form>   |
      | ceiling height | <ceiling height> |
    Then the counted floor area is <counted>
    And rule room-area <outcome>

    Examples:
      | ceiling form | ceiling height | counted   | outcome |
      | sloped       | 60 in          | 100.0 ft2 | passes  |
      | sloped       | 59.9 in        | 80.00 ft2 | passes  |
      | furred       | 84 in          | 100.0 ft2 | passes  |
      | furred       | 83.9 in        | 60.00 ft2 | fails   |
      | flat         | 59 in          | 100.0 ft2 | passes  |

  @clause:R305.1
  Scenario Outline: Ceilings are 7 ft high, or 6 ft 8 in in a bathroom, toilet room or laundry
    Given a room with:
      | use            | <use>            |
      | ceiling form   | <ceiling form>   |
      | ceiling height | <ceiling height> |
    Then rule ceiling-height <outcome>

    Examples:
      | use      | ceiling form | ceiling height | outcome              |
      | living   | flat         | 84 in          | passes               |
      | living   | flat         | 83.9 in        | fails                |
      | kitchen  | flat         | 83.9 in        | fails                |
      | hallway  | flat         | 84 in          | passes               |
      | hallway  | flat         | 83.9 in        | fails                |
      | bathroom | flat         | 80 in          | passes               |
      | bathroom | flat         | 79.9 in        | fails                |
      | toilet   | flat         | 79.9 in        | fails                |
      | laundry  | flat         | 79.9 in        | fails                |
      | closet   | flat         | 60 in          | does not apply       |
      | living   | sloped       | 84 in          | passes               |
      | living   | sloped       | 83.9 in        | does not apply       |
      | living   | furred       | 84 in          | passes               |
      | living   | furred       | 83.9 in        | needs review         |
      | living   | flat         |                | needs ceiling height |

  @clause:R305.1
  Scenario Outline: Under a sloped ceiling 70 ft2 is 5 ft high and half of that is 7 ft high
    Given a room with:
      | use            | <use>            |
      | ceiling form   | sloped           |
      | ceiling height | <ceiling height> |
      | area 5 ft high | <area 5 ft high> |
      | area 7 ft high | <area 7 ft high> |
    Then rule sloped-ceiling <outcome>

    Examples:
      | use     | ceiling height | area 5 ft high | area 7 ft high | outcome              |
      | bedroom | 36 in          | 70 ft2         | 35 ft2         | passes               |
      | bedroom | 36 in          | 200 ft2        | 35 ft2         | passes               |
      | bedroom | 36 in          | 69.9 ft2       | 35 ft2         | fails                |
      | bedroom | 36 in          | 70 ft2         | 34.9 ft2       | fails                |
      | bedroom | 84 in          | 70 ft2         | 70 ft2         | does not apply       |
      | kitchen | 36 in          | 50 ft2         | 20 ft2         | does not apply       |
      | hallway | 36 in          | 50 ft2         | 20 ft2         | does not apply       |
      | bedroom | 36 in          | 70 ft2         |                | needs area 7 ft high |

  @clause:R305.1
  Scenario Outline: The official judges a low sloped ceiling where no floor area is required
    Given a room with:
      | use            | <use>            |
      | ceiling form   | sloped           |
      | ceiling height | <ceiling height> |
    Then rule sloped-ceiling-other-rooms <other room>
    And rule bathroom-fixture-headroom <fixtures>

    Examples:
      | use      | ceiling height | other room     | fixtures       |
      | kitchen  | 83.9 in        | needs review   | does not apply |
      | hallway  | 83.9 in        | needs review   | does not apply |
      | laundry  | 79.9 in        | needs review   | does not apply |
      | kitchen  | 84 in          | does not apply | does not apply |
      | bathroom | 79.9 in        | does not apply | needs review   |
      | toilet   | 79.9 in        | does not apply | needs review   |
      | bathroom | 80 in          | does not apply | does not apply |
      | bedroom  | 60 in          | does not apply | does not apply |

  @clause:R305.1
  Scenario Outline: A shower under a sloped ceiling has 6 ft 8 in over it
    Given a room with:
      | use             | <use>             |
      | ceiling form    | sloped            |
      | ceiling height  | <ceiling height>  |
      | shower          | <shower>          |
      | shower headroom | <shower headroom> |
    Then rule shower-headroom <outcome>

    Examples:
      | use      | ceiling height | shower | shower headroom | outcome               |
      | bathroom | 60 in          | yes    | 80 in           | passes                |
      | bathroom | 60 in          | yes    | 79.9 in         | fails                 |
      | bathroom | 60 in          | no     |                 | does not apply        |
      | bathroom | 80 in          | yes    |                 | does not apply        |
      | toilet   | 60 in          |        |                 | does not apply        |
      | bathroom | 60 in          | yes    |                 | needs shower headroom |

  @clause:R305.1
  Scenario Outline: Beams may hang to 6 ft 4 in in a basement, and to 78 in elsewhere if 36 in apart
    Given a story with:
      | level | <level> |
    And a room with:
      | story              | story                |
      | use                | <use>                |
      | obstructions       | <obstructions>       |
      | beam clear spacing | <beam clear spacing> |
      | obstruction height | <obstruction height> |
    Then rule obstruction-height <outcome>

    Examples:
      | level       | use     | obstructions | beam clear spacing | obstruction height | outcome                  |
      | basement    | living  | yes          |                    | 76 in              | passes                   |
      | basement    | living  | yes          |                    | 75.9 in            | fails                    |
      | basement    | laundry | yes          |                    | 76 in              | passes                   |
      | basement    | hallway | yes          |                    | 76 in              | fails                    |
      | above-grade | living  | yes          | 36 in              | 78 in              | passes                   |
      | above-grade | living  | yes          | 36 in              | 77.9 in            | fails                    |
      | above-grade | living  | yes          | 35.9 in            | 83.9 in            | fails                    |
      | above-grade | living  | yes          | 35.9 in            | 84 in              | passes                   |
      | above-grade | living  | no           |                    |                    | does not apply           |
      | above-grade | closet  | yes          |                    | 60 in              | does not apply           |
      | basement    | living  | yes          |                    |                    | needs obstruction height |

  @clause:R305.1
  Scenario: A hallway shares the allowance of a basement that has habitable space
    Given a story with:
      | level | basement |
    And a room named Den with:
      | story | story  |
      | use   | living |
    And a room named Hall with:
      | story              | story   |
      | use                | hallway |
      | obstructions       | yes     |
      | obstruction height | 76 in   |
    Then rule obstruction-height passes for Hall

  @clause:R305.1.1
  Scenario Outline: The rest of a basement is 6 ft 8 in high, and 6 ft 4 in under beams and ducts
    Given a story with:
      | level | <level> |
    And a room with:
      | story              | story                |
      | use                | <use>                |
      | ceiling height     | <ceiling height>     |
      | obstructions       | <obstructions>       |
      | obstruction height | <obstruction height> |
    Then rule basement-ceiling-height <ceiling>
    And rule basement-obstruction-height <beams>

    Examples:
      | level       | use     | ceiling height | obstructions | obstruction height | ceiling              | beams                    |
      | basement    | storage | 80 in          | yes          | 76 in              | passes               | passes                   |
      | basement    | storage | 79.9 in        | yes          | 75.9 in            | fails                | fails                    |
      | basement    | storage | 80 in          | no           |                    | passes               | does not apply           |
      | basement    | living  | 70 in          | yes          | 70 in              | does not apply       | does not apply           |
      | above-grade | storage | 70 in          | yes          | 70 in              | does not apply       | does not apply           |
      | basement    | utility |                | yes          |                    | needs ceiling height | needs obstruction height |

  @clause:R305.1
  Scenario: Stating the spacing of beams does not leave their height unasked
    Given a room with:
      | use                | kitchen |
      | beam clear spacing | 20 in   |
    Then rule obstruction-height needs information
