Feature: The way out: doors, their landings and hallways

  Background:
    Given the pack irc-2021

  @clause:R311.1
  Scenario Outline: The way to the egress door does not pass through a garage
    Given the building has:
      | dwelling units | <dwelling units> |
      | egress route   | <egress route>   |
      | accessory use  | <accessory use>  |
    Then rule egress-route <outcome>

    Examples:
      | accessory use | dwelling units | egress route    | outcome            |
      |               | 1              | direct          | passes             |
      |               | 1              | through-carport | passes             |
      |               | 1              | through-garage  | fails              |
      |               | 1              | obstructed      | fails              |
      | other         | 0              | through-garage  | does not apply     |
      |               | 1              |                 | needs egress route |
      |               | 0              | through-garage  | fails              |
      | other         | 1              | through-garage  | fails              |

  @clause:R311.2
  Scenario Outline: Each dwelling has an egress door that leads outside
    Given the building has:
      | dwelling units | <dwelling units> |
      | accessory use  | <accessory use>  |
    And a door with:
      | exterior    | <exterior>    |
      | egress door | <egress door> |
    Then rule egress-door <outcome>

    Examples:
      | accessory use | dwelling units | exterior | egress door | outcome              |
      |               | 1              | yes      | yes         | passes               |
      |               | 2              | yes      | yes         | fails                |
      |               | 1              | yes      | no          | fails                |
      |               | 1              | no       | yes         | fails                |
      | other         | 0              | yes      | no          | passes               |
      |               |                | yes      | yes         | needs dwelling units |
      |               | 0              | yes      | no          | fails                |
      |               | 0              | yes      | yes         | passes               |
      | other         | 1              | yes      | no          | fails                |

  @clause:R311.1 @clause:R311.2
  Scenario Outline: The egress door is side-hinged, needs no key and leads to a public way
    Given a door with:
      | exterior            | yes                   |
      | egress door         | yes                   |
      | side hinged         | <side hinged>         |
      | keyless exit        | <keyless exit>        |
      | leads to public way | <leads to public way> |
    Then rule egress-door-operation <operation>
    And rule egress-door-discharge <discharge>

    Examples:
      | side hinged | keyless exit | leads to public way | operation          | discharge                 |
      | yes         | yes          | yes                 | passes             | passes                    |
      | no          | yes          | no                  | fails              | fails                     |
      | yes         | no           |                     | fails              | needs leads to public way |
      | yes         |              | yes                 | needs keyless exit | passes                    |

  @clause:R311.2
  Scenario Outline: The egress door is 32 in by 78 in clear
    Given a door with:
      | exterior     | yes            |
      | egress door  | yes            |
      | clear width  | <clear width>  |
      | clear height | <clear height> |
    Then rule egress-door-width <width>
    And rule egress-door-height <height>

    Examples:
      | clear width | clear height | width             | height             |
      | 32 in       | 78 in        | passes            | passes             |
      | 31.9 in     | 77.9 in      | fails             | fails              |
      |             |              | needs clear width | needs clear height |

  @clause:R311.2 @clause:R311.3.1
  Scenario Outline: Other doors are not held to the rules for the egress door
    Given a door with:
      | exterior    | <exterior>    |
      | egress door | <egress door> |
      | swings out  | <swings out>  |
    Then rule egress-door-discharge does not apply
    And rule egress-door-operation does not apply
    And rule egress-door-width does not apply
    And rule egress-door-height does not apply
    And rule egress-door-threshold does not apply
    And rule egress-door-outswing-threshold does not apply
    And rule egress-door-step-down does not apply
    And rule egress-door-to-grade does not apply

    Examples:
      | exterior | egress door | swings out |
      | yes      | no          |            |
      | no       |             |            |

  @clause:R311.3
  Scenario Outline: A landing on each side is as wide as the door and 36 in deep
    Given a door with:
      | exterior      | yes             |
      | width         | 36 in           |
      | landing width | <landing width> |
      | landing depth | <landing depth> |
    Then rule door-inside-landing <inside>
    And rule door-landing-width <outside width>
    And rule door-landing-depth <outside depth>

    Examples:
      | landing width | landing depth | inside            | outside width     | outside depth     |
      | 36 in         | 36 in         | passes            | passes            | passes            |
      | 35.9 in       | 36 in         | fails             | fails             | passes            |
      | 36 in         | 35.9 in       | fails             | passes            | fails             |
      |               |               | needs information | needs information | needs information |

  @clause:R311.3
  Scenario Outline: The outside landing slopes at most 1/4 in 12
    Given a door with:
      | exterior              | yes                     |
      | outside landing slope | <outside landing slope> |
    Then rule door-landing-slope <outcome>

    Examples:
      | outside landing slope | outcome                     |
      | 1:48                  | passes                      |
      | 2.09%                 | fails                       |
      |                       | needs outside landing slope |

  @clause:R311.3
  Scenario Outline: A small balcony reached only by a door may be shallow
    Given a door with:
      | exterior              | yes                   |
      | outside landing depth | 24 in                 |
      | sole way to balcony   | <sole way to balcony> |
      | balcony area          | <balcony area>        |
      | egress door           | <egress door>         |
    Then rule door-landing-depth <outcome>

    Examples:
      | egress door | sole way to balcony | balcony area | outcome            |
      | no          | yes                 | 59.9 ft2     | does not apply     |
      | no          | yes                 | 60 ft2       | fails              |
      | no          | no                  | 20 ft2       | fails              |
      | no          | yes                 |              | needs balcony area |
      | yes         | yes                 | 59.9 ft2     | fails              |

  @clause:R311.3.2
  Scenario Outline: Two risers may replace the outside landing of a door that is not the egress door
    Given a door with:
      | exterior                   | yes                          |
      | width                      | 36 in                        |
      | outside landing width      | 0 in                         |
      | outside landing depth      | 0 in                         |
      | outside landing slope      | 10%                          |
      | inside step down           | 1 in                         |
      | outside step down          | 15 in                        |
      | risers in place of landing | <risers in place of landing> |
      | egress door                | <egress door>                |
      | swings out                 | <swings out>                 |
    Then rule door-landing-width <landing>
    And rule door-landing-depth <landing>
    And rule door-landing-slope <landing>
    And rule door-step-down <step>
    And the risers without landing is 2.000

    Examples:
      | risers in place of landing | egress door | swings out | landing        | step           |
      | 0                          | no          | no         | fails          | fails          |
      | 1                          | no          | no         | does not apply | passes         |
      | 2                          | no          | no         | does not apply | passes         |
      | 3                          | no          | no         | fails          | fails          |
      | 2                          | no          | yes        | fails          | fails          |
      | 2                          | yes         | no         | fails          | does not apply |

  @clause:R311.3 @clause:R311.7.10.2
  Scenario Outline: Inside doors, and doors onto an exempt bulkhead stair, need no landings
    Given a bulkhead stair named B1 with:
      | required egress | no     |
      | rise            | <rise> |
    And a door with:
      | exterior       | <exterior>       |
      | bulkhead stair | <bulkhead stair> |
      | egress door    | <egress door>    |
    Then rule door-inside-landing <outcome>
    And rule door-landing-width <outcome>
    And rule door-landing-depth <outcome>
    And rule door-landing-slope <outcome>
    And rule door-step-down <outcome>

    Examples:
      | egress door | rise    | exterior | bulkhead stair | outcome           |
      | no          | 8 ft    | no       | none           | does not apply    |
      | no          | 8 ft    | yes      | B1             | does not apply    |
      | no          | 8.05 ft | yes      | B1             | needs information |
      | no          | 8 ft    | yes      | none           | needs information |

  @clause:R311.3.1
  Scenario Outline: The floor is within 1 1/2 in of the egress door's threshold, or one step down outside if the door swings in
    Given a door with:
      | exterior          | yes                 |
      | egress door       | yes                 |
      | swings out        | <swings out>        |
      | inside step down  | <inside step down>  |
      | outside step down | <outside step down> |
    Then rule egress-door-threshold <inside>
    And rule egress-door-outswing-threshold <under the swing>
    And rule egress-door-step-down <step>

    Examples:
      | swings out | inside step down | outside step down | inside                 | under the swing         | step                    |
      | yes        | 1.5 in           | 1.5 in            | passes                 | passes                  | does not apply          |
      | yes        | 1.51 in          | 1.51 in           | fails                  | fails                   | does not apply          |
      | no         | 1 in             | 7.75 in           | passes                 | does not apply          | passes                  |
      | no         | 1 in             | 7.8 in            | passes                 | does not apply          | fails                   |
      | no         |                  |                   | needs inside step down | does not apply          | needs outside step down |
      | yes        | 1 in             |                   | passes                 | needs outside step down | does not apply          |

  @clause:R311.3.1
  Scenario Outline: The landing of the egress door reaches the ground
    Given a door with:
      | exterior     | yes            |
      | egress door  | yes            |
      | way to grade | <way to grade> |
    Then rule egress-door-to-grade <outcome>

    Examples:
      | way to grade | outcome            |
      | at-grade     | passes             |
      | stair        | passes             |
      | ramp         | passes             |
      | no-way       | fails              |
      |              | needs way to grade |

  @clause:R311.3.2
  Scenario Outline: Another outside door may be one step above the floor on either side
    Given a door with:
      | exterior          | yes                 |
      | egress door       | no                  |
      | inside step down  | <inside step down>  |
      | outside step down | <outside step down> |
    Then rule door-step-down <outcome>

    Examples:
      | inside step down | outside step down | outcome                 |
      | 7.75 in          | 7.75 in           | passes                  |
      | 7.8 in           | 1 in              | fails                   |
      | 1 in             | 7.8 in            | fails                   |
      | 1 in             |                   | needs outside step down |

  @clause:R311.4
  Scenario Outline: No habitable level or basement is left without a way out
    Given the building has:
      | levels without exit | <levels without exit> |
    Then rule vertical-egress <outcome>

    Examples:
      | levels without exit | outcome                   |
      | 0                   | passes                    |
      | 1                   | fails                     |
      |                     | needs levels without exit |

  @clause:R311.6
  Scenario Outline: A hallway is 36 in wide
    Given a room with:
      | use         | <use>         |
      | least width | <least width> |
    Then rule hallway-width <outcome>

    Examples:
      | use     | least width | outcome           |
      | hallway | 36 in       | passes            |
      | hallway | 35.9 in     | fails             |
      | closet  | 24 in       | does not apply    |
      | hallway |             | needs least width |

  @clause:R311.3
  Scenario: The egress door needs its landings even at a bulkhead stair
    Given a bulkhead stair named B1 with:
      | required egress | no   |
      | rise            | 8 ft |
    And a door with:
      | exterior              | yes  |
      | egress door           | yes  |
      | bulkhead stair        | B1   |
      | outside landing depth | 6 in |
    Then rule door-landing-depth fails

  @clause:R311.2
  Scenario Outline: Work on an existing dwelling does not fail for an egress door that it does not list
    Given the building has:
      | work           | <work> |
      | dwelling units | 1      |
    And a door with:
      | exterior    | yes           |
      | egress door | <egress door> |
    Then rule egress-door <outcome>

    Examples:
      | work       | egress door | outcome      |
      | addition   | no          | needs review |
      | alteration | no          | needs review |
      | addition   | yes         | passes       |
      | new        | no          | fails        |
