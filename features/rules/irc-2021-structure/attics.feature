Feature: Attic vents and access

  Background:
    Given the pack irc-2021-structure
    And an attic
    And the site has:
      | climate zone | 5 |
    And the attic has:
      | area      | 1500 ft2 |
      | vented    | yes      |
      | tall area | 30 ft2   |

  Scenario Outline: The vent area is 1/150, or 1/300 where it is balanced
    Given the site has:
      | climate zone | <climate zone> |
    And the attic has:
      | vent area              | <vent area>              |
      | upper vent area        | <upper vent area>        |
      | ceiling vapor retarder | <ceiling vapor retarder> |
    Then rule attic-vent-area <outcome>

    Examples:
      | vent area | upper vent area | climate zone | ceiling vapor retarder | outcome |
      | 1440 in2  |                 |              |                        | passes  |
      | 1439 in2  | 0 in2           | 5            | none                   | fails   |
      | 720 in2   | 288 in2         | 5            | none                   | passes  |
      | 719 in2   | 288 in2         | 5            | none                   | fails   |
      | 720 in2   | 287 in2         | 5            | none                   | fails   |
      | 720 in2   | 360 in2         | 6            | class-II               | passes  |
      | 720 in2   | 361 in2         | 5            | none                   | fails   |
      | 720 in2   | 300 in2         | 7            | class-I                | passes  |
      | 720 in2   | 300 in2         | 6            | class-III              | fails   |
      | 720 in2   | 300 in2         | 7            | none                   | fails   |
      | 720 in2   | 300 in2         | 8            | none                   | fails   |

  Scenario Outline: The airspace
    Given the attic has:
      | eave airspace | <eave airspace> |
    Then rule attic-eave-airspace <outcome>

    Examples:
      | eave airspace | outcome |
      | 1 in          | passes  |
      | 0.99 in       | fails   |

  Scenario: A vented attic has none of the rules for an unvented one
    Then rule unvented-attic-envelope does not apply
    And rule unvented-attic-vapor does not apply
    And rule unvented-attic-condensation does not apply
    And obligation attic-vent-workmanship is required

  Scenario: An unvented attic has none of the rules for vents
    Given the attic has:
      | vented | no |
    Then rule attic-vent-area does not apply
    And rule attic-eave-airspace does not apply
    And obligation attic-vent-workmanship is not required
    And table condensation_control has 7 figures under r_value, which add up to 140 R

  Scenario Outline: An unvented attic is inside the envelope
    Given the attic has:
      | vented                 | no                       |
      | in thermal envelope    | <in thermal envelope>    |
      | ceiling vapor retarder | <ceiling vapor retarder> |
    Then rule unvented-attic-envelope <outcome>

    Examples:
      | in thermal envelope | ceiling vapor retarder | outcome |
      | yes                 | class-II               | passes  |
      | no                  | none                   | fails   |
      | yes                 | class-I                | fails   |

  Scenario Outline: Its foam retards vapor in the cold
    Given the site has:
      | climate zone | <climate zone> |
    And the attic has:
      | vented                   | no                         |
      | insulation               | <insulation>               |
      | insulation retards vapor | <insulation retards vapor> |
    Then rule unvented-attic-vapor <outcome>

    Examples:
      | climate zone | insulation      | insulation retards vapor | outcome        |
      | 5            | mixed           | no                       | fails          |
      | 6            | air-impermeable | yes                      | passes         |
      | 7            | mixed           | no                       | fails          |
      | 8            | mixed           | no                       | fails          |
      | 4            | mixed           | no                       | does not apply |
      | 5            | rigid-above     | no                       | does not apply |

  Scenario Outline: Its sheathing is kept warm
    Given the site has:
      | climate zone | <climate zone> |
    And the attic has:
      | vented                  | no                        |
      | insulation              | <insulation>              |
      | condensation insulation | <condensation insulation> |
    Then rule unvented-attic-condensation <outcome>

    Examples:
      | climate zone | insulation      | condensation insulation | outcome        |
      | 5            | mixed           | R-20                    | passes         |
      | 5            | rigid-above     | R-19                    | fails          |
      | 4            | air-permeable   | R-40                    | fails          |
      | 1            | air-permeable   | R-40                    | needs review   |
      | 2            | mixed           | R-4                     | needs review   |
      | 3            | mixed           | R-4                     | needs review   |
      | 3            | mixed           | R-5                     | passes         |
      | 5            | air-impermeable |                         | does not apply |

  Scenario Outline: An attic with room to enter has an access
    Given the attic has:
      | tall area   | <tall area>   |
      | combustible | <combustible> |
      | access      | <access>      |
    Then rule attic-access <outcome>

    Examples:
      | tall area | combustible | access | outcome        |
      | 30 ft2    | yes         | none   | fails          |
      | 30 ft2    | yes         | wall   | passes         |
      | 29.9 ft2  | yes         | none   | does not apply |
      | 30 ft2    | no          | none   | does not apply |

  Scenario Outline: The opening is large enough, with headroom
    Given the attic has:
      | access          | <access>          |
      | access width    | <access width>    |
      | access length   | <access length>   |
      | access headroom | <access headroom> |
      | tall area       | <tall area>       |
    Then rule attic-access-size <size>
    And rule attic-access-headroom <room>

    Examples:
      | access  | access width | access length | access headroom | tall area | size           | room           |
      | ceiling | 22 in        | 30 in         | 30 in           | 30 ft2    | passes         | passes         |
      | ceiling | 30 in        | 22 in         | 29.8 in         | 30 ft2    | passes         | fails          |
      | ceiling | 30 in        | 21.8 in       | 30 in           | 30 ft2    | fails          | passes         |
      | ceiling | 29.8 in      | 29.8 in       | 30 in           | 30 ft2    | fails          | passes         |
      | wall    | 30 in        | 22 in         |                 | 30 ft2    | fails          | does not apply |
      | wall    | 21.8 in      | 30 in         |                 | 30 ft2    | fails          | does not apply |
      | none    |              |               |                 | 30 ft2    | does not apply | does not apply |
      | ceiling |              |               |                 | 9 ft2     | does not apply | does not apply |
