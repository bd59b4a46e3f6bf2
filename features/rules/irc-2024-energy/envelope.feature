Feature: The envelope in the 2024 edition

  Background:
    Given the pack irc-2024-energy

  Scenario: The figures of each table add up to those of the printed one
    Then table fenestration_limits has 6 figures under vertical, which add up to 2.05 U
    And table fenestration_limits has 6 figures under skylight, which add up to 3.26 U
    And table fenestration_limits has 4 figures under shgc, which add up to 1.15
    And table fenestration_limits has 4 figures under skylight_shgc, which add up to 1.24
    And table roof_deck_limits has 3 figures under u_factor, which add up to 0.099 U
    And table f_factors has 8 figures under f_factor, which add up to 4.98
    And table r_values has 7 figures under ceiling, which add up to 302 R
    And table r_values has 7 figures under mass_wall, which add up to 70 R
    And table r_values has 7 figures under mass_wall_inside, which add up to 94 R
    And table r_values has 7 figures under slab, which add up to 50 R
    And table r_values has 7 figures under slab_depth, which add up to 16 ft
    And table roof_deck_limits has 3 figures under r_value, which add up to 90 R
    And table r_values has 7 figures under heated_slab, which add up to 60 R
    And table wall_r_values has 15 figures under cavity, which add up to 148 R
    And table floor_r_values has 28 figures under cavity, which add up to 373 R
    And table rating_index_limits has 7 figures under index, which add up to 364
    And table rating_index_limits has 7 figures under with_renewables, which add up to 274
    And table measure_credits has 458 figures under credits, which add up to 1966
    And table duct_leakage_rates has 4 figures under few_returns, which add up to 21 cfm
    And table duct_leakage_rates has 4 figures under many_returns, which add up to 30 cfm
    And table duct_leakage_rates has 4 figures under small_system, which add up to 210 cfm
    And table fenestration_limits has 6 figures under high_or_windborne, which add up to 2.1 U
    And table fan_efficacies has 6 figures under efficacy, which add up to 18.1

  Scenario Outline: R-values
    Given the site has:
      | climate zone | <climate zone> |
    And the building has:
      | work | <work> |
    And an insulated assembly with:
      | part                   | <part>       |
      | r value                | <r value>    |
      | continuous r value     | <continuous> |
      | full height at eaves   | <eaves>      |
      | shallow                | <shallow>    |
      | thermally isolated     | <isolated>   |
      | existing cavity filled | <filled>     |
    Then rule <rule> <outcome>

    Examples:
      | climate zone | work       | part            | r value | continuous | eaves | shallow | isolated | filled | rule                   | outcome        |
      | 5            |            | ceiling         | R-48.5  |            |       | yes     |          |        | ceiling-insulation     | fails          |
      | 5            |            | ceiling         | R-38    |            | yes   |         |          |        | ceiling-insulation     | passes         |
      | 5            |            | ceiling         | R-37.5  |            | yes   |         |          |        | ceiling-insulation     | fails          |
      | 3            |            | ceiling         | R-30    |            | yes   |         |          |        | ceiling-insulation     | passes         |
      | 3            |            | ceiling         | R-29.5  |            | yes   |         |          |        | ceiling-insulation     | fails          |
      | 3            |            | ceiling         | R-37    |            |       |         |          |        | ceiling-insulation     | fails          |
      | 3            |            | vaulted-ceiling | R-37    |            | yes   |         |          |        | ceiling-insulation     | fails          |
      | 5            |            | vaulted-ceiling | R-48    |            | yes   |         |          |        | ceiling-insulation     | fails          |
      | 5            |            | vaulted-ceiling | R-30    |            |       | yes     |          |        | ceiling-insulation     | passes         |
      | 5            |            | vaulted-ceiling | R-29.5  |            |       | yes     |          |        | ceiling-insulation     | fails          |
      | 5            |            | above-roof-deck |         | R-30       |       |         |          |        | ceiling-insulation     | passes         |
      | 4            |            | ceiling         | R-19    |            |       |         | yes      |        | ceiling-insulation     | passes         |
      | 4            |            | ceiling         | R-18.8  |            |       |         | yes      |        | ceiling-insulation     | fails          |
      | 5            |            | ceiling         | R-24    |            |       |         | yes      |        | ceiling-insulation     | passes         |
      | 5            |            | ceiling         | R-23.8  |            |       |         | yes      |        | ceiling-insulation     | fails          |
      | 3            |            | wood-wall       | R-13    | R-5        |       |         |          | yes    | wall-insulation        | passes firmly  |
      | 5            | alteration | wood-wall       | R-11    |            |       |         |          | yes    | wall-insulation        | does not apply |
      | 5            | alteration | wood-wall       | R-11    |            |       |         |          |        | wall-insulation        | fails          |
      | 5            | repair     | wood-wall       | R-11    |            |       |         |          |        | wall-insulation        | does not apply |
      | 5            | alteration | floor           | R-25    | R-5        |       |         |          | yes    | floor-insulation       | fails          |
      | 5            |            | floor           | R-19    | R-7.5      |       |         |          |        | floor-insulation       | passes         |
      | 5            |            | steel-wall      | R-30    |            |       |         |          |        | steel-frame-insulation | needs review   |

  Scenario Outline: U-factors
    Given the site has:
      | climate zone | <climate zone> |
      | warm humid   | <warm humid>   |
    And an insulated assembly with:
      | part             | <part>     |
      | insulated inside | <inside>   |
      | u factor         | <u factor> |
    Then rule assembly-u-factor <assembly-u-factor>
    And the u factor limit is <limit>

    Examples:
      | climate zone | warm humid | part             | inside | u factor | assembly-u-factor | limit    |
      | 2            |            | ceiling          |        | U-0.030  | passes            | 0.0300 U |
      | 5            |            | ceiling          |        | U-0.03   | fails             | 0.0260 U |
      | 5            |            | above-roof-deck  |        | U-0.03   | passes            | 0.0320 U |
      | 5            |            | wood-wall        |        | U-0.045  | passes            | 0.0450 U |
      | 5            |            | wood-wall        |        | U-0.060  | needs review      | 0.0450 U |
      | 4            |            | wood-wall        |        | U-0.05   | needs review      | 0.0450 U |
      | marine-4     |            | wood-wall        |        | U-0.05   | needs review      | 0.0450 U |
      | 5            |            | wood-wall        |        | U-0.061  | fails             | 0.0450 U |
      | 6            |            | wood-wall        |        | U-0.05   | fails             | 0.0450 U |
      | 5            |            | mass-wall        | no     | U-0.08   | passes            | 0.0820 U |
      | 5            |            | mass-wall        | yes    | U-0.08   | fails             | 0.0650 U |
      | 5            |            | floor            |        | U-0.04   | fails             | 0.0330 U |
      | 5            | yes        | basement-wall    |        | U-0.05   | passes            | 0.0500 U |
      | 3            |            | basement-wall    |        | U-0.1    | fails             | 0.0910 U |
      | 3            | yes        | basement-wall    |        | U-0.1    | passes            | 0.3600 U |
      | 5            |            | crawl-space-wall |        | U-0.05   | passes            | 0.0550 U |

  Scenario Outline: Slabs
    Given the site has:
      | climate zone        | <climate zone> |
      | very heavy termites | <termites>     |
    And the building has:
      | energy path | <energy path> |
    And an insulated assembly with:
      | part                 | <part>        |
      | r value              | <r value>     |
      | continuous r value   | <continuous>  |
      | f factor             | <f factor>    |
      | heated               | <heated>      |
      | insulation depth     | 2 ft          |
      | insulated to footing | <to footing>  |
      | slab below grade     | <below grade> |
    Then rule slab-f-factor <slab-f-factor>
    And rule slab-edge-insulation <slab-edge-insulation>
    And rule slab-insulation-depth <slab-insulation-depth>

    Examples:
      | climate zone | termites | energy path | part  | r value | continuous | f factor | heated | to footing | below grade | slab-f-factor  | slab-edge-insulation | slab-insulation-depth |
      | 5            |          |             | slab  | R-10    |            | 0.6      | no     |            | 24 in       | does not apply | passes               | fails                 |
      | 5            |          |             | slab  |         | R-10       | 0.6      | no     | yes        |             | does not apply | passes               | does not apply        |
      | 5            |          |             | slab  | R-5     |            | 0.51     | no     |            |             | passes         | does not apply       | does not apply        |
      | 5            |          |             | slab  |         |            | 0.52     | no     |            |             | fails          | does not apply       | does not apply        |
      | 5            | yes      |             | slab  |         |            | 0.52     | no     |            |             | does not apply | does not apply       | does not apply        |
      | 5            |          |             | slab  |         |            | 0.9      | no     |            | 24.2 in     | does not apply | does not apply       | does not apply        |
      | 5            |          | total-ua    | slab  |         |            | 0.9      | no     |            |             | does not apply | does not apply       | does not apply        |
      | 5            |          | total-ua    | slab  | R-0     |            |          | no     |            |             | does not apply | does not apply       | does not apply        |
      | 5            |          |             | floor | R-0     |            |          | no     |            |             | does not apply | does not apply       | does not apply        |
      | 2            |          |             | slab  | R-4     |            |          | yes    |            |             | does not apply | fails                | does not apply        |
      | 2            |          |             | slab  | R-0     |            |          | no     |            |             | does not apply | passes               | passes                |

  Scenario Outline: Total thermal conductance counts the edge of a slab
    Given the site has:
      | climate zone            | <climate zone> |
      | elevation               | 100 ft         |
      | windborne debris region | no             |
    And the building has:
      | energy path | total-ua |
    And an insulated assembly named wall with:
      | part     | wood-wall |
      | u factor | U-0.04    |
      | area     | 1000 ft2  |
    And an insulated assembly named edge with:
      | part      | slab   |
      | heated    | no     |
      | f factor  | 0.6    |
      | perimeter | 100 ft |
    And a fenestration with:
      | product  | window  |
      | u factor | U-0.30  |
      | area     | 100 ft2 |
    Then rule total-ua <total-ua>
    And the proposed ua is 130.0
    And the allowed ua is <allowed>

    Examples:
      | climate zone | total-ua | allowed |
      | 5            | fails    | 124.0   |
      | 2            | passes   | 184.0   |
      | 1            | passes   | 194.0   |

  Scenario Outline: Fenestration
    Given the site has:
      | climate zone            | <climate zone> |
      | elevation               | 100 ft         |
      | windborne debris region | no             |
    And a fenestration with:
      | product  | window     |
      | u factor | <u factor> |
      | shgc     | 0.5        |
      | exempt   | <exempt>   |
    Then rule fenestration-u-factor <fenestration-u-factor>
    And rule fenestration-shgc <fenestration-shgc>
    And rule fenestration-tables-differ is not in force
    And rule exempt-door cites N1102.4.4

    Examples:
      | climate zone | u factor | exempt | fenestration-u-factor | fenestration-shgc |
      | 5            | U-0.28   |        | passes                | does not apply    |
      | 1            | U-0.55   |        | fails                 | fails             |
      | 1            | U-0.55   | yes    | does not apply        | does not apply    |

  Scenario Outline: Air leakage
    Given the site has:
      | climate zone | <climate zone> |
    And the building has:
      | energy path            | <energy path> |
      | envelope exemption     | <exemption>   |
      | air leakage ach50      | <ach>         |
      | air leakage per area   | <per area>    |
      | townhouse              | <townhouse>   |
      | dwelling units         | <units>       |
      | conditioned floor area | <area>        |
    Then rule air-leakage <air-leakage>
    And rule air-leakage-by-area <air-leakage-by-area>
    And obligation blower-door-test <blower-door-test>

    Examples:
      | climate zone | energy path | exemption | ach  | per area | townhouse | units | area     | air-leakage    | air-leakage-by-area | blower-door-test |
      | 5            |             |           | 3    |          |           |       |          | passes         | does not apply      | is required      |
      | 3            |             |           | 3.05 |          |           |       |          | fails          | does not apply      | is required      |
      | 2            |             |           | 4    |          |           |       |          | passes         | does not apply      | is required      |
      | 1            |             |           | 4    |          |           |       |          | passes         | does not apply      | is required      |
      | 6            |             |           | 2.5  |          |           |       |          | passes         | does not apply      | is required      |
      | 7            |             |           | 2.53 |          |           |       |          | fails          | does not apply      | is required      |
      | 8            |             |           | 2.6  |          |           |       |          | fails          | does not apply      | is required      |
      | 6            | performance |           | 4    |          |           |       |          | passes         | does not apply      | is required      |
      | 6            | performance |           | 4.05 |          |           |       |          | fails          | does not apply      | is required      |
      | 5            |             |           |      | 0.27     | yes       |       |          | does not apply | passes              | is required      |
      | 5            |             |           |      | 0.273    | yes       |       |          | does not apply | fails               | is required      |
      | 5            | performance |           |      | 0.22     | no        | 1     | 2000 ft2 | does not apply | passes              | is required      |
      | 5            | performance |           |      | 0.223    | no        | 1     | 2000 ft2 | does not apply | fails               | is required      |

  Scenario Outline: Open ducts for combustion air
    Given the site has:
      | climate zone | <climate zone> |
    And the building has:
      | energy path        | <energy path> |
      | envelope exemption | <exemption>   |
    And an appliance with:
      | location               | <location>       |
      | fuel                   | <fuel>           |
      | combustion air         | <combustion air> |
      | isolated from envelope | <isolated>       |
    Then rule open-combustion-room <open-combustion-room>
    And rule open-combustion-room cites N1102.1.6

    Examples:
      | climate zone | energy path | exemption | location | fuel     | combustion air | isolated | open-combustion-room |
      | 3            |             |           | room     | gas      | open-duct      | no       | fails                |
      | 3            |             |           | room     | gas      | open-duct      | yes      | passes               |
      | 3            | performance |           | room     | gas      | open-duct      | no       | fails                |
      | 3            |             | log-home  | room     | gas      | open-duct      | no       | does not apply       |
      | 2            |             |           | room     | gas      | open-duct      | no       | does not apply       |
      | 1            |             |           | room     | gas      | open-duct      | no       | does not apply       |
      | 3            |             |           | garage   | gas      |                |          | does not apply       |
      | 3            |             |           | room     | electric |                |          | does not apply       |
      | 3            |             |           | room     | gas      | direct-vent    |          | does not apply       |

  Scenario Outline: A wall that gives both its R-value and a U-factor that N1108.2.9 may allow
    Given the site has:
      | climate zone | <zone> |
    And an insulated assembly with:
      | part     | wood-wall  |
      | r value  | <r value>  |
      | u factor | <u factor> |
    Then rule wall-insulation <outcome>

    Examples:
      | zone     | r value | u factor | outcome      |
      | 4        | R-20    | U-0.060  | needs review |
      | marine-4 | R-20    | U-0.060  | needs review |
      | 5        | R-20    | U-0.060  | needs review |
      | 5        | R-30    | U-0.050  | passes       |
      | 5        | R-20    | U-0.061  | fails        |
      | 5        | R-20    |          | fails        |
      | 6        | R-20    | U-0.060  | fails        |

  Scenario Outline: The performance path has its own limit on solar heat gain
    Given the site has:
      | climate zone | 3 |
    And the building has:
      | energy path | performance |
    And a fenestration with:
      | product | window  |
      | shgc    | <shgc>  |
      | area    | 100 ft2 |
    Then rule trade-off-shgc-cap <outcome>
    And rule trade-off-shgc-cap cites N1105.2

    Examples:
      | shgc  | outcome |
      | 0.30  | passes  |
      | 0.304 | fails   |

  Scenario: Zone 6 has the lowest limit on air leakage
    Given the site has:
      | climate zone | 6 |
    And the building has:
      | air leakage ach50 | 2.6 |
    Then rule air-leakage fails
