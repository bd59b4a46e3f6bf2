Feature: Light, ventilation and heating

  Background:
    Given the pack irc-2021

  @clause:R303.1
  Scenario Outline: A habitable room has glazing of 8% and openable area of 4% of its floor
    Given the building has:
      | whole house ventilation | no |
    And a room with:
      | use                 | <use>                 |
      | floor area          | 200 ft2               |
      | door glazed area    | <door glazed area>    |
      | other openable area | <other openable area> |
    And a window with:
      | room          | room            |
      | faces         | yard            |
      | glazed area   | <glazed area>   |
      | openable area | <openable area> |
    Then rule room-glazing <light>
    And rule room-ventilation <air>

    Examples:
      | use     | door glazed area | other openable area | glazed area | openable area | light             | air               |
      | living  |                  |                     | 16 ft2      | 8 ft2         | passes            | passes            |
      | living  |                  |                     | 15.9 ft2    | 7.99 ft2      | fails             | fails             |
      | living  | 6 ft2            | 3 ft2               | 10 ft2      | 5 ft2         | passes            | passes            |
      | living  | 5.9 ft2          | 2.99 ft2            | 10 ft2      | 5 ft2         | fails             | fails             |
      | storage |                  |                     | 1 ft2       | 0 ft2         | does not apply    | does not apply    |
      | living  |                  |                     |             |               | needs information | needs information |

  @clause:R303.1
  Scenario Outline: Fans stand in for openable area, and with 6 footcandles for glazing too
    Given the building has:
      | whole house ventilation | <whole house ventilation> |
      | sprinklered             | no                        |
    And a room with:
      | use                    | <use>                    |
      | floor area             | 200 ft2                  |
      | mechanical air changes | <mechanical air changes> |
      | local exhaust          | <local exhaust>          |
      | artificial light       | <artificial light>       |
    And there is no window
    And there is no door
    Then rule room-glazing <light>
    And rule room-ventilation <air>

    Examples:
      | whole house ventilation | use     | mechanical air changes | local exhaust | artificial light | light          | air                                    |
      | yes                     | living  |                        | no            | 6 fc             | does not apply | does not apply                         |
      | yes                     | living  |                        | no            | 5.99 fc          | fails          | does not apply                         |
      | no                      | living  | 0.35                   | no            | 6 fc             | does not apply | does not apply                         |
      | no                      | living  | 0.349                  | yes           | 6 fc             | fails          | fails                                  |
      | no                      | kitchen |                        | yes           | 6 fc             | needs review   | does not apply                         |
      | yes                     | kitchen | 1                      | no            | 6 fc             | fails          | fails                                  |
      | yes                     | bedroom |                        | no            | 6 fc             | fails          | fails                                  |
      |                         | living  |                        | no            |                  | fails          | needs building.whole house ventilation |

  @clause:R303.1
  Scenario: A ventilated bedroom needs no more openable area than its escape opening
    Given the building has:
      | whole house ventilation | yes |
    And a room with:
      | use        | bedroom |
      | floor area | 200 ft2 |
    And a window with:
      | room           | room    |
      | faces          | yard    |
      | openable area  | 5.7 ft2 |
      | escape opening | yes     |
    Then rule room-ventilation does not apply

  @clause:R303.9
  Scenario Outline: Glazing counts if it faces a street or yard, or a cover that is open and high enough
    Given a room with:
      | use        | living  |
      | floor area | 100 ft2 |
    And a window with:
      | room             | room               |
      | glazed area      | 8 ft2              |
      | faces            | <faces>            |
      | cover open share | <cover open share> |
      | cover screened   | <cover screened>   |
      | cover height     | <cover height>     |
    Then rule room-glazing <outcome>

    Examples:
      | faces            | cover open share | cover screened | cover height | outcome           |
      | street           |                  |                |              | passes            |
      | other            | 100%             | yes            | 96 in        | fails             |
      | roofed-porch     | 65%              |                | 84 in        | passes            |
      | roofed-porch     | 64.9%            |                | 84 in        | fails             |
      | roofed-porch     | 65%              |                | 83.9 in      | fails             |
      | under-deck       |                  |                | 36 in        | passes            |
      | under-cantilever |                  |                | 36 in        | passes            |
      | under-deck       |                  |                | 35.9 in      | fails             |
      | sunroom          | 40.1%            |                | 84 in        | passes            |
      | sunroom          | 40%              |                | 84 in        | fails             |
      | sunroom          | 0%               | yes            | 84 in        | passes            |
      | sunroom          | 40.1%            |                | 83.9 in      | fails             |
      |                  |                  |                |              | needs information |

  @clause:R303.1
  Scenario Outline: A room may take its air through a sunroom that is over 40% open, or screened
    Given the building has:
      | whole house ventilation | no |
    And a room with:
      | use        | living  |
      | floor area | 100 ft2 |
    And a window with:
      | room             | room               |
      | openable area    | 4 ft2              |
      | faces            | sunroom            |
      | cover open share | <cover open share> |
      | cover screened   | <cover screened>   |
    Then rule room-ventilation <outcome>

    Examples:
      | cover open share | cover screened | outcome |
      | 40.1%            | no             | passes  |
      | 40%              | no             | fails   |
      | 0%               | yes            | passes  |

  @clause:R303.2
  Scenario Outline: Two joined rooms pool their windows and their floors
    Given the building has:
      | whole house ventilation | no |
    And a room named Living with:
      | use        | living  |
      | floor area | 200 ft2 |
    And a room named Den with:
      | use          | living  |
      | floor area   | 100 ft2 |
      | borrows from | Living  |
    And a window named W1 with:
      | room          | Living          |
      | faces         | yard            |
      | glazed area   | <glazed area>   |
      | openable area | <openable area> |
    And a window named W2 with:
      | room          | Den   |
      | faces         | yard  |
      | glazed area   | 2 ft2 |
      | openable area | 1 ft2 |
    Then the served floor area of Den is 300.0 ft2
    And the served floor area of Living is 300.0 ft2
    And rule room-glazing <outcome> for Den
    And rule room-glazing <outcome> for Living
    And rule room-ventilation <outcome> for Den
    And rule room-ventilation <outcome> for Living
    And rule adjoining-room does not apply for Living
    And rule adjoining-sunroom does not apply for Living
    And rule adjoining-room-chain does not apply for Living
    And rule adjoining-room-chain does not apply for Den

    Examples:
      | glazed area | openable area | outcome |
      | 22 ft2      | 11 ft2        | passes  |
      | 21.9 ft2    | 10.9 ft2      | fails   |

  @clause:R303.2
  Scenario Outline: The opening is 10% of the inner floor, and 25 ft2 in a half-open wall or 20 ft2 to a sunroom
    Given a room named Outer with:
      | use | <outer room> |
    And a room named Inner with:
      | use                 | living                |
      | borrows from        | Outer                 |
      | floor area          | <floor area>          |
      | shared opening area | <shared opening area> |
      | shared wall open    | <shared wall open>    |
    Then rule adjoining-room <to a room> for Inner
    And rule adjoining-sunroom <to a sunroom> for Inner

    Examples:
      | outer room | floor area | shared opening area | shared wall open | to a room                 | to a sunroom              |
      | living     | 100 ft2    | 25 ft2              | 50%              | passes                    | does not apply            |
      | living     | 100 ft2    | 24.9 ft2            | 50%              | fails                     | does not apply            |
      | living     | 100 ft2    | 25 ft2              | 49.9%            | fails                     | does not apply            |
      | living     | 300 ft2    | 30 ft2              | 50%              | passes                    | does not apply            |
      | living     | 300 ft2    | 29.9 ft2            | 50%              | fails                     | does not apply            |
      | sunroom    | 100 ft2    | 20 ft2              | 10%              | does not apply            | passes                    |
      | sunroom    | 100 ft2    | 19.9 ft2            | 10%              | does not apply            | fails                     |
      | sunroom    | 300 ft2    | 30 ft2              | 10%              | does not apply            | passes                    |
      | sunroom    | 300 ft2    | 29.9 ft2            | 10%              | does not apply            | fails                     |
      | living     | 100 ft2    |                     | 50%              | needs shared opening area | does not apply            |
      | sunroom    | 100 ft2    |                     |                  | does not apply            | needs shared opening area |

  @clause:R303.2
  Scenario: Borrowing through a third room is for the official
    Given a room named Living with:
      | use | living |
    And a room named Dining with:
      | use          | dining |
      | borrows from | Living |
    And a room named Den with:
      | use          | living |
      | borrows from | Dining |
    Then rule adjoining-room-chain needs review for Den

  @clause:R303.3
  Scenario Outline: A bathroom has a 3 ft2 window that half opens, or a light and a fan
    Given a room with:
      | use            | <use>            |
      | electric light | <electric light> |
      | local exhaust  | <local exhaust>  |
    And a window with:
      | room          | room            |
      | faces         | yard            |
      | glazed area   | <glazed area>   |
      | openable area | <openable area> |
    Then rule bathroom-window <outcome>

    Examples:
      | use      | electric light | local exhaust | glazed area | openable area | outcome             |
      | bathroom | yes            | no            | 3 ft2       | 1.5 ft2       | passes              |
      | bathroom | yes            | no            | 2.99 ft2    | 1.5 ft2       | fails               |
      | toilet   | no             | yes           | 3 ft2       | 1.49 ft2      | fails               |
      | bathroom | yes            | yes           | 0 ft2       | 0 ft2         | does not apply      |
      | laundry  | no             | no            | 0 ft2       | 0 ft2         | does not apply      |
      | bathroom | yes            |               | 0 ft2       | 0 ft2         | needs local exhaust |

  @clause:R303.4
  Scenario Outline: An airtight dwelling has mechanical or other approved ventilation
    Given the building has:
      | accessory use              | <accessory use>              |
      | air sealed                 | <air sealed>                 |
      | whole house ventilation    | <whole house ventilation>    |
      | other approved ventilation | <other approved ventilation> |
    Then rule mechanical-ventilation <outcome>

    Examples:
      | accessory use   | air sealed | whole house ventilation | other approved ventilation | outcome           |
      |                 | yes        | yes                     |                            | passes            |
      |                 | yes        | no                      |                            | fails             |
      |                 | yes        | no                      | yes                        | does not apply    |
      |                 | no         | no                      |                            | does not apply    |
      | detached-garage | yes        | no                      |                            | does not apply    |
      |                 | yes        |                         |                            | needs information |

  @clause:R303.5.1
  Scenario Outline: An air intake is 10 ft from a source of contaminants, or 3 ft below it
    Given the building has:
      | air intakes            | <air intakes>            |
      | intake source distance | <intake source distance> |
      | intake below source    | <intake below source>    |
    Then rule air-intake <outcome>

    Examples:
      | air intakes | intake source distance | intake below source | outcome           |
      | yes         | 10 ft                  |                     | passes            |
      | yes         | 9.99 ft                |                     | fails             |
      | yes         | 5 ft                   | 3 ft                | does not apply    |
      | yes         | 5 ft                   | 2.99 ft             | fails             |
      | no          |                        |                     | does not apply    |
      | yes         |                        |                     | needs information |

  @clause:R303.7
  Scenario Outline: An inside stair has 1 footcandle, and from six risers a switch at each level
    Given a stair with:
      | setting       | <setting>       |
      | light level   | <light level>   |
      | risers        | <risers>        |
      | light control | <light control> |
    Then rule stair-light <light>
    And rule stair-light-switch <switch>

    Examples:
      | setting  | light level | risers | light control        | light             | switch              |
      | interior | 1 fc        | 6      | switch-at-each-level | passes            | passes              |
      | garage   | 0.99 fc     | 6      | other                | fails             | fails               |
      | interior | 1 fc        | 5      | other                | passes            | does not apply      |
      | interior | 1 fc        | 6      | remote               | passes            | does not apply      |
      | interior | 1 fc        | 6      | central              | passes            | does not apply      |
      | interior | 1 fc        | 6      | automatic            | passes            | does not apply      |
      | exterior | 0 fc        | 6      | other                | does not apply    | does not apply      |
      | interior |             | 6      |                      | needs light level | needs light control |

  @clause:R303.8
  Scenario Outline: An outside stair has a light at the top, and at the bottom if it serves a basement
    Given a stair with:
      | setting         | <setting>         |
      | serves basement | <serves basement> |
      | light at top    | <light at top>    |
      | light at bottom | <light at bottom> |
    Then rule exterior-stair-light <top>
    And rule basement-stair-light <bottom>

    Examples:
      | setting  | serves basement | light at top | light at bottom | top                | bottom                |
      | exterior | yes             | yes          | yes             | passes             | passes                |
      | exterior | yes             | no           | no              | fails              | fails                 |
      | exterior | no              | yes          | no              | passes             | does not apply        |
      | interior | yes             | no           | no              | does not apply     | does not apply        |
      | exterior | yes             |              |                 | needs light at top | needs light at bottom |

  @clause:R303.10
  Scenario Outline: Where winter design is below 60 F, heating holds 68 F
    Given the site has:
      | winter design temperature f | <winter design temperature f> |
    And the building has:
      | accessory use        | <accessory use>        |
      | heated temperature f | <heated temperature f> |
    Then rule heating <outcome>

    Examples:
      | winter design temperature f | accessory use   | heated temperature f | outcome                                |
      | 59.9                        |                 | 68                   | passes                                 |
      | -10                         |                 | 67.9                 | fails                                  |
      | 59.9                        |                 | 50                   | fails                                  |
      | 60                          |                 | 50                   | does not apply                         |
      | 10                          | detached-garage | 50                   | does not apply                         |
      |                             |                 | 50                   | needs site.winter design temperature f |

  @clause:R303.1
  Scenario Outline: A lit and ventilated kitchen goes to review only when it is short of glazing
    Given a room with:
      | use              | kitchen   |
      | floor area       | 100 ft2   |
      | local exhaust    | yes       |
      | artificial light | 6 fc      |
      | door glazed area | <glazing> |
    And there is no window
    Then rule room-glazing <outcome>

    Examples:
      | glazing  | outcome      |
      | 8 ft2    | passes       |
      | 7.99 ft2 | needs review |

  @clause:R303.1
  Scenario Outline: A window that opens on something other than a yard, street or porch is not taken to give outdoor air
    Given the building has:
      | whole house ventilation | no |
    And a room with:
      | use        | living  |
      | floor area | 100 ft2 |
    And a window with:
      | room          | room            |
      | faces         | <faces>         |
      | openable area | <openable area> |
    Then rule room-ventilation <outcome>

    Examples:
      | faces | openable area | outcome      |
      | yard  | 4 ft2         | passes       |
      | other | 4 ft2         | needs review |
      | other | 0 ft2         | fails        |

  @clause:R303.3
  Scenario Outline: Only windows count toward the glazing of a bathroom
    Given a room with:
      | use                 | bathroom |
      | electric light      | yes      |
      | local exhaust       | no       |
      | door glazed area    | 4 ft2    |
      | other openable area | 17 ft2   |
    And a window with:
      | room          | room            |
      | faces         | yard            |
      | glazed area   | <glazed area>   |
      | openable area | <openable area> |
    Then rule bathroom-window <outcome>

    Examples:
      | glazed area | openable area | outcome |
      | 3 ft2       | 1.5 ft2       | passes  |
      | 2.9 ft2     | 1.5 ft2       | fails   |
      | 3 ft2       | 1.4 ft2       | fails   |

  @clause:R303.1
  Scenario Outline: A bedroom that needs no escape opening may do without windows
    Given the building has:
      | work                    | <work>        |
      | sprinklered             | <sprinklered> |
      | whole house ventilation | yes           |
    And a story with:
      | level         | <level> |
      | egress routes | 2       |
    And a room with:
      | use              | bedroom    |
      | story            | story      |
      | existing         | <existing> |
      | floor area       | 120 ft2    |
      | artificial light | 10 fc      |
    And there is no window
    And there is no door
    Then rule room-glazing <outcome>
    And rule room-ventilation <outcome>

    Examples:
      | work       | sprinklered | level       | existing | outcome        |
      | new        | yes         | basement    | no       | does not apply |
      | new        | no          | basement    | no       | fails          |
      | new        | yes         | above-grade | no       | fails          |
      | alteration | no          | basement    | yes      | does not apply |
      | alteration | no          | above-grade | yes      | fails          |
      | addition   | no          | above-grade | yes      | does not apply |

  @clause:R303.7
  Scenario Outline: A ladder is not a stairway, and needs no light of its own
    Given an interior stair with:
      | form          | <form> |
      | risers        | 8      |
      | light level   | 0 fc   |
      | light control | other  |
    Then rule stair-light <outcome>
    And rule stair-light-switch <outcome>

    Examples:
      | form     | outcome        |
      | ladder   | does not apply |
      | ordinary | fails          |

  @clause:R303.3
  Scenario Outline: A bathroom window under a low deck counts for neither light nor air
    Given a room with:
      | use           | bathroom |
      | local exhaust | no       |
    And a window named Yard with:
      | room          | room            |
      | faces         | yard            |
      | glazed area   | <glazed area>   |
      | openable area | <openable area> |
    And a window named Hidden with:
      | room          | room       |
      | faces         | under-deck |
      | cover height  | 30 in      |
      | glazed area   | 4 ft2      |
      | openable area | 4 ft2      |
    Then rule bathroom-window fails

    Examples:
      | glazed area | openable area |
      | 2 ft2       | 2 ft2         |
      | 3 ft2       | 0 ft2         |
