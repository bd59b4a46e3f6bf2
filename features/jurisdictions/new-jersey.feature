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
