Feature: Landings and handrails

  Background:
    Given the pack ontario-part-9-2024

  @clause:9.8.6.2
  Scenario Outline: A door that swings away takes the place of a top landing indoors, and at a few steps to a secondary entrance
    Given a stair with:
      | form            | <form>            |
      | setting         | <setting>         |
      | door at top     | <door at top>     |
      | risers          | <risers>          |
      | required egress | <required egress> |
      | width           | 900 mm            |
      | landing width   | 0 mm              |
      | landing depth   | 0 mm              |
    Then rule stair-top-landing <landing>
    And rule door-over-stair <door>

    Examples:
      | form     | setting  | door at top | risers | required egress | landing        | door           |
      | ordinary | interior | swings-away | 13     | yes             | does not apply | passes         |
      | ordinary | interior | no-door     | 13     | yes             | fails          | passes         |
      | ordinary | interior | swings-over | 13     | yes             | fails          | fails          |
      | ordinary | exterior | swings-away | 3      | no              | does not apply | passes         |
      | ordinary | exterior | swings-away | 4      | no              | fails          | passes         |
      | ordinary | exterior | swings-away | 3      | yes             | fails          | passes         |
      | ordinary | garage   | swings-away | 3      | no              | does not apply | passes         |
      | ordinary | garage   | swings-away | 4      | no              | fails          | passes         |
      | ladder   | interior | swings-over | 13     | no              | does not apply | does not apply |

  @clause:9.8.6.3
  Scenario Outline: A landing is as wide as the stair, and as long as its required width, or its whole width at a turn
    Given a stair with:
      | setting              | interior        |
      | door at top          | no-door         |
      | width                | 1000 mm         |
      | top landing shape    | <shape>         |
      | bottom landing shape | <shape>         |
      | landing width        | <landing width> |
      | landing depth        | <landing depth> |
    Then rule stair-top-landing <outcome>
    And rule stair-bottom-landing <outcome>

    Examples:
      | shape        | landing width | landing depth | outcome      |
      | straight-run | 1000 mm       | 860 mm        | passes       |
      | straight-run | 999 mm        | 860 mm        | fails        |
      | straight-run | 1000 mm       | 859 mm        | fails        |
      | turning      | 1000 mm       | 1000 mm       | passes       |
      | turning      | 1000 mm       | 999 mm        | fails        |
      | irregular    | 1000 mm       | 1000 mm       | needs review |
      |              | 1000 mm       | 1000 mm       | passes       |
      |              | 1000 mm       | 999 mm        | needs information |
      |              | 1000 mm       | 859 mm        | fails        |

  @clause:9.8.6.2
  Scenario Outline: An outside stair with nothing in the way needs no bottom landing
    Given a stair with:
      | form          | <form>    |
      | setting       | <setting> |
      | width         | 900 mm    |
      | landing width | 0 mm      |
      | landing depth | 0 mm      |
    Then rule stair-bottom-landing <outcome>

    Examples:
      | form     | setting  | outcome        |
      | ordinary | exterior | needs review   |
      | ordinary | interior | fails          |
      | ladder   | interior | does not apply |

  @clause:9.8.7.1
  Scenario Outline: More than two risers indoors, or three outdoors, need a handrail
    Given a stair with:
      | form      | <form>      |
      | setting   | <setting>   |
      | risers    | <risers>    |
      | handrails | <handrails> |
    Then rule stair-handrail <outcome>
    And obligation handrail-fixing <inspection>

    Examples:
      | form     | setting  | risers | handrails | outcome        | inspection      |
      | ordinary | interior | 2      | 0         | does not apply | is not required |
      | ordinary | interior | 3      | 0         | fails          | is required     |
      | ordinary | garage   | 3      | 1         | passes         | is required     |
      | ordinary | exterior | 3      | 0         | does not apply | is not required |
      | ordinary | exterior | 4      | 0         | fails          | is required     |
      | spiral   | interior | 13     | 0         | does not apply | is not required |

  @clause:9.8.7.1.(5)
  Scenario Outline: Indoors, the handrail follows the narrow end of tapered treads
    Given a stair with:
      | risers                  | 13                        |
      | setting                 | <setting>                 |
      | handrails               | <handrails>               |
      | winders                 | <winders>                 |
      | winders converge        | <winders converge>        |
      | handrail on narrow side | <handrail on narrow side> |
    Then rule tapered-handrail <outcome>

    Examples:
      | setting  | handrails | winders | winders converge | handrail on narrow side | outcome        |
      | interior | 1         | yes     | no               | yes                     | passes         |
      | interior | 1         | yes     | no               | no                      | fails          |
      | interior | 1         | yes     | yes              | no                      | does not apply |
      | interior | 1         | no      |                  | no                      | does not apply |
      | interior | 0         | yes     | no               | no                      | does not apply |
      | exterior | 1         | yes     | no               | no                      | does not apply |

  @clause:9.8.7.2
  Scenario Outline: A required handrail is continuous, and may start from a newel or volute on the bottom tread
    Given a stair with:
      | setting        | interior         |
      | handrails      | 1                |
      | risers         | <risers>         |
      | handrail break | <handrail break> |
    Then rule handrail-continuity <outcome>

    Examples:
      | risers | handrail break | outcome        |
      | 13     | unbroken       | passes         |
      | 13     | bottom-volute  | passes         |
      | 13     | newel          | needs review   |
      | 13     | top-volute     | fails          |
      | 13     | other          | fails          |
      | 2      | other          | does not apply |

  @clause:9.8.7.4.(2)
  Scenario Outline: A required handrail is 865 mm to 1070 mm high
    Given a stair with:
      | setting         | interior          |
      | handrails       | 1                 |
      | risers          | <risers>          |
      | handrail height | <handrail height> |
    Then rule handrail-height <outcome>

    Examples:
      | risers | handrail height | outcome        |
      | 13     | 865 mm          | passes         |
      | 13     | 864 mm          | fails          |
      | 13     | 1070 mm         | passes         |
      | 13     | 1071 mm         | fails          |
      | 2      | 800 mm          | does not apply |

  @clause:9.8.7.5.(1)
  Scenario Outline: A handrail is 50 mm from a smooth wall and 60 mm from a rough one
    Given a stair with:
      | setting              | interior               |
      | risers               | 13                     |
      | handrails            | <handrails>            |
      | handrail beside wall | <handrail beside wall> |
      | rough wall           | <rough wall>           |
      | handrail wall gap    | <handrail wall gap>    |
    Then rule handrail-clearance <outcome>

    Examples:
      | handrails | handrail beside wall | rough wall | handrail wall gap | outcome        |
      | 1         | yes                  | no         | 50 mm             | passes         |
      | 1         | yes                  | no         | 49.5 mm           | fails          |
      | 1         | yes                  | yes        | 60 mm             | passes         |
      | 1         | yes                  | yes        | 59.5 mm           | fails          |
      | 1         | yes                  |            | 60 mm             | passes         |
      | 1         | no                   |            |                   | does not apply |
      | 0         |                      |            |                   | does not apply |

  @clause:9.8.7.6
  Scenario Outline: Each handrail takes at most 100 mm of the required 860 mm
    Given a stair with:
      | form                | <form>                |
      | width               | <width>               |
      | handrails           | <handrails>           |
      | handrail projection | <handrail projection> |
    Then rule handrail-projection <outcome>

    Examples:
      | form     | width  | handrails | handrail projection | outcome        |
      | ordinary | 860 mm | 1         | 100 mm              | passes         |
      | ordinary | 860 mm | 1         | 101 mm              | fails          |
      | ordinary | 800 mm | 1         | 100 mm              | passes         |
      | ordinary | 900 mm | 1         | 140 mm              | passes         |
      | ordinary | 900 mm | 2         | 120 mm              | passes         |
      | ordinary | 900 mm | 2         | 121 mm              | fails          |
      | ordinary | 900 mm | 0         |                     | does not apply |
      | spiral   | 860 mm | 2         | 120 mm              | does not apply |
