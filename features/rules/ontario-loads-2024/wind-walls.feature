Feature: Wind on a single wall
  The roof's mid-height is 10 m in open terrain, so Ce is 1 and Iw q Ce Ct is 0.5 kPa.
  The end zones are 3 m wide.

  Background:
    Given the pack ontario-loads-2024
    And the site has:
      | hourly wind 1 in 50 | 0.5 kPa |
      | terrain             | open    |
      | landform            | level   |
    And the building has:
      | importance        | normal         |
      | envelope openings | shut-in-storms |
      | length            | 40 m           |
      | width             | 30 m           |
      | eave height       | 8 m            |
      | ridge height      | 12 m           |
      | roof slope        | 30 deg         |
      | wall rib depth    | 0 m            |
    And an exterior wall with:
      | wind tributary area  | 10 m2 |
      | distance from corner | 3 m   |

  @clause:Figure_4.1.7.6.-B
  Scenario: The ends of the curves
    Then table wall_coefficient holds:
      | area | pressure | suction | end suction |
      | 1    | 1.8      | -1.8    | -2.1        |
      | 50   | 1.3      | -1.5    | -1.5        |

  @clause:Figure_4.1.7.6.-B @clause:4.1.7.3.(3)
  Scenario Outline: Pressure falls with area, and suction is higher near a corner and behind deep ribs
    Given the building has:
      | wall rib depth | <ribs> |
    And the wall has:
      | wind tributary area  | <area>   |
      | distance from corner | <corner> |
    Then the inward wind pressure is <inward>
    And the outward wind pressure is <outward>
    And the wind pressure is <greater>

    Examples:
      | area   | corner | ribs   | inward    | outward   | greater   |
      | 0.5 m2 | 3 m    | 0 m    | 1.306 kPa | 1.171 kPa | 1.306 kPa |
      | 10 m2  | 3 m    | 0 m    | 1.159 kPa | 1.083 kPa | 1.159 kPa |
      | 80 m2  | 3 m    | 0 m    | 1.056 kPa | 1.021 kPa | 1.056 kPa |
      | 10 m2  | 2.99 m | 0 m    | 1.159 kPa | 1.144 kPa | 1.159 kPa |
      | 1 m2   | 0 m    | 1 m    | 1.306 kPa | 1.321 kPa | 1.321 kPa |
      | 1 m2   | 0 m    | 1.01 m | 1.306 kPa | 1.671 kPa | 1.671 kPa |
      | 1 m2   | 3 m    | 1.01 m | 1.306 kPa | 1.171 kPa | 1.306 kPa |

  @clause:Table_4.1.3.2.-A @clause:Table_4.1.7.3
  Scenario Outline: Strength takes 1.4 times the pressure, and serviceability takes an importance of 0.75
    Given the building has:
      | importance | <importance> |
    Then the factored wind pressure is <factored>
    And the serviceability wind pressure is <service>

    Examples:
      | importance    | factored  | service    |
      | normal        | 1.623 kPa | 0.8694 kPa |
      | post-disaster | 2.029 kPa | 0.8694 kPa |

  @clause:4.1.7.6.(3)
  Scenario Outline: No pressure is given for an inside wall or without the facts
    Given the wall has:
      | <fact> | <value> |
    Then the wind pressure <result>

    Examples:
      | fact                 | value | result        |
      | exterior             | no    | has no answer |
      | wind tributary area  |       | is unknown    |
