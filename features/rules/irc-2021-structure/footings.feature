Feature: Footings under walls

  Background:
    Given the pack irc-2021-structure
    And the site has:
      | ground snow load        | 30 psf   |
      | soil bearing pressure   | 1500 psf |
      | seismic design category | B        |
      | frost depth             | 42 in    |
    And a footing with:
      | foundation type | basement    |
      | stories         | 2           |
      | wall above      | light-frame |
      | building width  | 32 ft       |
      | exterior        | yes         |

  Scenario: The tables' figures add up as the source's do
    Then table light_frame_footings has 216 figures under width, which add up to 2848 in
    And table light_frame_footings has 216 figures under thickness, which add up to 1305 in
    And table veneer_footings has 216 figures under width, which add up to 3201 in
    And table veneer_footings has 216 figures under thickness, which add up to 1368 in
    And table masonry_footings has 216 figures under width, which add up to 3345 in
    And table masonry_footings has 216 figures under thickness, which add up to 1401 in
    And table shallow_foundations has 6 figures under depth, which add up to 90 in
    And table shallow_foundations has 6 figures under vertical, which add up to 43.7 R
    And table shallow_foundations has 4 figures under along_walls, which add up to 26.7 R
    And table shallow_foundations has 4 figures under at_corners, which add up to 37.8 R
    And table shallow_foundations has 4 figures under a, which add up to 72 in
    And table shallow_foundations has 4 figures under b, which add up to 114 in
    And table shallow_foundations has 4 figures under c, which add up to 200 in

  @clause:R403.1.1
  Scenario Outline: The size is read by load, soil and walls, and adjusted for the width of the building
    Given the footing has:
      | width          | 20 in            |
      | thickness      | 8 in             |
      | wall above     | <wall above>     |
      | stories        | <stories>        |
      | building width | <building width> |
    And the site has:
      | ground snow load      | <ground snow load>      |
      | soil bearing pressure | <soil bearing pressure> |
    Then the limit of rule footing-width is <footing-width>
    And the limit of rule footing-thickness is <footing-thickness>

    Examples:
      | wall above   | stories | ground snow load | soil bearing pressure | building width | footing-width | footing-thickness |
      | light-frame  | 2       | 30 psf           | 1500 psf              | 32 ft          | 19.0 in       | 6.0 in            |
      | light-frame  | 3       | 30 psf           | 1750 psf              | 32 ft          | 19.0 in       | 7.0 in            |
      | light-frame  | 2       | 31 psf           | 1500 psf              | 36 ft          | 23.00 in      | 8.00 in           |
      | light-frame  | 2       | 50 psf           | 1500 psf              | 36.05 ft       | 25.00 in      | 9.00 in           |
      | light-frame  | 3       | 50 psf           | 1500 psf              | 28 ft          | 22.0 in       | 7.00 in           |
      | light-frame  | 3       | 50 psf           | 1500 psf              | 28.05 ft       | 24.0 in       | 8.0 in            |
      | light-frame  | 1       | 30 psf           | 6000 psf              | 20 ft          | 12.0 in       | 6.0 in            |
      | brick-veneer | 2       | 30 psf           | 1500 psf              | 32 ft          | 24 in         | 8 in              |
      | stucco       | 2       | 30 psf           | 1500 psf              | 32 ft          | 24 in         | 8 in              |
      | concrete     | 2       | 30 psf           | 1500 psf              | 32 ft          | 25 in         | 9 in              |
      | masonry      | 2       | 30 psf           | 1500 psf              | 32 ft          | 25 in         | 9 in              |

  @clause:R403.1.1
  Scenario Outline: A footing is held to the tables, within their range
    Given the footing has:
      | width     | <width>     |
      | thickness | <thickness> |
    And the site has:
      | ground snow load      | <ground snow load>      |
      | soil bearing pressure | <soil bearing pressure> |
    And the building has:
      | roof live load | <roof live load> |
    Then rule footing-width <footing-width>
    And rule footing-thickness <footing-thickness>

    Examples:
      | width   | thickness | ground snow load | roof live load | soil bearing pressure | footing-width | footing-thickness |
      | 19 in   | 6 in      | 25 psf           | 20 psf         | 1500 psf              | passes firmly | passes            |
      | 18.9 in | 5.9 in    | 25.1 psf         |                | 1500 psf              | fails         | fails             |
      | 30 in   | 12 in     | 25 psf           | 20.2 psf       | 1500 psf              | needs review  | needs review      |
      | 30 in   | 12 in     | 71 psf           |                | 1500 psf              | needs review  | needs review      |
      | 30 in   | 12 in     | 30 psf           |                | 1400 psf              | needs review  | needs review      |

  @clause:Table_R403.1(1)
  Scenario Outline: A size that may be misprinted gives no firm result
    Given the footing has:
      | width           | 12 in |
      | foundation type | slab  |
    And the site has:
      | soil bearing pressure | 2000 psf           |
      | ground snow load      | <ground snow load> |
    Then rule footing-width <footing-width>

    Examples:
      | ground snow load | footing-width        |
      | 70 psf           | passes provisionally |

  @clause:R403.1.1
  Scenario Outline: A footing projects at least 2 in, and at most its thickness
    Given the footing has:
      | wall thickness    | 8 in                |
      | thickness         | 8 in                |
      | width             | <width>             |
      | foundation type   | <foundation type>   |
      | bottom slope      | <bottom slope>      |
      | concrete strength | <concrete strength> |
    Then rule footing-projection <footing-projection>
    And rule footing-slope <footing-slope>
    And rule footing-concrete <footing-concrete>
    And rule other-footing <other-footing>
    And obligation footing-workmanship <footing-workmanship>

    Examples:
      | width    | foundation type  | bottom slope | concrete strength | footing-projection | footing-slope | footing-concrete | other-footing  | footing-workmanship |
      | 12 in    | slab             | 10%          | 2500 psi          | passes             | passes        | passes           | does not apply | is required         |
      | 11.96 in | slab             | 10.1%        | 2490 psi          | fails              | fails         | fails            | does not apply | is required         |
      | 24 in    | slab             | 0%           | 3000 psi          | passes             | passes        | passes           | does not apply | is required         |
      | 24.1 in  | slab             | 0%           | 3000 psi          | fails              | passes        | passes           | does not apply | is required         |
      | 12 in    | turned-down-slab | 0%           | 3000 psi          | does not apply     | passes        | passes           | does not apply | is required         |

  @clause:R403.1
  Scenario Outline: A footing of stone is not held to the rules for concrete
    Given the site has:
      | seismic design category | D1 |
    And the footing has:
      | material | <material> |
    Then rule other-footing <other-footing>
    And rule footing-width <footing-width>
    And rule footing-thickness <footing-thickness>
    And rule footing-projection <footing-projection>
    And rule footing-concrete <footing-concrete>
    And rule seismic-footing-steel <seismic-footing-steel>
    And rule seismic-footing-dowels <seismic-footing-dowels>

    Examples:
      | material      | other-footing | footing-width  | footing-thickness | footing-projection | footing-concrete | seismic-footing-steel | seismic-footing-dowels |
      | crushed-stone | needs review  | does not apply | does not apply    | does not apply     | does not apply   | does not apply        | does not apply         |

  @clause:R403.1.4
  Scenario Outline: An exterior footing goes below the surface and the frost
    Given the footing has:
      | depth            | <depth>            |
      | exterior         | <exterior>         |
      | frost protection | <frost protection> |
    Then rule footing-depth <footing-depth>
    And rule footing-frost-depth <footing-frost-depth>

    Examples:
      | depth   | exterior | frost protection | footing-depth  | footing-frost-depth |
      | 42 in   | yes      | depth            | passes         | passes              |
      | 41.9 in | yes      | depth            | passes         | fails               |
      | 42 in   | yes      | asce-32          | passes         | passes              |
      | 12 in   | yes      | asce-32          | passes         | needs review        |
      | 11.9 in | yes      | solid-rock       | fails          | does not apply      |
      | 6 in    | no       | depth            | does not apply | does not apply      |

  @clause:R403.1.4.1
  Scenario Outline: A small, low, free-standing accessory structure needs no frost protection
    Given the footing has:
      | depth | 12 in |
    And the building has:
      | width                  | 20 ft                    |
      | accessory use          | <accessory use>          |
      | accessory construction | <accessory construction> |
      | length                 | <length>                 |
      | eave height            | <eave height>            |
    Then rule footing-frost-depth <footing-frost-depth>

    Examples:
      | accessory use   | accessory construction    | length  | eave height | footing-frost-depth |
      | detached-garage | free-standing-light-frame | 30 ft   | 10 ft       | does not apply      |
      | detached-garage | free-standing-light-frame | 30.2 ft | 10 ft       | fails               |
      | detached-garage | free-standing-light-frame | 30 ft   | 10.1 ft     | fails               |
      | other           | free-standing-other       | 20 ft   | 9 ft        | does not apply      |
      | other           | free-standing-other       | 20.2 ft | 9 ft        | fails               |
      | other           | attached                  | 20 ft   | 9 ft        | fails               |
      | none            | free-standing-other       | 20 ft   | 9 ft        | fails               |

  @clause:R403.3
  Scenario Outline: A shallow footing is insulated for the climate
    Given the footing has:
      | frost protection    | <frost protection>    |
      | heated              | <heated>              |
      | depth               | <depth>               |
      | vertical insulation | <vertical insulation> |
      | wing insulation     | <wing insulation>     |
      | corner insulation   | <corner insulation>   |
      | wing width          | <wing width>          |
      | corner width        | <corner width>        |
      | corner length       | <corner length>       |
    And the site has:
      | air freezing index | <air freezing index> |
    Then rule shallow-foundation <shallow-foundation>
    And rule shallow-foundation-wings <shallow-foundation-wings>
    And rule footing-frost-depth <footing-frost-depth>

    Examples:
      | frost protection | air freezing index | heated | depth | vertical insulation | wing insulation | corner insulation | wing width | corner width | corner length | shallow-foundation | shallow-foundation-wings | footing-frost-depth |
      | insulation       | 2001               | yes    | 16 in | R-6.7               | R-1.7           | R-4.9             | 12 in      | 24 in        | 40 in         | passes             | passes                   | does not apply      |
      | insulation       | 2500               | no     | 16 in | R-6.7               | R-1.6           | R-4.9             | 12 in      | 24 in        | 40 in         | fails              | fails                    | does not apply      |
      | insulation       | 2500               | yes    | 15 in | R-6.7               | R-1.7           | R-4.8             | 12 in      | 24 in        | 40 in         | fails              | fails                    | does not apply      |
      | insulation       | 2500               | yes    | 16 in | R-6.6               | R-1.7           | R-4.9             | 11 in      | 24 in        | 40 in         | fails              | fails                    | does not apply      |
      | insulation       | 2500               | yes    | 16 in | R-6.7               | R-1.7           | R-4.9             | 12 in      | 23 in        | 40 in         | passes             | fails                    | does not apply      |
      | insulation       | 2500               | yes    | 16 in | R-6.7               | R-1.7           | R-4.9             | 12 in      | 24 in        | 39 in         | passes             | fails                    | does not apply      |
      | insulation       | 2000               | yes    | 14 in | R-5.6               |                 |                   |            |              |               | passes             | does not apply           | does not apply      |
      | depth            | 2500               |        | 16 in |                     |                 |                   |            |              |               | does not apply     | does not apply           | fails               |

  @clause:R403.1.3
  Scenario Outline: Footings have steel where earthquakes govern
    Given the site has:
      | seismic design category | <seismic design category> |
    And the footing has:
      | foundation type  | <foundation type>  |
      | stem wall        | <stem wall>        |
      | horizontal steel | <horizontal steel> |
      | dowel bar        | <dowel bar>        |
      | dowel spacing    | <dowel spacing>    |
      | exterior         | <exterior>         |
      | depth            | <depth>            |
    Then rule seismic-footing-steel <seismic-footing-steel>
    And rule seismic-footing-dowels <seismic-footing-dowels>
    And rule seismic-stem-wall-grout <seismic-stem-wall-grout>
    And rule seismic-interior-footing-depth <seismic-interior-footing-depth>

    Examples:
      | seismic design category | foundation type  | stem wall       | horizontal steel | dowel bar | dowel spacing | exterior | depth   | seismic-footing-steel | seismic-footing-dowels | seismic-stem-wall-grout | seismic-interior-footing-depth |
      | D0                      | crawl-space      | concrete        | top-and-bottom   | No. 4     | 48 in         | no       | 6 in    | passes                | passes                 | passes                  | does not apply                 |
      | D1                      | crawl-space      | hollow-masonry  | middle-third     | No. 4     | 48.5 in       | yes      |         | fails                 | fails                  | fails                   | does not apply                 |
      | D2                      | crawl-space      | grouted-masonry | bottom-only      | No. 3     | 48 in         | yes      |         | fails                 | fails                  | passes                  | does not apply                 |
      | E                       | slab             | none            | bottom-only      | No. 3     | 48 in         | yes      |         | needs review          | passes                 | passes                  | does not apply                 |
      | D1                      | slab             | one-pour        | none             |           |               | yes      |         | needs review          | does not apply         | passes                  | does not apply                 |
      | D1                      | slab             | one-pour        | top-and-bottom   |           |               | yes      |         | passes                | does not apply         | passes                  | does not apply                 |
      | D1                      | turned-down-slab | none            | middle-third     |           |               | no       | 12 in   | passes                | does not apply         | does not apply          | passes                         |
      | D1                      | turned-down-slab | none            | bottom-only      |           |               | no       | 11.9 in | fails                 | does not apply         | does not apply          | fails                          |
      | D1                      | turned-down-slab | none            | top-and-bottom   |           |               | yes      | 6 in    | passes                | does not apply         | does not apply          | does not apply                 |
      | C                       | turned-down-slab | none            | none             |           |               | no       | 6 in    | does not apply        | does not apply         | does not apply          | does not apply                 |
      | C                       | slab             | hollow-masonry  | none             |           |               | yes      |         | does not apply        | does not apply         | does not apply          | does not apply                 |

  @clause:R403.1.2
  Scenario Outline: Interior bracing stands on footings in a long or tall building
    Given the building has:
      | width                        | 32 ft                          |
      | length                       | <length>                       |
      | stories                      | <stories>                      |
      | interior bracing on footings | <interior bracing on footings> |
    And the site has:
      | seismic design category | <seismic design category> |
    Then rule seismic-interior-footings <seismic-interior-footings>

    Examples:
      | seismic design category | length  | stories | interior bracing on footings | seismic-interior-footings |
      | D1                      | 50 ft   | 2       | no                           | does not apply            |
      | D1                      | 50.5 ft | 1       | no                           | fails                     |
      | D2                      | 40 ft   | 1       | no                           | does not apply            |
      | D2                      | 40 ft   | 2       | no                           | needs review              |
      | E                       | 40 ft   | 2       | yes                          | passes                    |
      | C                       | 60 ft   | 2       | no                           | does not apply            |
