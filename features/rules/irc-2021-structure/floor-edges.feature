Feature: Floor cantilevers and openings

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
    And a floor cantilever with:
      | size        | 2x10          |
      | spacing     | 16 in         |
      | species     | hem-fir       |
      | grade       | No. 2         |
      | length      | 24 in         |
      | back span   | 12 ft         |
      | carries     | wall-and-roof |
      | live load   | 40 psf        |
      | joist count | 3             |
      | rim joist   | yes           |
      | blocked     | no            |
    And a floor opening with:
      | header span | 4 ft |

  Scenario: The tables' figures add up as the source's do
    Then table wall_cantilevers has 43 figures under length, which add up to 1192 in
    And table wall_cantilevers has 43 figures under uplift, which add up to 12619 lb
    And table balcony_cantilevers has 21 figures under length, which add up to 997 in
    And table balcony_cantilevers has 21 figures under uplift, which add up to 4516 lb

  Scenario Outline: A cantilever is limited by the joist's depth or by a table
    Given the floor cantilever has:
      | size    | <size>    |
      | carries | <carries> |
      | length  | <length>  |
    And the building has:
      | width | <width> |
    Then rule floor-cantilever-length <floor-cantilever-length>

    Examples:
      | size | carries       | width | length  | floor-cantilever-length |
      | 2x6  | other         | 24 ft | 6 in    | passes                  |
      | 2x6  | balcony       | 24 ft | 6.1 in  | needs review            |
      | 2x8  | other         | 24 ft | 8 in    | passes                  |
      | 2x8  | other         | 24 ft | 8.1 in  | needs review            |
      | 2x10 | other         | 24 ft | 10 in   | passes                  |
      | 2x10 | other         | 24 ft | 10.1 in | needs review            |
      | 2x12 | other         | 24 ft | 12 in   | passes                  |
      | 2x12 | other         | 24 ft | 12.1 in | needs review            |
      | 2x10 | wall-and-roof | 28 ft | 22 in   | passes                  |
      | 2x10 | wall-and-roof | 28 ft | 22.1 in | fails                   |
      | 2x10 | wall-and-roof | 33 ft | 12 in   | needs review            |
      | 2x8  | balcony       | 24 ft | 36 in   | passes                  |
      | 2x12 | balcony       | 24 ft | 72.1 in | fails                   |

  Scenario Outline: The tables hold only for their lumber and loads
    Given the floor cantilever has:
      | species     | <species>     |
      | grade       | <grade>       |
      | joist count | <joist count> |
      | live load   | <live load>   |
    And the building has:
      | roof live load | <roof live load> |
    Then rule floor-cantilever-length <floor-cantilever-length>
    And rule floor-cantilever-back-span <floor-cantilever-back-span>

    Examples:
      | species | grade | joist count | live load | roof live load | floor-cantilever-length | floor-cantilever-back-span |
      | other   | No. 2 | 3           | 40 psf    | 20 psf         | needs review            | does not apply             |
      | SYP     | No. 3 | 3           | 40 psf    | 20 psf         | needs review            | does not apply             |
      | SYP     | No. 2 | 2           | 40 psf    | 20 psf         | needs review            | does not apply             |
      | SYP     | No. 2 | 3           | 40.1 psf  | 20 psf         | needs review            | does not apply             |
      | SYP     | No. 2 | 3           | 40 psf    | 20.1 psf       | needs review            | does not apply             |

  # The tables give 271 lb and 180 lb, and twice the back span halves the force.
  Scenario Outline: The back span is long enough and held down
    Given the floor cantilever has:
      | carries           | <carries>           |
      | back span         | <back span>         |
      | uplift connection | <uplift connection> |
    Then rule floor-cantilever-back-span <floor-cantilever-back-span>
    And rule floor-cantilever-uplift <floor-cantilever-uplift>

    Examples:
      | carries       | back span | uplift connection | floor-cantilever-back-span | floor-cantilever-uplift |
      | wall-and-roof | 6 ft      | 271 lb            | passes                     | passes                  |
      | wall-and-roof | 5.9 ft    | 270 lb            | fails                      | fails                   |
      | wall-and-roof | 12 ft     | 135.5 lb          | passes                     | passes                  |
      | balcony       | 4 ft      | 180 lb            | passes                     | passes                  |
      | balcony       | 3.9 ft    | 179 lb            | fails                      | fails                   |

  Scenario Outline: A short cantilever needs no blocking where earthquakes are mild
    Given the site has:
      | seismic design category | <seismic design category> |
    And the floor cantilever has:
      | length    | <length>    |
      | rim joist | <rim joist> |
      | blocked   | <blocked>   |
    Then rule floor-cantilever-blocking <floor-cantilever-blocking>
    And rule floor-cantilever-seismic <floor-cantilever-seismic>

    Examples:
      | seismic design category | length  | rim joist | blocked | floor-cantilever-blocking | floor-cantilever-seismic |
      | C                       | 24 in   | yes       | no      | passes                    | does not apply           |
      | C                       | 24.1 in | yes       | no      | fails                     | does not apply           |
      | D0                      | 24 in   | yes       | no      | fails                     | needs review             |
      | D0                      | 24 in   | yes       | yes     | passes                    | needs review             |
      | B                       | 24 in   | no        | yes     | fails                     | does not apply           |

  Scenario Outline: A long header and its trimmers are doubled
    Given the floor opening has:
      | header span      | <header span>      |
      | bearing distance | <bearing distance> |
      | header plies     | <header plies>     |
      | trimmer plies    | <trimmer plies>    |
      | sized for load   | <sized for load>   |
    Then rule floor-opening-framing <floor-opening-framing>
    And rule floor-opening-strength <floor-opening-strength>

    Examples:
      | header span | bearing distance | header plies | trimmer plies | sized for load | floor-opening-framing | floor-opening-strength |
      | 4 ft        | 3 ft             | 1            | 1             | no             | passes                | does not apply         |
      | 4 ft        | 3.05 ft          | 1            | 1             | no             | fails                 | does not apply         |
      | 4.05 ft     | 3 ft             | 1            | 2             | no             | fails                 | needs review           |
      | 4.05 ft     | 3 ft             | 2            | 1             | yes            | fails                 | does not apply         |
      | 4.05 ft     | 3 ft             | 2            | 2             | yes            | passes                | does not apply         |
