Feature: Georgia's amendments

  Background:
    Given the jurisdiction georgia
    And the date 2026-01-01

  Scenario: What the state deletes
    Then rule dwelling-sprinklers is not in force
    And rule townhouse-sprinklers is not in force
    And rule garage-wall-sprinklers is not in force
    And rule garage-door-closer is not in force
    And rule garage-door-latch is not in force
    And rule floor-membrane is not in force
    And rule window-fall is not in force
    And rule ceiling-insulation is not in force
    And obligation final-inspection is not in force

  @clause:R309.2 @clause:R302.1
  Scenario Outline: Sprinklers follow NFPA 13D, and ease the distance to the line only then
    Given the building has:
      | sprinklered            | <sprinklered> |
      | sprinklers to nfpa 13d | <13D>         |
    And a wall with:
      | exterior                 | yes  |
      | fire separation distance | 4 ft |
      | fire rating              | 0 h  |
    Then rule sprinkler-standard <standard>
    And rule wall-fire-rating <wall>

    Examples:
      | sprinklered | 13D | standard       | wall           |
      | yes         | yes | passes         | does not apply |
      | yes         | no  | fails          | fails          |
      | no          |     | does not apply | fails          |

  @clause:R302.2
  Scenario Outline: A common wall needs two hours even with sprinklers
    Given the building has:
      | townhouse   | yes |
      | sprinklered | yes |
    And a dwelling separation with:
      | form        | <form>   |
      | fire rating | <rating> |
    Then rule townhouse-<form> <outcome>
    And rule townhouse-<form> cites R302.2

    Examples:
      | form        | rating  | outcome |
      | common-wall | 2 h     | passes  |
      | common-wall | 119 min | fails   |
      | double-wall | 1 h     | passes  |
      | double-wall | 59 min  | fails   |

  @clause:R302.2 @clause:R302.2.6
  Scenario Outline: Any wall between townhouses is rated from both sides, and leaves each unit standing alone
    Given the building has:
      | townhouse              | yes           |
      | sprinklered            | <sprinklered> |
      | sprinklers to nfpa 13d | yes           |
    And a dwelling separation with:
      | form                     | <form> |
      | rated both sides         | <done> |
      | structurally independent | <done> |
    Then rule townhouse-wall-sides <sides>
    And rule townhouse-independence <alone>

    Examples:
      | form        | sprinklered | done | sides          | alone          |
      | common-wall | no          | no   | fails          | fails          |
      | double-wall | no          | no   | fails          | fails          |
      | common-wall | no          | yes  | passes         | passes         |
      | double-wall | yes         | no   | does not apply | does not apply |
      | common-wall | yes         | no   | fails          | does not apply |

  @clause:R302.2
  Scenario Outline: Sprinkler piping or an opening in a common wall goes to review
    Given the building has:
      | townhouse | yes |
    And a dwelling separation with:
      | form            | common-wall |
      | cavity services | <services>  |
      | has openings    | <opening>   |
    Then rule townhouse-wall-services <outcome>
    And rule townhouse-wall-openings <openings>

    Examples:
      | services         | opening | outcome      | openings     |
      | none             | no      | passes       | passes       |
      | sprinkler-piping | yes     | needs review | needs review |
      | other            | no      | fails        | passes       |

  @clause:R302.6
  Scenario Outline: A sprinklered garage may do without its lining
    Given the building has:
      | attached garage       | yes            |
      | above garage          | habitable-room |
      | garage sprinklered    | <sprinklered>  |
      | garage ceiling gypsum | <ceiling>      |
      | garage ceiling type x | yes            |
      | garage support gypsum | <supports>     |
    Then rule garage-ceiling <outcome>
    And rule garage-supports <outcome>

    Examples:
      | sprinklered | ceiling  | supports | outcome      |
      | yes         | 0.625 in | 0.5 in   | passes       |
      | yes         | 0.62 in  | 0.495 in | needs review |
      | no          | 0.62 in  | 0.495 in | fails        |

  @clause:R311.3
  Scenario Outline: An all-electric house with no garage needs a carbon monoxide alarm
    Given the building has:
      | fuel fired appliance | no |
      | attached garage      | no |
    And a room named hall with:
      | use | hallway |
    And a room named bed with:
      | use          | bedroom |
      | entered from | hall    |
    And an alarm with:
      | detects | <detects> |
      | room    | hall      |
    Then rule co-outside-bedroom <outcome> for bed

    Examples:
      | detects         | outcome |
      | smoke           | fails   |
      | carbon-monoxide | passes  |

  @clause:R318.7.12
  Scenario: An alternating tread device cannot be the way out of a small loft
    Given a stair with:
      | form                        | alternating-tread |
      | serves                      | loft              |
      | served area                 | 100 ft2           |
      | sole way to kitchen or bath | no                |
      | required egress             | yes               |
    Then rule alternating-tread-use fails

  @clause:R325.3
  Scenario Outline: A house of 3 air changes or fewer is ventilated mechanically
    Given the building has:
      | air leakage ach50          | <leakage> |
      | whole house ventilation    | no        |
      | other approved ventilation | yes       |
    Then rule mechanical-ventilation <outcome>

    Examples:
      | leakage | outcome        |
      | 3       | fails          |
      | 3.05    | does not apply |

  @clause:R326.5
  Scenario Outline: A new house has two hose bibs
    Given the building has:
      | townhouse | <townhouse> |
      | work      | <work>      |
    Then obligation hose-bibs <outcome>

    Examples:
      | townhouse | work     | outcome         |
      | no        | new      | is required     |
      | yes       | new      | is not required |
      | no        | addition | is not required |

  @clause:R403.1.6
  Scenario Outline: Interior gypsum bracing may be held by fasteners where wind and earthquakes are mild
    Given the site has:
      | ultimate wind speed     | <wind>     |
      | seismic design category | <category> |
    And a wall with:
      | plate support           | slab       |
      | shear wall              | yes        |
      | exterior                | <exterior> |
      | fastened gypsum bracing | <fastened> |
      | anchor straps           | no         |
      | links offset panels     | no         |
      | anchor bolt spacing     | 8 ft       |
    Then rule anchor-bolt-spacing <outcome>

    Examples:
      | wind    | category | exterior | fastened | outcome        |
      | 115 mph | A        | no       | yes      | does not apply |
      | 115 mph | B        | no       | yes      | does not apply |
      | 116 mph | B        | no       | yes      | fails          |
      | 115 mph | C        | no       | yes      | fails          |
      | 115 mph | B        | yes      | yes      | fails          |
      | 115 mph | B        | no       | no       | fails          |

  @clause:R602.10
  Scenario Outline: APA's simplified bracing goes to review
    Given the building has:
      | apa simplified bracing | <apa> |
    Then rule apa-bracing <outcome>

    Examples:
      | apa | outcome        |
      | yes | needs review   |
      | no  | does not apply |

  @clause:R807.1.1
  Scenario Outline: Steps lead to an appliance in an attic
    Given an appliance with:
      | location         | <location> |
      | reached by steps | <steps>    |
    Then rule attic-appliance-steps <outcome>

    Examples:
      | location | steps | outcome        |
      | attic    | yes   | passes         |
      | attic    | no    | fails          |
      | room     | no    | does not apply |

  @clause:R301.1.3
  Scenario: A straw wall and a building beyond the model code go to review
    Given a straw-bale wall
    And the building has:
      | stories        | 4  |
      | dwelling units | 3  |
      | townhouse      | no |
    Then rule alternative-wall needs review
    And rule alternative-wall cites R301.1.3
    And rule code-scope-stories needs review
    And rule code-scope-units needs review
    And rule work-shown needs information

  @clause:R309.2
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
    Then rule sprinkler-standard does not apply
    And rule wall-fire-rating fails
    And rule mechanical-ventilation does not apply
    And obligation hose-bibs is not required

    Examples:
      | work       |
      | new        |
      | alteration |

  @clause:R309.2
  Scenario: A house that says nothing of sprinklers is not asked about their standard
    Given the building has:
      | townhouse | no |
    Then rule sprinkler-standard does not apply

  @clause:R302.2
  Scenario: A floor is not a wall between townhouses
    Given the building has:
      | townhouse   | yes |
      | sprinklered | no  |
    And a dwelling separation with:
      | form | floor |
    Then rule townhouse-wall-sides does not apply
    And rule townhouse-independence does not apply

  @clause:R403.1.6
  Scenario Outline: Other walls are bolted as in the model code
    Given a wall with:
      | plate support       | <support>  |
      | shear wall          | no         |
      | exterior            | <exterior> |
      | anchor straps       | no         |
      | links offset panels | no         |
      | anchor bolt spacing | 8 ft       |
    Then rule anchor-bolt-spacing <outcome>

    Examples:
      | support    | exterior | outcome        |
      | foundation | no       | fails          |
      | slab       | yes      | fails          |
      | slab       | no       | does not apply |

  Scenario: Nothing else of the deleted chapters and clauses is in force
    Then rule floor-membrane-thickness is not in force
    And rule floor-unprotected-area is not in force
    And obligation alternative-approval is not in force
    And obligation alternative-tests is not in force
    And obligation construction-documents is not in force
    And obligation design-professional is not in force
    And obligation braced-wall-drawings is not in force
    And obligation flood-documents is not in force
    And obligation storm-shelter-documents is not in force
    And obligation installation-instructions is not in force
    And obligation site-plan is not in force
    And obligation foundation-inspection is not in force
    And obligation rough-inspection is not in force
    And obligation flood-elevation is not in force
    And obligation frame-inspection is not in force
    And obligation rated-assembly-inspection is not in force
    And obligation final-flood-elevation is not in force
    And obligation alternative-reports is not in force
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
