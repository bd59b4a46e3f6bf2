Feature: Pins

  Background:
    Given the pack irc-strawbale-2018

  @clause:AS105.4.2
  Scenario: Sizes of pins
    Then table pin_size holds:
      | material | diameter |
      | steel    | 1/2 in   |
      | wood     | 3/4 in   |
      | bamboo   | 1/2 in   |

  @clause:AS105.4.2
  Scenario Outline: The rules for pins do not bind engineered pins, or a wall that does not rely on its pins
    Given a straw-bale wall with:
      | out of plane method | <method>     |
      | pins engineered     | <engineered> |
    Then clause AS105.4.2 does not apply

    Examples:
      | method      | engineered |
      | pins        | yes        |
      | finish-only | no         |

  @clause:AS105.4.2
  Scenario Outline: A pinned wall has pins of steel, wood or bamboo
    Given a straw-bale wall with:
      | out of plane method | pins           |
      | pins                | <pins>         |
      | pin material        | <pin material> |
    Then rule pins-provided <outcome>

    Examples:
      | pins     | pin material | outcome       |
      | internal | bamboo       | passes firmly |
      | none     | bamboo       | fails firmly  |
      | internal | other        | fails firmly  |
      |          | bamboo       | needs pins    |

  @clause:AS105.4.2
  Scenario Outline: Pins are stout enough
    Given a straw-bale wall with:
      | out of plane method | pins           |
      | pin material        | wood           |
      | pin diameter        | <pin diameter> |
    Then rule pin-diameter <outcome>

    Examples:
      | pin diameter | outcome            |
      | 3/4 in       | passes firmly      |
      | 0.745 in     | fails firmly       |
      |              | needs pin diameter |

  @clause:AS105.4.2
  Scenario Outline: Pins larger than the size given
    Given a straw-bale wall with:
      | out of plane method | pins           |
      | pin material        | wood           |
      | pin diameter        | <pin diameter> |
    Then rule larger-pins <outcome>

    Examples:
      | pin diameter | outcome            |
      | 3/4 in       | does not apply     |
      | 0.755 in     | needs review       |
      |              | needs pin diameter |

  @clause:AS105.4.2
  Scenario Outline: Pins are close enough together
    Given a straw-bale wall with:
      | out of plane method | pins          |
      | pin spacing         | <pin spacing> |
    Then rule pin-spacing <outcome>

    Examples:
      | pin spacing | outcome           |
      | 24 in       | passes firmly     |
      | 24.2 in     | fails firmly      |
      |             | needs pin spacing |

  @clause:AS105.4.2
  Scenario Outline: External pins bear on the plates and are tied in pairs through the wall
    Given a straw-bale wall with:
      | out of plane method  | pins     |
      | pins                 | external |
      | pins paired          | yes      |
      | pins bear on plates  | yes      |
      | pin tie spacing      | 32 in    |
      | pin tie end distance | 8 in     |
    And the wall has:
      | <fact> | <value> |
    Then rule external-pins <outcome>

    Examples:
      | fact                 | value    | outcome               |
      | pins                 | external | passes firmly         |
      | pins                 | both     | passes firmly         |
      | pins                 | internal | does not apply        |
      | pins paired          | no       | fails firmly          |
      | pins bear on plates  | no       | fails firmly          |
      | pin tie spacing      | 32.25 in | fails firmly          |
      | pin tie end distance | 8.05 in  | fails firmly          |
      | pin tie spacing      |          | needs pin tie spacing |

  @clause:AS105.4.2
  Scenario Outline: Internal pins run down the middle of the whole stack
    Given a straw-bale wall with:
      | out of plane method   | pins     |
      | pins                  | internal |
      | pins in middle third  | yes      |
      | pins full height      | yes      |
      | end courses connected | yes      |
      | pin overlap courses   | 1        |
    And the wall has:
      | <fact> | <value> |
    Then rule internal-pins <outcome>

    Examples:
      | fact                  | value    | outcome                   |
      | pins                  | internal | passes firmly             |
      | pins                  | both     | passes firmly             |
      | pins                  | external | does not apply            |
      | pins in middle third  | no       | fails firmly              |
      | pins full height      | no       | fails firmly              |
      | end courses connected | no       | fails firmly              |
      | pin overlap courses   | 0        | fails firmly              |
      | pin overlap courses   |          | needs pin overlap courses |

  @clause:AS105.4.2
  Scenario: A pin in one piece needs no overlap
    Given a straw-bale wall with:
      | out of plane method   | pins     |
      | pins                  | internal |
      | pins in middle third  | yes      |
      | pins full height      | yes      |
      | end courses connected | yes      |
      | pins one piece        | yes      |
    Then rule internal-pins passes firmly
