Feature: Rafters, ceiling joists and trusses

  Background:
    Given the pack ontario-part-9-2024
    And the site has:
      | ss | 2 kPa   |
      | sr | 0.4 kPa |
    And the building has:
      | roof width    | 9 m |
      | heavy roofing | no  |
    And a rafter with:
      | size             | 38 x 235 mm |
      | species          | SPF         |
      | grade            | No. 2       |
      | spacing          | 400 mm      |
      | span             | 3 m         |
      | ceiling attached | no          |

  Scenario: The tables' figures add up as the source's do
    Then table ceiling_joists has 180 figures under span, which add up to 1043.84 m
    And table roof_joists has 900 figures under span, which add up to 3308.465 m
    And table rafters has 900 figures under span, which add up to 3851.31 m
    And table heel_joints has 260 figures under nails, which add up to 1345.0

  @clause:9.23.4.2.(1)
  Scenario Outline: The span is read at the next snow load, and is shorter with a ceiling
    Given the site has:
      | ss | <ss> |
      | sr | <sr> |
    And the rafter has:
      | spacing          | <spacing>          |
      | ceiling attached | <ceiling attached> |
    Then the limit of rule rafter-span is <limit>

    Examples:
      | ss       | sr      | spacing | ceiling attached | limit   |
      | 2 kPa    | 0.4 kPa | 400 mm  | no               | 6.520 m |
      | 1 kPa    | 0.4 kPa | 400 mm  | no               | 7.470 m |
      | 2.01 kPa | 0.4 kPa | 400 mm  | no               | 5.820 m |
      | 4 kPa    | 0.8 kPa | 400 mm  | no               | 4.840 m |
      | 2 kPa    | 0.4 kPa | 610 mm  | no               | 5.390 m |
      | 2 kPa    | 0.4 kPa | 400 mm  | yes              | 5.180 m |
      | 3.5 kPa  | 0.4 kPa | 12 in   | yes              | 4.810 m |

  @clause:9.23.4.2.(1)
  Scenario Outline: A rafter outside the tables is designed
    Given the rafter has:
      | span    | <span>    |
      | spacing | <spacing> |
      | size    | <size>    |
      | species | <species> |
    And the site has:
      | ss   | <ss>   |
      | sr   | <sr>   |
      | town | <town> |
    Then rule rafter-span <outcome>

    Examples:
      | span   | ss    | sr       | town    | spacing | size        | species | outcome              |
      | 6.52 m | 2 kPa | 0.4 kPa  |         | 400 mm  | 38 x 235 mm | SPF     | passes firmly        |
      | 6.53 m | 2 kPa | 0.4 kPa  |         | 400 mm  | 38 x 235 mm | SPF     | fails firmly         |
      | 3 m    | 4 kPa | 0.81 kPa |         | 400 mm  | 38 x 235 mm | SPF     | needs review         |
      | 3 m    |       |          | Orillia | 400 mm  | 38 x 235 mm | SPF     | passes provisionally |
      | 3 m    | 2 kPa | 0.4 kPa  |         | 611 mm  | 38 x 235 mm | SPF     | needs review         |
      | 3 m    | 2 kPa | 0.4 kPa  |         | 400 mm  | engineered  | SPF     | needs review         |
      | 3 m    | 2 kPa | 0.4 kPa  |         | 400 mm  | 38 x 235 mm | SYP     | needs review         |

  @clause:9.23.4.5
  Scenario Outline: Heavy roofing takes a pass away, and leaves a failure
    Given the rafter has:
      | span      | <span>      |
      | dead load | <dead load> |
    And the building has:
      | heavy roofing | <heavy roofing> |
    Then rule rafter-span <outcome>

    Examples:
      | heavy roofing | span   | dead load | outcome           |
      | yes           | 6.52 m |           | needs review      |
      | yes           | 6.53 m |           | fails             |
      | yes           | 6.52 m | 0.5 kPa   | needs review      |
      |               | 6.52 m |           | needs information |
      |               | 6.52 m | 0.5 kPa   | passes            |
      |               | 6.52 m | 0.505 kPa | needs information |

  @clause:9.23.14.3
  Scenario Outline: A rafter bears on 38 mm
    Given the rafter has:
      | end bearing | <end bearing> |
    Then rule rafter-bearing <outcome>

    Examples:
      | end bearing | outcome |
      | 38 mm       | passes  |
      | 37.9 mm     | fails   |

  @clause:9.23.14.8.(1)
  Scenario Outline: A ridge is supported unless a slope of 1 in 3 has ties
    Given the rafter has:
      | slope | <slope> |
      | ties  | <ties>  |
      | ridge | <ridge> |
    Then rule ridge-support <ridge-support>
    And rule rafter-heel-nails <rafter-heel-nails>

    Examples:
      | slope   | ties           | ridge | ridge-support  | rafter-heel-nails |
      | 4:12    | ceiling-joists | board | does not apply | needs information |
      | 3.95:12 | ceiling-joists | board | fails          | does not apply    |
      | 4:12    | none           | board | fails          | does not apply    |
      | 4:12    | none           | beam  | passes         | does not apply    |
      | 2:12    | ceiling-joists | wall  | passes         | does not apply    |
      | 4:12    | ceiling-joists | beam  | does not apply | does not apply    |

  @clause:9.23.14.8.(5)
  Scenario Outline: The nails follow the table, with two more for Northern species up to ten
    Given the rafter has:
      | slope          | 6:12           |
      | ties           | ceiling-joists |
      | ridge          | board          |
      | tie height     | 0 mm           |
      | heel nail size | 10d-common     |
      | roof span      | <roof span>    |
      | heel nails     | <heel nails>   |
      | species        | <species>      |
      | spacing        | <spacing>      |
    And the site has:
      | ss | <ss> |
    Then rule rafter-heel-nails <outcome>

    Examples:
      | heel nails | species  | spacing | ss      | roof span | outcome      |
      | 7          | SPF      | 400 mm  | 2 kPa   | 8 m       | passes       |
      | 6          | SPF      | 400 mm  | 2 kPa   | 8 m       | fails        |
      | 9          | Northern | 400 mm  | 2 kPa   | 8 m       | passes       |
      | 8          | Northern | 400 mm  | 2 kPa   | 8 m       | fails        |
      | 10         | SPF      | 600 mm  | 2 kPa   | 8 m       | passes       |
      | 11         | Northern | 400 mm  | 2.5 kPa | 8 m       | needs review |
      | 7          | SPF      | 600 mm  | 2 kPa   | 10 m      | needs review |

  @clause:Table_9.23.14.8
  Scenario Outline: Six nails need a joist of 38 x 140 mm, and eight one of 38 x 184 mm
    Given the rafter has:
      | slope          | <slope>    |
      | ties           | <ties>     |
      | ridge          | <ridge>    |
      | tie height     | 0 mm       |
      | heel nail size | 10d-common |
      | roof span      | 8 m        |
      | heel nails     | 7          |
      | tie size       | <tie size> |
    Then rule heel-joist-size <outcome>

    Examples:
      | tie size | slope   | ridge | ties           | outcome        |
      | 38x140   | 6:12    | board | ceiling-joists | passes         |
      | 2x4      | 6:12    | board | ceiling-joists | fails          |
      | 38x140   | 8:12    | board | ceiling-joists | does not apply |
      | 38x140   | 7:12    | board | ceiling-joists | passes         |
      | 38x140   | 5:12    | board | ceiling-joists | fails          |
      | 2x8      | 4:12    | board | ceiling-joists | passes         |
      | 2x10     | 5:12    | board | ceiling-joists | passes         |
      | 2x12     | 5:12    | board | ceiling-joists | passes         |
      | 38x140   | 3.95:12 | board | ceiling-joists | does not apply |
      | 38x140   | 6:12    | beam  | ceiling-joists | does not apply |
      | 38x140   | 6:12    | board | none           | does not apply |

  @clause:9.23.14.8.(5)
  Scenario Outline: Other ties, nails and roofing are designed
    Given the rafter has:
      | slope          | 6:12             |
      | ties           | <ties>           |
      | ridge          | board            |
      | tie height     | <tie height>     |
      | heel nail size | <heel nail size> |
      | roof span      | 8 m              |
      | heel nails     | 7                |
    And the building has:
      | heavy roofing | <heavy roofing> |
    Then rule rafter-heel-nails <outcome>

    Examples:
      | ties           | tie height | heel nail size | heavy roofing | outcome      |
      | rafter-ties    | 0 mm       | 10d-common     | no            | needs review |
      | ceiling-joists | 0.1 mm     | 10d-common     | no            | needs review |
      | ceiling-joists | 0 mm       | other          | no            | needs review |
      | ceiling-joists | 0 mm       | 10d-common     | yes           | needs review |

  @clause:9.23.4.2.(1)
  Scenario Outline: A ceiling joist under an attic with no stair follows its table
    Given a ceiling joist with:
      | size      | <size>      |
      | species   | <species>   |
      | grade     | No. 2       |
      | spacing   | <spacing>   |
      | span      | <span>      |
      | attic use | <attic use> |
    Then rule ceiling-joist-span <outcome>

    Examples:
      | span   | spacing | attic use       | size        | species | outcome      |
      | 7.47 m | 16 in   | limited-storage | 38 x 235 mm | SPF     | passes       |
      | 7.48 m | 16 in   | limited-storage | 38 x 235 mm | SPF     | fails        |
      | 6.52 m | 610 mm  | limited-storage | 38 x 235 mm | SPF     | passes       |
      | 3 m    | 611 mm  | limited-storage | 38 x 235 mm | SPF     | needs review |
      | 3 m    | 16 in   | habitable       | 38 x 235 mm | SPF     | needs review |
      | 3 m    | 16 in   | limited-storage | engineered  | SPF     | needs review |
      | 3 m    | 16 in   | limited-storage | 38 x 235 mm | other   | needs review |

  @clause:9.23.14.3
  Scenario Outline: A ceiling joist bears on 38 mm
    Given a ceiling joist with:
      | end bearing | <end bearing> |
    Then rule ceiling-joist-bearing <outcome>

    Examples:
      | end bearing | outcome |
      | 38 mm       | passes  |
      | 37.9 mm     | fails   |

  @clause:9.23.14.11
  Scenario Outline: Trusses are designed for the site's snow, and are not cut
    Given a roof truss with:
      | design drawings     | <design drawings>     |
      | span                | <span>                |
      | design snow load    | <design snow load>    |
      | altered             | <altered>             |
      | alteration approved | <alteration approved> |
    Then rule truss-design <truss-design>
    And rule truss-snow-load <truss-snow-load>
    And rule truss-alteration <truss-alteration>

    Examples:
      | design drawings | design snow load | span    | altered | alteration approved | truss-design | truss-snow-load | truss-alteration |
      | yes             | 2 kPa            | 12.2 m  | no      |                     | passes       | passes          | does not apply   |
      | no              | 2 kPa            | 12.2 m  | no      |                     | fails        | does not apply  | does not apply   |
      | yes             | 1.99 kPa         | 12.2 m  | no      |                     | passes       | fails           | does not apply   |
      | yes             | 2 kPa            | 12.21 m | no      |                     | passes       | needs review    | does not apply   |
      | yes             | 2 kPa            | 12.2 m  | yes     | yes                 | passes       | passes          | passes           |
      | yes             | 2 kPa            | 12.2 m  | yes     | no                  | passes       | passes          | fails            |
