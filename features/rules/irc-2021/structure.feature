Feature: Wind limit, story height and deflection

  Background:
    Given the pack irc-2021

  @clause:R301.2.1.1
  Scenario Outline: The prescriptive wind rules stop in the mapped regions, and at 140 mph in a special wind region
    Given the building has:
      | wind design | prescriptive |
    And the site has:
      | wind design region  | <wind design region>  |
      | special wind region | <special wind region> |
      | ultimate wind speed | <ultimate wind speed> |
    Then rule wind-design <outcome>
    And rule wind-design-exception does not apply

    Examples:
      | wind design region | special wind region | ultimate wind speed | outcome                       |
      | yes                | no                  | 130 mph             | fails                         |
      | no                 | yes                 | 140 mph             | fails                         |
      | no                 | yes                 | 139 mph             | does not apply                |
      | no                 | no                  | 150 mph             | does not apply                |
      |                    | no                  | 115 mph             | needs site.wind design region |

  @clause:R301.2.1.1
  Scenario Outline: Beyond them a design standard is used, or a system with wind limits of its own
    Given the site has:
      | wind design region  | <wind design region> |
      | special wind region | no                   |
    And the building has:
      | wind design | <wind design> |
    Then rule wind-design <standard>
    And rule wind-design-exception <own limits>

    Examples:
      | wind design region | wind design           | standard       | own limits     |
      | yes                | wfcm                  | passes         | does not apply |
      | yes                | icc-600               | passes         | does not apply |
      | yes                | asce-7                | passes         | does not apply |
      | yes                | aisi-s230             | passes         | does not apply |
      | yes                | ibc                   | passes         | does not apply |
      | yes                | prescriptive-concrete | does not apply | needs review   |
      | yes                | prescriptive-sip      | does not apply | needs review   |
      | yes                | prescriptive-steel    | does not apply | needs review   |
      | no                 | prescriptive-steel    | does not apply | does not apply |

  @clause:R301.3
  Scenario Outline: A wood story is 11 ft 7 in, or 13 ft 7 in with justified studs of up to 12 ft
    Given a wood-frame wall with:
      | tall studs justified | <tall studs justified> |
      | height               | <height>               |
      | story height         | <story height>         |
    Then rule wood-story-height <outcome>

    Examples:
      | tall studs justified | height   | story height | outcome            |
      | no                   | 10 ft    | 139 in       | passes             |
      | no                   | 10 ft    | 139.5 in     | fails              |
      | yes                  | 12 ft    | 163 in       | passes             |
      | yes                  | 12 ft    | 163.5 in     | fails              |
      | yes                  | 12.05 ft | 163 in       | fails              |
      | no                   | 10 ft    |              | needs story height |

  @clause:R301.3
  Scenario Outline: Steel, concrete forms and panels have 10 ft walls in stories of 11 ft 7 in
    Given a load-bearing wall with:
      | construction | <construction> |
      | height       | <height>       |
      | story height | <story height> |
    Then rule light-story-height <outcome>
    And rule light-wall-height <outcome>
    And rule wood-story-height does not apply
    And rule masonry-story-height does not apply
    And rule masonry-wall-height does not apply

    Examples:
      | construction | height   | story height | outcome           |
      | steel-frame  | 10 ft    | 139 in       | passes            |
      | steel-frame  | 10.05 ft | 139.5 in     | fails             |
      | icf          | 10.05 ft | 139.5 in     | fails             |
      | sip          | 10.05 ft | 139.5 in     | fails             |
      | straw-bale   | 11 ft    | 12 ft        | does not apply    |
      | sip          |          |              | needs information |

  @clause:R301.3
  Scenario Outline: Masonry has 12 ft walls, 8 ft more at a gable, in stories of 13 ft 7 in
    Given a load-bearing wall with:
      | construction      | masonry             |
      | masonry gable end | <masonry gable end> |
      | height            | <height>            |
      | story height      | <story height>      |
    Then rule masonry-wall-height <outcome>
    And rule masonry-story-height <outcome>

    Examples:
      | masonry gable end | height   | story height | outcome           |
      | no                | 12 ft    | 163 in       | passes            |
      | no                | 12.05 ft | 163.5 in     | fails             |
      | yes               | 20 ft    | 163 in       | passes            |
      | yes               | 20.05 ft | 163.5 in     | fails             |
      | no                |          |              | needs information |

  @clause:R301.3
  Scenario Outline: Of walls that bear no load, only those of concrete forms have a height limit
    Given a wall with:
      | load bearing | no             |
      | height       | 13 ft          |
      | construction | <construction> |
    Then rule light-wall-height <outcome>
    And rule masonry-wall-height does not apply

    Examples:
      | construction | outcome        |
      | icf          | fails          |
      | sip          | does not apply |
      | masonry      | does not apply |

  @clause:R301.3
  Scenario Outline: A single wall that is not of wood may be taller under Chapter 6
    Given a wall with:
      | height                 | 10 ft                    |
      | construction           | <construction>           |
      | taller by wall chapter | <taller by wall chapter> |
    Then rule taller-wall <review>
    And rule light-wall-height <light>
    And rule masonry-wall-height does not apply

    Examples:
      | construction | taller by wall chapter | review         | light          |
      | icf          | yes                    | needs review   | does not apply |
      | masonry      | yes                    | needs review   | does not apply |
      | wood-frame   | yes                    | does not apply | does not apply |
      | icf          | no                     | does not apply | passes         |

  @clause:R301.3
  Scenario Outline: An engineered wall is beyond these limits
    Given a wall with:
      | engineered             | yes                      |
      | height                 | 21 ft                    |
      | story height           | 22 ft                    |
      | construction           | <construction>           |
      | taller by wall chapter | <taller by wall chapter> |
    Then clause R301.3 does not apply

    Examples:
      | construction | taller by wall chapter |
      | wood-frame   | no                     |
      | icf          | no                     |
      | masonry      | no                     |
      | masonry      | yes                    |

  @clause:Table_R301.7
  Scenario: The ratios of span to deflection
    Then table deflection_ratio holds:
      | role                   | ratio |
      | open-rafter            | 180   |
      | interior-wall          | 180   |
      | floor                  | 360   |
      | brittle-ceiling        | 360   |
      | flexible-ceiling       | 240   |
      | other                  | 240   |
      | guard                  | 240   |
      | plastered-wall         | 360   |
      | brittle-wall           | 240   |
      | flexible-wall          | 120   |
      | gypsum-lined-wall      | 180   |
      | veneer-lintel          | 600   |
      | sunroom-aluminum       | 60    |
      | sunroom-glass-support  | 60    |
      | sunroom-sandwich-panel | 120   |

  @clause:Table_R301.7
  Scenario Outline: A floor of 15 ft may deflect 1/2 in, and a cantilever counts twice its length
    Given a member with:
      | role       | floor        |
      | slope      | 0%           |
      | span       | 15 ft        |
      | cantilever | <cantilever> |
      | deflection | <deflection> |
    Then rule member-deflection <outcome>
    And rule glass-support-deflection does not apply

    Examples:
      | cantilever | deflection | outcome          |
      | no         | 0.5 in     | passes           |
      | no         | 0.503 in   | fails            |
      | yes        | 1 in       | passes           |
      | yes        | 1.005 in   | fails            |
      | no         |            | needs deflection |

  @clause:Table_R301.7
  Scenario Outline: Only a rafter steeper than 3:12 gets 1/180
    Given a member with:
      | role  | open-rafter |
      | span  | 15 ft       |
      | slope | <slope>     |
    Then the allowed deflection is <allowed>

    Examples:
      | slope | allowed   |
      | 25.1% | 1.000 in  |
      | 3:12  | 0.7500 in |

  @clause:Table_R301.7
  Scenario Outline: A sunroom member deflects at most 1/175 along a pane
    Given a member with:
      | role            | sunroom-glass-support |
      | lite length     | 87.5 in               |
      | lite deflection | <lite deflection>     |
    Then rule glass-support-deflection <outcome>

    Examples:
      | lite deflection | outcome               |
      | 0.5 in          | passes                |
      | 0.503 in        | fails                 |
      |                 | needs lite deflection |

  @clause:R301.2.1.1
  Scenario: In a mapped region, a building that names no wind design is asked for it
    Given the site has:
      | wind design region | yes |
    Then rule wind-design needs wind design
