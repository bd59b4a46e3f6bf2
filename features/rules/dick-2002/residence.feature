Feature: The report's house, from the wind to the audit of its printed figures
  The size of the house is assumed, to give the report's exposure factor and pressure coefficient.

  Background:
    Given the packs ontario-wind-1997, csa-a23.3-94, dick-2002
    And the site has:
      | hourly wind 1 in 30 | 0.32 kPa |
    And the building has:
      | importance        | normal         |
      | envelope openings | shut-in-storms |
      | length            | 40 ft          |
      | width             | 24 ft          |
      | eave height       | 12 ft          |
      | ridge height      | 20 ft          |
      | roof slope        | 8:12           |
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
      | braced against sway         | yes                 |
      | composite modulus           | 82650 psi           |
      | factored vertical load      | 1200 plf            |

  @clause:3.2.1 @clause:3.2.2
  Scenario: The 1997 wind feeds the wall
    Then the wind pressure is 12.03 psf
    And the flexural stress is 5.305 psi
    And the bending deflection is 0.003912 in
    And the factored bond stress is 0.3079 psi
    And rule design-load passes firmly
    And rule flexural-tension passes provisionally
    And rule bond-shear fails provisionally
    And the verdict is incomplete

  Scenario Outline: The audit accepts the printed pressures, slenderness, inertia and stress, and flags the deflection and shear
    Given the wall has:
      | claim <value> | <printed> |
    Then the claim for <value> <result>

    Examples:
      | value                         | printed    | result  |
      | external wind pressure        | 0.37 kPa   | agrees  |
      | internal wind pressure        | 0.2 kPa    | agrees  |
      | wind pressure                 | 12 psf     | agrees  |
      | theoretical vertical capacity | 10,800 plf | agrees  |
      | load on each skin             | 450 plf    | agrees  |
      | skin tie force                | 30 lb      | agrees  |
      | slenderness ratio             | 35.5       | agrees  |
      | moment of inertia             | 3429 in^4  | agrees  |
      | flexural stress               | 5.3 psi    | agrees  |
      | bending deflection            | 0.047 in   | differs |
      | height over deflection        | 2042       | differs |
      | skin first moment             | 162 in^3   | differs |
      | factored shear flow           | 27.21 plf  | differs |
      | unfactored shear flow         | 27.21 plf  | differs |
      | factored bond stress          | 0.19 psi   | differs |
