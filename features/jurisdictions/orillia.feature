Feature: Orillia
  The house of Dick's 2002 report, with an assumed size and roof, under today's loads.

  Background:
    Given the jurisdiction orillia
    And the date 2026-01-01
    And the site has:
      | terrain  | open  |
      | landform | level |
    And the building has:
      | importance        | normal         |
      | envelope openings | shut-in-storms |
      | length            | 40 ft          |
      | width             | 24 ft          |
      | eave height       | 12 ft          |
      | ridge height      | 20 ft          |
      | roof slope        | 8:12           |
      | roof shape        | gable          |
      | snow accumulates  | no             |
      | solar panels      | no             |
      | wall rib depth    | 0 in           |
      | roof dead load    | 15 psf         |
      | floor dead load   | 15 psf         |
      | partitions drawn  | yes            |
    And a load-bearing exterior wall with:
      | distance from corner  | 0 ft     |
      | wind tributary area   | 64 ft2   |
      | roof tributary width  | 14 ft    |
      | floor tributary width | 6 ft     |
      | floor use             | dwelling |
      | wall weight above     | 150 plf  |
      | height                | 8 ft     |
      | self weight           | 43 psf   |

  Scenario: Orillia's climate gives the loads on a wall
    Then the wind pressure is 0.8035 kPa
    And the factored wind pressure is 1.125 kPa
    And the roof snow load is 2.579 kPa
    # 1932 plf on top of the wall, and 1.25 x 43 psf x 8 ft of its own weight
    And the factored vertical load is 2362 plf

  Scenario Outline: A stricter wind is used, and a laxer one is not
    Given the site has:
      | hourly wind 1 in 50 | <stated> |
    Then the external velocity pressure is <pressure>

    Examples:
      | stated   | pressure   |
      | 0.30 kPa | 0.3250 kPa |
      | 0.50 kPa | 0.4514 kPa |

  Scenario Outline: Stricter snow and rain are used, and laxer ones are not
    Given the site has:
      | ground snow 1 in 50  | <snow> |
      | rain on snow 1 in 50 | <rain> |
    And the building has:
      | roof slope | 10 deg |
    Then the roof snow load is <load>

    Examples:
      | snow    | rain    | load      |
      | 2.0 kPa | 0.2 kPa | 2.320 kPa |
      | 3.0 kPa | 0.5 kPa | 2.900 kPa |

  Scenario: The climatic data are those of the national table
    Then the jurisdiction's hourly wind 1 in 10 is 0.28 kPa
    And the jurisdiction's hourly wind 1 in 50 is 0.36 kPa
    And the jurisdiction's ground snow 1 in 50 is 2.4 kPa
    And the jurisdiction's rain on snow 1 in 50 is 0.4 kPa
