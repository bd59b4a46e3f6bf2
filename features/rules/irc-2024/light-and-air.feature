Feature: Light and ventilation, where 2024 differs

  Background:
    Given the pack irc-2024

  Scenario Outline: The clauses have their 2024 numbers
    Then rule <rule> cites <clause>

    Examples:
      | rule                   | clause   |
      | room-glazing           | R325.1.1 |
      | room-ventilation       | R325.1.2 |
      | adjoining-sunroom      | R325.1.2 |
      | adjoining-room         | R325.1.3 |
      | bathroom-window        | R325.2   |
      | mechanical-ventilation | R325.3   |
      | air-intake             | R325.4.1 |
      | stair-light            | R325.6   |
      | exterior-stair-light   | R325.7   |
      | heating                | R325.8   |

  @clause:R325.1.1 @clause:R325.1.2
  Scenario Outline: Light alone stands in for glazing, and fans for openable area even in a bedroom
    Given the building has:
      | whole house ventilation | <whole house ventilation> |
    And a room with:
      | use              | bedroom            |
      | floor area       | 100 ft2            |
      | artificial light | <artificial light> |
    And there is no window
    Then rule room-glazing <light>
    And rule room-ventilation <air>

    Examples:
      | whole house ventilation | artificial light | light          | air            |
      | no                      | 6 fc             | does not apply | fails          |
      | yes                     | 5.99 fc          | fails          | does not apply |

  @clause:R325.1.1
  Scenario Outline: Glazing under a deck does not count, and a sunroom need only adjoin a yard
    Given a room with:
      | use        | living  |
      | floor area | 100 ft2 |
    And a window with:
      | room               | room                 |
      | glazed area        | <glazed area>        |
      | faces              | <faces>              |
      | cover open share   | <cover open share>   |
      | cover height       | <cover height>       |
      | cover adjoins yard | <cover adjoins yard> |
    Then rule room-glazing <outcome>

    Examples:
      | glazed area | faces        | cover open share | cover height | cover adjoins yard | outcome |
      | 8 ft2       | yard         |                  |              |                    | passes  |
      | 7.99 ft2    | street       |                  |              |                    | fails   |
      | 8 ft2       | street       |                  |              |                    | passes  |
      | 8 ft2       | under-deck   | 100%             | 96 in        | yes                | fails   |
      | 8 ft2       | sunroom      | 0%               | 80 in        | yes                | passes  |
      | 8 ft2       | sunroom      | 100%             | 96 in        | no                 | fails   |
      | 8 ft2       | roofed-porch | 65%              | 84 in        |                    | passes  |
      | 8 ft2       | roofed-porch | 64.9%            | 84 in        |                    | fails   |
      | 8 ft2       | roofed-porch | 65%              | 83.9 in      |                    | fails   |

  @clause:R325.1.2
  Scenario Outline: Air may come through a sunroom or roofed porch with 40% of its perimeter open
    Given the building has:
      | whole house ventilation | no |
    And a room with:
      | use        | living  |
      | floor area | 100 ft2 |
    And a window with:
      | room                 | room                   |
      | openable area        | 4 ft2                  |
      | faces                | <faces>                |
      | cover open perimeter | <cover open perimeter> |
    Then rule room-ventilation <outcome>

    Examples:
      | faces        | cover open perimeter | outcome |
      | yard         |                      | passes  |
      | sunroom      | 40%                  | passes  |
      | sunroom      | 39.9%                | fails   |
      | roofed-porch | 39.9%                | fails   |

  @clause:R325.1.3
  Scenario Outline: A room borrows air from a sunroom, but not light
    Given the building has:
      | whole house ventilation | no |
    And a room named Outer with:
      | use        | <outer room> |
      | floor area | 200 ft2      |
    And a room named Inner with:
      | use          | living  |
      | floor area   | 100 ft2 |
      | borrows from | Outer   |
    And a window with:
      | room          | Outer  |
      | faces         | yard   |
      | glazed area   | 24 ft2 |
      | openable area | 12 ft2 |
    Then the lit floor area of Inner is <lit floor>
    And rule room-glazing <light> for Inner
    And rule room-ventilation passes for Inner

    Examples:
      | outer room | lit floor | light  |
      | living     | 300.0 ft2 | passes |
      | sunroom    | 100.0 ft2 | fails  |

  @clause:R325.1.2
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

  @clause:R325.2
  Scenario Outline: The window of a bathroom may be under a deck
    Given a room with:
      | use                 | bathroom |
      | local exhaust       | no       |
      | door glazed area    | 4 ft2    |
      | other openable area | 17 ft2   |
    And a window with:
      | room                 | room            |
      | faces                | <faces>         |
      | cover adjoins yard   | <adjoins>       |
      | cover open perimeter | <open>          |
      | glazed area          | <glazed area>   |
      | openable area        | <openable area> |
    Then rule bathroom-window <outcome>

    Examples:
      | faces      | adjoins | open | glazed area | openable area | outcome |
      | under-deck |         |      | 3 ft2       | 1.5 ft2       | passes  |
      | yard       |         |      | 3 ft2       | 1.5 ft2       | passes  |
      | yard       |         |      | 2.99 ft2    | 1.5 ft2       | fails   |
      | yard       |         |      | 3 ft2       | 1.49 ft2      | fails   |
      | sunroom    | no      | 50%  | 3 ft2       | 1.5 ft2       | fails   |
      | sunroom    | yes     | 10%  | 3 ft2       | 1.5 ft2       | fails   |
