Feature: Whole-house ventilation and exhaust

  Background:
    Given the pack irc-2021-energy

  Scenario Outline: A new dwelling is ventilated
    Given the building has:
      | work                       | <work>        |
      | envelope exemption         | <exemption>   |
      | energy path                | <energy path> |
      | other approved ventilation | <other>       |
    And a ventilation system
    Then rule whole-house-ventilation <whole-house-ventilation>
    And obligation ventilation-test is required
    And obligation ventilation-controls is required

    Examples:
      | work     | exemption     | energy path | other | whole-house-ventilation |
      | new      |               |             |       | passes                  |
      | addition |               |             |       | does not apply          |
      | new      | unconditioned |             |       | does not apply          |
      | new      |               | tropical    |       | does not apply          |
      | new      |               |             | yes   | does not apply          |

  Scenario Outline: For 2,000 ft2 and three bedrooms, the table gives 60 cfm and the equation 50
    Given the building has:
      | conditioned floor area | 2000 ft2 |
    And a ventilation system with:
      | fan             | <fan>        |
      | airflow         | <airflow>    |
      | run time        | <run time>   |
      | floor area      | <floor area> |
      | bedrooms        | 3            |
      | ducted to rooms | <ducted>     |
    Then rule ventilation-rate <ventilation-rate>
    And rule ventilation-run-time <ventilation-run-time>

    Examples:
      | fan      | airflow  | run time | floor area | ducted | ventilation-rate     | ventilation-run-time |
      | in-line  | 60 cfm   | 100%     |            |        | passes firmly        | passes               |
      | in-line  | 50 cfm   | 100%     |            |        | passes provisionally | passes               |
      | in-line  | 49.9 cfm | 100%     |            | yes    | fails provisionally  | passes               |
      | hrv      | 35 cfm   | 100%     |            | yes    | passes               | passes               |
      | erv      | 34.9 cfm | 100%     |            | yes    | fails                | passes               |
      | balanced | 35 cfm   | 100%     |            | yes    | passes               | passes               |
      | hrv      | 49 cfm   | 100%     |            |        | fails                | passes               |
      | in-line  | 200 cfm  | 25%      |            |        | passes               | passes               |
      | in-line  | 500 cfm  | 24.8%    |            |        | does not apply       | fails                |
      | in-line  | 40 cfm   | 100%     | 1000 ft2   |        | passes               | passes               |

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
      | 7            | hrv         | 90 cfm  | 1.2      | 65%               | passes         | passes       |
      | 8            | erv         | 90 cfm  | 1.1      | 64%               | fails          | fails        |
      | 7            | exhaust-fan | 89 cfm  | 2.8      |                   | fails          | passes       |
      | 6            | exhaust-fan | 90 cfm  | 3.4      |                   | does not apply | fails        |

  Scenario Outline: Exhaust fans
    Given the building has:
      | natural draft appliance | <natural draft> |
    And an exhaust fan with:
      | serves          | <serves>     |
      | airflow         | <airflow>    |
      | continuous      | <continuous> |
      | discharge       | <discharge>  |
      | listed ductless | <ductless>   |
      | duct            | <duct>       |
      | makeup air      | <makeup air> |
    Then rule exhaust-discharge <exhaust-discharge>
    And rule exhaust-rate <exhaust-rate>
    And rule range-duct <range-duct>
    And rule makeup-air <makeup-air>
    And obligation range-duct-workmanship <range-duct-workmanship>

    Examples:
      | natural draft | serves   | airflow | continuous | discharge | ductless | duct           | makeup air | exhaust-discharge | exhaust-rate   | range-duct     | makeup-air     | range-duct-workmanship |
      | yes           | kitchen  | 400 cfm |            | outdoors  |          | copper         |            | passes            | passes         | passes         | does not apply | is required            |
      | yes           | kitchen  | 401 cfm |            | attic     |          | flex           | no         | fails             | passes         | fails          | fails          | is required            |
      | yes           | kitchen  | 401 cfm |            | outdoors  |          | pvc-under-slab | yes        | passes            | passes         | needs review   | passes         | is required            |
      | no            | other    | 900 cfm |            | outdoors  |          | flex           |            | passes            | does not apply | does not apply | does not apply | is not required        |
      | yes           | kitchen  | 900 cfm |            | indoors   | yes      |                |            | does not apply    | does not apply | does not apply | does not apply | is not required        |
      |               | bathroom | 49 cfm  |            | soffit    | yes      | flex           |            | fails             | fails          | does not apply | does not apply | is not required        |
      |               | bathroom | 20 cfm  | yes        | outdoors  |          | flex           |            | passes            | passes         | does not apply | does not apply | is not required        |

  Scenario Outline: A rate that is given for a room
    Given a room with:
      | use          | <use>          |
      | exhaust rate | <exhaust rate> |
    Then rule room-exhaust-rate <room-exhaust-rate>

    Examples:
      | use      | exhaust rate | room-exhaust-rate |
      | kitchen  | 99 cfm       | fails             |
      | bathroom | 50 cfm       | passes            |
      | toilet   | 49 cfm       | fails             |
      | laundry  | 10 cfm       | does not apply    |
      | bathroom | 0 cfm        | does not apply    |
      | bathroom |              | does not apply    |

  Scenario Outline: The length of an exhaust duct
    Given an exhaust fan with:
      | serves          | kitchen    |
      | airflow         | 80 cfm     |
      | duct            | <duct>     |
      | duct diameter   | <diameter> |
      | duct length     | <length>   |
      | elbows          | 2          |
      | flow verified   | <verified> |
      | listed ductless | <ductless> |
    Then rule exhaust-duct-length <exhaust-duct-length>

    Examples:
      | duct   | diameter | length  | verified | ductless | exhaust-duct-length |
      | flex   | 5 in     | 51 ft   | no       |          | passes              |
      | flex   | 5 in     | 51.5 ft | no       |          | fails               |
      | copper | 5 in     | 122 ft  | no       |          | passes              |
      | flex   | 6 in     | 190 ft  | no       |          | passes              |
      | flex   | 3 in     | 1 ft    | no       |          | fails               |
      | flex   | 3 in     | 1 ft    | yes      |          | does not apply      |
      |        |          |         |          | yes      | does not apply      |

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
      | yes         | outdoors  |          | 3 ft     | 2 ft    | 1 ft          | 1 ft   |              | yes      | fails          |
      |             | attic     |          |          |         |               |        |              |          | does not apply |
      |             | outdoors  | yes      |          |         |               |        |              |          | does not apply |

  Scenario Outline: Other approved ventilation does not excuse heat recovery
    Given the site has:
      | climate zone | <zone> |
    And the building has:
      | other approved ventilation | yes |
    And <system>
    Then rule whole-house-ventilation <outcome>

    Examples:
      | zone | system                         | outcome        |
      | 7    | there is no ventilation system | needs review   |
      | 7    | a ventilation system           | does not apply |
      | 6    | there is no ventilation system | does not apply |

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

  Scenario Outline: A fan that only cools the house needs no makeup air
    Given the building has:
      | natural draft appliance | yes |
    And an exhaust fan with:
      | airflow      | 2000 cfm       |
      | makeup air   | no             |
      | serves       | <serves>       |
      | cooling only | <cooling only> |
    Then rule makeup-air <outcome>

    Examples:
      | serves  | cooling only | outcome           |
      | other   | yes          | does not apply    |
      | other   | no           | fails             |
      | other   |              | needs information |
      | kitchen | yes          | fails             |

  Scenario Outline: A whole-house attic fan with no duct has no duct to size
    Given an exhaust fan with:
      | serves                | other                   |
      | whole house attic fan | <whole house attic fan> |
      | duct length           | <duct length>           |
    Then rule exhaust-duct-length <outcome>

    Examples:
      | whole house attic fan | duct length | outcome           |
      | yes                   |             | does not apply    |
      | no                    |             | needs information |
      |                       |             | needs information |
      | yes                   | 10 ft       | needs information |
