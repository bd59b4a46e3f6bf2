Feature: The range of the out-of-plane method
  The wall is the test panel at its service load, where every step with a known capacity holds.

  Background:
    Given the pack out-of-plane-2012
    And a straw-bale wall with:
      | load bearing            | no                  |
      | height                  | 7.5 ft              |
      | bale thickness          | 15 in               |
      | bale modulus            | 130 psi             |
      | plaster                 | soil-cement         |
      | plaster thickness       | 2 in                |
      | plaster strength        | 2500 psi            |
      | plaster modulus         | 2000000 psi         |
      | mesh                    | welded-wire-16-gage |
      | mesh steel area         | 0.01208 in2/ft      |
      | mesh yield strength     | 60 ksi              |
      | wind pressure           | 15 psf              |
      | factored wind pressure  | 21 psf              |
      | staple spacing          | 3 in                |
      | staple pullout capacity | 32 lb               |

  @clause:4.3.4
  Scenario Outline: Only an infill wall with hard skins of one thickness is within the method
    Given the wall has:
      | <fact> | <value> |
    Then rule deflection <outcome>
    And rule first-crack <outcome>
    And rule ultimate-load <outcome>
    And rule staple-tension <outcome>
    And rule plaster-shear <outcome>
    And rule plaster-bending <outcome>
    And rule mesh-tension <outcome>
    And rule plaster-compression <outcome>

    Examples:
      | fact                      | value       | outcome            |
      | plaster                   | soil-cement | passes             |
      | plaster                   | lime        | passes             |
      | plaster                   | cement-lime | passes             |
      | plaster                   | cement      | passes             |
      | inside plaster            | clay        | needs review       |
      | outside plaster           | clay        | needs review       |
      | inside plaster            | gypsum      | needs review       |
      | outside plaster           | none        | needs review       |
      | inside plaster thickness  | 2.01 in     | needs review       |
      | outside plaster thickness | 2.01 in     | needs review       |
      | load bearing              | yes         | needs review       |
      | load bearing              |             | needs load bearing |

  @clause:4.3.4
  Scenario Outline: A wall outside the method is put to the reviewer with the range
    Given the wall has:
      | load bearing | <bearing> |
    Then rule range <outcome>

    Examples:
      | bearing | outcome            |
      | no      | does not apply     |
      | yes     | needs review       |
      |         | needs load bearing |

  @clause:Sheet_1
  Scenario Outline: Only soil-cement was tested, so a result for another hard plaster is provisional
    Given the wall has:
      | <fact> | <value> |
    Then rule first-crack <outcome>
    And rule plaster-shear <outcome>

    Examples:
      | fact            | value       | outcome              |
      | plaster         | soil-cement | passes firmly        |
      | inside plaster  | lime        | passes provisionally |
      | outside plaster | cement      | passes provisionally |

  @clause:Sheet_3 @clause:4.3.4a(A) @clause:4.3.4a(F) @clause:4.3.4a(G)
  Scenario Outline: Only welded wire counts as reinforcement
    The staples hold the mesh, and the compression of step G balances the tension in it.

    Given the wall has:
      | mesh | <mesh> |
    Then rule ultimate-load <outcome>
    And rule staple-tension <outcome>
    And rule mesh-tension <outcome>
    And rule plaster-compression <outcome>

    Examples:
      | mesh                | outcome      |
      | welded-wire-14-gage | passes       |
      | welded-wire-16-gage | passes       |
      | woven-wire-17-gage  | needs review |
      | polypropylene-2x2   | needs review |
      | none                | needs review |
      |                     | needs mesh   |

  Scenario: The method says nothing of other walls
    Given the wall has:
      | construction | wood-frame |
      | height       | 14 ft      |
      | load bearing | yes        |
    Then rule range does not apply
    And rule deflection does not apply
    And rule first-crack does not apply
    And rule ultimate-load does not apply
    And rule staple-tension does not apply
    And rule plaster-shear does not apply
    And rule plaster-bending does not apply
    And rule bale-tension does not apply
    And rule tensile-bond does not apply
    And rule mesh-tension does not apply
    And rule plaster-compression does not apply
    And rule through-ties does not apply
