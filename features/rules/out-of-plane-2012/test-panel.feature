Feature: The test panel of 7.5 ft span
  Expected figures are those of Donahue's three sheets, worked again from their inputs.
  A pressure written to twelve figures is the one that meets a limit exactly.

  Background:
    Given the pack out-of-plane-2012
    And a straw-bale wall with:
      | load bearing        | no                  |
      | height              | 7.5 ft              |
      | bale thickness      | 15 in               |
      | bale modulus        | 130 psi             |
      | plaster             | soil-cement         |
      | plaster thickness   | 2 in                |
      | plaster strength    | 2500 psi            |
      | plaster modulus     | 2000000 psi         |
      | mesh                | welded-wire-16-gage |
      | mesh steel area     | 0.01208 in2/ft      |
      | mesh yield strength | 60 ksi              |
      | wind pressure       | 15 psf              |

  @clause:Sheet_1
  Scenario: The section and the limit of deflection
    Then the sandwich inertia is 3484 in4
    And the bale shear modulus is 50.00 psi
    And the deflection limit is 0.5000 in

  @clause:Sheet_1
  Scenario Outline: Shear in the bales gives nearly all the deflection
    Sheet 3 prints 0.000015 in for flexure at 15 psf, a tenth of what its inputs give.

    Given the wall has:
      | wind pressure | <pressure> |
    Then the shear deflection is <shear>
    And the flexural deflection is <flexure>

    Examples:
      | pressure | shear     | flexure      |
      | 15 psf   | 0.1406 in | 0.0001533 in |
      | 60 psf   | 0.5625 in | 0.0006130 in |
      | 150 psf  | 1.406 in  | 0.001533 in  |

  @clause:Sheet_1
  Scenario: Under its own weight the panel was measured to deflect 0.56 in
    Given the wall has:
      | wind pressure | 60 psf |
    Then the shear deflection is 0.56 in

  @clause:Sheet_1
  Scenario Outline: The wall may deflect 1/180 of its height
    Given the wall has:
      | wind pressure | <pressure> |
    Then rule deflection <outcome>

    Examples:
      | pressure          | outcome             |
      | 15 psf            | passes              |
      | 49.8171934748 psf | passes              |
      | 49.97 psf         | fails               |
      |                   | needs wind pressure |

  @clause:Sheet_1
  Scenario Outline: Past the stress at which the panel cracked, the bending term is that of the cracked section
    Given the wall has:
      | wind pressure | <pressure> |
    Then the service deflection is <deflection>

    Examples:
      | pressure          | deflection |
      | 15 psf            | 0.1408 in  |
      | 41.7923052991 psf | 0.3922 in  |
      | 41.9 psf          | 0.4205 in  |
      | 46.5 psf          | 0.4667 in  |

  @clause:Sheet_2
  Scenario Outline: Bales are credited with no more stiffness than matched the test
    The book converts 130 psi to 871 kPa. It is 896 kPa.

    Given the wall has:
      | bale modulus | <modulus> |
    Then the bale shear modulus <shear modulus>
    And rule deflection <outcome>

    Examples:
      | modulus | shear modulus | outcome            |
      | 130 psi | is 50.00 psi  | passes             |
      | 896 kPa | is 49.98 psi  | passes             |
      | 871 kPa | is 48.59 psi  | passes             |
      | 131 psi | has no answer | needs review       |
      |         | is unknown    | needs bale modulus |

  @clause:Sheet_2
  Scenario: At service load the sandwich and the skins work in parallel
    Then the sandwich stiffness is 8.88 psi
    And the sandwich stiffness is 8.87921 psi
    And the skins stiffness is 37.46 psi
    And the sandwich load is 2.87 plf
    And the skins load is 12.13 plf
    And the uncracked deflection is 0.0270 in
    And the skin tension is 64.6 psi
    And the skin tension is 64.605 psi
    And the uncracked bond shear is 0.053 psi
    And the uncracked bond shear is 0.05259 psi

  @clause:Sheet_2
  Scenario: The panel first cracked at 42 psf, having deflected 0.09 in
    Given the wall has:
      | wind pressure | 42 psf |
    Then the uncracked deflection is 0.0755 in
    And the uncracked deflection is 0.09 in within 0.015 in
    And the skin tension is 181 psi
    And the cracking stress is 200.0 psi

  @clause:Sheet_2
  Scenario Outline: The plaster may take 90% of the cracking stress, and the rest is for the reviewer
    Given the wall has:
      | wind pressure | <pressure> |
    Then rule first-crack <outcome>

    Examples:
      | pressure          | outcome             |
      | 41.7923052991 psf | passes firmly       |
      | 41.9 psf          | needs review        |
      | 42 psf            | needs review        |
      | 46 psf            | needs review        |
      | 46.4358947767 psf | needs review        |
      | 46.5 psf          | fails firmly        |
      |                   | needs wind pressure |

  @clause:Sheet_2
  Scenario Outline: The weaker skin governs
    Given the wall has:
      | <face> plaster strength | 1600 psi |
    Then the cracking stress is 160.0 psi

    Examples:
      | face    |
      | inside  |
      | outside |

  @clause:Sheet_3
  Scenario: The superseded uniform stress is far below the true tension, and decides nothing
    Given the wall has:
      | plaster strength | 100 psi |
    Then the sandwich section modulus is 366.7 in3
    And the uniform skin stress is 3.45 psi
    And the cracking stress is 40.00 psi
    And rule first-crack fails

  @clause:Sheet_3
  Scenario: The cracked section at ten times the service load
    The steel is four wires of 0.00302 in2, which the sheet prints as 4(1.00302).

    Given the wall has:
      | wind pressure          | 150 psf |
      | factored wind pressure | 150 psf |
    Then the strip steel area is 0.01208 in2
    And the mesh depth is 18.00 in
    And the neutral axis depth is 0.710 in
    And the neutral axis depth is 0.710450 in
    And the cracked inertia is 53.8 in4
    And the cracked inertia is 53.795 in4
    And the factored strip moment is 1055 lb*ft
    And the cracked plaster stress is 167 psi
    And the cracked mesh stress is 59.0 ksi
    And the cracked flexural deflection is 0.099 in

  @clause:Sheet_3
  Scenario Outline: The ultimate load is 154.5 plf, and the printed 162 plf needs a mesh force of 762 lb
    Given the wall has:
      | mesh yield strength | <yield> |
    Then the mesh yield force is <force>
    And the ultimate strip load is <ultimate>

    Examples:
      | yield     | force  | ultimate  |
      | 60 ksi    | 725 lb | 154.5 plf |
      | 63.08 ksi | 762 lb | 162 plf   |

  @clause:Sheet_3
  Scenario: The printed stress block is that of the specified plaster strength
    Given the wall has:
      | plaster strength | 1000 psi |
    Then the stress block depth is 0.071 in
    And the stress block depth is 0.07106 in
    And the ultimate strip load is 154.319 plf

  @clause:Sheet_3
  Scenario Outline: The ultimate load must be more than four times the unfactored load
    The stress block is inferred. With none at all the load would be 8 x 724.8 lb x 18 in / (90 in)^2, or 4 x 38.656 plf.

    Given the wall has:
      | wind pressure | <pressure> |
    Then rule ultimate-load <outcome>

    Examples:
      | pressure          | outcome              |
      | 38.6 psf          | passes provisionally |
      | 38.6254794458 psf | fails provisionally  |
      | 38.65 psf         | fails provisionally  |
      | 38.656 psf        | fails firmly         |
      |                   | needs wind pressure  |

  @clause:Sheet_3
  Scenario Outline: The neutral axis must lie within the compressed skin
    Given the wall has:
      | bale thickness    | 14.5 in     |
      | plaster thickness | 1 in        |
      | plaster modulus   | 2900000 psi |
      | mesh steel area   | <steel>     |
    Then the cracked inertia <inertia>

    Examples:
      | steel         | inertia       |
      | 0.04 in2/ft   | is 94.00 in4  |
      | 0.0402 in2/ft | has no answer |

  @clause:Sheet_3
  Scenario Outline: The stress block must lie within the compressed skin
    Given the wall has:
      | plaster thickness | 1 in    |
      | plaster strength  | 100 psi |
      | mesh steel area   | <steel> |
    Then rule ultimate-load <outcome>

    Examples:
      | steel         | outcome      |
      | 0.017 in2/ft  | passes       |
      | 0.0171 in2/ft | needs review |
