Feature: Foundation walls

  Background:
    Given the pack ontario-part-9-2024
    And a foundation wall with:
      | construction             | concrete |
      | concrete strength        | 15 MPa   |
      | thickness                | 200 mm   |
      | height                   | 2.5 m    |
      | backfill height          | 1 m      |
      | supported top and bottom | yes      |
      | hydrostatic pressure     | no       |
    And the building has:
      | stories | 2 |

  Scenario: The tables' figures add up as the source's do
    Then table concrete_wall_backfill has 32 figures under backfill, which add up to 63.05 m
    And table block_wall_backfill has 8 figures under backfill, which add up to 10.1 m
    And table block_wall_bars has 146 figures under spacing, which add up to 201200.0 mm
    And table icf_wall_bars has 49 figures under spacing, which add up to 16400.0 mm

  @clause:9.15.4.2.(3)
  Scenario Outline: Bars are needed from the first row that the table gives them in
    Given the foundation wall has:
      | construction    | hollow block      |
      | thickness       | <thickness>       |
      | metric bar      | <metric bar>      |
      | height          | <height>          |
      | backfill height | <backfill height> |
    Then rule foundation-wall-bars <outcome>

    Examples:
      | height | backfill height | metric bar | thickness | outcome        |
      | 2.75 m | 1.6 m           | none       | 190 mm    | fails          |
      | 3 m    | 1.6 m           | none       | 190 mm    | fails          |
      | 3 m    | 2.4 m           | 15M        | 190 mm    | fails          |
      | 2.5 m  | 2 m             | none       | 240 mm    | fails          |
      | 2.75 m | 1 m             | none       | 240 mm    | does not apply |
      | 2.75 m | 1.4 m           | none       | 240 mm    | fails          |
      | 3 m    | 1.8 m           | 15M        | 240 mm    | fails          |
      | 3 m    | 2 m             | none       | 240 mm    | fails          |

  @clause:9.15.1.1
  Scenario Outline: A wall alone on poor ground calls for a design
    Given the site has:
      | questionable soil | <questionable soil> |
    Then rule foundation-design <outcome>

    Examples:
      | questionable soil | outcome      |
      | yes               | needs review |

  @clause:9.15.4.2.(1)
  Scenario Outline: The backfill is read by the material, the thickness, the support and the height
    Given the foundation wall has:
      | concrete strength        | <concrete strength>        |
      | thickness                | <thickness>                |
      | height                   | <height>                   |
      | supported top and bottom | <supported top and bottom> |
      | construction             | <construction>             |
      | backfill height          | <backfill height>          |
    Then the limit of rule foundation-wall-backfill is <limit>

    Examples:
      | concrete strength | thickness | height | supported top and bottom | construction  | backfill height | limit   |
      | 15 MPa            | 200 mm    | 2.5 m  | yes                      | concrete      | 1 m             | 2.150 m |
      | 25 MPa            | 8 in      | 2.5 m  | yes                      | concrete      | 1 m             | 2.300 m |
      | 15 MPa            | 200 mm    | 3 m    | yes                      | concrete      | 1 m             | 2.100 m |
      | 15 MPa            | 200 mm    | 2.5 m  | no                       | concrete      | 1 m             | 1.200 m |
      | 15 MPa            | 150 mm    | 2.5 m  | yes                      | flat-icf      | 1 m             | 1.500 m |
      | 15 MPa            | 190 mm    | 2.5 m  | yes                      | hollow block  | 1.2 m           | 1.200 m |
      | 15 MPa            | 140 mm    | 2.5 m  | yes                      | solid-masonry | 1 m             | 0.800 m |
      | 15 MPa            | 200 mm    | 3 m    | no                       | grouted block | 1 m             | 0.900 m |

  @clause:9.15.4.2
  Scenario Outline: A wall follows the tables, or is designed
    Given the foundation wall has:
      | backfill height      | <backfill height>      |
      | height               | <height>               |
      | construction         | <construction>         |
      | engineered           | <engineered>           |
      | hydrostatic pressure | <hydrostatic pressure> |
    And the building has:
      | stories | <stories> |
    And the site has:
      | questionable soil | <questionable soil> |
    Then rule foundation-wall-backfill <foundation-wall-backfill>
    And rule foundation-wall-design <foundation-wall-design>

    Examples:
      | backfill height | height | construction | engineered | stories | hydrostatic pressure | questionable soil | foundation-wall-backfill | foundation-wall-design |
      | 2.15 m          | 2.5 m  | concrete     |            | 2       | no                   |                   | passes firmly            | does not apply         |
      | 2.16 m          | 2.5 m  | concrete     |            | 2       | no                   |                   | fails firmly             | does not apply         |
      | 0 m             | 2.5 m  | concrete     |            | 2       | no                   |                   | does not apply           | does not apply         |
      | 0.05 m          | 2.5 m  | concrete     |            | 2       | no                   |                   | passes                   | does not apply         |
      | 1 m             | 3.01 m | concrete     |            | 2       | no                   |                   | does not apply           | needs review           |
      | 1 m             | 2.5 m  | wood         |            | 2       | no                   |                   | does not apply           | needs review           |
      | 1 m             | 2.5 m  | concrete     | yes        | 2       | no                   |                   | does not apply           | needs review           |
      | 1 m             | 2.5 m  | flat-icf     |            | 3       | no                   |                   | does not apply           | needs review           |
      | 1 m             | 2.5 m  | concrete     |            | 3       | no                   |                   | passes                   | does not apply         |
      | 1 m             | 2.5 m  | concrete     |            | 2       | yes                  |                   | does not apply           | needs review           |
      | 1 m             | 2.5 m  | concrete     |            | 2       | no                   | yes               | does not apply           | does not apply         |

  @clause:9.15.4.2
  Scenario Outline: Concrete is at least 150 mm thick, and block 140 mm
    Given the foundation wall has:
      | thickness    | <thickness>    |
      | construction | <construction> |
    Then rule foundation-wall-thickness <outcome>

    Examples:
      | thickness | construction | outcome        |
      | 150 mm    | concrete     | passes         |
      | 149 mm    | concrete     | fails          |
      | 140 mm    | hollow block | passes         |
      | 139 mm    | hollow block | fails          |
      | 200 mm    | wood         | does not apply |

  @clause:9.15.4.2.(3)
  Scenario Outline: A deep or tall block wall is reinforced
    Given the foundation wall has:
      | construction     | hollow block       |
      | thickness        | <thickness>        |
      | backfill height  | <backfill height>  |
      | metric bar       | <metric bar>       |
      | vertical spacing | <vertical spacing> |
      | height           | <height>           |
      | engineered       | <engineered>       |
    Then rule foundation-wall-bars <foundation-wall-bars>
    And rule foundation-wall-backfill <foundation-wall-backfill>

    Examples:
      | vertical spacing | metric bar | backfill height | height | thickness | engineered | foundation-wall-bars | foundation-wall-backfill |
      | 1400 mm          | 15M        | 1.8 m           | 2.5 m  | 190 mm    |            | passes               | does not apply           |
      | 1401 mm          | 15M        | 1.8 m           | 2.5 m  | 190 mm    |            | fails                | does not apply           |
      | 1400 mm          | 10M        | 1.8 m           | 2.5 m  | 190 mm    |            | fails                | does not apply           |
      |                  | none       | 1.8 m           | 2.5 m  | 190 mm    |            | fails                | does not apply           |
      | 1400 mm          | 15M        | 1.2 m           | 2.5 m  | 190 mm    |            | does not apply       | passes                   |
      | 1400 mm          | 15M        | 1.2 m           | 2.51 m | 190 mm    |            | passes               | does not apply           |
      | 1400 mm          | 15M        | 0.8 m           | 2.51 m | 190 mm    |            | does not apply       | does not apply           |
      | 1400 mm          | 15M        | 1.8 m           | 2.5 m  | 189 mm    |            | does not apply       | fails                    |
      | 1400 mm          | 15M        | 1.8 m           | 2.51 m | 189 mm    |            | does not apply       | needs review             |
      | 1400 mm          | 15M        | 1.8 m           | 2.5 m  | 190 mm    | yes        | does not apply       | does not apply           |

  @clause:9.15.4.2
  Scenario Outline: An American bar counts as the metric bar whose area it has
    Given the foundation wall has:
      | vertical bar | <vertical bar> |
      | metric bar   | <metric bar>   |
    Then the bar is <result>

    Examples:
      | vertical bar | metric bar | result |
      | none         |            | none   |
      | No. 3        |            | none   |
      | No. 4        |            | 10M    |
      | No. 5        |            | 15M    |
      | No. 6        |            | 15M    |
      | No. 7        |            | 20M    |
      | No. 8        |            | 25M    |
      | No. 8        | 10M        | 10M    |

  @clause:9.15.4.5.(2)
  Scenario Outline: A wall of insulating concrete forms is reinforced and supported
    Given the foundation wall has:
      | construction             | <construction>             |
      | thickness                | <thickness>                |
      | metric bar               | 10M                        |
      | vertical spacing         | <vertical spacing>         |
      | height                   | <height>                   |
      | supported top and bottom | <supported top and bottom> |
      | engineered               | <engineered>               |
    Then rule icf-wall-bars <icf-wall-bars>
    And rule icf-wall-support <icf-wall-support>

    Examples:
      | vertical spacing | thickness | height | supported top and bottom | engineered | construction | icf-wall-bars  | icf-wall-support |
      | 400 mm           | 150 mm    | 2.5 m  | yes                      |            | flat-icf     | passes         | passes           |
      | 401 mm           | 150 mm    | 2.5 m  | yes                      |            | flat-icf     | fails          | passes           |
      | 400 mm           | 190 mm    | 2.44 m | yes                      |            | flat-icf     | does not apply | passes           |
      | 400 mm           | 150 mm    | 2.5 m  | no                       |            | flat-icf     | passes         | fails            |
      | 400 mm           | 150 mm    | 2.5 m  | yes                      | yes        | flat-icf     | does not apply | does not apply   |
      | 400 mm           | 150 mm    | 2.5 m  | yes                      |            | concrete     | does not apply | does not apply   |

  @clause:9.15.4.6
  Scenario Outline: The wall is of 15 MPa concrete, and rises 150 mm above the ground
    Given the foundation wall has:
      | height above grade | <height above grade> |
      | concrete strength  | <concrete strength>  |
      | construction       | <construction>       |
    Then rule foundation-wall-concrete <foundation-wall-concrete>
    And rule foundation-wall-above-ground <foundation-wall-above-ground>

    Examples:
      | concrete strength | construction | height above grade | foundation-wall-concrete | foundation-wall-above-ground |
      | 15 MPa            | concrete     | 150 mm             | passes                   | passes                       |
      | 14.9 MPa          | flat-icf     | 150 mm             | fails                    | passes                       |
      | 15 MPa            | hollow block | 149 mm             | does not apply           | fails                        |

  @clause:9.14.2.1
  Scenario Outline: A basement wall is drained
    Given the foundation wall has:
      | encloses            | <encloses>            |
      | drain               | <drain>               |
      | moisture protection | <moisture protection> |
      | drainage layer      | <drainage layer>      |
      | insulation depth    | <insulation depth>    |
    Then rule foundation-drain <foundation-drain>
    And rule drainage-layer <drainage-layer>

    Examples:
      | drain | insulation depth | drainage layer | moisture protection | encloses | foundation-drain | drainage-layer |
      | yes   | 900 mm           | no             | dampproofing        | basement | passes           | passes         |
      | no    | 900 mm           | no             | dampproofing        | basement | fails            | passes         |
      | yes   | 901 mm           | no             | dampproofing        | basement | passes           | fails          |
      | yes   | 901 mm           | yes            | dampproofing        | basement | passes           | passes         |
      | yes   | 900 mm           | no             | waterproofing       | basement | passes           | does not apply |
      | yes   | 900 mm           | no             | dampproofing        | nothing  | does not apply   | does not apply |

  @clause:9.13.2.1.(1)
  Scenario Outline: A basement wall is dampproofed, or waterproofed under water pressure
    Given the foundation wall has:
      | encloses             | basement               |
      | drain                | yes                    |
      | moisture protection  | <moisture protection>  |
      | drainage layer       | no                     |
      | insulation depth     | 900 mm                 |
      | backfill height      | <backfill height>      |
      | hydrostatic pressure | <hydrostatic pressure> |
    Then rule dampproofing <dampproofing>
    And rule waterproofing <waterproofing>

    Examples:
      | backfill height | moisture protection | hydrostatic pressure | dampproofing   | waterproofing  |
      | 0.05 m          | dampproofing        | no                   | passes         | does not apply |
      | 1 m             | none                | no                   | fails          | does not apply |
      | 1 m             | dampproofing        | yes                  | passes         | fails          |
      | 1 m             | waterproofing       | yes                  | passes         | passes         |
      | 0 m             | dampproofing        | yes                  | does not apply | does not apply |

  @clause:9.15.6.1
  Scenario Outline: Block is parged below ground
    Given the foundation wall has:
      | construction | <construction> |
      | encloses     | <encloses>     |
      | parged       | <parged>       |
    Then rule block-wall-parging <outcome>

    Examples:
      | parged | construction | encloses | outcome        |
      | yes    | hollow block | basement | passes         |
      | no     | hollow block | basement | fails          |
      |        | concrete     | basement | does not apply |
      |        | hollow block | nothing  | does not apply |
