Feature: Submittals and inspections

  Background:
    Given the pack irc-2021

  @clause:R106.1 @clause:R106.2 @clause:R109.1.1 @clause:R109.1.2 @clause:R109.1.4 @clause:R109.1.6
  Scenario Outline: Every project hands in documents and is inspected
    Given the building has:
      | stories | 1 |
    Then obligation <obligation> is required

    Examples:
      | obligation                |
      | construction-documents    |
      | braced-wall-drawings      |
      | installation-instructions |
      | site-plan                 |
      | foundation-inspection     |
      | rough-inspection          |
      | frame-inspection          |
      | final-inspection          |

  @clause:R104.11 @clause:R104.11.1
  Scenario Outline: An alternative needs approval, and tests if the official asks
    Given the building has:
      | alternative proposed | <alternative proposed> |
    Then obligation alternative-approval <outcome>
    And obligation alternative-tests <outcome>

    Examples:
      | alternative proposed | outcome         |
      | yes                  | is required     |
      | no                   | is not required |

  @clause:R106.1 @clause:R109.1.3
  Scenario Outline: A site that floods needs its elevations recorded
    Given the site has:
      | flood hazard area | <flood hazard area> |
    Then obligation flood-documents <outcome>
    And obligation flood-elevation <outcome>

    Examples:
      | flood hazard area | outcome         |
      | yes               | is required     |
      | no                | is not required |
      |                   | may be required |

  @clause:R106.1 @clause:R109.1.5.1
  Scenario Outline: A design professional, shelter details and an inspection of rated assemblies follow from the project
    Given the building has:
      | design professional required | <stated> |
      | has storm shelter            | <stated> |
      | fire rated assemblies        | <stated> |
    Then obligation design-professional <outcome>
    And obligation storm-shelter-documents <outcome>
    And obligation rated-assembly-inspection <outcome>

    Examples:
      | stated | outcome         |
      | yes    | is required     |
      | no     | is not required |
      |        | may be required |

  @clause:R106.1
  Scenario: Documents that show nothing are asked about every kind of element
    Given the building has:
      | stories | 1 |
    Then rule work-shown needs elements.story, elements.room, elements.wall, elements.door, elements.window, elements.area_well, elements.stair, elements.ramp, elements.guard, elements.projection, elements.member, elements.alarm

  @clause:R106.1
  Scenario: Documents that are silent on stairs are incomplete until they list them
    Given there is no story
    And there is no room
    And there is no wall
    And there is no door
    And there is no window
    And there is no area well
    And there is no ramp
    And there is no guard
    And there is no projection
    And there is no member
    And there is no alarm
    Then rule work-shown needs elements.stair
    Given a stair
    Then rule work-shown passes

  @clause:R109.1.6.1
  Scenario Outline: In a flood hazard area the finished elevations are handed in
    Given the site has:
      | flood hazard area | <flood hazard area> |
    Then obligation final-flood-elevation <status>

    Examples:
      | flood hazard area | status          |
      | yes               | is required     |
      | no                | is not required |
