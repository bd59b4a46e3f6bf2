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
      | lintel support length | 100 mm  |
      | loaded edge thickness | 25 mm   |
      | lintel load           | 10 kN   |
      | lintel safety factor  | 4       |

  @clause:Conclusions
  Scenario Outline: The depth must exceed the span unless there is as much steel mesh as was tested
    Given the opening has:
      | lintel depth      | <depth> |
      | lintel steel area | <steel> |
    Then rule depth-to-span <outcome>

    Examples:
      | depth   | steel    | outcome            |
      | 1005 mm |          | passes firmly      |
      | 2000 mm |          | passes             |
      | 1000 mm |          | fails firmly       |
      | 300 mm  |          | fails              |
      | 800 mm  | 0.05 mm2 | needs review       |
      | 800 mm  | 1 mm2    | needs review       |
      | 1000 mm | 99.5 mm2 | needs review       |
      | 1005 mm | 99.5 mm2 | passes             |
      | 800 mm  | 100 mm2  | does not apply     |
      |         |          | needs lintel depth |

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

  @clause:Eq._1
  Scenario Outline: A long bearing under the load is no help where the supports are short
    Four pads of 50 mm by 30 mm crush at 96 kN.

    Given the opening has:
      | lintel depth          | 1650 mm   |
      | loaded length         | 1000 mm   |
      | loaded edge thickness | 30 mm     |
      | lintel support length | <support> |
      | lintel load           | <load>    |
      | lintel safety factor  | 1         |
    Then rule bearing <outcome>

    Examples:
      | support | load    | outcome                     |
      | 50 mm   | 96 kN   | passes firmly               |
      | 50 mm   | 96.5 kN | fails firmly                |
      | 50 mm   | 220 kN  | fails firmly                |
      |         | 220 kN  | needs lintel support length |

  @clause:Eq._1
  Scenario Outline: The thinner skin crushes first at a support, however thick its loaded edge
    Given the wall has:
      | <thin> plaster thickness | 22 mm |
    And the opening has:
      | lintel support length | 40 mm |
    Then the <thin> support strength is 56.32 kN
    And the <thick> support strength is 76.80 kN
    And the bearing strength is 56.32 kN

    Examples:
      | thin    | thick   |
      | inside  | outside |
      | outside | inside  |

  @clause:Eq._4
  Scenario Outline: The place of the steel is inferred, so a strength that counts steel is provisional
    Given the opening has:
      | lintel steel area | <steel> |
    Then rule cracking <outcome>
    And rule bearing passes firmly

    Examples:
      | steel   | outcome              |
      | 0 mm2   | passes firmly        |
      | 100 mm2 | passes provisionally |

  @clause:Eq._4
  Scenario Outline: Any steel at all adds to the section
    Given the opening has:
      | lintel steel area | <steel> |
    Then the inside section modulus is <modulus>
    And the outside section modulus is <modulus>

    Examples:
      | steel    | modulus        |
      | 0 mm2    | 14400000.0 mm3 |
      | 0.05 mm2 | 14400611.2 mm3 |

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
    And the inside support strength has no answer
    And the outside support strength has no answer
    And the outside bearing strength has no answer
    And the outside cracking strength has no answer

  @clause:Tables_1_and_2
  Scenario Outline: A span or depth beyond the tests goes to review
    Given the opening has:
      | lintel span  | <span>  |
      | lintel depth | <depth> |
    Then rule size <outcome>

    Examples:
      | span   | depth  | outcome           |
      | 500 mm | 330 mm | does not apply    |
      | 501 mm | 330 mm | needs review      |
      | 500 mm | 331 mm | needs review      |
      |        | 330 mm | needs lintel span |

  @clause:Tables_1_and_2
  Scenario Outline: So does a skin thinner or thicker than any tested
    Given the wall has:
      | <face> plaster thickness | <thickness> |
    And the opening has:
      | lintel span  | 300 mm |
      | lintel depth | 330 mm |
    Then rule size <outcome>

    Examples:
      | face    | thickness | outcome        |
      | inside  | 21.9 mm   | needs review   |
      | inside  | 22 mm     | does not apply |
      | inside  | 39 mm     | does not apply |
      | inside  | 39.1 mm   | needs review   |
      | outside | 21.9 mm   | needs review   |
      | outside | 22 mm     | does not apply |
      | outside | 39 mm     | does not apply |
      | outside | 39.1 mm   | needs review   |

  @clause:Tables_1_and_2
  Scenario Outline: The reviewer of larger bales sees their strength
    Given the opening has:
      | lintel span  | <span>  |
      | lintel depth | <depth> |
      | lintel load  | 5 kN    |
    Then rule bearing passes firmly
    And rule cracking passes firmly
    And the figure of rule size is <strength>
    And the verdict is incomplete

    Examples:
      | span    | depth   | strength |
      | 1000 mm | 1200 mm | 80.00 kN |
      | 400 mm  | 440 mm  | 41.04 kN |

  @clause:Tables_1_and_2
  Scenario: One bale on a tested span complies
    Given the opening has:
      | lintel span  | 300 mm |
      | lintel depth | 330 mm |
      | lintel load  | 5 kN   |
    Then the lintel strength is 30.78 kN
    And the verdict is complies

  @clause:Tables_1_and_2
  Scenario: A span of 3 m with a token wire does not comply on its arithmetic alone
    Given the opening has:
      | lintel span          | 3000 mm |
      | lintel depth         | 2000 mm |
      | lintel steel area    | 1 mm2   |
      | loaded length        | 3000 mm |
      | lintel load          | 110 kN  |
      | lintel safety factor | 1       |
    Then rule size needs review
    And rule depth-to-span needs review
    And the verdict is incomplete

  Scenario Outline: The model is for straw bales that span by themselves
    Given the wall has:
      | construction | <construction> |
    And the opening has:
      | wall       | <wall>   |
      | spanned by | <lintel> |
    Then rule depth-to-span does not apply
    And rule size does not apply
    And rule bearing does not apply
    And rule cracking does not apply

    Examples:
      | construction | wall | lintel        |
      | straw-bale   | wall | lintel        |
      | straw-bale   | wall | no-load-above |
      | masonry      | wall | nothing       |
      | straw-bale   | none | nothing       |
