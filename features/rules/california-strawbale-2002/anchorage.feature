Feature: Anchorage under California's guidelines

  Background:
    Given the pack california-strawbale-2002
    And a straw-bale wall

  @clause:18944.40(g)(1)
  Scenario Outline: Centered 1/2 in bars, 12 in into the bales and 2 ft apart, anchor a wall
    Given the wall has:
      | foundation bar diameter    | <diameter> |
      | foundation bar penetration | <depth>    |
      | foundation bar spacing     | <spacing>  |
      | foundation bars centered   | <centered> |
      | base anchorage engineered  | <designed> |
    Then rule base-anchorage <outcome>

    Examples:
      | diameter | depth   | spacing | centered | designed | outcome                      |
      | 1/2 in   | 12 in   | 24 in   | yes      |          | passes                       |
      | 0.497 in | 12 in   | 24 in   | yes      |          | fails                        |
      | 1/2 in   | 11.9 in | 24 in   | yes      |          | fails                        |
      | 1/2 in   | 12 in   | 24.2 in | yes      |          | fails                        |
      | 1/2 in   | 12 in   | 24 in   | no       |          | fails                        |
      |          |         |         |          | yes      | does not apply               |
      | 1/2 in   | 12 in   |         | yes      |          | needs foundation bar spacing |

  @clause:18944.40(g)(2)
  Scenario Outline: An abutting wall is fixed by a listed method or an equivalent
    Given the wall has:
      | abutment fixing | <abutment fixing> |
    Then rule abutment <outcome>

    Examples:
      | abutment fixing  | outcome               |
      | wood-dowels      | passes                |
      | none             | fails                 |
      | other            | needs review          |
      | no-abutting-wall | does not apply        |
      |                  | needs abutment fixing |

  @clause:18944.40(g)(2)(A)
  Scenario Outline: Dowels of 5/8 in reach 12 in into every bale
    Given the wall has:
      | abutment fixing   | <fixing>   |
      | dowel diameter    | <diameter> |
      | dowel embedment   | <depth>    |
      | courses per dowel | <courses>  |
    Then rule abutment-dowels <outcome>

    Examples:
      | fixing        | diameter | depth   | courses | outcome              |
      | wood-dowels   | 5/8 in   | 12 in   | 1       | passes               |
      | wood-dowels   | 0.62 in  | 12 in   | 1       | fails                |
      | wood-dowels   | 5/8 in   | 11.9 in | 1       | fails                |
      | wood-dowels   | 5/8 in   | 12 in   | 2       | fails                |
      | through-bolts |          |         |         | does not apply       |
      | wood-dowels   |          | 12 in   | 1       | needs dowel diameter |

  @clause:18944.40(g)(2)(B)
  Scenario Outline: Stakes of 1-1/2 by 3-1/2 in reach 12 in into every course
    Given the wall has:
      | abutment fixing             | <fixing>      |
      | abutment stake depth        | <depth>       |
      | abutment stake thickness    | <thickness>   |
      | abutment stake width        | <width>       |
      | abutment staked each course | <each course> |
    Then rule abutment-stakes <outcome>

    Examples:
      | fixing      | depth   | thickness | width   | each course | outcome                    |
      | wood-stakes | 12 in   | 1.5 in    | 3.5 in  | yes         | passes                     |
      | wood-stakes | 11.9 in | 1.5 in    | 3.5 in  | yes         | fails                      |
      | wood-stakes | 12 in   | 1.49 in   | 3.5 in  | yes         | fails                      |
      | wood-stakes | 12 in   | 1.5 in    | 3.48 in | yes         | fails                      |
      | wood-stakes | 12 in   | 1.5 in    | 3.5 in  | no          | fails                      |
      | wood-dowels |         |           |         |             | does not apply             |
      | wood-stakes | 12 in   | 1.5 in    |         | yes         | needs abutment stake width |

  @clause:18944.40(g)(2)(C)
  Scenario Outline: Three through bolts have 6 in washers of 3/16 in steel or 1/2 in plywood
    Given the wall has:
      | abutment fixing           | <fixing>    |
      | abutment bolts            | <bolts>     |
      | abutment washer           | <washer>    |
      | abutment washer size      | <size>      |
      | abutment washer thickness | <thickness> |
    Then rule abutment-bolts <outcome>

    Examples:
      | fixing        | bolts | washer  | size    | thickness | outcome               |
      | through-bolts | 3     | steel   | 6 in    | 3/16 in   | passes                |
      | through-bolts | 2     | steel   | 6 in    | 3/16 in   | fails                 |
      | through-bolts | 3     | steel   | 5.95 in | 3/16 in   | fails                 |
      | through-bolts | 3     | steel   | 6 in    | 0.186 in  | fails                 |
      | through-bolts | 3     | plywood | 6 in    | 1/2 in    | passes                |
      | through-bolts | 3     | plywood | 6 in    | 0.497 in  | fails                 |
      | wood-stakes   |       |         |         |           | does not apply        |
      | through-bolts | 3     |         | 6 in    | 1/4 in    | needs abutment washer |

  @clause:18944.40(g)(3)(A)
  Scenario Outline: Where uplift anchors are needed there are two or more, 6 ft apart and 36 in from the ends
    Given the wall has:
      | uplift anchors needed      | <needed>   |
      | uplift anchors             | <anchors>  |
      | uplift anchor spacing      | <spacing>  |
      | uplift anchor end distance | <from end> |
    Then rule uplift-anchors <outcome>

    Examples:
      | needed | anchors | spacing | from end | outcome                     |
      | yes    | 2       | 6 ft    | 36 in    | passes                      |
      | yes    | 1       | 6 ft    | 36 in    | fails                       |
      | yes    | 2       | 72.5 in | 36 in    | fails                       |
      | yes    | 2       | 6 ft    | 36.25 in | fails                       |
      | no     | 0       |         |          | does not apply              |
      |        | 0       |         |          | needs uplift anchors needed |
