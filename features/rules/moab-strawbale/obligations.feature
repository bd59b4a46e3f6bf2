Feature: What a project owes under Moab's policy

  Background:
    Given the pack moab-strawbale
    And a straw-bale wall

  Scenario Outline: Any bale wall brings a frame design, attachment details and site checks
    Given the wall has:
      | construction | <construction> |
    Then obligation frame-design <outcome>
    And obligation wood-wrapped <outcome>
    And obligation attachment-details <outcome>
    And obligation fire-blocking <outcome>

    Examples:
      | construction | outcome         |
      | straw-bale   | is required     |
      | wood-frame   | is not required |
      |              | may be required |

  @clause:5th_point
  Scenario Outline: An outside wall's flashing is drawn, and then built
    Given the wall has:
      | exterior | <exterior> |
    Then obligation flashing-details <outcome>
    And obligation flashing <outcome>

    Examples:
      | exterior | outcome         |
      | yes      | is required     |
      | no       | is not required |
      |          | may be required |

  @clause:11th_point
  Scenario Outline: Electrical boxes are sealed and fixed
    Given the wall has:
      | wiring | <wiring> |
    Then obligation electrical-boxes <outcome>

    Examples:
      | wiring   | outcome         |
      | uf-cable | is required     |
      | none     | is not required |
      |          | may be required |
