Feature: What Part 9 covers

  Background:
    Given the pack ontario-part-9-2024

  @clause:1.3.3.3.(1)
  Scenario Outline: Part 9 stops at three storeys and 600 m2
    Given the building has:
      | stories       | <stories>       |
      | building area | <building area> |
    Then rule part-9-storeys <outcome>
    And rule part-9-area <outcome>

    Examples:
      | stories | building area | outcome        |
      | 3       | 600 m2        | does not apply |
      | 4       | 601 m2        | needs review   |

  @clause:9.10.9.16
  Scenario Outline: A second dwelling unit goes to review
    Given the building has:
      | accessory use  | <accessory use>  |
      | dwelling units | <dwelling units> |
    Then rule several-dwellings <outcome>

    Examples:
      | accessory use | dwelling units | outcome        |
      | none          | 1              | does not apply |
      | none          | 2              | needs review   |
      | other         | 2              | does not apply |

  @clause:9.1.1.1
  Scenario: A house that lists every kind of element, or says that there is none, can be checked
    Given there is no story
    And there is no room
    And there is no wall
    And there is no door
    And there is no window
    And there is no area well
    And there is no stair
    And there is no ramp
    And there is no guard
    And there is no alarm
    And there is no attic
    And there is no ventilation system
    Then rule work-shown passes

  @clause:9.1.1.1
  Scenario: Each kind that is left out is asked for
    Then rule work-shown needs elements.story, elements.room, elements.wall, elements.door, elements.window, elements.area_well, elements.stair, elements.ramp, elements.guard, elements.alarm, elements.attic, elements.ventilation_system
