Feature: Braced wall lines that do not list their panels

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
    And a braced wall line named L1 with:
      | method         | WSP   |
      | stories above  | 0     |
      | spacing        | 25 ft |
      | length         | 40 ft |
      | story height   | 10 ft |
      | wall height    | 9 ft  |
      | parallel lines | 2     |
      | gypsum inside  | yes   |
      | joints blocked | yes   |

  Scenario: The seismic tables' figures add up as the source's do
    Then table seismic_bracing has 225 figures under length, which add up to 2878.1 ft
    And table seismic_cripple_bracing has 10 figures under length, which add up to 208.2 ft

  # D0 gives 7.2 ft for the top story of a 40 ft line and 15.0 ft under one story. C gives 6.4 ft and 12.0 ft.
  Scenario Outline: The seismic length takes each factor
    Given the site has:
      | seismic design category | <seismic design category> |
    And L1 has:
      | stories above  | <stories above>  |
      | story height   | <story height>   |
      | spacing        | <spacing>        |
      | light walls    | <light walls>    |
      | gypsum inside  | <gypsum inside>  |
      | joints blocked | <joints blocked> |
    And the building has:
      | roof dead load           | <roof dead load>           |
      | veneer above first story | <veneer above first story> |
    Then the seismic bracing required is <seismic bracing required>

    Examples:
      | seismic design category | stories above | story height | spacing | roof dead load | light walls | gypsum inside | joints blocked | veneer above first story | seismic bracing required |
      | D0                      | 0             | 10 ft        | 25 ft   | 15 psf         | no          | yes           | yes            | no                       | 7.200 ft                 |
      | D0                      | 0             | 11 ft        | 26 ft   | 16 psf         | no          | yes           | yes            | no                       | 12.442 ft                |
      | D0                      | 1             | 12 ft        | 35 ft   | 25 psf         | yes         | yes           | yes            | no                       | 23.562 ft                |
      | D0                      | 0             | 10 ft        | 25 ft   | 15 psf         | no          | no            | no             | yes                      | 25.920 ft                |
      | C                       | 0             | 10 ft        | 36 ft   | 15 psf         | no          | yes           | yes            | yes                      | 9.152 ft                 |
      | C                       | 1             | 10 ft        | 35 ft   | 15 psf         | no          | yes           | yes            | yes                      | 18.000 ft                |

  # 8.0 ft times 1.15, then 1.5, then 0.7. D2 has rows of its own.
  Scenario Outline: A cripple wall needs more for earthquakes
    Given L1 has:
      | cripple wall         | yes                    |
      | cripple close nailed | <cripple close nailed> |
      | method               | <method>               |
    And the site has:
      | seismic design category | <seismic design category> |
    And the building has:
      | interior bracing on footings | <interior bracing on footings> |
    Then the seismic bracing required is <seismic bracing required>
    And rule seismic-cripple-method <seismic-cripple-method>
    And the limit of rule braced-line-gap is <braced-line-gap limit>

    Examples:
      | seismic design category | interior bracing on footings | cripple close nailed | method | seismic bracing required | seismic-cripple-method | braced-line-gap limit |
      | D1                      | yes                          | no                   | WSP    | 9.200 ft                 | passes                 | 14.0 ft               |
      | D1                      | no                           | no                   | WSP    | 13.800 ft                | passes                 | 14.0 ft               |
      | D1                      | no                           | yes                  | GB     | 14.490 ft                | fails                  | 14.0 ft               |
      | D2                      | no                           | no                   | WSP    | 30.000 ft                | does not apply         | 20.0 ft               |

  # At 11 ft the banded factor gives 8.64 ft, and the interpolated one 7.92 ft.
  Scenario Outline: Earthquakes are checked where they govern
    Given the site has:
      | seismic design category | <seismic design category> |
    And the building has:
      | townhouse | <townhouse> |
      | stories   | <stories>   |
    And L1 has:
      | story height   | <story height>   |
      | bracing length | <bracing length> |
    Then rule seismic-bracing-length <seismic-bracing-length>

    Examples:
      | seismic design category | townhouse | stories | story height | bracing length | seismic-bracing-length |
      | B                       | yes       | 2       | 10 ft        | 1 ft           | does not apply         |
      | C                       | no        | 2       | 10 ft        | 1 ft           | does not apply         |
      | C                       | yes       | 2       | 10 ft        | 6.4 ft         | passes                 |
      | C                       | yes       | 2       | 10 ft        | 6.3 ft         | fails                  |
      | D0                      | no        | 3       | 11 ft        | 8.64 ft        | passes                 |
      | D0                      | no        | 2       | 11 ft        | 7.92 ft        | needs review           |
      | D0                      | no        | 2       | 11 ft        | 7.9 ft         | fails                  |
      | D2                      | no        | 2       | 10 ft        | 10 ft          | passes                 |
      | D2                      | no        | 3       | 10 ft        | 40 ft          | needs review           |
      | E                       | no        | 1       | 10 ft        | 40 ft          | needs review           |

  Scenario Outline: Lines are closer where earthquakes govern
    Given the site has:
      | seismic design category | <seismic design category> |
    And the building has:
      | townhouse | <townhouse> |
    And L1 has:
      | parallel lines   | <parallel lines>   |
      | spacing          | <spacing>          |
      | greatest spacing | <greatest spacing> |
      | length           | <length>           |
    Then rule braced-line-spacing <braced-line-spacing>
    And rule seismic-diaphragm-shape <seismic-diaphragm-shape>

    Examples:
      | seismic design category | townhouse | parallel lines | spacing | greatest spacing | length | braced-line-spacing | seismic-diaphragm-shape |
      | C                       | no        | 2              | 60 ft   |                  | 40 ft  | passes              | does not apply          |
      | C                       | no        | 3              | 40 ft   | 60.5 ft          | 40 ft  | fails               | does not apply          |
      | C                       | yes       | 2              | 50 ft   |                  | 40 ft  | passes              | does not apply          |
      | C                       | yes       | 2              | 50.5 ft |                  | 40 ft  | fails               | does not apply          |
      | D0                      | no        | 2              | 35 ft   |                  | 105 ft | passes              | passes                  |
      | D0                      | no        | 2              | 35.5 ft |                  | 11 ft  | fails               | fails                   |

  # The line needs 4.5 ft, of which a third is 1.5 ft.
  Scenario Outline: Offsets are small and balanced
    Given L1 has:
      | bracing length     | 8 ft                 |
      | offset             | <offset>             |
      | length on one side | <length on one side> |
    Then rule braced-line-offset <braced-line-offset>
    And rule braced-line-balance <braced-line-balance>

    Examples:
      | offset  | length on one side | braced-line-offset | braced-line-balance |
      | 0 ft    | 8 ft               | passes             | does not apply      |
      | 4 ft    | 6.5 ft             | passes             | passes              |
      | 4.05 ft | 6.55 ft            | fails              | fails               |

  Scenario Outline: A line has two panels, near its ends and each other
    Given L1 has:
      | length         | <length>         |
      | bracing length | <bracing length> |
      | panel count    | <panel count>    |
      | end distance   | <end distance>   |
      | panel gap      | <panel gap>      |
    Then rule braced-panel-count <braced-panel-count>
    And rule braced-line-ends <braced-line-ends>
    And rule braced-line-gap <braced-line-gap>

    Examples:
      | length  | bracing length | panel count | end distance | panel gap | braced-panel-count | braced-line-ends | braced-line-gap |
      | 16 ft   | 4 ft           | 1           | 10 ft        | 0 ft      | passes             | passes           | passes          |
      | 16.1 ft | 4 ft           | 1           | 10.1 ft      | 20 ft     | fails              | fails            | passes          |
      | 16 ft   | 3.95 ft        | 1           | 0 ft         | 0 ft      | fails              | passes           | passes          |
      | 40 ft   | 8 ft           | 2           | 0 ft         | 20.1 ft   | passes             | passes           | fails           |

  Scenario Outline: In strong earthquakes a panel is at the end, or is held down
    Given the site has:
      | seismic design category | D1 |
    And L1 has:
      | method        | <method>        |
      | corner panels | <corner panels> |
      | end hold down | <end hold down> |
    Then the limit of rule braced-line-ends is <braced-line-ends limit>

    Examples:
      | method | corner panels | end hold down | braced-line-ends limit |
      | WSP    | no            | 1790 lb       | 0.00 ft                |
      | WSP    | no            | 1800 lb       | 10.0 ft                |
      | CS-WSP | yes           | 0 lb          | 10.0 ft                |
      | CS-WSP | no            | 1800 lb       | 10.0 ft                |
      | GB     | yes           | 1800 lb       | 0.00 ft                |
      | ABW    | no            | 0 lb          | 10.0 ft                |

  Scenario Outline: Some methods are limited, and some are given only in figures
    Given the building has:
      | veneer above first story | yes |
    And L1 has:
      | method        | <method>        |
      | stories above | <stories above> |
    And the site has:
      | seismic design category | <seismic design category> |
    Then rule bracing-method-allowed <bracing-method-allowed>
    And rule bracing-method-details <bracing-method-details>
    And rule continuous-sheathing-ends <continuous-sheathing-ends>
    And rule seismic-veneer-bracing <seismic-veneer-bracing>

    Examples:
      | method     | stories above | seismic design category | bracing-method-allowed | bracing-method-details | continuous-sheathing-ends | seismic-veneer-bracing |
      | WSP        | 2             | D0                      | passes                 | does not apply         | does not apply            | needs review           |
      | CS-SFB     | 0             | D0                      | fails                  | does not apply         | needs review              | needs review           |
      | CS-G       | 1             | B                       | fails                  | needs review           | needs review              | does not apply         |
      | PFG        | 1             | C                       | passes                 | needs review           | does not apply            | does not apply         |
      | PFH        | 2             | B                       | fails                  | needs review           | does not apply            | does not apply         |
      | engineered | 2             | D0                      | does not apply         | does not apply         | does not apply            | does not apply         |

  Scenario Outline: Some methods need studs at 16 in, which the stud walls may show
    Given L1 has:
      | method       | <method> |
      | stud spacing | <line>   |
    And a stud wall with:
      | spacing | <wall> |
    Then rule bracing-stud-spacing <outcome>

    Examples:
      | method | line    | wall    | outcome            |
      | LIB    | 16 in   | 24 in   | passes             |
      | SFB    | 16.1 in | 16 in   | fails              |
      | PBS    |         | 16 in   | passes             |
      | PCP    |         | 16.1 in | needs stud spacing |
      | HPS    |         |         | needs stud spacing |
      | CS-SFB | 24 in   | 24 in   | fails              |
      | WSP    | 24 in   | 24 in   | does not apply     |

  Scenario Outline: Each story of a new house is braced
    Given the building has:
      | stories | <stories> |
      | work    | <work>    |
    And a stud wall with:
      | position | <position> |
    And L1 has:
      | stories above | <first> |
    And a braced wall line named L2 with:
      | method        | <method>  |
      | stories above | <second>  |
      | cripple wall  | <cripple> |
    And a bracing rectangle with:
      | stories above | <rectangle> |
    Then rule every-story-braced <outcome>

    Examples:
      | stories | work     | position | first | second | method     | cripple | rectangle | outcome        |
      | 1       | new      | exterior | 0     | 0      | WSP        | no      | 0         | does not apply |
      | 2       | new      | exterior | 0     | 0      | WSP        | no      | 0         | needs review   |
      | 2       | addition | exterior | 0     | 0      | WSP        | no      | 0         | does not apply |
      | 2       | new      | interior | 0     | 0      | WSP        | no      | 0         | does not apply |
      | 2       | new      | exterior | 0     | 0      | engineered | no      | 0         | does not apply |
      | 2       | new      | exterior | 0     | 1      | WSP        | no      | 2         | does not apply |
      | 2       | new      | exterior | 0     | 1      | WSP        | yes     | 0         | needs review   |
      | 2       | new      | exterior | 1     | 1      | WSP        | no      | 0         | does not apply |
      | 2       | new      | exterior | 1     | 0      | WSP        | yes     | 1         | needs review   |
      | 3       | new      | exterior | 0     | 2      | WSP        | no      | 1         | does not apply |
      | 3       | new      | exterior | 0     | 1      | WSP        | no      | 2         | does not apply |
      | 3       | new      | exterior | 0     | 2      | WSP        | yes     | 1         | needs review   |

  Scenario Outline: Each method has its stories, and its place in strong earthquakes
    Given the site has:
      | seismic design category | D0 |
    And L1 has:
      | method         | <method> |
      | stories above  | <above>  |
      | length         | 16 ft    |
      | bracing length | 4 ft     |
      | panel count    | 1        |
      | corner panels  | yes      |
      | end hold down  | 0 lb     |
    Then rule bracing-method-allowed <allowed>
    And rule braced-panel-count <one panel>
    And the limit of rule braced-line-ends is <end>

    Examples:
      | method | above | allowed | one panel | end     |
      | WSP    | 3     | fails   | passes    | 10.0 ft |
      | CS-G   | 0     | passes  | passes    | 10.0 ft |
      | CS-PF  | 2     | passes  | fails     | 10.0 ft |
      | CS-PF  | 3     | fails   | fails     | 10.0 ft |
      | ABW    | 1     | passes  | fails     | 10.0 ft |
      | PFH    | 1     | passes  | fails     | 10.0 ft |
      | PFG    | 0     | fails   | fails     | 0.00 ft |

  Scenario Outline: Fiberboard and garage portals have their stories in light earthquakes
    Given L1 has:
      | method        | <method> |
      | stories above | <above>  |
    Then rule bracing-method-allowed <allowed>
    And rule continuous-sheathing-ends <ends>

    Examples:
      | method | above | allowed | ends           |
      | CS-SFB | 2     | passes  | needs review   |
      | CS-SFB | 3     | fails   | needs review   |
      | PFG    | 2     | fails   | does not apply |
      | CS-PF  | 0     | passes  | needs review   |

  Scenario: An engineered line is left to its design
    Given the site has:
      | seismic design category | D0 |
    And L1 has:
      | method       | engineered |
      | offset       | 6 ft       |
      | spacing      | 40 ft      |
      | cripple wall | yes        |
    Then rule braced-line-spacing does not apply
    And rule braced-line-offset does not apply
    And rule braced-line-balance does not apply
    And rule braced-panel-count does not apply
    And rule braced-line-ends does not apply
    And rule braced-line-gap does not apply
    And rule seismic-bracing-length does not apply
    And rule seismic-diaphragm-shape does not apply
    And rule seismic-cripple-method does not apply
    And rule wind-bracing-length needs review
    And obligation engineered-bracing-design is required
    And obligation braced-panel-connections is not required

  Scenario: An ordinary line in strong earthquakes
    Given the site has:
      | seismic design category | D0 |
    And L1 has:
      | offset | 0.05 ft |
    Then rule seismic-diaphragm-shape does not apply
    And rule seismic-cripple-method does not apply
    And rule seismic-veneer-bracing does not apply
    And the limit of rule braced-line-gap is 20.0 ft
    And the limit of rule braced-line-balance is 2.400 ft
    And obligation engineered-bracing-design is not required
    And obligation braced-panel-connections is required

  Scenario Outline: A cripple wall has closer panels only where earthquakes govern
    Given the site has:
      | seismic design category | <category> |
    And L1 has:
      | cripple wall | yes    |
      | method       | CS-WSP |
    Then rule seismic-cripple-method <method rule>
    And the limit of rule braced-line-gap is <gap>

    Examples:
      | category | method rule    | gap     |
      | B        | does not apply | 20.0 ft |
      | D0       | passes         | 14.0 ft |

  Scenario: Method BV-WSP has its own table
    Given the site has:
      | seismic design category | D0 |
    And L1 has:
      | method         | BV-WSP  |
      | end hold down  | 1800 lb |
      | joints blocked | no      |
    Then rule seismic-bracing-length needs review
    And the limit of rule braced-line-ends is 10.0 ft
    And rule bracing-joints-blocked fails

  Scenario Outline: One large room needs no more bracing in a house of two stories
    Given the site has:
      | seismic design category | <category> |
    And the building has:
      | stories   | <stories> |
      | townhouse | yes       |
    And L1 has:
      | single large room | yes       |
      | spacing           | <spacing> |
    Then the factored spacing is <read at>

    Examples:
      | category | stories | spacing | read at |
      | D0       | 2       | 35 ft   | 25.0 ft |
      | D0       | 3       | 35 ft   | 35.0 ft |
      | C        | 2       | 35 ft   | 35.0 ft |

  Scenario: A floor between wide lines is at most three times as long as it is wide
    Given the site has:
      | seismic design category | D0 |
    And L1 has:
      | spacing | 25.1 ft |
      | length  | 75.5 ft |
    Then rule seismic-diaphragm-shape fails

  Scenario Outline: Leaving out the gypsum board costs more in earthquakes (item 9)
    Given L1 has:
      | method         | <method> |
      | gypsum inside  | no       |
      | joints blocked | no       |
    Then the seismic gypsum factor is <factor>
    And rule bracing-joints-blocked <unblocked>

    Examples:
      | method | factor | unblocked      |
      | DWB    | 1.50   | does not apply |
      | SFB    | 1.50   | fails          |
      | PBS    | 1.50   | does not apply |
      | PCP    | 1.50   | does not apply |
      | HPS    | 1.50   | fails          |
      | CS-WSP | 1.50   | does not apply |
      | CS-G   | 1.50   | fails          |
      | CS-SFB | 1.50   | fails          |
      | GB     | 1.00   | does not apply |

  Scenario Outline: Interpolation earns nothing at the top of a band (note a)
    Given the site has:
      | seismic design category | <category> |
    And the building has:
      | roof dead load | <roof> |
    And L1 has:
      | spacing       | <spacing> |
      | stories above | <above>   |
    Then the seismic interpolation credit is 1.000

    Examples:
      | category | spacing | above | roof   |
      | C        | 35 ft   | 0     | 25 psf |
      | C        | 50 ft   | 1     | 15 psf |
      | D0       | 30 ft   | 1     | 25 psf |
      | D0       | 35 ft   | 0     | 15 psf |
