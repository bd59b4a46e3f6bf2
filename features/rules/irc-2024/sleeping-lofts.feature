Feature: Sleeping lofts

  Background:
    Given the pack irc-2024
    And a story with:
      | level | basement |
    And a room named Below with:
      | use | living |
    And a room named Loft with:
      | use          | sleeping-loft |
      | story        | story         |
      | entered from | Below         |
      | floor area   | 60 ft2        |
      | loft depth   | 6 ft          |
      | loft access  | stair         |

  @clause:R315
  Scenario Outline: A loft is not held to the rules for bedrooms
    Given Loft has:
      | ceiling height | 48 in |
    Then rule <rule> does not apply for Loft

    Examples:
      | rule                    |
      | room-area               |
      | ceiling-height          |
      | basement-ceiling-height |
      | room-glazing            |
      | escape-bedroom          |
      | smoke-bedroom           |

  @clause:R315
  Scenario: A bedroom still is
    Given Below has:
      | use        | bedroom |
      | floor area | 60 ft2  |
    Then rule room-area fails for Below
    And rule loft-size does not apply for Below

  @clause:R315
  Scenario Outline: A loft is under 70 ft2 and at most half is over 7 ft high, unless it is tiny or has no way up
    Given Loft has:
      | floor area          | <floor area>          |
      | loft area over 7 ft | <loft area over 7 ft> |
      | loft depth          | <loft depth>          |
      | loft access         | <loft access>         |
    Then rule loft-size <outcome> for Loft

    Examples:
      | floor area | loft area over 7 ft | loft depth | loft access | outcome                   |
      | 69.9 ft2   | 0 ft2               | 6 ft       | stair       | passes                    |
      | 70 ft2     | 0 ft2               | 6 ft       | stair       | fails                     |
      | 60 ft2     | 30 ft2              | 3 ft       | ladder      | passes                    |
      | 60 ft2     | 30.1 ft2            | 3 ft       | ladder      | fails                     |
      | 35 ft2     | 35 ft2              | 6 ft       | ladder      | fails                     |
      | 34.9 ft2   | 34 ft2              | 6 ft       | ladder      | does not apply            |
      | 60 ft2     | 60 ft2              | 2.99 ft    | ladder      | does not apply            |
      | 60 ft2     | 60 ft2              | 6 ft       | none        | does not apply            |
      | 60 ft2     |                     | 6 ft       | ladder      | needs loft area over 7 ft |

  @clause:R315
  Scenario Outline: A loft is 3 ft high, with 7 ft under it
    Given Loft has:
      | floor area        | <floor area>        |
      | ceiling form      | <ceiling form>      |
      | ceiling height    | <ceiling height>    |
      | height below loft | <height below loft> |
    Then rule loft-headroom <inside> for Loft
    And rule loft-headroom-below <below> for Loft

    Examples:
      | floor area | ceiling form | ceiling height | height below loft | inside               | below                   |
      | 60 ft2     | flat         | 36 in          | 84 in             | passes               | passes                  |
      | 60 ft2     | flat         | 35.9 in        | 83.9 in           | fails                | fails                   |
      | 60 ft2     | sloped       | 36 in          | 84 in             | passes               | passes                  |
      | 60 ft2     | sloped       | 35.9 in        | 84 in             | needs review         | passes                  |
      | 30 ft2     | flat         | 20 in          | 60 in             | does not apply       | does not apply          |
      | 60 ft2     | flat         |                |                   | needs ceiling height | needs height below loft |

  @clause:R315
  Scenario Outline: A loft stair is 17 and 20 in wide, with risers of 7 to 12 in and a 24 in landing
    Given Loft has:
      | loft stair upper width | <loft stair upper width> |
      | loft stair lower width | <loft stair lower width> |
      | loft riser height      | <loft riser height>      |
      | loft tread depth       | 9 in                     |
      | loft landing depth     | <loft landing depth>     |
    Then rule loft-stair <outcome> for Loft
    And rule loft-ladder does not apply for Loft

    Examples:
      | loft stair upper width | loft stair lower width | loft riser height | loft landing depth | outcome                  |
      | 17 in                  | 20 in                  | 7 in              | 24 in              | passes                   |
      | 17 in                  | 20 in                  | 12 in             | 24 in              | passes                   |
      | 16.9 in                | 20 in                  | 9 in              | 24 in              | fails                    |
      | 17 in                  | 19.9 in                | 9 in              | 24 in              | fails                    |
      | 17 in                  | 20 in                  | 6.99 in           | 24 in              | fails                    |
      | 17 in                  | 20 in                  | 12.1 in           | 24 in              | fails                    |
      | 17 in                  | 20 in                  | 9 in              | 23.9 in            | fails                    |
      | 17 in                  | 20 in                  | 9 in              |                    | needs loft landing depth |

  @clause:R315
  Scenario Outline: A 9 in riser goes with a tread of 20 in less 12 in
    Given Loft has:
      | loft riser height | 9 in               |
      | loft tread depth  | <loft tread depth> |
    Then the required loft tread of Loft is 8.000 in
    And rule loft-stair-tread <outcome> for Loft

    Examples:
      | loft tread depth | outcome                |
      | 8 in             | passes                 |
      | 7.99 in          | fails                  |
      | 8.01 in          | needs review           |
      |                  | needs loft tread depth |

  @clause:R315
  Scenario Outline: A loft ladder stands at 70 to 80 degrees, with 12 in rungs 10 to 14 in apart
    Given Loft has:
      | loft access       | ladder              |
      | loft ladder angle | <loft ladder angle> |
      | loft rung width   | <loft rung width>   |
      | loft rung spacing | <loft rung spacing> |
    Then rule loft-ladder <outcome> for Loft
    And rule loft-stair does not apply for Loft
    And rule loft-stair-tread does not apply for Loft

    Examples:
      | loft ladder angle | loft rung width | loft rung spacing | outcome                 |
      | 70 deg            | 12 in           | 10 in             | passes                  |
      | 80 deg            | 12 in           | 14 in             | passes                  |
      | 69.9 deg          | 12 in           | 12 in             | fails                   |
      | 80.1 deg          | 12 in           | 12 in             | fails                   |
      | 75 deg            | 11.9 in         | 12 in             | fails                   |
      | 75 deg            | 12 in           | 9.99 in           | fails                   |
      | 75 deg            | 12 in           | 14.1 in           | fails                   |
      |                   | 12 in           | 12 in             | needs loft ladder angle |

  @clause:R315
  Scenario Outline: The way up to a tiny loft is left alone
    Given Loft has:
      | floor area  | 30 ft2        |
      | loft access | <loft access> |
    Then clause R315 does not apply for Loft

    Examples:
      | loft access |
      | stair       |
      | ladder      |

  @clause:R319.1 @clause:R310.3
  Scenario Outline: The room that a loft opens to has an escape opening and a smoke alarm
    Given a window with:
      | room           | Below            |
      | escape opening | <escape opening> |
    And there is no door
    And an alarm with:
      | room    | Below     |
      | detects | <detects> |
    Then rule escape-loft <outcome> for Loft
    And rule smoke-loft <outcome> for Loft
    And rule escape-loft does not apply for Below
    And rule smoke-loft does not apply for Below

    Examples:
      | escape opening | detects | outcome           |
      | yes            | smoke   | passes            |
      | no             | heat    | fails             |
      |                |         | needs information |

  @clause:R315.5.2 @clause:R315.5.2.2
  Scenario Outline: A loft stair may have the risers and treads of any other stair
    Given Loft has:
      | loft stair upper width | 36 in   |
      | loft stair lower width | 32 in   |
      | loft riser height      | <riser> |
      | loft tread depth       | <tread> |
      | loft landing depth     | 36 in   |
    Then rule loft-stair <stair> for Loft
    And rule loft-stair-tread <treads> for Loft

    Examples:
      | riser    | tread  | stair  | treads       |
      | 6 3/4 in | 10 in  | passes | passes       |
      | 6 3/4 in | 9.9 in | fails  | fails        |
      | 7 in     | 10 in  | passes | passes       |
      | 7 3/4 in | 11 in  | passes | passes       |
      | 7 3/4 in | 9.6 in | passes | fails        |
      | 7.8 in   | 11 in  | passes | needs review |

  @clause:R315.4
  Scenario Outline: A loft covers a third of its room, or two thirds with sprinklers
    Given the building has:
      | sprinklered | <sprinklered> |
    And Below has:
      | floor area | <room> |
    Then rule loft-share-of-room <outcome> for Loft
    And rule loft-share-of-room does not apply for Below

    Examples:
      | sprinklered | room    | outcome                    |
      | no          | 180 ft2 | passes                     |
      | no          | 179 ft2 | fails                      |
      | yes         | 179 ft2 | passes                     |
      | yes         | 90 ft2  | passes                     |
      | yes         | 89 ft2  | fails                      |
      |             | 120 ft2 | needs building.sprinklered |

  @clause:R315.4
  Scenario Outline: Two lofts in one room count together, and with sprinklers may cover half of it
    Given the building has:
      | sprinklered | <sprinklered> |
    And Below has:
      | floor area | <room> |
    And a room named Second with:
      | use          | sleeping-loft |
      | entered from | Below         |
      | floor area   | 40 ft2        |
    Then rule loft-share-of-room <outcome> for Loft

    Examples:
      | sprinklered | room    | outcome      |
      | no          | 300 ft2 | passes       |
      | no          | 299 ft2 | fails        |
      | yes         | 300 ft2 | passes       |
      | yes         | 299 ft2 | needs review |
      | yes         | 200 ft2 | needs review |
      | yes         | 199 ft2 | fails        |

  @clause:R318.7.8
  Scenario Outline: A loft stair of four risers still needs a handrail
    Given a stair with:
      | serves                  | <serves>    |
      | form                    | <form>      |
      | risers                  | <risers>    |
      | handrails               | <handrails> |
      | pitch cannot be reduced | <kept>      |
    Then rule loft-stair-handrail <outcome>

    Examples:
      | serves        | form     | risers | handrails | kept | outcome        |
      | sleeping-loft | ordinary | 4      | 0         | no   | fails          |
      | sleeping-loft | ordinary | 4      | 1         | no   | passes         |
      | sleeping-loft | ordinary | 3      | 0         | no   | does not apply |
      | sleeping-loft | ordinary | 9      | 0         | yes  | does not apply |
      | sleeping-loft | ladder   | 9      | 0         | no   | does not apply |
      | building      | ordinary | 9      | 0         | no   | does not apply |

  @clause:R315.1
  Scenario Outline: The stair of an exempt loft is not passed over
    Given Loft has:
      | floor area  | <floor area>  |
      | loft access | <loft access> |
    Then rule exempt-loft-stair <outcome> for Loft
    And rule exempt-loft-stair does not apply for Below

    Examples:
      | floor area | loft access | outcome        |
      | 34 ft2     | stair       | needs review   |
      | 35 ft2     | stair       | does not apply |
      | 34 ft2     | none        | does not apply |

  @clause:R315.5.2
  Scenario: The stair sizes do not reach an exempt loft
    Given Loft has:
      | floor area | 34 ft2 |
    Then rule loft-stair does not apply for Loft
    And rule loft-stair-tread does not apply for Loft
