Feature: Siding, barriers and vapor retarders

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
    And a wall covering with:
      | material       | vinyl   |
      | thickness      | 0.04 in |
      | backing        | OSB     |
      | stud spacing   | 16 in   |
      | barrier        | felt    |
      | flashing       | yes     |
      | vapor retarder | class-2 |
      | stud size      | 2x6     |

  Scenario: The tables' figures add up as the source's do
    Then table siding_thicknesses has 7 figures under thickness, which add up to 3.77775 in
    And table siding_roof_heights has 7 figures under height, which add up to 250 ft
    And table class_3_insulation has 10 figures under insulation, which add up to 95.0 R
    And table class_2_insulation has 8 figures under insulation, which add up to 42.0 R

  Scenario Outline: A framed wall has a barrier, and every wall has flashing
    Given the wall covering has:
      | backing  | <backing>  |
      | barrier  | <barrier>  |
      | flashing | <flashing> |
    Then rule water-resistive-barrier <water-resistive-barrier>
    And rule wall-flashing <wall-flashing>
    And rule siding-backing <siding-backing>
    And rule siding-over-foam <siding-over-foam>

    Examples:
      | backing             | barrier     | flashing | water-resistive-barrier | wall-flashing  | siding-backing | siding-over-foam |
      | OSB                 | felt        | yes      | passes                  | passes         | does not apply | does not apply   |
      | studs               | none        | no       | fails                   | fails          | fails          | does not apply   |
      | masonry-or-concrete | none        | no       | does not apply          | fails          | does not apply | does not apply   |
      | foam                | tested-wall | no       | needs review            | does not apply | does not apply | needs review     |

  Scenario Outline: Siding suits its studs
    Given the wall covering has:
      | backing             | studs                 |
      | material            | <material>            |
      | thickness           | <thickness>           |
      | stud spacing        | <stud spacing>        |
      | wide spacing tested | <wide spacing tested> |
    Then rule siding-thickness <siding-thickness>
    And rule siding-backing <siding-backing>
    And rule siding-stud-spacing <siding-stud-spacing>

    Examples:
      | material      | thickness | stud spacing | wide spacing tested | siding-thickness | siding-backing | siding-stud-spacing |
      | fiber-cement  | 5/16 in   | 16 in        | no                  | passes           | passes         | passes              |
      | fiber-cement  | 1/4 in    | 16.1 in      | no                  | fails            | passes         | fails               |
      | polypropylene |           | 24 in        | yes                 | does not apply   | fails          | passes              |
      | other         |           | 16 in        | no                  | needs review     | does not apply | passes              |

  Scenario Outline: Strong wind on a high roof needs a design
    Given the site has:
      | exposure category   | C                     |
      | ultimate wind speed | <ultimate wind speed> |
    And the building has:
      | eave height  | 25 ft          |
      | ridge height | <ridge height> |
    Then rule siding-wind <siding-wind>

    Examples:
      | ultimate wind speed | ridge height | siding-wind    |
      | 110 mph             |              | does not apply |
      | 120 mph             | 35 ft        | does not apply |
      | 120 mph             | 35.2 ft      | needs review   |
      | 140 mph             | 26 ft        | needs review   |

  Scenario Outline: Stucco, EIFS and adhered veneer stop above the ground
    Given the wall covering has:
      | material         | <material>         |
      | ground clearance | <ground clearance> |
    Then rule stucco-barrier <stucco-barrier>
    And rule eifs-drainage <eifs-drainage>
    And rule eifs-clearance <eifs-clearance>
    And rule weep-screed-clearance <weep-screed-clearance>
    And rule adhered-veneer-clearance <adhered-veneer-clearance>

    Examples:
      | material           | ground clearance | stucco-barrier | eifs-drainage | eifs-clearance | weep-screed-clearance | adhered-veneer-clearance |
      | stucco             | 4 in             | needs review   | passes        | does not apply | passes                | does not apply           |
      | stucco             | 3.95 in          | needs review   | passes        | does not apply | fails                 | does not apply           |
      | adhered-veneer     | 4 in             | needs review   | passes        | does not apply | does not apply        | passes                   |
      | adhered-veneer     | 3.95 in          | needs review   | passes        | does not apply | does not apply        | fails                    |
      | eifs               | 6 in             | does not apply | fails         | passes         | does not apply        | does not apply           |
      | eifs-with-drainage | 5.95 in          | does not apply | passes        | fails          | does not apply        | does not apply           |

  Scenario Outline: The class of vapor retarder suits the climate
    Given the wall covering has:
      | vapor tight outside | yes                   |
      | vapor retarder      | <vapor retarder>      |
      | responsive retarder | <responsive retarder> |
    And the site has:
      | climate zone | <climate zone> |
    Then rule vapor-retarder <vapor-retarder>
    And rule vapor-retarder-too-tight <vapor-retarder-too-tight>
    And rule double-vapor-retarder <double-vapor-retarder>

    Examples:
      | climate zone | vapor retarder | responsive retarder | vapor-retarder | vapor-retarder-too-tight | double-vapor-retarder |
      | 2            | class-2        | no                  | does not apply | fails                    | does not apply        |
      | 1            | class-2        | yes                 | does not apply | does not apply           | does not apply        |
      | 3            | class-2        | no                  | does not apply | passes                   | does not apply        |
      | 4            | class-2        | no                  | passes         | passes                   | does not apply        |
      | 4            | class-1        | no                  | passes         | fails                    | does not apply        |
      | marine-4     | class-1        | no                  | passes         | passes                   | needs review          |
      | 4            | none           | no                  | fails          | does not apply           | does not apply        |
      | 8            | designed       | no                  | needs review   | does not apply           | does not apply        |

  Scenario Outline: Paint or kraft paper needs the right outside
    Given the site has:
      | climate zone | <climate zone> |
    And the wall covering has:
      | vapor retarder        | <vapor retarder>        |
      | material              | <material>              |
      | backing               | <backing>               |
      | responsive retarder   | <responsive retarder>   |
      | continuous insulation | <continuous insulation> |
    Then rule class-3-vapor-retarder <class-3-vapor-retarder>
    And rule vapor-retarder-with-foam <vapor-retarder-with-foam>

    Examples:
      | climate zone | vapor retarder | material  | backing | responsive retarder | continuous insulation | class-3-vapor-retarder | vapor-retarder-with-foam |
      | 5            | class-3        | vinyl     | OSB     | no                  | R-0                   | does not apply         | does not apply           |
      | 5            | class-3        | hardboard | OSB     | no                  | R-0                   | fails                  | does not apply           |
      | 6            | class-3        | vinyl     | OSB     | no                  | R-0                   | fails                  | does not apply           |
      | 6            | class-3        | aluminum  | gypsum  | no                  | R-0                   | does not apply         | does not apply           |
      | 7            | class-3        | vinyl     | gypsum  | no                  | R-15                  | passes                 | does not apply           |
      | 4            | class-3        | hardboard | foam    | no                  | R-1                   | does not apply         | does not apply           |
      | 5            | class-2        | vinyl     | foam    | yes                 | R-5                   | does not apply         | passes                   |
      | 5            | class-2        | vinyl     | foam    | yes                 | R-4.9                 | does not apply         | fails                    |
      | 5            | class-2        | vinyl     | foam    | no                  | R-5                   | does not apply         | fails                    |

  Scenario Outline: Thin aluminum is lawful only if it is insulated or narrow
    Given the wall covering has:
      | material  | <material>  |
      | thickness | <thickness> |
    Then rule siding-thickness <outcome>

    Examples:
      | material | thickness | outcome      |
      | aluminum | 0.024 in  | passes       |
      | aluminum | 0.0238 in | needs review |
      | aluminum | 0.019 in  | needs review |
      | aluminum | 0.0188 in | fails        |
      | vinyl    | 0.02 in   | fails        |

  Scenario Outline: Polypropylene needs wood behind it, and EIFS and veneer have their own clauses over foam
    Given the wall covering has:
      | material | <material> |
      | backing  | <backing>  |
    Then rule polypropylene-backing <wood>
    And rule polypropylene-siding <fire>
    And rule siding-over-foam <foam>
    And rule veneer-over-foam <ties>

    Examples:
      | material           | backing | wood           | fire           | foam           | ties           |
      | polypropylene      | OSB     | passes         | needs review   | does not apply | does not apply |
      | polypropylene      | gypsum  | fails          | needs review   | does not apply | does not apply |
      | polypropylene      | foam    | needs review   | needs review   | needs review   | does not apply |
      | polypropylene      | studs   | does not apply | needs review   | does not apply | does not apply |
      | eifs               | foam    | does not apply | does not apply | does not apply | does not apply |
      | eifs-with-drainage | foam    | does not apply | does not apply | does not apply | does not apply |
      | brick              | foam    | does not apply | does not apply | does not apply | needs review   |
      | brick              | OSB     | does not apply | does not apply | does not apply | does not apply |

  Scenario Outline: A wall that moisture cannot harm needs no vapor retarder
    Given the wall covering has:
      | vapor tight outside | yes        |
      | backing             | <backing>  |
      | moisture harmless   | <harmless> |
      | vapor retarder      | <retarder> |
      | material            | hardboard  |
    Then rule vapor-retarder does not apply
    And rule vapor-retarder-too-tight does not apply
    And rule double-vapor-retarder does not apply
    And rule class-3-vapor-retarder does not apply
    And rule vapor-retarder-with-foam does not apply

    Examples:
      | backing             | harmless | retarder |
      | masonry-or-concrete | no       | class-1  |
      | foam                | yes      | class-2  |
      | foam                | yes      | class-3  |

  Scenario Outline: Vented cladding allows paint over some sheathing
    Given the site has:
      | climate zone | <zone> |
    And the wall covering has:
      | vapor retarder        | class-3    |
      | continuous insulation | R-0        |
      | material              | <material> |
      | backing               | <backing>  |
      | vented                | <vented>   |
      | airspace              | <airspace> |
    Then rule class-3-vapor-retarder <outcome>

    Examples:
      | zone     | material      | backing    | vented | airspace | outcome        |
      | marine-4 | hardboard     | OSB        | yes    | 0 in     | does not apply |
      | marine-4 | polypropylene | fiberboard | no     | 0 in     | does not apply |
      | 5        | brick         | gypsum     | no     | 1 in     | does not apply |
      | 5        | brick         | gypsum     | no     | 0.99 in  | fails          |
      | 5        | vinyl         | foam       | no     | 0 in     | fails          |
      | 8        | vinyl         | OSB        | no     | 0 in     | fails          |

  Scenario Outline: Foam limits a Class II retarder only from zone 3, and one Class I layer needs no design
    Given the site has:
      | climate zone | <zone> |
    And the wall covering has:
      | vapor retarder      | <retarder> |
      | backing             | <backing>  |
      | vapor tight outside | no         |
    Then rule vapor-retarder-with-foam does not apply
    And rule double-vapor-retarder does not apply

    Examples:
      | zone | retarder | backing |
      | 1    | class-2  | foam    |
      | 2    | class-2  | foam    |
      | 5    | class-2  | OSB     |
      | 5    | class-1  | OSB     |

  Scenario Outline: Only thin sidings need sheathing, and only sidings need close studs
    Given the wall covering has:
      | material            | <material> |
      | backing             | studs      |
      | stud spacing        | 24 in      |
      | wide spacing tested | no         |
    Then rule siding-backing <backing>
    And rule siding-stud-spacing <studs>

    Examples:
      | material           | backing | studs          |
      | aluminum           | fails   | fails          |
      | hardboard          | passes  | fails          |
      | wood-panel         | passes  | fails          |
      | wood-shiplap       | passes  | fails          |
      | brick              | passes  | does not apply |
      | stucco             | passes  | does not apply |
      | eifs               | passes  | does not apply |
      | eifs-with-drainage | passes  | does not apply |
      | adhered-veneer     | passes  | does not apply |

  Scenario Outline: Coverings on masonry or concrete are spared the rules for framed walls
    Given the wall covering has:
      | material | <material>          |
      | backing  | masonry-or-concrete |
    Then rule siding-stud-spacing does not apply
    And rule stucco-barrier does not apply
    And rule eifs-drainage does not apply
    And rule weep-screed-clearance does not apply
    And rule adhered-veneer-clearance does not apply

    Examples:
      | material       |
      | vinyl          |
      | stucco         |
      | adhered-veneer |

  Scenario Outline: In Exposure D even a low house needs a design from 120 mph
    Given the site has:
      | exposure category   | D      |
      | ultimate wind speed | <wind> |
    And the building has:
      | eave height  | 8 ft  |
      | ridge height | 12 ft |
    Then rule siding-wind needs review

    Examples:
      | wind    |
      | 120 mph |
      | 130 mph |
      | 140 mph |
