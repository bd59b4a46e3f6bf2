Feature: Bale walls under Moab's policy

  Background:
    Given the pack moab-strawbale
    And a straw-bale wall

  @clause:1st_point
  Scenario Outline: A building with bale walls has an engineered post-and-beam frame
    Given the wall has:
      | construction  | <construction>  |
      | post and beam | <post and beam> |
    And the building has:
      | frame engineered | <engineered> |
    Then rule post-and-beam <outcome>

    Examples:
      | construction | post and beam | engineered | outcome                         |
      | straw-bale   | yes           | yes        | passes firmly                   |
      | straw-bale   | no            | yes        | fails firmly                    |
      | straw-bale   | yes           | no         | fails                           |
      | wood-frame   | no            | no         | does not apply                  |
      | straw-bale   | yes           |            | needs building.frame engineered |

  @clause:1st_point
  Scenario Outline: Bales neither bear nor brace
    Given the wall has:
      | construction | <construction> |
      | load bearing | <load bearing> |
      | shear wall   | <shear wall>   |
    Then rule infill-only <outcome>

    Examples:
      | construction | load bearing | shear wall | outcome          |
      | straw-bale   | no           | no         | passes           |
      | straw-bale   | yes          | no         | fails            |
      | straw-bale   | no           | yes        | fails            |
      | wood-frame   | yes          | yes        | does not apply   |
      | straw-bale   | no           |            | needs shear wall |

  @clause:2nd_point
  Scenario Outline: Bales sit on flush sills
    Given the wall has:
      | sill layout | <sill layout> |
      | sills flush | <sills flush> |
    Then rule sills <outcome>

    Examples:
      | sill layout | sills flush | outcome           |
      | continuous  | yes         | passes            |
      | two-rows    | yes         | passes            |
      | two-rows    | no          | fails             |
      | none        |             | fails             |
      | continuous  |             | needs sills flush |

  @clause:2nd_point
  Scenario Outline: Two rows of sills have drainage between them
    Given the wall has:
      | sill layout         | <sill layout>         |
      | base drainage plane | <base drainage plane> |
    Then rule sill-drainage <outcome>

    Examples:
      | sill layout | base drainage plane | outcome                   |
      | two-rows    | yes                 | passes                    |
      | two-rows    | no                  | fails                     |
      | continuous  | no                  | does not apply            |
      | two-rows    |                     | needs base drainage plane |

  @clause:3rd_point
  Scenario Outline: The sill is 8 in above grade
    Given the wall has:
      | exterior         | <exterior>         |
      | sill above grade | <sill above grade> |
    Then rule sill-height <outcome>

    Examples:
      | exterior | sill above grade | outcome                |
      | yes      | 8 in             | passes                 |
      | yes      | 7.95 in          | fails                  |
      | no       |                  | does not apply         |
      | yes      |                  | needs sill above grade |

  @clause:6th_point
  Scenario Outline: Joints are staggered
    Given the wall has:
      | bale bond | <bale bond> |
    Then rule running-bond <outcome>

    Examples:
      | bale bond | outcome         |
      | running   | passes          |
      | stack     | fails           |
      |           | needs bale bond |

  @clause:6th_point
  Scenario Outline: Bales are stacked at most 12 ft high
    Given the wall has:
      | height             | <height>             |
      | total stack height | <total stack height> |
    Then rule height <outcome>

    Examples:
      | height | total stack height | outcome           |
      | 12 ft  |                    | passes            |
      | 12'-1" |                    | fails             |
      | 13 ft  | 12 ft              | passes            |
      |        |                    | needs information |

  @clause:6th_point
  Scenario Outline: Pins or straps are 24 in apart
    Given the wall has:
      | pins          | <pins>          |
      | pin spacing   | <pin spacing>   |
      | strapped      | <strapped>      |
      | strap spacing | <strap spacing> |
    Then rule pinned-or-strapped <outcome>

    Examples:
      | pins     | pin spacing | strapped | strap spacing | outcome           |
      | internal | 24 in       |          |               | passes            |
      | external | 24.2 in     |          |               | fails             |
      | none     |             | yes      | 24 in         | passes            |
      | none     |             | yes      | 24.2 in       | fails             |
      | internal | 36 in       | yes      | 24 in         | passes            |
      | none     |             |          |               | fails             |
      | internal |             |          |               | needs pin spacing |

  @clause:8th_point
  Scenario Outline: Eaves reach 30 in
    Given the wall has:
      | exterior      | <exterior>      |
      | eave overhang | <eave overhang> |
    Then rule eaves <outcome>

    Examples:
      | exterior | eave overhang | outcome             |
      | yes      | 30 in         | passes              |
      | yes      | 29.75 in      | fails               |
      | no       |               | does not apply      |
      | yes      |               | needs eave overhang |

  @clause:9th_point
  Scenario Outline: Bale parapets and buttresses are forbidden outside
    Given the wall has:
      | exterior            | <exterior>            |
      | parapet or buttress | <parapet or buttress> |
    Then rule parapets <outcome>

    Examples:
      | exterior | parapet or buttress | outcome                   |
      | yes      | no                  | passes                    |
      | yes      | yes                 | fails                     |
      | no       |                     | does not apply            |
      | yes      |                     | needs parapet or buttress |

  @clause:9th_point
  Scenario Outline: A person judges any other exposed ledge
    Given the wall has:
      | exterior                   | <exterior>                   |
      | exposed horizontal surface | <exposed horizontal surface> |
      | parapet or buttress        | <parapet or buttress>        |
    Then rule ledges <outcome>

    Examples:
      | exterior | exposed horizontal surface | parapet or buttress | outcome                          |
      | yes      | yes                        | no                  | needs review                     |
      | yes      | yes                        | yes                 | does not apply                   |
      | yes      | no                         | no                  | does not apply                   |
      | no       |                            |                     | does not apply                   |
      | yes      |                            | no                  | needs exposed horizontal surface |

  @clause:10th_point
  Scenario Outline: Wiring is UF cable or in conduit
    Given the wall has:
      | wiring | <wiring> |
    Then rule wiring <outcome>

    Examples:
      | wiring   | outcome        |
      | uf-cable | passes         |
      | conduit  | passes         |
      | nm-cable | fails          |
      | none     | does not apply |
      |          | needs wiring   |
