Feature: Load-bearing walls

  Background:
    Given the pack irc-strawbale-2018

  @clause:Table_AS106.12
  Scenario: Allowable loads
    Then table bearing holds:
      | plaster     | thickness | needs_mesh | load    |
      | clay        | 1 1/2 in  | no         | 400 plf |
      | soil-cement | 1 in      | yes        | 800 plf |
      | lime        | 7/8 in    | yes        | 500 plf |
      | cement-lime | 7/8 in    | yes        | 800 plf |
      | cement      | 7/8 in    | yes        | 800 plf |

  @clause:AS106.12
  Scenario Outline: A wall that carries exactly 100 plf is not load-bearing
    Given a straw-bale wall with:
      | vertical load | 100 plf      |
      | engineered    | <engineered> |
    Then rule bearing-load does not apply
    And rule bearing-plaster-thickness does not apply
    And rule bearing-mesh does not apply
    And clause AS106.12.2 does not apply
    And clause AS106.12.3 does not apply
    And rule headers does not apply

    Examples:
      | engineered |
      | no         |
      | yes        |

  @clause:Table_AS106.12
  Scenario Outline: The weaker plaster sets the load
    Given a straw-bale wall with:
      | inside plaster  | <inside plaster>  |
      | outside plaster | <outside plaster> |
      | vertical load   | <vertical load>   |
    Then rule bearing-load <outcome>

    Examples:
      | vertical load | inside plaster | outside plaster | outcome              |
      | 800 plf       | cement         | cement          | passes provisionally |
      | 805 plf       | cement         | cement          | fails provisionally  |
      | 400 plf       | clay           | cement          | passes provisionally |
      | 402 plf       | clay           | cement          | fails provisionally  |
      | 502 plf       | cement         | lime            | fails provisionally  |
      | 800 plf       | gypsum         | cement          | needs review         |
      |               | cement         | cement          | needs vertical load  |

  @clause:Table_AS106.12
  Scenario Outline: Load-bearing plaster is thick enough
    Given a straw-bale wall with:
      | vertical load             | 300 plf                     |
      | inside plaster            | clay                        |
      | outside plaster           | lime                        |
      | inside plaster thickness  | <inside plaster thickness>  |
      | outside plaster thickness | <outside plaster thickness> |
    Then rule bearing-plaster-thickness <outcome>

    Examples:
      | inside plaster thickness | outside plaster thickness | outcome              |
      | 1 1/2 in                 | 7/8 in                    | passes provisionally |
      | 1.49 in                  | 7/8 in                    | fails provisionally  |
      | 1 1/2 in                 | 0.87 in                   | fails provisionally  |
      | 1 1/2 in                 |                           | needs information    |

  @clause:Table_AS106.12
  Scenario Outline: Load-bearing plaster has mesh where the table calls for it
    Given a straw-bale wall with:
      | vertical load   | 300 plf           |
      | inside plaster  | <inside plaster>  |
      | outside plaster | <outside plaster> |
      | mesh            | <mesh>            |
    Then rule bearing-mesh <outcome>

    Examples:
      | inside plaster | outside plaster | mesh               | outcome              |
      | clay           | clay            | none               | does not apply       |
      | lime           | clay            | none               | fails provisionally  |
      | clay           | lime            | none               | fails provisionally  |
      | clay           | lime            | woven-wire-17-gage | passes provisionally |
      | clay           | lime            |                    | needs mesh           |

  @clause:AS106.12.2
  Scenario Outline: Point loads are spread along the wall
    Given a straw-bale wall with:
      | vertical load      | 300 plf              |
      | plaster            | clay                 |
      | concentrated loads | <concentrated loads> |
    Then rule concentrated-loads <outcome>

    Examples:
      | concentrated loads | outcome                  |
      | yes                | needs review             |
      | no                 | does not apply           |
      |                    | needs concentrated loads |

  @clause:AS106.12.3
  Scenario Outline: The roof-bearing assembly is a nailed box of 2x6 lumber and panels
    Given a straw-bale wall with:
      | vertical load                  | 300 plf  |
      | roof bearing nominal thickness | 2 in     |
      | roof bearing nominal depth     | 6 in     |
      | roof bearing panel             | plywood  |
      | roof bearing panel thickness   | 15/32 in |
      | roof bearing nail size         | 8        |
      | roof bearing nail spacing      | 6 in     |
    And the wall has:
      | <fact> | <value> |
    Then rule roof-bearing-box <outcome>

    Examples:
      | fact                           | value    | outcome                      |
      | roof bearing panel             | plywood  | passes provisionally         |
      | roof bearing panel             | osb      | passes provisionally         |
      | roof bearing panel             | other    | fails provisionally          |
      | roof bearing nominal thickness | 1.99 in  | fails provisionally          |
      | roof bearing nominal depth     | 5.95 in  | fails provisionally          |
      | roof bearing panel thickness   | 0.466 in | fails provisionally          |
      | roof bearing nail size         | 7        | fails provisionally          |
      | roof bearing nail spacing      | 6.05 in  | fails provisionally          |
      | engineered                     | yes      | does not apply               |
      | roof bearing nail size         |          | needs roof bearing nail size |

  @clause:AS106.12.3
  Scenario Outline: The roof-bearing assembly of an engineered wall
    Given a straw-bale wall with:
      | vertical load | <vertical load> |
      | engineered    | <engineered>    |
    Then rule engineered-roof-bearing <outcome>

    Examples:
      | engineered | vertical load | outcome             |
      | yes        | 300 plf       | needs review        |
      | no         | 300 plf       | does not apply      |
      | yes        |               | needs vertical load |

  @clause:AS106.12.3
  Scenario Outline: The roof-bearing assembly is as wide as the bales
    Given a straw-bale wall with:
      | vertical load      | 300 plf              |
      | bale thickness     | 18 in                |
      | roof bearing width | <roof bearing width> |
    Then rule roof-bearing-width <outcome>

    Examples:
      | roof bearing width | outcome                  |
      | 18 in              | passes firmly            |
      | 17.9 in            | fails provisionally      |
      |                    | needs roof bearing width |

  @clause:AS106.12.3
  Scenario Outline: A strap holds 500 lb, or 2000 lb in a line with a braced panel
    Given a straw-bale wall with:
      | vertical load               | 300 plf                       |
      | roof bearing spliced        | <roof bearing spliced>        |
      | shear wall                  | <shear wall>                  |
      | braced wall line            | <braced wall line>            |
      | roof bearing strap capacity | <roof bearing strap capacity> |
    Then rule roof-bearing-straps <outcome>

    Examples:
      | roof bearing strap capacity | braced wall line | shear wall | roof bearing spliced | outcome                           |
      | 500 lb                      | no               | no         | yes                  | passes firmly                     |
      | 497 lb                      | no               | no         | yes                  | fails provisionally               |
      | 2000 lb                     | yes              | no         | yes                  | passes firmly                     |
      | 1990 lb                     | yes              | no         | yes                  | fails provisionally               |
      | 500 lb                      | no               | yes        | yes                  | fails provisionally               |
      | 500 lb                      | no               | no         | no                   | does not apply                    |
      |                             | no               | no         | yes                  | needs roof bearing strap capacity |

  @clause:AS106.12.3
  Scenario Outline: Panel joints in the roof-bearing assembly are blocked
    Given a straw-bale wall with:
      | vertical load               | 300 plf                       |
      | roof bearing joints blocked | <roof bearing joints blocked> |
    Then rule roof-bearing-blocking <outcome>

    Examples:
      | roof bearing joints blocked | outcome                           |
      | yes                         | passes firmly                     |
      | no                          | fails provisionally               |
      |                             | needs roof bearing joints blocked |

  @clause:AS106.12.3
  Scenario Outline: Roof and ceiling framing is fixed to the assembly
    Given a straw-bale wall with:
      | vertical load         | 300 plf                 |
      | roof framing fastened | <roof framing fastened> |
    Then rule roof-framing-fastening <outcome>

    Examples:
      | roof framing fastened | outcome                     |
      | yes                   | passes firmly               |
      | no                    | fails provisionally         |
      |                       | needs roof framing fastened |

  @clause:AS106.12.3.1
  Scenario Outline: Any opening in a load-bearing wall is left to review
    Given a straw-bale wall named North with:
      | vertical load | 300 plf |
    And a <kind> with:
      | wall | North |
    Then rule headers needs review

    Examples:
      | kind    |
      | opening |
      | window  |
      | door    |

  @clause:AS106.12.3.1
  Scenario: A wall with no openings needs no header
    Given a straw-bale wall with:
      | vertical load | 300 plf |
    And there is no opening
    And there is no window
    And there is no door
    Then rule headers does not apply

  @clause:AS106.12.3.1
  Scenario: Openings that are not listed may exist
    Given a straw-bale wall with:
      | vertical load | 300 plf |
    Then rule headers needs information
