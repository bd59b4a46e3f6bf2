Feature: Floors, walls and coverings in 2024

  Background:
    Given the pack irc-2024-structure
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
    And a stud wall with:
      | position            | exterior |
      | size                | 2x6      |
      | spacing             | 16 in    |
      | height              | 9 ft     |
      | supports            | roof     |
      | grade               | No. 2    |
      | habitable attic     | no       |
      | top plates          | 2        |
      | sheathing           | OSB      |
      | sheathing thickness | 7/16 in  |
      | span rating         | 24/16    |
      | nail                | 8d       |
      | edge nail spacing   | 6 in     |
      | field nail spacing  | 12 in    |
      | gypsum inside       | yes      |
      | joints blocked      | yes      |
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
    And a veneer lintel with:
      | angle | L5x3x5/16 |

  Scenario: Trusses are renumbered, and a table is added
    Then rule floor-truss-design cites R502.12.1
    And table unretarded_insulation has 5 figures under insulation, which add up to 45.0 R

  Scenario Outline: Light lumber takes closer nails
    Given the stud wall has:
      | dense lumber       | <dense lumber>       |
      | field nail spacing | <field nail spacing> |
    Then rule wall-sheathing-nailing <wall-sheathing-nailing>

    Examples:
      | dense lumber | field nail spacing | wall-sheathing-nailing |
      | yes          | 12 in              | passes                 |
      | yes          | 12.1 in            | fails                  |
      | no           | 8 in               | passes                 |
      | no           | 8.1 in             | fails                  |

  # 4.5 ft times 0.95.
  Scenario Outline: Bracing factors go by the height of the wall
    Given L1 has:
      | wall height | <wall height> |
    Then the wind bracing required is <wind bracing required>

    Examples:
      | wall height | wind bracing required |
      | 9 ft        | 4.275 ft              |

  Scenario Outline: A bare shed needs no barrier, and plastic siding clears the ground
    Given the wall covering has:
      | barrier          | none               |
      | bare shed wall   | <bare shed wall>   |
      | backing          | <backing>          |
      | material         | <material>         |
      | ground clearance | <ground clearance> |
    Then rule water-resistive-barrier <water-resistive-barrier>
    And rule siding-clearance <siding-clearance>

    Examples:
      | bare shed wall | backing | material      | ground clearance | water-resistive-barrier | siding-clearance |
      | yes            | studs   | vinyl         | 6 in             | does not apply          | passes           |
      | yes            | OSB     | polypropylene | 5.95 in          | fails                   | fails            |
      | no             | studs   | hardboard     | 1 in             | fails                   | does not apply   |

  Scenario Outline: Vapor retarders have new exceptions and limits
    Given the wall covering has:
      | vapor tight outside   | yes                     |
      | vapor retarder        | <vapor retarder>        |
      | responsive retarder   | <responsive retarder>   |
      | material              | <material>              |
      | backing               | <backing>               |
      | continuous insulation | <continuous insulation> |
    Then rule vapor-retarder <vapor-retarder>
    And rule double-vapor-retarder <double-vapor-retarder>
    And rule vapor-retarder-with-foam <vapor-retarder-with-foam>

    Examples:
      | vapor retarder | responsive retarder | material        | backing | continuous insulation | vapor-retarder | double-vapor-retarder | vapor-retarder-with-foam |
      | none           | no                  | vinyl           | foam    | R-6.5                 | needs review   | does not apply        | does not apply           |
      | none           | no                  | vinyl           | foam    | R-6.4                 | fails          | does not apply        | does not apply           |
      | class-1        | no                  | vinyl           | foam    | R-7                   | passes         | needs review          | fails                    |
      | class-1        | yes                 | insulated-vinyl | OSB     | R-5                   | passes         | does not apply        | passes                   |
      | class-2        | no                  | vinyl           | OSB     | R-0                   | passes         | does not apply        | does not apply           |
      | designed       | no                  | vinyl           | OSB     | R-0                   | needs review   | does not apply        | does not apply           |

  Scenario Outline: A narrower angle is added
    Given the veneer lintel has:
      | stories above | <stories above> |
    Then the limit of rule veneer-lintel-span is <veneer-lintel-span limit>

    Examples:
      | stories above | veneer-lintel-span limit |
      | 0             | 10.0 ft                  |
      | 1             | 8.00 ft                  |
      | 2             | 6.00 ft                  |

  Scenario Outline: Even a short cantilever has a rim joist
    Given the site has:
      | seismic design category | B |
    And a floor cantilever with:
      | size      | <size>      |
      | length    | 8 in        |
      | rim joist | <rim joist> |
    Then rule floor-cantilever-blocking <outcome>

    Examples:
      | size       | rim joist | outcome        |
      | 2x10       | no        | fails          |
      | 2x10       | yes       | passes         |
      | engineered | no        | does not apply |

  Scenario Outline: With two wires in the first joint, the narrower angle takes the next row
    Given the veneer lintel has:
      | stories above | 1       |
      | angle         | <angle> |
      | span          | <span>  |
    Then rule veneer-lintel-span <outcome>

    Examples:
      | angle             | span       | outcome      |
      | L5x3x5/16         | 9 ft 6 in  | needs review |
      | L5x3x5/16         | 9 ft 7 in  | fails        |
      | L5x3-1/2x5/16     | 18 ft 3 in | needs review |
      | L6x3-1/2x5/16     | 18 ft      | needs review |
      | two L6x3-1/2x5/16 | 18 ft      | needs review |
      | L6x3-1/2x5/16     | 18 ft 4 in | fails        |

  Scenario Outline: The maker of polypropylene siding may allow another backing
    Given the wall covering has:
      | material | polypropylene |
      | backing  | <backing>     |
    Then rule polypropylene-backing <outcome>

    Examples:
      | backing | outcome      |
      | OSB     | passes       |
      | gypsum  | needs review |

  Scenario Outline: A rim board header goes to a person
    Given a header with:
      | rim board | <rim board> |
    Then rule rim-board-header <outcome>

    Examples:
      | rim board | outcome        |
      | yes       | needs review   |
      | no        | does not apply |

  Scenario Outline: Insulated siding limits a tight retarder only in a wall that moisture can harm, from zone 3
    Given the site has:
      | climate zone | <zone> |
    And the wall covering has:
      | material          | insulated-vinyl |
      | ground clearance  | 5 in            |
      | moisture harmless | <harmless>      |
    Then rule vapor-retarder-with-foam <outcome>
    And rule siding-clearance fails

    Examples:
      | zone | harmless | outcome        |
      | 3    | no       | fails          |
      | 3    | yes      | does not apply |
      | 2    | no       | does not apply |
      | 1    | no       | does not apply |

  Scenario Outline: A light angle has no longer span
    Given the veneer lintel has:
      | angle         | L4x3x1/4 |
      | stories above | 1        |
    Then the reinforced lintel span is <span>

    Examples:
      | span    |
      | 0.00 ft |
