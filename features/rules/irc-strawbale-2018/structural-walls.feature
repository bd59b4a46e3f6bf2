Feature: Structural walls

  Background:
    Given the pack irc-strawbale-2018

  @clause:AS106.1
  Scenario: A nonstructural wall is spared the rules for structural walls
    Given a straw-bale wall with:
      | shear wall    | no      |
      | vertical load | 100 plf |
    Then clause AS106.1 does not apply
    And clause AS106.3 does not apply
    And clause AS106.4 does not apply
    And clause AS106.5 does not apply
    And rule plaster-strength does not apply
    And clause AS106.8 does not apply
    And clause AS106.10 does not apply
    And clause AS106.11 does not apply

  @clause:AS106.1
  Scenario Outline: A structural wall is plastered
    Given a straw-bale wall with:
      | shear wall      | yes               |
      | inside plaster  | <inside plaster>  |
      | outside plaster | <outside plaster> |
    Then rule structural-plastered <outcome>

    Examples:
      | inside plaster | outside plaster | outcome           |
      | clay           | lime            | passes firmly     |
      | none           | lime            | fails firmly      |
      | clay           | none            | fails firmly      |
      | clay           |                 | needs information |

  @clause:AS106.3
  Scenario Outline: A structural wall is not too heavy
    Given a straw-bale wall with:
      | shear wall  | yes           |
      | self weight | <self weight> |
    Then rule wall-dead-load <outcome>

    Examples:
      | self weight | outcome              |
      | 60 psf      | passes provisionally |
      | 60.5 psf    | fails provisionally  |
      |             | needs self weight    |

  @clause:AS106.4
  Scenario Outline: The foundation follows the code or an engineered design
    Given a straw-bale wall with:
      | shear wall            | <shear wall>            |
      | vertical load         | 0 plf                   |
      | foundation engineered | <foundation engineered> |
    Then rule foundation <outcome>

    Examples:
      | foundation engineered | shear wall | outcome          |
      | no                    | yes        | needs review     |
      | yes                   | yes        | does not apply   |
      | no                    |            | needs shear wall |

  @clause:AS106.5
  Scenario Outline: Bales lie flat or on edge, and in running bond under unreinforced plaster
    Given a straw-bale wall with:
      | shear wall       | yes                |
      | bale orientation | <bale orientation> |
      | bale bond        | <bale bond>        |
      | mesh             | <mesh>             |
    Then rule structural-stacking <outcome>

    Examples:
      | bale orientation | bale bond | mesh                | outcome              |
      | flat             | running   | none                | passes provisionally |
      | on-edge          | running   | none                | passes provisionally |
      | on-end           | running   | none                | fails provisionally  |
      | flat             | stack     | none                | fails provisionally  |
      | flat             | stack     | welded-wire-14-gage | passes provisionally |
      | flat             |           | none                | needs bale bond      |

  @clause:Table_AS106.6.1
  Scenario Outline: Structural plaster is strong enough
    Given a straw-bale wall with:
      | shear wall               | yes                        |
      | inside plaster           | <inside plaster>           |
      | outside plaster          | lime                       |
      | inside plaster strength  | <inside plaster strength>  |
      | outside plaster strength | <outside plaster strength> |
    Then rule plaster-strength <outcome>

    Examples:
      | inside plaster strength | outside plaster strength | inside plaster | outcome              |
      | 100 psi                 | 600 psi                  | clay           | passes provisionally |
      | 99.5 psi                | 600 psi                  | clay           | fails provisionally  |
      | 100 psi                 | 597 psi                  | clay           | fails provisionally  |
      | 100 psi                 | 600 psi                  | gypsum         | needs review         |
      | 100 psi                 |                          | clay           | needs information    |

  @clause:Table_AS106.6.1
  Scenario: Strengths of plaster
    Then table least_plaster_strength holds:
      | plaster     | strength |
      | clay        | 100 psi  |
      | soil-cement | 1000 psi |
      | lime        | 600 psi  |
      | cement-lime | 1000 psi |
      | cement      | 1400 psi |

  @clause:AS106.8
  Scenario Outline: No membrane lies between the straw and structural plaster
    Given a straw-bale wall with:
      | shear wall             | yes                      |
      | membrane under plaster | <membrane under plaster> |
      | skin ties engineered   | <skin ties engineered>   |
    Then rule structural-membrane <outcome>

    Examples:
      | membrane under plaster | skin ties engineered | outcome                      |
      | yes                    |                      | fails firmly                 |
      | no                     |                      | passes firmly                |
      | yes                    | yes                  | does not apply               |
      |                        |                      | needs membrane under plaster |

  @clause:AS106.10
  Scenario Outline: Each plaster skin is supported along its bottom edge
    Given a straw-bale wall with:
      | shear wall                 | yes                          |
      | plaster support            | <plaster support>            |
      | plaster support engineered | <plaster support engineered> |
    Then rule plaster-support <outcome>

    Examples:
      | plaster support | plaster support engineered | outcome               |
      | stem-wall       |                            | passes firmly         |
      | slab            |                            | passes firmly         |
      | wood-floor      |                            | fails firmly          |
      | wood-floor      | yes                        | passes firmly         |
      | steel-angle     | yes                        | passes firmly         |
      | weep-screed     | yes                        | fails firmly          |
      | other           |                            | needs review          |
      |                 |                            | needs plaster support |

  @clause:AS106.11
  Scenario Outline: The load on top bears directly on the plaster skins
    Given a straw-bale wall with:
      | vertical load            | 400 plf                    |
      | load bears on plaster    | <load bears on plaster>    |
      | load transfer engineered | <load transfer engineered> |
    Then rule vertical-load-transfer <outcome>

    Examples:
      | load bears on plaster | load transfer engineered | outcome                     |
      | no                    |                          | fails provisionally         |
      | yes                   |                          | passes firmly               |
      | no                    | yes                      | does not apply              |
      |                       |                          | needs load bears on plaster |

  @clause:AS106.11
  Scenario Outline: Load along the wall passes into the mesh
    Given a straw-bale wall with:
      | shear wall | <shear wall> |
    Then rule lateral-load-transfer <outcome>

    Examples:
      | shear wall | outcome          |
      | yes        | needs review     |
      |            | needs shear wall |

  @clause:AS106.15
  Scenario Outline: Post-and-beam with bale infill
    Given a straw-bale wall with:
      | post and beam | <post and beam> |
    Then rule post-and-beam <outcome>

    Examples:
      | post and beam | outcome             |
      | yes           | needs review        |
      | no            | does not apply      |
      |               | needs post_and_beam |
