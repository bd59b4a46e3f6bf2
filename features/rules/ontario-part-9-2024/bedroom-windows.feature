Feature: Egress from bedrooms

  Background:
    Given the pack ontario-part-9-2024

  @clause:9.9.10.1.(1)
  Scenario Outline: A storey with a bedroom needs one egress window, unless it has a door to the outside
    Given a story named Upper with:
      | level | above-grade |
    And a room named First with:
      | story | Upper        |
      | use   | <first room> |
    And a room named Second with:
      | story     | Upper         |
      | use       | <second room> |
      | exit door | <exit door>   |
    And a door with:
      | room     | Second     |
      | exterior | <exterior> |
    And a window with:
      | room           | Second           |
      | escape opening | <escape opening> |
    Then rule egress-window <outcome>
    And obligation egress-window-stays-open <inspection>

    Examples:
      | first room | second room | exit door | exterior | escape opening | outcome        | inspection      |
      | bedroom    | hallway     | no        | no       | no             | fails          | is required     |
      | bedroom    | hallway     | no        | no       | yes            | passes         | is required     |
      | bedroom    | hallway     | no        | yes      | no             | does not apply | is not required |
      | bedroom    | hallway     | yes       | no       | no             | does not apply | is not required |
      | bedroom    | garage      | no        | yes      | no             | fails          | is required     |
      | living     | hallway     | no        | no       | no             | does not apply | is not required |

  @clause:9.9.10.1.(1)
  Scenario Outline: The opening is 0.35 m2 and 380 mm each way, and opens without tools
    Given a window with:
      | escape opening    | <escape opening>    |
      | opens without key | <opens without key> |
      | clear area        | <clear area>        |
      | clear width       | <side>              |
      | clear height      | <side>              |
    Then rule egress-operation <outcome>
    And rule egress-area <outcome>
    And rule egress-width <outcome>
    And rule egress-height <outcome>

    Examples:
      | escape opening | opens without key | clear area | side   | outcome        |
      | yes            | yes               | 0.35 m2    | 380 mm | passes         |
      | yes            | no                | 0.349 m2   | 379 mm | fails          |
      | no             | no                | 0.349 m2   | 379 mm | does not apply |

  @clause:9.9.10.1.(2)
  Scenario Outline: The sill is at most 1000 mm high, except in a basement
    Given a story named Level with:
      | level | <level> |
    And a room named Bedroom with:
      | story | Level |
      | use   | <use> |
    And there is no door
    And a window with:
      | room           | Bedroom       |
      | escape opening | yes           |
      | sill height    | <sill height> |
    Then rule egress-sill <outcome>

    Examples:
      | level       | use     | sill height | outcome        |
      | above-grade | bedroom | 1000 mm     | passes         |
      | above-grade | bedroom | 1001 mm     | fails          |
      | basement    | bedroom | 1500 mm     | does not apply |
      | above-grade | living  | 1500 mm     | does not apply |

  @clause:9.9.10.1.(1)
  Scenario Outline: A small window is passed over only if another on the storey meets every limit
    Given a story named Level with:
      | level | <level> |
    And a room named Bedroom with:
      | story | Level   |
      | use   | bedroom |
    And there is no door
    And an area well named Well
    And a window named Small with:
      | room           | Bedroom |
      | escape opening | yes     |
      | clear area     | 0.2 m2  |
    And a window named Other with:
      | room                | Bedroom        |
      | escape opening      | <offered>      |
      | opens without key   | <no tools>     |
      | clear area          | <area>         |
      | clear width         | <width>        |
      | clear height        | <height>       |
      | sill height         | <sill>         |
      | opening above grade | <above ground> |
      | area well           | <well>         |
    Then rule egress-area <outcome> for Small

    Examples:
      | level       | offered | no tools | area     | width  | height | sill    | above ground | well | outcome        |
      | above-grade | yes     | yes      | 0.35 m2  | 380 mm | 950 mm | 1000 mm | 0 mm         | none | does not apply |
      | above-grade | no      | yes      | 0.35 m2  | 380 mm | 950 mm | 1000 mm | 0 mm         | none | fails          |
      | above-grade | yes     | no       | 0.35 m2  | 380 mm | 950 mm | 1000 mm | 0 mm         | none | fails          |
      | above-grade | yes     | yes      | 0.349 m2 | 380 mm | 950 mm | 1000 mm | 0 mm         | none | fails          |
      | above-grade | yes     | yes      | 0.35 m2  | 379 mm | 950 mm | 1000 mm | 0 mm         | none | fails          |
      | above-grade | yes     | yes      | 0.35 m2  | 950 mm | 379 mm | 1000 mm | 0 mm         | none | fails          |
      | above-grade | yes     | yes      | 0.35 m2  | 380 mm | 950 mm | 1001 mm | 0 mm         | none | fails          |
      | basement    | yes     | yes      | 0.35 m2  | 380 mm | 950 mm | 1500 mm | -300 mm      | Well | does not apply |
      | basement    | yes     | yes      | 0.35 m2  | 380 mm | 950 mm | 1500 mm | -0.05 mm     | none | fails          |

  @clause:9.9.10.1.(1)
  Scenario: The window that meets the limits is reported as passing
    Given a story named Upper with:
      | level | above-grade |
    And a room named Bedroom with:
      | story | Upper   |
      | use   | bedroom |
    And there is no door
    And a window with:
      | room                | Bedroom |
      | escape opening      | yes     |
      | opens without key   | yes     |
      | clear area          | 0.5 m2  |
      | clear width         | 500 mm  |
      | clear height        | 1000 mm |
      | sill height         | 900 mm  |
      | opening above grade | 4 m     |
    Then rule egress-area passes

  @clause:9.9.10.1.(3)
  Scenario Outline: An egress window below the ground needs a well
    Given an area well named Well
    And a window with:
      | escape opening      | <escape opening>      |
      | opening above grade | <opening above grade> |
      | area well           | <area well>           |
    Then rule window-well <outcome>

    Examples:
      | escape opening | opening above grade | area well | outcome        |
      | yes            | -0.05 mm            | none      | fails          |
      | yes            | -300 mm             | Well      | passes         |
      | yes            | 0 mm                | none      | does not apply |
      | no             | -300 mm             | none      | does not apply |

  @clause:9.9.10.1.(3)
  Scenario Outline: The well of an egress window leaves 550 mm, and neither the sash nor a cover blocks it
    Given an area well named Well with:
      | serves door             | <serves door> |
      | projection              | <projection>  |
      | opens fully             | <sash clear>  |
      | covered                 | <covered>     |
      | cover opens without key | <cover opens> |
    And a window with:
      | area well      | <window's well>  |
      | escape opening | <escape opening> |
    Then rule well-clearance <well>
    And rule well-sash <well>
    And rule well-cover <cover>

    Examples:
      | serves door | projection | sash clear | covered | cover opens | window's well | escape opening | well           | cover          |
      | no          | 550 mm     | yes        | yes     | yes         | Well          | yes            | passes         | passes         |
      | no          | 549 mm     | no         | yes     | no          | Well          | yes            | fails          | fails          |
      | no          | 550 mm     | yes        | no      |             | Well          | yes            | passes         | does not apply |
      | no          | 300 mm     | no         | yes     | no          | Well          | no             | does not apply | does not apply |
      | no          | 300 mm     | no         | yes     | no          | none          | no             | fails          | fails          |
      | yes         | 300 mm     | no         | yes     | no          | none          | no             | does not apply | does not apply |
