Feature: Smoke and carbon monoxide alarms

  Background:
    Given the pack ontario-part-9-2024

  @clause:9.10.19.3.(1)
  Scenario Outline: Each storey of a house has a smoke alarm, and a carbon monoxide alarm if it has no bedroom
    Given the building has:
      | accessory use   | <accessory use> |
      | attached garage | yes             |
    And a story named Level with:
      | level | <level> |
    And a room named Room with:
      | story | Level |
      | use   | <use> |
    And an alarm with:
      | room    | Room      |
      | detects | <detects> |
    Then rule smoke-story <smoke>
    And rule co-story <carbon monoxide>

    Examples:
      | accessory use   | level           | use     | detects                   | smoke          | carbon monoxide |
      | none            | above-grade     | hallway | smoke                     | passes         | fails           |
      | none            | basement        | hallway | carbon-monoxide           | fails          | passes          |
      | none            | habitable-attic | hallway | smoke-and-carbon-monoxide | passes         | passes          |
      | none            | above-grade     | hallway | heat                      | fails          | fails           |
      | none            | above-grade     | garage  | smoke-and-carbon-monoxide | fails          | fails           |
      | none            | above-grade     | bedroom | smoke                     | passes         | does not apply  |
      | none            | crawl-space     | storage | heat                      | does not apply | does not apply  |
      | detached-garage | above-grade     | storage | heat                      | does not apply | does not apply  |

  @clause:9.10.19.3.(1)
  Scenario Outline: There is a smoke alarm in each bedroom and another outside it
    Given a room named Outside with:
      | use | <outer room> |
    And a room named Room with:
      | use          | <use>   |
      | entered from | Outside |
    And an alarm with:
      | room    | <alarm in> |
      | detects | smoke      |
    Then rule smoke-bedroom <inside> for Room
    And rule smoke-outside-bedroom <outside> for Room

    Examples:
      | outer room | use     | alarm in | inside         | outside        |
      | hallway    | bedroom | Room     | passes         | fails          |
      | hallway    | bedroom | Outside  | fails          | passes         |
      | bedroom    | bedroom | Outside  | fails          | needs review   |
      | hallway    | living  | Outside  | does not apply | does not apply |

  @clause:9.10.19.3.(1)
  Scenario Outline: A storey that is not listed goes to review
    Given the building has:
      | accessory use | <accessory use> |
      | work          | <work>          |
      | stories       | 2               |
    And a story named First with:
      | level | above-grade |
    And a story named Second with:
      | level | <level> |
    Then rule smoke-unlisted-story <outcome>

    Examples:
      | accessory use | work     | level           | outcome        |
      | none          | new      | above-grade     | does not apply |
      | none          | new      | habitable-attic | does not apply |
      | none          | new      | basement        | needs review   |
      | none          | addition | basement        | does not apply |
      | other         | new      | basement        | does not apply |

  @clause:9.10.19.1.(2)
  Scenario Outline: The alarms of a house have a visual signal
    Given the building has:
      | accessory use | <accessory use> |
      | alarm strobes | <alarm strobes> |
    Then rule alarm-strobes <outcome>
    And obligation alarm-installation <inspection>

    Examples:
      | accessory use | alarm strobes | outcome        | inspection      |
      | none          | yes           | passes         | is required     |
      | none          | no            | fails          | is required     |
      | other         | no            | does not apply | is not required |

  @clause:9.10.19.4
  Scenario Outline: Alarms are wired with a battery backup
    Given the building has:
      | accessory use    | <accessory use>    |
      | work             | <work>             |
      | commercial power | <commercial power> |
      | alarm power      | <alarm power>      |
    Then rule alarm-power <outcome>

    Examples:
      | accessory use | work       | commercial power | alarm power        | outcome        |
      | none          | new        | yes              | wired-with-battery | passes         |
      | none          | new        | yes              | wired              | fails          |
      | none          | new        | yes              | battery            | fails          |
      | none          | new        | no               | battery            | needs review   |
      | none          | alteration | yes              | battery            | needs review   |
      | other         | new        | yes              | battery            | does not apply |

  @clause:9.10.19.5
  Scenario Outline: Two or more smoke alarms are interconnected
    Given the building has:
      | accessory use         | <accessory use>         |
      | alarms interconnected | <alarms interconnected> |
    And an alarm named First with:
      | detects | smoke |
    And an alarm named Second with:
      | detects | <detects> |
    Then rule alarm-interconnection <outcome>

    Examples:
      | accessory use | alarms interconnected | detects | outcome        |
      | none          | yes                   | smoke   | passes         |
      | none          | no                    | smoke   | fails          |
      | none          | no                    | heat    | does not apply |
      | other         | no                    | smoke   | does not apply |

  @clause:9.32.3.9A
  Scenario Outline: A fuel-burning appliance, a fireplace or a garage calls for carbon monoxide alarms
    Given the building has:
      | accessory use        | <accessory use>        |
      | fuel fired appliance | <fuel fired appliance> |
      | fireplace            | <fireplace>            |
      | attached garage      | <attached garage>      |
    And a story named Main with:
      | level | above-grade |
    And a story named Lower with:
      | level | basement |
    And a room named Hall with:
      | story                | Main                   |
      | use                  | hallway                |
      | fuel appliance shown | <fuel appliance shown> |
    And a room named Bedroom with:
      | story                 | Main    |
      | use                   | bedroom |
      | entered from          | Hall    |
      | beside garage or flue | no      |
    And there is no alarm
    Then rule co-outside-bedroom <outcome> for Bedroom
    And rule co-story <outcome> for Lower

    Examples:
      | accessory use | fuel fired appliance | fireplace | attached garage | fuel appliance shown | outcome        |
      | none          | yes                  | no        | no              | no                   | fails          |
      | none          | no                   | yes       | no              | no                   | fails          |
      | none          | no                   | no        | yes             | no                   | fails          |
      | none          | no                   | no        | no              | yes                  | fails          |
      | none          | no                   | no        | no              | no                   | does not apply |
      | other         | yes                  | no        | no              | no                   | does not apply |

  @clause:9.32.3.9A
  Scenario Outline: There is a carbon monoxide alarm outside each bedroom, and inside one that is near the source
    Given the building has:
      | fuel fired appliance | yes |
    And a room named Hall with:
      | use | hallway |
    And a room named Room with:
      | use                    | <use>                    |
      | entered from           | Hall                     |
      | fuel burning appliance | <fuel burning appliance> |
      | beside garage or flue  | <beside garage or flue>  |
    And an alarm with:
      | room    | <alarm in>      |
      | detects | carbon-monoxide |
    Then rule co-outside-bedroom <outside> for Room
    And rule co-bedroom <inside> for Room

    Examples:
      | use     | fuel burning appliance | beside garage or flue | alarm in | outside        | inside         |
      | bedroom | no                     | no                    | Hall     | passes         | does not apply |
      | bedroom | yes                    | no                    | Hall     | passes         | fails          |
      | bedroom | no                     | yes                   | Room     | fails          | passes         |
      | living  | yes                    | yes                   | Hall     | does not apply | does not apply |
