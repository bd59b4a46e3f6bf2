Feature: Roof spaces

  Background:
    Given the pack ontario-part-9-2024

  @clause:9.19.1.1
  Scenario Outline: An unvented roof goes to review
    Given an attic with:
      | vented          | <vented> |
      | area            | 90 m2    |
      | roof joists     | yes      |
      | vent area       | 0 m2     |
      | upper vent area | 0 m2     |
      | eave airspace   | 0 mm     |
    Then rule unvented-roof <review>
    And rule roof-vent-area <vents>
    And rule roof-vents-high <vents>
    And rule roof-vents-low <vents>
    And rule roof-airspace <vents>

    Examples:
      | vented | review         | vents          |
      | no     | needs review   | does not apply |
      | yes    | does not apply | fails          |

  @clause:9.19.1.2
  Scenario Outline: Vents are 1/300 of the ceiling, or 1/150 under roof joists or a slope below 1 in 6
    Given the building has:
      | roof slope | <roof slope> |
    And an attic with:
      | vented      | yes           |
      | area        | 90 m2         |
      | roof joists | <roof joists> |
      | vent area   | <vent area>   |
    Then rule roof-vent-area <outcome>

    Examples:
      | roof slope | roof joists | vent area | outcome |
      | 2:12       | no          | 0.3 m2    | passes  |
      | 2:12       | no          | 0.2995 m2 | fails   |
      | 1.99:12    | no          | 0.599 m2  | fails   |
      | 1.99:12    | no          | 0.6 m2    | passes  |
      | 6:12       | yes         | 0.599 m2  | fails   |
      |            |             | 0.6 m2    | passes  |

  @clause:9.19.1.2.(3)
  Scenario Outline: A quarter of the required area is at the top, and a quarter at the bottom
    Given the building has:
      | roof slope | 6:12 |
    And an attic with:
      | vented          | yes               |
      | area            | 120 m2            |
      | roof joists     | no                |
      | vent area       | 0.5 m2            |
      | upper vent area | <upper vent area> |
    Then rule roof-vents-high <top>
    And rule roof-vents-low <bottom>

    Examples:
      | upper vent area | top    | bottom |
      | 0.1 m2          | passes | passes |
      | 0.099 m2        | fails  | passes |
      | 0.4 m2          | passes | passes |
      | 0.401 m2        | passes | fails  |

  @clause:9.19.1.3
  Scenario Outline: The air space is 63 mm between roof joists, and 25 mm at baffles
    Given an attic with:
      | vented        | yes             |
      | roof joists   | <roof joists>   |
      | eave airspace | <eave airspace> |
    Then rule roof-airspace <outcome>

    Examples:
      | roof joists | eave airspace | outcome |
      | yes         | 63 mm         | passes  |
      | yes         | 62 mm         | fails   |
      | no          | 25 mm         | passes  |
      | no          | 24.8 mm       | fails   |

  @clause:9.19.2.1.(1)
  Scenario Outline: An attic of 10 m2 that is 600 mm high, or one with a fuel-fired appliance, has a hatch
    Given an attic with:
      | area 600 mm high     | <area 600 mm high>     |
      | holds fuel appliance | <holds fuel appliance> |
      | access               | <access>               |
      | access width         | 400 mm                 |
      | access length        | 400 mm                 |
    Then rule attic-hatch <hatch>
    And rule attic-hatch-size <size>
    And rule attic-hatch-area <size>

    Examples:
      | area 600 mm high | holds fuel appliance | access  | hatch          | size           |
      | 10 m2            | no                   | none    | fails          | does not apply |
      | 10 m2            | no                   | ceiling | passes         | fails          |
      | 9.9 m2           | no                   | ceiling | does not apply | does not apply |
      | 5 m2             | yes                  | none    | fails          | does not apply |

  @clause:9.19.2.1.(2)
  Scenario Outline: The hatch is 0.32 m2, and at least 500 mm each way
    Given an attic with:
      | tall area     | 20 m2           |
      | access        | ceiling         |
      | access width  | <access width>  |
      | access length | <access length> |
    Then rule attic-hatch-size <sides>
    And rule attic-hatch-area <area>

    Examples:
      | access width | access length | sides  | area   |
      | 500 mm       | 640 mm        | passes | passes |
      | 640 mm       | 500 mm        | passes | passes |
      | 500 mm       | 639 mm        | passes | fails  |
      | 499 mm       | 900 mm        | fails  | passes |
      | 900 mm       | 499 mm        | fails  | passes |
