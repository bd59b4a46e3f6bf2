Feature: Air leakage and ducts

  Background:
    Given the pack irc-2021-energy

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
      | 2            |             |           | 5    |          |           |       |          | passes         | does not apply      | is required      |
      | 1            |             |           | 5    |          |           |       |          | passes         | does not apply      | is required      |
      | 5            | performance |           | 5.05 |          |           |       |          | fails          | does not apply      | is required      |
      | 5            | tropical    |           | 9    |          |           |       |          | does not apply | does not apply      | is not required  |
      | 5            |             | log-home  | 9    |          |           |       |          | does not apply | does not apply      | is not required  |
      | 5            |             |           | 4    | 0.30     | yes       |       |          | does not apply | passes              | is required      |
      | 5            |             |           | 4    | 0.303    | no        | 2     |          | does not apply | fails               | is required      |
      | 5            |             |           |      | 0.30     | no        | 1     | 1500 ft2 | does not apply | passes              | is required      |
      | 5            |             |           | 4    | 0.2      | no        | 1     | 1510 ft2 | fails          | does not apply      | is required      |
      | 5            |             |           | 3    | 0.5      | yes       |       |          | passes         | does not apply      | is required      |
      | 5            | performance |           |      | 0.28     | no        | 1     | 2000 ft2 | does not apply | passes              | is required      |
      | 5            | performance |           |      | 0.283    | no        | 1     | 2000 ft2 | does not apply | fails               | is required      |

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
      | 3            | performance |           | room     | gas      | open-duct      | no       | does not apply       |
      | 3            |             | log-home  | room     | gas      | open-duct      | no       | does not apply       |
      | 2            |             |           | room     | gas      | open-duct      | no       | does not apply       |
      | 1            |             |           | room     | gas      | open-duct      | no       | does not apply       |
      | 3            |             |           | garage   | gas      |                |          | does not apply       |
      | 3            |             |           | room     | electric |                |          | does not apply       |
      | 3            |             |           | room     | gas      | direct-vent    |          | does not apply       |

  Scenario Outline: Duct insulation and sealing
    Given the building has:
      | work | <work> |
    And a duct system with:
      | location              | <location> |
      | diameter              | <diameter> |
      | r value               | <r value>  |
      | sealed                | <sealed>   |
      | uses framing cavities | <cavities> |
      | extends existing      | <extends>  |
    Then rule duct-insulation <duct-insulation>
    And rule buried-ducts <buried-ducts>
    And rule duct-sealing <duct-sealing>
    And rule duct-cavities <duct-cavities>
    And obligation duct-test <duct-test>

    Examples:
      | work     | location                   | diameter | r value | sealed | cavities | extends | duct-insulation | buried-ducts   | duct-sealing   | duct-cavities  | duct-test       |
      |          | attic                      |          | R-8     | yes    | no       | yes     | passes          | does not apply | passes         | passes         | is required     |
      | addition | other-unconditioned        | 3 in     | R-7.9   | no     | yes      |         | fails           | does not apply | fails          | fails          | is required     |
      |          | attic                      | 2.95 in  | R-6     | yes    | no       |         | passes          | does not apply | passes         | passes         | is required     |
      |          | buried-in-attic-insulation | 2 in     | R-5.9   | yes    | no       |         | fails           | needs review   | passes         | passes         | is required     |
      |          | inside                     |          |         | yes    | no       |         | does not apply  | does not apply | passes         | passes         | is required     |
      | addition | buried-in-attic-insulation |          |         |        |          | yes     | does not apply  | does not apply | does not apply | does not apply | is not required |

  Scenario Outline: Duct leakage
    Given the building has:
      | work        | <work>        |
      | energy path | <energy path> |
    And a duct system with:
      | location                | <location>    |
      | leakage                 | <leakage>     |
      | floor area              | 2000 ft2      |
      | tested with air handler | <air handler> |
      | extends existing        | yes           |
    Then rule duct-leakage <duct-leakage>

    Examples:
      | work     | energy path | location | leakage | air handler | duct-leakage   |
      |          |             | inside   | 160 cfm |             | passes         |
      |          |             | inside   | 161 cfm |             | fails          |
      |          |             | attic    | 80 cfm  | yes         | passes         |
      |          |             | attic    | 81 cfm  | yes         | fails          |
      |          |             | attic    | 60 cfm  | no          | passes         |
      |          |             | attic    | 61 cfm  | no          | fails          |
      |          |             | attic    |         |             | does not apply |
      |          | performance | attic    | 200 cfm |             | does not apply |
      | addition |             | attic    | 200 cfm |             | does not apply |

  Scenario Outline: An addition has an air barrier
    Given the building has:
      | work          | <work> |
      | accessory use | <use>  |
    Then rule air-barrier <outcome>

    Examples:
      | work       | use             | outcome                      |
      | addition   | none            | needs continuous air barrier |
      | addition   | detached-garage | does not apply               |
      | alteration | none            | does not apply               |
