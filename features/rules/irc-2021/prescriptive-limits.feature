Feature: Limits of the prescriptive path

  Background:
    Given the pack irc-2021

  @clause:R301.2.3
  Scenario Outline: A building under more snow than the code's tables cover is engineered
    Given the site has:
      | seismic design category | B                       |
      | ground snow load        | <site ground snow load> |
    And the building has:
      | calculations submitted | <calculations submitted> |
      | engineered             | <engineered>             |
    Then rule snow-limit <snow-limit>
    And rule engineered-design <engineered-design>

    Examples:
      | site ground snow load | calculations submitted | engineered | snow-limit     | engineered-design |
      | 70 psf                |                        |            | does not apply | does not apply    |
      | 71 psf                | no                     |            | needs review   | fails             |
      | 71 psf                | yes                    |            | needs review   | passes            |
      | 71 psf                |                        | yes        | does not apply | does not apply    |
      |                       |                        | no         | does not apply | does not apply    |

  @clause:R301.2.2.6
  Scenario Outline: An irregular building in earthquake country is engineered
    Given the building has:
      | seismic irregularity   | <seismic irregularity> |
      | calculations submitted | no                     |
      | stories                | 2                      |
      | roof dead load         | 10 psf                 |
      | townhouse              | <townhouse>            |
      | engineered             | <engineered>           |
    And the site has:
      | seismic design category | <site seismic design category> |
    Then rule seismic-irregular <seismic-irregular>
    And rule engineered-design <engineered-design>

    Examples:
      | site seismic design category | townhouse | seismic irregularity | engineered | seismic-irregular | engineered-design |
      | C                            | no        | hillside             |            | does not apply    | does not apply    |
      | C                            | yes       | hillside             |            | needs review      | fails             |
      | B                            | yes       | hillside             |            | does not apply    | does not apply    |
      | D1                           | no        | hillside             |            | needs review      | fails             |
      | D0                           | no        | none                 |            | does not apply    | does not apply    |
      | D0                           | no        | hillside             | yes        | does not apply    | does not apply    |

  @clause:R301.2.2.2
  Scenario Outline: A heavy roof in earthquake country is engineered
    Given the site has:
      | seismic design category | D0 |
    And the building has:
      | roof dead load             | <roof dead load>             |
      | bracing increased for roof | <bracing increased for roof> |
    Then rule seismic-roof-weight <outcome>

    Examples:
      | roof dead load | bracing increased for roof | outcome        |
      | 15 psf         |                            | does not apply |
      | 15.1 psf       |                            | needs review   |
      | 25 psf         | yes                        | does not apply |
      | 25.1 psf       | yes                        | needs review   |

  @clause:R301.2.2.7
  Scenario Outline: A tall building of wood framing or insulated panels in earthquake country is engineered
    Given the site has:
      | seismic design category | <site seismic design category> |
    And the building has:
      | stories | <stories> |
    And a wall with:
      | construction | <wall construction> |
    Then rule seismic-stories <outcome>

    Examples:
      | stories | site seismic design category | wall construction | outcome        |
      | 3       | D2                           | wood-frame        | needs review   |
      | 2       | D2                           | wood-frame        | does not apply |
      | 3       | D1                           | wood-frame        | does not apply |
      | 3       | D1                           | sip               | needs review   |
      | 3       | D2                           | masonry           | does not apply |

  @clause:R301.2.2.2
  Scenario Outline: A heavy wall in earthquake country is engineered
    Given a wall with:
      | exterior     | <exterior>     |
      | construction | <construction> |
      | self weight  | <self weight>  |
      | engineered   | <engineered>   |
    And the site has:
      | seismic design category | D0 |
    Then rule seismic-wall-weight <seismic-wall-weight>
    And rule seismic-masonry <seismic-masonry>
    And rule seismic-concrete <seismic-concrete>
    And rule seismic-steel <seismic-steel>

    Examples:
      | self weight | exterior | construction | engineered | seismic-wall-weight | seismic-masonry | seismic-concrete | seismic-steel  |
      | 15 psf      | yes      | wood-frame   |            | does not apply      | does not apply  | does not apply   | does not apply |
      | 15.1 psf    | yes      | wood-frame   |            | needs review        | does not apply  | does not apply   | does not apply |
      | 10.1 psf    | no       | wood-frame   |            | needs review        | does not apply  | does not apply   | does not apply |
      | 14.1 psf    | yes      | steel-frame  |            | needs review        | does not apply  | does not apply   | needs review   |
      | 80 psf      | yes      | masonry      |            | does not apply      | needs review    | does not apply   | does not apply |
      | 85.1 psf    | yes      | concrete     |            | needs review        | does not apply  | needs review     | does not apply |
      | 85 psf      | yes      | icf          |            | does not apply      | does not apply  | needs review     | does not apply |
      | 10.1 psf    | yes      | sip          |            | needs review        | does not apply  | does not apply   | does not apply |
      | 90 psf      | yes      | masonry      | yes        | does not apply      | does not apply  | does not apply   | does not apply |

  @clause:R301.2.1.5
  Scenario Outline: A building on a hill, where the jurisdiction calls for it, is designed for faster wind
    Given the site has:
      | topographic wind effects | <site topographic wind effects> |
      | landform                 | <site landform>                 |
    Then rule topographic-wind <outcome>

    Examples:
      | site topographic wind effects | site landform | outcome        |
      | yes                           | escarpment    | needs review   |
      | yes                           | level         | does not apply |
      | no                            |               | does not apply |

  @clause:R301.2.1.2
  Scenario Outline: Glazing in a windborne debris region is protected
    Given the site has:
      | windborne debris region | <site windborne debris region> |
      | ultimate wind speed     | <site ultimate wind speed>     |
    And the building has:
      | debris protection      | <debris protection>      |
      | debris panel thickness | <debris panel thickness> |
      | debris panel span      | <debris panel span>      |
    Then rule debris-protection <debris-protection>
    And rule debris-panels <debris-panels>

    Examples:
      | debris protection | debris panel span | debris panel thickness | site windborne debris region | site ultimate wind speed | debris-protection | debris-panels  |
      | none              | 8 ft              | 7/16 in                | yes                          |                          | fails             | does not apply |
      | wood-panels       | 8 ft              | 7/16 in                | yes                          |                          | passes            | passes         |
      | wood-panels       | 8.1 ft            | 7/16 in                | yes                          |                          | passes            | fails          |
      | wood-panels       | 8 ft              | 0.43 in                | yes                          |                          | passes            | fails          |
      | wood-panels       | 8 ft              | 7/16 in                |                              | 129 mph                  | does not apply    | does not apply |
      | none              | 8 ft              | 7/16 in                |                              | 130 mph                  | needs information | does not apply |
      | wood-panels       | 8 ft              | 7/16 in                | no                           |                          | does not apply    | does not apply |

  @clause:R320.1
  Scenario Outline: A structure of four or more dwelling units is accessible
    Given the building has:
      | dwelling units | <dwelling units> |
    Then rule accessible-units <outcome>

    Examples:
      | dwelling units | outcome        |
      | 3              | does not apply |
      | 4              | needs review   |

  Scenario Outline: One townhouse in a row of four is in a structure of four units
    Given the building has:
      | townhouse       | yes   |
      | dwelling units  | 1     |
      | townhouse units | <row> |
    Then rule accessible-units <outcome>

    Examples:
      | row | outcome        |
      | 4   | needs review   |
      | 3   | does not apply |

  Scenario: An engineered building is not held to the limits for earthquakes
    Given the site has:
      | seismic design category | D2 |
    And the building has:
      | engineered | yes |
    And a wall with:
      | engineered  | no      |
      | self weight | 100 psf |
    Then rule seismic-concrete does not apply
    And rule seismic-masonry does not apply
    And rule seismic-steel does not apply
    And rule seismic-wall-weight does not apply
    And rule seismic-roof-weight does not apply
    And rule seismic-stories does not apply

  Scenario: An engineered wall is not held to the limits for earthquakes
    Given the site has:
      | seismic design category | D2 |
    And a wall with:
      | engineered | yes |
    Then rule seismic-concrete does not apply
    And rule seismic-steel does not apply

  Scenario: The limits on walls do not reach category B
    Given the site has:
      | seismic design category | B |
    And a wall with:
      | self weight | 100 psf |
    Then rule seismic-concrete does not apply
    And rule seismic-masonry does not apply
    And rule seismic-steel does not apply
    And rule seismic-wall-weight does not apply

  Scenario: Of the limits on walls, a townhouse in category C meets only some
    Given the site has:
      | seismic design category | C |
    And the building has:
      | townhouse | yes |
    And a wall with:
      | exterior | no |
    Then rule seismic-concrete does not apply
    And rule seismic-masonry does not apply
    And rule seismic-steel does not apply
    And rule seismic-wall-weight does not apply

  Scenario Outline: Each kind of wall at its greatest weight
    Given the site has:
      | seismic design category | D1 |
    And a wall with:
      | construction | <construction> |
      | exterior     | <exterior>     |
      | self weight  | <self weight>  |
    Then rule seismic-wall-weight <outcome>

    Examples:
      | construction | exterior | self weight | outcome        |
      | sip          | yes      | 10 psf      | does not apply |
      | wood-frame   | no       | 10 psf      | does not apply |
      | steel-frame  | yes      | 14 psf      | does not apply |
      | steel-frame  | no       | 5 psf       | does not apply |
      | steel-frame  | no       | 5.05 psf    | needs review   |
      | masonry      | yes      | 81 psf      | needs review   |
      | icf          | yes      | 86 psf      | needs review   |
      | straw-bale   | yes      | 90 psf      | does not apply |

  Scenario Outline: Each limit that is passed calls for an engineered design
    Given the site has:
      | seismic design category | D2     |
      | ground snow load        | <snow> |
    And the building has:
      | seismic irregularity   | <irregularity> |
      | roof dead load         | <roof>         |
      | stories                | <stories>      |
      | calculations submitted | no             |
    And a wall with:
      | construction | wood-frame |
    Then rule engineered-design <rule>
    And obligation engineered-building-design <design>

    Examples:
      | snow   | irregularity  | roof   | stories | rule           | design          |
      | 70 psf | none          | 15 psf | 2       | does not apply | is not required |
      | 71 psf | none          | 15 psf | 2       | fails          | is required     |
      | 70 psf | large-opening | 15 psf | 2       | fails          | is required     |
      | 70 psf | none          | 16 psf | 2       | fails          | is required     |
      | 70 psf | none          | 15 psf | 3       | fails          | is required     |

  Scenario Outline: Hawaii is asked about windborne debris at any wind speed
    Given the site has:
      | ultimate wind speed | 120 mph |
      | state               | <state> |
    Then rule <rule> <outcome>

    Examples:
      | state  | rule              | outcome           |
      | hawaii | debris-protection | needs information |
      | ohio   | debris-protection | does not apply    |
      |        | topographic-wind  | does not apply    |
