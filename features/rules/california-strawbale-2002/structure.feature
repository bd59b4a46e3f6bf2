Feature: Size and load of walls under California's guidelines

  Background:
    Given the pack california-strawbale-2002
    And a straw-bale wall

  @clause:18944.40(b)
  Scenario Outline: A wall is at least 13 in thick
    Given the wall has:
      | bale thickness | <bale thickness> |
    Then rule thickness <outcome>

    Examples:
      | bale thickness | outcome              |
      | 13 in          | passes               |
      | 12.9 in        | fails                |
      |                | needs bale thickness |

  @clause:18944.40(c)
  Scenario Outline: Load-bearing bales carry one story, or more by design
    Given the wall has:
      | load bearing | <load bearing> |
      | engineered   | <engineered>   |
    And the building has:
      | stories | <stories> |
    Then rule stories <outcome>

    Examples:
      | load bearing | engineered | stories | outcome                |
      | yes          |            | 1       | passes                 |
      | yes          |            | 2       | fails                  |
      | yes          | yes        | 2       | does not apply         |
      | no           |            | 2       | does not apply         |
      | yes          |            |         | needs building.stories |

  Scenario: The statute's 23 in wall, whose 10 ft 8 in and 30 ft are rounded down
    Given the wall has:
      | bale thickness | 23 in |
    Then the stack height limit is 128.8 in
    And the unsupported length limit is 361.1 in

  @clause:18944.40(c)
  Scenario Outline: Load-bearing bales stand at most 5.6 times their thickness, even by design
    Given the wall has:
      | load bearing       | <load bearing> |
      | engineered         | <engineered>   |
      | bale thickness     | <bale>         |
      | height             | <height>       |
      | total stack height | <stack>        |
    Then rule height <outcome>

    Examples:
      | load bearing | engineered | bale  | height   | stack  | outcome              |
      | yes          |            | 23 in | 10'-8"   |        | passes               |
      | yes          |            | 23 in | 128.8 in |        | passes               |
      | yes          |            | 23 in | 10'-9"   |        | fails                |
      | yes          | yes        | 23 in | 10'-9"   |        | fails                |
      | yes          |            | 23 in | 11'-6"   | 10'-8" | passes               |
      | no           |            | 23 in | 12 ft    |        | does not apply       |
      | yes          |            |       | 8 ft     |        | needs bale thickness |

  @clause:18944.40(d)
  Scenario Outline: A load-bearing wall runs at most 15.7 times its thickness between supports
    Given the wall has:
      | load bearing       | <load bearing>       |
      | bale thickness     | <bale thickness>     |
      | unsupported length | <unsupported length> |
    Then rule unsupported-length <outcome>

    Examples:
      | load bearing | bale thickness | unsupported length | outcome                  |
      | yes          | 23 in          | 30 ft              | passes                   |
      | yes          | 23 in          | 361.1 in           | passes                   |
      | yes          | 23 in          | 30'-2"             | fails                    |
      | no           | 23 in          | 40 ft              | does not apply           |
      | yes          | 23 in          |                    | needs unsupported length |

  @clause:18944.40(e)
  Scenario Outline: Cement or cement-lime plaster on both faces carries 800 plf
    Given the wall has:
      | load bearing    | <load bearing> |
      | inside plaster  | <inside>       |
      | outside plaster | <outside>      |
      | vertical load   | <load>         |
    Then rule vertical-load <outcome>

    Examples:
      | load bearing | inside      | outside     | load    | outcome             |
      | yes          | cement      | cement-lime | 800 plf | passes              |
      | yes          | cement      | cement-lime | 801 plf | fails               |
      | yes          | cement-lime | cement      | 801 plf | fails               |
      | yes          | clay        | cement      | 801 plf | does not apply      |
      | yes          | cement      | lime        | 801 plf | does not apply      |
      | no           | cement      | cement      | 801 plf | does not apply      |
      | yes          | cement      | cement      |         | needs vertical load |

  @clause:18944.40(e)
  Scenario Outline: That load acts at the center of the wall
    Given the wall has:
      | load bearing  | <load bearing>  |
      | plaster       | <plaster>       |
      | load centered | <load centered> |
    Then rule load-centered <outcome>

    Examples:
      | load bearing | plaster | load centered | outcome             |
      | yes          | cement  | yes           | passes              |
      | yes          | cement  | no            | fails               |
      | yes          | lime    | no            | does not apply      |
      | no           | cement  | no            | does not apply      |
      | yes          | cement  |               | needs load centered |

  @clause:18944.40(e)
  Scenario Outline: The statute gives no load for other plasters
    Given the wall has:
      | load bearing  | <load bearing>  |
      | plaster       | <plaster>       |
      | vertical load | <vertical load> |
    Then rule vertical-load-other-plaster <outcome>

    Examples:
      | load bearing | plaster | vertical load | outcome            |
      | yes          | lime    | 300 plf       | needs review       |
      | yes          | cement  | 300 plf       | does not apply     |
      | no           | lime    | 0 plf         | does not apply     |
      |              | lime    | 300 plf       | needs load bearing |

  @clause:18944.40(e)
  Scenario Outline: A cement-plastered wall can resist 360 plf along its length
    Given the wall has:
      | plaster                 | <plaster>  |
      | in plane shear capacity | <capacity> |
    Then rule in-plane-shear <outcome>

    Examples:
      | plaster | capacity | outcome                       |
      | cement  | 360 plf  | passes                        |
      | cement  | 359 plf  | fails                         |
      | clay    | 100 plf  | does not apply                |
      | cement  |          | needs in plane shear capacity |

  @clause:18944.40(j)(1)
  Scenario Outline: A continuous assembly tops every load-bearing wall
    Given the wall has:
      | load bearing            | <load bearing> |
      | roof bearing form       | <form>         |
      | roof bearing continuous | <continuous>   |
    Then rule roof-bearing <outcome>

    Examples:
      | load bearing | form     | continuous | outcome                       |
      | yes          | box-beam | yes        | passes                        |
      | yes          | box-beam | no         | fails                         |
      | yes          | none     |            | fails                         |
      | no           | none     |            | does not apply                |
      | yes          | box-beam |            | needs roof bearing continuous |

  @clause:18944.40(j)(2)
  Scenario Outline: Doubled 2x6 plates with cross members at 72 in are accepted, and a person judges anything else
    Given the wall has:
      | load bearing                   | <load bearing> |
      | roof bearing form              | <form>         |
      | roof bearing nominal thickness | <thickness>    |
      | roof bearing nominal depth     | <depth>        |
      | roof bearing cross spacing     | <spacing>      |
    Then rule roof-bearing-alternative <outcome>

    Examples:
      | load bearing | form           | thickness | depth   | spacing | outcome                          |
      | yes          | doubled-plates | 2 in      | 6 in    | 72 in   | does not apply                   |
      | yes          | doubled-plates | 1.99 in   | 6 in    | 72 in   | needs review                     |
      | yes          | doubled-plates | 2 in      | 5.95 in | 72 in   | needs review                     |
      | yes          | doubled-plates | 2 in      | 6 in    | 72.5 in | needs review                     |
      | yes          | box-beam       | 2 in      | 6 in    | 72 in   | needs review                     |
      | yes          | none           |           |         |         | does not apply                   |
      | no           | box-beam       |           |         |         | does not apply                   |
      | yes          | doubled-plates | 2 in      | 6 in    |         | needs roof bearing cross spacing |
