Feature: Walls that Part 9 does not describe

  Background:
    Given the pack ontario-part-9-2024

  Scenario Outline: Such a wall is an alternative solution, engineered or not
    Given a wall with:
      | construction | <construction> |
      | engineered   | <engineered>   |
    Then rule alternative-wall <outcome>
    And obligation alternative-solution-analysis <papers>
    And obligation alternative-solution-evidence <papers>
    And obligation alternative-solution-limits <papers>
    And obligation alternative-wall-design <papers>

    Examples:
      | construction        | engineered | outcome        | papers          |
      | straw-bale          | no         | needs review   | is required     |
      | straw-bale          | yes        | needs review   | is required     |
      | mud-plastered-frame | no         | needs review   | is required     |
      | hempcrete           | no         | needs review   | is required     |
      | wood-frame          | no         | does not apply | is not required |
      | masonry             | no         | does not apply | is not required |
      | icf                 | no         | does not apply | is not required |
