Feature: Bracing in every story

  Background:
    Given the pack irc-2021-structure

  Scenario: A house of stud walls that is said to have no bracing goes to a person
    Given the building has:
      | stories | 1 |
    And a stud wall with:
      | position | exterior |
    And there is no braced wall line
    Then rule every-story-braced needs review
