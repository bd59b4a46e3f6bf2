Feature: The calculations behind Table 2405.14
  Figures are for one foot of wall. They are Donahue's, recomputed from his inputs without rounding the height.

  Background:
    Given the pack ibc-strawbale-2012
    And a load-bearing straw-bale wall

  Scenario: The moduli and safety factors
    Then table plaster_basis holds:
      | plaster     | modulus     | safety_factor |
      | clay        | 3000 psi    | 8             |
      | soil-cement | 1200000 psi | 10            |
      | lime        | 1200000 psi | 10            |
      | cement-lime | 1200000 psi | 10            |
      | cement      | 1200000 psi | 10            |

  Scenario Outline: The tallest walls that 2405.12 allows crush before they buckle
    Counting shear, which the calculations leave out, puts three of the four below crushing. That is not a failure.

    Given the wall has:
      | plaster           | <plaster>  |
      | bale thickness    | <bale>     |
      | plaster thickness | <skin>     |
      | plaster strength  | <strength> |
      | height            | <height>   |
    Then the inside skin inertia is <inertia>
    And the outside skin inertia is <inertia>
    And the buckling load is <buckling>
    And the crushing load is <crushing>
    And the buckling load with shear is <with shear>
    And rule height passes
    And rule buckling passes firmly

    Examples:
      | plaster | bale  | skin   | strength | height         | inertia   | buckling   | crushing | with shear |
      | lime    | 24 in | 1 in   | 600 psi  | 12.64911064 ft | 3752 in^4 | 1928685 lb | 14400 lb | 14293 lb   |
      | lime    | 12 in | 1 in   | 600 psi  | 8.94427190 ft  | 1016 in^4 | 1044533 lb | 14400 lb | 7151 lb    |
      | clay    | 24 in | 1.5 in | 100 psi  | 11.40175425 ft | 5859 in^4 | 9267 lb    | 3600 lb  | 5638 lb    |
      | clay    | 12 in | 1.5 in | 100 psi  | 8.06225774 ft  | 1647 in^4 | 5210 lb    | 3600 lb  | 3023 lb    |

  Scenario Outline: A clay wall of 12 in bales buckles first above π √(3000 × 1647 / 3600) inches
    Given the wall has:
      | load bearing      | <bearing> |
      | plaster           | clay      |
      | bale thickness    | 12 in     |
      | plaster thickness | 1.5 in    |
      | plaster strength  | 100 psi   |
      | height            | <height>  |
    Then rule buckling <outcome>

    Examples:
      | bearing | height           | outcome        |
      | yes     | 116.387422175 in | passes         |
      | yes     | 116.5 in         | fails          |
      | no      | 116.5 in         | does not apply |
      | yes     |                  | needs height   |

  Scenario Outline: With clay on one face and lime on the other, the wall counts as the clay one
    Given the wall has:
      | bale thickness           | 12 in         |
      | height                   | 8.06225774 ft |
      | <clay> plaster           | clay          |
      | <clay> plaster thickness | 1.5 in        |
      | <clay> plaster strength  | 100 psi       |
      | <lime> plaster           | lime          |
      | <lime> plaster thickness | 7/8 in        |
      | <lime> plaster strength  | 600 psi       |
    Then the buckling load is 5210 lb
    And the crushing load is 3600 lb
    And the crushing capacity is 450.0 plf

    Examples:
      | clay    | lime    |
      | inside  | outside |
      | outside | inside  |

  Scenario Outline: The capacity behind each row of the table is strength × two skins / safety factor
    Given the wall has:
      | plaster           | <plaster>  |
      | plaster thickness | <skin>     |
      | plaster strength  | <strength> |
    Then the crushing capacity is <capacity>

    Examples: Walls A to E
      | plaster     | skin   | strength | capacity  |
      | clay        | 1-1/2" | 100 psi  | 450.0 plf |
      | soil-cement | 1"     | 1000 psi | 2400 plf  |
      | lime        | 7/8"   | 600 psi  | 1260 plf  |
      | cement-lime | 7/8"   | 1000 psi | 2100 plf  |
      | cement      | 7/8"   | 1400 psi | 2940 plf  |

    Examples: Weak plaster lowers it, and strength beyond the table's earns nothing
      | plaster | skin   | strength | capacity  |
      | clay    | 1-1/2" | 80 psi   | 360.0 plf |
      | clay    | 1-1/2" | 300 psi  | 450.0 plf |

  Scenario: Staples of 75 lb at 2 in, in both skins, pass more than any wall of the table may carry
    Given the wall has:
      | staple spacing | 2 in |
    Then the staple transfer capacity is 900.0 plf

  Scenario Outline: The staples at the top plate carry the load
    Given the wall has:
      | load bearing   | <bearing> |
      | mesh           | <mesh>    |
      | staple spacing | <spacing> |
      | vertical load  | <load>    |
    Then rule staple-transfer <outcome>

    Examples:
      | bearing | mesh                | spacing | load    | outcome              |
      | yes     | welded-wire-14-gage | 2 in    | 900 plf | passes               |
      | yes     | welded-wire-14-gage | 2 in    | 901 plf | fails                |
      | yes     | welded-wire-14-gage | 4 in    | 450 plf | passes               |
      | yes     | welded-wire-14-gage | 4 in    | 451 plf | fails                |
      | yes     | welded-wire-14-gage |         | 450 plf | needs staple spacing |
      | yes     | none                |         | 300 plf | needs review         |
      | no      | welded-wire-14-gage | 4 in    | 451 plf | does not apply       |

  Scenario Outline: The 75 lb is that of one rated staple, so the applicant shows the rating
    Given the wall has:
      | load bearing | <bearing> |
      | mesh         | <mesh>    |
      | staple gage  | <gage>    |
      | staple leg   | <leg>     |
    Then obligation staple-rating <result>

    Examples:
      | bearing | mesh                | gage | leg     | result          |
      | yes     | welded-wire-14-gage |      |         | is required     |
      | yes     | other               | 22   | 0.25 in | is required     |
      | yes     | none                |      |         | is not required |
      | no      | welded-wire-14-gage |      |         | is not required |
      | yes     |                     |      |         | may be required |
