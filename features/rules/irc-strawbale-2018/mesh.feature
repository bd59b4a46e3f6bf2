Feature: Mesh, staples and uplift

  Background:
    Given the pack irc-strawbale-2018

  @clause:AS106.9
  Scenario Outline: The mesh rules bind structural walls, and walls that rely on reinforced plaster
    Given a straw-bale wall with:
      | mesh                | <mesh>       |
      | shear wall          | <shear wall> |
      | vertical load       | 0 plf        |
      | out of plane method | <method>     |
    Then clause AS106.9.1 <outcome>
    And clause AS106.9.2 <outcome>
    And clause AS106.9.3 <outcome>

    Examples:
      | mesh                | shear wall | method             | outcome           |
      | welded-wire-14-gage | yes        | pins               | needs information |
      | welded-wire-14-gage | no         | reinforced-plaster | needs information |
      | welded-wire-14-gage | no         | pins               | does not apply    |
      | other               | no         | pins               | does not apply    |
      | none                | yes        | pins               | does not apply    |

  @clause:AS106.9.1
  Scenario Outline: Sheets of mesh overlap
    Given a straw-bale wall with:
      | shear wall | yes                 |
      | mesh       | welded-wire-14-gage |
      | mesh lap   | <mesh lap>          |
    Then rule mesh-laps <outcome>

    Examples:
      | mesh lap | outcome              |
      | 4 in     | passes provisionally |
      | 3.97 in  | fails provisionally  |
      |          | needs mesh lap       |

  @clause:AS106.9.1
  Scenario Outline: Mesh that carries shear or high uplift is unbroken in height or has long laps
    Given a straw-bale wall with:
      | mesh             | welded-wire-14-gage |
      | vertical load    | 400 plf             |
      | shear wall       | <shear wall>        |
      | uplift on mesh   | <uplift on mesh>    |
      | mesh height lap  | <mesh height lap>   |
      | mesh full height | <mesh full height>  |
    Then rule mesh-continuity <outcome>

    Examples:
      | mesh height lap | mesh full height | shear wall | uplift on mesh | outcome               |
      | 7.95 in         |                  | yes        | 100 plf        | fails provisionally   |
      | 8 in            |                  | yes        | 100 plf        | passes provisionally  |
      | 7.95 in         | yes              | yes        | 100 plf        | does not apply        |
      | 7.95 in         |                  | no         | 100 plf        | does not apply        |
      | 7.95 in         |                  | no         | 100.5 plf      | fails provisionally   |
      |                 |                  | yes        | 100 plf        | needs mesh height lap |

  @clause:AS106.9.2
  Scenario Outline: Pneumatic staples are stout, long and proof against rust
    Given a straw-bale wall with:
      | shear wall     | yes                 |
      | mesh           | welded-wire-14-gage |
      | staple driving | pneumatic           |
      | staple finish  | stainless           |
      | staple gage    | 16                  |
      | staple leg     | 1 1/2 in            |
      | staple crown   | 7/16 in             |
    And the wall has:
      | <fact> | <value> |
    Then rule pneumatic-staples <outcome>

    Examples:
      | fact           | value              | outcome              |
      | staple finish  | stainless          | passes provisionally |
      | staple finish  | electro-galvanized | passes provisionally |
      | staple finish  | other-galvanized   | fails provisionally  |
      | staple gage    | 17                 | fails provisionally  |
      | staple leg     | 1.49 in            | fails provisionally  |
      | staple crown   | 0.435 in           | fails provisionally  |
      | staple driving | hand               | does not apply       |
      | staple leg     |                    | needs staple leg     |

  @clause:AS106.9.2
  Scenario Outline: Hand-driven staples are stout, long and proof against rust
    Given a straw-bale wall with:
      | shear wall     | yes                 |
      | mesh           | welded-wire-14-gage |
      | staple driving | hand                |
      | staple finish  | other-galvanized    |
      | staple gage    | 15                  |
      | staple leg     | 7/8 in              |
    And the wall has:
      | <fact> | <value> |
    Then rule hand-staples <outcome>

    Examples:
      | fact           | value            | outcome              |
      | staple finish  | other-galvanized | passes provisionally |
      | staple finish  | plain            | fails provisionally  |
      | staple gage    | 16               | fails provisionally  |
      | staple leg     | 0.87 in          | fails provisionally  |
      | staple driving | pneumatic        | does not apply       |
      | staple leg     |                  | needs staple leg     |

  @clause:AS106.9.2
  Scenario Outline: Short legs on hand-driven staples
    Given a straw-bale wall with:
      | shear wall     | yes                 |
      | mesh           | welded-wire-14-gage |
      | staple driving | <staple driving>    |
      | staple leg     | <staple leg>        |
    Then rule hand-staple-leg-in-doubt <outcome>

    Examples:
      | staple leg | staple driving | outcome          |
      | 0.87 in    | hand           | does not apply   |
      | 7/8 in     | hand           | needs review     |
      | 0.995 in   | hand           | needs review     |
      | 1 in       | hand           | does not apply   |
      | 7/8 in     | pneumatic      | does not apply   |
      |            | hand           | needs staple leg |

  @clause:AS106.9.2
  Scenario Outline: Staples in preservative-treated wood are stainless
    Given a straw-bale wall with:
      | shear wall           | yes                    |
      | mesh                 | polypropylene-2x2      |
      | mesh on treated wood | <mesh on treated wood> |
      | staple finish        | <staple finish>        |
    Then rule staples-in-treated-wood <outcome>

    Examples:
      | staple finish      | mesh on treated wood | outcome                    |
      | electro-galvanized | yes                  | fails provisionally        |
      | stainless          | yes                  | passes provisionally       |
      | electro-galvanized | no                   | does not apply             |
      | electro-galvanized |                      | needs mesh on treated wood |

  @clause:AS106.9.2
  Scenario Outline: Staples are close enough together
    Given a straw-bale wall with:
      | mesh                | welded-wire-14-gage |
      | out of plane method | reinforced-plaster  |
      | vertical load       | 0 plf               |
      | shear wall          | <shear wall>        |
      | staple spacing      | <staple spacing>    |
    Then rule staple-spacing <outcome>

    Examples:
      | staple spacing | shear wall | outcome              |
      | 4 in           | yes        | passes provisionally |
      | 4.03 in        | yes        | fails provisionally  |
      | 4 in           | no         | passes provisionally |
      | 4.03 in        | no         | needs review         |
      |                | yes        | needs staple spacing |

  @clause:AS106.9.2
  Scenario Outline: Staples more than 2 in apart at the top of the wall
    Given a straw-bale wall with:
      | shear wall     | yes                 |
      | mesh           | welded-wire-14-gage |
      | staple spacing | <staple spacing>    |
    Then rule staple-spacing-in-doubt <outcome>

    Examples:
      | staple spacing | outcome              |
      | 2 in           | does not apply       |
      | 2.01 in        | needs review         |
      | 4 in           | needs review         |
      | 4.03 in        | does not apply       |
      |                | needs staple spacing |

  @clause:AS106.9.3
  Scenario Outline: Steel mesh is galvanized
    Given a straw-bale wall with:
      | shear wall      | yes               |
      | mesh            | <mesh>            |
      | mesh galvanized | <mesh galvanized> |
    Then rule mesh-galvanized <outcome>

    Examples:
      | mesh                | mesh galvanized | outcome               |
      | welded-wire-14-gage | no              | fails provisionally   |
      | welded-wire-16-gage | no              | fails provisionally   |
      | woven-wire-17-gage  | yes             | passes provisionally  |
      | polypropylene-2x2   | no              | does not apply        |
      | welded-wire-14-gage |                 | needs mesh galvanized |

  @clause:AS106.9.3
  Scenario Outline: Steel mesh is kept off preservative-treated wood
    Given a straw-bale wall with:
      | shear wall           | yes                    |
      | mesh                 | <mesh>                 |
      | mesh on treated wood | <mesh on treated wood> |
      | mesh barrier         | <mesh barrier>         |
    Then rule mesh-off-treated-wood <outcome>

    Examples:
      | mesh barrier | mesh on treated wood | mesh                | outcome              |
      | none         | yes                  | welded-wire-14-gage | fails provisionally  |
      | grade-d      | yes                  | welded-wire-14-gage | passes provisionally |
      | no-15-felt   | yes                  | welded-wire-14-gage | passes provisionally |
      | other        | yes                  | welded-wire-14-gage | needs review         |
      | none         | no                   | welded-wire-14-gage | does not apply       |
      | none         | yes                  | polypropylene-2x2   | does not apply       |
      |              | yes                  | welded-wire-14-gage | needs mesh barrier   |

  @clause:AS106.9.3
  Scenario Outline: A mesh of another type
    Given a straw-bale wall with:
      | shear wall | yes    |
      | mesh       | <mesh> |
    Then rule other-mesh <outcome>

    Examples:
      | mesh              | outcome        |
      | other             | needs review   |
      | polypropylene-2x2 | does not apply |
      |                   | needs mesh     |

  @clause:AS106.14
  Scenario Outline: Each skin resists 200 plf with staples at 2 in, and 100 plf with staples at 4 in
    Given a straw-bale wall with:
      | plaster        | <plaster>        |
      | mesh           | <mesh>           |
      | staple spacing | <staple spacing> |
      | uplift on mesh | <uplift on mesh> |
    Then rule uplift <outcome>

    Examples:
      | uplift on mesh | staple spacing | mesh                | plaster | outcome              |
      | 400 plf        | 2 in           | welded-wire-14-gage | clay    | passes provisionally |
      | 402 plf        | 2 in           | welded-wire-14-gage | clay    | fails provisionally  |
      | 400 plf        | 2.01 in        | welded-wire-14-gage | clay    | fails provisionally  |
      | 200 plf        | 4 in           | polypropylene-2x2   | clay    | passes provisionally |
      | 201 plf        | 4 in           | welded-wire-14-gage | clay    | fails provisionally  |
      | 0.01 plf       | 4.03 in        | welded-wire-14-gage | clay    | fails provisionally  |
      | 400 plf        | 2 in           | woven-wire-17-gage  | clay    | passes provisionally |
      | 400 plf        | 2 in           | none                | clay    | fails provisionally  |
      | 400 plf        | 2 in           | other               | clay    | needs review         |
      | 400 plf        | 2 in           | welded-wire-14-gage | none    | fails provisionally  |
      | 0 plf          | 2 in           | welded-wire-14-gage | clay    | does not apply       |
      | 400 plf        |                | welded-wire-14-gage | clay    | needs staple spacing |

  @clause:AS106.14
  Scenario: Staples more than 4 in apart earn no resistance to uplift
    Given a straw-bale wall with:
      | staple spacing | 5 in |
    Then the uplift per skin is 0.00 plf
