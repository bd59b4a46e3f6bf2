Feature: Pennsylvania's amendments

  Background:
    Given the jurisdiction pennsylvania
    And the date 2026-01-01

  @clause:R311.7.5.1 @clause:R311.7.5.2
  Scenario Outline: Risers may be 8 1/4 in and treads 9 in
    Given a stair with:
      | riser height | <riser height> |
      | tread depth  | <tread depth>  |
    Then rule stair-riser-height <outcome>
    And rule stair-tread-depth <outcome>
    And rule stair-riser-height is amended by 34 Pa. Code 403.21

    Examples:
      | riser height | tread depth | outcome           |
      | 8.25 in      | 9 in        | passes            |
      | 8.3 in       | 8.95 in     | fails             |
      |              |             | needs information |

  @clause:R311.7.5.3
  Scenario Outline: A nosing over a solid riser may project 1 1/2 in, and the official decides on a short one
    Given a stair with:
      | tread depth | 9 in          |
      | open risers | <open risers> |
      | nosing      | <nosing>      |
    Then rule stair-greatest-nosing <greatest>
    And rule stair-least-nosing <least>

    Examples:
      | open risers | nosing   | greatest | least        |
      | no          | 1.5 in   | passes   | passes       |
      | no          | 1.51 in  | fails    | passes       |
      | yes         | 1.25 in  | passes   | passes       |
      | yes         | 1.26 in  | fails    | passes       |
      | no          | 3/4 in   | passes   | passes       |
      | no          | 0.745 in | passes   | needs review |

  @clause:R311.7.8.2
  Scenario Outline: A handrail may take 3 1/2 in of the required 36 in, and more of a wider stair
    Given a stair with:
      | handrails              | 1                        |
      | form                   | <form>                   |
      | width                  | <width>                  |
      | handrail passes nosing | <handrail passes nosing> |
      | handrail projection    | <handrail projection>    |
    Then rule handrail-projection <outcome>

    Examples:
      | form     | width   | handrail passes nosing | handrail projection | outcome      |
      | ordinary |         | no                     | 3.5 in              | passes       |
      | ordinary | 36 in   | no                     | 3.52 in             | fails        |
      | ordinary | 36.5 in | no                     | 4 in                | passes       |
      | ordinary | 36.4 in | no                     | 4 in                | fails        |
      | ordinary | 48 in   | no                     | 4.5 in              | passes       |
      | ordinary | 48 in   | no                     | 4.52 in             | fails        |
      | spiral   | 30 in   | no                     | 4 in                | passes       |
      | spiral   | 30 in   | yes                    | 6 in                | passes       |
      | ordinary |         | yes                    | 3.5 in              | passes       |
      | ordinary | 36 in   | yes                    | 3.52 in             | needs review |
      | ordinary | 39 in   | yes                    | 6.5 in              | passes       |
      | ordinary | 38.9 in | yes                    | 6.5 in              | needs review |
      | ordinary | 36 in   | yes                    | 6.55 in             | fails        |
      | ordinary | 48 in   | yes                    | 6.55 in             | fails        |

  @clause:R311.7.5.2.1
  Scenario Outline: The official decides on winders between the state's tread and the base code's
    Given a stair with:
      | winders              | yes                    |
      | walkline tread depth | <walkline tread depth> |
    Then rule winder-walkline-depth <outcome>

    Examples:
      | walkline tread depth | outcome      |
      | 10 in                | passes       |
      | 9.95 in              | needs review |
      | 9 in                 | needs review |
      | 8.95 in              | fails        |

  @clause:R311.3.1 @clause:R311.3.2
  Scenario Outline: The official decides on a step at a door between the base code's riser and the state's
    Given a door named front with:
      | exterior          | yes    |
      | egress door       | yes    |
      | swings out        | no     |
      | outside step down | <step> |
    And a door named back with:
      | exterior          | yes    |
      | egress door       | no     |
      | inside step down  | 1 in   |
      | outside step down | <step> |
    Then rule egress-door-step-down <outcome> for front
    And rule door-step-down <outcome> for back

    Examples:
      | step    | outcome      |
      | 7.75 in | passes       |
      | 7.8 in  | needs review |
      | 8.25 in | needs review |
      | 8.3 in  | fails        |

  @clause:R305.1
  Scenario Outline: Widely spaced beams leave 6 ft 6 in clear
    Given a story with:
      | level | above-grade |
    And a room with:
      | use                | living               |
      | story              | story                |
      | obstructions       | yes                  |
      | beam clear spacing | 36 in                |
      | obstruction height | <obstruction height> |
    Then rule obstruction-height <outcome>

    Examples:
      | obstruction height | outcome |
      | 78 in              | passes  |
      | 77.9 in            | fails   |

  @clause:R310.1
  Scenario Outline: A sprinklered dwelling on an infill lot with a yard of 80 ft2 may escape by a 30 in easement
    Given the building has:
      | escape route       | path                 |
      | infill easement    | <infill easement>    |
      | sprinklered        | <sprinklered>        |
      | clear yard area    | <clear yard area>    |
      | escape route width | <escape route width> |
    Then rule escape-route-width <outcome>

    Examples:
      | infill easement | sprinklered | clear yard area | escape route width | outcome               |
      | yes             | yes         | 80 ft2          | 30 in              | passes                |
      | yes             | yes         | 80 ft2          | 29.9 in            | fails                 |
      | yes             | yes         | 79.5 ft2        | 30 in              | fails                 |
      | yes             | no          | 80 ft2          | 30 in              | fails                 |
      | no              | yes         | 80 ft2          | 35.9 in            | fails                 |
      | no              | no          |                 | 36 in              | passes                |
      | yes             | yes         |                 | 30 in              | needs clear yard area |

  @clause:R314.4
  Scenario Outline: Smoke alarms need not be linked in work on an existing dwelling
    Given the building has:
      | alarms interconnected | no     |
      | work                  | <work> |
    And an alarm named A1 with:
      | detects | smoke |
    And an alarm named A2 with:
      | detects | smoke |
    Then rule smoke-interconnection <outcome>

    Examples:
      | work       | outcome        |
      | new        | fails          |
      | addition   | does not apply |
      | alteration | does not apply |
      | repair     | does not apply |

  @clause:R311.7.1
  Scenario Outline: Between its handrails a stair keeps 36 in less 3 1/2 in for each
    Given a stair with:
      | handrails         | <handrails>         |
      | width at handrail | <width at handrail> |
    Then rule stair-width-at-handrail <outcome>

    Examples:
      | handrails | width at handrail | outcome |
      | 1         | 32.5 in           | passes  |
      | 1         | 32.45 in          | fails   |
      | 2         | 29 in             | passes  |
      | 2         | 28.95 in          | fails   |

  @clause:R313.1 @clause:R313.2
  Scenario Outline: A townhouse has sprinklers, and the buyer of a new house is only offered them
    Given the building has:
      | accessory use | <accessory use> |
      | townhouse     | <townhouse>     |
      | work          | <work>          |
      | sprinklered   | no              |
    Then rule townhouse-sprinklers <outcome>
    And rule dwelling-sprinklers is not in force
    And obligation sprinkler-offer is <offer>

    Examples:
      | accessory use | townhouse | work       | outcome        | offer        |
      |               | yes       | new        | fails          | not required |
      |               | no        | new        | does not apply | required     |
      |               | no        | alteration | does not apply | not required |
      | other         | no        | new        | does not apply | not required |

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

  @clause:R325.5
  Scenario Outline: Sprinklers do not excuse a closed mezzanine
    Given the building has:
      | sprinklered | yes |
      | stories     | 2   |
    And a mezzanine with:
      | floor area    | 100 ft2       |
      | room area     | 600 ft2       |
      | wall height   | <wall height> |
      | enclosed area | 0 ft2         |
    Then rule mezzanine-openness <outcome>

    Examples:
      | wall height | outcome |
      | 36 in       | passes  |
      | 84 in       | fails   |

  @clause:R326.3
  Scenario Outline: A habitable attic may reach past the walls below, and needs no sprinklers
    Given the building has:
      | stories | 3 |
    And a story with:
      | level            | habitable-attic |
      | counted as story | no              |
      | within roof      | <within roof>   |
    Then rule habitable-attic-enclosure <outcome>
    And rule habitable-attic-sprinklers is not in force

    Examples:
      | within roof | outcome      |
      | yes         | passes       |
      | no          | needs review |

  @clause:R506.2.3
  Scenario Outline: A 6 mil vapor retarder of any class serves under a slab
    Given a slab with:
      | use                    | interior              |
      | vapor retarder mils    | <vapor retarder mils> |
      | vapor retarder class a | no                    |
    Then rule slab-vapor-retarder <outcome>

    Examples:
      | vapor retarder mils | outcome |
      | 6                   | passes  |
      | 5.9                 | fails   |

  @clause:R703.2
  Scenario Outline: A bare shed may need no water-resistive barrier
    Given the building has:
      | accessory use | <accessory use> |
    And a wall covering with:
      | backing | <backing> |
      | barrier | <barrier> |
    Then rule water-resistive-barrier <outcome>

    Examples:
      | accessory use | backing | barrier | outcome      |
      | other         | studs   | none    | needs review |
      | permit-exempt | studs   | none    | needs review |
      | other         | OSB     | none    | fails        |
      | none          | studs   | none    | fails        |
      | other         | studs   | felt    | passes       |

  @clause:R806.2
  Scenario Outline: Either condition halves the vent area of an attic
    Given the site has:
      | climate zone | <climate zone> |
    And an attic with:
      | vented                 | yes                      |
      | area                   | 1500 ft2                 |
      | vent area              | <vent area>              |
      | upper vent area        | <upper vent area>        |
      | ceiling vapor retarder | <ceiling vapor retarder> |
    Then rule attic-vent-area <outcome>

    Examples:
      | climate zone | vent area | upper vent area | ceiling vapor retarder | outcome |
      | 6            | 5 ft2     | 2 ft2           | none                   | passes  |
      | 6            | 5 ft2     | 2.5 ft2         | none                   | passes  |
      | 6            | 5 ft2     | 1.98 ft2        | none                   | fails   |
      | 6            | 5 ft2     | 2.52 ft2        | none                   | fails   |
      | 6            | 5 ft2     | 0 ft2           | class-II               | passes  |
      | 7            | 5 ft2     | 0 ft2           | class-I                | passes  |
      | 8            | 5 ft2     | 0 ft2           | class-I                | passes  |
      | 5            | 5 ft2     | 0 ft2           | class-II               | fails   |

  @clause:Table_R602.10.1
  Scenario Outline: A line 40 ft long is braced over a share of its length
    Given the site has:
      | ultimate wind speed     | <ultimate wind speed> |
      | seismic design category | B                     |
    And a braced wall line with:
      | parallel lines | 2               |
      | length         | 40 ft           |
      | spacing        | 30 ft           |
      | method         | <method>        |
      | stories above  | <stories above> |
      | bracing length | 40 ft           |
    Then the limit of rule wind-bracing-length is <length>

    Examples:
      | ultimate wind speed | method | stories above | length   |
      | 115 mph             | WSP    | 0             | 6.40 ft  |
      | 115 mph             | WSP    | 1             | 6.40 ft  |
      | 115 mph             | WSP    | 2             | 10.00 ft |
      | 115 mph             | SFB    | 0             | 6.40 ft  |
      | 115 mph             | SFB    | 1             | 10.00 ft |
      | 115 mph             | SFB    | 2             | 14.00 ft |
      | 130 mph             | WSP    | 0             | 6.40 ft  |
      | 130 mph             | WSP    | 1             | 12.00 ft |
      | 130 mph             | WSP    | 2             | 18.00 ft |
      | 130 mph             | GB     | 0             | 10.00 ft |
      | 130 mph             | GB     | 1             | 18.00 ft |
      | 130 mph             | GB     | 2             | 24.00 ft |

  @clause:Table_R602.10.1
  Scenario Outline: The wind, the seismic category and the method decide whether the table serves
    Given the site has:
      | ultimate wind speed     | <ultimate wind speed>     |
      | seismic design category | <seismic design category> |
    And the building has:
      | townhouse      | <townhouse>      |
      | roof dead load | <roof dead load> |
    And a braced wall line with:
      | parallel lines | 2                |
      | length         | 40 ft            |
      | spacing        | 30 ft            |
      | method         | <method>         |
      | stories above  | <stories above>  |
      | bracing length | <bracing length> |
      | light walls    | <light walls>    |
    Then rule wind-bracing-length <outcome>

    Examples:
      | ultimate wind speed | seismic design category | townhouse | roof dead load | light walls | method     | stories above | bracing length | outcome      |
      | 128.75 mph          | B                       | no        |                |             | WSP        | 1             | 6.4 ft         | passes       |
      | 129 mph             | B                       | no        |                |             | WSP        | 1             | 6.4 ft         | fails        |
      | 115 mph             | B                       | no        |                |             | WSP        | 1             | 6.3 ft         | fails        |
      | 115 mph             | C                       | no        |                |             | WSP        | 1             | 6.4 ft         | passes       |
      | 115 mph             | C                       | yes       | 15 psf         |             | WSP        | 1             | 11.9 ft        | fails        |
      | 115 mph             | C                       | yes       | 15 psf         |             | WSP        | 1             | 12 ft          | passes       |
      | 115 mph             | C                       | yes       | 15.2 psf       |             | WSP        | 1             | 12 ft          | needs review |
      | 115 mph             | C                       | yes       | 15 psf         | yes         | WSP        | 1             | 11 ft          | needs review |
      | 115 mph             | D0                      | no        | 15 psf         |             | WSP        | 1             | 40 ft          | needs review |
      | 142 mph             | B                       | no        |                |             | WSP        | 1             | 12 ft          | passes       |
      | 142.5 mph           | B                       | no        |                |             | WSP        | 1             | 40 ft          | needs review |
      | 160 mph             | B                       | no        |                |             | WSP        | 1             | 40 ft          | needs review |
      | 115 mph             | B                       | no        |                |             | LIB        | 1             | 5 ft           | passes       |
      | 115 mph             | B                       | no        |                |             | LIB        | 2             | 40 ft          | fails        |
      | 130 mph             | B                       | no        |                |             | LIB        | 1             | 40 ft          | fails        |
      | 115 mph             | B                       | no        |                |             | CS-WSP     | 2             | 10 ft          | passes       |
      | 115 mph             | B                       | no        |                |             | CS-WSP     | 2             | 9.9 ft         | needs review |
      | 115 mph             | B                       | no        |                |             | CS-WSP     | 2             | 8 ft           | needs review |
      | 115 mph             | B                       | no        |                |             | CS-WSP     | 2             | 7.9 ft         | fails        |
      | 115 mph             | B                       | no        |                |             | PFG        | 0             | 40 ft          | needs review |
      | 115 mph             | B                       | no        |                |             | engineered | 0             | 40 ft          | needs review |

  @clause:R602.10.1.1
  Scenario Outline: Wide spacing and cripple walls call for more bracing
    Given the site has:
      | ultimate wind speed     | 115 mph |
      | seismic design category | B       |
    And a braced wall line with:
      | parallel lines | 2              |
      | length         | 40 ft          |
      | method         | WSP            |
      | stories above  | 2              |
      | spacing        | <spacing>      |
      | cripple wall   | <cripple wall> |
      | bracing length | 40 ft          |
    Then the limit of rule wind-bracing-length is <length>

    Examples:
      | spacing | cripple wall | length   |
      | 35 ft   | no           | 10.00 ft |
      | 49 ft   | no           | 14.00 ft |
      | 20 ft   | yes          | 11.50 ft |

  @clause:R602.10.1.1
  Scenario Outline: Lines are 35 ft apart, or 50 ft where the floor is not long and narrow
    Given the site has:
      | seismic design category | <seismic design category> |
    And a braced wall line with:
      | parallel lines | 2         |
      | method         | <method>  |
      | length         | <length>  |
      | spacing        | <spacing> |
    Then rule braced-line-spacing <outcome>

    Examples:
      | seismic design category | method     | length  | spacing | outcome        |
      | B                       | WSP        | 40 ft   | 50 ft   | passes         |
      | B                       | WSP        | 40 ft   | 50.5 ft | fails          |
      | B                       | WSP        | 12 ft   | 36 ft   | passes         |
      | B                       | WSP        | 11.9 ft | 36 ft   | fails          |
      | B                       | WSP        | 108 ft  | 36 ft   | passes         |
      | B                       | WSP        | 109 ft  | 36 ft   | fails          |
      | B                       | WSP        | 10 ft   | 35 ft   | passes         |
      | B                       | WSP        | 10 ft   | 35.5 ft | fails          |
      | D0                      | WSP        | 40 ft   | 25 ft   | passes         |
      | D0                      | WSP        | 40 ft   | 25.2 ft | needs review   |
      | B                       | engineered | 40 ft   | 60 ft   | does not apply |

  @clause:R602.10.1
  Scenario Outline: Panels begin within 12 ft 6 in of each end, and within 4 ft of the line
    Given the site has:
      | seismic design category | <seismic design category> |
    And a braced wall line with:
      | parallel lines | 2              |
      | method         | <method>       |
      | end distance   | <end distance> |
      | offset         | <offset>       |
    Then rule braced-line-ends <ends>
    And rule braced-line-offset <in line>

    Examples:
      | seismic design category | method     | end distance | offset  | ends           | in line        |
      | B                       | WSP        | 12.5 ft      | 4 ft    | passes         | passes         |
      | B                       | WSP        | 12.6 ft      | 4.05 ft | fails          | fails          |
      | D0                      | WSP        | 0 ft         | 0 ft    | passes         | passes         |
      | D0                      | WSP        | 2 ft         | 0 ft    | needs review   | passes         |
      | B                       | engineered | 20 ft        | 6 ft    | does not apply | does not apply |

  @clause:Table_R602.10.1
  Scenario Outline: Panels that are not listed are 25 ft on center, or 18 ft in a cripple wall
    Given a braced wall line with:
      | parallel lines | 2              |
      | method         | <method>       |
      | wall height    | 9 ft           |
      | cripple wall   | <cripple wall> |
      | panel gap      | <panel gap>    |
    Then rule braced-line-gap <outcome>

    Examples:
      | method     | cripple wall | panel gap | outcome        |
      | WSP        | no           | 21 ft     | passes         |
      | WSP        | no           | 21.05 ft  | fails          |
      | SFB        | yes          | 14 ft     | passes         |
      | SFB        | yes          | 14.1 ft   | fails          |
      | GB         | no           | 17 ft     | passes         |
      | GB         | no           | 17.1 ft   | needs review   |
      | GB         | no           | 25 ft     | fails          |
      | LIB        | no           | 16 ft     | passes         |
      | LIB        | no           | 16.1 ft   | needs review   |
      | engineered | no           | 30 ft     | does not apply |

  @clause:Table_R602.10.1
  Scenario Outline: Listed panels are measured center to center
    Given a braced wall line named L with:
      | method      | WSP  |
      | wall height | 8 ft |
    And a braced wall panel named A with:
      | line   | L     |
      | start  | 0 ft  |
      | length | 48 in |
    And a braced wall panel named B with:
      | line   | L       |
      | start  | <start> |
      | length | 48 in   |
    Then rule braced-panel-gap <outcome> for A
    And rule braced-panel-gap does not apply for B
    And rule braced-line-gap does not apply

    Examples:
      | start    | outcome      |
      | 25 ft    | passes       |
      | 25.02 ft | fails        |
      | 4 ft     | passes       |
      | 3.95 ft  | needs review |

  @clause:R602.10.4 @clause:Table_R602.10.5 @clause:Table_R602.10.6
  Scenario Outline: Each method has its least panel
    Given a braced wall line named L with:
      | method        | <method>        |
      | wall height   | <wall height>   |
      | stories above | <stories above> |
    And a braced wall panel with:
      | line           | L                |
      | length         | 47 in            |
      | opening height | <opening height> |
      | both sides     | <both sides>     |
      | header height  | 8 ft             |
    Then the least panel length is <least>
    And rule braced-panel-length <outcome>

    Examples:
      | method | wall height | stories above | opening height | both sides | least   | outcome |
      | DWB    | 8 ft        | 0             |                |            | 48.0 in | fails   |
      | WSP    | 8 ft        | 0             |                |            | 48.0 in | fails   |
      | SFB    | 8 ft        | 0             |                |            | 48.0 in | fails   |
      | CS-SFB | 8 ft        | 0             |                |            | 48.0 in | fails   |
      | PBS    | 8 ft        | 0             |                |            | 48.0 in | fails   |
      | PCP    | 8 ft        | 0             |                |            | 48.0 in | fails   |
      | HPS    | 8 ft        | 0             |                |            | 48.0 in | fails   |
      | GB     | 8 ft        | 0             |                | yes        | 48.0 in | fails   |
      | GB     | 8 ft        | 0             |                | no         | 96.0 in | fails   |
      | LIB    | 8 ft        | 0             |                |            | 55.4 in | fails   |
      | PFH    | 8 ft        | 0             |                |            | 16.0 in | passes  |
      | PFH    | 8 ft        | 1             |                |            | 24.0 in | passes  |
      | CS-G   | 8 ft        | 0             |                |            | 24.0 in | passes  |
      | CS-PF  | 9 ft        | 0             |                |            | 16.0 in | passes  |
      | ABW    | 8 ft        | 0             |                |            | 28.0 in | passes  |
      | ABW    | 9 ft        | 0             |                |            | 32.0 in | passes  |
      | ABW    | 10 ft       | 0             |                |            | 32.0 in | passes  |
      | ABW    | 11 ft       | 0             |                |            | 38.0 in | passes  |
      | ABW    | 12 ft       | 0             |                |            | 42.0 in | passes  |
      | CS-WSP | 8 ft        | 0             | 62.4 in        |            | 24.0 in | passes  |
      | CS-WSP | 9 ft        | 0             | 70.2 in        |            | 27.0 in | passes  |
      | CS-WSP | 10 ft       | 0             | 78 in          |            | 30.0 in | passes  |
      | CS-WSP | 8 ft        | 0             | 81.6 in        |            | 32.0 in | passes  |
      | CS-WSP | 9 ft        | 0             | 91.8 in        |            | 36.0 in | passes  |
      | CS-WSP | 10 ft       | 0             | 102 in         |            | 40.0 in | passes  |
      | CS-WSP | 8 ft        | 0             | 96 in          |            | 48.0 in | fails   |
      | CS-WSP | 8 ft        | 0             | 72 in          |            | 28.0 in | passes  |

  @clause:R602.10.6
  Scenario Outline: An alternate panel stands for 4 ft of bracing, and a person checks its details
    Given a braced wall line named L with:
      | method        | WSP  |
      | wall height   | 8 ft |
      | stories above | 0    |
    And a braced wall panel with:
      | line   | L        |
      | method | <method> |
      | length | <length> |
    Then the contributing length is <counts>
    And rule special-braced-panel <outcome>

    Examples:
      | method | length | counts  | outcome        |
      | ABW    | 28 in  | 48.0 in | needs review   |
      | PFH    | 16 in  | 48.0 in | needs review   |
      | SFB    | 50 in  | 50.0 in | needs review   |
      | WSP    | 60 in  | 60.0 in | does not apply |
      | WSP    | 47 in  | 0.00 in | does not apply |

  @clause:R602.10.7
  Scenario Outline: Wood panels need no blocking where earthquakes are mild
    Given the site has:
      | seismic design category | C |
    And the building has:
      | townhouse | <townhouse> |
    And a braced wall line with:
      | parallel lines | 2                |
      | method         | <method>         |
      | joints blocked | <joints blocked> |
    Then rule bracing-joints-blocked <outcome>

    Examples:
      | townhouse | method     | joints blocked | outcome        |
      | no        | WSP        | no             | does not apply |
      | no        | CS-WSP     | no             | does not apply |
      | yes       | WSP        | no             | fails          |
      | no        | GB         | no             | fails          |
      | no        | SFB        | yes            | passes         |
      | no        | LIB        | no             | does not apply |
      | no        | DWB        | no             | does not apply |
      | no        | PCP        | no             | does not apply |
      | no        | engineered | no             | does not apply |

  @clause:R602.10.2
  Scenario Outline: A cripple wall has braced lines of its own
    Given a stud wall with:
      | position | <position> |
      | height   | 5 ft       |
    And a braced wall line with:
      | parallel lines | 2              |
      | method         | <method>       |
      | cripple wall   | <cripple wall> |
    Then rule cripple-wall-braced <outcome>
    And obligation sheathed-corners <corners>

    Examples:
      | position         | method | cripple wall | outcome        | corners         |
      | exterior-cripple | WSP    | no           | needs review   | is not required |
      | exterior-cripple | CS-WSP | yes          | does not apply | is required     |
      | exterior         | WSP    | no           | does not apply | is not required |

  @clause:R602.10
  Scenario: The model code's other rules for bracing are deleted
    Given a bracing rectangle
    Then rule simplified-bracing-excluded needs review
    And rule simplified-bracing-limits is not in force
    And rule simplified-bracing-rectangle is not in force
    And rule simplified-bracing-units is not in force
    And rule simplified-bracing-layout is not in force
    And rule seismic-bracing-length is not in force
    And rule seismic-diaphragm-shape is not in force
    And rule seismic-veneer-bracing is not in force
    And rule seismic-cripple-method is not in force
    And rule braced-line-balance is not in force
    And rule braced-panel-count is not in force
    And rule bracing-method-allowed is not in force
    And rule bracing-method-details is not in force
    And rule continuous-sheathing-ends is not in force
    And rule bracing-mixed-in-story is not in force
    And rule portal-frame-height is not in force
    And rule braced-panel-mixing is not in force
    And rule let-in-bracing-gypsum is not in force

  @clause:Table_N1102.1.2 @clause:Table_N1102.1.3
  Scenario: The energy tables hold the state's figures
    Then table u_factors has 7 figures under ceiling, which add up to 0.199 U
    And table u_factors has 7 figures under frame_wall, which add up to 0.429 U
    And table u_factors has 7 figures under mass_wall, which add up to 0.757 U
    And table u_factors has 7 figures under floor, which add up to 0.316 U
    And table u_factors has 7 figures under basement_wall, which add up to 1.020 U
    And table u_factors has 7 figures under crawl_space_wall, which add up to 1.320 U
    And table r_values has 7 figures under ceiling, which add up to 302 R
    And table r_values has 7 figures under mass_wall, which add up to 70 R
    And table r_values has 7 figures under floor, which add up to 154 R
    And table r_values has 7 figures under slab, which add up to 40 R
    And table r_values has 7 figures under slab_depth, which add up to 14 ft
    And table r_values has 7 figures under mass_wall_inside, which add up to 94 R
    And table u_factors has 7 figures under mass_wall_inside, which add up to 0.696 U

  @clause:N1102.1.3
  Scenario Outline: Walls need less insulation than in the model code
    Given the site has:
      | climate zone | <climate zone> |
    And an insulated assembly with:
      | part               | wood-wall            |
      | r value            | <r value>            |
      | continuous r value | <continuous r value> |
    Then rule wall-insulation <outcome>

    Examples:
      | climate zone | r value | continuous r value | outcome |
      | 4            | R-20    | R-0                | passes  |
      | 4            | R-19.8  | R-0                | fails   |
      | 4            | R-13    | R-5                | passes  |
      | 4            | R-12.8  | R-5                | fails   |
      | 4            | R-13    | R-4.95             | fails   |
      | 5            | R-23    | R-0                | passes  |
      | 5            | R-22.8  | R-0                | fails   |
      | 5            | R-20    | R-3.8              | passes  |
      | 5            | R-19.8  | R-3.8              | fails   |
      | 5            | R-20    | R-3.75             | fails   |
      | 5            | R-13    | R-7.5              | passes  |
      | 5            | R-12.8  | R-7.5              | fails   |
      | 5            | R-13    | R-7.45             | fails   |
      | 6            | R-20    | R-5                | passes  |
      | 6            | R-19.8  | R-5                | fails   |
      | 6            | R-20    | R-4.95             | fails   |
      | 6            | R-13    | R-10               | passes  |
      | 6            | R-12.8  | R-10               | fails   |
      | 6            | R-13    | R-9.95             | fails   |
      | 6            | R-30    | R-0                | fails   |

  @clause:N1102.1.3
  Scenario Outline: The county gives the zone, and a ceiling needs R-49
    Given the site has:
      | county | Centre |
    And an insulated assembly with:
      | part                 | ceiling                |
      | r value              | <r value>              |
      | full height at eaves | <full height at eaves> |
    Then rule ceiling-insulation <outcome>
    And the jurisdiction's state is pennsylvania

    Examples:
      | r value | full height at eaves | outcome |
      | R-49    | no                   | passes  |
      | R-48    | no                   | fails   |
      | R-38    | yes                  | passes  |

  @clause:N1102.1.3
  Scenario Outline: R-19 may serve in a floor that it fills
    Given the site has:
      | climate zone | 5 |
    And an insulated assembly with:
      | part    | floor     |
      | r value | <r value> |
    Then rule floor-insulation <outcome>

    Examples:
      | r value | outcome      |
      | R-30    | passes       |
      | R-19    | needs review |
      | R-18.9  | fails        |

  @clause:N1102.2.9.1
  Scenario Outline: Slab insulation reaches 2 ft in zone 4, and 4 ft, or 3 ft of R-15, in zone 5
    Given the site has:
      | climate zone | <climate zone> |
    And an insulated assembly with:
      | part             | slab               |
      | heated           | no                 |
      | r value          | <r value>          |
      | insulation depth | <insulation depth> |
    Then rule slab-insulation-depth <outcome>

    Examples:
      | climate zone | r value | insulation depth | outcome |
      | 4            | R-15    | 2 ft             | passes  |
      | 4            | R-10    | 1.98 ft          | fails   |
      | 5            | R-14.9  | 3.9 ft           | fails   |
      | 5            | R-15    | 3 ft             | passes  |
      | marine-4     | R-15    | 3 ft             | passes  |
      | 5            | R-15    | 2.98 ft          | fails   |
      | 6            | R-15    | 3 ft             | fails   |

  @clause:N1102.1.2 @clause:N1102.1.3
  Scenario Outline: The state's two tables differ on windows in zone 4
    Given the site has:
      | climate zone            | <climate zone> |
      | elevation               | 500 ft         |
      | windborne debris region | no             |
    And a fenestration with:
      | product  | <product>  |
      | u factor | <u factor> |
      | shgc     | 0.5        |
      | area     | 15 ft2     |
    Then rule fenestration-u-factor <outcome>
    And rule fenestration-tables-differ <doubt>

    Examples:
      | climate zone | product  | u factor | outcome        | doubt          |
      | 4            | window   | U-0.30   | passes         | does not apply |
      | 4            | window   | U-0.32   | does not apply | needs review   |
      | 4            | window   | U-0.325  | fails          | does not apply |
      | 5            | window   | U-0.32   | fails          | does not apply |
      | 3            | window   | U-0.32   | passes         | does not apply |
      | 3            | window   | U-0.325  | fails          | does not apply |
      | 1            | window   | U-0.60   | does not apply | needs review   |
      | 1            | skylight | U-0.80   | fails          | does not apply |

  @clause:N1106.5
  Scenario Outline: No additional efficiency is asked for
    Given the site has:
      | climate zone | 5 |
    And the building has:
      | energy path         | rating-index          |
      | energy rating index | <energy rating index> |
    Then rule rating-index <outcome>
    And rule energy-analysis needs review
    And rule efficiency-package is not in force
    And rule package-envelope is not in force
    And rule package-envelope-shgc is not in force
    And rule package-hvac is not in force
    And rule package-water-heating is not in force
    And rule package-ducts is not in force
    And rule package-air-sealing is not in force

    Examples:
      | energy rating index | outcome |
      | 55                  | passes  |
      | 56                  | fails   |

  @clause:N1103.3.5 @clause:N1103.3.6
  Scenario Outline: Ducts inside the envelope are not tested
    Given the building has:
      | work | new |
    And a duct system with:
      | location                | <location> |
      | floor area              | 1000 ft2   |
      | tested with air handler | yes        |
      | leakage                 | 100 cfm    |
    Then rule duct-leakage <outcome>
    And obligation duct-test <test>

    Examples:
      | location        | outcome        | test            |
      | inside-envelope | does not apply | is not required |
      | attic           | fails          | is required     |

  @clause:N1103.3.7
  Scenario Outline: A framing cavity may carry return air
    Given the building has:
      | work | new |
    And a duct system with:
      | uses framing cavities | <uses framing cavities> |
      | supply in cavities    | <supply in cavities>    |
    Then rule duct-cavities <outcome>

    Examples:
      | uses framing cavities | supply in cavities | outcome                  |
      | yes                   | no                 | passes                   |
      | yes                   | yes                | fails                    |
      | no                    |                    | passes                   |
      | yes                   |                    | needs supply in cavities |

  @clause:N1104.1
  Scenario Outline: Nine lights in ten are high-efficacy, and need no controls
    Given the building has:
      | work                   | new                      |
      | high efficacy lighting | <high efficacy lighting> |
    Then rule lighting-efficacy <outcome>
    And obligation lighting-controls is not in force

    Examples:
      | high efficacy lighting | outcome |
      | 90%                    | passes  |
      | 89%                    | fails   |

  @clause:Table_R301.2.1.3 @clause:Table_R602.10.5 @clause:Table_N1102.1.3
  Scenario: The other tables hold the source's figures
    Then table nominal_wind_speeds has 6 figures under nominal, which add up to 592 mph
    And table sheathed_panel_lengths has 9 figures under length, which add up to 351 in
    And table wall_r_values has 18 figures under cavity, which add up to 286 R

  @clause:Table_R602.10.1
  Scenario Outline: Let-in bracing has no least share, and is barred from the lowest of three stories
    Given the site has:
      | ultimate wind speed     | <ultimate wind speed> |
      | seismic design category | B                     |
    And a braced wall line with:
      | parallel lines | 2               |
      | length         | 40 ft           |
      | spacing        | 30 ft           |
      | method         | LIB             |
      | stories above  | <stories above> |
      | bracing length | 5 ft            |
    Then rule wind-bracing-length <outcome>

    Examples:
      | ultimate wind speed | stories above | outcome |
      | 115 mph             | 0             | passes  |
      | 130 mph             | 0             | passes  |
      | 130 mph             | 2             | fails   |

  @clause:Table_R602.10.1
  Scenario Outline: The gap between ordinary panels is firm
    Given a braced wall line with:
      | method    | <method> |
      | panel gap | 22 ft    |
    Then rule braced-line-gap fails

    Examples:
      | method |
      | DWB    |
      | PBS    |
      | PCP    |
      | HPS    |

  @clause:R602.10.4 @clause:R602.10.6
  Scenario Outline: A panel of exactly its least length counts, and an engineered line has no least
    Given a braced wall line named L with:
      | method        | <method> |
      | wall height   | 8 ft     |
      | stories above | 0        |
    And a braced wall panel named A with:
      | line          | L        |
      | start         | 0 ft     |
      | length        | <length> |
      | header height | 8 ft     |
    And a braced wall panel named B with:
      | line          | L     |
      | start         | 10 ft |
      | length        | 96 in |
      | header height | 8 ft  |
    Then rule braced-panel-length <least> for A
    And rule special-braced-panel <special> for A
    And rule braced-panel-gap <gap> for A

    Examples:
      | method     | length  | least          | special        | gap            |
      | WSP        | 48 in   | passes         | does not apply | passes         |
      | WSP        | 47.5 in | fails          | does not apply | does not apply |
      | CS-WSP     | 48 in   | passes         | does not apply | passes         |
      | ABW        | 48 in   | passes         | needs review   | passes         |
      | PFH        | 48 in   | passes         | needs review   | passes         |
      | CS-G       | 48 in   | passes         | needs review   | passes         |
      | CS-PF      | 48 in   | passes         | needs review   | passes         |
      | PFG        | 48 in   | needs review   | does not apply | needs review   |
      | engineered | 48 in   | does not apply | does not apply | does not apply |

  @clause:R602.10.5
  Scenario Outline: A sheathed panel beside a full-height opening needs no more than an ordinary one
    Given a braced wall line named L with:
      | method      | CS-WSP |
      | wall height | 9 ft   |
    And a braced wall panel with:
      | line           | L                |
      | length         | 47.5 in          |
      | opening height | <opening height> |
    Then rule braced-panel-length <outcome>
    And the least panel length is <least>

    Examples:
      | opening height | outcome | least   |
      | 108 in         | fails   | 48.0 in |
      | 70 in          | passes  | 27.0 in |

  @clause:N1102.1.3
  Scenario Outline: The two tables matter only for a window that must meet them
    Given the site has:
      | climate zone            | 4      |
      | elevation               | 500 ft |
      | windborne debris region | no     |
    And the building has:
      | energy path | <energy path> |
    And a fenestration with:
      | product  | window   |
      | u factor | U-0.32   |
      | area     | 10 ft2   |
      | exempt   | <exempt> |
    Then rule fenestration-tables-differ does not apply

    Examples:
      | energy path  | exempt |
      | total-ua     | no     |
      | prescriptive | yes    |

  @clause:R602.10.3
  Scenario Outline: Fiberboard and plaster brace only studs at 16 in
    Given a braced wall line with:
      | method       | <method>  |
      | stud spacing | <spacing> |
    Then rule bracing-stud-spacing <outcome>

    Examples:
      | method | spacing | outcome        |
      | SFB    | 16 in   | passes         |
      | CS-SFB | 24 in   | fails          |
      | PCP    | 24 in   | fails          |
      | LIB    | 24 in   | does not apply |

  Scenario: A house of stud walls with no bracing goes to review
    Given the building has:
      | stories | 1 |
    And a stud wall with:
      | position | exterior |
    And there is no braced wall line
    Then rule every-story-braced needs review
