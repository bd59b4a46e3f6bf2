Feature: The sheathing under a roof covering

  Background:
    Given the pack irc-2021-structure

  Scenario Outline: Some coverings need solid sheathing
    Given the site has:
      | seismic design category | D0 |
    And a roof with:
      | sheathing | spaced-boards |
    And a roof covering named laid with:
      | material | <material> |
    And a roof covering named panels with:
      | material | lapped-metal |
    Then rule <rule> <outcome> for laid
    And rule <rule> does not apply for panels

    Examples:
      | material          | rule                    | outcome      |
      | asphalt-shingles  | shingle-solid-deck      | fails        |
      | tile              | tile-solid-deck         | fails        |
      | roll-roofing      | roll-roofing-solid-deck | fails        |
      | slate             | slate-solid-deck        | fails        |
      | metal-shingles    | spaced-deck-covering    | needs review |
      | wood-shingles     | spaced-deck-covering    | needs review |
      | wood-shakes       | spaced-deck-covering    | needs review |
      | solar-shingles    | spaced-deck-covering    | needs review |
      | solar-roof-panels | spaced-deck-covering    | needs review |

  Scenario Outline: With two roofs, a person sees which has the covering
    Given the site has:
      | seismic design category | <seismic design category> |
    And a roof named house with:
      | sheathing | panels |
    And a roof named porch with:
      | sheathing | <sheathing> |
    And a roof covering with:
      | material | <material> |
    Then rule <rule> <outcome>

    Examples:
      | material         | sheathing     | seismic design category | rule                    | outcome        |
      | asphalt-shingles | spaced-boards | B                       | shingle-solid-deck      | needs review   |
      | asphalt-shingles | boards        | B                       | shingle-solid-deck      | passes         |
      | tile             | boards        | D0                      | tile-solid-deck         | passes         |
      | tile             | spaced-boards | C                       | tile-solid-deck         | does not apply |
      | roll-roofing     | boards        | B                       | roll-roofing-solid-deck | passes         |
      | slate            | boards        | B                       | slate-solid-deck        | passes         |
      | wood-shakes      | boards        | B                       | spaced-deck-covering    | does not apply |

  Scenario Outline: Reroofing asks nothing of a roof that is not shown
    Given the site has:
      | seismic design category | D0 |
    And a roof covering with:
      | material | <material> |
    Then rule <rule> does not apply

    Examples:
      | material         | rule                    |
      | asphalt-shingles | shingle-solid-deck      |
      | tile             | tile-solid-deck         |
      | roll-roofing     | roll-roofing-solid-deck |
      | slate            | slate-solid-deck        |
      | wood-shakes      | spaced-deck-covering    |
