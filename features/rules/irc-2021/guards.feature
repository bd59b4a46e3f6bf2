Feature: Guards

  Background:
    Given the pack irc-2021

  @clause:R312.1.1
  Scenario Outline: A drop of more than 30 in needs a guard, and insect screening is not one
    Given a guard with:
      | drop        | <drop>        |
      | height      | <height>      |
      | screen only | <screen only> |
    Then rule guard-provided <outcome>

    Examples:
      | drop    | height | screen only | outcome        |
      | 30 in   | 0 in   | no          | does not apply |
      | 30.1 in | 0 in   | no          | fails          |
      | 30.1 in | 36 in  | no          | passes         |
      | 30.1 in | 96 in  | yes         | fails          |
      |         | 0 in   | no          | needs drop     |

  @clause:R312.1.2
  Scenario Outline: A guard is 36 in tall, or 34 in on a stair
    Given a guard with:
      | drop     | 48 in      |
      | on stair | <on stair> |
      | height   | <height>   |
    Then rule guard-height <level>
    And rule stair-guard-height <stair>

    Examples:
      | on stair | height  | level          | stair          |
      | no       | 36 in   | passes         | does not apply |
      | no       | 35.9 in | fails          | does not apply |
      | yes      | 34 in   | does not apply | passes         |
      | yes      | 33.9 in | does not apply | fails          |
      | no       |         | needs height   | does not apply |
      | yes      |         | does not apply | needs height   |

  @clause:R312.1.2
  Scenario Outline: A stair guard that is also the handrail is at most 38 in tall
    Given a guard with:
      | drop               | 48 in                |
      | on stair           | <on stair>           |
      | serves as handrail | <serves as handrail> |
      | height             | <height>             |
    Then rule stair-guard-as-handrail <outcome>

    Examples:
      | on stair | serves as handrail | height  | outcome                  |
      | yes      | yes                | 38 in   | passes                   |
      | yes      | yes                | 38.1 in | fails                    |
      | yes      | no                 | 42 in   | does not apply           |
      | no       | yes                | 42 in   | does not apply           |
      | yes      |                    | 42 in   | needs serves as handrail |

  @clause:R312.1.3
  Scenario Outline: A guard stops a sphere of 4 in, or on a stair 4 3/8 in, and 6 in at the triangle
    Given a guard with:
      | drop             | 48 in              |
      | on stair         | <on stair>         |
      | opening          | <opening>          |
      | triangle opening | <triangle opening> |
    Then rule guard-openings <level>
    And rule stair-guard-openings <stair>
    And rule stair-guard-triangle <stair>

    Examples:
      | on stair | opening  | triangle opening | level          | stair             |
      | no       | 3.98 in  |                  | passes         | does not apply    |
      | no       | 4 in     |                  | fails          | does not apply    |
      | yes      | 4.36 in  | 5.97 in          | does not apply | passes            |
      | yes      | 4 3/8 in | 6 in             | does not apply | fails             |
      | no       |          |                  | needs opening  | does not apply    |
      | yes      |          |                  | does not apply | needs information |

  @clause:R312.1.2 @clause:R312.1.3
  Scenario Outline: A guard that is not required may be of any height and pattern
    Given a guard with:
      | drop     | 30 in      |
      | on stair | <on stair> |
    Then clause R312.1.2 does not apply
    And clause R312.1.3 does not apply

    Examples:
      | on stair |
      | yes      |
      | no       |

  @clause:R312.1.1
  Scenario: A guard of any height is provided, and fails on its height alone
    Given a guard with:
      | drop        | 31 in   |
      | height      | 0.05 in |
      | screen only | no      |
    Then rule guard-provided passes
    And rule guard-height fails
