Feature: A clause is not passed over because the description leaves something out

  Background:
    Given the pack irc-2021

  @clause:R311.4
  Scenario Outline: A house with no stair has one level
    Given a story named Ground with:
      | level | above-grade |
    And a story named Other with:
      | level | <level> |
    And there is no stair
    Then rule unlisted-stair <outcome>

    Examples:
      | level           | outcome        |
      | above-grade     | needs review   |
      | basement        | needs review   |
      | habitable-attic | needs review   |
      | crawl-space     | does not apply |

  @clause:R311.4
  Scenario: A house of one level is not asked about stairs between levels
    Given a story with:
      | level | above-grade |
    Then rule unlisted-stair does not apply

  @clause:R311.4
  Scenario Outline: Only an indoor stair that is the required way out joins two levels
    Given a story named Ground with:
      | level | above-grade |
    And a story named Upper with:
      | level | above-grade |
    And a story named Lowest with:
      | level | <lowest> |
    And a stair with:
      | setting          | <setting>          |
      | form             | <form>             |
      | serves           | <serves>           |
      | required egress  | <required egress>  |
      | additional stair | <additional stair> |
    Then rule unlisted-stair <outcome>

    Examples:
      | lowest      | setting  | form     | serves      | required egress | additional stair | outcome        |
      | crawl-space | interior | ordinary | building    | yes             | no               | does not apply |
      | crawl-space | interior | spiral   | loft        | yes             | no               | does not apply |
      | basement    | interior | ordinary | building    | yes             | no               | needs review   |
      | crawl-space | exterior | ordinary | building    | yes             | no               | needs review   |
      | crawl-space | interior | ladder   | building    | yes             | no               | needs review   |
      | crawl-space | interior | ordinary | crawl-space | yes             | no               | needs review   |
      | crawl-space | interior | ordinary | building    | no              | no               | needs review   |
      | crawl-space | interior | ordinary | building    | yes             | yes              | needs review   |

  @clause:R311.4
  Scenario Outline: The way up to a sleeping loft is listed
    Given a room with:
      | use | <use> |
    And a stair with:
      | serves | <serves> |
    Then rule unlisted-loft-stair <outcome>

    Examples:
      | use           | serves        | outcome        |
      | sleeping-loft | building      | needs review   |
      | sleeping-loft | loft          | does not apply |
      | sleeping-loft | sleeping-loft | does not apply |
      | bedroom       | building      | does not apply |

  @clause:R311.7
  Scenario Outline: The steps outside a door are listed
    Given a door with:
      | exterior                   | <exterior>     |
      | egress door                | <egress door>  |
      | way to grade               | <way to grade> |
      | risers in place of landing | <risers>       |
    And a stair with:
      | setting | <setting> |
    Then rule unlisted-outside-stair <outcome>

    Examples:
      | exterior | egress door | way to grade | risers | setting  | outcome        |
      | yes      | yes         | stair        | 0      | interior | needs review   |
      | yes      | yes         | stair        | 0      | exterior | does not apply |
      | yes      | yes         | at-grade     | 0      | interior | does not apply |
      | yes      | no          |              | 1      | interior | needs review   |
      | yes      | no          |              | 0      | interior | does not apply |
      | no       | no          |              | 1      | interior | does not apply |

  @clause:R311.8
  Scenario Outline: The ramp to the egress door is listed
    Given a door with:
      | exterior     | <exterior>     |
      | egress door  | <egress door>  |
      | way to grade | <way to grade> |
    And a ramp with:
      | serves egress door | <serves egress door> |
    Then rule unlisted-ramp <outcome>

    Examples:
      | exterior | egress door | way to grade | serves egress door | outcome        |
      | yes      | yes         | ramp         | no                 | needs review   |
      | yes      | yes         | ramp         | yes                | does not apply |
      | yes      | yes         | stair        | no                 | does not apply |
      | yes      | no          |              | no                 | does not apply |
      | no       |             |              | no                 | does not apply |

  @clause:R310.1
  Scenario Outline: A new dwelling has somewhere to sleep
    Given the building has:
      | work          | <work>          |
      | accessory use | <accessory use> |
    And a room with:
      | use | <use> |
    Then rule unlisted-sleeping-room <outcome>

    Examples:
      | work     | accessory use | use           | outcome        |
      | new      | none          | living        | needs review   |
      | new      | none          | bedroom       | does not apply |
      | new      | none          | sleeping-loft | does not apply |
      | addition | none          | living        | does not apply |
      | new      | other         | living        | does not apply |

  @clause:R310.1
  Scenario: A new dwelling with no rooms and no walls is left open
    Given there is no room
    And there is no wall
    Then rule unlisted-sleeping-room needs review
    And rule unlisted-outside-wall needs review

  @clause:R302.1
  Scenario Outline: A new building has outside walls
    Given the building has:
      | work | <work> |
    And a wall with:
      | exterior | <exterior> |
    Then rule unlisted-outside-wall <outcome>

    Examples:
      | work       | exterior | outcome        |
      | new        | no       | needs review   |
      | new        | yes      | does not apply |
      | alteration | no       | does not apply |

  @clause:R403.1.6
  Scenario Outline: Walls on a framed floor have a sill somewhere below them
    Given the building has:
      | work | <work> |
    And a wall named Wall with:
      | exterior      | <exterior>      |
      | construction  | <construction>  |
      | plate support | <plate support> |
    And a wall named Partition with:
      | exterior      | no         |
      | construction  | wood-frame |
      | plate support | foundation |
    Then rule unlisted-sill <outcome>

    Examples:
      | work     | exterior | construction | plate support | outcome        |
      | new      | yes      | wood-frame   | floor         | needs review   |
      | new      | yes      | sip          | floor         | needs review   |
      | new      | yes      | wood-frame   | no-wood-plate | needs review   |
      | new      | yes      | wood-frame   | foundation    | does not apply |
      | new      | yes      | masonry      | no-wood-plate | does not apply |
      | new      | no       | wood-frame   | floor         | does not apply |
      | addition | yes      | wood-frame   | floor         | does not apply |

  @clause:R302.1
  Scenario Outline: A window or door is an opening, whatever share is stated
    Given the building has:
      | sprinklered             | yes           |
      | sprinklered subdivision | <subdivision> |
    And a wall named Wall with:
      | exterior                 | yes             |
      | perpendicular to line    | <perpendicular> |
      | fire separation distance | <distance>      |
      | opening share            | <share>         |
      | neighbor setback         | 6 ft            |
    And a wall named Other
    And a window with:
      | wall | <window in> |
    And a door with:
      | wall     | Wall           |
      | exterior | <outside door> |
    Then rule unlisted-wall-openings <outcome> for Wall

    Examples:
      | distance | share | window in | outside door | perpendicular | subdivision | outcome        |
      | 2.99 ft  | 0%    | Wall      | no           | no            | no          | needs review   |
      | 2.99 ft  | 0%    | Other     | yes          | no            | no          | needs review   |
      | 2.99 ft  | 0%    | Other     | no           | no            | no          | does not apply |
      | 3 ft     | 0%    | Wall      | no           | no            | no          | does not apply |
      | 2.99 ft  | 0.05% | Wall      | no           | no            | no          | does not apply |
      | 2.99 ft  | 0%    | Wall      | no           | yes           | no          | does not apply |
      | 2.99 ft  | 0%    | Wall      | no           | no            | yes         | does not apply |

  @clause:R302.6
  Scenario Outline: A garage among the rooms of a dwelling is attached to it
    Given the building has:
      | attached garage | <attached garage> |
      | accessory use   | <accessory use>   |
    And a room with:
      | use | <use> |
    Then rule unstated-garage <outcome>

    Examples:
      | use     | attached garage | accessory use   | outcome        |
      | garage  | no              | none            | needs review   |
      | garage  | yes             | none            | does not apply |
      | garage  | no              | detached-garage | does not apply |
      | storage | no              | none            | does not apply |

  @clause:R302.5.1
  Scenario Outline: A door from the garage is an opening into the dwelling
    Given the building has:
      | attached garage            | yes                          |
      | garage opens into dwelling | <garage opens into dwelling> |
    And a door with:
      | from garage | <from garage> |
    Then rule unstated-garage-opening <outcome>

    Examples:
      | from garage | garage opens into dwelling | outcome        |
      | yes         | no                         | needs review   |
      | yes         | yes                        | does not apply |
      | no          | no                         | does not apply |

  @clause:R202
  Scenario Outline: The stories listed are no more than those stated
    Given the building has:
      | stories | <stories> |
    And a story named Upper with:
      | level | above-grade |
    And a story named Lower with:
      | level             | <level>             |
      | upper split level | <upper split level> |
    Then rule unstated-story <outcome>

    Examples:
      | stories | level       | upper split level | outcome        |
      | 1       | above-grade | none              | needs review   |
      | 2       | above-grade | none              | does not apply |
      | 1       | above-grade | Upper             | does not apply |
      | 1       | basement    | none              | does not apply |

  @clause:R202
  Scenario Outline: Calling a dwelling an accessory structure does not free it
    Given the building has:
      | accessory use  | <accessory use>  |
      | dwelling units | <dwelling units> |
    And a room with:
      | use | <use> |
    Then rule unstated-dwelling <outcome>

    Examples:
      | accessory use | dwelling units | use           | outcome        |
      | other         | 1              | living        | needs review   |
      | other         | 0              | bedroom       | needs review   |
      | permit-exempt | 0              | sleeping-loft | needs review   |
      | other         | 0              | living        | does not apply |
      | none          | 1              | bedroom       | does not apply |

  @clause:R310.1
  Scenario Outline: A level with a habitable room is lived in
    Given a story with:
      | level           | <level>           |
      | mechanical only | <mechanical only> |
    And a room with:
      | story | story |
      | use   | <use> |
    Then rule unstated-habitable-level <outcome>

    Examples:
      | level               | mechanical only | use     | outcome        |
      | uninhabitable-attic | no              | living  | needs review   |
      | crawl-space         | no              | living  | needs review   |
      | basement            | yes             | living  | needs review   |
      | basement            | yes             | utility | does not apply |
      | basement            | no              | living  | does not apply |

  @clause:R310.1
  Scenario Outline: A new building takes no allowance for existing work
    Given the building has:
      | work | <work> |
    And a story with:
      | existing | <old story> |
    And a room with:
      | existing  | <old room>  |
      | converted | <converted> |
    And a window with:
      | installation | <installation> |
    And a stair with:
      | pitch cannot be reduced | <old stair> |
    Then rule unstated-existing-work <outcome>

    Examples:
      | work       | old story | old room | converted | installation | old stair | outcome        |
      | new        | no        | no       | no        | new          | no        | does not apply |
      | new        | yes       | no       | no        | new          | no        | needs review   |
      | new        | no        | yes      | no        | new          | no        | needs review   |
      | new        | no        | no       | yes       | new          | no        | needs review   |
      | new        | no        | no       | no        | replacement  | no        | needs review   |
      | new        | no        | no       | no        | new          | yes       | needs review   |
      | alteration | yes       | yes      | yes       | existing     | yes       | does not apply |

  @clause:R310.2.1
  Scenario Outline: The least width and the least height together do not give the least area
    Given a window with:
      | escape opening      | <escape opening> |
      | opening above grade | <above grade>    |
      | clear width         | <clear width>    |
      | clear height        | 24 in            |
      | clear area          | <clear area>     |
    Then rule escape-area-overstated <outcome>

    Examples:
      | escape opening | above grade | clear width | clear area | outcome        |
      | yes            | 10 ft       | 20 in       | 5.7 ft2    | needs review   |
      | yes            | 10 ft       | 34.1 in     | 5.7 ft2    | needs review   |
      | yes            | 10 ft       | 34.2 in     | 5.7 ft2    | does not apply |
      | yes            | 3 ft        | 30 in       | 5 ft2      | does not apply |
      | yes            | 10 ft       | 20 in       | 3.3 ft2    | does not apply |
      | no             | 10 ft       | 20 in       | 5.7 ft2    | does not apply |

  @clause:R310.2.1
  Scenario Outline: An overstated clear area matters only where the full area is required
    Given a window with:
      | escape opening        | yes                   |
      | opening above grade   | 10 ft                 |
      | opening bottom height | 30 in                 |
      | sill height           | 30 in                 |
      | clear width           | 20 in                 |
      | clear height          | 24 in                 |
      | clear area            | 5.7 ft2               |
      | installation          | <installation>        |
      | largest standard size | yes                   |
      | keeps opening         | yes                   |
      | change of occupancy   | <change of occupancy> |
    Then rule escape-area-overstated <outcome>

    Examples:
      | installation | change of occupancy | outcome        |
      | new          | no                  | needs review   |
      | replacement  | no                  | does not apply |
      | existing     | yes                 | does not apply |
