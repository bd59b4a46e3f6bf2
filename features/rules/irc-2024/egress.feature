Feature: Doors, stairs, ramps and guards: where 2024 differs from 2021

  Background:
    Given the pack irc-2024

  Scenario Outline: The clauses have new numbers
    Given a door
    And a stair
    And a ramp
    And a guard
    Then rule <rule> cites <clause>

    Examples:
      | rule                  | clause      |
      | egress-door-width     | R318.2      |
      | stair-riser-height    | R318.7.5.1  |
      | stair-handrail        | R318.7.8    |
      | handrail-height       | R320.2      |
      | handrail-projection   | R320.3      |
      | handrail-clearance    | R320.4      |
      | handrail-continuity   | R320.5      |
      | handrail-round-grip   | R320.6      |
      | spiral-width          | R318.7.11.1 |
      | alternating-tread-use | R318.7.12   |
      | ships-ladder-use      | R318.7.13   |
      | ramp-slope            | R318.8.1    |
      | ramp-handrail-height  | R320.2      |
      | guard-provided        | R321.1.1    |
      | guard-height          | R321.1.2    |
      | guard-openings        | R321.1.3    |

  @clause:R318.7
  Scenario Outline: An altered stair that cannot be made less steep, and the stair of a sleeping loft, are left alone
    Given a stair with:
      | riser height            | 10 in                     |
      | serves                  | <serves>                  |
      | pitch cannot be reduced | <pitch cannot be reduced> |
    Then rule stair-riser-height <outcome>

    Examples:
      | serves             | pitch cannot be reduced | outcome        |
      | building           | no                      | fails          |
      | building           | yes                     | does not apply |
      | sleeping-loft      | no                      | does not apply |
      | loft               | no                      | fails          |
      | nonhabitable-attic | no                      | does not apply |
      | crawl-space        | no                      | does not apply |
      | grounds            | no                      | does not apply |

  @clause:R318.7.13
  Scenario Outline: A sleeping loft may have a plain ladder, and a ship's ladder there keeps its own dimensions
    Given a stair with:
      | serves          | sleeping-loft |
      | required egress | yes           |
      | riser height    | 10 in         |
      | form            | <form>        |
    Then rule <rule> <outcome>

    Examples:
      | form         | rule              | outcome        |
      | ladder       | ladder-use        | does not apply |
      | ships-ladder | ships-ladder-size | fails          |

  @clause:R318.7.5.3
  Scenario Outline: Nosings over open risers may project further
    Given a stair with:
      | nosing      | 2 in          |
      | open risers | <open risers> |
    Then rule stair-greatest-nosing <outcome>

    Examples:
      | open risers | outcome        |
      | yes         | does not apply |
      | no          | fails          |

  @clause:R318.7.5.3
  Scenario Outline: Nosings need be even only within a flight
    Given a stair with:
      | nosing variation        | <nosing variation>        |
      | flight nosing variation | <flight nosing variation> |
    Then rule stair-nosing-variation <outcome>

    Examples:
      | nosing variation | flight nosing variation | outcome                       |
      | 3/8 in           |                         | passes                        |
      | 0.378 in         |                         | needs flight nosing variation |
      | 1/2 in           | 3/8 in                  | passes                        |
      | 1/2 in           | 0.378 in                | fails                         |

  @clause:R318.7.6
  Scenario Outline: An indoor flight has a top landing, if only beyond a door; two steps outside a door need none
    Given a stair with:
      | door at top       | swings-away         |
      | required egress   | no                  |
      | setting           | <setting>           |
      | risers            | <risers>            |
      | top landing depth | <top landing depth> |
    Then rule stair-top-landing-depth <outcome>

    Examples:
      | setting  | risers | top landing depth | outcome        |
      | interior | 13     | 36 in             | passes         |
      | interior | 2      | 0 in              | fails          |
      | exterior | 2      | 0 in              | does not apply |
      | exterior | 3      | 0 in              | fails          |

  @clause:R318.7.6
  Scenario Outline: The top landing of a garage stair is at most 7 3/4 in below the threshold
    Given a stair with:
      | serves           | <serves>           |
      | setting          | <setting>          |
      | door at top      | <door at top>      |
      | top landing drop | <top landing drop> |
    Then rule garage-stair-top-landing <outcome>

    Examples:
      | serves             | setting  | door at top | top landing drop | outcome                |
      | building           | garage   | swings-away | 7.75 in          | passes                 |
      | building           | garage   | swings-away | 7.8 in           | fails                  |
      | building           | garage   | no-door     |                  | does not apply         |
      | building           | interior | swings-away |                  | does not apply         |
      | nonhabitable-attic | garage   | swings-away |                  | does not apply         |
      | building           | garage   | swings-away |                  | needs top landing drop |

  @clause:R318.7.6
  Scenario Outline: Three steps from a deck to the ground need a bottom landing only 36 in wide
    Given a stair with:
      | width                | 96 in                  |
      | deck to grade        | <deck to grade>        |
      | risers               | <risers>               |
      | required egress      | <required egress>      |
      | bottom landing width | <bottom landing width> |
    Then rule stair-bottom-landing-width <outcome>

    Examples:
      | deck to grade | risers | required egress | bottom landing width | outcome |
      | yes           | 3      | no              | 36 in                | passes  |
      | yes           | 3      | no              | 35.9 in              | fails   |
      | yes           | 4      | no              | 36 in                | fails   |
      | yes           | 3      | yes             | 36 in                | fails   |
      | no            | 3      | no              | 36 in                | fails   |
      | no            | 3      | no              | 96 in                | passes  |

  @clause:R320.5
  Scenario Outline: A volute may end a handrail over the lowest tread only
    Given a stair with:
      | handrails      | 1                |
      | handrail break | <handrail break> |
    Then rule handrail-continuity <outcome>

    Examples:
      | handrail break | outcome |
      | unbroken       | passes  |
      | newel          | passes  |
      | bottom-volute  | passes  |
      | top-volute     | fails   |

  @clause:R320.5
  Scenario Outline: A return leaves at most 1/4 in, and the official judges an ending at a post
    Given a stair with:
      | handrails           | <handrails>           |
      | handrail ends       | <handrail ends>       |
      | handrail return gap | <handrail return gap> |
    Then rule handrail-return-gap <return>
    And rule handrail-post-ending <post>

    Examples:
      | handrails | handrail ends | handrail return gap | return                    | post           |
      | 1         | returned      | 1/4 in              | passes                    | does not apply |
      | 1         | returned      | 0.252 in            | fails                     | does not apply |
      | 1         | returned      |                     | needs handrail return gap | does not apply |
      | 1         | post          |                     | does not apply            | needs review   |
      | 0         |               |                     | does not apply            | does not apply |

  @clause:R318.7.6
  Scenario Outline: An odd-shaped landing under three deck steps needs a radius of only 36 in
    Given an exterior stair with:
      | width                   | 48 in             |
      | deck to grade           | <deck to grade>   |
      | risers                  | <risers>          |
      | required egress         | <required egress> |
      | door at top             | no-door           |
      | top landing shape       | <top>             |
      | bottom landing shape    | irregular         |
      | irregular landing area  | <area>            |
      | irregular landing depth | 19 in             |
    Then rule stair-irregular-landing <outcome>

    Examples:
      | deck to grade | risers | required egress | top          | area     | outcome |
      | yes           | 3      | no              | straight-run | 7.07 ft2 | passes  |
      | yes           | 3      | no              | straight-run | 7.06 ft2 | fails   |
      | no            | 3      | no              | straight-run | 7.07 ft2 | fails   |
      | yes           | 4      | no              | straight-run | 7.07 ft2 | fails   |
      | yes           | 3      | yes             | straight-run | 7.07 ft2 | fails   |
      | yes           | 3      | no              | irregular    | 7.07 ft2 | fails   |

  @clause:R318.7.6
  Scenario: Two steps at a door need no top landing, whatever its shape
    Given an exterior stair with:
      | width                   | 48 in       |
      | deck to grade           | yes         |
      | risers                  | 2           |
      | required egress         | no          |
      | door at top             | swings-away |
      | top landing shape       | irregular   |
      | bottom landing shape    | irregular   |
      | irregular landing area  | 7.07 ft2    |
      | irregular landing depth | 19 in       |
    Then rule stair-irregular-landing passes
