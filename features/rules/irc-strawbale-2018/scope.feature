Feature: What Appendix S covers

  Background:
    Given the pack irc-strawbale-2018

  @clause:AS101.1
  Scenario: A building with no bale wall is outside the appendix
    Given a wood-frame wall
    Then rule bale-size does not apply
    And rule wall-system does not apply
    And obligation moisture-test is not required

  @clause:AS101.2
  Scenario: The figures and the list of standards are always left to a person
    Given a straw-bale wall
    Then rule wall-system needs review
    And rule referenced-standards needs review
    And rule sill-installation needs review
    And the verdict is incomplete

  @clause:AS101.1
  Scenario: A wall of unstated construction may be a bale wall
    Given a wall
    Then rule sill-installation needs construction
    And rule wall-system needs information
    And rule referenced-standards needs information

  @clause:AS102
  Scenario Outline: Bales stand on end only where the wall braces nothing and carries at most 100 plf
    Given a straw-bale wall with:
      | bale orientation | <bale orientation> |
      | shear wall       | <shear wall>       |
      | vertical load    | <vertical load>    |
    Then rule on-end-bales <outcome>

    Examples:
      | vertical load | shear wall | bale orientation | outcome             |
      | 100 plf       | no         | on-end           | does not apply      |
      | 100.5 plf     | no         | on-end           | fails provisionally |
      |               | yes        | on-end           | fails firmly        |
      | 100 plf       | yes        | on-edge          | passes              |
      |               | no         | on-end           | needs vertical load |
