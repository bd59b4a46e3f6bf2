Feature: The pushover of a mud-plastered panel
  The springs are those of the paper, and the panel is specimen D2. Its strength from the equations is 7.64 kN.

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

  @clause:Figure_12 @clause:Figure_14 @clause:Figure_15 @clause:Figure_16 @clause:Figure_17 @clause:Test_Results
  Scenario: The constants of the springs
    Then the coat modulus is 200.0 MPa
    And the coat poisson ratio is 0.1670
    And the coat friction angle is 37.00 deg
    And the coat crushing closure is 1.730 mm
    And the coat frame bond is 0.01000
    And the nuki yield slip is 3.000 mm
    And the mawatashi stiffness is 0.07000 kN/mm
    And the pushover block size is 200.0 mm
    And the pushover drift is 0.02000
    And the pushover steps is 40.00

  @clause:Figure_15 @clause:Figure_16
  Scenario Outline: A weaker mud has weaker springs, and a stronger one gains nothing
    Given the wall has:
      | nakanuri strength | <strength> MPa |
    Then the coat tensile strength is <tension> MPa
    And the coat cohesion is <shear> MPa
    And the nuki link strength is <rail> kN/m

    Examples:
      | strength | tension | shear  | rail  |
      | 0.54     | 0.09800 | 0.2000 | 8.100 |
      | 0.27     | 0.04900 | 0.1000 | 4.050 |
      | 1.08     | 0.09800 | 0.2000 | 8.100 |

  @clause:RBSM_Analysis
  Scenario Outline: An analysed peak is set beside the strength from the equations
    Given the wall has:
      | panel analysed strength | <peak> |
    Then rule analysed-strength <result>

    Examples:
      | peak         | result         |
      | 5.73024375 kN | passes         |
      | 5.72 kN      | fails          |
      |              | does not apply |
