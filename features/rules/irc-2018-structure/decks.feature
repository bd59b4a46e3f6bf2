Feature: What the 2018 edition changes for decks

  Background:
    Given the pack irc-2018-structure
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
    Then table deck_footings has 128 figures under side, which add up to 2476 in
    And table deck_footings has 128 figures under diameter, which add up to 2810 in
    And table deck_footings has 128 figures under thickness, which add up to 965 in
    And table deck_beams has 196 figures under span, which add up to 15637 in
    And table deck_joists has 36 figures under span, which add up to 5204 in
    And table deck_joist_cantilevers has 36 figures under cantilever, which add up to 1093 in
    And table deck_ledgers has 21 figures under spacing, which add up to 499 in
    And table wood_decking has 4 figures under spacing, which add up to 68 in
    And table deck_posts has 8 figures under height, which add up to 1041 in

  @clause:R507.5
  Scenario Outline: Nothing is interpolated, and a cantilever is at most a quarter of the span
    Given the deck has:
      | joist cantilever        | 6 in           |
      | ledger fastener         | lag-screws     |
      | ledger sheathing        | half-inch-wood |
      | ledger fastener spacing | 12 in          |
      | post height             | 6 ft           |
      | joist span              | <joist span>   |
      | beam plies              | <beam plies>   |
    Then the limit of rule deck-beam-span is <deck-beam-span>
    And the limit of rule deck-joist-cantilever is <deck-joist-cantilever>
    And the limit of rule deck-ledger-fasteners is <deck-ledger-fasteners>
    And the limit of rule deck-post-height is <deck-post-height>

    Examples:
      | joist span | beam plies | deck-beam-span | deck-joist-cantilever | deck-ledger-fasteners | deck-post-height |
      | 11 ft      | 2          | 7'-4"          | 33.0 in               | 15.0 in               | 8'-0"            |
      | 16 ft      | 3          | 7'-11"         | 42.0 in               | 11.0 in               | 6'-9"            |
      | 3 ft       | 2          | 10'-4"         | 10.0 in               | 30.0 in               | 8'-0"            |

  @clause:R507.5
  Scenario Outline: Only the footings are tabulated for more than 40 psf of snow
    Given the deck has:
      | tributary area     | 80 ft2              |
      | footing reinforced | yes                 |
      | footing depth      | 12 in               |
      | footing thickness  | <footing thickness> |
      | frost protection   | <frost protection>  |
    And the site has:
      | ground snow load | <ground snow load> |
    Then rule deck-beam-span <deck-beam-span>
    And rule deck-joist-span <deck-joist-span>
    And rule deck-footing-thickness <deck-footing-thickness>
    And rule deck-frost-depth <deck-frost-depth>

    Examples:
      | ground snow load | footing thickness | frost protection | deck-beam-span | deck-joist-span | deck-footing-thickness | deck-frost-depth |
      | 40 psf           | 7 in              | solid-rock       | passes         | passes          | passes                 | does not apply   |
      | 40.5 psf         | 7.9 in            | not-needed       | needs review   | needs review    | fails                  | fails            |
