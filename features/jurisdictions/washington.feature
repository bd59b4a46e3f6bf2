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

  @clause:R301.5
  Scenario Outline: A deck is designed for 60 psf
    Given a design load with:
      | use       | deck        |
      | live load | <live load> |
    Then rule design-live-load <outcome>
    And the jurisdiction's state is washington

    Examples:
      | live load | outcome |
      | 60 psf    | passes  |
      | 59.5 psf  | fails   |

  @clause:R302.2.3
  Scenario Outline: An overhanging story of a townhouse is separated or protected
    Given the building has:
      | townhouse | <townhouse> |
    And a dwelling separation with:
      | form     | common-wall |
      | overhang | <overhang>  |
    Then rule townhouse-overhang <outcome>

    Examples:
      | townhouse | overhang      | outcome        |
      | yes       | wall-extended | passes         |
      | yes       | none          | passes         |
      | yes       | unprotected   | fails          |
      | no        | unprotected   | does not apply |

  @clause:R302.3.1 @clause:R302.3.2 @clause:R302.3.3
  Scenario Outline: An accessory unit inside an existing house may need no rated separation
    Given the building has:
      | townhouse   | no     |
      | sprinklered | no     |
      | work        | <work> |
    And a dwelling separation with:
      | form           | floor           |
      | alarms linked  | <alarms linked> |
      | fire rating    | 0 h             |
      | support rating | 0 h             |
      | full length    | no              |
    Then rule two-family-rating <outcome>
    And rule two-family-continuity <outcome>
    And rule two-family-support <outcome>
    And rule two-family-support cites R302.3.3

    Examples:
      | work       | alarms linked | outcome      |
      | alteration | yes           | needs review |
      | alteration | no            | fails        |
      | new        | yes           | fails        |

  @clause:R302.3.4 @clause:R302.3.5
  Scenario Outline: A door between two units is rated, and a shared room is separated
    Given the building has:
      | townhouse   | <townhouse>   |
      | work        | new           |
      | sprinklered | <sprinklered> |
    And a dwelling separation with:
      | form              | <form>              |
      | has openings      | <has openings>      |
      | door rating       | <door rating>       |
      | door self closing | <door self closing> |
      | shared room       | <shared room>       |
    Then rule two-family-door <door>
    And rule two-family-shared-room <room>

    Examples:
      | townhouse | sprinklered | form        | has openings | door rating | door self closing | shared room | door           | room           |
      | no        | no          | common-wall | yes          | 45 min      | yes               | yes         | passes         | needs review   |
      | no        | no          | common-wall | yes          | 44.5 min    | yes               | no          | fails          | does not apply |
      | no        | yes         | common-wall | yes          | 20 min      | yes               | no          | passes         | does not apply |
      | no        | yes         | common-wall | yes          | 19.8 min    | yes               | no          | fails          | does not apply |
      | no        | no          | common-wall | yes          | 45 min      | no                | no          | fails          | does not apply |
      | no        | no          | common-wall | no           |             |                   | no          | does not apply | does not apply |
      | no        | no          | floor       | yes          |             |                   | no          | does not apply | does not apply |
      | yes       | no          | common-wall | yes          |             |                   | yes         | does not apply | does not apply |

  @clause:R302.13
  Scenario Outline: Joists with the cross section of a 2x10 need no membrane
    Given the building has:
      | sprinklered | no |
    And a floor assembly with:
      | framing          | <framing>         |
      | joist depth      | <joist depth>     |
      | joist thickness  | <joist thickness> |
      | over             | <over>            |
      | membrane         | <membrane>        |
      | unprotected area | 900 ft2           |
    Then rule floor-membrane <outcome>

    Examples:
      | framing             | joist depth | joist thickness | over             | membrane | outcome        |
      | sawn-lumber         | 9.25 in     | 1.5 in          | usable-space     | none     | does not apply |
      | composite-lumber    | 7.25 in     | 3.5 in          | usable-space     | none     | does not apply |
      | approved-equivalent | 7.25 in     | 1.5 in          | usable-space     | none     | does not apply |
      | sawn-lumber         | 9.2 in      | 1.5 in          | usable-space     | none     | fails          |
      | i-joists            | 12 in       | 2 in            | usable-space     | none     | fails          |
      | i-joists            | 12 in       | 2 in            | used-crawl-space | none     | needs review   |
      | i-joists            | 12 in       | 2 in            | used-crawl-space | gypsum   | passes         |

  @clause:R309.6.2 @clause:R303.5.2.1
  Scenario Outline: A new house has dampers on its exhausts, and a charging circuit with its garage or carport
    Given the building has:
      | work             | <work>             |
      | accessory use    | <accessory use>    |
      | attached garage  | <attached garage>  |
      | attached carport | <attached carport> |
      | commercial power | <commercial power> |
    Then obligation vehicle-charging-circuit <circuit>
    And obligation exhaust-dampers <dampers>

    Examples:
      | work     | accessory use | attached garage | attached carport | commercial power | circuit         | dampers         |
      | new      | none          | yes             | no               | yes              | is required     | is required     |
      | new      | none          | no              | yes              | yes              | is required     | is required     |
      | new      | none          | no              | no               | yes              | is not required | is required     |
      | new      | none          | yes             | no               | no               | is not required | is required     |
      | addition | none          | yes             | no               | yes              | is not required | is not required |
      | new      | other         | yes             | no               | yes              | is not required | is not required |

  @clause:R328.2 @clause:R328.12
  Scenario Outline: A battery's listing for residential use is checked by a person
    Given a battery system with:
      | total energy         | <total energy> |
      | listed ul 9540       | yes            |
      | listed for dwellings | no             |
    Then rule battery-listing <outcome>
    And obligation battery-commissioning <commissioning>

    Examples:
      | total energy | outcome        | commissioning   |
      | 13 kWh       | needs review   | is required     |
      | 0.5 kWh      | does not apply | is not required |

  @clause:R403.1.1
  Scenario Outline: A light-frame footing under the table's size may meet the state's figures
    Given the site has:
      | ground snow load      | 30 psf   |
      | soil bearing pressure | 1500 psf |
    And a footing with:
      | wall above      | <wall above> |
      | stories         | 3            |
      | foundation type | basement     |
      | building width  | 32 ft        |
      | width           | <width>      |
      | thickness       | <thickness>  |
    Then rule footing-width <outcome>
    And rule footing-thickness <outcome>

    Examples:
      | wall above   | width   | thickness | outcome      |
      | light-frame  | 48 in   | 20 in     | passes       |
      | light-frame  | 12 in   | 6 in      | needs review |
      | light-frame  | 11.9 in | 5.9 in    | fails        |
      | brick-veneer | 12 in   | 6 in      | fails        |

  @clause:R408.1 @clause:R408.3
  Scenario Outline: A closed crawl space is exhausted, and has a radon system
    Given the building has:
      | work | <work> |
    And a crawl space with:
      | area        | 1000 ft2      |
      | ventilation | <ventilation> |
      | airflow     | <airflow>     |
      | radon vent  | <radon vent>  |
    Then rule crawl-space-moisture <method>
    And rule closed-crawl-space-air <air>

    Examples:
      | work       | ventilation     | airflow  | radon vent | method | air            |
      | new        | exhaust-fan     | 20 cfm   | yes        | passes | passes         |
      | new        | exhaust-fan     | 19.8 cfm | yes        | passes | fails          |
      | new        | exhaust-fan     | 20 cfm   | no         | passes | fails          |
      | new        | conditioned-air | 20 cfm   | yes        | fails  | does not apply |
      | new        | dehumidifier    |          |            | fails  | does not apply |
      | new        | plenum          |          |            | fails  | does not apply |
      | alteration | plenum          |          |            | passes | does not apply |
      | alteration | none            |          |            | fails  | does not apply |
      | new        | vented          |          |            | passes | does not apply |

  @clause:R408.1 @clause:R408.2
  Scenario Outline: A vented crawl space has a ground cover, and vents of 1/300 of its area
    Given a crawl space with:
      | area             | 1500 ft2           |
      | ventilation      | vented             |
      | vent area        | <vent area>        |
      | ground cover     | <ground cover>     |
      | slab floor       | <slab floor>       |
      | cross ventilated | <cross ventilated> |
      | radon vent       | <radon vent>       |
    Then rule crawl-space-vent-area <area>
    And rule crawl-space-ground-cover <cover>
    And rule crawl-space-vent-corners <placing>
    And rule crawl-space-floor-insulation is not in force

    Examples:
      | vent area | ground cover | slab floor | cross ventilated | radon vent | area   | cover          | placing |
      | 5 ft2     | yes          | no         | yes              | no         | passes | passes         | passes  |
      | 4.95 ft2  | yes          | no         | yes              | no         | fails  | passes         | passes  |
      | 1 ft2     | yes          | no         | yes              | yes        | passes | passes         | passes  |
      | 0.99 ft2  | yes          | no         | yes              | yes        | fails  | passes         | passes  |
      | 1 ft2     | yes          | no         | no               | yes        | fails  | passes         | fails   |
      | 1 ft2     | no           | no         | yes              | yes        | fails  | fails          | passes  |
      | 5 ft2     | no           | yes        | yes              | no         | passes | does not apply | passes  |

  @clause:Table_R507.3.1 @clause:Table_R507.4 @clause:Table_R507.5 @clause:Table_R507.6 @clause:Table_R507.9.1.3(1)
  Scenario: The deck and ventilation tables hold the state's figures
    Then table deck_footings has 27 figures under side, which add up to 540 in
    And table deck_footings has 27 figures under diameter, which add up to 611 in
    And table deck_footings has 27 figures under thickness, which add up to 223 in
    And table deck_posts has 102 figures under height, which add up to 14246 in
    And table deck_beams_70_psf has 168 figures under span, which add up to 10652 in
    And table deck_joists has 24 figures under span, which add up to 2856 in
    And table deck_joist_cantilevers has 33 figures under cantilever, which add up to 735 in
    And table deck_ledgers has 21 figures under spacing, which add up to 381 in
    And table ventilation_rates has 50 figures under airflow, which add up to 2940 cfm
    And table run_time_factors has 4 figures under factor, which add up to 5.8

  @clause:R507.4 @clause:R507.5 @clause:R507.6
  Scenario Outline: Decks are sized for 60 psf under any lighter snow, and the state's tables have no Southern pine
    Given the site has:
      | ground snow load | <ground snow load> |
    And a deck with:
      | support          | ledger        |
      | species          | <species>     |
      | joist size       | 2x10          |
      | joist spacing    | 16 in         |
      | joist span       | <joist span>  |
      | joist cantilever | 2.85 ft       |
      | beam plies       | 2             |
      | beam size        | 2x10          |
      | beam span        | <beam span>   |
      | post size        | 4x4           |
      | tributary area   | 40 ft2        |
      | post height      | <post height> |
    Then rule deck-joist-span <joists>
    And rule deck-beam-span <beam>
    And rule deck-post-height <posts>

    Examples:
      | ground snow load | species       | joist span | beam span | post height | joists       | beam         | posts        |
      | 25 psf           | hem-fir       | 11'-6"     | 5'-10"    | 10'-10"     | passes       | passes       | passes       |
      | 25 psf           | hem-fir       | 12 ft      | 5'-11"    | 10'-11"     | fails        | fails        | fails        |
      | 60 psf           | hem-fir       | 12 ft      | 5'-10"    | 10'-10"     | fails        | passes       | passes       |
      | 70 psf           | hem-fir       | 12 ft      | 5'-10"    | 10'-2"      | fails        | passes       | fails        |
      | 71 psf           | hem-fir       | 12 ft      | 4 ft      | 4 ft        | needs review | needs review | needs review |
      | 25 psf           | southern-pine | 12 ft      | 4 ft      | 4 ft        | needs review | needs review | needs review |

  @clause:R507.3.1 @clause:R507.9.1.3
  Scenario Outline: Footings and ledgers follow the heavier load too
    Given the site has:
      | ground snow load      | 25 psf   |
      | soil bearing pressure | 1500 psf |
    And a deck with:
      | support                 | ledger                    |
      | joist span              | 12 ft                     |
      | tributary area          | 40 ft2                    |
      | footing shape           | round                     |
      | footing size            | <footing size>            |
      | ledger fastener         | lag-screws                |
      | ledger sheathing        | half-inch-wood            |
      | ledger fastener spacing | <ledger fastener spacing> |
    Then rule deck-footing-size <outcome>
    And rule deck-ledger-fasteners <outcome>

    Examples:
      | footing size | ledger fastener spacing | outcome |
      | 20 in        | 11 in                   | passes  |
      | 19.5 in      | 11.5 in                 | fails   |

  @clause:R507.9.2
  Scenario Outline: A deck no more than 30 in high needs no lateral ties
    Given a deck with:
      | support      | <support> |
      | post size    | 4x4       |
      | height       | <height>  |
      | lateral ties | 0         |
    Then rule deck-lateral-ties <ties>
    And rule free-standing-deck-bracing <bracing>

    Examples:
      | support       | height  | ties           | bracing        |
      | ledger        | 30 in   | does not apply | does not apply |
      | ledger        | 30.5 in | fails          | does not apply |
      | free-standing | 30 in   | does not apply | does not apply |
      | free-standing | 30.5 in | does not apply | needs review   |

  @clause:R602.9 @clause:R602.10.10
  Scenario Outline: An inside cripple wall that carries load is sheathed and braced
    Given a stud wall with:
      | position       | <position> |
      | supports       | <supports> |
      | height         | <height>   |
      | sheathing      | none       |
      | solid blocking | no         |
    And a braced wall line with:
      | cripple wall | <cripple wall> |
    Then rule short-cripple-wall <short>
    And rule cripple-wall-braced <braced>

    Examples:
      | position         | supports  | height  | cripple wall | short          | braced         |
      | interior-cripple | one-floor | 13.9 in | yes          | fails          | needs review   |
      | interior-cripple | nothing   | 12 in   | no           | does not apply | does not apply |
      | interior         | one-floor | 12 in   | no           | does not apply | does not apply |
      | exterior-cripple | roof      | 12 in   | no           | fails          | needs review   |
      | exterior-cripple | roof      | 14 in   | yes          | does not apply | does not apply |
      | exterior-cripple | roof      | 48 in   | yes          | does not apply | does not apply |
      | exterior-cripple | roof      | 48.5 in | yes          | does not apply | needs review   |

  @clause:R1006.1 @clause:R1006.6 @clause:R1004.1.1 @clause:R1002.2
  Scenario Outline: A fireplace has outside air and tight doors, and one from a factory is certified
    Given a fireplace with:
      | construction   | <construction>   |
      | combustion air | <combustion air> |
    Then rule fireplace-air <air>
    And rule masonry-heater <heater>
    And obligation fireplace-emissions <label>
    And obligation fireplace-doors is required

    Examples:
      | construction   | combustion air | air            | heater         | label           |
      | masonry        | outdoors       | passes         | does not apply | is not required |
      | factory-built  | balanced-room  | needs review   | does not apply | is required     |
      | masonry        | none           | fails          | does not apply | is not required |
      | masonry-heater | outdoors       | does not apply | needs review   | is not required |

  Scenario Outline: No rule of Chapter 11 is in force
    Then rule <rule> is not in force

    Examples:
      | rule                       |
      | air-barrier                |
      | air-leakage                |
      | air-leakage-by-area        |
      | assembly-u-factor          |
      | buried-ducts               |
      | ceiling-insulation         |
      | climate-zone-agrees        |
      | duct-cavities              |
      | duct-insulation            |
      | duct-leakage               |
      | duct-sealing               |
      | ducts-shown                |
      | efficiency-package         |
      | energy-analysis            |
      | energy-shown               |
      | envelope-complete          |
      | exempt-door                |
      | exempt-glazing-area        |
      | fan-efficacy               |
      | fenestration-shgc          |
      | fenestration-tables-differ |
      | fenestration-u-factor      |
      | floor-insulation           |
      | foundation-insulation      |
      | heat-recovery              |
      | heated-slab-insulation     |
      | lighting-efficacy          |
      | mass-wall-insulation       |
      | open-combustion-room       |
      | package-air-sealing        |
      | package-ducts              |
      | package-envelope           |
      | package-envelope-shgc      |
      | package-hvac               |
      | package-water-heating      |
      | rating-index               |
      | shallow-ceiling-area       |
      | slab-edge-insulation       |
      | slab-insulation-depth      |
      | steel-frame-insulation     |
      | total-ua                   |
      | trade-off-shgc-cap         |
      | trade-off-skylight-cap     |
      | trade-off-window-cap       |
      | wall-insulation            |

  @clause:M1307.2
  Scenario Outline: A water heater is strapped as the state's plumbing code asks, in any seismic category
    Given the site has:
      | seismic design category | B |
    And an appliance with:
      | equipment      | <equipment>      |
      | seismic straps | <seismic straps> |
    Then rule water-heater-straps <outcome>

    Examples:
      | equipment    | seismic straps | outcome        |
      | water-heater | yes            | passes         |
      | water-heater | no             | needs review   |
      | furnace      | no             | does not apply |

  @clause:M1505.4
  Scenario Outline: Every new dwelling has whole-house ventilation
    Given the building has:
      | work                       | <work> |
      | other approved ventilation | yes    |
    And there is no ventilation system
    Then rule whole-house-ventilation <outcome>

    Examples:
      | work       | outcome        |
      | new        | fails          |
      | alteration | does not apply |

  @clause:M1505.4.3 @clause:M1505.4.3.1
  Scenario Outline: The ventilation rate rises for a system that is not balanced or not distributed
    Given a ventilation system with:
      | floor area  | <floor area>  |
      | bedrooms    | <bedrooms>    |
      | fan         | <fan>         |
      | distributed | <distributed> |
      | run time    | <run time>    |
      | airflow     | 400 cfm       |
    Then the limit of rule ventilation-rate is <rate>
    And rule ventilation-rate passes firmly

    Examples:
      | floor area | bedrooms | fan         | distributed | run time | rate      |
      | 2000 ft2   | 3        | hrv         | yes         | 100%     | 50.0 cfm  |
      | 2000 ft2   | 3        | erv         | no          | 100%     | 62.5 cfm  |
      | 2000 ft2   | 3        | balanced    | yes         | 50%      | 100.0 cfm |
      | 2000 ft2   | 3        | in-line     | yes         | 100%     | 62.5 cfm  |
      | 2000 ft2   | 3        | exhaust-fan | no          | 100%     | 75.0 cfm  |
      | 1600 ft2   | 3        | hrv         | yes         | 100%     | 46.0 cfm  |
      | 400 ft2    | 1        | hrv         | yes         | 100%     | 30.0 cfm  |
      | 5000 ft2   | 7        | hrv         | yes         | 100%     | 95.0 cfm  |
      | 5050 ft2   | 7        | hrv         | yes         | 100%     | 110.5 cfm |

  @clause:M1505.4.3.2 @clause:M1505.4.1.5
  Scenario Outline: The ventilation runs for half of the time or more
    Given a ventilation system with:
      | floor area  | 2000 ft2   |
      | bedrooms    | 3          |
      | fan         | <fan>      |
      | distributed | yes        |
      | run time    | <run time> |
      | airflow     | 99 cfm     |
    Then rule ventilation-run-time <time>
    And rule ventilation-rate <rate>
    And rule air-handler-ventilation <air handler>

    Examples:
      | fan         | run time | time   | rate           | air handler    |
      | hrv         | 50%      | passes | fails          | does not apply |
      | air-handler | 49.5%    | fails  | does not apply | needs review   |

  @clause:M1505.4.4.3 @clause:M1505.4.4.1
  Scenario Outline: A kitchen fan's rate depends on the range
    Given an exhaust fan with:
      | serves             | kitchen              |
      | kitchen fan        | <kitchen fan>        |
      | airflow            | <airflow>            |
      | capture efficiency | <capture efficiency> |
      | continuous         | <continuous>         |
      | listed ductless    | <listed ductless>    |
    Then rule kitchen-exhaust-rate <rate>
    And rule kitchen-continuous-exhaust <enclosed>
    And rule exhaust-rate does not apply

    Examples:
      | kitchen fan          | airflow | capture efficiency | continuous | listed ductless | rate           | enclosed       |
      | hood-over-electric   | 160 cfm |                    | no         | no              | passes         | does not apply |
      | hood-over-electric   | 159 cfm | 64.5%              | no         | no              | fails          | does not apply |
      | hood-over-electric   | 100 cfm | 65%                | no         | no              | does not apply | does not apply |
      | hood-over-combustion | 250 cfm |                    | no         | no              | passes         | does not apply |
      | hood-over-combustion | 249 cfm | 79.5%              | no         | no              | fails          | does not apply |
      | hood-over-combustion | 100 cfm | 80%                | no         | no              | does not apply | does not apply |
      | other                | 300 cfm |                    | no         | no              | passes         | does not apply |
      | other                | 299 cfm | 90%                | no         | no              | fails          | does not apply |
      |                      | 300 cfm |                    | no         | no              | passes         | does not apply |
      | other                | 50 cfm  |                    | yes        | no              | does not apply | needs review   |
      | other                | 50 cfm  |                    | no         | yes             | does not apply | needs review   |

  @clause:M1505.4.4 @clause:M1505.4.4.2
  Scenario Outline: A bathroom fan moves 50 cfm, or 20 cfm all the time
    Given an exhaust fan with:
      | serves     | <serves>     |
      | airflow    | <airflow>    |
      | continuous | <continuous> |
    Then rule exhaust-rate <outcome>
    And rule kitchen-exhaust-rate does not apply
    And rule kitchen-continuous-exhaust does not apply
    And obligation local-exhaust-test <test>

    Examples:
      | serves   | airflow  | continuous | outcome        | test            |
      | bathroom | 50 cfm   | no         | passes         | is required     |
      | bathroom | 49.5 cfm | no         | fails          | is required     |
      | bathroom | 20 cfm   | yes        | passes         | is required     |
      | bathroom | 19.8 cfm | yes        | fails          | is required     |
      | other    | 10 cfm   | no         | does not apply | is not required |

  @clause:M1505.4.4.3
  Scenario Outline: A kitchen's rate is reviewed when its fan is not listed
    Given a room with:
      | use                | <use>                |
      | exhaust rate       | <exhaust rate>       |
      | continuous exhaust | <continuous exhaust> |
    And an exhaust fan with:
      | serves | <serves> |
    Then rule kitchen-room-exhaust <kitchen>
    And rule room-exhaust-rate <bathroom>

    Examples:
      | use      | exhaust rate | continuous exhaust | serves   | kitchen        | bathroom       |
      | kitchen  | 299 cfm      | no                 | bathroom | needs review   | does not apply |
      | kitchen  | 300 cfm      | no                 | bathroom | does not apply | does not apply |
      | kitchen  | 300 cfm      | yes                | bathroom | needs review   | does not apply |
      | kitchen  | 100 cfm      | no                 | kitchen  | does not apply | does not apply |
      | kitchen  |              | no                 | bathroom | does not apply | does not apply |
      | bathroom | 50 cfm       | no                 | bathroom | does not apply | passes         |
      | bathroom | 49 cfm       | no                 | bathroom | does not apply | fails          |

  @clause:M1504.3
  Scenario Outline: A factory-built fitting may join an intake and an exhaust
    Given the building has:
      | air intakes | <air intakes> |
    And an exhaust fan with:
      | serves               | bathroom               |
      | discharge            | outdoors               |
      | lot line distance    | <lot line distance>    |
      | opening distance     | <opening distance>     |
      | intake distance      | <intake distance>      |
      | above intake         | <above intake>         |
      | combined termination | <combined termination> |
    Then rule exhaust-outlet <outcome>

    Examples:
      | air intakes | lot line distance | opening distance | intake distance | above intake | combined termination | outcome |
      | yes         | 3 ft              | 3 ft             | 1 ft            | 0 ft         | yes                  | passes  |
      | yes         | 3 ft              | 3 ft             | 10 ft           | 0 ft         | no                   | passes  |
      | yes         | 3 ft              | 3 ft             | 1 ft            | 3 ft         | no                   | passes  |
      | no          | 3 ft              | 3 ft             | 1 ft            | 0 ft         | no                   | passes  |
      | yes         | 3 ft              | 3 ft             | 9.9 ft          | 2.98 ft      | no                   | fails   |
      | yes         | 2.98 ft           | 3 ft             | 10 ft           | 0 ft         | no                   | fails   |
      | yes         | 3 ft              | 2.98 ft          | 10 ft           | 0 ft         | no                   | fails   |

  @clause:R502.3.3
  Scenario Outline: The cantilever table can fail a balcony, but cannot pass it for 60 psf
    Given the site has:
      | ground snow load | 30 psf |
    And the building has:
      | width          | 24 ft  |
      | roof live load | 20 psf |
    And a floor cantilever with:
      | size              | 2x10                |
      | spacing           | 16 in               |
      | species           | hem-fir             |
      | grade             | No. 2               |
      | joist count       | <joist count>       |
      | live load         | 40 psf              |
      | carries           | <carries>           |
      | length            | <length>            |
      | back span         | <back span>         |
      | uplift connection | <uplift connection> |
    Then rule floor-cantilever-length <joists>
    And rule floor-cantilever-uplift <uplift>

    Examples:
      | joist count | carries       | length  | back span | uplift connection | joists       | uplift         |
      | 3           | balcony       | 53 in   | 106 in    | 180 lb            | needs review | needs review   |
      | 3           | balcony       | 53 in   | 106 in    | 179 lb            | needs review | fails          |
      | 3           | balcony       | 53.5 in | 107 in    | 180 lb            | fails        | needs review   |
      | 3           | balcony       | 10 in   | 106 in    | 180 lb            | passes       | does not apply |
      | 3           | balcony       | 10.1 in | 106 in    | 180 lb            | needs review | needs review   |
      | 2           | balcony       | 60 in   | 120 in    | 180 lb            | needs review | does not apply |
      | 3           | wall-and-roof | 12 in   | 36 in     | 1000 lb           | passes       | passes         |
