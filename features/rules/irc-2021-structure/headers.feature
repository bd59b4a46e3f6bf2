Feature: Headers and girders

  Background:
    Given the pack irc-2021-structure
    And the site has:
      | ground snow load | 30 psf |
    And the building has:
      | width | 24 ft |
    And a header with:
      | size       | 2x8              |
      | plies      | 2                |
      | species    | hem-fir          |
      | grade      | No. 2            |
      | span       | 4 ft             |
      | exterior   | yes              |
      | supports   | roof-and-ceiling |
      | top braced | yes              |

  @clause:Table_R602.7(1)
  Scenario: The table's figures add up as the source's do
    Then table exterior_headers has 675 figures under span, which add up to 40409 in
    And table exterior_headers has 675 figures under jacks, which add up to 1346

  @clause:Table_R602.7(1)
  Scenario Outline: The span and the jack studs are read by load, plies and size
    Given the site has:
      | ground snow load | <snow> |
    And the building has:
      | width | <width> |
    And the header has:
      | supports | <supports> |
      | plies    | <plies>    |
      | size     | <size>     |
      | grade    | <grade>    |
    Then the limit of rule exterior-header-span is <span>
    And the exterior header jacks is <jacks>

    Examples:
      | supports                                   | plies | size | grade | snow     | width | span  | jacks |
      | roof-and-ceiling                           | 1     | 2x6  | No. 2 | 30 psf   | 10 ft | 4'-0" | 1     |
      | roof-ceiling-and-one-center-bearing-floor  | 2     | 2x4  | No. 1 | 50 psf   | 24 ft | 2'-4" | 1     |
      | roof-ceiling-and-one-clear-span-floor      | 1     | 2x8  | SS    | 70 psf   | 36 ft | 2'-2" | 3     |
      | roof-ceiling-and-two-center-bearing-floors | 3     | 2x10 | No. 2 | 30.1 psf | 12 ft | 7'-1" | 2     |
      | roof-ceiling-and-two-clear-span-floors     | 4     | 2x12 | No. 2 | 70 psf   | 36 ft | 5'-4" | 3     |

  # Halfway between 5'-9" at 24 ft and 4'-10" at 36 ft is 5'-3 1/2".
  @clause:Table_R602.7(1)
  Scenario Outline: Spans are interpolated between building widths (note c)
    Given the building has:
      | width | <width> |
    And the header has:
      | span | <span> |
    Then rule exterior-header-span <outcome>

    Examples:
      | width   | span      | outcome              |
      | 30 ft   | 5'-3 1/2" | passes firmly        |
      | 30 ft   | 5'-3 5/8" | fails firmly         |
      | 36.1 ft | 3 ft      | needs review         |
      |         | 5 ft      | needs building.width |

  @clause:Table_R602.7(1)
  Scenario Outline: A light snow load takes the first column only under a light roof live load (note e)
    Given the site has:
      | ground snow load | <snow> |
    And the building has:
      | roof live load | <live> |
    Then rule exterior-header-span <outcome>

    Examples:
      | snow     | live     | outcome                       |
      | 0 psf    | 20 psf   | passes                        |
      | 29.9 psf | 20.1 psf | needs review                  |
      | 29.9 psf |          | needs building.roof live load |
      | 30 psf   |          | passes                        |
      | 70.1 psf | 20 psf   | needs review                  |

  # 0.70 of 69 in, 82 in and 97 in. A 2x6 keeps its 55 in.
  @clause:Table_R602.7(1)
  Scenario Outline: A deep header whose top is not braced spans less (note f)
    Given the header has:
      | size       | <size>   |
      | top braced | <braced> |
    Then the limit of rule exterior-header-span is <limit>

    Examples:
      | size | braced | limit   |
      | 2x8  | no     | 48.3 in |
      | 2x10 | no     | 57.4 in |
      | 2x12 | no     | 67.9 in |
      | 2x6  | no     | 55.0 in |
      | 2x6  |        | 55.0 in |

  @clause:Table_R602.7(1)
  Scenario Outline: Other lumber and other loads go to a person (note b)
    Given the header has:
      | <fact> | <value> |
    Then rule exterior-header-span needs review
    And rule exterior-header-jacks does not apply

    Examples:
      | fact     | value      |
      | size     | LVL        |
      | species  | Northern   |
      | species  | other      |
      | supports | one-floor  |
      | supports | two-floors |
      | supports | other      |

  @clause:R602.7.5
  Scenario Outline: A framing anchor can stand for one jack stud, but not for two (note d)
    Given the building has:
      | width | <width> |
    And the header has:
      | jack studs      | <jacks>   |
      | framing anchors | <anchors> |
    Then rule exterior-header-jacks <outcome>

    Examples:
      | width | jacks | anchors | outcome          |
      | 24 ft | 1     |         | passes           |
      | 24 ft | 0     |         | fails            |
      | 24 ft | 0     | yes     | does not apply   |
      | 25 ft | 1     | yes     | fails            |
      | 25 ft | 2     |         | passes           |
      | 25 ft | 3     |         | passes           |
      | 24 ft |       |         | needs jack studs |

  Scenario: The other tables' figures add up as the source's do
    Then table interior_headers has 66 figures under span, which add up to 5123 in
    And table interior_headers has 66 figures under jacks, which add up to 98
    And table porch_roof_headers has 24 figures under span, which add up to 2351 in
    And table porch_floor_headers has 8 figures under span, which add up to 778 in
    And table full_height_stud_counts has 8 figures under usual, which add up to 22
    And table full_height_stud_counts has 8 figures under sheltered, which add up to 13

  Scenario Outline: The tables are for No. 2 or better, so the grade matters only to a span that is within them
    Given the header has:
      | grade | <grade> |
      | span  | <span>  |
    Then rule exterior-header-span <exterior-header-span>

    Examples:
      | grade          | span | exterior-header-span |
      | No. 1 or No. 2 | 5-9  | passes               |
      | No. 3          | 5-9  | needs review         |
      |                | 5-9  | needs grade          |
      |                | 5-10 | fails                |

  Scenario Outline: Interior girders and headers have their own table
    Given the header has:
      | jack studs      | 1                 |
      | exterior        | <exterior>        |
      | supports        | <supports>        |
      | span            | <span>            |
      | top braced      | <top braced>      |
      | framing anchors | <framing anchors> |
    Then rule interior-header-span <interior-header-span>
    And rule interior-header-jacks <interior-header-jacks>
    And rule exterior-header-span <exterior-header-span>

    Examples:
      | exterior | supports         | span | top braced | framing anchors | interior-header-span | interior-header-jacks | exterior-header-span |
      | no       | one-floor        | 5-5  | yes        | no              | passes               | passes                | does not apply       |
      | no       | one-floor        | 5-6  | yes        | yes             | fails                | does not apply        | does not apply       |
      | no       | one-floor        | 3-10 | no         | no              | fails                | passes                | does not apply       |
      | no       | two-floors       | 3-8  | yes        | yes             | passes               | fails                 | does not apply       |
      | no       | roof-and-ceiling | 3-0  | yes        | no              | needs review         | does not apply        | does not apply       |
      | no       | nothing          | 3-0  | yes        | no              | does not apply       | does not apply        | does not apply       |
      | no       | porch-floor      | 3-0  | yes        | no              | does not apply       | does not apply        | does not apply       |
      | yes      | nothing          | 3-0  | yes        | no              | does not apply       | does not apply        | does not apply       |

  # Halfway between 10'-1" and 7'-7" is 8'-10".
  Scenario Outline: A porch header is read by the porch's depth
    Given the header has:
      | supports    | <supports>    |
      | plies       | <plies>       |
      | porch depth | <porch depth> |
      | span        | <span>        |
    Then rule porch-header-span <porch-header-span>
    And rule exterior-header-span <exterior-header-span>
    And rule header-full-height-studs <header-full-height-studs>

    Examples:
      | supports    | plies | porch depth | span | porch-header-span | exterior-header-span | header-full-height-studs |
      | porch-roof  | 2     | 11 ft       | 8-10 | passes            | does not apply       | does not apply           |
      | porch-roof  | 2     | 11 ft       | 8-11 | fails             | does not apply       | does not apply           |
      | porch-floor | 2     | 8 ft        | 8-5  | passes            | does not apply       | does not apply           |
      | porch-floor | 2     | 8 ft        | 8-6  | fails             | does not apply       | does not apply           |
      | porch-floor | 3     | 8 ft        | 8-0  | needs review      | does not apply       | does not apply           |

  Scenario Outline: Full-height studs depend on the span and the wind
    Given the header has:
      | span              | 6 ft                |
      | framing anchors   | <framing anchors>   |
      | full height studs | <full height studs> |
    And the site has:
      | ultimate wind speed | <ultimate wind speed> |
      | exposure category   | <exposure category>   |
    Then rule header-full-height-studs <header-full-height-studs>

    Examples:
      | ultimate wind speed | exposure category | framing anchors | full height studs | header-full-height-studs |
      | 115 mph             | B                 | no              | 1                 | passes                   |
      | 115 mph             | B                 | yes             | 1                 | fails                    |
      | 116 mph             | B                 | no              | 1                 | fails                    |
      | 139 mph             | B                 | no              | 2                 | passes                   |
      | 140 mph             | B                 | no              | 2                 | needs review             |
      | 115 mph             | C                 | no              | 1                 | fails                    |
      | 129 mph             | C                 | no              | 2                 | passes                   |
      | 130 mph             | C                 | no              | 2                 | needs review             |
      | 100 mph             | D                 | no              | 2                 | needs review             |

  Scenario Outline: A girder needs bearing in place of jack studs
    Given the header has:
      | bears on    | <bears on>    |
      | end bearing | <end bearing> |
      | rim board   | <rim board>   |
    Then rule girder-bearing <girder-bearing>
    And rule exterior-header-jacks <exterior-header-jacks>
    And rule rim-board-header <rim-board-header>

    Examples:
      | bears on            | end bearing | rim board | girder-bearing | exterior-header-jacks | rim-board-header |
      | posts               | 1.5 in      | no        | passes         | does not apply        | does not apply   |
      | posts               | 1.48 in     | no        | fails          | does not apply        | does not apply   |
      | masonry-or-concrete | 3 in        | no        | passes         | does not apply        | does not apply   |
      | masonry-or-concrete | 2.98 in     | no        | fails          | does not apply        | does not apply   |
      | wall-studs          | 1 in        | yes       | does not apply | does not apply        | needs review     |

  Scenario Outline: Each table is for four species, in No. 2 or better
    Given the header has:
      | species     | <species>  |
      | grade       | <grade>    |
      | exterior    | no         |
      | supports    | <supports> |
      | span        | <span>     |
      | porch depth | 8 ft       |
    Then rule interior-header-span <interior>
    And rule porch-header-span <porch>

    Examples:
      | species | grade | supports    | span | interior       | porch          |
      | DF-L    | SS    | one-floor   | 5-5  | passes         | does not apply |
      | SYP     | No. 3 | one-floor   | 5-5  | needs review   | does not apply |
      | SPF     | No. 3 | one-floor   | 5-6  | fails          | does not apply |
      | other   | No. 2 | one-floor   | 5-5  | needs review   | does not apply |
      | SYP     | No. 3 | porch-floor | 8-5  | does not apply | needs review   |
      | SYP     | No. 2 | porch-floor | 8-5  | does not apply | passes         |
      | SPF     | No. 3 | porch-floor | 8-6  | does not apply | fails          |
      | other   | No. 2 | porch-floor | 8-5  | does not apply | needs review   |

  Scenario Outline: Jack studs and full-height studs are asked only of a header in a stud wall of the right kind
    Given the header has:
      | exterior | <exterior> |
      | supports | <supports> |
      | bears on | <bears on> |
    Then rule exterior-header-jacks does not apply
    And rule interior-header-jacks does not apply

    Examples:
      | exterior | supports         | bears on   |
      | no       | roof-and-ceiling | wall-studs |
      | yes      | nothing          | wall-studs |
      | yes      | porch-roof       | wall-studs |
      | yes      | one-floor        | wall-studs |
      | no       | one-floor        | posts      |

  Scenario Outline: A one-ply bearing header of sawn lumber has flat members
    Given the header has:
      | plies    | <plies>    |
      | size     | <size>     |
      | supports | <supports> |
      | exterior | <exterior> |
      | bears on | <bears on> |
    Then obligation single-header-plates <outcome>
    And rule header-full-height-studs does not apply

    Examples:
      | plies | size | supports         | exterior | bears on   | outcome         |
      | 1     | 2x8  | roof-and-ceiling | yes      | posts      | is required     |
      | 2     | 2x8  | one-floor        | no       | wall-studs | is not required |
      | 1     | LVL  | one-floor        | no       | wall-studs | is not required |
      | 1     | 2x8  | nothing          | no       | wall-studs | is not required |

  Scenario: An exterior header is not held to the interior table
    Given the header has:
      | exterior | yes |
    Then rule interior-header-span does not apply
    And rule porch-header-span does not apply
