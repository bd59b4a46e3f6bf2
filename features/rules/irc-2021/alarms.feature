Feature: Smoke and carbon monoxide alarms

  Background:
    Given the pack irc-2021

  @clause:R314.3
  Scenario Outline: There is a smoke alarm in each bedroom and just outside it
    Given a room named Hall with:
      | use | hallway |
    And a room named Room with:
      | use          | <use> |
      | entered from | Hall  |
    And an alarm with:
      | room    | <alarm in> |
      | detects | <detects>  |
    Then rule smoke-bedroom <inside> for Room
    And rule smoke-outside-bedroom <outside> for Room

    Examples:
      | use     | alarm in | detects                   | inside            | outside           |
      | bedroom | Room     | smoke                     | passes            | fails             |
      | bedroom | Hall     | smoke-and-carbon-monoxide | fails             | passes            |
      | bedroom | Room     | carbon-monoxide           | fails             | fails             |
      | living  | Room     | heat                      | does not apply    | does not apply    |
      | bedroom |          | smoke                     | needs information | needs information |

  @clause:R314.3
  Scenario Outline: Each story has a smoke alarm, which may be on the upper of two open split levels
    Given the building has:
      | accessory use | <accessory use> |
    And a story named Upper with:
      | level | above-grade |
    And a story named Lower with:
      | level             | <level>             |
      | upper split level | <upper split level> |
    And a room named Up with:
      | story | Upper |
    And a room named Down with:
      | story | Lower |
    And an alarm with:
      | room    | <alarm in> |
      | detects | <detects>  |
    Then rule smoke-story <outcome> for Lower

    Examples:
      | accessory use   | level               | upper split level | alarm in | detects | outcome        |
      |                 | above-grade         |                   | Down     | smoke   | passes         |
      |                 | above-grade         |                   | Up       | smoke   | fails          |
      |                 | basement            |                   | Up       | smoke   | fails          |
      |                 | habitable-attic     |                   | Up       | smoke   | fails          |
      |                 | crawl-space         |                   | Up       | smoke   | does not apply |
      |                 | uninhabitable-attic |                   | Up       | smoke   | does not apply |
      |                 | above-grade         | Upper             | Up       | smoke   | does not apply |
      |                 | above-grade         | Upper             | Up       | heat    | fails          |
      | detached-garage | above-grade         |                   | Up       | smoke   | does not apply |
      |                 |                     |                   | Up       | smoke   | needs level    |

  @clause:R314.3
  Scenario Outline: A story is not passed over because it is not listed
    Given the building has:
      | accessory use | <accessory use> |
      | stories       | <stories>       |
    And a story with:
      | level | <level> |
    Then rule smoke-unlisted-story <outcome>

    Examples:
      | accessory use | stories | level       | outcome        |
      |               | 1       | above-grade | does not apply |
      |               | 2       | above-grade | needs review   |
      |               | 1       | crawl-space | needs review   |
      | other         | 2       | above-grade | does not apply |
      |               |         | above-grade | needs stories  |

  @clause:R314.3
  Scenario Outline: A room open to the bedroom hallway and 24 in higher has an alarm too
    Given a room named Tall with:
      | use | living |
    And a room named Outside with:
      | use          | <outside>      |
      | open to      | Tall           |
      | ceiling step | <ceiling step> |
    And a room named Room with:
      | use          | <use>   |
      | entered from | Outside |
    And an alarm with:
      | room    | <alarm in> |
      | detects | smoke      |
    Then rule smoke-tall-room <outcome> for Room

    Examples:
      | outside | ceiling step | use     | alarm in | outcome           |
      | hallway | 24 in        | bedroom | Tall     | passes            |
      | hallway | 24 in        | bedroom | Outside  | fails             |
      | hallway | 23.9 in      | bedroom | Outside  | does not apply    |
      | living  | 24 in        | bedroom | Outside  | does not apply    |
      | hallway | 24 in        | closet  | Outside  | does not apply    |
      | hallway |              | bedroom | Outside  | needs information |

  @clause:R314.3 @clause:R314.3.1
  Scenario Outline: A smoke alarm stands clear of bathrooms and cooking, unless it has no other place
    Given an alarm with:
      | detects                | <detects>                |
      | sensor                 | <sensor>                 |
      | cooking distance       | <cooking distance>       |
      | bathroom door distance | <bathroom door distance> |
      | no other place         | <no other place>         |
    Then rule smoke-cooking-distance <outcome>
    And rule smoke-bathroom-distance <outcome>

    Examples:
      | detects         | sensor        | cooking distance | bathroom door distance | no other place | outcome           |
      | smoke           | ionization    | 20 ft            | 3 ft                   |                | passes            |
      | smoke           | ionization    | 19.9 ft          | 2.99 ft                |                | fails             |
      | smoke           | photoelectric | 6 ft             | 3 ft                   |                | passes            |
      | smoke           | photoelectric | 5.99 ft          | 2 ft                   |                | fails             |
      | smoke           | ionization    | 5 ft             | 2 ft                   | yes            | does not apply    |
      | carbon-monoxide |               | 1 ft             | 1 ft                   |                | does not apply    |
      | smoke           | ionization    |                  |                        |                | needs information |

  @clause:R314.3.1
  Scenario: The distance from cooking goes by the kind of alarm
    Then table cooking_clearance holds:
      | sensor                   | distance |
      | ionization               | 20       |
      | ionization-with-silencer | 10       |
      | photoelectric            | 6        |
      | cooking-nuisance-listed  | 6        |

  @clause:R314.4 @clause:R315.5
  Scenario Outline: Two or more alarms of a kind are interconnected
    Given the building has:
      | attached garage       | no                      |
      | fuel fired appliance  | <fuel fired appliance>  |
      | alarms interconnected | <alarms interconnected> |
    And an alarm named A1 with:
      | detects | smoke-and-carbon-monoxide |
    And an alarm named A2 with:
      | detects | <second alarm> |
    Then rule smoke-interconnection <smoke>
    And rule co-interconnection <carbon monoxide>

    Examples:
      | fuel fired appliance | alarms interconnected | second alarm              | smoke             | carbon monoxide   |
      | yes                  | yes                   | smoke-and-carbon-monoxide | passes            | passes            |
      | yes                  | no                    | smoke                     | fails             | does not apply    |
      | yes                  | no                    | carbon-monoxide           | does not apply    | fails             |
      | no                   | no                    | carbon-monoxide           | does not apply    | does not apply    |
      | yes                  |                       | smoke-and-carbon-monoxide | needs information | needs information |

  @clause:R314.6 @clause:R315.6
  Scenario Outline: Alarms are wired with a backup, except off the grid or in an existing house
    Given the building has:
      | fuel fired appliance | yes                |
      | accessory use        | <accessory use>    |
      | work                 | <work>             |
      | commercial power     | <commercial power> |
      | alarm power          | <alarm power>      |
    Then rule smoke-power <outcome>
    And rule co-power <outcome>

    Examples:
      | accessory use   | work       | commercial power | alarm power        | outcome           |
      |                 | new        | yes              | wired-with-battery | passes            |
      |                 | new        | yes              | wired              | fails             |
      |                 | new        | yes              | battery            | fails             |
      |                 | new        | no               | battery            | does not apply    |
      |                 | alteration | yes              | battery            | does not apply    |
      |                 | alteration | yes              | wired              | fails             |
      | detached-garage | new        | yes              | battery            | does not apply    |
      |                 | new        | yes              |                    | needs information |

  @clause:R315.2.1 @clause:R315.3
  Scenario Outline: Burning fuel, or a garage that opens into the house, calls for an alarm outside the bedrooms
    Given the building has:
      | fuel fired appliance       | <fuel fired appliance>       |
      | attached garage            | <attached garage>            |
      | garage opens into dwelling | <garage opens into dwelling> |
    And a room named Hall with:
      | use | hallway |
    And a room named Bedroom with:
      | use          | bedroom |
      | entered from | Hall    |
    And an alarm with:
      | room    | Hall      |
      | detects | <detects> |
    Then rule co-outside-bedroom <outcome> for Bedroom
    And rule co-outside-bedroom does not apply for Hall

    Examples:
      | fuel fired appliance | attached garage | garage opens into dwelling | detects         | outcome                             |
      | yes                  | no              |                            | carbon-monoxide | passes                              |
      | yes                  | no              |                            | smoke           | fails                               |
      | no                   | yes             | yes                        | smoke           | fails                               |
      | no                   | yes             | no                         | smoke           | does not apply                      |
      | no                   | no              |                            | smoke           | does not apply                      |
      |                      | no              |                            | smoke           | needs building.fuel fired appliance |

  @clause:R315.3
  Scenario Outline: A bedroom with a fuel-burning appliance has its own carbon monoxide alarm
    Given the building has:
      | attached garage      | no                     |
      | fuel fired appliance | <fuel fired appliance> |
    And a room with:
      | use                    | <use>                    |
      | fuel burning appliance | <fuel burning appliance> |
    And an alarm with:
      | room    | room      |
      | detects | <detects> |
    Then rule co-bedroom <outcome>

    Examples:
      | fuel fired appliance | use     | fuel burning appliance | detects                   | outcome                      |
      | yes                  | bedroom | yes                    | smoke-and-carbon-monoxide | passes                       |
      | yes                  | bedroom | yes                    | smoke                     | fails                        |
      | yes                  | bedroom | no                     | smoke                     | does not apply               |
      | yes                  | living  | yes                    | smoke                     | does not apply               |
      | no                   | bedroom |                        | smoke                     | does not apply               |
      | yes                  | bedroom |                        | smoke                     | needs fuel burning appliance |

  @clause:R314.3
  Scenario: A basement does not stand in for a story that is not listed
    Given the building has:
      | stories | 2 |
    And a story named Ground with:
      | level | above-grade |
    And a story named Cellar with:
      | level | basement |
    Then rule smoke-unlisted-story needs review

  @clause:R314.3
  Scenario Outline: An alarm in another sleeping room is not outside the sleeping area
    Given a room named Outside with:
      | use | <outside> |
    And a room named Room with:
      | use          | <use>   |
      | entered from | Outside |
    Then rule smoke-inner-bedroom <outcome> for Room

    Examples:
      | use           | outside | outcome        |
      | bedroom       | bedroom | needs review   |
      | bedroom       | hallway | does not apply |
      | sleeping-loft | bedroom | does not apply |

  @clause:R315.2.1 @clause:R315.3
  Scenario Outline: A fuel-burning appliance in a bedroom calls for alarms, whatever is stated for the dwelling
    Given the building has:
      | accessory use        | <accessory use> |
      | fuel fired appliance | no              |
      | attached garage      | no              |
    And a room named Hall with:
      | use | hallway |
    And a room named Bed with:
      | use                    | bedroom     |
      | entered from           | Hall        |
      | fuel burning appliance | <appliance> |
    And there is no alarm
    Then rule co-bedroom <outcome> for Bed
    And rule co-outside-bedroom <outcome> for Bed

    Examples:
      | accessory use | appliance | outcome        |
      | none          | yes       | fails          |
      | none          | no        | does not apply |
      | none          |           | does not apply |
      | other         | yes       | does not apply |

  @clause:R315.5
  Scenario Outline: Alarms in existing areas are excused from interconnection where no wire can reach them
    Given the building has:
      | work                  | <work>   |
      | fuel fired appliance  | yes      |
      | alarms interconnected | <joined> |
      | alarm wiring access   | <access> |
    And an alarm named A with:
      | detects | carbon-monoxide |
    And an alarm named B with:
      | detects | carbon-monoxide |
    Then rule co-interconnection <outcome>

    Examples:
      | work       | joined | access | outcome                   |
      | alteration | no     | no     | does not apply            |
      | repair     | no     | no     | does not apply            |
      | alteration | no     | yes    | fails                     |
      | alteration | no     |        | needs alarm wiring access |
      | addition   | no     | no     | needs review              |
      | addition   | no     | yes    | fails                     |
      | addition   | yes    |        | passes                    |
      | new        | no     | no     | fails                     |
