Feature: Footings

  Background:
    Given the pack ontario-part-9-2024
    And the site has:
      | soil type   | clay  |
      | frost depth | 1.4 m |
    And a footing with:
      | exterior       | yes         |
      | stories        | 2           |
      | wall above     | light-frame |
      | supported span | 4.9 m       |
      | width          | 350 mm      |

  Scenario: The tables' figures add up as the source's do
    Then table footing_sizes has 3 figures under exterior, which add up to 1050 mm
    And table footing_sizes has 3 figures under interior, which add up to 1050 mm
    And table footing_sizes has 3 figures under pad, which add up to 2.15 m2

  @clause:9.15.1.1
  Scenario Outline: Poor ground and other walls call for a design
    Given the site has:
      | soil bearing pressure | <soil bearing pressure> |
      | questionable soil     | <questionable soil>     |
    And a wall with:
      | construction | <construction> |
    Then rule foundation-design <foundation-design>
    And rule footing-width <footing-width>
    And rule footing-thickness <footing-thickness>

    Examples:
      | soil bearing pressure | questionable soil | construction | foundation-design | footing-width  | footing-thickness |
      | 75 kPa                | no                | wood-frame   | does not apply    | passes         | needs information |
      | 74.9 kPa              | no                | wood-frame   | needs review      | does not apply | does not apply    |
      | 75 kPa                | yes               | wood-frame   | needs review      | does not apply | does not apply    |
      |                       |                   | wood-frame   | needs information | passes         | needs information |
      | 75 kPa                | no                | straw-bale   | needs review      | does not apply | does not apply    |
      | 75 kPa                | no                | masonry      | does not apply    | passes         | needs information |
      | 75 kPa                | no                | icf          | does not apply    | passes         | needs information |
      | 75 kPa                | no                |              | does not apply    | passes         | needs information |

  @clause:9.15.3.4
  Scenario Outline: The width grows with the floors and with heavy walls
    Given the footing has:
      | stories            | <stories>            |
      | exterior           | <exterior>           |
      | wall above         | <wall above>         |
      | masonry stories    | <masonry stories>    |
      | icf above          | <icf above>          |
      | supported span     | <supported span>     |
      | supported span sum | <supported span sum> |
    Then the limit of rule footing-width is <limit>

    Examples:
      | stories | exterior | wall above   | masonry stories | icf above | supported span | supported span sum | limit    |
      | 1       | yes      | light-frame  |                 |           | 4.9 m          |                    | 250.0 mm |
      | 3       | no       | light-frame  |                 |           | 4.9 m          |                    | 500.0 mm |
      | 2       | yes      | stucco       |                 |           | 4.9 m          |                    | 350.0 mm |
      | 2       | yes      | brick-veneer |                 |           | 4.9 m          |                    | 480.0 mm |
      | 2       | yes      | brick-veneer | 1               |           | 4.9 m          |                    | 415.0 mm |
      | 2       | yes      | masonry      |                 |           | 4.9 m          |                    | 610.0 mm |
      | 2       | no       | masonry      |                 |           | 4.9 m          |                    | 550.0 mm |
      | 2       | yes      | concrete     |                 | yes       | 4.9 m          |                    | 650.0 mm |
      | 2       | yes      | light-frame  |                 |           | 4.91 m         | 11.76 m            | 420.0 mm |

  @clause:9.15.3.4
  Scenario Outline: A footing is as wide as its limit, where Section 9.15 gives one
    Given the footing has:
      | width          | <width>          |
      | material       | <material>       |
      | wall above     | <wall above>     |
      | icf above      | <icf above>      |
      | exterior       | <exterior>       |
      | supported span | <supported span> |
    Then rule footing-width <outcome>

    Examples:
      | width  | material      | wall above  | icf above | exterior | supported span | outcome       |
      | 350 mm |               | light-frame |           | yes      | 4.9 m          | passes firmly |
      | 349 mm |               | light-frame |           | yes      | 4.9 m          | fails firmly  |
      | 350 mm | crushed-stone | light-frame |           | yes      | 4.9 m          | needs review  |
      | 350 mm |               | concrete    | no        | yes      | 4.9 m          | needs review  |
      | 350 mm |               | concrete    | yes       | no       | 4.9 m          | needs review  |
      | 350 mm |               | masonry     |           | yes      | 5 m            | needs review  |
      | 350 mm |               | concrete    | yes       | yes      | 5 m            | needs review  |

  @clause:9.15.3.3
  Scenario Outline: In a new building, the listed joists say what the footing carries
    Given the footing has:
      | supported span | <supported span> |
    And a floor joist with:
      | span | <span> |
    Then rule footing-width <outcome>

    Examples:
      | span   | supported span | outcome                  |
      | 4.9 m  |                | passes                   |
      | 4.91 m |                | needs information        |
      | 4 m    | 5 m            | needs supported span sum |

  @clause:9.15.3.4.(3)
  Scenario Outline: Water near a footing on gravel, sand or silt doubles its width
    Given the site has:
      | soil type         | <soil type>         |
      | water table depth | <water table depth> |
      | high water table  | <high water table>  |
    Then the limit of rule footing-width is <limit>

    Examples:
      | soil type | water table depth | high water table | limit    |
      | sand      | 349 mm            |                  | 700.0 mm |
      | silt      | 349 mm            |                  | 700.0 mm |
      | silt      | 350 mm            |                  | 350.0 mm |
      | clay      | 0 mm              |                  | 350.0 mm |
      | sand      |                   | no               | 350.0 mm |

  @clause:9.15.3.4.(3)
  Scenario Outline: A high water table is asked for
    Given the site has:
      | soil type        | <soil type>        |
      | high water table | <high water table> |
    Then rule footing-width <outcome>

    Examples:
      | soil type | high water table | outcome                      |
      | sand      | yes              | needs site.water table depth |

  @clause:9.15.3.8
  Scenario Outline: A footing is 100 mm thick, and as thick as its projection
    Given the footing has:
      | wall thickness | 200 mm      |
      | thickness      | <thickness> |
      | width          | <width>     |
    Then rule footing-thickness <outcome>

    Examples:
      | thickness | width  | outcome |
      | 100 mm    | 350 mm | passes  |
      | 99 mm     | 350 mm | fails   |
      | 150 mm    | 500 mm | passes  |
      | 149 mm    | 500 mm | fails   |

  @clause:9.12.2.2
  Scenario Outline: A heated foundation needs depth only in clay
    Given the footing has:
      | depth               | 2 m                   |
      | foundation type     | <foundation type>     |
      | heated              | <heated>              |
      | insulated from heat | <insulated from heat> |
      | frost protection    | <frost protection>    |
    And the site has:
      | soil type | <soil type> |
    Then the limit of rule footing-depth is <limit>

    Examples:
      | foundation type | soil type | heated | insulated from heat | frost protection | limit   |
      | basement        | clay      | yes    | no                  |                  | 1.200 m |
      | crawl-space     | clay      | yes    | no                  |                  | 1.200 m |
      | basement        | silt      | yes    | no                  |                  | 0.000 m |
      | basement        | clay      | no     | no                  |                  | 1.400 m |
      | basement        | clay      | yes    | yes                 |                  | 1.400 m |
      | slab            | clay      | yes    | no                  |                  | 1.400 m |
      | basement        | clay      | yes    | no                  | solid-rock       | 0.000 m |

  @clause:9.12.2.2
  Scenario Outline: An unheated foundation goes below frost, but for rock and well-drained coarse soil
    Given the site has:
      | frost depth      | <frost depth>      |
      | soil type        | <soil type>        |
      | soil drains well | <soil drains well> |
    Then the unheated depth is <result>

    Examples:
      | frost depth | soil type | soil drains well | result  |
      | 1 m         | clay      |                  | 1.200 m |
      | 1.4 m       | rock      |                  | 0.000 m |
      | 1.4 m       | gravel    | yes              | 0.000 m |
      | 1 m         | gravel    | no               | 1.000 m |
      | 1.4 m       | silt      | yes              | 1.400 m |

  @clause:9.12.2.2
  Scenario Outline: A soil class stands for the type of soil
    Given the site has:
      | soil type  | <soil type>  |
      | soil class | <soil class> |
    Then the ground is <result>

    Examples:
      | soil class          | soil type | result         |
      | crystalline-bedrock |           | rock           |
      | sedimentary-rock    |           | rock           |
      | GW                  |           | coarse-grained |
      | GP                  |           | coarse-grained |
      | SW                  |           | coarse-grained |
      | SP                  |           | coarse-grained |
      | GM                  |           | silt           |
      | SM                  |           | silt           |
      | ML                  |           | silt           |
      | SC                  |           | clay           |
      | GW                  | clay      | clay           |

  @clause:9.12.2.2
  Scenario Outline: A footing is deep enough, or is designed for less
    Given the footing has:
      | depth               | <depth>            |
      | foundation type     | basement           |
      | heated              | yes                |
      | insulated from heat | no                 |
      | frost protection    | <frost protection> |
      | exterior            | <exterior>         |
    Then rule footing-depth <outcome>

    Examples:
      | depth  | frost protection | exterior | outcome        |
      | 1.2 m  |                  | yes      | passes         |
      | 1.19 m |                  | yes      | fails          |
      | 2 m    | insulation       | yes      | needs review   |
      | 2 m    | asce-32          | yes      | needs review   |
      | 2 m    |                  | no       | does not apply |

  @clause:9.12.2.2.(6)
  Scenario Outline: A small, low outbuilding without masonry needs no depth
    Given the building has:
      | accessory use       | <accessory use>       |
      | stories             | <stories>             |
      | building area       | <building area>       |
      | joists above ground | <joists above ground> |
    And the footing has:
      | depth           | 0.3 m        |
      | foundation type | slab         |
      | stories         | 1            |
      | wall above      | <wall above> |
    Then rule footing-depth <outcome>

    Examples:
      | wall above   | accessory use   | stories | building area | joists above ground | outcome        |
      | light-frame  | detached-garage | 1       | 55 m2         | 600 mm              | does not apply |
      | stucco       | detached-garage | 1       | 55 m2         | 600 mm              | does not apply |
      | brick-veneer | detached-garage | 1       | 55 m2         | 600 mm              | fails          |
      | light-frame  | none            | 1       | 55 m2         | 600 mm              | fails          |
      | light-frame  | detached-garage | 2       | 55 m2         | 600 mm              | fails          |
      | light-frame  | detached-garage | 1       | 55.1 m2       | 600 mm              | fails          |
      | light-frame  | detached-garage | 1       | 55 m2         | 601 mm              | fails          |

  @clause:9.3.1.6
  Scenario Outline: The concrete of a footing reaches 15 MPa
    Given the footing has:
      | concrete strength | <concrete strength> |
      | material          | <material>          |
    Then rule footing-concrete <outcome>

    Examples:
      | concrete strength | material | outcome        |
      | 15 MPa            |          | passes         |
      | 14.9 MPa          |          | fails          |
      |                   | other    | does not apply |

  @clause:9.15.3.7
  Scenario Outline: The area of a pad follows the floors and the spacing of the columns
    Given a pad footing with:
      | shape          | <shape>          |
      | width          | 1 m              |
      | floors carried | <floors carried> |
      | column spacing | <column spacing> |
      | supported span | 4.9 m            |
      | length         | <length>         |
    And the site has:
      | soil type         | <soil type>         |
      | water table depth | <water table depth> |
    Then the least area is <result>
    And the area of pad_footing is <result 2>

    Examples:
      | floors carried | column spacing | shape  | length | soil type | water table depth | result   | result 2 |
      | 3              | 3 m            | square |        | clay      |                   | 1.000 m2 | 1.000 m2 |
      | 2              | 4 m            | round  |        | clay      |                   | 1.000 m2 | 0.785 m2 |
      | 1              | 3 m            | square | 1.2 m  | clay      |                   | 0.400 m2 | 1.200 m2 |
      | 3              | 3 m            | square |        | sand      | 0.99 m            | 2.000 m2 | 1.000 m2 |
      | 3              | 3 m            | square |        | sand      | 1 m               | 1.000 m2 | 1.000 m2 |
      | 3              | 3 m            | square |        | clay      | 0.5 m             | 1.000 m2 | 1.000 m2 |

  @clause:9.15.3.4
  Scenario Outline: A pad is large and thick enough
    Given a pad footing with:
      | shape          | square           |
      | width          | <width>          |
      | floors carried | 3                |
      | column spacing | 3 m              |
      | supported span | <supported span> |
      | thickness      | <thickness>      |
      | bearing width  | <bearing width>  |
    And the site has:
      | questionable soil | <questionable soil> |
    Then rule pad-area <pad-area>
    And rule pad-thickness <pad-thickness>

    Examples:
      | width  | thickness | bearing width | supported span | questionable soil | pad-area          | pad-thickness  |
      | 1 m    | 400 mm    | 200 mm        | 4.9 m          |                   | passes            | passes         |
      | 0.99 m | 400 mm    | 200 mm        | 4.9 m          |                   | fails             | passes         |
      | 1 m    | 399 mm    | 200 mm        | 4.9 m          |                   | passes            | fails          |
      | 1 m    | 100 mm    | 900 mm        | 4.9 m          |                   | passes            | passes         |
      | 1 m    | 99 mm     | 900 mm        | 4.9 m          |                   | passes            | fails          |
      | 1 m    | 400 mm    | 200 mm        | 4.91 m         |                   | needs review      | passes         |
      | 1 m    | 400 mm    | 200 mm        |                |                   | needs information | passes         |
      | 1 m    | 400 mm    | 200 mm        | 4.9 m          | yes               | does not apply    | does not apply |

  @clause:9.15.3.3
  Scenario Outline: In a new building, the listed joists say what the pad carries
    Given a pad footing with:
      | shape          | square           |
      | width          | 1 m              |
      | floors carried | 3                |
      | column spacing | 3 m              |
      | supported span | <supported span> |
    And a floor joist with:
      | span | 4 m |
    Then rule pad-area <outcome>

    Examples:
      | supported span | outcome      |
      |                | passes       |
      | 5 m            | needs review |

  @clause:9.12.2.2
  Scenario Outline: A pad that is open to frost goes below it
    Given the building has:
      | accessory use       | <accessory use> |
      | stories             | 1               |
      | building area       | 55 m2           |
      | joists above ground | 600 mm          |
    And a pad footing with:
      | exterior         | <exterior>         |
      | depth            | <depth>            |
      | frost protection | <frost protection> |
    Then rule pad-depth <outcome>

    Examples:
      | depth  | exterior | frost protection | accessory use | outcome        |
      | 1.4 m  | yes      |                  | none          | passes         |
      | 1.39 m | yes      |                  | none          | fails          |
      | 1.4 m  | no       |                  | none          | does not apply |
      | 1.4 m  | yes      | solid-rock       | none          | does not apply |
      | 1.4 m  | yes      | insulation       | none          | needs review   |
      | 1.4 m  | yes      |                  | other         | needs review   |

  @clause:9.12.2.2
  Scenario Outline: Only a small, low, free-standing deck may rest above the frost
    Given a deck with:
      | support             | <support>             |
      | area                | <area>                |
      | joists above ground | <joists above ground> |
      | other loads         | <other loads>         |
      | footing depth       | <footing depth>       |
      | frost protection    | <frost protection>    |
    Then rule deck-footing-depth <outcome>

    Examples:
      | area    | joists above ground | other loads | support       | footing depth | frost protection | outcome        |
      | 55 m2   | 600 mm              | no          | free-standing | 1.39 m        |                  | does not apply |
      | 55.1 m2 | 600 mm              | no          | free-standing | 1.39 m        |                  | fails          |
      | 55 m2   | 601 mm              | no          | free-standing | 1.39 m        |                  | fails          |
      | 55 m2   | 600 mm              | yes         | free-standing | 1.39 m        |                  | fails          |
      | 55 m2   | 600 mm              | no          | ledger        | 1.39 m        |                  | fails          |
      | 55 m2   | 600 mm              | no          | ledger        | 1.4 m         |                  | passes         |
      | 60 m2   | 600 mm              | no          | pier-blocks   |               |                  | fails          |
      | 60 m2   | 600 mm              | no          | on-grade      |               |                  | fails          |
      | 55 m2   | 600 mm              | no          | ledger        | 1.39 m        | other            | needs review   |
      | 55 m2   | 600 mm              | no          | ledger        | 1.39 m        | solid-rock       | does not apply |
