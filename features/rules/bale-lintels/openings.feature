Feature: Plastered bales over an opening
  The bales are 1200 mm deep over a span of 1000 mm. Their mean strength is 80 kN in bearing and 122.112 kN in cracking.

  Background:
    Given the pack bale-lintels
    And a straw-bale wall with:
      | plaster           | cement-lime |
      | plaster strength  | 16 MPa      |
      | plaster thickness | 30 mm       |
    And an opening with:
      | wall                  | wall    |
      | spanned by            | nothing |
      | lintel span           | 1000 mm |
      | lintel depth          | 1200 mm |
      | loaded length         | 100 mm  |
      | loaded edge thickness | 25 mm   |
      | lintel load           | 10 kN   |
      | lintel safety factor  | 4       |

  @clause:Conclusions
  Scenario Outline: The depth must exceed the span unless there is steel mesh
    Given the opening has:
      | lintel depth      | <depth> |
      | lintel steel area | <steel> |
    Then rule depth-to-span <outcome>

    Examples:
      | depth   | steel   | outcome            |
      | 1005 mm |         | passes             |
      | 2000 mm |         | passes             |
      | 1000 mm |         | fails              |
      | 300 mm  |         | fails              |
      | 800 mm  | 0.1 mm2 | does not apply     |
      |         |         | needs lintel depth |

  @clause:Conclusions
  Scenario Outline: The guidance is for the plaster that was tested
    Given the wall has:
      | <face> plaster | clay |
    Then rule depth-to-span needs review

    Examples:
      | face    |
      | inside  |
      | outside |

  @clause:Eq._1
  Scenario Outline: The load may reach the bearing strength over the safety factor
    Given the opening has:
      | lintel load          | <load>   |
      | lintel safety factor | <factor> |
    Then rule bearing <outcome>

    Examples:
      | load    | factor | outcome                    |
      | 20 kN   | 4      | passes                     |
      | 20.1 kN | 4      | fails                      |
      |         | 4      | needs lintel load          |
      | 1 kN    |        | needs lintel safety factor |

  @clause:Eq._1
  Scenario Outline: The thinner edge crushes first
    Given the opening has:
      | <face> loaded edge thickness | 10 mm |
    Then the bearing strength is 32.00 kN
    And the lintel strength is 32.00 kN

    Examples:
      | face    |
      | inside  |
      | outside |

  @clause:Eq._4
  Scenario Outline: The load may reach the cracking strength over the safety factor
    Given the opening has:
      | lintel load          | <load>   |
      | lintel safety factor | <factor> |
    Then rule cracking <outcome>

    Examples:
      | load      | factor | outcome                    |
      | 30.528 kN | 4      | passes                     |
      | 30.6 kN   | 4      | fails                      |
      |           | 4      | needs lintel load          |
      | 1 kN      |        | needs lintel safety factor |

  @clause:Table_2
  Scenario Outline: Plaster unlike that of the tests goes to review
    Given the wall has:
      | <face> <fact> | <value> |
    Then rule bearing <outcome>
    And rule cracking <outcome>

    Examples:
      | face    | fact             | value    | outcome      |
      | inside  | plaster          | lime     | needs review |
      | inside  | plaster strength | 13 MPa   | passes       |
      | inside  | plaster strength | 12.9 MPa | needs review |
      | inside  | plaster strength | 20.5 MPa | passes       |
      | inside  | plaster strength | 20.6 MPa | needs review |
      | outside | plaster          | lime     | needs review |
      | outside | plaster strength | 13 MPa   | passes       |
      | outside | plaster strength | 12.9 MPa | needs review |
      | outside | plaster strength | 20.5 MPa | passes       |
      | outside | plaster strength | 20.6 MPa | needs review |

  @clause:Table_1
  Scenario Outline: Proportions or steel beyond the tests go to review
    Given the opening has:
      | lintel load | 5 kN    |
      | <fact>      | <value> |
    Then rule bearing <outcome>
    And rule cracking <outcome>

    Examples:
      | fact              | value   | outcome      |
      | lintel depth      | 660 mm  | passes       |
      | lintel depth      | 655 mm  | needs review |
      | lintel depth      | 1650 mm | passes       |
      | lintel depth      | 1660 mm | needs review |
      | lintel steel area | 100 mm2 | passes       |
      | lintel steel area | 101 mm2 | needs review |

  @clause:Table_1
  Scenario Outline: An opening outside the model is put to the reviewer with the range
    Given the opening has:
      | lintel depth | <depth> |
    Then rule range <outcome>

    Examples:
      | depth  | outcome            |
      | 660 mm | does not apply     |
      | 655 mm | needs review       |
      |        | needs lintel depth |

  @clause:Table_1
  Scenario: Outside the range neither skin has a strength
    Given the opening has:
      | lintel depth | 500 mm |
    Then the inside bearing strength has no answer
    And the inside cracking strength has no answer
    And the outside bearing strength has no answer
    And the outside cracking strength has no answer

  Scenario Outline: The model is for straw bales that span by themselves
    Given the wall has:
      | construction | <construction> |
    And the opening has:
      | wall       | <wall>   |
      | spanned by | <lintel> |
    Then rule depth-to-span does not apply
    And rule bearing does not apply
    And rule cracking does not apply

    Examples:
      | construction | wall | lintel        |
      | straw-bale   | wall | lintel        |
      | straw-bale   | wall | no-load-above |
      | masonry      | wall | nothing       |
      | straw-bale   | none | nothing       |
