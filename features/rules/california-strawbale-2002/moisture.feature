Feature: Moisture under California's guidelines

  Background:
    Given the pack california-strawbale-2002
    And a straw-bale wall

  @clause:18944.40(f)
  Scenario Outline: The support rises 6 in above the ground
    Given the wall has:
      | exterior             | <exterior>             |
      | support above ground | <support above ground> |
    Then rule support-above-ground <outcome>

    Examples:
      | exterior | support above ground | outcome                    |
      | yes      | 6 in                 | passes                     |
      | yes      | 5.95 in              | fails                      |
      | no       |                      | does not apply             |
      | yes      |                      | needs support above ground |

  @clause:18944.40(f)
  Scenario Outline: The support rises 1 in above the floor
    Given the wall has:
      | support above floor | <support above floor> |
    Then rule support-above-floor <outcome>

    Examples:
      | support above floor | outcome                   |
      | 1 in                | passes                    |
      | 0.995 in            | fails                     |
      |                     | needs support above floor |

  @clause:18944.40(h)(1)
  Scenario Outline: A listed barrier, or one that the official approves, lies under the bales
    Given the wall has:
      | base moisture barrier | <base moisture barrier> |
    Then rule base-barrier <outcome>

    Examples:
      | base moisture barrier      | outcome                     |
      | cementitious-coating       | passes                      |
      | type-30-felt-over-emulsion | passes                      |
      | sealed-sheet-metal         | passes                      |
      | other                      | needs review                |
      | none                       | fails                       |
      |                            | needs base moisture barrier |

  @clause:18944.40(h)(3)
  Scenario Outline: A drainage plane lies under the straw
    Given the wall has:
      | base drainage plane | <base drainage plane> |
    Then rule drainage-plane <outcome>

    Examples:
      | base drainage plane | outcome                   |
      | yes                 | passes                    |
      | no                  | fails                     |
      |                     | needs base drainage plane |

  @clause:18944.40(l)(1)
  Scenario Outline: The wall stays open to vapor
    Given the wall has:
      | impermeable barrier | <impermeable barrier> |
    Then rule vapor-open <outcome>

    Examples:
      | impermeable barrier | outcome                   |
      | no                  | passes                    |
      | yes                 | fails                     |
      |                     | needs impermeable barrier |

  @clause:18944.40(l)(2)
  Scenario Outline: A person judges an exposed ledge that has no barrier
    Given the wall has:
      | exposed horizontal surface | <exposed horizontal surface> |
      | horizontal barrier         | <horizontal barrier>         |
    Then rule horizontal-surfaces <outcome>

    Examples:
      | exposed horizontal surface | horizontal barrier | outcome                  |
      | yes                        | yes                | does not apply           |
      | yes                        | no                 | needs review             |
      | no                         | no                 | does not apply           |
      | yes                        |                    | needs horizontal barrier |

  @clause:18944.40(m)(1)
  Scenario Outline: A barrier protects the bales beside a bath or a shower
    Given the wall has:
      | encloses shower       | <encloses shower>       |
      | beside bathtub        | <beside bathtub>        |
      | bath moisture barrier | <bath moisture barrier> |
    Then rule bath-barrier <outcome>

    Examples:
      | encloses shower | beside bathtub | bath moisture barrier | outcome                     |
      | yes             | no             | yes                   | passes                      |
      | yes             | no             | no                    | fails                       |
      | no              | yes            | no                    | fails                       |
      | no              | no             | no                    | does not apply              |
      | yes             | no             |                       | needs bath moisture barrier |
