Feature: Stairs and ramps: where 2018 differs from 2021

  Background:
    Given the pack irc-2018

  @clause:R311.7
  Scenario Outline: A stair to an attic or a crawl space is not exempt
    Given a stair with:
      | riser height | 8 in     |
      | serves       | <serves> |
    Then rule stair-riser-height fails
    And rule stair-riser-height cites R311.7.5.1

    Examples:
      | serves             |
      | nonhabitable-attic |
      | crawl-space        |

  @clause:R311.7.7
  Scenario Outline: A landing that drains gets no extra slope
    Given a stair with:
      | landing drains | yes             |
      | landing slope  | <landing slope> |
    Then rule stair-landing-slope <outcome>
    And rule stair-draining-landing is not in force

    Examples:
      | landing slope | outcome |
      | 1:48          | passes  |
      | 2.1%          | fails   |

  @clause:R311.7.8.4
  Scenario Outline: A volute may end a handrail over the lowest tread only
    Given a stair with:
      | handrails      | 1                |
      | handrail break | <handrail break> |
    Then rule handrail-continuity <outcome>

    Examples:
      | handrail break | outcome |
      | unbroken       | passes  |
      | newel          | passes  |
      | bottom-volute  | passes  |
      | top-volute     | fails   |

  @clause:R311.8.2
  Scenario Outline: Every ramp has landings 36 in wide, of no set depth
    Given a ramp with:
      | serves        | grounds         |
      | width         | 48 in           |
      | landing width | <landing width> |
    Then rule ramp-landings <outcome>

    Examples:
      | landing width | outcome             |
      | 36 in         | passes              |
      | 35.9 in       | fails               |
      |               | needs landing width |

  @clause:R311.7 @clause:R303.8
  Scenario Outline: Steps that are not in or attached to a building, porch or deck are not a stairway
    Given an exterior stair with:
      | serves       | <serves> |
      | riser height | 8 in     |
      | light at top | no       |
    Then rule stair-riser-height <outcome>
    And rule exterior-stair-light <outcome>

    Examples:
      | serves   | outcome        |
      | grounds  | does not apply |
      | building | fails          |
