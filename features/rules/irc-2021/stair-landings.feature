Feature: Landings of stairs

  Background:
    Given the pack irc-2021

  @clause:R311.7.6
  Scenario Outline: A landing at each end is as wide as the flight, and 36 in deep in a straight run
    Given a stair with:
      | setting              | exterior        |
      | door at top          | no-door         |
      | width                | 42 in           |
      | top landing shape    | <shape>         |
      | bottom landing shape | <shape>         |
      | landing width        | <landing width> |
      | landing depth        | <landing depth> |
    Then rule stair-top-landing-width <width>
    And rule stair-bottom-landing-width <width>
    And rule stair-top-landing-depth <depth>
    And rule stair-bottom-landing-depth <depth>

    Examples:
      | shape        | landing width | landing depth | width             | depth             |
      | straight-run | 42 in         | 36 in         | passes            | passes            |
      | straight-run | 41.9 in       | 35.9 in       | fails             | fails             |
      | turning      | 41.9 in       |               | fails             | does not apply    |
      | irregular    |               |               | does not apply    | does not apply    |
      | straight-run |               |               | needs information | needs information |

  @clause:R311.7.6 @clause:R311.3.2
  Scenario Outline: No top landing is needed indoors, or at two steps outside a back door, unless a door swings over the steps
    Given a stair with:
      | width             | 36 in             |
      | top landing width | 0 in              |
      | top landing depth | 0 in              |
      | setting           | <setting>         |
      | door at top       | <door at top>     |
      | risers            | <risers>          |
      | required egress   | <required egress> |
    Then rule stair-top-landing-width <outcome>
    And rule stair-top-landing-depth <outcome>

    Examples:
      | setting  | door at top | risers | required egress | outcome           |
      | interior | swings-away | 13     | yes             | does not apply    |
      | interior | no-door     | 13     | yes             | does not apply    |
      | garage   | swings-away | 4      | no              | does not apply    |
      | interior | swings-over | 13     | yes             | fails             |
      | exterior | swings-away | 2      | no              | does not apply    |
      | exterior | swings-away | 3      | no              | fails             |
      | exterior | swings-away | 2      | yes             | fails             |
      | exterior | swings-over | 2      | no              | fails             |
      | exterior | no-door     | 2      | no              | fails             |
      | interior |             | 13     | yes             | needs door at top |

  @clause:R311.7.6
  Scenario: A quarter circle of exactly the required width is enough
    Given a stair with:
      | bottom landing shape    | irregular         |
      | width                   | 36 in             |
      | irregular landing area  | 7.06858347058 ft2 |
      | irregular landing depth | 18.8495559215 in  |
    Then rule stair-irregular-landing passes

  @clause:R311.7.6
  Scenario Outline: A top landing of another shape is checked only where one is needed
    Given a stair with:
      | setting                 | interior            |
      | width                   | 36 in               |
      | irregular landing area  | 5 ft2               |
      | irregular landing depth | 19 in               |
      | bottom landing shape    | straight-run        |
      | top landing shape       | <top landing shape> |
      | door at top             | <door at top>       |
    Then rule stair-irregular-landing <outcome>

    Examples:
      | top landing shape | door at top | outcome        |
      | irregular         | swings-over | fails          |
      | irregular         | no-door     | does not apply |
      | straight-run      | swings-over | does not apply |

  @clause:R311.7.7
  Scenario Outline: Treads and landings slope at most 1:48
    Given a stair with:
      | surface slope | <surface slope> |
    Then rule stair-tread-slope <outcome>
    And rule stair-landing-slope <outcome>
    And rule stair-draining-landing does not apply

    Examples:
      | surface slope | outcome           |
      | 1:48          | passes            |
      | 2.1%          | fails             |
      |               | needs information |

  @clause:R311.7.7
  Scenario Outline: A landing that must drain may slope 1:20 along the way of travel
    Given a stair with:
      | landing drains      | yes                   |
      | landing slope       | <landing slope>       |
      | landing cross slope | <landing cross slope> |
    Then rule stair-draining-landing <outcome>
    And rule stair-landing-slope does not apply

    Examples:
      | landing slope | landing cross slope | outcome                   |
      | 1:20          | 1:48                | passes                    |
      | 5.04%         | 1:48                | fails                     |
      | 1:20          | 2.1%                | fails                     |
      | 1:20          |                     | needs landing cross slope |

  @clause:R311.7
  Scenario Outline: A garden stair needs no landings
    Given a stair with:
      | serves               | grounds                |
      | bottom landing shape | <bottom landing shape> |
      | landing drains       | <landing drains>       |
    Then clause R311.7.6 does not apply
    And clause R311.7.7 does not apply

    Examples:
      | bottom landing shape | landing drains |
      | straight-run         | no             |
      | irregular            | yes            |

  @clause:R311.3.2
  Scenario Outline: Only steps outdoors count as steps at an outside door
    Given a stair with:
      | setting         | <setting>   |
      | door at top     | swings-away |
      | required egress | no          |
      | risers          | 2           |
    Then the steps at outside door is <answer>

    Examples:
      | setting  | answer |
      | exterior | yes    |
      | interior | no     |

  @clause:R311.7.6
  Scenario Outline: A landing at a turn keeps the width of the stair
    Given a stair with:
      | serves               | <serves>       |
      | setting              | interior       |
      | width                | <width>        |
      | door at top          | <door at top>  |
      | top landing shape    | <top>          |
      | top landing depth    | <top depth>    |
      | bottom landing shape | <bottom>       |
      | bottom landing depth | <bottom depth> |
    Then rule stair-turning-landing <outcome>

    Examples:
      | serves      | width | door at top | top          | top depth | bottom       | bottom depth | outcome        |
      |             | 42 in | swings-over | turning      | 36 in     | turning      | 36 in        | does not apply |
      |             | 42 in | swings-over | turning      | 36 in     | turning      | 35.9 in      | needs review   |
      |             | 42 in | swings-over | turning      | 35.9 in   | turning      | 36 in        | needs review   |
      |             | 26 in | swings-over | turning      | 26 in     | turning      | 26 in        | does not apply |
      |             | 42 in | no-door     | turning      | 12 in     | turning      | 36 in        | does not apply |
      |             | 42 in | swings-over | straight-run | 12 in     | straight-run | 12 in        | does not apply |
      | crawl-space | 42 in | swings-over | turning      | 12 in     | turning      | 12 in        | does not apply |

  @clause:R311.7.6
  Scenario Outline: A landing of another shape matches a quarter circle as wide as the flight
    # A quarter circle is 3.687 ft2 at 26 in, 7.069 ft2 at 36 in and 12.566 ft2 at 48 in. Its walkline is 18.85 in long.
    Given a stair with:
      | bottom landing shape    | irregular |
      | form                    | <form>    |
      | width                   | <width>   |
      | irregular landing area  | <area>    |
      | irregular landing depth | <depth>   |
    Then rule stair-irregular-landing <outcome>

    Examples:
      | form     | width | area      | depth    | outcome                      |
      | ordinary | 36 in | 7.07 ft2  | 18.85 in | passes                       |
      | ordinary | 36 in | 7.06 ft2  | 18.85 in | fails                        |
      | ordinary | 36 in | 7.07 ft2  | 18.84 in | fails                        |
      | ordinary | 48 in | 12.57 ft2 | 19 in    | passes                       |
      | ordinary | 48 in | 12.56 ft2 | 19 in    | fails                        |
      | spiral   | 26 in | 3.69 ft2  | 18.85 in | passes                       |
      | spiral   | 26 in | 3.68 ft2  | 18.85 in | fails                        |
      | ordinary | 36 in |           | 19 in    | needs irregular landing area |
