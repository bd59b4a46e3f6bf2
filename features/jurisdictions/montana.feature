Feature: Montana's amendments

  Background:
    Given the jurisdiction montana
    And the date 2022-06-11

  @clause:R301.6
  Scenario Outline: The roof snow load is at least 30 psf
    Given a design criteria with:
      | design roof snow load | <load>      |
      | snow load justified   | <justified> |
    Then rule roof-snow-load <outcome>
    And rule design-roof-load is not in force

    Examples:
      | load     | justified | outcome      |
      | 30 psf   | no        | passes       |
      | 30 psf   | yes       | passes       |
      | 29.9 psf | no        | fails        |
      | 29.9 psf | yes       | needs review |

  @clause:R301.2
  Scenario Outline: A ground snow load under 30 psf is read as 30, and plans that state the lower figure go to review
    Given the site has:
      | ground snow load | <site> |
    And a design criteria with:
      | ground snow load | <plans> |
    And a roof truss with:
      | design drawings  | yes     |
      | design snow load | <plans> |
    Then rule design-snow-load <outcome>
    And rule truss-snow-load <outcome>

    Examples:
      | site     | plans    | outcome      |
      | 20 psf   | 30 psf   | passes       |
      | 20 psf   | 29.9 psf | needs review |
      | 30.1 psf | 29.9 psf | fails        |

  @clause:R802.4.1
  Scenario Outline: Rafters are never sized from the table for 20 psf
    Given the site has:
      | ground snow load | 20 psf |
    And a rafter with:
      | size             | 2x6             |
      | spacing          | 16 in           |
      | species          | spruce-pine-fir |
      | grade            | No. 2           |
      | dead load        | 10 psf          |
      | ceiling attached | no              |
      | tie height       | 0 in            |
      | span             | <span>          |
    Then rule rafter-span <outcome>

    Examples:
      | span  | outcome |
      | 11-11 | passes  |
      | 12-0  | fails   |

  @clause:R311.7.5.1 @clause:R311.7.5.2
  Scenario Outline: Risers may be 8 1/4 in and treads 9 in, but winders stay at 10 in
    Given a stair with:
      | winders              | yes     |
      | riser height         | <riser> |
      | tread depth          | <tread> |
      | walkline tread depth | 9.9 in  |
    Then rule stair-riser-height <outcome>
    And rule stair-tread-depth <outcome>
    And rule winder-walkline-depth fails

    Examples:
      | riser   | tread   | outcome |
      | 8.25 in | 9 in    | passes  |
      | 8.3 in  | 8.95 in | fails   |

  @clause:R312.1.1
  Scenario Outline: The drop is measured at the edge
    Given a guard with:
      | drop         | <drop>   |
      | drop at edge | <edge>   |
      | height       | <height> |
      | screen only  | <screen> |
    Then rule guard-provided <outcome>

    Examples:
      | drop    | edge    | height | screen | outcome        |
      | 40 in   | 30 in   | 0 in   | no     | does not apply |
      | 40 in   | 30.1 in | 0 in   | no     | fails          |
      | 30.1 in |         | 0 in   | no     | fails          |
      | 30 in   |         | 0 in   | no     | does not apply |
      | 40 in   |         | 36 in  | no     | passes         |
      | 40 in   |         | 36 in  | yes    | needs review   |

  @clause:R302.2.6
  Scenario Outline: Only a two-hour common wall or sprinklers excuse structural independence
    Given the building has:
      | townhouse   | yes |
      | sprinklered | no  |
    And a dwelling separation with:
      | form                     | <form>   |
      | fire rating              | <rating> |
      | structurally independent | no       |
    Then rule townhouse-independence <outcome>

    Examples:
      | form        | rating  | outcome        |
      | common-wall | 2 h     | does not apply |
      | common-wall | 119 min | fails          |
      | double-wall | 2 h     | fails          |
      | floor       | 1 h     | does not apply |

  Scenario: Sprinklers, floor membranes, energy and appliances are left out
    Then rule dwelling-sprinklers is not in force
    And rule townhouse-sprinklers is not in force
    And rule garage-wall-sprinklers is not in force
    And rule floor-membrane is not in force
    And rule ceiling-insulation is not in force
    And rule appliance-working-space is not in force

  @clause:M1502.3
  Scenario: The chapter on exhaust stays
    Given a dryer with:
      | discharge | attic |
    Then rule dryer-discharge fails

  @clause:R403.1.1
  Scenario Outline: The official may allow other footings
    Given the building has:
      | footings by other design | <other> |
    And a footing with:
      | foundation type | basement |
      | width           | 10 in    |
      | wall thickness  | 8 in     |
      | thickness       | 8 in     |
    And a pad footing with:
      | shape         | round |
      | width         | 10 in |
      | bearing width | 8 in  |
      | thickness     | 8 in  |
    Then rule footing-projection <outcome>
    And rule pad-least-size <outcome>
    And rule pad-projection <outcome>

    Examples:
      | other | outcome      |
      | no    | fails        |
      | yes   | needs review |

  @clause:R403.1.1
  Scenario Outline: Engineered footings are not held to the tables
    Given the site has:
      | ground snow load      | 30 psf   |
      | soil bearing pressure | 2000 psf |
    And the building has:
      | footings by other design | <other> |
    And a footing with:
      | width           | 10 in       |
      | thickness       | 5 in        |
      | stories         | 1           |
      | foundation type | basement    |
      | wall above      | light-frame |
      | building width  | 32 ft       |
    Then rule footing-width <outcome>
    And rule footing-thickness <outcome>

    Examples:
      | other | outcome      |
      | yes   | needs review |
      | no    | fails        |

  @clause:R405.1
  Scenario Outline: Gutters that discharge 6 ft away take the place of a drain
    Given the site has:
      | soil class                | CL      |
      | gutter discharge distance | <reach> |
      | grade fall                | <fall>  |
      | high water table          | <wet>   |
    And a foundation wall with:
      | construction    | concrete |
      | encloses        | basement |
      | backfill height | 6 ft     |
      | drain           | no       |
    Then rule foundation-drain <outcome>

    Examples:
      | reach  | fall   | wet | outcome        |
      | 6 ft   | 6 in   | no  | does not apply |
      | 5.9 ft | 6 in   | no  | fails          |
      |        | 6 in   | no  | fails          |
      | 6 ft   | 5.9 in | no  | fails          |
      | 6 ft   | 6 in   | yes | needs review   |

  @clause:R602.10
  Scenario Outline: APA's simplified bracing goes to review
    Given the building has:
      | apa simplified bracing | <apa> |
    Then rule apa-bracing <outcome>

    Examples:
      | apa | outcome        |
      | yes | needs review   |
      | no  | does not apply |

  @clause:R905.1.2
  Scenario Outline: An ice barrier is needed everywhere
    Given the site has:
      | ice barrier required | no |
    And a roof covering with:
      | material             | <material> |
      | ice barrier reach    | 23 in      |
      | unheated outbuilding | <shed>     |
    Then rule ice-barrier <outcome>

    Examples:
      | material          | shed | outcome        |
      | asphalt-shingles  | no   | fails          |
      | solar-roof-panels | no   | fails          |
      | asphalt-shingles  | yes  | does not apply |
      | tile              | no   | does not apply |

  @clause:R405.1
  Scenario Outline: Swales do as well as a fall, and a soils report may still call for a drain
    Given the site has:
      | soil class                | CL       |
      | gutter discharge distance | 6 ft     |
      | grade fall                | 0 in     |
      | drains or swales          | yes      |
      | high water table          | no       |
      | soils report              | <report> |
    And a foundation wall with:
      | construction    | concrete |
      | encloses        | basement |
      | backfill height | 6 ft     |
      | drain           | no       |
    Then rule foundation-drain <outcome>

    Examples:
      | report | outcome        |
      | no     | does not apply |
      | yes    | needs review   |

  @clause:R301.6
  Scenario: The least snow load for the tables is 30 psf
    Given the site has:
      | ground snow load | 20 psf |
    Then the adjusted ground snow load is 30.0 psf

  Scenario: Nothing else of the deleted chapters and clauses is in force
    Then rule floor-membrane-thickness is not in force
    And rule floor-unprotected-area is not in force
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
    And rule efficiency-package is not in force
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
    And rule appliances-shown is not in force
    And rule equipment-sizing is not in force
    And rule appliance-room-access is not in force
    And rule attic-appliance-opening is not in force
    And rule attic-appliance-passage is not in force
    And rule under-floor-appliance-opening is not in force
    And rule under-floor-appliance-passage is not in force
    And rule water-heater-straps is not in force
    And rule garage-ignition-height is not in force
    And rule appliance-impact is not in force
    And obligation appliance-installation is not in force
    And obligation appliance-light-and-outlet is not in force
    And obligation under-floor-appliance-light is not in force
    And obligation under-floor-appliance-support is not in force
