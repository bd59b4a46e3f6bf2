Feature: Ramps

  Background:
    Given the pack irc-2021

  @clause:R311.8.1
  Scenario Outline: A ramp to the egress door slopes 1:12, and others or those on a tight site 1:8
    Given a ramp with:
      | serves egress door | <serves egress door> |
      | site constrained   | <site constrained>   |
      | slope              | <slope>              |
    Then rule ramp-slope <outcome>

    Examples:
      | serves egress door | site constrained | slope | outcome     |
      | yes                | no               | 1:12  | passes      |
      | yes                | no               | 8.4%  | fails       |
      | yes                | yes              | 1:8   | passes      |
      | yes                | yes              | 12.6% | fails       |
      | no                 | no               | 1:8   | passes      |
      | no                 | no               | 12.6% | fails       |
      | yes                | no               |       | needs slope |

  @clause:R311.8.2
  Scenario Outline: Its landings are as wide as the ramp and 36 in deep
    Given a ramp with:
      | width         | 48 in           |
      | landing width | <landing width> |
      | landing depth | <landing depth> |
    Then rule ramp-landings <outcome>

    Examples:
      | landing width | landing depth | outcome             |
      | 48 in         | 36 in         | passes              |
      | 47.9 in       | 36 in         | fails               |
      | 48 in         | 35.9 in       | fails               |
      | 48 in         |               | needs landing depth |

  @clause:R311.8.3 @clause:R311.8.3.1
  Scenario Outline: A ramp steeper than 1:12 has a handrail 34 in to 38 in high
    Given a ramp with:
      | slope           | <slope>           |
      | handrails       | <handrails>       |
      | handrail height | <handrail height> |
    Then rule ramp-handrail <provided>
    And rule ramp-handrail-height <height>

    Examples:
      | slope | handrails | handrail height | provided        | height            |
      | 1:12  | 1         | 20 in           | does not apply  | does not apply    |
      | 8.4%  | 0         |                 | fails           | does not apply    |
      | 8.4%  | 1         | 34 in           | passes          | passes            |
      | 8.4%  | 1         | 33.9 in         | passes          | fails             |
      | 1:8   | 1         | 38 in           | passes          | passes            |
      | 1:8   | 1         | 38.1 in         | passes          | fails             |
      | 1:8   |           |                 | needs handrails | needs information |

  @clause:R311.8
  Scenario: A ramp in the grounds is left alone
    Given a ramp with:
      | serves             | grounds |
      | serves egress door | no      |
    Then rule ramp-slope does not apply
    And rule ramp-landings does not apply
    And rule ramp-handrail does not apply
    And rule ramp-handrail-height does not apply

  @clause:R311.8.1
  Scenario: A ramp to the egress door serves the building, wherever it lies
    Given a ramp with:
      | serves             | grounds |
      | serves egress door | yes     |
      | slope              | 1:8     |
    Then rule ramp-slope fails
