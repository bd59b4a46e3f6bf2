Feature: Concrete foundation walls

  Background:
    Given the pack irc-2021-structure
    And the site has:
      | soil class              | GM     |
      | seismic design category | B      |
      | high water table        | no     |
      | weathering              | severe |
    And a foundation wall with:
      | thickness                | 8 in        |
      | height                   | 8 ft        |
      | backfill height          | 7 ft        |
      | supported top and bottom | yes         |
      | wall above               | light-frame |
      | steel grade              | grade-60    |
      | concrete strength        | 3000 psi    |
      | construction             | concrete    |
      | bar position             | center      |

  Scenario: The tables' figures add up as the source's do
    Then table concrete_walls_6_in has 37 figures under spacing, which add up to 1212 in
    And table concrete_walls_6_in has 37 figures under bar, which add up to 218
    And table concrete_walls_8_in has 27 figures under spacing, which add up to 794 in
    And table concrete_walls_8_in has 27 figures under bar, which add up to 162
    And table concrete_walls_10_in has 18 figures under spacing, which add up to 524 in
    And table concrete_walls_10_in has 18 figures under bar, which add up to 108
    And table waffle_walls_6_in has 28 figures under spacing, which add up to 1167 in
    And table waffle_walls_6_in has 28 figures under bar, which add up to 140
    And table waffle_walls_8_in has 36 figures under spacing, which add up to 1354 in
    And table waffle_walls_8_in has 36 figures under bar, which add up to 201
    And table screen_walls_6_in has 29 figures under spacing, which add up to 1280 in
    And table screen_walls_6_in has 29 figures under bar, which add up to 144
    And table flat_concrete_walls has 100 figures under spacing, which add up to 3672 in
    And table flat_concrete_walls has 100 figures under bar, which add up to 559
    And table concrete_mixes has 9 figures under strength, which add up to 25000 psi
    And table bar_area has 7 figures under area, which add up to 2.45 in2

  @clause:R404.1.3.2
  Scenario Outline: The spacing comes from the table for the wall, converted for its own bars
    Given the foundation wall has:
      | vertical spacing | 12 in             |
      | construction     | <construction>    |
      | thickness        | <thickness>       |
      | bar position     | <bar position>    |
      | height           | <height>          |
      | backfill height  | <backfill height> |
      | vertical bar     | <vertical bar>    |
      | steel grade      | <steel grade>     |
    And the site has:
      | soil class | <soil class> |
    Then the limit of rule concrete-wall-vertical-steel is <concrete-wall-vertical-steel>

    Examples:
      | construction | thickness | bar position | height | backfill height | soil class | vertical bar | steel grade | concrete-wall-vertical-steel |
      | concrete     | 8 in      | center       | 8 ft   | 7 ft            | GM         | No. 6        | grade-60    | 36.0 in                      |
      | concrete     | 7.5 in    | center       | 8 ft   | 6.1 ft          | GM         | No. 5        | grade-60    | 25.36 in                     |
      | concrete     | 8 in      | center       | 8 ft   | 7 ft            | CL         | No. 4        | grade-60    | 16.0 in                      |
      | concrete     | 8 in      | center       | 8 ft   | 7 ft            | GM         | No. 6        | grade-40    | 24.0 in                      |
      | concrete     | 8 in      | center       | 8 ft   | 7 ft            | GM         | No. 8        | grade-60    | 48.0 in                      |
      | concrete     | 8 in      | inside-face  | 8 ft   | 7 ft            | GM         | No. 5        | grade-60    | 41.0 in                      |
      | flat-icf     | 7.495 in  | center       | 8 ft   | 7 ft            | GM         | No. 6        | grade-60    | 34.0 in                      |
      | concrete     | 10 in     | center       | 9 ft   | 9 ft            | CL         | No. 6        | grade-60    | 24.0 in                      |
      | concrete     | 12 in     | inside-face  | 10 ft  | 10 ft           | CL         | No. 6        | grade-60    | 28.0 in                      |
      | waffle-grid  | 6 in      | center       | 8 ft   | 4 ft            | GW         | No. 4        | grade-60    | 48.0 in                      |
      | waffle-grid  | 6 in      | center       | 8 ft   | 5 ft            | GM         | No. 5        | grade-60    | 36.0 in                      |
      | waffle-grid  | 8 in      | center       | 8 ft   | 8 ft            | CL         | No. 6        | grade-60    | 12.0 in                      |
      | screen-grid  | 6 in      | center       | 8 ft   | 5 ft            | GM         | No. 5        | grade-60    | 48.0 in                      |

  @clause:R404.1.3.2
  Scenario Outline: A wall is plain only where the tables allow it
    Given the foundation wall has:
      | construction      | <construction>      |
      | thickness         | <thickness>         |
      | height            | <height>            |
      | backfill height   | <backfill height>   |
      | concrete strength | <concrete strength> |
      | vertical bar      | <vertical bar>      |
      | vertical spacing  | <vertical spacing>  |
    And the site has:
      | soil class | <soil class> |
    Then rule concrete-wall-vertical-steel <concrete-wall-vertical-steel>

    Examples:
      | construction | thickness | height  | backfill height | soil class | concrete strength | vertical bar | vertical spacing | concrete-wall-vertical-steel |
      | concrete     | 8 in      | 8 ft    | 7 ft            | GM         | 3000 psi          | No. 6        | 36 in            | passes firmly                |
      | concrete     | 8 in      | 8 ft    | 7 ft            | GM         | 3000 psi          | No. 6        | 36.5 in          | fails                        |
      | concrete     | 8 in      | 8 ft    | 7 ft            | GW         | 3000 psi          | none         |                  | passes firmly                |
      | concrete     | 8 in      | 8 ft    | 7 ft            | GM         | 3950 psi          | none         |                  | fails                        |
      | concrete     | 8 in      | 8 ft    | 7 ft            | GM         | 4000 psi          | none         |                  | passes                       |
      | concrete     | 8 in      | 8 ft    | 8 ft            | GM         | 4000 psi          | none         |                  | fails                        |
      | concrete     | 12 in     | 9 ft    | 8 ft            | CL         | 3500 psi          | none         |                  | passes                       |
      | concrete     | 12 in     | 9 ft    | 8 ft            | CL         | 3450 psi          | none         |                  | fails                        |
      | concrete     | 8 in      | 8 ft    | 4 ft            | CL         | 3000 psi          | No. 4        | 72 in            | passes                       |
      | concrete     | 6 in      | 8 ft    | 5 ft            | GM         | 3000 psi          | No. 6        | 39 in            | passes provisionally         |
      | concrete     | 6 in      | 9 ft    | 9 ft            | CL         | 3000 psi          | No. 6        | 12 in            | needs review                 |
      | concrete     | 8 in      | 10.5 ft | 7 ft            | GM         | 3000 psi          | No. 6        | 12 in            | needs review                 |
      | concrete     | 8 in      | 8 ft    | 7 ft            | CH         | 3000 psi          | No. 6        | 12 in            | needs review                 |
      | waffle-grid  | 8 in      | 8 ft    | 4 ft            | GM         | 3000 psi          | none         |                  | passes                       |
      | waffle-grid  | 8 in      | 8 ft    | 5 ft            | GM         | 3000 psi          | none         |                  | fails                        |
      | waffle-grid  | 6 in      | 8 ft    | 4 ft            | GM         | 3000 psi          | none         |                  | fails                        |
      | screen-grid  | 8 in      | 8 ft    | 4 ft            | GM         | 3000 psi          | No. 6        | 12 in            | needs review                 |
      | waffle-grid  | 10 in     | 8 ft    | 5 ft            | GM         | 3000 psi          | No. 6        | 12 in            | needs review                 |

  @clause:R404.1.3.2
  Scenario Outline: Horizontal bars follow the height, and vertical ones are not crowded
    Given the foundation wall has:
      | height           | <height>           |
      | horizontal bars  | <horizontal bars>  |
      | vertical bar     | <vertical bar>     |
      | vertical spacing | <vertical spacing> |
      | wall above       | <wall above>       |
    Then rule concrete-wall-horizontal-steel <concrete-wall-horizontal-steel>
    And rule concrete-wall-bar-crowding <concrete-wall-bar-crowding>
    And rule concrete-wall-under-heavy-wall <concrete-wall-under-heavy-wall>

    Examples:
      | height | horizontal bars | vertical bar | vertical spacing | wall above  | concrete-wall-horizontal-steel | concrete-wall-bar-crowding | concrete-wall-under-heavy-wall |
      | 8 ft   | 2               | No. 4        | 4 in             | light-frame | passes                         | passes                     | does not apply                 |
      | 8 ft   | 1               | No. 4        | 3.95 in          | concrete    | fails                          | fails                      | needs review                   |
      | 8.1 ft | 2               | none         |                  | masonry     | fails                          | does not apply             | needs review                   |
      | 8.1 ft | 3               | none         |                  | stucco      | passes                         | does not apply             | does not apply                 |

  @clause:Table_R404.1.2(2)
  Scenario Outline: A 6 in wall in forms that stay has No. 4 bars at 48 in
    Given the foundation wall has:
      | construction     | <construction>     |
      | thickness        | <thickness>        |
      | backfill height  | <backfill height>  |
      | vertical bar     | <vertical bar>     |
      | vertical spacing | <vertical spacing> |
    Then rule thin-icf-wall-steel <thin-icf-wall-steel>

    Examples:
      | construction | thickness | backfill height | vertical bar | vertical spacing | thin-icf-wall-steel |
      | flat-icf     | 6 in      | 4 ft            | No. 4        | 48 in            | passes              |
      | flat-icf     | 6 in      | 4 ft            | No. 4        | 48.5 in          | fails               |
      | flat-icf     | 6 in      | 4 ft            | No. 3        | 24 in            | fails               |
      | flat-icf     | 6 in      | 7 ft            | No. 3        | 6 in             | passes              |
      | flat-icf     | 6 in      | 7 ft            | none         | 24 in            | fails               |
      | flat-icf     | 8 in      | 4 ft            | none         |                  | does not apply      |
      | concrete     | 6 in      | 4 ft            | none         |                  | does not apply      |

  @clause:R404.1.4.2
  Scenario Outline: Earthquakes call for more steel and stronger concrete
    Given the site has:
      | seismic design category | <seismic design category> |
    And the foundation wall has:
      | thickness         | <thickness>         |
      | height            | <height>            |
      | backfill height   | <backfill height>   |
      | vertical bar      | <vertical bar>      |
      | vertical spacing  | <vertical spacing>  |
      | concrete strength | <concrete strength> |
      | steel grade       | <steel grade>       |
    Then rule seismic-concrete-wall-steel <seismic-concrete-wall-steel>
    And rule seismic-concrete-wall-strength <seismic-concrete-wall-strength>
    And rule seismic-concrete-wall-grade <seismic-concrete-wall-grade>

    Examples:
      | seismic design category | thickness | height  | backfill height | vertical bar | vertical spacing | concrete strength | steel grade | seismic-concrete-wall-steel | seismic-concrete-wall-strength | seismic-concrete-wall-grade |
      | D1                      | 7.5 in    | 8 ft    | 4 ft            | none         |                  | 3000 psi          | grade-60    | does not apply              | passes                         | passes                      |
      | D1                      | 7.4 in    | 8 ft    | 4 ft            | none         |                  | 2950 psi          | grade-40    | fails                       | fails                          | fails                       |
      | D1                      | 8 in      | 8.1 ft  | 4 ft            | No. 4        | 48 in            | 3000 psi          | grade-60    | passes                      | passes                         | passes                      |
      | D1                      | 8 in      | 8 ft    | 4.05 ft         | No. 3        | 24 in            | 3000 psi          | grade-60    | fails                       | passes                         | passes                      |
      | D1                      | 8 in      | 8 ft    | 7 ft            | No. 3        | 6 in             | 3000 psi          | grade-60    | passes                      | passes                         | passes                      |
      | D1                      | 6 in      | 4.5 ft  | 4 ft            | none         |                  | 3000 psi          | grade-60    | does not apply              | passes                         | passes                      |
      | D1                      | 6 in      | 4.55 ft | 4 ft            | none         |                  | 3000 psi          | grade-60    | fails                       | passes                         | passes                      |
      | D1                      | 5.9 in    | 4.5 ft  | 4 ft            | none         |                  | 3000 psi          | grade-60    | fails                       | passes                         | passes                      |
      | C                       | 8 in      | 8 ft    | 5 ft            | none         |                  | 2500 psi          | grade-40    | does not apply              | does not apply                 | does not apply              |

  @clause:R402.2
  Scenario Outline: A wall in the weather is of stronger, air-entrained concrete
    Given the foundation wall has:
      | exposed to weather | <exposed to weather> |
      | concrete strength  | <concrete strength>  |
      | air content        | <air content>        |
    Then rule foundation-wall-concrete <foundation-wall-concrete>
    And rule foundation-wall-air <foundation-wall-air>

    Examples:
      | exposed to weather | concrete strength | air content | foundation-wall-concrete | foundation-wall-air |
      | yes                | 3000 psi          | 5%          | passes                   | passes              |
      | yes                | 2950 psi          | 4.95%       | fails                    | fails               |
      | yes                | 3000 psi          | 7%          | passes                   | passes              |
      | yes                | 3000 psi          | 7.1%        | passes                   | fails               |
      | no                 | 2500 psi          |             | passes                   | does not apply      |

  Scenario: A designed wall is not held to the tables
    Given the foundation wall has:
      | engineered   | yes      |
      | construction | flat-icf |
      | thickness    | 6 in     |
      | wall above   | concrete |
    And the site has:
      | seismic design category | D1 |
    Then rule concrete-wall-vertical-steel does not apply
    And rule concrete-wall-bar-crowding does not apply
    And rule concrete-wall-horizontal-steel does not apply
    And rule concrete-wall-under-heavy-wall does not apply
    And rule seismic-concrete-wall-steel does not apply
    And rule thin-icf-wall-steel does not apply
    And rule foundation-wall-under-wall does not apply

  Scenario: A concrete wall is not held to the rules for masonry
    Given the foundation wall has:
      | backfill height | 4 ft |
    And the site has:
      | seismic design category | D1 |
    Then rule masonry-wall does not apply
    And rule masonry-wall-bar-position does not apply
    And rule seismic-masonry-wall-top-bars does not apply
    And rule seismic-masonry-stem-steel does not apply
    And rule rubble-stone-wall does not apply

  @clause:R404.1.1
  Scenario Outline: A wall outside the tables goes to a design
    Given the foundation wall has:
      | construction             | <construction>             |
      | backfill height          | <backfill height>          |
      | supported top and bottom | <supported top and bottom> |
      | hydrostatic pressure     | <hydrostatic pressure>     |
      | engineered               | <engineered>               |
    And the site has:
      | high water table | <high water table> |
    Then rule foundation-wall-design <foundation-wall-design>
    And obligation foundation-wall-calculations <foundation-wall-calculations>

    Examples:
      | construction     | backfill height | supported top and bottom | high water table | hydrostatic pressure | engineered | foundation-wall-design | foundation-wall-calculations |
      | concrete         | 48 in           | no                       | yes              | no                   | no         | does not apply         | is not required              |
      | concrete         | 48.5 in         | no                       | no               |                      | no         | needs review           | is required                  |
      | concrete         | 3 ft            | yes                      | yes              | yes                  | no         | needs review           | is required                  |
      | precast          | 3 ft            | yes                      | no               |                      | no         | needs review           | is required                  |
      | other            | 3 ft            | yes                      | no               |                      | no         | needs review           | is required                  |
      | pier-and-curtain | 1 ft            | yes                      | no               |                      | no         | needs review           | is not required              |
      | wood             | 3 ft            | yes                      | no               |                      | no         | needs review           | is not required              |
      | wood             | 3 ft            | yes                      | no               |                      | yes        | needs review           | is required                  |

  @clause:R404.1.6
  Scenario Outline: A wall rises above grade, and is as thick as the wall above
    Given the foundation wall has:
      | construction         | <construction>         |
      | thickness            | <thickness>            |
      | wall above           | <wall above>           |
      | wall above thickness | <wall above thickness> |
      | height above grade   | <height above grade>   |
    Then rule foundation-wall-above-grade <foundation-wall-above-grade>
    And rule foundation-wall-under-wall <foundation-wall-under-wall>

    Examples:
      | construction   | thickness | wall above   | wall above thickness | height above grade | foundation-wall-above-grade | foundation-wall-under-wall |
      | concrete       | 7.5 in    | light-frame  | 8 in                 | 6 in               | passes                      | passes                     |
      | concrete       | 8 in      | masonry      | 10 in                | 5.9 in             | fails                       | fails                      |
      | hollow-masonry | 8 in      | brick-veneer | 8.1 in               | 4 in               | passes                      | fails                      |
      | hollow-masonry | 8 in      | masonry      | 10 in                | 6 in               | passes                      | needs review               |
      | hollow-masonry | 8 in      | masonry      | 10.1 in              | 6 in               | passes                      | fails                      |
      | hollow-masonry | 8 in      | masonry      | 8 in                 | 6 in               | passes                      | passes                     |
      | hollow-masonry | 6 in      | masonry      | 8 in                 | 6 in               | passes                      | fails                      |
      | precast        | 8 in      | brick-veneer | 10 in                | 3.95 in            | fails                       | does not apply             |
      | wood           | 6 in      | light-frame  | 6 in                 | 2 in               | does not apply              | does not apply             |

  @clause:R405.1
  Scenario Outline: A basement wall is drained and kept dry
    Given the foundation wall has:
      | construction        | <construction>        |
      | encloses            | <encloses>            |
      | backfill height     | <backfill height>     |
      | drain               | <drain>               |
      | moisture protection | <moisture protection> |
      | parged              | <parged>              |
    And the site has:
      | soil class       | <soil class>       |
      | high water table | <high water table> |
    Then rule foundation-drain <foundation-drain>
    And rule foundation-dampproofing <foundation-dampproofing>
    And rule foundation-parging <foundation-parging>
    And rule foundation-waterproofing <foundation-waterproofing>
    And obligation foundation-drain-workmanship <foundation-drain-workmanship>

    Examples:
      | construction   | encloses    | backfill height | soil class | high water table | drain | moisture protection | parged | foundation-drain | foundation-dampproofing | foundation-parging | foundation-waterproofing | foundation-drain-workmanship |
      | concrete       | basement    | 1 in            | GC         | no               | yes   | dampproofing        |        | passes           | passes                  | does not apply     | does not apply           | is required                  |
      | hollow-masonry | basement    | 7 ft            | CL         | yes              | no    | none                |        | fails            | fails                   | does not apply     | fails                    | is not required              |
      | hollow-masonry | basement    | 7 ft            | GW         | no               | no    | dampproofing        | yes    | does not apply   | passes                  | passes             | does not apply           | is not required              |
      | rubble-stone   | basement    | 7 ft            | GP         | yes              | no    | dampproofing        | no     | does not apply   | passes                  | fails              | fails                    | is not required              |
      | solid-masonry  | basement    | 7 ft            | SW         | yes              | no    | waterproofing       | no     | does not apply   | passes                  | does not apply     | passes                   | is not required              |
      | precast        | basement    | 7 ft            | SP         | no               | no    | dampproofing        |        | needs review     | passes                  | does not apply     | does not apply           | is not required              |
      | hollow-masonry | crawl-space | 2 ft            | CL         | yes              | yes   | dampproofing        |        | does not apply   | does not apply          | does not apply     | does not apply           | is not required              |
      | concrete       | basement    | 0 ft            | CL         | no               | no    | none                |        | does not apply   | does not apply          | does not apply     | does not apply           | is not required              |
      | wood           | basement    | 3 ft            | CL         | no               | no    | none                |        | does not apply   | does not apply          | does not apply     | does not apply           | is not required              |
      | other          | basement    | 3 ft            | CL         | no               | no    | none                |        | does not apply   | does not apply          | does not apply     | does not apply           | is not required              |

  Scenario Outline: Where the table says that a design is required, bars do not satisfy it
    Given the site has:
      | soil class | <soil class> |
    And a foundation wall named deep with:
      | construction             | <construction>    |
      | thickness                | <thickness>       |
      | height                   | 10 ft             |
      | backfill height          | <backfill height> |
      | supported top and bottom | yes               |
      | hydrostatic pressure     | no                |
      | vertical bar             | No. 6             |
      | vertical spacing         | 12 in             |
      | steel grade              | grade-60          |
      | bar position             | <bar position>    |
      | concrete strength        | 3000 psi          |
    Then rule concrete-wall-vertical-steel needs review for deep

    Examples:
      | construction | thickness | backfill height | soil class | bar position |
      | concrete     | 6 in      | 9 ft            | SC         | center       |
      | concrete     | 6 in      | 9 ft            | SC         | inside-face  |
      | waffle-grid  | 8 in      | 10 ft           | GM         | center       |
