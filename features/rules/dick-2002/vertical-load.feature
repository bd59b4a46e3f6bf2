Feature: Vertical load on tied stucco skins
  The wall is that of the report.

  Background:
    Given the pack dick-2002
    And a load-bearing exterior straw-bale wall with:
      | height                      | 8 ft                |
      | straw                       | oat                 |
      | bale thickness              | 18 in               |
      | bale orientation            | flat                |
      | bale dry density            | 7 pcf               |
      | precompressed               | yes                 |
      | precompression wire spacing | 4 ft                |
      | plaster                     | cement-lime         |
      | plaster thickness           | 1.5 in              |
      | plaster strength            | 750 psi             |
      | mesh                        | welded-wire-16-gage |
      | skin tie spacing            | 16 in               |
      | factored vertical load      | 1200 plf            |

  @clause:3.1
  Scenario: The report's wall carries its load
    Then the stucco strength is 300.0 psi
    And the theoretical vertical capacity is 10800 plf
    And the design vertical capacity is 2000 plf
    And the factored wall load is 1200 plf
    And the load on bales is 300.0 plf
    And the load on each skin is 450.0 plf
    And the skin tie force is 30.00 lb

  @clause:3.1
  Scenario Outline: The load is held to the design value and to crushing
    Given the wall has:
      | factored vertical load | <load> |
    Then rule design-load <design>
    And rule skin-compression <crushing>

    Examples:
      | load      | design                       | crushing                     |
      | 2000 plf  | passes firmly                | passes firmly                |
      | 2010 plf  | fails firmly                 | passes                       |
      | 10800 plf | fails                        | passes                       |
      | 10850 plf | fails                        | fails firmly                 |
      |           | needs factored vertical load | needs factored vertical load |

  @clause:3.1
  Scenario Outline: The design value is not extended to a lesser wall than the report's
    Given the wall has:
      | <fact> | <value> |
    Then rule design-load needs review

    Examples:
      | fact                     | value   |
      | plaster thickness        | 1.49 in |
      | inside plaster strength  | 745 psi |
      | outside plaster strength | 745 psi |
      | skin tie spacing         | 16.1 in |
      | bale thickness           | 17.9 in |
      | height                   | 8.05 ft |
      | precompressed            | no      |

  @clause:3.1
  Scenario Outline: The method is for Portland-cement stucco on wire mesh
    Given the wall has:
      | <fact>            | <value> |
      | skin tie strength | 30 lb   |
    Then rule skin-compression <outcome>
    And rule tie-strength <outcome>
    And the stucco thickness <thickness>
    And the stucco strength <strength>

    Examples:
      | fact            | value               | outcome      | thickness     | strength      |
      | plaster         | cement              | passes       | is 1.500 in   | is 300.0 psi  |
      | mesh            | welded-wire-14-gage | passes       | is 1.500 in   | is 300.0 psi  |
      | inside plaster  | clay                | needs review | has no answer | has no answer |
      | outside plaster | lime                | needs review | has no answer | has no answer |
      | mesh            | none                | needs review | has no answer | has no answer |

  @clause:3.1
  Scenario Outline: The thinner face stands for both
    Given the wall has:
      | <fact> | <value> |
    Then the theoretical vertical capacity is <capacity>

    Examples:
      | fact                      | value   | capacity |
      | inside plaster thickness  | 1 in    | 7200 plf |
      | outside plaster thickness | 1 in    | 7200 plf |

  @clause:3.1
  Scenario Outline: The design strength of 300 psi is for a mortar of at least 750 psi
    Given the wall has:
      | <fact> | <value> |
    Then the stucco strength <strength>
    And rule skin-compression <outcome>

    Examples:
      | fact                     | value    | strength      | outcome                |
      | plaster strength         | 750 psi  | is 300.0 psi  | passes firmly          |
      | plaster strength         | 2000 psi | is 300.0 psi  | passes firmly          |
      | inside plaster strength  | 745 psi  | has no answer | needs review           |
      | outside plaster strength | 745 psi  | has no answer | needs review           |
      | plaster strength         |          | is unknown    | needs plaster strength |

  @clause:3.1 @clause:3.2.1
  Scenario: A mortar of 300 psi is not used at its full strength
    Given the packs dick-2002, csa-a23.3-94
    And the wall has:
      | plaster strength       | 300 psi |
      | braced against sway    | yes     |
      | factored wind pressure | 30 psf  |
    Then rule skin-compression needs review
    And rule flexural-tension needs review
    And rule slenderness-neglected needs review

  @clause:2.2 @clause:3.1
  Scenario Outline: The design value is for the report's bales, laid and wired as they were
    Given the wall has:
      | factored vertical load | 2000 plf |
      | <fact>                 | <value>  |
    Then rule design-load <outcome>

    Examples:
      | fact                        | value    | outcome                |
      | bale dry density            | 6.5 pcf  | passes firmly          |
      | bale dry density            | 7.5 pcf  | passes firmly          |
      | bale dry density            | 6.45 pcf | needs review           |
      | bale dry density            | 7.55 pcf | needs review           |
      | bale dry density            | 3 pcf    | needs review           |
      | straw                       | other    | needs review           |
      | bale orientation            | on-edge  | needs review           |
      | bale orientation            |          | needs bale orientation |
      | precompression wire spacing | 4.03 ft  | needs review           |
      | precompression wire spacing | 20 ft    | needs review           |

  @clause:3.1
  Scenario Outline: Precompressed oat bales of the specified density take the first 300 plf
    Given the wall has:
      | <fact> | <value> |
    Then the load on each skin <result>

    Examples:
      | fact                        | value    | result        |
      | precompressed               | no       | is 600.0 plf  |
      | precompressed               |          | is 600.0 plf  |
      | factored vertical load      | 200 plf  | is 0.000 plf  |
      | bale dry density            | 6.5 pcf  | is 450.0 plf  |
      | bale dry density            | 7.5 pcf  | is 450.0 plf  |
      | bale dry density            | 6.45 pcf | has no answer |
      | bale dry density            | 7.55 pcf | has no answer |
      | straw                       | wheat    | has no answer |
      | bale orientation            | on-edge  | has no answer |
      | precompression wire spacing | 4.03 ft  | has no answer |

  @clause:3.1
  Scenario Outline: A tie holds 5% of the load on the skin that it braces
    Given the wall has:
      | skin tie strength | <strength> |
    Then rule tie-strength <outcome>

    Examples:
      | strength | outcome                 |
      | 30 lb    | passes firmly           |
      | 29.8 lb  | fails firmly            |
      |          | needs skin tie strength |

  @clause:3.1
  Scenario Outline: The method is for load-bearing straw-bale walls
    Given the packs dick-2002, csa-a23.3-94
    And the wall has:
      | construction | <construction> |
      | load bearing | <bearing>      |
    Then clause 3.1 does not apply
    And clause 3.2.1 does not apply
    And clause 3.2.2 does not apply
    And clause 10.15.2 does not apply

    Examples:
      | construction | bearing |
      | straw-bale   | no      |
      | wood-frame   | yes     |

  @clause:3.1
  Scenario: Each skin is checked as a strut between its ties, by analogy
    Given the packs dick-2002, csa-a23.3-94
    And the wall has:
      | braced against sway | yes |
    Then the slenderness ratio is 35.56
    And the slenderness limit is 51.96
    And rule slenderness-neglected passes provisionally
    And rule material-in-scope needs review

  @clause:3.1
  Scenario: A concrete wall keeps its own figures while the method is in force
    Given the packs dick-2002, csa-a23.3-94
    And the wall has:
      | construction | concrete |
      | thickness    | 8 in     |
    Then the slenderness ratio is 40.00

  @clause:2.2.2 @clause:2.2.3
  Scenario Outline: What plans cannot show is inspected
    Given the wall has:
      | precompressed | <precompressed> |
    Then obligation bales-settle <settling>
    And obligation ladder-bears-on-skins is required

    Examples:
      | precompressed | settling        |
      | yes           | is required     |
      | no            | is not required |

  @clause:3.1
  Scenario: Bales that are not precompressed carry nothing at all
    Given the wall has:
      | precompressed | no |
    Then the load on bales is 0.00 plf
