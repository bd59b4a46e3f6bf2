Feature: Slenderness of a braced wall
  The wall is stressed to a quarter of its strength, so its limit is 15 / 0.5 = 30.
  No clause of the standard was seen, so every result is provisional.

  Background:
    Given the pack csa-a23.3-94
    And a load-bearing wall with:
      | construction           | concrete  |
      | height                 | 1800 mm   |
      | thickness              | 200 mm    |
      | concrete strength      | 25 MPa    |
      | factored vertical load | 1250 kN/m |
      | braced against sway    | yes       |

  @clause:10.15.2
  Scenario Outline: Slenderness may be neglected up to the limit
    Given the wall has:
      | height | <height> |
    Then rule slenderness-neglected <outcome>

    Examples:
      | height  | outcome              |
      | 1800 mm | passes provisionally |
      | 1810 mm | fails provisionally  |
      |         | needs height         |

  @clause:10.15.2
  Scenario: The effective length counts
    Given the wall has:
      | effective length factor | 0.8 |
    Then the slenderness ratio is 24.00

  @clause:10.15.2
  Scenario Outline: Double curvature raises the limit, as far as a ratio of -0.5
    Given the wall has:
      | end moment ratio | <ratio> |
    Then the slenderness limit is <limit>

    Examples:
      | ratio | limit |
      | 1     | 30.00 |
      | 0     | 50.00 |
      | -0.5  | 60.00 |
      | -1    | 60.00 |

  @clause:10.15.2
  Scenario Outline: The limit is for loaded, braced members whose slenderness is neglected
    Given the wall has:
      | height                 | 3 m        |
      | factored vertical load | <load>     |
      | braced against sway    | <braced>   |
      | slenderness analysis   | <analysis> |
    Then rule slenderness-neglected <outcome>

    Examples:
      | load      | braced | analysis         | outcome                   |
      | 1250 kN/m | yes    | neglected        | fails                     |
      | 1250 kN/m | yes    | moment-magnifier | does not apply            |
      | 0 kN/m    | yes    | neglected        | does not apply            |
      | 1250 kN/m | no     | neglected        | needs review              |
      | 1250 kN/m |        | neglected        | needs braced against sway |

  @clause:10.13.2
  Scenario Outline: Above a ratio of 100 only a second-order analysis will do
    Given the wall has:
      | height               | <height>   |
      | slenderness analysis | <analysis> |
    Then rule slenderness-cap <outcome>

    Examples:
      | height  | analysis         | outcome              |
      | 6000 mm | moment-magnifier | passes provisionally |
      | 6030 mm | moment-magnifier | fails provisionally  |
      | 6030 mm | neglected        | fails provisionally  |
      | 6030 mm | second-order     | does not apply       |
      |         | neglected        | needs height         |

  @clause:10.13.2
  Scenario Outline: An analysis of slenderness goes to the reviewer
    Given the wall has:
      | slenderness analysis | <analysis> |
    Then rule slenderness-analysis <outcome>

    Examples:
      | analysis         | outcome        |
      | moment-magnifier | needs review   |
      | second-order     | needs review   |
      | neglected        | does not apply |
      |                  | does not apply |

  @clause:8.6.1.1
  Scenario Outline: Concrete outside 20 to 80 MPa goes to the reviewer
    Given the wall has:
      | concrete strength | <strength> |
    Then rule material-in-scope <outcome>

    Examples:
      | strength | outcome                 |
      | 19.9 MPa | needs review            |
      | 20 MPa   | does not apply          |
      | 80 MPa   | does not apply          |
      | 80.5 MPa | needs review            |
      |          | needs concrete strength |

  @clause:10.15.2
  Scenario Outline: Other walls are left alone
    Given the wall has:
      | construction | <construction> |
      | load bearing | <bearing>      |
    Then clause 10.15.2 does not apply
    And rule slenderness-cap does not apply

    Examples:
      | construction | bearing |
      | concrete     | no      |
      | straw-bale   | yes     |

  @clause:10.15.2 @clause:8.6.1.1
  Scenario: A stucco skin passes by analogy, and the analogy goes to the reviewer
    Given the wall has:
      | construction        | straw-bale |
      | skin as strut       | yes        |
      | strut length        | 16 in      |
      | strut thickness     | 1.5 in     |
      | strut strength      | 300 psi    |
      | factored strut load | 450 plf    |
    Then the slenderness ratio is 35.56
    And the slenderness limit is 51.96
    And rule slenderness-neglected passes provisionally
    And rule material-in-scope needs review

  @clause:10.13.2
  Scenario Outline: An effective length factor of 1 is not taken on trust in a wall that may sway
    Given the wall has:
      | braced against sway | <braced> |
    Then rule slenderness-cap <outcome>

    Examples:
      | braced | outcome                   |
      | no     | needs review              |
      |        | needs braced against sway |

  @clause:10.15.1
  Scenario Outline: An effective length factor below 1 goes to the reviewer
    Given the wall has:
      | effective length factor | <factor> |
    Then rule effective-length <outcome>

    Examples:
      | factor | outcome        |
      | 0.99   | needs review   |
      | 1      | does not apply |
      | 1.2    | does not apply |
      |        | does not apply |

  @clause:10.15.1 @clause:10.15.2
  Scenario: A skin tied at 40 in passes only by a factor of 0.5, which the reviewer must accept
    Given the wall has:
      | construction            | straw-bale |
      | skin as strut           | yes        |
      | strut length            | 40 in      |
      | strut thickness         | 1.5 in     |
      | strut strength          | 300 psi    |
      | factored strut load     | 450 plf    |
      | effective length factor | 0.5        |
    Then the slenderness ratio is 44.44
    And rule slenderness-neglected passes provisionally
    And rule effective-length needs review
