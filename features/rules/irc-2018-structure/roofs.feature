Feature: Roofs in the 2018 edition

  Background:
    Given the pack irc-2018-structure

  Scenario: The heel joint table adds up as the source's does
    Then table heel_joints has 288 figures under nails, which add up to 2217
    And rule rafter-heel-joint cites Table R802.5.2
    And rule truss-wind-speed cites R802.11.1.1

  Scenario Outline: A 24 ft roof takes the 28 ft column, and clinched nails count for more
    Given a rafter
    And the site has:
      | ground snow load | 30 psf |
    And the rafter has:
      | size                | 2x8                   |
      | spacing             | 24 in                 |
      | species             | SPF                   |
      | grade               | No. 2                 |
      | span                | 12 ft                 |
      | dead load           | 10 psf                |
      | ceiling attached    | no                    |
      | tie height          | 0 in                  |
      | ridge rise          | 10 ft                 |
      | slope               | 4:12                  |
      | roof span           | 24 ft                 |
      | ridge               | board                 |
      | ties                | rafter-ties           |
      | heel nails          | <heel nails>          |
      | heel nail size      | <heel nail size>      |
      | heel nails clinched | <heel nails clinched> |
    Then rule rafter-heel-joint <outcome>

    Examples:
      | heel nails | heel nail size | heel nails clinched | outcome      |
      | 12         | 16d-common     | no                  | passes       |
      | 11         | 40d-box        | no                  | fails        |
      | 9          | 40d-box        | yes                 | passes       |
      | 8          | 16d-common     | yes                 | fails        |
      | 20         | 10d-common     | no                  | needs review |

  Scenario Outline: Each rafter has a tie
    Given a rafter
    And the rafter has:
      | spacing     | 16 in         |
      | ridge       | board         |
      | ties        | rafter-ties   |
      | tie spacing | <tie spacing> |
    Then rule rafter-tie-spacing <outcome>

    Examples:
      | tie spacing | outcome |
      | 16 in       | passes  |
      | 24 in       | fails   |

  Scenario Outline: High wind doubles the underlayment only on low slopes
    Given a roof covering
    And the site has:
      | ultimate wind speed | <ultimate wind speed> |
    And the roof covering has:
      | material     | <material>     |
      | slope        | <slope>        |
      | underlayment | <underlayment> |
    Then rule roof-underlayment <outcome>

    Examples:
      | material     | ultimate wind speed | slope   | underlayment  | outcome      |
      | lapped-metal | 140 mph             | 3.98:12 | one-layer     | fails        |
      | lapped-metal | 139 mph             | 3:12    | one-layer     | passes       |
      | lapped-metal | 140 mph             | 4:12    | one-layer     | passes       |
      | lapped-metal | 140 mph             | 4:12    | none          | fails        |
      | lapped-metal | 139 mph             | 4:12    | none          | needs review |
      | tile         | 115 mph             | 4:12    | none          | fails        |
      | tile         | 115 mph             | 3:12    | one-layer     | fails        |
      | tile         | 115 mph             | 3:12    | two-layers    | passes       |
      | tile         | 115 mph             | 3:12    | self-adhering | passes       |

  Scenario Outline: A designed uplift of up to 200 lb may be toenailed
    Given the site has:
      | ultimate wind speed | 130 mph |
      | exposure category   | B       |
    And a roof with:
      | framing         | trusses           |
      | framing spacing | <framing spacing> |
      | span            | <span>            |
      | slope           | 4:12              |
      | overhang        | 12 in             |
      | mean height     | <mean height>     |
      | uplift capacity | 0 lb              |
      | designed uplift | <designed uplift> |
    Then rule roof-uplift <outcome>

    Examples:
      | designed uplift | framing spacing | span  | mean height | outcome        |
      | 200 lb          | 24 in           | 28 ft | 20 ft       | does not apply |
      | 0.05 lb         | 24 in           | 28 ft | 20 ft       | does not apply |
      | 201 lb          | 24 in           | 28 ft | 20 ft       | fails          |
      | 200 lb          | 24.2 in         | 28 ft | 20 ft       | fails          |
      |                 | 24 in           | 28 ft | 20 ft       | fails          |
      |                 | 12 in           | 28 ft | 20 ft       | does not apply |
      |                 | 12 in           | 28 ft | 34 ft       | needs review   |
      |                 | 12 in           | 36 ft | 20 ft       | fails          |

  Scenario Outline: A ridge board with no collar ties is left to a person
    Given a rafter with:
      | ridge            | board              |
      | ridge connection | <ridge connection> |
    Then rule rafter-ridge-connection <outcome>

    Examples:
      | ridge connection | outcome      |
      | collar-ties      | does not apply |
      | none             | needs review |

  Scenario: Metal shingles have no wind class, and tiles may lie on spaced boards anywhere
    Then rule metal-shingle-wind-class is not in force
    And rule tile-solid-deck is not in force
