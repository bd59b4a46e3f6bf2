Feature: Wind across a wall with tied stucco skins
  The wall and its 12 psf are those of the report. Expected values are recomputed from its inputs.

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
      | composite modulus           | 82650 psi           |
      | wind pressure               | 12 psf              |
      | factored wind pressure      | 18 psf              |

  @clause:3.2.1
  Scenario: The report's wall bends very little
    Then the moment of inertia is 3429 in^4
    And the flexural stress is 5.291 psi
    And the flexural tension limit is 15.00 psi
    And the bending deflection is 0.003902 in
    And the height over deflection is 24601
    And rule flexural-tension passes firmly

  @clause:3.2.2
  Scenario: Once factored, the report's bond stress is above the lowest test that it quotes
    Then the skin first moment is 175.5 in^3
    And the wind end shear is 48.00 lb
    And the unfactored shear flow is 29.48 plf
    And the unfactored bond stress is 0.2047 psi
    And the factored shear flow is 44.22 plf
    And the factored bond stress is 0.3071 psi
    And the lowest tested bond stress is 0.2917 psi
    And rule bond-shear fails firmly

  @clause:3.2.1 @clause:3.2.2
  Scenario: A taller, thicker wall in a stronger wind
    Given the wall has:
      | height                 | 10 ft  |
      | bale thickness         | 24 in  |
      | plaster thickness      | 2 in   |
      | wind pressure          | 20 psf |
      | factored wind pressure | 28 psf |
    Then the moment of inertia is 8128 in^4
    And the flexural stress is 7.234 psi
    And the bending deflection is 0.006699 in
    And the factored shear flow is 64.49 plf

  @clause:3.2.1
  Scenario Outline: Tension is held to 5% of the design strength
    # 15 psi x 3429 in^4 / 10.5 in is the moment from 51.0267857143 psf over 8 ft.
    Given the wall has:
      | factored wind pressure | <pressure> |
    Then rule flexural-tension <outcome>

    Examples:
      | pressure          | outcome                      |
      | 51.0267857143 psf | passes                       |
      | 51.3 psf          | fails                        |
      |                   | needs factored wind pressure |

  @clause:3.2.2
  Scenario Outline: Bond stress may not pass the lowest test, and the margin below it is for the reviewer
    # 42 psf x 3429 in^4 / (48 in x 175.5 in^3) = 17.0961538462 psf
    Given the wall has:
      | factored wind pressure | <pressure> |
    Then rule bond-shear <strength>
    And rule bond-margin <margin>

    Examples:
      | pressure          | strength                     | margin                       |
      | 17.0961538462 psf | passes                       | needs review                 |
      | 17.2 psf          | fails                        | does not apply               |
      |                   | needs factored wind pressure | needs factored wind pressure |

  @clause:3.2.1
  Scenario: Deflection is for the reviewer, because the method leaves out shear and sets no limit
    Then rule wind-deflection needs review

  @clause:3.2.1 @clause:3.2.2
  Scenario: An inside wall takes no wind
    Given the wall has:
      | exterior               | no     |
      | factored wind pressure | 10 psf |
    Then clause 3.2.1 does not apply
    And clause 3.2.2 does not apply

  @clause:3.2.1 @clause:3.2.2
  Scenario: A clay-plastered wall is outside the method
    Given the wall has:
      | plaster | clay |
    Then rule flexural-tension needs review
    And rule bond-shear needs review
