Feature: Bathroom fixtures and garage floors

  Background:
    Given the pack irc-2021

  @clause:R307.1
  Scenario Outline: A fixture has clear space in front
    Given a plumbing fixture with:
      | fixture             | <fixture>             |
      | front clearance     | <front clearance>     |
      | side clearance      | <side clearance>      |
      | least width         | <least width>         |
      | nonabsorbent height | <nonabsorbent height> |
      | floor area          | <floor area>          |
    Then rule fixture-front-clearance <fixture-front-clearance>
    And rule fixture-side-clearance <fixture-side-clearance>
    And rule shower-size <shower-size>
    And rule shower-wall-finish <shower-wall-finish>

    Examples:
      | fixture         | front clearance | side clearance | least width | nonabsorbent height | floor area | fixture-front-clearance | fixture-side-clearance | shower-size    | shower-wall-finish |
      | toilet          | 21 in           | 15 in          |             |                     |            | passes                  | passes                 | does not apply | does not apply     |
      | bidet           | 20.9 in         | 14.9 in        |             |                     |            | fails                   | fails                  | does not apply | does not apply     |
      | shower          | 24 in           |                | 30 in       | 72 in               |            | passes                  | does not apply         | passes         | passes             |
      | shower          | 23.9 in         |                | 29.9 in     | 71.5 in             | 900 in2    | fails                   | does not apply         | fails          | fails              |
      | tub-with-shower | 21 in           |                |             | 72 in               |            | passes                  | does not apply         | does not apply | passes             |

  @clause:R309.1
  Scenario Outline: A garage floor is noncombustible and drains
    Given a parking floor with:
      | drains  | <drains>  |
      | use     | <use>     |
      | surface | <surface> |
    Then rule garage-floor <garage-floor>
    And rule carport-floor <carport-floor>

    Examples:
      | use     | surface           | drains | garage-floor   | carport-floor  |
      | garage  | concrete          | yes    | passes         | does not apply |
      | garage  | asphalt-on-ground | yes    | fails          | does not apply |
      | garage  | concrete          | no     | fails          | does not apply |
      | carport | asphalt-on-ground | yes    | does not apply | passes         |
      | carport | other             | yes    | does not apply | fails          |
      | carport | concrete          | no     | does not apply | fails          |

  Scenario Outline: A narrow shower goes to review if it is large enough
    Given a plumbing fixture with:
      | fixture     | shower       |
      | least width | 28 in        |
      | floor area  | <floor area> |
    Then rule shower-size <outcome>

    Examples:
      | floor area | outcome      |
      | 905 in2    | needs review |
      | 900 in2    | fails        |
