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

  Scenario Outline: The county sets the wind speed
    Given the site has:
      | county              | <county>              |
      | ultimate wind speed | <ultimate wind speed> |
    Then rule county-wind-speed <outcome>

    Examples:
      | county    | ultimate wind speed | outcome      |
      | Wake      | 115 mph             | passes       |
      | Wake      | 114 mph             | fails        |
      | Brunswick | 149 mph             | fails        |
      | Dare      | 130 mph             | needs review |
      | Dare      | 140 mph             | passes       |
      | Ashe      | 115 mph             | needs review |

  Scenario Outline: Eleven counties are in category C, and none is above it
    Given the site has:
      | county                  | <county>                  |
      | seismic design category | <seismic design category> |
    Then rule <rule> <outcome>

    Examples:
      | county   | seismic design category | rule                     | outcome        |
      | Buncombe | C                       | county-seismic-category  | passes         |
      | Buncombe | B                       | county-seismic-category  | fails          |
      | Wake     | B                       | county-seismic-category  | does not apply |
      |          | D0                      | seismic-category-above-c | needs review   |

  Scenario Outline: A townhouse in category C has a light roof
    Given the site has:
      | seismic design category | C |
    And the building has:
      | townhouse                  | yes              |
      | bracing increased for roof | yes              |
      | roof dead load             | <roof dead load> |
    And a wall with:
      | construction | masonry |
    Then rule <rule> <outcome>

    Examples:
      | roof dead load | rule                | outcome        |
      | 15 psf         | seismic-roof-weight | does not apply |
      | 16 psf         | seismic-roof-weight | needs review   |
      |                | seismic-masonry     | needs review   |
      |                | townhouse-eaves     | needs review   |

  Scenario Outline: Every roof is designed for 20 psf
    Given the building has:
      | roof slope | 12:12 |
    And a design load with:
      | use            | roof        |
      | tributary area | 700 ft2     |
      | live load      | <live load> |
    Then rule design-roof-load <outcome>

    Examples:
      | live load | outcome |
      | 20 psf    | passes  |
      | 19 psf    | fails   |

  Scenario Outline: Only glass in the plane of a door is hazardous
    Given a glazed panel with:
      | part of        | window        |
      | door distance  | 24 in         |
      | bottom height  | 30 in         |
      | safety glazing | no            |
      | beside door    | <beside door> |
    Then rule glazing-beside-door <outcome>

    Examples:
      | beside door | outcome        |
      | in-plane    | fails          |
      | hinge-side  | does not apply |

  Scenario Outline: The official decides whether a window near a tub is hazardous
    Given a glazed panel with:
      | beside water          | yes              |
      | water distance        | 24 in            |
      | height above standing | 40 in            |
      | part of               | <part of>        |
      | safety glazing        | <safety glazing> |
    Then rule glazing-near-water <outcome>

    Examples:
      | part of                 | safety glazing | outcome      |
      | window                  | no             | needs review |
      | window                  | yes            | passes       |
      | shower-or-tub-enclosure | no             | fails        |

  Scenario Outline: Foam with a low flame spread may be bare in a closed crawl space
    Given a foam plastic with:
      | location        | crawl-space    |
      | cover           | none           |
      | smoke developed | 450            |
      | flame spread    | <flame spread> |
    Then rule foam-crawl-space <outcome>

    Examples:
      | flame spread | outcome      |
      | 25           | needs review |
      | 26           | fails        |

  Scenario Outline: Columns and porches resist decay
    Given the site has:
      | weather decay exempt | yes |
    And an exposed wood with:
      | protection       | none               |
      | location         | <location>         |
      | clearance        | <clearance>        |
      | moisture barrier | <moisture barrier> |
    Then rule decay-protection <outcome>

    Examples:
      | location           | clearance | moisture barrier | outcome        |
      | in-weather         |           |                  | fails          |
      | basement-column    | 0 in      | yes              | does not apply |
      | crawl-space-column | 8 in      | yes              | fails          |
      | crawl-space-column | 8.1 in    | yes              | does not apply |
      | crawl-space-column | 12 in     | no               | fails          |

  Scenario Outline: Every house is protected from termites, and a barrier does not serve
    Given the site has:
      | termite hazard | no |
    And the building has:
      | termite protection | <termite protection> |
    Then rule termite-protection <outcome>

    Examples:
      | termite protection | outcome           |
      | bait               | passes            |
      | barrier            | fails             |
      |                    | needs information |

  Scenario Outline: Foam near the ground leaves gaps
    Given a foam plastic with:
      | termite exposure | <termite exposure> |
      | earth clearance  | <earth clearance>  |
    Then rule foam-termites <outcome>

    Examples:
      | termite exposure | earth clearance | outcome        |
      | above-grade      | 8 in            | does not apply |
      | above-grade      | 7.9 in          | needs review   |
      | below-grade      |                 | needs review   |

  Scenario Outline: The coast and large batteries go to review
    Given the site has:
      | flood hazard area | yes |
      | flood zone        | V   |
    And a battery system with:
      | location     | attached-garage |
      | unit energy  | 21 kWh          |
      | total energy | 21 kWh          |
    Then rule <rule> <outcome>

    Examples:
      | rule                 | outcome      |
      | coastal-construction | needs review |
      | battery-energy       | needs review |

  Scenario Outline: A habitable attic may be half of the story below
    Given the building has:
      | stories     | 3  |
      | sprinklered | no |
    And a story with:
      | level            | habitable-attic |
      | counted as story | no              |
      | area below       | 1200 ft2        |
      | floor area       | <floor area>    |
    Then rule habitable-attic-area <outcome>

    Examples:
      | floor area | outcome |
      | 600 ft2    | passes  |
      | 601 ft2    | fails   |

  Scenario Outline: Soil is taken to bear 2,000 psf
    Given the site has:
      | soil class            | <soil class>            |
      | soil bearing pressure | <soil bearing pressure> |
    Then rule soil-bearing <outcome>

    Examples:
      | soil class | soil bearing pressure | outcome      |
      | CL         | 2000 psf              | passes       |
      | GW         | 2001 psf              | fails        |
      | CL         | 1999 psf              | needs review |

  Scenario Outline: A footing's width comes from the state's table
    Given the site has:
      | soil bearing pressure | <soil bearing pressure> |
    And a footing with:
      | wall above      | <wall above>      |
      | stories         | <stories>         |
      | foundation type | <foundation type> |
      | building width  | <building width>  |
      | width           | <width>           |
    Then rule footing-width <outcome>

    Examples:
      | wall above   | stories | foundation type | soil bearing pressure | building width | width   | outcome      |
      | light-frame  | 2       | basement        | 2000 psf              | 36 ft          | 16 in   | passes       |
      | light-frame  | 2       | basement        | 2000 psf              | 20 ft          | 15.9 in | fails        |
      | light-frame  | 2       | basement        | 2000 psf              | 37 ft          | 16 in   | needs review |
      | brick-veneer | 2       | crawl-space     | 2500 psf              | 30 ft          | 15 in   | passes       |
      | brick-veneer | 2       | crawl-space     | 2500 psf              | 30 ft          | 14.9 in | fails        |
      | masonry      | 2       | crawl-space     | 2000 psf              | 30 ft          | 18 in   | needs review |
      | masonry      | 2       | crawl-space     | 2000 psf              | 30 ft          | 21 in   | passes       |

  Scenario Outline: A footing is 6, 8 or 10 in thick
    Given a footing with:
      | stories   | <stories>   |
      | thickness | <thickness> |
    Then rule footing-thickness <outcome>

    Examples:
      | stories | thickness | outcome |
      | 1       | 6 in      | passes  |
      | 1       | 5.9 in    | fails   |
      | 2       | 8 in      | passes  |
      | 2       | 7.9 in    | fails   |
      | 3       | 10 in     | passes  |
      | 3       | 9.9 in    | fails   |

  Scenario Outline: A pad is sized by the floor area on it
    Given the site has:
      | soil bearing pressure | 2000 psf |
    And the building has:
      | stories | <stories> |
    And a pad footing with:
      | shape          | rectangular      |
      | tributary area | <tributary area> |
      | width          | <width>          |
      | length         | <length>         |
      | thickness      | <thickness>      |
    Then rule pad-bearing <outcome>

    Examples:
      | stories | tributary area | width | length | thickness | outcome      |
      | 1       | 100 ft2        | 16 in | 24 in  | 8 in      | passes       |
      | 1       | 101 ft2        | 16 in | 24 in  | 8 in      | fails        |
      | 2       | 150 ft2        | 32 in | 32 in  | 10 in     | passes       |
      | 2       | 150 ft2        | 32 in | 32 in  | 9.9 in    | fails        |
      | 3       | 150 ft2        | 48 in | 48 in  | 12 in     | needs review |

  Scenario Outline: Insulation does not excuse a footing from the frost depth
    Given the site has:
      | frost depth | 18 in |
    And a footing with:
      | exterior         | yes        |
      | frost protection | insulation |
      | depth            | <depth>    |
    Then rule footing-frost-depth <outcome>

    Examples:
      | depth | outcome |
      | 18 in | passes  |
      | 17 in | fails   |

  Scenario Outline: A pad reaches the frost depth
    Given the site has:
      | frost depth | 18 in |
    And a pad footing with:
      | exterior         | yes     |
      | frost protection | asce-32 |
      | depth            | <depth> |
    Then rule pad-frost-depth <outcome>

    Examples:
      | depth | outcome |
      | 18 in | passes  |
      | 17 in | fails   |

  Scenario Outline: A retaining wall over 5 ft is engineered
    Given a retaining wall with:
      | backfill height | <backfill height> |
    Then rule <rule> <outcome>

    Examples:
      | backfill height | rule                  | outcome      |
      | 60 in           | retaining-wall-design | passes       |
      | 61 in           | retaining-wall-design | fails        |
      | 60 in           | low-retaining-wall    | needs review |

  Scenario Outline: A crawl space wall is drained and dampproofed
    Given the site has:
      | soil class | CL |
    And a foundation wall with:
      | construction        | hollow-masonry    |
      | encloses            | crawl-space       |
      | drain               | no                |
      | moisture protection | none              |
      | backfill height     | <backfill height> |
    Then rule <rule> <outcome>

    Examples:
      | backfill height | rule                    | outcome        |
      | 12 in           | foundation-drain        | fails          |
      | 11 in           | foundation-drain        | does not apply |
      | 1 in            | foundation-dampproofing | fails          |

  Scenario Outline: A basement with a habitable room is waterproofed
    Given a story named B with:
      | level | basement |
    And a room with:
      | story | B |
      | use | <use> |
    And the site has:
      | high water table | no |
    And a foundation wall with:
      | construction        | concrete              |
      | encloses            | basement              |
      | backfill height     | 6 ft                  |
      | moisture protection | <moisture protection> |
    Then rule foundation-waterproofing <outcome>

    Examples:
      | use     | moisture protection | outcome      |
      | living  | waterproofing       | passes       |
      | living  | dampproofing        | fails        |
      | laundry | dampproofing        | needs review |

  Scenario Outline: A vented crawl space has the state's vents
    Given a crawl space with:
      | ventilation          | vented                 |
      | area                 | 1500 ft2               |
      | ground cover         | yes                    |
      | cross ventilated     | <cross ventilated>     |
      | vent area            | <vent area>            |
      | vent corner distance | <vent corner distance> |
    Then rule <rule> <outcome>

    Examples:
      | cross ventilated | vent area | vent corner distance | rule                     | outcome |
      | yes              | 1 ft2     |                      | crawl-space-vent-area    | passes  |
      | yes              | 0.99 ft2  |                      | crawl-space-vent-area    | fails   |
      | no               | 9.9 ft2   |                      | crawl-space-vent-area    | fails   |
      | yes              |           | 37 in                | crawl-space-vent-corners | fails   |

  Scenario Outline: A closed crawl space is kept dry
    Given a crawl space with:
      | area               | 1500 ft2             |
      | air pathway        | no                   |
      | walls insulated    | no                   |
      | ventilation        | <ventilation>        |
      | airflow            | <airflow>            |
      | dehumidifier pints | <dehumidifier pints> |
    Then rule <rule> <outcome>

    Examples:
      | ventilation     | airflow | dehumidifier pints | rule                     | outcome      |
      | conditioned-air | 50 cfm  |                    | closed-crawl-space-air   | passes       |
      | conditioned-air | 49 cfm  |                    | closed-crawl-space-air   | needs review |
      | exhaust-fan     | 30 cfm  |                    | closed-crawl-space-air   | passes       |
      | exhaust-fan     | 29 cfm  |                    | closed-crawl-space-air   | fails        |
      | dehumidifier    |         | 15                 | crawl-space-dehumidifier | passes       |
      | dehumidifier    |         | 14.9               | crawl-space-dehumidifier | fails        |
      | plenum          |         |                    | crawl-space-plenum       | needs review |
      | plenum          |         |                    | crawl-space-moisture     | passes       |
      | none            |         |                    | crawl-space-moisture     | fails        |

  Scenario Outline: Any crawl space opening is 18 in by 24 in
    Given a crawl space with:
      | access length | 24 in          |
      | access        | <access>       |
      | access width  | <access width> |
    Then rule <rule> <outcome>

    Examples:
      | access          | access width | rule                    | outcome |
      | wall            | 18 in        | crawl-space-access-size | passes  |
      | wall            | 17.9 in      | crawl-space-access-size | fails   |
      | wall-under-door |              | crawl-space-access      | passes  |
      | none            |              | crawl-space-access      | fails   |

  Scenario Outline: A slab takes a 6 mil retarder, and deeper stone fill
    Given a slab with:
      | use                    | interior              |
      | vapor retarder class a | yes                   |
      | fill                   | sand-or-gravel        |
      | vapor retarder mils    | <vapor retarder mils> |
      | fill depth             | <fill depth>          |
    Then rule <rule> <outcome>

    Examples:
      | vapor retarder mils | fill depth | rule                | outcome      |
      | 6                   |            | slab-vapor-retarder | passes       |
      | 5.9                 |            | slab-vapor-retarder | fails        |
      |                     | 24 in      | slab-fill           | passes       |
      |                     | 48 in      | slab-fill           | needs review |
      |                     | 49 in      | slab-fill           | fails        |

  Scenario: A deck goes to the state's own chapter
    Given a deck
    Then rule deck-construction needs review

  Scenario: A steel floor needs a design
    Given a floor joist with:
      | size | steel |
    Then rule steel-floor needs review

  Scenario Outline: Thin subfloor nailed 12 in apart is looked at
    Given a subfloor with:
      | material           | rated-panel          |
      | edge nail spacing  | 6 in                 |
      | joist spacing      | 16 in                |
      | thickness          | <thickness>          |
      | field nail spacing | <field nail spacing> |
    Then rule subfloor-nail-spacing <outcome>

    Examples:
      | thickness | field nail spacing | outcome      |
      | 1/2 in    | 12 in              | needs review |
      | 23/32 in  | 12 in              | passes       |
      | 23/32 in  | 13 in              | fails        |

  Scenario Outline: Tall studs go by the roof load and not by snow
    Given the site has:
      | ground snow load    | 35 psf  |
      | ultimate wind speed | 115 mph |
      | exposure category   | B       |
    And the building has:
      | roof live load | <roof live load> |
    And a stud wall with:
      | position              | exterior   |
      | size                  | 2x6        |
      | grade                 | No. 2      |
      | habitable attic       | no         |
      | roof tributary length | 6 ft       |
      | supported span        | 24 ft      |
      | supports              | <supports> |
      | spacing               | <spacing>  |
      | height                | <height>   |
    Then rule stud-height <outcome>

    Examples:
      | supports           | spacing | height | roof live load | outcome |
      | roof               | 16 in   | 18 ft  | 20 psf         | passes  |
      | roof               | 16 in   | 18 ft  | 21 psf         | fails   |
      | one-floor-and-roof | 24 in   | 12 ft  | 20 psf         | passes  |

  Scenario Outline: An unbraced header keeps its full span
    Given the site has:
      | ground snow load | 30 psf |
    And the building has:
      | width | 24 ft |
    And a header with:
      | exterior   | yes           |
      | plies      | 2             |
      | size       | 2x10          |
      | species    | southern-pine |
      | grade      | No. 2         |
      | top braced | no            |
      | supports   | <supports>    |
      | span       | <span>        |
    Then rule <rule> <outcome>

    Examples:
      | supports         | span   | rule                 | outcome      |
      | roof-and-ceiling | 6'-10" | exterior-header-span | passes       |
      | roof-and-ceiling | 6'-11" | exterior-header-span | fails        |
      | porch-roof       | 4 ft   | porch-header-span    | needs review |

  Scenario Outline: Wind bracing starts at 115 mph
    Given the site has:
      | exposure category   | B      |
      | ultimate wind speed | 90 mph |
    And the building has:
      | stories              | 1     |
      | eave to ridge height | 10 ft |
    And a braced wall line with:
      | method         | WSP              |
      | stories above  | 0                |
      | spacing        | 30 ft            |
      | parallel lines | 2                |
      | story height   | 10 ft            |
      | gypsum inside  | yes              |
      | joints blocked | yes              |
      | hold downs     | no               |
      | bracing length | <bracing length> |
    Then rule wind-bracing-length <outcome>

    Examples:
      | bracing length | outcome |
      | 5.5 ft         | passes  |
      | 5.4 ft         | fails   |

  Scenario Outline: Insulated stucco drains, even on masonry
    Given a wall covering with:
      | backing  | masonry-or-concrete |
      | material | <material>          |
    Then rule eifs-drainage <outcome>

    Examples:
      | material           | outcome |
      | eifs               | fails   |
      | eifs-with-drainage | passes  |

  Scenario Outline: Rafter ties may be 48 in apart
    Given a rafter with:
      | ties        | rafter-ties   |
      | ridge       | board         |
      | tie spacing | <tie spacing> |
    Then rule rafter-tie-spacing <outcome>

    Examples:
      | tie spacing | outcome |
      | 48 in       | passes  |
      | 49 in       | fails   |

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

  Scenario Outline: Upper vents or a vapor retarder halve the attic vents
    Given an attic with:
      | vented                 | yes                      |
      | area                   | 1500 ft2                 |
      | vent area              | 5 ft2                    |
      | ceiling vapor retarder | <ceiling vapor retarder> |
      | upper vent area        | <upper vent area>        |
    Then rule attic-vent-area <outcome>

    Examples:
      | ceiling vapor retarder | upper vent area | outcome |
      | none                   | 2.5 ft2         | passes  |
      | none                   | 2.4 ft2         | fails   |
      | none                   | 4 ft2           | passes  |
      | none                   | 4.1 ft2         | fails   |
      | class-II               | 0 ft2           | passes  |

  Scenario Outline: Only a large, tall attic needs an opening
    Given an attic with:
      | area            | <area>            |
      | greatest height | <greatest height> |
      | access          | <access>          |
      | access width    | <access width>    |
      | access length   | <access length>   |
      | access headroom | <access headroom> |
    Then rule <rule> <outcome>

    Examples:
      | area    | greatest height | access  | access width | access length | access headroom | rule                  | outcome        |
      | 401 ft2 | 60 in           | none    |              |               |                 | attic-access          | fails          |
      | 400 ft2 | 60 in           | none    |              |               |                 | attic-access          | does not apply |
      | 401 ft2 | 59 in           | none    |              |               |                 | attic-access          | does not apply |
      | 401 ft2 | 60 in           | ceiling | 20 in        | 30 in         |                 | attic-access-size     | passes         |
      | 401 ft2 | 60 in           | ceiling | 19.9 in      | 30 in         |                 | attic-access-size     | fails          |
      | 401 ft2 | 60 in           | wall    |              |               | 29 in           | attic-access-headroom | fails          |

  Scenario Outline: The underlayment tables stop below 130 mph
    Given the site has:
      | ultimate wind speed | <ultimate wind speed> |
    And a roof covering with:
      | material     | asphalt-shingles |
      | slope        | 6:12             |
      | underlayment | one-layer        |
    Then rule roof-underlayment <outcome>

    Examples:
      | ultimate wind speed | outcome      |
      | 129 mph             | passes       |
      | 130 mph             | needs review |

  Scenario Outline: A fireplace's footing projects 12 in
    Given the site has:
      | frost depth | 12 in |
    And a fireplace with:
      | construction       | masonry              |
      | footing thickness  | 12 in                |
      | footing depth      | 12 in                |
      | footing projection | <footing projection> |
    Then rule fireplace-footing <outcome>

    Examples:
      | footing projection | outcome |
      | 12 in              | passes  |
      | 11.9 in            | fails   |

  Scenario Outline: The state keeps its own climate zones
    Given the site has:
      | county       | Wake           |
      | climate zone | <climate zone> |
    Then rule climate-zone-agrees <outcome>

    Examples:
      | climate zone | outcome        |
      | 4            | does not apply |
      | 3            | needs review   |

  Scenario Outline: Walls take the state's R-values
    Given the site has:
      | county | <county> |
    And an insulated assembly with:
      | part               | wood-wall            |
      | r value            | <r value>            |
      | continuous r value | <continuous r value> |
    Then rule wall-insulation <outcome>

    Examples:
      | county | r value | continuous r value | outcome |
      | Wake   | R-15    |                    | passes  |
      | Wake   | R-14.9  |                    | fails   |
      | Wake   | R-13    | R-2.5              | passes  |
      | Ashe   | R-19    |                    | passes  |
      | Ashe   | R-18.9  |                    | fails   |
      | Ashe   | R-15    | R-3                | passes  |
      | Ashe   | R-13    | R-4.9              | fails   |

  Scenario Outline: Ceilings take R-38, or R-30 over the eaves
    Given the site has:
      | climate zone | 4 |
    And an insulated assembly with:
      | part                 | ceiling                |
      | r value              | <r value>              |
      | full height at eaves | <full height at eaves> |
    Then rule ceiling-insulation <outcome>

    Examples:
      | r value | full height at eaves | outcome |
      | R-38    |                      | passes  |
      | R-37.9  |                      | fails   |
      | R-30    | yes                  | passes  |
      | R-29.9  | yes                  | fails   |

  Scenario Outline: A shallow ceiling of R-30 may cover 500 ft2
    Given the site has:
      | climate zone | 4 |
    And an insulated assembly with:
      | part    | vaulted-ceiling |
      | shallow | yes             |
      | r value | R-30            |
      | area    | <area>          |
    Then rule shallow-ceiling-area <outcome>

    Examples:
      | area    | outcome |
      | 500 ft2 | passes  |
      | 501 ft2 | fails   |

  Scenario Outline: Floors, mass walls and foundations take the state's figures
    Given the site has:
      | climate zone | <climate zone> |
      | county       | <county>       |
    And an insulated assembly with:
      | part               | <part>               |
      | r value            | <r value>            |
      | insulated inside   | <insulated inside>   |
      | continuous r value | <continuous r value> |
      | u factor           | <u factor>           |
    Then rule <rule> <outcome>

    Examples:
      | climate zone | part             | r value | insulated inside | continuous r value | county | u factor | rule                  | outcome        |
      | 4            | floor            | R-19    |                  |                    |        |          | floor-insulation      | passes         |
      | 4            | floor            | R-18.9  |                  |                    |        |          | floor-insulation      | fails          |
      | 5            | floor            | R-19    |                  |                    |        |          | floor-insulation      | needs review   |
      | 4            | mass-wall        | R-5     | no               |                    |        |          | mass-wall-insulation  | passes         |
      | 4            | mass-wall        | R-12.9  | yes              |                    |        |          | mass-wall-insulation  | fails          |
      | 4            | mass-wall        |         | yes              | R-10               |        |          | mass-wall-insulation  | does not apply |
      | 5            | basement-wall    | R-15    |                  |                    |        |          | foundation-insulation | passes         |
      | 5            | crawl-space-wall | R-18.9  |                  |                    |        |          | foundation-insulation | fails          |
      | 4            | crawl-space-wall |         |                  | R-10               |        |          | foundation-insulation | passes         |
      |              | basement-wall    | R-0     |                  |                    | Onslow |          | foundation-insulation | does not apply |
      | 4            | wood-wall        |         |                  |                    |        | U-0.077  | assembly-u-factor     | passes         |
      | 4            | wood-wall        |         |                  |                    |        | U-0.078  | assembly-u-factor     | fails          |

  Scenario Outline: A heated slab adds R-5 at its edge
    Given the site has:
      | climate zone | <climate zone> |
    And an insulated assembly with:
      | part             | slab               |
      | heated           | <heated>           |
      | r value          | <r value>          |
      | insulation depth | <insulation depth> |
    Then rule <rule> <outcome>

    Examples:
      | climate zone | heated | r value | insulation depth | rule                  | outcome |
      | 3            | no     | R-0     |                  | slab-edge-insulation  | passes  |
      | 4            | yes    | R-15    |                  | slab-edge-insulation  | passes  |
      | 4            | yes    | R-14.9  |                  | slab-edge-insulation  | fails   |
      | 4            | no     |         | 24 in            | slab-insulation-depth | passes  |
      | 4            | no     |         | 23 in            | slab-insulation-depth | fails   |

  Scenario Outline: Windows take U-0.35 and a solar gain of 0.30
    Given the site has:
      | climate zone | <climate zone> |
    And a fenestration with:
      | product  | window     |
      | area     | 30 ft2     |
      | u factor | <u factor> |
      | shgc     | <shgc>     |
    Then rule <rule> <outcome>

    Examples:
      | climate zone | u factor | shgc | rule                  | outcome        |
      | 4            | U-0.35   |      | fenestration-u-factor | passes         |
      | 4            | U-0.36   |      | fenestration-u-factor | fails          |
      | 4            |          | 0.30 | fenestration-shgc     | passes         |
      | 4            |          | 0.31 | fenestration-shgc     | fails          |
      | 5            |          | 0.60 | fenestration-shgc     | does not apply |

  Scenario Outline: Two windows, or 24 ft2, and one door may be exempt
    Given a fenestration named A with:
      | product | <other product> |
      | exempt | yes |
      | area | 8 ft2 |
      | u factor | U-0.9 |
    And a fenestration named B with:
      | product | window |
      | exempt | yes |
      | area | 8 ft2 |
      | u factor | U-0.9 |
    And the building has:
      | dwelling units | 1 |
    And a fenestration with:
      | exempt   | yes       |
      | u factor | U-0.9     |
      | product  | <product> |
      | area     | <area>    |
    Then rule <rule> <outcome>

    Examples:
      | other product | product     | area    | rule                | outcome |
      | window        | window      | 8 ft2   | exempt-glazing-area | passes  |
      | window        | window      | 8.1 ft2 | exempt-glazing-area | fails   |
      | opaque-door   | window      | 40 ft2  | exempt-glazing-area | passes  |
      | window        | opaque-door | 30 ft2  | exempt-door         | passes  |
      | opaque-door   | opaque-door | 20 ft2  | exempt-door         | fails   |

  Scenario Outline: A trade-off has the state's caps
    Given the site has:
      | climate zone | 3 |
    And the building has:
      | energy path | performance |
    And a fenestration with:
      | area     | 20 ft2     |
      | product  | <product>  |
      | u factor | <u factor> |
      | shgc     | <shgc>     |
    Then rule <rule> <outcome>

    Examples:
      | product  | u factor | shgc | rule                   | outcome |
      | window   | U-0.48   |      | trade-off-window-cap   | passes  |
      | window   | U-0.49   |      | trade-off-window-cap   | fails   |
      | skylight | U-0.60   |      | trade-off-skylight-cap | passes  |
      | skylight | U-0.61   |      | trade-off-skylight-cap | fails   |
      | window   |          | 0.50 | trade-off-shgc-cap     | passes  |
      | window   |          | 0.51 | trade-off-shgc-cap     | fails   |

  Scenario Outline: A blower door test is a choice, with a limit of 5 air changes
    Given the site has:
      | climate zone | 4 |
    And the building has:
      | air leakage ach50    | <air leakage ach50>    |
      | air leakage per area | <air leakage per area> |
    Then rule <rule> <outcome>

    Examples:
      | air leakage ach50 | air leakage per area | rule                | outcome        |
      | 5                 |                      | air-leakage         | passes         |
      | 5.1               |                      | air-leakage         | fails          |
      |                   |                      | air-leakage         | does not apply |
      |                   | 0.30                 | air-leakage-by-area | passes         |
      |                   | 0.31                 | air-leakage-by-area | fails          |

  Scenario Outline: Lighting and the rating index have the state's limits
    Given the site has:
      | climate zone | 3 |
    And the building has:
      | energy path             | rating-index             |
      | index counts renewables | no                       |
      | high efficacy lighting  | <high efficacy lighting> |
      | energy rating index     | <energy rating index>    |
    Then rule <rule> <outcome>

    Examples:
      | high efficacy lighting | energy rating index | rule              | outcome        |
      | 75%                    |                     | lighting-efficacy | passes         |
      | 74%                    |                     | lighting-efficacy | fails          |
      |                        | 61                  | rating-index      | passes         |
      |                        | 62                  | rating-index      | fails          |
      |                        |                     | equipment-sizing  | does not apply |

  Scenario Outline: Ducts have the state's limits
    Given a duct system with:
      | location              | attic                   |
      | diameter              | 2 in                    |
      | r value               | <r value>               |
      | floor area            | <floor area>            |
      | leakage               | <leakage>               |
      | uses framing cavities | <uses framing cavities> |
      | supply in cavities    | <supply in cavities>    |
    Then rule <rule> <outcome>

    Examples:
      | r value | floor area | leakage | uses framing cavities | supply in cavities | rule            | outcome        |
      | R-8     |            |         |                       |                    | duct-insulation | passes         |
      | R-7.9   |            |         |                       |                    | duct-insulation | fails          |
      |         | 1000 ft2   | 50 cfm  |                       |                    | duct-leakage    | passes         |
      |         | 1000 ft2   | 51 cfm  |                       |                    | duct-leakage    | fails          |
      |         | 750 ft2    | 90 cfm  |                       |                    | duct-leakage    | does not apply |
      |         |            |         | yes                   | yes                | duct-cavities   | fails          |
      |         |            |         | yes                   | no                 | duct-cavities   | passes         |
      |         |            |         | no                    |                    | duct-cavities   | passes         |

  Scenario: The official decides whether a house needs a fan
    Given there is no ventilation system
    Then rule whole-house-ventilation needs review

  Scenario Outline: A balanced system earns no credit
    Given a ventilation system with:
      | fan             | hrv       |
      | ducted to rooms | yes       |
      | run time        | 100%      |
      | bedrooms        | 3         |
      | floor area      | 3000 ft2  |
      | airflow         | <airflow> |
    Then rule ventilation-rate <outcome>

    Examples:
      | airflow | outcome |
      | 60 cfm  | passes  |
      | 59 cfm  | fails   |

  Scenario Outline: Passages to appliances have the state's sizes
    Given an appliance with:
      | walkway width  | 24 in            |
      | location       | <location>       |
      | passage height | <passage height> |
      | passage width  | <passage width>  |
      | passage length | <passage length> |
    Then rule <rule> <outcome>

    Examples:
      | location    | passage height | passage width | passage length | rule                          | outcome |
      | attic       | 6 ft           | 22 in         | 60 ft          | attic-appliance-passage       | passes  |
      | attic       | 71 in          | 22 in         | 21 ft          | attic-appliance-passage       | fails   |
      | under-floor | 22 in          | 36 in         | 20 ft          | under-floor-appliance-passage | passes  |
      | under-floor | 30 in          | 35 in         | 20 ft          | under-floor-appliance-passage | fails   |
      | under-floor | 21 in          | 36 in         | 20 ft          | under-floor-appliance-passage | fails   |

  Scenario Outline: A hood over 600 cfm always has makeup air
    Given the building has:
      | natural draft appliance | <natural draft appliance> |
    And an exhaust fan with:
      | serves     | kitchen   |
      | makeup air | no        |
      | airflow    | <airflow> |
    Then rule makeup-air <outcome>

    Examples:
      | natural draft appliance | airflow | outcome        |
      | no                      | 600 cfm | does not apply |
      | no                      | 601 cfm | fails          |
      | yes                     | 400 cfm | does not apply |
      | yes                     | 401 cfm | fails          |

  Scenario: What the state deletes or does not adopt is not in force
    Then rule snow-limit is not in force
    And rule design-snow-load is not in force
    And rule topographic-wind is not in force
    And rule floor-membrane is not in force
    And rule coastal-elevation is not in force
    And rule habitable-attic-sprinklers is not in force
    And rule seismic-footing-steel is not in force
    And rule shallow-foundation is not in force
    And rule slope-clearance is not in force
    And rule foundation-parging is not in force
    And rule deck-joist-span is not in force
    And rule siding-wind is not in force
    And rule shingle-drip-edge is not in force
    And rule chimney-bars is not in force
    And rule efficiency-package is not in force
    And rule fan-efficacy is not in force
    And rule water-heater-straps is not in force
    And rule exhaust-duct-length is not in force
    And rule seismic-steel is not in force
    And rule floor-over-used-crawl-space is not in force
    And rule floor-membrane-thickness is not in force
    And rule floor-unprotected-area is not in force
    And rule coastal-location is not in force
    And rule coastal-basement is not in force
    And rule coastal-foundation is not in force
    And rule coastal-walls is not in force
    And rule coastal-breakaway-load is not in force
    And obligation coastal-design is not in force
    And rule seismic-interior-footings is not in force
    And rule seismic-footing-dowels is not in force
    And rule seismic-stem-wall-grout is not in force
    And rule seismic-interior-footing-depth is not in force
    And rule seismic-concrete-wall-grade is not in force
    And rule seismic-concrete-wall-steel is not in force
    And rule seismic-masonry-wall-top-bars is not in force
    And rule seismic-masonry-stem-steel is not in force
    And rule seismic-veneer-bracing is not in force
    And rule seismic-veneer-size is not in force
    And rule chimney-ties is not in force
    And rule chimney-anchorage is not in force
    And rule shallow-foundation-wings is not in force
    And rule crawl-space-floor-insulation is not in force
    And rule deck-beam-span is not in force
    And rule deck-center-beam is not in force
    And rule deck-beam-cantilever is not in force
    And rule deck-flush-beam is not in force
    And rule deck-beam-on-post is not in force
    And rule deck-on-pier-blocks is not in force
    And rule deck-footing-size is not in force
    And rule deck-footing-thickness is not in force
    And rule deck-footing-depth is not in force
    And rule deck-frost-depth is not in force
    And rule deck-post-height is not in force
    And rule deck-post-base is not in force
    And rule deck-design is not in force
    And rule deck-lumber-grade is not in force
    And rule deck-lumber-decay is not in force
    And rule deck-joist-cantilever is not in force
    And rule deck-decking-span is not in force
    And rule deck-ledger-nails is not in force
    And rule deck-ledger-size is not in force
    And rule deck-ledger-beam is not in force
    And rule deck-ledger-backing is not in force
    And rule deck-ledger-fasteners is not in force
    And rule deck-ledger-flashing is not in force
    And rule deck-lateral-ties is not in force
    And rule free-standing-deck-bracing is not in force
    And obligation deck-calculations is not in force
    And obligation deck-workmanship is not in force
    And obligation deck-ledger-uplift is not in force
    And obligation deck-ledger-workmanship is not in force
    And rule steel-wall-design is not in force
    And rule package-envelope is not in force
    And rule package-envelope-shgc is not in force
    And rule package-hvac is not in force
    And rule package-water-heating is not in force
    And rule package-ducts is not in force
    And rule package-air-sealing is not in force
    And obligation lighting-controls is not in force
    And rule heated-slab-insulation is not in force
    And rule fenestration-tables-differ is not in force
    And rule open-combustion-room is not in force
    And rule buried-ducts is not in force
    And rule heat-recovery is not in force
    And obligation ventilation-test is not in force
    And obligation load-calculations is not in force
    And rule dryer-booster-fan is not in force

  Scenario: An exhaust fan brings the state's own duties
    Given an exhaust fan with:
      | serves | bathroom |
    Then obligation exhaust-duct-design is required
    And obligation neighboring-footings is required
    And obligation blower-door-test is required

  Scenario: Table R403.1(1) holds the state's figures
    Then table footing_widths has 108 figures under width, which add up to 1774 in

  Scenario: The other tables hold the state's figures
    Then table county_criteria has 88 figures under wind, which add up to 10695 mph
    And table county_criteria has 88 figures under highest_wind, which add up to 10775 mph
    And table pier_footings has 10 figures under width, which add up to 276 in
    And table pier_footings has 10 figures under length, which add up to 306 in
    And table pier_footings has 10 figures under thickness, which add up to 96 in
    And table u_factors has 3 figures under ceiling, which add up to 0.09 U
    And table u_factors has 3 figures under frame_wall, which add up to 0.215 U
    And table u_factors has 3 figures under mass_wall, which add up to 0.364 U
    And table u_factors has 3 figures under floor, which add up to 0.127 U
    And table u_factors has 3 figures under basement_wall, which add up to 0.209 U
    And table u_factors has 3 figures under crawl_space_wall, which add up to 0.266 U
    And table u_factors has 3 figures under mass_wall_inside, which add up to 0.194 U
    And table rating_index_limits has 6 figures under index, which add up to 335
    And table r_values has 3 figures under ceiling, which add up to 114 R
    And table r_values has 3 figures under mass_wall, which add up to 23 R
    And table r_values has 3 figures under mass_wall_inside, which add up to 43 R
    And table r_values has 3 figures under floor, which add up to 68 R
    And table r_values has 3 figures under slab, which add up to 20 R
    And table r_values has 3 figures under slab_depth, which add up to 6 ft
    And table county_criteria has 11 rows whose category_c is yes
    And table county_zones has 6 rows whose warm_humid is yes
    And table county_zones has 46 rows whose zone is 3
    And table county_zones has 48 rows whose zone is 4
    And table county_zones has 6 rows whose zone is 5

  Scenario Outline: What is thermally isolated may be a heated garage, which has no allowance
    Given the building has:
      | attached garage | <garage> |
    And an insulated assembly with:
      | thermally isolated | <isolated> |
    And a fenestration with:
      | thermally isolated | <isolated> |
    Then rule isolated-garage-insulation <outcome>
    And rule isolated-garage-glazing <outcome>

    Examples:
      | garage | isolated | outcome        |
      | yes    | yes      | needs review   |
      | no     | yes      | does not apply |
      | yes    | no       | does not apply |

  Scenario Outline: A log home's envelope is not exempt
    Given the site has:
      | climate zone | 4 |
    And the building has:
      | envelope exemption | <exemption>  |
      | energy path        | prescriptive |
    And an insulated assembly with:
      | part    | ceiling |
      | r value | 19 R    |
    Then rule ceiling-insulation <outcome>
    And rule log-home-envelope is not in force

    Examples:
      | exemption  | outcome        |
      | log-home   | fails          |
      | low-energy | does not apply |

  @clause:R302.2
  Scenario Outline: Two attached units on different lots are townhouses
    Given the building has:
      | townhouse | <townhouse> |
    And a dwelling separation with:
      | form        | <form>     |
      | on lot line | <lot line> |
    Then rule two-family-lot-line <outcome>

    Examples:
      | townhouse | form        | lot line | outcome        |
      | no        | common-wall | yes      | needs review   |
      | no        | common-wall | no       | does not apply |
      | no        | floor       |          | does not apply |
      | yes       | common-wall |          | does not apply |

  Scenario Outline: Columns, siding and exhaust outlets bring the state's own duties
    Given a column
    And a wall covering
    And an exhaust fan with:
      | serves          | kitchen    |
      | listed ductless | <ductless> |
    Then obligation column-top-restraint is required
    And obligation aluminum-flashing is required
    And obligation exhaust-outlet-place is <duty>
    And obligation exhaust-duct-design is <duty>

    Examples:
      | ductless | duty         |
      | no       | required     |
      | yes      | not required |

  Scenario Outline: A moisture barrier protects wood on a slab or in a basement
    Given an exposed wood with:
      | protection       | none       |
      | location         | <location> |
      | clearance        | 24 in      |
      | moisture barrier | <barrier>  |
    Then rule decay-protection <outcome>

    Examples:
      | location              | barrier | outcome        |
      | on-slab               | yes     | does not apply |
      | on-slab               | no      | fails          |
      | under-permeable-floor | yes     | does not apply |
      | under-permeable-floor | no      | fails          |
      | against-basement-wall | yes     | does not apply |
      | against-basement-wall | no      | fails          |
      | basement-column       | yes     | does not apply |
      | basement-column       | no      | fails          |

  Scenario Outline: Each condition on tall studs counts
    Given the site has:
      | ground snow load    | 30 psf     |
      | ultimate wind speed | <wind> mph |
      | exposure category   | <exposure> |
    And the building has:
      | roof live load | <load> psf |
    And a stud wall with:
      | position              | exterior     |
      | size                  | <size>       |
      | grade                 | <grade>      |
      | habitable attic       | no           |
      | roof tributary length | 6 ft         |
      | supported span        | <span> ft    |
      | supports              | <supports>   |
      | spacing               | <spacing> in |
      | height                | <height> ft  |
      | gypsum inside         | yes          |
      | joints blocked        | yes          |
      | sheathing             | wood-panel   |
      | nail                  | 8d           |
      | stud connectors       | yes          |
    Then rule stud-height <outcome>

    Examples:
      | wind | exposure | load | size | grade | span | supports           | spacing | height | outcome |
      | 130  | B        | 20   | 2x6  | No. 2 | 24   | roof               | 16      | 18     | passes  |
      | 131  | B        | 20   | 2x6  | No. 2 | 24   | roof               | 16      | 18     | fails   |
      | 130  | B        | 20   | 2x6  | No. 3 | 24   | roof               | 16      | 18     | fails   |
      | 130  | B        | 20   | 2x4  | No. 2 | 24   | roof               | 16      | 18     | fails   |
      | 130  | B        | 20   | 2x6  | No. 2 | 24   | roof               | 16.1    | 18     | fails   |
      | 130  | B        | 20   | 2x6  | No. 2 | 24   | one-floor-and-roof | 16      | 18     | fails   |
      | 140  | B        | 20   | 2x6  | No. 2 | 24   | one-floor-and-roof | 16      | 12     | passes  |
      | 140  | B        | 20   | 2x6  | No. 2 | 24   | roof               | 16      | 12     | passes  |
      | 141  | B        | 20   | 2x6  | No. 2 | 24   | one-floor-and-roof | 16      | 12     | fails   |
      | 140  | C        | 20   | 2x6  | No. 2 | 24   | one-floor-and-roof | 16      | 12     | fails   |
      | 140  | B        | 20.2 | 2x6  | No. 2 | 24   | one-floor-and-roof | 16      | 12     | fails   |
      | 140  | B        | 20   | 2x6  | No. 3 | 24   | one-floor-and-roof | 16      | 12     | fails   |
      | 140  | B        | 20   | 2x4  | No. 2 | 24   | one-floor-and-roof | 16      | 12     | fails   |
      | 140  | B        | 20   | 2x6  | No. 2 | 24.1 | one-floor-and-roof | 16      | 12     | fails   |
      | 140  | B        | 20   | 2x6  | No. 2 | 24   | one-floor-and-roof | 16      | 12.1   | fails   |

  Scenario Outline: A low passage to an appliance is at most 20 ft long
    Given an appliance with:
      | location       | <location>   |
      | walkway width  | <walkway> in |
      | passage height | <height> in  |
      | passage width  | <width> in   |
      | passage length | <length> ft  |
    Then rule <location>-appliance-passage <outcome>

    Examples:
      | location    | walkway | height | width | length | outcome |
      | attic       | 24      | 30     | 22    | 20     | passes  |
      | attic       | 23.9    | 30     | 22    | 20     | fails   |
      | attic       | 24      | 29.9   | 22    | 20     | fails   |
      | attic       | 24      | 30     | 21.9  | 20     | fails   |
      | attic       | 24      | 30     | 22    | 20.1   | fails   |
      | under-floor | 24      | 22     | 35.9  | 20     | fails   |
      | under-floor | 24      | 21.9   | 36    | 20     | fails   |
      | under-floor | 24      | 22     | 36    | 20.1   | fails   |
      | under-floor | 24      | 72     | 36    | 60     | passes  |

  Scenario Outline: Sunroom ceilings and continuous insulation take less
    Given the site has:
      | climate zone | <zone> |
    And an insulated assembly with:
      | part               | <part>         |
      | thermally isolated | <isolated>     |
      | shallow            | <shallow>      |
      | r value            | R-<cavity>     |
      | continuous r value | R-<continuous> |
    Then rule ceiling-insulation <outcome>

    Examples:
      | zone | part            | isolated | shallow | cavity | continuous | outcome |
      | 5    | ceiling         | yes      | no      | 24     | 0          | passes  |
      | 5    | ceiling         | yes      | no      | 23.9   | 0          | fails   |
      | 4    | ceiling         | yes      | no      | 19     | 0          | passes  |
      | 4    | ceiling         | yes      | no      | 18.9   | 0          | fails   |
      | 4    | ceiling         | no       | no      | 0      | 30         | passes  |
      | 4    | ceiling         | no       | no      | 1      | 29.9       | fails   |
      | 4    | vaulted-ceiling | no       | yes     | 30     | 0          | passes  |
      | 4    | vaulted-ceiling | no       | no      | 30     | 0          | fails   |
      | 4    | ceiling         | no       | yes     | 30     | 0          | fails   |

  Scenario Outline: Each pair of cavity and continuous R-values is a least figure
    Given the site has:
      | climate zone | <zone> |
    And an insulated assembly with:
      | part               | <part>         |
      | r value            | R-<cavity>     |
      | continuous r value | R-<continuous> |
    Then rule <rule>-insulation <outcome>

    Examples:
      | zone | part             | cavity | continuous | rule       | outcome |
      | 3    | basement-wall    | 13     | 0          | foundation | passes  |
      | 3    | basement-wall    | 12.9   | 0          | foundation | fails   |
      | 4    | basement-wall    | 15     | 0          | foundation | passes  |
      | 4    | basement-wall    | 14.9   | 0          | foundation | fails   |
      | 5    | basement-wall    | 15     | 0          | foundation | passes  |
      | 5    | basement-wall    | 14.9   | 0          | foundation | fails   |
      | 5    | crawl-space-wall | 19     | 0          | foundation | passes  |
      | 5    | crawl-space-wall | 18.9   | 0          | foundation | fails   |
      | 4    | basement-wall    | 0      | 10         | foundation | passes  |
      | 4    | basement-wall    | 0      | 9.9        | foundation | fails   |
      | 5    | basement-wall    | 0      | 10         | foundation | passes  |
      | 5    | basement-wall    | 0      | 9.9        | foundation | fails   |
      | 5    | crawl-space-wall | 0      | 10         | foundation | passes  |
      | 5    | crawl-space-wall | 0      | 9.9        | foundation | fails   |
      | 4    | wood-wall        | 13     | 2.5        | wall       | passes  |
      | 4    | wood-wall        | 12.9   | 2.5        | wall       | fails   |
      | 5    | wood-wall        | 15     | 3          | wall       | passes  |
      | 5    | wood-wall        | 14.9   | 3          | wall       | fails   |
      | 5    | wood-wall        | 13     | 5          | wall       | passes  |
      | 5    | wood-wall        | 12.9   | 5          | wall       | fails   |

  Scenario Outline: Skylights and sunrooms have their own U-factors
    Given the site has:
      | climate zone | <zone> |
    And a fenestration with:
      | product            | <product>  |
      | area               | 30 ft2     |
      | thermally isolated | <isolated> |
      | u factor           | U-<u>      |
    Then rule fenestration-u-factor <outcome>

    Examples:
      | zone | product  | isolated | u     | outcome |
      | 3    | window   | no       | 0.35  | passes  |
      | 3    | window   | no       | 0.352 | fails   |
      | 5    | window   | no       | 0.35  | passes  |
      | 5    | window   | no       | 0.352 | fails   |
      | 3    | skylight | no       | 0.55  | passes  |
      | 3    | skylight | no       | 0.552 | fails   |
      | 5    | skylight | no       | 0.55  | passes  |
      | 5    | skylight | no       | 0.552 | fails   |
      | 4    | window   | yes      | 0.45  | passes  |
      | 4    | window   | yes      | 0.452 | fails   |
      | 4    | skylight | yes      | 0.75  | passes  |
      | 4    | skylight | yes      | 0.752 | fails   |

  Scenario Outline: Two more products of up to U-0.55 and a solar gain of 0.70 may be substituted
    Given the site has:
      | climate zone | 4 |
    And the building has:
      | dwelling units | <units> |
    And a fenestration named A with:
      | product  | window |
      | exempt   | yes    |
      | area     | 20 ft2 |
      | u factor | U-0.9  |
      | shgc     | 0.70   |
    And a fenestration named B with:
      | product  | window |
      | exempt   | yes    |
      | area     | 20 ft2 |
      | u factor | U-0.9  |
      | shgc     | 0.70   |
    And a fenestration named C with:
      | product  | window |
      | exempt   | yes    |
      | area     | 20 ft2 |
      | u factor | <u>    |
      | shgc     | <shgc> |
    And a fenestration named D with:
      | product  | window |
      | exempt   | yes    |
      | area     | 20 ft2 |
      | u factor | U-0.55 |
      | shgc     | 0.70   |
    And a fenestration named E with:
      | product  | <fifth>  |
      | exempt   | <exempt> |
      | area     | 20 ft2   |
      | u factor | <its u>  |
      | shgc     | 0.70     |
    Then rule exempt-glazing-area <outcome>

    Examples:
      | units | u      | shgc | fifth       | exempt | its u  | outcome |
      | 1     | U-0.55 | 0.70 | window      | no     | U-0.9  | passes  |
      | 1     | U-0.55 | 0.70 | opaque-door | yes    | U-0.9  | passes  |
      | 1     | U-0.56 | 0.70 | window      | no     | U-0.9  | fails   |
      | 1     | U-0.55 | 0.71 | window      | no     | U-0.9  | fails   |
      | 1     | U-0.55 | 0.70 | window      | yes    | U-0.55 | fails   |
      | 2     | U-0.9  | 0.70 | window      | no     | U-0.9  | passes  |
      | 2     | U-0.9  | 0.70 | window      | yes    | U-0.9  | fails   |

  Scenario Outline: The caps hold only in a trade-off
    Given the site has:
      | climate zone | 4 |
    And the building has:
      | energy path | <path> |
    And a fenestration with:
      | area     | 20 ft2    |
      | product  | <product> |
      | u factor | <u>       |
    Then rule trade-off-<product>-cap <outcome>

    Examples:
      | path         | product  | u      | outcome        |
      | prescriptive | window   | U-0.9  | does not apply |
      | prescriptive | skylight | U-0.9  | does not apply |
      | performance  | skylight | U-0.65 | passes         |
      | performance  | skylight | U-0.66 | fails          |

  Scenario Outline: Any habitable room in a basement calls for waterproofing
    Given a story named B with:
      | level | <level> |
    And a room with:
      | story | B     |
      | use   | <use> |
    And the site has:
      | high water table | no |
    And a foundation wall with:
      | construction        | concrete     |
      | encloses            | basement     |
      | backfill height     | 6 ft         |
      | moisture protection | dampproofing |
    Then rule foundation-waterproofing fails

    Examples:
      | level    | use     |
      | basement | bedroom |
      | basement | dining  |
      | basement | kitchen |

  Scenario: Only a dehumidifier is rated in pints
    Given a crawl space with:
      | ventilation | vented |
    Then rule crawl-space-dehumidifier does not apply

  Scenario Outline: Slab insulation may stop at the footing, and zone 3 needs it only under a heated slab
    Given the site has:
      | climate zone | <zone> |
    And an insulated assembly with:
      | part                 | slab         |
      | heated               | <heated>     |
      | insulated to footing | <to footing> |
      | insulation depth     | 12 in        |
    Then rule slab-insulation-depth <outcome>

    Examples:
      | zone | heated | to footing | outcome        |
      | 4    | no     | yes        | does not apply |
      | 3    | no     | no         | does not apply |
      | 3    | yes    | no         | fails          |

  Scenario Outline: Subfloor nails are 6 in apart at the edges, and in the field over joists 48 in apart
    Given a subfloor with:
      | material           | rated-panel    |
      | thickness          | <thickness> in |
      | joist spacing      | <joists> in    |
      | edge nail spacing  | <edge> in      |
      | field nail spacing | <field> in     |
    Then rule subfloor-nail-spacing <outcome>

    Examples:
      | thickness | joists | edge | field | outcome      |
      | 1.125     | 48     | 6    | 6     | passes       |
      | 1.125     | 48     | 6    | 6.1   | fails        |
      | 1.125     | 47.9   | 6    | 12    | passes       |
      | 1.125     | 24     | 6    | 12.1  | fails        |
      | 1.125     | 24     | 6.1  | 12    | fails        |
      | 0.5       | 16     | 6    | 6     | passes       |
      | 0.5       | 16     | 6    | 6.1   | needs review |
      | 0.505     | 16     | 6    | 12    | passes       |

  Scenario Outline: Only concrete and masonry walls that hold back soil are drained and dampproofed this way
    Given the site has:
      | soil class | CL |
    And a foundation wall with:
      | construction        | <construction> |
      | encloses            | crawl-space    |
      | drain               | no             |
      | moisture protection | none           |
      | backfill height     | <backfill>     |
    Then rule foundation-drain does not apply
    And rule foundation-dampproofing does not apply

    Examples:
      | construction | backfill |
      | wood         | 2 ft     |
      | other        | 2 ft     |
      | concrete     | 0 ft     |

  Scenario Outline: Ducts inside the envelope, or serving 750 ft2 or less, are not tested
    Given a duct system with:
      | location   | <location> |
      | floor area | <area>     |
      | leakage    | 200 cfm    |
    Then rule duct-leakage <outcome>
    And obligation duct-test is <duty>

    Examples:
      | location        | area     | outcome        | duty         |
      | attic           | 751 ft2  | fails          | required     |
      | attic           | 750 ft2  | does not apply | not required |
      | inside-envelope | 1000 ft2 | does not apply | not required |

  Scenario Outline: An opening is long enough as well as wide enough
    Given a crawl space with:
      | access        | wall    |
      | access width  | 18 in   |
      | access length | <crawl> |
    And an attic with:
      | area            | 500 ft2 |
      | greatest height | 6 ft    |
      | access          | ceiling |
      | access width    | 20 in   |
      | access length   | <attic> |
    Then rule crawl-space-access-size <outcome>
    And rule attic-access-size <outcome>

    Examples:
      | crawl   | attic   | outcome |
      | 24 in   | 30 in   | passes  |
      | 23.9 in | 29.9 in | fails   |

  Scenario Outline: A skylight has a solar gain of at most 0.30
    Given the site has:
      | climate zone | 3 |
    And a fenestration with:
      | product | skylight |
      | area    | 30 ft2   |
      | shgc    | <shgc>   |
    Then rule fenestration-shgc <outcome>

    Examples:
      | shgc  | outcome |
      | 0.30  | passes  |
      | 0.302 | fails   |

  Scenario Outline: The envelope rules and the blower door test leave some work alone
    Given the site has:
      | climate zone | 4 |
    And the building has:
      | work               | <work>      |
      | accessory use      | <use>       |
      | envelope exemption | <exemption> |
      | air leakage ach50  | 9           |
    Then rule air-leakage does not apply
    And obligation blower-door-test is not required

    Examples:
      | work       | use             | exemption  |
      | alteration | none            | none       |
      | new        | detached-garage | none       |
      | new        | none            | low-energy |

  Scenario Outline: Each cap in a trade-off needs a product of its kind
    Given the site has:
      | climate zone | 4 |
    And the building has:
      | energy path | performance |
    And a fenestration with:
      | area     | 20 ft2    |
      | product  | <product> |
      | u factor | U-0.9     |
    Then rule trade-off-<other>-cap does not apply

    Examples:
      | product  | other    |
      | window   | skylight |
      | skylight | window   |

  Scenario Outline: Only shallow vaulted ceilings count toward the 500 ft2
    Given the site has:
      | climate zone | 4 |
    And an insulated assembly named Low with:
      | part    | vaulted-ceiling |
      | shallow | yes             |
      | r value | R-30            |
      | area    | 500 ft2         |
    And an insulated assembly named Other with:
      | part    | <part>    |
      | shallow | <shallow> |
      | r value | R-38      |
      | area    | 100 ft2   |
    Then rule shallow-ceiling-area passes

    Examples:
      | part            | shallow |
      | vaulted-ceiling | no      |
      | ceiling         | yes     |

  Scenario Outline: Only an unengineered retaining wall of up to 5 ft goes to review
    Given a retaining wall with:
      | backfill height | <height>     |
      | engineered      | <engineered> |
    Then rule low-retaining-wall does not apply

    Examples:
      | height | engineered |
      | 61 in  | no         |
      | 60 in  | yes        |

  Scenario Outline: A 12 ft wall needs its details, and is an outside wall
    Given the site has:
      | ground snow load    | 30 psf  |
      | ultimate wind speed | 130 mph |
      | exposure category   | B       |
    And the building has:
      | roof live load | 20 psf |
    And a stud wall with:
      | position        | <position>         |
      | size            | 2x6                |
      | grade           | No. 2              |
      | habitable attic | no                 |
      | supported span  | 20 ft              |
      | supports        | one-floor-and-roof |
      | spacing         | 24 in              |
      | height          | 12 ft              |
      | stud connectors | <connectors>       |
    Then rule stud-height <outcome>

    Examples:
      | position | connectors | outcome |
      | exterior | yes        | passes  |
      | exterior | no         | fails   |
      | interior | yes        | fails   |

  Scenario: Table R401.4.1 holds the state's figures
    Then table presumed_soil_bearing has 5 figures under pressure, which add up to 28000 psf

  @clause:R202
  Scenario Outline: A basement whose floor above is over 6 ft up for half the perimeter is a story
    Given the building has:
      | work          | <work>          |
      | stories       | <stories>       |
      | high basement | <high basement> |
    And a story with:
      | level | <level> |
    Then rule high-basement <outcome>

    Examples:
      | work       | stories | high basement | level       | outcome           |
      | new        | 2       | yes           | basement    | needs review      |
      | addition   | 1       | yes           | above-grade | needs review      |
      | new        | 2       | no            | basement    | does not apply    |
      | new        | 2       |               | basement    | needs information |
      | new        | 1       |               | basement    | does not apply    |
      | new        | 2       |               | above-grade | does not apply    |
      | alteration | 2       | yes           | basement    | does not apply    |

  Scenario Outline: Any sign of a basement raises the question of its height
    Given the building has:
      | stories           | 2                   |
      | basement or wells | <basement or wells> |
    And a footing with:
      | foundation type | <foundation type> |
    And a foundation wall with:
      | encloses | <encloses> |
    Then rule high-basement <outcome>

    Examples:
      | basement or wells | foundation type | encloses    | outcome           |
      | yes               | slab            | crawl-space | needs information |
      |                   | basement        | crawl-space | needs information |
      |                   | slab            | basement    | needs information |
      |                   | slab            | crawl-space | does not apply    |
      | no                | slab            | crawl-space | does not apply    |

  Scenario: A high basement bears on the pads under one story
    Given the building has:
      | stories           | 1   |
      | basement or wells | yes |
    And a pad footing
    Then rule high-basement needs information

  Scenario Outline: A fireplace footing is 12 in thick, projects 12 in and is below the frost
    Given the site has:
      | frost depth | <frost depth> |
    And a fireplace with:
      | construction       | masonry              |
      | footing thickness  | <footing thickness>  |
      | footing projection | <footing projection> |
      | footing depth      | <footing depth>      |
    Then rule fireplace-footing <outcome>

    Examples:
      | frost depth | footing thickness | footing projection | footing depth | outcome |
      | 0 in        | 12 in             | 12 in              | 12 in         | passes  |
      | 0 in        | 11.9 in           | 12 in              | 12 in         | fails   |
      | 0 in        | 12 in             | 12 in              | 11.9 in       | fails   |
      | 0.05 in     | 12 in             | 12 in              | 6 in          | passes  |
      | 18 in       | 12 in             | 12 in              | 18 in         | passes  |
      | 18 in       | 12 in             | 12 in              | 17.9 in       | fails   |

  Scenario Outline: Glass beside a door is hazardous within 24 in and below 60 in
    Given a glazed panel with:
      | beside door    | in-plane        |
      | safety glazing | no              |
      | part of        | <part of>       |
      | door distance  | <door distance> |
      | bottom height  | <bottom height> |
      | decorative     | <decorative>    |
    Then rule glazing-beside-door <outcome>

    Examples:
      | part of | door distance | bottom height | decorative | outcome        |
      | window  | 24 in         | 59.9 in       | no         | fails          |
      | window  | 24.1 in       | 30 in         | no         | does not apply |
      | window  | 24 in         | 60 in         | no         | does not apply |
      | window  | 24 in         | 30 in         | yes        | does not apply |
      | guard   | 24 in         | 30 in         | no         | does not apply |

  Scenario Outline: Upper vents are 50% to 80% of the area that is required
    Given an attic with:
      | vented                 | yes                      |
      | area                   | 1500 ft2                 |
      | vent area              | 5 ft2                    |
      | ceiling vapor retarder | <ceiling vapor retarder> |
      | upper vent area        | <upper vent area>        |
    Then rule attic-vent-area <outcome>

    Examples:
      | ceiling vapor retarder | upper vent area | outcome |
      | class-I                | 0 ft2           | passes  |
      | none                   | 2.49 ft2        | fails   |
      | none                   | 4.01 ft2        | fails   |

  Scenario Outline: Panel townhouses in category C stop at two stories, and roofs at 15 psf
    Given the site has:
      | seismic design category | <seismic design category> |
    And the building has:
      | townhouse      | yes              |
      | engineered     | no               |
      | stories        | <stories>        |
      | roof dead load | <roof dead load> |
    And a wall with:
      | engineered   | no             |
      | construction | <construction> |
    Then rule seismic-stories <height>
    And rule seismic-roof-weight <roof>
    And rule seismic-masonry <masonry>

    Examples:
      | seismic design category | stories | roof dead load | construction | height         | roof           | masonry        |
      | C                       | 3       | 15.1 psf       | sip          | needs review   | needs review   | does not apply |
      | C                       | 2       | 15 psf         | sip          | does not apply | does not apply | does not apply |
      | C                       | 3       | 15 psf         | masonry      | does not apply | does not apply | needs review   |
      | B                       | 3       | 20 psf         | sip          | does not apply | does not apply | does not apply |
      | B                       | 3       | 20 psf         | masonry      | does not apply | does not apply | does not apply |

  Scenario Outline: Every category above C goes to review
    Given the site has:
      | seismic design category | <seismic design category> |
    Then rule seismic-category-above-c <outcome>

    Examples:
      | seismic design category | outcome        |
      | C                       | does not apply |
      | D0                      | needs review   |
      | D1                      | needs review   |
      | D2                      | needs review   |
      | E                       | needs review   |

  Scenario: The provisions for categories above C never apply to a house
    Given the site has:
      | seismic design category | D1     |
      | ground snow load        | 80 psf |
    And the building has:
      | townhouse      | no     |
      | roof dead load | 20 psf |
    Then rule seismic-roof-weight does not apply
    And the high seismic framing is no
    And the heavy snow is no
    And the termite area is yes
    And the jurisdiction's weathering is moderate

  Scenario: Without a county, the rule on wind asks for it
    Given the site has:
      | climate zone            | 4 |
      | seismic design category | A |
    Then rule county-wind-speed needs information
    And rule county-seismic-category does not apply
    And rule climate-zone-agrees does not apply

  Scenario: A listed county is not in category A
    Given the site has:
      | county                  | Buncombe |
      | seismic design category | A        |
    Then rule county-seismic-category fails
    And rule climate-zone-agrees does not apply

  Scenario Outline: Four methods protect against termites
    Given the building has:
      | work               | <work>               |
      | termite protection | <termite protection> |
    Then rule termite-protection <outcome>

    Examples:
      | work       | termite protection | outcome           |
      | new        | chemical           | passes            |
      | new        | treated-wood       | passes            |
      | new        | resistant-wood     | passes            |
      | addition   |                    | needs information |
      | alteration | none               | fails             |
      | alteration |                    | does not apply    |

  Scenario Outline: The eaves of townhouses are checked in new work
    Given the building has:
      | townhouse     | yes             |
      | work          | <work>          |
      | accessory use | <accessory use> |
    Then rule townhouse-eaves <outcome>

    Examples:
      | work       | accessory use | outcome        |
      | addition   | none          | needs review   |
      | alteration | none          | does not apply |
      | new        | other         | does not apply |

  Scenario Outline: Bare foam in a crawl space stays within both ratings
    Given a foam plastic with:
      | location         | crawl-space       |
      | cover            | none              |
      | termite exposure | none              |
      | flame spread     | <flame spread>    |
      | smoke developed  | <smoke developed> |
    Then rule foam-crawl-space fails
    And rule foam-termites does not apply

    Examples:
      | flame spread | smoke developed |
      | 25           | 451             |
      | 25.2         | 450             |

  Scenario Outline: A joist that is 18 in above the ground may be untreated
    Given an exposed wood with:
      | protection       | none              |
      | location         | crawl-space-joist |
      | moisture barrier | yes               |
      | clearance        | <clearance>       |
    Then rule decay-protection <outcome>

    Examples:
      | clearance | outcome        |
      | 18 in     | does not apply |
      | 17.9 in   | fails          |

  Scenario Outline: Chapter 46 governs only a coastal flood zone
    Given the site has:
      | flood hazard area | yes          |
      | flood zone        | <flood zone> |
    And the building has:
      | flood design to asce 24 | <flood design to asce 24> |
    Then rule coastal-construction <outcome>

    Examples:
      | flood zone | flood design to asce 24 | outcome        |
      | V          | no                      | needs review   |
      | A          | no                      | does not apply |
      | V          | yes                     | does not apply |

  Scenario Outline: The table of pads is for rectangles on soil of 2,000 psf
    Given the site has:
      | soil bearing pressure | <soil bearing pressure> |
    And the building has:
      | stories | 1 |
    And a pad footing with:
      | shape          | <shape> |
      | tributary area | 100 ft2 |
      | width          | 24 in   |
      | length         | 24 in   |
      | thickness      | 8 in    |
    Then rule pad-bearing <outcome>

    Examples:
      | soil bearing pressure | shape       | outcome      |
      | 2000 psf              | round       | needs review |
      | 1990 psf              | rectangular | needs review |
      | 2000 psf              | rectangular | passes       |

  Scenario Outline: A footing under concrete needs a design, and only masonry may take the column for veneer
    Given the site has:
      | soil bearing pressure | 2000 psf |
    And a footing with:
      | stories         | 2            |
      | foundation type | crawl-space  |
      | building width  | 30 ft        |
      | wall above      | <wall above> |
      | width           | <width>      |
    Then rule footing-width <outcome>

    Examples:
      | wall above   | width   | outcome      |
      | concrete     | 30 in   | needs review |
      | masonry      | 17.9 in | fails        |
      | brick-veneer | 18 in   | passes       |

  Scenario: A footing on solid rock need not reach the frost depth
    Given the site has:
      | frost depth | 18 in |
    And a footing with:
      | exterior         | yes        |
      | frost protection | solid-rock |
      | depth            | 6 in       |
    And a pad footing with:
      | exterior         | yes        |
      | frost protection | solid-rock |
      | depth            | 6 in       |
    Then rule footing-frost-depth does not apply
    And rule pad-frost-depth does not apply

  Scenario: Work with no new footings undercuts no neighbor
    Given the building has:
      | work | alteration |
    And there is no footing
    And there is no pad footing
    Then obligation neighboring-footings is not required

  Scenario: An engineered retaining wall has its safety factor checked
    Given a retaining wall with:
      | engineered      | yes  |
      | backfill height | 8 ft |
    Then rule retaining-wall-design needs review

  Scenario: A crawl space wall is drained from 12 in of fill, and is not waterproofed
    Given a foundation wall with:
      | construction    | concrete    |
      | encloses        | crawl-space |
      | backfill height | 11.9 in     |
    Then rule foundation-drain does not apply
    And rule foundation-waterproofing does not apply

  Scenario: A bedroom upstairs does not make the basement occupiable
    Given a story named Upper with:
      | level | above-grade |
    And a room with:
      | use   | bedroom |
      | story | Upper   |
    Then the lived in basement is no

  Scenario Outline: A closed crawl space takes 1 cfm for each 50 ft2, or each 30 ft2 from the air conditioner
    Given a crawl space with:
      | area        | 1500 ft2      |
      | ventilation | <ventilation> |
      | airflow     | <airflow>     |
    Then rule closed-crawl-space-air <outcome>

    Examples:
      | ventilation     | airflow  | outcome      |
      | exhaust-fan     | 30 cfm   | passes       |
      | exhaust-fan     | 29.9 cfm | fails        |
      | conditioned-air | 50 cfm   | passes       |
      | conditioned-air | 49.9 cfm | needs review |

  Scenario Outline: With no ground cover, crawl space vents are 1/150 of its area
    Given a crawl space with:
      | area             | 1500 ft2    |
      | ventilation      | vented      |
      | ground cover     | no          |
      | cross ventilated | yes         |
      | vent area        | <vent area> |
    Then rule crawl-space-vent-area <outcome>

    Examples:
      | vent area | outcome |
      | 10 ft2    | passes  |
      | 9.9 ft2   | fails   |

  Scenario: Deep earth fill and a retarder below Class A fail under a slab
    Given a slab with:
      | use                    | interior |
      | fill                   | earth    |
      | fill depth             | 30 in    |
      | vapor retarder mils    | 6        |
      | vapor retarder class a | no       |
    Then rule slab-fill fails
    And rule slab-vapor-retarder fails

  Scenario Outline: An 18 ft stud carries at most 6 ft of a roof of 20 psf
    Given the site has:
      | ultimate wind speed | 130 mph |
      | exposure category   | B       |
    And the building has:
      | roof live load | <roof live load> |
    And a stud wall with:
      | position              | exterior                |
      | size                  | 2x6                     |
      | grade                 | No. 2                   |
      | habitable attic       | no                      |
      | supports              | roof                    |
      | spacing               | 16 in                   |
      | height                | 18 ft                   |
      | roof tributary length | <roof tributary length> |
    Then rule stud-height <outcome>

    Examples:
      | roof live load | roof tributary length | outcome |
      | 20 psf         | 6 ft                  | passes  |
      | 20.2 psf       | 6 ft                  | fails   |
      | 20 psf         | 6.1 ft                | fails   |

  Scenario: The bracing table starts at 115 mph
    Given the site has:
      | ultimate wind speed | 100 mph |
    And a braced wall line
    Then the bracing wind speed is 115.0 mph

  Scenario: A roof is designed for 20 psf
    Given a design load
    Then the least roof load is 20.0 psf

  Scenario Outline: Rafter ties are at most 48 in apart
    Given a rafter with:
      | ties        | rafter-ties   |
      | ridge       | board         |
      | tie spacing | <tie spacing> |
    Then rule rafter-tie-spacing <outcome>

    Examples:
      | tie spacing | outcome |
      | 48 in       | passes  |
      | 48.1 in     | fails   |

  Scenario Outline: Headroom is checked only at an access that is required and provided
    Given an attic with:
      | greatest height | 6 ft     |
      | access headroom | 10 in    |
      | area            | <area>   |
      | access          | <access> |
    Then rule attic-access-headroom <outcome>

    Examples:
      | area    | access  | outcome        |
      | 400 ft2 | ceiling | does not apply |
      | 500 ft2 | none    | does not apply |
      | 500 ft2 | ceiling | fails          |

  Scenario: Trusses with no drawings have no seal to check
    Given a roof truss with:
      | design drawings | no |
    Then rule truss-seal does not apply

  Scenario Outline: Repairs and detached garages are outside the envelope rules
    Given the building has:
      | work          | <work>          |
      | accessory use | <accessory use> |
    Then the envelope regulated is <regulated>

    Examples:
      | work   | accessory use   | regulated |
      | new    | none            | yes       |
      | repair | none            | no        |
      | new    | detached-garage | no        |

  Scenario Outline: A mass wall that is insulated inside may have R-10 continuous, or R-12.5 in zone 5
    Given the site has:
      | climate zone | <climate zone> |
    And an insulated assembly with:
      | part               | mass-wall            |
      | r value            | R-0                  |
      | insulated inside   | <insulated inside>   |
      | continuous r value | <continuous r value> |
    Then rule mass-wall-insulation <outcome>

    Examples:
      | climate zone | insulated inside | continuous r value | outcome        |
      | 4            | yes              | R-10               | does not apply |
      | 4            | yes              | R-9.9              | fails          |
      | 5            | yes              | R-12.5             | does not apply |
      | 5            | yes              | R-12.4             | fails          |
      | 5            | no               | R-12.5             | fails          |

  Scenario Outline: Only in zone 5 does a floor of R-19 go to review
    Given the site has:
      | climate zone | <climate zone> |
    And an insulated assembly with:
      | part    | floor     |
      | r value | <r value> |
    Then rule floor-insulation <outcome>

    Examples:
      | climate zone | r value | outcome      |
      | 5            | R-19    | needs review |
      | 5            | R-18.9  | fails        |
      | 4            | R-19    | passes       |

  Scenario: Full height at the eaves does not help a vaulted ceiling
    Given the site has:
      | climate zone | 4 |
    And an insulated assembly with:
      | part                 | vaulted-ceiling |
      | full height at eaves | yes             |
      | r value              | R-30            |
    Then the ceiling r limit is 38 R

  Scenario Outline: Continuous insulation alone serves a foundation wall
    Given the site has:
      | climate zone | <climate zone> |
    And an insulated assembly with:
      | part               | <part>               |
      | r value            | R-0                  |
      | continuous r value | <continuous r value> |
    Then rule foundation-insulation passes
    And the limit of rule foundation-insulation is 0.00 R

    Examples:
      | climate zone | part             | continuous r value |
      | 3            | basement-wall    | R-5                |
      | 3            | crawl-space-wall | R-5                |
      | 4            | basement-wall    | R-10               |
      | 4            | crawl-space-wall | R-10               |
      | 5            | basement-wall    | R-10               |
      | 5            | crawl-space-wall | R-10               |

  Scenario Outline: An unheated slab in zone 4 has R-10 at its edge
    Given the site has:
      | climate zone | 4 |
    And an insulated assembly with:
      | part    | slab      |
      | heated  | no        |
      | r value | <r value> |
    Then rule slab-edge-insulation <outcome>

    Examples:
      | r value | outcome |
      | R-10    | passes  |
      | R-9.95  | fails   |

  Scenario Outline: A window has a solar gain of at most 0.30, unless it is in a sunroom
    Given the site has:
      | climate zone | 3 |
    And a fenestration with:
      | product            | window               |
      | area               | 30 ft2               |
      | thermally isolated | <thermally isolated> |
      | shgc               | <shgc>               |
    Then rule fenestration-shgc <outcome>

    Examples:
      | thermally isolated | shgc  | outcome      |
      | no                 | 0.30  | passes       |
      | no                 | 0.302 | fails        |
      | yes                | 0.35  | needs review |

  Scenario Outline: A trade-off caps the average of windows at U-0.48
    Given the site has:
      | climate zone | 4 |
    And the building has:
      | energy path | total-ua |
    And a fenestration named W with:
      | product            | window               |
      | area               | 30 ft2               |
      | thermally isolated | <thermally isolated> |
      | u factor           | <u factor>           |
    And a fenestration named S with:
      | product            | skylight             |
      | area               | 10 ft2               |
      | u factor           | U-0.5                |
      | thermally isolated | <thermally isolated> |
    Then rule trade-off-window-cap <windows>
    And rule trade-off-skylight-cap <skylights>

    Examples:
      | thermally isolated | u factor | windows | skylights |
      | no                 | U-0.48   | passes  | passes    |
      | no                 | U-0.485  | fails   | passes    |
      | yes                | U-0.485  | fails   | passes    |

  Scenario Outline: Only exempt glazing counts toward the two products or the 24 ft2
    Given the site has:
      | climate zone | 4 |
    And the building has:
      | dwelling units | <dwelling units> |
    And a fenestration named A with:
      | u factor | U-0.9  |
      | shgc     | 0.8    |
      | product  | window |
      | exempt   | yes    |
      | area     | 8 ft2  |
    And a fenestration named B with:
      | u factor | U-0.9  |
      | shgc     | 0.8    |
      | product  | window |
      | exempt   | yes    |
      | area     | <area> |
    And a fenestration named C with:
      | u factor | U-0.9    |
      | shgc     | 0.8      |
      | product  | window   |
      | exempt   | <exempt> |
      | area     | 8 ft2    |
    And a fenestration named D with:
      | u factor | U-0.9       |
      | shgc     | 0.8         |
      | product  | opaque-door |
      | exempt   | yes         |
      | area     | 20 ft2      |
    And a fenestration named E with:
      | u factor | U-0.9  |
      | shgc     | 0.8    |
      | product  | window |
      | exempt   | no     |
      | area     | 20 ft2 |
    Then rule exempt-glazing-area <outcome>

    Examples:
      | dwelling units | area    | exempt | outcome |
      | 1              | 8 ft2   | yes    | passes  |
      | 1              | 8.1 ft2 | yes    | fails   |
      | 1              | 30 ft2  | no     | passes  |
      | 0              | 8 ft2   | yes    | passes  |
      | 0              | 8.1 ft2 | yes    | fails   |
      | 0              | 30 ft2  | no     | passes  |

  Scenario Outline: Either measure of air leakage serves
    Given the site has:
      | climate zone | 4 |
    And the building has:
      | air leakage ach50    | <air leakage ach50>    |
      | air leakage per area | <air leakage per area> |
    Then rule air-leakage-by-area <outcome>

    Examples:
      | air leakage ach50 | air leakage per area | outcome        |
      | 5                 | 0.4                  | does not apply |
      | 5.1               | 0.30                 | passes         |
      | 5.1               | 0.302                | fails          |
      |                   | 0.302                | fails          |

  Scenario Outline: Ducts that extend an existing system are not tested
    Given the building has:
      | work        | <work>        |
      | energy path | <energy path> |
    And a duct system with:
      | location         | attic              |
      | floor area       | 1000 ft2           |
      | extends existing | <extends existing> |
      | leakage          | <leakage>          |
    Then rule duct-leakage <outcome>
    And obligation duct-test is <duty>

    Examples:
      | work     | energy path  | extends existing | leakage | outcome        | duty         |
      | new      | prescriptive | yes              | 200 cfm | fails          | required     |
      | addition | prescriptive | yes              | 200 cfm | does not apply | not required |
      | addition | prescriptive | no               | 200 cfm | fails          | required     |
      | new      | prescriptive | no               |         | does not apply | required     |
      | new      | performance  | no               | 200 cfm | does not apply | required     |

  Scenario Outline: Equipment is sized to the loads of a conditioned building
    Given the building has:
      | equipment sized to loads | no                   |
      | envelope exemption       | <envelope exemption> |
    Then rule equipment-sizing <outcome>

    Examples:
      | envelope exemption | outcome        |
      | none               | fails          |
      | unconditioned      | does not apply |

  Scenario: A ductless hood needs no makeup air
    Given the building has:
      | natural draft appliance | yes |
    And an exhaust fan with:
      | serves          | kitchen |
      | listed ductless | yes     |
      | airflow         | 700 cfm |
      | makeup air      | no      |
    Then rule makeup-air does not apply
