Feature: Structure and submittals: where 2018 differs from 2021

  Background:
    Given the pack irc-2018

  @clause:R301.2.1.1
  Scenario Outline: The map alone says where wind design is needed
    Given the building has:
      | wind design | prescriptive |
    And the site has:
      | special wind region | yes                  |
      | ultimate wind speed | 150 mph              |
      | wind design region  | <wind design region> |
    Then rule wind-design <outcome>

    Examples:
      | wind design region | outcome        |
      | yes                | fails          |
      | no                 | does not apply |

  @clause:R301.3
  Scenario Outline: Tall studs do not raise the limit of a wood story
    Given a wood-frame wall with:
      | tall studs justified | yes            |
      | height               | 10 ft          |
      | story height         | <story height> |
    Then rule wood-story-height <outcome>

    Examples:
      | story height | outcome |
      | 139 in       | passes  |
      | 139.5 in     | fails   |

  @clause:R301.3
  Scenario Outline: A single wall of any listed kind may be taller under Chapter 6
    Given a wall with:
      | height                 | 11 ft                    |
      | construction           | <construction>           |
      | taller by wall chapter | <taller by wall chapter> |
    Then rule taller-wall <outcome>

    Examples:
      | construction | taller by wall chapter | outcome        |
      | wood-frame   | yes                    | needs review   |
      | masonry      | yes                    | needs review   |
      | icf          | yes                    | needs review   |
      | straw-bale   | yes                    | does not apply |
      | wood-frame   | no                     | does not apply |

  Scenario: No details of a storm shelter are asked for
    Then obligation storm-shelter-documents is not in force
