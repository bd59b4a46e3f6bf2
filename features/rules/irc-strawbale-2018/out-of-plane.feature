Feature: Out-of-plane resistance

  Background:
    Given the pack irc-strawbale-2018

  @clause:Table_AS105.4
  Scenario: The methods and their limits
    Then table out_of_plane holds:
      | method                        | wind    | allowed_in_d1_d2 | absolute_limit | thickness_factor | staples |
      | finish-only                   | 130 mph | no               | 8 ft           | 5                | n/a     |
      | pins-low-load                 | 130 mph | no               | 12 ft          | 8                | n/a     |
      | pins                          | 140 mph | yes              | 10 ft          | 7                | n/a     |
      | reinforced-clay               | 140 mph | yes              | 10 ft          | 8                | 6 in    |
      | reinforced-hard               | 140 mph | yes              | 10 ft          | 9                | 6 in    |
      | reinforced-hard-close-staples | 140 mph | yes              | 13 ft          | 9                | 4 in    |

  @clause:AS105.4
  Scenario Outline: The wall uses a method of the out-of-plane table
    Given a straw-bale wall with:
      | out of plane method | <out of plane method> |
    Then rule other-out-of-plane-method <outcome>

    Examples:
      | out of plane method | outcome                   |
      | wood-framing        | needs review              |
      | other               | needs review              |
      | pins                | does not apply            |
      |                     | needs out of plane method |

  @clause:Table_AS105.4
  Scenario: A method with no known row is neither passed nor failed
    Given a straw-bale wall with:
      | out of plane method | wood-framing |
    Then rule out-of-plane-wind does not apply
    And rule out-of-plane-wind-in-doubt does not apply
    And rule out-of-plane-seismic does not apply
    And rule unrestrained-dimension does not apply
    And rule out-of-plane-anchors does not apply
    And the out of plane row has no answer

  @clause:Table_AS105.4
  Scenario Outline: Without reinforced plaster the limit is 5, 8 or 7 bale thicknesses, up to a cap
    Given a straw-bale wall with:
      | out of plane method | <out of plane method> |
      | bale thickness      | <bale thickness>      |
    And the site has:
      | ultimate wind speed     | <ultimate wind speed>     |
      | seismic design category | <seismic design category> |
    Then the unrestrained limit <outcome>

    Examples:
      | out of plane method | bale thickness | ultimate wind speed | seismic design category | outcome     |
      | finish-only         | 15 in          | 130 mph             | D0                      | is 6.250 ft |
      | finish-only         | 24 in          | 130 mph             | D0                      | is 8.000 ft |
      | pins                | 15 in          | 130 mph             | D0                      | is 10.00 ft |
      | pins                | 24 in          | 130 mph             | D0                      | is 12.00 ft |
      | pins                | 15 in          | 131 mph             | D0                      | is 8.750 ft |
      | pins                | 15 in          | 130 mph             | D1                      | is 8.750 ft |
      | pins                | 24 in          | 130 mph             | D1                      | is 10.00 ft |
      | pins                | 15 in          | 130 mph             |                         | is unknown  |

  @clause:Table_AS105.4
  Scenario Outline: With reinforced plaster the limit goes by the root of the thickness, and the weaker face governs
    Given a straw-bale wall with:
      | out of plane method | reinforced-plaster |
      | inside plaster      | <inside plaster>   |
      | outside plaster     | <outside plaster>  |
      | bale thickness      | <bale thickness>   |
      | height              | <height>           |
    And the site has:
      | ultimate wind speed | 140 mph |
    Then the unrestrained limit <outcome>

    Examples:
      | inside plaster | outside plaster | bale thickness | height | outcome     |
      | lime           | lime            | 14 in          | 10 ft  | is 9.721 ft |
      | clay           | lime            | 14 in          | 10 ft  | is 8.641 ft |
      | lime           | clay            | 14 in          | 10 ft  | is 8.641 ft |
      | gypsum         | lime            | 14 in          | 10 ft  | is 5.833 ft |
      | lime           | none            | 14 in          | 10 ft  | is 5.833 ft |
      | lime           | lime            | 24 in          | 10 ft  | is 10.00 ft |
      | lime           | lime            | 24 in          | 10'-1" | is 12.73 ft |
      | lime           | lime            | 30 in          | 10'-1" | is 13.00 ft |

  @clause:Table_AS105.4
  Scenario Outline: Only a wall that bears no load may be measured between vertical restraints
    Given a straw-bale wall with:
      | out of plane method        | finish-only                  |
      | bale thickness             | 18 in                        |
      | height                     | <height>                     |
      | vertical load              | <vertical load>              |
      | vertical restraints        | <vertical restraints>        |
      | vertical restraint spacing | <vertical restraint spacing> |
    Then rule unrestrained-dimension <outcome>

    Examples:
      | height  | vertical restraints | vertical restraint spacing | vertical load | outcome              |
      | 7'-6"   |                     |                            | 0 plf         | passes provisionally |
      | 90.5 in |                     |                            | 0 plf         | fails provisionally  |
      | 10 ft   | yes                 | 7'-6"                      | 0 plf         | passes provisionally |
      | 10 ft   | yes                 | 90.5 in                    | 0 plf         | fails provisionally  |
      | 7'-6"   | yes                 | 20 ft                      | 0 plf         | passes provisionally |
      | 10 ft   | yes                 | 6 ft                       | 400 plf       | fails provisionally  |
      | 10 ft   |                     | 6 ft                       | 0 plf         | fails provisionally  |
      |         |                     |                            | 0 plf         | needs information    |

  @clause:Table_AS105.4
  Scenario Outline: The method suits the wind speed
    Given a straw-bale wall with:
      | out of plane method | <out of plane method> |
    And the site has:
      | ultimate wind speed     | <ultimate wind speed> |
      | seismic design category | B                     |
    Then rule out-of-plane-wind <outcome>

    Examples:
      | ultimate wind speed | out of plane method | outcome                        |
      | 130 mph             | finish-only         | passes provisionally           |
      | 131 mph             | finish-only         | fails provisionally            |
      | 140 mph             | pins                | passes provisionally           |
      | 141 mph             | pins                | fails provisionally            |
      |                     | finish-only         | needs site.ultimate wind speed |

  @clause:Table_AS105.4
  Scenario Outline: The last row's wind limit is not known between 140 mph and 155 mph
    Given a straw-bale wall with:
      | out of plane method | reinforced-plaster |
      | plaster             | <plaster>          |
      | height              | <height>           |
    And the site has:
      | ultimate wind speed | <wind> |
    Then rule out-of-plane-wind <limit>
    And rule out-of-plane-wind-in-doubt <doubt>

    Examples:
      | plaster | height | wind    | limit                | doubt             |
      | cement  | 12 ft  | 140 mph | passes provisionally | does not apply    |
      | cement  | 9 ft   | 141 mph | does not apply       | needs review      |
      | cement  | 12 ft  | 155 mph | does not apply       | needs review      |
      | cement  | 12 ft  | 156 mph | fails provisionally  | does not apply    |
      | clay    | 9 ft   | 141 mph | fails provisionally  | does not apply    |
      | cement  | 12 ft  |         | needs information    | needs information |

  @clause:Table_AS105.4
  Scenario Outline: The method suits the seismic design category
    Given a straw-bale wall with:
      | out of plane method | <out of plane method> |
    And the site has:
      | ultimate wind speed     | 115 mph                   |
      | seismic design category | <seismic design category> |
    Then rule out-of-plane-seismic <outcome>

    Examples:
      | seismic design category | out of plane method | outcome                            |
      | A                       | finish-only         | passes provisionally               |
      | B                       | finish-only         | passes provisionally               |
      | C                       | finish-only         | passes provisionally               |
      | D0                      | finish-only         | passes provisionally               |
      | D1                      | finish-only         | fails provisionally                |
      | D1                      | pins                | passes provisionally               |
      | D2                      | pins                | passes provisionally               |
      | E                       | pins                | fails provisionally                |
      |                         | finish-only         | needs site.seismic design category |

  @clause:Table_AS105.4
  Scenario Outline: Reinforced plaster has a mesh that the braced panel table lists for it
    Given a straw-bale wall with:
      | out of plane method | <out of plane method> |
      | inside plaster      | <inside plaster>      |
      | outside plaster     | <outside plaster>     |
      | mesh                | <mesh>                |
    Then rule out-of-plane-mesh <outcome>

    Examples:
      | inside plaster | outside plaster | mesh                | out of plane method | outcome              |
      | clay           | clay            | polypropylene-2x2   | reinforced-plaster  | passes provisionally |
      | lime           | clay            | polypropylene-2x2   | reinforced-plaster  | fails provisionally  |
      | clay           | lime            | polypropylene-2x2   | reinforced-plaster  | fails provisionally  |
      | clay           | clay            | none                | reinforced-plaster  | fails provisionally  |
      | lime           | cement-lime     | woven-wire-17-gage  | reinforced-plaster  | passes provisionally |
      | cement-lime    | lime            | woven-wire-17-gage  | reinforced-plaster  | passes provisionally |
      | lime           | cement          | woven-wire-17-gage  | reinforced-plaster  | fails provisionally  |
      | cement         | lime            | woven-wire-17-gage  | reinforced-plaster  | fails provisionally  |
      | lime           | lime            | none                | reinforced-plaster  | fails provisionally  |
      | cement         | clay            | welded-wire-14-gage | reinforced-plaster  | passes provisionally |
      | clay           | clay            | other               | reinforced-plaster  | needs review         |
      | clay           | clay            |                     | reinforced-plaster  | needs mesh           |
      | clay           | clay            | polypropylene-2x2   | pins                | does not apply       |

  @clause:Table_AS105.4
  Scenario Outline: Staples are 6 in apart, or 4 in where hard plaster stands over 10 ft
    Given a straw-bale wall with:
      | out of plane method | <out of plane method> |
      | plaster             | cement                |
      | height              | <height>              |
      | staple spacing      | <staple spacing>      |
    And the site has:
      | ultimate wind speed | 140 mph |
    Then rule out-of-plane-staples <outcome>

    Examples:
      | staple spacing | height | out of plane method | outcome              |
      | 6 in           | 10 ft  | reinforced-plaster  | passes provisionally |
      | 6.05 in        | 10 ft  | reinforced-plaster  | fails provisionally  |
      | 4 in           | 10'-1" | reinforced-plaster  | passes provisionally |
      | 4.03 in        | 10'-1" | reinforced-plaster  | fails provisionally  |
      | 6 in           | 10 ft  | pins                | does not apply       |
      |                | 10 ft  | reinforced-plaster  | needs staple spacing |

  @clause:Table_AS105.4
  Scenario Outline: A wall that needs close staples has stout anchor bolts
    Given a straw-bale wall with:
      | out of plane method  | reinforced-plaster     |
      | plaster              | cement                 |
      | height               | <height>               |
      | anchor bolt diameter | <anchor bolt diameter> |
      | anchor bolt spacing  | <anchor bolt spacing>  |
    And the site has:
      | ultimate wind speed | 115 mph |
    Then rule out-of-plane-anchors <outcome>

    Examples:
      | anchor bolt diameter | anchor bolt spacing | height | outcome                   |
      | 5/8 in               | 48 in               | 12 ft  | passes provisionally      |
      | 0.62 in              | 48 in               | 12 ft  | fails provisionally       |
      | 5/8 in               | 48.25 in            | 12 ft  | fails provisionally       |
      | 5/8 in               | 48 in               | 10 ft  | does not apply            |
      | 5/8 in               |                     | 12 ft  | needs anchor bolt spacing |

  @clause:Table_AS105.4
  Scenario Outline: In low wind, a pinned wall may be 12 ft high in Categories A to C
    Given a straw-bale wall with:
      | out of plane method | pins  |
      | bale thickness      | 24 in |
    And the site has:
      | ultimate wind speed     | 130 mph    |
      | seismic design category | <category> |
    Then the unrestrained limit is 12.00 ft

    Examples:
      | category |
      | A        |
      | B        |
      | C        |

  @clause:Table_AS105.4
  Scenario Outline: A bare or gypsum face puts the wall in the row for unreinforced finishes
    Given a straw-bale wall with:
      | out of plane method | reinforced-plaster |
      | bale thickness      | 24 in              |
      | inside plaster      | <inside>           |
      | outside plaster     | <outside>          |
    Then the unrestrained limit is 8.000 ft

    Examples:
      | inside | outside |
      | none   | lime    |
      | lime   | gypsum  |

  @clause:Table_AS105.4
  Scenario: A horizontal restraint part way up shortens the height that counts
    Given a straw-bale wall with:
      | height                    | 14 ft |
      | unrestrained stack height | 7 ft  |
    Then the unrestrained dimension is 7.000 ft

  @clause:AS105.4
  Scenario Outline: A wall that is higher than every row is pointed out before its method is known
    Given a straw-bale wall with:
      | height              | <height>  |
      | out of plane method | <method>  |
      | inside plaster      | <inside>  |
      | outside plaster     | <outside> |
    Then rule higher-than-any-row <outcome>

    Examples:
      | height | method             | inside | outside | outcome        |
      | 13 ft  |                    |        |         | does not apply |
      | 13'-1" |                    | lime   | lime    | needs review   |
      | 20 ft  | reinforced-plaster |        | lime    | needs review   |
      | 20 ft  | reinforced-plaster | lime   |         | needs review   |
      | 20 ft  | reinforced-plaster | lime   | lime    | does not apply |
