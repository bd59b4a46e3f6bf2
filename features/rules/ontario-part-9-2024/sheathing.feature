Feature: Subfloors and roof sheathing

  Background:
    Given the pack ontario-part-9-2024
    And a subfloor with:
      | material      | plywood |
      | panel grade   | plywood |
      | joist spacing | 400 mm  |
      | thickness     | 15.5 mm |

  Scenario: The tables' figures add up as the source's do
    Then table subfloor_thickness has 9 figures under thickness, which add up to 155.25 mm
    And table subfloor_marks has 9 figures under spacing, which add up to 4500 mm
    And table roof_marks has 9 figures under spacing, which add up to 4500 mm
    And table roof_sheathing_thickness has 15 figures under thickness, which add up to 170.4 mm

  @clause:9.23.15.5
  Scenario Outline: The thickness follows the spacing and the material, and is less under a stiff floor
    Given the subfloor has:
      | joist spacing | <joist spacing> |
      | material      | <material>      |
      | topping       | <topping>       |
      | adhered tile  | <adhered tile>  |
      | panel grade   | <panel grade>   |
    Then the limit of rule subfloor-thickness is <limit>

    Examples:
      | joist spacing | material        | topping       | adhered tile | panel grade | limit    |
      | 400 mm        | plywood         |               |              | plywood     | 15.50 mm |
      | 610 mm        | plywood         |               |              | plywood     | 18.50 mm |
      | 400 mm        | boards          |               |              | plywood     | 17.00 mm |
      | 400 mm        | diagonal-boards |               |              | plywood     | 17.00 mm |
      | 600 mm        | plywood         | wood-flooring |              | plywood     | 12.50 mm |
      | 400 mm        | plywood         | underlayment  | no           | O-2         | 12.50 mm |
      | 400 mm        | plywood         | concrete      | no           | O-1         | 12.70 mm |
      | 400 mm        | plywood         | underlayment  | yes          | plywood     | 15.50 mm |
      | 450 mm        | plywood         | underlayment  | no           | plywood     | 15.50 mm |
      | 400 mm        | plywood         |               | no           | plywood     | 15.50 mm |

  @clause:9.23.15.5
  Scenario Outline: Either the thickness or the panel mark serves
    Given the subfloor has:
      | thickness     | <thickness>     |
      | panel grade   | <panel grade>   |
      | panel mark    | <panel mark>    |
      | joist spacing | <joist spacing> |
      | topping       | <topping>       |
      | material      | <material>      |
    Then rule subfloor-thickness <outcome>

    Examples:
      | thickness | panel grade | panel mark | joist spacing | topping       | material | outcome      |
      | 15.5 mm   | plywood     |            | 400 mm        |               | plywood  | passes       |
      | 15.4 mm   | plywood     |            | 400 mm        |               | plywood  | fails        |
      | 5/8 in    |             |            | 400 mm        |               | plywood  | passes       |
      | 15 mm     | plywood     | 1F16       | 400 mm        |               | plywood  | passes       |
      | 15 mm     | plywood     | 1F16       | 450 mm        |               | plywood  | fails        |
      | 15 mm     | plywood     | 2F16       | 400 mm        |               | plywood  | fails        |
      | 15 mm     | plywood     | 2F24       | 600 mm        | underlayment  | plywood  | passes       |
      | 12 mm     | plywood     | 2R32/2F16  | 600 mm        | wood-flooring | plywood  | passes       |
      | 15.5 mm   | plywood     |            | 400 mm        |               | other    | needs review |
      | 15.5 mm   | plywood     |            | 611 mm        |               | plywood  | needs review |

  @clause:9.23.16.7
  Scenario Outline: Roof sheathing follows its table, and a walking deck that of floors
    Given a roof with:
      | sheathing           | <sheathing>    |
      | panel grade         | <panel grade>  |
      | framing spacing     | 610 mm         |
      | sheathing thickness | 9.5 mm         |
      | edge support        | <edge support> |
      | slope               | <slope>        |
      | walking deck        | <walking deck> |
    Then the limit of rule roof-sheathing-thickness is <limit>

    Examples:
      | edge support | panel grade | sheathing | slope   | walking deck | limit    |
      | yes          | plywood     | plywood   | 2:12    |              | 9.50 mm  |
      | no           | plywood     | plywood   | 2:12    |              | 12.50 mm |
      | yes          | O-1         | plywood   | 2:12    |              | 11.10 mm |
      | yes          | plywood     | boards    | 2:12    |              | 19.00 mm |
      | yes          | plywood     | plywood   | 1.98:12 | yes          | 18.50 mm |
      | yes          | plywood     | boards    | 1.98:12 | yes          | 19.00 mm |
      | yes          | plywood     | plywood   | 1.98:12 | no           | 9.50 mm  |

  @clause:9.23.16.7
  Scenario Outline: Either the thickness or the mark of a roof panel serves
    Given a roof with:
      | sheathing           | <sheathing>           |
      | panel grade         | plywood               |
      | framing spacing     | <framing spacing>     |
      | sheathing thickness | <sheathing thickness> |
      | edge support        | <edge support>        |
      | slope               | <slope>               |
      | panel mark          | <panel mark>          |
      | walking deck        | <walking deck>        |
    Then rule roof-sheathing-thickness <outcome>

    Examples:
      | sheathing thickness | panel mark | edge support | slope | walking deck | sheathing | framing spacing | outcome      |
      | 9.5 mm              |            | yes          | 2:12  |              | plywood   | 610 mm          | passes       |
      | 9.4 mm              |            | yes          | 2:12  |              | plywood   | 610 mm          | fails        |
      | 9 mm                | 2R24       | yes          | 2:12  |              | plywood   | 610 mm          | passes       |
      | 9 mm                | 2R20       | yes          | 2:12  |              | plywood   | 610 mm          | fails        |
      | 9.5 mm              | 2R24       | no           | 2:12  |              | plywood   | 610 mm          | fails        |
      | 9.5 mm              | 1R24       | yes          | 1:12  | yes          | plywood   | 610 mm          | fails        |
      | 9.5 mm              |            | yes          | 2:12  |              | other     | 610 mm          | needs review |
      | 9.5 mm              |            | yes          | 2:12  |              | plywood   | 611 mm          | needs review |
