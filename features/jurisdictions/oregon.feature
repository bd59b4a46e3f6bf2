Feature: Oregon's amendments

  Background:
    Given the jurisdiction oregon
    And the date 2023-10-01

  @clause:R311.7.5.1 @clause:R311.7.5.2 @clause:R311.7.5.2.1
  Scenario Outline: Risers may be 8 in, and treads and winders 9 in
    Given a stair with:
      | winders              | yes            |
      | riser height         | <riser height> |
      | tread depth          | <tread>        |
      | walkline tread depth | <tread>        |
    Then rule stair-riser-height <outcome>
    And rule stair-tread-depth <outcome>
    And rule winder-walkline-depth <outcome>
    And rule stair-riser-height is amended by Oregon Residential Specialty Code R311.7.5.1

    Examples:
      | riser height | tread   | outcome           |
      | 8 in         | 9 in    | passes            |
      | 8.05 in      | 8.95 in | fails             |
      |              |         | needs information |

  @clause:R311.7.5.3
  Scenario Outline: A 10 in tread needs no nosing
    Given a stair with:
      | nosing      | 0 in          |
      | tread depth | <tread depth> |
    Then rule stair-least-nosing <outcome>

    Examples:
      | tread depth | outcome        |
      | 10 in       | does not apply |
      | 9.95 in     | fails          |

  @clause:R311.7.5.5
  Scenario Outline: An end riser may follow a slope of 3 in over 36 in
    Given a stair with:
      | riser variation       | 3 in                    |
      | serves                | <serves>                |
      | sloped end            | <sloped end>            |
      | sloped end slope      | <sloped end slope>      |
      | other riser variation | <other riser variation> |
    Then rule stair-sloped-end <end riser>
    And rule stair-riser-variation <all risers>

    Examples:
      | serves      | sloped end | sloped end slope | other riser variation | end riser              | all risers     |
      | building    | yes        | 1:12             | 3/8 in                | passes                 | does not apply |
      | building    | yes        | 8.4%             | 3/8 in                | fails                  | does not apply |
      | building    | yes        | 1:12             | 0.378 in              | fails                  | does not apply |
      | building    | yes        |                  | 3/8 in                | needs sloped end slope | does not apply |
      | building    | no         |                  |                       | does not apply         | fails          |
      | crawl-space | yes        |                  |                       | does not apply         | does not apply |

  @clause:R311.7.1
  Scenario Outline: A floor's second stair may be 30 in wide, less 4 1/2 in for each handrail
    Given a stair with:
      | additional stair  | <additional stair>  |
      | width             | <width>             |
      | handrails         | <handrails>         |
      | width at handrail | <width at handrail> |
    Then rule stair-width <outcome>
    And rule stair-width-at-handrail <outcome>

    Examples:
      | additional stair | width   | handrails | width at handrail | outcome |
      | yes              | 30 in   | 1         | 25.5 in           | passes  |
      | yes              | 29.9 in | 1         | 25.45 in          | fails   |
      | no               | 36 in   | 2         | 27 in             | passes  |
      | no               | 35.9 in | 2         | 26.95 in          | fails   |

  @clause:R311.7.11 @clause:R311.7.12
  Scenario Outline: Not even a small loft may rely on alternating treads or a ship's ladder
    Given a stair with:
      | serves                      | loft    |
      | served area                 | 100 ft2 |
      | sole way to kitchen or bath | no      |
      | required egress             | yes     |
      | form                        | <form>  |
    Then rule <form>-use fails

    Examples:
      | form              |
      | alternating-tread |
      | ships-ladder      |

  @clause:R311.7.8.1
  Scenario Outline: A handrail is 30 in to 38 in high, and at least 34 in as the top of a guard
    Given a stair with:
      | handrails           | 1                     |
      | handrail tops guard | <handrail tops guard> |
      | handrail height     | <handrail height>     |
    Then rule handrail-height <outcome>

    Examples:
      | handrail tops guard | handrail height | outcome |
      | no                  | 30 in           | passes  |
      | no                  | 29.9 in         | fails   |
      | yes                 | 34 in           | passes  |
      | yes                 | 33.9 in         | fails   |
      | no                  | 38 in           | passes  |
      | no                  | 38.1 in         | fails   |

  @clause:R311.7.8
  Scenario Outline: The handrail of winders is on their narrow side
    Given a stair with:
      | handrails               | 1                         |
      | risers                  | <risers>                  |
      | winders                 | <winders>                 |
      | handrail on narrow side | <handrail on narrow side> |
    Then rule winder-handrail-side <outcome>

    Examples:
      | risers | winders | handrail on narrow side | outcome                       |
      | 4      | yes     | yes                     | passes                        |
      | 4      | yes     | no                      | fails                         |
      | 4      | no      | no                      | does not apply                |
      | 3      | yes     | no                      | does not apply                |
      | 4      | yes     |                         | needs handrail on narrow side |

  @clause:R312.1.3
  Scenario Outline: A stair guard stops a 5 in sphere above the second riser
    Given a guard with:
      | drop                       | 48 in                        |
      | on stair                   | yes                          |
      | opening                    | 8 in                         |
      | opening above second riser | <opening above second riser> |
    Then rule stair-guard-openings <outcome>

    Examples:
      | opening above second riser | outcome |
      | 4.97 in                    | passes  |
      | 5 in                       | fails   |

  @clause:R311.3.1 @clause:R311.3.2
  Scenario Outline: The step at a door may be 8 in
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
      | step    | outcome |
      | 8 in    | passes  |
      | 8.05 in | fails   |

  @clause:R311.3.2
  Scenario Outline: Three risers may replace the landing outside a back door
    Given a door with:
      | exterior                   | yes                          |
      | egress door                | no                           |
      | swings out                 | no                           |
      | outside landing depth      | 0 in                         |
      | risers in place of landing | <risers in place of landing> |
    Then rule door-landing-depth <outcome>
    And the risers without landing is 3.000

    Examples:
      | risers in place of landing | outcome        |
      | 3                          | does not apply |
      | 4                          | fails          |

  @clause:R311.1
  Scenario Outline: The way out avoids carports too, also from a habitable accessory structure
    Given the building has:
      | dwelling units | <dwelling units> |
      | egress route   | <egress route>   |
      | accessory use  | <accessory use>  |
    And a room with:
      | use | <use> |
    Then rule egress-route <outcome>

    Examples:
      | accessory use | dwelling units | egress route    | use     | outcome        |
      |               | 1              | direct          | storage | passes         |
      |               | 1              | through-carport | storage | fails          |
      | other         | 0              | through-garage  | living  | fails          |
      | other         | 0              | through-garage  | storage | does not apply |
      |               | 0              | through-garage  | storage | fails          |
      | other         | 1              | through-garage  | storage | fails          |

  @clause:R312.2
  Scenario Outline: Only the ground or a flat surface 36 in wide breaks the fall from a window
    Given a window with:
      | fall device           | no                    |
      | openable area         | 6 ft2                 |
      | opening bottom height | 20 in                 |
      | widest gap            | 12 in                 |
      | opening above grade   | <opening above grade> |
      | drop outside          | <drop outside>        |
      | flat surface width    | <flat surface width>  |
    Then rule window-fall <outcome>

    Examples:
      | opening above grade | drop outside | flat surface width | outcome                  |
      | 120 in              | 72 in        | 36 in              | does not apply           |
      | 120 in              | 72.5 in      | 36 in              | fails                    |
      | 72.5 in             | 40 in        | 35.9 in            | fails                    |
      | 72 in               | 40 in        | 0 in               | does not apply           |
      | 120 in              | 40 in        |                    | needs flat surface width |

  @clause:R310.1
  Scenario Outline: Basement bedrooms go without escape openings only under sprinklers to NFPA 13D
    Given the building has:
      | sprinklered            | <sprinklered>            |
      | sprinklers to nfpa 13d | <sprinklers to nfpa 13d> |
    And a story with:
      | level         | <level>         |
      | egress routes | <egress routes> |
    And a room named bedroom with:
      | use   | bedroom |
      | story | story   |
    And a room named den with:
      | use   | living |
      | story | story  |
    And a window with:
      | room           | den              |
      | escape opening | <escape opening> |
    And there is no door
    Then rule escape-bedroom <outcome> for bedroom

    Examples:
      | sprinklered | sprinklers to nfpa 13d | level       | egress routes | escape opening | outcome        |
      | yes         | yes                    | basement    | 2             | no             | does not apply |
      | yes         | yes                    | basement    | 1             | yes            | does not apply |
      | yes         | yes                    | basement    | 1             | no             | fails          |
      | yes         | yes                    | basement    | 0             | yes            | fails          |
      | yes         | no                     | basement    | 2             | no             | fails          |
      | no          | yes                    | basement    | 2             | no             | fails          |
      | yes         | yes                    | above-grade | 2             | no             | fails          |

  @clause:R310.2.5
  Scenario Outline: An escape window over a roof has a 36 in path, as far as is practicable
    Given a window with:
      | escape opening  | <escape opening>  |
      | over lower roof | <over lower roof> |
      | roof path width | <roof path width> |
    Then rule escape-over-roof <outcome>

    Examples:
      | escape opening | over lower roof | roof path width | outcome               |
      | yes            | yes             | 36 in           | does not apply        |
      | yes            | yes             | 35.9 in         | needs review          |
      | yes            | no              |                 | does not apply        |
      | no             | yes             |                 | does not apply        |
      | yes            | yes             |                 | needs roof path width |

  @clause:R305.1
  Scenario Outline: Three quarters of a bathroom may slope low, with 6 ft 4 in at the fixtures
    Given a room with:
      | ceiling form     | sloped             |
      | floor area       | 60 ft2             |
      | use              | <use>              |
      | ceiling height   | <ceiling height>   |
      | area 6 ft 8 high | <area 6 ft 8 high> |
      | fixture headroom | <fixture headroom> |
      | tub headroom     | <tub headroom>     |
    Then rule bathroom-fixture-headroom <fixtures>
    And rule shower-headroom <tub>

    Examples:
      | use      | ceiling height | area 6 ft 8 high | fixture headroom | tub headroom | fixtures               | tub                |
      | bathroom | 48 in          | 15 ft2           | 76 in            | 76 in        | passes                 | passes             |
      | bathroom | 48 in          | 14.9 ft2         | 76 in            | 75.9 in      | fails                  | fails              |
      | toilet   | 48 in          | 15 ft2           | 75.9 in          |              | fails                  | does not apply     |
      | bathroom | 80 in          |                  |                  |              | does not apply         | does not apply     |
      | bathroom | 48 in          | 15 ft2           |                  |              | needs fixture headroom | needs tub headroom |

  @clause:R305.1
  Scenario Outline: Beams 4 ft apart on center may hang 6 in below the required ceiling
    Given a story with:
      | level | above-grade |
    And a room with:
      | story               | story                 |
      | obstructions        | yes                   |
      | use                 | <use>                 |
      | beam center spacing | <beam center spacing> |
      | obstruction height  | <obstruction height>  |
    Then rule obstruction-height <outcome>

    Examples:
      | use     | beam center spacing | obstruction height | outcome |
      | living  | 48 in               | 78 in              | passes  |
      | living  | 48 in               | 77.95 in           | fails   |
      | living  | 47.9 in             | 78 in              | fails   |
      | laundry | 48 in               | 74 in              | passes  |

  @clause:R305.1
  Scenario Outline: Converted space needs a ceiling of 6 ft 8 in
    Given a room with:
      | use            | <use>            |
      | converted      | <converted>      |
      | ceiling height | <ceiling height> |
    Then rule ceiling-height <outcome>

    Examples:
      | use     | converted | ceiling height | outcome |
      | bedroom | yes       | 80 in          | passes  |
      | bedroom | yes       | 79.9 in        | fails   |
      | bedroom | no        | 84 in          | passes  |
      | bedroom | no        | 83.9 in        | fails   |
      | hallway | no        | 83.9 in        | fails   |
      | laundry | no        | 80 in          | passes  |

  @clause:R305.1
  Scenario Outline: Under a sloped ceiling it counts the floor that has 6 ft 8 in
    Given a room with:
      | use              | bedroom     |
      | ceiling form     | sloped      |
      | ceiling height   | 48 in       |
      | area 5 ft high   | 70 ft2      |
      | area 6 ft 8 high | 35 ft2      |
      | area 7 ft high   | 20 ft2      |
      | converted        | <converted> |
    Then rule sloped-ceiling <outcome>

    Examples:
      | converted | outcome |
      | yes       | passes  |
      | no        | fails   |

  @clause:R303.3 @clause:R303.3.1
  Scenario Outline: A bathroom always has a fan, and a toilet room a fan or a window
    Given a room with:
      | electric light | yes             |
      | use            | <use>           |
      | local exhaust  | <local exhaust> |
    And there is no window
    Then rule bathroom-fan <fan>
    And rule bathroom-window <window>

    Examples:
      | use      | local exhaust | fan                 | window         |
      | bathroom | yes           | passes              | does not apply |
      | bathroom | no            | fails               | does not apply |
      | toilet   | no            | does not apply      | fails          |
      | bathroom |               | needs local exhaust | does not apply |

  @clause:R303.4 @clause:R303.10
  Scenario Outline: Every new dwelling is ventilated and every dwelling heated
    Given the site has:
      | winter design temperature f | 65 |
    And the building has:
      | air sealed              | no              |
      | whole house ventilation | no              |
      | heated temperature f    | 60              |
      | accessory use           | <accessory use> |
      | work                    | <work>          |
    Then rule mechanical-ventilation <ventilation>
    And rule heating <heating>

    Examples:
      | accessory use | work     | ventilation    | heating        |
      | none          | new      | fails          | fails          |
      | none          | addition | does not apply | fails          |
      | other         | new      | does not apply | does not apply |

  @clause:R302.1
  Scenario Outline: Walls need no rating and openings no limit from 3 ft, with or without sprinklers
    Given the building has:
      | sprinklered             | <sprinklered> |
      | sprinklered subdivision | yes           |
    And a wall with:
      | exterior                 | yes                        |
      | neighbor setback         | 6 ft                       |
      | opening share            | 50%                        |
      | fire separation distance | <fire separation distance> |
      | fire rating              | <fire rating>              |
      | rated from               | <rated from>               |
    Then rule wall-fire-rating <rating>
    And rule wall-openings-barred <openings>
    And rule wall-openings-limited is not in force

    Examples:
      | sprinklered | fire separation distance | fire rating | rated from | rating         | openings       |
      | no          | 3 ft                     | 0 h         |            | does not apply | does not apply |
      | no          | 2.98 ft                  | 1 h         | both-sides | passes         | fails          |
      | no          | 2.98 ft                  | 0.995 h     | both-sides | fails          | fails          |
      | yes         | 2.98 ft                  | 1 h         | outside    | fails          | fails          |

  @clause:R302.1
  Scenario: The one table
    Then table separation holds:
      | sprinklered | unrated_wall | any_projection | unrated_projection | any_openings | unlimited_openings | free_penetrations |
      | no          | 3 ft         | 2 ft           | 3 ft               | 3 ft         | 3 ft               | 3 ft              |
      | yes         | 3 ft         | 2 ft           | 3 ft               | 3 ft         | 3 ft               | 3 ft              |

  @clause:R302.1
  Scenario Outline: A projection within 3 ft is protected, unless it is an eave with two layers of fireblocking or a deck that needs no permit
    Given the building has:
      | sprinklered | no |
    And a wall with:
      | exterior                 | yes  |
      | fire separation distance | 4 ft |
    And a projection with:
      | wall             | wall               |
      | protection       | none               |
      | depth            | <depth>            |
      | form             | <form>             |
      | fireblocked      | <fireblocked>      |
      | fireblock layers | <fireblock layers> |
      | permit exempt    | <permit exempt>    |
    Then rule projection-protection <protection>
    And rule projection-distance <distance>

    Examples:
      | depth   | form  | fireblocked | fireblock layers | permit exempt | protection     | distance       |
      | 12 in   | eave  | no          |                  | no            | does not apply | passes         |
      | 12.2 in | eave  | no          | 2                | no            | fails          | passes         |
      | 18 in   | eave  | yes         | 2                | no            | does not apply | passes         |
      | 18 in   | eave  | yes         | 1                | no            | fails          | passes         |
      | 30 in   | deck  | yes         | 2                | no            | fails          | fails          |
      | 30 in   | deck  | no          |                  | yes           | does not apply | does not apply |
      | 30 in   | other | no          |                  | yes           | fails          | fails          |

  @clause:R302.5.1.1
  Scenario Outline: The garage door needs no closer or latch, and may be of any kind if house and garage are sprinklered
    Given the building has:
      | attached garage    | yes                  |
      | sprinklered        | <sprinklered>        |
      | garage sprinklered | <garage sprinklered> |
    And a door with:
      | from garage | yes   |
      | leaf        | other |
    Then rule garage-door-leaf <outcome>
    And rule garage-door-leaf cites R302.5.1.1
    And rule garage-door-closer is not in force
    And rule garage-door-latch is not in force

    Examples:
      | sprinklered | garage sprinklered | outcome        |
      | yes         | yes                | does not apply |
      | yes         | no                 | fails          |
      | no          | yes                | fails          |

  @clause:R314.3 @clause:R315.3
  Scenario Outline: Outside a bedroom door a smoke alarm is within 21 ft and a carbon monoxide alarm within 15 ft, even with no fuel
    Given the building has:
      | fuel fired appliance | no |
      | attached garage      | no |
    And a story named upstairs
    And a story named downstairs
    And a room named bedroom with:
      | use                | bedroom              |
      | story              | upstairs             |
      | smoke alarm travel | <smoke alarm travel> |
      | co alarm travel    | <co alarm travel>    |
    And a room named hall with:
      | use   | hallway   |
      | story | <hall on> |
    And an alarm with:
      | detects | smoke-and-carbon-monoxide |
      | room    | <alarm in>                |
    Then rule smoke-outside-bedroom <smoke> for bedroom
    And rule co-outside-bedroom <carbon monoxide> for bedroom

    Examples:
      | smoke alarm travel | co alarm travel | hall on    | alarm in | smoke                    | carbon monoxide |
      | 21 ft              | 15 ft           | upstairs   | hall     | passes                   | passes          |
      | 21.1 ft            | 15.1 ft         | upstairs   | hall     | fails                    | fails           |
      | 21 ft              | 15 ft           | downstairs | hall     | fails                    | fails           |
      |                    |                 | upstairs   | bedroom  | needs smoke alarm travel | does not apply  |

  @clause:R301.2.1.1
  Scenario: The limit on the prescriptive wind rules is deleted
    Then rule wind-design is not in force
    And rule wind-design-exception is not in force

  @clause:R109
  Scenario: The state adds inspections and a notice
    Given the building has:
      | stories | 1 |
    Then obligation slab-inspection is required
    And obligation insulation-inspection is required
    And obligation framing-moisture-notice is required

  @clause:R109
  Scenario Outline: Reinforced walls are inspected in categories D0 to E
    Given the site has:
      | seismic design category | <seismic design category> |
    And a wall with:
      | construction | <construction> |
    Then obligation reinforced-wall-inspection <outcome>

    Examples:
      | seismic design category | construction | outcome         |
      | D0                      | masonry      | is required     |
      | D1                      | concrete     | is required     |
      | D2                      | icf          | is required     |
      | E                       | masonry      | is required     |
      | C                       | masonry      | is not required |
      | D1                      | wood-frame   | is not required |
      |                         | masonry      | may be required |

  @clause:R314.4 @clause:R315.5
  Scenario Outline: Alarms in existing areas may be excused from interconnection
    Given the building has:
      | work                  | <work>   |
      | alarms interconnected | <linked> |
      | structural permit     | yes      |
      | alarm wiring access   | yes      |
    And an alarm named A1 with:
      | detects | smoke-and-carbon-monoxide |
    And an alarm named A2 with:
      | detects | smoke-and-carbon-monoxide |
    Then rule smoke-interconnection <outcome>
    And rule co-interconnection <outcome>

    Examples:
      | work       | linked | outcome      |
      | new        | yes    | passes       |
      | new        | no     | fails        |
      | alteration | yes    | passes       |
      | alteration | no     | needs review |

  @clause:R303.4
  Scenario: Another approved means of ventilation may take the place of the whole-house system
    Given the building has:
      | whole house ventilation    | no  |
      | other approved ventilation | yes |
    Then rule mechanical-ventilation does not apply

  @clause:R314.3
  Scenario Outline: An alarm in a bedroom is not one outside it
    Given a story
    And a room named Room with:
      | story | story |
      | use   | <use> |
    And a room named Hall with:
      | story | story   |
      | use   | hallway |
    And an alarm with:
      | room    | <alarm in> |
      | detects | <detects>  |
    Then rule smoke-alarm-elsewhere <outcome>

    Examples:
      | use     | alarm in | detects         | outcome        |
      | bedroom | Room     | smoke           | needs review   |
      | bedroom | Hall     | carbon-monoxide | needs review   |
      | bedroom | Hall     | smoke           | does not apply |
      | living  | Hall     | carbon-monoxide | does not apply |

  @clause:R315.3
  Scenario: One bedroom's carbon monoxide alarm does not serve another
    Given a story
    And a room named First with:
      | story           | story   |
      | use             | bedroom |
      | co alarm travel | 6 ft    |
    And a room named Second with:
      | story | story   |
      | use   | bedroom |
    And an alarm with:
      | room    | Second          |
      | detects | carbon-monoxide |
    Then rule co-outside-bedroom fails for First

  Scenario: The state does not adopt the clauses on sprinklers, nor the final record of flood elevations
    Then rule townhouse-sprinklers is not in force
    And rule dwelling-sprinklers is not in force
    And rule garage-wall-sprinklers is not in force
    And obligation final-flood-elevation is not in force

  @clause:R311.7 @clause:R311.8
  Scenario Outline: A stair or ramp in the grounds is covered if it serves a patio
    Given a stair with:
      | serves       | <serves>       |
      | serves patio | <serves patio> |
      | riser height | 9 in           |
    And a ramp with:
      | serves             | <ramp serves>        |
      | serves egress door | <serves egress door> |
      | serves patio       | <serves patio>       |
      | slope              | 1:6                  |
    Then rule stair-riser-height <stair>
    And rule ramp-slope <ramp>

    Examples:
      | serves             | ramp serves | serves egress door | serves patio | stair          | ramp           |
      | grounds            | grounds     | no                 | yes          | fails          | fails          |
      | grounds            | grounds     | no                 | no           | does not apply | does not apply |
      | building           | building    | no                 | no           | fails          | fails          |
      | nonhabitable-attic | grounds     | yes                | no           | does not apply | fails          |

  @clause:R311.7.7
  Scenario Outline: Only an outside landing may slope more in order to drain
    Given a stair with:
      | serves              | <serves>         |
      | setting             | <setting>        |
      | landing drains      | <landing drains> |
      | landing slope       | 1:20             |
      | landing cross slope | 1:48             |
    Then rule stair-landing-slope <level>
    And rule stair-draining-landing <draining>

    Examples:
      | serves      | setting  | landing drains | level          | draining       |
      | building    | exterior | yes            | does not apply | passes         |
      | building    | garage   | yes            | fails          | does not apply |
      | building    | exterior | no             | fails          | does not apply |
      | crawl-space | exterior | yes            | does not apply | does not apply |

  @clause:R302.5.1.1
  Scenario Outline: An opening from a sprinklered garage needs no door
    Given the building has:
      | attached garage            | yes                  |
      | garage opens into dwelling | yes                  |
      | sprinklered                | <sprinklered>        |
      | garage sprinklered         | <garage sprinklered> |
    And there is no door
    Then rule garage-opening-without-door <outcome>

    Examples:
      | sprinklered | garage sprinklered | outcome        |
      | yes         | yes                | does not apply |
      | yes         | no                 | needs review   |
      | no          | yes                | needs review   |

  @clause:R315.3
  Scenario Outline: An existing dwelling gets carbon monoxide alarms with a new source or a structural permit, unless the work is all outside
    Given the building has:
      | accessory use      | <accessory use>      |
      | work               | <work>               |
      | new co source      | <new co source>      |
      | structural permit  | <structural permit>  |
      | exterior work only | <exterior work only> |
    And a room with:
      | use                    | bedroom |
      | fuel burning appliance | yes     |
    And there is no alarm
    Then rule co-bedroom <outcome>

    Examples:
      | accessory use | work       | new co source | structural permit | exterior work only | outcome        |
      |               | new        | no            | no                | no                 | fails          |
      |               | addition   | no            | no                | no                 | fails          |
      |               | alteration | yes           | no                | no                 | fails          |
      |               | alteration | no            | yes               | no                 | fails          |
      |               | alteration | no            | no                | no                 | does not apply |
      |               | alteration | no            | yes               | yes                | does not apply |
      | other         | new        | no            | no                | no                 | does not apply |

  @clause:R104.11 @clause:Table_AS105.4
  Scenario Outline: The appendix on straw bales is in force, and leaves other walls alone
    Given the site has:
      | ultimate wind speed     | 110 mph |
      | seismic design category | B       |
    And a wall with:
      | construction              | <construction> |
      | bale thickness            | 14 in          |
      | out of plane method       | pins           |
      | unrestrained stack height | 20 ft          |
      | vertical load             | 400 plf        |
    Then rule alternative-wall <as an alternative>
    And rule unrestrained-dimension <by the appendix>

    Examples:
      | construction        | as an alternative | by the appendix     |
      | straw-bale          | does not apply    | fails provisionally |
      | mud-plastered-frame | needs review      | does not apply      |
      | wood-frame          | does not apply    | does not apply      |

  @clause:R309.2
  Scenario Outline: A carport with enclosed space over it is a garage
    Given the building has:
      | accessory use          | <accessory use>          |
      | attached garage        | <attached garage>        |
      | attached carport       | <attached carport>       |
      | carport open sides     | <carport open sides>     |
      | enclosed above carport | <enclosed above carport> |
    Then rule enclosed-carport <outcome>

    Examples:
      | accessory use | attached garage | attached carport | carport open sides | enclosed above carport | outcome        |
      |               | no              | yes              | 2                  | yes                    | needs review   |
      |               | no              | yes              | 1                  | no                     | needs review   |
      |               | no              | yes              | 2                  | no                     | does not apply |
      |               | yes             | yes              | 1                  | no                     | does not apply |
      |               | no              | no               | 1                  | no                     | does not apply |
      | other         | no              | yes              | 1                  | no                     | does not apply |

  Scenario: The state has no rules on termites
    Then rule termite-protection is not in force
    And rule foam-termites is not in force
