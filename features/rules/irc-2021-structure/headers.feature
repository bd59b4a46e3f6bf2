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
      | species  | other      |
      | grade    | No. 3      |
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
      | 24 ft | 0     | yes     | passes           |
      | 25 ft | 1     | yes     | fails            |
      | 25 ft | 2     |         | passes           |
      | 25 ft | 3     |         | passes           |
      | 24 ft |       |         | needs jack studs |

  @clause:Table_R602.7(2)
  Scenario Outline: Only a bearing header is checked, and an interior one goes to a person
    Given the header has:
      | exterior   | <exterior> |
      | supports   | <supports> |
      | jack studs | 1          |
    Then rule exterior-header-span <outside>
    And rule exterior-header-jacks <outside>
    And rule interior-header-span <inside>

    Examples:
      | exterior | supports         | outside        | inside         |
      | yes      | roof-and-ceiling | passes         | does not apply |
      | no       | roof-and-ceiling | does not apply | needs review   |
      | yes      | nothing          | does not apply | does not apply |
      | no       | nothing          | does not apply | does not apply |
