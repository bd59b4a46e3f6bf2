Feature: Fire resistance

  Background:
    Given the pack irc-strawbale-2018

  @clause:AS107.1
  Scenario Outline: A wall that claims no rating is spared the rules for rated walls
    Given a straw-bale wall with:
      | fire rating          | 0 h         |
      | fire rated otherwise | <otherwise> |
    Then rule rated-assembly does not apply
    And rule rated-otherwise does not apply
    And clause AS107.1.1 does not apply
    And clause AS107.1.2 does not apply
    And clause AS107.2 does not apply

    Examples:
      | otherwise |
      | no        |
      | yes       |

  @clause:AS107.1
  Scenario Outline: A rated wall is a nonload-bearing clay or cement assembly
    Given a straw-bale wall with:
      | fire rating          | 1 h                    |
      | inside plaster       | <inside plaster>       |
      | outside plaster      | <outside plaster>      |
      | vertical load        | <vertical load>        |
      | fire rated otherwise | <fire rated otherwise> |
    Then rule rated-assembly <outcome>

    Examples:
      | inside plaster | outside plaster | vertical load | fire rated otherwise | outcome              |
      | clay           | clay            | 100 plf       |                      | passes provisionally |
      | cement         | cement          | 100 plf       |                      | passes provisionally |
      | cement         | clay            | 100 plf       |                      | fails provisionally  |
      | clay           | cement          | 100 plf       |                      | fails provisionally  |
      | clay           | clay            | 101 plf       |                      | fails provisionally  |
      | clay           | clay            | 101 plf       | yes                  | does not apply       |
      | clay           | clay            |               |                      | needs vertical load  |

  @clause:AS107.1
  Scenario Outline: A rating by another route
    Given a straw-bale wall with:
      | fire rating          | <fire rating>          |
      | fire rated otherwise | <fire rated otherwise> |
    Then rule rated-otherwise <outcome>

    Examples:
      | fire rated otherwise | fire rating | outcome           |
      | yes                  | 0.5 h       | needs review      |
      | no                   | 0.5 h       | does not apply    |
      | yes                  |             | needs fire rating |

  @clause:AS107.1.1
  Scenario Outline: The clay-plastered assembly gives one hour
    Given a straw-bale wall with:
      | fire rating       | 1 h     |
      | plaster           | clay    |
      | plaster thickness | 1 in    |
      | bale bond         | running |
      | bale thickness    | 18 in   |
      | bale dry density  | 7.5 pcf |
    And the wall has:
      | <fact> | <value> |
    Then rule one-hour-clay <outcome>

    Examples:
      | fact                      | value    | outcome              |
      | fire rating               | 1 h      | passes provisionally |
      | fire rating               | 1.01 h   | fails provisionally  |
      | bale bond                 | stack    | fails provisionally  |
      | bale thickness            | 17.9 in  | fails provisionally  |
      | bale dry density          | 7.45 pcf | fails provisionally  |
      | inside plaster thickness  | 0.995 in | fails provisionally  |
      | outside plaster thickness | 0.995 in | fails provisionally  |
      | plaster                   | cement   | does not apply       |
      | bale bond                 |          | needs bale bond      |

  @clause:AS107.1.2
  Scenario Outline: The cement-plastered assembly gives two hours
    Given a straw-bale wall with:
      | fire rating       | 2 h     |
      | plaster           | cement  |
      | plaster thickness | 1 in    |
      | bale bond         | running |
      | bale thickness    | 14 in   |
      | bale dry density  | 7.5 pcf |
    And the wall has:
      | <fact> | <value> |
    Then rule two-hour-cement <outcome>

    Examples:
      | fact                      | value    | outcome              |
      | fire rating               | 2 h      | passes provisionally |
      | fire rating               | 2.01 h   | fails provisionally  |
      | bale bond                 | stack    | fails provisionally  |
      | bale thickness            | 13.9 in  | fails provisionally  |
      | bale dry density          | 7.45 pcf | fails provisionally  |
      | inside plaster thickness  | 0.995 in | fails provisionally  |
      | outside plaster thickness | 0.995 in | fails provisionally  |
      | plaster                   | clay     | does not apply       |
      | bale bond                 |          | needs bale bond      |

  @clause:AS107.1.2
  Scenario Outline: The two-hour assembly has galvanized woven mesh, stapled and pinned
    Given a straw-bale wall with:
      | fire rating     | 2 h                |
      | plaster         | cement             |
      | mesh            | woven-wire-17-gage |
      | mesh galvanized | yes                |
      | staple spacing  | 6 in               |
      | u pin spacing   | 18 in              |
      | mesh opening    | 1 1/2 in           |
    And the wall has:
      | <fact> | <value> |
    Then rule two-hour-mesh <outcome>

    Examples:
      | fact            | value              | outcome              |
      | mesh            | woven-wire-17-gage | passes provisionally |
      | mesh            | polypropylene-2x2  | fails provisionally  |
      | mesh galvanized | no                 | fails provisionally  |
      | staple spacing  | 6.05 in            | fails provisionally  |
      | u pin spacing   | 18.1 in            | fails provisionally  |
      | mesh opening    | 1.51 in            | fails provisionally  |
      | u pin spacing   |                    | needs u pin spacing  |

  @clause:AS107.1.2
  Scenario Outline: The plaster mix of the two-hour assembly
    Given a straw-bale wall with:
      | plaster     | cement        |
      | fire rating | <fire rating> |
    Then rule two-hour-mix <outcome>

    Examples:
      | fire rating | outcome           |
      | 2 h         | needs review      |
      |             | needs fire rating |

  @clause:AS107.2
  Scenario Outline: Openings and penetrations in a rated wall
    Given a straw-bale wall with:
      | fire rating | <fire rating> |
    Then rule rated-wall-openings <outcome>

    Examples:
      | fire rating | outcome           |
      | 0.5 h       | needs review      |
      |             | needs fire rating |

  @clause:AS107.3
  Scenario Outline: Bales beside a fireplace or chimney are plastered
    Given a straw-bale wall with:
      | beside fireplace            | <beside fireplace>            |
      | fireplace plaster thickness | <fireplace plaster thickness> |
    Then rule fireplace-plaster <outcome>

    Examples:
      | fireplace plaster thickness | beside fireplace | outcome                           |
      | 3/8 in                      | yes              | passes provisionally              |
      | 0.372 in                    | yes              | fails provisionally               |
      | 3/8 in                      | no               | does not apply                    |
      |                             | yes              | needs fireplace plaster thickness |

  @clause:AS107.3
  Scenario Outline: The plaster keeps its distance from a fireplace or chimney
    Given a straw-bale wall with:
      | beside fireplace | <beside fireplace> |
    Then rule fireplace-clearance <outcome>

    Examples:
      | beside fireplace | outcome                |
      | yes              | needs review           |
      | no               | does not apply         |
      |                  | needs beside fireplace |

  @clause:AS107.1 @clause:AS107.2
  Scenario Outline: Any rating above zero, however short, brings in the rules for rated walls
    Given a straw-bale wall with:
      | fire rating          | 0.05 h      |
      | fire rated otherwise | <otherwise> |
      | vertical load        | 0 plf       |
      | plaster              | lime        |
    Then rule <rule> <outcome>

    Examples:
      | otherwise | rule                | outcome      |
      | no        | rated-assembly      | fails        |
      | no        | rated-wall-openings | needs review |
      | yes       | rated-otherwise     | needs review |
