Feature: Floor sheathing

  Background:
    Given the pack irc-2021-structure
    And a subfloor with:
      | material           | OSB    |
      | span rating        | 24 oc  |
      | thickness          | 3/4 in |
      | joist spacing      | 16 in  |
      | edges supported    | no     |
      | nail               | 8d     |
      | edge nail spacing  | 6 in   |
      | field nail spacing | 12 in  |

  Scenario: The tables' figures add up as the source's do
    Then table subfloor_panels has 10 figures under span, which add up to 248 in
    And table subfloor_panels has 10 figures under under_flooring, which add up to 260 in
    And table subfloor_panels has 10 figures under under_concrete, which add up to 264 in
    And table subfloor_panels has 11 figures under thickness, which add up to 7.34375 in
    And table sanded_subfloors has 9 figures under thickness, which add up to 6.750 in
    And table board_subfloors has 4 figures under thickness, which add up to 2.6875 in

  Scenario Outline: A topping can lengthen the span and support the edges
    Given the subfloor has:
      | span rating     | <span rating>     |
      | topping         | <topping>         |
      | joist spacing   | <joist spacing>   |
      | edges supported | <edges supported> |
    Then rule subfloor-span <subfloor-span>
    And rule subfloor-edges <subfloor-edges>

    Examples:
      | span rating | topping       | joist spacing | edges supported | subfloor-span | subfloor-edges |
      | 24/0        | none          | 12 in         | yes             | fails         | passes         |
      | 32/16       | none          | 16 in         | no              | passes        | fails          |
      | 32/16       | concrete      | 24 in         | no              | fails         | does not apply |
      | 32/16       | wood-flooring | 24 in         | no              | passes        | does not apply |
      | 16 oc       | concrete      | 24 in         | no              | passes        | fails          |
      | 16 oc       | underlayment  | 16.1 in       | no              | fails         | does not apply |

  Scenario Outline: Each material has its least thickness
    Given the subfloor has:
      | species group | 3               |
      | material      | <material>      |
      | thickness     | <thickness>     |
      | joist spacing | <joist spacing> |
    Then rule subfloor-thickness <subfloor-thickness>

    Examples:
      | material        | thickness | joist spacing | subfloor-thickness |
      | OSB             | 23/32 in  | 24 in         | passes             |
      | OSB             | 5/8 in    | 24 in         | fails              |
      | sanded-plywood  | 3/4 in    | 19.2 in       | passes             |
      | sanded-plywood  | 3/4 in    | 24 in         | fails              |
      | boards          | 11/16 in  | 24 in         | passes             |
      | diagonal-boards | 11/16 in  | 24 in         | fails              |
      | other           | 1 in      | 16 in         | needs review       |

  Scenario Outline: Thicker panels take larger nails
    Given the subfloor has:
      | span rating | <span rating> |
      | thickness   | <thickness>   |
      | nail        | <nail>        |
    Then rule subfloor-nails <subfloor-nails>

    Examples:
      | span rating | thickness | nail  | subfloor-nails |
      | 32/16       | 1/2 in    | 6d    | passes         |
      | 32/16       | 0.505 in  | 6d    | fails          |
      | 16 oc       | 1/2 in    | 6d    | fails          |
      | 48/24       | 3/4 in    | 8d    | passes         |
      | 48/24       | 0.76 in   | 8d    | fails          |
      | 32 oc       | 1 in      | 8d    | passes         |
      | 48 oc       | 1.01 in   | 8d    | fails          |
      | 48 oc       | 1 1/8 in  | 10d   | passes         |
      | 48 oc       | 1 in      | other | needs review   |

  Scenario Outline: Nails are closer over wide spans
    Given the subfloor has:
      | joist spacing      | <joist spacing>      |
      | edge nail spacing  | <edge nail spacing>  |
      | field nail spacing | <field nail spacing> |
    Then rule subfloor-nail-spacing <subfloor-nail-spacing>

    Examples:
      | joist spacing | edge nail spacing | field nail spacing | subfloor-nail-spacing |
      | 47.5 in       | 6 in              | 12 in              | passes                |
      | 24 in         | 6.1 in            | 12 in              | fails                 |
      | 24 in         | 6 in              | 12.1 in            | fails                 |
      | 48 in         | 6 in              | 6 in               | passes                |
      | 48 in         | 6 in              | 6.1 in             | fails                 |

  Scenario Outline: Sanded plywood is edged and nailed as rated panels are, and boards are not
    Given a subfloor named old with:
      | material          | <material> |
      | thickness         | 1/2 in     |
      | joist spacing     | 16 in      |
      | edges supported   | no         |
      | nail              | 6d         |
      | edge nail spacing | 8 in       |
    Then rule subfloor-span does not apply for old
    And rule subfloor-edges <outcome> for old
    And rule subfloor-nails <outcome> for old
    And rule subfloor-nail-spacing <outcome> for old

    Examples:
      | material       | outcome        |
      | sanded-plywood | fails          |
      | boards         | does not apply |
