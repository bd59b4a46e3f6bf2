Feature: Alarms and fire separation, where 2024 differs

  Background:
    Given the pack irc-2024

  Scenario Outline: The alarm clauses have new numbers, and fire separation keeps its own
    Then rule <rule> cites <clause>

    Examples:
      | rule                   | clause   |
      | smoke-bedroom          | R310.3   |
      | smoke-cooking-distance | R310.3.1 |
      | smoke-power            | R310.6   |
      | co-outside-bedroom     | R311.3   |
      | co-power               | R311.6   |
      | wall-fire-rating       | R302.1   |

  @clause:R310.3.1
  Scenario Outline: Any smoke alarm is 10 ft from cooking, or 6 ft if it has no other place
    Given an alarm with:
      | detects          | smoke              |
      | cooking distance | <cooking distance> |
      | no other place   | <no other place>   |
    Then rule smoke-cooking-distance <outcome>

    Examples:
      | cooking distance | no other place | outcome |
      | 10 ft            | no             | passes  |
      | 9.99 ft          | no             | fails   |
      | 6 ft             | yes            | passes  |
      | 5.99 ft          | yes            | fails   |

  @clause:R302.1
  Scenario Outline: A wall between townhouses joins the exceptions
    Given the building has:
      | sprinklered   | no              |
      | accessory use | <accessory use> |
    And a wall with:
      | fire separation distance | 1 ft                    |
      | fire rating              | 0 h                     |
      | exterior                 | <exterior>              |
      | townhouse separation     | <townhouse separation>  |
      | perpendicular to line    | <perpendicular to line> |
      | faces own accessory      | <faces own accessory>   |
    Then rule wall-fire-rating <outcome>

    Examples:
      | accessory use | exterior | townhouse separation | perpendicular to line | faces own accessory | outcome        |
      |               | yes      |                      |                       |                     | fails          |
      |               | yes      | yes                  |                       |                     | does not apply |
      |               | yes      |                      | yes                   |                     | does not apply |
      |               | yes      |                      |                       | yes                 | does not apply |
      | permit-exempt | yes      |                      |                       |                     | does not apply |
      |               | no       |                      |                       |                     | does not apply |

  @clause:R302.1
  Scenario Outline: An unrated rake has no vents in its overhang either
    Given the building has:
      | sprinklered | no |
    And an exterior wall with:
      | fire separation distance | 4 ft |
    And a projection with:
      | wall           | wall             |
      | depth          | 12 in            |
      | protection     | none             |
      | form           | <form>           |
      | gable vents    | <gable vents>    |
      | overhang vents | <overhang vents> |
    Then rule projection-protection <outcome>

    Examples:
      | form | gable vents | overhang vents | outcome        |
      | rake | no          | no             | does not apply |
      | rake | no          | yes            | fails          |
      | rake | yes         | no             | fails          |
      | eave | no          | no             | fails          |

  @clause:R302.6
  Scenario Outline: Type X board goes under any part of the dwelling
    Given the building has:
      | attached garage       | yes            |
      | garage ceiling gypsum | 1/2 in         |
      | above garage          | <above garage> |
    Then rule garage-ceiling <outcome>

    Examples:
      | above garage         | outcome        |
      | other-dwelling-space | fails          |
      | attic-or-roof        | does not apply |

  @clause:R309.1 @clause:R309.2
  Scenario Outline: The sprinkler clauses are renumbered
    Given the building has:
      | townhouse   | <townhouse>   |
      | sprinklered | <sprinklered> |
    Then rule <rule> <outcome> firmly
    And rule <rule> cites <clause>

    Examples:
      | townhouse | sprinklered | rule                 | clause | outcome |
      | yes       | yes         | townhouse-sprinklers | R309.1 | passes  |
      | yes       | no          | townhouse-sprinklers | R309.1 | fails   |
      | no        | yes         | dwelling-sprinklers  | R309.2 | passes  |
      | no        | no          | dwelling-sprinklers  | R309.2 | fails   |

  @clause:R302.6 @clause:R317.2 @clause:R317.5 @clause:R104.2.2
  Scenario: Garages, carports and alternative walls have their 2024 clauses
    Then rule enclosed-carport cites R317.2
    And rule garage-wall-sprinklers cites R317.5
    And rule alternative-wall cites R104.2.2
    And rule garage-ceiling-lining is not in force
