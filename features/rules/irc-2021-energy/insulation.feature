Feature: Insulation of ceilings, walls, floors and slabs

  Background:
    Given the pack irc-2021-energy

  Scenario Outline: Ceilings
    Given the site has:
      | climate zone | <climate zone> |
    And an insulated assembly with:
      | part                 | <part>     |
      | r value              | <r value>  |
      | full height at eaves | <eaves>    |
      | shallow              | <shallow>  |
      | thermally isolated   | <isolated> |
    Then rule ceiling-insulation <ceiling-insulation>

    Examples:
      | climate zone | part            | r value | eaves | shallow | isolated | ceiling-insulation |
      | 5            | ceiling         | R-60    |       |         |          | passes firmly      |
      | 5            | ceiling         | R-59.5  |       | yes     |          | fails              |
      | 5            | ceiling         | R-49    | yes   |         |          | passes             |
      | 5            | ceiling         | R-48.5  | yes   |         |          | fails              |
      | 3            | ceiling         | R-38    | yes   |         |          | passes             |
      | 3            | ceiling         | R-37.5  | yes   |         |          | fails              |
      | 3            | ceiling         | R-48    |       |         |          | fails              |
      | 1            | ceiling         | R-30    | yes   |         |          | passes             |
      | 5            | vaulted-ceiling | R-59    | yes   |         |          | fails              |
      | 3            | above-roof-deck | R-48    | yes   |         |          | fails              |
      | 5            | vaulted-ceiling | R-30    |       | yes     |          | passes             |
      | 5            | vaulted-ceiling | R-29.5  |       | yes     |          | fails              |
      | marine-4     | ceiling         | R-19    |       |         | yes      | passes             |
      | 4            | ceiling         | R-18.8  |       |         | yes      | fails              |
      | 5            | ceiling         | R-24    |       |         | yes      | passes             |
      | 5            | ceiling         | R-23.8  |       |         | yes      | fails              |
      | 5            | ceiling         |         |       |         |          | needs r value      |
      | 5            | steel-ceiling   | R-10    |       |         |          | does not apply     |
      | 5            | floor           | R-10    |       |         |          | does not apply     |

  Scenario Outline: Reduced insulation is limited to a small ceiling
    Given the site has:
      | climate zone | 5 |
    And the building has:
      | energy path | <energy path> |
    And an insulated assembly named vault with:
      | part    | vaulted-ceiling |
      | shallow | <shallow>       |
      | r value | <r value>       |
      | area    | <area>          |
    And an insulated assembly named attic with:
      | part    | ceiling      |
      | r value | R-49         |
      | shallow | yes          |
      | area    | <attic area> |
    And an insulated assembly named wall with:
      | part | wood-wall |
      | area | 2000 ft2  |
    Then rule shallow-ceiling-area <shallow-ceiling-area>

    Examples:
      | energy path | shallow | r value | area    | attic area | shallow-ceiling-area |
      |             | yes     | R-30    | 200 ft2 | 800 ft2    | passes               |
      |             | yes     | R-30    | 201 ft2 | 800 ft2    | fails                |
      |             | yes     | R-30    | 500 ft2 | 4000 ft2   | passes               |
      |             | yes     | R-30    | 501 ft2 | 4000 ft2   | fails                |
      |             | yes     | R-60    | 501 ft2 | 4000 ft2   | does not apply       |
      |             | no      | R-30    | 501 ft2 | 4000 ft2   | does not apply       |
      | total-ua    | yes     | R-30    | 501 ft2 | 4000 ft2   | does not apply       |

  Scenario Outline: Walls and floors
    Given the site has:
      | climate zone | <climate zone> |
    And an insulated assembly with:
      | part               | <part>       |
      | r value            | <r value>    |
      | continuous r value | <continuous> |
      | insulated inside   | <inside>     |
      | thermally isolated | <isolated>   |
    Then rule wall-insulation <wall-insulation>
    And rule mass-wall-insulation <mass-wall-insulation>
    And rule floor-insulation <floor-insulation>
    And rule steel-frame-insulation <steel-frame-insulation>

    Examples:
      | climate zone | part          | r value | continuous | inside | isolated | wall-insulation     | mass-wall-insulation | floor-insulation | steel-frame-insulation |
      | 5            | wood-wall     | R-20    | R-5        |        |          | passes firmly       | does not apply       | does not apply   | does not apply         |
      | 5            | wood-wall     | R-21    | R-4        |        |          | fails               | does not apply       | does not apply   | does not apply         |
      | 5            | wood-wall     |         | R-20       |        |          | passes              | does not apply       | does not apply   | does not apply         |
      | 5            | wood-wall     |         | R-0.05     |        |          | fails               | does not apply       | does not apply   | does not apply         |
      | 5            | wood-wall     |         |            |        |          | needs r value       | does not apply       | does not apply   | does not apply         |
      | 3            | wood-wall     | R-13    | R-5        |        |          | fails provisionally | does not apply       | does not apply   | does not apply         |
      | 5            | wood-wall     | R-13    |            |        | yes      | passes              | does not apply       | does not apply   | does not apply         |
      | 5            | wood-wall     | R-12.9  |            |        | yes      | fails               | does not apply       | does not apply   | does not apply         |
      | 5            | mass-wall     |         | R-13       | no     |          | does not apply      | passes               | does not apply   | does not apply         |
      | 5            | mass-wall     |         | R-12.95    | no     | yes      | does not apply      | fails                | does not apply   | does not apply         |
      | 5            | mass-wall     | R-16    |            | yes    |          | does not apply      | fails                | does not apply   | does not apply         |
      | 5            | mass-wall     | R-13    |            | yes    | yes      | does not apply      | does not apply       | does not apply   | does not apply         |
      | 5            | floor         | R-25    | R-5        |        |          | does not apply      | does not apply       | passes           | does not apply         |
      | 5            | floor         | R-29    |            |        |          | does not apply      | does not apply       | fails            | does not apply         |
      | 5            | steel-wall    | R-30    |            |        |          | does not apply      | does not apply       | does not apply   | needs review           |
      | 5            | steel-floor   | R-30    |            |        |          | does not apply      | does not apply       | does not apply   | needs review           |
      | 5            | steel-ceiling | R-30    |            |        |          | does not apply      | does not apply       | does not apply   | needs review           |

  Scenario Outline: Basement and crawl space walls
    Given the site has:
      | climate zone | <climate zone> |
      | warm humid   | <warm humid>   |
      | state        | <state>        |
      | county       | <county>       |
    And an insulated assembly with:
      | part    | <part>    |
      | r value | <r value> |
    Then rule foundation-insulation <foundation-insulation>

    Examples:
      | climate zone | warm humid | state | county  | part             | r value | foundation-insulation |
      | 5            |            |       |         | basement-wall    | R-19    | passes                |
      | 5            | yes        |       |         | basement-wall    | R-18    | fails                 |
      | 3            |            |       |         | crawl-space-wall | R-11    | fails                 |
      | 3            |            |       |         | basement-wall    | R-11    | fails                 |
      | 3            | yes        |       |         | basement-wall    | R-0     | does not apply        |
      |              |            | AL    | Autauga | basement-wall    | R-0     | does not apply        |
      |              |            | AL    | Bibb    | basement-wall    | R-0     | fails                 |
      | 3            | yes        | AL    |         | basement-wall    | R-0     | does not apply        |
      | 3            | yes        |       |         | crawl-space-wall | R-0     | needs review          |
      | 3            | yes        |       |         | crawl-space-wall | R-13    | passes                |
      | 3            |            |       |         | floor            | R-0     | does not apply        |

  Scenario Outline: The greatest U-factor depends on the part
    Given the site has:
      | climate zone | <climate zone> |
      | warm humid   | <warm humid>   |
    And an insulated assembly with:
      | part             | <part>     |
      | insulated inside | <inside>   |
      | u factor         | <u factor> |
    Then rule assembly-u-factor <assembly-u-factor>
    And the limit of rule assembly-u-factor is <limit>

    Examples:
      | climate zone | warm humid | part             | inside | u factor | assembly-u-factor | limit    |
      | 5            |            | ceiling          |        | U-0.024  | passes            | 0.0240 U |
      | 5            |            | steel-wall       |        | U-0.046  | fails             | 0.0450 U |
      | 5            |            | wood-wall        |        | U-0.046  | fails             | 0.0450 U |
      | 5            |            | mass-wall        | no     | U-0.08   | passes            | 0.0820 U |
      | 5            |            | mass-wall        | yes    | U-0.08   | fails             | 0.0650 U |
      | 5            |            | floor            |        | U-0.033  | passes            | 0.0330 U |
      | 5            | yes        | basement-wall    |        | U-0.05   | passes            | 0.0500 U |
      | 3            |            | basement-wall    |        | U-0.1    | fails             | 0.0910 U |
      | 3            | yes        | basement-wall    |        | U-0.1    | passes            | 0.3600 U |
      | 5            |            | crawl-space-wall |        | U-0.05   | passes            | 0.0550 U |

  Scenario Outline: An assembly needs only one of the R-value and the U-factor, and neither on other paths
    Given the site has:
      | climate zone | 5 |
    And the building has:
      | energy path        | <energy path> |
      | work               | <work>        |
      | envelope exemption | <exemption>   |
    And an insulated assembly with:
      | part                   | <part>       |
      | r value                | <r value>    |
      | continuous r value     | <continuous> |
      | u factor               | <u factor>   |
      | existing cavity filled | <filled>     |
    Then rule assembly-u-factor <assembly-u-factor>
    And rule <by r value> <outcome>

    Examples:
      | energy path | work       | exemption | part          | r value | continuous | u factor | filled | assembly-u-factor | by r value             | outcome        |
      |             |            |           | wood-wall     | R-21    |            | U-0.045  |        | passes            | wall-insulation        | does not apply |
      |             |            |           | wood-wall     | R-30    |            | U-0.05   |        | does not apply    | wall-insulation        | passes         |
      |             |            |           | wood-wall     |         | R-0.05     | U-0.05   |        | does not apply    | wall-insulation        | fails          |
      |             |            |           | steel-wall    | R-30    |            | U-0.05   |        | fails             | steel-frame-insulation | does not apply |
      |             |            |           | slab          |         |            | U-0.02   |        | does not apply    | floor-insulation       | does not apply |
      | total-ua    |            |           | ceiling       | R-11    |            |          |        | does not apply    | ceiling-insulation     | does not apply |
      | total-ua    |            |           | mass-wall     |         |            | U-0.2    |        | does not apply    | mass-wall-insulation   | does not apply |
      |             |            | log-home  | floor         | R-11    |            |          |        | does not apply    | floor-insulation       | does not apply |
      |             | repair     |           | basement-wall | R-11    |            |          |        | does not apply    | foundation-insulation  | does not apply |
      |             | alteration |           | wood-wall     | R-11    |            |          | yes    | does not apply    | wall-insulation        | does not apply |
      |             | alteration |           | wood-wall     | R-11    |            |          |        | does not apply    | wall-insulation        | fails          |
      |             | addition   |           | wood-wall     | R-11    |            |          | yes    | does not apply    | wall-insulation        | fails          |

  Scenario Outline: Slabs
    Given the site has:
      | climate zone        | 5          |
      | very heavy termites | <termites> |
    And the building has:
      | energy path | <energy path> |
    And an insulated assembly with:
      | part               | <part>        |
      | r value            | <r value>     |
      | insulation depth   | <depth>       |
      | slab below grade   | <below grade> |
      | heated             | <heated>      |
      | under slab r value | <under>       |
    Then rule slab-edge-insulation <slab-edge-insulation>
    And rule slab-insulation-depth <slab-insulation-depth>
    And rule heated-slab-insulation <heated-slab-insulation>

    Examples:
      | termites | energy path | part  | r value | depth | below grade | heated | under  | slab-edge-insulation | slab-insulation-depth | heated-slab-insulation |
      |          |             | slab  | R-10    | 4 ft  |             | no     |        | passes               | passes                | does not apply         |
      |          | total-ua    | slab  | R-9     | 3 ft  | 11.9 in     | no     |        | fails                | fails                 | does not apply         |
      |          |             | slab  | R-10    | 4 in  |             | yes    | R-5    | passes               | does not apply        | passes                 |
      |          |             | slab  | R-10    | 4 in  |             | yes    | R-4.95 | passes               | does not apply        | fails                  |
      |          |             | slab  | R-0     | 0 ft  | 12 in       | yes    |        | does not apply       | does not apply        | does not apply         |
      | yes      |             | slab  | R-0     | 0 ft  |             | no     |        | does not apply       | does not apply        | does not apply         |
      |          | performance | slab  | R-0     | 0 ft  |             | no     |        | does not apply       | does not apply        | does not apply         |
      |          |             | floor | R-0     | 0 ft  |             | no     |        | does not apply       | does not apply        | does not apply         |
