Feature: California

  Background:
    Given the jurisdiction california
    And the date 2026-01-01

  @clause:R321.1.2
  Scenario Outline: A guard is 42 in tall
    Given a guard with:
      | drop   | 48 in    |
      | height | <height> |
    Then rule guard-height <outcome>
    And rule guard-height cites R321.1.2
    And rule guard-height is amended by California Residential Code R321.1.2

    Examples:
      | height  | outcome |
      | 42 in   | passes  |
      | 41.9 in | fails   |
      | 36 in   | fails   |

  @clause:R321.1.2 @clause:R318.7.5.1
  Scenario: Stair guards and risers are as in the base code
    Given a guard with:
      | drop     | 48 in |
      | on stair | yes   |
      | height   | 34 in |
    And a stair with:
      | riser height | 8 in |
    Then rule guard-height does not apply
    And rule stair-guard-height passes
    And rule stair-riser-height fails
    And rule stair-riser-height is not amended

  @clause:R318.4
  Scenario Outline: On a remote level a stair or ramp is within 50 ft
    Given the building has:
      | has remote level    | <has remote level>    |
      | remote level travel | <remote level travel> |
    Then rule remote-level-travel <outcome>

    Examples:
      | has remote level | remote level travel | outcome           |
      | yes              | 50 ft               | passes            |
      | yes              | 50.1 ft             | fails             |
      | no               |                     | does not apply    |
      | yes              |                     | needs information |

  @clause:R319.1
  Scenario Outline: A low basement, a small one with no habitable space, and a room with an exit door need no opening
    Given a story with:
      | level                   | basement                  |
      | greatest ceiling height | <greatest ceiling height> |
      | floor area              | <floor area>              |
    And a room with:
      | story     | story       |
      | use       | <use>       |
      | exit door | <exit door> |
    And there is no window
    And there is no door
    Then rule escape-basement <basement>
    And rule escape-bedroom <bedroom>

    Examples:
      | greatest ceiling height | floor area | use     | exit door | basement       | bedroom        |
      | 80 in                   | 500 ft2    | bedroom | no        | fails          | fails          |
      | 80 in                   | 500 ft2    | bedroom | yes       | does not apply | does not apply |
      | 79.9 in                 | 500 ft2    | storage | no        | does not apply | does not apply |
      | 96 in                   | 200 ft2    | storage | no        | does not apply | does not apply |
      | 96 in                   | 201 ft2    | storage | no        | fails          | does not apply |
      | 96 in                   | 200 ft2    | living  | no        | fails          | does not apply |

  @clause:R319.1
  Scenario Outline: The exception for a path is gone
    Given the building has:
      | escape route | <escape route> |
    Then rule escape-route <outcome>
    And rule escape-route-width is not in force

    Examples:
      | escape route | outcome      |
      | yard         | passes       |
      | path         | needs review |

  @clause:R312.2 @clause:R301.1.1.1
  Scenario Outline: An owner-built rural dwelling is excused from room dimensions and heating capacity
    Given the site has:
      | winter design temperature f | 30 |
    And the building has:
      | heated temperature f | 55                  |
      | owner built rural    | <owner built rural> |
    And a room with:
      | use         | bedroom      |
      | least width | 6 ft         |
      | floor area  | <floor area> |
    Then rule room-width <outcome>
    And rule heating <outcome>
    And rule room-area <area>

    Examples:
      | owner built rural | floor area | outcome        | area         |
      | no                | 69.9 ft2   | fails          | fails        |
      | yes               | 69.9 ft2   | does not apply | needs review |
      | yes               | 70 ft2     | does not apply | passes       |

  @clause:R325.2 @clause:R325.2.1
  Scenario Outline: A bathroom always has a fan, of 50 cfm or 20 cfm if continuous
    Given a room with:
      | use                | <use>                |
      | local exhaust      | <local exhaust>      |
      | continuous exhaust | <continuous exhaust> |
      | exhaust rate       | <exhaust rate>       |
    And a window with:
      | room          | room            |
      | faces         | yard            |
      | glazed area   | <glazed area>   |
      | openable area | <openable area> |
    Then rule bathroom-fan <fan>
    And rule bathroom-fan-rate <rate>

    Examples:
      | use      | local exhaust | continuous exhaust | exhaust rate | glazed area | openable area | fan            | rate           |
      | bathroom | no            |                    |              | 6 ft2       | 3 ft2         | fails          | does not apply |
      | bathroom | yes           | no                 | 50 cfm       | 0 ft2       | 0 ft2         | passes         | passes         |
      | bathroom | yes           | no                 | 49.9 cfm     | 0 ft2       | 0 ft2         | passes         | fails          |
      | bathroom | yes           | yes                | 20 cfm       | 0 ft2       | 0 ft2         | passes         | passes         |
      | bathroom | yes           | yes                | 19.9 cfm     | 0 ft2       | 0 ft2         | passes         | fails          |
      | toilet   | yes           | no                 | 30 cfm       | 3 ft2       | 1.5 ft2       | does not apply | does not apply |
      | toilet   | yes           | no                 | 30 cfm       | 2.99 ft2    | 1.5 ft2       | does not apply | fails          |
      | toilet   | yes           | no                 | 30 cfm       | 3 ft2       | 1.49 ft2      | does not apply | fails          |
      | bathroom | yes           | no                 | 30 cfm       | 6 ft2       | 3 ft2         | passes         | does not apply |
      | laundry  | yes           | no                 | 30 cfm       | 0 ft2       | 0 ft2         | does not apply | does not apply |

  @clause:R309.1 @clause:R309.2
  Scenario Outline: A new house or townhouse has sprinklers, each under its own clause
    Given the building has:
      | accessory use      | <accessory use> |
      | townhouse          | <townhouse>     |
      | work               | <work>          |
      | sprinklered before | no              |
      | sprinklered        | <sprinklered>   |
    Then rule sprinklers <house>
    And rule townhouse-sprinklers <in a row>
    And rule townhouse-sprinklers cites R309.1
    And rule dwelling-sprinklers is not in force

    Examples:
      | accessory use   | townhouse | work     | sprinklered | house             | in a row       |
      |                 | no        | new      | yes         | passes            | does not apply |
      |                 | no        | new      | no          | fails             | does not apply |
      |                 | no        | new      |             | needs sprinklered | does not apply |
      |                 | yes       | new      | no          | does not apply    | fails          |
      |                 | no        | addition | no          | does not apply    | does not apply |
      | detached-garage | no        | new      | no          | does not apply    | does not apply |

  @clause:R302.5.1
  Scenario Outline: With house and garage sprinklered, the door need only close and latch
    Given the building has:
      | attached garage    | yes                  |
      | sprinklered        | <sprinklered>        |
      | garage sprinklered | <garage sprinklered> |
    And a door with:
      | from garage   | yes   |
      | leaf          | other |
      | self closing  | no    |
      | self latching | no    |
    Then rule garage-door-leaf <outcome>
    And rule garage-door-closer fails
    And rule garage-door-latch fails

    Examples:
      | sprinklered | garage sprinklered | outcome        |
      | yes         | yes                | does not apply |
      | yes         | no                 | fails          |
      | no          | yes                | fails          |

  @clause:R302.6
  Scenario Outline: A carport is separated too, unless open on two sides with nothing enclosed above
    Given the building has:
      | garage wall gypsum     | 0 in                     |
      | garage ceiling gypsum  | 0 in                     |
      | garage support gypsum  | 0 in                     |
      | attached garage        | <attached garage>        |
      | attached carport       | <attached carport>       |
      | carport open sides     | <carport open sides>     |
      | enclosed above carport | <enclosed above carport> |
      | above garage           | <above garage>           |
    Then rule garage-wall <wall>
    And rule garage-ceiling <floor over>
    And rule garage-supports <floor over>

    Examples:
      | attached garage | attached carport | carport open sides | enclosed above carport | above garage   | wall           | floor over     |
      | yes             | no               |                    |                        | habitable-room | fails          | fails          |
      | no              | yes              | 1                  | no                     | attic-or-roof  | fails          | does not apply |
      | no              | yes              | 2                  | yes                    | habitable-room | fails          | fails          |
      | no              | yes              | 2                  | no                     | attic-or-roof  | does not apply | does not apply |
      | no              | no               |                    |                        |                | does not apply | does not apply |

  @clause:R310.3.3
  Scenario Outline: A smoke alarm is 20 ft from cooking, or nearer by its kind
    Given an alarm with:
      | detects              | smoke                  |
      | sensor               | <sensor>               |
      | cooking distance     | <cooking distance>     |
      | open plan            | <open plan>            |
      | no other place       | <no other place>       |
      | listed for close use | <listed for close use> |
    Then rule smoke-cooking-distance <outcome>
    And rule smoke-cooking-distance cites R310.3.3

    Examples:
      | sensor                   | cooking distance | open plan | no other place | listed for close use | outcome        |
      | ionization               | 20 ft            |           |                |                      | passes         |
      | ionization               | 19.9 ft          | yes       | yes            |                      | fails          |
      | ionization-with-silencer | 10 ft            |           |                |                      | passes         |
      | photoelectric            | 10 ft            |           |                |                      | passes         |
      | photoelectric            | 9.99 ft          | yes       | no             |                      | fails          |
      | photoelectric            | 9.99 ft          | no        | yes            |                      | fails          |
      | photoelectric            | 6.01 ft          | yes       | yes            |                      | does not apply |
      | photoelectric            | 6 ft             | yes       | yes            |                      | fails          |
      | ionization               | 3 ft             |           |                | yes                  | does not apply |
      | cooking-nuisance-listed  | 20 ft            |           |                |                      | passes         |
      | cooking-nuisance-listed  | 19.9 ft          |           |                |                      | needs review   |

  @clause:R310.3.3
  Scenario Outline: A smoke alarm is 36 in from supply registers and fan blades
    Given an alarm with:
      | detects             | <detects>             |
      | air stream distance | <air stream distance> |
    Then rule smoke-air-stream <outcome>

    Examples:
      | detects         | air stream distance | outcome                   |
      | smoke           | 36 in               | passes                    |
      | smoke           | 35.9 in             | fails                     |
      | carbon-monoxide | 12 in               | does not apply            |
      | smoke           |                     | needs air stream distance |

  @clause:R311.2.1 @clause:R311.3
  Scenario Outline: A fireplace calls for carbon monoxide alarms too, and each level has one
    Given the building has:
      | fireplace                  | <fireplace>                  |
      | fuel fired appliance       | <fuel fired appliance>       |
      | attached garage            | <attached garage>            |
      | garage opens into dwelling | <garage opens into dwelling> |
    And a story with:
      | level | <level> |
    And a room with:
      | story | story |
    And an alarm with:
      | room    | room      |
      | detects | <detects> |
    Then rule co-story <outcome>

    Examples:
      | fireplace | fuel fired appliance | attached garage | garage opens into dwelling | level       | detects         | outcome        |
      | yes       | no                   | no              |                            | above-grade | carbon-monoxide | passes         |
      | yes       | no                   | no              |                            | basement    | smoke           | fails          |
      | no        | yes                  | no              |                            | above-grade | smoke           | fails          |
      | no        | no                   | yes             | yes                        | above-grade | smoke           | fails          |
      | no        | no                   | yes             | no                         | above-grade | smoke           | does not apply |
      | no        | no                   | no              |                            | above-grade | smoke           | does not apply |
      | yes       | no                   | no              |                            | crawl-space | smoke           | does not apply |

  @clause:R311.2.1
  Scenario: An outbuilding needs no carbon monoxide alarm
    Given the building has:
      | accessory use | other |
      | fireplace     | yes   |
      | alarm power   | wired |
    Then rule co-power does not apply

  @clause:R109.1 @clause:1.8.7.2
  Scenario Outline: The state adds inspections, and takes alternatives case by case
    Given the building has:
      | alternative proposed | yes |
    Then obligation <obligation> is required

    Examples:
      | obligation           |
      | alternative-approval |
      | slab-inspection      |
      | moisture-inspection  |
      | lath-inspection      |
      | balcony-inspection   |
      | balcony-details      |
      | operation-manual     |

  @clause:R319.1
  Scenario Outline: The exit door that replaces an escape opening is listed
    Given a room with:
      | exit door | <exit door> |
    And a door with:
      | room     | room       |
      | exterior | <exterior> |
    Then rule unlisted-exit-door <outcome>

    Examples:
      | exit door | exterior | outcome        |
      | yes       | no       | needs review   |
      | yes       | yes      | does not apply |
      | no        | no       | does not apply |

  @clause:R309.2
  Scenario Outline: An accessory dwelling unit needs no sprinklers if the main house has none, up to 1,200 ft2 if detached
    Given the building has:
      | townhouse                     | no                              |
      | sprinklered                   | no                              |
      | accessory dwelling            | <accessory dwelling>            |
      | accessory dwelling area       | <accessory dwelling area>       |
      | primary residence sprinklered | <primary residence sprinklered> |
    Then rule sprinklers <outcome>

    Examples:
      | accessory dwelling | accessory dwelling area | primary residence sprinklered | outcome        |
      | detached           | 1200 ft2                | no                            | does not apply |
      | detached           | 1201 ft2                | no                            | fails          |
      | detached           | 800 ft2                 | yes                           | fails          |
      | attached           | 1500 ft2                | no                            | does not apply |
      | attached           | 800 ft2                 | yes                           | fails          |
      | none               | 800 ft2                 | no                            | fails          |

  @clause:R317.5.1
  Scenario Outline: A garage or carport under habitable space has sprinklers, unless it is already there
    Given the building has:
      | accessory use      | <accessory use>      |
      | work               | <work>               |
      | new garage         | <new garage>         |
      | attached garage    | <attached garage>    |
      | attached carport   | <attached carport>   |
      | above garage       | <above garage>       |
      | garage sprinklered | <garage sprinklered> |
    Then rule garage-sprinklers <outcome>

    Examples:
      | accessory use | work     | new garage | attached garage | attached carport | above garage   | garage sprinklered | outcome        |
      |               | new      | no         | yes             | no               | habitable-room | yes                | passes         |
      |               | new      | no         | yes             | no               | habitable-room | no                 | fails          |
      |               | new      | no         | no              | yes              | habitable-room | no                 | fails          |
      |               | new      | no         | no              | no               | habitable-room | no                 | does not apply |
      |               | new      | no         | yes             | no               | attic-or-roof  | no                 | does not apply |
      |               | addition | yes        | yes             | no               | habitable-room | no                 | fails          |
      |               | addition | no         | yes             | no               | habitable-room | no                 | does not apply |
      | other         | new      | no         | yes             | no               | habitable-room | no                 | does not apply |

  @clause:R302.1
  Scenario Outline: A sprinklered accessory building takes the shorter distances too
    Given the building has:
      | accessory use | detached-garage |
      | sprinklered   | <sprinklered>   |
    And an exterior wall with:
      | fire separation distance | 4 ft |
      | fire rating              | 0 h  |
    Then rule wall-fire-rating <outcome>

    Examples:
      | sprinklered | outcome        |
      | yes         | does not apply |
      | no          | fails          |

  @clause:R325.3
  Scenario Outline: Whole-house ventilation is left to the state's mechanical code
    Given the building has:
      | accessory use           | <accessory use>           |
      | air sealed              | yes                       |
      | whole house ventilation | <whole house ventilation> |
    Then rule mechanical-ventilation <outcome>

    Examples:
      | accessory use | whole house ventilation | outcome        |
      |               | no                      | needs review   |
      |               | yes                     | does not apply |
      | other         | no                      | does not apply |

  @clause:R319.1
  Scenario Outline: The exit door of a bedroom or basement also serves a loft that is open to it
    Given a story with:
      | level | <level> |
    And a room named Below with:
      | story     | story       |
      | use       | <use>       |
      | exit door | <exit door> |
    And a room named Loft with:
      | use          | sleeping-loft |
      | entered from | Below         |
    And there is no window
    And there is no door
    Then rule escape-loft <outcome> for Loft

    Examples:
      | level       | use     | exit door | outcome        |
      | above-grade | bedroom | yes       | does not apply |
      | above-grade | bedroom | no        | fails          |
      | above-grade | living  | yes       | fails          |
      | basement    | living  | yes       | does not apply |

  @clause:R313.1
  Scenario Outline: The official decides on a low ceiling in an owner-built rural dwelling
    Given the building has:
      | owner built rural | <owner built rural> |
    And a room with:
      | use            | living         |
      | ceiling form   | <ceiling form> |
      | ceiling height | 78 in          |
      | area 5 ft high | 100 ft2        |
      | area 7 ft high | 20 ft2         |
    Then rule <rule> <outcome>

    Examples:
      | owner built rural | ceiling form | rule           | outcome      |
      | yes               | flat         | ceiling-height | needs review |
      | no                | flat         | ceiling-height | fails        |
      | yes               | sloped       | sloped-ceiling | needs review |
      | no                | sloped       | sloped-ceiling | fails        |

  @clause:R310.3.3
  Scenario Outline: No smoke alarm goes in a garage or an unfinished attic
    Given a story with:
      | level | <level> |
    And a room with:
      | story | story |
      | use   | <use> |
    And an alarm with:
      | room    | room      |
      | detects | <detects> |
    Then rule smoke-unheated-space <outcome>

    Examples:
      | level               | use     | detects | outcome        |
      | above-grade         | hallway | smoke   | passes         |
      | above-grade         | garage  | smoke   | fails          |
      | uninhabitable-attic | storage | smoke   | fails          |
      | above-grade         | garage  | heat    | does not apply |

  @clause:R310.4 @clause:R310.6
  Scenario Outline: Smoke alarms stay unlinked and on batteries only where the work gives no way to wire them
    Given the building has:
      | alarms interconnected | no                    |
      | alarm power           | battery               |
      | work                  | <work>                |
      | alarm wiring access   | <alarm wiring access> |
      | exterior work only    | <exterior work only>  |
      | services work only    | <services work only>  |
    And an alarm named A1 with:
      | detects | smoke |
    And an alarm named A2 with:
      | detects | smoke |
    Then rule smoke-interconnection <outcome>
    And rule smoke-power <outcome>

    Examples:
      | work       | alarm wiring access | exterior work only | services work only | outcome        |
      | new        | no                  | yes                | no                 | fails          |
      | alteration | yes                 | no                 | no                 | fails          |
      | alteration | no                  | no                 | no                 | does not apply |
      | repair     | yes                 | yes                | no                 | does not apply |
      | alteration | yes                 | no                 | yes                | does not apply |
      | addition   | yes                 | no                 | no                 | fails          |
      | addition   | no                  | no                 | no                 | needs review   |

  @clause:R310.4 @clause:R310.6
  Scenario Outline: Linked alarms in an addition pass, and batteries serve where there is no commercial power
    Given the building has:
      | work                  | addition           |
      | alarm wiring access   | no                 |
      | alarms interconnected | yes                |
      | alarm power           | <alarm power>      |
      | commercial power      | <commercial power> |
    And an alarm named A1 with:
      | detects | smoke |
    And an alarm named A2 with:
      | detects | smoke |
    Then rule smoke-interconnection passes
    And rule smoke-power <outcome>

    Examples:
      | alarm power        | commercial power | outcome        |
      | wired-with-battery | yes              | passes         |
      | battery            | no               | does not apply |
      | wired              | no               | fails          |

  @clause:R311.5
  Scenario Outline: Only a dwelling from before 2011 is excused from linking its carbon monoxide alarms
    Given the building has:
      | fuel fired appliance  | yes                     |
      | alarms interconnected | <alarms interconnected> |
      | work                  | <work>                  |
      | alarm wiring access   | <alarm wiring access>   |
      | built before 2011     | <built before 2011>     |
    And an alarm named A1 with:
      | detects | carbon-monoxide |
    And an alarm named A2 with:
      | detects | carbon-monoxide |
    Then rule co-interconnection <outcome>

    Examples:
      | alarms interconnected | work       | alarm wiring access | built before 2011 | outcome        |
      | no                    | alteration | no                  | yes               | does not apply |
      | no                    | alteration | no                  | no                | fails          |
      | no                    | alteration | yes                 | yes               | fails          |
      | no                    | addition   | no                  | yes               | needs review   |
      | no                    | addition   | no                  | no                | fails          |
      | no                    | addition   | yes                 | yes               | fails          |
      | no                    | new        | no                  | yes               | fails          |
      | yes                   | addition   | no                  | yes               | passes         |

  @clause:R311.6
  Scenario Outline: Carbon monoxide alarms run on batteries after an addition or a new appliance, or in slight work on an older dwelling
    Given the building has:
      | fuel fired appliance | yes                   |
      | alarm power          | <alarm power>         |
      | commercial power     | <commercial power>    |
      | work                 | <work>                |
      | new co source        | <new co source>       |
      | built before 2011    | <built before 2011>   |
      | alarm wiring access  | <alarm wiring access> |
    Then rule co-power <outcome>

    Examples:
      | alarm power | commercial power | work       | new co source | built before 2011 | alarm wiring access | outcome        |
      | battery     | yes              | new        | yes           | yes               | no                  | fails          |
      | battery     | no               | new        | no            | no                | no                  | does not apply |
      | battery     | yes              | addition   | no            | no                | yes                 | does not apply |
      | wired       | yes              | addition   | no            | yes               | yes                 | fails          |
      | battery     | yes              | alteration | yes           | no                | yes                 | does not apply |
      | battery     | yes              | alteration | no            | no                | no                  | fails          |
      | battery     | yes              | alteration | no            | yes               | no                  | does not apply |
      | battery     | yes              | alteration | no            | yes               | yes                 | needs review   |

  @clause:R301.1.3.2 @clause:R301.1.3.3
  Scenario Outline: An architect or engineer stamps a tall wood-framed dwelling, and structural walls of other kinds
    Given the building has:
      | accessory use | <accessory use> |
      | stories       | <stories>       |
    And a wall with:
      | construction | <construction> |
      | load bearing | <load bearing> |
      | shear wall   | <shear wall>   |
    Then obligation tall-wood-frame-stamp is <tall>
    And obligation other-structure-stamp is <other>

    Examples:
      | accessory use | stories | construction | load bearing | shear wall | tall         | other        |
      |               | 3       | wood-frame   | yes          | no         | required     | not required |
      |               | 2       | wood-frame   | yes          | no         | not required | not required |
      |               | 3       | masonry      | yes          | no         | not required | required     |
      |               | 1       | steel-frame  | no           | yes        | not required | required     |
      |               | 1       | concrete     | yes          | no         | not required | required     |
      |               | 1       | icf          | yes          | no         | not required | required     |
      |               | 1       | sip          | yes          | no         | not required | required     |
      |               | 1       | masonry      | no           | no         | not required | not required |
      | other         | 3       | wood-frame   | yes          | no         | not required | not required |
      | other         | 1       | masonry      | yes          | no         | not required | not required |

  @clause:R104.2.2
  Scenario Outline: A wall of straw bales goes to review, as no adoption of the appendix was found
    Given a wall with:
      | construction | <construction> |
      | height       | 20 ft          |
    Then rule alternative-wall <outcome>

    Examples:
      | construction | outcome        |
      | straw-bale   | needs review   |
      | wood-frame   | does not apply |

  @clause:R325.2
  Scenario Outline: The rate binds a fan only where there is one and no window gives the room its light and air
    Given a room with:
      | use           | toilet          |
      | local exhaust | <local exhaust> |
      | exhaust rate  | 30 cfm          |
    And a window named Yard with:
      | room          | room            |
      | faces         | yard            |
      | glazed area   | <glazed area>   |
      | openable area | <openable area> |
    And a window named Deck with:
      | room          | room       |
      | faces         | under-deck |
      | glazed area   | 6 ft2      |
      | openable area | 3 ft2      |
    Then rule bathroom-fan-rate <outcome>

    Examples:
      | local exhaust | glazed area | openable area | outcome        |
      | yes           | 2 ft2       | 2 ft2         | fails          |
      | yes           | 3 ft2       | 1 ft2         | fails          |
      | no            | 2 ft2       | 1 ft2         | does not apply |

  Scenario Outline: A deck is designed for 60 psf
    Given a design load with:
      | use       | deck        |
      | live load | <live load> |
    Then rule design-live-load <outcome>

    Examples:
      | live load | outcome |
      | 60 psf    | passes  |
      | 59 psf    | fails   |

  Scenario Outline: Deck joists are read for 60 psf
    Given the site has:
      | ground snow load | 0 psf |
    And a deck with:
      | support       | ledger        |
      | species       | southern-pine |
      | joist size    | 2x10          |
      | joist spacing | 16 in         |
      | joist span    | <joist span>  |
    Then rule deck-joist-span <outcome>

    Examples:
      | joist span | outcome |
      | 12'-9"     | passes  |
      | 12'-10"    | fails   |

  Scenario: The plumbing code spaces the fixtures
    Given a plumbing fixture with:
      | fixture | toilet |
    Then rule fixture-spacing needs review

  Scenario Outline: Three dwelling units must be accessible
    Given the building has:
      | dwelling units | <dwelling units> |
    Then rule accessible-units <outcome>

    Examples:
      | dwelling units | outcome        |
      | 3              | needs review   |
      | 2              | does not apply |

  Scenario Outline: More may be stored outdoors and in a detached building
    Given a battery system with:
      | unit energy  | 20 kWh         |
      | location     | <location>     |
      | total energy | <total energy> |
    Then rule battery-energy <outcome>

    Examples:
      | location          | total energy | outcome        |
      | outside-wall      | 100 kWh      | does not apply |
      | outside-wall      | 101 kWh      | needs review   |
      | detached-building | 200 kWh      | does not apply |
      | detached-building | 201 kWh      | needs review   |
      | attached-garage   | 80 kWh       | does not apply |
      | attached-garage   | 81 kWh       | needs review   |
      | utility-space     | 41 kWh       | needs review   |

  Scenario Outline: A closed crawl space's insulation is left to the energy code
    Given the building has:
      | work | alteration |
    And a crawl space with:
      | area            | 1000 ft2      |
      | air pathway     | yes           |
      | walls insulated | no            |
      | ventilation     | <ventilation> |
      | airflow         | <airflow>     |
    Then rule <rule> <outcome>

    Examples:
      | ventilation | airflow  | rule                   | outcome      |
      | exhaust-fan | 20 cfm   | closed-crawl-space-air | passes       |
      | exhaust-fan | 19.9 cfm | closed-crawl-space-air | fails        |
      | plenum      |          | crawl-space-plenum     | needs review |

  Scenario Outline: Truss drawings are always sealed
    Given the building has:
      | design professional required | no |
    And a roof truss with:
      | design drawings | yes      |
      | sealed          | <sealed> |
    Then rule truss-seal <outcome>

    Examples:
      | sealed | outcome |
      | yes    | passes  |
      | no     | fails   |

  Scenario Outline: Every roof has a fire class
    Given a roof covering with:
      | lot line distance | 20 ft        |
      | fire class        | <fire class> |
    Then rule roof-fire-class <outcome>

    Examples:
      | fire class | outcome |
      | C          | passes  |
      | none       | fails   |

  Scenario Outline: Chimneys are reinforced and anchored from category C
    Given the site has:
      | seismic design category | <seismic design category> |
    And a chimney with:
      | construction  | masonry  |
      | position      | exterior |
      | width         | 30 in    |
      | thickness     | 20 in    |
      | vertical bars | 0        |
      | tie spacing   | 24 in    |
      | anchored      | no       |
    Then rule <rule> <outcome>

    Examples:
      | seismic design category | rule              | outcome        |
      | C                       | chimney-bars      | fails          |
      | C                       | chimney-ties      | fails          |
      | C                       | chimney-anchorage | fails          |
      | B                       | chimney-bars      | does not apply |
      | B                       | chimney-anchorage | does not apply |

  Scenario: What the state deletes or does not adopt is not in force
    Then rule fixture-front-clearance is not in force
    And rule fixture-side-clearance is not in force
    And rule shower-size is not in force
    And rule wall-insulation is not in force
    And rule dryer-duct-length is not in force

  Scenario: A slab brings the state's own duties
    Given a slab with:
      | use | interior |
    Then obligation capillary-break is required
    And obligation balcony-ventilation is required

  Scenario: A stud wall brings the state's own duties
    Given a stud wall with:
      | position | exterior |
    Then obligation rodent-proofing is required

  Scenario: A chimney brings the state's own duties
    Given a chimney
    Then obligation spark-arrester is required

  Scenario: A fireplace brings the state's own duties
    Given a fireplace with:
      | construction | factory-built |
    Then obligation fireplace-emissions is required

  Scenario Outline: Chimneys are reinforced and anchored from category C up, if they are of masonry
    Given the site has:
      | seismic design category | <category> |
    And a chimney with:
      | construction  | <construction> |
      | position      | exterior       |
      | width         | 30 in          |
      | thickness     | 20 in          |
      | vertical bars | 0              |
      | tie spacing   | 24 in          |
      | anchored      | no             |
    Then rule chimney-bars <outcome>
    And rule chimney-ties <outcome>
    And rule chimney-anchorage <outcome>

    Examples:
      | category | construction  | outcome        |
      | D1       | masonry       | fails          |
      | E        | masonry       | fails          |
      | B        | masonry       | does not apply |
      | D1       | factory-built | does not apply |

  Scenario Outline: Steel floors and roofs are stamped
    Given a floor joist with:
      | size | <joist> |
    And a roof with:
      | framing | <framing> |
    Then obligation steel-floor-stamp is <duty>
    And obligation steel-roof-stamp is <duty>

    Examples:
      | joist | framing | duty         |
      | steel | steel   | required     |
      | steel | other   | required     |
      | 2x10  | rafters | not required |

  Scenario Outline: The barrier under a permeable floor drains
    Given an exposed wood with:
      | location         | <location> |
      | moisture barrier | <barrier>  |
    Then obligation permeable-floor-drainage is <duty>

    Examples:
      | location              | barrier | duty         |
      | under-permeable-floor | yes     | required     |
      | under-permeable-floor | no      | not required |
      | on-slab               | yes     | not required |

  Scenario Outline: One unit holds 20 kWh, a closet 40 and the ground beside a wall 100
    Given a battery system with:
      | listed for dwellings | <exempt>   |
      | listed ul 9540       | yes        |
      | unit energy          | <unit>     |
      | location             | <location> |
      | total energy         | <total>    |
    Then rule battery-energy <outcome>

    Examples:
      | exempt | unit     | location        | total    | outcome        |
      | no     | 20.1 kWh | attached-garage | 21 kWh   | needs review   |
      | yes    | 20.1 kWh | attached-garage | 21 kWh   | does not apply |
      | no     | 20 kWh   | utility-space   | 40 kWh   | does not apply |
      | no     | 20 kWh   | utility-space   | 40.1 kWh | needs review   |
      | no     | 20 kWh   | outside-ground  | 100 kWh  | does not apply |

  Scenario: The state's own duties leave other work alone
    Given a slab with:
      | use | garage |
    And a stud wall with:
      | position | interior |
    And a fireplace with:
      | construction | masonry |
    And a roof truss with:
      | design drawings | no |
    And there is no plumbing fixture
    Then obligation capillary-break is not required
    And obligation rodent-proofing is not required
    And obligation fireplace-emissions is not required
    And rule truss-seal does not apply
    And rule fixture-spacing does not apply

  Scenario: A closed crawl space still needs a path for its air, and a deck carries 60 psf
    Given the site has:
      | ground snow load | 0 psf |
    And a crawl space with:
      | area        | 1000 ft2    |
      | ventilation | exhaust-fan |
      | airflow     | 20 cfm      |
      | air pathway | no          |
    And a deck
    Then rule closed-crawl-space-air fails
    And the deck load is 60.0 psf

  Scenario Outline: One townhouse in a row of three is checked for access
    Given the building has:
      | dwelling units  | 1     |
      | townhouse       | yes   |
      | townhouse units | <row> |
    Then rule accessible-units <outcome>

    Examples:
      | row | outcome        |
      | 3   | needs review   |
      | 2   | does not apply |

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

  Scenario Outline: Insulated panels may need the insignia of factory-built housing
    Given a wall with:
      | construction | <construction> |
    Then obligation insulated-panel-insignia <duty>

    Examples:
      | construction | duty            |
      | sip          | is required     |
      | masonry      | is not required |

  Scenario Outline: A sprinkler system is inspected
    Given the building has:
      | work               | <work>          |
      | accessory use      | <accessory use> |
      | sprinklered before | no              |
      | sprinklered        | <sprinklered>   |
    Then obligation sprinkler-inspections <duty>

    Examples:
      | work   | accessory use | sprinklered | duty            |
      | new    | none          | yes         | is required     |
      | new    | none          | no          | is not required |
      | repair | none          | yes         | is not required |
      | new    | other         | yes         | is not required |
