Feature: Simplified wall bracing

  Background:
    Given the pack irc-2021-structure
    And the site has:
      | ground snow load        | 30 psf  |
      | ultimate wind speed     | 115 mph |
      | exposure category       | B       |
      | seismic design category | B       |
      | climate zone            | 5       |
    And the building has:
      | width                    | 24 ft  |
      | stories                  | 2      |
      | townhouse                | no     |
      | roof live load           | 20 psf |
      | roof slope               | 6:12   |
      | eave to ridge height     | 10 ft  |
      | roof dead load           | 15 psf |
      | veneer above first story | no     |
    And a bracing rectangle with:
      | long side        | 40 ft         |
      | short side       | 28 ft         |
      | stories above    | 1             |
      | wall height      | 10 ft         |
      | floor cantilever | 24 in         |
      | gypsum inside    | yes           |
      | base             | cripple-walls |
      | sheathing        | wood-panel    |

  Scenario: The table's figures add up as the source's do
    Then table bracing_units has 72 figures under units, which add up to 331

  Scenario Outline: The method has limits
    Given the building has:
      | stories              | <stories>              |
      | eave to ridge height | <eave to ridge height> |
    And the bracing rectangle has:
      | wall height      | <wall height>      |
      | floor cantilever | <floor cantilever> |
    And the site has:
      | ultimate wind speed | <ultimate wind speed> |
    Then rule simplified-bracing-limits <simplified-bracing-limits>

    Examples:
      | stories | wall height | floor cantilever | eave to ridge height | ultimate wind speed | simplified-bracing-limits |
      | 2       | 10 ft       | 24 in            | 15 ft                | 130 mph             | passes                    |
      | 3       | 10 ft       | 24 in            | 15 ft                | 130 mph             | fails                     |
      | 2       | 10.1 ft     | 24 in            | 15 ft                | 130 mph             | fails                     |
      | 2       | 10 ft       | 24.1 in          | 15 ft                | 130 mph             | fails                     |
      | 2       | 10 ft       | 24 in            | 15.1 ft              | 130 mph             | fails                     |
      | 2       | 10 ft       | 24 in            | 15 ft                | 131 mph             | fails                     |

  Scenario Outline: Each side has its units, and Exposure C needs 1.3 times as many in two stories
    Given the site has:
      | exposure category | <exposure category> |
    And the bracing rectangle has:
      | base             | concrete-or-masonry |
      | long side units  | <long side units>  |
      | short side units | <short side units> |
    Then rule simplified-bracing-units <simplified-bracing-units>

    Examples:
      | exposure category | long side units | short side units | simplified-bracing-units |
      | B                 | 3               | 4                | passes provisionally     |
      | B                 | 2.95            | 4                | fails                    |
      | B                 | 3               | 3.95             | fails                    |
      | C                 | 3.9             | 5.2              | passes                   |
      | C                 | 3.9             | 5.15             | fails                    |

  Scenario Outline: The rectangle and the layout are limited
    Given the bracing rectangle has:
      | long side             | <long side>             |
      | short side            | <short side>            |
      | corner distance       | <corner distance>       |
      | unit gap              | <unit gap>              |
      | longest unbraced wall | <longest unbraced wall> |
    Then rule simplified-bracing-rectangle <simplified-bracing-rectangle>
    And rule simplified-bracing-layout <simplified-bracing-layout>

    Examples:
      | long side | short side | corner distance | unit gap | longest unbraced wall | simplified-bracing-rectangle | simplified-bracing-layout |
      | 60 ft     | 20 ft      | 12 ft           | 20 ft    | 8 ft                  | passes                       | passes                    |
      | 60.5 ft   | 30 ft      | 12.1 ft         | 20 ft    | 8 ft                  | fails                        | fails                     |
      | 46 ft     | 15 ft      | 12 ft           | 20.1 ft  | 8 ft                  | fails                        | fails                     |
      | 45 ft     | 15 ft      | 12 ft           | 20 ft    | 8.1 ft                | passes                       | fails                     |

  Scenario Outline: A cripple wall or a framed basement counts as a story (note b)
    Given the site has:
      | exposure category | C |
    And the building has:
      | stories | <stories> |
    And the bracing rectangle has:
      | base          | <base>          |
      | stories above | <stories above> |
    Then the unit exposure factor is <factor>

    Examples:
      | stories | base                | stories above | factor |
      | 1       | concrete-or-masonry | 0             | 1.20   |
      | 1       | cripple-walls       | 0             | 1.30   |
      | 1       | concrete-or-masonry | 1             | 1.30   |
      | 2       | cripple-walls       | 1             | 1.40   |

  Scenario Outline: Any one condition that is not met rules the method out
    Given the site has:
      | seismic design category | <category> |
      | exposure category       | <exposure> |
    And the bracing rectangle has:
      | base          | <base>      |
      | gypsum inside | <gypsum>    |
      | sheathing     | <sheathing> |
    Then rule simplified-bracing-limits fails

    Examples:
      | category | exposure | base            | gypsum | sheathing  |
      | B        | B        | wood-foundation | yes    | wood-panel |
      | B        | B        | cripple-walls   | no     | wood-panel |
      | B        | D        | cripple-walls   | yes    | wood-panel |
      | D0       | B        | cripple-walls   | yes    | wood-panel |
      | B        | B        | cripple-walls   | yes    | other      |
