Feature: Openings under California's guidelines

  Background:
    Given the pack california-strawbale-2002
    And a straw-bale wall named W1
    And an opening with:
      | wall | W1 |

  @clause:18944.40(k)
  Scenario Outline: An opening in a load-bearing wall is one bale from the corner, unless the designer approves
    Given the wall has:
      | load bearing | <load bearing> |
      | bale length  | <bale>         |
    And the opening has:
      | corner distance          | <distance> |
      | corner distance approved | <approved> |
    Then rule opening-corner <outcome>

    Examples:
      | load bearing | bale  | distance | approved | outcome               |
      | yes          | 46 in | 46 in    |          | passes                |
      | yes          | 46 in | 45.75 in |          | fails                 |
      | yes          | 46 in | 20 in    | yes      | does not apply        |
      | no           | 46 in | 20 in    |          | does not apply        |
      | yes          | 46 in |          |          | needs corner distance |

  @clause:18944.40(k)
  Scenario Outline: Something carries the load above an opening
    Given the opening has:
      | spanned by | <spanned by> |
    Then rule opening-spanned <outcome>

    Examples:
      | spanned by        | outcome          |
      | structural-frame  | passes           |
      | lintel            | passes           |
      | roof-bearing-beam | passes           |
      | nothing           | fails            |
      | no-load-above     | does not apply   |
      |                   | needs spanned by |

  @clause:18944.40(k)(2)
  Scenario Outline: A centered lintel is twice the opening's width and reaches 24 in past each side
    Given the opening has:
      | spanned by      | <spanned by> |
      | width           | <width>      |
      | lintel length   | <length>     |
      | lintel centered | <centered>   |
    Then rule lintel <outcome>

    Examples:
      | spanned by       | width | length   | centered | outcome             |
      | lintel           | 6 ft  | 12 ft    | yes      | passes              |
      | lintel           | 6 ft  | 11'-11"  | yes      | fails               |
      | lintel           | 2 ft  | 6 ft     | yes      | passes              |
      | lintel           | 2 ft  | 71.75 in | yes      | fails               |
      | lintel           | 6 ft  | 12 ft    | no       | fails               |
      | structural-frame | 6 ft  |          |          | does not apply      |
      | lintel           | 6 ft  |          | yes      | needs lintel length |

  @clause:18944.40(k)
  Scenario Outline: Only openings in bale walls are covered
    Given the wall has:
      | construction | <construction> |
    And the opening has:
      | wall       | <in wall>    |
      | spanned by | <spanned by> |
    Then rule opening-spanned <outcome>

    Examples:
      | construction | in wall | spanned by | outcome        |
      | wood-frame   | W1      | nothing    | does not apply |
      | straw-bale   | none    | nothing    | does not apply |
