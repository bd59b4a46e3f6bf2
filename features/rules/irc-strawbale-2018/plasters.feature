Feature: Plasters

  Background:
    Given the pack irc-strawbale-2018

  @clause:AS104.4
  Scenario Outline: Plaster is not too thick
    Given a straw-bale wall with:
      | plaster                   | clay                        |
      | inside plaster thickness  | <inside plaster thickness>  |
      | outside plaster thickness | <outside plaster thickness> |
      | engineered                | <engineered>                |
    Then rule plaster-greatest-thickness <outcome>

    Examples:
      | inside plaster thickness | outside plaster thickness | engineered | outcome              |
      | 2 in                     | 2 in                      |            | passes provisionally |
      | 2.01 in                  | 2 in                      |            | fails provisionally  |
      | 2 in                     | 2.01 in                   |            | fails provisionally  |
      | 2 in                     | 3 in                      | yes        | does not apply       |
      | 2 in                     |                           |            | needs information    |

  @clause:AS104.4
  Scenario Outline: A face with no plaster has no thickness to state
    Given a straw-bale wall with:
      | inside plaster            | <inside plaster>            |
      | outside plaster           | <outside plaster>           |
      | outside plaster thickness | <outside plaster thickness> |
      | inside plaster thickness  | <inside plaster thickness>  |
    Then the thickest plaster <outcome>

    Examples:
      | inside plaster | outside plaster | outside plaster thickness | inside plaster thickness | outcome     |
      | none           | lime            | 1 in                      |                          | is 1.000 in |
      | clay           | none            |                           | 1.5 in                   | is 1.500 in |
      | none           | none            |                           |                          | is 0.000 in |

  @clause:AS104.4
  Scenario Outline: Thicker plaster to an engineered design
    Given a straw-bale wall with:
      | plaster           | clay                |
      | plaster thickness | <plaster thickness> |
      | engineered        | <engineered>        |
    Then rule engineered-thick-plaster <outcome>

    Examples:
      | plaster thickness | engineered | outcome           |
      | 2.01 in           | yes        | needs review      |
      | 2 in              | yes        | does not apply    |
      | 2.01 in           | no         | does not apply    |
      |                   | yes        | needs information |

  @clause:AS104.4.1
  Scenario Outline: Plaster goes straight onto the straw
    Given a straw-bale wall with:
      | inside plaster         | <inside plaster>         |
      | outside plaster        | <outside plaster>        |
      | shear wall             | <shear wall>             |
      | vertical load          | 0 plf                    |
      | membrane under plaster | <membrane under plaster> |
    Then rule plaster-on-straw <outcome>

    Examples:
      | inside plaster | outside plaster | membrane under plaster | shear wall | outcome                      |
      | clay           | none            | yes                    | no         | fails provisionally          |
      | none           | lime            | yes                    | no         | fails provisionally          |
      | clay           | none            | no                     | no         | passes provisionally         |
      | none           | none            | yes                    | no         | does not apply               |
      | clay           | none            | yes                    | yes        | does not apply               |
      | clay           | none            |                        | no         | needs membrane under plaster |

  @clause:AS104.4.3
  Scenario Outline: Inside clay plaster is thick enough and has enough coats
    Given a straw-bale wall with:
      | inside plaster    | <inside plaster>    |
      | plaster thickness | <plaster thickness> |
      | plaster coats     | <plaster coats>     |
    Then rule inside-clay <outcome>

    Examples:
      | plaster thickness | plaster coats | inside plaster | outcome              |
      | 1 in              | 2             | clay           | passes provisionally |
      | 0.995 in          | 2             | clay           | fails provisionally  |
      | 1 in              | 1             | clay           | fails provisionally  |
      | 1 in              | 2             | lime           | does not apply       |
      | 1 in              |               | clay           | needs information    |

  @clause:AS104.4.3
  Scenario Outline: Outside clay plaster is thick enough and has enough coats
    Given a straw-bale wall with:
      | outside plaster   | <outside plaster>   |
      | plaster thickness | <plaster thickness> |
      | plaster coats     | <plaster coats>     |
    Then rule outside-clay <outcome>

    Examples:
      | plaster thickness | plaster coats | outside plaster | outcome              |
      | 1 in              | 2             | clay            | passes provisionally |
      | 0.995 in          | 2             | clay            | fails provisionally  |
      | 1 in              | 1             | clay            | fails provisionally  |
      | 1 in              | 2             | lime            | does not apply       |
      | 1 in              |               | clay            | needs information    |

  @clause:AS104.4.3
  Scenario Outline: Clay plaster that rain reaches has a protective finish
    Given a straw-bale wall with:
      | exterior        | yes  |
      | outside plaster | clay |
      | rain exposed    | yes  |
      | clay protection | none |
    And the wall has:
      | <fact> | <value> |
    Then rule clay-in-rain <outcome>

    Examples:
      | fact            | value        | outcome               |
      | clay protection | none         | fails provisionally   |
      | clay protection | lime-wash    | passes provisionally  |
      | clay protection | lime-plaster | passes provisionally  |
      | clay protection | linseed-oil  | passes provisionally  |
      | clay protection | other        | needs review          |
      | clay protection |              | needs clay protection |
      | rain exposed    | no           | does not apply        |
      | exterior        | no           | does not apply        |
      | outside plaster | lime         | does not apply        |

  @clause:AS104.4.3
  Scenario Outline: Clay plaster has no Portland cement finish coat
    Given a straw-bale wall with:
      | inside plaster     | <inside plaster>     |
      | outside plaster    | <outside plaster>    |
      | cement finish coat | <cement finish coat> |
    Then rule no-cement-over-clay <outcome>

    Examples:
      | inside plaster | outside plaster | cement finish coat | outcome                  |
      | clay           | lime            | yes                | fails provisionally      |
      | lime           | clay            | yes                | fails provisionally      |
      | clay           | lime            | no                 | passes provisionally     |
      | lime           | lime            | yes                | does not apply           |
      | clay           | lime            |                    | needs cement finish coat |

  @clause:AS104.4.4.1
  Scenario Outline: Soil-cement plaster holds the right share of cement
    Given a straw-bale wall with:
      | inside plaster      | <inside plaster>      |
      | outside plaster     | <outside plaster>     |
      | soil cement content | <soil cement content> |
    Then rule soil-cement-mix <outcome>

    Examples:
      | soil cement content | inside plaster | outside plaster | outcome                   |
      | 10%                 | soil-cement    | lime            | passes provisionally      |
      | 9.95%               | soil-cement    | lime            | fails provisionally       |
      | 20%                 | soil-cement    | lime            | passes provisionally      |
      | 20.1%               | soil-cement    | lime            | fails provisionally       |
      | 10%                 | lime           | soil-cement     | passes provisionally      |
      | 10%                 | lime           | lime            | does not apply            |
      |                     | soil-cement    | lime            | needs soil cement content |

  @clause:AS104.4.4.2
  Scenario Outline: Soil-cement plaster has lath or mesh that resists corrosion
    Given a straw-bale wall with:
      | inside plaster           | <inside plaster>           |
      | outside plaster          | <outside plaster>          |
      | mesh                     | <mesh>                     |
      | mesh corrosion resistant | <mesh corrosion resistant> |
    Then rule soil-cement-mesh <outcome>

    Examples:
      | mesh  | mesh corrosion resistant | inside plaster | outside plaster | outcome              |
      | other | yes                      | soil-cement    | lime            | passes provisionally |
      | none  | yes                      | soil-cement    | lime            | fails provisionally  |
      | other | no                       | soil-cement    | lime            | fails provisionally  |
      | other | yes                      | lime           | soil-cement     | passes provisionally |
      | other | yes                      | lime           | lime            | does not apply       |
      |       | yes                      | soil-cement    | lime            | needs mesh           |

  @clause:AS104.4.4.3
  Scenario Outline: Inside soil-cement plaster is thick enough
    Given a straw-bale wall with:
      | inside plaster    | <inside plaster>    |
      | plaster thickness | <plaster thickness> |
    Then rule inside-soil-cement <outcome>

    Examples:
      | plaster thickness | inside plaster | outcome              |
      | 1 in              | soil-cement    | passes provisionally |
      | 0.995 in          | soil-cement    | fails provisionally  |
      | 1 in              | lime           | does not apply       |
      |                   | soil-cement    | needs information    |

  @clause:AS104.4.4.3
  Scenario Outline: Outside soil-cement plaster is thick enough
    Given a straw-bale wall with:
      | outside plaster   | <outside plaster>   |
      | plaster thickness | <plaster thickness> |
    Then rule outside-soil-cement <outcome>

    Examples:
      | plaster thickness | outside plaster | outcome              |
      | 1 in              | soil-cement     | passes provisionally |
      | 0.995 in          | soil-cement     | fails provisionally  |
      | 1 in              | lime            | does not apply       |
      |                   | soil-cement     | needs information    |

  @clause:AS104.4.5
  Scenario Outline: Gypsum plaster stays indoors, on nonstructural walls
    Given a straw-bale wall with:
      | inside plaster  | <inside plaster>  |
      | outside plaster | <outside plaster> |
      | exterior        | <exterior>        |
      | shear wall      | <shear wall>      |
      | vertical load   | 0 plf             |
    Then rule gypsum <outcome>

    Examples:
      | shear wall | inside plaster | outside plaster | exterior | outcome              |
      | no         | gypsum         | lime            | yes      | passes provisionally |
      | yes        | gypsum         | lime            | yes      | fails provisionally  |
      | no         | lime           | gypsum          | yes      | fails provisionally  |
      | no         | gypsum         | gypsum          | no       | passes provisionally |
      | no         | lime           | lime            | yes      | does not apply       |
      |            | gypsum         | lime            | yes      | needs shear wall     |

  @clause:AS104.4.6
  Scenario Outline: Inside lime plaster is thick enough and has enough coats
    Given a straw-bale wall with:
      | inside plaster    | <inside plaster>    |
      | plaster thickness | <plaster thickness> |
      | plaster coats     | <plaster coats>     |
    Then rule inside-lime <outcome>

    Examples:
      | plaster thickness | plaster coats | inside plaster | outcome              |
      | 7/8 in            | 3             | lime           | passes provisionally |
      | 0.87 in           | 3             | lime           | fails provisionally  |
      | 7/8 in            | 2             | lime           | fails provisionally  |
      | 7/8 in            | 3             | clay           | does not apply       |
      | 7/8 in            |               | lime           | needs information    |

  @clause:AS104.4.6
  Scenario Outline: Outside lime plaster is thick enough and has enough coats
    Given a straw-bale wall with:
      | outside plaster   | <outside plaster>   |
      | plaster thickness | <plaster thickness> |
      | plaster coats     | <plaster coats>     |
    Then rule outside-lime <outcome>

    Examples:
      | plaster thickness | plaster coats | outside plaster | outcome              |
      | 7/8 in            | 3             | lime            | passes provisionally |
      | 0.87 in           | 3             | lime            | fails provisionally  |
      | 7/8 in            | 2             | lime            | fails provisionally  |
      | 7/8 in            | 3             | clay            | does not apply       |
      | 7/8 in            |               | lime            | needs information    |

  @clause:AS104.4.6
  Scenario Outline: Lime plaster on a structural wall is hydraulic
    Given a straw-bale wall with:
      | inside plaster  | <inside plaster>  |
      | outside plaster | <outside plaster> |
      | shear wall      | <shear wall>      |
      | vertical load   | 0 plf             |
      | hydraulic lime  | <hydraulic lime>  |
    Then rule hydraulic-lime <outcome>

    Examples:
      | inside plaster | outside plaster | hydraulic lime | shear wall | outcome              |
      | lime           | clay            | no             | yes        | fails provisionally  |
      | clay           | lime            | no             | yes        | fails provisionally  |
      | lime           | clay            | yes            | yes        | passes provisionally |
      | clay           | clay            | no             | yes        | does not apply       |
      | lime           | clay            | no             | no         | does not apply       |
      | lime           | clay            |                | yes        | needs hydraulic lime |

  @clause:AS104.4.7
  Scenario Outline: Cement-lime plaster is a listed ASTM C926 mix
    Given a straw-bale wall with:
      | inside plaster  | <inside plaster>  |
      | outside plaster | <outside plaster> |
      | cement lime mix | <cement lime mix> |
    Then rule cement-lime-mix <outcome>

    Examples:
      | cement lime mix | inside plaster | outside plaster | outcome               |
      | CL              | cement-lime    | lime            | passes provisionally  |
      | F               | cement-lime    | lime            | passes provisionally  |
      | FL              | lime           | cement-lime     | passes provisionally  |
      | other           | cement-lime    | lime            | fails provisionally   |
      | CL              | lime           | lime            | does not apply        |
      |                 | cement-lime    | lime            | needs cement lime mix |

  @clause:AS104.4.8
  Scenario Outline: Every coat of cement plaster holds enough lime
    Given a straw-bale wall with:
      | inside plaster      | <inside plaster>      |
      | outside plaster     | <outside plaster>     |
      | lime per six cement | <lime per six cement> |
    Then rule cement-mix <outcome>

    Examples:
      | lime per six cement | inside plaster | outside plaster | outcome                   |
      | 1                   | cement         | lime            | passes provisionally      |
      | 0.995               | cement         | lime            | fails provisionally       |
      | 1                   | lime           | cement          | passes provisionally      |
      | 1                   | lime           | lime            | does not apply            |
      |                     | cement         | lime            | needs lime per six cement |

  @clause:AS104.4.8
  Scenario Outline: Inside cement plaster is not too thick
    Given a straw-bale wall with:
      | inside plaster    | <inside plaster>    |
      | plaster thickness | <plaster thickness> |
    Then rule inside-cement <outcome>

    Examples:
      | plaster thickness | inside plaster | outcome              |
      | 1 1/2 in          | cement         | passes provisionally |
      | 1.51 in           | cement         | fails provisionally  |
      | 1 1/2 in          | lime           | does not apply       |
      |                   | cement         | needs information    |

  @clause:AS104.4.8
  Scenario Outline: Outside cement plaster is not too thick
    Given a straw-bale wall with:
      | outside plaster   | <outside plaster>   |
      | plaster thickness | <plaster thickness> |
    Then rule outside-cement <outcome>

    Examples:
      | plaster thickness | outside plaster | outcome              |
      | 1 1/2 in          | cement          | passes provisionally |
      | 1.51 in           | cement          | fails provisionally  |
      | 1 1/2 in          | lime            | does not apply       |
      |                   | cement          | needs information    |

  @clause:AS102
  Scenario Outline: Clay-lime is not one of the six plasters, and no table's row is borrowed for it
    Given a straw-bale wall with:
      | inside plaster      | <inside>            |
      | outside plaster     | <outside>           |
      | plaster thickness   | 1 1/2 in            |
      | out of plane method | reinforced-plaster  |
      | mesh                | welded-wire-14-gage |
      | height              | 8 ft                |
      | bale thickness      | 18 in               |
      | shear wall          | yes                 |
      | braced panel type   | C2                  |
      | vertical load       | 300 plf             |
    Then rule clay-lime-plaster <approval>
    And rule unrestrained-dimension <outcome>
    And rule out-of-plane-mesh <outcome>
    And rule panel-plaster <outcome>
    And rule bearing-load <outcome>

    Examples:
      | inside    | outside   | approval       | outcome      |
      | clay-lime | lime      | needs review   | needs review |
      | lime      | clay-lime | needs review   | needs review |
      | lime      | lime      | does not apply | passes       |
