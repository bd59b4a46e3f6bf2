Feature: Moisture control

  Background:
    Given the pack irc-strawbale-2018

  @clause:AS105.6.1
  Scenario Outline: A water-resistive barrier behind the outside finish lets vapor through
    Given a straw-bale wall with:
      | exterior                | <exterior>                |
      | water barrier           | <water barrier>           |
      | water barrier permeance | <water barrier permeance> |
    Then rule water-barrier-permeance <outcome>

    Examples:
      | water barrier permeance | water barrier | exterior | outcome                       |
      | 5 perm                  | yes           | yes      | passes provisionally          |
      | 4.97 perm               | yes           | yes      | fails provisionally           |
      | 5 perm                  | no            | yes      | does not apply                |
      | 5 perm                  | yes           | no       | does not apply                |
      |                         | yes           | yes      | needs water barrier permeance |

  @clause:AS105.6.2
  Scenario Outline: In a cold climate the inside finish acts as a Class III vapor retarder
    Given a straw-bale wall with:
      | exterior              | <exterior>              |
      | encloses shower       | <encloses shower>       |
      | inside vapor retarder | <inside vapor retarder> |
    And the site has:
      | climate zone | <climate zone> |
    Then rule cold-climate-retarder <outcome>

    Examples:
      | climate zone | inside vapor retarder | exterior | encloses shower | outcome                 |
      | 5            | none                  | yes      | no              | fails provisionally     |
      | marine-4     | none                  | yes      | no              | fails provisionally     |
      | 6            | none                  | yes      | no              | fails provisionally     |
      | 7            | none                  | yes      | no              | fails provisionally     |
      | 8            | class-3               | yes      | no              | passes provisionally    |
      | 4            | none                  | yes      | no              | does not apply          |
      | 5            | none                  | no       | no              | does not apply          |
      | 5            | none                  | yes      | yes             | does not apply          |
      |              | none                  | yes      | no              | needs site.climate zone |

  @clause:AS105.6.2
  Scenario Outline: Bales around a shower or steam room have a Class I or II vapor retarder
    Given a straw-bale wall with:
      | encloses shower       | <encloses shower>       |
      | inside vapor retarder | <inside vapor retarder> |
    Then rule shower-retarder <outcome>

    Examples:
      | inside vapor retarder | encloses shower | outcome                     |
      | class-1               | yes             | passes provisionally        |
      | class-2               | yes             | passes provisionally        |
      | class-3               | yes             | fails provisionally         |
      | class-3               | no              | does not apply              |
      |                       | yes             | needs inside vapor retarder |

  @clause:AS105.6.4
  Scenario Outline: Ledges and tops open to the weather slope
    Given a straw-bale wall with:
      | exterior                   | <exterior>                   |
      | exposed horizontal surface | <exposed horizontal surface> |
      | horizontal surface slope   | <horizontal surface slope>   |
    Then rule horizontal-surface-slope <outcome>

    Examples:
      | horizontal surface slope | exposed horizontal surface | exterior | outcome                        |
      | 1:12                     | yes                        | yes      | passes provisionally           |
      | 8.3%                     | yes                        | yes      | fails provisionally            |
      | 1:12                     | no                         | yes      | does not apply                 |
      | 1:12                     | yes                        | no       | does not apply                 |
      |                          | yes                        | yes      | needs horizontal surface slope |

  @clause:AS105.6.4
  Scenario Outline: A barrier under such a surface slopes and drains outward
    Given a straw-bale wall with:
      | exterior                      | yes  |
      | exposed horizontal surface    | yes  |
      | horizontal barrier            | yes  |
      | horizontal barrier slope      | 1:12 |
      | horizontal barrier drains out | yes  |
    And the wall has:
      | <fact> | <value> |
    Then rule horizontal-barrier <outcome>

    Examples:
      | fact                          | value | outcome                        |
      | horizontal barrier slope      | 1:12  | passes firmly                  |
      | horizontal barrier slope      | 8.3%  | fails firmly                   |
      | horizontal barrier drains out | no    | fails firmly                   |
      | horizontal barrier            | no    | does not apply                 |
      | exposed horizontal surface    | no    | does not apply                 |
      | exterior                      | no    | does not apply                 |
      | horizontal barrier slope      |       | needs horizontal barrier slope |

  @clause:AS105.6.5
  Scenario Outline: A Class II vapor retarder parts the bales from concrete or masonry under them
    Given a straw-bale wall with:
      | bale support        | <bale support>        |
      | base vapor retarder | <base vapor retarder> |
    Then rule base-retarder <outcome>

    Examples:
      | bale support | base vapor retarder | outcome                   |
      | concrete     | class-2             | passes firmly             |
      | masonry      | class-3             | fails firmly              |
      | concrete     | class-1             | needs review              |
      | framed-floor | class-2             | does not apply            |
      | concrete     |                     | needs base vapor retarder |

  @clause:AS105.6.5
  Scenario Outline: Bales stand clear of concrete or masonry under them
    Given a straw-bale wall with:
      | bale support              | <bale support>              |
      | bale clearance to support | <bale clearance to support> |
    Then rule base-clearance <outcome>

    Examples:
      | bale support | bale clearance to support | outcome                         |
      | concrete     | 3/4 in                    | passes firmly                   |
      | masonry      | 0.745 in                  | fails firmly                    |
      | framed-floor | 3/4 in                    | does not apply                  |
      | concrete     |                           | needs bale clearance to support |

  @clause:AS105.6.5
  Scenario Outline: The gap under the bales is filled with material that insulates or disperses vapor
    Given a straw-bale wall with:
      | bale support  | <bale support>  |
      | base gap fill | <base gap fill> |
    Then rule base-gap-fill <outcome>

    Examples:
      | base gap fill | bale support | outcome             |
      | wood          | concrete     | passes firmly       |
      | insulation    | concrete     | passes firmly       |
      | gravel        | concrete     | passes firmly       |
      | none          | masonry      | fails firmly        |
      | other         | concrete     | needs review        |
      | wood          | framed-floor | does not apply      |
      |               | concrete     | needs base gap fill |

  @clause:AS105.6.5
  Scenario Outline: A Class II vapor retarder parts the bales from a retaining wall
    Given a straw-bale wall with:
      | against retaining wall        | <against retaining wall>        |
      | retaining wall vapor retarder | <retaining wall vapor retarder> |
    Then rule retaining-wall-retarder <outcome>

    Examples:
      | retaining wall vapor retarder | against retaining wall | outcome                             |
      | class-2                       | yes                    | passes firmly                       |
      | none                          | yes                    | fails firmly                        |
      | class-1                       | yes                    | needs review                        |
      | class-2                       | no                     | does not apply                      |
      |                               | yes                    | needs retaining wall vapor retarder |

  @clause:AS105.6.6
  Scenario Outline: Bales are clear of the earth
    Given a straw-bale wall with:
      | exterior                | <exterior>                |
      | bale clearance to earth | <bale clearance to earth> |
    Then rule bales-above-earth <outcome>

    Examples:
      | bale clearance to earth | exterior | outcome                       |
      | 8 in                    | yes      | passes provisionally          |
      | 7.95 in                 | yes      | fails provisionally           |
      | 8 in                    | no       | does not apply                |
      |                         | yes      | needs bale clearance to earth |

  @clause:AS105.6.7
  Scenario Outline: Outside plaster stops above the earth or paving
    Given a straw-bale wall with:
      | exterior                    | <exterior>                    |
      | outside plaster             | <outside plaster>             |
      | plaster clearance to ground | <plaster clearance to ground> |
      | paved below                 | <paved below>                 |
    Then rule plaster-above-ground <outcome>

    Examples:
      | plaster clearance to ground | paved below | outside plaster | exterior | outcome                           |
      | 6 in                        |             | lime            | yes      | passes provisionally              |
      | 5.95 in                     |             | lime            | yes      | fails provisionally               |
      | 3 in                        | yes         | lime            | yes      | passes provisionally              |
      | 2.98 in                     | yes         | lime            | yes      | fails provisionally               |
      | 6 in                        |             | none            | yes      | does not apply                    |
      | 6 in                        |             | lime            | no       | does not apply                    |
      |                             |             | lime            | yes      | needs plaster clearance to ground |

  @clause:AS105.6.8
  Scenario Outline: Wood at the outside face is parted from the plaster
    Given a straw-bale wall with:
      | exterior               | yes      |
      | outside plaster        | lime     |
      | wood behind plaster    | yes      |
      | plastered wood width   | 1 1/2 in |
      | plastered wood barrier | none     |
    And the wall has:
      | <fact> | <value> |
    Then rule wood-behind-plaster <outcome>

    Examples:
      | fact                   | value              | outcome                      |
      | plastered wood barrier | none               | fails provisionally          |
      | plastered wood barrier | two-layers-grade-d | passes provisionally         |
      | plastered wood barrier | no-15-felt         | passes provisionally         |
      | plastered wood barrier | other              | needs review                 |
      | plastered wood barrier |                    | needs plastered wood barrier |
      | wood behind plaster    | no                 | does not apply               |
      | outside plaster        | none               | does not apply               |
      | exterior               | no                 | does not apply               |

  @clause:AS105.6.8
  Scenario Outline: Narrow wood may touch the plaster if it is durable or the plaster is clay
    Given a straw-bale wall with:
      | exterior               | yes                      |
      | outside plaster        | <outside plaster>        |
      | wood behind plaster    | yes                      |
      | plastered wood width   | <plastered wood width>   |
      | plastered wood barrier | none                     |
      | plastered wood durable | <plastered wood durable> |
    Then rule wood-behind-plaster <outcome>

    Examples:
      | plastered wood durable | outside plaster | plastered wood width | outcome             |
      | yes                    | lime            | 1 1/2 in             | does not apply      |
      |                        | clay            | 1 1/2 in             | does not apply      |
      | yes                    | clay            | 1.51 in              | fails provisionally |
