Feature: Arkansas's amendments

  Background:
    Given the jurisdiction arkansas
    And the date 2023-01-01

  Scenario: Sprinklers, door closers and the chapter on energy are left out
    Then rule dwelling-sprinklers is not in force
    And rule townhouse-sprinklers is not in force
    And rule garage-door-closer is not in force
    And rule garage-door-latch is not in force
    And rule ceiling-insulation is not in force
    And rule air-leakage is not in force
    And rule crawl-space-plenum is not in force

  @clause:M1307.2
  Scenario: The mechanical chapters stay
    Given the site has:
      | seismic design category | D0 |
    And an appliance with:
      | equipment      | water-heater |
      | seismic straps | no           |
    Then rule water-heater-straps fails

  @clause:R313.2.1 @clause:R302.1 @clause:R302.2.2 @clause:R310.1 @clause:R325.3
  Scenario Outline: Sprinklers follow NFPA 13D, and earn allowances only then
    Given the building has:
      | townhouse              | yes           |
      | sprinklered            | <sprinklered> |
      | sprinklers to nfpa 13d | <13D>         |
    And a wall with:
      | exterior                 | yes  |
      | fire separation distance | 4 ft |
      | fire rating              | 0 h  |
    And a dwelling separation with:
      | form        | common-wall |
      | fire rating | 1 h         |
    And a story named cellar with:
      | level         | basement |
      | egress routes | 2        |
    And a room with:
      | use   | bedroom |
      | story | cellar  |
    And a mezzanine with:
      | floor area    | 100 ft2 |
      | room area     | 200 ft2 |
      | wall height   | 42 in   |
      | enclosed area | 0 ft2   |
    And there is no window
    And there is no door
    Then rule sprinkler-standard <standard>
    And rule wall-fire-rating <excused>
    And rule escape-bedroom <excused>
    And rule townhouse-common-wall <eased>
    And rule mezzanine-area <eased>

    Examples:
      | sprinklered | 13D | standard       | excused        | eased  |
      | yes         | yes | passes         | does not apply | passes |
      | yes         | no  | fails          | fails          | fails  |
      | no          |     | does not apply | fails          | fails  |

  @clause:R408.3
  Scenario Outline: A crawl space is vented or has a fan
    Given a crawl space with:
      | ventilation | <ventilation> |
    Then rule crawl-space-moisture <outcome>

    Examples:
      | ventilation     | outcome |
      | vented          | passes  |
      | exhaust-fan     | passes  |
      | conditioned-air | fails   |
      | dehumidifier    | fails   |
      | plenum          | fails   |

  @clause:R408.3
  Scenario Outline: The fan moves 0.02 cfm a square foot, with supply air and humidity control
    Given a crawl space with:
      | ventilation         | exhaust-fan |
      | area                | 1000 ft2    |
      | airflow             | <airflow>   |
      | exhaust has supply  | <supply>    |
      | humidity controlled | <control>   |
    Then rule closed-crawl-space-air <outcome>

    Examples:
      | airflow  | supply | control | outcome |
      | 20 cfm   | yes    | yes     | passes  |
      | 19.9 cfm | yes    | yes     | fails   |
      | 20 cfm   | no     | yes     | fails   |
      | 20 cfm   | yes    | no      | fails   |

  @clause:R313.2.1
  Scenario Outline: An accessory building is not held to the rules for dwellings
    Given the building has:
      | accessory use          | other  |
      | sprinklered            | yes    |
      | sprinklers to nfpa 13d | yes    |
      | air leakage ach50      | 2      |
      | escape route           | path   |
      | work                   | <work> |
    And a wall with:
      | exterior                 | yes  |
      | fire separation distance | 4 ft |
      | fire rating              | 0 h  |
    Then rule sprinkler-standard does not apply
    And rule wall-fire-rating fails

    Examples:
      | work       |
      | new        |
      | alteration |

  @clause:R313.2.1
  Scenario: A house that says nothing of sprinklers is not asked about their standard
    Given the building has:
      | townhouse | no |
    Then rule sprinkler-standard does not apply

  @clause:R302.2
  Scenario Outline: The ratings between townhouses are the model code's
    Given the building has:
      | townhouse   | yes |
      | sprinklered | no  |
    And a dwelling separation with:
      | form        | <form>   |
      | fire rating | <rating> |
    Then rule townhouse-<form> <outcome>

    Examples:
      | form        | rating  | outcome |
      | common-wall | 2 h     | passes  |
      | common-wall | 119 min | fails   |
      | double-wall | 1 h     | passes  |
      | double-wall | 59 min  | fails   |

  @clause:R310.1
  Scenario Outline: A sprinklered basement needs two ways out, of which one may be a window
    Given the building has:
      | sprinklered            | yes |
      | sprinklers to nfpa 13d | yes |
    And a story with:
      | level         | <level>  |
      | egress routes | <routes> |
    And a room named bed with:
      | use   | bedroom |
      | story | story   |
    And a room named den with:
      | use   | living |
      | story | story  |
    And a window with:
      | room           | den      |
      | escape opening | <window> |
    And there is no door
    Then rule escape-bedroom <outcome> for bed

    Examples:
      | level       | routes | window | outcome        |
      | basement    | 1      | yes    | does not apply |
      | basement    | 1      | no     | fails          |
      | basement    | 0      | yes    | fails          |
      | above-grade | 2      | yes    | fails          |

  @clause:R325.3
  Scenario Outline: A large mezzanine must still be open
    Given the building has:
      | sprinklered            | yes |
      | sprinklers to nfpa 13d | yes |
    And a mezzanine with:
      | floor area            | 100 ft2    |
      | room area             | 200 ft2    |
      | wall height           | <walls>    |
      | enclosed area         | <enclosed> |
      | only closets enclosed | <closets>  |
    Then rule mezzanine-area <outcome>

    Examples:
      | walls   | enclosed | closets | outcome |
      | 42.5 in | 0 ft2    | no      | fails   |
      | 42 in   | 10 ft2   | no      | fails   |
      | 42 in   | 10 ft2   | yes     | passes  |

  @clause:R408.3
  Scenario: A vented crawl space needs no fan
    Given a crawl space with:
      | ventilation | vented |
    Then rule closed-crawl-space-air does not apply

  Scenario: Nothing else of the deleted chapters and clauses is in force
    Then rule air-barrier is not in force
    And rule air-leakage-by-area is not in force
    And rule open-combustion-room is not in force
    And rule climate-zone-agrees is not in force
    And rule ducts-shown is not in force
    And rule duct-insulation is not in force
    And rule buried-ducts is not in force
    And rule duct-sealing is not in force
    And rule duct-leakage is not in force
    And rule duct-cavities is not in force
    And rule efficiency-package is not in force
    And rule package-envelope is not in force
    And rule package-envelope-shgc is not in force
    And rule package-hvac is not in force
    And rule package-water-heating is not in force
    And rule package-ducts is not in force
    And rule package-air-sealing is not in force
    And rule fenestration-u-factor is not in force
    And rule fenestration-shgc is not in force
    And rule fenestration-tables-differ is not in force
    And rule exempt-glazing-area is not in force
    And rule exempt-door is not in force
    And rule assembly-u-factor is not in force
    And rule shallow-ceiling-area is not in force
    And rule wall-insulation is not in force
    And rule mass-wall-insulation is not in force
    And rule floor-insulation is not in force
    And rule foundation-insulation is not in force
    And rule slab-edge-insulation is not in force
    And rule slab-insulation-depth is not in force
    And rule heated-slab-insulation is not in force
    And rule steel-frame-insulation is not in force
    And rule energy-shown is not in force
    And rule envelope-complete is not in force
    And rule energy-analysis is not in force
    And rule rating-index is not in force
    And rule lighting-efficacy is not in force
    And rule total-ua is not in force
    And rule trade-off-window-cap is not in force
    And rule trade-off-skylight-cap is not in force
    And rule trade-off-shgc-cap is not in force
    And rule whole-house-ventilation is not in force
    And rule heat-recovery is not in force
    And rule fan-efficacy is not in force
    And obligation blower-door-test is not in force
    And obligation fireplace-sealing is not in force
    And obligation fenestration-labels is not in force
    And obligation load-calculations is not in force
    And obligation duct-test is not in force
    And obligation insulation-installation is not in force
    And obligation performance-report is not in force
    And obligation rating-index-report is not in force
    And obligation energy-certificate is not in force
    And obligation lighting-controls is not in force
    And obligation ventilation-test is not in force
