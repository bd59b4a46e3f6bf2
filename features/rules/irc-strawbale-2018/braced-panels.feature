Feature: Braced wall panels

  Background:
    Given the pack irc-strawbale-2018

  @clause:Table_AS106.13(1)
  Scenario: Types of panel
    Then table braced_panel holds:
      | panel | plaster     | thickness | sill_thickness | sill_width | bolts | mesh                | staples |
      | A1    | clay        | 1 1/2 in  | 2 in           | 4 in       | 32 in | none                | n/a     |
      | A2    | clay        | 1 1/2 in  | 2 in           | 4 in       | 32 in | polypropylene-2x2   | 2 in    |
      | A3    | clay        | 1 1/2 in  | 2 in           | 4 in       | 32 in | welded-wire-14-gage | 4 in    |
      | B     | soil-cement | 1 in      | 4 in           | 4 in       | 24 in | welded-wire-14-gage | 2 in    |
      | C1    | lime        | 7/8 in    | 2 in           | 4 in       | 32 in | woven-wire-17-gage  | 3 in    |
      | C2    | lime        | 7/8 in    | 4 in           | 4 in       | 24 in | welded-wire-14-gage | 2 in    |
      | D1    | cement-lime | 7/8 in    | 4 in           | 4 in       | 32 in | woven-wire-17-gage  | 2 in    |
      | D2    | cement-lime | 7/8 in    | 4 in           | 4 in       | 24 in | welded-wire-14-gage | 2 in    |
      | E1    | cement      | 7/8 in    | 4 in           | 4 in       | 32 in | welded-wire-14-gage | 2 in    |
      | E2    | cement      | 1 1/2 in  | 4 in           | 4 in       | 24 in | welded-wire-14-gage | 2 in    |

  @clause:AS106.13
  Scenario: A wall that braces nothing is no braced panel
    Given a straw-bale wall with:
      | shear wall | no |
    Then rule panel-stories does not apply
    And clause Table AS106.13(1) does not apply
    And clause AS106.13.1 does not apply
    And clause AS106.13.2 does not apply
    And clause AS106.13.3 does not apply

  @clause:AS106.13
  Scenario Outline: Straw-bale braced panels are for one-story buildings
    Given a straw-bale wall with:
      | shear wall | yes |
    And the building has:
      | stories | <stories> |
    Then rule panel-stories <outcome>

    Examples:
      | stories | outcome              |
      | 1       | passes provisionally |
      | 2       | fails provisionally  |
      |         | needs information    |

  @clause:Table_AS106.13(1)
  Scenario Outline: A braced panel has the plaster of its type
    Given a straw-bale wall with:
      | shear wall        | yes    |
      | braced panel type | C1     |
      | plaster           | lime   |
      | plaster thickness | 7/8 in |
    And the wall has:
      | <fact> | <value> |
    Then rule panel-plaster <outcome>

    Examples:
      | fact                      | value   | outcome                 |
      | braced panel type         | C1      | passes provisionally    |
      | inside plaster            | clay    | fails provisionally     |
      | outside plaster           | cement  | fails provisionally     |
      | inside plaster thickness  | 0.87 in | fails provisionally     |
      | outside plaster thickness | 0.87 in | fails provisionally     |
      | braced panel type         |         | needs braced panel type |

  @clause:Table_AS106.13(1)
  Scenario Outline: A braced panel has the mesh and staples of its type
    Given a straw-bale wall with:
      | shear wall        | yes                 |
      | braced panel type | <braced panel type> |
      | mesh              | <mesh>              |
      | staple spacing    | <staple spacing>    |
    Then rule panel-mesh <outcome>

    Examples:
      | staple spacing | mesh               | braced panel type | outcome              |
      | 3 in           | woven-wire-17-gage | C1                | passes provisionally |
      | 3.02 in        | woven-wire-17-gage | C1                | fails provisionally  |
      | 3 in           | polypropylene-2x2  | C1                | fails provisionally  |
      | 3 in           | none               | A1                | does not apply       |
      |                | woven-wire-17-gage | C1                | needs staple spacing |

  @clause:AS106.13.1
  Scenario Outline: The bales of a braced panel are thick enough
    Given a straw-bale wall with:
      | shear wall     | yes              |
      | bale thickness | <bale thickness> |
    Then rule panel-bale-thickness <outcome>

    Examples:
      | bale thickness | outcome              |
      | 15 in          | passes provisionally |
      | 14.9 in        | fails provisionally  |
      |                | needs bale thickness |

  @clause:AS106.13.2
  Scenario Outline: A braced panel has the sills of its type
    Given a straw-bale wall with:
      | shear wall             | yes                      |
      | braced panel type      | C2                       |
      | sill nominal thickness | <sill nominal thickness> |
      | sill nominal width     | <sill nominal width>     |
    Then rule panel-sills <outcome>

    Examples:
      | sill nominal thickness | sill nominal width | outcome                  |
      | 4 in                   | 4 in               | passes provisionally     |
      | 3.98 in                | 4 in               | fails provisionally      |
      | 4 in                   | 3.98 in            | fails provisionally      |
      | 4 in                   |                    | needs sill nominal width |

  @clause:AS106.13.3
  Scenario Outline: The anchor bolts of a braced panel are close, stout and deep, with plate washers
    Given a straw-bale wall with:
      | shear wall              | yes      |
      | braced panel type       | C2       |
      | bale support            | concrete |
      | anchor bolt spacing     | 24 in    |
      | anchor bolt diameter    | 5/8 in   |
      | anchor bolt embedment   | 7 in     |
      | anchor washer size      | 3 in     |
      | anchor washer thickness | 3/16 in  |
    And the wall has:
      | <fact> | <value> |
    Then rule panel-anchors <outcome>

    Examples:
      | fact                    | value        | outcome                  |
      | anchor bolt spacing     | 24 in        | passes provisionally     |
      | anchor bolt spacing     | 24.2 in      | fails provisionally      |
      | anchor bolt diameter    | 0.62 in      | fails provisionally      |
      | anchor bolt embedment   | 6.95 in      | fails provisionally      |
      | anchor washer size      | 2.98 in      | fails provisionally      |
      | anchor washer thickness | 0.186 in     | fails provisionally      |
      | bale support            | framed-floor | does not apply           |
      | anchor washer size      |              | needs anchor washer size |

  @clause:AS106.13.3
  Scenario Outline: A braced panel on a framed floor is fixed to an engineered design
    Given a straw-bale wall with:
      | shear wall                 | yes                    |
      | bale support               | <bale support>         |
      | floor anchorage engineered | <anchorage engineered> |
    Then rule panel-on-framed-floor <outcome>

    Examples:
      | anchorage engineered | bale support | outcome              |
      | no                   | framed-floor | fails provisionally  |
      | yes                  | framed-floor | passes provisionally |
      | no                   | concrete     | does not apply       |
      | no                   |              | needs bale support   |

  @clause:Table_AS106.13(2) @clause:Table_AS106.13(3)
  Scenario Outline: The length of a panel is never passed, because the tables were not obtained
    Given a straw-bale wall with:
      | shear wall | <shear wall> |
    Then rule panel-wind-length <outcome>
    And rule panel-seismic-length <outcome>

    Examples:
      | shear wall | outcome          |
      | yes        | needs review     |
      | no         | does not apply   |
      |            | needs shear wall |
