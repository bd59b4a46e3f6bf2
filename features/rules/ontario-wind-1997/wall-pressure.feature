Feature: Wind on the walls of a low building in 1997
  The first scenario is the house of Dick's 2002 report. The others are worked from the formulas.

  Background:
    Given the pack ontario-wind-1997
    And the site has:
      | hourly wind 1 in 30 | 0.32 kPa |
    And the building has:
      | importance        | normal         |
      | envelope openings | shut-in-storms |
      | length            | 40 m           |
      | width             | 30 m           |
      | eave height       | 3 m            |
      | ridge height      | 6 m            |
      | roof slope        | 35 deg         |
    And an exterior wall

  @clause:4.1.8 @clause:4.1.3.2
  Scenario: The report's house takes 12 psf
    Then the external wind pressure is 0.3744 kPa
    And the internal wind pressure is 0.2016 kPa
    And the wind pressure is 12.03 psf
    And the factored wind pressure is 18.05 psf

  @clause:4.1.8.1.(4)
  Scenario Outline: A post-disaster building takes the rarer wind
    Given the site has:
      | hourly wind 1 in 100 | <rare wind> |
    And the building has:
      | importance | <importance> |
    Then the reference wind pressure <pressure>

    Examples:
      | importance    | rare wind | pressure      |
      | normal        | 0.39 kPa  | is 0.3200 kPa |
      | high          |           | is 0.3200 kPa |
      | post-disaster | 0.39 kPa  | is 0.3900 kPa |
      | post-disaster |           | is unknown    |

  @clause:4.1.8.1.(5)
  Scenario Outline: Exposure grows with the mid-height of the roof and is never below 0.9
    Given the building has:
      | eave height  | <eave>  |
      | ridge height | <ridge> |
    Then the wind exposure factor is <factor>

    Examples:
      | eave | ridge | factor |
      | 3 m  | 6 m   | 0.9000 |
      | 5 m  | 7 m   | 0.9029 |
      | 14 m | 20 m  | 1.112  |

  @clause:Figure_B-7
  Scenario: The windward end zone, by roof slope
    Then table windward_end_zone holds:
      | roof slope | coefficient |
      | 0          | 1.15        |
      | 5          | 1.15        |
      | 20         | 1.5         |
      | 30         | 1.3         |
      | 90         | 1.3         |

  @clause:Figure_B-7
  Scenario Outline: The coefficient is interpolated, for low buildings only
    Given the building has:
      | ridge height | <ridge>  |
      | length       | <length> |
      | width        | <width>  |
      | roof slope   | 25 deg   |
    Then the wall pressure coefficient <result>

    Examples:
      | ridge  | length | width | result        |
      | 20 m   | 40 m   | 30 m  | is 1.400      |
      | 20.1 m | 40 m   | 30 m  | has no answer |
      | 9.95 m | 40 m   | 10 m  | is 1.400      |
      | 10 m   | 40 m   | 10 m  | has no answer |
      | 10 m   | 10 m   | 40 m  | has no answer |

  @clause:Commentary_B
  Scenario: Internal suction, by category
    Then table internal_suction holds:
      | envelope openings | coefficient | gust factor |
      | small-and-even    | 0.3         | 1.0         |
      | shut-in-storms    | 0.7         | 1.0         |
      | open-in-storms    | 0.7         | 2.0         |

  @clause:4.1.8
  Scenario Outline: Larger openings let in more suction
    Given the building has:
      | envelope openings | <openings> |
    Then the internal wind pressure <result>

    Examples:
      | openings       | result         |
      | small-and-even | is 0.08640 kPa |
      | open-in-storms | is 0.4032 kPa  |
      |                | is unknown     |

  @clause:Figure_B-8
  Scenario Outline: The coefficients for single walls are left to the reviewer
    Given the wall has:
      | exterior | <exterior> |
    Then rule single-wall-coefficients <outcome>
    And the wind pressure <pressure>

    Examples:
      | exterior | outcome        | pressure      |
      | yes      | needs review   | is 12.03 psf  |
      | no       | does not apply | has no answer |
      |          | needs exterior | is unknown    |
