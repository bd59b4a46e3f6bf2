Feature: Floor joists

  Background:
    Given the pack ontario-part-9-2024
    And a floor joist with:
      | size      | 38 x 235 mm |
      | species   | SPF         |
      | grade     | No. 2       |
      | spacing   | 400 mm      |
      | span      | 3 m         |
      | restraint | bridging    |
    And the building has:
      | topped floors | no |

  Scenario: The tables' figures add up as the source's do
    Then table floor_joists has 540 figures under span, which add up to 1796.28 m
    And table furred_floor_joists has 360 figures under span, which add up to 1249.88 m
    And table topped_floor_joists has 180 figures under span, which add up to 622.12 m

  @clause:9.23.4.2.(1)
  Scenario Outline: The span is read by the strapping and the spacing, with 16 in as 400 mm
    Given the floor joist has:
      | restraint | <restraint> |
      | spacing   | <spacing>   |
    Then the limit of rule floor-joist-span is <limit>

    Examples:
      | restraint                   | spacing | limit   |
      | bridging                    | 400 mm  | 4.170 m |
      | strapping                   | 400 mm  | 3.960 m |
      | none                        | 400 mm  | 3.960 m |
      | both                        | 400 mm  | 4.290 m |
      | furred-ceiling              | 400 mm  | 4.280 m |
      | furred-ceiling-and-bridging | 400 mm  | 4.750 m |
      | bridging                    | 12 in   | 4.440 m |
      | bridging                    | 306 mm  | 4.170 m |
      | bridging                    | 16 in   | 4.170 m |
      | bridging                    | 407 mm  | 3.920 m |
      | bridging                    | 24 in   | 3.920 m |
      | bridging                    | 610 mm  | 3.920 m |

  @clause:9.23.4.2.(1)
  Scenario Outline: The span is read by the lumber, in either spelling
    Given the floor joist has:
      | size    | <size>    |
      | grade   | <grade>   |
      | species | <species> |
    Then the limit of rule floor-joist-span is <limit>

    Examples:
      | size            | grade | species | limit   |
      | 2x10            | No. 2 | SPF     | 4.170 m |
      | 38mm×235mm      | No. 1 | SPF     | 4.170 m |
      | 38x89           | SS    | D.Fir-L | 1.990 m |
      | 38 mm by 140 mm | SS    | D.Fir-L | 3.120 m |
      | 38x184          | No. 2 | SPF     | 3.580 m |
      | 38x286          | No. 2 | SPF     | 4.710 m |

  @clause:9.23.4.2.(1)
  Scenario Outline: A joist may span as far as the table gives, where the table covers it
    Given the floor joist has:
      | span      | <span>      |
      | restraint | <restraint> |
      | live load | <live load> |
      | spacing   | <spacing>   |
      | species   | <species>   |
      | size      | <size>      |
    Then rule floor-joist-span <outcome>

    Examples:
      | span    | restraint | live load | spacing | species  | size        | outcome         |
      | 4.17 m  | bridging  |           | 400 mm  | SPF      | 38 x 235 mm | passes firmly   |
      | 4.171 m | bridging  |           | 400 mm  | SPF      | 38 x 235 mm | fails firmly    |
      |         | bridging  |           | 400 mm  | SPF      | 38 x 235 mm | needs span      |
      | 3 m     |           |           | 400 mm  | SPF      | 38 x 235 mm | passes          |
      | 4.1 m   |           |           | 400 mm  | SPF      | 38 x 235 mm | needs restraint |
      | 3 m     | bridging  | 40 psf    | 400 mm  | SPF      | 38 x 235 mm | passes          |
      | 3 m     | bridging  | 40.1 psf  | 400 mm  | SPF      | 38 x 235 mm | needs review    |
      | 3 m     | bridging  |           | 611 mm  | SPF      | 38 x 235 mm | needs review    |
      | 3 m     | bridging  |           | 400 mm  | Northern | 38 x 235 mm | passes          |
      | 3 m     | bridging  |           | 400 mm  | SYP      | 38 x 235 mm | needs review    |
      | 3 m     | bridging  |           | 400 mm  | SPF      | engineered  | needs review    |

  @clause:9.23.4.4
  Scenario Outline: A concrete topping of 38 to 51 mm has its own column
    Given the floor joist has:
      | span             | <span>             |
      | concrete topping | <concrete topping> |
      | dead load        | <dead load>        |
    And the building has:
      | topped floors | <topped floors> |
    Then rule floor-joist-span <outcome>

    Examples:
      | concrete topping | span   | topped floors | dead load | outcome                |
      | 38 mm            | 4.79 m | no            |           | passes                 |
      | 51 mm            | 4.79 m | no            |           | passes                 |
      | 51 mm            | 4.8 m  | no            |           | fails                  |
      | 37.5 mm          | 4.79 m | no            |           | needs review           |
      | 0.05 mm          | 4.79 m | no            |           | needs review           |
      | 51.5 mm          | 4.79 m | no            |           | needs review           |
      | 0 mm             | 4.79 m | no            |           | fails                  |
      |                  | 4.79 m | yes           |           | needs concrete topping |
      |                  | 4.79 m |               | 10 psf    | fails                  |
      |                  | 4.79 m | yes           | 10.1 psf  | needs concrete topping |

  @clause:9.23.9.4
  Scenario Outline: Sawn joists need strapping or bridging
    Given the floor joist has:
      | restraint        | <restraint>        |
      | span             | <span>             |
      | concrete topping | <concrete topping> |
      | size             | <size>             |
      | species          | <species>          |
    Then rule floor-joist-restraint <outcome>

    Examples:
      | restraint | span    | concrete topping | size        | species | outcome        |
      | none      | 2101 mm |                  | 38 x 235 mm | SPF     | fails          |
      | strapping | 2101 mm |                  | 38 x 235 mm | SPF     | passes         |
      | none      | 2100 mm |                  | 38 x 235 mm | SPF     | does not apply |
      | none      | 2101 mm | 40 mm            | 38 x 235 mm | SPF     | does not apply |
      | none      | 2101 mm |                  | engineered  | SPF     | does not apply |
      | none      | 2101 mm |                  | 38 x 235 mm | SYP     | does not apply |
      | none      | 2101 mm |                  | 38 x 235 mm | other   | does not apply |

  @clause:9.23.9.1
  Scenario Outline: A joist bears on 38 mm
    Given the floor joist has:
      | bears on    | <bears on>    |
      | end bearing | <end bearing> |
      | size        | <size>        |
    Then rule floor-joist-bearing <outcome>

    Examples:
      | end bearing | bears on     | size        | outcome        |
      | 38 mm       | wood         | 38 x 235 mm | passes         |
      | 37.9 mm     | wood         | 38 x 235 mm | fails          |
      |             | hangers      | 38 x 235 mm | does not apply |
      |             | ribbon-strip | 38 x 235 mm | does not apply |
      |             | wood         | steel       | does not apply |

  @clause:9.23.9.5
  Scenario Outline: Headers and trimmers are doubled as an opening grows, and then designed
    Given a floor opening with:
      | header span   | <header span>   |
      | header plies  | <header plies>  |
      | trimmer plies | <trimmer plies> |
      | engineered    | <engineered>    |
    Then rule floor-opening-header <floor-opening-header>
    And rule floor-opening-trimmers <floor-opening-trimmers>

    Examples:
      | header span | header plies | trimmer plies | engineered | floor-opening-header | floor-opening-trimmers |
      | 800 mm      | 2            | 2             |            | does not apply       | does not apply         |
      | 801 mm      | 2            | 2             |            | does not apply       | passes                 |
      | 1.2 m       | 2            | 2             |            | does not apply       | passes                 |
      | 1.21 m      | 2            | 2             |            | passes               | passes                 |
      | 2 m         | 1            | 2             |            | fails                | passes                 |
      | 2 m         | 2            | 1             |            | passes               | fails                  |
      | 2.01 m      | 2            | 2             |            | passes               | needs review           |
      | 3.2 m       | 2            | 2             |            | passes               | needs review           |
      | 3.21 m      | 2            | 2             |            | needs review         | needs review           |
      | 2 m         | 2            | 2             | yes        | needs review         | needs review           |
      | 2 m         | 2            | 2             |            | passes               | passes                 |

  @clause:9.23.9.9
  Scenario Outline: Joists under a roof may be cantilevered 400 or 600 mm
    Given a floor cantilever with:
      | carries | <carries> |
      | size    | <size>    |
      | length  | <length>  |
    Then rule floor-cantilever <outcome>

    Examples:
      | size   | length | carries       | outcome      |
      | 38x184 | 400 mm | wall-and-roof | passes       |
      | 38x184 | 401 mm | wall-and-roof | fails        |
      | 2x10   | 600 mm | wall-and-roof | passes       |
      | 2x12   | 601 mm | wall-and-roof | fails        |
      | 2x6    | 300 mm | wall-and-roof | needs review |
      | 2x10   | 300 mm | balcony       | needs review |

  @clause:9.23.4.2.(2)
  Scenario: Only joists outside the tables need a layout
    Then obligation engineered-floor-layout is not required
    And obligation framing-workmanship is required

  @clause:9.23.4.2.(2)
  Scenario: Engineered joists need the maker's layout
    Given the floor joist has:
      | size | I-joist |
    Then obligation engineered-floor-layout is required

  @clause:9.23.4.2
  Scenario Outline: A floor that is not a dwelling's is asked for its live load
    Given the building has:
      | accessory use | <use> |
    And the floor joist has:
      | live load | <live> |
    Then rule floor-joist-span <outcome>

    Examples:
      | use    | live   | outcome         |
      | none   |        | passes          |
      | other  |        | needs live load |
      | other  | 40 psf | passes          |
      | other  | 50 psf | needs review    |
