Feature: The floors and walls are shown

  Background:
    Given the pack irc-2021-structure
    And there is no floor joist
    And there is no floor cantilever
    And there is no floor opening
    And there is no subfloor
    And there is no header
    And there is no stud wall
    And there is no braced wall line

  Scenario: A building that leaves out its wall coverings is incomplete
    Then rule framing-shown needs information

  Scenario: A building may say that it has none
    Given there is no wall covering
    Then rule framing-shown passes

  Scenario: Veneer calls for its lintels
    Given an anchored-veneer wall covering
    Then rule veneer-lintels-shown needs information
    Given there is no veneer lintel
    Then rule veneer-lintels-shown passes
