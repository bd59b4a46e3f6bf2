Feature: Structure and submittals: where 2024 differs from 2021

  Background:
    Given the pack irc-2024

  @clause:Table_R301.7
  Scenario Outline: Guards and handrails have no deflection limit
    Given a member with:
      | span       | 10 ft  |
      | deflection | 0.6 in |
      | role       | <role> |
    Then rule member-deflection <outcome>

    Examples:
      | role  | outcome        |
      | guard | does not apply |
      | other | fails          |

  @clause:R104.2.2.6
  Scenario Outline: An alternative comes with reports
    Given the building has:
      | alternative proposed | <alternative proposed> |
    Then obligation alternative-reports <outcome>

    Examples:
      | alternative proposed | outcome         |
      | yes                  | is required     |
      | no                   | is not required |
