Feature: What the code covers

  Background:
    Given the pack irc-2021

  @clause:R101.2
  Scenario Outline: The code stops at three stories
    Given the building has:
      | stories | <stories> |
    Then rule code-scope-stories <outcome>

    Examples:
      | stories | outcome        |
      | 3       | does not apply |
      | 4       | needs review   |

  @clause:R101.2
  Scenario Outline: The code stops at two dwelling units, unless they are townhouses
    Given the building has:
      | dwelling units | <dwelling units> |
      | townhouse      | <townhouse>      |
    Then rule code-scope-units <outcome>

    Examples:
      | dwelling units | townhouse | outcome        |
      | 2              |           | does not apply |
      | 3              | no        | needs review   |
      | 3              | yes       | does not apply |

  @clause:R104.11
  Scenario Outline: A wall that the code does not prescribe goes to review, engineered or not
    Given a wall with:
      | construction | <construction> |
      | engineered   | <engineered>   |
    Then rule alternative-wall <outcome>

    Examples:
      | construction        | engineered | outcome            |
      | straw-bale          | no         | needs review       |
      | straw-bale          | yes        | needs review       |
      | mud-plastered-frame | no         | needs review       |
      | other               | no         | needs review       |
      | wood-frame          | no         | does not apply     |
      | steel-frame         | no         | does not apply     |
      | masonry             | no         | does not apply     |
      | concrete            | no         | does not apply     |
      | icf                 | no         | does not apply     |
      | sip                 | no         | does not apply     |
      |                     | no         | needs construction |

  @clause:R301.1.3
  Scenario Outline: Such a wall brings an application, and a design if it is structural
    Given a wall with:
      | construction | <construction> |
      | load bearing | <bearing>      |
      | shear wall   | <bracing>      |
    Then obligation alternative-approval <application>
    And obligation alternative-wall-design <design>

    Examples:
      | construction | bearing | bracing | application     | design          |
      | cob          | yes     | no      | is required     | is required     |
      | straw-bale   | no      | yes     | is required     | is required     |
      | straw-bale   | no      | no      | is required     | is not required |
      | wood-frame   | yes     | yes     | is not required | is not required |
      |              | yes     | yes     | is not required | is not required |
