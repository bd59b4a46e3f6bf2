Feature: Built-up and steel beams

  Background:
    Given the pack ontario-part-9-2024
    And the site has:
      | ss | 2 kPa   |
      | sr | 0.4 kPa |
    And the building has:
      | roof width    | 9 m |
      | heavy roofing | no  |
      | topped floors | no  |
    And a header with:
      | size             | 38 x 235 mm |
      | species          | SPF         |
      | grade            | No. 2       |
      | plies            | 3           |
      | supports         | one-floor   |
      | supported length | 3.6 m       |
      | span             | 1 m         |

  Scenario: The tables' figures add up as the source's do
    Then table floor_beams has 1512 figures under span, which add up to 4150.4 m
    And table steel_floor_beams has 126 figures under span, which add up to 843.2 m
    And table steel_roof_beams has 1240 figures under span, which add up to 5809.21 m

  @clause:9.23.4.2.(3)
  Scenario Outline: The span is read by the floors, the supported length and the size
    Given the header has:
      | supports         | <supports>         |
      | supported length | <supported length> |
      | size             | <size>             |
      | plies            | <plies>            |
    Then the limit of rule floor-beam-span is <limit>

    Examples:
      | supports     | supported length | size        | plies | limit   |
      | one-floor    | 3.6 m            | 38 x 235 mm | 3     | 3.220 m |
      | two-floors   | 3.6 m            | 38 x 235 mm | 3     | 2.410 m |
      | three-floors | 3.6 m            | 38 x 235 mm | 3     | 2.010 m |
      | one-floor    | 1 m              | 38 x 235 mm | 3     | 3.920 m |
      | one-floor    | 4.2 m            | 38 x 235 mm | 3     | 2.980 m |
      | one-floor    | 5.4 m            | 38 x 235 mm | 3     | 2.630 m |
      | one-floor    | 6 m              | 38 x 235 mm | 3     | 2.490 m |
      | one-floor    | 3.6 m            | 2x8         | 4     | 2.950 m |
      | one-floor    | 3.6 m            | 2x12        | 5     | 4.820 m |

  @clause:9.23.4.2.(3)
  Scenario Outline: A result that needs the note on interpolation is provisional
    Given the header has:
      | span             | <span>             |
      | supported length | <supported length> |
    Then rule floor-beam-span <outcome>

    Examples:
      | span   | supported length | outcome              |
      | 3.22 m | 3.6 m            | passes firmly        |
      | 3.23 m | 3.6 m            | fails firmly         |
      | 2.98 m | 3.9 m            | passes firmly        |
      | 3.1 m  | 3.9 m            | passes provisionally |
      | 3.11 m | 3.9 m            | fails provisionally  |
      |        | 3.9 m            | needs span           |
      | 1 m    | 6.01 m           | needs review         |

  @clause:9.23.4.2.(3)
  Scenario Outline: Other lumber is designed, and other members have their own rules
    Given the header has:
      | species       | <species>       |
      | grade         | <grade>         |
      | plies         | <plies>         |
      | size          | <size>          |
      | supports      | <supports>      |
      | steel section | <steel section> |
    Then rule floor-beam-span <outcome>

    Examples:
      | species | grade | plies | size        | supports         | steel section | outcome        |
      | SYP     | No. 2 | 3     | 38 x 235 mm | one-floor        |               | needs review   |
      | SPF     | No. 3 | 3     | 38 x 235 mm | one-floor        |               | needs review   |
      | SPF     | No. 2 | 6     | 38 x 235 mm | one-floor        |               | needs review   |
      | SPF     | No. 2 | 2     | 38 x 235 mm | one-floor        |               | does not apply |
      | SPF     | No. 2 | 3     | 2x6         | one-floor        |               | does not apply |
      | SPF     | No. 2 | 3     | 38 x 235 mm | roof-and-ceiling |               | does not apply |
      | SPF     | No. 2 | 3     | 38 x 235 mm | one-floor        | W200x27       | does not apply |

  @clause:9.23.4.4.(3)
  Scenario Outline: Up to 51 mm of concrete takes a fifth off the span
    Given the header has:
      | concrete topping | <concrete topping> |
      | span             | <span>             |
    And the building has:
      | topped floors | <topped floors> |
    Then rule floor-beam-span <outcome>

    Examples:
      | concrete topping | span    | topped floors | outcome                |
      | 51 mm            | 2.576 m | no            | passes                 |
      | 51 mm            | 2.58 m  | no            | fails                  |
      | 51.5 mm          | 1 m     | no            | needs review           |
      |                  | 1 m     | yes           | needs concrete topping |

  @clause:9.23.8.1
  Scenario Outline: The notes to the tables set the bearing of a built-up beam
    Given the header has:
      | end bearing      | 160 mm             |
      | supported length | <supported length> |
      | plies            | <plies>            |
      | supports         | <supports>         |
    Then the limit of rule beam-bearing is <limit>

    Examples:
      | supported length | plies | supports     | limit    |
      | 4.2 m            | 3     | one-floor    | 76.0 mm  |
      | 4.21 m           | 3     | one-floor    | 114.0 mm |
      | 4.21 m           | 4     | one-floor    | 76.0 mm  |
      | 3 m              | 3     | two-floors   | 114.0 mm |
      | 3 m              | 4     | two-floors   | 76.0 mm  |
      | 3.01 m           | 4     | two-floors   | 114.0 mm |
      | 4.2 m            | 3     | three-floors | 114.0 mm |
      | 4.21 m           | 3     | three-floors | 152.0 mm |
      | 4.21 m           | 4     | three-floors | 114.0 mm |

  @clause:9.23.8.1
  Scenario Outline: A floor beam has enough bearing
    Given the header has:
      | bears on      | <bears on>      |
      | end bearing   | <end bearing>   |
      | steel section | <steel section> |
      | supports      | <supports>      |
      | plies         | <plies>         |
    Then rule beam-bearing <outcome>

    Examples:
      | end bearing | steel section | supports  | bears on       | plies | outcome              |
      | 76 mm       |               | one-floor | posts          | 3     | passes provisionally |
      | 75 mm       |               | one-floor | posts          | 3     | fails provisionally  |
      | 3.5 in      | W200x27       | one-floor | posts          | 3     | passes firmly        |
      | 88 mm       | W200x27       | one-floor | posts          | 3     | fails firmly         |
      |             | W200x27       | ridge     | posts          | 3     | does not apply       |
      |             |               | one-floor | girder-hangers | 3     | does not apply       |
      |             |               | one-floor | posts          | 2     | needs end bearing    |

  @clause:9.23.4.3
  Scenario Outline: A steel beam under floors follows Table 9.23.4.3
    Given the header has:
      | size             |                    |
      | steel section    | <steel section>    |
      | top braced       | <top braced>       |
      | span             | <span>             |
      | supports         | <supports>         |
      | supported length | <supported length> |
      | concrete topping | <concrete topping> |
    Then rule steel-beam-span <outcome>

    Examples:
      | span   | steel section | supports     | supported length | top braced | concrete topping | outcome        |
      | 6.6 m  | W200x27       | one-floor    | 3.6 m            | yes        |                  | passes firmly  |
      | 6.61 m | W200x27       | one-floor    | 3.6 m            | yes        |                  | fails firmly   |
      | 5.6 m  | W8x18         | two-floors   | 3.6 m            | yes        |                  | passes         |
      | 5.61 m | W200x27       | two-floors   | 3.6 m            | yes        |                  | fails          |
      | 6.31 m | W200x27       | one-floor    | 3.61 m           | yes        |                  | fails          |
      | 1 m    | W200x27       | one-floor    | 6.01 m           | yes        |                  | needs review   |
      | 1 m    | W200x27       | three-floors | 3.6 m            | yes        |                  | needs review   |
      | 1 m    | W200x27       | one-floor    | 3.6 m            | no         |                  | needs review   |
      | 1 m    | W200x27       | one-floor    | 3.6 m            | yes        | 0.05 mm          | needs review   |
      | 1 m    |               | one-floor    | 3.6 m            | yes        |                  | does not apply |

  @clause:9.23.4.3
  Scenario Outline: A steel beam under a roof and one floor follows the table for its snow and its wall
    Given the header has:
      | size                  |                  |
      | steel section         | W200x27          |
      | top braced            | yes              |
      | supports              | <supports>       |
      | carries veneer        | <carries veneer> |
      | supported roof length | 4.8 m            |
      | span                  | <span>           |
    And the building has:
      | heavy roofing | <heavy roofing> |
    Then rule steel-beam-span <outcome>

    Examples:
      | span   | carries veneer | supports                                  | heavy roofing | outcome      |
      | 4.28 m | no             | roof-ceiling-and-one-center-bearing-floor | no            | passes       |
      | 4.29 m | no             | roof-ceiling-and-one-center-bearing-floor | no            | fails        |
      | 3.26 m | yes            | roof-ceiling-and-one-center-bearing-floor | no            | passes       |
      | 3.27 m | yes            | roof-ceiling-and-one-center-bearing-floor | no            | fails        |
      | 1 m    | no             | roof-ceiling-and-one-clear-span-floor     | no            | passes       |
      | 1 m    | no             | roof-and-ceiling                          | no            | needs review |
      | 1 m    | no             | roof-ceiling-and-one-center-bearing-floor | yes           | needs review |
