Feature: Less usual cases in the planning of a house

  Background:
    Given the pack ontario-part-9-2024

  @clause:9.32.3.9A.(4)
  Scenario Outline: A neighbour's garage calls for carbon monoxide alarms in a house that burns no fuel
    Given the building has:
      | fuel fired appliance | no |
      | fireplace            | no |
      | attached garage      | no |
    And a bedroom room with:
      | beside garage or flue  | <beside> |
      | fuel burning appliance | no       |
    And there is no alarm
    Then rule co-bedroom <outcome>

    Examples:
      | beside | outcome        |
      | yes    | fails          |
      | no     | does not apply |
      |        | needs information |

  @clause:9.10.9.16
  Scenario Outline: A room that takes the lower limits of a secondary suite shows that there is a second unit
    Given the building has:
      | dwelling units | 1 |
    And a room with:
      | in secondary suite | <suite> |
    Then rule several-dwellings <outcome>

    Examples:
      | suite | outcome        |
      | yes   | needs review   |
      | no    | does not apply |

  @clause:9.9.10.1.(1)
  Scenario Outline: A door into the garage does not take the place of an egress window
    Given a story named S
    And a bedroom room named R with:
      | story | S |
    And a door with:
      | room        | R        |
      | exterior    | yes      |
      | from garage | <garage> |
    And there is no window
    Then rule egress-window <outcome>

    Examples:
      | garage | outcome        |
      | yes    | fails          |
      | no     | does not apply |

  @clause:9.5.5.1
  Scenario Outline: A door on the line of passage to the basement is 810 mm wide, whatever room it serves
    Given a room named R with:
      | use | <use> |
    And a door with:
      | room          | R       |
      | exterior      | no      |
      | width         | 809 mm  |
      | on main route | <route> |
    Then rule door-width <outcome>

    Examples:
      | use      | route | outcome |
      | bedroom  | yes   | fails   |
      | bathroom | yes   | fails   |
      | bedroom  | no    | passes  |

  @clause:9.10.15.4.(8)
  Scenario Outline: A door nearer than 1.2 m to the property line must be a closure
    Given the building has:
      | accessory use | <accessory> |
    And a wall named W with:
      | exterior                 | yes        |
      | fire separation distance | <distance> |
      | faces own accessory      | <own>      |
    And a door with:
      | wall     | W          |
      | exterior | <exterior> |
    Then rule near-face-doors <outcome>

    Examples:
      | distance | exterior | own | accessory | outcome        |
      | 1.19 m   | yes      | no  | none      | needs review   |
      | 1.2 m    | yes      | no  | none      | does not apply |
      | 1.19 m   | no       | no  | none      | does not apply |
      | 1.19 m   | yes      | yes | none      | does not apply |
      | 1.19 m   | yes      | no  | other     | does not apply |

  @clause:9.7.2.3.(4)
  Scenario Outline: A kitchen that is combined with another room may need a tenth of its floor in glass
    Given a room named R with:
      | use        | <use>      |
      | floor area | 10 m2      |
      | combined   | <combined> |
    And a window with:
      | room       | R       |
      | glass area | <glass> |
    Then rule combined-glass <outcome>

    Examples:
      | use     | combined | glass   | outcome        |
      | kitchen | yes      | 0.99 m2 | needs review   |
      | kitchen | yes      | 1 m2    | does not apply |
      | kitchen | no       | 0.99 m2 | does not apply |
      | dining  | yes      | 0.99 m2 | does not apply |

  @clause:9.8.6.3
  Scenario Outline: Spiral stairs and stairs to a crawl space have landings too
    Given a stair with:
      | form          | <form>   |
      | serves        | <serves> |
      | setting       | interior |
      | door at top   | no-door  |
      | width         | 800 mm   |
      | landing width | 800 mm   |
      | landing depth | <depth>  |
      | landing slope | <slope>  |
    Then rule stair-top-landing <outcome>
    And rule stair-bottom-landing <outcome>
    And rule stair-landing-slope <outcome>

    Examples:
      | form     | serves      | depth  | slope | outcome |
      | spiral   | building    | 800 mm | 2%    | passes  |
      | spiral   | building    | 799 mm | 2.1%  | fails   |
      | ordinary | crawl-space | 799 mm | 2.1%  | fails   |

  @clause:9.8.7.2 @clause:9.8.7.5.(1)
  Scenario Outline: The handrail of a spiral stair is continuous, and clear of the wall
    Given a stair with:
      | form                 | spiral      |
      | handrails            | <handrails> |
      | handrail break       | <break>     |
      | handrail beside wall | yes         |
      | rough wall           | no          |
      | handrail wall gap    | <gap>       |
    Then rule handrail-continuity <outcome>
    And rule handrail-clearance <outcome>

    Examples:
      | handrails | break    | gap   | outcome        |
      | 2         | unbroken | 50 mm | passes         |
      | 1         | other    | 49 mm | fails          |
      | 0         | other    | 49 mm | does not apply |

  @clause:9.32.3.1.(1)
  Scenario Outline: A designed system need not have the supplemental fans of the prescriptive rules
    Given a ventilation system with:
      | designed to standard | <designed> |
    And a bathroom room with:
      | local exhaust | no |
    Then rule room-exhaust <outcome>

    Examples:
      | designed | outcome        |
      | yes      | does not apply |
      | no       | fails          |

  @clause:9.32.3.3.(2)
  Scenario Outline: A ventilation system that is claimed but not listed goes to review
    Given the building has:
      | whole house ventilation | <claimed>   |
      | work                    | <work>      |
      | accessory use           | <accessory> |
    And there is no ventilation system
    Then rule ventilation-unlisted <outcome>

    Examples:
      | claimed | work     | accessory | outcome        |
      | yes     | new      | none      | needs review   |
      | no      | new      | none      | does not apply |
      | yes     | addition | none      | does not apply |
      | yes     | new      | other     | does not apply |

  @clause:9.32.3.3.(2)
  Scenario: A listed ventilation system is checked by its own rules
    Given a ventilation system
    Then rule ventilation-unlisted does not apply
