Feature: Design criteria

  Background:
    Given the pack irc-2021

  @clause:R301.2
  Scenario Outline: The plans are designed for the site's snow load
    Given a design criteria with:
      | ground snow load | <ground snow load> |
      | wind speed       | <wind speed>       |
      | frost depth      | <frost depth>      |
    And the site has:
      | ground snow load    | 30 psf  |
      | ultimate wind speed | 115 mph |
      | frost depth         | 42 in   |
    Then rule design-snow-load <design-snow-load>
    And rule design-wind-speed <design-wind-speed>
    And rule design-frost-depth <design-frost-depth>

    Examples:
      | ground snow load | wind speed | frost depth | design-snow-load | design-wind-speed | design-frost-depth |
      | 30 psf           | 115 mph    | 42 in       | passes           | passes            | passes             |
      | 29 psf           | 114 mph    | 41 in       | fails            | fails             | fails              |

  @clause:R301.2.1.4
  Scenario Outline: The plans are designed for the site's wind exposure
    Given a design criteria with:
      | exposure category       | <exposure category>       |
      | seismic design category | <seismic design category> |
    And the site has:
      | exposure category       | <site exposure category>       |
      | seismic design category | <site seismic design category> |
    Then rule design-wind-exposure <design-wind-exposure>
    And rule design-seismic-category <design-seismic-category>

    Examples:
      | exposure category | site exposure category | seismic design category | site seismic design category | design-wind-exposure | design-seismic-category |
      | B                 | B                      | B                       | B                            | passes               | passes                  |
      | B                 | C                      | C                       | D0                           | fails                | fails                   |
      | C                 | C                      | D2                      | D1                           | passes               | passes                  |
      | C                 | D                      | D2                      | E                            | fails                | fails                   |
      | D                 | D                      | A                       | B                            | passes               | fails                   |

  @clause:R301.5
  Scenario Outline: A floor, attic, deck or stair is designed for its live load
    Given a design load with:
      | use       | <use>       |
      | live load | <live load> |
    Then rule design-live-load <outcome>

    Examples:
      | use    | live load | outcome        |
      | living | 40 psf    | passes         |
      | living | 39.9 psf  | fails          |
      | roof   |           | does not apply |

  @clause:R301.6
  Scenario Outline: A roof is designed for its live load
    Given a design load with:
      | use            | <use>            |
      | tributary area | <tributary area> |
      | live load      | <live load>      |
    And the building has:
      | roof slope | <building roof slope> |
    Then rule design-roof-load <outcome>

    Examples:
      | building roof slope | tributary area | live load | use  | outcome        |
      | 3:12                | 200 ft2        | 19.9 psf  | roof | fails          |
      |                     |                | 20 psf    | roof | passes         |
      | 3.95:12             | 201 ft2        | 16 psf    | roof | passes         |
      | 3.95:12             | 600 ft2        | 15.9 psf  | roof | fails          |
      | 4:12                | 200 ft2        | 16 psf    | roof | passes         |
      | 4:12                | 200 ft2        | 15.9 psf  | roof | fails          |
      | 4:12                | 201 ft2        | 14 psf    | roof | passes         |
      | 11.9:12             | 600 ft2        | 13.9 psf  | roof | fails          |
      | 12:12               |                | 12 psf    | roof | passes         |
      |                     | 601 ft2        | 12 psf    | roof | passes         |
      | 12:12               |                | 11.9 psf  | roof | fails          |
      |                     |                |           | deck | does not apply |

  @clause:R301.1.3
  Scenario Outline: A part outside the code's tables has an engineered design
    Given an engineered part with:
      | calculations | <calculations> |
    Then rule part-calculations <outcome>

    Examples:
      | calculations | outcome |
      | yes          | passes  |
      | no           | fails   |

  @clause:Table_R301.5
  Scenario: The uniform live loads
    Then table live_loads holds:
      | use                   | load   |
      | attic-without-storage | 10 psf |
      | attic-with-storage    | 20 psf |
      | habitable-attic       | 30 psf |
      | sleeping              | 30 psf |
      | living                | 40 psf |
      | deck                  | 40 psf |
      | stair                 | 40 psf |
      | fire-escape           | 40 psf |
      | garage                | 50 psf |

  Scenario: The seismic design categories stand in order
    Then table seismic_order holds:
      | category | place |
      | A        | 1     |
      | B        | 2     |
      | C        | 3     |
      | D0       | 4     |
      | D1       | 5     |
      | D2       | 6     |
      | E        | 7     |
