Feature: The climate zone

  Background:
    Given the pack irc-2021-energy

  Scenario Outline: The zone follows from the county unless it is stated
    Given the site has:
      | state        | <state>        |
      | county       | <county>       |
      | climate zone | <climate zone> |
    Then the energy zone is <zone>
    And rule climate-zone-agrees <climate-zone-agrees>

    Examples:
      | state       | county         | climate zone | zone     | climate-zone-agrees |
      | NJ          | Bergen County  |              | 5        | does not apply      |
      | New Jersey  | cape may       |              | 4        | does not apply      |
      | Oregon      | Multnomah      |              | marine-4 | does not apply      |
      | Louisiana   | Orleans Parish |              | 2        | does not apply      |
      | Montana     |                |              | 6        | does not apply      |
      | Virginia    | Bath           |              | 5        | does not apply      |
      | Virginia    | Fairfax        |              | 4        | does not apply      |
      | Puerto Rico | Cayey          |              | 2        | does not apply      |
      | Puerto Rico | Ponce          |              | 1        | does not apply      |
      | NJ          |                | 4            | 4        | does not apply      |
      |             | Bergen         | 4            | 4        | does not apply      |
      | NJ          | Bergen         | 5            | 5        | does not apply      |
      | NJ          | Bergen         | 4            | 4        | needs review        |
      | CT          |                | 6            | 6        | needs review        |
      | NJ          | Bergin         | 4            | 4        | needs review        |

  Scenario: The zone is asked for, and not the county
    Given the site has:
      | state | NJ |
    And an insulated assembly with:
      | part    | ceiling |
      | r value | R-49    |
    Then rule ceiling-insulation needs site.climate zone

  Scenario: A county that is not in the table goes to review
    Given the site has:
      | state  | NJ     |
      | county | Bergin |
    And an insulated assembly with:
      | part    | ceiling |
      | r value | R-49    |
    Then rule ceiling-insulation needs review
