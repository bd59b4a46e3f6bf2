Feature: Windows, doors and skylights

  Background:
    Given the pack irc-2021-energy

  Scenario Outline: The U-factor of a single product
    Given the site has:
      | climate zone            | <climate zone> |
      | elevation               | <elevation>    |
      | windborne debris region | <debris>       |
    And the building has:
      | energy path | <energy path> |
    And a fenestration with:
      | product            | <product>  |
      | u factor           | <u factor> |
      | shgc               | 0.25       |
      | thermally isolated | <isolated> |
      | exempt             | <exempt>   |
    Then rule fenestration-u-factor <fenestration-u-factor>
    And rule fenestration-tables-differ <fenestration-tables-differ>

    Examples:
      | climate zone | elevation | debris | energy path | product     | u factor | isolated | exempt | fenestration-u-factor | fenestration-tables-differ |
      | 5            |           |        |             | window      | U-0.30   |          |        | passes firmly         | does not apply             |
      | 5            | 4000 ft   | no     |             | window      | U-0.31   |          |        | fails                 | does not apply             |
      | 5            | 4001 ft   |        |             | window      | U-0.32   |          |        | passes                | does not apply             |
      | 5            |           | yes    |             | opaque-door | U-0.32   |          |        | passes                | does not apply             |
      | 5            |           |        |             | window      | U-0.33   |          |        | fails                 | does not apply             |
      | 4            |           | yes    |             | window      | U-0.32   |          |        | does not apply        | needs review               |
      | 3            |           | yes    |             | window      | U-0.32   |          |        | does not apply        | needs review               |
      | 3            |           | yes    |             | window      | U-0.322  |          |        | fails                 | does not apply             |
      | 3            | 0 ft      | no     |             | window      | U-0.32   |          |        | fails                 | does not apply             |
      | 3            |           | yes    |             | window      | U-0.30   |          |        | passes                | does not apply             |
      | 1            |           |        |             | window      | U-0.6    | yes      |        | does not apply        | needs review               |
      | 1            |           |        |             | skylight    | U-0.8    |          |        | fails                 | does not apply             |
      | 5            |           |        |             | skylight    | U-0.55   |          |        | passes                | does not apply             |
      | 5            |           |        |             | window      | U-0.45   | yes      |        | passes                | does not apply             |
      | 5            |           |        |             | window      | U-0.455  | yes      |        | fails                 | does not apply             |
      | 5            |           |        |             | skylight    | U-0.70   | yes      |        | passes                | does not apply             |
      | 5            |           |        |             | skylight    | U-0.71   | yes      |        | fails                 | does not apply             |
      | 1            |           |        |             | window      | U-0.9    |          | yes    | does not apply        | does not apply             |
      | 1            |           |        | total-ua    | window      | U-0.9    |          |        | does not apply        | does not apply             |

  Scenario Outline: Solar heat gain of a single product
    Given the site has:
      | climate zone   | <climate zone> |
      | marine climate | <marine>       |
      | state          | <state>        |
      | county         | <county>       |
    And the building has:
      | energy path | <energy path> |
    And a fenestration with:
      | product  | <product> |
      | u factor | U-0.25    |
      | shgc     | <shgc>    |
      | exempt   | <exempt>  |
    Then rule fenestration-shgc <fenestration-shgc>
    And rule fenestration-tables-differ <fenestration-tables-differ>

    Examples:
      | climate zone | marine | state | county | energy path | product     | shgc  | exempt | fenestration-shgc | fenestration-tables-differ |
      | 3            |        |       |        |             | window      | 0.25  |        | passes            | does not apply             |
      | 3            |        | CA    |        |             | window      | 0.26  |        | fails             | does not apply             |
      | 3            |        |       |        | total-ua    | glazed-door | 0.5   | yes    | fails             | does not apply             |
      | 3            |        |       |        | performance | window      | 0.5   |        | does not apply    | does not apply             |
      | 3            |        |       |        |             | window      | 0.5   | yes    | does not apply    | does not apply             |
      | 3            |        |       |        |             | opaque-door | 0.5   |        | does not apply    | does not apply             |
      | 3            | yes    |       |        |             | window      | 0.5   |        | does not apply    | does not apply             |
      |              |        | CA    | Marin  |             | window      | 0.5   |        | does not apply    | does not apply             |
      |              |        | CA    | Fresno |             | window      | 0.5   |        | fails             | does not apply             |
      | 3            |        |       |        |             | skylight    | 0.30  |        | passes            | does not apply             |
      | 3            |        |       |        |             | skylight    | 0.31  |        | fails             | does not apply             |
      | 5            |        |       |        |             | window      | 0.40  |        | does not apply    | does not apply             |
      | 5            |        |       |        |             | window      | 0.405 |        | does not apply    | needs review               |
      | 5            | yes    |       |        |             | window      | 0.5   |        | does not apply    | does not apply             |
      | 5            |        |       |        |             | opaque-door | 0.5   |        | does not apply    | does not apply             |

  Scenario Outline: Products are averaged by area
    Given the site has:
      | climate zone            | <climate zone> |
      | elevation               | 100 ft         |
      | windborne debris region | no             |
    And a fenestration named poor with:
      | product  | <product>   |
      | u factor | <poor>      |
      | shgc     | 0.35        |
      | area     | <poor area> |
    And a fenestration named good with:
      | product  | <product>   |
      | u factor | <good>      |
      | shgc     | <good shgc> |
      | area     | 300 ft2     |
    And a fenestration named other with:
      | product  | <other> |
      | u factor | U-0.10  |
      | shgc     | 0.29    |
      | area     | 50 ft2  |
    And a fenestration named spared with:
      | product  | <product> |
      | u factor | U-0.10    |
      | shgc     | 0.1       |
      | area     | 15 ft2    |
      | exempt   | yes       |
    Then rule fenestration-u-factor <u factor> for poor
    And rule fenestration-shgc <shgc> for poor

    Examples:
      | climate zone | product  | other       | poor   | poor area | good   | good shgc | u factor   | shgc       |
      | 3            | window   | skylight    | U-0.36 | 100 ft2   | U-0.28 | 0.21      | passes     | passes     |
      | 3            | window   | skylight    | U-0.36 | 101 ft2   | U-0.28 | 0.22      | fails      | fails      |
      | 3            | window   | skylight    | U-0.36 | 150 ft2   | U-0.27 | 0.20      | passes     | passes     |
      | 3            | window   | skylight    | U-0.36 |           | U-0.28 | 0.21      | needs area | needs area |
      | 3            | window   | skylight    | U-0.36 |           | U-0.30 | 0.25      | fails      | fails      |
      | 3            | window   | skylight    | U-0.30 |           | U-0.28 | 0.25      | passes     | fails      |
      | 3            | skylight | opaque-door | U-0.70 | 100 ft2   | U-0.50 | 0.21      | passes     | passes     |
      | 3            | skylight | opaque-door | U-0.70 | 101 ft2   | U-0.50 | 0.22      | fails      | fails      |
      | 3            | skylight | opaque-door | U-0.70 |           | U-0.55 | 0.25      | fails      | fails      |

  Scenario Outline: The exemptions are limited
    Given the building has:
      | dwelling units | <dwelling units> |
    And a fenestration named glass with:
      | product | window   |
      | area    | <glass>  |
      | exempt  | <exempt> |
    And a fenestration named door with:
      | product | opaque-door |
      | area    | <door>      |
      | exempt  | <exempt>    |
    And a fenestration named side with:
      | product | opaque-door |
      | area    | 4 ft2       |
      | exempt  | <second>    |
    And a fenestration named windows with:
      | product | window  |
      | area    | 300 ft2 |
    Then rule exempt-glazing-area <exempt-glazing-area>
    And rule exempt-door <exempt-door>

    Examples:
      | dwelling units | glass    | door     | exempt | second | exempt-glazing-area | exempt-door    |
      |                | 15 ft2   | 24 ft2   | yes    |        | passes              | passes         |
      | 1              | 15.2 ft2 | 24.2 ft2 | yes    |        | fails               | fails          |
      | 2              | 30 ft2   | 18 ft2   | yes    | yes    | passes              | fails          |
      | 1              | 30 ft2   | 30 ft2   |        |        | does not apply      | does not apply |
      | 1              | 30 ft2   | 30 ft2   |        | yes    | does not apply      | passes         |
