Feature: Spans of floor joists

  Background:
    Given the pack irc-2021-structure
    And a floor joist with:
      | size      | 2x10              |
      | spacing   | 16 in             |
      | species   | douglas-fir-larch |
      | grade     | No. 2             |
      | span      | 10 ft             |
      | live load | 40 psf            |
      | dead load | 10 psf            |

  @clause:Table_R502.3.1(2)
  Scenario: The table's figures add up as the source's do
    Then table floor_joists_40_psf has 512 figures under span, which add up to 77333 in

  @clause:Table_R502.3.1(2)
  Scenario Outline: The limit is read by spacing, species, grade, dead load and size
    Given the floor joist has:
      | spacing   | <spacing> |
      | species   | <species> |
      | grade     | <grade>   |
      | dead load | <dead>    |
      | size      | <size>    |
    Then the limit of rule floor-joist-span is <limit>

    Examples:
      | spacing | species           | grade | dead     | size   | limit   |
      | 16 in   | douglas-fir-larch | No. 2 | 10 psf   | 2x10   | 15'-7"  |
      | 12 in   | Douglas fir-larch | SS    | 10 psf   | 2 x 6  | 11'-4"  |
      | 19.2 in | SYP               | #1    | 20 psf   | 2×8    | 11'-5"  |
      | 24 in   | SPF               | No 3  | 20 psf   | 2x12   | 10'-1"  |
      | 16 in   | hem-fir           | No. 2 | 10.1 psf | 2x10   | 13'-10" |
      | 16.1 in | hem-fir           | No. 2 | 8 psf    | 2x10   | 13'-10" |
      | 8 in    | hem-fir           | No. 2 | 10 psf   | 2x10   | 16'-10" |

  @clause:Table_R502.3.1(2)
  Scenario Outline: A joist may span as far as the table gives, under the loads that it covers
    Given the floor joist has:
      | span      | <span> |
      | live load | <live> |
    Then rule floor-joist-span <outcome>

    Examples:
      | span       | live     | outcome         |
      | 15-7       | 40 psf   | passes firmly   |
      | 15'-7 1/8" | 40 psf   | fails firmly    |
      | 15-7       | 40.1 psf | needs review    |
      | 15-7       | 30 psf   | passes          |
      | 17-5       | 30 psf   | passes firmly   |
      | 17-6       | 30 psf   | fails firmly    |
      | 15-8       | 30.1 psf | fails           |
      |            | 40 psf   | needs span      |
      | 15-8       |          | needs live load |

  @clause:R502.3
  Scenario Outline: Other lumber, loads and spacings go to a person
    Given the floor joist has:
      | <fact> | <value> |
    Then rule floor-joist-span needs review
    And rule floor-joist-long-bearing does not apply

    Examples:
      | fact      | value    |
      | size      | I-joist  |
      | species   | other    |
      | species   | northern-species |
      | dead load | 20.1 psf |
      | spacing   | 24.1 in  |

  @clause:Table_R502.3.1(2)
  Scenario Outline: One cell needs 2 in of end bearing (note a)
    Given the floor joist has:
      | size        | 2x12      |
      | spacing     | 24 in     |
      | species     | hem-fir   |
      | grade       | SS        |
      | dead load   | <dead>    |
      | live load   | <live>    |
      | end bearing | <bearing> |
    Then rule floor-joist-long-bearing <outcome>

    Examples:
      | dead   | live     | bearing | outcome           |
      | 20 psf | 40 psf   | 2 in    | passes            |
      | 20 psf | 30.1 psf | 1.99 in | fails             |
      | 20 psf | 40 psf   |         | needs end bearing |
      | 10 psf | 40 psf   |         | does not apply    |
      | 20 psf | 30 psf   |         | does not apply    |
      | 20 psf | 40.1 psf |         | does not apply    |

  @clause:R301.2.2.2
  Scenario Outline: Earthquakes limit the dead load to 10 psf (note b)
    Given the site has:
      | seismic design category | <category> |
    And the building has:
      | townhouse | <townhouse> |
    And the floor joist has:
      | dead load | <dead> |
    Then rule floor-seismic-dead-load <outcome>

    Examples:
      | category | townhouse | dead     | outcome                            |
      |          |           | 10 psf   | passes                             |
      | D0       |           | 10.1 psf | fails                              |
      | D1       |           | 20 psf   | fails                              |
      | D2       |           | 20 psf   | fails                              |
      | C        | yes       | 20 psf   | fails                              |
      | C        | no        | 20 psf   | does not apply                     |
      | B        | yes       | 20 psf   | does not apply                     |
      |          | no        | 20 psf   | needs site.seismic design category |

  Scenario: The sleeping area table's figures add up as the source's do
    Then table floor_joists_30_psf has 512 figures under span, which add up to 85304 in

  # The shortest span of any grade is 11'-11", for No. 3, and the longest is 17'-4".
  Scenario Outline: A grade is asked for only if some grade fails
    Given the floor joist has:
      | grade |        |
      | span  | <span> |
    Then rule floor-joist-span <floor-joist-span>

    Examples:
      | span  | floor-joist-span |
      | 11-11 | passes           |
      | 12-0  | needs grade      |
      | 17-5  | fails            |

  Scenario Outline: A cell that looks like a slip gives no firm result
    Given the floor joist has:
      | live load | 30 psf |
      | species   | SYP    |
      | grade     | No. 3  |
      | span      | <span> |
    Then rule floor-joist-span <floor-joist-span>

    Examples:
      | span | floor-joist-span     |
      | 11-1 | passes provisionally |
      | 11-2 | fails provisionally  |

  Scenario Outline: Bearing depends on the support
    Given the floor joist has:
      | bears on    | <bears on>    |
      | end bearing | <end bearing> |
    Then rule floor-joist-bearing <floor-joist-bearing>

    Examples:
      | bears on     | end bearing | floor-joist-bearing |
      | wood         | 1.5 in      | passes              |
      | wood         | 1.48 in     | fails               |
      | concrete     | 3 in        | passes              |
      | concrete     | 2.98 in     | fails               |
      | hangers      | 1 in        | does not apply      |
      | ribbon-strip | 1 in        | does not apply      |

  Scenario Outline: Trusses and steel go to a person
    Given the floor joist has:
      | size | <size> |
    Then rule floor-joist-span <floor-joist-span>
    And rule floor-truss-design <floor-truss-design>
    And rule steel-floor <steel-floor>

    Examples:
      | size  | floor-joist-span | floor-truss-design | steel-floor    |
      | truss | does not apply   | needs review       | does not apply |
      | steel | does not apply   | does not apply     | needs review   |
      | 2x10  | passes           | does not apply     | does not apply |

  Scenario Outline: Only sleeping areas and attics take the longer spans
    Given the floor joist has:
      | live load     | 30 psf          |
      | sleeping area | <sleeping area> |
    Then the limit of rule floor-joist-span is <limit>

    Examples:
      | sleeping area | limit  |
      | yes           | 17'-5" |
      | no            | 15'-7" |

  Scenario Outline: Joists that are not sawn lumber come with documents
    Given the floor joist has:
      | size | <size> |
    Then obligation floor-truss-drawings <drawings>
    And obligation engineered-floor-documents <documents>

    Examples:
      | size       | drawings        | documents       |
      | truss      | is required     | is not required |
      | engineered | is not required | is required     |
      | steel      | is not required | is required     |
      | other      | is not required | is required     |

  # Douglas fir-larch No. 2, 2x10 at 16 in: 15-7 under 40 psf, and 17-5 under 30 psf.
  @clause:R502.3.1
  Scenario Outline: What the joists carry is asked where they pass only as those of a sleeping area
    Given the floor joist has:
      | span          | <span>     |
      | live load     | <live>     |
      | sleeping area | <sleeping> |
    Then rule floor-joist-use <use>
    And rule floor-joist-span <outcome>

    Examples:
      | span       | live     | sleeping | use                 | outcome |
      | 15-7       | 30 psf   |          | does not apply      | passes  |
      | 15'-7 1/8" | 30 psf   |          | needs sleeping area | passes  |
      | 17-5       | 30 psf   |          | needs sleeping area | passes  |
      | 17-6       | 30 psf   |          | does not apply      | fails   |
      | 17-5       | 30.1 psf |          | does not apply      | fails   |
      | 17-5       | 30 psf   | yes      | passes              | passes  |
      | 17-5       | 30 psf   | no       | does not apply      | fails   |

  @clause:R502.3.1
  Scenario Outline: It is also asked where only the table for 40 psf calls for a longer bearing
    Given the floor joist has:
      | size        | 2x12      |
      | spacing     | 24 in     |
      | species     | hem-fir   |
      | grade       | SS        |
      | dead load   | 20 psf    |
      | live load   | 30 psf    |
      | end bearing | <bearing> |
    Then rule floor-joist-use <use>

    Examples:
      | bearing | use                 |
      | 1.99 in | needs sleeping area |
      | 2 in    | does not apply      |
