Feature: Snow, wind and earthquake under Part 9

  Background:
    Given the pack ontario-part-9-2024
    And the site has:
      | ss | 2 kPa   |
      | sr | 0.4 kPa |
    And the building has:
      | roof width | 9 m |

  Scenario: The tables' figures add up as the source's do
    Then table spacing_column has 7 figures under column, which add up to 3100 mm
    And table towns has 68 figures under ground_snow_1_in_50, which add up to 125.20 kPa
    And table towns has 68 figures under rain_on_snow_1_in_50, which add up to 26.90 kPa
    And table towns has 68 figures under hourly_wind_1_in_50, which add up to 28.78 kPa
    And table towns has 68 figures under hourly_wind_1_in_10, which add up to 22.40 kPa

  @clause:9.4.2.2
  Scenario Outline: The load is a share of the ground snow plus the rain, and never under 1 kPa
    Given the building has:
      | roof width | <roof width> |
      | width      | <width>      |
      | length     | <length>     |
    And the site has:
      | ss | <ss> |
    Then the specified snow load is <result>

    Examples:
      | roof width | ss      | width | length | result    |
      | 9 m        | 2 kPa   |       |        | 1.500 kPa |
      | 4.3 m      | 2 kPa   |       |        | 1.300 kPa |
      | 4.31 m     | 2 kPa   |       |        | 1.500 kPa |
      | 9 m        | 0.9 kPa |       |        | 1.000 kPa |
      |            | 2 kPa   | 8 m   | 10 m   | 1.500 kPa |
      |            | 2 kPa   | 4 m   | 10 m   | unknown   |

  @clause:9.4.2.2
  Scenario Outline: Naming the town gives its snow, unless the plans state more
    Given the site has:
      | ss   | <ss>   |
      | sr   |        |
      | town | <town> |
    Then the specified snow load is <result>

    Examples:
      | town     | ss    | result    |
      | Orillia  |       | 1.720 kPa |
      | OTTAWA   |       | 1.720 kPa |
      | Kanata   |       | 1.775 kPa |
      | Orillia  | 3 kPa | 2.050 kPa |
      | Orillia  | 1 kPa | 1.720 kPa |
      | Hamilton |       | unknown   |

  @clause:9.23.13.1.(1)
  Scenario Outline: Strong wind or earthquakes go to a person
    Given a stud wall with:
      | position | exterior |
    And the site has:
      | hourly wind 1 in 50       | <hourly wind 1 in 50>       |
      | short period acceleration | <short period acceleration> |
    Then rule high-wind-or-earthquake <outcome>

    Examples:
      | hourly wind 1 in 50 | short period acceleration | outcome           |
      | 0.79 kPa            | 0.7                       | does not apply    |
      | 0.8 kPa             | 0.7                       | needs review      |
      | 0.79 kPa            | 0.71                      | needs review      |
      | 0.79 kPa            |                           | needs information |

  @clause:9.23.13.1.(1)
  Scenario: Work with no stud walls is not asked about wind or earthquakes
    Then rule high-wind-or-earthquake does not apply

  @clause:9.4.2.3
  Scenario Outline: A deck is designed for the greater of the snow and 1.9 kPa
    Given a deck with:
      | area | 10 m2 |
    And the site has:
      | ss | <ss> |
    Then rule deck-design <deck-design>
    And the deck load is <result>

    Examples:
      | ss    | deck-design  | result    |
      | 2 kPa | needs review | 1.900 kPa |
      | 3 kPa | needs review | 2.050 kPa |

  @clause:9.4.1.1
  Scenario: Plans that speak to every part of the structure leave nothing out
    Given there is no footing
    And there is no pad footing
    And there is no foundation wall
    And there is no column
    And there is no slab
    And there is no crawl space
    And there is no floor joist
    And there is no floor opening
    And there is no floor cantilever
    And there is no subfloor
    And there is no header
    And there is no stud wall
    And there is no ceiling joist
    And there is no rafter
    And there is no roof truss
    And there is no roof
    And there is no deck
    Then rule structure-shown passes

  @clause:9.4.1.1
  Scenario: Each part that the plans leave out is asked for
    Then rule structure-shown needs elements.footing, elements.pad footing, elements.foundation wall, elements.column, elements.slab, elements.crawl space, elements.floor joist, elements.floor opening, elements.floor cantilever, elements.subfloor, elements.header, elements.stud wall, elements.ceiling joist, elements.rafter, elements.roof truss, elements.roof, elements.deck
