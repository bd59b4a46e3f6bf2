Feature: Connecticut's amendments

  Background:
    Given the jurisdiction connecticut
    And the date 2022-10-01

  @clause:R301.2
  Scenario: The state sets the design criteria
    Given the site has:
      | ultimate wind speed | 120 mph |
    And a footing named deep with:
      | exterior | yes   |
      | depth    | 42 in |
    And a footing named shallow with:
      | exterior | yes     |
      | depth    | 41.5 in |
    Then rule footing-frost-depth passes for deep
    And the jurisdiction's state is connecticut
    And rule footing-frost-depth fails for shallow
    And the jurisdiction's seismic design category is B
    And the jurisdiction's weathering is severe
    And the jurisdiction's termite hazard is yes
    And the jurisdiction's winter design temperature f is 7
    And the jurisdiction's ice barrier required is yes
    And the jurisdiction's air freezing index is 1500
    And the jurisdiction's climate zone is 5

  Scenario: What the state deletes
    Then rule dwelling-sprinklers is not in force
    And rule townhouse-sprinklers is not in force
    And rule wind-design is not in force
    And rule wind-design-exception is not in force
    And rule topographic-wind is not in force
    And rule seismic-irregular is not in force
    And rule floor-seismic-dead-load is not in force
    And rule seismic-footing-steel is not in force
    And rule design-roof-load is not in force
    And rule solar-escape-opening is not in force

  @clause:R301.1.3
  Scenario Outline: Heavy snow still calls for a design
    Given the site has:
      | ground snow load | <snow> |
    And the building has:
      | calculations submitted | no |
    Then rule engineered-design <outcome>
    And obligation engineered-building-design <design>

    Examples:
      | snow   | outcome        | design          |
      | 71 psf | fails          | is required     |
      | 35 psf | does not apply | is not required |

  @clause:R311.7.1 @clause:R311.7.2 @clause:R311.7.5.1 @clause:R311.7.5.2 @clause:R311.7.6
  Scenario Outline: Stairs have limits of their own, which are eased in an existing dwelling
    Given a stair with:
      | history                 | <history>  |
      | pitch cannot be reduced | <tight>    |
      | setting                 | exterior   |
      | door at top             | no-door    |
      | riser height            | <riser>    |
      | tread depth             | <tread>    |
      | headroom                | <headroom> |
      | width                   | <width>    |
      | landing depth           | <width>    |
    Then rule stair-riser-height <outcome>
    And rule stair-tread-depth <outcome>
    And rule stair-headroom <outcome>
    And rule stair-width <outcome>
    And rule stair-top-landing-depth <outcome>
    And rule stair-bottom-landing-depth <outcome>

    Examples:
      | history           | tight | riser   | tread   | headroom | width   | outcome |
      | new               | no    | 8.25 in | 9 in    | 80 in    | 36 in   | passes  |
      | new               | yes   | 8.3 in  | 8.95 in | 79.5 in  | 35.9 in | fails   |
      | serves-conversion | no    | 9 in    | 8 in    | 76 in    | 32 in   | passes  |
      | serves-conversion | no    | 9.05 in | 7.95 in | 75.5 in  | 31.9 in | fails   |
      | replacement       | yes   | 9 in    | 8 in    | 76 in    | 32 in   | passes  |
      | replacement       | no    | 8.25 in | 8 in    | 80 in    | 32 in   | passes  |
      | replacement       | no    | 8.3 in  | 7.95 in | 79.5 in  | 31.9 in | fails   |

  @clause:R311.7.1
  Scenario Outline: The width at the handrail is eased too
    Given a stair with:
      | history           | <history>   |
      | handrails         | <handrails> |
      | width at handrail | 28 in       |
    Then the limit of rule stair-width-at-handrail is <limit>
    And rule stair-width-at-handrail <outcome>

    Examples:
      | history     | handrails | limit   | outcome |
      | new         | 1         | 31.5 in | fails   |
      | new         | 2         | 27.0 in | passes  |
      | replacement | 1         | 28.0 in | passes  |
      | replacement | 2         | 24.0 in | passes  |

  @clause:R311.7.5.1
  Scenario: Open risers are limited at any height
    Given a stair with:
      | open risers       | yes   |
      | open riser height | 12 in |
      | riser opening     | 4 in  |
    Then rule stair-open-risers fails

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

  @clause:R311.3
  Scenario Outline: Three risers need no landing at a side door
    Given a door with:
      | exterior                   | yes      |
      | egress door                | no       |
      | swings out                 | no       |
      | risers in place of landing | <risers> |
      | outside landing depth      | 10 in    |
    Then rule door-landing-depth <outcome>

    Examples:
      | risers | outcome        |
      | 3      | does not apply |
      | 4      | fails          |

  @clause:R310.1
  Scenario Outline: Only a habitable basement needs an escape opening, and sprinklers excuse none
    Given the building has:
      | sprinklered | yes |
    And a story with:
      | level                | basement   |
      | two remote stairways | <stairs>   |
      | existing             | <existing> |
      | egress routes        | 2          |
    And a room with:
      | use   | <use> |
      | story | story |
    And there is no window
    And there is no door
    Then rule escape-basement <outcome>
    And rule escape-bedroom <bedroom>

    Examples:
      | use     | stairs | existing | outcome        | bedroom        |
      | storage | no     | no       | does not apply | does not apply |
      | living  | no     | no       | fails          | does not apply |
      | living  | yes    | no       | does not apply | does not apply |
      | living  | no     | yes      | does not apply | does not apply |
      | bedroom | yes    | yes      | fails          | fails          |

  @clause:R310.1
  Scenario Outline: An existing attic with no bedroom needs none
    Given a story with:
      | level    | habitable-attic |
      | existing | <existing>      |
    And a room with:
      | use   | <use> |
      | story | story |
    And there is no window
    And there is no door
    Then rule escape-attic <outcome>

    Examples:
      | use     | existing | outcome        |
      | living  | yes      | does not apply |
      | living  | no       | fails          |
      | bedroom | yes      | fails          |

  @clause:R310.1
  Scenario Outline: A yard has no least width
    Given the building has:
      | escape route       | <route> |
      | escape route width | 30 in   |
    Then rule escape-route-width <outcome>

    Examples:
      | route | outcome        |
      | yard  | does not apply |
      | path  | fails          |

  @clause:R310.2.1 @clause:R310.2.3
  Scenario Outline: Any opening below grade may be 5 sq ft, and its height is measured from a permanent step
    Given a window with:
      | escape opening        | yes      |
      | opening above grade   | <grade>  |
      | clear area            | <area>   |
      | opening bottom height | <height> |
      | permanent step height | <step>   |
    Then rule escape-area <outcome>
    And rule escape-sill <outcome>

    Examples:
      | grade   | area     | height  | step | outcome |
      | -60 in  | 5 ft2    | 52 in   | 8 in | passes  |
      | -60 in  | 4.95 ft2 | 52.5 in | 8 in | fails   |
      | 44 in   | 5 ft2    | 44 in   |      | passes  |
      | 44.5 in | 5.65 ft2 | 44.5 in |      | fails   |
      | 44.5 in | 5.7 ft2  | 44 in   |      | passes  |

  @clause:R305.1
  Scenario Outline: An existing basement may be finished at 6 ft 8 in
    Given the building has:
      | work | alteration |
    And a story with:
      | level    | <level>    |
      | existing | <existing> |
    And a room with:
      | use            | living   |
      | story          | story    |
      | ceiling height | <height> |
    Then rule ceiling-height <outcome>

    Examples:
      | level       | existing | height  | outcome |
      | basement    | yes      | 80 in   | passes  |
      | basement    | yes      | 79.5 in | fails   |
      | basement    | no       | 83.5 in | fails   |
      | above-grade | yes      | 83.5 in | fails   |
      | above-grade | yes      | 84 in   | passes  |

  @clause:R302.6
  Scenario Outline: A garage is lined with 5/8 in Type X, and sprinklers ease all but its supports
    Given the building has:
      | attached garage             | yes                  |
      | above garage                | other-dwelling-space |
      | sprinklered                 | <sprinklered>        |
      | garage wall gypsum          | <board>              |
      | garage ceiling gypsum       | <board>              |
      | garage support gypsum       | <board>              |
      | garage wall board type x    | <type X>             |
      | garage ceiling type x       | <type X>             |
      | garage support board type x | <type X>             |
    Then rule garage-wall <outcome>
    And rule garage-ceiling-lining <outcome>
    And rule garage-supports <supports>

    Examples:
      | board    | type X | sprinklered | outcome | supports |
      | 0.625 in | yes    | no          | passes  | passes   |
      | 0.625 in | no     | no          | fails   | fails    |
      | 0.62 in  | yes    | no          | fails   | fails    |
      | 0.5 in   | no     | yes         | passes  | fails    |
      | 0.495 in | no     | yes         | fails   | fails    |

  @clause:R302.6
  Scenario Outline: So is a detached garage near the dwelling
    Given the building has:
      | accessory use | detached-garage |
      | sprinklered   | <sprinklered>   |
    And a wall with:
      | exterior            | yes      |
      | garage to dwelling  | 2 ft     |
      | inside gypsum       | <board>  |
      | inside board type x | <type X> |
    Then rule detached-garage-wall <outcome>

    Examples:
      | board    | type X | sprinklered | outcome |
      | 0.625 in | yes    | no          | passes  |
      | 0.625 in | no     | no          | fails   |
      | 0.62 in  | yes    | no          | fails   |
      | 0.5 in   | no     | yes         | passes  |
      | 0.495 in | no     | yes         | fails   |

  @clause:R309.1
  Scenario Outline: The floor of a garage 10 ft from the dwelling is not regulated
    Given the building has:
      | accessory use        | <use>      |
      | distance to dwelling | <distance> |
    And a parking floor with:
      | use    | garage |
      | drains | no     |
    Then rule garage-floor <outcome>

    Examples:
      | use             | distance | outcome        |
      | detached-garage | 10 ft    | does not apply |
      | detached-garage | 9.9 ft   | fails          |
      | none            | 10 ft    | fails          |

  @clause:R302.3
  Scenario Outline: Only NFPA 13 halves a two-family separation, and a wall's supports are rated too
    Given the building has:
      | townhouse             | no   |
      | sprinklered           | yes  |
      | sprinklers to nfpa 13 | <13> |
    And a dwelling separation with:
      | form           | common-wall |
      | on foundation  | no          |
      | fire rating    | <rating>    |
      | support rating | <rating>    |
    Then rule two-family-rating <outcome>
    And rule two-family-support <outcome>
    And obligation sound-separation is required

    Examples:
      | 13  | rating   | outcome |
      | yes | 30 min   | passes  |
      | yes | 29.5 min | fails   |
      | no  | 59 min   | fails   |
      | no  | 60 min   | passes  |

  @clause:R320.1
  Scenario Outline: A row of four townhouses is reviewed for accessible units
    Given the building has:
      | townhouse       | <townhouse> |
      | dwelling units  | <units>     |
      | townhouse units | <row>       |
    Then rule accessible-units <outcome>

    Examples:
      | townhouse | units | row | outcome        |
      | yes       | 4     |     | needs review   |
      | yes       | 1     | 4   | needs review   |
      | yes       | 3     | 3   | does not apply |
      | no        | 4     |     | does not apply |

  @clause:R314.4
  Scenario Outline: Alarms need not be linked where an alteration leaves the finishes alone
    Given the building has:
      | work                      | <work>    |
      | interior finishes removed | <removed> |
      | alarms interconnected     | no        |
    And an alarm named A with:
      | detects | smoke |
    And an alarm named B with:
      | detects | smoke |
    Then rule smoke-interconnection <outcome>
    And obligation temporary-alarms <temporary>

    Examples:
      | work       | removed | outcome        | temporary       |
      | alteration | no      | does not apply | is required     |
      | repair     | no      | does not apply | is not required |
      | alteration | yes     | fails          | is required     |
      | addition   | no      | fails          | is required     |

  @clause:R315.3
  Scenario Outline: Each habitable level has a carbon monoxide alarm
    Given the building has:
      | fuel fired appliance | <fuel> |
      | attached garage      | no     |
    And a story with:
      | level | basement |
    And a room with:
      | use   | <use> |
      | story | story |
    And an alarm with:
      | detects | <detects> |
      | room    | room      |
    Then rule co-level <outcome>

    Examples:
      | fuel | use     | detects         | outcome        |
      | yes  | living  | carbon-monoxide | passes         |
      | yes  | living  | smoke           | fails          |
      | yes  | storage | smoke           | does not apply |
      | no   | living  | smoke           | does not apply |

  @clause:R324.6.1
  Scenario Outline: The official cannot waive roof access, but a missing pathway may be excused
    Given a solar array with:
      | roof slope          | 6:12       |
      | access waived       | yes        |
      | pathways            | <pathways> |
      | street side pathway | yes        |
      | pathway at array    | <at array> |
    Then rule solar-pathways <outcome>

    Examples:
      | pathways | at array | outcome      |
      | 2        | yes      | passes       |
      | 2        | no       | needs review |
      | 1        | yes      | needs review |
      | 0        | no       | fails        |

  @clause:R106.2.1
  Scenario Outline: A new house's site plan shows its sewage disposal
    Given the building has:
      | work | <work> |
    Then obligation sewage-disposal-plan <outcome>

    Examples:
      | work       | outcome         |
      | new        | is required     |
      | alteration | is not required |

  @clause:R404.4.1
  Scenario Outline: A retaining wall over 4 ft high and within 2 ft of a walk has a guard
    Given a retaining wall with:
      | backfill height | <height>  |
      | walkway setback | <setback> |
      | has guard       | <guard>   |
    Then rule retaining-wall-guard <outcome>

    Examples:
      | height  | setback | guard | outcome        |
      | 48.5 in | 23.8 in | yes   | passes         |
      | 48.5 in | 23.8 in | no    | fails          |
      | 48 in   | 0 in    | no    | does not apply |
      | 72 in   | 24 in   | no    | does not apply |

  @clause:R403.1 @clause:R405.3
  Scenario: Other footings go to review, and roof water stays out of the foundation drain
    Given a footing with:
      | material | other |
    And a foundation wall with:
      | construction    | concrete |
      | encloses        | basement |
      | backfill height | 6 ft     |
      | drain           | yes      |
    Then rule other-footing needs review
    And obligation separate-roof-drains is required

  @clause:R802.4.1
  Scenario Outline: Rafter spans are interpolated between snow loads
    Given the site has:
      | ground snow load | <snow> |
    And a rafter with:
      | size             | 2x6             |
      | spacing          | 16 in           |
      | species          | spruce-pine-fir |
      | grade            | No. 2           |
      | dead load        | 10 psf          |
      | ceiling attached | no              |
      | tie height       | 0 in            |
      | span             | 9 ft            |
    Then the limit of rule rafter-span is <limit>

    Examples:
      | snow     | limit     |
      | 25 psf   | 143.0 in  |
      | 29.8 psf | 143.0 in  |
      | 30.5 psf | 142.35 in |
      | 49.5 psf | 117.65 in |
      | 50.5 psf | 116.6 in  |
      | 35 psf   | 136.5 in  |
      | 50 psf   | 117.0 in  |
      | 60 psf   | 109.0 in  |

  @clause:Table_R602.7(1) @clause:Table_R602.7(3)
  Scenario Outline: Header spans are interpolated between 30 and 50 psf only
    Given the site has:
      | ground snow load | <snow> |
    And the building has:
      | width          | 24 ft  |
      | roof live load | 20 psf |
    And a header named window with:
      | exterior   | yes              |
      | supports   | roof-and-ceiling |
      | plies      | 2                |
      | size       | 2x10             |
      | species    | hem-fir          |
      | grade      | No. 2            |
      | top braced | yes              |
      | span       | 4 ft             |
    And a header named porch with:
      | exterior    | yes        |
      | supports    | porch-roof |
      | porch depth | 8 ft       |
      | plies       | 2          |
      | size        | 2x10       |
      | species     | hem-fir    |
      | grade       | No. 2      |
      | span        | 4 ft       |
    Then the exterior header span of window is <window>
    And the porch header span of porch is <porch>

    Examples:
      | snow     | window    | porch      |
      | 20 psf   | 82.00 in  | 148.00 in  |
      | 30 psf   | 82.00 in  | 148.00 in  |
      | 30.5 psf | 81.725 in | 147.325 in |
      | 35 psf   | 79.25 in  | 141.25 in  |
      | 49.5 psf | 71.275 in | 121.675 in |
      | 60 psf   | 63.00 in  | 105.00 in  |

  @clause:R802.10.2.1
  Scenario Outline: Trusses carry the whole ground snow load, under stories of at most 10 ft
    Given the site has:
      | ground snow load | 35 psf |
    And a roof truss with:
      | design drawings       | yes    |
      | design roof snow load | <load> |
    And a wall with:
      | construction | wood-frame |
      | story height | <story>    |
    Then rule truss-roof-snow-load <outcome>
    And rule truss-story-height <limits>

    Examples:
      | load     | story   | outcome | limits         |
      | 35 psf   | 10 ft   | passes  | does not apply |
      | 34.9 psf | 10.1 ft | fails   | needs review   |

  @clause:R905.1.1
  Scenario Outline: The joints of a roof deck are taped
    Given the site has:
      | wind design region | yes |
    And a roof covering with:
      | material     | <material>     |
      | slope        | 6:12           |
      | underlayment | <underlayment> |
      | deck joints  | <joints>       |
    Then rule roof-deck-joints <outcome>
    And rule roof-underlayment passes

    Examples:
      | material            | underlayment  | joints  | outcome        |
      | asphalt-shingles    | one-layer     | taped   | passes         |
      | asphalt-shingles    | one-layer     | untaped | fails          |
      | tile                | one-layer     | untaped | fails          |
      | standing-seam-metal | one-layer     | untaped | fails          |
      | asphalt-shingles    | one-layer     | boards  | does not apply |
      | asphalt-shingles    | self-adhering | untaped | does not apply |

  @clause:N1106.5
  Scenario Outline: The rating index is at most 55, without renewable energy
    Given the building has:
      | energy path             | rating-index |
      | energy rating index     | <index>      |
      | index counts renewables | <renewables> |
    Then rule rating-index <outcome>

    Examples:
      | index | renewables | outcome      |
      | 52    | no         | passes       |
      | 53    | no         | needs review |
      | 55    | no         | needs review |
      | 56    | no         | fails        |
      | 40    | yes        | fails        |

  @clause:R310.1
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

  @clause:R310.1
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
    Then rule escape-route-width does not apply
    And obligation temporary-alarms is not required
    And obligation sewage-disposal-plan is not required

    Examples:
      | work       |
      | new        |
      | alteration |

  @clause:R311.7.5.1
  Scenario Outline: Closed risers and spiral stairs are not held to the gap
    Given a stair with:
      | form          | <form> |
      | open risers   | <open> |
      | riser opening | 5 in   |
    Then rule stair-open-risers does not apply

    Examples:
      | form     | open |
      | spiral   | yes  |
      | ordinary | no   |

  @clause:R311.7.6
  Scenario: A wide replacement stair needs no more than a 36 in landing
    Given a stair with:
      | history       | replacement |
      | setting       | exterior    |
      | door at top   | no-door     |
      | width         | 42 in       |
      | landing depth | 36 in       |
    Then the limit of rule stair-top-landing-depth is 36.0 in
    And the limit of rule stair-bottom-landing-depth is 36.0 in

  @clause:R305.1
  Scenario Outline: Other ceilings are as in the model code
    Given a story with:
      | level    | basement |
      | existing | yes      |
    And a room with:
      | use            | <use> |
      | story          | story |
      | ceiling height | 80 in |
    Then rule ceiling-height <outcome>

    Examples:
      | use      | outcome |
      | hallway  | fails   |
      | bathroom | passes  |

  @clause:R302.3
  Scenario Outline: Supports are rated under a floor, or under a wall that is off the foundation
    Given the building has:
      | townhouse             | <townhouse> |
      | sprinklered           | no          |
      | sprinklers to nfpa 13 | yes         |
    And a dwelling separation with:
      | form           | <form> |
      | on foundation  | yes    |
      | support rating | 30 min |
    Then rule two-family-support <outcome>

    Examples:
      | townhouse | form        | outcome        |
      | no        | floor       | fails          |
      | no        | common-wall | does not apply |
      | yes       | floor       | does not apply |

  @clause:R314.2.3
  Scenario: Outside work needs no temporary alarms
    Given the building has:
      | work               | alteration |
      | exterior work only | yes        |
    Then obligation temporary-alarms is not required

  @clause:R315.3
  Scenario Outline: A fuel appliance in any room calls for an alarm on each level that can be lived in
    Given the building has:
      | fuel fired appliance | no |
      | attached garage      | no |
    And a story with:
      | level | <level> |
    And a room with:
      | use                  | living |
      | story                | story  |
      | fuel appliance shown | yes    |
    And there is no alarm
    Then rule co-level <outcome>

    Examples:
      | level       | outcome        |
      | above-grade | fails          |
      | crawl-space | does not apply |

  @clause:R324.6.1
  Scenario Outline: The other exceptions to roof access remain
    Given a solar array with:
      | roof slope         | <slope>       |
      | on outbuilding     | <outbuilding> |
      | shock safe roofing | <safe>        |
      | pathways           | 0             |
    Then rule solar-pathways <outcome>

    Examples:
      | slope   | outbuilding | safe | outcome        |
      | 2:12    | no          | no   | does not apply |
      | 2.02:12 | no          | no   | fails          |
      | 6:12    | yes         | no   | does not apply |
      | 6:12    | no          | yes  | does not apply |

  @clause:R403.1.1
  Scenario: The footing that the copy misprints is unconfirmed
    Given the site has:
      | ground snow load      | 50 psf   |
      | soil bearing pressure | 1500 psf |
    And a footing with:
      | width           | 20 in        |
      | thickness       | 6 in         |
      | stories         | 1            |
      | foundation type | basement     |
      | wall above      | brick-veneer |
      | building width  | 32 ft        |
    Then rule footing-thickness passes provisionally
    And the tabulated footing width is 20.0 in
    And the tabulated footing thickness is 6.0 in

  @clause:R405.3
  Scenario Outline: A wall with no drain or no basement has nothing to keep apart
    Given a foundation wall with:
      | construction    | concrete   |
      | encloses        | basement   |
      | backfill height | <backfill> |
      | drain           | <drain>    |
    Then obligation separate-roof-drains is not required

    Examples:
      | backfill | drain |
      | 6 ft     | no    |
      | 0 ft     | yes   |

  @clause:R802.4.1
  Scenario Outline: Rafters with a ceiling are interpolated in their own tables
    Given the site has:
      | ground snow load | <snow> |
    And a rafter with:
      | size             | 2x4             |
      | spacing          | 16 in           |
      | species          | spruce-pine-fir |
      | grade            | No. 2           |
      | dead load        | 10 psf          |
      | ceiling attached | <ceiling>       |
      | tie height       | 0 in            |
      | span             | 5 ft            |
    Then the limit of rule rafter-span is <limit>

    Examples:
      | snow   | ceiling | limit   |
      | 40 psf | yes     | 83.0 in |
      | 60 psf | yes     | 72.0 in |
      | 60 psf | no      | 74.5 in |

  @clause:Table_R602.7(3)
  Scenario: A header under a porch floor is not touched by snow
    Given a header with:
      | exterior    | yes         |
      | supports    | porch-floor |
      | porch depth | 8 ft        |
      | plies       | 2           |
      | size        | 2x10        |
    Then the porch header span is 124.0 in

  @clause:R802.10.2.1 @clause:R905.1.1
  Scenario: The added rules for trusses and roof decks stay within their subjects
    Given a roof truss with:
      | design drawings | no |
    And a wall with:
      | construction | masonry |
      | story height | 12 ft   |
    And a roof covering with:
      | material | built-up |
    Then rule truss-roof-snow-load does not apply
    And rule truss-story-height does not apply
    And rule roof-deck-joints does not apply

  @clause:R802.10.2.1
  Scenario: A tall story under rafters is no concern of the truss provisions
    Given a wall with:
      | construction | wood-frame |
      | story height | 11 ft      |
    Then rule truss-story-height does not apply

  Scenario: Nothing else of the deleted chapters and clauses is in force
    Then rule design-seismic-category is not in force
    And rule seismic-roof-weight is not in force
    And rule seismic-stories is not in force
    And rule seismic-wall-weight is not in force
    And rule seismic-masonry is not in force
    And rule seismic-concrete is not in force
    And rule seismic-steel is not in force
    And rule seismic-interior-footings is not in force
    And rule seismic-footing-dowels is not in force
    And rule seismic-stem-wall-grout is not in force
    And rule seismic-interior-footing-depth is not in force
