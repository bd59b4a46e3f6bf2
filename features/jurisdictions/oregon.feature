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

  Scenario Outline: A prescriptive design takes at least 36 psf of snow
    Given the site has:
      | ground snow load | 20 psf |
    And the building has:
      | engineered | <engineered> |
    And a design criteria with:
      | ground snow load | <ground snow load> |
    Then rule design-snow-load <outcome>

    Examples:
      | ground snow load | engineered | outcome      |
      | 36 psf           |            | passes       |
      | 35 psf           |            | fails        |
      | 25 psf           | yes        | needs review |
      | 36 psf           | yes        | passes       |

  Scenario Outline: A truss may be designed for less than 36 psf
    Given the site has:
      | ground snow load | <ground snow load> |
    And a roof truss with:
      | design drawings  | yes                |
      | design snow load | <design snow load> |
    Then rule truss-snow-load <outcome>

    Examples:
      | ground snow load | design snow load | outcome      |
      | 20 psf           | 36 psf           | passes       |
      | 20 psf           | 25 psf           | needs review |
      | 37 psf           | 36 psf           | fails        |

  Scenario Outline: The county sets the wind speed
    Given the site has:
      | county              | <county>              |
      | special wind region | <special wind region> |
      | ultimate wind speed | <ultimate wind speed> |
    Then rule county-wind-speed <outcome>

    Examples:
      | county       | special wind region | ultimate wind speed | outcome        |
      | Lane         | no                  | 98 mph              | passes         |
      | Lane         | no                  | 97 mph              | fails          |
      | Lane         | yes                 | 119 mph             | fails          |
      | Baker County | no                  | 103 mph             | passes         |
      |              |                     | 90 mph              | needs information |

  Scenario Outline: The county sets the frost depth
    Given the site has:
      | county      | <county>      |
      | frost depth | <frost depth> |
      | elevation   | <elevation>   |
    Then rule county-frost-depth <outcome>

    Examples:
      | county  | frost depth | elevation | outcome |
      | Baker   | 24 in       |           | passes  |
      | Baker   | 23 in       |           | fails   |
      | Jackson | 12 in       | 2499 ft   | passes  |
      | Jackson | 17 in       | 2500 ft   | fails   |

  Scenario Outline: The county sets the weathering
    Given the site has:
      | county     | <county>     |
      | weathering | <weathering> |
    Then rule county-weathering <outcome>

    Examples:
      | county    | weathering | outcome |
      | Lane      | moderate   | passes  |
      | Lane      | negligible | fails   |
      | Deschutes | moderate   | fails   |
      | Deschutes | severe     | passes  |

  Scenario Outline: A hillside house is not irregular
    Given the site has:
      | seismic design category | D1 |
    And the building has:
      | seismic irregularity | <seismic irregularity> |
    Then rule seismic-irregular <outcome>

    Examples:
      | seismic irregularity | outcome        |
      | hillside             | does not apply |
      | offset-floor         | needs review   |

  Scenario Outline: Only sprinklers to NFPA 13D halve a separation
    Given the building has:
      | sprinklered            | yes                      |
      | townhouse              | <townhouse>              |
      | sprinklers to nfpa 13d | <sprinklers to nfpa 13d> |
    And a dwelling separation with:
      | form        | common-wall   |
      | fire rating | <fire rating> |
    Then rule <rule> <outcome>

    Examples:
      | townhouse | sprinklers to nfpa 13d | fire rating | rule                  | outcome |
      | yes       | yes                    | 1 h         | townhouse-common-wall | passes  |
      | yes       | no                     | 1 h         | townhouse-common-wall | fails   |
      | no        | yes                    | 0.5 h       | two-family-rating     | passes  |
      | no        | no                     | 0.5 h       | two-family-rating     | fails   |

  Scenario Outline: Townhouses have the state's own details
    Given the building has:
      | townhouse | yes |
    And a dwelling separation with:
      | roof step                | 0 in                       |
      | roof classified          | no                         |
      | form                     | <form>                     |
      | cavity services          | <cavity services>          |
      | parapet height           | <parapet height>           |
      | structurally independent | <structurally independent> |
    Then rule <rule> <outcome>

    Examples:
      | form        | cavity services  | parapet height | structurally independent | rule                    | outcome      |
      | common-wall | none             |                |                          | townhouse-wall-services | passes       |
      | common-wall | sprinkler-piping |                |                          | townhouse-wall-services | needs review |
      | common-wall | other            |                |                          | townhouse-wall-services | fails        |
      | common-wall |                  | 30 in          |                          | townhouse-parapet       | passes       |
      | common-wall |                  | 0 in           |                          | townhouse-parapet       | needs review |
      | double-wall |                  |                | yes                      | townhouse-independence  | passes       |
      | double-wall |                  |                | no                       | townhouse-independence  | needs review |
      | common-wall |                  |                |                          | townhouse-details       | needs review |

  Scenario Outline: Sprinklers may excuse the lining under a stair
    Given the building has:
      | sprinklered | <sprinklered> |
    And an under stair space with:
      | has access       | yes                |
      | gypsum thickness | <gypsum thickness> |
    Then rule under-stair-lining <outcome>

    Examples:
      | sprinklered | gypsum thickness | outcome      |
      | yes         | 0 in             | needs review |
      | no          | 0 in             | fails        |
      | yes         | 1/2 in           | passes       |

  Scenario Outline: The plumbing code sets a shower's clearances
    Given a plumbing fixture with:
      | fixture         | <fixture>         |
      | front clearance | <front clearance> |
    Then rule <rule> <outcome>

    Examples:
      | fixture | front clearance | rule                    | outcome        |
      | shower  |                 | shower-size             | needs review   |
      | shower  |                 | fixture-front-clearance | does not apply |
      | toilet  | 21 in           | fixture-front-clearance | passes         |
      | toilet  | 20.9 in         | fixture-front-clearance | fails          |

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

  Scenario Outline: Wood on a foundation wall is protected at any height
    Given an exposed wood with:
      | location   | on-foundation-wall |
      | clearance  | 24 in              |
      | protection | <protection>       |
    Then rule decay-protection <outcome>

    Examples:
      | protection | outcome |
      | treated    | passes  |
      | none       | fails   |

  Scenario Outline: The state's own rules send these to review
    Given the site has:
      | flood hazard area | yes |
      | flood zone        | A   |
    And the building has:
      | dwelling units | 4 |
    And a solar array
    Then rule <rule> <outcome>

    Examples:
      | rule               | outcome      |
      | solar-layout       | needs review |
      | flood-lowest-floor | needs review |
      | accessible-units   | needs review |

  Scenario: A large battery goes to the building code
    Given a battery system with:
      | location     | attached-garage |
      | unit energy  | 21 kWh          |
      | total energy | 21 kWh          |
    Then rule battery-energy needs review

  Scenario Outline: A habitable attic needs sprinklers to NFPA 13D
    Given the building has:
      | stories                | 3                        |
      | sprinklered            | yes                      |
      | sprinklers to nfpa 13d | <sprinklers to nfpa 13d> |
    And a story with:
      | level            | habitable-attic |
      | counted as story | no              |
      | area below       | 1200 ft2        |
      | floor area       | <floor area>    |
    Then rule <rule> <outcome>

    Examples:
      | sprinklers to nfpa 13d | floor area | rule                       | outcome |
      | yes                    | 600 ft2    | habitable-attic-area       | passes  |
      | yes                    | 601 ft2    | habitable-attic-area       | fails   |
      | no                     | 400 ft2    | habitable-attic-area       | passes  |
      | no                     | 401 ft2    | habitable-attic-area       | fails   |
      | yes                    |            | habitable-attic-sprinklers | passes  |
      | no                     |            | habitable-attic-sprinklers | fails   |

  Scenario Outline: A footing's width comes from the state's table
    Given the site has:
      | soil bearing pressure | <soil bearing pressure> |
    And a footing with:
      | wall above | <wall above> |
      | stories    | <stories>    |
      | width      | <width>      |
    Then rule footing-width <outcome>

    Examples:
      | wall above   | stories | soil bearing pressure | width   | outcome      |
      | light-frame  | 2       | 1500 psf              | 15 in   | passes       |
      | light-frame  | 2       | 1999 psf              | 14.9 in | fails        |
      | brick-veneer | 3       | 2000 psf              | 24 in   | passes       |
      | brick-veneer | 3       | 2000 psf              | 23.9 in | fails        |
      | concrete     | 2       | 4000 psf              | 13.9 in | fails        |
      | masonry      | 2       | 1500 psf              | 29 in   | passes       |
      | masonry      | 2       | 1500 psf              | 21 in   | needs review |
      | masonry      | 2       | 1500 psf              | 20.9 in | fails        |

  Scenario Outline: A footing is 6, 7 or 8 in thick
    Given a footing with:
      | stories   | <stories>   |
      | thickness | <thickness> |
    Then rule footing-thickness <outcome>

    Examples:
      | stories | thickness | outcome |
      | 1       | 6 in      | passes  |
      | 1       | 5.9 in    | fails   |
      | 2       | 7 in      | passes  |
      | 2       | 6.9 in    | fails   |
      | 3       | 8 in      | passes  |
      | 3       | 7.9 in    | fails   |

  Scenario Outline: A large or heavily loaded pad needs a design
    Given a pad footing with:
      | shape     | <shape>     |
      | width     | <width>     |
      | length    | <length>    |
      | thickness | <thickness> |
      | load      | <load>      |
    Then rule isolated-footing <outcome>

    Examples:
      | shape       | width   | length  | thickness | load    | outcome        |
      | rectangular | 30 in   | 30 in   | 15 in     | 9000 lb | does not apply |
      | rectangular | 30 in   | 30 in   | 15 in     | 9001 lb | needs review   |
      | rectangular | 30 in   | 30.1 in | 15 in     | 9000 lb | needs review   |
      | round       | 18 in   |         | 8 in      | 2000 lb | does not apply |
      | round       | 17.9 in |         | 8 in      | 2000 lb | needs review   |

  Scenario Outline: Inside braced walls stand on footings
    Given the site has:
      | seismic design category | D1 |
    And the building has:
      | length                       | 40 ft                          |
      | width                        | 30 ft                          |
      | stories                      | <stories>                      |
      | interior bracing on footings | <interior bracing on footings> |
    Then rule seismic-interior-footings <outcome>

    Examples:
      | stories | interior bracing on footings | outcome        |
      | 2       | no                           | does not apply |
      | 3       | no                           | fails          |
      | 3       | yes                          | passes         |

  Scenario Outline: A wall of up to 5 ft needs one horizontal bar
    Given the site has:
      | high water table | no |
    And a foundation wall with:
      | construction    | concrete          |
      | backfill height | 2 ft              |
      | height          | <height>          |
      | horizontal bars | <horizontal bars> |
    Then rule concrete-wall-horizontal-steel <outcome>

    Examples:
      | height | horizontal bars | outcome |
      | 5 ft   | 1               | passes  |
      | 61 in  | 1               | fails   |
      | 8 ft   | 2               | passes  |
      | 97 in  | 2               | fails   |

  Scenario Outline: A short post in a crawl space is loose in any seismic category
    Given the site has:
      | seismic design category | D1 |
    And a column with:
      | material        | wood     |
      | in crawl space  | yes      |
      | base restrained | no       |
      | height          | <height> |
    Then rule column-restraint <outcome>

    Examples:
      | height | outcome        |
      | 48 in  | does not apply |
      | 49 in  | fails          |

  Scenario Outline: Radon counties need ten times the crawl space vents
    Given the site has:
      | county | <county> |
    And a crawl space with:
      | ventilation  | vented      |
      | area         | 1500 ft2    |
      | ground cover | yes         |
      | vent area    | <vent area> |
    Then rule crawl-space-vent-area <outcome>

    Examples:
      | county    | vent area | outcome           |
      | Lane      | 1 ft2     | passes            |
      | Lane      | 0.99 ft2  | fails             |
      | Multnomah | 9.9 ft2   | fails             |
      | Multnomah | 10 ft2    | passes            |
      |           | 1 ft2     | needs information |

  Scenario Outline: A crawl space is covered and cross-ventilated, and is no plenum
    Given the site has:
      | county | <county> |
    And the building has:
      | work | <work> |
    And a crawl space with:
      | ventilation          | <ventilation>          |
      | ground cover         | <ground cover>         |
      | cross ventilated     | <cross ventilated>     |
      | vent corner distance | <vent corner distance> |
    Then rule <rule> <outcome>

    Examples:
      | ventilation  | ground cover | cross ventilated | vent corner distance | work       | county | rule                     | outcome        |
      | vented       | yes          |                  |                      |            |        | crawl-space-ground-cover | passes         |
      | vented       | no           |                  |                      |            |        | crawl-space-ground-cover | fails          |
      | vented       | yes          | yes              | 36 in                |            |        | crawl-space-vent-corners | passes         |
      | vented       | yes          | yes              | 37 in                |            |        | crawl-space-vent-corners | fails          |
      | plenum       |              |                  |                      | alteration |        | crawl-space-moisture     | fails          |
      | dehumidifier |              |                  |                      |            |        | crawl-space-moisture     | passes         |
      | dehumidifier |              |                  |                      |            | Polk   | closed-crawl-space-radon | needs review   |
      | dehumidifier |              |                  |                      |            | Lane   | closed-crawl-space-radon | does not apply |

  Scenario Outline: A slab takes 6 mil polyethylene
    Given a slab with:
      | use                    | interior              |
      | vapor retarder class a | no                    |
      | vapor retarder mils    | <vapor retarder mils> |
    Then rule slab-vapor-retarder <outcome>

    Examples:
      | vapor retarder mils | outcome |
      | 6                   | passes  |
      | 5.9                 | fails   |

  Scenario Outline: A floor may weigh 15 psf in earthquake country
    Given the site has:
      | seismic design category | D1 |
    And a floor joist with:
      | dead load | <dead load> |
    Then rule floor-seismic-dead-load <outcome>

    Examples:
      | dead load | outcome |
      | 15 psf    | passes  |
      | 15.1 psf  | fails   |

  Scenario Outline: A deck beam is read by joist span and cantilever
    Given the site has:
      | ground snow load | 20 psf |
    And a deck with:
      | support          | ledger             |
      | beam species     | southern-pine      |
      | beam plies       | 2                  |
      | beam size        | 2x10               |
      | joist span       | <joist span>       |
      | joist cantilever | <joist cantilever> |
      | beam span        | <beam span>        |
    Then rule deck-beam-span <outcome>

    Examples:
      | joist span | joist cantilever | beam span | outcome |
      | 12 ft      | 0 ft             | 9'-0"     | passes  |
      | 12 ft      | 0 ft             | 9'-1"     | fails   |
      | 12 ft      | 2 ft             | 7'-8"     | passes  |
      | 12 ft      | 2 ft             | 7'-9"     | fails   |
      | 18 ft      | 4.5 ft           | 6'-0"     | passes  |
      | 18 ft      | 4.5 ft           | 6'-1"     | fails   |

  Scenario Outline: Pier blocks and thin reinforced footings lose their exceptions
    Given the site has:
      | ground snow load      | 20 psf   |
      | soil bearing pressure | 1500 psf |
    And a deck with:
      | tributary area     | 20 ft2              |
      | footing shape      | round               |
      | footing reinforced | yes                 |
      | support            | <support>           |
      | footing thickness  | <footing thickness> |
    Then rule <rule> <outcome>

    Examples:
      | support     | footing thickness | rule                   | outcome      |
      | pier-blocks |                   | deck-on-pier-blocks    | needs review |
      | ledger      | 6 in              | deck-footing-thickness | passes       |
      | ledger      | 5.9 in            | deck-footing-thickness | fails        |

  Scenario Outline: Tall studs carry 150 plf of ground snow
    Given the site has:
      | ground snow load    | 50 psf  |
      | ultimate wind speed | 100 mph |
    And a stud wall with:
      | position              | exterior                |
      | size                  | 2x6                     |
      | grade                 | No. 2                   |
      | supports              | roof                    |
      | spacing               | 16 in                   |
      | height                | 18 ft                   |
      | habitable attic       | no                      |
      | roof tributary length | <roof tributary length> |
    Then rule stud-height <outcome>

    Examples:
      | roof tributary length | outcome |
      | 3 ft                  | passes  |
      | 3.1 ft                | fails   |

  Scenario Outline: Studs of 12 ft carry a span of 20 ft and 36 psf of snow
    Given the site has:
      | ultimate wind speed | 100 mph            |
      | exposure category   | B                  |
      | ground snow load    | <ground snow load> |
    And the building has:
      | roof live load | 20 psf |
    And a stud wall with:
      | position        | exterior           |
      | size            | 2x6                |
      | grade           | No. 2              |
      | supports        | one-floor-and-roof |
      | spacing         | 24 in              |
      | height          | 12 ft              |
      | habitable attic | no                 |
      | supported span  | <supported span>   |
    Then rule stud-height <outcome>

    Examples:
      | supported span | ground snow load | outcome |
      | 20 ft          | 36 psf           | passes  |
      | 20.1 ft        | 36 psf           | fails   |
      | 20 ft          | 37 psf           | fails   |

  Scenario Outline: An outside header that bears no load is looked at
    Given a header with:
      | supports | nothing    |
      | exterior | <exterior> |
    Then rule nonbearing-exterior-header <outcome>

    Examples:
      | exterior | outcome        |
      | yes      | needs review   |
      | no       | does not apply |

  Scenario Outline: Wind bracing has rows for 100 mph, and goes by the wall's height
    Given the site has:
      | exposure category   | B                     |
      | ultimate wind speed | <ultimate wind speed> |
    And the building has:
      | stories              | 1     |
      | eave to ridge height | 10 ft |
    And a braced wall line with:
      | method         | WSP              |
      | stories above  | 0                |
      | spacing        | 30 ft            |
      | parallel lines | 2                |
      | wall height    | 10 ft            |
      | story height   | 11 ft            |
      | gypsum inside  | yes              |
      | joints blocked | yes              |
      | hold downs     | no               |
      | bracing length | <bracing length> |
    Then rule wind-bracing-length <outcome>

    Examples:
      | ultimate wind speed | bracing length | outcome |
      | 98 mph              | 4.5 ft         | passes  |
      | 98 mph              | 4.4 ft         | fails   |
      | 95 mph              | 4 ft           | passes  |

  Scenario Outline: Panels may be mostly on one side of their line
    Given a braced wall line with:
      | method             | WSP                  |
      | offset             | 2 ft                 |
      | bracing length     | 12 ft                |
      | length on one side | <length on one side> |
    Then rule braced-line-balance <outcome>

    Examples:
      | length on one side | outcome        |
      | 11 ft              | does not apply |
      | 12 ft              | needs review   |

  Scenario Outline: A portal frame under a pony wall is looked at
    Given a braced wall line named L with:
      | method | CS-PF |
      | wall height | <wall> |
    And a braced wall panel with:
      | line          | L    |
      | header height | 9 ft |
    Then rule portal-frame-height <outcome>

    Examples:
      | wall    | outcome      |
      | 10 ft   | passes       |
      | 11 ft   | needs review |
      | 12.1 ft | fails        |

  Scenario Outline: Nothing passes through a townhouse wall
    Given the building has:
      | townhouse | <townhouse> |
    And a dwelling separation with:
      | penetrations | <penetrations> |
    Then rule separation-penetrations <outcome>

    Examples:
      | townhouse | penetrations | outcome      |
      | yes       | protected    | needs review |
      | no        | protected    | passes       |
      | yes       | unprotected  | fails        |

  Scenario Outline: A wall has a Class II vapor retarder
    Given the site has:
      | climate zone | 5 |
    And a wall covering with:
      | backing               | wood-panel       |
      | continuous insulation | R-0              |
      | vapor retarder        | <vapor retarder> |
      | material              | <material>       |
    Then rule vapor-retarder <outcome>

    Examples:
      | vapor retarder | material     | outcome      |
      | class-2        | fiber-cement | passes       |
      | class-3        | vinyl        | passes       |
      | class-3        | fiber-cement | fails        |
      | class-1        | vinyl        | needs review |
      | none           | vinyl        | fails        |

  Scenario Outline: A wall drains
    Given the building has:
      | work          | <work>          |
      | accessory use | <accessory use> |
    And a wall covering with:
      | backing  | wood-panel   |
      | material | fiber-cement |
      | barrier  | house-wrap   |
      | drainage | <drainage>   |
    Then rule wall-drainage <outcome>

    Examples:
      | drainage  | work     | accessory use   | outcome        |
      | sill-pans |          |                 | passes         |
      | none      |          |                 | fails          |
      | none      | addition |                 | needs review   |
      | none      |          | detached-garage | does not apply |

  Scenario Outline: A truss may be altered as its maker allows
    Given a roof truss with:
      | altered             | yes                   |
      | alteration approved | <alteration approved> |
    Then rule truss-alterations <outcome>

    Examples:
      | alteration approved | outcome      |
      | yes                 | passes       |
      | no                  | needs review |

  Scenario Outline: Halving the attic vents takes a vapor retarder in any zone
    Given the site has:
      | climate zone | marine-4 |
    And an attic with:
      | vented                 | yes                      |
      | area                   | 1200 ft2                 |
      | vent area              | 4 ft2                    |
      | upper vent area        | 2 ft2                    |
      | ceiling vapor retarder | <ceiling vapor retarder> |
    Then rule attic-vent-area <outcome>

    Examples:
      | ceiling vapor retarder | outcome |
      | class-II               | passes  |
      | none                   | fails   |

  Scenario Outline: An unvented attic needs R-20 and a vapor retarder in any zone
    Given the site has:
      | climate zone | marine-4 |
    And an attic with:
      | vented                   | no                         |
      | insulation               | mixed                      |
      | condensation insulation  | <condensation insulation>  |
      | insulation retards vapor | <insulation retards vapor> |
    Then rule <rule> <outcome>

    Examples:
      | condensation insulation | insulation retards vapor | rule                        | outcome |
      | R-20                    |                          | unvented-attic-condensation | passes  |
      | R-19.9                  |                          | unvented-attic-condensation | fails   |
      |                         | no                       | unvented-attic-vapor        | fails   |

  Scenario Outline: The roofing tables have no column for high wind
    Given the site has:
      | wind design region  | yes                   |
      | exposure category   | B                     |
      | ultimate wind speed | <ultimate wind speed> |
    And a roof covering with:
      | material     | asphalt-shingles |
      | slope        | 6:12             |
      | underlayment | one-layer        |
      | wind class   | D3161-F          |
    Then rule <rule> <outcome>

    Examples:
      | ultimate wind speed | rule               | outcome      |
      | 142 mph             | roof-underlayment  | passes       |
      | 142 mph             | shingle-wind-class | passes       |
      | 143 mph             | shingle-wind-class | needs review |

  Scenario Outline: Whole-house ventilation is balanced
    Given a ventilation system with:
      | fan | <fan> |
    Then rule <rule> <outcome>

    Examples:
      | fan         | rule                    | outcome        |
      | hrv         | balanced-ventilation    | does not apply |
      | exhaust-fan | balanced-ventilation    | needs review   |
      | hrv         | whole-house-ventilation | passes         |

  Scenario Outline: An existing opening need only pass the appliance
    Given the building has:
      | work | <work> |
    And an appliance with:
      | access width  | 18 in        |
      | access length | 24 in        |
      | equipment     | water-heater |
      | location      | <location>   |
    Then rule <rule> <outcome>

    Examples:
      | location    | work       | rule                          | outcome      |
      | attic       | alteration | attic-appliance-opening       | needs review |
      | attic       | new        | attic-appliance-opening       | fails        |
      | under-floor | alteration | under-floor-appliance-opening | needs review |
      | under-floor | new        | under-floor-appliance-opening | fails        |
      | room        | new        | water-heater-straps           | needs review |

  Scenario Outline: A kitchen fan moves 150 cfm and a bathroom fan 80
    Given an exhaust fan with:
      | serves     | <serves>     |
      | airflow    | <airflow>    |
      | continuous | <continuous> |
    Then rule exhaust-rate <outcome>

    Examples:
      | serves   | airflow | continuous | outcome      |
      | kitchen  | 150 cfm |            | passes       |
      | kitchen  | 149 cfm |            | fails        |
      | bathroom | 80 cfm  |            | passes       |
      | bathroom | 79 cfm  |            | needs review |
      | bathroom | 49 cfm  |            | fails        |
      | bathroom | 20 cfm  | yes        | passes       |
      | bathroom | 19 cfm  | yes        | fails        |

  Scenario Outline: A toilet room needs less exhaust than a bathroom
    Given a room with:
      | continuous exhaust | no             |
      | use                | <use>          |
      | exhaust rate       | <exhaust rate> |
    Then rule room-exhaust-rate <outcome>

    Examples:
      | use      | exhaust rate | outcome |
      | toilet   | 50 cfm       | passes  |
      | toilet   | 49 cfm       | fails   |
      | bathroom | 79 cfm       | fails   |

  Scenario Outline: A large hood has makeup air whatever the appliances
    Given the building has:
      | natural draft appliance | no |
    And an exhaust fan with:
      | serves          | kitchen           |
      | makeup air      | no                |
      | airflow         | <airflow>         |
      | listed ductless | <listed ductless> |
    Then rule <rule> <outcome>

    Examples:
      | airflow | listed ductless | rule          | outcome        |
      | 401 cfm |                 | makeup-air    | fails          |
      | 400 cfm |                 | makeup-air    | does not apply |
      |         | yes             | ductless-hood | needs review   |

  Scenario Outline: Exhaust ducts follow the state's table
    Given an exhaust fan with:
      | serves        | bathroom        |
      | airflow       | 80 cfm          |
      | flow verified | no              |
      | duct          | <duct>          |
      | duct diameter | <duct diameter> |
      | elbows        | <elbows>        |
      | duct length   | <duct length>   |
    Then rule exhaust-duct-length <outcome>

    Examples:
      | duct         | duct diameter | elbows | duct length | outcome |
      | smooth-metal | 4 in          | 3      | 20 ft       | passes  |
      | smooth-metal | 4 in          | 0      | 21 ft       | fails   |
      | smooth-metal | 4 in          | 4      | 10 ft       | passes  |
      | smooth-metal | 4 in          | 4      | 11 ft       | fails   |
      | flexible     | 4 in          | 0      | 2 ft        | fails   |
      | flexible     | 5 in          | 0      | 15 ft       | passes  |

  Scenario Outline: An exhaust outlet may be near the lot line
    Given the building has:
      | air intakes | yes |
    And an exhaust fan with:
      | serves               | bathroom               |
      | discharge            | outdoors               |
      | lot line distance    | 1 ft                   |
      | intake distance      | 1 ft                   |
      | opening distance     | <opening distance>     |
      | combined termination | <combined termination> |
    Then rule exhaust-outlet <outcome>

    Examples:
      | opening distance | combined termination | outcome |
      | 3 ft             | yes                  | passes  |
      | 2.9 ft           | yes                  | fails   |
      | 3 ft             | no                   | fails   |

  Scenario: What the state deletes or does not adopt is not in force
    Then rule debris-protection is not in force
    And rule topographic-wind is not in force
    And rule insulation-heat-clearance is not in force
    And rule solar-pathways is not in force
    And rule crawl-space-plenum is not in force
    And rule crawl-space-floor-insulation is not in force
    And rule class-3-vapor-retarder is not in force
    And rule truss-seal is not in force
    And rule wall-insulation is not in force
    And rule air-leakage is not in force
    And rule efficiency-package is not in force
    And rule debris-panels is not in force
    And rule solar-pathway-width is not in force
    And rule solar-ridge-setback is not in force
    And rule solar-escape-opening is not in force
    And rule vapor-retarder-too-tight is not in force
    And rule double-vapor-retarder is not in force
    And rule vapor-retarder-with-foam is not in force
    And rule air-barrier is not in force
    And rule air-leakage-by-area is not in force
    And rule open-combustion-room is not in force
    And rule climate-zone-agrees is not in force
    And rule ducts-shown is not in force
    And rule duct-insulation is not in force
    And rule buried-ducts is not in force
    And rule duct-sealing is not in force
    And rule duct-leakage is not in force
    And rule duct-cavities is not in force
    And rule package-envelope is not in force
    And rule package-envelope-shgc is not in force
    And rule package-hvac is not in force
    And rule package-water-heating is not in force
    And rule package-ducts is not in force
    And rule package-air-sealing is not in force
    And rule fenestration-u-factor is not in force
    And rule fenestration-shgc is not in force
    And rule fenestration-tables-differ is not in force
    And rule exempt-glazing-area is not in force
    And rule exempt-door is not in force
    And rule assembly-u-factor is not in force
    And rule ceiling-insulation is not in force
    And rule shallow-ceiling-area is not in force
    And rule mass-wall-insulation is not in force
    And rule floor-insulation is not in force
    And rule foundation-insulation is not in force
    And rule slab-edge-insulation is not in force
    And rule slab-insulation-depth is not in force
    And rule heated-slab-insulation is not in force
    And rule steel-frame-insulation is not in force
    And rule energy-shown is not in force
    And rule envelope-complete is not in force
    And rule energy-analysis is not in force
    And rule log-home-envelope is not in force
    And rule rating-index is not in force
    And rule lighting-efficacy is not in force
    And rule total-ua is not in force
    And rule trade-off-window-cap is not in force
    And rule trade-off-skylight-cap is not in force
    And rule trade-off-shgc-cap is not in force
    And rule heat-recovery is not in force
    And rule fan-efficacy is not in force
    And obligation blower-door-test is not in force
    And obligation fireplace-sealing is not in force
    And obligation fenestration-labels is not in force
    And obligation duct-test is not in force
    And obligation insulation-installation is not in force
    And obligation performance-report is not in force
    And obligation rating-index-report is not in force
    And obligation energy-certificate is not in force
    And obligation lighting-controls is not in force
    And obligation ventilation-test is not in force

  Scenario: A foundation wall brings the state's own duties
    Given a foundation wall with:
      | construction | concrete |
    Then obligation footing-joint is required

  Scenario: A footing brings the state's own duties
    Given a footing
    Then obligation grounding-bar is required

  Scenario: An exhaust fan brings the state's own duties
    Given an exhaust fan with:
      | serves | bathroom |
    Then obligation bathroom-fan-controls is required

  Scenario: Table R403.1 holds the state's figures
    Then table footing_widths has 36 figures under width, which add up to 788 in

  Scenario: Table R602.10.3(1) holds the state's figures
    Then table wind_bracing has 528 figures under length, which add up to 7803 ft

  Scenario: The other tables hold the state's figures
    Then table county_criteria has 36 figures under wind, which add up to 3545 mph
    And table county_criteria has 36 figures under special_wind, which add up to 3737 mph
    And table county_criteria has 36 figures under frost, which add up to 654 in
    And table county_criteria has 36 figures under low_frost, which add up to 636 in
    And table tall_studs has 71 figures under depth, which add up to 388 in
    And table exhaust_duct_lengths has 16 figures under length, which add up to 884 ft
    And table exhaust_rates has 5 figures under airflow, which add up to 350 cfm
    And table deck_beams_40_psf has 360 figures under span, which add up to 30125 in
    And table deck_beams_50_psf has 360 figures under span, which add up to 29348 in
    And table deck_beams_60_psf has 360 figures under span, which add up to 27072 in
    And table deck_beams_70_psf has 360 figures under span, which add up to 25278 in
    And table county_criteria has 18 rows whose severe is yes

  Scenario Outline: The tables for metal and solar shingles stop at 142 mph
    Given the site has:
      | ultimate wind speed | <wind> |
      | exposure category   | B      |
    And a roof covering with:
      | material   | <material>-shingles |
      | wind class | D3161-F             |
    Then rule <material>-shingle-wind-class <outcome>

    Examples:
      | material | wind    | outcome      |
      | metal    | 142 mph | passes       |
      | metal    | 143 mph | needs review |
      | solar    | 142 mph | passes       |
      | solar    | 143 mph | needs review |

  @clause:R302.3.2
  Scenario Outline: A single 1-hour wall does not part two units on different lots
    Given the building has:
      | townhouse   | <townhouse> |
      | sprinklered | no          |
    And a dwelling separation with:
      | form        | <form>     |
      | fire rating | <rating>   |
      | on lot line | <lot line> |
    Then rule two-family-lot-line <outcome>

    Examples:
      | townhouse | form        | rating | lot line | outcome        |
      | no        | double-wall | 1 h    | yes      | passes         |
      | no        | common-wall | 1 h    | yes      | fails          |
      | no        | common-wall | 2 h    | yes      | needs review   |
      | no        | common-wall | 1 h    | no       | does not apply |
      | no        | floor       | 1 h    |          | does not apply |
      | yes       | common-wall | 1 h    |          | does not apply |

  Scenario Outline: Four counties have an air freezing index of 2,000
    Given the site has:
      | county             | <county> |
      | air freezing index | <index>  |
    Then rule county-freezing-index <outcome>

    Examples:
      | county | index | outcome        |
      | Baker  | 2000  | passes         |
      | Crook  | 1999  | fails          |
      | Grant  | 1500  | fails          |
      | Harney | 1500  | fails          |
      | Lake   | 1500  | does not apply |
      | Baker  |       | does not apply |
      |        | 1500  | does not apply |

  Scenario Outline: Decks, siding and unvented roofs bring the state's own duties
    Given a deck with:
      | support | <support> |
    And an attic with:
      | vented | <vented> |
    And a wall covering
    Then obligation deck-near-lot-line is <duty>
    And obligation recessed-fixture-insulation is <duty>
    And obligation kick-out-flashing is required

    Examples:
      | support       | vented | duty         |
      | ledger        | no     | required     |
      | free-standing | yes    | not required |

  Scenario Outline: Each snow load has its beam table, and each joist span and cantilever its column
    Given the site has:
      | ground snow load | <snow> |
    And a deck with:
      | support          | ledger        |
      | beam species     | southern-pine |
      | beam plies       | 2             |
      | beam size        | 2x10          |
      | joist span       | <joists>      |
      | joist cantilever | <cantilever>  |
      | beam span        | <span> in     |
    Then rule deck-beam-span <outcome>

    Examples:
      | snow     | joists | cantilever | span   | outcome      |
      | 40 psf   | 6 ft   | 0 ft       | 132    | passes       |
      | 40 psf   | 6 ft   | 0 ft       | 132.05 | fails        |
      | 40 psf   | 6 ft   | 1.5 ft     | 124    | passes       |
      | 40 psf   | 6 ft   | 1.5 ft     | 124.05 | fails        |
      | 40 psf   | 8 ft   | 1 ft       | 116    | passes       |
      | 40 psf   | 8 ft   | 1 ft       | 116.05 | fails        |
      | 40 psf   | 8 ft   | 2 ft       | 108    | passes       |
      | 40 psf   | 8 ft   | 2 ft       | 108.05 | fails        |
      | 40 psf   | 10 ft  | 1 ft       | 108    | passes       |
      | 40 psf   | 10 ft  | 1 ft       | 108.05 | fails        |
      | 40 psf   | 10 ft  | 2.5 ft     | 96     | passes       |
      | 40 psf   | 10 ft  | 2.5 ft     | 96.05  | fails        |
      | 40 psf   | 12 ft  | 1 ft       | 96     | passes       |
      | 40 psf   | 12 ft  | 1 ft       | 96.05  | fails        |
      | 40 psf   | 12 ft  | 3 ft       | 88     | passes       |
      | 40 psf   | 12 ft  | 3 ft       | 88.05  | fails        |
      | 40 psf   | 14 ft  | 1 ft       | 92     | passes       |
      | 40 psf   | 14 ft  | 1 ft       | 92.05  | fails        |
      | 40 psf   | 14 ft  | 2 ft       | 88     | passes       |
      | 40 psf   | 14 ft  | 2 ft       | 88.05  | fails        |
      | 40 psf   | 14 ft  | 3.5 ft     | 81     | passes       |
      | 40 psf   | 14 ft  | 3.5 ft     | 81.05  | fails        |
      | 40 psf   | 16 ft  | 1 ft       | 88     | passes       |
      | 40 psf   | 16 ft  | 1 ft       | 88.05  | fails        |
      | 40 psf   | 16 ft  | 2.5 ft     | 81     | passes       |
      | 40 psf   | 16 ft  | 2.5 ft     | 81.05  | fails        |
      | 40 psf   | 16 ft  | 4 ft       | 76     | passes       |
      | 40 psf   | 16 ft  | 4 ft       | 76.05  | fails        |
      | 40 psf   | 18 ft  | 0 ft       | 88     | passes       |
      | 40 psf   | 18 ft  | 0 ft       | 88.05  | fails        |
      | 40 psf   | 18 ft  | 1.5 ft     | 81     | passes       |
      | 40 psf   | 18 ft  | 1.5 ft     | 81.05  | fails        |
      | 40 psf   | 18 ft  | 3 ft       | 76     | passes       |
      | 40 psf   | 18 ft  | 3 ft       | 76.05  | fails        |
      | 40.5 psf | 12 ft  | 2 ft       | 89     | passes       |
      | 40.5 psf | 12 ft  | 2 ft       | 89.05  | fails        |
      | 50 psf   | 12 ft  | 2 ft       | 89     | passes       |
      | 50 psf   | 12 ft  | 2 ft       | 89.05  | fails        |
      | 50.5 psf | 12 ft  | 2 ft       | 83     | passes       |
      | 50.5 psf | 12 ft  | 2 ft       | 83.05  | fails        |
      | 60 psf   | 12 ft  | 2 ft       | 83     | passes       |
      | 60 psf   | 12 ft  | 2 ft       | 83.05  | fails        |
      | 60.5 psf | 12 ft  | 2 ft       | 77     | passes       |
      | 60.5 psf | 12 ft  | 2 ft       | 77.05  | fails        |
      | 70 psf   | 12 ft  | 2 ft       | 77     | passes       |
      | 70 psf   | 12 ft  | 2 ft       | 77.05  | fails        |
      | 70.5 psf | 12 ft  | 2 ft       | 60     | needs review |

  Scenario Outline: Each limit on a plain pad footing counts
    Given a pad footing with:
      | shape     | <shape>        |
      | width     | <width> in     |
      | length    | <length> in    |
      | thickness | <thickness> in |
      | load      | 9000 lb        |
    Then rule isolated-footing <outcome>

    Examples:
      | shape       | width | length | thickness | outcome        |
      | rectangular | 15    | 15     | 8         | does not apply |
      | rectangular | 14.9  | 15     | 8         | needs review   |
      | rectangular | 15    | 15     | 7.9       | needs review   |
      | rectangular | 30    | 30     | 15.1      | needs review   |
      | round       | 34    | 34     | 17        | does not apply |
      | round       | 34.1  | 34.1   | 17        | needs review   |
      | round       | 34    | 34     | 17.1      | needs review   |

  Scenario Outline: Length, height and seismic category bring inside footings
    Given the site has:
      | seismic design category | <category> |
    And the building has:
      | length                       | <length> ft   |
      | width                        | <width> ft    |
      | stories                      | <stories>     |
      | interior bracing on footings | <on footings> |
    Then rule seismic-interior-footings <outcome>

    Examples:
      | category | length | width | stories | on footings | outcome        |
      | C        | 60     | 30    | 3       | no          | does not apply |
      | D1       | 50     | 50    | 1       | no          | does not apply |
      | D1       | 50.5   | 30    | 1       | no          | needs review   |
      | D1       | 30     | 50.5  | 1       | no          | needs review   |
      | D1       | 60     | 30    | 2       | yes         | passes         |
      | D2       | 40     | 30    | 2       | no          | needs review   |
      | E        | 40     | 30    | 2       | no          | needs review   |
      | D2       | 40     | 30    | 1       | no          | does not apply |

  Scenario Outline: Seven counties build against radon
    Given the site has:
      | county | <county> |
    And the building has:
      | work | <work> |
    And a crawl space with:
      | ventilation  | vented   |
      | area         | 1500 ft2 |
      | ground cover | <cover>  |
      | vent area    | 9.9 ft2  |
    Then rule crawl-space-vent-area <outcome>

    Examples:
      | county     | work     | cover | outcome |
      | Baker      | new      | yes   | fails   |
      | Clackamas  | new      | yes   | fails   |
      | Hood River | new      | yes   | fails   |
      | Polk       | new      | yes   | fails   |
      | Washington | new      | yes   | fails   |
      | Yamhill    | new      | yes   | fails   |
      | Polk       | addition | yes   | passes  |
      | Lane       | new      | no    | fails   |

  Scenario Outline: Masonry, a tested wall and veneer with an airspace need no other drainage
    Given a wall covering with:
      | backing  | <backing>  |
      | material | <material> |
      | barrier  | <barrier>  |
      | airspace | <airspace> |
      | drainage | none       |
    Then rule wall-drainage <outcome>

    Examples:
      | backing             | material        | barrier     | airspace | outcome        |
      | masonry-or-concrete | fiber-cement    | house-wrap  | 0 in     | does not apply |
      | wood-panel          | fiber-cement    | tested-wall | 0 in     | does not apply |
      | wood-panel          | anchored-veneer | house-wrap  | 1/8 in   | does not apply |
      | wood-panel          | anchored-veneer | house-wrap  | 0.124 in | fails          |
      | wood-panel          | fiber-cement    | house-wrap  | 1 in     | fails          |

  Scenario Outline: Halved attic vents are at least 40% high and 50% low
    Given the site has:
      | climate zone | 5 |
    And an attic with:
      | vented                 | yes      |
      | area                   | 1500 ft2 |
      | vent area              | 5 ft2    |
      | upper vent area        | <upper>  |
      | ceiling vapor retarder | class-I  |
    Then rule attic-vent-area <outcome>

    Examples:
      | upper    | outcome |
      | 2 ft2    | passes  |
      | 1.99 ft2 | fails   |
      | 2.5 ft2  | passes  |
      | 2.51 ft2 | fails   |

  Scenario Outline: A portal frame's header is at most 10 ft high
    Given a braced wall line named L with:
      | method      | CS-PF  |
      | wall height | <wall> |
    And a braced wall panel with:
      | line          | L        |
      | header height | <header> |
    Then rule portal-frame-height <outcome>

    Examples:
      | wall    | header  | outcome      |
      | 10 ft   | 10 ft   | passes       |
      | 10.1 ft | 10 ft   | needs review |
      | 12 ft   | 10 ft   | needs review |
      | 12 ft   | 10.1 ft | fails        |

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
      | crawl-space-column    | no      | does not apply |

  Scenario: A bearing header and a closed crawl space escape the added rules
    Given a header with:
      | exterior | yes              |
      | supports | roof-and-ceiling |
    And a crawl space with:
      | ventilation | dehumidifier |
    Then rule nonbearing-exterior-header does not apply
    And rule crawl-space-ground-cover does not apply

  Scenario Outline: Each condition on tall studs counts
    Given the site has:
      | ground snow load    | 36 psf     |
      | ultimate wind speed | <wind> mph |
      | exposure category   | <exposure> |
    And the building has:
      | roof live load | <load> psf |
    And a stud wall with:
      | position              | exterior     |
      | size                  | <size>       |
      | grade                 | <grade>      |
      | habitable attic       | no           |
      | roof tributary length | 4 ft         |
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
      | 130  | B        | 20   | 2x6  | No. 2 | 20   | roof               | 16      | 18     | passes  |
      | 131  | B        | 20   | 2x6  | No. 2 | 20   | roof               | 16      | 18     | fails   |
      | 130  | B        | 20   | 2x6  | No. 3 | 20   | roof               | 16      | 18     | fails   |
      | 130  | B        | 20   | 2x4  | No. 2 | 20   | roof               | 16      | 18     | fails   |
      | 130  | B        | 20   | 2x6  | No. 2 | 20   | roof               | 16.1    | 18     | fails   |
      | 130  | B        | 20   | 2x6  | No. 2 | 20   | one-floor-and-roof | 16      | 18     | fails   |
      | 140  | B        | 20   | 2x6  | No. 2 | 20   | one-floor-and-roof | 16      | 12     | passes  |
      | 140  | B        | 20   | 2x6  | No. 2 | 20   | roof               | 16      | 12     | passes  |
      | 141  | B        | 20   | 2x6  | No. 2 | 20   | one-floor-and-roof | 16      | 12     | fails   |
      | 140  | C        | 20   | 2x6  | No. 2 | 20   | one-floor-and-roof | 16      | 12     | fails   |
      | 140  | B        | 20.2 | 2x6  | No. 2 | 20   | one-floor-and-roof | 16      | 12     | fails   |
      | 140  | B        | 20   | 2x6  | No. 3 | 20   | one-floor-and-roof | 16      | 12     | fails   |
      | 140  | B        | 20   | 2x4  | No. 2 | 20   | one-floor-and-roof | 16      | 12     | fails   |
      | 140  | B        | 20   | 2x6  | No. 2 | 20.1 | one-floor-and-roof | 16      | 12     | fails   |
      | 140  | B        | 20   | 2x6  | No. 2 | 20   | one-floor-and-roof | 16      | 12.1   | fails   |

  Scenario Outline: A Class III retarder needs vented siding over wood panels
    Given the site has:
      | climate zone | 5 |
    And a wall covering with:
      | backing               | <backing>    |
      | continuous insulation | <insulation> |
      | vapor retarder        | <retarder>   |
      | material              | <material>   |
      | airspace              | <airspace>   |
    Then rule vapor-retarder <outcome>

    Examples:
      | backing    | insulation | retarder | material        | airspace | outcome      |
      | wood-panel | R-0        | class-3  | polypropylene   | 0 in     | passes       |
      | wood-panel | R-0        | class-3  | aluminum        | 0 in     | passes       |
      | wood-panel | R-0        | class-3  | anchored-veneer | 1 in     | passes       |
      | wood-panel | R-0        | class-3  | anchored-veneer | 0.99 in  | fails        |
      | wood-panel | R-5        | class-3  | fiber-cement    | 0 in     | needs review |
      | wood-panel | R-0        | designed | fiber-cement    | 0 in     | needs review |

  Scenario Outline: An exhaust outlet is 10 ft from an air intake, or 3 ft above it
    Given the building has:
      | air intakes | <intakes> |
    And an exhaust fan with:
      | serves               | bathroom   |
      | discharge            | outdoors   |
      | opening distance     | 3 ft       |
      | combined termination | no         |
      | intake distance      | <distance> |
      | above intake         | <above>    |
    Then rule exhaust-outlet <outcome>

    Examples:
      | intakes | distance | above   | outcome |
      | yes     | 10 ft    | 0 ft    | passes  |
      | yes     | 9.9 ft   | 3 ft    | passes  |
      | yes     | 9.9 ft   | 2.99 ft | fails   |
      | no      | 1 ft     | 0 ft    | passes  |

  Scenario Outline: A crawl space has cross ventilation or another way to stay dry
    Given the site has:
      | county | Polk |
    And a crawl space with:
      | ventilation          | <ventilation> |
      | cross ventilated     | <cross>       |
      | vent corner distance | <corner>      |
    Then rule <rule> <outcome>

    Examples:
      | ventilation | cross | corner  | rule                     | outcome        |
      | vented      | no    | 3 ft    | crawl-space-vent-corners | fails          |
      | vented      | yes   | 36.1 in | crawl-space-vent-corners | fails          |
      | vented      | yes   | 3 ft    | closed-crawl-space-radon | does not apply |
      | none        |       |         | crawl-space-moisture     | fails          |

  Scenario Outline: Only air-impermeable insulation has to retard vapor
    Given the site has:
      | climate zone | 5 |
    And an attic with:
      | vented                   | no           |
      | insulation               | <insulation> |
      | insulation retards vapor | no           |
    Then rule unvented-attic-vapor <outcome>

    Examples:
      | insulation      | outcome        |
      | air-impermeable | fails          |
      | air-permeable   | does not apply |

  Scenario Outline: The state's details reach new townhouses and additions
    Given the building has:
      | townhouse | <townhouse> |
      | work      | <work>      |
    And a dwelling separation with:
      | form | common-wall |
    Then rule townhouse-details <outcome>

    Examples:
      | townhouse | work       | outcome        |
      | yes       | addition   | needs review   |
      | yes       | alteration | does not apply |
      | no        | new        | does not apply |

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

  @clause:R202
  Scenario Outline: A tall space under the floor is a story
    Given the building has:
      | work             | <work>             |
      | stories          | <stories>          |
      | high crawl space | <high crawl space> |
    And a story with:
      | level | <level> |
    And a footing with:
      | foundation type | <foundation type> |
    Then rule high-crawl-space <outcome>

    Examples:
      | work       | stories | high crawl space | level       | foundation type | outcome           |
      | new        | 1       | yes              | above-grade | slab            | needs review      |
      | addition   | 2       | yes              | crawl-space | slab            | needs review      |
      | alteration | 2       | yes              | crawl-space | slab            | does not apply    |
      | new        | 2       | no               | crawl-space | slab            | does not apply    |
      | new        | 2       |                  | crawl-space | slab            | needs information |
      | new        | 2       |                  | above-grade | crawl-space     | needs information |
      | new        | 1       |                  | crawl-space | slab            | does not apply    |
      | new        | 2       |                  | above-grade | slab            | does not apply    |

  Scenario: A listed crawl space raises the question of its height
    Given the building has:
      | stories | 2 |
    And a crawl space
    Then rule high-crawl-space needs information
