Feature: Automatic sprinklers

  Background:
    Given the pack irc-2021

  @clause:R313.1 @clause:R313.2
  Scenario Outline: A new dwelling has sprinklers, under the clause for its kind
    Given the building has:
      | accessory use | <accessory>   |
      | townhouse     | <townhouse>   |
      | sprinklered   | <sprinklered> |
    Then rule townhouse-sprinklers <in a townhouse>
    And rule dwelling-sprinklers <in a house>
    And rule townhouse-sprinklers cites R313.1
    And rule dwelling-sprinklers cites R313.2

    Examples:
      | accessory       | townhouse | sprinklered | in a townhouse  | in a house        |
      | none            | no        | yes         | does not apply  | passes firmly     |
      | none            | no        | no          | does not apply  | fails firmly      |
      | none            | no        |             | does not apply  | needs sprinklered |
      | none            | yes       | yes         | passes firmly   | does not apply    |
      | none            | yes       | no          | fails firmly    | does not apply    |
      | none            |           | no          | needs townhouse | needs townhouse   |
      | detached-garage | no        | no          | does not apply  | does not apply    |
      | detached-garage | yes       | no          | does not apply  | does not apply    |

  @clause:R313.1 @clause:R313.2
  Scenario Outline: Work on a building needs sprinklers only if the building already has them
    Given the building has:
      | work               | <work>      |
      | townhouse          | <townhouse> |
      | sprinklered before | <before>    |
      | sprinklered        | no          |
    Then clause <clause> <outcome>

    Examples:
      | work       | townhouse | before | clause | outcome                  |
      | addition   | no        | no     | R313.2 | does not apply           |
      | alteration | no        | no     | R313.2 | does not apply           |
      | addition   | no        | yes    | R313.2 | fails                    |
      | addition   | no        |        | R313.2 | needs sprinklered before |
      | repair     | no        |        | R313.2 | does not apply           |
      | new        | no        | no     | R313.2 | fails                    |
      | alteration | yes       | no     | R313.1 | does not apply           |
      | alteration | yes       | yes    | R313.1 | fails                    |
