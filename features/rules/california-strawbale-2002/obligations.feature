Feature: What a project owes under California's guidelines

  Background:
    Given the pack california-strawbale-2002
    And a straw-bale wall

  Scenario Outline: Any bale wall brings a design, licensed plans, a moisture test and site checks
    Given the wall has:
      | construction | <construction> |
    Then obligation structural-design <outcome>
    And obligation licensed-plans <outcome>
    And obligation anchorage-approval <outcome>
    And obligation moisture-test <outcome>
    And obligation bale-condition <outcome>
    And obligation bales-kept-dry <outcome>
    And obligation barrier-sealed <outcome>
    And obligation bale-laying <outcome>
    And obligation faces-protected <outcome>
    And obligation junction-lath <outcome>

    Examples:
      | construction | outcome         |
      | straw-bale   | is required     |
      | wood-frame   | is not required |
      |              | may be required |

  Scenario Outline: Load-bearing bales are weighed, and tightened down again once they settle
    Given the wall has:
      | load bearing | <load bearing> |
    Then obligation density-test <outcome>
    And obligation retightening <outcome>

    Examples:
      | load bearing | outcome         |
      | yes          | is required     |
      | no           | is not required |
      |              | may be required |

  @clause:18944.40(c)
  Scenario Outline: A second story on load-bearing bales needs calculations
    Given the wall has:
      | load bearing | <load bearing> |
    And the building has:
      | stories | <stories> |
    Then obligation multistory-design <outcome>

    Examples:
      | load bearing | stories | outcome         |
      | yes          | 2       | is required     |
      | yes          | 1       | is not required |
      | no           | 2       | is not required |
      | yes          |         | may be required |

  @clause:18944.40(i)(5)
  Scenario Outline: Load-bearing corners are built of whole bales
    Given the wall has:
      | load bearing | <load bearing> |
      | bale corner  | <bale corner>  |
    Then obligation whole-corner-bales <outcome>

    Examples:
      | load bearing | bale corner | outcome         |
      | yes          | yes         | is required     |
      | yes          | no          | is not required |
      | no           | yes         | is not required |
      | yes          |             | may be required |

  @clause:18944.40(j)(2)
  Scenario Outline: Doubled plates are nailed as the statute says
    Given the wall has:
      | load bearing      | <load bearing>      |
      | roof bearing form | <roof bearing form> |
    Then obligation plate-nailing <outcome>

    Examples:
      | load bearing | roof bearing form | outcome         |
      | yes          | doubled-plates    | is required     |
      | yes          | box-beam          | is not required |
      | no           | doubled-plates    | is not required |
      | yes          |                   | may be required |

  @clause:18944.40(n)(2)
  Scenario Outline: Electrical boxes are staked
    Given the wall has:
      | wiring | <wiring> |
    Then obligation electrical-boxes <outcome>

    Examples:
      | wiring   | outcome         |
      | uf-cable | is required     |
      | none     | is not required |
      |          | may be required |
