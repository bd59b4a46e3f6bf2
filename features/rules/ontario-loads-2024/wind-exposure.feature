Feature: Wind exposure, topography, importance and internal pressure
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

  @clause:4.1.7.3.(6)
  Scenario Outline: The reference height is mid-roof, or the eave under 7 degrees, and at least 6 m
    Given the building has:
      | eave height  | <eave>  |
      | ridge height | <ridge> |
      | roof slope   | <slope> |
    Then the wind reference height is <height>

    Examples:
      | eave | ridge | slope    | height  |
      | 8 m  | 10 m  | 7 deg    | 9.000 m |
      | 8 m  | 10 m  | 6.95 deg | 8.000 m |
      | 3 m  | 5 m   | 30 deg   | 6.000 m |

  @clause:4.1.7.3.(5) @clause:4.1.7.3.(7)
  Scenario Outline: Rough terrain shelters a building only if it runs for a kilometre
    Given the site has:
      | terrain             | <terrain> |
      | rough terrain reach | <reach>   |
    And the building has:
      | eave height  | <eave>  |
      | ridge height | <ridge> |
    Then the wind exposure factor is <external>
    And the internal exposure factor is <internal>

    Examples:
      | terrain | reach  | eave | ridge | external | internal |
      | open    |        | 3 m  | 5 m   | 0.9029   | 0.9029   |
      | open    | 2000 m | 18 m | 20 m  | 1.137    | 1.000    |
      | rough   | 1000 m | 18 m | 20 m  | 0.8035   | 0.7000   |
      | rough   | 995 m  | 18 m | 20 m  | 1.137    | 1.000    |
      | rough   | 1000 m | 3 m  | 5 m   | 0.7000   | 0.7000   |

  @clause:4.1.7.3.(5)
  Scenario Outline: Behind a tall building the rough terrain must run for 20 heights
    Given the site has:
      | terrain             | rough   |
      | rough terrain reach | <reach> |
    And the building has:
      | ridge height | 60 m |
    Then the rough exposure is <rough>

    Examples:
      | reach  | rough   |
      | 1200 m | true    |
      | 1195 m | false   |
      |        | unknown |

  @clause:4.1.7.4
  Scenario: The shapes of hills
    Then table hill_shape holds:
      | landform   | peak | decay | upwind reach | downwind reach |
      | long-hill  | 2.2  | 3     | 1.5          | 1.5            |
      | escarpment | 1.3  | 2.5   | 1.5          | 4              |
      | round-hill | 1.6  | 4     | 1.5          | 1.5            |

  @clause:4.1.7.4
  Scenario Outline: A hill steeper than 1 in 10 speeds up the wind near its crest
    Given the site has:
      | landform            | <landform>    |
      | hill height         | <height>      |
      | hill half length    | <half length> |
      | distance from crest | <distance>    |
    Then the topographic factor is <factor>

    Examples:
      | landform   | height | half length | distance | factor  |
      | level      | 30 m   | 100 m       | 0 m      | 1.000   |
      | long-hill  | 20 m   | 100 m       | 0 m      | 1.000   |
      | long-hill  | 20.1 m | 100 m       | 0 m      | 1.545   |
      | long-hill  | 30 m   | 100 m       | 200 m    | 1.000   |
      | escarpment | 30 m   | 100 m       | 50 m     | 1.434   |
      | escarpment | 30 m   | 100 m       | -50 m    | 1.324   |
      | round-hill | 30 m   | 40 m        | 20 m     | 1.530   |
      | long-hill  |        | 100 m       | 0 m      | unknown |

  @clause:4.1.7.3.(1) @clause:4.1.7.3.(3)
  Scenario: The hill raises the pressure outside and inside
    Given the site has:
      | landform            | escarpment |
      | hill height         | 30 m       |
      | hill half length    | 100 m      |
      | distance from crest | 50 m       |
    Then the external velocity pressure is 0.7170 kPa
    And the internal gust pressure is 1.295 kPa

  @clause:Table_4.1.7.3
  Scenario: Importance for wind
    Then table wind_importance holds:
      | importance    | ultimate | serviceability |
      | low           | 0.8      | 0.75           |
      | normal        | 1.0      | 0.75           |
      | high          | 1.15     | 0.75           |
      | post-disaster | 1.25     | 0.75           |

  @clause:Table_4.1.7.7
  Scenario: Internal pressure coefficients
    Then table internal_coefficient holds:
      | envelope openings | least | greatest |
      | small-and-even    | -0.15 | 0        |
      | shut-in-storms    | -0.45 | 0.30     |
      | open-in-storms    | -0.70 | 0.70     |

  @clause:4.1.7.7.(1)
  Scenario Outline: Importance and openings set the range of internal pressure
    Given the building has:
      | importance        | <importance> |
      | envelope openings | <openings>   |
    Then the external velocity pressure is <external>
    And the least internal pressure is <least>
    And the greatest internal pressure is <greatest>

    Examples:
      | importance | openings       | external   | least       | greatest   |
      | low        | small-and-even | 0.4000 kPa | -0.1083 kPa | 0.000 kPa  |
      | normal     | shut-in-storms | 0.5000 kPa | -0.4063 kPa | 0.2709 kPa |
      | high       | open-in-storms | 0.5750 kPa | -0.7268 kPa | 0.7268 kPa |

  @clause:4.1.7.3.(10)
  Scenario Outline: One large space with few openings gusts less
    Given the building has:
      | single large volume   | <single> |
      | internal volume       | <volume> |
      | envelope opening area | 2 m2     |
    Then the internal gust factor is <factor>

    Examples:
      | single | volume   | factor  |
      | no     | 41700 m3 | 2.000   |
      | yes    | 41700 m3 | 1.500   |
      | yes    |          | unknown |

  @clause:4.1.7.4
  Scenario Outline: A steep escarpment is taken as twice as long as it is high, and its crest counts as downwind
    Given the site has:
      | landform            | escarpment |
      | hill height         | 50 m       |
      | hill half length    | 60 m       |
      | distance from crest | <distance> |
    Then the hill length is 100.0 m
    And the hill reach is <reach>

    Examples:
      | distance | reach   |
      | -0.05 m  | 150.0 m |
      | 0 m      | 400.0 m |

  @clause:4.1.7.6.(1)
  Scenario Outline: A low building is measured to its eave, and one that is low only there goes to review with its pressures worked out
    Given the building has:
      | eave height  | <eave>   |
      | ridge height | <ridge>  |
      | length       | <length> |
      | width        | <width>  |
    Then rule low-building <by eave>
    And rule low-building-ridge <by ridge>
    And the wind reference height <external>
    And the internal reference height <internal>

    Examples:
      | eave   | ridge  | length | width   | by eave        | by ridge       | external      | internal      |
      | 8 m    | 20 m   | 40 m   | 30 m    | does not apply | does not apply | is 14.00 m    | is 10.00 m    |
      | 8 m    | 20.1 m | 40 m   | 30 m    | does not apply | needs review   | is 14.05 m    | is 10.05 m    |
      | 20 m   | 24 m   | 40 m   | 30 m    | does not apply | needs review   | is 22.00 m    | is 12.00 m    |
      | 20.1 m | 24 m   | 40 m   | 30 m    | needs review   | does not apply | has no answer | has no answer |
      | 8 m    | 10 m   | 40 m   | 10.05 m | does not apply | does not apply | is 9.000 m    | is 6.000 m    |
      | 8 m    | 10 m   | 40 m   | 10 m    | does not apply | needs review   | is 9.000 m    | is 6.000 m    |
      | 8 m    | 10 m   | 10 m   | 40 m    | does not apply | needs review   | is 9.000 m    | is 6.000 m    |
      | 8 m    | 10 m   | 40 m   | 8 m     | needs review   | does not apply | has no answer | has no answer |
      | 8 m    | 10 m   | 8 m    | 40 m    | needs review   | does not apply | has no answer | has no answer |

  @clause:4.1.7.3.(7)
  Scenario: Under a ridge above 24 m, the inside exposure in rough terrain rises above 0.7
    # 0.7 x (15 / 12) ^ 0.3 is 0.7485.
    Given the site has:
      | terrain             | rough  |
      | rough terrain reach | 2000 m |
    And the building has:
      | eave height  | 20 m |
      | ridge height | 30 m |
    Then the internal exposure factor is 0.7485
