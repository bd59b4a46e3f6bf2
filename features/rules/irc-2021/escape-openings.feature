Feature: Emergency escape and rescue openings

  Background:
    Given the pack irc-2021

  @clause:R310.1
  Scenario Outline: A sleeping room has an escape window or an escape door
    Given a story with:
      | level | <level> |
    And a room with:
      | story    | story      |
      | use      | <use>      |
      | existing | <existing> |
    And a window with:
      | room           | room     |
      | escape opening | <window> |
    And a door with:
      | room           | room           |
      | exterior       | <outside door> |
      | escape opening | <door>         |
    Then rule escape-bedroom <outcome>

    Examples:
      | level       | use     | existing | window | outside door | door | outcome           |
      | above-grade | bedroom |          | yes    | no           | no   | passes            |
      | above-grade | bedroom |          | no     | yes          | yes  | passes            |
      | above-grade | bedroom |          | no     | yes          | no   | fails             |
      | above-grade | bedroom |          | no     | no           | yes  | fails             |
      | above-grade | living  |          | no     | no           | no   | does not apply    |
      | basement    | bedroom |          | no     | no           | no   | fails             |
      | basement    | bedroom | yes      | no     | no           | no   | does not apply    |
      | above-grade | bedroom | yes      | no     | no           | no   | fails             |
      | above-grade | bedroom |          |        | no           | no   | needs information |

  @clause:R310.1
  Scenario Outline: An addition leaves the existing bedrooms alone
    Given the building has:
      | work | addition |
    And a story with:
      | level | above-grade |
    And a room with:
      | story    | story      |
      | use      | bedroom    |
      | existing | <existing> |
    And there is no window
    And there is no door
    Then rule escape-bedroom <outcome>

    Examples:
      | existing | outcome        |
      | yes      | does not apply |
      | no       | fails          |

  @clause:R310.1
  Scenario Outline: Bedrooms in a sprinklered basement with two ways out need no opening of their own
    Given the building has:
      | sprinklered | <sprinklered> |
    And a story with:
      | level         | <level>         |
      | egress routes | <egress routes> |
    And a room named Bedroom with:
      | story | story   |
      | use   | bedroom |
    And a room named Den with:
      | story | story  |
      | use   | living |
    And a window with:
      | room           | Den          |
      | escape opening | <den window> |
    And there is no door
    Then rule escape-bedroom <bedroom> for Bedroom
    And rule escape-basement <basement>

    Examples:
      | sprinklered | level       | egress routes | den window | bedroom        | basement       |
      | yes         | basement    | 2             | no         | does not apply | does not apply |
      | yes         | basement    | 1             | yes        | does not apply | does not apply |
      | yes         | basement    | 1             | no         | fails          | fails          |
      | yes         | basement    | 0             | yes        | fails          | passes         |
      | no          | basement    | 2             | yes        | fails          | passes         |
      | yes         | above-grade | 2             | yes        | fails          | does not apply |

  @clause:R310.1
  Scenario Outline: A basement or habitable attic has an escape opening
    Given a story with:
      | level           | <level>           |
      | storm shelter   | <storm shelter>   |
      | mechanical only | <mechanical only> |
      | floor area      | <floor area>      |
    And a room with:
      | story | story   |
      | use   | utility |
    And a window with:
      | room           | room             |
      | escape opening | <escape opening> |
    And there is no door
    Then rule escape-basement <basement>
    And rule escape-attic <attic>

    Examples:
      | level           | storm shelter | mechanical only | floor area | escape opening | basement       | attic          |
      | basement        |               |                 | 150 ft2    | yes            | passes         | does not apply |
      | basement        |               |                 | 150 ft2    | no             | fails          | does not apply |
      | basement        | yes           |                 | 150 ft2    | no             | does not apply | does not apply |
      | basement        |               | yes             | 200 ft2    | no             | does not apply | does not apply |
      | basement        |               | yes             | 201 ft2    | no             | fails          | does not apply |
      | habitable-attic |               |                 | 150 ft2    | yes            | does not apply | passes         |
      | habitable-attic |               |                 | 150 ft2    | no             | does not apply | fails          |
      |                 |               |                 | 150 ft2    | no             | needs level    | needs level    |

  @clause:R310.1 @clause:R310.7
  Scenario Outline: An altered basement, or an added one that reaches an old opening, needs none
    Given the building has:
      | work        | <work> |
      | sprinklered | yes    |
    And a story with:
      | level                   | basement                  |
      | egress routes           | 2                         |
      | existing                | <existing>                |
      | reaches existing escape | <reaches existing escape> |
    And a room with:
      | story | story   |
      | use   | storage |
    And there is no window
    And there is no door
    Then rule escape-basement <outcome>

    Examples:
      | work       | existing | reaches existing escape | outcome        |
      | alteration | yes      |                         | does not apply |
      | addition   | no       | yes                     | does not apply |
      | addition   | no       | no                      | fails          |
      | new        | no       | yes                     | fails          |

  @clause:R310.1
  Scenario Outline: Escape openings lead to a public way, by a yard or path 36 in wide
    Given the building has:
      | accessory use      | <accessory use>      |
      | escape route       | <escape route>       |
      | escape route width | <escape route width> |
    Then rule escape-route <route>
    And rule escape-route-width <width>

    Examples:
      | accessory use | escape route | escape route width | route             | width             |
      |               | public-way   |                    | passes            | does not apply    |
      |               | yard         | 36 in              | passes            | passes            |
      |               | yard         | 35.9 in            | passes            | fails             |
      |               | path         | 35.9 in            | passes            | fails             |
      |               | none         |                    | fails             | does not apply    |
      | other         | yard         | 10 in              | does not apply    | does not apply    |
      |               |              |                    | needs information | needs information |

  @clause:R310.1.1
  Scenario Outline: An escape window opens with no key, and any device is at most 70 in up
    Given a window with:
      | escape opening     | <escape opening>     |
      | opens without key  | <opens without key>  |
      | fall device        | <fall device>        |
      | fall device height | <fall device height> |
    Then rule escape-operation <operation>
    And rule escape-device-height <device>

    Examples:
      | escape opening | opens without key | fall device | fall device height | operation               | device                   |
      | yes            | yes               | yes         | 70 in              | passes                  | passes                   |
      | yes            | no                | yes         | 70.1 in            | fails                   | fails                    |
      | yes            | yes               | no          |                    | passes                  | does not apply           |
      | no             | no                | yes         | 80 in              | does not apply          | does not apply           |
      | yes            |                   | yes         |                    | needs opens without key | needs fall device height |
      | yes            | yes               |             |                    | passes                  | needs information        |

  @clause:R310.2.1
  Scenario Outline: The clear opening is 5.7 ft2, or 5 ft2 within 44 in of the ground
    Given a window with:
      | escape opening      | <escape opening>      |
      | opening above grade | <opening above grade> |
      | clear area          | <clear area>          |
    Then rule escape-area <outcome>

    Examples:
      | escape opening | opening above grade | clear area | outcome                   |
      | yes            | 44.1 in             | 5.7 ft2    | passes                    |
      | yes            | 44.1 in             | 5.69 ft2   | fails                     |
      | yes            | 44 in               | 5 ft2      | passes                    |
      | yes            | 44 in               | 4.99 ft2   | fails                     |
      | yes            | -44 in              | 5 ft2      | passes                    |
      | yes            | -44.1 in            | 5 ft2      | fails                     |
      | no             | 100 in              | 1 ft2      | does not apply            |
      | yes            |                     | 5.2 ft2    | needs opening above grade |

  @clause:R310.2.2 @clause:R310.2.3
  Scenario Outline: The clear opening is 24 in high, 20 in wide and at most 44 in above the floor
    Given a window with:
      | escape opening        | <escape opening>        |
      | clear height          | <clear height>          |
      | clear width           | <clear width>           |
      | opening bottom height | <opening bottom height> |
    Then rule escape-height <outcome>
    And rule escape-width <outcome>
    And rule escape-sill <outcome>

    Examples:
      | escape opening | clear height | clear width | opening bottom height | outcome           |
      | yes            | 24 in        | 20 in       | 44 in                 | passes            |
      | yes            | 23.9 in      | 19.9 in     | 44.1 in               | fails             |
      | no             | 10 in        | 10 in       | 60 in                 | does not apply    |
      | yes            |              |             |                       | needs information |

  @clause:R310.2.4
  Scenario Outline: Under a deck the window opens fully on a path 36 in high and wide
    Given a window with:
      | escape opening | <escape opening> |
      | faces          | <faces>          |
      | cover height   | <cover height>   |
      | path width     | <path width>     |
      | opens fully    | <opens fully>    |
    Then rule escape-under-deck <outcome>

    Examples:
      | escape opening | faces            | cover height | path width | opens fully | outcome          |
      | yes            | under-deck       | 36 in        | 36 in      | yes         | passes           |
      | yes            | under-deck       | 35.9 in      | 36 in      | yes         | fails            |
      | yes            | under-cantilever | 36 in        | 35.9 in    | yes         | fails            |
      | yes            | under-deck       | 36 in        | 36 in      | no          | fails            |
      | yes            | yard             |              |            |             | does not apply   |
      | no             | under-deck       |              |            |             | does not apply   |
      | yes            | under-deck       | 36 in        |            | yes         | needs path width |

  @clause:R310.5
  Scenario Outline: The largest like-for-like replacement window is excused from size and height
    Given a window with:
      | escape opening        | yes                     |
      | opening above grade   | 100 in                  |
      | clear area            | 2 ft2                   |
      | clear height          | 18 in                   |
      | clear width           | 16 in                   |
      | opening bottom height | 50 in                   |
      | installation          | <installation>          |
      | largest standard size | <largest standard size> |
      | keeps opening         | <keeps opening>         |
      | change of occupancy   | <change of occupancy>   |
    Then rule escape-area <outcome>
    And rule escape-height <outcome>
    And rule escape-width <outcome>
    And rule escape-sill <outcome>

    Examples:
      | installation | largest standard size | keeps opening | change of occupancy | outcome        |
      | replacement  | yes                   | yes           | no                  | does not apply |
      | replacement  | no                    | yes           | no                  | fails          |
      | replacement  | yes                   | no            | no                  | fails          |
      | new          | yes                   | yes           | no                  | fails          |

  @clause:R310.7.1
  Scenario Outline: An existing basement window may be 4 ft2 and 22 in high
    Given a story with:
      | level | <level> |
    And a room with:
      | story | story |
    And a window with:
      | room                | room             |
      | opening above grade | 10 in            |
      | escape opening      | <escape opening> |
      | installation        | <installation>   |
      | change of occupancy | no               |
      | clear area          | <clear area>     |
      | clear height        | <clear height>   |
    Then rule escape-existing-window <smaller sizes>
    And rule escape-area <usual sizes>
    And rule escape-height <usual sizes>

    Examples:
      | level       | escape opening | installation | clear area | clear height | smaller sizes    | usual sizes    |
      | basement    | yes            | existing     | 4 ft2      | 22 in        | passes           | does not apply |
      | basement    | yes            | existing     | 3.99 ft2   | 22 in        | fails            | does not apply |
      | basement    | yes            | existing     | 4 ft2      | 21.9 in      | fails            | does not apply |
      | basement    | yes            | new          | 4 ft2      | 22 in        | does not apply   | fails          |
      | above-grade | yes            | existing     | 4 ft2      | 22 in        | does not apply   | fails          |
      | basement    | no             | existing     | 1 ft2      | 10 in        | does not apply   | does not apply |
      | basement    | yes            | existing     |            | 22 in        | needs clear area | does not apply |

  @clause:R310.3
  Scenario Outline: An escape door swings or slides, and opens with no key
    Given a door with:
      | exterior       | yes              |
      | escape opening | <escape opening> |
      | side hinged    | <side hinged>    |
      | sliding        | <sliding>        |
      | keyless exit   | <keyless exit>   |
    Then rule escape-door <outcome>
    And rule escape-door-operation <outcome>

    Examples:
      | escape opening | side hinged | sliding | keyless exit | outcome           |
      | yes            | yes         |         | yes          | passes            |
      | yes            | no          | yes     | yes          | passes            |
      | yes            | no          | no      | no           | fails             |
      | no             | no          | no      | no           | does not apply    |
      | yes            | no          |         |              | needs information |

  @clause:R310.2
  Scenario Outline: An escape door has the clear size of an escape opening
    Given a door with:
      | exterior       | yes              |
      | escape opening | <escape opening> |
      | clear width    | <clear width>    |
      | clear height   | <clear height>   |
    Then rule escape-door-size <outcome>

    Examples:
      | escape opening | clear width | clear height | outcome           |
      | yes            | 20 in       | 78 in        | passes            |
      | yes            | 19.9 in     | 78 in        | fails             |
      | yes            | 34.2 in     | 24 in        | passes            |
      | yes            | 34.1 in     | 24 in        | needs review      |
      | yes            | 40 in       | 23.9 in      | fails             |
      | no             | 18 in       | 78 in        | does not apply    |
      | yes            |             | 78 in        | needs clear width |

  @clause:R310.4
  Scenario Outline: An escape opening below ground has an area well
    Given an area well named Well with:
      | depth | 30 in |
    And a window with:
      | escape opening      | <escape opening>      |
      | opening above grade | <opening above grade> |
      | area well           | <area well>           |
    And a door with:
      | exterior       | yes              |
      | escape opening | <escape opening> |
      | below grade    | <below grade>    |
      | area well      | <area well>      |
    Then rule window-well <outcome>
    And rule door-well <outcome>

    Examples:
      | escape opening | opening above grade | area well | below grade | outcome         |
      | yes            | -0.1 in             | Well      | yes         | passes          |
      | yes            | -0.1 in             | none      | yes         | fails           |
      | yes            | 0 in                | none      | no          | does not apply  |
      | no             | -20 in              | none      | yes         | does not apply  |
      | yes            | -20 in              |           | yes         | needs area well |

  @clause:R310.4.1
  Scenario Outline: A well is 9 ft2 and 36 in each way, and lets the opening open fully
    Given an area well with:
      | floor area  | <floor area>  |
      | projection  | <projection>  |
      | width       | <width>       |
      | opens fully | <opens fully> |
    Then rule well-size <outcome>

    Examples:
      | floor area | projection | width   | opens fully | outcome     |
      | 9 ft2      | 36 in      | 36 in   | yes         | passes      |
      | 8.99 ft2   | 36 in      | 36 in   | yes         | fails       |
      | 9 ft2      | 35.9 in    | 36 in   | yes         | fails       |
      | 9 ft2      | 36 in      | 35.9 in | yes         | fails       |
      | 9 ft2      | 36 in      | 36 in   | no          | fails       |
      | 9 ft2      | 36 in      |         | yes         | needs width |

  @clause:R310.4.1 @clause:R310.4.2
  Scenario Outline: A well over 44 in deep has a ladder or steps, which take at most 6 in of it
    Given an area well with:
      | depth        | <depth>        |
      | way out      | <way out>      |
      | encroachment | <encroachment> |
    Then rule well-way-out <provided>
    And rule well-encroachment <room left>

    Examples:
      | depth   | way out | encroachment | provided       | room left         |
      | 44 in   | none    |              | does not apply | does not apply    |
      | 44.1 in | none    |              | fails          | does not apply    |
      | 44.1 in | ladder  | 6 in         | passes         | passes            |
      | 44.1 in | steps   | 6.05 in      | passes         | fails             |
      | 60 in   |         |              | needs way out  | needs information |

  @clause:R310.4.2
  Scenario Outline: The ladder or steps of a deep well can be climbed
    Given an area well with:
      | depth           | <depth>           |
      | way out         | <way out>         |
      | climb width     | <climb width>     |
      | ladder standoff | <ladder standoff> |
      | tread depth     | <tread depth>     |
      | rise            | <rise>            |
    Then rule well-ladder <ladder>
    And rule well-steps <steps>

    Examples:
      | depth | way out | climb width | ladder standoff | tread depth | rise    | ladder         | steps          |
      | 60 in | ladder  | 12 in       | 3 in            |             | 18 in   | passes         | does not apply |
      | 60 in | ladder  | 11.9 in     | 3 in            |             | 18 in   | fails          | does not apply |
      | 60 in | ladder  | 12 in       | 2.99 in         |             | 18 in   | fails          | does not apply |
      | 60 in | ladder  | 12 in       | 3 in            |             | 18.1 in | fails          | does not apply |
      | 60 in | steps   | 12 in       |                 | 5 in        | 18 in   | does not apply | passes         |
      | 60 in | steps   | 11.9 in     |                 | 5 in        | 18 in   | does not apply | fails          |
      | 60 in | steps   | 12 in       |                 | 4.99 in     | 18 in   | does not apply | fails          |
      | 60 in | steps   | 12 in       |                 | 5 in        | 18.1 in | does not apply | fails          |
      | 44 in | ladder  | 10 in       |                 |             |         | does not apply | does not apply |
      | 44 in | steps   | 10 in       |                 |             |         | does not apply | does not apply |
      | 60 in | ladder  | 12 in       | 3 in            |             |         | needs rise     | does not apply |
      | 60 in | steps   | 12 in       |                 | 5 in        |         | does not apply | needs rise     |

  @clause:R310.4.3
  Scenario Outline: A well drains to the foundation drain, except on Group I soil
    Given an area well with:
      | drainage          | <drainage>          |
      | well drained soil | <well drained soil> |
    Then rule well-drainage <outcome>

    Examples:
      | drainage             | well drained soil | outcome        |
      | foundation-drain     |                   | passes         |
      | none                 |                   | fails          |
      | approved-alternative |                   | fails          |
      | none                 | yes               | does not apply |
      |                      |                   | needs drainage |

  @clause:R310.4.4
  Scenario Outline: A well cover keeps the opening and releases from inside
    Given an area well with:
      | covered                 | <covered>                 |
      | cover keeps opening     | <cover keeps opening>     |
      | cover opens without key | <cover opens without key> |
    Then rule well-cover <outcome>

    Examples:
      | covered | cover keeps opening | cover opens without key | outcome           |
      | yes     | yes                 | yes                     | passes            |
      | yes     | no                  | yes                     | fails             |
      | yes     | yes                 | no                      | fails             |
      | no      |                     |                         | does not apply    |
      |         |                     |                         | needs information |

  @clause:R310.7.1
  Scenario Outline: In a change of occupancy, a kept window or its largest replacement may have the smaller sizes
    Given a story with:
      | level | above-grade |
    And a room with:
      | story | story |
    And a window with:
      | room                  | room           |
      | escape opening        | yes            |
      | installation          | <installation> |
      | change of occupancy   | <change>       |
      | largest standard size | <largest>      |
      | keeps opening         | <keeps>        |
      | clear height          | 22 in          |
      | clear area            | <area>         |
    Then rule escape-existing-window <smaller>
    And rule escape-height <usual>

    Examples:
      | installation | change | largest | keeps | area     | smaller        | usual          |
      | existing     | yes    |         |       | 4 ft2    | passes         | does not apply |
      | replacement  | yes    | yes     | yes   | 4 ft2    | passes         | does not apply |
      | replacement  | yes    | yes     | yes   | 3.99 ft2 | fails          | does not apply |
      | replacement  | yes    | no      | yes   | 4 ft2    | does not apply | fails          |
      | replacement  | yes    | yes     | no    | 4 ft2    | does not apply | fails          |
      | replacement  | no     | yes     | yes   | 4 ft2    | does not apply | does not apply |
      | new          | yes    | yes     | yes   | 4 ft2    | does not apply | fails          |

  @clause:R310.2.4
  Scenario: A like-for-like replacement window is excused from the path under a deck
    Given a window with:
      | escape opening        | yes         |
      | faces                 | under-deck  |
      | cover height          | 30 in       |
      | installation          | replacement |
      | largest standard size | yes         |
      | keeps opening         | yes         |
      | change of occupancy   | no          |
    Then rule escape-under-deck does not apply

  @clause:R310.2.2
  Scenario: A replacement in a change of occupancy is held to the least width
    Given a window with:
      | escape opening        | yes         |
      | installation          | replacement |
      | largest standard size | yes         |
      | keeps opening         | yes         |
      | change of occupancy   | yes         |
      | clear width           | 16 in       |
    Then rule escape-width fails

  @clause:R310.1
  Scenario Outline: An escape window must lead to a public way
    Given a window with:
      | escape opening | <escape opening> |
      | faces          | <faces>          |
    Then rule escape-window-outlook <outcome>

    Examples:
      | escape opening | faces   | outcome        |
      | yes            | sunroom | needs review   |
      | yes            | other   | needs review   |
      | yes            | yard    | does not apply |
      | no             | sunroom | does not apply |

  @clause:R310.2.3 @clause:R310.7.1
  Scenario Outline: An existing window that the code accepts by its size goes to review if it is too high
    Given the building has:
      | work | <work> |
    And a story with:
      | level | <level> |
    And a room with:
      | story | story |
    And a window with:
      | room                  | room           |
      | escape opening        | yes            |
      | installation          | <installation> |
      | change of occupancy   | <change>       |
      | opening bottom height | <height>       |
    Then rule escape-sill <outcome>

    Examples:
      | work       | level       | installation | change | height  | outcome      |
      | alteration | basement    | existing     | no     | 44 in   | passes       |
      | alteration | basement    | existing     | no     | 44.1 in | needs review |
      | addition   | above-grade | existing     | no     | 48 in   | needs review |
      | alteration | above-grade | existing     | yes    | 48 in   | needs review |
      | alteration | above-grade | replacement  | yes    | 48 in   | needs review |
      | alteration | above-grade | existing     | no     | 48 in   | fails        |
      | alteration | basement    | new          | yes    | 48 in   | fails        |

  @clause:R310.7.1
  Scenario Outline: R310.6 accepts an existing window of the smaller sizes in an addition
    Given the building has:
      | work | <work> |
    And a story with:
      | level | above-grade |
    And a room with:
      | story | story |
    And a window with:
      | room                | room     |
      | escape opening      | yes      |
      | installation        | existing |
      | change of occupancy | no       |
      | opening above grade | 10 ft    |
      | clear area          | 4 ft2    |
      | clear height        | 22 in    |
    Then rule escape-area <usual>
    And rule escape-existing-window <smaller>

    Examples:
      | work       | usual          | smaller        |
      | addition   | does not apply | passes         |
      | alteration | fails          | does not apply |

  @clause:R310.7
  Scenario Outline: A new basement bedroom does not pass on a tiny replacement window
    Given a story with:
      | level    | <level>     |
      | existing | <old story> |
    And a room with:
      | use      | <use>      |
      | story    | story      |
      | existing | <old room> |
    And a window with:
      | room                  | room           |
      | escape opening        | yes            |
      | installation          | <installation> |
      | largest standard size | yes            |
      | keeps opening         | yes            |
      | change of occupancy   | no             |
      | clear area            | <area>         |
      | clear height          | <height>       |
      | clear width           | <width>        |
    Then rule escape-replacement-new-bedroom <outcome>

    Examples:
      | level       | old story | use     | old room | installation | area     | height  | width   | outcome        |
      | basement    | yes       | bedroom | no       | replacement  | 3.99 ft2 | 22 in   | 20 in   | needs review   |
      | basement    | yes       | bedroom | no       | replacement  | 4 ft2    | 21.9 in | 20 in   | needs review   |
      | basement    | yes       | bedroom | no       | replacement  | 4 ft2    | 22 in   | 19.9 in | needs review   |
      | basement    | yes       | bedroom | no       | replacement  | 4 ft2    | 22 in   | 20 in   | does not apply |
      | basement    | yes       | bedroom | yes      | replacement  | 2 ft2    | 12 in   | 24 in   | does not apply |
      | basement    | yes       | living  | no       | replacement  | 2 ft2    | 12 in   | 24 in   | does not apply |
      | basement    | no        | bedroom | no       | replacement  | 2 ft2    | 12 in   | 24 in   | does not apply |
      | above-grade | yes       | bedroom | no       | replacement  | 2 ft2    | 12 in   | 24 in   | does not apply |
      | basement    | yes       | bedroom | no       | new          | 2 ft2    | 12 in   | 24 in   | does not apply |

  @clause:R310.7
  Scenario Outline: A replacement window that is not excused is checked by the size rules instead
    Given a story with:
      | level    | basement |
      | existing | yes      |
    And a room with:
      | use   | bedroom |
      | story | story   |
    And a window with:
      | room                  | room        |
      | escape opening        | <escape>    |
      | installation          | replacement |
      | largest standard size | <largest>   |
      | keeps opening         | <keeps>     |
      | change of occupancy   | <change>    |
      | clear area            | 2 ft2       |
    Then rule escape-replacement-new-bedroom does not apply

    Examples:
      | escape | largest | keeps | change |
      | no     | yes     | yes   | no     |
      | yes    | no      | yes   | no     |
      | yes    | yes     | no    | no     |
      | yes    | yes     | yes   | yes    |
