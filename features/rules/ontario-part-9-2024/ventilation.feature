Feature: Mechanical ventilation

  Background:
    Given the pack ontario-part-9-2024

  @clause:9.32.3.1
  Scenario Outline: A new house with electrical power has a principal ventilation system
    Given the building has:
      | accessory use           | <accessory use>           |
      | work                    | <work>                    |
      | commercial power        | <commercial power>        |
      | whole house ventilation | <whole house ventilation> |
    Then rule principal-ventilation <outcome>

    Examples:
      | accessory use | work     | commercial power | whole house ventilation | outcome        |
      | none          | new      | yes              | yes                     | passes         |
      | none          | new      | yes              | no                      | fails          |
      | none          | new      | no               | no                      | needs review   |
      | none          | addition | yes              | no                      | does not apply |
      | other         | new      | yes              | no                      | does not apply |

  @clause:9.32.3.1.(1)
  Scenario Outline: A designed system, or one for more than five bedrooms, goes to review
    Given a ventilation system with:
      | designed to standard | <designed to standard> |
      | bedrooms             | <bedrooms>             |
      | fan                  | exhaust-fan            |
      | airflow              | 30 L/s                 |
    Then rule designed-ventilation <design>
    And rule principal-fan-capacity <capacity>
    And rule principal-fan-excess <capacity>
    And rule exhaust-only <supply>
    And obligation ventilation-controls <inspection>

    Examples:
      | designed to standard | bedrooms | design         | capacity       | supply         | inspection      |
      | no                   | 5        | does not apply | passes         | needs review   | is required     |
      | no                   | 6        | needs review   | does not apply | does not apply | is not required |
      | yes                  | 3        | needs review   | does not apply | does not apply | is not required |

  @clause:Table_9.32.3.3
  Scenario Outline: The capacity of the principal fan follows the number of bedrooms
    Given a ventilation system with:
      | bedrooms | <bedrooms> |
      | airflow  | <airflow>  |
    Then rule principal-fan-capacity <least>
    And rule principal-fan-excess <most>

    Examples:
      | bedrooms | airflow  | least  | most   |
      | 1        | 15.9 L/s | fails  | passes |
      | 1        | 16 L/s   | passes | passes |
      | 1        | 24 L/s   | passes | passes |
      | 1        | 24.1 L/s | passes | fails  |
      | 2        | 17.9 L/s | fails  | passes |
      | 2        | 18 L/s   | passes | passes |
      | 2        | 28 L/s   | passes | passes |
      | 2        | 28.1 L/s | passes | fails  |
      | 3        | 21.9 L/s | fails  | passes |
      | 3        | 22 L/s   | passes | passes |
      | 3        | 32 L/s   | passes | passes |
      | 3        | 32.1 L/s | passes | fails  |
      | 4        | 25.9 L/s | fails  | passes |
      | 4        | 26 L/s   | passes | passes |
      | 4        | 38 L/s   | passes | passes |
      | 4        | 38.1 L/s | passes | fails  |
      | 5        | 29.9 L/s | fails  | passes |
      | 5        | 30 L/s   | passes | passes |
      | 5        | 45 L/s   | passes | passes |
      | 5        | 45.1 L/s | passes | fails  |

  @clause:9.32.3.6
  Scenario Outline: A system that may not both supply and exhaust goes to review
    Given a ventilation system with:
      | bedrooms | 3     |
      | fan      | <fan> |
    Then rule exhaust-only <outcome>

    Examples:
      | fan         | outcome        |
      | hrv         | does not apply |
      | erv         | does not apply |
      | balanced    | does not apply |
      | in-line     | needs review   |
      | air-handler | needs review   |

  @clause:9.32.3.7
  Scenario Outline: A kitchen has a 50 L/s fan and a bathroom a 25 L/s one, unless the principal fan draws from it
    Given the building has:
      | accessory use | <accessory use> |
    And a room with:
      | use                  | <use>                  |
      | principal fan intake | <principal fan intake> |
      | local exhaust        | <local exhaust>        |
      | exhaust rate         | <exhaust rate>         |
    Then rule room-exhaust <fan>
    And rule room-exhaust-rate <rate>
    And rule kitchen-on-principal-fan <principal>

    Examples:
      | accessory use | use      | principal fan intake | local exhaust | exhaust rate | fan            | rate           | principal      |
      | none          | kitchen  | no                   | yes           | 50 L/s       | passes         | passes         | does not apply |
      | none          | kitchen  | no                   | yes           | 49.5 L/s     | passes         | fails          | does not apply |
      | none          | bathroom | no                   | yes           | 25 L/s       | passes         | passes         | does not apply |
      | none          | toilet   | no                   | yes           | 24.8 L/s     | passes         | fails          | does not apply |
      | none          | bathroom | no                   | no            |              | fails          | does not apply | does not apply |
      | none          | bathroom | yes                  | no            |              | does not apply | does not apply | does not apply |
      | none          | kitchen  | yes                  | no            | 50 L/s       | does not apply | does not apply | needs review   |
      | none          | kitchen  | yes                  | yes           | 49.5 L/s     | does not apply | does not apply | needs review   |
      | none          | kitchen  | yes                  | yes           | 50 L/s       | does not apply | does not apply | does not apply |
      | none          | bedroom  | no                   | no            |              | does not apply | does not apply | does not apply |
      | other         | toilet   | no                   | no            |              | does not apply | does not apply | does not apply |

  @clause:9.32.3.8
  Scenario Outline: A natural-draft appliance calls for a check of make-up air
    Given the building has:
      | accessory use           | <accessory use>           |
      | fuel fired appliance    | <fuel fired appliance>    |
      | natural draft appliance | <natural draft appliance> |
    Then rule depressurization <outcome>

    Examples:
      | accessory use | fuel fired appliance | natural draft appliance | outcome        |
      | none          | yes                  | yes                     | needs review   |
      | none          | yes                  | no                      | does not apply |
      | none          | no                   |                         | does not apply |
      | other         | yes                  | yes                     | does not apply |

  @clause:9.32.1.3.(1)
  Scenario Outline: A dryer's duct discharges outdoors
    Given a dryer with:
      | ductless  | <ductless>  |
      | discharge | <discharge> |
    Then rule dryer-exhaust <outcome>

    Examples:
      | ductless | discharge | outcome        |
      | no       | outdoors  | passes         |
      | no       | attic     | fails          |
      | yes      | indoors   | does not apply |
