Feature: Wind on the main structure of a low building
  The roof's mid-height is 10 m in open terrain, so Ce is 1 and Iw q Ce Ct is 0.5 kPa.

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

  @clause:Table_4.1.7.6
  Scenario: Load case A, across the ridge
    Then table across_ridge holds:
      | surface | roof slope | middle | end  |
      | 1       | 0          | 0.75   | 1.15 |
      | 1       | 5          | 0.75   | 1.15 |
      | 1       | 20         | 1      | 1.5  |
      | 1       | 30         | 1.05   | 1.3  |
      | 1       | 45         | 1.05   | 1.3  |
      | 1       | 90         | 1.05   | 1.3  |
      | 2       | 0          | -1.3   | -2.0 |
      | 2       | 5          | -1.3   | -2.0 |
      | 2       | 20         | -1.3   | -2.0 |
      | 2       | 30         | 0.4    | 0.5  |
      | 2       | 45         | 0.4    | 0.5  |
      | 2       | 90         | 1.05   | 1.3  |
      | 3       | 0          | -0.7   | -1.0 |
      | 3       | 5          | -0.7   | -1.0 |
      | 3       | 20         | -0.9   | -1.3 |
      | 3       | 30         | -0.8   | -1.0 |
      | 3       | 45         | -0.8   | -1.0 |
      | 3       | 90         | -0.7   | -0.9 |
      | 4       | 0          | -0.55  | -0.8 |
      | 4       | 5          | -0.55  | -0.8 |
      | 4       | 20         | -0.8   | -1.2 |
      | 4       | 30         | -0.7   | -0.9 |
      | 4       | 45         | -0.7   | -0.9 |
      | 4       | 90         | -0.7   | -0.9 |

  @clause:Table_4.1.7.6
  Scenario: Load case B, along the ridge
    Then table along_ridge holds:
      | surface | middle | end  |
      | 1       | -0.85  | -0.9 |
      | 2       | -1.3   | -2.0 |
      | 3       | -0.7   | -1.0 |
      | 4       | -0.85  | -0.9 |
      | 5       | 0.75   | 1.15 |
      | 6       | -0.55  | -0.8 |

  @clause:Table_4.1.7.6 @clause:4.1.7.3.(3)
  Scenario Outline: Each surface takes its coefficient, interpolated by slope, with either internal pressure
    Given the building has:
      | roof slope | <slope> |
    And a wind surface with:
      | wind direction | <direction> |
      | surface number | <surface>   |
      | in end zone    | <end>       |
    Then the surface coefficient is <CgCp>
    And the greatest net pressure is <greatest>
    And the least net pressure is <least>

    Examples:
      | direction    | surface | end | slope    | CgCp    | greatest    | least       |
      | across-ridge | 1       | yes | 12.5 deg | 1.325   | 1.069 kPa   | 0.3916 kPa  |
      | across-ridge | 2       | no  | 25 deg   | -0.4500 | 0.1813 kPa  | -0.4959 kPa |
      | across-ridge | 2       | yes | 67.5 deg | 0.9000  | 0.8563 kPa  | 0.1791 kPa  |
      | across-ridge | 4       | no  | 40 deg   | -0.7000 | 0.05630 kPa | -0.6209 kPa |
      | along-ridge  | 5       | yes | 25 deg   | 1.150   | 0.9813 kPa  | 0.3041 kPa  |
      | along-ridge  | 6       | no  | 40 deg   | -0.5500 | 0.1313 kPa  | -0.5459 kPa |

  @clause:Table_4.1.7.6
  Scenario: Wind across the ridge has no coefficient for a gable
    Given a wind surface with:
      | wind direction | across-ridge |
      | surface number | 5            |
      | in end zone    | no           |
    Then the surface pressure has no answer

  @clause:4.1.7.3.(2)
  Scenario: The whole building takes windward less leeward pressure
    Given the building has:
      | roof slope | 20 deg |
    Then the wind across ridge is 0.9000 kPa
    And the end zone wind across ridge is 1.350 kPa
    And the wind along ridge is 0.6500 kPa
    And the end zone wind along ridge is 0.9750 kPa

  @clause:Figure_4.1.7.6.-A
  Scenario Outline: The end zones follow the size of the building
    Given the building has:
      | length      | <length> |
      | width       | <width>  |
      | eave height | <eave>   |
    Then the end zone z is <z>
    And the end zone y is <y>

    Examples:
      | length | width | eave | z       | y       |
      | 30 m   | 20 m  | 8 m  | 2.000 m | 6.000 m |
      | 20 m   | 30 m  | 8 m  | 2.000 m | 6.000 m |
      | 60 m   | 50 m  | 10 m | 4.000 m | 8.000 m |
      | 60 m   | 50 m  | 3 m  | 2.000 m | 6.000 m |
      | 50 m   | 60 m  | 3 m  | 2.000 m | 6.000 m |
      | 12 m   | 8 m   | 3 m  | 1.000 m | 6.000 m |

  @clause:4.1.7.6.(2)
  Scenario Outline: The worst part of the roof, down and up
    Given the building has:
      | roof slope        | <slope>    |
      | envelope openings | <openings> |
    Then the downward roof wind is <down>
    And the upward roof wind is <up>

    Examples:
      | slope  | openings       | down        | up        |
      | 10 deg | small-and-even | 0.000 kPa   | 1.000 kPa |
      | 10 deg | shut-in-storms | 0.05630 kPa | 1.271 kPa |
      | 26 deg | shut-in-storms | 0.2663 kPa  | 1.271 kPa |
      | 40 deg | shut-in-storms | 0.6563 kPa  | 1.271 kPa |
