Feature: Snow and rain on a roof

  Background:
    Given the pack ontario-loads-2024
    And the site has:
      | terrain              | open    |
      | ground snow 1 in 50  | 2.4 kPa |
      | rain on snow 1 in 50 | 0.4 kPa |
    And the building has:
      | importance       | normal |
      | length           | 40 m   |
      | width            | 30 m   |
      | eave height      | 8 m    |
      | ridge height     | 12 m   |
      | roof slope       | 30 deg |
      | roof shape       | gable  |
      | snow accumulates | no     |

  @clause:Table_4.1.6.2.-A
  Scenario: Importance for snow
    Then table snow_importance holds:
      | importance    | ultimate | serviceability |
      | low           | 0.8      | 0.9            |
      | normal        | 1.0      | 0.9            |
      | high          | 1.15     | 0.9            |
      | post-disaster | 1.25     | 0.9            |

  @clause:4.1.6.2.(1) @clause:Table_4.1.6.2.-A
  Scenario Outline: Importance scales snow and rain together
    Given the building has:
      | importance | <importance> |
    Then the uniform snow load is <uniform>
    And the roof snow load is <governing>
    And the serviceability snow load is 2.520 kPa

    Examples:
      | importance | uniform   | governing |
      | normal     | 2.320 kPa | 2.800 kPa |
      | high       | 2.668 kPa | 3.220 kPa |

  @clause:4.1.6.2.(5) @clause:4.1.6.2.(1)
  Scenario Outline: Steep roofs shed snow, and rain never counts for more than the snow that is left
    The unbalanced case takes the same slope factor: on a slippery roof of 30 degrees, 1.92 x 2/3 x 1.25 + 0.4 is 2.0 kPa.

    Given the building has:
      | roof slope    | <slope>    |
      | slippery roof | <slippery> |
      | solar panels  | no         |
    Then the snow slope factor is <Cs>
    And the uniform snow load is <uniform>
    And the unbalanced snow load is <unbalanced>

    Examples:
      | slope  | slippery | Cs     | uniform    | unbalanced |
      | 10 deg | no       | 1.000  | 2.320 kPa  | 0.000 kPa  |
      | 30 deg | no       | 1.000  | 2.320 kPa  | 2.800 kPa  |
      | 50 deg | no       | 0.5000 | 1.360 kPa  | 1.600 kPa  |
      | 66 deg | no       | 0.1000 | 0.3840 kPa | 0.4800 kPa |
      | 75 deg | no       | 0.000  | 0.000 kPa  | 0.000 kPa  |
      | 10 deg | yes      | 1.000  | 2.320 kPa  | 0.000 kPa  |
      | 15 deg | yes      | 1.000  | 2.320 kPa  | 0.000 kPa  |
      | 30 deg | yes      | 0.6667 | 1.680 kPa  | 2.000 kPa  |
      | 65 deg | yes      | 0.000  | 0.000 kPa  | 0.000 kPa  |

  @clause:4.1.6.2.(4)
  Scenario Outline: Only a windswept, drift-free roof of ordinary importance in open terrain is given credit for wind
    Given the site has:
      | terrain | <terrain> |
    And the building has:
      | windswept roof   | <windswept>  |
      | importance       | <importance> |
      | snow accumulates | <drifts>     |
    Then the snow wind factor is <Cw>

    Examples:
      | windswept         | importance | terrain | drifts | Cw     |
      |                   | normal     | open    | no     | 1.000  |
      | rural             | normal     | open    | no     | 0.7500 |
      | north-of-treeline | low        | open    | no     | 0.5000 |
      | rural             | high       | open    | no     | 1.000  |
      | rural             | normal     | rough   | no     | 1.000  |
      | rural             | normal     | open    | yes    | 1.000  |

  @clause:4.1.6.2.(2) @clause:4.1.6.9.(4)
  Scenario Outline: A large roof holds more snow, and the unbalanced case takes no credit for wind
    # Rows 3 to 5 are in Table 4.1.6.2.-B, which prints 0.85, 1.19 and 1.88.
    Given the building has:
      | length         | <length>    |
      | width          | <width>     |
      | windswept roof | <windswept> |
    Then the basic snow factor is <Cb>
    And the uniform snow load is <uniform>
    And the unbalanced snow load is <unbalanced>

    Examples:
      | length  | width   | windswept         | Cb     | uniform   | unbalanced |
      | 70 m    | 70 m    | not-claimed       | 0.8000 | 2.320 kPa | 2.800 kPa  |
      | 40 m    | 30 m    | rural             | 0.8000 | 1.840 kPa | 2.800 kPa  |
      | 100 m   | 100 m   | not-claimed       | 0.8518 | 2.444 kPa | 2.956 kPa  |
      | 355.6 m | 355.6 m | rural             | 1.188  | 2.538 kPa | 3.366 kPa  |
      | 1200 m  | 1200 m  | north-of-treeline | 1.880  | 2.656 kPa | 3.400 kPa  |
      | 160 m   | 80 m    | not-claimed       | 0.8787 | 2.509 kPa | 3.036 kPa  |
      | 80 m    | 160 m   | not-claimed       | 0.8787 | 2.509 kPa | 3.036 kPa  |

  @clause:4.1.6.13
  Scenario Outline: Deeper snow is denser, up to 4 kN/m3
    Given the site has:
      | ground snow 1 in 50 | <snow> |
    Then the snow unit weight is <weight>

    Examples:
      | snow    | weight      |
      | 2.4 kPa | 3.232 kN/m3 |
      | 6 kPa   | 4.000 kN/m3 |

  @clause:4.1.6.2.(2)(c)
  Scenario Outline: A roof less than 1 m above the snow on the ground takes all of it
    Given the site has:
      | ground snow 1 in 50 | 6 kPa |
    And the building has:
      | eave height  | 2 m     |
      | ridge height | <ridge> |
    Then the basic snow factor is <Cb>
    And the sheltered snow factor is <Cb>

    Examples:
      | ridge  | Cb     |
      | 3 m    | 0.8000 |
      | 2.99 m | 1.000  |

  @clause:4.1.6.9
  Scenario Outline: A gable steeper than 15 degrees also takes an unbalanced load
    Given the building has:
      | roof shape | <shape> |
      | roof slope | <slope> |
    Then the unbalanced snow load is <unbalanced>
    And the roof snow load is <governing>

    Examples:
      | shape | slope    | unbalanced | governing |
      | gable | 15 deg   | 0.000 kPa  | 2.320 kPa |
      | gable | 15.1 deg | 2.330 kPa  | 2.330 kPa |
      | gable | 18 deg   | 2.608 kPa  | 2.608 kPa |
      | gable | 20 deg   | 2.800 kPa  | 2.800 kPa |
      | gable | 25 deg   | 2.800 kPa  | 2.800 kPa |
      | shed  | 25 deg   | 0.000 kPa  | 2.320 kPa |

  @clause:4.1.6.2.(8)
  Scenario Outline: Drifts and other roof shapes go to the reviewer
    Given the building has:
      | roof shape       | <shape>  |
      | snow accumulates | <drifts> |
    Then rule snow-accumulation <outcome>
    And the roof snow load <load>

    Examples:
      | shape | drifts | outcome                | load          |
      | gable | no     | does not apply         | is 2.800 kPa  |
      | gable | yes    | needs review           | has no answer |
      | other | no     | needs review           | has no answer |
      | gable |        | needs snow accumulates | is unknown    |

  @clause:4.1.6.2.(5) @clause:4.1.6.9
  Scenario Outline: Solar panels hold the snow on a steep or slippery roof
    # With Cs at 1, the loads are 1.92 + 0.4 and 1.92 x 1.25 + 0.4.
    Given the building has:
      | roof slope    | <slope>    |
      | slippery roof | <slippery> |
      | solar panels  | <panels>   |
    Then the uniform snow load <uniform>
    And the unbalanced snow load <unbalanced>

    Examples:
      | slope  | slippery | panels | uniform      | unbalanced   |
      | 50 deg | no       | yes    | is 2.320 kPa | is 2.800 kPa |
      | 65 deg | yes      | yes    | is 2.320 kPa | is 2.800 kPa |
      | 50 deg | no       |        | is unknown   | is unknown   |
      | 30 deg | no       |        | is 2.320 kPa | is 2.800 kPa |
