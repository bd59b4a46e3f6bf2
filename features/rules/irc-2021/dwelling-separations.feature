Feature: Separations between dwellings

  Background:
    Given the pack irc-2021

  @clause:R302.2.2
  Scenario Outline: A common wall between townhouses is rated
    Given a dwelling separation with:
      | form        | <form>        |
      | fire rating | <fire rating> |
    And the building has:
      | townhouse   | <building townhouse>   |
      | sprinklered | <building sprinklered> |
    Then rule townhouse-common-wall <townhouse-common-wall>
    And rule townhouse-double-wall <townhouse-double-wall>
    And rule two-family-rating <two-family-rating>

    Examples:
      | fire rating | building sprinklered | form        | building townhouse | townhouse-common-wall | townhouse-double-wall | two-family-rating |
      | 2 h         | no                   | common-wall | yes                | passes                | does not apply        | does not apply    |
      | 119 min     | no                   | common-wall | yes                | fails                 | does not apply        | does not apply    |
      | 1 h         | yes                  | common-wall | yes                | passes                | does not apply        | does not apply    |
      | 1 h         | no                   | double-wall | yes                | does not apply        | passes                | does not apply    |
      | 59.5 min    | no                   | double-wall | yes                | does not apply        | fails                 | does not apply    |
      | 1 h         | no                   | common-wall | no                 | does not apply        | does not apply        | passes            |
      | 59.5 min    | no                   | common-wall | no                 | does not apply        | does not apply        | fails             |
      | 30 min      | yes                  | common-wall | no                 | does not apply        | does not apply        | passes            |
      | 29.8 min    | yes                  | common-wall | no                 | does not apply        | does not apply        | fails             |

  @clause:R302.2.2
  Scenario Outline: A common wall is rated from both sides
    Given a dwelling separation with:
      | form             | <form>             |
      | rated both sides | <rated both sides> |
      | cavity services  | <cavity services>  |
      | extends to       | <extends to>       |
      | full length      | <full length>      |
      | penetrations     | <penetrations>     |
    And the building has:
      | townhouse | <building townhouse> |
    Then rule townhouse-wall-sides <townhouse-wall-sides>
    And rule townhouse-wall-services <townhouse-wall-services>
    And rule townhouse-wall-continuity <townhouse-wall-continuity>
    And rule separation-penetrations <separation-penetrations>

    Examples:
      | full length | rated both sides | cavity services  | extends to        | penetrations | form        | building townhouse | townhouse-wall-sides | townhouse-wall-services | townhouse-wall-continuity | separation-penetrations |
      | yes         | yes              | sprinkler-piping | roof-sheathing    | protected    | common-wall | yes                | passes               | passes                  | passes                    | passes                  |
      | yes         | no               | other            | protected-ceiling | unprotected  | common-wall | yes                | fails                | fails                   | fails                     | fails                   |
      | no          | yes              | sprinkler-piping | roof-sheathing    | protected    | double-wall | yes                | does not apply       | does not apply          | fails                     | passes                  |
      | yes         | yes              | sprinkler-piping | roof-sheathing    | protected    | common-wall | no                 | does not apply       | does not apply          | does not apply            | passes                  |

  @clause:R302.2.4
  Scenario Outline: A wall between townhouses has a parapet or a protected roof
    Given a dwelling separation with:
      | form                  | common-wall             |
      | roof step             | <roof step>             |
      | parapet height        | <parapet height>        |
      | roof classified       | <roof classified>       |
      | roof protection       | <roof protection>       |
      | roof protection width | <roof protection width> |
      | roof opening distance | <roof opening distance> |
      | upper wall rating     | <upper wall rating>     |
    And the building has:
      | townhouse | yes |
    Then rule townhouse-parapet <townhouse-parapet>
    And rule townhouse-roof-step <townhouse-roof-step>

    Examples:
      | roof step | roof classified | roof protection width | roof opening distance | roof protection | parapet height | upper wall rating | townhouse-parapet | townhouse-roof-step |
      | 30 in     | yes             | 4 ft                  | 4 ft                  | type-x-gypsum   | 29.9 in        |                   | does not apply    | does not apply      |
      | 30 in     | no              | 4 ft                  | 4 ft                  | type-x-gypsum   | 29.9 in        |                   | fails             | does not apply      |
      | 30 in     | yes             | 47.5 in               | 4 ft                  | type-x-gypsum   | 29.9 in        |                   | fails             | does not apply      |
      | 30 in     | yes             | 4 ft                  | 47.5 in               | type-x-gypsum   | 29.9 in        |                   | fails             | does not apply      |
      | 30 in     | yes             | 4 ft                  | 4 ft                  | none            | 30 in          |                   | passes            | does not apply      |
      | 30.1 in   | yes             | 4 ft                  | 4 ft                  | none            | 29.9 in        | 1 h               | does not apply    | passes              |
      | 31 in     | yes             | 4 ft                  | 4 ft                  | type-x-gypsum   | 29.9 in        | 59.5 min          | does not apply    | fails               |

  @clause:R302.2.5
  Scenario Outline: A parapet is rated like its wall, has a noncombustible top and clears a sloping roof
    Given a dwelling separation with:
      | form                  | common-wall             |
      | roof step             | 0 in                    |
      | roof protection       | none                    |
      | parapet height        | <parapet height>        |
      | parapet rating        | <parapet rating>        |
      | parapet facing height | <parapet facing height> |
      | parapet clears slope  | <parapet clears slope>  |
    And the building has:
      | townhouse   | yes |
      | sprinklered | no  |
    Then rule townhouse-parapet-construction <outcome>

    Examples:
      | parapet rating | parapet facing height | parapet clears slope | parapet height | outcome        |
      | 2 h            | 18 in                 | yes                  | 30 in          | passes         |
      | 1 h            | 18 in                 | yes                  | 30 in          | fails          |
      | 2 h            | 17.9 in               | yes                  | 30 in          | fails          |
      | 2 h            | 18 in                 | no                   | 30 in          | fails          |
      | 2 h            | 18 in                 | yes                  | 0 in           | does not apply |

  @clause:R302.2.6
  Scenario Outline: Townhouses with double walls stand independently
    Given a dwelling separation with:
      | form                     | <form>                     |
      | structurally independent | <structurally independent> |
    And the building has:
      | townhouse   | yes                    |
      | sprinklered | <building sprinklered> |
    Then rule townhouse-independence <outcome>

    Examples:
      | building sprinklered | structurally independent | form        | outcome        |
      | no                   | no                       | double-wall | fails          |
      | no                   | yes                      | double-wall | passes         |
      | yes                  | no                       | double-wall | does not apply |
      | no                   | no                       | common-wall | does not apply |

  @clause:R302.3
  Scenario Outline: The separation in a two-family dwelling is continuous
    Given a dwelling separation with:
      | form           | <form>           |
      | full length    | <full length>    |
      | extends to     | <extends to>     |
      | support rating | <support rating> |
    And the building has:
      | townhouse   | no |
      | sprinklered | no |
    Then rule two-family-continuity <two-family-continuity>
    And rule two-family-support <two-family-support>

    Examples:
      | extends to        | form        | support rating | full length | two-family-continuity | two-family-support |
      | roof-sheathing    | common-wall |                | yes         | passes                | does not apply     |
      | protected-ceiling | common-wall |                | yes         | passes                | does not apply     |
      | other             | common-wall |                | yes         | fails                 | does not apply     |
      | rated-floor       | common-wall |                | yes         | needs review          | does not apply     |
      |                   | floor       | 1 h            | yes         | passes                | passes             |
      |                   | floor       | 45 min         | no          | fails                 | fails              |

  @clause:R302.2 @clause:R302.3
  Scenario Outline: A new building of several dwellings must show a separation
    Given the building has:
      | townhouse      | <townhouse> |
      | dwelling units | <units>     |
      | work           | <work>      |
    And <separation>
    Then rule townhouse-separation <row>
    And rule two-family-separation <duplex>

    Examples:
      | townhouse | units | work       | separation                        | row            | duplex         |
      | yes       | 2     | new        | there is no dwelling separation   | fails          | does not apply |
      | yes       | 3     | new        | a common-wall dwelling separation | passes         | does not apply |
      | no        | 2     | new        | there is no dwelling separation   | does not apply | fails          |
      | no        | 2     | new        | a common-wall dwelling separation | does not apply | passes         |
      | no        | 1     | new        | there is no dwelling separation   | does not apply | does not apply |
      | yes       | 2     | alteration | there is no dwelling separation   | does not apply | does not apply |

  Scenario Outline: A floor does not separate townhouses
    Given the building has:
      | townhouse | <townhouse> |
    And a dwelling separation with:
      | form | <form> |
    Then rule townhouse-floor <outcome>

    Examples:
      | townhouse | form        | outcome        |
      | yes       | floor       | needs review   |
      | no        | floor       | does not apply |
      | yes       | common-wall | does not apply |

  Scenario: The rules for townhouses do not reach a two-family dwelling
    Given the building has:
      | townhouse | no |
    And a dwelling separation
    Then rule townhouse-double-wall does not apply
    And rule townhouse-independence does not apply
    And rule townhouse-parapet does not apply
    And rule townhouse-parapet-construction does not apply
    And rule townhouse-roof-step does not apply

  Scenario: The rules for two-family dwellings do not reach a townhouse
    Given the building has:
      | townhouse | yes |
    And a dwelling separation with:
      | form | floor |
    Then rule two-family-continuity does not apply
    And rule two-family-support does not apply
    And rule townhouse-wall-continuity does not apply
    And rule townhouse-separation fails

  Scenario: An accessory structure needs no separation
    Given the building has:
      | accessory use | other |
    Then rule townhouse-separation does not apply
    And rule two-family-separation does not apply

  Scenario: An alteration is not asked for a separation
    Given the building has:
      | work | alteration |
    Then rule two-family-separation does not apply
