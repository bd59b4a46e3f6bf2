Feature: Room sizes and hallways

  Background:
    Given the pack ontario-part-9-2024

  @clause:9.5.1.0A
  Scenario Outline: The limits are for a year-round house
    Given the building has:
      | accessory use | <accessory use> |
      | seasonal      | <seasonal>      |
    And a room named Living with:
      | use        | living |
      | floor area | 3 m2   |
    And a room named Dining with:
      | use                 | dining |
      | floor area          | 3 m2   |
      | borrows from        | Living |
      | shared opening area | 1 m2   |
      | shared wall open    | 10%    |
    And a room named Kitchen with:
      | use        | kitchen |
      | floor area | 3 m2    |
    And a room named Bedroom with:
      | use        | bedroom |
      | floor area | 3 m2    |
    And a room named Hall with:
      | use         | hallway |
      | least width | 600 mm  |
    Then rule living-area <outcome> for Living
    And rule dining-area <outcome> for Dining
    And rule combination-opening <outcome> for Dining
    And rule kitchen-area <outcome> for Kitchen
    And rule bedroom-area <outcome> for Bedroom
    And rule master-bedroom-area <outcome>
    And rule hallway-width <outcome> for Hall
    And obligation grab-bar-blocking <grab bars>

    Examples:
      | accessory use   | seasonal | outcome        | grab bars       |
      | none            | no       | fails          | is required     |
      | none            | yes      | does not apply | is not required |
      | detached-garage | no       | does not apply | is not required |

  @clause:9.5.3A.1
  Scenario Outline: A living room is 13.5 m2, or 11 m2 if it is combined in a dwelling for two
    Given the building has:
      | sleeps two | <sleeps two> |
    And a room with:
      | use        | <use>        |
      | combined   | <combined>   |
      | floor area | <floor area> |
    Then rule living-area <outcome>

    Examples:
      | sleeps two | use     | combined | floor area | outcome        |
      | no         | living  | no       | 13.5 m2    | passes         |
      | no         | living  | yes      | 13.4 m2    | fails          |
      | yes        | living  | no       | 13.4 m2    | fails          |
      | yes        | living  | yes      | 11 m2      | passes         |
      | yes        | living  | yes      | 10.9 m2    | needs review   |
      | no         | laundry | no       | 5 m2       | does not apply |

  @clause:9.5.3A.1
  Scenario Outline: A den is not held to the size of a living room
    Given the building has:
      | work | <work> |
    And a room named First with:
      | use        | living       |
      | living use | <living use> |
      | floor area | 9 m2         |
    And a room named Second with:
      | use | <second room> |
    Then rule living-area <outcome> for First

    Examples:
      | work     | living use  | second room | outcome          |
      | new      |             | kitchen     | fails            |
      | new      | den         | kitchen     | does not apply   |
      | new      |             | living      | needs living use |
      | new      | living-room | living      | fails            |
      | addition |             | kitchen     | needs living use |

  @clause:9.5.3B.1
  Scenario Outline: A dining room is 7 m2, or 3.25 m2 if it is combined
    Given a room with:
      | use        | <use>        |
      | combined   | <combined>   |
      | floor area | <floor area> |
    Then rule dining-area <outcome>

    Examples:
      | use     | combined | floor area | outcome        |
      | dining  | no       | 7 m2       | passes         |
      | dining  | no       | 6.9 m2     | fails          |
      | dining  | yes      | 3.25 m2    | passes         |
      | dining  | yes      | 3.24 m2    | fails          |
      | laundry | no       | 3 m2       | does not apply |

  @clause:9.5.3C.1
  Scenario Outline: A kitchen is 4.2 m2, or 3.7 m2 in a dwelling for two
    Given the building has:
      | sleeps two | <sleeps two> |
    And a room with:
      | use        | <use>        |
      | floor area | <floor area> |
    Then rule kitchen-area <outcome>

    Examples:
      | sleeps two | use     | floor area | outcome        |
      | no         | kitchen | 4.2 m2     | passes         |
      | no         | kitchen | 4.19 m2    | fails          |
      | yes        | kitchen | 3.7 m2     | passes         |
      | yes        | kitchen | 3.69 m2    | fails          |
      | no         | laundry | 3 m2       | does not apply |

  @clause:9.5.3D.1
  Scenario Outline: A bedroom is 7 m2 and one is 9.8 m2, less 1 m2 with cabinets, or 4.2 m2 if combined
    Given the building has:
      | work | <work> |
    And a room with:
      | use               | <use>               |
      | built in cabinets | <built in cabinets> |
      | combined          | <combined>          |
      | floor area        | <floor area>        |
    Then rule bedroom-area <any bedroom>
    And rule master-bedroom-area <master>
    And obligation grab-bar-blocking <grab bars>

    Examples:
      | work     | use           | built in cabinets | combined | floor area | any bedroom    | master         | grab bars       |
      | new      | bedroom       | no                | no       | 9.8 m2     | passes         | passes         | is required     |
      | new      | bedroom       | no                | no       | 9.79 m2    | passes         | fails          | is required     |
      | new      | bedroom       | no                | no       | 7 m2       | passes         | fails          | is required     |
      | new      | sleeping-loft | no                | no       | 6.99 m2    | fails          | fails          | is required     |
      | new      | bedroom       | yes               | no       | 8.8 m2     | passes         | passes         | is required     |
      | new      | bedroom       | yes               | no       | 8.79 m2    | passes         | fails          | is required     |
      | new      | bedroom       | yes               | no       | 6 m2       | passes         | fails          | is required     |
      | new      | bedroom       | yes               | no       | 5.99 m2    | fails          | fails          | is required     |
      | new      | bedroom       | no                | yes      | 4.2 m2     | passes         | passes         | is required     |
      | new      | bedroom       | no                | yes      | 4.19 m2    | fails          | fails          | is required     |
      | addition | bedroom       | no                | no       | 7 m2       | passes         | does not apply | is not required |
      | new      | laundry       | no                | no       | 3 m2       | does not apply | does not apply | is required     |

  @clause:9.5.3D.2
  Scenario Outline: Only a bedroom counts as the master bedroom, and it needs the ceiling height for its larger area
    Given a room named Living with:
      | use            | living  |
      | floor area     | 20 m2   |
      | ceiling height | 2400 mm |
    And a room named Bedroom with:
      | use               | bedroom             |
      | floor area        | 12 m2               |
      | ceiling form      | sloped              |
      | ceiling height    | 1500 mm             |
      | area 2100 mm high | <area 2100 mm high> |
      | area 2300 mm high | <area 2300 mm high> |
    Then rule master-bedroom-area <outcome>

    Examples:
      | area 2100 mm high | area 2300 mm high | outcome |
      | 9.8 m2            | 2 m2              | passes  |
      | 9.7 m2            | 4.9 m2            | passes  |
      | 9.7 m2            | 4.89 m2           | fails   |

  @clause:Table_9.5.3.1
  Scenario Outline: Floor under a ceiling lower than 1400 mm does not count toward a bedroom
    Given a room with:
      | use               | bedroom          |
      | floor area        | 10 m2            |
      | ceiling form      | <ceiling form>   |
      | ceiling height    | <ceiling height> |
      | area 1400 mm high | 6.5 m2           |
    Then rule bedroom-area <outcome>

    Examples:
      | ceiling form | ceiling height | outcome |
      | sloped       | 1399 mm        | fails   |
      | sloped       | 1400 mm        | passes  |
      | flat         | 1399 mm        | passes  |

  @clause:9.5.1.2.(1)
  Scenario Outline: Combined rooms share an opening of 3 m2 and 40% of the wall
    Given a room named Living with:
      | use | living |
    And a room named Dining with:
      | use                 | dining                |
      | floor area          | 4 m2                  |
      | borrows from        | <borrows from>        |
      | shared opening area | <shared opening area> |
      | shared wall open    | <shared wall open>    |
    Then rule combination-opening <opening> for Dining
    And rule dining-area <size> for Dining

    Examples:
      | borrows from | shared opening area | shared wall open | opening        | size   |
      | Living       | 3 m2                | 40%              | passes         | passes |
      | Living       | 2.99 m2             | 40%              | fails          | passes |
      | Living       | 3 m2                | 39.9%            | fails          | passes |
      | none         |                     |                  | does not apply | fails  |

  @clause:9.5.4.1
  Scenario Outline: A hallway is 860 mm wide, or 710 mm where it serves bedrooms with a second exit
    Given a room with:
      | use                    | <use>                    |
      | bedroom hall with exit | <bedroom hall with exit> |
      | least width            | <least width>            |
    Then rule hallway-width <outcome>

    Examples:
      | use     | bedroom hall with exit | least width | outcome        |
      | hallway | no                     | 860 mm      | passes         |
      | hallway | no                     | 859 mm      | fails          |
      | hallway | yes                    | 710 mm      | passes         |
      | hallway | yes                    | 709 mm      | fails          |
      | closet  | no                     | 600 mm      | does not apply |
