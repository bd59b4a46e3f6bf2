Feature: Washington State

  Background:
    Given the jurisdiction washington
    And the date 2024-03-15

  @clause:R311.7.5.1
  Scenario: Risers are as in the base code
    Given a stair with:
      | riser height | 8 in |
    Then rule stair-riser-height fails
    And rule stair-riser-height is not amended
    And the limit of rule stair-riser-height is 7.75 in

  @clause:R303.1 @clause:R303.3
  Scenario Outline: Windows need not open, and light alone stands in for glazing
    Given the building has:
      | whole house ventilation | no |
    And a room with:
      | use              | living             |
      | floor area       | 100 ft2            |
      | artificial light | <artificial light> |
    And there is no window
    Then rule room-glazing <outcome>
    And rule room-glazing is <amended>
    And rule room-ventilation is not in force
    And rule bathroom-window is not in force

    Examples:
      | artificial light | outcome        | amended                                             |
      | 6 fc             | does not apply | amended by Washington State Residential Code R303.1 |
      | 5.99 fc          | fails          | not amended                                         |

  @clause:R303.4
  Scenario Outline: Whole-house ventilation is always needed, except for an addition under 500 ft2
    Given the building has:
      | air sealed              | no                        |
      | accessory use           | <accessory use>           |
      | work                    | <work>                    |
      | added floor area        | <added floor area>        |
      | whole house ventilation | <whole house ventilation> |
    Then rule mechanical-ventilation <outcome>

    Examples:
      | accessory use | work     | added floor area | whole house ventilation | outcome        |
      |               | new      |                  | yes                     | passes         |
      |               | new      |                  | no                      | fails          |
      |               | addition | 499 ft2          | no                      | does not apply |
      |               | addition | 500 ft2          | no                      | fails          |
      | other         | new      |                  | no                      | does not apply |

  @clause:R303.4
  Scenario Outline: Kitchens and bathrooms always have local exhaust
    Given a room with:
      | use           | <use>           |
      | local exhaust | <local exhaust> |
    Then rule local-exhaust <outcome>

    Examples:
      | use      | local exhaust | outcome             |
      | kitchen  | yes           | passes              |
      | kitchen  | no            | fails               |
      | bathroom | no            | fails               |
      | toilet   | no            | fails               |
      | living   | no            | does not apply      |
      | kitchen  |               | needs local exhaust |

  @clause:R303.9 @clause:R310.2.4
  Scenario Outline: The path under a deck is 36 in high and wide and at most 60 in long
    Given a room with:
      | use        | living  |
      | floor area | 100 ft2 |
    And a window with:
      | room           | room           |
      | glazed area    | 8 ft2          |
      | escape opening | yes            |
      | faces          | <faces>        |
      | cover height   | <cover height> |
      | path width     | <path width>   |
      | path length    | <path length>  |
      | opens fully    | <opens fully>  |
    Then rule room-glazing <light>
    And rule escape-under-deck <escape>

    Examples:
      | faces      | cover height | path width | path length | opens fully | light  | escape         |
      | under-deck | 36 in        | 36 in      | 60 in       | yes         | passes | passes         |
      | under-deck | 35.9 in      | 36 in      | 60 in       | yes         | fails  | fails          |
      | under-deck | 36 in        | 35.9 in    | 60 in       | yes         | fails  | fails          |
      | under-deck | 36 in        | 36 in      | 60.1 in     | yes         | fails  | fails          |
      | under-deck | 36 in        | 36 in      | 60 in       | no          | passes | fails          |
      | other      | 36 in        | 36 in      | 60 in       | yes         | fails  | does not apply |

  @clause:R310.1
  Scenario: The way to the street is a clear path of 36 in
    Given the building has:
      | escape route       | path    |
      | escape route width | 35.9 in |
    Then rule escape-route-width fails
    And rule escape-route-width is amended by R310.1

  @clause:R310.5
  Scenario Outline: A replacement window gets no allowance, though an existing basement window keeps its own
    Given a story with:
      | level | basement |
    And a room with:
      | story | story |
    And a window with:
      | room                  | room           |
      | escape opening        | yes            |
      | opening above grade   | 10 in          |
      | clear area            | 4 ft2          |
      | clear height          | 22 in          |
      | clear width           | 16 in          |
      | opening bottom height | 50 in          |
      | largest standard size | yes            |
      | keeps opening         | yes            |
      | change of occupancy   | no             |
      | installation          | <installation> |
    Then rule escape-area <outcome>
    And rule escape-height <outcome>
    And rule escape-width fails
    And rule escape-sill fails

    Examples:
      | installation | outcome        |
      | replacement  | fails          |
      | existing     | does not apply |

  @clause:R311.4
  Scenario Outline: Any stair or ladder may serve an area of 200 ft2 that is at most 10 ft up
    Given a stair named Steep with:
      | riser height                | 12 in                         |
      | setting                     | interior                      |
      | serves                      | <serves>                      |
      | served area                 | <served area>                 |
      | served height               | <served height>               |
      | sole way to kitchen or bath | <sole way to kitchen or bath> |
    And a stair named Ladder with:
      | form                        | ladder                        |
      | required egress             | yes                           |
      | setting                     | interior                      |
      | serves                      | <serves>                      |
      | served area                 | <served area>                 |
      | served height               | <served height>               |
      | sole way to kitchen or bath | <sole way to kitchen or bath> |
    Then rule stair-riser-height <outcome> for Steep
    And rule ladder-use <outcome> for Ladder

    Examples:
      | serves             | served area | served height | sole way to kitchen or bath | outcome        |
      | loft               | 200 ft2     | 10 ft         | no                          | does not apply |
      | sleeping-loft      | 60 ft2      | 8 ft          | no                          | does not apply |
      | loft               | 201 ft2     | 10 ft         | no                          | fails          |
      | loft               | 200 ft2     | 10.1 ft       | no                          | fails          |
      | loft               | 200 ft2     | 10 ft         | yes                         | fails          |
      | building           | 200 ft2     | 10 ft         | no                          | fails          |
      | crawl-space        |             |               |                             | does not apply |
      | nonhabitable-attic |             |               |                             | does not apply |
      | grounds            |             |               |                             | does not apply |

  @clause:R333
  Scenario Outline: A loft under 70 ft2 needs a 3 ft ceiling in place of a room's
    Given a room with:
      | use            | <use>            |
      | floor area     | <floor area>     |
      | loft depth     | 6 ft             |
      | loft access    | ladder           |
      | ceiling form   | <ceiling form>   |
      | ceiling height | <ceiling height> |
    Then rule loft-headroom <as a loft>
    And rule ceiling-height <as a room>

    Examples:
      | use           | floor area | ceiling form | ceiling height | as a loft      | as a room      |
      | sleeping-loft | 69.9 ft2   | flat         | 36 in          | passes         | does not apply |
      | sleeping-loft | 69.9 ft2   | flat         | 35.9 in        | fails          | does not apply |
      | sleeping-loft | 69.9 ft2   | sloped       | 36 in          | passes         | does not apply |
      | sleeping-loft | 69.9 ft2   | sloped       | 35.9 in        | needs review   | does not apply |
      | sleeping-loft | 70 ft2     | flat         | 36 in          | does not apply | fails          |
      | bedroom       | 60 ft2     | flat         | 36 in          | does not apply | fails          |
      | closet        | 60 ft2     | flat         | 36 in          | does not apply | does not apply |

  @clause:R314 @clause:R333
  Scenario Outline: A loft has a smoke alarm near it, and the official rules on its escape
    Given a room named Below with:
      | use | living |
    And a room named Loft with:
      | use          | sleeping-loft |
      | floor area   | 60 ft2        |
      | entered from | Below         |
    And an alarm with:
      | room    | Below     |
      | detects | <detects> |
    And a window with:
      | room           | Loft             |
      | escape opening | <escape opening> |
    And there is no door
    Then rule smoke-loft <alarm> for Loft
    And rule loft-escape <escape> for Loft
    And rule smoke-loft does not apply for Below
    And rule loft-escape does not apply for Below

    Examples:
      | detects | escape opening | alarm  | escape         |
      | smoke   | yes            | passes | does not apply |
      | heat    | no             | fails  | needs review   |

  @clause:R312.1.2
  Scenario Outline: The guard of a low loft may be half the clear height
    Given a guard with:
      | drop              | 96 in               |
      | at loft           | <at loft>           |
      | loft clear height | <loft clear height> |
      | height            | <height>            |
    Then rule guard-height <outcome>

    Examples:
      | at loft | loft clear height | height  | outcome |
      | yes     | 48 in             | 24 in   | passes  |
      | yes     | 48 in             | 23.9 in | fails   |
      | yes     | 84 in             | 36 in   | passes  |
      | yes     | 84 in             | 35.9 in | fails   |
      | no      |                   | 36 in   | passes  |
      | no      | 48 in             | 35.9 in | fails   |

  @clause:R314
  Scenario Outline: A new attached garage has a heat alarm, unless there is no commercial power
    Given the building has:
      | attached garage  | <attached garage>  |
      | work             | <work>             |
      | new garage       | <new garage>       |
      | commercial power | <commercial power> |
    And a room with:
      | use | <alarm in> |
    And an alarm with:
      | room    | room      |
      | detects | <detects> |
    Then rule garage-heat-alarm <outcome>

    Examples:
      | attached garage | work     | new garage | commercial power | alarm in | detects | outcome        |
      | yes             | new      |            | yes              | garage   | heat    | passes         |
      | yes             | new      |            | yes              | garage   | smoke   | fails          |
      | yes             | new      |            | yes              | kitchen  | heat    | fails          |
      | yes             | addition | yes        | yes              | garage   | smoke   | fails          |
      | yes             | addition | no         | yes              | garage   | smoke   | does not apply |
      | yes             | new      |            | no               | garage   | smoke   | does not apply |
      | no              | new      |            | yes              | kitchen  | smoke   | does not apply |

  @clause:R314
  Scenario Outline: A room where children in care nap has a smoke alarm
    Given the building has:
      | child care | <child care> |
    And a room with:
      | nap area | <nap area> |
    And an alarm with:
      | room    | room      |
      | detects | <detects> |
    Then rule smoke-nap-area <outcome>

    Examples:
      | child care | nap area | detects | outcome        |
      | yes        | yes      | smoke   | passes         |
      | yes        | yes      | heat    | fails          |
      | yes        | no       | heat    | does not apply |
      | no         |          | heat    | does not apply |

  @clause:R315
  Scenario Outline: Each level has a carbon monoxide alarm whatever the fuel, except in a house that its owner has occupied since before July 26, 2009
    Given the building has:
      | fuel fired appliance               | no      |
      | attached garage                    | no      |
      | work                               | <work>  |
      | owner occupied before july 26 2009 | <older> |
    And a story with:
      | level | <level> |
    And a room with:
      | story | story |
    And an alarm with:
      | room    | room      |
      | detects | <detects> |
    Then rule co-story <outcome>

    Examples:
      | work       | older | level       | detects         | outcome        |
      | new        | no    | above-grade | carbon-monoxide | passes         |
      | new        | yes   | basement    | smoke           | fails          |
      | new        | no    | crawl-space | smoke           | does not apply |
      | addition   | no    | above-grade | smoke           | fails          |
      | alteration | no    | above-grade | smoke           | fails          |
      | alteration | yes   | above-grade | smoke           | does not apply |

  @clause:R315
  Scenario: An outbuilding needs no carbon monoxide alarm
    Given the building has:
      | accessory use | other |
      | alarm power   | wired |
    Then rule co-power does not apply

  @clause:R302.1
  Scenario Outline: An unrated rake has no vents in it or in the attic wall
    Given the building has:
      | sprinklered | no |
    And an exterior wall with:
      | fire separation distance | 4 ft |
    And a projection with:
      | wall           | wall             |
      | depth          | 12 in            |
      | protection     | none             |
      | form           | <form>           |
      | gable vents    | <gable vents>    |
      | overhang vents | <overhang vents> |
    Then rule projection-protection <outcome>

    Examples:
      | form | gable vents | overhang vents | outcome        |
      | rake | no          | no             | does not apply |
      | rake | no          | yes            | fails          |
      | rake | yes         | no             | fails          |
      | eave | no          | no             | fails          |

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
      | replacement  | no                  | needs review   |
      | existing     | yes                 | does not apply |

  @clause:R333
  Scenario Outline: A loft in a basement keeps its own ceiling height
    Given a story with:
      | level | basement |
    And a room with:
      | story          | story  |
      | use            | <use>  |
      | floor area     | 60 ft2 |
      | ceiling height | 4 ft   |
    Then rule basement-ceiling-height <outcome>

    Examples:
      | use           | outcome        |
      | sleeping-loft | does not apply |
      | storage       | fails          |

  @clause:R315.3
  Scenario: That exception holds even where a bedroom burns fuel
    Given the building has:
      | work                               | alteration |
      | owner occupied before july 26 2009 | yes        |
    And a room with:
      | use                    | bedroom |
      | fuel burning appliance | yes     |
    And there is no alarm
    Then rule co-bedroom does not apply

  @clause:R333.2 @clause:R333.3
  Scenario Outline: A loft is mostly low and has 7 ft under it, unless it is too small or has no permanent way up
    Given a room with:
      | use                 | sleeping-loft         |
      | floor area          | <floor area>          |
      | loft depth          | <loft depth>          |
      | loft access         | <loft access>         |
      | loft area over 7 ft | <loft area over 7 ft> |
      | height below loft   | <height below loft>   |
    Then rule loft-size <outcome>
    And rule loft-headroom-below <outcome>

    Examples:
      | floor area | loft depth | loft access | loft area over 7 ft | height below loft | outcome        |
      | 60 ft2     | 6 ft       | ladder      | 30 ft2              | 84 in             | passes         |
      | 60 ft2     | 6 ft       | ladder      | 30.1 ft2            | 83.9 in           | fails          |
      | 35 ft2     | 3 ft       | ladder      | 35 ft2              | 72 in             | fails          |
      | 34.9 ft2   | 3 ft       | ladder      | 30 ft2              | 72 in             | does not apply |
      | 35 ft2     | 2.99 ft    | ladder      | 35 ft2              | 72 in             | does not apply |
      | 60 ft2     | 6 ft       | none        | 60 ft2              | 72 in             | does not apply |
      | 70 ft2     | 6 ft       | ladder      | 60 ft2              | 72 in             | does not apply |

  @clause:R311.4
  Scenario Outline: The exception for a small area is not only for lofts, but holds only inside a dwelling
    Given the building has:
      | accessory use | <accessory use> |
    And a stair with:
      | riser height                | 12 in               |
      | serves small area           | <serves small area> |
      | setting                     | <setting>           |
      | served area                 | 150 ft2             |
      | served height               | 8 ft                |
      | sole way to kitchen or bath | no                  |
    Then rule stair-riser-height <outcome>

    Examples:
      | accessory use | serves small area | setting  | outcome        |
      |               | yes               | interior | does not apply |
      |               | no                | interior | fails          |
      |               | yes               | exterior | fails          |
      | other         | yes               | interior | fails          |

  @clause:R303.4
  Scenario: An accessory structure needs no local exhaust
    Given the building has:
      | accessory use | other |
    And a room with:
      | use           | toilet |
      | local exhaust | no     |
    Then rule local-exhaust does not apply

  @clause:R313.1
  Scenario Outline: Only a row of more than four townhouses has sprinklers
    Given the building has:
      | townhouse       | yes               |
      | sprinklered     | no                |
      | dwelling units  | <dwelling units>  |
      | townhouse units | <townhouse units> |
    Then rule townhouse-sprinklers <outcome>
    And rule dwelling-sprinklers is not in force

    Examples:
      | dwelling units | townhouse units | outcome               |
      | 3              |                 | does not apply        |
      | 4              |                 | does not apply        |
      | 5              |                 | fails                 |
      | 1              | 4               | does not apply        |
      | 2              | 5               | fails                 |
      | 1              |                 | needs townhouse units |

  @clause:R314.4
  Scenario Outline: The official decides which new smoke alarms are linked to existing ones
    Given the building has:
      | alarms interconnected | no     |
      | work                  | <work> |
    And an alarm named A1 with:
      | detects | smoke |
    And an alarm named A2 with:
      | detects | smoke |
    Then rule smoke-interconnection <outcome>

    Examples:
      | work       | outcome      |
      | new        | fails        |
      | alteration | needs review |

  @clause:R310.2.1
  Scenario Outline: The loss of the allowance for replacements is cited only for a replacement
    Given a window with:
      | escape opening        | yes            |
      | opening above grade   | 10 ft          |
      | clear area            | 4 ft2          |
      | largest standard size | yes            |
      | keeps opening         | yes            |
      | change of occupancy   | no             |
      | installation          | <installation> |
    Then rule escape-area fails
    And rule escape-replacement-new-bedroom is not in force
    And rule escape-area is <amended>

    Examples:
      | installation | amended           |
      | new          | not amended       |
      | replacement  | amended by R310.5 |

  @clause:R104.11
  Scenario Outline: A wall of straw bales goes to review, as no adoption of the appendix was found
    Given a wall with:
      | construction | <construction> |
      | height       | 20 ft          |
    Then rule alternative-wall <outcome>

    Examples:
      | construction | outcome        |
      | straw-bale   | needs review   |
      | wood-frame   | does not apply |
