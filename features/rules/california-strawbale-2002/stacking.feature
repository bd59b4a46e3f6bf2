Feature: Stacking and pinning under California's guidelines

  Background:
    Given the pack california-strawbale-2002
    And a straw-bale wall

  @clause:18944.40(i)(1)
  Scenario Outline: Only bales that bear no load may lie on edge
    Given the wall has:
      | load bearing     | <load bearing>     |
      | bale orientation | <bale orientation> |
    Then rule orientation <outcome>

    Examples:
      | load bearing | bale orientation | outcome            |
      | yes          | flat             | passes             |
      | yes          | on-edge          | fails              |
      | no           | on-edge          | passes             |
      | no           | on-end           | fails              |
      |              | flat             | passes             |
      |              | on-edge          | needs load bearing |

  @clause:18944.40(i)(1)
  Scenario Outline: Load-bearing bales overlap by 12 in, in running bond where possible
    Given the wall has:
      | load bearing | <load bearing> |
      | bale bond    | <bale bond>    |
      | bale overlap | <bale overlap> |
    Then rule overlap <outcome>

    Examples:
      | load bearing | bale bond | bale overlap | outcome            |
      | yes          | running   | 12 in        | passes             |
      | yes          | running   | 11.9 in      | fails              |
      | yes          | stack     | 0 in         | needs review       |
      | no           | stack     | 0 in         | does not apply     |
      | yes          | running   |              | needs bale overlap |

  @clause:18944.40(i)(2)
  Scenario Outline: Pins go through the bales, unless the designer approves an equivalent
    Given the wall has:
      | pins            | <pins>            |
      | pins engineered | <pins engineered> |
    Then rule pinned <outcome>

    Examples:
      | pins     | pins engineered | outcome        |
      | internal |                 | passes         |
      | both     |                 | passes         |
      | external |                 | fails          |
      | none     |                 | fails          |
      | external | yes             | does not apply |
      |          |                 | needs pins     |

  @clause:18944.40(i)(3)
  Scenario Outline: Either of the two pinning patterns serves
    Given the wall has:
      | pins                | <pins>       |
      | pin material        | <material>   |
      | pin diameter        | <diameter>   |
      | pins per bale       | <a bale>     |
      | first pinned course | <from>       |
      | courses per pin     | <through>    |
      | pins engineered     | <engineered> |
    Then rule pinning <outcome>

    Examples:
      | pins     | material | diameter | a bale | from | through | engineered | outcome             |
      | internal | steel    | 1/2 in   | 2      | 4    | 4       |            | passes              |
      | both     | steel    | 1/2 in   | 2      | 3    | 3       |            | passes              |
      | internal | steel    | 1/2 in   | 2      | 4    | 3       |            | fails               |
      | internal | steel    | 1/2 in   | 2      | 5    | 4       |            | fails               |
      | internal | steel    | 1/2 in   | 2      | 3    | 2       |            | fails               |
      | internal | steel    | 1/2 in   | 1      | 4    | 4       |            | fails               |
      | internal | steel    | 0.497 in | 2      | 4    | 4       |            | fails               |
      | internal | bamboo   | 3/4 in   | 2      | 4    | 4       |            | needs review        |
      | internal | steel    | 3/8 in   | 1      | 4    | 4       | yes        | does not apply      |
      | external | steel    | 3/8 in   |        |      |         |            | does not apply      |
      | internal | steel    | 1/2 in   |        | 4    | 4       |            | needs pins per bale |

  @clause:18944.40(i)(6)
  Scenario Outline: A pin stands within 1 ft of each corner and door
    Given the wall has:
      | pin corner distance | <pin corner distance> |
      | pins engineered     | <pins engineered>     |
    Then rule corner-pins <outcome>

    Examples:
      | pin corner distance | pins engineered | outcome                   |
      | 12 in               |                 | passes                    |
      | 12.1 in             |                 | fails                     |
      | 24 in               | yes             | does not apply            |
      |                     |                 | needs pin corner distance |

  @clause:18944.40(i)(7)
  Scenario Outline: Corner staples are No. 3 bars, 18 in long with 6 in legs
    Given the wall has:
      | bale corner            | <corner>   |
      | corners stapled        | <stapled>  |
      | corner staple diameter | <diameter> |
      | corner staple length   | <length>   |
      | corner staple leg      | <leg>      |
    Then rule corner-staples <outcome>

    Examples:
      | corner | stapled | diameter | length  | leg     | outcome                 |
      | yes    | yes     | 3/8 in   | 18 in   | 6 in    | passes                  |
      | yes    | no      |          |         |         | fails                   |
      | yes    | yes     | 0.373 in | 18 in   | 6 in    | fails                   |
      | yes    | yes     | 3/8 in   | 17.9 in | 6 in    | fails                   |
      | yes    | yes     | 3/8 in   | 18 in   | 5.95 in | fails                   |
      | no     | no      |          |         |         | does not apply          |
      | yes    | yes     | 3/8 in   | 18 in   |         | needs corner staple leg |
