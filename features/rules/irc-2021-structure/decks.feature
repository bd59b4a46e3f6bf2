Feature: Decks

  Background:
    Given the pack irc-2021-structure
    And the site has:
      | ground snow load      | 30 psf   |
      | soil bearing pressure | 1500 psf |
      | frost depth           | 42 in    |
    And a deck with:
      | support          | ledger        |
      | species          | southern-pine |
      | joist size       | 2x10          |
      | joist spacing    | 16 in         |
      | joist span       | 12 ft         |
      | joist cantilever | 0 ft          |
      | beam plies       | 2             |
      | beam size        | 2x10          |
      | beam span        | 7 ft          |
      | post size        | 4x4           |
      | footing shape    | round         |

  Scenario: The tables' figures add up as the source's do
    Then table deck_footings has 108 figures under side, which add up to 1954 in
    And table deck_footings has 108 figures under diameter, which add up to 2213 in
    And table deck_footings has 108 figures under thickness, which add up to 813 in
    And table deck_posts has 355 figures under height, which add up to 49671 in
    And table deck_joists has 144 figures under span, which add up to 19249 in
    And table deck_joist_cantilevers has 234 figures under cantilever, which add up to 5647 in
    And table deck_beams_40_psf has 252 figures under span, which add up to 19678 in
    And table deck_beams_50_psf has 251 figures under span, which add up to 19129 in
    And table deck_beams_60_psf has 250 figures under span, which add up to 17558 in
    And table deck_beams_70_psf has 252 figures under span, which add up to 16501 in
    And table deck_ledgers has 84 figures under spacing, which add up to 1787 in
    And table wood_decking has 8 figures under spacing, which add up to 138 in
    And table joist_span_factor has 6 figures under factor, which add up to 4.92
    And table nominal_lumber_depth has 5 figures under depth, which add up to 40 in

  @clause:R507.6
  Scenario Outline: Joists span and overhang no farther than the table allows
    Given the site has:
      | ground snow load | <ground snow load> |
    And the deck has:
      | joist span       | <joist span>       |
      | joist cantilever | <joist cantilever> |
    Then rule deck-joist-span <deck-joist-span>
    And rule deck-joist-cantilever <deck-joist-cantilever>

    Examples:
      | ground snow load | joist span | joist cantilever | deck-joist-span | deck-joist-cantilever |
      | 40 psf           | 14 ft      | 3-4              | passes firmly   | passes                |
      | 0 psf            | 14.05 ft   | 0 ft             | fails           | does not apply        |
      | 40.5 psf         | 13-10      | 1 in             | fails           | passes                |
      | 30 psf           | 11 ft      | 2-9              | passes          | passes                |
      | 30 psf           | 11 ft      | 2-10             | passes          | fails                 |
      | 30 psf           | 18 ft      | 1 ft             | fails           | fails                 |
      | 71 psf           | 8 ft       | 1 ft             | needs review    | needs review          |

  @clause:R507.7
  Scenario Outline: The decking limits the spacing of the joists
    Given the deck has:
      | decking            | <decking>            |
      | decking layout     | <decking layout>     |
      | decking rated span | <decking rated span> |
    Then rule deck-decking-span <deck-decking-span>

    Examples:
      | decking   | decking layout | decking rated span | deck-decking-span |
      | 5/4       | perpendicular  |                    | passes            |
      | 5/4       | diagonal       |                    | fails             |
      | composite |                | 16 in              | passes            |
      | composite |                | 12 in              | fails             |
      | other     |                |                    | needs review      |

  @clause:R507.2.1
  Scenario Outline: The lumber is durable and No. 2 or better, under ordinary loads
    Given the deck has:
      | grade           | <grade>           |
      | decay resistant | <decay resistant> |
      | other loads     | <other loads>     |
    Then rule deck-lumber-grade <deck-lumber-grade>
    And rule deck-lumber-decay <deck-lumber-decay>
    And rule deck-design <deck-design>
    And obligation deck-calculations <deck-calculations>

    Examples:
      | grade | decay resistant | other loads | deck-lumber-grade | deck-lumber-decay | deck-design    | deck-calculations |
      | No. 2 | yes             | no          | passes            | passes            | does not apply | is not required   |
      | No. 1 | no              | yes         | passes            | fails             | needs review   | is required       |
      | SS    | yes             | no          | passes            | passes            | does not apply | is not required   |
      | No. 3 | yes             | no          | fails             | passes            | does not apply | is not required   |
      | other | yes             | no          | needs review      | passes            | does not apply | is not required   |

  @clause:R507.5
  Scenario Outline: The beam is read by load, at the joist span times its factor
    Given the site has:
      | ground snow load | <ground snow load> |
    And the deck has:
      | joist span       | <joist span>       |
      | joist cantilever | <joist cantilever> |
    Then the limit of rule deck-beam-span is <deck-beam-span>

    Examples:
      | ground snow load | joist span | joist cantilever | deck-beam-span |
      | 40 psf           | 12 ft      | 3 ft             | 7'-4"          |
      | 40 psf           | 10 ft      | 1 ft             | 9'-0"          |
      | 40 psf           | 12 ft      | 2 ft             | 92.8 in        |
      | 40 psf           | 8 ft       | 0 ft             | 10'-4"         |
      | 40.5 psf         | 12 ft      | 3 ft             | 7'-1"          |
      | 50 psf           | 12 ft      | 3 ft             | 7'-1"          |
      | 50.5 psf         | 12 ft      | 3 ft             | 6'-7"          |
      | 60 psf           | 12 ft      | 3 ft             | 6'-7"          |
      | 60.5 psf         | 12 ft      | 3 ft             | 6'-2"          |
      | 70 psf           | 12 ft      | 3 ft             | 6'-2"          |

  @clause:R507.5
  Scenario Outline: A beam outside the tables, or on a doubtful figure, gives no firm result
    Given the site has:
      | ground snow load | <ground snow load> |
    And the deck has:
      | beam species     | <beam species>     |
      | beam plies       | <beam plies>       |
      | beam size        | <beam size>        |
      | joist span       | <joist span>       |
      | joist cantilever | <joist cantilever> |
      | beam span        | <beam span>        |
    Then rule deck-beam-span <deck-beam-span>

    Examples:
      | ground snow load | beam species | beam plies | beam size | joist span | joist cantilever | beam span | deck-beam-span      |
      | 30 psf           | SYP          | 2          | 2x10      | 12 ft      | 3 ft             | 7-4       | passes firmly       |
      | 30 psf           | SYP          | 2          | 2x10      | 12 ft      | 3 ft             | 7-5       | fails               |
      | 30 psf           | SYP          | 2          | 2x10      | 12 ft      | 3-1              | 5 ft      | needs review        |
      | 70.5 psf         | SYP          | 2          | 2x10      | 12 ft      | 3 ft             | 5 ft      | needs review        |
      | 30 psf           | SYP          | 1          | 4x10      | 12 ft      | 3 ft             | 5 ft      | needs review        |
      | 30 psf           | hem-fir      | 1          | 2x12      | 16 ft      | 4 ft             | 4 ft      | fails provisionally |
      | 50 psf           | redwood      | 3          | 2x8       | 14 ft      | 3-6              | 9 ft      | needs review        |

  @clause:R507.5
  Scenario Outline: A beam overhangs little, sits on its posts and is deep enough for flush joists
    Given the deck has:
      | beam cantilever | <beam cantilever> |
      | flush beam      | <flush beam>      |
      | beam size       | <beam size>       |
      | center beam     | <center beam>     |
      | beam connection | <beam connection> |
    Then rule deck-beam-cantilever <deck-beam-cantilever>
    And rule deck-flush-beam <deck-flush-beam>
    And rule deck-center-beam <deck-center-beam>
    And rule deck-beam-on-post <deck-beam-on-post>

    Examples:
      | beam cantilever | flush beam | beam size | center beam | beam connection | deck-beam-cantilever | deck-flush-beam | deck-center-beam | deck-beam-on-post |
      | 21 in           | yes        | 2x10      | no          | post-cap        | passes               | passes          | does not apply   | passes            |
      | 21.2 in         | yes        | 2x8       | yes         | side-fastened   | fails                | fails           | needs review     | fails             |
      | 0 in            | no         | 2x8       | no          | notched-post    | passes               | does not apply  | does not apply   | passes            |
      | 0 in            | no         | 2x8       | no          | other           | passes               | does not apply  | does not apply   | needs review      |

  @clause:R507.3.1
  Scenario Outline: Footings and posts suit the area that they carry
    Given the deck has:
      | tributary area     | <tributary area>     |
      | footing shape      | <footing shape>      |
      | footing size       | <footing size>       |
      | footing thickness  | <footing thickness>  |
      | footing reinforced | <footing reinforced> |
      | post height        | <post height>        |
    Then rule deck-footing-size <deck-footing-size>
    And rule deck-footing-thickness <deck-footing-thickness>
    And rule deck-post-height <deck-post-height>

    Examples:
      | tributary area | footing shape | footing size | footing thickness | footing reinforced | post height | deck-footing-size | deck-footing-thickness | deck-post-height |
      | 80 ft2         | round         | 22 in        | 7 in              | yes                | 9-5         | passes            | passes                 | passes           |
      | 80 ft2         | round         | 21.9 in      | 6.9 in            | no                 | 9-6         | fails             | fails                  | fails            |
      | 70 ft2         | square        | 18.5 in      | 6.4 in            | yes                | 10-2        | passes            | needs review           | passes           |
      | 70 ft2         | square        | 18.4 in      | 6.5 in            | no                 | 10-3        | fails             | passes                 | fails            |
      | 161 ft2        | other         | 30 in        |                   |                    | 6 ft        | needs review      | does not apply         | needs review     |
      | 80 ft2         | other         | 30 in        |                   |                    | 6 ft        | needs review      | does not apply         | passes           |

  @clause:R507.3.1
  Scenario Outline: The area on a post is not asked for where the spans settle the matter
    Given the deck has:
      | beam cantilever | 0 ft           |
      | center beam     | no             |
      | footing size    | <footing size> |
    Then rule deck-footing-size <deck-footing-size>

    Examples:
      | footing size | deck-footing-size    |
      | 18 in        | passes               |
      | 12 in        | fails                |
      | 14 in        | needs tributary area |

  @clause:R507.3.3
  Scenario Outline: Footings go below the surface, and below the frost if the deck is attached
    Given the deck has:
      | support          | <support>          |
      | frost protection | <frost protection> |
      | footing depth    | <footing depth>    |
    Then rule deck-footing-depth <deck-footing-depth>
    And rule deck-frost-depth <deck-frost-depth>
    And rule free-standing-deck-bracing <free-standing-deck-bracing>

    Examples:
      | support       | frost protection | footing depth | deck-footing-depth | deck-frost-depth | free-standing-deck-bracing |
      | ledger        | depth            | 42 in         | passes             | passes           | does not apply             |
      | ledger        | depth            | 41.9 in       | passes             | fails            | does not apply             |
      | ledger        | other            | 12 in         | passes             | needs review     | does not apply             |
      | ledger        | solid-rock       | 11.9 in       | fails              | does not apply   | does not apply             |
      | ledger        | not-needed       | 12 in         | passes             | does not apply   | does not apply             |
      | free-standing | depth            | 12 in         | passes             | does not apply   | needs review               |

  @clause:R507.3
  Scenario Outline: Only a small, low deck rests on pier blocks
    Given the deck has:
      | support | <support> |
      | area    | <area>    |
      | height  | <height>  |
    Then rule deck-on-pier-blocks <deck-on-pier-blocks>

    Examples:
      | support     | area    | height  | deck-on-pier-blocks |
      | pier-blocks | 200 ft2 | 20 in   | passes              |
      | pier-blocks | 202 ft2 | 20 in   | fails               |
      | pier-blocks | 200 ft2 | 20.2 in | fails               |

  @clause:R507.4.1
  Scenario Outline: The foot of a post is held
    Given the deck has:
      | post base      | <post base>      |
      | post embedment | <post embedment> |
    And the site has:
      | questionable soil | <questionable soil> |
    Then rule deck-post-base <deck-post-base>

    Examples:
      | post base       | post embedment | questionable soil | deck-post-base |
      | connector       |                | yes               | passes         |
      | none            |                | no                | fails          |
      | set-in-concrete | 12 in          | yes               | passes         |
      | set-in-soil     | 12 in          | no                | passes         |
      | set-in-soil     | 11.9 in        | no                | fails          |
      | set-in-soil     | 24 in          | yes               | fails          |

  @clause:R507.9.1.3
  Scenario Outline: The ledger is lagged or bolted closely enough
    Given the deck has:
      | ledger fastener         | <ledger fastener>         |
      | ledger sheathing        | <ledger sheathing>        |
      | joist span              | <joist span>              |
      | ledger fastener spacing | <ledger fastener spacing> |
    Then rule deck-ledger-fasteners <deck-ledger-fasteners>
    And rule deck-ledger-nails <deck-ledger-nails>

    Examples:
      | ledger fastener | ledger sheathing | joist span | ledger fastener spacing | deck-ledger-fasteners | deck-ledger-nails |
      | lag-screws      | half-inch-wood   | 11 ft      | 16.5 in                 | passes                | passes            |
      | lag-screws      | half-inch-wood   | 11 ft      | 16.6 in                 | fails                 | passes            |
      | bolts           | up-to-one-inch   | 12 ft      | 25 in                   | fails                 | passes            |
      | lag-screws      | up-to-one-inch   | 12 ft      | 6 in                    | needs review          | passes            |
      | nails           |                  | 12 ft      |                         | does not apply        | fails             |

  @clause:R507.9.1
  Scenario Outline: The ledger is sound, flashed, and on a band joist
    Given the deck has:
      | ledger size         | <ledger size>         |
      | ledger species      | <ledger species>      |
      | ledger backing      | <ledger backing>      |
      | ledger carries beam | <ledger carries beam> |
      | ledger flashed      | <ledger flashed>      |
    Then rule deck-ledger-size <deck-ledger-size>
    And rule deck-ledger-backing <deck-ledger-backing>
    And rule deck-ledger-beam <deck-ledger-beam>
    And rule deck-ledger-flashing <deck-ledger-flashing>

    Examples:
      | ledger size | ledger species | ledger backing     | ledger carries beam | ledger flashed | deck-ledger-size | deck-ledger-backing | deck-ledger-beam | deck-ledger-flashing |
      | 2x8         | SYP            | band-joist         | no                  | yes            | passes           | passes              | passes           | passes               |
      | 2x6         | DFL            | veneer             | yes                 | no             | fails            | fails               | fails            | fails                |
      | 2x4         | DFL            | cantilevered-floor | no                  | yes            | fails            | fails               | passes           | passes               |
      | 2x8         | DFL            | concrete           | no                  | yes            | needs review     | needs review        | passes           | passes               |
      | 2x8         | hem-fir        | other              | no                  | yes            | passes           | needs review        | passes           | passes               |
      | 2x8         | redwood        | band-joist         | no                  | yes            | passes           | passes              | passes           | passes               |
      | engineered  | SYP            | band-joist         | no                  | yes            | needs review     | passes              | passes           | passes               |
      | other       | SYP            | band-joist         | no                  | yes            | needs review     | passes              | passes           | passes               |
      | 2x8         | western-cedar  | band-joist         | no                  | yes            | passes           | passes              | passes           | passes               |

  @clause:R507.9.2
  Scenario Outline: Two strong ties near the ends, or four lighter ones
    Given the deck has:
      | lateral ties             | <lateral ties>             |
      | lateral tie capacity     | <lateral tie capacity>     |
      | lateral tie end distance | <lateral tie end distance> |
      | other lateral support    | <other lateral support>    |
    Then rule deck-lateral-ties <deck-lateral-ties>

    Examples:
      | lateral ties | lateral tie capacity | lateral tie end distance | other lateral support | deck-lateral-ties |
      | 2            | 1500 lb              | 24 in                    | no                    | passes            |
      | 2            | 1500 lb              | 24.3 in                  | no                    | fails             |
      | 3            | 1480 lb              | 24 in                    | no                    | fails             |
      | 1            | 1500 lb              | 24 in                    | no                    | fails             |
      | 4            | 750 lb               |                          | no                    | passes            |
      | 4            | 740 lb               |                          | no                    | fails             |
      | 0            |                      |                          | yes                   | needs review      |

  Scenario: A deck on the ground has no spans, footings or ledger
    Given the deck has:
      | support | on-grade |
    Then rule deck-ledger-nails does not apply
    And rule deck-ledger-size does not apply
    And rule deck-ledger-beam does not apply
    And rule deck-ledger-backing does not apply
    And rule deck-ledger-fasteners does not apply
    And rule deck-ledger-flashing does not apply
    And rule deck-lateral-ties does not apply
    And rule deck-post-height does not apply
    And rule deck-post-base does not apply
    And rule deck-beam-on-post does not apply
    And rule deck-joist-span does not apply
    And rule deck-beam-span does not apply
    And rule deck-center-beam does not apply
    And rule deck-beam-cantilever does not apply
    And rule deck-flush-beam does not apply
    And rule deck-footing-size does not apply
    And rule deck-footing-thickness does not apply
    And rule deck-footing-depth does not apply
    And rule deck-on-pier-blocks does not apply
    And obligation deck-ledger-workmanship is not required

  Scenario: A deck whose beams rest on the footings has no posts to check
    Given the deck has:
      | support   | free-standing |
      | post size | none          |
    Then rule deck-post-height does not apply
    And rule deck-post-base does not apply
    And rule deck-beam-on-post does not apply
    And rule free-standing-deck-bracing does not apply

  Scenario Outline: A cantilever lifts the joists at the ledger
    Given the deck has:
      | support          | <support>          |
      | joist cantilever | <joist cantilever> |
    Then obligation deck-ledger-uplift <duty>

    Examples:
      | support       | joist cantilever | duty            |
      | ledger        | 1 in             | is required     |
      | ledger        | 0 ft             | is not required |
      | free-standing | 2 ft             | is not required |
