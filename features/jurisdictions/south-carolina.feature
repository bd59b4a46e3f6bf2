Feature: South Carolina's amendments

  Background:
    Given the jurisdiction south-carolina
    And the date 2023-01-01

  Scenario: What the state deletes
    Then rule dwelling-sprinklers is not in force
    And rule townhouse-sprinklers is not in force
    And rule garage-door-closer is not in force
    And rule garage-door-latch is not in force
    And rule mechanical-ventilation is not in force
    And rule crawl-space-floor-insulation is not in force
    And rule dryer-outlet is not in force
    And rule ceiling-insulation is not in force

  @clause:R311.7.5.1
  Scenario Outline: A masonry stair may have 8 in risers
    Given a stair with:
      | of masonry   | <masonry> |
      | riser height | <riser>   |
    Then rule stair-riser-height <outcome>

    Examples:
      | masonry | riser   | outcome |
      | yes     | 8 in    | passes  |
      | yes     | 8.05 in | fails   |
      | no      | 7.75 in | passes  |
      | no      | 7.8 in  | fails   |

  @clause:R311.7.5.1
  Scenario Outline: Open risers are limited on a spiral stair, and not on a low one
    Given a stair with:
      | form              | <form>   |
      | open risers       | yes      |
      | open riser height | <height> |
      | riser opening     | 5 in     |
      | rise              | <rise>   |
    Then rule stair-open-risers <outcome>

    Examples:
      | form     | height  | rise    | outcome        |
      | spiral   | 8 ft    |         | fails          |
      | ordinary | 30.1 in | 30.1 in | fails          |
      | ordinary | 8 ft    | 30 in   | does not apply |
      | ordinary | 30 in   | 36 in   | does not apply |

  @clause:R312.1.1
  Scenario Outline: Ground beyond the edge counts only where it is steep
    Given a guard with:
      | drop         | <drop>  |
      | drop at edge | <edge>  |
      | ground slope | <slope> |
      | height       | 0 in    |
    Then rule guard-provided <outcome>

    Examples:
      | drop    | edge    | slope | outcome        |
      | 38 in   | 30 in   | 25%   | does not apply |
      | 38 in   | 30 in   | 25.2% | fails          |
      | 38 in   | 30.1 in | 20%   | fails          |
      | 30.1 in |         |       | fails          |
      | 30 in   |         |       | does not apply |

  @clause:R312.2
  Scenario Outline: A low window goes to review
    Given a window with:
      | openable area         | 6 ft2 |
      | opening bottom height | 18 in |
      | drop outside          | 10 ft |
      | fall device           | no    |
      | widest gap            | <gap> |
    Then rule window-fall <outcome>

    Examples:
      | gap     | outcome      |
      | 3.95 in | passes       |
      | 4 in    | needs review |

  @clause:R302.1
  Scenario Outline: An older approval may allow a wall 3 ft from the line
    Given the site has:
      | setbacks predate 2012 code | <older> |
    And the building has:
      | sprinklered | no |
    And a wall with:
      | exterior                 | yes        |
      | fire separation distance | <distance> |
      | fire rating              | 0 h        |
    Then rule wall-fire-rating <outcome>

    Examples:
      | older | distance | outcome      |
      | yes   | 3 ft     | needs review |
      | yes   | 2.95 ft  | fails        |
      | no    | 3 ft     | fails        |

  @clause:R302.1
  Scenario Outline: It reaches openings and projections too
    Given the site has:
      | setbacks predate 2012 code | <older> |
    And the building has:
      | sprinklered | no |
    And a wall with:
      | exterior                 | yes  |
      | fire separation distance | 4 ft |
      | opening share            | 40%  |
    And a projection with:
      | wall       | wall    |
      | form       | eave    |
      | depth      | <depth> |
      | protection | none    |
    Then rule wall-openings-limited <openings>
    And rule projection-protection <outcome>

    Examples:
      | older | depth   | openings     | outcome      |
      | yes   | 12 in   | needs review | needs review |
      | yes   | 12.5 in | needs review | fails        |
      | no    | 12 in   | fails        | fails        |

  @clause:R302.1
  Scenario Outline: Protected trim may reach 18 in over a townhouse's line
    Given the building has:
      | townhouse   | <townhouse> |
      | sprinklered | no          |
    And a wall with:
      | exterior                 | yes  |
      | fire separation distance | 0 ft |
    And a projection with:
      | wall       | wall         |
      | form       | rake         |
      | depth      | <depth>      |
      | protection | <protection> |
    Then rule projection-distance <outcome>

    Examples:
      | townhouse | depth   | protection             | outcome      |
      | yes       | 18 in   | one-hour-underside     | needs review |
      | yes       | 18 in   | fire-retardant-treated | needs review |
      | yes       | 18.2 in | one-hour-underside     | fails        |
      | yes       | 18 in   | none                   | fails        |
      | no        | 18 in   | one-hour-underside     | fails        |

  @clause:R302.4
  Scenario Outline: Even a protected penetration between townhouses goes to review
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

  @clause:R302.13
  Scenario Outline: No floor over a crawl space needs a membrane
    Given the building has:
      | sprinklered | no |
    And a floor assembly with:
      | framing          | i-joists |
      | over             | <over>   |
      | membrane         | none     |
      | unprotected area | 500 ft2  |
    Then rule floor-membrane <outcome>

    Examples:
      | over               | outcome        |
      | used-crawl-space   | does not apply |
      | unused-crawl-space | does not apply |
      | usable-space       | fails          |

  @clause:R326.3
  Scenario Outline: A habitable attic may cover three quarters of the story below
    Given a story with:
      | level            | habitable-attic |
      | counted as story | no              |
      | area below       | 1000 ft2        |
      | floor area       | <area>          |
    Then rule habitable-attic-area <outcome>

    Examples:
      | area    | outcome |
      | 750 ft2 | passes  |
      | 751 ft2 | fails   |

  @clause:R318.4 @clause:R318.5
  Scenario Outline: Foam leaves 6 in open for termite inspection
    Given the site has:
      | very heavy termites | yes |
    And a foam plastic with:
      | location               | <location>  |
      | termite exposure       | <exposure>  |
      | termite inspection gap | <gap>       |
      | termite protected      | <protected> |
    Then rule foam-inspection-gap <outcome>
    And rule foam-termites <below grade>

    Examples:
      | location    | exposure    | gap    | protected | outcome        | below grade    |
      | crawl-space | none        | 6 in   | no        | passes         | does not apply |
      | crawl-space | none        | 5.9 in | no        | fails          | does not apply |
      | rim-joist   | none        | 5.9 in | no        | fails          | does not apply |
      | attic       | none        |        | no        | does not apply | does not apply |
      | siding      | below-grade | 0 in   | no        | fails          | fails          |
      | siding      | below-grade | 0 in   | yes       | needs review   | needs review   |

  @clause:R404.1.9.2
  Scenario Outline: A filled pier of 8 in may carry a bearing wall
    Given a column with:
      | material | <material>-masonry  |
      | carries  | <wall>-bearing-wall |
      | width    | <width>             |
      | height   | <height>            |
      | doweled  | <dowel>             |
    Then rule pier-under-bearing-wall <outcome>

    Examples:
      | material | wall     | width  | height  | dowel | outcome      |
      | filled   | interior | 8 in   | 80 in   | no    | passes       |
      | filled   | interior | 8 in   | 81 in   | no    | fails        |
      | filled   | interior | 7.9 in | 30 in   | no    | fails        |
      | hollow   | interior | 12 in  | 30 in   | no    | fails        |
      | filled   | exterior | 8 in   | 32 in   | yes   | passes       |
      | filled   | exterior | 8 in   | 32 in   | no    | fails        |
      | filled   | exterior | 8 in   | 32.5 in | yes   | needs review |

  @clause:R408.3 @clause:R408.4
  Scenario Outline: A crawl space has a Class A cover, and its access may be under a door
    Given a crawl space with:
      | ventilation          | dehumidifier |
      | ground cover         | yes          |
      | ground cover class a | <class A>    |
      | access               | <access>     |
    Then rule closed-crawl-space-cover <outcome>
    And rule crawl-space-access <outcome>

    Examples:
      | class A | access          | outcome |
      | yes     | wall-under-door | passes  |
      | no      | none            | fails   |

  @clause:R506.2.3
  Scenario Outline: A garage slab needs a vapor retarder
    Given the building has:
      | accessory use | <accessory> |
    And a slab with:
      | use                 | <use>  |
      | area                | <area> |
      | vapor retarder mils | 0      |
    Then rule slab-vapor-retarder <outcome>

    Examples:
      | accessory       | use              | area   | outcome        |
      | none            | garage           |        | fails          |
      | detached-garage | garage           |        | needs review   |
      | none            | interior         |        | fails          |
      | none            | carport          |        | does not apply |
      | none            | unheated-storage | 70 ft2 | fails          |
      | none            | unheated-storage | 69 ft2 | does not apply |

  @clause:R802.10.1 @clause:R905.2.8.5
  Scenario Outline: Truss drawings may come later, and a drip edge depends on the maker
    Given a roof truss with:
      | design drawings | <shown> |
    And a roof covering with:
      | material  | asphalt-shingles |
      | drip edge | <shown>          |
    Then rule truss-drawings <outcome>
    And rule shingle-drip-edge <outcome>

    Examples:
      | shown | outcome      |
      | yes   | passes       |
      | no    | needs review |

  @clause:M1502.4.6
  Scenario Outline: A dryer's duct is at most 35 ft, whatever its maker allows
    Given a dryer with:
      | duct length  | <length> |
      | elbows 90    | <elbows> |
      | elbows 45    | 0        |
      | rated length | 60 ft    |
    Then rule dryer-duct-length <outcome>

    Examples:
      | length  | elbows | outcome      |
      | 35 ft   | 0      | passes       |
      | 35.5 ft | 0      | fails        |
      | 30.5 ft | 1      | needs review |

  @clause:M1503.6 @clause:M1504.3
  Scenario Outline: Every large hood needs makeup air, and a bathroom's outlet may be anywhere
    Given the building has:
      | natural draft appliance | no |
    And an exhaust fan with:
      | serves            | <serves>  |
      | airflow           | <airflow> |
      | makeup air        | no        |
      | discharge         | outdoors  |
      | lot line distance | 1 ft      |
    Then rule makeup-air <makeup>
    And rule exhaust-outlet <outlet>

    Examples:
      | serves   | airflow | makeup         | outlet         |
      | kitchen  | 401 cfm | fails          | fails          |
      | kitchen  | 400 cfm | does not apply | fails          |
      | bathroom | 401 cfm | does not apply | does not apply |

  @clause:R311.7.5.1
  Scenario Outline: Closed risers and a ladder are not held to the gap
    Given a stair with:
      | form              | <form> |
      | open risers       | <open> |
      | open riser height | 8 ft   |
      | riser opening     | 5 in   |
    Then rule stair-open-risers does not apply

    Examples:
      | form     | open |
      | ladder   | yes  |
      | ordinary | no   |

  @clause:R302.1
  Scenario: An older approval reaches openings from 3 ft on
    Given the site has:
      | setbacks predate 2012 code | yes |
    And the building has:
      | sprinklered | no |
    And a wall with:
      | exterior                 | yes  |
      | fire separation distance | 3 ft |
      | opening share            | 40%  |
    Then rule wall-openings-limited needs review

  @clause:R302.13
  Scenario Outline: Sprinklers and heavy joists still excuse a floor's membrane
    Given the building has:
      | sprinklered | <sprinklered> |
    And a floor assembly with:
      | framing          | <framing>    |
      | over             | usable-space |
      | membrane         | none         |
      | unprotected area | 500 ft2      |
    Then rule floor-membrane does not apply

    Examples:
      | sprinklered | framing             |
      | yes         | i-joists            |
      | no          | approved-equivalent |

  @clause:R408.3 @clause:M1503.6
  Scenario: An unvented crawl space has a ground cover at all, and a ductless hood needs no makeup air
    Given a crawl space with:
      | ventilation          | dehumidifier |
      | ground cover         | no           |
      | ground cover class a | yes          |
    And an exhaust fan with:
      | serves          | kitchen |
      | listed ductless | yes     |
      | airflow         | 600 cfm |
    Then rule closed-crawl-space-cover fails
    And rule makeup-air does not apply

  Scenario: Nothing else of the deleted chapters and clauses is in force
    Then rule air-barrier is not in force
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

  @clause:R318.4
  Scenario Outline: The site says whether termites are very heavy, as the map was not seen
    Given the site has:
      | very heavy termites | <very heavy> |
    And a foam plastic with:
      | location               | crawl-space |
      | termite inspection gap | 0 in        |
      | termite protected      | no          |
    Then rule foam-inspection-gap <outcome>

    Examples:
      | very heavy | outcome           |
      |            | needs information |
      | no         | does not apply    |
