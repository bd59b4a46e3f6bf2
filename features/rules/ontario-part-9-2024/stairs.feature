Feature: Stairs

  Background:
    Given the pack ontario-part-9-2024

  @clause:9.8.3.1
  Scenario Outline: The form of a stair and what it serves decide which limits apply
    Given a stair with:
      | form            | <form>   |
      | serves          | <serves> |
      | setting         | interior |
      | riser height    | 210 mm   |
      | riser variation | 0 mm     |
      | rise            | 3.8 m    |
    Then rule stair-form <other form>
    And rule stair-riser-height <private>
    And rule stair-least-rise <not spiral>
    And rule stair-flight-rise <any stair>
    And obligation stair-construction <inspection>

    Examples:
      | form              | serves             | other form     | private        | not spiral     | any stair      | inspection      |
      | ordinary          | building           | does not apply | fails          | passes         | fails          | is required     |
      | bulkhead          | building           | does not apply | fails          | passes         | fails          | is required     |
      | spiral            | building           | does not apply | does not apply | does not apply | fails          | is required     |
      | ladder            | building           | needs review   | does not apply | does not apply | does not apply | is not required |
      | alternating-tread | loft               | needs review   | does not apply | does not apply | does not apply | is not required |
      | ladder            | crawl-space        | does not apply | does not apply | does not apply | does not apply | is not required |
      | ordinary          | crawl-space        | does not apply | does not apply | passes         | fails          | is required     |
      | ordinary          | nonhabitable-attic | does not apply | does not apply | passes         | fails          | is required     |

  @clause:9.8.2.1
  Scenario Outline: One stair between floors, and every outside stair, is 860 mm wide
    Given a stair with:
      | form             | <form>             |
      | setting          | <setting>          |
      | additional stair | <additional stair> |
      | width            | <width>            |
    Then rule stair-width <outcome>

    Examples:
      | form     | setting  | additional stair | width  | outcome        |
      | ordinary | interior | no               | 860 mm | passes         |
      | ordinary | interior | no               | 859 mm | fails          |
      | ordinary | interior | yes              | 700 mm | does not apply |
      | ordinary | exterior | yes              | 859 mm | fails          |
      | spiral   | interior | no               | 700 mm | does not apply |
      | ordinary | interior | no               |        | needs width    |

  @clause:9.8.2.2
  Scenario Outline: Headroom is 1950 mm, or 1850 mm under a beam in a secondary suite
    Given the building has:
      | dwelling units | <dwelling units> |
    And a stair with:
      | form     | <form>     |
      | headroom | <headroom> |
    Then rule stair-headroom <outcome>

    Examples:
      | dwelling units | form     | headroom | outcome        |
      | 1              | ordinary | 1950 mm  | passes         |
      | 1              | ordinary | 1949 mm  | fails          |
      |                | ordinary | 1949 mm  | fails          |
      | 2              | ordinary | 1850 mm  | needs review   |
      | 2              | ordinary | 1849 mm  | fails          |
      | 1              | spiral   | 1900 mm  | does not apply |

  @clause:9.8.3.3
  Scenario Outline: A flight rises at most 3.7 m
    Given a stair with:
      | rise | <rise> |
    Then rule stair-flight-rise <outcome>

    Examples:
      | rise    | outcome |
      | 3700 mm | passes  |
      | 3701 mm | fails   |

  @clause:9.8.4.1
  Scenario Outline: The rise is 125 mm to 200 mm
    Given a stair with:
      | riser height    | <riser height>    |
      | riser variation | <riser variation> |
    Then rule stair-riser-height <greatest>
    And rule stair-least-rise <least>

    Examples:
      | riser height | riser variation | greatest | least  |
      | 200 mm       | 0 mm            | passes   | passes |
      | 201 mm       | 0 mm            | fails    | passes |
      | 130 mm       | 5 mm            | passes   | passes |
      | 130 mm       | 6 mm            | passes   | fails  |

  @clause:9.8.4.2.(1)
  Scenario Outline: The run is 255 mm to 355 mm
    Given a stair with:
      | form            | <form>            |
      | tread depth     | <tread depth>     |
      | tread variation | <tread variation> |
    Then rule stair-tread-depth <least>
    And rule stair-greatest-run <greatest>

    Examples:
      | form     | tread depth | tread variation | least          | greatest       |
      | ordinary | 255 mm      | 0 mm            | passes         | passes         |
      | ordinary | 10 in       | 0 mm            | fails          | passes         |
      | ordinary | 350 mm      | 5 mm            | passes         | passes         |
      | ordinary | 350 mm      | 6 mm            | passes         | fails          |
      | spiral   | 200 mm      | 0 mm            | does not apply | does not apply |

  @clause:9.8.4.2.(2)
  Scenario Outline: A tread is at most 25 mm deeper than its run
    Given a stair with:
      | form   | <form>   |
      | nosing | <nosing> |
    Then rule stair-nosing <outcome>

    Examples:
      | form     | nosing  | outcome        |
      | ordinary | 25 mm   | passes         |
      | ordinary | 25.3 mm | fails          |
      | spiral   | 30 mm   | does not apply |

  @clause:9.8.4.4.(1)
  Scenario Outline: Risers differ by at most 10 mm in a flight, and 5 mm from one to the next
    Given a stair with:
      | form                     | <form>                     |
      | riser variation          | <riser variation>          |
      | adjacent riser variation | <adjacent riser variation> |
    Then rule stair-even-risers <flight>
    And rule stair-adjacent-risers <adjacent>

    Examples:
      | form     | riser variation | adjacent riser variation | flight         | adjacent                       |
      | ordinary | 5 mm            |                          | passes         | does not apply                 |
      | ordinary | 5.05 mm         | 5.05 mm                  | passes         | fails                          |
      | ordinary | 10 mm           | 5 mm                     | passes         | passes                         |
      | ordinary | 10.1 mm         |                          | fails          | needs adjacent riser variation |
      | ladder   | 20 mm           | 20 mm                    | does not apply | does not apply                 |

  @clause:9.8.4.4.(2)
  Scenario Outline: A riser that meets a sloping surface may vary by 1 in 12
    Given a stair with:
      | form                  | <form>             |
      | sloped end            | <sloped end>       |
      | riser variation       | 40 mm              |
      | other riser variation | 4 mm               |
      | sloped end slope      | <sloped end slope> |
    Then rule stair-even-risers <flight>
    And rule stair-sloped-end <end>

    Examples:
      | form     | sloped end | sloped end slope | flight         | end            |
      | ordinary | yes        | 1:12             | passes         | passes         |
      | ordinary | yes        | 8.4%             | passes         | fails          |
      | ordinary | no         |                  | fails          | does not apply |
      | ladder   | yes        | 10%              | does not apply | does not apply |

  @clause:9.8.4.4.(3)
  Scenario Outline: Runs differ by at most 10 mm in a flight, and 5 mm from one to the next
    Given a stair with:
      | form                     | <form>                     |
      | tread variation          | <tread variation>          |
      | adjacent tread variation | <adjacent tread variation> |
    Then rule stair-even-runs <flight>
    And rule stair-adjacent-runs <adjacent>

    Examples:
      | form     | tread variation | adjacent tread variation | flight         | adjacent       |
      | ordinary | 5 mm            |                          | passes         | does not apply |
      | ordinary | 5.05 mm         | 5.05 mm                  | passes         | fails          |
      | ordinary | 10 mm           | 5 mm                     | passes         | passes         |
      | ordinary | 10.1 mm         | 5 mm                     | fails          | passes         |
      | spiral   | 20 mm           | 20 mm                    | does not apply | does not apply |

  @clause:9.8.4.4.(5)
  Scenario Outline: Treads and landings slope at most 1 in 50
    Given a stair with:
      | form          | <form>          |
      | surface slope | <surface slope> |
    Then rule stair-tread-slope <treads>
    And rule stair-landing-slope <landings>

    Examples:
      | form     | surface slope | treads         | landings       |
      | ordinary | 2%            | passes         | passes         |
      | ordinary | 2.02%         | fails          | fails          |
      | ladder   | 5%            | does not apply | does not apply |

  @clause:9.8.4.3.(1)
  Scenario Outline: Tapered treads have a run of 150 mm at the narrow end, and the usual run 300 mm from the handrail
    Given a stair with:
      | form             | <form>             |
      | winders          | <winders>          |
      | winders converge | <winders converge> |
      | narrow end depth | <narrow end depth> |
      | tapered run      | <tapered run>      |
    Then rule tapered-treads <outcome>

    Examples:
      | form     | winders | winders converge | narrow end depth | tapered run | outcome        |
      | ordinary | yes     | no               | 150 mm           | 255 mm      | passes         |
      | ordinary | yes     | no               | 149 mm           | 255 mm      | fails          |
      | ordinary | yes     | no               | 150 mm           | 254 mm      | fails          |
      | ordinary | yes     | no               | 150 mm           | 355 mm      | passes         |
      | ordinary | yes     | no               | 150 mm           | 356 mm      | fails          |
      | ordinary | yes     | yes              | 0 mm             | 200 mm      | does not apply |
      | ordinary | no      |                  |                  |             | does not apply |
      | spiral   | yes     | no               | 100 mm           | 200 mm      | does not apply |

  @clause:9.8.4.6.(1)
  Scenario Outline: Winders are indoors, and turn at most 90 degrees in steps of 30 to 45
    Given a stair with:
      | form             | <form>             |
      | setting          | <setting>          |
      | winders          | <winders>          |
      | winders converge | <winders converge> |
      | winder turn      | <winder turn>      |
      | winder angle     | <winder angle>     |
    Then rule winders <outcome>

    Examples:
      | form     | setting  | winders | winders converge | winder turn | winder angle | outcome        |
      | ordinary | interior | yes     | yes              | 90 deg      | 30 deg       | passes         |
      | ordinary | interior | yes     | yes              | 90 deg      | 45 deg       | passes         |
      | ordinary | interior | yes     | yes              | 91 deg      | 45 deg       | fails          |
      | ordinary | interior | yes     | yes              | 90 deg      | 29.9 deg     | fails          |
      | ordinary | interior | yes     | yes              | 90 deg      | 45.1 deg     | fails          |
      | ordinary | exterior | yes     | yes              | 90 deg      | 30 deg       | fails          |
      | ordinary | interior | yes     | no               |             |              | does not apply |
      | ordinary | interior | no      |                  |             |              | does not apply |
      | spiral   | interior | yes     | yes              | 360 deg     | 30 deg       | does not apply |

  @clause:9.8.4.7.(1)
  Scenario Outline: A spiral stair has its own sizes
    Given a stair with:
      | form              | <form>              |
      | handrails         | <handrails>         |
      | handrail height   | <handrail height>   |
      | width at handrail | <width at handrail> |
      | riser height      | <riser height>      |
      | tapered run       | <tapered run>       |
      | identical treads  | <identical treads>  |
      | headroom          | <headroom>          |
    Then rule spiral-stair <outcome>

    Examples:
      | form     | handrails | handrail height | width at handrail | riser height | tapered run | identical treads | headroom | outcome        |
      | spiral   | 2         | 1070 mm         | 660 mm            | 240 mm       | 190 mm      | yes              | 1980 mm  | passes         |
      | spiral   | 1         | 1070 mm         | 660 mm            | 240 mm       | 190 mm      | yes              | 1980 mm  | fails          |
      | spiral   | 2         | 1069 mm         | 660 mm            | 240 mm       | 190 mm      | yes              | 1980 mm  | fails          |
      | spiral   | 2         | 1070 mm         | 659 mm            | 240 mm       | 190 mm      | yes              | 1980 mm  | fails          |
      | spiral   | 2         | 1070 mm         | 660 mm            | 241 mm       | 190 mm      | yes              | 1980 mm  | fails          |
      | spiral   | 2         | 1070 mm         | 660 mm            | 240 mm       | 189 mm      | yes              | 1980 mm  | fails          |
      | spiral   | 2         | 1070 mm         | 660 mm            | 240 mm       | 190 mm      | no               | 1980 mm  | fails          |
      | spiral   | 2         | 1070 mm         | 660 mm            | 240 mm       | 190 mm      | yes              | 1979 mm  | fails          |
      | ordinary | 1         | 900 mm          | 660 mm            | 240 mm       | 190 mm      | yes              | 1979 mm  | does not apply |

  @clause:9.8.4.7.(2)
  Scenario Outline: A spiral stair that is a required way out goes to review
    Given a stair with:
      | form            | <form>            |
      | required egress | <required egress> |
    Then rule spiral-egress <outcome>

    Examples:
      | form     | required egress | outcome        |
      | spiral   | yes             | needs review   |
      | spiral   | no              | does not apply |
      | ordinary | yes             | does not apply |
