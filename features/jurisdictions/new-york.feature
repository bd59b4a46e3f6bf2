Feature: New York State's amendments

  Background:
    Given the jurisdiction new-york
    And the date 2025-12-31

  @clause:R318.7.5.1 @clause:R318.7.5.2 @clause:R318.7.6 @clause:R318.3.1 @clause:R318.3.2
  Scenario Outline: Risers and steps may be 8 1/4 in, and treads 9 in
    Given a stair with:
      | setting          | garage      |
      | door at top      | swings-away |
      | riser height     | <riser>     |
      | top landing drop | <riser>     |
      | tread depth      | <tread>     |
    And a door named front with:
      | exterior          | yes     |
      | egress door       | yes     |
      | swings out        | no      |
      | outside step down | <riser> |
    And a door named back with:
      | exterior          | yes     |
      | egress door       | no      |
      | inside step down  | 1 in    |
      | outside step down | <riser> |
    Then rule stair-riser-height <outcome>
    And rule stair-tread-depth <outcome>
    And rule garage-stair-top-landing <outcome>
    And rule egress-door-step-down <outcome> for front
    And rule door-step-down <outcome> for back

    Examples:
      | riser   | tread   | outcome |
      | 8.25 in | 9 in    | passes  |
      | 8.3 in  | 8.95 in | fails   |

  Scenario: What the state deletes
    Then rule co-outside-bedroom is not in force
    And rule escape-existing-window is not in force
    And rule escape-replacement-new-bedroom is not in force
    And rule ceiling-insulation is not in force
    And obligation alternative-tests is not in force
    And obligation alternative-reports is not in force
    And obligation frame-inspection is not in force
    And obligation local-inspections is required

  @clause:R319.1
  Scenario Outline: An existing basement with no escape opening goes to Appendix BO
    Given the building has:
      | work        | alteration |
      | sprinklered | no         |
    And a story with:
      | level    | basement   |
      | existing | <existing> |
    And a room with:
      | use      | bedroom    |
      | story    | story      |
      | existing | <existing> |
    And there is no window
    And there is no door
    Then rule escape-basement <outcome>
    And rule escape-bedroom <outcome>

    Examples:
      | existing | outcome      |
      | yes      | needs review |
      | no       | fails        |

  @clause:R319.2.1 @clause:R319.2.3
  Scenario Outline: So does a small or high window that stays or is replaced there
    Given the building has:
      | work | alteration |
    And a story with:
      | level    | basement |
      | existing | yes      |
    And a room with:
      | use      | bedroom    |
      | story    | story      |
      | existing | <old room> |
    And a window with:
      | room                  | room           |
      | escape opening        | yes            |
      | installation          | <installation> |
      | largest standard size | yes            |
      | keeps opening         | yes            |
      | change of occupancy   | no             |
      | clear area            | 4.5 ft2        |
      | opening bottom height | 50 in          |
    Then rule escape-area <outcome>
    And rule escape-sill <outcome>

    Examples:
      | installation | old room | outcome        |
      | existing     | no       | needs review   |
      | replacement  | no       | needs review   |
      | replacement  | yes      | does not apply |
      | new          | no       | fails          |

  @clause:R309.1 @clause:R309.2
  Scenario Outline: Sprinklers are needed at three stories, and in a townhouse on a water main
    Given the site has:
      | public water main | <main> |
    And the building has:
      | townhouse          | <townhouse> |
      | stories            | <stories>   |
      | sprinklered        | no          |
      | work               | <work>      |
      | sprinklered before | no          |
    Then rule <rule>-sprinklers <outcome>

    Examples:
      | rule      | townhouse | stories | main | work     | outcome        |
      | dwelling  | no        | 3       | no   | new      | fails          |
      | dwelling  | no        | 2       | yes  | new      | does not apply |
      | dwelling  | no        | 3       | no   | addition | needs review   |
      | dwelling  | no        | 3       | no   | repair   | does not apply |
      | townhouse | yes       | 3       | no   | new      | fails          |
      | townhouse | yes       | 2       | yes  | new      | fails          |
      | townhouse | yes       | 2       | no   | new      | does not apply |

  @clause:R310.2.3
  Scenario Outline: A new attached garage has a heat detector
    Given the building has:
      | attached garage  | yes     |
      | work             | <work>  |
      | new garage       | <new>   |
      | commercial power | <power> |
    And a room with:
      | use | garage |
    And an alarm with:
      | detects | <detects> |
      | room    | room      |
    Then rule garage-heat-detector <outcome>

    Examples:
      | work     | new | power | detects | outcome        |
      | new      |     | yes   | heat    | passes         |
      | new      |     | yes   | smoke   | fails          |
      | addition | yes | yes   | smoke   | fails          |
      | addition | no  | yes   | smoke   | does not apply |
      | new      |     | no    | smoke   | does not apply |

  @clause:R310.3
  Scenario Outline: A large story has an alarm for each 500 sq ft, or one within 30 ft of every point
    Given a story with:
      | level                     | above-grade |
      | floor area                | <area>      |
      | farthest from smoke alarm | <travel>    |
    And a room with:
      | story | story |
    And an alarm named A with:
      | detects | smoke |
      | room    | room  |
    And an alarm named B with:
      | detects | smoke |
      | room    | room  |
    And an alarm named C with:
      | detects | <third> |
      | room    | room    |
    Then rule smoke-large-story <outcome>

    Examples:
      | area     | third | travel  | outcome        |
      | 1500 ft2 | smoke |         | passes         |
      | 1501 ft2 | smoke | 30 ft   | passes         |
      | 1501 ft2 | smoke | 30.5 ft | fails          |
      | 1001 ft2 | heat  | 40 ft   | fails          |
      | 1000 ft2 | heat  | 40 ft   | does not apply |

  @clause:R310.4 @clause:R311.1
  Scenario Outline: Unlinked alarms in an existing dwelling, and all carbon monoxide alarms, go to review
    Given the building has:
      | work                  | <work>   |
      | alarms interconnected | <linked> |
    And an alarm named A with:
      | detects | smoke |
    And an alarm named B with:
      | detects | smoke |
    Then rule smoke-interconnection <outcome>
    And rule co-fire-code needs review

    Examples:
      | work     | linked | outcome      |
      | addition | no     | needs review |
      | addition | yes    | passes       |
      | new      | no     | fails        |

  @clause:R302.6
  Scenario Outline: Only a habitable room over a garage calls for Type X
    Given the building has:
      | attached garage       | yes     |
      | above garage          | <above> |
      | garage ceiling gypsum | <board> |
    Then rule garage-ceiling <type X>
    And rule garage-ceiling-lining <lining>

    Examples:
      | above                | board    | type X         | lining         |
      | habitable-room       | 0.5 in   | fails          | does not apply |
      | other-dwelling-space | 0.5 in   | does not apply | passes         |
      | other-dwelling-space | 0.495 in | does not apply | fails          |

  @clause:R302.6
  Scenario Outline: Habitable rooms in a detached garage go to review
    Given the building has:
      | accessory use | <accessory> |
    And a room with:
      | use | <use> |
    Then rule habitable-detached-garage <outcome>

    Examples:
      | accessory       | use     | outcome        |
      | detached-garage | living  | needs review   |
      | detached-garage | storage | does not apply |
      | none            | living  | does not apply |

  @clause:R302.3.7
  Scenario Outline: An opening between two dwelling units goes to review
    Given the building has:
      | townhouse | no |
    And a dwelling separation with:
      | has openings | <opening> |
    Then rule two-family-openings <outcome>

    Examples:
      | opening | outcome        |
      | yes     | needs review   |
      | no      | does not apply |

  @clause:R325.6 @clause:R325.7 @clause:M1505.4.1
  Scenario Outline: An owner's house with no power may be excused from lights and fans
    Given the building has:
      | owner occupied one family | <owner> |
      | commercial power          | <power> |
    And a stair named inside with:
      | setting       | interior |
      | light level   | 0 fc     |
      | risers        | 12       |
      | light control | other    |
    And a stair named outside with:
      | setting         | exterior |
      | serves basement | yes      |
      | light at top    | no       |
      | light at bottom | no       |
    And a ventilation system with:
      | fan | exhaust-fan |
    Then rule stair-light <outcome> for inside
    And rule stair-light-switch <outcome> for inside
    And rule exterior-stair-light <outcome> for outside
    And rule basement-stair-light <outcome> for outside
    And rule balanced-ventilation <outcome>

    Examples:
      | owner | power | outcome      |
      | yes   | no    | needs review |
      | yes   | yes   | fails        |
      | no    | no    | fails        |

  @clause:M1505.4.1
  Scenario Outline: Whole-house ventilation is balanced
    Given a ventilation system with:
      | fan | <fan> |
    Then rule balanced-ventilation passes

    Examples:
      | fan      |
      | hrv      |
      | erv      |
      | balanced |

  @clause:R325.8
  Scenario Outline: An owner's house and a summer house need no heating
    Given the site has:
      | winter design temperature f | 5 |
    And the building has:
      | owner occupied one family | <owner>  |
      | summer use only           | <summer> |
      | heated temperature f      | 50       |
    Then rule heating <outcome>

    Examples:
      | owner | summer | outcome        |
      | yes   | no     | does not apply |
      | no    | yes    | does not apply |
      | no    | no     | fails          |

  @clause:R301.2.3
  Scenario Outline: The mapped snow load rises by 2 psf for each 100 ft above 1,000 ft
    Given the site has:
      | state map snow load | <map>       |
      | elevation           | <elevation> |
      | ground snow load    | <load>      |
    Then rule state-snow-load <outcome>

    Examples:
      | map    | elevation | load       | outcome           |
      | 50 psf | 1500 ft   | 60 psf     | passes            |
      | 50 psf | 1500 ft   | 59.9 psf   | fails             |
      | 50 psf | 500 ft    | 49.999 psf | fails             |
      | 50 psf | 500 ft    | 50 psf     | passes            |
      |        | 1001 ft   | 50 psf     | needs information |
      |        | 1000 ft   | 50 psf     | does not apply    |

  @clause:R306.2.1
  Scenario Outline: The lowest floor is 2 ft above the base flood, and 18 in more by tidal water
    Given the site has:
      | flood hazard area      | yes      |
      | flood zone             | A        |
      | base flood elevation   | 10 ft    |
      | design flood elevation | <design> |
      | beside tidal area      | <tidal>  |
    And the building has:
      | lowest floor elevation | <floor> |
    Then rule flood-lowest-floor <outcome>

    Examples:
      | tidal | design | floor     | outcome |
      | no    | 10 ft  | 12 ft     | passes  |
      | no    | 10 ft  | 11.995 ft | fails   |
      | yes   | 10 ft  | 13.5 ft   | passes  |
      | yes   | 10 ft  | 13.48 ft  | fails   |
      | yes   | 14 ft  | 13.9 ft   | fails   |

  @clause:R306.3.1
  Scenario Outline: A building by tidal water goes to review for its distance from the tide
    Given the site has:
      | flood hazard area | yes     |
      | flood zone        | V       |
      | beside tidal area | <tidal> |
    And the building has:
      | landward of high tide | <landward> |
    Then rule coastal-location <outcome>

    Examples:
      | tidal | landward | outcome      |
      | yes   | yes      | needs review |
      | no    | yes      | passes       |
      | yes   | no       | fails        |

  @clause:R306.1.1
  Scenario: A design to ASCE 24 goes to review
    Given the site has:
      | flood hazard area | yes |
    And the building has:
      | flood design to asce 24 | yes |
    Then rule flood-standard needs review

  @clause:R329.6.1 @clause:R329.6.2
  Scenario Outline: Solar panels keep 18 in from the ridge, whatever they cover
    Given a solar array with:
      | roof slope          | 6:12       |
      | roof share          | 80%        |
      | ridge setback       | <setback>  |
      | pathways            | 2          |
      | street side pathway | yes        |
      | pathway at array    | <at array> |
    Then rule solar-ridge-setback <outcome>
    And rule solar-pathways <pathways>

    Examples:
      | setback | at array | outcome | pathways     |
      | 18 in   | yes      | passes  | passes       |
      | 17.9 in | no       | fails   | needs review |

  @clause:R507.5
  Scenario Outline: A beam under long joists and heavy snow goes to review
    Given the site has:
      | ground snow load | <snow> |
    And a deck with:
      | support          | ledger        |
      | beam species     | southern-pine |
      | beam plies       | 3             |
      | beam size        | 2x12          |
      | beam span        | 4 ft          |
      | joist span       | <joists>      |
      | joist cantilever | <cantilever>  |
    Then rule deck-beam-span <outcome>

    Examples:
      | snow     | joists  | cantilever | outcome      |
      | 60 psf   | 18 ft   | 1.5 ft     | needs review |
      | 50.5 psf | 16.2 ft | 0 ft       | needs review |
      | 60 psf   | 18 ft   | 1.52 ft    | passes       |
      | 50 psf   | 18 ft   | 0 ft       | passes       |
      | 60 psf   | 16 ft   | 0 ft       | passes       |
      | 60 psf   | 18 ft   | 3 ft       | passes       |

  @clause:R905.1.1
  Scenario Outline: The hurricane-prone coast needs the heavier underlayment
    Given the site has:
      | ultimate wind speed | <wind>  |
      | hurricane coast     | <coast> |
      | wind design region  | no      |
    And a roof covering with:
      | material     | asphalt-shingles |
      | slope        | 6:12             |
      | underlayment | one-layer        |
    Then rule roof-underlayment <outcome>

    Examples:
      | wind    | coast | outcome |
      | 116 mph | yes   | fails   |
      | 115 mph | yes   | passes  |
      | 120 mph | no    | passes  |

  @clause:R115.2
  Scenario: A chimney has a permit of its own
    Given a chimney
    Then obligation solid-fuel-permit is required

  @clause:R319.1
  Scenario Outline: A new basement that reaches an existing escape opening needs none
    Given the building has:
      | work        | <work> |
      | sprinklered | no     |
    And a story with:
      | level                   | <level>   |
      | reaches existing escape | <reaches> |
    And a room with:
      | use   | living |
      | story | story  |
    And there is no window
    And there is no door
    Then rule escape-basement <outcome>

    Examples:
      | work     | level       | reaches | outcome        |
      | addition | basement    | yes     | does not apply |
      | addition | basement    | no      | fails          |
      | new      | basement    | yes     | fails          |
      | new      | above-grade | no      | does not apply |

  @clause:R311.1
  Scenario Outline: An accessory building is not held to the rules for dwellings
    Given the building has:
      | accessory use          | other  |
      | sprinklered            | yes    |
      | sprinklers to nfpa 13d | yes    |
      | air leakage ach50      | 2      |
      | escape route           | path   |
      | work                   | <work> |
    And a wall with:
      | exterior                 | yes  |
      | fire separation distance | 4 ft |
      | fire rating              | 0 h  |
    Then rule co-fire-code does not apply

    Examples:
      | work       |
      | new        |
      | alteration |

  @clause:R319.2.1
  Scenario Outline: Only windows that the model code would ease go to Appendix BO
    Given the building has:
      | work | <work> |
    And a story with:
      | level | <level> |
    And a room with:
      | use   | <use> |
      | story | story |
    And a window with:
      | room                  | room      |
      | escape opening        | yes       |
      | installation          | <window>  |
      | largest standard size | <largest> |
      | keeps opening         | <keeps>   |
      | change of occupancy   | <change>  |
      | clear area            | 4.5 ft2   |
    Then rule escape-area <outcome>

    Examples:
      | work       | level       | use     | window      | largest | keeps | change | outcome        |
      | alteration | above-grade | bedroom | existing    | no      | no    | no     | fails          |
      | addition   | above-grade | bedroom | existing    | no      | no    | no     | needs review   |
      | alteration | above-grade | bedroom | existing    | no      | no    | yes    | needs review   |
      | alteration | above-grade | bedroom | replacement | yes     | yes   | yes    | needs review   |
      | alteration | above-grade | bedroom | replacement | no      | yes   | yes    | fails          |
      | alteration | above-grade | bedroom | replacement | yes     | no    | yes    | fails          |
      | alteration | above-grade | bedroom | new         | yes     | yes   | yes    | fails          |
      | alteration | above-grade | bedroom | replacement | yes     | yes   | no     | does not apply |
      | alteration | above-grade | bedroom | replacement | no      | yes   | no     | fails          |
      | alteration | above-grade | bedroom | replacement | yes     | no    | no     | fails          |
      | alteration | basement    | living  | replacement | yes     | yes   | no     | does not apply |

  @clause:R319.1
  Scenario Outline: The model code's other exceptions for bedrooms remain
    Given the building has:
      | work        | <work>        |
      | sprinklered | <sprinklered> |
    And a story with:
      | level         | <level> |
      | egress routes | 2       |
    And a room with:
      | use      | bedroom    |
      | story    | story      |
      | existing | <existing> |
    And there is no window
    And there is no door
    Then rule escape-bedroom <outcome>

    Examples:
      | work       | sprinklered | level       | existing | outcome        |
      | new        | yes         | basement    | no       | does not apply |
      | addition   | no          | above-grade | yes      | does not apply |
      | addition   | no          | above-grade | no       | fails          |
      | alteration | no          | above-grade | yes      | fails          |
      | addition   | no          | basement    | yes      | needs review   |

  @clause:R319.1
  Scenario Outline: So do those for basements
    Given the building has:
      | sprinklered | yes |
    And a story with:
      | level                 | basement     |
      | egress routes         | 2            |
      | floor area            | 200 ft2      |
      | mechanical only       | <mechanical> |
      | storm shelter         | <shelter>    |
      | shelter meets icc 500 | yes          |
    And a room with:
      | use   | <use> |
      | story | story |
    And there is no window
    And there is no door
    Then rule escape-basement <outcome>

    Examples:
      | use     | mechanical | shelter | outcome        |
      | bedroom | no         | no      | does not apply |
      | storage | no         | no      | fails          |
      | storage | yes        | no      | does not apply |
      | storage | no         | yes     | does not apply |

  @clause:R309.2
  Scenario Outline: Repairs and outside work call for no sprinklers, and a system that exists is extended
    Given the building has:
      | townhouse          | no        |
      | stories            | 3         |
      | sprinklered        | no        |
      | work               | <work>    |
      | sprinklered before | <before>  |
      | exterior work only | <outside> |
    Then rule dwelling-sprinklers <outcome>

    Examples:
      | work       | before | outside | outcome        |
      | repair     | yes    | no      | does not apply |
      | addition   | yes    | no      | fails          |
      | alteration | no     | yes     | does not apply |

  @clause:R302.6 @clause:R302.3.7 @clause:R310.2.3 @clause:R310.3 @clause:R301.2.3
  Scenario: The added rules stay within their subjects
    Given the building has:
      | attached garage | no                   |
      | above garage    | other-dwelling-space |
      | townhouse       | yes                  |
    And a story with:
      | level      | crawl-space |
      | floor area | 1500 ft2    |
    And a dwelling separation with:
      | has openings | yes |
    Then rule garage-heat-detector does not apply
    And rule garage-ceiling-lining does not apply
    And rule smoke-large-story does not apply
    And rule two-family-openings does not apply
    And rule state-snow-load does not apply

  @clause:R302.6
  Scenario: Another finish on a garage ceiling goes to review
    Given the building has:
      | attached garage          | yes                  |
      | above garage             | other-dwelling-space |
      | garage equivalent finish | yes                  |
      | garage ceiling gypsum    | 0 in                 |
    Then rule garage-ceiling-lining needs review

  @clause:R329.6.1
  Scenario Outline: A roof with no pathway at all fails
    Given a solar array with:
      | roof slope | 6:12       |
      | pathways   | <pathways> |
    Then rule solar-pathways <outcome>

    Examples:
      | pathways | outcome      |
      | 0        | fails        |
      | 1        | needs review |

  Scenario: Nothing else of the deleted chapters and clauses is in force
    Then rule co-bedroom is not in force
    And rule co-interconnection is not in force
    And rule co-power is not in force
    And rule co-loft is not in force
    And obligation foundation-inspection is not in force
    And obligation rough-inspection is not in force
    And obligation flood-elevation is not in force
    And obligation rated-assembly-inspection is not in force
    And obligation final-inspection is not in force
    And obligation final-flood-elevation is not in force
    And rule air-barrier is not in force
    And rule air-leakage is not in force
    And rule air-leakage-by-area is not in force
    And rule open-combustion-room is not in force
    And rule climate-zone-agrees is not in force
    And rule ducts-shown is not in force
    And rule duct-insulation is not in force
    And rule buried-ducts is not in force
    And rule duct-sealing is not in force
    And rule duct-leakage is not in force
    And rule duct-cavities is not in force
    And rule fenestration-u-factor is not in force
    And rule fenestration-shgc is not in force
    And rule exempt-glazing-area is not in force
    And rule exempt-door is not in force
    And rule assembly-u-factor is not in force
    And rule shallow-ceiling-area is not in force
    And rule wall-insulation is not in force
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
    And rule rating-index is not in force
    And rule lighting-efficacy is not in force
    And rule total-ua is not in force
    And rule trade-off-window-cap is not in force
    And rule trade-off-skylight-cap is not in force
    And rule trade-off-shgc-cap is not in force
    And rule whole-house-ventilation is not in force
    And rule heat-recovery is not in force
    And rule fan-efficacy is not in force
    And rule efficiency-credits is not in force
    And rule efficiency-measure-conditions is not in force
    And rule addition-credits is not in force
    And rule slab-f-factor is not in force
    And rule resistance-heating is not in force
    And obligation blower-door-test is not in force
    And obligation fireplace-sealing is not in force
    And obligation fenestration-labels is not in force
    And obligation load-calculations is not in force
    And obligation duct-test is not in force
    And obligation insulation-installation is not in force
    And obligation performance-report is not in force
    And obligation rating-index-report is not in force
    And obligation energy-certificate is not in force
    And obligation lighting-controls is not in force
    And obligation ventilation-test is not in force
    And obligation duct-design is not in force
    And obligation bathroom-fan-controls is not in force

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

  Scenario Outline: Two stories over a high basement need sprinklers
    Given the site has:
      | public water main | no |
    And the building has:
      | townhouse     | <townhouse>     |
      | stories       | <stories>       |
      | high basement | <high basement> |
      | sprinklered   | no              |
    And a story with:
      | level | basement |
    Then rule <rule> <outcome>

    Examples:
      | townhouse | stories | high basement | rule                 | outcome           |
      | no        | 2       | yes           | dwelling-sprinklers  | fails             |
      | no        | 2       | no            | dwelling-sprinklers  | does not apply    |
      | no        | 2       |               | dwelling-sprinklers  | needs information |
      | no        | 1       | yes           | dwelling-sprinklers  | does not apply    |
      | yes       | 2       | yes           | townhouse-sprinklers | fails             |
      | yes       | 2       | no            | townhouse-sprinklers | does not apply    |
      | yes       | 1       | yes           | townhouse-sprinklers | does not apply    |

  @clause:R306.1 @clause:R306.3
  Scenario Outline: Zones B and shaded X are flood hazard areas, and coastal beside a coastal zone
    Given the site has:
      | flood hazard area   | <flood hazard area>   |
      | flood zone          | <flood zone>          |
      | moderate flood zone | <moderate flood zone> |
    And the building has:
      | work                    | <work>                    |
      | substantial improvement | <substantial improvement> |
    Then rule moderate-flood-zone <area>
    And rule moderate-coastal-zone <coast>

    Examples:
      | flood hazard area | flood zone | moderate flood zone | work       | substantial improvement | area              | coast          |
      | no                |            | none                | new        |                         | does not apply    | does not apply |
      | no                |            |                     | new        |                         | needs information | does not apply |
      | no                |            | inland              | new        | no                      | needs review      | does not apply |
      | no                |            | beside-coastal-zone | addition   | no                      | needs review      | does not apply |
      | no                |            | inland              | alteration | no                      | does not apply    | does not apply |
      | no                |            | inland              | alteration | yes                     | needs review      | does not apply |
      | yes               | A          | inland              | new        |                         | does not apply    | does not apply |
      | yes               | A          | beside-coastal-zone | new        |                         | does not apply    | needs review   |
      | yes               | coastal-A  | beside-coastal-zone | new        |                         | does not apply    | does not apply |
