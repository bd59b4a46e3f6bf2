Feature: Finishes

  Background:
    Given the pack irc-strawbale-2018

  @clause:AS104.2
  Scenario Outline: Both faces have a finish
    Given a straw-bale wall with:
      | inside plaster   | <inside plaster>   |
      | outside plaster  | <outside plaster>  |
      | inside cladding  | <inside cladding>  |
      | outside cladding | <outside cladding> |
    Then rule finished <outcome>

    Examples:
      | inside plaster | outside plaster | inside cladding | outside cladding | outcome           |
      | lime           | lime            |                 |                  | passes firmly     |
      | none           | lime            |                 |                  | fails firmly      |
      | lime           | none            |                 |                  | fails firmly      |
      | none           | lime            | other           |                  | passes firmly     |
      | lime           | none            |                 | other            | passes firmly     |
      |                | lime            |                 |                  | needs information |

  @clause:AS104.2
  Scenario Outline: The inside face is plastered or tight against a solid panel
    Given a straw-bale wall with:
      | inside plaster           | <inside plaster>           |
      | inside plaster thickness | <inside plaster thickness> |
      | inside cladding          | <inside cladding>          |
    Then rule inside-cover <outcome>

    Examples:
      | inside plaster thickness | inside plaster | inside cladding | outcome              |
      | 3/8 in                   | gypsum         |                 | passes provisionally |
      | 0.372 in                 | gypsum         |                 | fails provisionally  |
      | 3/8 in                   | none           | other           | fails provisionally  |
      | 3/8 in                   | none           | tight-panel     | does not apply       |
      |                          | gypsum         |                 | needs information    |

  @clause:AS104.2
  Scenario Outline: The outside face is plastered or tight against a solid panel
    Given a straw-bale wall with:
      | outside plaster           | <outside plaster>           |
      | outside plaster thickness | <outside plaster thickness> |
      | outside cladding          | <outside cladding>          |
    Then rule outside-cover <outcome>

    Examples:
      | outside plaster thickness | outside plaster | outside cladding | outcome              |
      | 3/8 in                    | cement          |                  | passes provisionally |
      | 0.372 in                  | cement          |                  | fails provisionally  |
      | 3/8 in                    | none            | other            | fails provisionally  |
      | 3/8 in                    | none            | tight-panel      | does not apply       |
      |                           | cement          |                  | needs information    |

  @clause:AS104.2
  Scenario Outline: An exposed wall top is plastered
    Given a straw-bale wall with:
      | top exposed           | <top exposed>           |
      | top plaster thickness | <top plaster thickness> |
    Then rule top-cover <outcome>

    Examples:
      | top plaster thickness | top exposed | outcome                     |
      | 3/8 in                | yes         | passes provisionally        |
      | 0.372 in              | yes         | fails provisionally         |
      | 3/8 in                | no          | does not apply              |
      |                       | yes         | needs top plaster thickness |

  @clause:AS104.2
  Scenario Outline: A truth window is in an unrated wall
    Given a straw-bale wall with:
      | truth window | <truth window> |
      | fire rating  | <fire rating>  |
    Then rule truth-window-unrated <outcome>

    Examples:
      | fire rating | truth window | outcome              |
      | 0 h         | inside       | passes provisionally |
      | 1 h         | inside       | fails provisionally  |
      | 1 h         | none         | does not apply       |
      |             | inside       | needs fire rating    |

  @clause:AS104.2
  Scenario Outline: An outside truth window has a weathertight cover
    Given a straw-bale wall with:
      | exterior                  | <exterior>                  |
      | truth window              | <truth window>              |
      | truth window weathertight | <truth window weathertight> |
    Then rule truth-window-outside <outcome>

    Examples:
      | truth window | truth window weathertight | exterior | outcome                         |
      | outside      | no                        | yes      | fails provisionally             |
      | both         | yes                       | yes      | passes provisionally            |
      | inside       | no                        | yes      | does not apply                  |
      | outside      | no                        | no       | does not apply                  |
      | outside      |                           | yes      | needs truth window weathertight |

  @clause:AS104.2
  Scenario Outline: An inside truth window has an airtight cover in a cold climate
    Given a straw-bale wall with:
      | exterior              | <exterior>              |
      | truth window          | <truth window>          |
      | truth window airtight | <truth window airtight> |
    And the site has:
      | climate zone | <climate zone> |
    Then rule truth-window-inside <outcome>

    Examples:
      | truth window | truth window airtight | exterior | climate zone | outcome                 |
      | inside       | no                    | yes      | 5            | fails provisionally     |
      | both         | yes                   | yes      | 5            | passes provisionally    |
      | outside      | no                    | yes      | 5            | does not apply          |
      | inside       | no                    | no       | 5            | does not apply          |
      | inside       | no                    | yes      | 4            | does not apply          |
      | inside       | no                    | yes      |              | needs site.climate zone |

  @clause:AS104.3
  Scenario Outline: No Class I or II vapor retarder seals the wall
    Given a straw-bale wall with:
      | inside vapor retarder  | <inside vapor retarder>  |
      | outside vapor retarder | <outside vapor retarder> |
      | encloses shower        | <encloses shower>        |
    Then rule no-vapor-retarder <outcome>

    Examples:
      | inside vapor retarder | encloses shower | outside vapor retarder | outcome                      |
      | class-3               | no              | none                   | passes provisionally         |
      | class-2               | no              | none                   | fails provisionally          |
      | class-1               | no              | none                   | fails provisionally          |
      | class-1               | yes             | none                   | passes provisionally         |
      | class-3               | yes             | class-2                | fails provisionally          |
      | class-3               | no              | class-1                | fails provisionally          |
      | class-3               | no              |                        | needs outside vapor retarder |

  @clause:AS104.3
  Scenario Outline: Other materials on the wall let vapor through
    Given a straw-bale wall with:
      | finish permeance | <finish permeance> |
    Then rule finish-permeance <outcome>

    Examples:
      | finish permeance | outcome                |
      | 3 perm           | passes provisionally   |
      | 2.98 perm        | fails provisionally    |
      |                  | needs finish permeance |
