Feature: Arkansas's amendments

  Background:
    Given the jurisdiction arkansas
    And the date 2023-01-01

  Scenario: Sprinklers, door closers and the chapter on energy are left out
    Then rule dwelling-sprinklers is not in force
    And rule townhouse-sprinklers is not in force
    And rule garage-door-closer is not in force
    And rule garage-door-latch is not in force
    And rule ceiling-insulation is not in force
    And rule air-leakage is not in force
    And rule crawl-space-plenum is not in force

  @clause:M1307.2
  Scenario: The mechanical chapters stay
    Given the site has:
      | seismic design category | D0 |
    And an appliance with:
      | equipment      | water-heater |
      | seismic straps | no           |
    Then rule water-heater-straps fails

  @clause:R313.2.1 @clause:R302.1 @clause:R302.2.2 @clause:R310.1 @clause:R325.3
  Scenario Outline: Sprinklers follow NFPA 13D, and earn allowances only then
    Given the building has:
      | townhouse              | yes           |
      | sprinklered            | <sprinklered> |
      | sprinklers to nfpa 13d | <13D>         |
    And a wall with:
      | exterior                 | yes  |
      | fire separation distance | 4 ft |
      | fire rating              | 0 h  |
    And a dwelling separation with:
      | form        | common-wall |
      | fire rating | 1 h         |
    And a story named cellar with:
      | level         | basement |
      | egress routes | 2        |
    And a room with:
      | use   | bedroom |
      | story | cellar  |
    And a mezzanine with:
      | floor area    | 100 ft2 |
      | room area     | 200 ft2 |
      | wall height   | 42 in   |
      | enclosed area | 0 ft2   |
    And there is no window
    And there is no door
    Then rule sprinkler-standard <standard>
    And rule wall-fire-rating <excused>
    And rule escape-bedroom <excused>
    And rule townhouse-common-wall <eased>
    And rule mezzanine-area <eased>

    Examples:
      | sprinklered | 13D | standard       | excused        | eased  |
      | yes         | yes | passes         | does not apply | passes |
      | yes         | no  | fails          | fails          | fails  |
      | no          |     | does not apply | fails          | fails  |

  @clause:R408.3
  Scenario Outline: A crawl space is vented or has a fan
    Given a crawl space with:
      | ventilation | <ventilation> |
    Then rule crawl-space-moisture <outcome>

    Examples:
      | ventilation     | outcome |
      | vented          | passes  |
      | exhaust-fan     | passes  |
      | conditioned-air | fails   |
      | dehumidifier    | fails   |
      | plenum          | fails   |

  @clause:R408.3
  Scenario Outline: The fan moves 0.02 cfm a square foot, with supply air and humidity control
    Given a crawl space with:
      | ventilation         | exhaust-fan |
      | area                | 1000 ft2    |
      | airflow             | <airflow>   |
      | exhaust has supply  | <supply>    |
      | humidity controlled | <control>   |
    Then rule closed-crawl-space-air <outcome>

    Examples:
      | airflow  | supply | control | outcome |
      | 20 cfm   | yes    | yes     | passes  |
      | 19.9 cfm | yes    | yes     | fails   |
      | 20 cfm   | no     | yes     | fails   |
      | 20 cfm   | yes    | no      | fails   |
