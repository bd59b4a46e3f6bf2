Feature: Slabs on the ground and crawl spaces

  Background:
    Given the pack irc-2021-structure
    And the site has:
      | weathering | severe |

  @clause:R506.1
  Scenario Outline: A floor slab has its thickness, its fill and its base
    Given a slab with:
      | use            | <use>            |
      | thickness      | <thickness>      |
      | fill           | <fill>           |
      | fill depth     | <fill depth>     |
      | below grade    | <below grade>    |
      | base thickness | <base thickness> |
    And the site has:
      | soil class | <soil class> |
    Then rule slab-thickness <slab-thickness>
    And rule slab-fill <slab-fill>
    And rule slab-base <slab-base>

    Examples:
      | use      | thickness | fill           | fill depth | below grade | soil class | base thickness | slab-thickness | slab-fill      | slab-base      |
      | interior | 3.5 in    | earth          | 8 in       | yes         | CL         | 4 in           | passes         | passes         | passes         |
      | interior | 3.45 in   | earth          | 8.1 in     | yes         | GC         | 3.95 in        | fails          | fails          | fails          |
      | garage   | 4 in      | sand-or-gravel | 24 in      | yes         | GM         | 0 in           | passes         | passes         | does not apply |
      | garage   | 4 in      | sand-or-gravel | 24.3 in    | yes         | SM         | 0 in           | passes         | fails          | does not apply |
      | garage   | 4 in      | none           |            | yes         | SP         | 0 in           | passes         | does not apply | does not apply |
      | flatwork | 3 in      | earth          | 12 in      | no          | CL         | 0 in           | does not apply | does not apply | does not apply |

  @clause:R506.2.3
  Scenario Outline: A slab under heated space has a 10 mil Class A vapor retarder
    Given a slab with:
      | use                    | <use>                    |
      | area                   | <area>                   |
      | vapor retarder mils    | <vapor retarder mils>    |
      | vapor retarder class a | <vapor retarder class a> |
    Then rule slab-vapor-retarder <slab-vapor-retarder>

    Examples:
      | use              | area    | vapor retarder mils | vapor retarder class a | slab-vapor-retarder |
      | interior         |         | 10                  | yes                    | passes              |
      | interior         |         | 9.9                 | yes                    | fails               |
      | unheated-storage | 70 ft2  | 10                  | no                     | fails               |
      | unheated-storage | 69 ft2  | 0                   | no                     | does not apply      |
      | garage           | 400 ft2 | 0                   | no                     | does not apply      |

  @clause:R402.2
  Scenario Outline: A slab in the weather or in a garage is of stronger, air-entrained concrete
    Given a slab with:
      | use               | <use>               |
      | concrete strength | <concrete strength> |
      | steel troweled    | <steel troweled>    |
      | air content       | <air content>       |
    And the site has:
      | weathering | <weathering> |
    Then rule slab-concrete <slab-concrete>
    And rule slab-air <slab-air>

    Examples:
      | use      | weathering | concrete strength | steel troweled | air content | slab-concrete  | slab-air       |
      | garage   | severe     | 3500 psi          | no             | 7%          | passes         | passes         |
      | carport  | severe     | 3450 psi          | no             | 7.1%        | fails          | fails          |
      | porch    | moderate   | 3000 psi          | no             | 5%          | passes         | passes         |
      | porch    | moderate   | 4000 psi          | yes            | 4.95%       | passes         | fails          |
      | garage   | severe     | 4000 psi          | yes            | 3%          | passes         | passes         |
      | garage   | severe     | 4000 psi          | yes            | 2.97%       | passes         | fails          |
      | garage   | severe     | 3950 psi          | yes            | 3%          | passes         | fails          |
      | garage   | severe     | 4000 psi          | no             | 3%          | passes         | fails          |
      | garage   | negligible | 2500 psi          | no             |             | passes         | does not apply |
      | interior | severe     | 2500 psi          | no             |             | passes         | does not apply |
      | flatwork | severe     | 2000 psi          | no             |             | does not apply | does not apply |

  @clause:R408.2
  Scenario Outline: A vented crawl space has enough vents, near its corners
    Given a crawl space with:
      | ventilation          | vented                 |
      | area                 | 1500 ft2               |
      | ground cover         | <ground cover>         |
      | cross ventilated     | <cross ventilated>     |
      | vent area            | <vent area>            |
      | vent corner distance | <vent corner distance> |
    Then rule crawl-space-vent-area <crawl-space-vent-area>
    And rule crawl-space-vent-corners <crawl-space-vent-corners>
    And rule crawl-space-moisture <crawl-space-moisture>
    And rule closed-crawl-space-cover <closed-crawl-space-cover>
    And rule closed-crawl-space-air <closed-crawl-space-air>
    And rule crawl-space-plenum <crawl-space-plenum>

    Examples:
      | ground cover | cross ventilated | vent area | vent corner distance | crawl-space-vent-area | crawl-space-vent-corners | crawl-space-moisture | closed-crawl-space-cover | closed-crawl-space-air | crawl-space-plenum |
      | no           | yes              | 10 ft2    | 3 ft                 | passes                | passes                   | passes               | does not apply           | does not apply         | does not apply     |
      | no           | no               | 9.9 ft2   | 3.05 ft              | fails                 | fails                    | passes               | does not apply           | does not apply         | does not apply     |
      | yes          | yes              | 1 ft2     | 8 ft                 | passes                | does not apply           | passes               | does not apply           | does not apply         | does not apply     |
      | yes          | no               | 0.99 ft2  | 8 ft                 | fails                 | fails                    | passes               | does not apply           | does not apply         | does not apply     |

  @clause:R408.3
  Scenario Outline: An unvented crawl space is covered and kept dry
    Given a crawl space with:
      | area            | 1500 ft2          |
      | ventilation     | <ventilation>     |
      | ground cover    | <ground cover>    |
      | airflow         | <airflow>         |
      | air pathway     | <air pathway>     |
      | walls insulated | <walls insulated> |
    And the building has:
      | work | <work> |
    Then rule closed-crawl-space-cover <closed-crawl-space-cover>
    And rule closed-crawl-space-air <closed-crawl-space-air>
    And rule crawl-space-plenum <crawl-space-plenum>
    And rule crawl-space-moisture <crawl-space-moisture>
    And rule crawl-space-vent-area <crawl-space-vent-area>
    And rule crawl-space-vent-corners <crawl-space-vent-corners>

    Examples:
      | ventilation     | ground cover | airflow  | air pathway | walls insulated | work       | closed-crawl-space-cover | closed-crawl-space-air | crawl-space-plenum | crawl-space-moisture | crawl-space-vent-area | crawl-space-vent-corners |
      | exhaust-fan     | yes          | 30 cfm   | yes         | yes             | new        | passes                   | passes                 | does not apply     | passes               | does not apply        | does not apply           |
      | conditioned-air | no           | 29.8 cfm | yes         | yes             | new        | fails                    | fails                  | does not apply     | passes               | does not apply        | does not apply           |
      | exhaust-fan     | yes          | 30 cfm   | no          | yes             | new        | passes                   | fails                  | does not apply     | passes               | does not apply        | does not apply           |
      | exhaust-fan     | yes          | 30 cfm   | yes         | no              | new        | passes                   | fails                  | does not apply     | passes               | does not apply        | does not apply           |
      | plenum          | yes          |          |             |                 | new        | passes                   | does not apply         | does not apply     | fails                | does not apply        | does not apply           |
      | plenum          | yes          |          |             |                 | alteration | passes                   | does not apply         | needs review       | passes               | does not apply        | does not apply           |
      | none            | yes          |          |             |                 | new        | passes                   | does not apply         | does not apply     | fails                | does not apply        | does not apply           |

  @clause:R408.4
  Scenario Outline: A crawl space has a way in
    Given a crawl space with:
      | access        | <access>        |
      | access width  | <access width>  |
      | access length | <access length> |
    Then rule crawl-space-access <crawl-space-access>
    And rule crawl-space-access-size <crawl-space-access-size>

    Examples:
      | access          | access width | access length | crawl-space-access | crawl-space-access-size |
      | floor           | 18 in        | 24 in         | passes             | passes                  |
      | floor           | 17.8 in      | 24 in         | passes             | fails                   |
      | wall            | 16 in        | 24 in         | passes             | passes                  |
      | wall            | 15.8 in      | 24 in         | passes             | fails                   |
      | wall-under-door | 16 in        | 23.8 in       | fails              | fails                   |
      | none            |              |               | fails              | does not apply          |

  @clause:R408.8
  Scenario Outline: Wet sites go to a person, and floor insulation is covered in a humid climate
    Given a crawl space with:
      | ventilation           | <ventilation>           |
      | bare floor insulation | <bare floor insulation> |
    And the site has:
      | high water table  | <high water table>  |
      | flood hazard area | <flood hazard area> |
      | climate zone      | <climate zone>      |
      | warm humid        | <warm humid>        |
    Then rule crawl-space-grade <crawl-space-grade>
    And rule crawl-space-flood <crawl-space-flood>
    And rule crawl-space-floor-insulation <crawl-space-floor-insulation>

    Examples:
      | high water table | flood hazard area | climate zone | warm humid | ventilation  | bare floor insulation | crawl-space-grade | crawl-space-flood | crawl-space-floor-insulation |
      | yes              | no                | 1            | yes        | vented       | yes                   | needs review      | does not apply    | fails                        |
      | no               | yes               | 2            | yes        | vented       | no                    | does not apply    | needs review      | passes                       |
      | no               | no                | 3            | yes        | vented       | yes                   | does not apply    | does not apply    | fails                        |
      | no               | no                | 3            | no         | vented       | yes                   | does not apply    | does not apply    | does not apply               |
      | no               | no                | 4            | yes        | vented       | yes                   | does not apply    | does not apply    | does not apply               |
      | no               | no                | 2            | yes        | dehumidifier | yes                   | does not apply    | does not apply    | does not apply               |
