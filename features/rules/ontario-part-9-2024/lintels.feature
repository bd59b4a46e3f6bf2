Feature: Lintels and ridge beams

  Background:
    Given the pack ontario-part-9-2024
    And the site has:
      | ss | 2 kPa   |
      | sr | 0.4 kPa |
    And the building has:
      | roof width    | 9 m |
      | heavy roofing | no  |
    And a header with:
      | size           | 38 x 235 mm      |
      | species        | SPF              |
      | grade          | No. 2            |
      | plies          | 2                |
      | exterior       | yes              |
      | supports       | roof-and-ceiling |
      | supported span | 4.9 m            |
      | span           | 1 m              |

  Scenario: The tables' figures add up as the source's do
    Then table exterior_lintels has 375 figures under span, which add up to 780.8 m
    And table interior_lintels has 90 figures under span, which add up to 166.13 m
    And table ridge_beams has 135 figures under span, which add up to 413.73 m

  @clause:9.23.12.3
  Scenario Outline: The span is read by the load and the wall
    Given the site has:
      | ss | <ss> |
    And the header has:
      | supports | <supports> |
      | exterior | <exterior> |
    Then the limit of rule lintel-span is <limit>

    Examples:
      | ss    | supports                                     | exterior | limit    |
      | 2 kPa | roof-and-ceiling                             | yes      | 2.470 m  |
      | 3 kPa | roof-and-ceiling                             | yes      | 2.010 m  |
      | 2 kPa | gable-end                                    | yes      | 5.760 m  |
      | 2 kPa | roof-ceiling-and-one-center-bearing-floor    | yes      | 2.040 m  |
      | 2 kPa | roof-ceiling-and-two-center-bearing-floors   | yes      | 1.870 m  |
      | 2 kPa | roof-ceiling-and-three-center-bearing-floors | yes      | 1.730 m  |
      | 2 kPa | roof-ceiling-and-one-clear-span-floor        | yes      | 1.734 m  |
      | 2 kPa | roof-ceiling-and-two-clear-span-floors       | yes      | 1.496 m  |
      | 2 kPa | roof-ceiling-and-three-clear-span-floors     | yes      | 1.2975 m |
      | 2 kPa | roof-and-ceiling                             | no       | 2.010 m  |
      | 2 kPa | ceiling                                      | no       | 2.880 m  |
      | 2 kPa | one-floor                                    | no       | 1.450 m  |
      | 2 kPa | two-floors                                   | no       | 1.270 m  |
      | 2 kPa | three-floors                                 | no       | 1.170 m  |

  @clause:9.23.12.3
  Scenario Outline: The notes add to the span for sheathing and for short joists
    Given the header has:
      | span                 | 7 m                    |
      | structural sheathing | <structural sheathing> |
      | exterior             | <exterior>             |
      | supported span       | <supported span>       |
      | supports             | <supports>             |
    Then the limit of rule lintel-span is <limit>

    Examples:
      | structural sheathing | exterior | supported span | supports         | limit    |
      | yes                  | yes      | 4.9 m          | roof-and-ceiling | 2.8405 m |
      | yes                  | no       | 4.9 m          | roof-and-ceiling | 2.010 m  |
      |                      | yes      | 4.31 m         | roof-and-ceiling | 2.470 m  |
      |                      | yes      | 4.3 m          | roof-and-ceiling | 2.5935 m |
      |                      | yes      | 3.71 m         | roof-and-ceiling | 2.5935 m |
      |                      | yes      | 3.7 m          | roof-and-ceiling | 2.717 m  |
      |                      | yes      | 3 m            | gable-end        | 5.760 m  |
      |                      | no       | 3 m            | ceiling          | 2.880 m  |

  @clause:9.23.12.3
  Scenario Outline: A result that needs a lost note is provisional
    Given the header has:
      | span                 | <span>                 |
      | structural sheathing | <structural sheathing> |
      | supports             | <supports>             |
    Then rule lintel-span <outcome>

    Examples:
      | span   | structural sheathing | supports                              | outcome              |
      | 2.47 m |                      | roof-and-ceiling                      | passes firmly        |
      | 2.48 m |                      | roof-and-ceiling                      | fails provisionally  |
      | 2.48 m | yes                  | roof-and-ceiling                      | passes provisionally |
      | 1 m    |                      | roof-ceiling-and-one-clear-span-floor | passes provisionally |
      |        |                      | roof-and-ceiling                      | needs span           |

  @clause:9.23.12.3
  Scenario Outline: Other lumber is designed
    Given the header has:
      | size    | <size>    |
      | span    | <span>    |
      | species | <species> |
      | grade   | <grade>   |
      | plies   | <plies>   |
    Then rule lintel-span <outcome>

    Examples:
      | size        | span  | species  | grade | plies | outcome      |
      | 2x4         | 0.5 m | SPF      | No. 2 | 2     | passes       |
      | 2x6         | 1 m   | hem-fir  | No. 1 | 2     | passes       |
      | 2x8         | 1 m   | D.Fir-L  | SS    | 2     | passes       |
      | 2x12        | 1 m   | SPF      | No. 2 | 2     | passes       |
      | LVL         | 1 m   | SPF      | No. 2 | 2     | needs review |
      | 38 x 235 mm | 1 m   | SPF      | No. 2 | 1     | needs review |
      | 38 x 235 mm | 1 m   | Northern | No. 2 | 2     | needs review |
      | 38 x 235 mm | 1 m   | SPF      | No. 3 | 2     | needs review |

  @clause:9.23.12.3.(1)
  Scenario Outline: Other loads are designed
    Given the header has:
      | supported span | <supported span> |
      | supports       | <supports>       |
      | steel section  | <steel section>  |
      | span           | <span>           |
    And the building has:
      | heavy roofing | <heavy roofing> |
    Then rule lintel-span <outcome>

    Examples:
      | supported span | supports         | steel section | heavy roofing | span   | outcome        |
      | 4.91 m         | roof-and-ceiling |               | no            | 1 m    | needs review   |
      | 6 m            | gable-end        |               | no            | 1 m    | passes         |
      | 4.9 m          | porch-roof       |               | no            | 1 m    | needs review   |
      | 4.9 m          | other            |               | no            | 1 m    | needs review   |
      | 4.9 m          | nothing          |               | no            | 1 m    | does not apply |
      | 4.9 m          | ridge            |               | no            | 1 m    | does not apply |
      | 4.9 m          | roof-and-ceiling | W200x27       | no            | 1 m    | does not apply |
      | 4.9 m          | roof-and-ceiling |               | yes           | 2.47 m | needs review   |
      | 4.9 m          | roof-and-ceiling |               | yes           | 2.48 m | fails          |

  @clause:9.23.12.3
  Scenario Outline: A lintel that is stronger than its row may pass by it, and never fails by it
    Given the header has:
      | supports | <supports> |
      | span     | <span>     |
      | plies    | <plies>    |
      | size     | <size>     |
    Then rule lintel-span <outcome>

    Examples:
      | supports                                  | span   | plies | size        | outcome        |
      | one-floor                                 | 2.04 m | 2     | 38 x 235 mm | passes         |
      | one-floor                                 | 2.05 m | 2     | 38 x 235 mm | needs review   |
      | one-floor                                 | 1 m    | 3     | 38 x 235 mm | does not apply |
      | roof-ceiling-and-one-center-bearing-floor | 2.04 m | 3     | 38 x 235 mm | passes         |
      | roof-ceiling-and-one-center-bearing-floor | 2.05 m | 3     | 38 x 235 mm | needs review   |
      | roof-and-ceiling                          | 2.4 m  | 3     | 2x6         | needs review   |
      | roof-and-ceiling                          | 3.03 m | 3     | 38 x 235 mm | passes firmly  |
      | roof-and-ceiling                          | 3.04 m | 3     | 38 x 235 mm | fails firmly   |

  @clause:9.23.12.3.(1)
  Scenario Outline: In a new building, the listed framing says what a lintel carries
    Given the header has:
      | supported span | <supported span> |
    And a floor joist with:
      | span | <floor joist span> |
    And a roof truss with:
      | span | <roof truss span> |
    And the building has:
      | work | <work> |
    Then the carried span is <result>

    Examples:
      | floor joist span | roof truss span | work     | supported span | result  |
      | 4 m              | 6 m             |          |                | 4.000 m |
      | 4.9 m            | 6 m             |          |                | 4.900 m |
      | 4.91 m           | 6 m             |          |                | unknown |
      | 4 m              | 9.8 m           |          |                | 4.900 m |
      | 4 m              | 9.82 m          |          |                | unknown |
      | 4 m              | 6 m             | addition |                | unknown |
      | 4 m              | 6 m             |          | 3 m            | 3.000 m |

  @clause:9.23.12.3.(1)
  Scenario Outline: Rafters count at their whole span
    Given the header has:
      | supported span |  |
    And a floor joist with:
      | span | 4 m |
    And a rafter with:
      | span | <span> |
    Then the carried span is <result>

    Examples:
      | span  | result  |
      | 4.5 m | 4.500 m |
      | 5 m   | unknown |

  @clause:9.23.12.3.(1)
  Scenario Outline: With no roof framing listed, the span is asked for
    Given the header has:
      | supported span |  |
    And a floor joist with:
      | span | <span> |
    Then rule lintel-span <outcome>

    Examples:
      | span | outcome              |
      | 4 m  | needs supported span |

  @clause:9.23.4.2.(4)
  Scenario Outline: A ridge beam follows Table 9.23.4.2.-L
    Given the header has:
      | supports         | ridge              |
      | plies            | 3                  |
      | span             | <span>             |
      | supported length | <supported length> |
      | supported span   | <supported span>   |
    Then rule ridge-beam-span <outcome>

    Examples:
      | span   | supported length | supported span | outcome              |
      | 3.03 m |                  | 4.9 m          | passes firmly        |
      | 3.04 m |                  | 4.9 m          | fails firmly         |
      | 3.03 m | 3 m              | 4.9 m          | passes firmly        |
      | 3.04 m | 3 m              | 4.9 m          | passes provisionally |
      | 1 m    | 4.91 m           | 4.9 m          | needs review         |
      | 1 m    |                  | 4.91 m         | needs review         |

  @clause:9.23.4.2.(4)
  Scenario Outline: Other ridge beams are designed
    Given the header has:
      | supports      | <supports>      |
      | plies         | <plies>         |
      | grade         | <grade>         |
      | steel section | <steel section> |
    And the building has:
      | heavy roofing | <heavy roofing> |
    Then rule ridge-beam-span <outcome>

    Examples:
      | plies | grade | heavy roofing | supports | steel section | outcome        |
      | 2     | No. 2 | no            | ridge    |               | needs review   |
      | 3     | No. 3 | no            | ridge    |               | needs review   |
      | 3     | No. 2 | yes           | ridge    |               | needs review   |
      | 3     | No. 2 | no            | ceiling  |               | does not apply |
      | 3     | No. 2 | no            | ridge    | W200x27       | does not apply |

  @clause:9.23.4.2.(4)
  Scenario Outline: A short supported length adds to the span
    Given the header has:
      | supports         | ridge              |
      | plies            | 3                  |
      | span             | 5 m                |
      | supported length | <supported length> |
    Then the limit of rule ridge-beam-span is <limit>

    Examples:
      | supported length | limit    |
      | 2.4 m            | 3.7875 m |
      | 2.41 m           | 3.333 m  |
      | 3.7 m            | 3.333 m  |
      | 3.71 m           | 3.1815 m |
      | 4.3 m            | 3.1815 m |
      | 4.31 m           | 3.030 m  |
      | 4.9 m            | 3.030 m  |

  @clause:9.23.10.6
  Scenario Outline: A lintel over 3 m long stands on two studs at each end
    Given the header has:
      | span       | <span>       |
      | jack studs | <jack studs> |
      | bears on   | <bears on>   |
      | supports   | <supports>   |
    Then rule lintel-jack-studs <outcome>

    Examples:
      | span   | jack studs | bears on | supports         | outcome        |
      | 3 m    | 1          |          | roof-and-ceiling | passes         |
      | 3 m    | 0          |          | roof-and-ceiling | fails          |
      | 3.01 m | 1          |          | roof-and-ceiling | fails          |
      | 3.01 m | 2          |          | roof-and-ceiling | passes         |
      | 1 m    |            | posts    | roof-and-ceiling | does not apply |
      | 1 m    |            |          | nothing          | does not apply |
