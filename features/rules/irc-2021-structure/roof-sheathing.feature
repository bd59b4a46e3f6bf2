Feature: Roof sheathing

  Background:
    Given the pack irc-2021-structure
    And a roof
    And the site has:
      | ground snow load | 30 psf |
    And the roof has:
      | sheathing | panels |
      | dead load | 10 psf |

  Scenario: The table's figures add up as the source's do
    Then table roof_panels has 9 figures under live_16, which add up to 1255 psf
    And table roof_panels has 11 figures under live_24, which add up to 1425 psf
    And table roof_panels has 13 figures under supported_span, which add up to 476 in
    And table roof_panels has 13 figures under unsupported_span, which add up to 404 in
    And table roof_panels has 13 figures under total_load, which add up to 565 psf
    And table roof_panels has 13 figures under live_load, which add up to 435 psf

  Scenario Outline: Panels span by their rating and their edges
    Given the roof has:
      | span rating         | <span rating>         |
      | edge support        | <edge support>        |
      | sheathing thickness | <sheathing thickness> |
      | framing spacing     | <framing spacing>     |
    Then rule roof-panel-span <outcome>

    Examples:
      | span rating | edge support | sheathing thickness | framing spacing | outcome |
      | 24/0        | yes          | 3/8 in              | 24 in           | passes  |
      | 24/0        | no           | 0.465 in            | 24 in           | fails   |
      | 24/0        | no           | 15/32 in            | 24 in           | passes  |
      | 24/0        | no           | 15/32 in            | 24.2 in         | fails   |
      | 32/16       | no           | 1/2 in              | 28 in           | passes  |
      | 32/16       | no           | 1/2 in              | 32 in           | fails   |

  Scenario Outline: The load is read at the span
    Given the roof has:
      | span rating     | <span rating>     |
      | framing spacing | <framing spacing> |
      | dead load       | <dead load>       |
    Then the panel live load is <load>

    Examples:
      | span rating | framing spacing | dead load | load       |
      | 24/16       | 16 in           | 8 psf     | 100.00 psf |
      | 24/16       | 16.2 in         | 15 psf    | 35.00 psf  |
      | 20/0        | 19.2 in         | 10 psf    | 30.00 psf  |
      | 48/24       | 16 in           | 10 psf    | 175.00 psf |
      | 60/32       | 16 in           | 10 psf    | 305.00 psf |
      | 32 oc       | 16 in           | 10 psf    | 185.00 psf |
      | 48 oc       | 24 in           | 10 psf    | 290.00 psf |
      | 48/24       | 24.2 in         | 10 psf    | 35.00 psf  |

  Scenario Outline: The panels carry the greater of the snow and the live load
    Given the site has:
      | ground snow load | <ground snow load> |
    And the roof has:
      | span rating     | 24/16             |
      | edge support    | yes               |
      | dead load       | <dead load>       |
      | framing spacing | <framing spacing> |
    Then rule roof-panel-load <outcome>

    Examples:
      | ground snow load | dead load | framing spacing | outcome        |
      | 40 psf           | 10 psf    | 24 in           | does not apply |
      | 41 psf           | 10 psf    | 24 in           | needs review   |
      | 0 psf            | 30 psf    | 24 in           | does not apply |
      | 0 psf            | 30.2 psf  | 24 in           | needs review   |
      | 0 psf            | 10 psf    | 32 in           | does not apply |

  Scenario Outline: Boards
    Given the roof has:
      | sheathing           | <sheathing>           |
      | framing spacing     | <framing spacing>     |
      | sheathing thickness | <sheathing thickness> |
      | edge support        | <edge support>        |
    Then rule roof-board-thickness <outcome>

    Examples:
      | sheathing     | framing spacing | sheathing thickness | edge support | outcome        |
      | boards        | 24 in           | 5/8 in              | no           | passes         |
      | spaced-boards | 24 in           | 0.62 in             | no           | fails          |
      | boards        | 24.2 in         | 1.49 in             | yes          | fails          |
      | boards        | 72 in           | 1.5 in              | no           | fails          |
      | boards        | 72 in           | 1.5 in              | yes          | needs review   |
      | boards        | 73 in           | 1 in                | no           | needs review   |
      | panels        | 24 in           | 1/2 in              | no           | does not apply |

  Scenario Outline: Spaced boards
    Given the site has:
      | seismic design category | <seismic design category> |
    And the roof has:
      | sheathing | <sheathing> |
    Then rule roof-spaced-boards <outcome>

    Examples:
      | sheathing     | seismic design category | outcome        |
      | spaced-boards | D1                      | passes         |
      | spaced-boards | D2                      | fails          |
      | boards        | D2                      | does not apply |

  Scenario: Other sheathing goes to review
    Given the roof has:
      | sheathing | other |
    Then rule roof-other-sheathing needs review
    And rule roof-panel-span does not apply
    And rule roof-panel-load does not apply

  Scenario: Panels do not
    Then rule roof-other-sheathing does not apply

  Scenario Outline: Panels are inspected, and category E is held to no less than D2
    Given the site has:
      | seismic design category | E |
    And the roof has:
      | sheathing | <sheathing> |
    Then rule roof-spaced-boards <outcome>
    And obligation roof-panel-workmanship <duty>

    Examples:
      | sheathing     | outcome        | duty            |
      | spaced-boards | fails          | is not required |
      | panels        | does not apply | is required     |
