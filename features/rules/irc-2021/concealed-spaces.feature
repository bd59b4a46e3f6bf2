Feature: Floors, spaces under stairs and fireblocking

  Background:
    Given the pack irc-2021

  @clause:R302.7
  Scenario Outline: A space under a stair that can be entered is lined with gypsum board
    Given an under stair space with:
      | has access       | <has access>       |
      | gypsum thickness | <gypsum thickness> |
    Then rule under-stair-lining <outcome>

    Examples:
      | gypsum thickness | has access | outcome        |
      | 1/2 in           | yes        | passes         |
      | 0.495 in         | yes        | fails          |
      |                  | no         | does not apply |

  @clause:R302.13
  Scenario Outline: A lightly framed floor is covered on its underside
    Given a floor assembly with:
      | over                     | <over>                     |
      | framing                  | <framing>                  |
      | membrane                 | <membrane>                 |
      | unprotected area         | <unprotected area>         |
      | unprotected edge blocked | <unprotected edge blocked> |
      | joist thickness          | 1.5 in                     |
      | joist depth              | <joist depth>              |
      | membrane thickness       | <membrane thickness>       |
    And the building has:
      | sprinklered | <building sprinklered> |
    Then rule floor-membrane <floor-membrane>
    And rule floor-membrane-thickness <floor-membrane-thickness>
    And rule floor-unprotected-area <floor-unprotected-area>

    Examples:
      | membrane   | building sprinklered | over               | framing          | joist depth | unprotected area | membrane thickness | unprotected edge blocked | floor-membrane | floor-membrane-thickness | floor-unprotected-area |
      | none       | no                   | usable-space       | i-joists         |             | 900 ft2          |                    | yes                      | fails          | does not apply           | does not apply         |
      | none       | yes                  | usable-space       | i-joists         |             | 900 ft2          |                    | yes                      | does not apply | does not apply           | does not apply         |
      | none       | no                   | unused-crawl-space | i-joists         |             | 900 ft2          |                    | yes                      | does not apply | does not apply           | does not apply         |
      | none       | no                   | usable-space       | sawn-lumber      | 9.25 in     | 900 ft2          |                    | yes                      | does not apply | does not apply           | does not apply         |
      | none       | no                   | usable-space       | composite-lumber | 9.2 in      | 900 ft2          |                    | yes                      | fails          | does not apply           | does not apply         |
      | none       | no                   | usable-space       | i-joists         |             | 80 ft2           |                    | yes                      | does not apply | does not apply           | does not apply         |
      | gypsum     | no                   | usable-space       | i-joists         |             | 80 ft2           | 1/2 in             | yes                      | passes         | passes                   | passes                 |
      | gypsum     | no                   | usable-space       | i-joists         |             | 81 ft2           | 0.495 in           | yes                      | passes         | fails                    | fails                  |
      | wood-panel | no                   | usable-space       | i-joists         |             | 0 ft2            | 5/8 in             | yes                      | passes         | passes                   | does not apply         |
      | wood-panel | no                   | usable-space       | i-joists         |             | 9 ft2            | 0.62 in            | no                       | passes         | fails                    | fails                  |

  @clause:R302.12
  Scenario Outline: Draftstops divide the concealed space in a floor
    Given a floor assembly with:
      | over                | <over>                |
      | framing             | <framing>             |
      | membrane            | gypsum                |
      | suspended ceiling   | <suspended ceiling>   |
      | concealed area      | <concealed area>      |
      | draftstop           | <draftstop>           |
      | draftstop thickness | <draftstop thickness> |
    Then rule draftstop-area <draftstop-area>
    And rule draftstop-material <draftstop-material>

    Examples:
      | draftstop  | concealed area | draftstop thickness | framing  | suspended ceiling | over               | draftstop-area | draftstop-material |
      | gypsum     | 1000 ft2       | 1/2 in              | open-web | no                | usable-space       | passes         | passes             |
      | gypsum     | 1001 ft2       | 0.495 in            | open-web | no                | usable-space       | fails          | fails              |
      | gypsum     | 1000 ft2       | 1/2 in              | i-joists | no                | usable-space       | does not apply | does not apply     |
      | wood-panel | 1000 ft2       | 3/8 in              | i-joists | yes               | usable-space       | passes         | passes             |
      | other      | 1000 ft2       | 1/2 in              | open-web | no                | usable-space       | passes         | needs review       |
      | gypsum     | 1000 ft2       | 1/2 in              | open-web | no                | unused-crawl-space | does not apply | does not apply     |

  @clause:R302.11
  Scenario Outline: A concealed space is fireblocked
    Given a concealed space with:
      | location            | <location>            |
      | fireblock           | <fireblock>           |
      | fireblock thickness | <fireblock thickness> |
      | fireblock spacing   | <fireblock spacing>   |
    Then rule fireblocking <fireblocking>
    And rule fireblock-material <fireblock-material>
    And rule fireblock-thickness <fireblock-thickness>
    And rule fireblock-spacing <fireblock-spacing>

    Examples:
      | fireblock           | location              | fireblock thickness | fireblock spacing | fireblocking | fireblock-material | fireblock-thickness | fireblock-spacing |
      | none                | soffit                |                     |                   | fails        | does not apply     | does not apply      | does not apply    |
      | untested-loose-fill | soffit                |                     |                   | passes       | fails              | does not apply      | does not apply    |
      | approved-sealant    | soffit                |                     |                   | passes       | fails              | does not apply      | does not apply    |
      | approved-sealant    | penetration           |                     |                   | passes       | passes             | does not apply      | does not apply    |
      | gypsum              | furred-or-double-wall | 1/2 in              | 10 ft             | passes       | passes             | passes              | passes            |
      | wood-panel          | furred-or-double-wall | 0.71 in             | 10.1 ft           | passes       | passes             | fails               | fails             |
      | particleboard       | soffit                | 0.74 in             |                   | passes       | passes             | fails               | does not apply    |
      | millboard           | soffit                | 1/4 in              |                   | passes       | passes             | passes              | does not apply    |
      | unfaced-fiberglass  | soffit                | 15.9 in             |                   | passes       | passes             | fails               | does not apply    |

  Scenario Outline: Sprinklers excuse a bare floor only over a space that they protect
    Given the building has:
      | sprinklered | <sprinklered> |
    And a floor assembly with:
      | framing  | <framing>  |
      | over     | <over>     |
      | membrane | <membrane> |
    Then rule floor-over-used-crawl-space <outcome>

    Examples:
      | sprinklered | framing             | over             | membrane | outcome        |
      | yes         | i-joists            | used-crawl-space | none     | needs review   |
      | no          | i-joists            | used-crawl-space | none     | does not apply |
      | yes         | approved-equivalent | used-crawl-space | none     | does not apply |
      | yes         | i-joists            | basement         | none     | does not apply |
      | yes         | i-joists            | used-crawl-space | gypsum   | does not apply |

  Scenario Outline: Each fireblock at its least thickness
    Given a concealed space with:
      | location            | <location>            |
      | fireblock           | <fireblock>           |
      | fireblock thickness | <fireblock thickness> |
    Then rule fireblock-thickness <outcome>

    Examples:
      | fireblock          | fireblock thickness | location    | outcome        |
      | millboard          | 0.248 in            | stud-wall   | fails          |
      | gypsum             | 0.495 in            | stud-wall   | fails          |
      | wood-panel         | 23/32 in            | stud-wall   | passes         |
      | particleboard      | 3/4 in              | stud-wall   | passes         |
      | unfaced-fiberglass | 16 in               | stud-wall   | passes         |
      | gypsum             |                     | penetration | does not apply |

  Scenario Outline: The edges of the exceptions to covering a floor
    Given the building has:
      | sprinklered | <sprinklered> |
    And a floor assembly with:
      | over                     | basement                   |
      | framing                  | <framing>                  |
      | membrane                 | <membrane>                 |
      | unprotected area         | <unprotected area>         |
      | unprotected edge blocked | <unprotected edge blocked> |
      | joist depth              | <joist depth>              |
      | joist thickness          | <joist thickness>          |
    Then rule <rule> <outcome>

    Examples:
      | unprotected area | unprotected edge blocked | framing          | joist depth | joist thickness | sprinklered | membrane | rule                     | outcome        |
      | 0 ft2            | yes                      | i-joists         |             |                 | no          | none     | floor-membrane           | fails          |
      | 81 ft2           | yes                      | i-joists         |             |                 | no          | none     | floor-membrane           | fails          |
      | 40 ft2           | no                       | i-joists         |             |                 | no          | none     | floor-membrane           | fails          |
      |                  |                          | composite-lumber | 9.5 in      | 1.5 in          | no          | none     | floor-membrane           | does not apply |
      | 0 ft2            |                          | composite-lumber | 9.5 in      | 1.48 in         | no          | none     | floor-membrane           | fails          |
      |                  |                          | i-joists         |             |                 | yes         | gypsum   | floor-membrane-thickness | does not apply |
      |                  |                          | i-joists         |             |                 | yes         | gypsum   | floor-unprotected-area   | does not apply |

  Scenario Outline: Where draftstops are needed, and how thick
    Given a floor assembly with:
      | over                | basement              |
      | framing             | open-web              |
      | suspended ceiling   | no                    |
      | membrane            | <membrane>            |
      | draftstop           | <draftstop>           |
      | draftstop thickness | <draftstop thickness> |
    Then rule <rule> <outcome>

    Examples:
      | membrane | draftstop  | draftstop thickness | rule               | outcome        |
      | none     |            |                     | draftstop-area     | does not apply |
      | gypsum   | none       |                     | draftstop-material | does not apply |
      | gypsum   | wood-panel | 0.37 in             | draftstop-material | fails          |
