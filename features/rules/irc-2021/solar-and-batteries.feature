Feature: Solar panels and storage batteries

  Background:
    Given the pack irc-2021

  @clause:R324.6.1
  Scenario Outline: Firefighters have two pathways to the ridge, one from the street and one at each array
    Given a solar array with:
      | roof slope          | <roof slope>          |
      | pathways            | <pathways>            |
      | street side pathway | <street side pathway> |
      | pathway at array    | <pathway at array>    |
      | pathway width       | <pathway width>       |
      | roof share          | <roof share>          |
      | ridge setback       | <ridge setback>       |
      | on outbuilding      | <on outbuilding>      |
      | access waived       | <access waived>       |
      | shock safe roofing  | <shock safe roofing>  |
    And the building has:
      | sprinklered | <building sprinklered> |
    Then rule solar-pathways <solar-pathways>
    And rule solar-pathway-width <solar-pathway-width>
    And rule solar-ridge-setback <solar-ridge-setback>

    Examples:
      | pathways | pathway width | ridge setback | street side pathway | roof share | pathway at array | building sprinklered | roof slope | on outbuilding | access waived | shock safe roofing | solar-pathways | solar-pathway-width | solar-ridge-setback |
      | 2        | 36 in         | 18 in         | yes                 | 33%        | yes              | no                   | 2.02:12    |                |               |                    | passes         | passes              | passes              |
      | 1        | 35.9 in       | 17.9 in       | yes                 | 33%        | yes              | no                   | 2.02:12    |                |               |                    | fails          | fails               | fails               |
      | 2        | 36 in         | 35.9 in       | no                  | 33.5%      | yes              | no                   | 2.02:12    |                |               |                    | fails          | passes              | fails               |
      | 2        | 36 in         | 18 in         | yes                 | 66%        | no               | yes                  | 2.02:12    |                |               |                    | fails          | passes              | passes              |
      | 2        | 36 in         | 18 in         | yes                 | 67%        | yes              | yes                  | 2.02:12    |                |               |                    | passes         | passes              | fails               |
      | 2        | 36 in         | 18 in         | yes                 | 33%        | yes              | no                   | 2:12       |                |               |                    | does not apply | does not apply      | does not apply      |
      | 2        | 36 in         | 18 in         | yes                 | 33%        | yes              | no                   | 2.02:12    | yes            |               |                    | does not apply | does not apply      | does not apply      |
      | 2        | 36 in         | 18 in         | yes                 | 33%        | yes              | no                   | 2.02:12    |                | yes           |                    | does not apply | does not apply      | does not apply      |
      | 2        | 36 in         | 18 in         | yes                 | 33%        | yes              | no                   | 2.02:12    |                |               | yes                | does not apply | does not apply      | does not apply      |

  @clause:R324.6.3
  Scenario Outline: Panels leave a way to an escape opening
    Given a solar array with:
      | escape opening over roof | <escape opening over roof> |
      | below escape opening     | <below escape opening>     |
      | escape pathway width     | <escape pathway width>     |
    Then rule solar-escape-opening <outcome>

    Examples:
      | below escape opening | escape pathway width | escape opening over roof | outcome        |
      | no                   | 36 in                | yes                      | passes         |
      | yes                  | 36 in                | yes                      | fails          |
      | no                   | 35.9 in              | yes                      | fails          |
      | no                   | 36 in                | no                       | does not apply |

  @clause:R328.2
  Scenario Outline: A storage battery is listed
    Given a battery system with:
      | location             | <location>             |
      | total energy         | <total energy>         |
      | listed ul 9540       | <listed ul 9540>       |
      | units                | <units>                |
      | unit spacing         | <unit spacing>         |
      | fire detection       | <fire detection>       |
      | safe from vehicles   | <safe from vehicles>   |
      | listed for dwellings | <listed for dwellings> |
    Then rule battery-listing <battery-listing>
    And rule battery-spacing <battery-spacing>
    And rule battery-detection <battery-detection>
    And rule battery-impact <battery-impact>

    Examples:
      | units | listed ul 9540 | unit spacing | fire detection | safe from vehicles | total energy | listed for dwellings | location        | battery-listing | battery-spacing | battery-detection | battery-impact |
      | 2     | yes            | 3 ft         | yes            | yes                | 27 kWh       |                      | attached-garage | passes          | passes          | passes            | passes         |
      | 2     | no             | 35.5 in      | no             | no                 | 27 kWh       |                      | attached-garage | fails           | fails           | fails             | fails          |
      | 2     | yes            | 3 ft         | yes            | yes                | 0.99 kWh     |                      | attached-garage | does not apply  | does not apply  | does not apply    | does not apply |
      | 2     | yes            | 3 ft         | yes            | yes                | 27 kWh       | yes                  | attached-garage | does not apply  | does not apply  | does not apply    | does not apply |
      | 1     | yes            | 3 ft         | yes            | yes                | 27 kWh       |                      | utility-space   | passes          | does not apply  | passes            | does not apply |

  @clause:R328.4
  Scenario Outline: A storage battery is in a place that the code allows
    Given a battery system with:
      | total energy     | <total energy>     |
      | unit energy      | <unit energy>      |
      | location         | <location>         |
      | opening distance | <opening distance> |
      | room lined       | <room lined>       |
    Then rule battery-location <battery-location>
    And rule battery-opening-distance <battery-opening-distance>
    And rule battery-energy <battery-energy>

    Examples:
      | location      | opening distance | total energy | unit energy | room lined | battery-location | battery-opening-distance | battery-energy |
      | outside-wall  | 3 ft             | 80 kWh       | 20 kWh      |            | passes           | passes                   | does not apply |
      | outside-wall  | 35.5 in          | 81 kWh       | 20 kWh      |            | passes           | fails                    | needs review   |
      | off-bedroom   | 3 ft             | 80 kWh       | 20.2 kWh    |            | fails            | does not apply           | needs review   |
      | utility-space | 3 ft             | 40 kWh       | 20 kWh      | no         | fails            | does not apply           | does not apply |
      | utility-space | 3 ft             | 40.5 kWh     | 20 kWh      | yes        | passes           | does not apply           | needs review   |

  Scenario Outline: The edges and exceptions of the rules for batteries
    Given a battery system with:
      | total energy           | <total energy>           |
      | listed ul 9540         | <listed ul 9540>         |
      | reused vehicle battery | <reused vehicle battery> |
      | location               | <location>               |
      | listed for dwellings   | <listed for dwellings>   |
      | closer spacing allowed | <closer spacing allowed> |
    Then rule <rule> <outcome>

    Examples:
      | listed ul 9540 | reused vehicle battery | location          | total energy | listed for dwellings | closer spacing allowed | rule                     | outcome           |
      | no             | yes                    | detached-building | 10 kWh       |                      |                        | battery-listing          | needs review      |
      | no             | yes                    | outside-ground    | 10 kWh       |                      |                        | battery-listing          | needs review      |
      | no             | yes                    | attached-garage   | 10 kWh       |                      |                        | battery-listing          | fails             |
      | no             |                        | outside-ground    | 10 kWh       |                      |                        | battery-listing          | fails             |
      | no             |                        |                   | 1 kWh        | yes                  |                        | battery-listing          | fails             |
      |                |                        | habitable-space   | 10 kWh       |                      |                        | battery-location         | fails             |
      |                |                        | other             | 10 kWh       |                      |                        | battery-location         | fails             |
      |                |                        |                   | 0.5 kWh      |                      |                        | battery-location         | does not apply    |
      |                |                        |                   | 0.5 kWh      |                      |                        | battery-opening-distance | does not apply    |
      |                |                        | outside-ground    | 10 kWh       |                      |                        | battery-opening-distance | needs information |
      |                |                        | outside-ground    | 10 kWh       |                      |                        | battery-detection        | does not apply    |
      | yes            |                        |                   | 100 kWh      | yes                  |                        | battery-energy           | does not apply    |
      |                |                        |                   | 10 kWh       |                      | yes                    | battery-spacing          | does not apply    |

  Scenario Outline: The full setback, and the roofs that need no way to an escape opening
    Given the building has:
      | accessory use | <accessory use> |
    And a solar array with:
      | roof slope         | 6:12                 |
      | roof share         | 70%                  |
      | ridge setback      | 36 in                |
      | shock safe roofing | <shock safe roofing> |
    Then rule <rule> <outcome>

    Examples:
      | shock safe roofing | accessory use | rule                 | outcome        |
      | no                 |               | solar-ridge-setback  | passes         |
      | yes                |               | solar-escape-opening | does not apply |
      |                    | other         | solar-escape-opening | does not apply |
