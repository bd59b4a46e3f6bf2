Feature: Stud walls and their sheathing

  Background:
    Given the pack irc-2021-structure
    And the site has:
      | ground snow load        | 30 psf  |
      | ultimate wind speed     | 115 mph |
      | exposure category       | B       |
      | seismic design category | B       |
      | climate zone            | 5       |
    And the building has:
      | width                    | 24 ft  |
      | stories                  | 2      |
      | townhouse                | no     |
      | roof live load           | 20 psf |
      | roof slope               | 6:12   |
      | eave to ridge height     | 10 ft  |
      | roof dead load           | 15 psf |
      | veneer above first story | no     |
    And a stud wall with:
      | position            | exterior |
      | size                | 2x6      |
      | spacing             | 16 in    |
      | height              | 9 ft     |
      | supports            | roof     |
      | grade               | No. 2    |
      | habitable attic     | no       |
      | top plates          | 2        |
      | sheathing           | OSB      |
      | sheathing thickness | 7/16 in  |
      | span rating         | 24/16    |
      | nail                | 8d       |
      | edge nail spacing   | 6 in     |
      | field nail spacing  | 12 in    |
      | gypsum inside       | yes      |
      | joints blocked      | yes      |

  Scenario: The tables' figures add up as the source's do
    Then table stud_spacings has 19 figures under spacing, which add up to 424 in
    And table nonbearing_stud_heights has 4 figures under height, which add up to 60 ft
    And table tall_studs has 71 figures under depth, which add up to 388 in
    And table wall_panel_wind_speeds has 9 figures under speed, which add up to 1175 mph

  Scenario Outline: Spacing depends on the size and the load, and a tall cripple wall counts as a story
    Given the stud wall has:
      | position | <position> |
      | size     | <size>     |
      | supports | <supports> |
      | height   | <height>   |
      | spacing  | <spacing>  |
    Then rule stud-spacing <stud-spacing>
    And rule exterior-stud-size <exterior-stud-size>

    Examples:
      | position         | size | supports            | height  | spacing | stud-spacing | exterior-stud-size |
      | exterior         | 2x4  | one-floor-and-roof  | 9 ft    | 16 in   | passes       | passes             |
      | exterior         | 2x4  | one-floor-and-roof  | 9 ft    | 16.1 in | fails        | passes             |
      | interior         | 2x4  | two-floors-and-roof | 9 ft    | 12 in   | fails        | does not apply     |
      | interior         | 2x3  | nothing             | 9 ft    | 24 in   | passes       | does not apply     |
      | interior         | 2x3  | nothing             | 9 ft    | 24.1 in | fails        | does not apply     |
      | exterior         | 2x3  | nothing             | 9 ft    | 24 in   | fails        | fails              |
      | exterior-cripple | 2x4  | roof                | 4 ft    | 24 in   | passes       | passes             |
      | exterior-cripple | 2x4  | roof                | 4.05 ft | 24 in   | fails        | passes             |
      | interior-cripple | 2x6  | one-floor-and-roof  | 5 ft    | 24 in   | fails        | does not apply     |
      | interior-cripple | 2x6  | two-floors-and-roof | 5 ft    | 12 in   | needs review | does not apply     |
      | exterior         | LVL  | roof                | 9 ft    | 12 in   | needs review | passes             |
      | exterior         | 2x6  | other               | 9 ft    | 12 in   | needs review | passes             |

  Scenario Outline: Studs under little roof may be tall
    Given the stud wall has:
      | height                | 17 ft                   |
      | size                  | <size>                  |
      | spacing               | <spacing>               |
      | supports              | <supports>              |
      | roof tributary length | <roof tributary length> |
      | grade                 | <grade>                 |
    And the site has:
      | ground snow load    | <ground snow load>    |
      | ultimate wind speed | <ultimate wind speed> |
    Then the limit of rule stud-height is <stud-height limit>

    Examples:
      | size | spacing | supports  | roof tributary length | ground snow load | ultimate wind speed | grade | stud-height limit |
      | 2x6  | 16 in   | roof      | 6 ft                  | 25 psf           | 130 mph             | No. 2 | 18.0 ft           |
      | 2x8  | 12 in   | roof      | 6 ft                  | 25 psf           | 130 mph             | No. 1 | 20.0 ft           |
      | 2x6  | 12.1 in | roof      | 6 ft                  | 25 psf           | 130 mph             | SS    | 18.0 ft           |
      | 2x5  | 16 in   | roof      | 6 ft                  | 25 psf           | 130 mph             | No. 2 | 10.0 ft           |
      | 2x6  | 16.1 in | roof      | 6 ft                  | 25 psf           | 130 mph             | No. 2 | 10.0 ft           |
      | 2x6  | 16 in   | one-floor | 6 ft                  | 25 psf           | 130 mph             | No. 2 | 10.0 ft           |
      | 2x6  | 16 in   | roof      | 6.1 ft                | 25 psf           | 130 mph             | No. 2 | 10.0 ft           |
      | 2x6  | 16 in   | roof      | 6 ft                  | 25.1 psf         | 130 mph             | No. 2 | 10.0 ft           |
      | 2x6  | 16 in   | roof      | 6 ft                  | 25 psf           | 131 mph             | No. 2 | 10.0 ft           |
      | 2x6  | 16 in   | roof      | 6 ft                  | 25 psf           | 130 mph             | stud  | 10.0 ft           |
      | 2x4  | 16 in   | nothing   | 6 ft                  | 25 psf           | 130 mph             | stud  | 14.0 ft           |

  Scenario Outline: Exterior studs may be 12 ft tall by the second table
    Given the stud wall has:
      | roof tributary length | 12 ft             |
      | height                | <height>          |
      | size                  | <size>            |
      | supported span        | <supported span>  |
      | stud connectors       | <stud connectors> |
      | nail                  | <nail>            |
      | habitable attic       | <habitable attic> |
    And the site has:
      | ultimate wind speed | <ultimate wind speed> |
      | exposure category   | <exposure category>   |
      | ground snow load    | <ground snow load>    |
    Then rule stud-height <stud-height>

    Examples:
      | height  | size | supported span | ultimate wind speed | exposure category | ground snow load | stud connectors | nail | habitable attic | stud-height |
      | 10 ft   | 2x4  | 30 ft          | 115 mph             | C                 | 50 psf           | no              | 6d   | no              | passes      |
      | 12 ft   | 2x4  | 12 ft          | 115 mph             | B                 | 30 psf           | no              | 8d   | no              | passes      |
      | 12 ft   | 2x4  | 24 ft          | 115 mph             | B                 | 30 psf           | no              | 8d   | no              | fails       |
      | 12.1 ft | 2x6  | 24 ft          | 115 mph             | B                 | 30 psf           | no              | 8d   | no              | fails       |
      | 10.1 ft | 2x6  | 24.1 ft        | 115 mph             | B                 | 30 psf           | no              | 8d   | no              | fails       |
      | 12 ft   | 2x6  | 24 ft          | 140 mph             | B                 | 30 psf           | yes             | 10d  | no              | passes      |
      | 12 ft   | 2x6  | 24 ft          | 141 mph             | B                 | 30 psf           | yes             | 8d   | no              | fails       |
      | 12 ft   | 2x6  | 24 ft          | 116 mph             | B                 | 30 psf           | no              | 8d   | no              | fails       |
      | 12 ft   | 2x6  | 24 ft          | 115 mph             | C                 | 30 psf           | no              | 8d   | no              | fails       |
      | 12 ft   | 2x6  | 24 ft          | 115 mph             | B                 | 30.1 psf         | no              | 8d   | no              | fails       |
      | 12 ft   | 2x6  | 24 ft          | 115 mph             | B                 | 30 psf           | no              | 6d   | no              | fails       |
      | 12 ft   | 2x6  | 24 ft          | 115 mph             | B                 | 30 psf           | no              | 8d   | yes             | fails       |

  Scenario Outline: Utility studs, and 2x4 studs under a habitable attic, are limited
    Given the stud wall has:
      | size            | 2x4               |
      | grade           | utility           |
      | position        | <position>        |
      | supports        | <supports>        |
      | spacing         | <spacing>         |
      | height          | <height>          |
      | habitable attic | <habitable attic> |
    And the building has:
      | width | <width> |
    Then rule utility-studs <utility-studs>
    And rule attic-stud-size <attic-stud-size>

    Examples:
      | position | supports           | spacing | height  | habitable attic | width   | utility-studs | attic-stud-size |
      | exterior | roof               | 16 in   | 8 ft    | no              | 33 ft   | passes        | does not apply  |
      | exterior | roof               | 16.1 in | 8 ft    | no              | 33 ft   | fails         | does not apply  |
      | exterior | nothing            | 16 in   | 8.1 ft  | yes             | 33 ft   | fails         | does not apply  |
      | interior | nothing            | 16 in   | 10 ft   | no              | 33 ft   | passes        | does not apply  |
      | interior | nothing            | 16 in   | 10.1 ft | no              | 33 ft   | fails         | does not apply  |
      | interior | roof               | 16 in   | 8 ft    | yes             | 32 ft   | fails         | passes          |
      | interior | one-floor-and-roof | 16 in   | 8 ft    | yes             | 32.1 ft | fails         | fails           |

  Scenario Outline: Light plates need the framing over the studs
    Given the stud wall has:
      | size            | <size>            |
      | spacing         | <spacing>         |
      | framing spacing | <framing spacing> |
      | top plates      | <top plates>      |
      | plate ties      | <plate ties>      |
      | framing offset  | <framing offset>  |
    Then rule top-plates <top-plates>
    And rule bearing-over-studs <bearing-over-studs>

    Examples:
      | size | spacing | framing spacing | top plates | plate ties | framing offset | top-plates | bearing-over-studs |
      | 2x4  | 24 in   | 16 in           | 1          | yes        | 1 in           | passes     | does not apply     |
      | 2x6  | 24 in   | 24 in           | 1          | yes        | 1.01 in        | fails      | passes             |
      | 2x4  | 23.9 in | 24 in           | 1          | no         | 0 in           | fails      | does not apply     |
      | 2x4  | 24 in   | 16.1 in         | 2          | no         | 5 in           | passes     | passes             |
      | 2x4  | 24 in   | 24 in           | 2          | no         | 5.05 in        | passes     | fails              |
      | 2x6  | 24 in   | 24 in           | 2          | no         | 12 in          | passes     | does not apply     |
      | 2x4  | 24 in   | 24 in           | 3          | no         | 12 in          | passes     | does not apply     |

  Scenario Outline: A cripple wall matches the wall above, and a very short one is sheathed
    Given the stud wall has:
      | position   | exterior-cripple |
      | size       | <size>           |
      | size above | <size above>     |
      | height     | <height>         |
      | sheathing  | <sheathing>      |
    Then rule cripple-wall-studs <cripple-wall-studs>
    And rule short-cripple-wall <short-cripple-wall>

    Examples:
      | size | size above | height  | sheathing | cripple-wall-studs | short-cripple-wall |
      | 2x6  | 2x4        | 13.9 in | OSB       | passes             | passes             |
      | 2x4  | 2x6        | 13.9 in | gypsum    | fails              | fails              |
      | 2x4  | 3x4        | 14 in   | gypsum    | fails              | does not apply     |
      | 2x6  | 2x8        | 14 in   | gypsum    | fails              | does not apply     |
      | 3x4  | 3x4        | 14 in   | gypsum    | passes             | does not apply     |

  Scenario Outline: Wood panels suit the wind
    Given the stud wall has:
      | sheathing thickness | <sheathing thickness> |
      | span rating         | <span rating>         |
      | nail                | <nail>                |
      | spacing             | <spacing>             |
    And the site has:
      | ultimate wind speed | <ultimate wind speed> |
    Then rule wall-sheathing-wind <wall-sheathing-wind>
    And rule wall-sheathing-panel <wall-sheathing-panel>

    Examples:
      | sheathing thickness | span rating | nail  | spacing | ultimate wind speed | wall-sheathing-wind | wall-sheathing-panel |
      | 3/8 in              | 24/0        | 6d    | 16 in   | 140 mph             | passes              | passes               |
      | 0.37 in             | 24/0        | 6d    | 24 in   | 100 mph             | fails               | fails                |
      | 7/16 in             | 24/16       | 8d    | 24 in   | 140 mph             | passes              | passes               |
      | 7/16 in             | 24/16       | 6d    | 16 in   | 141 mph             | fails               | passes               |
      | 0.43 in             | 24/16       | 8d    | 16 in   | 141 mph             | fails               | passes               |
      | 7/16 in             | siding-16   | 8d    | 16 in   | 170 mph             | passes              | passes               |
      | 7/16 in             | siding-16   | 8d    | 16.1 in | 100 mph             | fails               | passes               |
      | 7/16 in             | 20/0        | other | 16 in   | 100 mph             | needs review        | fails                |

  Scenario Outline: Each sheathing has its nailing
    Given the stud wall has:
      | sheathing          | <sheathing>          |
      | edge nail spacing  | <edge nail spacing>  |
      | field nail spacing | <field nail spacing> |
    Then rule wall-sheathing-nailing <panels>
    And rule board-sheathing-nailing <boards>
    And rule other-wall-sheathing <other>

    Examples:
      | sheathing  | edge nail spacing | field nail spacing | panels         | boards         | other          |
      | OSB        | 6 in              | 12 in              | passes         | does not apply | does not apply |
      | OSB        | 6.1 in            | 12 in              | fails          | does not apply | does not apply |
      | OSB        | 6 in              | 12.1 in            | fails          | does not apply | does not apply |
      | fiberboard | 3 in              | 6 in               | does not apply | passes         | needs review   |
      | fiberboard | 3.05 in           | 6 in               | does not apply | fails          | needs review   |
      | fiberboard | 3 in              | 6.1 in             | does not apply | fails          | needs review   |
      | gypsum     | 7 in              | 7 in               | does not apply | passes         | needs review   |
      | gypsum     | 7.1 in            | 7 in               | does not apply | fails          | needs review   |
      | gypsum     | 7 in              | 7.1 in             | does not apply | fails          | needs review   |
      | none       | 8 in              | 8 in               | does not apply | does not apply | does not apply |

  Scenario Outline: Nails alone resist uplift on a modest, sheltered roof
    Given the site has:
      | ultimate wind speed | <ultimate wind speed> |
      | exposure category   | <exposure category>   |
    And the building has:
      | roof slope | <roof slope> |
      | width      | <width>      |
    And the stud wall has:
      | net uplift  | <net uplift>  |
      | uplift path | <uplift path> |
    Then rule wall-uplift-path <wall-uplift-path>

    Examples:
      | ultimate wind speed | exposure category | roof slope | width   | net uplift | uplift path | wall-uplift-path |
      | 115 mph             | B                 | 5:12       | 32 ft   | 200 plf    | no          | does not apply   |
      | 116 mph             | B                 | 5:12       | 32 ft   | 100 plf    | no          | passes           |
      | 115 mph             | C                 | 5:12       | 32 ft   | 101 plf    | no          | fails            |
      | 115 mph             | B                 | 4.95:12    | 32 ft   | 101 plf    | yes         | passes           |
      | 115 mph             | B                 | 5:12       | 32.1 ft | 101 plf    | no          | fails            |

  # The first row of the table needs 1.5 in of nail in the stud. The others, which 150 mph calls for, need 1.75 in.
  Scenario Outline: A nail is long enough for its panel
    Given the stud wall has:
      | nail                | <nail>                |
      | sheathing thickness | <sheathing thickness> |
    And the site has:
      | ultimate wind speed | 150 mph |
    Then rule wall-sheathing-nail-length <length>
    And rule wall-sheathing-wind <wind>

    Examples:
      | nail  | sheathing thickness | length         | wind         |
      | 6d    | 1/2 in              | passes         | fails        |
      | 6d    | 0.51 in             | fails          | fails        |
      | 8d    | 3/4 in              | passes         | passes       |
      | 8d    | 0.76 in             | passes         | fails        |
      | 10d   | 1 1/4 in            | passes         | passes       |
      | 10d   | 1.26 in             | passes         | fails        |
      | other | 1 in                | does not apply | needs review |

  Scenario Outline: Each size has its depth, and a cripple wall is measured against the wall above
    Given the stud wall has:
      | position   | interior-cripple |
      | height     | 12 in            |
      | size       | <size>           |
      | size above | <above>          |
    Then the stud depth is <depth>
    And rule cripple-wall-studs <outcome>
    And rule short-cripple-wall does not apply

    Examples:
      | size | above | depth   | outcome |
      | 2x3  | 2x4   | 3.00 in | fails   |
      | 3x4  | 2x4   | 4.00 in | passes  |
      | 2x4  | 2x3   | 4.00 in | passes  |
      | 2x4  | 2x5   | 4.00 in | fails   |
      | 2x5  | 2x4   | 5.00 in | passes  |
      | 2x5  | 2x6   | 5.00 in | fails   |
      | 2x6  | 2x5   | 6.00 in | passes  |
      | 2x6  | 3x4   | 6.00 in | passes  |
      | 2x8  | 2x6   | 8.00 in | passes  |

  Scenario Outline: Studs outside the tables are not held to them
    Given the stud wall has:
      | position | exterior-cripple |
      | grade    | utility          |
      | height   | 3 ft             |
      | size     | <size>           |
      | supports | <supports>       |
    Then rule stud-height does not apply
    And rule utility-studs does not apply
    And rule cripple-wall-studs does not apply

    Examples:
      | size  | supports |
      | LVL   | roof     |
      | other | roof     |
      | 2x6   | other    |

  Scenario Outline: The second table of studs has conditions of its own
    Given the building has:
      | roof live load | <live> |
    And the stud wall has:
      | height                | 11 ft       |
      | supported span        | 12 ft       |
      | roof tributary length | 12 ft       |
      | position              | <position>  |
      | supports              | <supports>  |
      | spacing               | <spacing>   |
      | gypsum inside         | <gypsum>    |
      | joints blocked        | <blocked>   |
      | sheathing             | <sheathing> |
    Then the limit of rule stud-height is <limit>

    Examples:
      | position | supports           | spacing | gypsum | blocked | sheathing | live     | limit   |
      | exterior | one-floor-and-roof | 16 in   | yes    | yes     | OSB       | 20 psf   | 12.0 ft |
      | exterior | roof               | 16.1 in | no     | no      | none      | 20 psf   | 12.0 ft |
      | exterior | roof               | 16 in   | no     | yes     | OSB       | 20 psf   | 10.0 ft |
      | exterior | roof               | 16 in   | yes    | no      | OSB       | 20 psf   | 10.0 ft |
      | exterior | roof               | 16 in   | yes    | yes     | gypsum    | 20 psf   | 10.0 ft |
      | exterior | roof               | 16 in   | yes    | yes     | OSB       | 20.1 psf | 10.0 ft |
      | interior | roof               | 16 in   | yes    | yes     | OSB       | 20 psf   | 10.0 ft |
      | exterior | one-floor          | 16 in   | yes    | yes     | OSB       | 20 psf   | 10.0 ft |

  Scenario: An ordinary wall meets none of the special cases
    Given the stud wall has:
      | height          | 10 ft |
      | habitable attic | yes   |
    Then the limit of rule stud-height is 10.0 ft
    And rule attic-stud-size does not apply
    And rule utility-studs does not apply
    And rule cripple-wall-studs does not apply

  Scenario Outline: A single top plate over a wall that bears nothing, and plates strong enough for any bearing
    Given the stud wall has:
      | spacing         | 24 in      |
      | framing spacing | 24 in      |
      | framing offset  | 12 in      |
      | plate ties      | yes        |
      | position        | <position> |
      | supports        | <supports> |
      | size            | <size>     |
      | top plates      | <plates>   |
      | plate blocking  | <blocking> |
    Then rule top-plates <outcome>
    And rule bearing-over-studs does not apply

    Examples:
      | position | supports | size | plates | blocking | outcome        |
      | interior | nothing  | 2x4  | 1      | no       | does not apply |
      | exterior | nothing  | 2x4  | 1      | no       | passes         |
      | interior | roof     | 2x4  | 2      | yes      | passes         |
      | interior | roof     | 3x4  | 2      | no       | passes         |
      | interior | roof     | 2x8  | 2      | no       | passes         |

  Scenario Outline: Utility studs in an interior bearing wall
    Given the stud wall has:
      | position | interior   |
      | grade    | utility    |
      | supports | <supports> |
      | height   | <height>   |
    Then rule utility-studs fails

    Examples:
      | supports  | height |
      | one-floor | 8 ft   |
      | roof      | 9 ft   |

  Scenario Outline: Sheathing and uplift are checked only in exterior walls
    Given the site has:
      | exposure category | C |
    And the stud wall has:
      | position  | interior    |
      | sheathing | <sheathing> |
    Then rule wall-sheathing-panel does not apply
    And rule wall-sheathing-nail-length does not apply
    And rule wall-sheathing-wind does not apply
    And rule wall-sheathing-nailing does not apply
    And rule board-sheathing-nailing does not apply
    And rule other-wall-sheathing does not apply
    And rule wall-uplift-path does not apply

    Examples:
      | sheathing |
      | OSB       |
      | gypsum    |

  Scenario: Solid blocking needs no sheathing
    Given the stud wall has:
      | position       | exterior-cripple |
      | height         | 12 in            |
      | sheathing      | none             |
      | solid blocking | yes              |
    Then rule short-cripple-wall passes
    And rule wall-sheathing-panel does not apply
    And rule wall-sheathing-nail-length does not apply
    And rule wall-sheathing-wind does not apply

  Scenario Outline: Higher span ratings take the heavier row, and every wall under the roof carries its uplift
    Given the site has:
      | ultimate wind speed | 170 mph |
    And the stud wall has:
      | span rating | <rating>   |
      | supports    | <supports> |
      | net uplift  | 101 plf    |
      | uplift path | no         |
    Then rule wall-sheathing-wind <wind>
    And rule wall-sheathing-panel <panel>
    And rule wall-uplift-path <uplift>

    Examples:
      | rating    | supports            | wind   | panel  | uplift         |
      | 32/16     | one-floor-and-roof  | passes | passes | fails          |
      | 40/20     | two-floors-and-roof | passes | passes | fails          |
      | 48/24     | nothing             | passes | passes | does not apply |
      | siding-24 | one-floor           | passes | passes | does not apply |
      | 16/0      | roof                | fails  | fails  | fails          |
