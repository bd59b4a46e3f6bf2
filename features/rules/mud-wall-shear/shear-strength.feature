Feature: Shear strength of a mud-plastered panel
  The panel is specimen D2 unless a scenario says otherwise. The height of loading, tn and nm were worked back from
  the paper's Table 3, so agreement in Vs and in the dowel term is no independent check, and every pass or fail is provisional.

  Background:
    Given the pack mud-wall-shear
    And a mud-plastered-frame wall with:
      | shear wall          | yes      |
      | panel clear length  | 1715 mm  |
      | panel load height   | 2730 mm  |
      | arakabe thickness   | 30 mm    |
      | nakanuri thickness  | 33 mm    |
      | nakanuri strength   | 0.54 MPa |
      | nuki count          | 3        |
      | nuki thickness      | 15 mm    |
      | mawatashi count     | 8        |
      | mawatashi strength  | 0.2 kN   |
      | panel shear load    | 0.5 kN   |
      | panel safety factor | 3        |

  @clause:Eq._1 @clause:Eq._2 @clause:Eq._3 @clause:Eq._4 @clause:Eq._5
  Scenario Outline: The five equations give Table 3
    Given the wall has:
      | panel clear length | <lw> mm |
      | nakanuri thickness | <tn> mm |
      | nuki count         | <nL>    |
      | mawatashi count    | <nm>    |
    Then the corner crushing strength is <corners> kN
    And the nuki crushing strength is <rails> kN
    And the dowel strength is <dowels> kN
    And the rocking strength is <Vco> kN
    And the slip strength is <Vs> kN

    Examples:
      | specimen | lw   | tn | nL | nm | corners | rails | dowels | Vco   | Vs    |
      | D2       | 1715 | 33 | 3  | 8  | 3.21    | 4.37  | 1.01   | 8.58  | 7.64  |
      | D2N      | 1715 | 32 | 2  | 9  | 3.11    | 2.91  | 1.13   | 7.15  | 7.41  |
      | D2T      | 1715 | 58 | 3  | 8  | 5.64    | 4.37  | 1.01   | 11.01 | 13.43 |
      | D2L      | 1715 | 15 | 3  | 8  | 1.46    | 4.37  | 1.01   | 6.83  | 3.47  |
      | D2V      | 1715 | 13 | 3  | 8  | 1.26    | 4.37  | 1.01   | 6.64  | 3.01  |
      | E2       | 805  | 32 | 3  | 8  | 0.68    | 0.96  | 0.47   | 2.12  | 3.48  |
      | E2N      | 805  | 30 | 4  | 10 | 0.64    | 1.28  | 0.59   | 2.52  | 3.26  |
      | E2T      | 805  | 57 | 3  | 8  | 1.22    | 0.96  | 0.47   | 2.66  | 6.19  |

  @clause:Table_3
  Scenario Outline: The lesser strength governs and names the mode of failure
    Every specimen failed in the mode predicted except D2N, which slipped.

    Given the wall has:
      | panel clear length | <lw> mm     |
      | nakanuri thickness | <tn> mm     |
      | nuki count         | <nL>        |
      | mawatashi count    | <nm>        |
      | panel shear load   | <tested> kN |
    Then the panel strength is <strength> kN
    And the panel load ratio is <ratio>
    And the failure mode is <mode>

    Examples:
      | specimen | lw   | tn | nL | nm | tested | strength | ratio  | mode    |
      | D2       | 1715 | 33 | 3  | 8  | 7.78   | 7.640    | 1.018  | slip    |
      | D2N      | 1715 | 32 | 2  | 9  | 7.60   | 7.155    | 1.062  | rocking |
      | D2T      | 1715 | 58 | 3  | 8  | 10.96  | 11.01    | 0.9952 | rocking |
      | D2L      | 1715 | 15 | 3  | 8  | 4.38   | 3.473    | 1.261  | slip    |
      | D2V      | 1715 | 13 | 3  | 8  | 3.98   | 3.010    | 1.322  | slip    |
      | E2       | 805  | 32 | 3  | 8  | 2.05   | 2.120    | 0.9669 | rocking |
      | E2N      | 805  | 30 | 4  | 10 | 2.53   | 2.516    | 1.005  | rocking |
      | E2T      | 805  | 57 | 3  | 8  | 2.78   | 2.655    | 1.047  | rocking |

  @clause:Table_3
  Scenario Outline: Where the two strengths are equal the mode is slip
    Given the wall has:
      | panel clear length | 1365 mm |
      | nakanuri thickness | 30 mm   |
      | nakanuri strength  | 0.4 MPa |
      | mawatashi strength | <dowel> |
    Then the failure mode is <mode>

    Examples:
      | dowel         | mode    |
      | 0.16891875 kN | slip    |
      | 0.168 kN      | rocking |

  @clause:Eq._1_to_5
  Scenario Outline: The load may reach the strength over the safety factor
    Given the wall has:
      | panel shear load    | <load>   |
      | panel safety factor | <factor> |
    Then rule shear-strength <outcome>

    Examples:
      | load        | factor | outcome                   |
      | 2.546775 kN | 3      | passes provisionally      |
      | 2.56 kN     | 3      | fails provisionally       |
      |             | 3      | needs panel shear load    |
      | 1 kN        |        | needs panel safety factor |

  @clause:Tables_1_to_3
  Scenario Outline: A panel beyond the tested sizes, or of stronger materials, goes to review
    Given the wall has:
      | <fact> | <value> |
    Then rule shear-strength <outcome>

    Examples:
      | fact               | value     | outcome      |
      | nakanuri thickness | 13 mm     | passes       |
      | nakanuri thickness | 12.9 mm   | needs review |
      | nakanuri thickness | 58 mm     | passes       |
      | nakanuri thickness | 58.5 mm   | needs review |
      | nuki count         | 1         | needs review |
      | nuki count         | 2         | passes       |
      | nuki count         | 4         | passes       |
      | nuki count         | 5         | needs review |
      | mawatashi count    | 7         | needs review |
      | mawatashi count    | 10        | passes       |
      | mawatashi count    | 11        | needs review |
      | nakanuri strength  | 0.4 MPa   | passes       |
      | nakanuri strength  | 0.545 MPa | needs review |
      | nuki thickness     | 12 mm     | passes       |
      | nuki thickness     | 15.1 mm   | needs review |
      | mawatashi strength | 0.1 kN    | passes       |
      | mawatashi strength | 0.201 kN  | needs review |

  @clause:Tables_1_to_3
  Scenario Outline: The length lies within the tests, and the height is theirs but for rounding
    Given the wall has:
      | panel clear length | <length> |
      | panel load height  | <height> |
    Then rule shear-strength <outcome>

    Examples:
      | length  | height     | outcome                 |
      | 1715 mm | 2730 mm    | passes                  |
      | 1720 mm | 2730 mm    | needs review            |
      | 805 mm  | 2730 mm    | passes                  |
      | 800 mm  | 2730 mm    | needs review            |
      | 1200 mm | 8'-11 1/2" | passes                  |
      | 1200 mm | 2728 mm    | passes                  |
      | 1200 mm | 2727.98 mm | needs review            |
      | 1200 mm | 2732 mm    | passes                  |
      | 1200 mm | 2732.02 mm | needs review            |
      | 1200 mm |            | needs panel load height |

  @clause:Tables_1_to_3
  Scenario Outline: A panel of a tested proportion but another height goes to review
    The strongest test of the shorter length reached 2.78 kN.

    Given the wall has:
      | panel clear length  | <length> |
      | panel load height   | <height> |
      | nakanuri thickness  | 57 mm    |
      | nuki count          | 4        |
      | mawatashi count     | 10       |
      | panel shear load    | <load>   |
      | panel safety factor | 1        |
    Then rule shear-strength needs review
    And rule range needs review
    And the verdict is incomplete

    Examples:
      | length  | height  | load   |
      | 805 mm  | 1290 mm | 6 kN   |
      | 1715 mm | 5800 mm | 5.5 kN |

  @clause:Tables_1_to_3
  Scenario Outline: The second coat lies on a first coat, as in every test
    Given the wall has:
      | arakabe thickness | <thickness> |
    Then rule shear-strength <outcome>

    Examples:
      | thickness | outcome                 |
      | 30 mm     | passes                  |
      | 40 mm     | passes                  |
      | 29.9 mm   | needs review            |
      | 0 mm      | needs review            |
      |           | needs arakabe thickness |

  @clause:Tables_1_to_3
  Scenario Outline: A panel outside the model is put to the reviewer with the range
    Given the wall has:
      | nuki count | <rails> |
    Then rule range <outcome>

    Examples:
      | rails | outcome          |
      | 4     | does not apply   |
      | 5     | needs review     |
      |       | needs nuki count |

  @clause:Tables_1_to_3
  Scenario: Outside the range neither mode has a strength
    Given the wall has:
      | nuki count | 5 |
    Then the slip strength has no answer
    And the rocking strength has no answer

  Scenario Outline: The model is for mud-plastered panels that brace the building
    Given the wall has:
      | <fact> | <value> |
    Then rule shear-strength does not apply

    Examples:
      | fact         | value      |
      | shear wall   | no         |
      | construction | straw-bale |
