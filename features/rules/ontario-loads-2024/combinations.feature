Feature: Gravity loads and their combinations on a wall
  The roof's mid-height is 10 m in open terrain, so Ce is 1 and Iw q Ce Ct is 0.5 kPa.
  The wall is weightless unless a scenario gives its weight.

  Background:
    Given the pack ontario-loads-2024
    And the site has:
      | hourly wind 1 in 50  | 0.5 kPa |
      | terrain              | open    |
      | landform             | level   |
      | ground snow 1 in 50  | 2.4 kPa |
      | rain on snow 1 in 50 | 0.4 kPa |
    And the building has:
      | importance        | normal         |
      | envelope openings | shut-in-storms |
      | length            | 40 m           |
      | width             | 30 m           |
      | eave height       | 8 m            |
      | ridge height      | 12 m           |
      | roof slope        | 30 deg         |
      | roof shape        | gable          |
      | snow accumulates  | no             |
      | roof dead load    | 0.6 kPa        |
      | floor dead load   | 0.5 kPa        |
      | partitions drawn  | yes            |
    And a load-bearing wall with:
      | roof tributary width  | 4 m      |
      | floor tributary width | 3 m      |
      | floor use             | dwelling |
      | wall weight above     | 2 kN/m   |
      | height                | 3 m      |
      | self weight           | 0 kPa    |

  @clause:Table_4.1.5.3
  Scenario: Live loads on floors
    Then table floor_live_load holds:
      | floor use             | load |
      | dwelling              | 1.9  |
      | attic-with-stair      | 1.4  |
      | attic-without-storage | 0.5  |
      | balcony               | 4.8  |
      | car-garage            | 2.4  |

  @clause:4.1.3.2 @clause:Table_4.1.3.2.-A
  Scenario Outline: The greatest of the four cases governs
    Given the site has:
      | ground snow 1 in 50 | <snow> |
      | hourly wind 1 in 50 | <wind> |
    And the wall has:
      | roof tributary width  | <roof>  |
      | floor tributary width | <floor> |
      | wall weight above     | <above> |
    Then the load case 1 is <case 1>
    And the load case 2 is <case 2>
    And the load case 3 is <case 3>
    And the load case 4 is <case 4>
    And the factored vertical load is <greatest>

    Examples:
      | roof | floor | above  | snow    | wind    | case 1     | case 2     | case 3     | case 4     | greatest   |
      | 4 m  | 3 m   | 2 kN/m | 2.4 kPa | 0.5 kPa | 8.260 kN/m | 27.13 kN/m | 29.88 kN/m | 16.65 kN/m | 29.88 kN/m |
      | 4 m  | 0 m   | 0 kN/m | 2.4 kPa | 0.5 kPa | 3.360 kN/m | 14.20 kN/m | 20.85 kN/m | 12.28 kN/m | 20.85 kN/m |
      | 1 m  | 6 m   | 2 kN/m | 2.4 kPa | 0.5 kPa | 7.840 kN/m | 26.90 kN/m | 22.60 kN/m | 14.12 kN/m | 26.90 kN/m |
      | 4 m  | 1 m   | 0 kN/m | 0.3 kPa | 0.5 kPa | 4.060 kN/m | 13.53 kN/m | 9.125 kN/m | 10.25 kN/m | 13.53 kN/m |
      | 4 m  | 0 m   | 0 kN/m | 0.3 kPa | 1.5 kPa | 3.360 kN/m | 12.15 kN/m | 9.750 kN/m | 16.03 kN/m | 16.03 kN/m |
      | 0 m  | 0 m   | 5 kN/m | 2.4 kPa | 0.5 kPa | 7.000 kN/m | 6.250 kN/m | 6.250 kN/m | 6.250 kN/m | 7.000 kN/m |

  @clause:4.1.3.2
  Scenario: A wall that carries no roof and no floor is not asked about them
    Given the site has:
      | ground snow 1 in 50 |  |
      | hourly wind 1 in 50 |  |
    And the building has:
      | roof dead load   |  |
      | floor dead load  |  |
      | partitions drawn |  |
    And the wall has:
      | roof tributary width  | 0 m |
      | floor tributary width | 0 m |
      | floor use             |     |
    Then the factored vertical load is 2.800 kN/m

  @clause:4.1.4.1.(3)
  Scenario Outline: Partitions that are not drawn add 1 kPa to a dwelling's floor
    Given the building has:
      | partitions drawn | <drawn> |
    And the wall has:
      | floor use | <use> |
    Then the dead load on wall is <load>

    Examples:
      | drawn | use      | load       |
      | yes   | dwelling | 5.900 kN/m |
      | no    | dwelling | 8.900 kN/m |
      |       | dwelling | 8.900 kN/m |
      | no    | balcony  | 5.900 kN/m |

  @clause:4.1.5.8.(4) @clause:4.1.5.3
  Scenario Outline: More than 20 m2 of a dwelling's floor takes less live load
    Given the wall has:
      | floor use            | <use>  |
      | floor tributary area | <area> |
    Then the floor live load on wall <load>

    Examples:
      | use      | area    | load          |
      | dwelling |         | is 5.700 kN/m |
      | dwelling | 20 m2   | is 5.700 kN/m |
      | dwelling | 39.2 m2 | is 4.560 kN/m |
      | balcony  | 39.2 m2 | is 14.40 kN/m |
      | other    |         | has no answer |

  @clause:4.1.3.2.(5)
  Scenario: Only nine tenths of the dead load resists uplift, without undrawn partitions
    Given the building has:
      | partitions drawn | no |
    Then the factored uplift is 1.807 kN/m

  @clause:4.1.3.2.(5)
  Scenario Outline: Net uplift goes to the reviewer
    # With small, even openings the factored uplift is 1.4 kPa, or 6.3 kN/m on 4.5 m of roof. 7 kN/m of dead load balances it.
    Given the building has:
      | envelope openings | small-and-even |
      | roof dead load    | 1 kPa          |
    And the wall has:
      | load bearing          | <bearing> |
      | roof tributary width  | <roof>    |
      | floor tributary width | 0 m       |
      | wall weight above     | <above>   |
    Then rule uplift <outcome>

    Examples:
      | bearing | roof  | above     | outcome                 |
      | yes     | 4.5 m | 2.5 kN/m  | does not apply          |
      | yes     | 4.5 m | 2.48 kN/m | needs review            |
      | no      | 4.5 m | 0 kN/m    | does not apply          |
      | yes     | 0 m   |           | does not apply          |
      | yes     | 4.5 m |           | needs wall weight above |

  @clause:4.1.1.5.(2)
  Scenario Outline: A design by test needs a qualified designer
    Given the wall has:
      | designed by test | <by test> |
    Then obligation design-by-test <status>

    Examples:
      | by test | status          |
      | yes     | is required     |
      | no      | is not required |

  @clause:4.1.4.1
  Scenario: The narrowest strip of roof or floor still loads the wall
    Given the building has:
      | partitions drawn | no |
    And the wall has:
      | roof tributary width  | 0.05 m |
      | floor tributary width | 0.05 m |
    Then the permanent load on wall is 2.055 kN/m
    And the dead load on wall is 2.105 kN/m
    And the floor live load on wall is 0.09500 kN/m
    And the snow load on wall is 0.1400 kN/m
    And the roof wind load on wall is 0.03281 kN/m

  @clause:4.1.4.1.(3)
  Scenario: A wall that carries no floor is not asked about the floor's use
    Given the building has:
      | partitions drawn | no |
    And the wall has:
      | floor tributary width | 0 m |
      | floor use             |     |
    Then the dead load on wall is 4.400 kN/m

  @clause:4.1.3.2.(5)
  Scenario: The narrowest strip of roof can lift a wall that carries nothing else
    Given the wall has:
      | roof tributary width  | 0.05 m |
      | floor tributary width | 0 m    |
      | wall weight above     | 0 kN/m |
    Then rule uplift needs review

  @clause:4.1.4.1
  Scenario Outline: The wall's own weight loads its foot, and does not hold its roof down
    # 2 kPa over 3 m adds 6 kN/m to the 5.9 kN/m that the wall carries, and 1.25 times that to the 29.88 kN/m of case 3.
    Given the wall has:
      | self weight | <weight> |
    Then the dead load on wall <dead>
    And the factored vertical load <factored>
    And the factored uplift is 1.807 kN/m

    Examples:
      | weight | dead          | factored      |
      | 2 kPa  | is 11.90 kN/m | is 37.38 kN/m |
      |        | is unknown    | is unknown    |
