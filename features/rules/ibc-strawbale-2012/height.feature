@clause:2405.12
Feature: Height of straw-bale walls under the 2012 proposal
  H²/T may reach 80 with hard plaster and 65 with clay. H and T are in feet, and T is the bale without its plaster.

  Background:
    Given the pack ibc-strawbale-2012

  Scenario: Every plaster but clay counts as hard
    Then table slenderness holds:
      | plaster     | greatest |
      | clay        | 65       |
      | soil-cement | 80       |
      | lime        | 80       |
      | cement-lime | 80       |
      | cement      | 80       |

  Scenario Outline: A hard-plastered wall may be no taller than its thickness allows
    Given a straw-bale wall with:
      | plaster        | lime     |
      | bale thickness | 24 in    |
      | height         | <height> |
    Then clause 2405.12 <outcome>

    Examples:
      | height | outcome      |
      | 12'-7" | passes       |
      | 12'-8" | fails        |
      |        | needs height |

  Scenario Outline: The four tallest walls of Donahue's calculations
    Given a straw-bale wall with:
      | plaster        | <plaster> |
      | bale thickness | <bale>    |
    Then the height limit is <limit>

    Examples:
      | plaster | bale  | limit     |
      | lime    | 24 in | 12.649 ft |
      | lime    | 12 in | 8.944 ft  |
      | clay    | 24 in | 11.402 ft |
      | clay    | 12 in | 8.062 ft  |

  Scenario Outline: A wall may stand exactly at its limit, and the stricter face governs
    Given a straw-bale wall with:
      | inside plaster  | <inside>  |
      | outside plaster | <outside> |
      | bale thickness  | <bale>    |
      | height          | <height>  |
    Then rule height <outcome>

    Examples: 10² / 1.25 = 80
      | inside | outside | bale  | height      | outcome       |
      | cement | cement  | 15 in | 10 ft       | passes firmly |
      | cement | cement  | 15 in | 10'-0 1/4"  | fails firmly  |

    Examples: 9.75² / 1.4625 = 65
      | inside | outside | bale     | height     | outcome |
      | clay   | clay    | 17.55 in | 9'-9"      | passes  |
      | clay   | clay    | 17.55 in | 9'-9 1/4"  | fails   |
      | clay   | lime    | 17.55 in | 9'-9 1/4"  | fails   |
      | lime   | clay    | 17.55 in | 9'-9 1/4"  | fails   |
      | lime   | lime    | 17.55 in | 9'-9 1/4"  | passes  |

    Examples: No limit is known for these faces, or a fact is missing
      | inside | outside | bale  | height | outcome              |
      | gypsum | lime    | 18 in | 8 ft   | needs review         |
      | lime   | none    | 18 in | 8 ft   | needs review         |
      | lime   | lime    |       | 8 ft   | needs bale thickness |
      | lime   |         | 18 in | 8 ft   | needs information    |

  Scenario: Other kinds of wall are outside the proposal
    Given a load-bearing wood-frame wall with:
      | height | 20 ft |
    Then clause 2405.12 does not apply
    And clause Table 2405.14 does not apply
    And rule buckling does not apply
    And rule staple-transfer does not apply
