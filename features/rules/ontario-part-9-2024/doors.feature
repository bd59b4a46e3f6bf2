Feature: Doors and travel to an exit

  Background:
    Given the pack ontario-part-9-2024

  @clause:Table_9.5.5.1
  Scenario Outline: The width of a door depends on where it leads
    Given a room named Room with:
      | use | <use> |
    And a door with:
      | room          | Room            |
      | exterior      | <exterior>      |
      | egress door   | <egress door>   |
      | on main route | <on main route> |
      | width         | <width>         |
    Then rule door-width <outcome>

    Examples:
      | use      | exterior | egress door | on main route | width    | outcome      |
      | hallway  | yes      | yes         | no            | 810 mm   | passes       |
      | hallway  | yes      | yes         | no            | 809 mm   | fails        |
      | hallway  | yes      | no          | no            | 760 mm   | passes       |
      | hallway  | no       |             | no            | 760 mm   | passes       |
      | hallway  | no       | no          | yes           | 809 mm   | fails        |
      | utility  | no       | no          | no            | 810 mm   | passes       |
      | utility  | no       | no          | no            | 809 mm   | fails        |
      | bedroom  | no       | no          | no            | 760 mm   | passes       |
      | bedroom  | no       | no          |               | 810 mm   | passes       |
      | bedroom  | no       | no          |               | 809 mm   | needs on main route |
      | bathroom | no       | no          |               | 610 mm   | needs on main route |
      | bathroom | no       | no          | yes           | 809 mm   | fails        |
      | bedroom  | no       | no          |               | 759 mm   | fails        |
      | bathroom | no       | no          | no            | 610 mm   | passes       |
      | bathroom | no       | no          | no            | 24 in    | passes       |
      | bathroom | no       | no          | no            | 609 mm   | fails        |
      | bathroom | no       | no          | no            | 609.8 mm | fails        |
      | bathroom | yes      | no          | no            | 759 mm   | fails        |
      | toilet   | no       | no          | no            | 610 mm   | passes       |
      | closet   | no       | no          | no            | 610 mm   | passes       |
      | closet   | no       | no          | no            | 600 mm   | needs review |

  @clause:Table_9.5.5.1
  Scenario Outline: A room off a hallway that may be narrow may have a 610 mm door
    Given a room named Hall with:
      | use                    | hallway                  |
      | bedroom hall with exit | <bedroom hall with exit> |
    And a room named Bedroom with:
      | use          | bedroom        |
      | entered from | <entered from> |
    And a door with:
      | room          | Bedroom |
      | exterior      | no      |
      | on main route | no      |
      | width         | 610 mm  |
    Then rule door-width <outcome>

    Examples:
      | bedroom hall with exit | entered from | outcome |
      | yes                    | Hall         | passes  |
      | no                     | Hall         | fails   |
      | yes                    | none         | fails   |
      | yes                    |              | fails   |

  @clause:9.5.5.1
  Scenario Outline: A door of 810 mm is wide enough wherever it leads
    Given a door with:
      | width | <width> |
    Then rule door-width <outcome>

    Examples:
      | width  | outcome           |
      | 810 mm | passes            |
      | 809 mm | needs information |

  @clause:9.5.5.1
  Scenario Outline: A door is 1980 mm high, or 1890 mm in a secondary suite
    Given a room named Room with:
      | in secondary suite | <in secondary suite> |
    And a door with:
      | room   | <room>   |
      | height | <height> |
    Then rule door-height <outcome>

    Examples:
      | in secondary suite | room | height  | outcome |
      | no                 | Room | 1980 mm | passes  |
      | no                 | Room | 1979 mm | fails   |
      | yes                | Room | 1890 mm | passes  |
      | yes                | Room | 1889 mm | fails   |
      | yes                |      | 1979 mm | fails   |

  @clause:9.5.5.1
  Scenario Outline: The table is for the swinging and folding doors of a year-round house
    Given the building has:
      | seasonal | <seasonal> |
    And a room named Room with:
      | use | bedroom |
    And a door with:
      | room     | Room      |
      | exterior | no        |
      | sliding  | <sliding> |
      | width    | 500 mm    |
      | height   | 1800 mm   |
    Then rule door-width <outcome>
    And rule door-height <outcome>

    Examples:
      | seasonal | sliding | outcome        |
      | no       | no      | fails          |
      | no       |         | fails          |
      | no       | yes     | does not apply |
      | yes      | no      | does not apply |

  @clause:9.9.9.1
  Scenario Outline: A level that is more than one storey from an exit door goes to review
    Given the building has:
      | accessory use    | <accessory use>    |
      | has remote level | <has remote level> |
    Then rule travel-to-exit <outcome>

    Examples:
      | accessory use | has remote level | outcome        |
      | none          | yes              | needs review   |
      | none          | no               | does not apply |
      | other         | yes              | does not apply |
