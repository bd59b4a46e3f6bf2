Feature: Where Appendix S of 2015 differs from 2018

  Background:
    Given the pack irc-strawbale-2015

  @clause:AS101.2 @clause:AS105.3.1 @clause:AS106.12.3 @clause:AS106.15
  Scenario: Clauses that came in 2018 are not in force
    Then rule wall-system is not in force
    And rule on-end-bales is not in force
    And rule sill-flashing is not in force
    And rule roof-bearing-box is not in force
    And rule engineered-roof-bearing is not in force
    And rule roof-bearing-width is not in force
    And rule roof-bearing-straps is not in force
    And rule roof-bearing-blocking is not in force
    And rule roof-framing-fastening is not in force
    And rule headers is not in force
    And rule post-and-beam is not in force
    And rule out-of-plane-wind-in-doubt is not in force

  @clause:AS102
  Scenario Outline: Bales stood on end
    Given a straw-bale wall with:
      | bale orientation | <bale orientation> |
    Then rule on-end-undefined <outcome>

    Examples:
      | bale orientation | outcome                |
      | on-end           | needs review           |
      | flat             | does not apply         |
      |                  | needs bale orientation |

  @clause:AS106.12
  Scenario Outline: The top of a load-bearing wall
    Given a straw-bale wall with:
      | vertical load | <vertical load> |
    Then rule roof-bearing <outcome>

    Examples:
      | vertical load | outcome             |
      | 101 plf       | needs review        |
      | 100 plf       | does not apply      |
      |               | needs vertical load |

  @clause:AS105.2
  Scenario Outline: The limit on stories was read in this edition, so its results are firm
    Given a straw-bale wall with:
      | shear wall    | no      |
      | vertical load | 100 plf |
    And the building has:
      | stories    | <stories>    |
      | engineered | <engineered> |
    Then rule nonstructural-stories <outcome>

    Examples:
      | stories | engineered | outcome       |
      | 1       |            | passes firmly |
      | 2       |            | fails firmly  |
      | 2       | yes        | passes firmly |

  @clause:AS105.2
  Scenario Outline: So was the limit on height
    Given a straw-bale wall with:
      | shear wall    | no    |
      | vertical load | 0 plf |
    And the building has:
      | height | <height> |
    Then rule nonstructural-building-height <outcome>

    Examples:
      | height | outcome       |
      | 25 ft  | passes firmly |
      | 25'-1" | fails firmly  |

  @clause:AS105.2
  Scenario Outline: So was the increase in bracing
    Given a straw-bale wall with:
      | shear wall | no |
    And the site has:
      | seismic design category | C |
    And the building has:
      | conventional bracing             | yes              |
      | tabulated seismic bracing length | 10 ft            |
      | bracing length                   | <bracing length> |
    Then rule seismic-bracing-increase <outcome>

    Examples:
      | bracing length | outcome       |
      | 16 ft          | passes firmly |
      | 15'-11"        | fails firmly  |

  @clause:AS105.3
  Scenario: So were the rules for sills
    Given a straw-bale wall with:
      | sill nominal thickness      | 2 in      |
      | sill nominal width          | 4 in      |
      | sills flush                 | yes       |
      | sill needs decay protection | yes       |
      | sill wood                   | untreated |
    Then rule sill-plates passes firmly
    And rule sill-wood fails firmly
    And rule sill-installation needs review

  @clause:AS103.2
  Scenario Outline: What was read only in 2018 is provisional here
    Given a straw-bale wall with:
      | bale height    | 12 in            |
      | bale thickness | <bale thickness> |
    Then rule bale-size <outcome>

    Examples:
      | bale thickness | outcome              |
      | 12 in          | passes provisionally |
      | 11.9 in        | fails provisionally  |

  @clause:Table_AS105.4
  Scenario: The out-of-plane table has lower wind speeds
    Then table out_of_plane holds:
      | method                        | wind    | allowed_in_d1_d2 | absolute_limit | thickness_factor | staples |
      | finish-only                   | 100 mph | no               | 8 ft           | 5                | n/a     |
      | pins-low-load                 | 100 mph | no               | 12 ft          | 8                | n/a     |
      | pins                          | 110 mph | yes              | 10 ft          | 7                | n/a     |
      | reinforced-clay               | 110 mph | yes              | 10 ft          | 8                | 6 in    |
      | reinforced-hard               | 110 mph | yes              | 10 ft          | 9                | 6 in    |
      | reinforced-hard-close-staples | 120 mph | yes              | 13 ft          | 9                | 4 in    |

  @clause:Table_AS105.4
  Scenario Outline: The table is entered with the nominal wind speed, never the ultimate one
    Given a straw-bale wall with:
      | out of plane method | reinforced-plaster |
      | plaster             | cement             |
      | height              | 9 ft               |
    And the site has:
      | ultimate wind speed | 115 mph              |
      | nominal wind speed  | <nominal wind speed> |
    Then rule out-of-plane-wind <outcome>

    Examples:
      | nominal wind speed | outcome                       |
      | 120 mph            | passes provisionally          |
      | 121 mph            | fails provisionally           |
      | 145 mph            | fails provisionally           |
      |                    | needs site.nominal wind speed |

  @clause:AS108
  Scenario Outline: Bales have other R-values
    Given a straw-bale wall with:
      | bale thickness   | 18 in              |
      | bale orientation | <bale orientation> |
    Then the bale r value <outcome>

    Examples:
      | bale orientation | outcome  |
      | flat             | is 23.40 |
      | on-edge          | is 36.00 |

  @clause:AS105.2 @clause:AS106.2
  Scenario: A failure of bracing is provisional where it turns on AS106.2, which was not read in this edition
    Given a straw-bale wall with:
      | shear wall | no |
    And the site has:
      | seismic design category | C |
    And the building has:
      | conventional bracing             | no    |
      | tabulated seismic bracing length | 10 ft |
      | bracing length                   | 15 ft |
    Then rule seismic-bracing-increase fails provisionally
