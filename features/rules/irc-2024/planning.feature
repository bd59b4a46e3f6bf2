Feature: The rest of building planning in 2024

  Background:
    Given the pack irc-2024

  Scenario Outline: An irregular building in earthquake country is engineered
    Given the building has:
      | seismic irregularity | hillside         |
      | townhouse            | <townhouse>      |
      | dwelling units       | <dwelling units> |
    And the site has:
      | seismic design category | <site seismic design category> |
    Then rule seismic-irregular <outcome>

    Examples:
      | dwelling units | townhouse | site seismic design category | outcome        |
      | 3              | no        | C                            | needs review   |
      | 2              | no        | C                            | does not apply |
      | 2              | yes       | C                            | needs review   |
      | 1              | no        | D0                           | needs review   |

  Scenario Outline: Glass that could fall from a skylight has a screen under it
    Given a skylight with:
      | glazing            | tempered             |
      | outer pane         | none                 |
      | pane area          | 9 ft2                |
      | top height         | <top height>         |
      | glass thickness    | 1/4 in               |
      | tilt from vertical | <tilt from vertical> |
      | screened           | <screened>           |
    Then rule skylight-screen <outcome>

    Examples:
      | screened | top height | tilt from vertical | outcome        |
      | no       | 10 ft      | 30 deg             | does not apply |
      | no       | 10.1 ft    | 30 deg             | fails          |
      | no       | 10 ft      | 30.5 deg           | fails          |

  Scenario Outline: A lightly framed floor is covered on its underside
    Given a floor assembly with:
      | over             | usable-space      |
      | framing          | i-joists          |
      | membrane         | none              |
      | unprotected area | 500 ft2           |
      | area             | <area>            |
      | habitable above  | <habitable above> |
    And the building has:
      | sprinklered   | no                       |
      | accessory use | <building accessory use> |
    Then rule floor-membrane <outcome>

    Examples:
      | area    | habitable above | building accessory use | outcome        |
      | 599 ft2 | no              | other                  | does not apply |
      | 600 ft2 | no              | other                  | fails          |
      | 599 ft2 | yes             | other                  | fails          |
      | 599 ft2 | no              | none                   | fails          |

  Scenario Outline: A mezzanine is open to its room
    Given a mezzanine with:
      | room area     | 300 ft2         |
      | floor area    | 100 ft2         |
      | enclosed area | <enclosed area> |
      | wall height   | <wall height>   |
    And the building has:
      | sprinklered | yes |
      | stories     | 2   |
    Then rule mezzanine-openness <outcome>

    Examples:
      | wall height | enclosed area | outcome |
      | 42 in       | 10 ft2        | passes  |
      | 42.1 in     | 10 ft2        | fails   |
      | 42 in       | 10.1 ft2      | fails   |

  Scenario Outline: The door of a battery's room is solid or rated, and closes itself
    Given a battery system with:
      | total energy   | 10 kWh           |
      | location       | <location>       |
      | door protected | <door protected> |
    Then rule battery-room-door <outcome>

    Examples:
      | door protected | location        | outcome        |
      | yes            | utility-space   | passes         |
      | no             | utility-space   | fails          |
      |                | attached-garage | does not apply |

  Scenario Outline: The separation in a two-family dwelling is continuous
    Given a dwelling separation with:
      | full length    | <full length>    |
      | form           | <form>           |
      | support rating | <support rating> |
      | limits smoke   | yes              |
      | alarms linked  | <alarms linked>  |
      | extends to     | <extends to>     |
      | on foundation  | <on foundation>  |
    And the building has:
      | townhouse   | no                     |
      | sprinklered | <building sprinklered> |
    Then rule two-family-continuity <two-family-continuity>
    And rule two-family-support <two-family-support>
    And rule stacked-units <stacked-units>

    Examples:
      | form        | full length | support rating | alarms linked | extends to  | on foundation | building sprinklered | two-family-continuity | two-family-support | stacked-units  |
      | floor       | yes         | 1 h            | yes           |             |               | no                   | passes                | passes             | passes         |
      | floor       | no          | 0 h            | no            |             |               | no                   | fails                 | fails              | fails          |
      | common-wall | yes         | 1 h            | yes           | rated-floor | no            | no                   | passes                | passes             | does not apply |
      | common-wall | yes         | 1 h            | yes           | other       | yes           | no                   | fails                 | does not apply     | does not apply |
      | floor       | yes         | 1 h            | yes           |             |               | yes                  | passes                | passes             | does not apply |

  Scenario Outline: A common wall has no openings
    Given a dwelling separation with:
      | form         | <form>         |
      | has openings | <has openings> |
    And the building has:
      | townhouse | yes |
    Then rule townhouse-wall-openings <outcome>

    Examples:
      | has openings | form        | outcome        |
      | no           | common-wall | passes         |
      | yes          | common-wall | fails          |
      |              | double-wall | does not apply |

  Scenario Outline: An accessory structure below the flood is small and of one story
    Given a flood enclosure with:
      | use  | <use>  |
      | area | <area> |
    And the site has:
      | flood hazard area | yes               |
      | flood zone        | <site flood zone> |
    And the building has:
      | accessory use | <building accessory use> |
      | stories       | <building stories>       |
    Then rule flood-accessory-size <flood-accessory-size>
    And rule coastal-accessory-size <coastal-accessory-size>

    Examples:
      | area    | building stories | site flood zone | building accessory use | use                     | flood-accessory-size | coastal-accessory-size |
      | 600 ft2 | 1                | A               | other                  | storage                 | passes               | does not apply         |
      | 601 ft2 | 1                | A               | other                  | storage                 | fails                | does not apply         |
      | 600 ft2 | 2                | A               | other                  | storage                 | fails                | does not apply         |
      | 100 ft2 | 1                | V               | other                  | storage                 | does not apply       | passes                 |
      | 101 ft2 | 1                | V               | other                  | storage                 | does not apply       | fails                  |
      | 600 ft2 | 1                | A               | none                   | storage                 | does not apply       | does not apply         |
      | 600 ft2 | 1                | A               | other                  | elevator-shaft-or-chase | does not apply       | does not apply         |

  Scenario Outline: A battery's listing may allow it nearer to a window
    Given a battery system with:
      | total energy              | 10 kWh       |
      | location                  | outside-wall |
      | opening distance          | 1 ft         |
      | listed closer to openings | <listed>     |
    Then rule battery-opening-distance <outcome>

    Examples:
      | listed | outcome        |
      | yes    | does not apply |
      |        | fails          |

  Scenario Outline: The rules for stacked units and those for townhouses are kept apart
    Given the building has:
      | townhouse   | <townhouse> |
      | sprinklered | no          |
    And a dwelling separation with:
      | form           | <form> |
      | limits smoke   | no     |
      | alarms linked  | yes    |
      | on foundation  | yes    |
      | support rating | 1 h    |
    Then rule stacked-units <stacked>
    And rule two-family-support <support>
    And rule townhouse-wall-openings does not apply

    Examples:
      | townhouse | form        | stacked        | support        |
      | yes       | floor       | does not apply | does not apply |
      | no        | floor       | fails          | passes         |
      | no        | common-wall | does not apply | does not apply |

  Scenario Outline: A low floor in a flood is allowed only in an accessory structure that is checked as an enclosure
    Given the site has:
      | flood hazard area      | yes   |
      | flood zone             | V     |
      | base flood elevation   | 10 ft |
      | design flood elevation | 10 ft |
    And the building has:
      | accessory use           | <use>     |
      | stories                 | 2         |
      | flood design to asce 24 | <asce 24> |
      | lowest member elevation | 5 ft      |
    And a flood enclosure with:
      | use  | storage |
      | area | 100 ft2 |
    Then rule coastal-elevation <elevation>
    And rule coastal-accessory-size <size>

    Examples:
      | use   | asce 24 | elevation      | size           |
      | none  | no      | fails          | does not apply |
      | other | no      | does not apply | fails          |
      | none  | yes     | does not apply | does not apply |
      | other | yes     | does not apply | does not apply |

  Scenario: An accessory structure with no enclosure is raised above the flood
    Given the site has:
      | flood hazard area      | yes   |
      | flood zone             | A     |
      | base flood elevation   | 10 ft |
      | design flood elevation | 10 ft |
    And the building has:
      | accessory use          | other   |
      | lowest floor elevation | 10.5 ft |
    And there is no flood enclosure
    Then rule flood-lowest-floor fails

  Scenario: The seismic provisions do not reach a townhouse in category B
    Given the site has:
      | seismic design category | B |
    And the building has:
      | townhouse | yes |
    Then rule seismic-irregular does not apply

  Scenario: A very small battery needs no protected door
    Given a battery system with:
      | total energy | 0.5 kWh       |
      | location     | utility-space |
    Then rule battery-room-door does not apply

  Scenario Outline: The older exceptions to covering a floor still hold
    Given the building has:
      | sprinklered | <sprinklered> |
    And a floor assembly with:
      | framing | <framing> |
      | over    | <over>    |
    Then rule floor-membrane does not apply

    Examples:
      | sprinklered | framing             | over               |
      | yes         | i-joists            | basement           |
      | no          | i-joists            | unused-crawl-space |
      | no          | approved-equivalent | basement           |
