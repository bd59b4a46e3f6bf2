Feature: North Carolina

  Background:
    Given the jurisdiction north-carolina

  @clause:R311.7.5.1 @clause:R311.7.5.2 @clause:R311.7.5.2.1
  Scenario Outline: Risers may be 8 1/4 in, treads 9 in, and winders 4 in at the narrow end
    Given a stair with:
      | winders              | yes                |
      | riser height         | <riser height>     |
      | tread depth          | <tread>            |
      | walkline tread depth | <tread>            |
      | narrow end depth     | <narrow end depth> |
    Then rule stair-riser-height <outcome>
    And rule stair-tread-depth <outcome>
    And rule winder-walkline-depth <outcome>
    And rule winder-narrow-end <outcome>
    And rule stair-riser-height is amended by North Carolina Residential Code R311.7.5.1

    Examples:
      | riser height | tread   | narrow end depth | outcome |
      | 8 1/4 in     | 9 in    | 4 in             | passes  |
      | 8.26 in      | 8.99 in | 3.99 in          | fails   |

  @clause:R311.7.5.1
  Scenario Outline: An end riser may be 3/4 in taller indoors, and the bottom one shorter outdoors
    Given a stair with:
      | setting                        | <setting>                        |
      | riser variation                | <riser variation>                |
      | variation without tall ends    | <variation without tall ends>    |
      | variation without short bottom | <variation without short bottom> |
    Then rule stair-riser-variation <outcome>

    Examples:
      | setting  | riser variation | variation without tall ends | variation without short bottom | outcome        |
      | interior | 3/8 in          |                             |                                | passes         |
      | exterior | 3/8 in          |                             |                                | passes         |
      | interior | 0.377 in        |                             |                                | fails          |
      | interior | 0.377 in        | 3/8 in                      |                                | does not apply |
      | interior | 3/4 in          | 3/8 in                      |                                | does not apply |
      | interior | 0.755 in        | 3/8 in                      | 0 in                           | fails          |
      | interior | 3/4 in          | 0.377 in                    |                                | fails          |
      | exterior | 0.377 in        |                             | 3/8 in                         | does not apply |
      | exterior | 2 in            |                             | 3/8 in                         | does not apply |
      | exterior | 3/4 in          | 0 in                        | 0.377 in                       | fails          |

  @clause:R311.7.1
  Scenario Outline: A stair that is not a required way out may be 26 in wide
    Given a stair with:
      | handrails         | 1                 |
      | width at handrail | 24 in             |
      | required egress   | <required egress> |
      | width             | <width>           |
    Then rule stair-width <above rail>
    And rule stair-width-at-handrail <at rail>

    Examples:
      | required egress | width   | above rail | at rail        |
      | no              | 26 in   | passes     | does not apply |
      | no              | 25.9 in | fails      | does not apply |
      | yes             | 36 in   | passes     | fails          |
      | yes             | 35.9 in | fails      | fails          |

  @clause:R311.7.6 @clause:R311.7.7
  Scenario Outline: Every landing is 36 in deep, and one that drains is no steeper than others
    Given a stair with:
      | setting              | interior        |
      | door at top          | swings-over     |
      | top landing shape    | turning         |
      | bottom landing shape | turning         |
      | landing drains       | yes             |
      | serves               | <serves>        |
      | landing depth        | <landing depth> |
      | landing slope        | <landing slope> |
    Then rule stair-top-landing-depth <outcome>
    And rule stair-bottom-landing-depth <outcome>
    And rule stair-landing-slope <outcome>

    Examples:
      | serves   | landing depth | landing slope | outcome        |
      | building | 36 in         | 1:48          | passes         |
      | building | 35.9 in       | 1:20          | fails          |
      | grounds  | 20 in         | 1:20          | does not apply |

  @clause:R311.7.11
  Scenario: Alternating treads cannot be the required stair, even to a small loft
    Given a stair with:
      | form                        | alternating-tread |
      | serves                      | loft              |
      | served area                 | 100 ft2           |
      | sole way to kitchen or bath | no                |
      | required egress             | yes               |
    Then rule alternating-tread-use fails
    And rule alternating-tread-use cites R311.4

  @clause:R311.7.8.4
  Scenario Outline: Two rails that end within 6 in of each other are continuous
    Given a stair with:
      | handrails         | 1                   |
      | handrail break    | other               |
      | two part handrail | <two part handrail> |
      | handrail part gap | <handrail part gap> |
    Then rule handrail-continuity <outcome>

    Examples:
      | two part handrail | handrail part gap | outcome        |
      | yes               | 6 in              | does not apply |
      | yes               | 6.05 in           | fails          |
      | no                | 2 in              | fails          |

  @clause:R311.7.8.5
  Scenario Outline: A handrail outdoors or in a garage may be 3 1/2 in across
    Given a stair with:
      | handrails      | 1                |
      | handrail grip  | round            |
      | risers         | <risers>         |
      | setting        | <setting>        |
      | handrail width | <handrail width> |
    Then rule handrail-outdoor-grip <outdoors>
    And rule handrail-round-grip <indoors>

    Examples:
      | risers | setting  | handrail width | outdoors       | indoors        |
      | 4      | exterior | 3 1/2 in       | passes         | does not apply |
      | 4      | garage   | 3.51 in        | fails          | does not apply |
      | 4      | interior | 3 1/2 in       | does not apply | fails          |
      | 3      | exterior | 5 in           | does not apply | does not apply |

  @clause:R311.7.8.5
  Scenario Outline: The base code's other grips bind only indoors
    Given a stair with:
      | handrails          | 1           |
      | risers             | 4           |
      | setting            | <setting>   |
      | handrail grip      | <grip>      |
      | handrail perimeter | <perimeter> |
      | handrail width     | 3 in        |
      | handrail recess    | 0 in        |
    Then rule <rule> <outcome>

    Examples:
      | setting  | grip   | perimeter | rule                | outcome        |
      | interior | shaped | 6 in      | handrail-small-grip | fails          |
      | exterior | shaped | 6 in      | handrail-small-grip | does not apply |
      | interior | shaped | 9 in      | handrail-large-grip | fails          |
      | garage   | shaped | 9 in      | handrail-large-grip | does not apply |
      | interior | other  |           | handrail-other-grip | needs review   |
      | exterior | other  |           | handrail-other-grip | does not apply |

  @clause:R311.3.1
  Scenario Outline: The landing at the egress door may be 8 1/4 in down
    Given an exterior door with:
      | egress door       | yes                 |
      | swings out        | no                  |
      | outside step down | <outside step down> |
    Then rule egress-door-step-down <outcome>

    Examples:
      | outside step down | outcome |
      | 8 1/4 in          | passes  |
      | 8.26 in           | fails   |

  @clause:R311.3.2
  Scenario Outline: The step down at other doors is as in the base code, whose heading alone is reworded
    Given an exterior door with:
      | egress door       | no                  |
      | inside step down  | 1 in                |
      | outside step down | <outside step down> |
    Then rule door-step-down <outcome>
    And rule door-step-down is not amended

    Examples:
      | outside step down | outcome       |
      | 7 3/4 in          | passes firmly |
      | 8 in              | fails firmly  |

  @clause:R311.6.1
  Scenario Outline: The door of a habitable room is 2 ft 6 in by 6 ft 8 in
    Given a room with:
      | use | <use> |
    And a door with:
      | room     | room       |
      | exterior | <exterior> |
      | width    | <width>    |
      | height   | <height>   |
    Then rule habitable-room-door <outcome>

    Examples:
      | use     | exterior | width   | height  | outcome        |
      | bedroom | no       | 30 in   | 80 in   | passes         |
      | bedroom | no       | 29.9 in | 80 in   | fails          |
      | bedroom | no       | 30 in   | 79.9 in | fails          |
      | closet  | no       | 24 in   | 80 in   | does not apply |
      | bedroom | yes      | 24 in   | 80 in   | does not apply |

  @clause:R310.2.1 @clause:R310.2.2
  Scenario Outline: An escape window is 4 ft2 clear and 22 in high
    Given a window with:
      | escape opening        | yes            |
      | largest standard size | yes            |
      | keeps opening         | yes            |
      | rough opening changed | no             |
      | change of occupancy   | no             |
      | installation          | <installation> |
      | clear area            | <clear area>   |
      | clear height          | <clear height> |
    Then rule escape-area <outcome>
    And rule escape-height <outcome>

    Examples:
      | installation | clear area | clear height | outcome        |
      | new          | 4 ft2      | 22 in        | passes         |
      | new          | 3.99 ft2   | 21.9 in      | fails          |
      | existing     | 3.99 ft2   | 21.9 in      | fails          |
      | replacement  | 3 ft2      | 20 in        | does not apply |

  @clause:R310.2.1
  Scenario Outline: An escape window has 5.7 ft2 of glass, or 5 ft2 on the ground floor
    Given a story with:
      | level        | <level>        |
      | ground floor | <ground floor> |
    And a room with:
      | story | story |
    And a window with:
      | room                  | room                  |
      | largest standard size | yes                   |
      | keeps opening         | yes                   |
      | rough opening changed | no                    |
      | change of occupancy   | <change of occupancy> |
      | installation          | <installation>        |
      | escape opening        | <escape opening>      |
      | glazed area           | <glazed area>         |
    Then rule escape-glazing <outcome>

    Examples:
      | level       | ground floor | installation | change of occupancy | escape opening | glazed area | outcome        |
      | above-grade | no           | new          | no                  | yes            | 5.7 ft2     | passes         |
      | above-grade | no           | new          | yes                 | yes            | 5.69 ft2    | fails          |
      | above-grade | yes          | new          | no                  | yes            | 5 ft2       | passes         |
      | above-grade | yes          | new          | no                  | yes            | 4.99 ft2    | fails          |
      | basement    | no           | new          | no                  | yes            | 5 ft2       | needs review   |
      | basement    | no           | new          | no                  | yes            | 4.99 ft2    | fails          |
      | above-grade | no           | new          | no                  | no             | 2 ft2       | does not apply |
      | above-grade | no           | replacement  | no                  | yes            | 2 ft2       | does not apply |
      | above-grade | no           | existing     | yes                 | yes            | 4 ft2       | does not apply |
      | above-grade | no           | existing     | no                  | yes            | 4 ft2       | fails          |

  @clause:R310.2.1
  Scenario Outline: The leftover 5 ft2 exception is put to the official where it would matter
    Given a window with:
      | largest standard size | yes                   |
      | keeps opening         | yes                   |
      | rough opening changed | no                    |
      | change of occupancy   | no                    |
      | installation          | <installation>        |
      | escape opening        | <escape opening>      |
      | opening above grade   | <opening above grade> |
      | clear area            | <clear area>          |
    Then rule escape-grade-floor-area <outcome>

    Examples:
      | installation | escape opening | opening above grade | clear area | outcome        |
      | new          | yes            | 30 in               | 4 ft2      | needs review   |
      | new          | yes            | 30 in               | 4.99 ft2   | needs review   |
      | new          | yes            | 30 in               | 5 ft2      | does not apply |
      | new          | yes            | 30 in               | 3.99 ft2   | does not apply |
      | new          | yes            | 120 in              | 4 ft2      | does not apply |
      | new          | no             | 30 in               | 4 ft2      | does not apply |
      | replacement  | yes            | 30 in               | 4 ft2      | does not apply |

  @clause:R310.2
  Scenario Outline: An escape door has the state's sizes
    Given an exterior door with:
      | escape opening | yes            |
      | clear width    | <clear width>  |
      | clear height   | <clear height> |
    Then rule escape-door-size <outcome>

    Examples:
      | clear width | clear height | outcome |
      | 20 in       | 28.8 in      | passes  |
      | 20 in       | 28.7 in      | fails   |
      | 19.9 in     | 78 in        | fails   |
      | 30 in       | 22 in        | passes  |
      | 30 in       | 21.9 in      | fails   |

  @clause:R302.1
  Scenario Outline: One unconfirmed distance serves all: 3 ft, or 5 ft between dwellings on a parcel
    Given the building has:
      | shares parcel | <shares parcel> |
    And a wall with:
      | exterior                 | <exterior>                 |
      | fire separation distance | <fire separation distance> |
      | fire rating              | 0 h                        |
      | opening share            | 50%                        |
      | penetrated               | yes                        |
    And a projection with:
      | wall       | wall  |
      | form       | other |
      | depth      | 0 in  |
      | protection | none  |
    Then rule wall-fire-rating <outcome>
    And rule wall-openings-barred <outcome>
    And rule projection-protection <outcome>
    And rule wall-penetrations <penetrations>

    Examples:
      | shares parcel | exterior | fire separation distance | outcome             | penetrations   |
      | no            | yes      | 3 ft                     | does not apply      | does not apply |
      | no            | yes      | 2.99 ft                  | fails provisionally | needs review   |
      | yes           | yes      | 5 ft                     | does not apply      | does not apply |
      | yes           | yes      | 4.99 ft                  | fails provisionally | needs review   |
      | yes           | no       | 1 ft                     | does not apply      | does not apply |

  @clause:R302.1
  Scenario: A wall with no penetrations has none to review
    Given an exterior wall with:
      | fire separation distance | 1 ft |
      | penetrated               | no   |
    Then rule wall-penetrations does not apply

  @clause:R302.1
  Scenario Outline: A detached garage within 3 ft of the line may have a 16 in eave
    Given the building has:
      | accessory use | <accessory use> |
    And an exterior wall with:
      | fire separation distance | <fire separation distance> |
    And a projection with:
      | wall       | wall    |
      | protection | none    |
      | form       | <form>  |
      | depth      | <depth> |
    Then rule projection-protection <outcome>

    Examples:
      | accessory use   | fire separation distance | form  | depth   | outcome             |
      | detached-garage | 3 ft                     | eave  | 16 in   | does not apply      |
      | detached-garage | 3 ft                     | eave  | 16.1 in | fails provisionally |
      | detached-garage | 3.01 ft                  | eave  | 16 in   | fails provisionally |
      | detached-garage | 3 ft                     | other | 16 in   | fails provisionally |
      | none            | 3 ft                     | eave  | 16 in   | fails provisionally |

  @clause:R302.1.1
  Scenario Outline: A vinyl or aluminum soffit under 5 ft from the line is backed
    Given an exterior wall with:
      | fire separation distance | 6 ft |
    And a projection with:
      | wall          | wall            |
      | form          | eave            |
      | depth         | <depth>         |
      | soffit        | <soffit>        |
      | soffit backed | <soffit backed> |
    Then rule soffit-backing <outcome>

    Examples:
      | depth   | soffit   | soffit backed | outcome        |
      | 12.1 in | vinyl    | yes           | passes firmly  |
      | 12.1 in | vinyl    | no            | fails firmly   |
      | 12.1 in | aluminum | no            | fails firmly   |
      | 12 in   | vinyl    | no            | does not apply |
      | 24 in   | other    | no            | does not apply |

  @clause:R303.1
  Scenario Outline: A whole-house system serves any room, and the 0.35 air change option is gone
    Given the building has:
      | whole house ventilation | <whole house ventilation> |
    And a room with:
      | floor area             | 100 ft2         |
      | mechanical air changes | 1               |
      | use                    | <use>           |
      | local exhaust          | <local exhaust> |
    And there is no window
    Then rule room-ventilation <outcome>

    Examples:
      | whole house ventilation | use     | local exhaust | outcome        |
      | yes                     | kitchen | no            | does not apply |
      | no                      | kitchen | yes           | does not apply |
      | no                      | kitchen | no            | fails          |
      | no                      | living  | yes           | fails          |

  @clause:R314.3.1
  Scenario Outline: No distance is given for an alarm listed against cooking nuisance, but 20 ft suits any alarm
    Given an alarm with:
      | detects          | smoke              |
      | sensor           | <sensor>           |
      | cooking distance | <cooking distance> |
    Then rule smoke-cooking-distance <outcome>

    Examples:
      | sensor                  | cooking distance | outcome        |
      | cooking-nuisance-listed | 19.9 ft          | needs review   |
      | cooking-nuisance-listed | 20 ft            | does not apply |
      | ionization              | 20 ft            | passes         |

  @clause:R315.2.1
  Scenario Outline: A fireplace calls for carbon monoxide alarms too
    Given the building has:
      | alarm power                | wired                        |
      | accessory use              | <accessory use>              |
      | fireplace                  | <fireplace>                  |
      | fuel fired appliance       | <fuel fired appliance>       |
      | attached garage            | <attached garage>            |
      | garage opens into dwelling | <garage opens into dwelling> |
    Then rule co-power <outcome>

    Examples:
      | accessory use | fireplace | fuel fired appliance | attached garage | garage opens into dwelling | outcome        |
      |               | yes       | no                   | no              |                            | fails          |
      |               | no        | yes                  | no              |                            | fails          |
      |               | no        | no                   | yes             | yes                        | fails          |
      |               | no        | no                   | yes             | no                         | does not apply |
      |               | no        | no                   | no              |                            | does not apply |
      | other         | yes       | no                   | no              |                            | does not apply |

  @clause:R301.2.1.1
  Scenario Outline: From 130 mph a design standard or the state's own chapters are used
    Given the site has:
      | ultimate wind speed | <ultimate wind speed> |
    And the building has:
      | wind design            | <wind design>            |
      | state high wind design | <state high wind design> |
    Then rule wind-design <method>
    And rule wind-design-exception <own limits>

    Examples:
      | ultimate wind speed | wind design           | state high wind design | method         | own limits     |
      | 129 mph             | prescriptive          |                        | does not apply | does not apply |
      | 129 mph             | prescriptive-sip      |                        | does not apply | does not apply |
      | 130 mph             | prescriptive          |                        | fails          | does not apply |
      | 130 mph             | prescriptive          | yes                    | passes         | does not apply |
      | 130 mph             | wfcm                  |                        | passes         | does not apply |
      | 130 mph             | icc-600               |                        | passes         | does not apply |
      | 130 mph             | asce-7                |                        | passes         | does not apply |
      | 130 mph             | ibc                   |                        | passes         | does not apply |
      | 130 mph             | aisi-s230             |                        | fails          | does not apply |
      | 130 mph             | prescriptive-steel    |                        | fails          | does not apply |
      | 130 mph             | prescriptive-concrete |                        | does not apply | needs review   |
      | 130 mph             | prescriptive-sip      |                        | does not apply | needs review   |

  @clause:R301.3
  Scenario Outline: The story limit for steel framing is deleted
    Given a wall with:
      | story height | 12 ft          |
      | construction | <construction> |
    Then rule light-story-height <outcome>

    Examples:
      | construction | outcome        |
      | steel-frame  | does not apply |
      | icf          | fails          |
      | sip          | fails          |

  @clause:Table_R301.7
  Scenario Outline: A floor spanning over 20 ft is held to L/480 and 24 in centers
    Given a member with:
      | role       | <role>       |
      | span       | <span>       |
      | deflection | <deflection> |
      | spacing    | <spacing>    |
    Then rule long-floor-span <outcome>

    Examples:
      | role  | span    | deflection | spacing | outcome        |
      | floor | 24 ft   | 0.6 in     | 24 in   | passes         |
      | floor | 24 ft   | 0.603 in   | 24 in   | fails          |
      | floor | 20.1 ft | 0.4 in     | 24.1 in | fails          |
      | floor | 20 ft   | 0.6 in     | 32 in   | does not apply |
      | other | 24 ft   | 1 in       | 32 in   | does not apply |

  @clause:R403.1.6
  Scenario Outline: An anchor bolt is within 12 in of the corner
    Given a wall with:
      | plate support               | foundation                    |
      | anchor bolt corner distance | <anchor bolt corner distance> |
    Then rule anchor-bolt-near-end <outcome>

    Examples:
      | anchor bolt corner distance | outcome |
      | 12 in                       | passes  |
      | 12.1 in                     | fails   |

  Scenario Outline: Rules that the state deletes
    Then rule <rule> is not in force

    Examples:
      | rule                     |
      | stair-riser-slope        |
      | stair-draining-landing   |
      | alternating-tread-size   |
      | egress-door-discharge    |
      | escape-device-height     |
      | escape-existing-window   |
      | wall-openings-limited    |
      | projection-distance      |
      | garage-door-closer       |
      | garage-door-latch        |
      | smoke-tall-room          |
      | anchor-bolt-clear-of-end |
      | townhouse-sprinklers     |
      | dwelling-sprinklers      |
      | garage-wall-sprinklers   |

  Scenario Outline: R103 to R114 are deleted
    Then obligation <obligation> is not in force

    Examples:
      | obligation                |
      | alternative-approval      |
      | alternative-tests         |
      | construction-documents    |
      | design-professional       |
      | braced-wall-drawings      |
      | flood-documents           |
      | storm-shelter-documents   |
      | installation-instructions |
      | site-plan                 |
      | foundation-inspection     |
      | rough-inspection          |
      | flood-elevation           |
      | frame-inspection          |
      | rated-assembly-inspection |
      | final-inspection          |
      | final-flood-elevation     |

  @clause:R303.1
  Scenario Outline: Light and whole-house ventilation stand in for the glazing of a kitchen too
    Given the building has:
      | whole house ventilation | <whole house> |
      | sprinklered             | no            |
    And a room with:
      | use              | <use>   |
      | floor area       | 100 ft2 |
      | local exhaust    | no      |
      | artificial light | <light> |
    And there is no window
    And there is no door
    Then rule room-glazing <outcome>

    Examples:
      | whole house | use     | light   | outcome        |
      | yes         | kitchen | 6 fc    | does not apply |
      | yes         | kitchen | 5.99 fc | fails          |
      | no          | kitchen | 6 fc    | fails          |
      | yes         | bedroom | 6 fc    | fails          |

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
      | rough opening changed | no                    |
      | change of occupancy   | <change of occupancy> |
    Then rule escape-area-overstated <outcome>

    Examples:
      | installation | change of occupancy | outcome        |
      | new          | no                  | needs review   |
      | replacement  | no                  | does not apply |
      | existing     | yes                 | needs review   |

  @clause:R302.1
  Scenario Outline: A window or door is an opening, whatever share is stated
    Given the building has:
      | sprinklered             | yes           |
      | sprinklered subdivision | <subdivision> |
      | shares parcel           | no            |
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
      | 2.99 ft  | 0%    | Wall      | no           | no            | yes         | needs review   |

  @clause:R311.7.6
  Scenario: A landing at a turn is held to the same depth as any other
    Then rule stair-turning-landing is not in force

  @clause:R403.1.6.1
  Scenario Outline: In a townhouse in category C an inside plate has a bolt within 12 in of each corner
    Given the site has:
      | seismic design category | <category> |
    And the building has:
      | townhouse | <townhouse> |
    And a wall with:
      | construction                | <construction> |
      | exterior                    | <exterior>     |
      | plate support               | <support>      |
      | shear wall                  | <braced>       |
      | load bearing                | <bearing>      |
      | anchor straps               | <straps>       |
      | links offset panels         | <link>         |
      | length                      | 24 in          |
      | anchor bolt end distance    | 20 in          |
      | anchor bolt corner distance | <corner>       |
    Then rule seismic-anchor-bolt-near-end <outcome>

    Examples:
      | category | townhouse | construction | exterior | support    | braced | bearing | straps | link | corner  | outcome        |
      | C        | yes       | wood-frame   | no       | foundation | yes    | no      | no     | no   | 12 in   | passes         |
      | C        | yes       | wood-frame   | no       | foundation | no     | yes     | no     | no   | 12.1 in | fails          |
      | C        | yes       | wood-frame   | no       | slab       | no     | yes     | no     | no   | 12.1 in | fails          |
      | C        | yes       | wood-frame   | no       | floor      | yes    | yes     | no     | no   | 12.1 in | does not apply |
      | C        | yes       | wood-frame   | no       | foundation | no     | no      | no     | no   | 12.1 in | does not apply |
      | C        | yes       | wood-frame   | yes      | foundation | yes    | yes     | no     | no   | 12.1 in | does not apply |
      | C        | yes       | wood-frame   | no       | foundation | yes    | yes     | yes    | no   | 12.1 in | does not apply |
      | C        | yes       | wood-frame   | no       | foundation | yes    | yes     | no     | yes  | 12.1 in | does not apply |
      | C        | yes       | sip          | no       | foundation | yes    | yes     | no     | no   | 12.1 in | does not apply |
      | C        | no        | wood-frame   | no       | foundation | yes    | yes     | no     | no   | 12.1 in | does not apply |
      | D0       | yes       | wood-frame   | no       | foundation | yes    | yes     | no     | no   | 12.1 in | does not apply |

  @clause:R106.1
  Scenario: A kind of element that is left out is still asked for
    Given a stair
    Then rule work-shown needs information
    And rule work-shown is amended by R103 to R114

  @clause:R403.1.6.1
  Scenario Outline: In such a townhouse an inside bearing wall on a slab has bolts every 6 ft, or 4 ft over two stories
    Given the site has:
      | seismic design category | C |
    And the building has:
      | townhouse | <townhouse> |
      | stories   | <stories>   |
    And a wall with:
      | construction        | wood-frame |
      | exterior            | no         |
      | plate support       | <support>  |
      | shear wall          | <braced>   |
      | load bearing        | <bearing>  |
      | anchor straps       | <straps>   |
      | anchor bolt spacing | <spacing>  |
    Then rule seismic-slab-bolt-spacing <outcome>

    Examples:
      | townhouse | stories | support | braced | bearing | straps | spacing | outcome        |
      | yes       | 2       | slab    | no     | yes     | no     | 6 ft    | passes         |
      | yes       | 2       | slab    | no     | yes     | no     | 6.1 ft  | fails          |
      | yes       | 3       | slab    | no     | yes     | no     | 4 ft    | passes         |
      | yes       | 3       | slab    | no     | yes     | no     | 4.05 ft | fails          |
      | yes       | 2       | slab    | no     | yes     | yes    | 8 ft    | does not apply |
      | yes       | 2       | slab    | no     | no      | no     | 8 ft    | does not apply |
      | yes       | 2       | slab    | yes    | yes     | no     | 8 ft    | does not apply |
      | yes       | 2       | floor   | no     | yes     | no     | 8 ft    | does not apply |
      | no        | 2       | slab    | no     | yes     | no     | 8 ft    | does not apply |

  @clause:R403.1.6.1
  Scenario Outline: The state has no anchorage for earthquakes above category C, so a townhouse there goes to review
    Given the site has:
      | seismic design category | <seismic design category> |
    And the building has:
      | townhouse | <townhouse> |
    And a wall with:
      | construction  | <construction>  |
      | plate support | <plate support> |
      | shear wall    | yes             |
      | plate washers | no              |
    Then rule seismic-category-e <outcome>
    And rule seismic-plate-washers <washers>

    Examples:
      | seismic design category | townhouse | construction | plate support | outcome        | washers        |
      | C                       | yes       | wood-frame   | foundation    | does not apply | fails          |
      | D0                      | yes       | wood-frame   | foundation    | needs review   | does not apply |
      | D1                      | yes       | wood-frame   | foundation    | needs review   | does not apply |
      | D2                      | yes       | wood-frame   | foundation    | needs review   | does not apply |
      | E                       | yes       | wood-frame   | foundation    | needs review   | does not apply |
      | D0                      | no        | wood-frame   | foundation    | does not apply | does not apply |
      | D0                      | yes       | sip          | foundation    | does not apply | does not apply |
      | D0                      | yes       | wood-frame   | floor         | does not apply | does not apply |

  @clause:R310.4.3
  Scenario Outline: An area well needs proper drainage, but not to the foundation drain
    Given an area well with:
      | drainage | <drainage> |
    Then rule well-drainage <outcome>

    Examples:
      | drainage             | outcome |
      | approved-alternative | passes  |
      | foundation-drain     | passes  |
      | none                 | fails   |

  @clause:R310.2.1
  Scenario Outline: A replacement window is excused even in a change of occupancy, but not if its rough opening is changed
    Given a window with:
      | escape opening        | yes                     |
      | clear area            | 3 ft2                   |
      | change of occupancy   | yes                     |
      | installation          | <installation>          |
      | largest standard size | <largest standard size> |
      | keeps opening         | <keeps opening>         |
      | rough opening changed | <rough opening changed> |
    Then rule escape-area <outcome>

    Examples:
      | installation | largest standard size | keeps opening | rough opening changed | outcome        |
      | replacement  | yes                   | yes           | no                    | does not apply |
      | replacement  | yes                   | yes           | yes                   | fails          |
      | replacement  | no                    | yes           | no                    | fails          |
      | replacement  | yes                   | no            | no                    | fails          |
      | new          | yes                   | yes           | no                    | fails          |

  @clause:R310.2.3
  Scenario Outline: A high window that is kept in a basement fails, unless it is part of a change of occupancy
    Given a story with:
      | level | basement |
    And a room with:
      | story | story |
    And a window with:
      | room                  | room                  |
      | escape opening        | yes                   |
      | opening bottom height | 50 in                 |
      | installation          | <installation>        |
      | change of occupancy   | <change of occupancy> |
    Then rule escape-sill <outcome>

    Examples:
      | installation | change of occupancy | outcome      |
      | existing     | no                  | fails        |
      | existing     | yes                 | needs review |
      | new          | yes                 | fails        |

  @clause:R311.7.6
  Scenario Outline: A landing of any shape is as wide as the stair, and no quarter circle is asked for
    Given a stair with:
      | setting                | exterior        |
      | door at top            | no-door         |
      | serves                 | <serves>        |
      | width                  | 36 in           |
      | top landing shape      | irregular       |
      | bottom landing shape   | irregular       |
      | irregular landing area | 5 ft2           |
      | landing width          | <landing width> |
    Then rule stair-top-landing-width <outcome>
    And rule stair-bottom-landing-width <outcome>
    And rule stair-irregular-landing does not apply

    Examples:
      | serves   | landing width | outcome        |
      | building | 36 in         | passes         |
      | building | 35.9 in       | fails          |
      | grounds  | 35.9 in       | does not apply |

  @clause:R311.1
  Scenario Outline: The way out of a habitable accessory building does not pass through a garage
    Given the building has:
      | egress route   | through-garage   |
      | accessory use  | <accessory use>  |
      | dwelling units | <dwelling units> |
    And a room with:
      | use | <use> |
    Then rule egress-route <outcome>

    Examples:
      | accessory use   | dwelling units | use     | outcome        |
      | other           | 0              | living  | fails          |
      | other           | 0              | storage | does not apply |
      | other           | 1              | storage | fails          |
      | detached-garage | 0              | living  | does not apply |
      | none            | 0              | storage | fails          |

  @clause:R311.6.1
  Scenario Outline: The latch of a habitable room's door is inspected
    Given a room with:
      | use | <use> |
    And a door with:
      | room     | room       |
      | exterior | <exterior> |
    Then obligation habitable-room-door-hardware is <outcome>

    Examples:
      | use     | exterior | outcome      |
      | bedroom | no       | required     |
      | bedroom | yes      | not required |
      | closet  | no       | not required |

  @clause:R302.1
  Scenario Outline: Sprinklers earn no allowance near the lot line
    Given the building has:
      | sprinklered             | yes                       |
      | sprinklered subdivision | <sprinklered subdivision> |
    And an exterior wall with:
      | fire separation distance | 2 ft         |
      | neighbor setback         | 6 ft         |
      | fire rating              | 1 h          |
      | rated from               | <rated from> |
      | opening share            | 10%          |
    Then rule wall-fire-rating <outcome>
    And rule wall-openings-barred fails

    Examples:
      | sprinklered subdivision | rated from | outcome |
      | no                      | outside    | fails   |
      | yes                     | outside    | fails   |
      | no                      | both-sides | passes  |

  @clause:R302.1.1
  Scenario Outline: A rake that is closed to the attic, a rated soffit within 3 ft, and one toward a building on the lot need no backing
    Given an exterior wall with:
      | fire separation distance | 4 ft                    |
      | faces own accessory      | <faces own accessory>   |
      | faces building on lot    | <faces building on lot> |
    And a projection with:
      | wall                  | wall                    |
      | soffit                | vinyl                   |
      | soffit backed         | no                      |
      | form                  | <form>                  |
      | soffit opens to attic | <soffit opens to attic> |
      | depth                 | <depth>                 |
      | protection            | <protection>            |
    Then rule soffit-backing <outcome>

    Examples:
      | form | soffit opens to attic | depth   | protection         | faces own accessory | faces building on lot | outcome        |
      | rake | no                    | 6 in    | none               | no                  | no                    | does not apply |
      | rake | yes                   | 6 in    | none               | no                  | no                    | fails          |
      | eave | no                    | 6 in    | none               | no                  | no                    | fails          |
      | eave | yes                   | 12.1 in | one-hour-underside | no                  | no                    | does not apply |
      | eave | yes                   | 12 in   | one-hour-underside | no                  | no                    | fails          |
      | eave | yes                   | 12.1 in | none               | no                  | no                    | fails          |
      | eave | yes                   | 6 in    | none               | yes                 | no                    | does not apply |
      | eave | yes                   | 6 in    | none               | no                  | yes                   | does not apply |

  @clause:R302.6
  Scenario Outline: An older garage may keep a ceiling of 1/2 in board
    Given the building has:
      | attached garage                 | yes                     |
      | above garage                    | habitable-room          |
      | garage ceiling type x           | no                      |
      | work                            | <work>                  |
      | garage ceiling before 2012 code | <older>                 |
      | garage ceiling gypsum           | <garage ceiling gypsum> |
    Then rule garage-ceiling <outcome>

    Examples:
      | work       | older | garage ceiling gypsum | outcome        |
      | alteration | yes   | 1/2 in                | does not apply |
      | alteration | yes   | 0.495 in              | fails          |
      | alteration | no    | 1/2 in                | fails          |
      | new        | yes   | 1/2 in                | fails          |

  @clause:R301.1.3
  Scenario Outline: A wall of straw bales or of steel framing goes to review, as the state's code has no rules for it
    Given a wall with:
      | construction | <construction> |
      | height       | 20 ft          |
    Then rule alternative-wall <outcome>
    And rule alternative-wall cites R301.1.3

    Examples:
      | construction        | outcome        |
      | straw-bale          | needs review   |
      | steel-frame         | needs review   |
      | mud-plastered-frame | needs review   |
      | other               | needs review   |
      | wood-frame          | does not apply |

  @clause:R311.7.5.1
  Scenario Outline: The 210 mm that the state prints beside 8 1/4 in meets the limit
    Given a stair with:
      | riser height | <riser height> |
    Then rule stair-riser-height <outcome>

    Examples:
      | riser height | outcome |
      | 210 mm       | passes  |
      | 211 mm       | fails   |
