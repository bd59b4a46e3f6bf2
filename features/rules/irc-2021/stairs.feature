Feature: Width, headroom, risers, treads and nosings of stairs

  Background:
    Given the pack irc-2021

  @clause:R311.7
  Scenario Outline: Stairs to attics, crawl spaces and the grounds are left alone
    Given a stair with:
      | serves        | <serves> |
      | side overhang | 6 in     |
    Then rule stair-width <outcome>
    And rule stair-width-at-handrail <outcome>
    And rule stair-headroom <outcome>
    And clause R311.7.3 <outcome>
    And clause R311.7.5.1 <outcome>
    And clause R311.7.5.2 <outcome>
    And clause R311.7.5.2.1 <outcome>
    And clause R311.7.5.3 <outcome>

    Examples:
      | serves             | outcome           |
      | nonhabitable-attic | does not apply    |
      | crawl-space        | does not apply    |
      | grounds            | does not apply    |
      | building           | needs information |
      | loft               | needs information |

  @clause:R311.7.10.2
  Scenario Outline: A bulkhead stair of up to 8 ft that is not a required way out is left alone
    Given a stair with:
      | riser height    | 9 in              |
      | form            | <form>            |
      | required egress | <required egress> |
      | rise            | <rise>            |
    Then rule stair-riser-height <outcome>

    Examples:
      | form     | required egress | rise    | outcome        |
      | bulkhead | no              | 8 ft    | does not apply |
      | bulkhead | no              | 8.05 ft | fails          |
      | bulkhead | yes             | 8 ft    | fails          |
      | ordinary | no              | 8 ft    | fails          |
      | bulkhead | no              |         | needs rise     |

  @clause:R311.7
  Scenario Outline: A spiral stair has its own width, headroom, risers and treads, and steeper devices have their own rules
    Given a stair with:
      | form          | <form> |
      | side overhang | 6 in   |
      | rise          | 152 in |
    Then rule stair-width does not apply
    And rule stair-width-at-handrail does not apply
    And rule stair-headroom does not apply
    And rule stair-side-overhang does not apply
    And rule stair-riser-height does not apply
    And rule stair-open-risers does not apply
    And rule stair-tread-depth does not apply
    And clause R311.7.5.2.1 does not apply
    And rule stair-flight-rise <flight rise>

    Examples:
      | form              | flight rise    |
      | spiral            | fails          |
      | alternating-tread | does not apply |
      | ships-ladder      | does not apply |

  @clause:R311.7.1
  Scenario Outline: A stair is 36 in wide above the handrails
    Given a stair with:
      | width | <width> |
    Then rule stair-width <outcome>

    Examples:
      | width   | outcome     |
      | 36 in   | passes      |
      | 35.9 in | fails       |
      |         | needs width |

  @clause:R311.7.1
  Scenario Outline: Handrails may narrow it to 31 1/2 in with one and 27 in with two
    Given a stair with:
      | handrails         | <handrails>         |
      | width at handrail | <width at handrail> |
    Then rule stair-width-at-handrail <outcome>

    Examples:
      | handrails | width at handrail | outcome                 |
      | 1         | 31.5 in           | passes                  |
      | 1         | 31.4 in           | fails                   |
      | 2         | 27 in             | passes                  |
      | 2         | 26.9 in           | fails                   |
      | 0         | 26 in             | does not apply          |
      | 1         |                   | needs width at handrail |

  @clause:R311.7.2
  Scenario Outline: Headroom is 6 ft 8 in, and a floor opening may overhang the side by 4 3/4 in
    Given a stair with:
      | headroom      | <headroom>      |
      | side overhang | <side overhang> |
    Then rule stair-headroom <clear>
    And rule stair-side-overhang <overhang>

    Examples:
      | headroom | side overhang | clear          | overhang       |
      | 80 in    | 4.75 in       | passes         | passes         |
      | 79.9 in  | 4.78 in       | fails          | fails          |
      | 80 in    | 0.01 in       | passes         | passes         |
      |          |               | needs headroom | does not apply |

  @clause:R311.7.3
  Scenario Outline: A flight rises at most 151 in
    Given a stair with:
      | rise | <rise> |
    Then rule stair-flight-rise <outcome>

    Examples:
      | rise     | outcome    |
      | 151 in   | passes     |
      | 151.5 in | fails      |
      |          | needs rise |

  @clause:R311.7.5.1
  Scenario Outline: Risers are at most 7 3/4 in and within 3/8 in of each other
    Given a stair with:
      | riser height    | <riser height>    |
      | riser variation | <riser variation> |
    Then rule stair-riser-height <height>
    And rule stair-riser-variation <evenness>

    Examples:
      | riser height | riser variation | height             | evenness              |
      | 7 3/4 in     | 3/8 in          | passes             | passes                |
      | 7.8 in       | 0.378 in        | fails              | fails                 |
      |              |                 | needs riser height | needs riser variation |

  @clause:R311.7.5.1
  Scenario Outline: A closed riser leans at most 30 degrees
    Given a stair with:
      | open risers | <open risers> |
      | riser slope | <riser slope> |
    Then rule stair-riser-slope <outcome>

    Examples:
      | open risers | riser slope | outcome           |
      | no          | 30 deg      | passes            |
      | no          | 30.2 deg    | fails             |
      | yes         |             | does not apply    |
      | no          |             | needs riser slope |

  @clause:R311.7.5.1
  Scenario Outline: Gaps more than 30 in up stop a 4 in sphere
    Given a stair with:
      | open risers       | <open risers>       |
      | open riser height | <open riser height> |
      | riser opening     | <riser opening>     |
    Then rule stair-open-risers <outcome>

    Examples:
      | open risers | open riser height | riser opening | outcome             |
      | yes         | 30.1 in           | 3.98 in       | passes              |
      | yes         | 30.1 in           | 4 in          | fails               |
      | yes         | 30 in             | 6 in          | does not apply      |
      | no          | 90 in             |               | does not apply      |
      | yes         | 90 in             |               | needs riser opening |

  @clause:R311.7.5.2
  Scenario Outline: Treads are at least 10 in and within 3/8 in of each other
    Given a stair with:
      | tread depth     | <tread depth>     |
      | tread variation | <tread variation> |
    Then rule stair-tread-depth <depth>
    And rule stair-tread-variation <evenness>

    Examples:
      | tread depth | tread variation | depth             | evenness              |
      | 10 in       | 3/8 in          | passes            | passes                |
      | 9.95 in     | 0.378 in        | fails             | fails                 |
      |             |                 | needs tread depth | needs tread variation |

  @clause:R311.7.5.2.1
  Scenario Outline: Winders are 10 in at the walkline, 6 in anywhere, and even
    Given a stair with:
      | winders              | <winders>              |
      | walkline tread depth | <walkline tread depth> |
      | narrow end depth     | <narrow end depth>     |
      | winder variation     | <winder variation>     |
    Then rule winder-walkline-depth <outcome>
    And rule winder-narrow-end <outcome>
    And rule winder-variation <outcome>

    Examples:
      | winders | walkline tread depth | narrow end depth | winder variation | outcome           |
      | yes     | 10 in                | 6 in             | 3/8 in           | passes            |
      | yes     | 9.95 in              | 5.97 in          | 0.378 in         | fails             |
      | no      |                      |                  |                  | does not apply    |
      | yes     |                      |                  |                  | needs information |

  @clause:R311.7.5.3
  Scenario Outline: A nosing projects 3/4 in to 1 1/4 in, and an 11 in tread needs none
    Given a stair with:
      | tread depth | <tread depth> |
      | nosing      | <nosing>      |
    Then rule stair-least-nosing <least>
    And rule stair-greatest-nosing <greatest>

    Examples:
      | tread depth | nosing   | least             | greatest          |
      | 10 in       | 3/4 in   | passes            | passes            |
      | 10 in       | 0.745 in | fails             | passes            |
      | 10 in       | 1 1/4 in | passes            | passes            |
      | 10 in       | 1.26 in  | passes            | fails             |
      | 11 in       | 0 in     | does not apply    | passes            |
      | 10.95 in    | 0 in     | fails             | passes            |
      | 10 in       |          | needs information | needs information |

  @clause:R311.7.5.3
  Scenario Outline: Nosings are within 3/8 in of each other
    Given a stair with:
      | nosing variation | <nosing variation> |
    Then rule stair-nosing-variation <outcome>

    Examples:
      | nosing variation | outcome                |
      | 3/8 in           | passes                 |
      | 0.378 in         | fails                  |
      |                  | needs nosing variation |

  @clause:R311.7.5.3
  Scenario Outline: A nosing is rounded at most 9/16 in or bevelled at most 1/2 in
    Given a stair with:
      | nosing radius | <nosing radius> |
      | nosing bevel  | <nosing bevel>  |
    Then rule stair-nosing-edge <outcome>

    Examples:
      | nosing radius | nosing bevel | outcome             |
      | 9/16 in       | 0 in         | passes              |
      | 0.566 in      | 0 in         | fails               |
      | 0 in          | 1/2 in       | passes              |
      | 0 in          | 0.503 in     | fails               |
      |               | 0 in         | needs nosing radius |
