Feature: Wind uplift on roofs

  Background:
    Given the pack irc-2021-structure
    And a roof
    And the site has:
      | ultimate wind speed | 130 mph |
      | exposure category   | B       |
      | ground snow load    | 30 psf  |
    And the roof has:
      | framing         | rafters |
      | framing spacing | 24 in   |
      | span            | 28 ft   |
      | slope           | 4:12    |
      | overhang        | 24 in   |
      | mean height     | 33 ft   |
      | uplift capacity | 0 lb    |

  Scenario: The table's figures add up as the source's do
    Then table roof_uplift has 480 figures under force, which add up to 134472 lb

  Scenario Outline: The table is read between its entries, and exposure D at the next speed
    Given the site has:
      | exposure category   | <exposure category>   |
      | ultimate wind speed | <ultimate wind speed> |
    And the roof has:
      | span | <span> |
    Then the uplift is <force>

    Examples:
      | exposure category | ultimate wind speed | span  | force     |
      | B                 | 125 mph             | 30 ft | 303.5 lb  |
      | C                 | 140 mph             | 48 ft | 1120.0 lb |
      | D                 | 110 mph             | 28 ft | 390.0 lb  |
      | D                 | 111 mph             | 28 ft | 450.0 lb  |
      | D                 | 115 mph             | 28 ft | 450.0 lb  |
      | D                 | 116 mph             | 28 ft | 578.0 lb  |
      | D                 | 120 mph             | 28 ft | 578.0 lb  |
      | D                 | 121 mph             | 28 ft | 716.0 lb  |
      | D                 | 130 mph             | 28 ft | 716.0 lb  |

  Scenario Outline: The reductions are not combined
    Given the roof has:
      | hipped            | <hipped>            |
      | slope             | <slope>             |
      | away from corners | <away from corners> |
    Then the uplift is <force>

    Examples:
      | hipped | slope   | away from corners | force    |
      | yes    | 5:12    | yes               | 214.2 lb |
      | yes    | 4.98:12 | yes               | 250.5 lb |
      | no     | 5:12    | no                | 306.0 lb |

  Scenario Outline: The connector carries the uplift, within the table
    Given the roof has:
      | uplift capacity | <uplift capacity> |
      | mean height     | <mean height>     |
      | overhang        | <overhang>        |
      | designed uplift | <designed uplift> |
      | framing         | <framing>         |
    Then rule roof-uplift <outcome>

    Examples:
      | uplift capacity | mean height | overhang | designed uplift | framing | outcome        |
      | 334 lb          | 33 ft       | 24 in    |                 | trusses | passes         |
      | 333 lb          | 33 ft       | 24 in    |                 | rafters | fails          |
      | 900 lb          | 33.5 ft     | 24 in    |                 | rafters | needs review   |
      | 900 lb          | 33 ft       | 24.2 in  |                 | rafters | needs review   |
      | 900 lb          | 40 ft       | 24 in    | 900 lb          | trusses | passes         |
      | 400 lb          | 33 ft       | 24 in    | 401 lb          | trusses | fails          |
      | 0 lb            | 33 ft       | 24 in    |                 | steel   | does not apply |

  Scenario Outline: Toenails do in light wind, or under a small uplift
    Given the site has:
      | ultimate wind speed | <ultimate wind speed> |
      | exposure category   | <exposure category>   |
    And the roof has:
      | slope           | <slope>           |
      | span            | <span>            |
      | framing spacing | <framing spacing> |
      | mean height     | <mean height>     |
    Then rule roof-uplift <outcome>

    Examples:
      | ultimate wind speed | exposure category | slope | span    | framing spacing | mean height | outcome        |
      | 115 mph             | B                 | 5:12  | 32 ft   | 24 in           | 40 ft       | does not apply |
      | 116 mph             | B                 | 5:12  | 32 ft   | 24 in           | 40 ft       | needs review   |
      | 115 mph             | C                 | 5:12  | 32 ft   | 24 in           | 40 ft       | needs review   |
      | 115 mph             | B                 | 4:12  | 32 ft   | 24 in           | 40 ft       | needs review   |
      | 115 mph             | B                 | 5:12  | 32.5 ft | 24 in           | 40 ft       | needs review   |
      | 115 mph             | B                 | 5:12  | 32 ft   | 24.2 in         | 20 ft       | needs review   |
      | 140 mph             | B                 | 5:12  | 28 ft   | 12 in           | 20 ft       | does not apply |
      | 140 mph             | B                 | 5:12  | 28.2 ft | 12 in           | 20 ft       | fails          |
      | 131 mph             | D                 | 5:12  | 28 ft   | 12 in           | 20 ft       | needs review   |

  Scenario Outline: Other framing needs a design
    Given the roof has:
      | framing | <framing> |
    Then rule roof-engineered <outcome>
    And obligation roof-framing-design <duty>

    Examples:
      | framing | outcome        | duty            |
      | steel   | needs review   | is required     |
      | other   | needs review   | is required     |
      | rafters | does not apply | is not required |

  Scenario: A house must list the parts of its roof
    Then rule roofs-shown needs elements.rafter, elements.ceiling_joist, elements.roof_truss, elements.attic, elements.roof_covering, elements.fireplace, elements.chimney
    And rule roofs-shown needs information

  Scenario: A house that is said to have no fireplace need not list one
    Given the building has:
      | fireplace | no |
    Then rule roofs-shown needs elements.rafter, elements.ceiling_joist, elements.roof_truss, elements.attic, elements.roof_covering, elements.chimney

  Scenario: A house may have none of them
    Given there is no rafter
    And there is no ceiling joist
    And there is no roof truss
    And there is no attic
    And there is no roof covering
    And there is no fireplace
    And there is no chimney
    Then rule roofs-shown passes
