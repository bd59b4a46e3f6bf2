Feature: Guards and low windows

  Background:
    Given the pack ontario-part-9-2024

  @clause:9.8.8.1.(1)
  Scenario Outline: A drop of more than 600 mm within 1.2 m needs a guard
    Given a guard with:
      | drop within 1200 mm | <drop within 1200 mm> |
      | drop                | <drop>                |
      | height              | <height>              |
      | screen only         | <screen only>         |
    Then rule guard-provided <outcome>

    Examples:
      | drop within 1200 mm | drop   | height  | screen only | outcome                   |
      | 600 mm              |        | 0 mm    |             | does not apply            |
      | 601 mm              |        | 0 mm    |             | fails                     |
      | 601 mm              |        | 900 mm  |             | passes                    |
      | 601 mm              |        | 0.05 mm | no          | passes                    |
      | 601 mm              |        | 2400 mm | yes         | fails                     |
      |                     | 700 mm | 0 mm    |             | fails                     |
      |                     | 500 mm | 0 mm    |             | needs drop within 1200 mm |

  @clause:9.8.8.3
  Scenario Outline: A guard is 900 mm high, 1070 mm outdoors above 1800 mm, and 1500 mm on an outside stair above 10 m
    Given a guard with:
      | drop                 | 700 mm                 |
      | setting              | <setting>              |
      | on stair             | <on stair>             |
      | surface above ground | <surface above ground> |
      | height               | <height>               |
    Then rule guard-height <outcome>
    And rule high-stair-guard <high stair>

    Examples:
      | setting  | on stair | surface above ground | height  | outcome        | high stair     |
      | interior | yes      |                      | 900 mm  | passes         | does not apply |
      | garage   | no       |                      | 899 mm  | fails          | does not apply |
      | exterior | no       | 1800 mm              | 900 mm  | passes         | does not apply |
      | exterior | no       | 1801 mm              | 1069 mm | fails          | does not apply |
      | exterior | no       | 1801 mm              | 1070 mm | passes         | does not apply |
      | exterior | yes      | 10 m                 | 1070 mm | passes         | does not apply |
      | exterior | yes      | 10.1 m               | 1499 mm | passes         | fails          |
      | exterior | yes      | 10.1 m               | 1500 mm | passes         | passes         |
      | exterior | yes      | 10.1 m               | 0 mm    | does not apply | does not apply |
      | exterior | no       | 10.1 m               | 1070 mm | passes         | does not apply |

  @clause:9.8.8
  Scenario Outline: The limits on a guard apply only where one is required and built
    Given a guard with:
      | setting             | interior              |
      | on stair            | yes                   |
      | drop within 1200 mm | <drop within 1200 mm> |
      | height              | <height>              |
      | opening             | 150 mm                |
      | triangle opening    | 160 mm                |
      | climbable           | yes                   |
    Then rule guard-height <required>
    And rule guard-openings <required>
    And rule stair-guard-triangle <required>
    And rule guard-climbing <required>
    And rule optional-guard-openings <optional>
    And obligation guard-strength <inspection>

    Examples:
      | drop within 1200 mm | height | required       | optional       | inspection      |
      | 700 mm              | 800 mm | fails          | does not apply | is required     |
      | 700 mm              | 0 mm   | does not apply | does not apply | is required     |
      | 500 mm              | 800 mm | does not apply | fails          | is not required |
      | 500 mm              | 0 mm   | does not apply | does not apply | is not required |

  @clause:9.8.8.5
  Scenario Outline: A required guard stops a 100 mm sphere, and a 150 mm one at the triangle of a stair
    Given a guard with:
      | drop             | 700 mm             |
      | height           | 900 mm             |
      | on stair         | <on stair>         |
      | opening          | <opening>          |
      | triangle opening | <triangle opening> |
      | climbable        | no                 |
    Then rule guard-openings <openings>
    And rule stair-guard-triangle <triangle>
    And rule guard-climbing passes

    Examples:
      | on stair | opening | triangle opening | openings | triangle       |
      | yes      | 99 mm   | 149 mm           | passes   | passes         |
      | yes      | 100 mm  | 150 mm           | fails    | fails          |
      | no       | 99 mm   |                  | passes   | does not apply |

  @clause:9.8.8.5.(4)
  Scenario Outline: A guard that is not required stops a 100 mm sphere or passes a 200 mm one
    Given a guard with:
      | drop within 1200 mm | 500 mm    |
      | height              | 900 mm    |
      | opening             | <opening> |
    Then rule optional-guard-openings <outcome>

    Examples:
      | opening | outcome |
      | 99 mm   | passes  |
      | 100 mm  | fails   |
      | 199 mm  | fails   |
      | 200 mm  | passes  |

  @clause:9.8.8.1.(4)
  Scenario Outline: A window that opens 900 mm or less above the floor, and 1800 mm or more above the ground, is protected
    Given the building has:
      | accessory use | <accessory use> |
    And a window with:
      | openable area         | <openable area>         |
      | opening bottom height | <opening bottom height> |
      | drop outside          | <drop outside>          |
      | widest gap            | <widest gap>            |
      | fall protection       | <fall protection>       |
    Then rule window-fall <outcome>

    Examples:
      | accessory use   | openable area | opening bottom height | drop outside | widest gap | fall protection | outcome        |
      | none            | 0.05 m2       | 900 mm                | 1800 mm      |            | none            | fails          |
      | none            | 0.5 m2        | 900 mm                | 1800 mm      |            | limiter         | passes         |
      | none            | 0.5 m2        | 900 mm                | 1800 mm      |            | guard           | passes         |
      | none            | 0.5 m2        | 901 mm                | 1800 mm      |            | none            | does not apply |
      | none            | 0.5 m2        | 900 mm                | 1799 mm      |            | none            | does not apply |
      | none            | 0 m2          | 900 mm                | 1800 mm      |            | none            | does not apply |
      | none            | 0.5 m2        | 900 mm                | 1800 mm      | 100 mm     | none            | does not apply |
      | none            | 0.5 m2        | 900 mm                | 1800 mm      | 101 mm     | none            | fails          |
      | detached-garage | 0.5 m2        | 900 mm                | 1800 mm      |            | none            | does not apply |

  @clause:9.8.8.7
  Scenario Outline: Glass in a guard is safety glass
    Given a glazed panel with:
      | part of        | <part of>        |
      | safety glazing | <safety glazing> |
    Then rule guard-glass <outcome>

    Examples:
      | part of | safety glazing | outcome        |
      | guard   | yes            | passes         |
      | guard   | no             | fails          |
      | window  | no             | does not apply |
