Feature: The seven steps
  The wall is the example in King's book: 8 ft high, under 100 psf, with 200 lb at each end of each skin.
  The book accepts steps A and C by judgement, and gives no verdict on F. All three are past their limits, and are reported so.

  Background:
    Given the pack out-of-plane-2012
    And a straw-bale wall with:
      | load bearing            | no                  |
      | height                  | 8 ft                |
      | bale thickness          | 15 in               |
      | bale height             | 15 in               |
      | plaster                 | soil-cement         |
      | plaster thickness       | 2 in                |
      | plaster strength        | 1200 psi            |
      | mesh                    | welded-wire-16-gage |
      | mesh steel area         | 0.018114 in2/ft     |
      | mesh yield strength     | 60 ksi              |
      | staple spacing          | 4 in                |
      | staple pullout capacity | 32 lb               |
      | wind pressure           | 100 psf             |
      | factored wind pressure  | 100 psf             |

  @clause:4.3.4a(A)
  Scenario: Step A of the example exceeds the staples
    Then the figure of rule staple-tension is 200.0 lb
    And the limit of rule staple-tension is 96.00 lb
    And rule staple-tension fails

  @clause:4.3.4a(A)
  Scenario Outline: Staples may take their allowable pull
    Given the wall has:
      | wind pressure | <pressure> |
    Then rule staple-tension <outcome>

    Examples:
      | pressure | outcome             |
      | 48 psf   | passes              |
      | 48.2 psf | fails               |
      |          | needs wind pressure |

  @clause:4.3.4a(B)
  Scenario: Step B of the example holds
    Then the figure of rule plaster-shear is 12.50 psi
    And the limit of rule plaster-shear is 38.1 psi
    And rule plaster-shear passes

  @clause:4.3.4a(B)
  Scenario Outline: Plaster of 1600 psi may take 44 psi in shear
    Given the wall has:
      | plaster strength | 1600 psi   |
      | wind pressure    | <pressure> |
    Then rule plaster-shear <outcome>

    Examples:
      | pressure | outcome             |
      | 352 psf  | passes              |
      | 353 psf  | fails               |
      |          | needs wind pressure |

  @clause:4.3.4a(C)
  Scenario: Step C of the example exceeds the plaster, at 75 psi where the book prints 74
    Then the figure of rule plaster-bending is 75.00 psi
    And the limit of rule plaster-bending is 55.4 psi
    And rule plaster-bending fails

  @clause:4.3.4a(C)
  Scenario Outline: Plaster of 900 psi may take 48 psi in bending
    Given the wall has:
      | plaster strength | 900 psi    |
      | wind pressure    | <pressure> |
    Then rule plaster-bending <outcome>

    Examples:
      | pressure | outcome             |
      | 64 psf   | passes              |
      | 64.2 psf | fails               |
      |          | needs wind pressure |

  @clause:4.3.4a(D)
  Scenario: Step D of the example has no known capacity
    Then the bale shear stress is 2.2 psi
    And the figure of rule bale-tension is 2.222 psi
    And rule bale-tension needs review

  @clause:4.3.4a(D)
  Scenario Outline: Step D takes the lesser of the bale's height and thickness
    Given the wall has:
      | bale height    | <height>    |
      | bale thickness | <thickness> |
    Then the bale shear stress is 2.083 psi

    Examples:
      | height | thickness |
      | 16 in  | 23 in     |
      | 23 in  | 16 in     |

  @clause:4.3.4a(E)
  Scenario: Step E of the example has no known capacity
    Then the bond tension stress is 2.8 psi
    And the figure of rule tensile-bond is 2.778 psi
    And rule tensile-bond needs review

  @clause:4.3.4a(F)
  Scenario: Step F of the example yields the mesh, at 62.35 ksi where the book prints 63
    Then the hinge force is 1129 lb
    And the mesh tension stress is 62.3 ksi within 0.1 ksi
    And the figure of rule mesh-tension is 62.35 ksi
    And the limit of rule mesh-tension is 60.00 ksi
    And rule mesh-tension fails

  @clause:4.3.4a(F)
  Scenario Outline: The mesh may reach yield under the factored pressure, which cannot be less than the unfactored
    Given the wall has:
      | plaster thickness      | 1 in        |
      | mesh steel area        | 0.02 in2/ft |
      | wind pressure          | 70 psf      |
      | factored wind pressure | <factored>  |
    Then rule mesh-tension <outcome>

    Examples:
      | factored  | outcome                      |
      | 100 psf   | passes                       |
      | 100.5 psf | fails                        |
      | 70 psf    | passes                       |
      | 69.5 psf  | needs review                 |
      |           | needs factored wind pressure |

  @clause:4.3.4a(G)
  Scenario: Step G of the example holds
    Then the figure of rule plaster-compression is 94 psi
    And the limit of rule plaster-compression is 396.0 psi
    And rule plaster-compression passes

  @clause:4.3.4a(G)
  Scenario Outline: Plaster may take 0.33 of its strength in compression
    Given the wall has:
      | plaster thickness | 1 in       |
      | wind pressure     | <pressure> |
    Then rule plaster-compression <outcome>

    Examples:
      | pressure | outcome             |
      | 198 psf  | passes              |
      | 199 psf  | fails               |
      |          | needs wind pressure |

  @clause:4.3.4a(D)
  Scenario Outline: A person decides whether a wall above residential height needs through-ties
    Given the wall has:
      | height             | <height> |
      | skins tied through | <tied>   |
    Then rule through-ties <outcome>

    Examples:
      | height  | tied | outcome        |
      | 9 ft    | no   | does not apply |
      | 9.05 ft | no   | needs review   |
      | 14 ft   |      | needs review   |
      | 14 ft   | yes  | does not apply |
      |         | no   | needs height   |
