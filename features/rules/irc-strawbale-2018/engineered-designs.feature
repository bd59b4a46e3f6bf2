Feature: Engineered designs

  Background:
    Given the pack irc-strawbale-2018

  @clause:AS104.4
  Scenario Outline: An engineered design covers plaster thicker than 2 in
    Given a straw-bale wall with:
      | plaster           | clay                |
      | plaster thickness | <plaster thickness> |
    Then obligation thick-plaster-design <outcome>

    Examples:
      | plaster thickness | outcome         |
      | 2 in              | is not required |
      | 2.01 in           | is required     |
      |                   | may be required |

  @clause:AS105.2
  Scenario Outline: An engineered design covers a two-story building with nonstructural bale walls
    Given a straw-bale wall with:
      | shear wall    | <shear wall> |
      | vertical load | 0 plf        |
    And the building has:
      | stories | <stories> |
    Then obligation two-story-design <outcome>

    Examples:
      | stories | shear wall | outcome         |
      | 2       | no         | is required     |
      | 1       | no         | is not required |
      | 2       | yes        | is not required |
      |         | no         | may be required |

  @clause:AS105.4.2
  Scenario Outline: An engineered design takes the place of the rules for pins
    Given a straw-bale wall with:
      | out of plane method | <out of plane method> |
      | pins engineered     | <pins engineered>     |
    Then obligation pin-design <outcome>

    Examples:
      | pins engineered | out of plane method | outcome         |
      | yes             | pins                | is required     |
      | no              | pins                | is not required |
      | yes             | finish-only         | is not required |

  @clause:AS106.4
  Scenario Outline: An engineered design covers the foundation
    Given a straw-bale wall with:
      | shear wall            | <shear wall>            |
      | vertical load         | 0 plf                   |
      | foundation engineered | <foundation engineered> |
    Then obligation foundation-design <outcome>

    Examples:
      | foundation engineered | shear wall | outcome         |
      | yes                   | yes        | is required     |
      | no                    | yes        | is not required |
      | yes                   | no         | is not required |

  @clause:AS106.8
  Scenario Outline: An engineered design ties the two skins through a wall that has a membrane
    Given a straw-bale wall with:
      | shear wall             | <shear wall>             |
      | vertical load          | 0 plf                    |
      | membrane under plaster | <membrane under plaster> |
    Then obligation skin-tie-design <outcome>

    Examples:
      | membrane under plaster | shear wall | outcome         |
      | yes                    | yes        | is required     |
      | no                     | yes        | is not required |
      | yes                    | no         | is not required |

  @clause:AS106.10
  Scenario Outline: An engineered design covers the wood floor or steel angle under the plaster
    Given a straw-bale wall with:
      | shear wall      | <shear wall>      |
      | vertical load   | 0 plf             |
      | plaster support | <plaster support> |
    Then obligation plaster-support-design <outcome>

    Examples:
      | plaster support | shear wall | outcome         |
      | wood-floor      | yes        | is required     |
      | steel-angle     | yes        | is required     |
      | slab            | yes        | is not required |
      | wood-floor      | no         | is not required |

  @clause:AS106.11
  Scenario Outline: An engineered design carries the load on top into the skins
    Given a straw-bale wall with:
      | vertical load            | <vertical load>            |
      | load transfer engineered | <load transfer engineered> |
    Then obligation load-transfer-design <outcome>

    Examples:
      | load transfer engineered | vertical load | outcome         |
      | yes                      | 300 plf       | is required     |
      | no                       | 300 plf       | is not required |
      | yes                      | 100 plf       | is not required |

  @clause:AS106.13.3
  Scenario Outline: An engineered design fixes the braced panel into the framed floor
    Given a straw-bale wall with:
      | shear wall   | <shear wall>   |
      | bale support | <bale support> |
    Then obligation floor-anchorage-design <outcome>

    Examples:
      | bale support | shear wall | outcome         |
      | framed-floor | yes        | is required     |
      | concrete     | yes        | is not required |
      | framed-floor | no         | is not required |

  @clause:AS105_and_AS106
  Scenario Outline: Any engineered design goes to the building official
    Given a straw-bale wall with:
      | shear wall             | yes      |
      | vertical load          | 300 plf  |
      | plaster                | clay     |
      | plaster thickness      | 1 1/2 in |
      | out of plane method    | pins     |
      | membrane under plaster | no       |
      | plaster support        | slab     |
      | bale support           | concrete |
    And the building has:
      | stories | 1 |
    And the wall has:
      | <fact> | <value> |
    Then obligation design-approval <outcome>

    Examples:
      | fact                     | value        | outcome         |
      | plaster support          | slab         | is not required |
      | plaster support          | steel-angle  | is required     |
      | plaster support          |              | may be required |
      | plaster thickness        | 3 in         | is required     |
      | pins engineered          | yes          | is required     |
      | foundation engineered    | yes          | is required     |
      | membrane under plaster   | yes          | is required     |
      | load transfer engineered | yes          | is required     |
      | bale support             | framed-floor | is required     |
