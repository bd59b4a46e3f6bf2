Feature: Anchorage of wood plates

  Background:
    Given the pack irc-2021

  @clause:R403.1.6
  Scenario Outline: Sills on foundations, and outside or braced walls on slabs, are bolted
    Given a wall with:
      | anchor bolt spacing | 8 ft            |
      | plate support       | <plate support> |
      | exterior            | <exterior>      |
      | shear wall          | <shear wall>    |
      | load bearing        | <load bearing>  |
    Then rule anchor-bolt-spacing <outcome>
    And obligation anchor-bolt-placement <bolts>
    And obligation interior-plate-fasteners <fasteners>

    Examples:
      | plate support | exterior | shear wall | load bearing | outcome             | bolts           | fasteners       |
      | foundation    | no       | no         | yes          | fails               | is required     | is not required |
      | slab          | yes      | no         | yes          | fails               | is required     | is not required |
      | slab          | no       | yes        | yes          | fails               | is required     | is not required |
      | slab          | no       | no         | yes          | does not apply      | is not required | is required     |
      | slab          | no       | no         | no           | does not apply      | is not required | is not required |
      | floor         | yes      | yes        | yes          | does not apply      | is not required | is not required |
      |               | yes      | yes        | no           | needs plate support | may be required | is not required |

  @clause:R403.1.6
  Scenario Outline: An inside wall on a framed floor needs no anchors
    Given a wall with:
      | exterior            | no                    |
      | plate support       | floor                 |
      | length              | 20 in                 |
      | links offset panels | <links offset panels> |
      | anchor straps       | <anchor straps>       |
    Then clause R403.1.6 does not apply
    And clause R403.1.6.1 does not apply

    Examples:
      | links offset panels | anchor straps |
      | no                  | no            |
      | yes                 | no            |
      | no                  | yes           |

  @clause:R403.1.6
  Scenario Outline: Bolts are 1/2 in thick and 7 in deep
    Given a wall with:
      | plate support         | foundation              |
      | anchor bolt diameter  | <anchor bolt diameter>  |
      | anchor bolt embedment | <anchor bolt embedment> |
    Then rule anchor-bolt-size <outcome>

    Examples:
      | anchor bolt diameter | anchor bolt embedment | outcome                     |
      | 1/2 in               | 7 in                  | passes                      |
      | 0.497 in             | 7 in                  | fails                       |
      | 1/2 in               | 6.95 in               | fails                       |
      | 1/2 in               |                       | needs anchor bolt embedment |

  @clause:R403.1.6
  Scenario Outline: They are at most 6 ft apart and two to a piece
    Given a wall with:
      | plate support          | foundation               |
      | anchor bolt spacing    | <anchor bolt spacing>    |
      | anchor bolts per piece | <anchor bolts per piece> |
    Then rule anchor-bolt-spacing <outcome>
    And rule anchor-bolt-count <outcome>

    Examples:
      | anchor bolt spacing | anchor bolts per piece | outcome           |
      | 6 ft                | 2                      | passes            |
      | 72.5 in             | 1                      | fails             |
      |                     |                        | needs information |

  @clause:R403.1.6
  Scenario Outline: One is between seven diameters and 12 in from each end
    Given a wall with:
      | plate support            | foundation                 |
      | anchor bolt diameter     | 1/2 in                     |
      | anchor bolt end distance | <anchor bolt end distance> |
    Then rule anchor-bolt-near-end <near>
    And rule anchor-bolt-clear-of-end <clear>

    Examples:
      | anchor bolt end distance | near              | clear             |
      | 12 in                    | passes            | passes            |
      | 12.1 in                  | fails             | passes            |
      | 3.5 in                   | passes            | passes            |
      | 3.48 in                  | passes            | fails             |
      |                          | needs information | needs information |

  @clause:R403.1.6
  Scenario Outline: A link between offset braced panels needs one bolt up to 24 in and none up to 12 in
    Given a wall with:
      | plate support        | foundation             |
      | links offset panels  | <links offset panels>  |
      | length               | <length>               |
      | anchor bolt centered | <anchor bolt centered> |
    Then rule anchor-bolt-short-link <one bolt>
    And rule anchor-bolt-spacing <usual rules>
    And rule anchor-bolt-count <usual rules>
    And rule anchor-bolt-near-end <usual rules>
    And rule anchor-bolt-clear-of-end <usual rules>

    Examples:
      | links offset panels | length  | anchor bolt centered | one bolt                   | usual rules       |
      | yes                 | 24 in   | yes                  | passes                     | does not apply    |
      | yes                 | 12.1 in | no                   | fails                      | does not apply    |
      | yes                 | 12 in   | no                   | does not apply             | does not apply    |
      | yes                 | 24.1 in | yes                  | does not apply             | needs information |
      | no                  | 12 in   | no                   | does not apply             | needs information |
      | yes                 | 20 in   |                      | needs anchor bolt centered | does not apply    |

  @clause:R403.1.6
  Scenario Outline: The official judges straps offered in place of bolts
    Given a wall with:
      | plate support | foundation      |
      | anchor straps | <anchor straps> |
    Then rule anchor-straps <straps>
    And rule anchor-bolt-size <bolts>
    And rule seismic-plate-washers <bolts>

    Examples:
      | anchor straps | straps         | bolts             |
      | yes           | needs review   | does not apply    |
      | no            | does not apply | needs information |

  @clause:R403.1.6.1
  Scenario Outline: Wood frames in categories D0 to D2, and townhouses in C, have plate washers on braced walls
    Given the site has:
      | seismic design category | <seismic design category> |
    And the building has:
      | townhouse | <townhouse> |
    And a wall with:
      | plate support | foundation      |
      | construction  | <construction>  |
      | shear wall    | <shear wall>    |
      | plate washers | <plate washers> |
    Then rule seismic-plate-washers <outcome>

    Examples:
      | seismic design category | townhouse | construction | shear wall | plate washers | outcome             |
      | D0                      | no        | wood-frame   | yes        | yes           | passes              |
      | D0                      | no        | wood-frame   | yes        | no            | fails               |
      | D1                      | no        | wood-frame   | yes        | no            | fails               |
      | D2                      | no        | wood-frame   | yes        | no            | fails               |
      | C                       | yes       | wood-frame   | yes        | no            | fails               |
      | C                       | no        | wood-frame   | yes        | no            | does not apply      |
      | B                       | yes       | wood-frame   | yes        | no            | does not apply      |
      | D2                      | no        | wood-frame   | no         | no            | does not apply      |
      | D2                      | no        | sip          | yes        | no            | does not apply      |
      | D2                      | no        | wood-frame   | yes        |               | needs plate washers |

  @clause:R403.1.6.1
  Scenario Outline: Over two stories their bolts are at most 4 ft apart
    Given the site has:
      | seismic design category | <seismic design category> |
    And the building has:
      | stories | <stories> |
    And a wood-frame wall with:
      | plate support       | foundation            |
      | length              | 24 in                 |
      | links offset panels | <links offset panels> |
      | anchor bolt spacing | <anchor bolt spacing> |
    Then rule seismic-anchor-bolt-spacing <outcome>

    Examples:
      | seismic design category | stories | links offset panels | anchor bolt spacing | outcome                |
      | D1                      | 3       | no                  | 48 in               | passes                 |
      | D1                      | 3       | no                  | 48.3 in             | fails                  |
      | D1                      | 2       | no                  | 72 in               | does not apply         |
      | B                       | 3       | no                  | 72 in               | does not apply         |
      | D1                      | 3       | yes                 | 72 in               | does not apply         |
      | D1                      |         | no                  | 72 in               | needs building.stories |

  @clause:R403.1.6.1
  Scenario Outline: Category E does not ask less than category D2
    Given the site has:
      | seismic design category | <category> |
    And a wall with:
      | construction  | <construction>  |
      | plate support | <plate support> |
      | engineered    | <engineered>    |
    Then rule seismic-category-e <outcome>

    Examples:
      | category | construction | plate support | engineered | outcome        |
      | E        | wood-frame   | foundation    | no         | needs review   |
      | E        | wood-frame   | foundation    | yes        | does not apply |
      | E        | wood-frame   | floor         | no         | does not apply |
      | E        | masonry      | foundation    | no         | does not apply |
      | D2       | wood-frame   | foundation    | no         | does not apply |
