Feature: Alarms and the garage, where 2018 differs

  Background:
    Given the pack irc-2018

  @clause:R302.5.1 @clause:R314.3
  Scenario: The garage door needs no latch, and a tall room no alarm of its own
    Then rule garage-door-latch is not in force
    And rule smoke-tall-room is not in force
    And rule garage-door-closer cites R302.5.1

  @clause:R314.3.1
  Scenario Outline: No distance is given for an alarm listed against cooking nuisance
    Given an alarm with:
      | detects          | smoke    |
      | cooking distance | 6 ft     |
      | sensor           | <sensor> |
    Then rule smoke-cooking-distance <outcome>

    Examples:
      | sensor                  | outcome      |
      | photoelectric           | passes       |
      | cooking-nuisance-listed | needs review |

  @clause:R313.1 @clause:R313.2
  Scenario Outline: The sprinkler clauses were not read in this edition
    Given the building has:
      | townhouse   | <townhouse>   |
      | sprinklered | <sprinklered> |
    Then rule <rule> <outcome> provisionally
    And rule <rule> cites <clause>

    Examples:
      | townhouse | sprinklered | rule                 | clause | outcome |
      | yes       | yes         | townhouse-sprinklers | R313.1 | passes  |
      | yes       | no          | townhouse-sprinklers | R313.1 | fails   |
      | no        | yes         | dwelling-sprinklers  | R313.2 | passes  |
      | no        | no          | dwelling-sprinklers  | R313.2 | fails   |
