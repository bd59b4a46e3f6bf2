Feature: Roof coverings

  Background:
    Given the pack irc-2021-structure
    And a roof covering
    And the site has:
      | wind design region   | no  |
      | ice barrier required | yes |
      | exposure category    | B   |
    And the roof covering has:
      | material  | asphalt-shingles |
      | slope     | 6:12             |
      | reroofing | no               |

  Scenario Outline: Each covering has its least slope
    Given a roof covering named level with:
      | material     | <material> |
      | slope        | <least>    |
      | reroofing    | no         |
      | drains fully | yes        |
    And a roof covering named flatter with:
      | material     | <material> |
      | slope        | <under>    |
      | reroofing    | no         |
      | drains fully | yes        |
    And a roof covering named old with:
      | material     | <material>  |
      | slope        | <under>     |
      | reroofing    | replacement |
      | drains fully | yes         |
    And a roof covering named unlisted with:
      | material     | other   |
      | slope        | <under> |
      | reroofing    | no      |
      | drains fully | yes     |
    Then rule slope-<material> passes for level
    And rule slope-<material> fails for flatter
    And rule slope-<material> <reroofed> for old
    And rule slope-<material> does not apply for unlisted

    Examples:
      | material            | least    | under    | reroofed       |
      | asphalt-shingles    | 2:12     | 1.984:12 | fails          |
      | tile                | 2.5:12   | 2.480:12 | fails          |
      | metal-shingles      | 3:12     | 2.976:12 | fails          |
      | roll-roofing        | 1:12     | 0.992:12 | fails          |
      | slate               | 4:12     | 3.968:12 | fails          |
      | wood-shingles       | 3:12     | 2.976:12 | fails          |
      | wood-shakes         | 3:12     | 2.976:12 | fails          |
      | built-up            | 0.25:12  | 0.248:12 | does not apply |
      | coal-tar-built-up   | 0.125:12 | 0.124:12 | fails          |
      | lapped-metal        | 3:12     | 2.976:12 | fails          |
      | sealed-lap-metal    | 0.5:12   | 0.496:12 | fails          |
      | standing-seam-metal | 0.25:12  | 0.248:12 | does not apply |
      | modified-bitumen    | 0.25:12  | 0.248:12 | does not apply |
      | thermoset           | 0.25:12  | 0.248:12 | does not apply |
      | thermoplastic       | 0.25:12  | 0.248:12 | does not apply |
      | sprayed-foam        | 0.25:12  | 0.248:12 | does not apply |
      | liquid-applied      | 0.25:12  | 0.248:12 | does not apply |
      | solar-shingles      | 2:12     | 1.984:12 | fails          |
      | solar-roof-panels   | 2:12     | 1.984:12 | fails          |

  Scenario: An old roof that ponds gets no relief
    Given the roof covering has:
      | material  | EPDM        |
      | slope     | 0.1:12      |
      | reroofing | replacement |
    Then rule slope-thermoset fails

  Scenario Outline: Underlayment is doubled on low slopes and in high wind
    Given the site has:
      | wind design region | <wind design region> |
    And the roof covering has:
      | material     | <material>     |
      | slope        | <slope>        |
      | underlayment | <underlayment> |
    Then rule roof-underlayment <outcome>

    Examples:
      | material            | slope   | wind design region | underlayment  | outcome        |
      | asphalt-shingles    | 4:12    | no                 | one-layer     | passes         |
      | asphalt-shingles    | 3.98:12 | no                 | one-layer     | fails          |
      | tile                | 3:12    | no                 | one-layer     | fails          |
      | solar-shingles      | 3:12    | no                 | one-layer     | fails          |
      | tile                | 3:12    | no                 | two-layers    | passes         |
      | asphalt-shingles    | 6:12    | no                 | none          | fails          |
      | lapped-metal        | 3:12    | no                 | one-layer     | passes         |
      | sealed-lap-metal    | 6:12    | no                 | none          | needs review   |
      | standing-seam-metal | 6:12    | yes                | one-layer     | fails          |
      | slate               | 6:12    | yes                | self-adhering | passes         |
      | thermoset           | 1:12    | yes                | none          | does not apply |

  Scenario Outline: Shingles, shakes, slate and roll roofing take an ice barrier
    Given the roof covering has:
      | material          | <material>          |
      | ice barrier reach | <ice barrier reach> |
    Then rule ice-barrier <outcome>

    Examples:
      | material          | ice barrier reach | outcome        |
      | asphalt-shingles  | 24 in             | passes         |
      | metal-shingles    | 23.8 in           | fails          |
      | roll-roofing      | 0 in              | fails          |
      | wood-shingles     | 0 in              | fails          |
      | wood-shakes       | 0 in              | fails          |
      | solar-roof-panels | 0 in              | fails          |
      | tile              | 0 in              | does not apply |

  Scenario Outline: On a steep roof it runs up the slope
    Given the site has:
      | ice barrier required | <ice barrier required> |
    And the roof covering has:
      | slope                | <slope>                |
      | ice barrier length   | <ice barrier length>   |
      | unheated outbuilding | <unheated outbuilding> |
    Then rule ice-barrier-steep-roof <outcome>

    Examples:
      | slope   | ice barrier length | ice barrier required | unheated outbuilding | outcome        |
      | 8:12    | 36 in              | yes                  | no                   | passes         |
      | 8:12    | 35.8 in            | yes                  | no                   | fails          |
      | 7.95:12 | 0 in               | yes                  | no                   | does not apply |
      | 8:12    | 0 in               | no                   | no                   | does not apply |
      | 8:12    | 0 in               | yes                  | yes                  | does not apply |

  Scenario Outline: Shingles are classed for the wind
    Given the site has:
      | ultimate wind speed | <ultimate wind speed> |
      | exposure category   | <exposure category>   |
    And the roof covering has:
      | wind class | <wind class> |
    Then rule shingle-wind-class <outcome>

    Examples:
      | wind class | ultimate wind speed | exposure category | outcome      |
      | D7158-D    | 116 mph             | C                 | passes       |
      | D7158-D    | 117 mph             | B                 | fails        |
      | D3161-A    | 129 mph             | D                 | passes       |
      | D3161-D    | 130 mph             | B                 | fails        |
      | D7158-D    | 110 mph             | D                 | needs review |
      | D7158-G    | 110 mph             | D                 | needs review |
      | D7158-H    | 110 mph             | D                 | needs review |

  Scenario Outline: Drip edge
    Given the roof covering has:
      | drip edge | <drip edge> |
    Then rule shingle-drip-edge <outcome>

    Examples:
      | drip edge | outcome |
      | yes       | passes  |
      | no        | fails   |

  Scenario Outline: Fire class
    Given the roof covering has:
      | lot line distance | <lot line distance> |
      | fire class        | <fire class>        |
    Then rule roof-fire-class <outcome>

    Examples:
      | lot line distance | fire class | outcome        |
      | 2.98 ft           | none       | fails          |
      | 2 ft              | C          | passes         |
      | 3 ft              | none       | does not apply |

  Scenario Outline: Recovering
    Given the roof covering has:
      | reroofing              | <reroofing>              |
      | existing layers        | <existing layers>        |
      | existing roof sound    | <existing roof sound>    |
      | existing slate or tile | <existing slate or tile> |
    Then rule roof-recover-layers <layers>
    And rule roof-recover-base <base>

    Examples:
      | reroofing   | existing layers | existing roof sound | existing slate or tile | layers         | base           |
      | recover     | 1               | yes                 | no                     | passes         | passes         |
      | recover     | 2               | no                  | no                     | fails          | fails          |
      | recover     | 1               | yes                 | yes                    | passes         | fails          |
      | replacement | 2               | no                  | yes                    | does not apply | does not apply |

  Scenario: Another covering goes to review
    Given the roof covering has:
      | material | other |
    Then rule roof-other-covering needs review
    And rule shingle-drip-edge does not apply
    And rule shingle-wind-class does not apply

  Scenario: A listed one does not
    Then rule roof-other-covering does not apply
    And obligation roofing-workmanship is required
    And table shingle_wind_classes has 4 figures under wind, which add up to 594 mph

  Scenario Outline: Taped joints take the place of the second layer that the wind calls for
    Given the site has:
      | wind design region | yes |
    And the roof covering has:
      | material     | <material>     |
      | slope        | <slope>        |
      | deck joints  | <deck joints>  |
      | underlayment | <underlayment> |
    Then rule roof-underlayment <outcome>

    Examples:
      | material         | slope | deck joints | underlayment | outcome |
      | asphalt-shingles | 6:12  | taped       | one-layer    | passes  |
      | asphalt-shingles | 6:12  | boards      | one-layer    | fails   |
      | asphalt-shingles | 3:12  | taped       | one-layer    | fails   |
      | slate            | 6:12  | taped       | none         | fails   |

  Scenario Outline: Metal and photovoltaic shingles need Class F above 129 mph
    Given the site has:
      | ultimate wind speed | <ultimate wind speed> |
    And a roof covering named metal with:
      | material   | metal-shingles |
      | wind class | <wind class>   |
    And a roof covering named solar with:
      | material   | solar-shingles |
      | wind class | <wind class>   |
    Then rule metal-shingle-wind-class <outcome> for metal
    And rule solar-shingle-wind-class <outcome> for solar
    And rule metal-shingle-wind-class does not apply for solar
    And rule solar-shingle-wind-class does not apply for metal

    Examples:
      | wind class | ultimate wind speed | outcome        |
      | D3161-A    | 129 mph             | does not apply |
      | D3161-A    | 130 mph             | fails          |
      | D3161-D    | 130 mph             | fails          |
      | D3161-F    | 194 mph             | passes         |
      | D7158-H    | 130 mph             | needs review   |
