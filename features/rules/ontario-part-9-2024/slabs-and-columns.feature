Feature: Slabs, columns and crawl spaces

  Background:
    Given the pack ontario-part-9-2024
    And a slab with:
      | use               | basement |
      | thickness         | 75 mm    |
      | concrete strength | 20 MPa   |
      | base thickness    | 100 mm   |

  @clause:9.16
  Scenario Outline: A slab is thick and strong enough, and lies on granular fill
    Given the slab has:
      | thickness         | <thickness>         |
      | concrete strength | <concrete strength> |
      | base thickness    | <base thickness>    |
      | use               | <use>               |
    And the building has:
      | accessory use | <accessory use> |
    Then rule slab-thickness <slab-thickness>
    And rule slab-concrete <slab-concrete>
    And rule slab-granular-fill <slab-granular-fill>

    Examples:
      | thickness | concrete strength | base thickness | use              | accessory use | slab-thickness | slab-concrete | slab-granular-fill |
      | 75 mm     | 20 MPa            | 100 mm         | basement         |               | passes         | passes        | passes             |
      | 74.9 mm   | 20 MPa            | 100 mm         | basement         |               | fails          | passes        | passes             |
      | 75 mm     | 19.9 MPa          | 100 mm         | basement         |               | passes         | fails         | passes             |
      | 75 mm     | 20 MPa            | 99 mm          | unheated-storage |               | passes         | passes        | fails              |
      | 75 mm     | 32 MPa            | 100 mm         | garage           |               | passes         | passes        | does not apply     |
      | 75 mm     | 31.9 MPa          | 100 mm         | garage           |               | passes         | fails         | does not apply     |
      | 75 mm     | 20 MPa            | 100 mm         | carport          |               | passes         | fails         | does not apply     |
      | 75 mm     | 20 MPa            | 100 mm         | porch            |               | passes         | fails         | does not apply     |
      | 75 mm     | 20 MPa            | 100 mm         | flatwork         |               | does not apply | fails         | does not apply     |
      | 75 mm     | 20 MPa            | 100 mm         | basement         | other         | passes         | passes        | does not apply     |

  @clause:9.17.1.1
  Scenario Outline: A column under more than two floors or 5 m of joists is designed
    Given a column with:
      | floors carried   | <floors carried>   |
      | supported length | <supported length> |
    Then rule column-design <outcome>

    Examples:
      | floors carried | supported length | outcome           |
      | 2              | 5 m              | does not apply    |
      | 3              | 5 m              | needs review      |
      | 2              | 5.01 m           | needs review      |
      | 2              |                  | needs information |

  @clause:9.17.1.1
  Scenario Outline: In a new building, the storeys and the listed joists say what a column carries
    Given the building has:
      | stories | 2 |
    And a floor joist with:
      | span | 4 m |
    And a column with:
      | supported length | <supported length> |
    Then rule column-design <outcome>

    Examples:
      | supported length | outcome        |
      |                  | does not apply |
      | 5.1 m            | needs review   |

  @clause:9.17.3.1
  Scenario Outline: A steel pipe is 73 mm across, with a wall of 4.76 mm
    Given a column with:
      | material       | <material>       |
      | width          | <width>          |
      | wall thickness | <wall thickness> |
      | schedule 40    | <schedule 40>    |
    Then rule steel-column <outcome>

    Examples:
      | width   | wall thickness | schedule 40 | material   | outcome              |
      | 73 mm   | 4.76 mm        |             | steel-pipe | passes               |
      | 72.9 mm | 4.76 mm        |             | steel-pipe | fails                |
      | 73 mm   | 4.75 mm        |             | steel-pipe | fails                |
      | 73 mm   | 4.75 mm        | yes         | steel-pipe | fails                |
      | 73 mm   |                | yes         | steel-pipe | passes               |
      | 73 mm   |                | no          | steel-pipe | needs wall thickness |
      | 73 mm   |                |             | steel-pipe | needs wall thickness |
      | 73 mm   | 4.76 mm        |             | wood       | does not apply       |

  @clause:9.17.4.1
  Scenario Outline: A wood column is 140 mm square, or 89 mm in a garage
    Given a column with:
      | material  | <material>  |
      | size      | <size>      |
      | in garage | <in garage> |
    Then rule wood-column <wood-column>
    And rule other-column <other-column>

    Examples:
      | size       | in garage | material   | wood-column    | other-column   |
      | 140x140    |           | wood       | passes         | does not apply |
      | 6x8        |           | wood       | passes         | does not apply |
      | 8x8        |           | wood       | passes         | does not apply |
      | 89 x 89 mm |           | wood       | fails          | does not apply |
      | 4x4        | yes       | wood       | passes         | does not apply |
      | 4x6        | yes       | wood       | passes         | does not apply |
      | 4x8        | yes       | wood       | passes         | does not apply |
      | 2x6        | yes       | wood       | fails          | does not apply |
      | other      |           | wood       | does not apply | needs review   |
      | 6x6        |           | other      | does not apply | needs review   |
      | other      |           | steel-pipe | does not apply | does not apply |

  @clause:9.17.5.2
  Scenario Outline: A masonry column is 290 mm square, or 240 by 380 mm
    Given a column with:
      | material | <material> |
      | width    | <width>    |
      | length   | <length>   |
    Then rule masonry-column <outcome>

    Examples:
      | width  | length | material       | outcome        |
      | 290 mm |        | hollow-masonry | passes         |
      | 289 mm | 379 mm | hollow-masonry | fails          |
      | 240 mm | 380 mm | hollow-masonry | passes         |
      | 239 mm | 380 mm | filled-masonry | fails          |
      |        |        | wood           | does not apply |

  @clause:9.18.2.1
  Scenario Outline: A crawl space has an opening of 500 by 700 mm, and a ground cover
    Given a crawl space with:
      | access        | <access>        |
      | access width  | <access width>  |
      | access length | <access length> |
      | ground cover  | <ground cover>  |
    Then rule crawl-space-access <crawl-space-access>
    And rule crawl-space-cover <crawl-space-cover>

    Examples:
      | access | access width | access length | ground cover | crawl-space-access | crawl-space-cover |
      | floor  | 500 mm       | 700 mm        | yes          | passes             | passes            |
      | none   | 500 mm       | 700 mm        | yes          | fails              | passes            |
      | floor  | 499 mm       | 700 mm        | yes          | fails              | passes            |
      | floor  | 500 mm       | 699 mm        | yes          | fails              | passes            |
      | floor  | 500 mm       | 700 mm        | no           | passes             | fails             |

  @clause:9.18.3.1
  Scenario Outline: An unheated crawl space has 0.1 m2 of vents for each 50 m2
    Given a crawl space with:
      | heated           | <heated>           |
      | ventilation      | <ventilation>      |
      | area             | 100 m2             |
      | vent area        | <vent area>        |
      | cross ventilated | <cross ventilated> |
    Then rule crawl-space-vents <outcome>

    Examples:
      | vent area | cross ventilated | ventilation | heated | outcome        |
      | 0.2 m2    | yes              | vented      | no     | passes         |
      | 0.199 m2  | yes              | vented      | no     | fails          |
      | 0.2 m2    | no               | vented      | no     | fails          |
      | 0.2 m2    | yes              | none        | no     | fails          |
      | 0.2 m2    | yes              | exhaust-fan | no     | does not apply |
      | 0.2 m2    | yes              | vented      | yes    | does not apply |
