Feature: What the 2018 edition changes for foundations and slabs

  Background:
    Given the pack irc-2018-structure

  Scenario: The tables' figures add up as the source's do
    Then table light_frame_footings has 216 figures under width, which add up to 2979 in
    And table light_frame_footings has 216 figures under thickness, which add up to 1313 in
    And table veneer_footings has 216 figures under width, which add up to 3343 in
    And table veneer_footings has 216 figures under thickness, which add up to 1363 in
    And table masonry_footings has 216 figures under width, which add up to 4211 in
    And table masonry_footings has 216 figures under thickness, which add up to 1549 in
    And rule pad-least-size is not in force
    And rule crawl-space-floor-insulation is not in force

  @clause:R403.1.1
  Scenario Outline: The size changes with every 2 ft of the width of the house
    Given a footing with:
      | foundation type | basement         |
      | stories         | 2                |
      | width           | 30 in            |
      | thickness       | 12 in            |
      | wall above      | <wall above>     |
      | building width  | <building width> |
    And the site has:
      | ground snow load      | 20 psf   |
      | soil bearing pressure | 1500 psf |
    And the building has:
      | roof live load | 20 psf |
    Then the limit of rule footing-width is <footing-width>
    And the limit of rule footing-thickness is <footing-thickness>

    Examples:
      | wall above   | building width | footing-width | footing-thickness |
      | stucco       | 32 ft          | 22.0 in       | 6.0 in            |
      | brick-veneer | 32 ft          | 26.0 in       | 8.0 in            |
      | light-frame  | 36 ft          | 26.00 in      | 8.0 in            |
      | light-frame  | 28 ft          | 18.00 in      | 6.0 in            |
      | light-frame  | 28.05 ft       | 20.0 in       | 6.0 in            |

  @clause:R403.1.1
  Scenario Outline: A width below any in the table goes to a person
    Given a footing with:
      | foundation type | basement         |
      | stories         | 1                |
      | wall above      | light-frame      |
      | width           | <width>          |
      | building width  | <building width> |
    And the site has:
      | ground snow load      | 20 psf   |
      | soil bearing pressure | 1500 psf |
    And the building has:
      | roof live load | 20 psf |
    Then rule footing-width <footing-width>

    Examples:
      | width   | building width | footing-width |
      | 12 in   | 24 ft          | passes        |
      | 11.9 in | 24 ft          | needs review  |
      | 10 in   | 24 ft          | needs review  |
      | 9.9 in  | 24 ft          | fails         |
      | 12 in   | 26 ft          | passes        |

  @clause:R506.2.3
  Scenario Outline: A 6 mil vapor retarder serves
    Given a slab with:
      | use                 | interior              |
      | vapor retarder mils | <vapor retarder mils> |
    Then rule slab-vapor-retarder <slab-vapor-retarder>

    Examples:
      | vapor retarder mils | slab-vapor-retarder |
      | 6                   | passes              |
      | 5.9                 | fails               |

  @clause:R408.2
  Scenario Outline: The smaller vent area needs cross ventilation, and a dehumidifier has a least size
    Given a crawl space with:
      | area                 | 1500 ft2             |
      | vent corner distance | 8 ft                 |
      | ventilation          | <ventilation>        |
      | ground cover         | <ground cover>       |
      | cross ventilated     | <cross ventilated>   |
      | vent area            | <vent area>          |
      | dehumidifier pints   | <dehumidifier pints> |
    Then rule crawl-space-vent-area <crawl-space-vent-area>
    And rule crawl-space-vent-corners <crawl-space-vent-corners>
    And rule crawl-space-dehumidifier <crawl-space-dehumidifier>

    Examples:
      | ventilation  | ground cover | cross ventilated | vent area | dehumidifier pints | crawl-space-vent-area | crawl-space-vent-corners | crawl-space-dehumidifier |
      | vented       | yes          | yes              | 1 ft2     |                    | passes                | fails                    | does not apply           |
      | vented       | yes          | yes              | 0.99 ft2  |                    | fails                 | fails                    | does not apply           |
      | vented       | yes          | no               | 9.9 ft2   |                    | fails                 | fails                    | does not apply           |
      | vented       | no           | yes              | 9.9 ft2   |                    | fails                 | fails                    | does not apply           |
      | vented       | no           | no               | 10 ft2    |                    | passes                | fails                    | does not apply           |
      | dehumidifier | yes          |                  |           | 105                | does not apply        | does not apply           | passes                   |
      | dehumidifier | yes          |                  |           | 104                | does not apply        | does not apply           | fails                    |
