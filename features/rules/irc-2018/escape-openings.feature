Feature: Escape openings and window falls, where 2018 differs

  Background:
    Given the pack irc-2018

  Scenario Outline: The clauses have their 2018 numbers
    Then rule <rule> cites <clause>

    Examples:
      | rule              | clause     |
      | escape-area       | R310.2.1   |
      | escape-height     | R310.2.1   |
      | escape-width      | R310.2.1   |
      | escape-sill       | R310.2.2   |
      | window-well       | R310.2.2   |
      | well-size         | R310.2.3   |
      | well-ladder       | R310.2.3.1 |
      | well-drainage     | R310.2.3.2 |
      | escape-under-deck | R310.2.4   |
      | door-well         | R310.3     |
      | well-cover        | R310.4     |

  Scenario Outline: Later limits are absent
    Then rule <rule> is not in force

    Examples:
      | rule                   |
      | escape-route-width     |
      | escape-device-height   |
      | escape-existing-window |
      | well-steps             |

  @clause:R310.1
  Scenario Outline: A yard of any width serves, and a path is for the official
    Given the building has:
      | escape route | <escape route> |
    Then rule escape-route <outcome>

    Examples:
      | escape route | outcome      |
      | yard         | passes       |
      | path         | needs review |
      | none         | fails        |

  @clause:R310.2.1
  Scenario Outline: 5 ft2 is enough where the sill is within 44 in of the ground, or anywhere below it
    Given a window with:
      | escape opening        | yes                   |
      | clear area            | 5 ft2                 |
      | sill height           | 30 in                 |
      | opening bottom height | 32 in                 |
      | opening above grade   | <opening above grade> |
    Then rule escape-area <outcome>

    Examples:
      | opening above grade | outcome |
      | 46 in               | passes  |
      | 46.1 in             | fails   |
      | -60 in              | passes  |

  @clause:R310.2.1 @clause:R310.2.5
  Scenario Outline: A replacement window is excused from the sizes, and an existing basement window is not
    Given a story with:
      | level | basement |
    And a room with:
      | story | story |
    And a window with:
      | room                  | room           |
      | escape opening        | yes            |
      | clear area            | 4 ft2          |
      | clear height          | 22 in          |
      | sill height           | 30 in          |
      | opening bottom height | 32 in          |
      | opening above grade   | 10 in          |
      | largest standard size | yes            |
      | keeps opening         | yes            |
      | change of occupancy   | no             |
      | installation          | <installation> |
    Then rule escape-area <outcome>
    And rule escape-height <outcome>

    Examples:
      | installation | outcome        |
      | existing     | fails          |
      | replacement  | does not apply |

  @clause:R310.2.2
  Scenario Outline: The 44 in is measured to the sill
    Given a window with:
      | escape opening        | yes           |
      | opening bottom height | 46 in         |
      | sill height           | <sill height> |
    Then rule escape-sill <outcome>

    Examples:
      | sill height | outcome           |
      | 44 in       | passes            |
      | 44.1 in     | fails             |
      |             | needs sill height |

  @clause:R310.2.4
  Scenario Outline: The path under a deck or porch has a height and no width
    Given a window with:
      | escape opening | <escape opening> |
      | faces          | <faces>          |
      | cover height   | <cover height>   |
      | opens fully    | <opens fully>    |
      | path width     | 20 in            |
    Then rule escape-under-deck <outcome>

    Examples:
      | escape opening | faces            | cover height | opens fully | outcome        |
      | yes            | under-deck       | 36 in        | yes         | passes         |
      | yes            | under-deck       | 35.9 in      | yes         | fails          |
      | yes            | under-deck       | 36 in        | no          | fails          |
      | yes            | under-cantilever | 20 in        | yes         | does not apply |
      | no             | under-deck       | 20 in        | yes         | does not apply |

  @clause:R310.3.2
  Scenario Outline: The well of a door is 36 in wide, with no least area
    Given an area well with:
      | floor area   | 6 ft2         |
      | way out      | ladder        |
      | encroachment | 8 in          |
      | serves door  | <serves door> |
      | width        | <width>       |
      | opens fully  | <opens fully> |
    Then rule door-well-size <door>
    And rule well-size <window>
    And rule well-encroachment <window>

    Examples:
      | serves door | width   | opens fully | door           | window         |
      | yes         | 36 in   | yes         | passes         | does not apply |
      | yes         | 35.9 in | yes         | fails          | does not apply |
      | yes         | 36 in   | no          | fails          | does not apply |
      | no          | 36 in   | yes         | does not apply | fails          |
      | yes         |         | yes         | needs width    | does not apply |

  @clause:R310.3.2.1
  Scenario Outline: The deep well of a door has steps or a ladder under its own clause
    Given an area well with:
      | serves door     | yes               |
      | depth           | <depth>           |
      | way out         | <way out>         |
      | climb width     | <climb width>     |
      | ladder standoff | <ladder standoff> |
      | rise            | <rise>            |
    Then rule door-well-way-out <provided>
    And rule door-well-ladder <ladder>
    And rule well-way-out does not apply
    And rule well-ladder does not apply

    Examples:
      | depth   | way out | climb width | ladder standoff | rise    | provided       | ladder            |
      | 44.1 in | ladder  | 12 in       | 3 in            | 18 in   | passes         | passes            |
      | 60 in   | ladder  | 11.9 in     | 3 in            | 18 in   | passes         | fails             |
      | 60 in   | ladder  | 12 in       | 2.99 in         | 18 in   | passes         | fails             |
      | 60 in   | ladder  | 12 in       | 3 in            | 18.1 in | passes         | fails             |
      | 60 in   | none    |             |                 |         | fails          | does not apply    |
      | 44 in   | ladder  | 10 in       |                 |         | does not apply | does not apply    |
      | 60 in   |         |             |                 |         | needs way out  | needs information |

  @clause:R310.2.3.1
  Scenario: The well of a window is not held to the clause on doors
    Given an area well with:
      | depth       | 60 in  |
      | way out     | ladder |
      | climb width | 10 in  |
    Then rule well-ladder fails
    And rule door-well-way-out does not apply
    And rule door-well-ladder does not apply

  @clause:R310.2.3.2
  Scenario Outline: A well may drain in another approved way
    Given an area well with:
      | drainage | <drainage> |
    Then rule well-drainage <outcome>

    Examples:
      | drainage             | outcome |
      | approved-alternative | passes  |
      | none                 | fails   |

  @clause:R312.2
  Scenario Outline: Fall protection is measured to the top of the sill
    Given a window with:
      | fall device           | no                      |
      | openable area         | 6 ft2                   |
      | widest gap            | 20 in                   |
      | sill height           | <sill height>           |
      | opening bottom height | <opening bottom height> |
      | drop outside          | <drop outside>          |
    Then rule window-fall <outcome>

    Examples:
      | sill height | opening bottom height | drop outside | outcome        |
      | 23.9 in     | 25.9 in               | 74.1 in      | fails          |
      | 24 in       | 26 in                 | 120 in       | does not apply |
      | 20 in       | 22 in                 | 74 in        | does not apply |

  @clause:R310.2.4
  Scenario: A replacement window under a deck still needs its path
    Given a window with:
      | escape opening        | yes         |
      | faces                 | under-deck  |
      | cover height          | 30 in       |
      | installation          | replacement |
      | largest standard size | yes         |
      | keeps opening         | yes         |
      | change of occupancy   | no          |
    Then rule escape-under-deck fails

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
      | existing     | yes                 | needs review   |

  @clause:R310.2.3
  Scenario Outline: A window in a door's well still needs a window well
    Given an area well named Well with:
      | serves door | <serves door> |
    And a window with:
      | escape opening        | <escape opening> |
      | opening above grade   | <above grade>    |
      | opening bottom height | 40 in            |
      | sill height           | 39 in            |
      | area well             | <area well>      |
    Then rule window-in-door-well <outcome>

    Examples:
      | escape opening | above grade | area well | serves door | outcome        |
      | yes            | -20 in      | Well      | yes         | needs review   |
      | yes            | -20 in      | Well      | no          | does not apply |
      | yes            | -20 in      | none      | yes         | does not apply |
      | yes            | 20 in       | Well      | yes         | does not apply |
      | no             | -20 in      | Well      | yes         | does not apply |

  @clause:R310.2.2
  Scenario Outline: It is the sill, and not the clear opening, that calls for a window well
    Given a window with:
      | escape opening        | yes           |
      | opening above grade   | <above grade> |
      | opening bottom height | 42 in         |
      | sill height           | <sill height> |
      | area well             | none          |
    Then rule window-well <outcome>

    Examples:
      | above grade | sill height | outcome        |
      | 2 in        | 39.9 in     | fails          |
      | 2 in        | 40 in       | does not apply |
      | -0.05 in    |             | fails          |
      | 0 in        | 42 in       | does not apply |

  @clause:R310.3.2.2
  Scenario Outline: The well of a door drains under a clause of its own
    Given an area well with:
      | serves door       | <serves door> |
      | drainage          | <drainage>    |
      | well drained soil | <good soil>   |
    Then rule door-well-drainage <door>
    And rule well-drainage <window>
    And rule door-well-drainage cites R310.3.2.2

    Examples:
      | serves door | drainage             | good soil | door           | window         |
      | yes         | none                 | no        | fails          | does not apply |
      | yes         | approved-alternative | no        | passes         | does not apply |
      | yes         | none                 | yes       | does not apply | does not apply |
      | no          | none                 | no        | does not apply | fails          |

  @clause:R310.2.2
  Scenario: An existing window gets no allowance on its sill
    Given a window with:
      | escape opening        | yes      |
      | installation          | existing |
      | change of occupancy   | yes      |
      | sill height           | 48 in    |
      | opening bottom height | 49 in    |
    Then rule escape-sill fails
    And rule escape-replacement-new-bedroom is not in force

  @clause:R310.2.2
  Scenario: A replacement window is excused from the height of the sill
    Given a window with:
      | escape opening        | yes         |
      | installation          | replacement |
      | largest standard size | yes         |
      | keeps opening         | yes         |
      | change of occupancy   | no          |
      | sill height           | 48 in       |
    Then rule escape-sill does not apply
