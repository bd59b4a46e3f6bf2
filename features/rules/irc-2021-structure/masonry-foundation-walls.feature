Feature: Masonry foundation walls and retaining walls

  Background:
    Given the pack irc-2021-structure
    And the site has:
      | soil class              | GM     |
      | seismic design category | B      |
      | high water table        | no     |
      | weathering              | severe |
    And a foundation wall with:
      | thickness                | 8 in           |
      | height                   | 8 ft           |
      | backfill height          | 7 ft           |
      | supported top and bottom | yes            |
      | wall above               | light-frame    |
      | steel grade              | grade-60       |
      | concrete strength        | 3000 psi       |
      | construction             | hollow-masonry |

  Scenario: The tables' figures add up as the source's do
    Then table masonry_walls_8_in has 90 figures under spacing, which add up to 3936 in
    And table masonry_walls_8_in has 90 figures under bar, which add up to 445
    And table masonry_walls_10_in has 90 figures under spacing, which add up to 4792 in
    And table masonry_walls_10_in has 90 figures under bar, which add up to 424
    And table masonry_walls_12_in has 90 figures under spacing, which add up to 6224 in
    And table masonry_walls_12_in has 90 figures under bar, which add up to 423
    And table plain_masonry_walls has 133 figures under thickness, which add up to 1228 in

  @clause:Table_R404.1.1(1)
  Scenario Outline: A plain wall is as thick as the table gives for its units
    Given the foundation wall has:
      | vertical bar    | none              |
      | construction    | <construction>    |
      | thickness       | <thickness>       |
      | height          | <height>          |
      | backfill height | <backfill height> |
    And the site has:
      | soil class              | <soil class>              |
      | seismic design category | <seismic design category> |
    Then rule masonry-wall <masonry-wall>

    Examples:
      | construction    | thickness | height | backfill height | soil class | seismic design category | masonry-wall         |
      | hollow-masonry  | 12 in     | 8 ft   | 7 ft            | GW         | B                       | passes firmly        |
      | hollow-masonry  | 10 in     | 8 ft   | 7 ft            | GW         | B                       | fails                |
      | hollow-masonry  | 12 in     | 8 ft   | 7 ft            | GM         | B                       | fails                |
      | solid-masonry   | 11.625 in | 8 ft   | 7 ft            | GM         | B                       | passes firmly        |
      | grouted-masonry | 12 in     | 8 ft   | 7 ft            | GM         | B                       | passes provisionally |
      | grouted-masonry | 6 in      | 9 ft   | 4 ft            | GW         | B                       | passes               |
      | grouted-masonry | 12 in     | 9.1 ft | 4 ft            | GW         | B                       | fails                |
      | solid-masonry   | 6 in      | 8 ft   | 4 ft            | GW         | D0                      | fails                |
      | solid-masonry   | 8 in      | 8 ft   | 4 ft            | GW         | D0                      | passes               |
      | solid-masonry   | 12 in     | 8 ft   | 4.05 ft         | GW         | D0                      | fails                |
      | solid-masonry   | 12 in     | 8.1 ft | 4 ft            | GW         | D0                      | fails                |
      | hollow-masonry  | 12 in     | 8 ft   | 4 ft            | CH         | B                       | needs review         |

  @clause:R404.1.2.1
  Scenario Outline: A reinforced wall has the tabulated bars, or as much steel
    Given the foundation wall has:
      | vertical spacing | 16 in             |
      | thickness        | <thickness>       |
      | backfill height  | <backfill height> |
      | vertical bar     | <vertical bar>    |
    And the site has:
      | soil class              | <soil class>              |
      | seismic design category | <seismic design category> |
    Then the limit of rule masonry-wall is <masonry-wall>
    And the least bar depth is <least bar depth>

    Examples:
      | thickness | backfill height | soil class | vertical bar | seismic design category | masonry-wall | least bar depth |
      | 8 in      | 7 ft            | GM         | No. 6        | B                       | 48.0 in      | 5.00 in         |
      | 8 in      | 7 ft            | GM         | No. 5        | B                       | 33.82 in     | 5.00 in         |
      | 8 in      | 7 ft            | GM         | No. 8        | B                       | 72.0 in      | 5.00 in         |
      | 8 in      | 7 ft            | GM         | No. 8        | D1                      | 48.0 in      | 5.00 in         |
      | 10 in     | 5 ft            | GW         | No. 4        | D1                      | 56.0 in      | 6.75 in         |
      | 10 in     | 8 ft            | CL         | No. 6        | B                       | 48.0 in      | 6.75 in         |
      | 12 in     | 8 ft            | CL         | No. 6        | B                       | 64.0 in      | 8.75 in         |

  @clause:R404.1.2.1
  Scenario Outline: The bars that a wall needs are Grade 60 and stand toward its inside face
    Given the foundation wall has:
      | thickness        | <thickness>        |
      | backfill height  | <backfill height>  |
      | vertical bar     | <vertical bar>     |
      | vertical spacing | <vertical spacing> |
      | bar depth        | <bar depth>        |
      | steel grade      | <steel grade>      |
    Then rule masonry-wall <masonry-wall>
    And rule masonry-wall-bar-position <masonry-wall-bar-position>

    Examples:
      | thickness | backfill height | vertical bar | vertical spacing | bar depth | steel grade | masonry-wall | masonry-wall-bar-position |
      | 8 in      | 7 ft            | No. 6        | 48 in            | 5 in      | grade-60    | passes       | passes                    |
      | 8 in      | 7 ft            | No. 6        | 48.5 in          | 4.9 in    | grade-60    | fails        | fails                     |
      | 8 in      | 7 ft            | No. 6        | 48 in            | 5 in      | grade-40    | passes       | fails                     |
      | 8 in      | 4 ft            | No. 3        | 96 in            | 3.8 in    | grade-40    | passes       | passes                    |
      | 8 in      | 7 ft            | none         |                  |           |             | fails        | does not apply            |
      | 6 in      | 7 ft            | No. 6        | 16 in            | 5 in      | grade-60    | needs review | passes                    |

  @clause:R404.1.4.1
  Scenario Outline: Earthquakes call for bars in every masonry wall
    Given the site has:
      | seismic design category | <seismic design category> |
    And the foundation wall has:
      | backfill height  | <backfill height>  |
      | horizontal bars  | <horizontal bars>  |
      | vertical bar     | <vertical bar>     |
      | vertical spacing | <vertical spacing> |
    Then rule seismic-masonry-wall-top-bars <seismic-masonry-wall-top-bars>
    And rule seismic-masonry-stem-steel <seismic-masonry-stem-steel>

    Examples:
      | seismic design category | backfill height | horizontal bars | vertical bar | vertical spacing | seismic-masonry-wall-top-bars | seismic-masonry-stem-steel |
      | D0                      | 4 ft            | 2               | No. 4        | 48 in            | passes                        | passes                     |
      | D0                      | 4 ft            | 1               | none         |                  | fails                         | fails                      |
      | D0                      | 5 ft            | 2               | No. 4        | 48 in            | passes                        | does not apply             |
      | C                       | 4 ft            | 0               | none         |                  | does not apply                | does not apply             |

  Scenario: A designed wall is not held to the tables
    Given the foundation wall has:
      | engineered      | yes  |
      | backfill height | 4 ft |
    And the site has:
      | seismic design category | D1 |
    Then rule masonry-wall does not apply
    And rule masonry-wall-bar-position does not apply
    And rule seismic-masonry-wall-top-bars does not apply
    And rule seismic-masonry-stem-steel does not apply

  Scenario: A designed rubble wall is not held to the limits
    Given the foundation wall has:
      | engineered   | yes          |
      | construction | rubble-stone |
    Then rule rubble-stone-wall does not apply

  Scenario: A masonry wall is not held to the rules for concrete
    Given the foundation wall has:
      | wall above | masonry |
    And the site has:
      | seismic design category | D1 |
    Then rule concrete-wall-vertical-steel does not apply
    And rule concrete-wall-bar-crowding does not apply
    And rule concrete-wall-horizontal-steel does not apply
    And rule concrete-wall-under-heavy-wall does not apply
    And rule seismic-concrete-wall-steel does not apply
    And rule seismic-concrete-wall-strength does not apply
    And rule seismic-concrete-wall-grade does not apply
    And rule foundation-wall-concrete does not apply
    And rule foundation-wall-air does not apply

  @clause:R404.1.8
  Scenario Outline: A rubble wall is thick, and holds back only light soil
    Given the foundation wall has:
      | construction    | rubble-stone      |
      | height          | 9 ft              |
      | thickness       | <thickness>       |
      | backfill height | <backfill height> |
    And the site has:
      | soil class              | <soil class>              |
      | seismic design category | <seismic design category> |
    And the building has:
      | townhouse | <townhouse> |
    Then rule rubble-stone-wall <rubble-stone-wall>

    Examples:
      | thickness | backfill height | soil class | seismic design category | townhouse | rubble-stone-wall |
      | 16 in     | 8 ft            | GW         | C                       | no        | passes            |
      | 15.8 in   | 8 ft            | GP         | B                       | no        | fails             |
      | 16 in     | 8.1 ft          | SW         | B                       | no        | fails             |
      | 16 in     | 1 in            | GM         | B                       | no        | fails             |
      | 16 in     | 0 ft            | GM         | B                       | yes       | passes            |
      | 16 in     | 4 ft            | SP         | D0                      | no        | fails             |
      | 16 in     | 4 ft            | SP         | C                       | yes       | fails             |

  @clause:R404.4
  Scenario Outline: A tall or loaded retaining wall is designed
    Given a retaining wall with:
      | height              | <height>              |
      | backfill height     | <backfill height>     |
      | supported at top    | <supported at top>    |
      | other lateral loads | <other lateral loads> |
      | engineered          | <engineered>          |
    Then rule retaining-wall-design <retaining-wall-design>

    Examples:
      | height  | backfill height | supported at top | other lateral loads | engineered | retaining-wall-design |
      | 60 in   | 48 in           | no               | no                  | no         | passes                |
      | 60 in   | 48.5 in         | no               | no                  | no         | fails                 |
      | 60 in   | 60 in           | yes              | no                  | no         | passes                |
      | 24 in   | 24 in           | no               | yes                 | no         | passes                |
      | 24.3 in | 24 in           | no               | yes                 | no         | fails                 |
      | 96 in   | 96 in           | no               | yes                 | yes        | needs review          |

  Scenario Outline: Masonry under a brick-veneered wall is at least 8 in thick
    Given the foundation wall has:
      | construction         | <construction> |
      | thickness            | <thickness>    |
      | wall above           | <wall above>   |
      | wall above thickness | 4 in           |
    Then rule foundation-wall-under-wall <outcome>

    Examples:
      | construction  | thickness | wall above   | outcome |
      | solid-masonry | 8 in      | brick-veneer | passes  |
      | solid-masonry | 6 in      | brick-veneer | fails   |
      | solid-masonry | 6 in      | light-frame  | passes  |
      | concrete      | 6 in      | brick-veneer | passes  |

  Scenario Outline: Ground water on the wall calls for a design, whatever is said of the site
    Given the foundation wall has:
      | backfill height      | 4 ft                   |
      | hydrostatic pressure | <hydrostatic pressure> |
    And the site has:
      | high water table | <high water table> |
    Then rule foundation-wall-design <outcome>

    Examples:
      | hydrostatic pressure | high water table | outcome                    |
      | yes                  | no               | needs review               |
      | no                   | yes              | does not apply             |
      |                      | no               | does not apply             |
      |                      | yes              | needs hydrostatic pressure |
