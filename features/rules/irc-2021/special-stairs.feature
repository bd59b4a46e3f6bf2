Feature: Spiral stairs, alternating tread devices and ladders

  Background:
    Given the pack irc-2021

  @clause:R311.7.10.1
  Scenario Outline: A spiral stair is 26 in wide, with 9 1/2 in risers and 6 ft 6 in of headroom
    Given a spiral stair with:
      | width at handrail | <width at handrail> |
      | riser height      | <riser height>      |
      | headroom          | <headroom>          |
    Then rule spiral-width <outcome>
    And rule spiral-riser-height <outcome>
    And rule spiral-headroom <outcome>

    Examples:
      | width at handrail | riser height | headroom | outcome           |
      | 26 in             | 9.5 in       | 78 in    | passes            |
      | 25.9 in           | 9.55 in      | 77.9 in  | fails             |
      |                   |              |          | needs information |

  @clause:R311.7.10.1
  Scenario Outline: Its treads are alike and 6 3/4 in deep at a walkline of at most 24 1/2 in radius
    Given a spiral stair with:
      | walkline tread depth | <walkline tread depth> |
      | walkline radius      | <walkline radius>      |
      | identical treads     | <identical treads>     |
    Then rule spiral-treads <outcome>

    Examples:
      | walkline tread depth | walkline radius | identical treads | outcome               |
      | 6.75 in              | 24.5 in         | yes              | passes                |
      | 6.7 in               | 24.5 in         | yes              | fails                 |
      | 6.75 in              | 24.6 in         | yes              | fails                 |
      | 6.75 in              | 24.5 in         | no               | fails                 |
      | 6.75 in              |                 | yes              | needs walkline radius |

  @clause:R311.7.10.1 @clause:R311.7.11 @clause:R311.7.12 @clause:R311.4
  Scenario Outline: These rules leave alone ordinary stairs and those outside the code
    Given a stair with:
      | form   | <form>   |
      | serves | <serves> |
    Then clause R311.7.10.1 does not apply
    And clause R311.7.11 does not apply
    And clause R311.7.12 does not apply
    And rule ladder-use does not apply

    Examples:
      | form              | serves             |
      | ordinary          | building           |
      | spiral            | grounds            |
      | alternating-tread | nonhabitable-attic |
      | ships-ladder      | nonhabitable-attic |
      | ladder            | crawl-space        |

  @clause:R311.4
  Scenario Outline: A plain ladder is never the required way out
    Given a ladder stair with:
      | required egress | <required egress> |
    Then rule ladder-use <outcome>

    Examples:
      | required egress | outcome               |
      | no              | passes                |
      | yes             | fails                 |
      |                 | needs required egress |

  @clause:R311.7.11
  Scenario Outline: An alternating tread device is the required way out of nothing but a small loft
    Given a stair with:
      | form                        | alternating-tread             |
      | required egress             | <required egress>             |
      | serves                      | <serves>                      |
      | served area                 | <served area>                 |
      | sole way to kitchen or bath | <sole way to kitchen or bath> |
    Then rule alternating-tread-use <outcome>

    Examples:
      | required egress | serves        | served area | sole way to kitchen or bath | outcome           |
      | no              | building      |             |                             | passes            |
      | yes             | building      | 100 ft2     | no                          | fails             |
      | yes             | loft          | 200 ft2     | no                          | does not apply    |
      | yes             | sleeping-loft | 60 ft2      | no                          | does not apply    |
      | yes             | loft          | 201 ft2     | no                          | fails             |
      | yes             | loft          | 200 ft2     | yes                         | fails             |
      | yes             | loft          |             | no                          | needs served area |

  @clause:R311.7.11
  Scenario Outline: An alternating tread device has its own dimensions and two handrails
    Given a stair with:
      | form                  | alternating-tread       |
      | width at handrail     | <width at handrail>     |
      | tread depth           | <tread depth>           |
      | projected tread depth | <projected tread depth> |
      | riser height          | <riser height>          |
      | handrails             | <handrails>             |
      | handrail height       | <handrail height>       |
    Then rule alternating-tread-size <outcome>

    Examples:
      | width at handrail | tread depth | projected tread depth | riser height | handrails | handrail height | outcome            |
      | 20 in             | 5 in        | 8.5 in                | 9.5 in       | 2         | 30 in           | passes             |
      | 20 in             | 5 in        | 8.5 in                | 9.5 in       | 2         | 34 in           | passes             |
      | 19.9 in           | 5 in        | 8.5 in                | 9.5 in       | 2         | 32 in           | fails              |
      | 20 in             | 4.97 in     | 8.5 in                | 9.5 in       | 2         | 32 in           | fails              |
      | 20 in             | 5 in        | 8.45 in               | 9.5 in       | 2         | 32 in           | fails              |
      | 20 in             | 5 in        | 8.5 in                | 9.55 in      | 2         | 32 in           | fails              |
      | 20 in             | 5 in        | 8.5 in                | 9.5 in       | 1         | 32 in           | fails              |
      | 20 in             | 5 in        | 8.5 in                | 9.5 in       | 2         | 29.9 in         | fails              |
      | 20 in             | 5 in        | 8.5 in                | 9.5 in       | 2         | 34.1 in         | fails              |
      | 20 in             | 5 in        | 8.5 in                |              | 2         | 32 in           | needs riser height |

  @clause:R311.7.12
  Scenario Outline: A ship's ladder is the required way out of nothing but a small loft
    Given a stair with:
      | form                        | ships-ladder                  |
      | required egress             | <required egress>             |
      | serves                      | <serves>                      |
      | served area                 | <served area>                 |
      | sole way to kitchen or bath | <sole way to kitchen or bath> |
    Then rule ships-ladder-use <outcome>

    Examples:
      | required egress | serves        | served area | sole way to kitchen or bath | outcome           |
      | no              | building      |             |                             | passes            |
      | yes             | building      | 100 ft2     | no                          | fails             |
      | yes             | loft          | 200 ft2     | no                          | does not apply    |
      | yes             | sleeping-loft | 60 ft2      | no                          | does not apply    |
      | yes             | loft          | 201 ft2     | no                          | fails             |
      | yes             | loft          | 200 ft2     | yes                         | fails             |
      | yes             | loft          |             | no                          | needs served area |

  @clause:R311.7.12
  Scenario Outline: A ship's ladder has its own dimensions and two handrails
    Given a stair with:
      | form                  | ships-ladder            |
      | width at handrail     | <width at handrail>     |
      | tread depth           | <tread depth>           |
      | projected tread depth | <projected tread depth> |
      | riser height          | <riser height>          |
      | handrails             | <handrails>             |
      | handrail height       | <handrail height>       |
    Then rule ships-ladder-size <outcome>

    Examples:
      | width at handrail | tread depth | projected tread depth | riser height | handrails | handrail height | outcome            |
      | 20 in             | 5 in        | 8.5 in                | 9.5 in       | 2         | 30 in           | passes             |
      | 20 in             | 5 in        | 8.5 in                | 9.5 in       | 2         | 34 in           | passes             |
      | 19.9 in           | 5 in        | 8.5 in                | 9.5 in       | 2         | 32 in           | fails              |
      | 20 in             | 4.97 in     | 8.5 in                | 9.5 in       | 2         | 32 in           | fails              |
      | 20 in             | 5 in        | 8.45 in               | 9.5 in       | 2         | 32 in           | fails              |
      | 20 in             | 5 in        | 8.5 in                | 9.55 in      | 2         | 32 in           | fails              |
      | 20 in             | 5 in        | 8.5 in                | 9.5 in       | 1         | 32 in           | fails              |
      | 20 in             | 5 in        | 8.5 in                | 9.5 in       | 2         | 29.9 in         | fails              |
      | 20 in             | 5 in        | 8.5 in                | 9.5 in       | 2         | 34.1 in         | fails              |
      | 20 in             | 5 in        | 8.5 in                |              | 2         | 32 in           | needs riser height |
