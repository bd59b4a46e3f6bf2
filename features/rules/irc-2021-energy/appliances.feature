Feature: Dryers and other appliances

  Background:
    Given the pack irc-2021-energy

  Scenario Outline: Dryer exhaust
    Given a dryer with:
      | ductless               | <ductless>     |
      | discharge              | <discharge>    |
      | opening distance       | <opening>      |
      | outlet placed by maker | <by maker>     |
      | duct                   | <duct>         |
      | duct diameter          | <diameter>     |
      | rated length           | <rated length> |
      | booster fan            | <booster fan>  |
    Then rule dryer-discharge <dryer-discharge>
    And rule dryer-outlet <dryer-outlet>
    And rule dryer-duct <dryer-duct>
    And rule dryer-booster-fan <dryer-booster-fan>
    And obligation dryer-duct-workmanship <dryer-duct-workmanship>

    Examples:
      | ductless | discharge | opening | by maker | duct         | diameter | rated length | booster fan | dryer-discharge | dryer-outlet   | dryer-duct     | dryer-booster-fan | dryer-duct-workmanship |
      |          | outdoors  | 3 ft    |          | smooth-metal | 4 in     | 60 ft        | no          | passes          | passes         | passes         | passes            | is required            |
      |          | attic     | 2.95 ft |          | flexible     | 4 in     |              | yes         | fails           | fails          | fails          | fails             | is required            |
      |          | outdoors  | 1 ft    | yes      | smooth-metal | 5 in     |              |             | passes          | does not apply | fails          | does not apply    | is required            |
      |          | outdoors  | 3 ft    |          | smooth-metal | 5 in     | 60 ft        |             | passes          | passes         | needs review   | does not apply    | is required            |
      | yes      |           |         |          |              |          |              |             | does not apply  | does not apply | does not apply | does not apply    | is not required        |

  Scenario Outline: Two mitered right angles and a half bend count as 12 ft 6 in
    Given a dryer with:
      | ductless     | <ductless>     |
      | duct length  | <duct length>  |
      | elbows 90    | 2              |
      | elbows 45    | 1              |
      | elbow type   | <elbow type>   |
      | rated length | <rated length> |
    Then rule dryer-duct-length <dryer-duct-length>
    And obligation dryer-length-label <dryer-length-label>

    Examples:
      | ductless | duct length | elbow type | rated length | dryer-duct-length | dryer-length-label |
      |          | 22.5 ft     |            | 25 ft        | passes            | is not required    |
      |          | 22.6 ft     |            | 25 ft        | fails             | is required        |
      |          | 22.5 ft     |            |              | passes            | is not required    |
      |          | 22.6 ft     |            |              | fails             | is required        |
      |          | 31 ft       | smooth-10  |              | passes            | is not required    |
      |          | 47.5 ft     |            | 60 ft        | passes            | is required        |
      | yes      | 90 ft       |            |              | does not apply    | is not required    |

  Scenario Outline: Working space
    Given an appliance with:
      | equipment             | <equipment>    |
      | location              | <location>     |
      | working depth         | <depth>        |
      | working width         | <width>        |
      | passage width         | <passage>      |
      | serviced from opening | <from opening> |
    Then rule appliance-working-space <appliance-working-space>
    And rule appliance-room-access <appliance-room-access>
    And obligation load-calculations <load-calculations>
    And obligation appliance-light-and-outlet <appliance-light-and-outlet>
    And obligation under-floor-appliance-light <under-floor-appliance-light>
    And obligation under-floor-appliance-support <under-floor-appliance-support>

    Examples:
      | equipment    | location    | depth   | width   | passage | from opening | appliance-working-space | appliance-room-access | load-calculations | appliance-light-and-outlet | under-floor-appliance-light | under-floor-appliance-support |
      | furnace      | room        | 30 in   | 30 in   | 24 in   |              | passes                  | passes                | is required       | is not required            | is not required             | is not required               |
      | water-heater | room        | 29.5 in | 30 in   | 23.8 in |              | fails                   | fails                 | is not required   | is not required            | is not required             | is not required               |
      | furnace      | under-floor | 30 in   | 29.5 in |         | yes          | fails                   | does not apply        | is required       | is not required            | is required                 | is required                   |
      | furnace      | attic       | 30 in   | 29.5 in |         |              | fails                   | does not apply        | is required       | is required                | is not required             | is not required               |
      | furnace      | attic       |         |         |         | yes          | does not apply          | does not apply        | is required       | is required                | is not required             | is not required               |

  Scenario Outline: In an attic
    Given an appliance with:
      | location              | attic            |
      | access width          | <opening>        |
      | access length         | <opening length> |
      | passage height        | <height>         |
      | passage width         | <width>          |
      | passage length        | <length>         |
      | serviced from opening | <from opening>   |
      | walkway width         | <walkway>        |
    Then rule attic-appliance-opening <attic-appliance-opening>
    And rule attic-appliance-passage <attic-appliance-passage>
    And rule under-floor-appliance-opening does not apply
    And rule under-floor-appliance-passage does not apply

    Examples:
      | opening | opening length | height  | width   | length  | walkway | from opening | attic-appliance-opening | attic-appliance-passage |
      | 20 in   | 30 in          | 30 in   | 22 in   | 20 ft   | 24 in   |              | passes                  | passes                  |
      | 19.8 in | 30 in          | 29.5 in | 22 in   | 20 ft   | 24 in   |              | fails                   | fails                   |
      | 20 in   | 29.5 in        | 30 in   | 21.8 in | 20 ft   | 24 in   |              | fails                   | fails                   |
      | 20 in   | 30 in          | 71 in   | 22 in   | 20.2 ft | 24 in   |              | passes                  | fails                   |
      | 20 in   | 30 in          | 30 in   | 22 in   | 20 ft   | 23.8 in |              | passes                  | fails                   |
      | 20 in   | 30 in          | 72 in   | 22 in   | 50 ft   | 24 in   |              | passes                  | passes                  |
      | 20 in   | 30 in          | 72 in   | 22 in   | 50.5 ft | 24 in   |              | passes                  | fails                   |
      | 20 in   | 30 in          |         |         |         |         | yes          | passes                  | does not apply          |

  Scenario Outline: Under a floor
    Given an appliance with:
      | location              | under-floor      |
      | access width          | <opening>        |
      | access length         | <opening length> |
      | passage height        | <height>         |
      | passage width         | <width>          |
      | passage length        | <length>         |
      | serviced from opening | <from opening>   |
    Then rule under-floor-appliance-opening <under-floor-appliance-opening>
    And rule under-floor-appliance-passage <under-floor-appliance-passage>
    And rule attic-appliance-opening does not apply
    And rule attic-appliance-passage does not apply

    Examples:
      | opening | opening length | height  | width   | length  | from opening | under-floor-appliance-opening | under-floor-appliance-passage |
      | 22 in   | 30 in          | 30 in   | 22 in   | 20 ft   |              | passes                        | passes                        |
      | 21.8 in | 30 in          | 29.5 in | 22 in   | 20 ft   |              | fails                         | fails                         |
      | 22 in   | 29.5 in        | 30 in   | 21.8 in | 20 ft   |              | fails                         | fails                         |
      | 22 in   | 30 in          | 30 in   | 22 in   | 20.2 ft |              | passes                        | fails                         |
      | 22 in   | 30 in          | 72 in   | 22 in   | 80 ft   |              | passes                        | passes                        |
      | 22 in   | 30 in          |         |         |         | yes          | passes                        | does not apply                |

  Scenario Outline: In a garage, and in an earthquake
    Given the site has:
      | seismic design category | <category> |
    And the building has:
      | townhouse | <townhouse> |
    And an appliance with:
      | equipment                | <equipment>       |
      | location                 | <location>        |
      | ignition source          | <ignition source> |
      | ignition height          | <height>          |
      | vapor ignition resistant | <resistant>       |
      | safe from vehicles       | <safe>            |
      | seismic straps           | <straps>          |
    Then rule garage-ignition-height <garage-ignition-height>
    And rule appliance-impact <appliance-impact>
    And rule water-heater-straps <water-heater-straps>

    Examples:
      | category | townhouse | equipment    | location | ignition source | height  | resistant | safe | straps | garage-ignition-height | appliance-impact  | water-heater-straps |
      | D0       |           | water-heater | garage   |                 | 18 in   |           | yes  | yes    | passes                 | passes            | passes              |
      | D1       |           | water-heater | garage   |                 | 17.8 in |           | no   | no     | fails                  | fails             | fails               |
      | D2       |           | water-heater | garage   |                 | 2 in    | yes       |      | no     | does not apply         | needs information | fails               |
      | C        | yes       | water-heater | garage   | no              |         |           | yes  | no     | does not apply         | passes            | fails               |
      | C        | no        | water-heater | outdoors |                 |         |           | no   |        | does not apply         | fails             | does not apply      |
      | B        | yes       | water-heater | room     |                 |         |           |      |        | does not apply         | does not apply    | does not apply      |
      | D1       |           | furnace      | room     |                 |         |           |      |        | does not apply         | does not apply    | does not apply      |
