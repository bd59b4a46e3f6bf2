@clause:Table_2405.14
Feature: Vertical load on straw-bale walls under the 2012 proposal

  Background:
    Given the pack ibc-strawbale-2012
    And a load-bearing straw-bale wall

  Scenario: Walls A to E
    Then table bearing_walls holds:
      | plaster     | least_thickness | least_strength | allowed |
      | clay        | 1.5 in          | 100 psi        | 400 plf |
      | soil-cement | 1 in            | 1000 psi       | 800 plf |
      | lime        | 0.875 in        | 600 psi        | 500 plf |
      | cement-lime | 0.875 in        | 1000 psi       | 800 plf |
      | cement      | 0.875 in        | 1400 psi       | 800 plf |

  Scenario Outline: A wall built exactly to its row meets the table
    Given the wall has:
      | plaster           | <plaster>   |
      | plaster thickness | <thickness> |
      | plaster strength  | <strength>  |
      | vertical load     | <load>      |
    Then clause Table 2405.14 passes firmly
    And the allowable vertical load is <load>

    Examples:
      | plaster     | thickness | strength | load    |
      | clay        | 1-1/2"    | 100 psi  | 400 plf |
      | soil-cement | 1"        | 1000 psi | 800 plf |
      | lime        | 7/8"      | 600 psi  | 500 plf |
      | cement-lime | 7/8"      | 1000 psi | 800 plf |
      | cement      | 7/8"      | 1400 psi | 800 plf |

  Scenario Outline: The weaker face sets the load
    Given the wall has:
      | inside plaster  | <inside>  |
      | outside plaster | <outside> |
      | vertical load   | <load>    |
    Then rule vertical-load <outcome>

    Examples:
      | inside      | outside     | load    | outcome             |
      | clay        | clay        | 401 plf | fails               |
      | soil-cement | soil-cement | 801 plf | fails               |
      | lime        | lime        | 501 plf | fails               |
      | cement-lime | cement-lime | 801 plf | fails               |
      | cement      | cement      | 801 plf | fails               |
      | clay        | cement      | 400 plf | passes              |
      | clay        | cement      | 401 plf | fails               |
      | cement      | lime        | 501 plf | fails               |
      | gypsum      | cement      | 100 plf | needs review        |
      | none        | none        | 100 plf | needs review        |
      | lime        | lime        |         | needs vertical load |

  Scenario Outline: Each face is as thick as its own plaster requires
    Given the wall has:
      | inside plaster            | clay      |
      | outside plaster           | lime      |
      | inside plaster thickness  | <inside>  |
      | outside plaster thickness | <outside> |
    Then rule plaster-thickness <outcome>

    Examples:
      | inside  | outside | outcome           |
      | 1-1/2"  | 7/8"    | passes            |
      | 1.49 in | 7/8"    | fails             |
      | 1-1/2"  | 0.87 in | fails             |
      | 1-1/2"  |         | needs information |
      | 1.49 in |         | fails             |

  Scenario Outline: Each face is as strong as its own plaster requires
    Given the wall has:
      | inside plaster           | clay      |
      | outside plaster          | lime      |
      | inside plaster strength  | <inside>  |
      | outside plaster strength | <outside> |
    Then rule plaster-strength <outcome>

    Examples:
      | inside   | outside | outcome           |
      | 100 psi  | 600 psi | passes            |
      | 99.5 psi | 600 psi | fails             |
      | 100 psi  | 599 psi | fails             |
      |          | 600 psi | needs information |

  Scenario Outline: The table is for load-bearing walls
    Given the wall has:
      | load bearing      | <bearing> |
      | plaster           | lime      |
      | plaster thickness | 1/2"      |
      | plaster strength  | 200 psi   |
      | vertical load     | 900 plf   |
    Then rule vertical-load <outcome>
    And rule plaster-thickness <outcome>
    And rule plaster-strength <outcome>

    Examples:
      | bearing | outcome            |
      | no      | does not apply     |
      |         | needs load bearing |
