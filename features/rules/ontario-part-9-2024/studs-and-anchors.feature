Feature: Studs and anchor bolts

  Background:
    Given the pack ontario-part-9-2024
    And a stud wall with:
      | position        | exterior |
      | size            | 38x89    |
      | spacing         | 400 mm   |
      | height          | 2.4 m    |
      | supports        | roof     |
      | habitable attic | no       |

  Scenario: The tables' figures add up as the source's do
    Then table stud_heights has 37 figures under height, which add up to 124.8 m

  @clause:9.23.10.1
  Scenario Outline: The height is read by the wall, its load, and the size and spacing of the studs
    Given the stud wall has:
      | spacing         | <spacing>         |
      | size            | <size>            |
      | supports        | <supports>        |
      | habitable attic | <habitable attic> |
      | position        | <position>        |
    Then the limit of rule stud-size is <limit>

    Examples:
      | spacing | size  | supports            | habitable attic | position         | limit   |
      | 610 mm  | 38x89 | roof                | no              | exterior         | 3.000 m |
      | 400 mm  | 38x64 | roof                | no              | exterior         | 2.400 m |
      | 400 mm  | 38x64 | nothing             | no              | exterior         | 2.400 m |
      | 24 in   | 2x6   | one-floor-and-roof  | no              | exterior         | 3.000 m |
      | 400 mm  | 2x6   | two-floors-and-roof | no              | exterior         | 3.600 m |
      | 12 in   | 2x6   | two-floors-and-roof | yes             | exterior         | 1.800 m |
      | 600 mm  | 38x89 | one-floor           | no              | interior         | 3.600 m |
      | 600 mm  | 38x64 | nothing             | no              | interior         | 3.000 m |
      | 400 mm  | 38x89 | nothing             | no              | interior         | 3.600 m |
      | 400 mm  | 38x64 | roof                | no              | interior         | 2.400 m |
      | 400 mm  | 38x89 | roof                | no              | exterior-cripple | 3.000 m |

  @clause:9.23.10.1
  Scenario Outline: Studs that the table does not allow fail, or go to the tables for tall walls
    Given the stud wall has:
      | height          | <height>          |
      | supports        | <supports>        |
      | spacing         | <spacing>         |
      | habitable attic | <habitable attic> |
      | size            | <size>            |
      | position        | <position>        |
    Then rule stud-size <outcome>

    Examples:
      | height | supports            | spacing | habitable attic | size  | position | outcome      |
      | 3 m    | roof                | 400 mm  | no              | 38x89 | exterior | passes       |
      | 3.01 m | roof                | 400 mm  | no              | 38x89 | exterior | fails        |
      | 2.4 m  | one-floor-and-roof  | 400 mm  | no              | 38x89 | exterior | passes       |
      | 2.4 m  | one-floor-and-roof  | 600 mm  | no              | 38x89 | exterior | fails        |
      | 2.4 m  | one-floor           | 600 mm  | no              | 38x89 | exterior | fails        |
      | 2.4 m  | one-floor           | 400 mm  | no              | 38x89 | exterior | passes       |
      | 2.4 m  | two-floors-and-roof | 400 mm  | no              | 38x89 | exterior | fails        |
      | 2.4 m  | roof                | 400 mm  | yes             | 38x89 | exterior | passes       |
      | 2.4 m  | roof                | 600 mm  | yes             | 38x89 | exterior | fails        |
      | 3.6 m  | roof                | 400 mm  | no              | 2x6   | exterior | passes       |
      | 3.61 m | roof                | 400 mm  | no              | 2x6   | exterior | needs review |
      | 3.61 m | roof                | 400 mm  | no              | 2x8   | exterior | needs review |
      | 3.61 m | one-floor-and-roof  | 400 mm  | no              | 2x6   | exterior | fails        |
      | 4.21 m | roof                | 400 mm  | no              | 2x6   | interior | fails        |
      | 2.4 m  | roof                | 400 mm  | no              | LVL   | exterior | needs review |
      | 2.4 m  | other               | 400 mm  | no              | 38x89 | exterior | needs review |
      | 2.4 m  | roof                | 611 mm  | no              | 38x89 | exterior | needs review |

  @clause:9.3.2.2
  Scenario Outline: Loadbearing studs are not of the lowest grades
    Given the stud wall has:
      | grade    | <grade>    |
      | supports | <supports> |
      | size     | <size>     |
    Then rule stud-grade <outcome>

    Examples:
      | grade   | supports | size  | outcome        |
      | stud    | roof     | 38x89 | passes         |
      | No. 3   | roof     | 38x89 | fails          |
      | utility | roof     | 38x89 | fails          |
      |         | nothing  | 38x89 | does not apply |
      |         | roof     | LVL   | does not apply |

  @clause:9.23.11.3
  Scenario Outline: One top plate serves only where the loads bear over the studs
    Given the stud wall has:
      | top plates     | <top plates>     |
      | framing offset | <framing offset> |
      | supports       | <supports>       |
    Then rule top-plates <outcome>

    Examples:
      | top plates | framing offset | supports | outcome        |
      | 2          |                | roof     | passes         |
      | 1          | 50 mm          | roof     | passes         |
      | 1          | 50.5 mm        | roof     | fails          |
      |            |                | nothing  | does not apply |

  @clause:9.23.13.1.(2)
  Scenario Outline: Sheathing or gypsum board braces an exterior wall
    Given the stud wall has:
      | sheathing     | <sheathing>     |
      | gypsum inside | <gypsum inside> |
      | position      | <position>      |
    Then rule wall-bracing <outcome>

    Examples:
      | sheathing  | gypsum inside | position | outcome        |
      | OSB        | no            | exterior | does not apply |
      | fiberboard | no            | exterior | does not apply |
      | gypsum     | no            | exterior | does not apply |
      | none       | no            | exterior | needs review   |
      | none       | yes           | exterior | does not apply |
      | none       | no            | interior | does not apply |

  @clause:9.23.6.1
  Scenario Outline: Anchor bolts are 12.7 mm thick, 2.4 m apart and 100 mm deep
    Given a wall with:
      | exterior              | yes                     |
      | construction          | wood-frame              |
      | plate support         | foundation              |
      | anchor bolt diameter  | <anchor bolt diameter>  |
      | anchor bolt spacing   | <anchor bolt spacing>   |
      | anchor bolt embedment | <anchor bolt embedment> |
    And the building has:
      | stories | 2 |
    Then rule anchor-bolt-spacing <anchor-bolt-spacing>
    And rule anchor-bolt-diameter <anchor-bolt-diameter>
    And rule anchor-bolt-embedment <anchor-bolt-embedment>

    Examples:
      | anchor bolt spacing | anchor bolt diameter | anchor bolt embedment | anchor-bolt-spacing | anchor-bolt-diameter | anchor-bolt-embedment |
      | 2.4 m               | 12.7 mm              | 100 mm                | passes              | passes               | passes                |
      | 2.41 m              | 12.7 mm              | 100 mm                | fails               | passes               | passes                |
      | 2.4 m               | 12.6 mm              | 100 mm                | passes              | fails                | passes                |
      | 2.4 m               | 12.7 mm              | 99 mm                 | passes              | passes               | fails                 |

  @clause:9.23.6.1
  Scenario Outline: Only the sill of an outside wood-frame wall is checked
    Given a wall with:
      | exterior              | <exterior>      |
      | construction          | <construction>  |
      | plate support         | <plate support> |
      | anchor bolt diameter  | 12.7 mm         |
      | anchor bolt spacing   | 2.4 m           |
      | anchor bolt embedment | 100 mm          |
      | anchor straps         | <anchor straps> |
    And the building has:
      | stories | 2 |
    Then rule anchor-bolt-spacing <anchor-bolt-spacing>
    And rule anchor-bolt-diameter <anchor-bolt-diameter>
    And rule anchor-bolt-embedment <anchor-bolt-embedment>

    Examples:
      | plate support | exterior | construction | anchor straps | anchor-bolt-spacing | anchor-bolt-diameter | anchor-bolt-embedment |
      | slab          | yes      | wood-frame   |               | passes              | passes               | passes                |
      | floor         | yes      | wood-frame   |               | does not apply      | does not apply       | does not apply        |
      | foundation    | no       | wood-frame   |               | does not apply      | does not apply       | does not apply        |
      | foundation    | yes      | masonry      |               | does not apply      | does not apply       | does not apply        |
      | foundation    | yes      | wood-frame   | yes           | needs review        | does not apply       | does not apply        |

  @clause:9.23.6.1
  Scenario Outline: Under three storeys the bolts are closer or thicker
    Given a wall with:
      | exterior              | yes                    |
      | construction          | wood-frame             |
      | plate support         | foundation             |
      | anchor bolt diameter  | <anchor bolt diameter> |
      | anchor bolt spacing   | 2.4 m                  |
      | anchor bolt embedment | 100 mm                 |
    And the building has:
      | stories | <stories> |
    Then the limit of rule anchor-bolt-spacing is <limit>

    Examples:
      | stories | anchor bolt diameter | limit   |
      | 3       | 15.8 mm              | 1.700 m |
      | 3       | 5/8 in               | 2.400 m |
