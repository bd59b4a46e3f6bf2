Feature: Fire separation from lot lines and garages

  Background:
    Given the pack irc-2021

  @clause:R302.1
  Scenario: The distances of the two tables
    Then table separation holds:
      | sprinklered | unrated_wall | any_projection | unrated_projection | any_openings | unlimited_openings | free_penetrations |
      | no          | 5            | 2              | 5                  | 3            | 5                  | 3                 |
      | yes         | 3            | 2              | 3                  | 3            | 3                  | 3                 |

  @clause:R302.1
  Scenario Outline: A wall under 5 ft from the line is rated both ways, or under 3 ft from outside if sprinklered
    Given the building has:
      | sprinklered | <sprinklered> |
    And an exterior wall with:
      | fire separation distance | <fire separation distance> |
      | fire rating              | <fire rating>              |
      | rated from               | <rated from>               |
    Then rule wall-fire-rating <outcome>

    Examples:
      | sprinklered | fire separation distance | fire rating | rated from | outcome                        |
      | no          | 5 ft                     | 0 h         |            | does not apply                 |
      | no          | 4.99 ft                  | 1 h         | both-sides | passes                         |
      | no          | 4.99 ft                  | 0.99 h      | both-sides | fails                          |
      | no          | 4.99 ft                  | 1 h         | outside    | fails                          |
      | yes         | 3 ft                     | 0 h         |            | does not apply                 |
      | yes         | 2.99 ft                  | 1 h         | outside    | passes                         |
      | yes         | 2.99 ft                  | 1 h         | inside     | fails                          |
      | no          |                          | 0 h         |            | needs fire separation distance |

  @clause:R302.1
  Scenario Outline: Openings are barred under 3 ft, and held to 25% under 5 ft without sprinklers
    Given the building has:
      | sprinklered | <sprinklered> |
    And an exterior wall with:
      | fire separation distance | <fire separation distance> |
      | opening share            | <opening share>            |
      | penetrated               | <penetrated>               |
    Then rule wall-openings-barred <barred>
    And rule wall-openings-limited <limited>
    And rule wall-penetrations <penetrations>

    Examples:
      | sprinklered | fire separation distance | opening share | penetrated | barred              | limited             | penetrations     |
      | no          | 2.99 ft                  | 0%            | no         | passes              | does not apply      | does not apply   |
      | no          | 2.99 ft                  | 0.1%          | yes        | fails               | does not apply      | needs review     |
      | no          | 3 ft                     | 25%           | yes        | does not apply      | passes              | does not apply   |
      | no          | 4.99 ft                  | 25.1%         | yes        | does not apply      | fails               | does not apply   |
      | no          | 5 ft                     | 80%           | yes        | does not apply      | does not apply      | does not apply   |
      | yes         | 2.99 ft                  | 10%           | yes        | fails               | does not apply      | needs review     |
      | yes         | 3 ft                     | 80%           | yes        | does not apply      | does not apply      | does not apply   |
      | no          | 2 ft                     |               |            | needs opening share | does not apply      | needs penetrated |
      | no          | 4 ft                     |               |            | does not apply      | needs opening share | does not apply   |

  @clause:R302.1
  Scenario Outline: Perpendicular walls, a house facing its own outbuilding, and exempt sheds are left alone
    Given the building has:
      | sprinklered   | no              |
      | accessory use | <accessory use> |
      | work          | <work>          |
    And a wall with:
      | exterior                 | <exterior>                 |
      | perpendicular to line    | <perpendicular to line>    |
      | faces own accessory      | <faces own accessory>      |
      | fire separation distance | <fire separation distance> |
      | fire rating              | 0 h                        |
      | opening share            | 50%                        |
      | penetrated               | yes                        |
    And a projection with:
      | wall       | wall  |
      | form       | other |
      | depth      | 12 in |
      | protection | none  |
    Then clause R302.1 <outcome>

    Examples:
      | work       | accessory use | exterior | perpendicular to line | faces own accessory | fire separation distance | outcome        |
      |            |               | yes      |                       |                     | 2 ft                     | fails          |
      | alteration |               | no       |                       |                     | 2 ft                     | does not apply |
      |            |               | yes      | yes                   |                     | 2 ft                     | does not apply |
      |            |               | yes      | yes                   |                     | 4 ft                     | does not apply |
      |            |               | yes      |                       | yes                 | 2 ft                     | does not apply |
      |            | permit-exempt | yes      |                       |                     | 1 ft                     | passes         |
      |            | permit-exempt | yes      |                       |                     | 11.9 in                  | fails          |

  @clause:R302.1
  Scenario Outline: In a sprinklered subdivision a wall may stand on a line that has 6 ft open beyond it
    Given the building has:
      | sprinklered             | <sprinklered>             |
      | sprinklered subdivision | <sprinklered subdivision> |
    And an exterior wall with:
      | neighbor setback         | <neighbor setback> |
      | fire separation distance | 1 ft               |
      | fire rating              | 0 h                |
      | opening share            | 50%                |
      | penetrated               | yes                |
    And a projection with:
      | wall       | wall  |
      | form       | other |
      | depth      | 12 in |
      | protection | none  |
    Then rule wall-fire-rating <wall>
    And rule wall-openings-barred <wall>
    And rule wall-penetrations <penetrations>
    And rule projection-distance <projection>
    And rule projection-protection fails

    Examples:
      | sprinklered | sprinklered subdivision | neighbor setback | wall           | penetrations   | projection |
      | yes         | yes                     | 6 ft             | does not apply | does not apply | passes     |
      | yes         | yes                     | 5.99 ft          | fails          | needs review   | fails      |
      | yes         | no                      | 6 ft             | fails          | needs review   | fails      |
      | no          | yes                     | 6 ft             | fails          | needs review   | fails      |

  @clause:R302.1
  Scenario Outline: A projection stays 2 ft from the line, and is protected under 5 ft, or 3 ft if sprinklered
    Given the building has:
      | sprinklered | <sprinklered> |
    And an exterior wall with:
      | fire separation distance | 6 ft |
    And a projection with:
      | wall       | wall         |
      | form       | other        |
      | depth      | <depth>      |
      | protection | <protection> |
    Then rule projection-distance <distance>
    And rule projection-protection <protected>

    Examples:
      | sprinklered | depth   | protection             | distance    | protected      |
      | no          | 12 in   | none                   | passes      | does not apply |
      | no          | 12.1 in | none                   | passes      | fails          |
      | no          | 48 in   | one-hour-underside     | passes      | passes         |
      | no          | 48.1 in | heavy-timber           | fails       | passes         |
      | yes         | 36 in   | none                   | passes      | does not apply |
      | yes         | 36.1 in | none                   | passes      | fails          |
      | yes         | 36.1 in | fire-retardant-treated | passes      | passes         |
      | no          |         | none                   | needs depth | needs depth    |

  @clause:R302.1
  Scenario Outline: A fireblocked eave, or a rake with no gable vents, needs no rating
    Given the building has:
      | sprinklered | no |
    And an exterior wall with:
      | fire separation distance | 4 ft |
    And a projection with:
      | wall        | wall          |
      | depth       | 12 in         |
      | protection  | none          |
      | form        | <form>        |
      | fireblocked | <fireblocked> |
      | gable vents | <gable vents> |
    Then rule projection-protection <outcome>

    Examples:
      | form | fireblocked | gable vents | outcome        |
      | eave | yes         |             | does not apply |
      | eave | no          | no          | fails          |
      | rake |             | no          | does not apply |
      | rake | yes         | yes         | fails          |

  @clause:R302.1
  Scenario Outline: A detached garage within 2 ft of the line may have a 4 in eave
    Given the building has:
      | sprinklered   | no              |
      | accessory use | <accessory use> |
    And an exterior wall with:
      | fire separation distance | <fire separation distance> |
    And a projection with:
      | wall       | wall    |
      | protection | none    |
      | form       | <form>  |
      | depth      | <depth> |
    Then rule projection-distance <outcome>
    And rule projection-protection <outcome>

    Examples:
      | accessory use   | fire separation distance | form  | depth   | outcome        |
      | detached-garage | 2 ft                     | eave  | 4 in    | does not apply |
      | detached-garage | 2 ft                     | eave  | 4.03 in | fails          |
      | detached-garage | 2.01 ft                  | eave  | 4 in    | fails          |
      | detached-garage | 2 ft                     | other | 4 in    | fails          |
      | none            | 2 ft                     | eave  | 4 in    | fails          |

  @clause:R302.5.1
  Scenario Outline: A garage does not open into a sleeping room
    Given the building has:
      | attached garage            | <attached garage>            |
      | garage opens into dwelling | <garage opens into dwelling> |
      | garage opens into bedroom  | <garage opens into bedroom>  |
    Then rule garage-bedroom-opening <outcome>

    Examples:
      | attached garage | garage opens into dwelling | garage opens into bedroom | outcome           |
      | yes             | yes                        | no                        | passes            |
      | yes             | yes                        | yes                       | fails             |
      | yes             | no                         |                           | does not apply    |
      | no              |                            |                           | does not apply    |
      | yes             | yes                        |                           | needs information |

  @clause:R302.5.1
  Scenario Outline: An opening from the garage is not passed over because no door is listed in it
    Given the building has:
      | attached garage            | <attached garage>            |
      | garage opens into dwelling | <garage opens into dwelling> |
    And a door with:
      | from garage | <from garage> |
    Then rule garage-opening-without-door <outcome>

    Examples:
      | attached garage | garage opens into dwelling | from garage | outcome        |
      | yes             | yes                        | no          | needs review   |
      | yes             | yes                        | yes         | does not apply |
      | yes             | no                         | no          | does not apply |
      | no              |                            | no          | does not apply |

  @clause:R302.5.1
  Scenario Outline: The door from the garage is solid and 1 3/8 in thick, or rated for 20 minutes
    Given the building has:
      | attached garage | <attached garage> |
    And a door with:
      | from garage | <from garage> |
      | leaf        | <leaf>        |
      | thickness   | <thickness>   |
      | fire rating | <fire rating> |
    Then rule garage-door-leaf <outcome>

    Examples:
      | attached garage | from garage | leaf            | thickness | fire rating | outcome         |
      | yes             | yes         | solid-wood      | 1 3/8 in  |             | passes          |
      | yes             | yes         | honeycomb-steel | 1.37 in   |             | fails           |
      | yes             | yes         | other           | 1 3/4 in  | 19.9 min    | fails           |
      | yes             | yes         | other           | 1 in      | 20 min      | does not apply  |
      | yes             | no          | other           | 1 in      |             | does not apply  |
      | no              |             | other           | 1 in      |             | does not apply  |
      | yes             | yes         | solid-steel     |           |             | needs thickness |

  @clause:R302.5.1
  Scenario Outline: The door from the garage closes and latches by itself
    Given the building has:
      | attached garage | yes |
    And a door with:
      | from garage   | <from garage>   |
      | self closing  | <self closing>  |
      | self latching | <self latching> |
    Then rule garage-door-closer <closer>
    And rule garage-door-latch <latch>

    Examples:
      | from garage | self closing | self latching | closer             | latch               |
      | yes         | yes          | no            | passes             | fails               |
      | yes         | no           | yes           | fails              | passes              |
      | no          | no           | no            | does not apply     | does not apply      |
      | yes         |              |               | needs self closing | needs self latching |

  @clause:R302.5
  Scenario Outline: Ducts in the garage are 26 gage steel or approved, with no outlets there
    Given the building has:
      | attached garage     | <attached garage>     |
      | garage ducts        | <garage ducts>        |
      | garage duct gage    | <garage duct gage>    |
      | garage duct outlets | <garage duct outlets> |
    Then rule garage-ducts <outcome>

    Examples:
      | attached garage | garage ducts   | garage duct gage | garage duct outlets | outcome           |
      | yes             | steel          | 26               | no                  | passes            |
      | yes             | steel          | 27               | no                  | fails             |
      | yes             | steel          | 24               | yes                 | fails             |
      | yes             | other-approved |                  | no                  | passes            |
      | yes             | other          | 26               | no                  | fails             |
      | yes             | none           |                  |                     | does not apply    |
      | no              |                |                  |                     | does not apply    |
      | yes             | steel          |                  | no                  | needs information |

  @clause:R302.6
  Scenario Outline: The garage has 1/2 in gypsum board, and 5/8 in Type X under habitable rooms
    Given the building has:
      | attached garage          | <attached garage> |
      | above garage             | <above garage>    |
      | garage wall gypsum       | <board>           |
      | garage support gypsum    | <board>           |
      | garage ceiling gypsum    | <ceiling board>   |
      | garage ceiling type x    | <type x>          |
      | garage equivalent finish | <equivalent>      |
    Then rule garage-wall <wall>
    And rule garage-supports <supports>
    And rule garage-ceiling <ceiling>

    Examples:
      | attached garage | above garage         | board    | ceiling board | type x | equivalent | wall              | supports          | ceiling           |
      | yes             | habitable-room       | 1/2 in   | 5/8 in        | yes    |            | passes            | passes            | passes            |
      | yes             | habitable-room       | 0.499 in | 0.62 in       | yes    |            | fails             | fails             | fails             |
      | yes             | habitable-room       | 1/2 in   | 5/8 in        | no     |            | passes            | passes            | fails             |
      | yes             | other-dwelling-space | 1/2 in   | 1/2 in        | no     |            | passes            | passes            | does not apply    |
      | yes             | attic-or-roof        | 1/2 in   | 0 in          | no     |            | passes            | does not apply    | does not apply    |
      | yes             | habitable-room       | 0 in     | 0 in          | no     | yes        | needs review      | needs review      | needs review      |
      | no              |                      |          |               |        |            | does not apply    | does not apply    | does not apply    |
      | yes             | habitable-room       |          |               |        |            | needs information | needs information | needs information |

  @clause:R302.6
  Scenario Outline: A detached garage's wall under 3 ft from the house is lined, unless perpendicular to it
    Given the building has:
      | accessory use            | <accessory use> |
      | garage equivalent finish | <equivalent>    |
    And a wall with:
      | exterior                  | <exterior>                  |
      | garage to dwelling        | <garage to dwelling>        |
      | perpendicular to dwelling | <perpendicular to dwelling> |
      | inside gypsum             | <inside gypsum>             |
    Then rule detached-garage-wall <outcome>

    Examples:
      | accessory use   | equivalent | exterior | garage to dwelling | perpendicular to dwelling | inside gypsum | outcome                  |
      | detached-garage |            | yes      | 2.99 ft            |                           | 1/2 in        | passes                   |
      | detached-garage |            | yes      | 2.99 ft            |                           | 0.499 in      | fails                    |
      | detached-garage |            | yes      | 3 ft               |                           | 0 in          | does not apply           |
      | detached-garage |            | yes      | 2 ft               | yes                       | 0 in          | does not apply           |
      | detached-garage |            | no       | 2 ft               |                           | 0 in          | does not apply           |
      | detached-garage | yes        | yes      | 2 ft               |                           | 0 in          | needs review             |
      | none            |            | yes      | 2 ft               |                           | 0 in          | does not apply           |
      | detached-garage |            | yes      |                    |                           | 0 in          | needs garage to dwelling |

  @clause:R302.1
  Scenario: Beside an open setback, a projection still stops at the lot line
    Given the building has:
      | sprinklered             | yes |
      | sprinklered subdivision | yes |
    And an exterior wall with:
      | fire separation distance | 12 in |
      | neighbor setback         | 6 ft  |
    And a projection with:
      | wall  | wall    |
      | depth | 12.1 in |
    Then rule projection-distance fails

  @clause:R302.5.1
  Scenario Outline: The door from the garage is not the door of a sleeping room
    Given the building has:
      | attached garage | yes |
    And a room with:
      | use | <use> |
    And a door with:
      | room        | room          |
      | from garage | <from garage> |
    Then rule garage-door-room <outcome>

    Examples:
      | use     | from garage | outcome           |
      | kitchen | yes         | passes            |
      | bedroom | yes         | fails             |
      | bedroom | no          | does not apply    |
      |         | yes         | needs information |

  @clause:R302.1
  Scenario Outline: Sprinklers shorten the distances for a dwelling and not for an accessory structure
    Given the building has:
      | accessory use | <accessory use> |
      | sprinklered   | yes             |
    And an exterior wall with:
      | fire separation distance | 4 ft     |
      | fire rating              | <rating> |
      | rated from               | outside  |
      | opening share            | 30%      |
    And a projection with:
      | wall       | wall |
      | form       | eave |
      | depth      | 6 in |
      | protection | none |
    Then rule wall-fire-rating <outcome>
    And rule wall-openings-limited <outcome>
    And rule projection-protection <outcome>

    Examples:
      | accessory use   | rating | outcome        |
      | none            | 0 h    | does not apply |
      | detached-garage | 0 h    | fails          |
      | other           | 1 h    | fails          |

  @clause:R302.6
  Scenario Outline: Under a bathroom or closet, the garage ceiling has 1/2 in board
    Given the building has:
      | attached garage          | <attached garage> |
      | above garage             | <above garage>    |
      | garage ceiling gypsum    | <board>           |
      | garage equivalent finish | <other finish>    |
    Then rule garage-ceiling-lining <outcome>

    Examples:
      | attached garage | above garage         | board    | other finish | outcome                     |
      | yes             | other-dwelling-space | 1/2 in   | no           | passes                      |
      | yes             | other-dwelling-space | 0.495 in | no           | fails                       |
      | yes             | other-dwelling-space | 0 in     | yes          | needs review                |
      | yes             | other-dwelling-space |          | no           | needs garage ceiling gypsum |
      | yes             | attic-or-roof        | 0 in     | no           | does not apply              |
      | no              | other-dwelling-space | 0 in     | no           | does not apply              |

  @clause:R309.2
  Scenario Outline: A carport that is open on fewer than two sides is a garage
    Given the building has:
      | accessory use      | <accessory use>    |
      | attached garage    | <attached garage>  |
      | attached carport   | <attached carport> |
      | carport open sides | <open sides>       |
    Then rule enclosed-carport <outcome>

    Examples:
      | accessory use | attached garage | attached carport | open sides | outcome        |
      | none          | no              | yes              | 1          | needs review   |
      | none          | no              | yes              | 2          | does not apply |
      | none          | no              | no               |            | does not apply |
      | none          | yes             | yes              | 1          | does not apply |
      | other         | no              | yes              | 1          | does not apply |

  @clause:R309.5
  Scenario Outline: A garage wall that relies on the open setback calls for sprinklers in the garage
    Given the building has:
      | sprinklered             | yes                  |
      | sprinklered subdivision | <subdivision>        |
      | attached garage         | <attached garage>    |
      | garage sprinklered      | <garage sprinklered> |
    And a wall with:
      | exterior                 | <exterior> |
      | fire separation distance | <distance> |
      | neighbor setback         | 6 ft       |
    Then rule garage-wall-sprinklers <outcome>

    Examples:
      | subdivision | attached garage | garage sprinklered | exterior | distance | outcome        |
      | yes         | yes             | no                 | yes      | 2.99 ft  | needs review   |
      | yes         | yes             | no                 | yes      | 3 ft     | does not apply |
      | yes         | yes             | no                 | no       | 0 ft     | does not apply |
      | yes         | yes             | yes                | yes      | 0 ft     | does not apply |
      | yes         | no              | no                 | yes      | 0 ft     | does not apply |
      | no          | yes             | no                 | yes      | 0 ft     | does not apply |
