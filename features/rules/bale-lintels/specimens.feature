Feature: The twelve tested bales
  Inputs are from the paper's Tables 1 and 2, and predictions from its Table 3.
  Skin 1 is the one that failed, taken as the inside. Skin 2 stayed intact.

  Background:
    Given the pack bale-lintels
    And a straw-bale wall with:
      | plaster | cement-lime |
    And an opening with:
      | wall                  | wall    |
      | spanned by            | nothing |
      | lintel depth          | 330 mm  |
      | loaded length         | 50 mm   |
      | lintel support length | 50 mm   |

  @clause:Eq._1
  Scenario Outline: The bearing model gives the printed load for all 24 skins
    Given the wall has:
      | inside plaster strength  | <fc 1> MPa |
      | outside plaster strength | <fc 2> MPa |
    And the opening has:
      | lintel span                   | <span> mm  |
      | inside loaded edge thickness  | <top 1> mm |
      | outside loaded edge thickness | <top 2> mm |
    Then the inside bearing strength is <bearing 1> kN within 0.7 kN
    And the outside bearing strength is <bearing 2> kN within 0.7 kN

    Examples:
      | test | span | fc 1 | top 1 | fc 2 | top 2 | bearing 1 | bearing 2 |
      | 1    | 500  | 15.8 | 20    | 13.6 | 43    | 32        | 58        |
      | 2    | 500  | 15.3 | 36    | 13.0 | 31    | 55        | 40        |
      | 3    | 500  | 14.3 | 36    | 13.0 | 40    | 52        | 52        |
      | 4    | 400  | 13.6 | 25    | 19.6 | 25    | 34        | 49        |
      | 5    | 400  | 14.6 | 25    | 16.5 | 25    | 37        | 41        |
      | 6    | 400  | 20.5 | 25    | 17.0 | 25    | 51        | 43        |
      | 7    | 300  | 17.4 | 15    | 16.8 | 27    | 26        | 45        |
      | 8    | 250  | 14.6 | 28    | 17.7 | 24    | 41        | 43        |
      | 9    | 200  | 16.4 | 27    | 16.3 | 34    | 44        | 55        |
      | 10   | 400  | 17.0 | 23    | 16.2 | 35    | 39        | 57        |
      | 11   | 400  | 16.7 | 32    | 16.6 | 36    | 54        | 60        |
      | 12   | 400  | 17.0 | 32    | 19.2 | 32    | 54        | 62        |

  @clause:Eq._4
  Scenario Outline: The beam model gives the printed load for the 18 plain skins
    Given the wall has:
      | inside plaster strength   | <fc 1> MPa |
      | inside plaster thickness  | <t 1> mm   |
      | outside plaster strength  | <fc 2> MPa |
      | outside plaster thickness | <t 2> mm   |
    And the opening has:
      | lintel span | <span> mm |
    Then the inside cracking strength is <beam 1> kN within 0.7 kN
    And the outside cracking strength is <beam 2> kN within 0.7 kN

    Examples:
      | test | span | fc 1 | t 1 | fc 2 | t 2 | beam 1 | beam 2 |
      | 1    | 500  | 15.8 | 25  | 13.6 | 35  | 15     | 20     |
      | 2    | 500  | 15.3 | 31  | 13.0 | 34  | 18     | 19     |
      | 3    | 500  | 14.3 | 36  | 13.0 | 37  | 21     | 21     |
      | 4    | 400  | 13.6 | 25  | 19.6 | 25  | 18     | 21     |
      | 5    | 400  | 14.6 | 25  | 16.5 | 25  | 18     | 20     |
      | 6    | 400  | 20.5 | 25  | 17.0 | 25  | 22     | 20     |
      | 7    | 300  | 17.4 | 22  | 16.8 | 33  | 24     | 35     |
      | 8    | 250  | 14.6 | 35  | 17.7 | 29  | 41     | 37     |
      | 9    | 200  | 16.4 | 27  | 16.3 | 39  | 42     | 60     |

  @clause:Eq._4
  Scenario Outline: With the steel at the bottom edge it comes within 5% for the 6 reinforced skins
    Given the wall has:
      | inside plaster strength   | <fc 1> MPa |
      | inside plaster thickness  | <t 1> mm   |
      | outside plaster strength  | <fc 2> MPa |
      | outside plaster thickness | <t 2> mm   |
    And the opening has:
      | lintel span       | <span> mm |
      | lintel steel area | 100 mm2   |
    Then the inside cracking strength is <beam 1> kN within 5%
    And the outside cracking strength is <beam 2> kN within 5%

    Examples:
      | test | span | fc 1 | t 1 | fc 2 | t 2 | beam 1 | beam 2 |
      | 10   | 400  | 17.0 | 31  | 16.2 | 33  | 32     | 33     |
      | 11   | 400  | 16.7 | 31  | 16.6 | 33  | 32     | 34     |
      | 12   | 400  | 17.0 | 31  | 19.2 | 31  | 32     | 34     |

  @clause:Table_3
  Scenario Outline: The least of the four predictions governs, and it is a mean, not a safe load
    Strength and ratio are worked from the inputs without rounding. Tests 3 and 7 failed at 81% of the prediction.

    Given the wall has:
      | inside plaster strength   | <fc 1> MPa |
      | inside plaster thickness  | <t 1> mm   |
      | outside plaster strength  | <fc 2> MPa |
      | outside plaster thickness | <t 2> mm   |
    And the opening has:
      | lintel span                   | <span> mm   |
      | lintel steel area             | <steel> mm2 |
      | inside loaded edge thickness  | <top 1> mm  |
      | outside loaded edge thickness | <top 2> mm  |
      | lintel load                   | <load> kN   |
    Then the lintel strength is <strength> kN
    And the lintel load ratio is <ratio>

    Examples:
      | test | span | steel | fc 1 | t 1 | top 1 | fc 2 | t 2 | top 2 | load  | strength | ratio  |
      | 1    | 500  | 0     | 15.8 | 25  | 20    | 13.6 | 35  | 43    | 17.55 | 15.29    | 1.147  |
      | 2    | 500  | 0     | 15.3 | 31  | 36    | 13.0 | 34  | 31    | 18.42 | 18.66    | 0.9870 |
      | 3    | 500  | 0     | 14.3 | 36  | 36    | 13.0 | 37  | 40    | 16.93 | 20.53    | 0.8245 |
      | 4    | 400  | 0     | 13.6 | 25  | 25    | 19.6 | 25  | 25    | 25.38 | 17.74    | 1.431  |
      | 5    | 400  | 0     | 14.6 | 25  | 25    | 16.5 | 25  | 25    | 29.58 | 18.38    | 1.610  |
      | 6    | 400  | 0     | 20.5 | 25  | 25    | 17.0 | 25  | 25    | 26.97 | 19.83    | 1.360  |
      | 7    | 300  | 0     | 17.4 | 22  | 15    | 16.8 | 33  | 27    | 19.47 | 23.54    | 0.8271 |
      | 8    | 250  | 0     | 14.6 | 35  | 28    | 17.7 | 29  | 24    | 39.69 | 37.56    | 1.057  |
      | 9    | 200  | 0     | 16.4 | 27  | 27    | 16.3 | 39  | 34    | 43.38 | 42.07    | 1.031  |
      | 10   | 400  | 100   | 17.0 | 31  | 23    | 16.2 | 33  | 35    | 30.02 | 31.50    | 0.9529 |
      | 11   | 400  | 100   | 16.7 | 31  | 32    | 16.6 | 33  | 36    | 31.23 | 31.35    | 0.9962 |
      | 12   | 400  | 100   | 17.0 | 31  | 32    | 19.2 | 31  | 32    | 44.85 | 31.50    | 1.424  |

  @clause:Table_3
  Scenario Outline: The printed ratios of tests 4 to 6 do not follow from the printed loads
    Given the wall has:
      | inside plaster strength   | <fc 1> MPa |
      | inside plaster thickness  | <t 1> mm   |
      | outside plaster strength  | <fc 2> MPa |
      | outside plaster thickness | <t 2> mm   |
    And the opening has:
      | lintel span                   | <span> mm   |
      | lintel steel area             | <steel> mm2 |
      | inside loaded edge thickness  | <top 1> mm  |
      | outside loaded edge thickness | <top 2> mm  |
      | lintel load                   | <load> kN   |
    And the opening has:
      | claim lintel load ratio | <printed> |
    Then the lintel load ratio is <from loads> within 2%
    And the claim for lintel load ratio differs

    Examples:
      | test | span | steel | fc 1 | t 1 | top 1 | fc 2 | t 2 | top 2 | load  | from loads | printed |
      | 4    | 400  | 0     | 13.6 | 25  | 25    | 19.6 | 25  | 25    | 25.38 | 1.41       | 0.95    |
      | 5    | 400  | 0     | 14.6 | 25  | 25    | 16.5 | 25  | 25    | 29.58 | 1.64       | 0.92    |
      | 6    | 400  | 0     | 20.5 | 25  | 25    | 17.0 | 25  | 25    | 26.97 | 1.35       | 0.85    |

  @clause:Table_3
  Scenario: Test 1 is predicted to crack, as the text reports, though Table 3 lists it as crushed
    Given the wall has:
      | inside plaster strength   | 15.8 MPa |
      | inside plaster thickness  | 25 mm    |
      | outside plaster strength  | 13.6 MPa |
      | outside plaster thickness | 35 mm    |
    And the opening has:
      | lintel span                   | 500 mm   |
      | inside loaded edge thickness  | 20 mm    |
      | outside loaded edge thickness | 43 mm    |
      | lintel load                   | 17.55 kN |
      | lintel safety factor          | 1        |
    Then rule cracking fails
    And rule bearing passes

  @clause:Eq._3
  Scenario Outline: The mesh of test 10 adds about 30%
    Given the wall has:
      | plaster strength  | 17 MPa |
      | plaster thickness | 31 mm  |
    And the opening has:
      | lintel span       | 400 mm  |
      | lintel steel area | <steel> |
    Then the inside cracking strength is <strength>
    And the outside cracking strength is <strength>

    Examples:
      | steel   | strength  |
      | 0 mm2   | 24.591 kN |
      | 100 mm2 | 31.505 kN |
