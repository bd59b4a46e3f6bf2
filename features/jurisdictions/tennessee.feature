Feature: Tennessee's amendments

  Background:
    Given the jurisdiction tennessee
    And the date 2020-07-16

  Scenario: No dwelling needs sprinklers
    Then rule dwelling-sprinklers is not in force
    And rule townhouse-sprinklers is not in force

  @clause:R314.4
  Scenario Outline: Alarms need not be linked where an alteration leaves the finishes alone
    Given the building has:
      | work                      | <work>    |
      | interior finishes removed | <removed> |
      | alarms interconnected     | no        |
    And an alarm named A with:
      | detects | smoke |
    And an alarm named B with:
      | detects | smoke |
    Then rule smoke-interconnection <outcome>

    Examples:
      | work       | removed | outcome        |
      | alteration | no      | does not apply |
      | repair     | no      | does not apply |
      | alteration | yes     | fails          |
      | addition   | no      | fails          |

  @clause:N1102.1.2
  Scenario Outline: R-values follow the state's table, by county
    Given the site has:
      | county | <county> |
    And an insulated assembly named enough with:
      | part             | <part>    |
      | insulated inside | <inside>  |
      | r value          | R-<least> |
    And an insulated assembly named short with:
      | part             | <part>    |
      | insulated inside | <inside>  |
      | r value          | R-<short> |
    Then rule <rule>-insulation passes firmly for enough
    And rule <rule>-insulation fails for short

    Examples:
      | county | part             | inside | least | short | rule       |
      | Shelby | ceiling          |        | 30    | 29.9  | ceiling    |
      | Knox   | ceiling          |        | 38    | 37.9  | ceiling    |
      | Shelby | wood-wall        |        | 13    | 12.9  | wall       |
      | Knox   | wood-wall        |        | 13    | 12.9  | wall       |
      | Shelby | mass-wall        | no     | 5     | 4.95  | mass-wall  |
      | Shelby | mass-wall        | yes    | 8     | 7.9   | mass-wall  |
      | Knox   | mass-wall        | no     | 5     | 4.95  | mass-wall  |
      | Knox   | mass-wall        | yes    | 10    | 9.9   | mass-wall  |
      | Shelby | floor            |        | 19    | 18.9  | floor      |
      | Knox   | floor            |        | 19    | 18.9  | floor      |
      | Shelby | basement-wall    |        | 13    | 12.9  | foundation |
      | Knox   | crawl-space-wall |        | 13    | 12.9  | foundation |

  @clause:N1102.1.2
  Scenario Outline: Continuous insulation on a foundation wall may be thinner
    Given the site has:
      | climate zone | <zone> |
    And an insulated assembly with:
      | part               | basement-wall |
      | continuous r value | <r>           |
    Then rule foundation-insulation <outcome>

    Examples:
      | zone | r      | outcome      |
      | 3    | R-5    | passes       |
      | 3    | R-4.95 | fails        |
      | 4    | R-10   | passes       |
      | 4    | R-9.9  | fails        |
      | 5    | R-15   | needs review |

  @clause:N1102.1.2
  Scenario Outline: The model code's reductions for ceilings remain
    Given the site has:
      | climate zone | 4 |
    And an insulated assembly with:
      | part    | <part> |
      | <claim> | yes    |
      | r value | R-30   |
    Then the limit of rule ceiling-insulation is <limit>

    Examples:
      | part            | claim                | limit  |
      | ceiling         | full height at eaves | 30.0 R |
      | vaulted-ceiling | full height at eaves | 38.0 R |
      | vaulted-ceiling | shallow              | 30.0 R |
      | ceiling         | shallow              | 38.0 R |
      | ceiling         | thermally isolated   | 19.0 R |

  @clause:N1102.2.2
  Scenario Outline: A shallow ceiling is at most 500 sq ft and a fifth of the whole
    Given the site has:
      | climate zone | 4 |
    And an insulated assembly named low with:
      | part    | vaulted-ceiling |
      | shallow | yes             |
      | r value | R-30            |
      | area    | <low>           |
    And an insulated assembly named rest with:
      | part    | ceiling |
      | r value | R-38    |
      | area    | <rest>  |
    Then rule shallow-ceiling-area <outcome>

    Examples:
      | low     | rest     | outcome |
      | 200 ft2 | 800 ft2  | passes  |
      | 201 ft2 | 800 ft2  | fails   |
      | 500 ft2 | 3000 ft2 | passes  |
      | 501 ft2 | 3000 ft2 | fails   |

  @clause:N1102.1.4
  Scenario Outline: U-factors follow the state's table
    Given the site has:
      | climate zone | <zone> |
    And an insulated assembly named enough with:
      | part             | <part>   |
      | insulated inside | <inside> |
      | u factor         | U-<most> |
    And an insulated assembly named short with:
      | part             | <part>    |
      | insulated inside | <inside>  |
      | u factor         | U-<most>1 |
    Then rule assembly-u-factor passes for enough
    And rule assembly-u-factor fails for short

    Examples:
      | zone | part             | inside | most  |
      | 3    | ceiling          |        | 0.035 |
      | 4    | ceiling          |        | 0.030 |
      | 3    | wood-wall        |        | 0.082 |
      | 4    | steel-wall       |        | 0.082 |
      | 3    | mass-wall        | no     | 0.141 |
      | 4    | mass-wall        | no     | 0.141 |
      | 3    | mass-wall        | yes    | 0.120 |
      | 4    | mass-wall        | yes    | 0.100 |
      | 3    | floor            |        | 0.047 |
      | 4    | floor            |        | 0.047 |
      | 3    | basement-wall    |        | 0.091 |
      | 4    | basement-wall    |        | 0.059 |
      | 3    | crawl-space-wall |        | 0.136 |
      | 4    | crawl-space-wall |        | 0.065 |

  @clause:N1102.2.6
  Scenario: Steel framing with only an R-value goes to review
    Given the site has:
      | climate zone | 4 |
    And an insulated assembly with:
      | part    | steel-wall |
      | r value | R-13       |
    Then rule steel-frame-insulation needs review
    And rule wall-insulation does not apply

  @clause:N1102.2.10
  Scenario Outline: A slab's edge needs R-10 for 2 ft in zone 4, and R-5 more if it is heated
    Given the site has:
      | climate zone | <zone> |
    And an insulated assembly with:
      | part             | slab     |
      | heated           | <heated> |
      | r value          | <r>      |
      | insulation depth | <depth>  |
      | slab below grade | <below>  |
    Then rule slab-edge-insulation <outcome>
    And rule slab-insulation-depth <outcome>

    Examples:
      | zone | heated | r       | depth   | below   | outcome        |
      | 4    | no     | R-10    | 24 in   | 11.9 in | passes         |
      | 4    | no     | R-9.9   | 23.9 in | 0 in    | fails          |
      | 4    | no     | R-0     | 0 in    | 12 in   | does not apply |
      | 4    | yes    | R-15    | 24 in   | 0 in    | passes         |
      | 4    | yes    | R-14.95 | 23.9 in | 0 in    | fails          |
      | 3    | yes    | R-5     | 24 in   | 0 in    | passes         |
      | 3    | no     | R-0     | 0 in    | 0 in    | does not apply |

  @clause:N1102.1.2
  Scenario Outline: Windows and skylights follow the state's table
    Given the site has:
      | climate zone | <zone> |
    And a fenestration with:
      | product            | <product> |
      | u factor           | U-<u>     |
      | shgc               | <shgc>    |
      | thermally isolated | <sunroom> |
    Then rule fenestration-u-factor <outcome>
    And rule fenestration-shgc <heat gain>

    Examples:
      | zone | product     | sunroom | u     | shgc  | outcome | heat gain      |
      | 3    | window      | no      | 0.50  | 0.35  | passes  | passes         |
      | 3    | window      | no      | 0.505 | 0.355 | fails   | fails          |
      | 3    | skylight    | no      | 0.65  | 0.35  | passes  | passes         |
      | 3    | skylight    | no      | 0.655 | 0.355 | fails   | fails          |
      | 3    | opaque-door | no      | 0.50  |       | passes  | does not apply |
      | 3    | window      | yes     | 0.50  | 0.35  | passes  | passes         |
      | 4    | window      | no      | 0.35  | 0.60  | passes  | does not apply |
      | 4    | window      | no      | 0.355 | 0.60  | fails   | does not apply |
      | 4    | skylight    | no      | 0.60  | 0.60  | passes  | does not apply |
      | 4    | skylight    | no      | 0.605 | 0.60  | fails   | does not apply |
      | 4    | window      | yes     | 0.45  |       | passes  | does not apply |
      | 4    | window      | yes     | 0.455 |       | fails   | does not apply |
      | 4    | skylight    | yes     | 0.70  |       | passes  | does not apply |
      | 4    | skylight    | yes     | 0.705 |       | fails   | does not apply |

  @clause:N1102.1.2
  Scenario Outline: A weak product passes if the average does
    Given the site has:
      | climate zone | 3 |
    And a fenestration named weak with:
      | product  | <product> |
      | u factor | U-0.70    |
      | shgc     | 0.45      |
      | area     | <area>    |
    And a fenestration named good with:
      | product  | <product> |
      | u factor | U-<good>  |
      | shgc     | 0.25      |
      | area     | 100 ft2   |
    Then rule fenestration-u-factor <outcome> for weak
    And rule fenestration-shgc <outcome> for weak

    Examples:
      | product  | good | area    | outcome |
      | window   | 0.30 | 100 ft2 | passes  |
      | window   | 0.30 | 102 ft2 | fails   |
      | skylight | 0.60 | 100 ft2 | passes  |
      | skylight | 0.60 | 102 ft2 | fails   |

  @clause:N1102.1.5
  Scenario Outline: The total UA may not exceed 1000 x 0.082 + 100 x 0.35 = 117
    Given the site has:
      | climate zone | 4 |
    And the building has:
      | energy path | total-ua |
    And an insulated assembly with:
      | part     | wood-wall |
      | u factor | U-0.077   |
      | area     | 1000 ft2  |
    And a fenestration with:
      | product  | window  |
      | u factor | <u>     |
      | area     | 100 ft2 |
    Then rule total-ua <outcome>

    Examples:
      | u      | outcome |
      | U-0.40 | passes  |
      | U-0.41 | fails   |

  @clause:N1102.4.2.1
  Scenario Outline: Air leakage is under 7 changes an hour, or is left to an inspection
    Given the building has:
      | air leakage ach50         | <leakage>   |
      | air sealing by inspection | <inspected> |
    Then rule air-leakage <outcome>
    And obligation blower-door-test <test>
    And obligation air-barrier-inspection <inspection>

    Examples:
      | leakage | inspected | outcome        | test            | inspection      |
      | 6.9     | no        | passes         | is required     | is not required |
      | 7       | no        | fails          | is required     | is not required |
      |         | yes       | does not apply | is not required | is required     |

  Scenario: Duct tests are optional, and open-combustion appliances need no room of their own
    Then rule insulation-tables is not in force
    And rule fenestration-tables is not in force
    And rule duct-leakage is not in force
    And obligation duct-test is not in force
    And rule open-combustion-room is not in force

  @clause:N1102.1.2
  Scenario Outline: Each part is held to its own column only
    Given the site has:
      | climate zone | 4 |
    And an insulated assembly with:
      | part    | <part> |
      | r value | R-1    |
    Then rule ceiling-insulation <ceiling>
    And rule wall-insulation <wall>
    And rule mass-wall-insulation <mass>
    And rule floor-insulation <floor>
    And rule foundation-insulation <foundation>
    And rule steel-frame-insulation <steel>
    And rule slab-edge-insulation does not apply
    And rule assembly-u-factor does not apply
    And rule shallow-ceiling-area does not apply

    Examples:
      | part          | ceiling        | wall           | mass           | floor          | foundation     | steel          |
      | ceiling       | fails          | does not apply | does not apply | does not apply | does not apply | does not apply |
      | wood-wall     | does not apply | fails          | does not apply | does not apply | does not apply | does not apply |
      | mass-wall     | does not apply | does not apply | fails          | does not apply | does not apply | does not apply |
      | floor         | does not apply | does not apply | does not apply | fails          | does not apply | does not apply |
      | basement-wall | does not apply | does not apply | does not apply | does not apply | fails          | does not apply |
      | steel-ceiling | does not apply | does not apply | does not apply | does not apply | does not apply | needs review   |
      | steel-floor   | does not apply | does not apply | does not apply | does not apply | does not apply | needs review   |

  @clause:N1102.1.4
  Scenario Outline: A U-factor that passes makes the R-value needless
    Given the site has:
      | climate zone | 4 |
    And an insulated assembly with:
      | part             | <part> |
      | r value          | R-1    |
      | u factor         | <u>    |
      | insulated inside | no     |
    Then rule assembly-u-factor passes
    And rule <rule>-insulation does not apply

    Examples:
      | part          | u       | rule        |
      | ceiling       | U-0.030 | ceiling     |
      | wood-wall     | U-0.05  | wall        |
      | mass-wall     | U-0.05  | mass-wall   |
      | floor         | U-0.04  | floor       |
      | basement-wall | U-0.05  | foundation  |
      | steel-wall    | U-0.05  | steel-frame |

  @clause:N1102.1.4
  Scenario Outline: An R-value that passes makes the U-factor needless, except in steel
    Given the site has:
      | climate zone | 4 |
    And an insulated assembly with:
      | part               | <part>       |
      | r value            | <cavity>     |
      | continuous r value | <continuous> |
      | u factor           | U-0.2        |
    Then rule assembly-u-factor <u>
    And rule wall-insulation <r>

    Examples:
      | part       | cavity | continuous | u              | r              |
      | wood-wall  | R-13   |            | does not apply | passes         |
      | wood-wall  |        | R-13       | does not apply | passes         |
      | wood-wall  | R-8    | R-5        | does not apply | passes         |
      | wood-wall  |        | R-0.05     | does not apply | fails          |
      | steel-wall | R-13   |            | fails          | does not apply |
      | slab       |        |            | does not apply | does not apply |

  @clause:N1102.1.2
  Scenario: A wall with no figure at all is asked for one
    Given the site has:
      | climate zone | 4 |
    And an insulated assembly with:
      | part | wood-wall |
    Then rule wall-insulation needs information

  @clause:N1102.1.2
  Scenario Outline: The tables bind only on their own paths, and not a filled cavity in an alteration
    Given the site has:
      | climate zone | 3 |
    And the building has:
      | energy path | <path> |
      | work        | <work> |
    And an insulated assembly named wall with:
      | part                   | wood-wall |
      | u factor               | U-0.2     |
      | existing cavity filled | <filled>  |
    And an insulated assembly named slab with:
      | part    | slab |
      | heated  | yes  |
      | r value | R-0  |
    And a fenestration with:
      | product  | window |
      | u factor | U-0.9  |
      | shgc     | 0.6    |
    Then rule assembly-u-factor <wall> for wall
    And rule slab-edge-insulation <slab> for slab
    And rule fenestration-u-factor <window>
    And rule fenestration-shgc <slab>

    Examples:
      | path         | work       | filled | wall           | slab           | window         |
      | prescriptive | alteration | yes    | does not apply | fails          | fails          |
      | prescriptive | alteration | no     | fails          | fails          | fails          |
      | prescriptive | new        | yes    | fails          | fails          | fails          |
      | total-ua     | new        | no     | does not apply | fails          | does not apply |
      | performance  | new        | no     | does not apply | does not apply | does not apply |

  @clause:N1102.2.10
  Scenario Outline: A slab is excused by very heavy termites, and in zone 3 may stop at its footing
    Given the site has:
      | climate zone        | <zone>     |
      | very heavy termites | <termites> |
    And an insulated assembly with:
      | part                 | slab  |
      | heated               | yes   |
      | insulation depth     | 12 in |
      | insulated to footing | yes   |
    Then rule slab-insulation-depth <outcome>

    Examples:
      | zone | termites | outcome        |
      | 3    | no       | does not apply |
      | 4    | no       | fails          |
      | 4    | yes      | does not apply |

  @clause:N1102.2.2
  Scenario Outline: Only shallow vaults with reduced insulation count toward the limit
    Given the site has:
      | climate zone | 4 |
    And an insulated assembly named low with:
      | part     | vaulted-ceiling |
      | shallow  | yes             |
      | r value  | <r>             |
      | u factor | <u>             |
      | area     | 200 ft2         |
    And an insulated assembly named vault with:
      | part    | vaulted-ceiling |
      | shallow | no              |
      | r value | R-30            |
      | area    | 400 ft2         |
    And an insulated assembly named flat with:
      | part    | ceiling |
      | shallow | yes     |
      | r value | R-30    |
      | area    | <flat>  |
    And an insulated assembly named wall with:
      | part    | wood-wall |
      | r value | R-13      |
      | area    | 2000 ft2  |
    Then rule shallow-ceiling-area <outcome>

    Examples:
      | r    | u       | flat    | outcome        |
      | R-30 |         | 400 ft2 | passes         |
      | R-30 |         | 390 ft2 | fails          |
      | R-38 |         | 390 ft2 | does not apply |
      | R-30 | U-0.030 | 390 ft2 | does not apply |

  @clause:N1102.1.2
  Scenario Outline: An exempt window, a door and a skylight do not help a window's average
    Given the site has:
      | climate zone | 3 |
    And a fenestration named weak with:
      | product  | <product> |
      | u factor | U-0.70    |
      | shgc     | 0.45      |
    And a fenestration named exempt with:
      | product  | <product> |
      | exempt   | yes       |
      | u factor | U-0.20    |
      | shgc     | 0.10      |
    And a fenestration named other with:
      | product  | <other> |
      | u factor | U-0.20  |
      | shgc     | 0.35    |
    Then rule fenestration-u-factor fails for weak
    And rule fenestration-shgc fails for weak
    And rule fenestration-u-factor does not apply for exempt
    And rule fenestration-shgc does not apply for exempt

    Examples:
      | product  | other    |
      | window   | skylight |
      | skylight | window   |

  @clause:N1102.1.2
  Scenario Outline: Exempt glazing stays out of the average solar heat gain
    Given the site has:
      | climate zone | 3 |
    And a fenestration named weak with:
      | product | window |
      | shgc    | 0.45   |
      | area    | <area> |
    And a fenestration named good with:
      | product | window  |
      | shgc    | 0.25    |
      | area    | 100 ft2 |
    And a fenestration named exempt with:
      | product | window |
      | exempt  | yes    |
      | shgc    | 0.60   |
      | area    | 15 ft2 |
    Then rule fenestration-shgc <outcome> for weak

    Examples:
      | area    | outcome |
      | 100 ft2 | passes  |
      | 102 ft2 | fails   |

  @clause:N1102.1.2
  Scenario Outline: A product at the limit cannot lower an average, so no areas are asked for
    Given the site has:
      | climate zone | 3 |
    And a fenestration named weak with:
      | product  | <product> |
      | u factor | U-0.70    |
    And a fenestration named level with:
      | product  | <product> |
      | u factor | <u>       |
    Then rule fenestration-u-factor fails for weak
    And rule fenestration-u-factor passes for level

    Examples:
      | product  | u      |
      | window   | U-0.50 |
      | skylight | U-0.65 |

  @clause:N1102.1.5
  Scenario: A slab stays out of the total UA, and an alteration has no inspection of its air barrier
    Given the site has:
      | climate zone | 4 |
    And the building has:
      | energy path               | total-ua   |
      | work                      | alteration |
      | air sealing by inspection | yes        |
    And an insulated assembly named wall with:
      | part     | wood-wall |
      | u factor | U-0.09    |
      | area     | 1000 ft2  |
    And an insulated assembly named slab with:
      | part | slab     |
      | area | 1000 ft2 |
    And there is no fenestration
    Then rule total-ua fails
    And obligation air-barrier-inspection is not required

  Scenario Outline: What is thermally isolated may be a heated garage, which has no allowance
    Given the building has:
      | attached garage | <garage> |
    And an insulated assembly with:
      | thermally isolated | <isolated> |
    And a fenestration with:
      | thermally isolated | <isolated> |
    Then rule isolated-garage-insulation <outcome>
    And rule isolated-garage-glazing <outcome>

    Examples:
      | garage | isolated | outcome        |
      | yes    | yes      | needs review   |
      | no     | yes      | does not apply |
      | yes    | no       | does not apply |
