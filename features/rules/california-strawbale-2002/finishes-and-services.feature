Feature: Stucco, wiring and pipes under California's guidelines

  Background:
    Given the pack california-strawbale-2002
    And a straw-bale wall

  @clause:18944.40(m)(2)
  Scenario Outline: Cement stucco on either face has woven netting or an approved equivalent
    Given the wall has:
      | inside plaster  | <inside>  |
      | outside plaster | <outside> |
      | mesh            | <mesh>    |
    And the wall has:
      | mesh galvanized | yes |
    Then rule stucco-netting <outcome>

    Examples:
      | inside | outside | mesh                | outcome        |
      | cement | cement  | woven-wire-17-gage  | passes         |
      | clay   | cement  | none                | fails          |
      | cement | lime    | none                | fails          |
      | cement | cement  | welded-wire-14-gage | needs review   |
      | clay   | lime    | none                | does not apply |
      | cement | cement  |                     | needs mesh     |

  @clause:18944.40(m)(2)
  Scenario Outline: The netting is tied through at 24 in across and 16 in up, unless the designer shows otherwise
    Given the wall has:
      | inside plaster              | <inside>     |
      | outside plaster             | <outside>    |
      | mesh tie horizontal spacing | <across>     |
      | mesh tie vertical spacing   | <up>         |
      | mesh ties engineered        | <engineered> |
    Then rule stucco-ties <outcome>

    Examples:
      | inside | outside | across  | up      | engineered | outcome                         |
      | cement | cement  | 24 in   | 16 in   |            | passes                          |
      | clay   | cement  | 24.2 in | 16 in   |            | fails                           |
      | cement | lime    | 24 in   | 16.1 in |            | fails                           |
      | cement | cement  | 36 in   | 36 in   | yes        | does not apply                  |
      | clay   | lime    |         |         |            | does not apply                  |
      | cement | cement  | 24 in   |         |            | needs mesh tie vertical spacing |

  @clause:18944.40(n)(1)
  Scenario Outline: NM cable, UF cable and conduit are allowed, and a person judges other wiring
    Given the wall has:
      | wiring | <wiring> |
    Then rule other-wiring <outcome>

    Examples:
      | wiring   | outcome        |
      | nm-cable | does not apply |
      | uf-cable | does not apply |
      | conduit  | does not apply |
      | other    | needs review   |
      |          | needs wiring   |

  @clause:18944.40(o)
  Scenario Outline: Pipes inside the wall are sleeved
    Given the wall has:
      | pipes in wall | <pipes in wall> |
      | pipes sleeved | <pipes sleeved> |
    Then rule pipes-in-wall <outcome>

    Examples:
      | pipes in wall | pipes sleeved | outcome             |
      | yes           | yes           | passes              |
      | yes           | no            | fails               |
      | no            |               | does not apply      |
      | yes           |               | needs pipes sleeved |

  @clause:18944.40(o)
  Scenario Outline: Pipes on the wall are parted from the bales
    Given the wall has:
      | pipes on wall  | <pipes on wall>  |
      | pipes isolated | <pipes isolated> |
    Then rule pipes-on-wall <outcome>

    Examples:
      | pipes on wall | pipes isolated | outcome              |
      | yes           | yes            | passes               |
      | yes           | no             | fails                |
      | no            |                | does not apply       |
      | yes           |                | needs pipes isolated |

  @clause:18944.40(m)(2)
  Scenario Outline: The netting is galvanized
    Given the wall has:
      | plaster         | cement             |
      | mesh            | woven-wire-17-gage |
      | mesh galvanized | <galvanized>       |
    Then rule stucco-netting <outcome>

    Examples:
      | galvanized | outcome               |
      | yes        | passes                |
      | no         | fails                 |
      |            | needs mesh galvanized |
