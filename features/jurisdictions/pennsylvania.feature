Feature: Pennsylvania's amendments

  Background:
    Given the jurisdiction pennsylvania
    And the date 2026-01-01

  @clause:R311.7.5.1 @clause:R311.7.5.2
  Scenario Outline: Risers may be 8 1/4 in and treads 9 in
    Given a stair with:
      | riser height | <riser height> |
      | tread depth  | <tread depth>  |
    Then rule stair-riser-height <outcome>
    And rule stair-tread-depth <outcome>
    And rule stair-riser-height is amended by 34 Pa. Code 403.21

    Examples:
      | riser height | tread depth | outcome           |
      | 8.25 in      | 9 in        | passes            |
      | 8.3 in       | 8.95 in     | fails             |
      |              |             | needs information |

  @clause:R311.7.5.3
  Scenario Outline: A nosing over a solid riser may project 1 1/2 in, and the official decides on a short one
    Given a stair with:
      | tread depth | 9 in          |
      | open risers | <open risers> |
      | nosing      | <nosing>      |
    Then rule stair-greatest-nosing <greatest>
    And rule stair-least-nosing <least>

    Examples:
      | open risers | nosing   | greatest | least        |
      | no          | 1.5 in   | passes   | passes       |
      | no          | 1.51 in  | fails    | passes       |
      | yes         | 1.25 in  | passes   | passes       |
      | yes         | 1.26 in  | fails    | passes       |
      | no          | 3/4 in   | passes   | passes       |
      | no          | 0.745 in | passes   | needs review |

  @clause:R311.7.8.2
  Scenario Outline: A handrail may take 3 1/2 in of the required 36 in, and more of a wider stair
    Given a stair with:
      | handrails              | 1                        |
      | form                   | <form>                   |
      | width                  | <width>                  |
      | handrail passes nosing | <handrail passes nosing> |
      | handrail projection    | <handrail projection>    |
    Then rule handrail-projection <outcome>

    Examples:
      | form     | width   | handrail passes nosing | handrail projection | outcome      |
      | ordinary |         | no                     | 3.5 in              | passes       |
      | ordinary | 36 in   | no                     | 3.52 in             | fails        |
      | ordinary | 36.5 in | no                     | 4 in                | passes       |
      | ordinary | 36.4 in | no                     | 4 in                | fails        |
      | ordinary | 48 in   | no                     | 4.5 in              | passes       |
      | ordinary | 48 in   | no                     | 4.52 in             | fails        |
      | spiral   | 30 in   | no                     | 4 in                | passes       |
      | spiral   | 30 in   | yes                    | 6 in                | passes       |
      | ordinary |         | yes                    | 3.5 in              | passes       |
      | ordinary | 36 in   | yes                    | 3.52 in             | needs review |
      | ordinary | 39 in   | yes                    | 6.5 in              | passes       |
      | ordinary | 38.9 in | yes                    | 6.5 in              | needs review |
      | ordinary | 36 in   | yes                    | 6.55 in             | fails        |
      | ordinary | 48 in   | yes                    | 6.55 in             | fails        |

  @clause:R311.7.5.2.1
  Scenario Outline: The official decides on winders between the state's tread and the base code's
    Given a stair with:
      | winders              | yes                    |
      | walkline tread depth | <walkline tread depth> |
    Then rule winder-walkline-depth <outcome>

    Examples:
      | walkline tread depth | outcome      |
      | 10 in                | passes       |
      | 9.95 in              | needs review |
      | 9 in                 | needs review |
      | 8.95 in              | fails        |

  @clause:R311.3.1 @clause:R311.3.2
  Scenario Outline: The official decides on a step at a door between the base code's riser and the state's
    Given a door named front with:
      | exterior          | yes    |
      | egress door       | yes    |
      | swings out        | no     |
      | outside step down | <step> |
    And a door named back with:
      | exterior          | yes    |
      | egress door       | no     |
      | inside step down  | 1 in   |
      | outside step down | <step> |
    Then rule egress-door-step-down <outcome> for front
    And rule door-step-down <outcome> for back

    Examples:
      | step    | outcome      |
      | 7.75 in | passes       |
      | 7.8 in  | needs review |
      | 8.25 in | needs review |
      | 8.3 in  | fails        |

  @clause:R305.1
  Scenario Outline: Widely spaced beams leave 6 ft 6 in clear
    Given a story with:
      | level | above-grade |
    And a room with:
      | use                | living               |
      | story              | story                |
      | obstructions       | yes                  |
      | beam clear spacing | 36 in                |
      | obstruction height | <obstruction height> |
    Then rule obstruction-height <outcome>

    Examples:
      | obstruction height | outcome |
      | 78 in              | passes  |
      | 77.9 in            | fails   |

  @clause:R310.1
  Scenario Outline: A sprinklered dwelling on an infill lot with a yard of 80 ft2 may escape by a 30 in easement
    Given the building has:
      | escape route       | path                 |
      | infill easement    | <infill easement>    |
      | sprinklered        | <sprinklered>        |
      | clear yard area    | <clear yard area>    |
      | escape route width | <escape route width> |
    Then rule escape-route-width <outcome>

    Examples:
      | infill easement | sprinklered | clear yard area | escape route width | outcome               |
      | yes             | yes         | 80 ft2          | 30 in              | passes                |
      | yes             | yes         | 80 ft2          | 29.9 in            | fails                 |
      | yes             | yes         | 79.5 ft2        | 30 in              | fails                 |
      | yes             | no          | 80 ft2          | 30 in              | fails                 |
      | no              | yes         | 80 ft2          | 35.9 in            | fails                 |
      | no              | no          |                 | 36 in              | passes                |
      | yes             | yes         |                 | 30 in              | needs clear yard area |

  @clause:R314.4
  Scenario Outline: Smoke alarms need not be linked in work on an existing dwelling
    Given the building has:
      | alarms interconnected | no     |
      | work                  | <work> |
    And an alarm named A1 with:
      | detects | smoke |
    And an alarm named A2 with:
      | detects | smoke |
    Then rule smoke-interconnection <outcome>

    Examples:
      | work       | outcome        |
      | new        | fails          |
      | addition   | does not apply |
      | alteration | does not apply |
      | repair     | does not apply |

  @clause:R311.7.1
  Scenario Outline: Between its handrails a stair keeps 36 in less 3 1/2 in for each
    Given a stair with:
      | handrails         | <handrails>         |
      | width at handrail | <width at handrail> |
    Then rule stair-width-at-handrail <outcome>

    Examples:
      | handrails | width at handrail | outcome |
      | 1         | 32.5 in           | passes  |
      | 1         | 32.45 in          | fails   |
      | 2         | 29 in             | passes  |
      | 2         | 28.95 in          | fails   |

  @clause:R313.1 @clause:R313.2
  Scenario Outline: A townhouse has sprinklers, and the buyer of a new house is only offered them
    Given the building has:
      | accessory use | <accessory use> |
      | townhouse     | <townhouse>     |
      | work          | <work>          |
      | sprinklered   | no              |
    Then rule townhouse-sprinklers <outcome>
    And rule dwelling-sprinklers is not in force
    And obligation sprinkler-offer is <offer>

    Examples:
      | accessory use | townhouse | work       | outcome        | offer        |
      |               | yes       | new        | fails          | not required |
      |               | no        | new        | does not apply | required     |
      |               | no        | alteration | does not apply | not required |
      | other         | no        | new        | does not apply | not required |

  @clause:R104.11
  Scenario Outline: A wall of straw bales goes to review, as no adoption of the appendix was found
    Given a wall with:
      | construction | <construction> |
      | height       | 20 ft          |
    Then rule alternative-wall <outcome>

    Examples:
      | construction | outcome        |
      | straw-bale   | needs review   |
      | wood-frame   | does not apply |
