Feature: Sill plates and abutting walls

  Background:
    Given the pack irc-strawbale-2018

  @clause:AS105.3
  Scenario Outline: Sill plates are at least 2x4 and flush with each bale face
    Given a straw-bale wall with:
      | sill nominal thickness | <sill nominal thickness> |
      | sill nominal width     | <sill nominal width>     |
      | sills flush            | <sills flush>            |
    Then rule sill-plates <outcome>

    Examples:
      | sill nominal thickness | sill nominal width | sills flush | outcome           |
      | 2 in                   | 4 in               | yes         | passes firmly     |
      | 1.99 in                | 4 in               | yes         | fails firmly      |
      | 2 in                   | 3.98 in            | yes         | fails firmly      |
      | 2 in                   | 4 in               | no          | fails firmly      |
      | 2 in                   | 4 in               |             | needs sills flush |

  @clause:AS105.3
  Scenario Outline: Sill plates resist decay where the code calls for it
    Given a straw-bale wall with:
      | sill needs decay protection | <sill needs decay protection> |
      | sill wood                   | <sill wood>                   |
    Then rule sill-wood <outcome>

    Examples:
      | sill wood            | sill needs decay protection | outcome                           |
      | untreated            | yes                         | fails firmly                      |
      | preservative-treated | yes                         | passes firmly                     |
      | naturally-durable    | yes                         | passes firmly                     |
      | untreated            | no                          | does not apply                    |
      | untreated            |                             | needs sill needs decay protection |

  @clause:AS105.3.1
  Scenario Outline: An outside sill plate is flashed
    Given a straw-bale wall with:
      | exterior     | <exterior>     |
      | sill flashed | <sill flashed> |
    Then rule sill-flashing <outcome>

    Examples:
      | sill flashed | exterior | outcome            |
      | no           | yes      | fails firmly       |
      | yes          | yes      | passes firmly      |
      | no           | no       | does not apply     |
      |              | yes      | needs sill flashed |

  @clause:AS105.5
  Scenario Outline: An abutting framed wall is connected to the bale wall
    Given a straw-bale wall with:
      | framed wall joint | <framed wall joint> |
    Then rule framed-wall-joint <outcome>

    Examples:
      | framed wall joint  | outcome                 |
      | fastened-to-plates | passes firmly           |
      | doweled            | passes firmly           |
      | unconnected        | fails firmly            |
      | no-framed-wall     | does not apply          |
      |                    | needs framed wall joint |

  @clause:AS105.5
  Scenario Outline: Dowels from the abutting stud are stout, deep and in alternate courses
    Given a straw-bale wall with:
      | framed wall joint | doweled |
      | dowel material    | wood    |
      | dowel diameter    | 3/4 in  |
      | dowel embedment   | 8 in    |
      | courses per dowel | 2       |
    And the wall has:
      | <fact> | <value> |
    Then rule framed-wall-dowels <outcome>

    Examples:
      | fact              | value              | outcome               |
      | dowel diameter    | 3/4 in             | passes provisionally  |
      | dowel diameter    | 0.745 in           | fails provisionally   |
      | dowel embedment   | 7.95 in            | fails provisionally   |
      | courses per dowel | 3                  | fails provisionally   |
      | dowel material    | other              | needs review          |
      | dowel embedment   |                    | needs dowel embedment |
      | framed wall joint | fastened-to-plates | does not apply        |

  @clause:AS105.5
  Scenario: Sizes of dowels
    Then table dowel_size holds:
      | material | diameter |
      | steel    | 1/2 in   |
      | wood     | 3/4 in   |
      | bamboo   | 5/8 in   |
