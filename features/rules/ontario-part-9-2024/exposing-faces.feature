Feature: Limiting distance and glazed openings

  Background:
    Given the pack ontario-part-9-2024

  @clause:Table_9.10.15.4
  Scenario: The table is as printed
    Then table glazed_openings has 117 figures under share, which add up to 6872%

  @clause:9.10.15.4
  Scenario Outline: Glazing is limited by the table, or by the square of the limiting distance if that is more
    Given the site has:
      | fire department | yes |
    And an exterior wall with:
      | fire separation distance | <distance> |
      | exposing face area       | <face>     |
      | exposing face glazing    | <glazing>  |
    Then rule glazed-openings <outcome>

    Examples:
      | distance | face   | glazing  | outcome        |
      | 1.19 m   | 50 m2  | 0 m2     | passes         |
      | 1.19 m   | 50 m2  | 0.05 m2  | fails          |
      | 1.2 m    | 50 m2  | 3.5 m2   | passes         |
      | 1.2 m    | 50 m2  | 3.51 m2  | fails          |
      | 1.2 m    | 10 m2  | 1.44 m2  | passes         |
      | 1.2 m    | 10 m2  | 1.45 m2  | fails          |
      | 1.21 m   | 20 m2  | 1.61 m2  | needs review   |
      | 2.75 m   | 100 m2 | 11 m2    | passes         |
      | 2.75 m   | 100 m2 | 11.01 m2 | needs review   |
      | 2.75 m   | 100 m2 | 12 m2    | needs review   |
      | 2.75 m   | 100 m2 | 12.01 m2 | fails          |
      | 19.9 m   | 200 m2 | 100 m2   | passes         |
      | 20 m     |        |          | does not apply |

  @clause:Table_9.10.15.4
  Scenario Outline: A limiting distance takes the column at or below it
    Given the site has:
      | fire department | yes |
    And an exterior wall with:
      | fire separation distance | <distance> |
      | exposing face area       | 1000 m2    |
    Then the greatest glazing is <glazing>

    Examples:
      | distance | glazing   |
      | 1.2 m    | 70.0 m2   |
      | 1.49 m   | 70.0 m2   |
      | 1.5 m    | 70.0 m2   |
      | 1.99 m   | 70.0 m2   |
      | 2 m      | 80.0 m2   |
      | 2.49 m   | 80.0 m2   |
      | 2.5 m    | 90.0 m2   |
      | 2.99 m   | 90.0 m2   |
      | 3 m      | 100.0 m2  |
      | 3.99 m   | 100.0 m2  |
      | 4 m      | 120.0 m2  |
      | 5.99 m   | 120.0 m2  |
      | 6 m      | 190.0 m2  |
      | 7.99 m   | 190.0 m2  |
      | 8 m      | 280.0 m2  |
      | 9.99 m   | 280.0 m2  |
      | 10 m     | 400.0 m2  |
      | 11.99 m  | 400.0 m2  |
      | 12 m     | 550.0 m2  |
      | 15.99 m  | 550.0 m2  |
      | 16 m     | 920.0 m2  |
      | 19.99 m  | 920.0 m2  |
      | 20 m     | 1000.0 m2 |

  @clause:Table_9.10.15.4
  Scenario Outline: The second column starts at 1.5 m
    Given the site has:
      | fire department | yes |
    And an exterior wall with:
      | fire separation distance | <distance> |
      | exposing face area       | 100 m2     |
    Then the greatest glazing is <glazing>

    Examples:
      | distance | glazing  |
      | 1.49 m   | 7.000 m2 |
      | 1.5 m    | 8.000 m2 |

  @clause:9.10.15.3A
  Scenario Outline: With no fire department and no sprinklers, twice the distance is needed
    Given the site has:
      | fire department | <fire department> |
    And the building has:
      | sprinklered | <sprinklered> |
    And an exterior wall with:
      | fire separation distance | 4 m |
    Then the limiting distance is <distance>

    Examples:
      | fire department | sprinklered | distance |
      | yes             | no          | 4.00 m   |
      | no              | yes         | 4.00 m   |
      | no              | no          | 2.00 m   |

  @clause:9.10.15.4.(7)
  Scenario Outline: A sprinklered house may have twice the glazing, if every glazed room is sprinklered
    Given the site has:
      | fire department | yes |
    And the building has:
      | sprinklered | <sprinklered> |
    And an exterior wall with:
      | fire separation distance | 2 m       |
      | exposing face area       | 50 m2     |
      | exposing face glazing    | <glazing> |
    Then rule glazed-openings <outcome>

    Examples:
      | sprinklered | glazing  | outcome      |
      | yes         | 10 m2    | needs review |
      | yes         | 10.01 m2 | fails        |
      | no          | 10 m2    | fails        |
      |             | 10 m2    | fails        |

  @clause:9.10.15
  Scenario Outline: The limits are for outside walls that do not face the house's own garage or shed
    Given the site has:
      | fire department | yes |
    And the building has:
      | accessory use | <accessory use> |
    And a wall with:
      | exterior                 | <exterior>            |
      | faces own accessory      | <faces own accessory> |
      | fire separation distance | 0.5 m                 |
      | exposing face area       | 20 m2                 |
      | exposing face glazing    | 1 m2                  |
      | fire rating              | 0 min                 |
    Then rule glazed-openings <house>
    And rule face-rating <house>
    And rule face-cladding <cladding>
    And rule accessory-glazing <shed>
    And rule accessory-face-rating <shed>

    Examples:
      | accessory use   | exterior | faces own accessory | house          | cladding       | shed           |
      | none            | yes      | no                  | fails          | needs review   | does not apply |
      | none            | yes      | yes                 | does not apply | does not apply | does not apply |
      | none            | no       | no                  | does not apply | does not apply | does not apply |
      | detached-garage | yes      | no                  | does not apply | does not apply | fails          |
      | detached-garage | yes      | yes                 | does not apply | does not apply | does not apply |

  @clause:9.10.15.5
  Scenario Outline: A wall less than 1.2 m from the line is rated 45 min, and one less than 0.6 m away has its cladding checked
    Given the building has:
      | accessory use | <accessory use> |
    And a wall with:
      | exterior                 | <exterior>    |
      | fire separation distance | <distance>    |
      | fire rating              | <fire rating> |
    Then rule face-rating <very near>
    And rule near-face-rating <near>
    And rule face-cladding <cladding>
    And rule accessory-face-rating <shed>

    Examples:
      | accessory use   | exterior | distance | fire rating | very near      | near                 | cladding       | shed           |
      | none            | yes      | 0.599 m  | 45 min      | passes         | does not apply       | needs review   | does not apply |
      | none            | yes      | 0.599 m  | 44.5 min    | fails          | does not apply       | needs review   | does not apply |
      | none            | yes      | 0.6 m    | 45 min      | does not apply | passes provisionally | does not apply | does not apply |
      | none            | yes      | 1.199 m  | 44.5 min    | does not apply | fails provisionally  | does not apply | does not apply |
      | none            | yes      | 1.2 m    | 0 min       | does not apply | does not apply       | does not apply | does not apply |
      | none            | no       | 1 m      | 0 min       | does not apply | does not apply       | does not apply | does not apply |
      | detached-garage | yes      | 0.599 m  | 45 min      | does not apply | does not apply       | does not apply | passes         |
      | detached-garage | yes      | 0.599 m  | 44.5 min    | does not apply | does not apply       | does not apply | fails          |
      | detached-garage | yes      | 0.6 m    | 0 min       | does not apply | does not apply       | does not apply | does not apply |

  @clause:9.10.14.4.(10)
  Scenario Outline: A detached garage has the same limits on its glazing
    Given the site has:
      | fire department | yes |
    And the building has:
      | accessory use | detached-garage |
    And an exterior wall with:
      | fire separation distance | <distance> |
      | exposing face area       | 100 m2     |
      | exposing face glazing    | <glazing>  |
    Then rule accessory-glazing <outcome>

    Examples:
      | distance | glazing  | outcome        |
      | 1 m      | 0 m2     | does not apply |
      | 1 m      | 0.05 m2  | fails          |
      | 2.75 m   | 11 m2    | passes         |
      | 2.75 m   | 12 m2    | needs review   |
      | 2.75 m   | 12.01 m2 | fails          |

  @clause:9.10.11.2.(1)
  Scenario Outline: A party wall between houses is rated 1 h
    Given a wall with:
      | townhouse separation | <townhouse separation> |
      | fire rating          | <fire rating>          |
    Then rule party-wall <outcome>

    Examples:
      | townhouse separation | fire rating | outcome        |
      | yes                  | 60 min      | passes         |
      | yes                  | 59 min      | fails          |
      | no                   | 0 min       | does not apply |
