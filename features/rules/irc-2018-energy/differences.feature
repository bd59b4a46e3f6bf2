Feature: Energy and mechanical work in the 2018 edition

  Background:
    Given the pack irc-2018-energy

  Scenario: The figures of each table add up to those of the printed one
    Then table rating_index_limits has 4 figures under index, which add up to 238
    And table fan_efficacies has 4 figures under efficacy, which add up to 8.2

  Scenario: What this edition lacks, or the pack does not hold
    Then rule efficiency-package is not in force
    And rule package-envelope is not in force
    And rule package-envelope-shgc is not in force
    And rule package-hvac is not in force
    And rule package-water-heating is not in force
    And rule package-ducts is not in force
    And rule package-air-sealing is not in force
    And rule assembly-u-factor is not in force
    And rule ceiling-insulation is not in force
    And rule shallow-ceiling-area is not in force
    And rule wall-insulation is not in force
    And rule mass-wall-insulation is not in force
    And rule floor-insulation is not in force
    And rule foundation-insulation is not in force
    And rule slab-edge-insulation is not in force
    And rule slab-insulation-depth is not in force
    And rule heated-slab-insulation is not in force
    And rule steel-frame-insulation is not in force
    And rule fenestration-u-factor is not in force
    And rule fenestration-shgc is not in force
    And rule fenestration-tables-differ is not in force
    And rule air-leakage-by-area is not in force
    And rule heat-recovery is not in force
    And rule dryer-booster-fan is not in force
    And obligation ventilation-test is not in force
    And obligation lighting-controls is not in force
    And rule dryer-duct-length cites M1502.4.5

  Scenario: Each zone has as many counties as the printed table, counting second spellings
    Then table county_zones has 52 rows whose marine is yes
    And table county_zones has 436 rows whose warm_humid is yes
    And table county_zones has 9 rows whose zone is 1
    And table county_zones has 253 rows whose zone is 2
    And table county_zones has 703 rows whose zone is 3
    And table county_zones has 548 rows whose zone is 4
    And table county_zones has 655 rows whose zone is 5
    And table county_zones has 396 rows whose zone is 6
    And table county_zones has 121 rows whose zone is 7
    And table county_zones has 9 rows whose zone is 8
    And table county_zones has 38 rows whose zone is marine-4

  Scenario Outline: Places that the table treats as one zone, and their exceptions
    Given the site has:
      | state  | <state>  |
      | county | <county> |
    Then the energy zone is <zone>

    Examples:
      | state                    | county | zone |
      | Connecticut              |        | 5    |
      | Delaware                 |        | 4    |
      | District of Columbia     |        | 4    |
      | Hawaii                   |        | 1    |
      | Kentucky                 |        | 4    |
      | Massachusetts            |        | 5    |
      | Montana                  |        | 6    |
      | Nebraska                 |        | 5    |
      | Rhode Island             |        | 5    |
      | Vermont                  |        | 6    |
      | Virginia                 |        | 4    |
      | American Samoa           |        | 1    |
      | Guam                     |        | 1    |
      | Northern Mariana Islands |        | 1    |
      | Puerto Rico              |        | 1    |
      | Virgin Islands           |        | 1    |

  Scenario Outline: Some counties were in colder zones
    Given the site has:
      | state  | <state>  |
      | county | <county> |
    Then the energy zone is <zone>

    Examples:
      | state    | county | zone |
      | Georgia  | Banks  | 4    |
      | Virginia |        | 4    |
      | Virginia | Bath   | 4    |

  Scenario Outline: The envelope goes to review
    Given the building has:
      | energy path       | <energy path> |
      | work              | <work>        |
      | air leakage ach50 | 1             |
    And an insulated assembly with:
      | part                   | <part>   |
      | r value                | R-99     |
      | existing cavity filled | <spared> |
    And a fenestration with:
      | product | window   |
      | exempt  | <spared> |
    Then rule insulation-tables <insulation-tables>
    And rule fenestration-tables <fenestration-tables>
    And rule total-ua <total-ua>
    And rule air-leakage <air-leakage>

    Examples:
      | energy path | work       | part    | spared | insulation-tables | fenestration-tables | total-ua       | air-leakage    |
      |             |            | ceiling | yes    | needs review      | does not apply      | does not apply | needs review   |
      |             | alteration | ceiling |        | needs review      | needs review        | does not apply | does not apply |
      |             | alteration | ceiling | yes    | does not apply    | does not apply      | does not apply | does not apply |
      | total-ua    |            | ceiling |        | does not apply    | needs review        | needs review   | needs review   |
      | total-ua    |            | slab    |        | needs review      | needs review        | needs review   | needs review   |
      | performance |            | slab    |        | does not apply    | does not apply      | does not apply | needs review   |

  Scenario Outline: Limits that differ
    Given the site has:
      | climate zone | 3 |
    And the building has:
      | energy path            | <energy path> |
      | energy rating index    | <index>       |
      | high efficacy lighting | <lighting>    |
    And a fenestration with:
      | product | window  |
      | shgc    | <shgc>  |
      | area    | 100 ft2 |
    Then rule rating-index <rating-index>
    And rule lighting-efficacy <lighting-efficacy>
    And rule trade-off-shgc-cap <trade-off-shgc-cap>

    Examples:
      | energy path | index | lighting | shgc  | rating-index   | lighting-efficacy | trade-off-shgc-cap |
      | ERI         | 57    | 90%      |       | passes         | passes            | does not apply     |
      | ERI         | 58    | 89%      |       | fails          | fails             | does not apply     |
      | performance |       | 90%      | 0.5   | does not apply | passes            | passes             |
      | performance |       | 90%      | 0.505 | does not apply | passes            | fails              |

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

  Scenario Outline: Ducts
    Given the building has:
      | energy path | <energy path> |
      | work        | addition      |
    And a duct system with:
      | location         | <location> |
      | diameter         | <diameter> |
      | r value          | <r value>  |
      | leakage          | <leakage>  |
      | extends existing | yes        |
    Then rule duct-insulation <duct-insulation>
    And rule duct-leakage <duct-leakage>

    Examples:
      | energy path | location | diameter | r value | leakage | duct-insulation | duct-leakage   |
      |             | attic    | 3 in     | R-8     |         | passes          | needs review   |
      |             | attic    | 3 in     | R-7.9   |         | fails           | needs review   |
      |             | attic    | 2.95 in  | R-6     |         | passes          | needs review   |
      |             | attic    | 2.95 in  | R-5.9   |         | fails           | needs review   |
      |             | garage   | 3 in     | R-6     |         | passes          | needs review   |
      |             | garage   | 3 in     | R-5.9   |         | fails           | needs review   |
      |             | garage   | 2.95 in  | R-4.2   |         | passes          | needs review   |
      |             | garage   | 2.95 in  | R-4.15  |         | fails           | needs review   |
      | ERI         | attic    | 6 in     | R-6     |         | passes          | does not apply |
      | ERI         | attic    | 2 in     | R-5.9   |         | fails           | does not apply |
      |             | inside   |          |         |         | does not apply  | does not apply |
      |             | inside   |          |         | 50 cfm  | does not apply  | needs review   |

  Scenario Outline: Ventilation has no credit for a balanced system
    Given a ventilation system with:
      | fan              | <fan>      |
      | airflow          | <airflow>  |
      | run time         | <run time> |
      | floor area       | 2000 ft2   |
      | bedrooms         | 3          |
      | ducted to rooms  | yes        |
      | efficacy         | 1.4        |
      | commutated motor | <motor>    |
    Then rule ventilation-rate <ventilation-rate>
    And rule fan-efficacy <fan-efficacy>
    And rule air-handler-motor <air-handler-motor>

    Examples:
      | fan         | airflow | run time | motor | ventilation-rate     | fan-efficacy   | air-handler-motor |
      | hrv         | 49 cfm  | 100%     |       | fails                | passes         | does not apply    |
      | exhaust-fan | 50 cfm  | 100%     |       | passes provisionally | passes         | does not apply    |
      | exhaust-fan | 60 cfm  | 100%     |       | passes firmly        | passes         | does not apply    |
      | air-handler | 55 cfm  | 99%      | yes   | fails                | does not apply | passes            |
      | air-handler | 120 cfm | 50%      | no    | passes               | does not apply | fails             |
      | exhaust-fan | 90 cfm  | 100%     |       | passes               | fails          | does not apply    |

  Scenario Outline: An addition is tested for leakage, and every conditioned dwelling is ventilated
    Given the building has:
      | work                       | <work>      |
      | accessory use              | <use>       |
      | envelope exemption         | <exemption> |
      | energy path                | <path>      |
      | other approved ventilation | <other>     |
    And there is no ventilation system
    Then rule air-leakage <leakage>
    And rule whole-house-ventilation <ventilation>

    Examples:
      | work       | use             | exemption     | path     | other | leakage        | ventilation    |
      | addition   |                 |               |          | no    | needs review   | does not apply |
      | alteration |                 |               |          | no    | does not apply | does not apply |
      | new        | detached-garage |               |          | no    | does not apply | does not apply |
      | new        |                 | low-energy    |          | no    | does not apply | fails          |
      | new        |                 | unconditioned |          | no    | does not apply | does not apply |
      | new        |                 |               | tropical | no    | does not apply | does not apply |
      | new        |                 |               |          | yes   | needs review   | does not apply |
