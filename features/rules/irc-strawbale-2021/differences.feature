Feature: Where Appendix AS of 2021 differs from 2018

  Background:
    Given the pack irc-strawbale-2021

  @clause:AS106.2
  Scenario Outline: An engineered design allows a second story
    Given a straw-bale wall with:
      | shear wall | yes |
    And the building has:
      | stories    | <stories>    |
      | engineered | <engineered> |
    Then rule structural-stories <outcome>

    Examples:
      | stories | engineered | outcome              |
      | 1       |            | passes firmly        |
      | 2       |            | fails provisionally  |
      | 2       | yes        | passes firmly        |
      | 3       | yes        | fails provisionally  |
      |         |            | needs information    |

  @clause:AS106.2
  Scenario Outline: An engineered design allows more than 25 ft
    Given a straw-bale wall with:
      | shear wall | yes |
    And the building has:
      | height     | <height>     |
      | engineered | <engineered> |
    Then rule structural-building-height <outcome>

    Examples:
      | height | engineered | outcome              |
      | 25 ft  |            | passes firmly        |
      | 25'-1" |            | fails provisionally  |
      | 30 ft  | yes        | does not apply       |

  @clause:AS106.2
  Scenario Outline: An engineered design covers structural bale walls in a building of two stories or of more than 25 ft
    Given a straw-bale wall with:
      | shear wall    | <shear wall> |
      | vertical load | 0 plf        |
    And the building has:
      | stories | <stories> |
      | height  | <height>  |
    Then obligation tall-structural-design <outcome>

    Examples:
      | stories | height | shear wall | outcome         |
      | 1       | 25 ft  | yes        | is not required |
      | 2       | 25 ft  | yes        | is required     |
      | 1       | 25'-1" | yes        | is required     |
      | 2       | 25 ft  | no         | is not required |
      | 1       |        | yes        | may be required |

  @clause:AS105_and_AS106
  Scenario: That design goes to the building official
    Given a straw-bale wall with:
      | shear wall | yes |
    And the building has:
      | stories | 2 |
    Then obligation design-approval is required

  @clause:AS106.13
  Scenario Outline: Braced panels in a taller engineered building are left to review
    Given a straw-bale wall with:
      | shear wall | yes |
    And the building has:
      | stories    | <stories>    |
      | engineered | <engineered> |
    Then rule panel-stories <outcome>

    Examples:
      | stories | engineered | outcome              |
      | 1       | yes        | passes provisionally |
      | 2       | no         | fails provisionally  |
      | 2       | yes        | needs review         |

  @clause:AS106.1 @clause:AS106.3 @clause:AS106.5
  Scenario: This edition's definition of a structural wall was not read, so a failure that rests on it is provisional
    Given a straw-bale wall with:
      | shear wall       | yes      |
      | plaster          | clay     |
      | self weight      | 60.5 psf |
      | bale orientation | flat     |
      | bale bond        | running  |
      | bale height      | 11 in    |
    Then rule structural-plastered passes firmly
    And rule wall-dead-load fails provisionally
    And rule structural-stacking passes firmly
    And rule bale-size fails provisionally

  @clause:AS104.4
  Scenario: Engineered plaster may be thicker than 2 in
    Given an engineered straw-bale wall with:
      | plaster           | clay |
      | plaster thickness | 3 in |
    Then rule plaster-greatest-thickness does not apply
    And rule engineered-thick-plaster is not in force
    And obligation thick-plaster-design is required

  @clause:AS105.4
  Scenario: The new rows for wood framing were not obtained
    Given a straw-bale wall with:
      | out of plane method | wood-framing |
    Then rule other-out-of-plane-method needs review

  @clause:AS104.4.7
  Scenario Outline: Clay-lime plaster goes to review, on either face
    Given a straw-bale wall with:
      | inside plaster  | <inside>  |
      | outside plaster | <outside> |
    Then rule clay-lime-plaster <outcome>

    Examples:
      | inside    | outside   | outcome        |
      | clay-lime | lime      | needs review   |
      | clay      | clay-lime | needs review   |
      | clay      | lime      | does not apply |

  @clause:AS103.7
  Scenario: The clause on other cereals has no heading of its own
    Given a straw-bale wall with:
      | straw | other-cereal |
    Then rule other-straw needs review
