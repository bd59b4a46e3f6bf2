Feature: Floors, walls and coverings in 2018

  Background:
    Given the pack irc-2018-structure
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
    And a subfloor with:
      | material           | OSB    |
      | span rating        | 24 oc  |
      | thickness          | 3/4 in |
      | joist spacing      | 16 in  |
      | edges supported    | no     |
      | nail               | 8d     |
      | edge nail spacing  | 6 in   |
      | field nail spacing | 12 in  |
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
    And a wall covering with:
      | material       | vinyl   |
      | thickness      | 0.04 in |
      | backing        | OSB     |
      | stud spacing   | 16 in   |
      | barrier        | felt    |
      | flashing       | yes     |
      | vapor retarder | class-2 |
      | stud size      | 2x6     |

  Scenario: Rules that came later are not in force
    Then rule braced-line-balance is not in force
    And rule seismic-cripple-method is not in force
    And rule vapor-retarder-too-tight is not in force
    And rule double-vapor-retarder is not in force
    And rule vapor-retarder-with-foam is not in force
    And table siding_roof_heights has 6 figures under height, which add up to 210 ft
    And table class_3_insulation has 10 figures under insulation, which add up to 87.5 R

  Scenario Outline: A Southern pine cantilever is No. 1 or better
    Given the floor cantilever has:
      | species | <species> |
      | grade   | <grade>   |
    Then rule floor-cantilever-length <floor-cantilever-length>

    Examples:
      | species | grade | floor-cantilever-length |
      | SYP     | No. 2 | needs review            |
      | SYP     | No. 1 | passes                  |
      | SPF     | No. 2 | passes                  |
      | SPF     | No. 3 | needs review            |
      | other   | No. 1 | needs review            |

  Scenario Outline: Subfloor up to 1 in thick takes 8d nails
    Given the subfloor has:
      | span rating | 60/32       |
      | thickness   | <thickness> |
    Then rule subfloor-nails <subfloor-nails>

    Examples:
      | thickness | subfloor-nails |
      | 1 in      | passes         |
      | 1.01 in   | fails          |

  Scenario Outline: The lightest wind is 110 mph, and particleboard is blocked
    Given the site has:
      | ultimate wind speed     | 90 mph |
      | seismic design category | D0     |
    And L1 has:
      | spacing        | 10 ft    |
      | joints blocked | no       |
      | corner panels  | no       |
      | end hold down  | 0 lb     |
      | method         | <method> |
    Then the wind bracing required is <wind bracing required>
    And rule bracing-joints-blocked <bracing-joints-blocked>
    And the limit of rule braced-line-ends is <braced-line-ends limit>

    Examples:
      | method | wind bracing required | bracing-joints-blocked | braced-line-ends limit |
      | PBS    | 2.00 ft               | fails                  | 0.00 ft                |
      | WSP    | 4.00 ft               | does not apply         | 0.00 ft                |
      | ABW    | 2.00 ft               | does not apply         | 0.00 ft                |

  Scenario Outline: Zone 4 needs no vapor retarder, and wire ties cross less
    Given the wall covering has:
      | vapor retarder | none       |
      | material       | brick      |
      | tie            | heavy-wire |
      | airspace       | <airspace> |
    And the site has:
      | climate zone | <climate zone> |
    Then rule vapor-retarder <vapor-retarder>
    And rule veneer-airspace <veneer-airspace>

    Examples:
      | climate zone | airspace | vapor-retarder | veneer-airspace |
      | 4            | 4.5 in   | does not apply | passes          |
      | 5            | 4.55 in  | fails          | fails           |

  Scenario Outline: An interior cripple wall that is very short is sheathed too
    Given a stud wall with:
      | position  | <position>  |
      | height    | <height>    |
      | sheathing | <sheathing> |
    Then rule short-cripple-wall <outcome>

    Examples:
      | position         | height  | sheathing | outcome        |
      | interior-cripple | 13.9 in | OSB       | passes         |
      | interior-cripple | 13.9 in | none      | fails          |
      | interior-cripple | 14 in   | none      | does not apply |
      | interior         | 13 in   | none      | does not apply |

  Scenario Outline: A portal frame goes to a person
    Given L1 has:
      | method | <method> |
    Then rule bracing-method-details <outcome>

    Examples:
      | method | outcome        |
      | CS-PF  | needs review   |
      | WSP    | does not apply |

  Scenario Outline: In Exposure D, and in C at 140 mph, even a low house needs its siding designed
    Given the site has:
      | exposure category   | <exposure> |
      | ultimate wind speed | <wind>     |
    And the building has:
      | eave height  | 8 ft  |
      | ridge height | 12 ft |
    Then rule siding-wind needs review

    Examples:
      | exposure | wind    |
      | D        | 120 mph |
      | D        | 130 mph |
      | D        | 140 mph |
      | C        | 140 mph |

  Scenario: Light wind reads the first rows, continuous panels may go unblocked, and a basement wall needs no retarder
    Given the site has:
      | ultimate wind speed | 90 mph |
    And L1 has:
      | method         | CS-WSP |
      | joints blocked | no     |
    And the wall covering has:
      | moisture harmless | yes |
    Then the bracing wind speed is 110.0 mph
    And the bracing blocking factor is 2.00
    And rule vapor-retarder does not apply
