Feature: Bales under California's guidelines

  Background:
    Given the pack california-strawbale-2002
    And a straw-bale wall

  @clause:18944.35(c)
  Scenario Outline: Ties are polypropylene or wire
    Given the wall has:
      | bale ties | <bale ties> |
    Then rule bale-ties <outcome>

    Examples:
      | bale ties       | outcome         |
      | polypropylene   | passes firmly   |
      | wire            | passes          |
      | natural-fiber   | fails firmly    |
      | other-synthetic | fails           |
      |                 | needs bale ties |

  @clause:18944.35(d)
  Scenario Outline: Moisture is at most 20% of a bale's weight
    Given the wall has:
      | construction  | <construction>  |
      | bale moisture | <bale moisture> |
    Then rule bale-moisture <outcome>

    Examples:
      | construction | bale moisture | outcome             |
      | straw-bale   | 20%           | passes              |
      | straw-bale   | 20.1%         | fails               |
      | straw-bale   |               | needs bale moisture |
      | wood-frame   | 25%           | does not apply      |

  @clause:18944.35(e)
  Scenario Outline: Load-bearing bales weigh at least 7 pcf dry
    Given the wall has:
      | load bearing     | <load bearing>     |
      | bale dry density | <bale dry density> |
    Then rule bale-density <outcome>

    Examples:
      | load bearing | bale dry density | outcome                |
      | yes          | 7 pcf            | passes                 |
      | yes          | 6.95 pcf         | fails                  |
      | no           | 6 pcf            | does not apply         |
      | yes          |                  | needs bale dry density |

  @clause:18944.35(g)
  Scenario Outline: The named cereals serve, and a person judges any other plant
    Given the wall has:
      | straw | <straw> |
    Then rule other-straw <outcome>

    Examples:
      | straw        | outcome        |
      | rice         | does not apply |
      | other-cereal | needs review   |
      | other        | needs review   |
      |              | needs straw    |
