Feature: Pads, columns and piers

  Background:
    Given the pack irc-2021-structure
    And the site has:
      | soil bearing pressure   | 2000 psf |
      | frost depth             | 42 in    |
      | seismic design category | B        |
      | flood hazard area       | no       |

  @clause:R403.1.1
  Scenario Outline: A pad spreads its load, and is thick enough for its projection
    Given a pad footing with:
      | shape             | <shape>             |
      | width             | <width>             |
      | length            | <length>            |
      | thickness         | <thickness>         |
      | bearing width     | <bearing width>     |
      | load              | <load>              |
      | concrete strength | <concrete strength> |
    Then rule pad-bearing <pad-bearing>
    And rule pad-least-size <pad-least-size>
    And rule pad-projection <pad-projection>
    And rule pad-concrete <pad-concrete>

    Examples:
      | shape       | width    | length  | thickness | bearing width | load    | concrete strength | pad-bearing | pad-least-size | pad-projection | pad-concrete |
      | rectangular | 12 in    | 24 in   | 8 in      | 8 in          | 4000 lb | 2500 psi          | passes      | passes         | passes         | passes       |
      | rectangular | 11.96 in | 24 in   | 8 in      | 8 in          | 4000 lb | 2490 psi          | fails       | fails          | fails          | fails        |
      | rectangular | 12 in    | 24.1 in | 8 in      | 8 in          | 3000 lb | 3000 psi          | passes      | passes         | needs review   | passes       |
      | round       | 24 in    | 30 in   | 6 in      | 12 in         | 6280 lb | 3000 psi          | passes      | passes         | passes         | passes       |
      | round       | 24 in    |         | 5.9 in    | 16 in         | 6290 lb | 3000 psi          | fails       | fails          | passes         | passes       |

  @clause:R403.1.4
  Scenario Outline: An exterior pad goes below the surface and the frost
    Given a pad footing with:
      | depth            | <depth>            |
      | exterior         | <exterior>         |
      | frost protection | <frost protection> |
    Then rule pad-depth <pad-depth>
    And rule pad-frost-depth <pad-frost-depth>

    Examples:
      | depth   | exterior | frost protection | pad-depth      | pad-frost-depth |
      | 42 in   | yes      | depth            | passes         | passes          |
      | 41.9 in | yes      | depth            | passes         | fails           |
      | 42 in   | yes      | asce-32          | passes         | passes          |
      | 12 in   | yes      | asce-32          | passes         | needs review    |
      | 11.9 in | yes      | solid-rock       | fails          | does not apply  |
      | 6 in    | no       | depth            | does not apply | does not apply  |

  @clause:R403.1.4.1
  Scenario Outline: A pad under a small accessory structure needs no frost protection
    Given a pad footing with:
      | exterior | yes   |
      | depth    | 12 in |
    And the building has:
      | accessory construction | free-standing-other |
      | length                 | 10 ft               |
      | width                  | 10 ft               |
      | eave height            | 8 ft                |
      | accessory use          | <accessory use>     |
    Then rule pad-frost-depth <pad-frost-depth>

    Examples:
      | accessory use | pad-frost-depth |
      | other         | does not apply  |

  @clause:R407.3
  Scenario Outline: A wood column is at least a 4x4
    Given a column with:
      | material | wood   |
      | size     | <size> |
    Then rule wood-column-size <wood-column-size>
    And rule steel-column-size <steel-column-size>
    And rule steel-column-protection <steel-column-protection>
    And rule other-column <other-column>
    And rule pier-height <pier-height>
    And rule pier-under-bearing-wall <pier-under-bearing-wall>
    And rule pier-design <pier-design>
    And rule hollow-pier-size <hollow-pier-size>
    And obligation pier-cap <pier-cap>

    Examples:
      | size  | wood-column-size | steel-column-size | steel-column-protection | other-column   | pier-height    | pier-under-bearing-wall | pier-design    | hollow-pier-size | pier-cap        |
      | 4x4   | passes           | does not apply    | does not apply          | does not apply | does not apply | does not apply          | does not apply | does not apply   | is not required |
      | 2x4   | fails            | does not apply    | does not apply          | does not apply | does not apply | does not apply          | does not apply | does not apply   | is not required |
      | 2x6   | fails            | does not apply    | does not apply          | does not apply | does not apply | does not apply          | does not apply | does not apply   | is not required |
      | 3x4   | fails            | does not apply    | does not apply          | does not apply | does not apply | does not apply          | does not apply | does not apply   | is not required |
      | 3x6   | fails            | does not apply    | does not apply          | does not apply | does not apply | does not apply          | does not apply | does not apply   | is not required |
      | other | needs review     | does not apply    | does not apply          | does not apply | does not apply | does not apply          | does not apply | does not apply   | is not required |

  @clause:R407.3
  Scenario Outline: A steel column is a protected 3 in pipe, and any column is held at its foot
    Given a column with:
      | material        | <material>        |
      | width           | <width>           |
      | schedule 40     | <schedule 40>     |
      | rust protected  | <rust protected>  |
      | base restrained | <base restrained> |
      | in crawl space  | <in crawl space>  |
      | height          | <height>          |
    And the site has:
      | seismic design category | <seismic design category> |
    Then rule steel-column-size <steel-column-size>
    And rule steel-column-protection <steel-column-protection>
    And rule column-restraint <column-restraint>
    And rule other-column <other-column>
    And rule wood-column-size <wood-column-size>

    Examples:
      | material   | width   | schedule 40 | rust protected | base restrained | in crawl space | height  | seismic design category | steel-column-size | steel-column-protection | column-restraint | other-column   | wood-column-size |
      | steel-pipe | 3 in    | yes         | yes            | yes             | no             | 48 in   | B                       | passes            | passes                  | passes           | does not apply | does not apply   |
      | steel-pipe | 2.95 in | yes         | no             | no              | yes            | 48.5 in | B                       | fails             | fails                   | fails            | does not apply | does not apply   |
      | steel-pipe | 4 in    | no          | yes            | no              | yes            | 48 in   | C                       | fails             | passes                  | does not apply   | does not apply | does not apply   |
      | other      |         |             |                | no              | yes            | 48 in   | D0                      | does not apply    | does not apply          | fails            | needs review   | does not apply   |

  @clause:R404.1.9
  Scenario Outline: A masonry pier is stocky enough for what it carries
    Given a column with:
      | material | <material> |
      | width    | <width>    |
      | length   | <length>   |
      | height   | <height>   |
      | carries  | <carries>  |
    Then rule hollow-pier-size <hollow-pier-size>
    And rule pier-height <pier-height>
    And rule pier-under-bearing-wall <pier-under-bearing-wall>
    And rule column-restraint <column-restraint>
    And obligation pier-cap <pier-cap>

    Examples:
      | material       | width   | length  | height  | carries               | hollow-pier-size | pier-height | pier-under-bearing-wall | column-restraint | pier-cap        |
      | hollow-masonry | 8 in    | 24 in   | 32 in   | floor-only            | passes           | passes      | does not apply          | does not apply   | is required     |
      | hollow-masonry | 7.9 in  | 16 in   | 32 in   | floor-only            | fails            | fails       | does not apply          | does not apply   | is required     |
      | hollow-masonry | 12 in   | 36.3 in | 48 in   | exterior-bearing-wall | fails            | passes      | passes                  | does not apply   | is required     |
      | filled-masonry | 12 in   |         | 48.5 in | exterior-bearing-wall | does not apply   | passes      | fails                   | does not apply   | is not required |
      | filled-masonry | 12 in   |         | 10 ft   | interior-bearing-wall | does not apply   | passes      | passes                  | does not apply   | is not required |
      | filled-masonry | 12 in   |         | 10.1 ft | interior-bearing-wall | does not apply   | fails       | fails                   | does not apply   | is not required |
      | filled-masonry | 11.9 in |         | 4 ft    | interior-bearing-wall | does not apply   | passes      | fails                   | does not apply   | is not required |

  @clause:R404.1.9
  Scenario Outline: A pier is designed for bracing, earthquakes and floods
    Given a column with:
      | material | filled-masonry |
      | carries  | <carries>      |
    And the site has:
      | seismic design category | <seismic design category> |
      | flood hazard area       | <flood hazard area>       |
    And the building has:
      | townhouse | <townhouse> |
    Then rule pier-design <pier-design>

    Examples:
      | carries           | seismic design category | townhouse | flood hazard area | pier-design    |
      | braced-wall-panel | B                       | no        | no                | needs review   |
      | floor-only        | D0                      | no        | no                | needs review   |
      | floor-only        | C                       | yes       | no                | needs review   |
      | floor-only        | B                       | no        | yes               | needs review   |
      | floor-only        | C                       | no        | no                | does not apply |
      | floor-only        | B                       | yes       | no                | does not apply |

  Scenario Outline: Filling a pier allows more height, but not less thickness
    Given a column named pier with:
      | material | <material> |
      | width    | <width>    |
      | length   | <length>   |
    Then rule slender-filled-pier <outcome> for pier

    Examples:
      | material       | width  | length  | outcome        |
      | filled-masonry | 8 in   | 24 in   | does not apply |
      | filled-masonry | 7.9 in | 16 in   | needs review   |
      | filled-masonry | 8 in   | 24.2 in | needs review   |
      | hollow-masonry | 6 in   | 16 in   | does not apply |
