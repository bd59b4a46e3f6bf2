Feature: What the 2024 edition changes for decks

  Background:
    Given the pack irc-2024-structure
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
    Then table deck_beams_40_psf has 360 figures under span, which add up to 30125 in
    And table deck_beams_50_psf has 360 figures under span, which add up to 29348 in
    And table deck_beams_60_psf has 360 figures under span, which add up to 27072 in
    And table deck_beams_70_psf has 360 figures under span, which add up to 25278 in
    And table deck_beam_column has 20 figures under column, which add up to 134

  @clause:R507.5
  Scenario Outline: The beam is read by the joists' span and cantilever together
    Given the site has:
      | ground snow load | <ground snow load> |
    And the deck has:
      | joist span       | <joist span>       |
      | joist cantilever | <joist cantilever> |
    Then the limit of rule deck-beam-span is <deck-beam-span>

    Examples:
      | ground snow load | joist span | joist cantilever | deck-beam-span |
      | 40 psf           | 4 ft       | 0 ft             | 132.0 in       |
      | 40 psf           | 11 ft      | 0 ft             | 112.0 in       |
      | 40 psf           | 18 ft      | 0 ft             | 7'-4"          |
      | 40 psf           | 11 ft      | 1 in             | 8'-0"          |
      | 40 psf           | 12 ft      | 3 ft             | 7'-4"          |
      | 40.5 psf         | 16 ft      | 4 ft             | 6'-2"          |
      | 50 psf           | 12 ft      | 2 ft             | 7'-5"          |
      | 50.5 psf         | 12 ft      | 3 ft             | 6'-7"          |
      | 60 psf           | 18 ft      | 1.5 ft           | 6'-1"          |
      | 60.5 psf         | 18 ft      | 1.5 ft           | 5'-4"          |
      | 70 psf           | 18 ft      | 4.5 ft           | 5'-0"          |

  @clause:R507.5
  Scenario Outline: A beam outside the tables, or on a doubtful figure, gives no firm result
    Given the site has:
      | ground snow load | <ground snow load> |
    And the deck has:
      | beam species     | <beam species>     |
      | joist span       | <joist span>       |
      | joist cantilever | <joist cantilever> |
    Then rule deck-beam-span <deck-beam-span>

    Examples:
      | ground snow load | beam species | joist span | joist cantilever | deck-beam-span       |
      | 30 psf           | SYP          | 18.2 ft    | 0 ft             | needs review         |
      | 70.5 psf         | SYP          | 12 ft      | 0 ft             | needs review         |
      | 30 psf           | SYP          | 16 ft      | 4 ft             | fails provisionally  |
      | 50 psf           | SYP          | 16 ft      | 4 ft             | fails provisionally  |
      | 50.5 psf         | SYP          | 16 ft      | 4 ft             | fails firmly         |
      | 30 psf           | redwood      | 6 ft       | 0 ft             | passes provisionally |

  @clause:R507.9.1.5
  Scenario Outline: Flashing runs up the wall, unless the ledger is spaced off it
    Given the deck has:
      | support                | <support>                |
      | ledger flashed         | <ledger flashed>         |
      | ledger flashing height | <ledger flashing height> |
      | ledger gap             | <ledger gap>             |
    Then rule deck-ledger-flashing <deck-ledger-flashing>
    And obligation deck-flashing-workmanship <deck-flashing-workmanship>

    Examples:
      | support       | ledger flashed | ledger flashing height | ledger gap | deck-ledger-flashing | deck-flashing-workmanship |
      | ledger        | yes            | 2 in                   | 0 in       | passes               | is required               |
      | ledger        | yes            | 1.97 in                | 0.247 in   | fails                | is required               |
      | ledger        | no             |                        | 0 in       | fails                | is required               |
      | ledger        | no             |                        | 1/4 in     | does not apply       | is required               |
      | free-standing |                |                        |            | does not apply       | is not required           |
