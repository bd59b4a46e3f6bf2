Feature: New Jersey's amendments

  Background:
    Given the jurisdiction new-jersey
    And the date 2022-09-06

  @clause:R311.7.5.1 @clause:R311.7.5.2 @clause:R311.7.5.2.1
  Scenario Outline: Risers may be 8 1/4 in, and treads and winders 9 in
    Given a stair with:
      | winders              | yes            |
      | riser height         | <riser height> |
      | tread depth          | <tread>        |
      | walkline tread depth | <tread>        |
    Then rule stair-riser-height <outcome>
    And rule stair-tread-depth <outcome>
    And rule winder-walkline-depth <outcome>
    And rule stair-riser-height cites R311.7.5.1
    And rule stair-riser-height is amended by New Jersey

    Examples:
      | riser height | tread   | outcome           |
      | 8.25 in      | 9 in    | passes            |
      | 8.3 in       | 8.95 in | fails             |
      |              |         | needs information |

  @clause:R311.3.1 @clause:R311.3.2
  Scenario Outline: The step at a door may be 8 1/4 in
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
      | 8.25 in | passes  |
      | 8.3 in  | fails   |

  @clause:R311.7.8.1 @clause:R311.8.3.1
  Scenario Outline: Handrails are 30 in to 38 in high
    Given a stair with:
      | handrails       | 1                 |
      | handrail height | <handrail height> |
    And a ramp with:
      | slope           | 1:8               |
      | handrails       | 1                 |
      | handrail height | <handrail height> |
    Then rule handrail-height <outcome>
    And rule ramp-handrail-height <outcome>

    Examples:
      | handrail height | outcome |
      | 30 in           | passes  |
      | 29.9 in         | fails   |
      | 38 in           | passes  |
      | 38.1 in         | fails   |

  Scenario Outline: Some clauses are deleted
    Then rule <rule> is not in force

    Examples:
      | rule                   |
      | escape-basement        |
      | escape-attic           |
      | escape-existing-window |
      | garage-door-closer     |
      | garage-door-latch      |
      | stair-light            |
      | stair-light-switch     |
      | exterior-stair-light   |
      | basement-stair-light   |
      | heating                |
      | dwelling-sprinklers    |

  Scenario Outline: Chapter 1 is deleted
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

  @clause:R310.2.1
  Scenario Outline: A small window that is not new goes to review, as the base code's allowances are deleted
    Given a story with:
      | level | basement |
    And a room with:
      | story | story |
    And a window with:
      | room                | room           |
      | escape opening      | yes            |
      | opening above grade | 0 in           |
      | clear area          | 4.5 ft2        |
      | installation        | <installation> |
    Then rule escape-area <outcome>

    Examples:
      | installation | outcome      |
      | new          | fails        |
      | replacement  | needs review |
      | existing     | needs review |

  @clause:R310.1
  Scenario Outline: So does an existing bedroom with no escape opening, while the sprinklered basement keeps its exception
    Given the building has:
      | sprinklered | <sprinklered> |
    And a story with:
      | level         | basement |
      | egress routes | 2        |
    And a room with:
      | use      | bedroom    |
      | story    | story      |
      | existing | <existing> |
    And there is no window
    And there is no door
    Then rule escape-bedroom <outcome>

    Examples:
      | sprinklered | existing | outcome        |
      | no          | no       | fails          |
      | no          | yes      | needs review   |
      | yes         | no       | does not apply |

  @clause:R302.6
  Scenario Outline: The floor of a room over the garage, and its supports, resist fire for an hour
    Given the building has:
      | attached garage       | <attached garage> |
      | above garage          | <above garage>    |
      | garage ceiling rating | <hours>           |
      | garage support rating | <hours>           |
    Then rule garage-ceiling <outcome>
    And rule garage-supports <outcome>

    Examples:
      | attached garage | above garage   | hours   | outcome           |
      | yes             | habitable-room | 1 h     | passes            |
      | yes             | habitable-room | 0.995 h | fails             |
      | yes             | habitable-room |         | needs information |
      | yes             | attic-or-roof  |         | does not apply    |
      | no              | habitable-room |         | does not apply    |

  @clause:R300
  Scenario Outline: Stories and height depend on construction and sprinklers
    Given the building has:
      | construction type | <construction type> |
      | sprinklered       | <sprinklered>       |
      | stories           | <stories>           |
      | height            | <height>            |
    Then rule story-limit <outcome>
    And rule height-limit <outcome>

    Examples:
      | construction type | sprinklered | stories | height  | outcome           |
      | VB                | no          | 2       | 35 ft   | passes            |
      | VB                | no          | 3       | 35.2 ft | fails             |
      | VA                | no          | 3       | 40 ft   | passes            |
      | VA                | no          | 4       | 40.2 ft | fails             |
      | VB                | yes         | 3       | 55 ft   | passes            |
      | VB                | yes         | 4       | 55.2 ft | fails             |
      | VB                | no          |         |         | needs information |

  @clause:R300
  Scenario Outline: A floor is at most 4800 ft2, or 10200 ft2 if protected, and of any size if sprinklered
    Given the building has:
      | construction type | <construction type> |
      | sprinklered       | <sprinklered>       |
    And a story with:
      | level      | <level>      |
      | floor area | <floor area> |
    Then rule area-limit <outcome>

    Examples:
      | construction type | sprinklered | level       | floor area | outcome          |
      | VB                | no          | above-grade | 4800 ft2   | passes           |
      | VB                | no          | above-grade | 4810 ft2   | fails            |
      | VA                | no          | above-grade | 10200 ft2  | passes           |
      | VA                | no          | above-grade | 10210 ft2  | fails            |
      | VB                | yes         | above-grade | 20000 ft2  | does not apply   |
      | VB                | no          | crawl-space |            | does not apply   |
      | VB                | no          | above-grade |            | needs floor area |

  @clause:R300.3.2
  Scenario Outline: Each 1% of frontage over 25% adds 2% to the area
    Given the building has:
      | open frontage | <open frontage> |
    Then the allowed floor area is <area>

    Examples:
      | open frontage | area     |
      | 10%           | 4800 ft2 |
      | 25%           | 4800 ft2 |
      | 50%           | 7200 ft2 |

  @clause:R302.1
  Scenario Outline: A dwelling and its accessory structures may stand close only within the area limit
    Given the site has:
      | total building area | <total building area> |
    And the building has:
      | sprinklered | <sprinklered> |
    And a wall with:
      | exterior                 | yes                   |
      | fire separation distance | 1 ft                  |
      | fire rating              | 0 h                   |
      | faces own accessory      | <faces own accessory> |
    Then rule wall-fire-rating <outcome>

    Examples:
      | total building area | sprinklered | faces own accessory | outcome        |
      | 4800 ft2            | no          | yes                 | does not apply |
      | 4810 ft2            | no          | yes                 | fails          |
      | 4810 ft2            | yes         | yes                 | does not apply |
      | 2000 ft2            | no          | no                  | fails          |

  @clause:R314.6
  Scenario Outline: Smoke alarms may not run on batteries alone
    Given the building has:
      | work             | alteration         |
      | commercial power | <commercial power> |
      | alarm power      | <alarm power>      |
    Then rule smoke-power <outcome>

    Examples:
      | commercial power | alarm power        | outcome      |
      | yes              | wired-with-battery | passes       |
      | yes              | battery            | fails        |
      | no               | battery            | needs review |
      | no               | wired-with-battery | passes       |

  @clause:R302.6
  Scenario: The supports of any floor over the garage resist fire for an hour
    Given the building has:
      | attached garage       | yes                  |
      | above garage          | other-dwelling-space |
      | garage support rating | 0.5 h                |
    Then rule garage-supports fails

  @clause:R106.1
  Scenario: A kind of element that is left out is still asked for
    Given a stair
    Then rule work-shown needs information
    And rule work-shown is amended by Chapter 1

  @clause:R313.1
  Scenario Outline: Townhouses have sprinklers from February 1, 2025, unless they were applied for before July 10, 2024
    Given the date <date>
    And the building has:
      | townhouse                   | yes                           |
      | sprinklered                 | <sprinklered>                 |
      | sprinklered before          | no                            |
      | work                        | <work>                        |
      | applied before july 10 2024 | <applied before july 10 2024> |
    Then rule townhouse-sprinklers <outcome>

    Examples:
      | date       | sprinklered | work     | applied before july 10 2024 | outcome        |
      | 2025-01-31 | no          | new      | no                          | does not apply |
      | 2025-02-01 | no          | new      | no                          | fails          |
      | 2025-02-01 | yes         | new      | no                          | passes         |
      | 2025-02-01 | no          | new      | yes                         | does not apply |
      | 2025-02-01 | no          | addition | yes                         | needs review   |

  @clause:R315.6
  Scenario Outline: Carbon monoxide alarms run on batteries only where there is no commercial power
    Given the building has:
      | work                 | alteration         |
      | fuel fired appliance | yes                |
      | commercial power     | <commercial power> |
      | alarm power          | <alarm power>      |
    Then rule co-power <outcome>

    Examples:
      | commercial power | alarm power        | outcome        |
      | yes              | battery            | fails          |
      | no               | battery            | does not apply |
      | no               | wired              | fails          |
      | yes              | wired-with-battery | passes         |

  @clause:R314.3 @clause:R315.3
  Scenario Outline: A missing alarm in an existing dwelling goes to review, as the clauses that would call for it are deleted
    Given the building has:
      | work                 | <work> |
      | fuel fired appliance | yes    |
    And a story with:
      | level | above-grade |
    And a room named Living with:
      | story | story  |
      | use   | living |
    And a room named Hall with:
      | story        | story   |
      | use          | hallway |
      | ceiling step | 24 in   |
      | open to      | Living  |
    And a room named Bedroom with:
      | story                  | story   |
      | use                    | bedroom |
      | entered from           | Hall    |
      | fuel burning appliance | yes     |
    And there is no alarm
    Then rule smoke-bedroom <outcome> for Bedroom
    And rule smoke-outside-bedroom <outcome> for Bedroom
    And rule smoke-tall-room <outcome> for Bedroom
    And rule smoke-story <outcome>
    And rule co-outside-bedroom <outcome> for Bedroom
    And rule co-bedroom <outcome> for Bedroom

    Examples:
      | work       | outcome      |
      | new        | fails        |
      | alteration | needs review |

  @clause:R403.1.6.1
  Scenario Outline: Houses and townhouses are exempt from the anchorage for earthquakes
    Given the site has:
      | seismic design category | <seismic design category> |
    And the building has:
      | accessory use | <accessory use> |
      | townhouse     | <townhouse>     |
      | stories       | 3               |
    And a wall with:
      | construction        | wood-frame |
      | plate support       | foundation |
      | shear wall          | yes        |
      | plate washers       | no         |
      | anchor bolt spacing | 6 ft       |
    Then rule seismic-plate-washers <outcome>
    And rule seismic-anchor-bolt-spacing <outcome>
    And rule seismic-category-e <in category E>

    Examples:
      | seismic design category | accessory use | townhouse | outcome        | in category E  |
      | C                       |               | yes       | does not apply | does not apply |
      | D0                      |               | no        | does not apply | does not apply |
      | E                       |               | no        | does not apply | does not apply |
      | D0                      | other         | no        | fails          | does not apply |
      | E                       | other         | no        | does not apply | needs review   |

  @clause:R301.1.3 @clause:Table_AS105.4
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

  @clause:R310.2.3 @clause:R303.1
  Scenario: The clauses on existing windows and basements excuse nothing
    Given the building has:
      | whole house ventilation | yes |
      | sprinklered             | no  |
    And a story with:
      | level | basement |
    And a room with:
      | story      | story   |
      | use        | bedroom |
      | existing   | yes     |
      | floor area | 100 ft2 |
    And a window with:
      | room           | room  |
      | escape opening | no    |
      | faces          | yard  |
      | openable area  | 0 ft2 |
    And there is no door
    Then rule room-ventilation fails
    And the sill limit in doubt is no
    And rule escape-replacement-new-bedroom is not in force

  Scenario: A building beyond the model code's scope goes to review, as the state's own scope was not seen
    Given the building has:
      | stories        | 4  |
      | dwelling units | 3  |
      | townhouse      | no |
    Then rule code-scope-stories needs review
    And rule code-scope-units needs review

  @clause:R311.7.5.1
  Scenario Outline: The 210 mm that the state prints beside 8 1/4 in meets the limit
    Given a stair with:
      | riser height | <riser height> |
    Then rule stair-riser-height <outcome>

    Examples:
      | riser height | outcome |
      | 210 mm       | passes  |
      | 211 mm       | fails   |

  @clause:Table_R301.2
  Scenario: The state sets the weathering, the termite hazard and the freezing index
    Then the jurisdiction's weathering is severe
    And the jurisdiction's termite hazard is yes
    And the jurisdiction's air freezing index is 1500
    And the jurisdiction's state is new-jersey

  @clause:R403.1.4.1
  Scenario Outline: The frost line is 2 ft 6 in in the south and 3 ft in the north
    Given the site has:
      | county      | <county>      |
      | frost depth | <frost depth> |
    And a footing with:
      | exterior | yes     |
      | depth    | <depth> |
    Then rule footing-frost-depth <outcome>

    Examples:
      | county            | frost depth | depth   | outcome           |
      | Monmouth          |             | 30 in   | passes            |
      | Monmouth          |             | 29.9 in | fails             |
      | Burlington County |             | 30 in   | passes            |
      | Ocean             |             | 30 in   | passes            |
      | Camden            |             | 30 in   | passes            |
      | Gloucester        |             | 30 in   | passes            |
      | Salem             |             | 30 in   | passes            |
      | Cumberland        |             | 30 in   | passes            |
      | Atlantic          |             | 30 in   | passes            |
      | Cape May          |             | 30 in   | passes            |
      | Mercer            |             | 35.9 in | fails             |
      | Middlesex         |             | 36 in   | passes            |
      | Bergen            | 24 in       | 35.9 in | fails             |
      | Ocean             | 42 in       | 41 in   | fails             |
      |                   |             | 36 in   | passes            |
      |                   |             | 33 in   | needs site.county |
      |                   |             | 29 in   | fails             |

  @clause:R301.2.2
  Scenario Outline: A house needs nothing for earthquakes in any chapter
    Given the site has:
      | seismic design category | <seismic design category> |
    And the building has:
      | accessory use | <accessory use> |
      | townhouse     | no              |
    And a chimney with:
      | construction | masonry |
      | tie spacing  | 24 in   |
    And an appliance with:
      | equipment      | water-heater |
      | seismic straps | no           |
    Then rule chimney-ties <outcome>
    And rule water-heater-straps <outcome>

    Examples:
      | seismic design category | accessory use | outcome        |
      | D1                      |               | does not apply |
      |                         |               | does not apply |
      | D1                      | other         | fails          |

  Scenario: The clauses on earthquakes, hills, accessibility, coastal details and habitable attics are deleted
    Then rule design-seismic-category is not in force
    And rule seismic-irregular is not in force
    And rule seismic-roof-weight is not in force
    And rule seismic-stories is not in force
    And rule seismic-wall-weight is not in force
    And rule seismic-masonry is not in force
    And rule seismic-concrete is not in force
    And rule seismic-steel is not in force
    And rule floor-seismic-dead-load is not in force
    And rule topographic-wind is not in force
    And rule accessible-units is not in force
    And rule coastal-location is not in force
    And rule coastal-elevation is not in force
    And rule coastal-basement is not in force
    And rule coastal-foundation is not in force
    And rule coastal-walls is not in force
    And rule coastal-breakaway-load is not in force
    And rule habitable-attic-area is not in force
    And rule habitable-attic-enclosure is not in force
    And rule habitable-attic-sprinklers is not in force
    And obligation coastal-design is not in force

  @clause:R301.1.3
  Scenario Outline: Only heavy snow calls for an engineered building
    Given the site has:
      | ground snow load | <ground snow load> |
    And the building has:
      | calculations submitted | <calculations submitted> |
    Then rule engineered-design <outcome>
    And obligation engineered-building-design <design>

    Examples:
      | ground snow load | calculations submitted | outcome        | design          |
      | 70 psf           | no                     | does not apply | is not required |
      | 71 psf           | no                     | fails          | is required     |
      | 71 psf           | yes                    | passes         | is required     |

  @clause:R301.5
  Scenario Outline: A balcony is designed for 60 psf and a deck for 40 psf
    Given a design load with:
      | use       | <use>       |
      | balcony   | <balcony>   |
      | live load | <live load> |
    Then rule design-live-load <outcome>

    Examples:
      | use    | balcony | live load | outcome       |
      | deck   | yes     | 60 psf    | passes        |
      | deck   | yes     | 59.5 psf  | fails         |
      | deck   | no      | 40 psf    | passes        |
      | deck   |         | 40 psf    | needs balcony |
      | living | yes     | 40 psf    | passes        |

  @clause:R322.3 @clause:R322.1
  Scenario Outline: ASCE 24 governs on the coast and in a floodway, and is no alternative elsewhere
    Given the site has:
      | flood hazard area | <flood hazard area> |
      | flood zone        | <flood zone>        |
      | floodway          | <floodway>          |
    And the building has:
      | work                      | new                       |
      | flood design to asce 24   | <flood design to asce 24> |
      | flood resistant materials | no                        |
    Then rule coastal-standard <coast>
    And rule flood-standard <standard>
    And rule flood-materials <own rules>

    Examples:
      | flood hazard area | flood zone | floodway | flood design to asce 24 | coast          | standard       | own rules      |
      | yes               | V          | no       | no                      | fails          | does not apply | does not apply |
      | yes               | coastal-A  | no       | yes                     | passes         | needs review   | does not apply |
      | yes               | A          | no       | yes                     | does not apply | does not apply | fails          |
      | yes               | A          | yes      | yes                     | does not apply | needs review   | does not apply |
      | yes               | A          | yes      | no                      | does not apply | does not apply | fails          |
      | no                | V          | no       | no                      | does not apply | does not apply | does not apply |

  @clause:R300.1
  Scenario Outline: A small attic over two stories is not a story
    Given the building has:
      | stories | <stories> |
    And a story with:
      | level            | <level>            |
      | existing         | <existing>         |
      | floor area       | <floor area>       |
      | area below       | 900 ft2            |
      | counted as story | <counted as story> |
    Then rule attic-story <outcome>

    Examples:
      | stories | level           | existing | floor area | counted as story | outcome        |
      | 2       | habitable-attic | no       | 300 ft2    |                  | does not apply |
      | 2       | habitable-attic | no       | 301 ft2    |                  | needs review   |
      | 2       | habitable-attic | no       | 301 ft2    | no               | needs review   |
      | 3       | habitable-attic | no       | 300 ft2    |                  | needs review   |
      | 3       | habitable-attic | no       | 600 ft2    | yes              | does not apply |
      | 1       | habitable-attic | no       | 600 ft2    |                  | does not apply |
      | 2       | habitable-attic | yes      | 600 ft2    |                  | does not apply |
      | 2       | above-grade     | no       | 600 ft2    |                  | does not apply |

  @clause:R307.1 @clause:R404.4
  Scenario: Fixture clearances and retaining walls follow rules that were not seen
    Given a plumbing fixture with:
      | fixture         | toilet |
      | front clearance | 30 in  |
    And a retaining wall with:
      | backfill height | 24 in |
      | height          | 24 in |
    Then rule fixture-front-clearance needs review
    And rule shower-size does not apply
    And rule retaining-wall-design needs review

  @clause:R401.4.1
  Scenario Outline: The soil may be presumed to bear more
    Given the site has:
      | soil class            | <soil class>            |
      | soil bearing pressure | <soil bearing pressure> |
    And the building has:
      | work | new |
    Then rule soil-bearing <outcome>

    Examples:
      | soil class          | soil bearing pressure | outcome      |
      | crystalline-bedrock | 12000 psf             | passes       |
      | crystalline-bedrock | 12010 psf             | fails        |
      | sedimentary-rock    | 6000 psf              | passes       |
      | sedimentary-rock    | 6010 psf              | fails        |
      | GW                  | 5000 psf              | passes       |
      | GW                  | 5010 psf              | fails        |
      | SM                  | 3000 psf              | passes       |
      | SM                  | 3010 psf              | fails        |
      | CL                  | 2000 psf              | passes       |
      | CL                  | 2010 psf              | fails        |
      | PT                  | 1500 psf              | needs review |

  @clause:R403.1.4
  Scenario Outline: A small garden shed may need no buried footing
    Given the building has:
      | accessory use | <accessory use> |
      | length        | <length>        |
      | width         | 10 ft           |
      | height        | <height>        |
    And a footing with:
      | exterior | yes     |
      | depth    | <depth> |
    And a pad footing with:
      | exterior | yes     |
      | depth    | <depth> |
    Then rule footing-depth <outcome>
    And rule pad-depth <outcome>

    Examples:
      | accessory use   | length  | height  | depth   | outcome      |
      | other           | 20 ft   | 10 ft   | 11.9 in | needs review |
      | permit-exempt   | 10 ft   | 10 ft   | 0 in    | needs review |
      | other           | 20.1 ft | 10 ft   | 0 in    | fails        |
      | other           | 20 ft   | 10.1 ft | 0 in    | fails        |
      | detached-garage | 20 ft   | 10 ft   | 0 in    | fails        |
      | other           | 20 ft   | 10 ft   | 12 in   | passes       |

  @clause:R403.1.4.1
  Scenario Outline: Only a small building of low hazard goes without frost protection
    Given the building has:
      | accessory use          | <accessory use>          |
      | accessory construction | <accessory construction> |
      | eave height            | <eave height>            |
      | length                 | <length>                 |
      | width                  | 20 ft                    |
    And a footing with:
      | exterior | yes   |
      | depth    | 12 in |
    Then rule footing-frost-depth <outcome>

    Examples:
      | accessory use   | accessory construction    | eave height | length  | outcome        |
      | permit-exempt   | free-standing-light-frame | 10 ft       | 30 ft   | does not apply |
      | detached-garage | free-standing-light-frame | 10 ft       | 30 ft   | needs review   |
      | other           | free-standing-light-frame | 10 ft       | 30.1 ft | fails          |
      | other           | free-standing-light-frame | 10.1 ft     | 30 ft   | fails          |
      | other           | free-standing-other       | 10 ft       | 20 ft   | needs review   |
      | other           | free-standing-other       | 10 ft       | 20.1 ft | fails          |
      | other           | attached                  | 10 ft       | 20 ft   | fails          |
      | none            | free-standing-other       | 10 ft       | 20 ft   | fails          |

  @clause:R407.3
  Scenario Outline: A short column in a crawl space needs no restraint in any seismic category
    Given the site has:
      | seismic design category | D1 |
    And the building has:
      | accessory use | other |
    And a column with:
      | material        | wood             |
      | in crawl space  | <in crawl space> |
      | height          | <height>         |
      | base restrained | no               |
    Then rule column-restraint <outcome>

    Examples:
      | in crawl space | height  | outcome        |
      | yes            | 48 in   | does not apply |
      | yes            | 48.5 in | fails          |
      | no             | 48 in   | fails          |

  @clause:R406.4.2
  Scenario Outline: Good soil does not by itself spare the foundation drain
    Given the site has:
      | soil class       | <soil class>       |
      | high water table | <high water table> |
    And a foundation wall with:
      | encloses             | basement               |
      | backfill height      | 6 ft                   |
      | construction         | concrete               |
      | hydrostatic pressure | <hydrostatic pressure> |
      | drain                | <drain>                |
    Then rule foundation-drain <outcome>
    And rule foundation-drain cites R406.4.2

    Examples:
      | soil class | high water table | hydrostatic pressure | drain | outcome        |
      | CL         | no               | yes                  | no    | fails          |
      | CL         | yes              | no                   | yes   | passes         |
      | GW         | no               | no                   | yes   | passes         |
      | GW         | no               | no                   | no    | needs review   |
      | CL         | yes              | yes                  | no    | does not apply |

  @clause:R406.3.2 @clause:R406.2.2.1 @clause:R406.2.2
  Scenario Outline: Walls are waterproofed under water pressure, and masonry is parged under either coating
    Given the site has:
      | high water table | yes |
    And a foundation wall with:
      | encloses             | basement               |
      | backfill height      | 6 ft                   |
      | construction         | <construction>         |
      | hydrostatic pressure | <hydrostatic pressure> |
      | moisture protection  | <moisture protection>  |
      | parged               | <parged>               |
    Then rule foundation-waterproofing <waterproofing>
    And rule foundation-parging <parging>
    And rule foundation-dampproofing cites R406.2.2

    Examples:
      | construction   | hydrostatic pressure | moisture protection | parged | waterproofing  | parging        |
      | hollow-masonry | yes                  | waterproofing       | no     | passes         | fails          |
      | hollow-masonry | yes                  | dampproofing        | yes    | fails          | passes         |
      | rubble-stone   | no                   | dampproofing        | no     | does not apply | fails          |
      | hollow-masonry | no                   | none                | no     | does not apply | does not apply |
      | concrete       | no                   | dampproofing        | no     | does not apply | does not apply |
      | wood           | yes                  | dampproofing        | no     | does not apply | does not apply |

  @clause:R406.2.1 @clause:R406.3.1
  Scenario Outline: Every floor below grade is dampproofed or waterproofed
    Given the site has:
      | high water table | <high water table> |
    And a slab with:
      | use                 | <use>                 |
      | below grade         | <below grade>         |
      | vapor retarder mils | <vapor retarder mils> |
    Then rule floor-dampproofing <dampproofing>
    And rule floor-waterproofing <waterproofing>

    Examples:
      | high water table | use      | below grade | vapor retarder mils | dampproofing   | waterproofing  |
      | no               | garage   | yes         | 6                   | passes         | does not apply |
      | yes              | garage   | yes         | 5.9                 | fails          | needs review   |
      | yes              | garage   | no          | 0                   | does not apply | does not apply |
      | yes              | flatwork | yes         | 0                   | does not apply | does not apply |
      | no               | interior | yes         | 0                   | does not apply | does not apply |

  @clause:R502.11.5 @clause:R802.10.5 @clause:M1307.8
  Scenario Outline: Trusses are marked, and an oil burner has a shutoff
    Given a floor joist with:
      | size | <size> |
    And a roof truss
    And an appliance with:
      | fuel | <fuel> |
    Then obligation floor-truss-labels <outcome>
    And obligation oil-burner-shutoff <outcome>
    And obligation roof-truss-labels is required

    Examples:
      | size  | fuel    | outcome         |
      | truss | oil     | is required     |
      | 2x10  | propane | is not required |

  @clause:R905.1.2
  Scenario Outline: An ice barrier is needed where January averages 25 °F or less
    Given the site has:
      | january temperature  | <january temperature>  |
      | ice barrier required | <ice barrier required> |
    And a roof covering with:
      | material             | <material>             |
      | unheated outbuilding | <unheated outbuilding> |
      | ice barrier reach    | 0 in                   |
    Then rule ice-barrier <outcome>

    Examples:
      | january temperature | ice barrier required | material          | unheated outbuilding | outcome                        |
      | 25 F                | no                   | asphalt-shingles  | no                   | fails                          |
      | 25.2 F              | yes                  | asphalt-shingles  | no                   | does not apply                 |
      |                     | yes                  | solar-roof-panels | no                   | fails                          |
      |                     | no                   | asphalt-shingles  | no                   | does not apply                 |
      |                     |                      | asphalt-shingles  | no                   | needs site.january temperature |
      | 20 F                |                      | asphalt-shingles  | yes                  | does not apply                 |
      | 20 F                |                      | tile              | no                   | does not apply                 |

  @clause:N1102.1.3 @clause:N1103.3.4
  Scenario Outline: New work meets the model code's energy tables, and other work goes to the state's own rules
    Given the site has:
      | county | Ocean |
    And the building has:
      | work               | <work>               |
      | envelope exemption | <envelope exemption> |
    And an insulated assembly with:
      | part                   | ceiling   |
      | r value                | <r value> |
      | existing cavity filled | yes       |
    And a duct system with:
      | sealed           | no  |
      | extends existing | yes |
    Then rule ceiling-insulation <ceiling>
    And rule duct-sealing <ducts>

    Examples:
      | work       | envelope exemption | r value | ceiling        | ducts        |
      | new        |                    | R-60    | passes         | fails        |
      | new        |                    | R-59    | fails          | fails        |
      | new        | unconditioned      | R-0     | does not apply | fails        |
      | alteration |                    | R-19    | needs review   | needs review |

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
