Feature: Handrails of stairs

  Background:
    Given the pack irc-2021

  @clause:R311.7.8
  Scenario Outline: Four risers call for a handrail
    Given a stair with:
      | risers    | <risers>    |
      | handrails | <handrails> |
    Then rule stair-handrail <outcome>

    Examples:
      | risers | handrails | outcome         |
      | 4      | 1         | passes          |
      | 4      | 0         | fails           |
      | 3      | 0         | does not apply  |
      | 4      |           | needs handrails |

  @clause:R311.7.8
  Scenario Outline: There is nothing to measure on a stair with no handrail, or on one outside the code
    Given a stair with:
      | risers    | 13          |
      | serves    | <serves>    |
      | handrails | <handrails> |
    Then rule stair-handrail <provided>
    And clause R311.7.8.1 does not apply
    And clause R311.7.8.2 does not apply
    And clause R311.7.8.3 does not apply
    And clause R311.7.8.4 does not apply
    And clause R311.7.8.5 does not apply

    Examples:
      | serves   | handrails | provided       |
      | building | 0         | fails          |
      | grounds  | 1         | does not apply |

  @clause:R311.7.8.1
  Scenario Outline: A handrail is 34 in to 38 in above the nosings
    Given a stair with:
      | handrails       | 1                 |
      | handrail height | <handrail height> |
    Then rule handrail-height <outcome>

    Examples:
      | handrail height | outcome               |
      | 34 in           | passes                |
      | 33.9 in         | fails                 |
      | 38 in           | passes                |
      | 38.1 in         | fails                 |
      |                 | needs handrail height |

  @clause:R311.7.8.2
  Scenario Outline: It projects 4 1/2 in, or 6 1/2 in to clear a nosing
    Given a stair with:
      | handrails              | 1                        |
      | handrail passes nosing | <handrail passes nosing> |
      | handrail projection    | <handrail projection>    |
    Then rule handrail-projection <outcome>

    Examples:
      | handrail passes nosing | handrail projection | outcome                   |
      | no                     | 4.5 in              | passes                    |
      | no                     | 4.53 in             | fails                     |
      | yes                    | 6.5 in              | passes                    |
      | yes                    | 6.55 in             | fails                     |
      | no                     |                     | needs handrail projection |

  @clause:R311.7.8.3
  Scenario Outline: It stands 1 1/2 in from a wall
    Given a stair with:
      | handrails            | 1                      |
      | handrail beside wall | <handrail beside wall> |
      | handrail wall gap    | <handrail wall gap>    |
    Then rule handrail-clearance <outcome>

    Examples:
      | handrail beside wall | handrail wall gap | outcome                 |
      | yes                  | 1.5 in            | passes                  |
      | yes                  | 1.49 in           | fails                   |
      | no                   |                   | does not apply          |
      | yes                  |                   | needs handrail wall gap |

  @clause:R311.7.8.4
  Scenario Outline: Only a newel or a volute breaks it, and its ends are closed
    Given a stair with:
      | handrails      | 1                |
      | handrail break | <handrail break> |
      | handrail ends  | <handrail ends>  |
    Then rule handrail-continuity <continuity>
    And rule handrail-ends <ends>

    Examples:
      | handrail break | handrail ends | continuity           | ends                |
      | unbroken       | returned      | passes               | passes              |
      | newel          | post          | passes               | passes              |
      | bottom-volute  | returned      | passes               | passes              |
      | top-volute     | open          | passes               | fails               |
      | other          | returned      | fails                | passes              |
      |                |               | needs handrail break | needs handrail ends |

  @clause:R311.7.8.5
  Scenario Outline: A round handrail is 1 1/4 in to 2 in across
    Given a stair with:
      | risers         | <risers>         |
      | handrails      | 1                |
      | handrail grip  | round            |
      | handrail width | <handrail width> |
    Then rule handrail-round-grip <outcome>
    And rule handrail-small-grip does not apply
    And rule handrail-large-grip does not apply
    And rule handrail-other-grip does not apply

    Examples:
      | risers | handrail width | outcome              |
      | 4      | 1.25 in        | passes               |
      | 4      | 1.24 in        | fails                |
      | 4      | 2 in           | passes               |
      | 4      | 2.01 in        | fails                |
      | 3      | 3 in           | does not apply       |
      | 4      |                | needs handrail width |

  @clause:R311.7.8.5
  Scenario Outline: A shaped handrail is of Type I up to a perimeter of 6 1/4 in and of Type II beyond
    Given a stair with:
      | risers             | 4                    |
      | handrails          | 1                    |
      | handrail grip      | shaped               |
      | handrail perimeter | <handrail perimeter> |
      | handrail width     | <handrail width>     |
      | handrail recess    | <handrail recess>    |
    Then rule handrail-small-grip <type 1>
    And rule handrail-large-grip <type 2>
    And rule handrail-round-grip does not apply

    Examples:
      | handrail perimeter | handrail width | handrail recess | type 1               | type 2                |
      | 4 in               | 1.2 in         |                 | passes               | does not apply        |
      | 3.98 in            | 1.2 in         |                 | fails                | does not apply        |
      | 6.25 in            | 2.25 in        |                 | passes               | does not apply        |
      | 6.25 in            | 2.26 in        |                 | fails                | does not apply        |
      | 6.28 in            | 1.25 in        | 5/16 in         | does not apply       | passes                |
      | 6.28 in            | 1.24 in        | 5/16 in         | does not apply       | fails                 |
      | 8 in               | 2.75 in        | 5/16 in         | does not apply       | passes                |
      | 8 in               | 2.77 in        | 5/16 in         | does not apply       | fails                 |
      | 8 in               | 2 in           | 0.31 in         | does not apply       | fails                 |
      | 8 in               | 2 in           |                 | does not apply       | needs handrail recess |
      | 5 in               |                |                 | needs handrail width | does not apply        |

  @clause:R311.7.8.5
  Scenario Outline: The official judges any other section
    Given a stair with:
      | risers        | 4               |
      | handrails     | 1               |
      | handrail grip | <handrail grip> |
    Then rule handrail-other-grip <outcome>

    Examples:
      | handrail grip | outcome             |
      | other         | needs review        |
      |               | needs handrail grip |
