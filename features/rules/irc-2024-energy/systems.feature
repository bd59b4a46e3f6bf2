Feature: Credits and systems in the 2024 edition

  Background:
    Given the pack irc-2024-energy

  Scenario: The packages are gone
    Then rule efficiency-package is not in force
    And rule package-envelope is not in force
    And rule package-envelope-shgc is not in force
    And rule package-hvac is not in force
    And rule package-water-heating is not in force
    And rule package-ducts is not in force
    And rule package-air-sealing is not in force

  Scenario Outline: Credits
    Given the site has:
      | climate zone | 5 |
    And the building has:
      | work                    | <work>        |
      | energy path             | <energy path> |
      | living area above grade | <area>        |
    And an efficiency measure named first with:
      | measure | <first> |
    And an efficiency measure named second with:
      | measure | <second> |
    And an appliance
    Then rule efficiency-credits <efficiency-credits>
    And rule addition-credits <addition-credits>
    And rule efficiency-measure-conditions needs review for first

    Examples:
      | work     | energy path | area     | first        | second       | efficiency-credits | addition-credits |
      |          |             | 5000 ft2 | N1108.2.4(2) | N1108.2.8    | passes             | does not apply   |
      |          |             | 5000 ft2 | N1108.2.4(2) | N1108.2.11   | fails              | does not apply   |
      |          |             | 5001 ft2 | N1108.2.4(2) | N1108.2.2(5) | fails              | does not apply   |
      |          |             | 5001 ft2 | N1108.2.4(2) | N1108.2.2(4) | passes             | does not apply   |
      | addition |             |          | N1108.2.8    | N1108.2.11   | does not apply     | needs review     |
      | addition | performance |          | N1108.2.8    | N1108.2.11   | does not apply     | does not apply   |
      |          | performance |          | N1108.2.8    | N1108.2.11   | does not apply     | does not apply   |

  Scenario: One measure is not enough
    Given the site has:
      | climate zone | 5 |
    And an efficiency measure with:
      | measure | N1108.2.2(1) |
    Then rule efficiency-credits fails

  Scenario: An addition with no new equipment needs no credits
    Given the building has:
      | work | addition |
    And there is no appliance
    Then rule addition-credits does not apply

  Scenario Outline: The rating index
    Given the site has:
      | climate zone | 5 |
    And the building has:
      | energy path             | ERI          |
      | energy rating index     | <index>      |
      | index counts renewables | <renewables> |
    Then rule rating-index <rating-index>

    Examples:
      | index | renewables | rating-index |
      | 54    | no         | passes       |
      | 44    | yes        | fails        |

  Scenario Outline: Electric-resistance heat
    Given the site has:
      | climate zone | <climate zone> |
    And the building has:
      | energy path    | <energy path> |
      | work           | <work>        |
      | dwelling units | <units>       |
    And an appliance named heater with:
      | equipment        | <equipment> |
      | fuel             | <fuel>      |
      | heating capacity | <capacity>  |
    And an appliance named other with:
      | equipment | <other>  |
      | fuel      | electric |
    Then rule resistance-heating <resistance-heating>

    Examples:
      | climate zone | energy path | work       | units | equipment         | fuel     | capacity | other                   | resistance-heating |
      | 4            |             |            |       | resistance-heater |          | 2 kW     | water-heater            | passes             |
      | 4            |             |            | 1     | furnace           | electric | 2.02 kW  | water-heater            | fails              |
      | 4            |             |            | 2     | boiler            | electric | 4 kW     | water-heater            | passes             |
      | 4            |             |            | 1     | furnace           | gas      |          | water-heater            | does not apply     |
      | 4            |             |            | 1     | resistance-heater |          | 9 kW     | heat-pump               | does not apply     |
      | 4            |             |            | 1     | resistance-heater |          | 9 kW     | ground-source-heat-pump | does not apply     |
      | 3            |             |            | 1     | resistance-heater |          | 9 kW     | other                   | does not apply     |
      | 4            | performance |            | 1     | resistance-heater |          | 9 kW     | other                   | does not apply     |
      | 4            |             | alteration | 1     | resistance-heater |          | 9 kW     | other                   | does not apply     |

  Scenario Outline: Ducts
    Given the building has:
      | work        | <work>      |
      | energy path | performance |
    And a duct system with:
      | location                | <location>   |
      | leakage                 | <leakage>    |
      | floor area              | <floor area> |
      | ducted returns          | <returns>    |
      | tested with air handler | yes          |
      | extends existing        | <extends>    |
      | sealed                  | no           |
    Then rule duct-leakage <duct-leakage>
    And rule duct-sealing <duct-sealing>
    And obligation duct-test <duct-test>
    And obligation duct-design <duct-design>

    Examples:
      | work       | location | leakage  | floor area | returns | extends | duct-leakage   | duct-sealing   | duct-test       | duct-design     |
      |            | attic    | 40 cfm   | 500 ft2    |         | yes     | passes         | fails          | is required     | is required     |
      |            | attic    | 41 cfm   | 1000 ft2   | 3       |         | fails          | fails          | is required     | is required     |
      |            | attic    | 60.6 cfm | 1010 ft2   | 3       |         | passes         | fails          | is required     | is required     |
      | alteration | attic    | 81 cfm   | 2000 ft2   | 2       |         | fails          | fails          | is required     | is required     |
      |            | inside   | 160 cfm  | 2000 ft2   | 2       |         | passes         | fails          | is required     | is required     |
      |            | inside   |          |            |         |         | does not apply | fails          | is required     | is required     |
      | addition   | attic    | 900 cfm  |            |         | yes     | does not apply | fails          | is not required | is required     |
      | alteration | attic    | 900 cfm  |            |         | yes     | does not apply | does not apply | is not required | is not required |

  Scenario Outline: Heat recovery and fan efficacy
    Given the site has:
      | climate zone | <climate zone> |
    And a ventilation system with:
      | fan               | <fan>               |
      | airflow           | <airflow>           |
      | efficacy          | <efficacy>          |
      | sensible recovery | <sensible recovery> |
    Then rule heat-recovery <heat-recovery>
    And rule fan-efficacy <fan-efficacy>

    Examples:
      | climate zone | fan         | airflow | efficacy | sensible recovery | heat-recovery  | fan-efficacy |
      | 6            | exhaust-fan | 199 cfm | 3.5      |                   | fails          | passes       |
      | 7            | exhaust-fan | 200 cfm | 3.9      |                   | fails          | fails        |
      | 8            | hrv         | 90 cfm  | 1.2      | 65%               | passes         | passes       |
      | 5            | in-line     | 90 cfm  | 3.8      |                   | does not apply | passes       |

  Scenario: The ventilation equation was read in this edition
    Given a ventilation system with:
      | fan        | in-line  |
      | airflow    | 50 cfm   |
      | run time   | 100%     |
      | floor area | 2000 ft2 |
      | bedrooms   | 3        |
    Then rule ventilation-rate passes firmly
    And rule exhaust-rate cites M1505.5

  Scenario Outline: Exhaust outlets
    Given the building has:
      | air intakes | <air intakes> |
    And an exhaust fan with:
      | serves               | kitchen         |
      | discharge            | <discharge>     |
      | listed ductless      | <ductless>      |
      | lot line distance    | <lot line>      |
      | opening distance     | <opening>       |
      | above opening        | <above opening> |
      | intake distance      | <intake>        |
      | above intake         | <above intake>  |
      | combined termination | <combined>      |
    Then rule exhaust-outlet <exhaust-outlet>

    Examples:
      | air intakes | discharge | ductless | lot line | opening | above opening | intake | above intake | combined | exhaust-outlet |
      | yes         | outdoors  |          | 3 ft     | 3 ft    |               | 10 ft  |              |          | passes         |
      | yes         | outdoors  |          | 2.95 ft  | 3 ft    |               | 10 ft  |              |          | fails          |
      | yes         | outdoors  |          | 3 ft     | 2.95 ft | 0.99 ft       | 10 ft  |              |          | fails          |
      | yes         | outdoors  |          | 3 ft     | 3 ft    |               | 9.9 ft | 2.95 ft      |          | fails          |
      | yes         | outdoors  |          | 3 ft     | 3 ft    |               | 4 ft   | 3 ft         |          | passes         |
      | no          | outdoors  |          | 3 ft     | 3 ft    |               |        |              |          | passes         |
      | yes         | outdoors  |          | 3 ft     | 2 ft    | 1 ft          | 1 ft   |              | yes      | passes         |

  Scenario Outline: Fan controls and makeup air for dryers
    Given an exhaust fan with:
      | serves     | <serves>     |
      | continuous | <continuous> |
    And a dryer with:
      | ductless | <ductless> |
    Then obligation bathroom-fan-controls <bathroom-fan-controls>
    And obligation dryer-makeup-air <dryer-makeup-air>

    Examples:
      | serves   | continuous | ductless | bathroom-fan-controls | dryer-makeup-air |
      | bathroom |            |          | is required           | is required      |
      | bathroom | yes        | yes      | is not required       | is not required  |
      | kitchen  |            |          | is not required       | is required      |

  Scenario Outline: Alterations that call for credits or a duct test
    Given the building has:
      | work                    | <work>        |
      | energy path             | <path>        |
      | substantial improvement | <substantial> |
    And <appliance>
    And a duct system with:
      | location         | <location> |
      | extends existing | <extends>  |
    Then rule improvement-credits <credits>
    And rule altered-duct-leakage <ducts>

    Examples:
      | work       | path        | substantial | appliance             | location | extends | credits        | ducts          |
      | alteration |             | yes         | an appliance          | attic    | yes     | needs review   | needs review   |
      | addition   |             | yes         | an appliance          | attic    | yes     | does not apply | does not apply |
      | alteration | performance | yes         | an appliance          | attic    | no      | does not apply | does not apply |
      | alteration |             | no          | an appliance          | inside   | yes     | does not apply | does not apply |
      | alteration |             | yes         | there is no appliance | attic    | yes     | does not apply | needs review   |

  Scenario Outline: A measure that earns nothing is not a second measure
    Given the site has:
      | climate zone | <zone> |
    And the building has:
      | living area above grade | 2000 ft2 |
    And an efficiency measure named M1 with:
      | measure | N1108.2.2(1) |
    And an efficiency measure named M2 with:
      | measure | N1108.2.1.4 |
    Then rule efficiency-credits <outcome>

    Examples:
      | zone | outcome |
      | 3    | passes  |
      | 6    | fails   |

  Scenario Outline: A light or squat water heater needs no straps
    Given the site has:
      | seismic design category | D1 |
    And an appliance with:
      | equipment             | water-heater            |
      | seismic straps        | <seismic straps>        |
      | installed weight      | <installed weight>      |
      | bottom above floor    | <bottom above floor>    |
      | suspended             | <suspended>             |
      | squat on raised floor | <squat on raised floor> |
    Then rule water-heater-straps <outcome>

    Examples:
      | seismic straps | installed weight | bottom above floor | suspended | squat on raised floor | outcome           |
      | no             | 400 lb           | 4 ft               |           |                       | does not apply    |
      | no             | 401 lb           | 0 ft               |           |                       | fails             |
      | no             | 400 lb           | 48.5 in            |           |                       | fails             |
      | no             | 50 lb            | 6 ft               | yes       |                       | does not apply    |
      | no             | 50.5 lb          | 6 ft               | yes       |                       | fails             |
      | no             | 50 lb            | 6 ft               |           |                       | fails             |
      | no             | 600 lb           | 0 ft               |           | yes                   | does not apply    |
      | yes            |                  |                    |           |                       | passes            |
      | no             |                  |                    |           |                       | needs information |

  Scenario Outline: A whole-house fan may blow into a private attic
    Given an exhaust fan with:
      | serves                | <serves>                |
      | discharge             | <discharge>             |
      | whole house attic fan | <whole house attic fan> |
    Then rule exhaust-discharge <outcome>

    Examples:
      | serves   | discharge   | whole house attic fan | outcome           |
      | other    | attic       | yes                   | does not apply    |
      | other    | attic       | no                    | fails             |
      | other    | attic       |                       | needs information |
      | other    | crawl-space | yes                   | fails             |
      | bathroom | attic       | yes                   | fails             |
      | other    | outdoors    |                       | passes            |
