Feature: What the 2024 edition changes for foundations and slabs

  Background:
    Given the pack irc-2024-structure

  @clause:R506.3.3
  Scenario Outline: A 6 mil vapor retarder serves, and a post-tensioned slab is designed
    Given a slab with:
      | use                 | interior              |
      | vapor retarder mils | <vapor retarder mils> |
      | post tensioned      | <post tensioned>      |
    Then rule slab-vapor-retarder <slab-vapor-retarder>
    And rule post-tensioned-slab <post-tensioned-slab>

    Examples:
      | vapor retarder mils | post tensioned | slab-vapor-retarder | post-tensioned-slab |
      | 6                   | no             | passes              | does not apply      |
      | 5.9                 | yes            | fails               | needs review        |

  @clause:R403.1.2
  Scenario Outline: Interior bracing stands on footings by the new table
    Given the building has:
      | width                        | 32 ft                          |
      | length                       | <length>                       |
      | stories                      | <stories>                      |
      | interior bracing on footings | <interior bracing on footings> |
    And the site has:
      | seismic design category | <seismic design category> |
    Then rule seismic-interior-footings <seismic-interior-footings>

    Examples:
      | seismic design category | length  | stories | interior bracing on footings | seismic-interior-footings |
      | D1                      | 50 ft   | 2       | no                           | does not apply            |
      | D1                      | 50.5 ft | 1       | no                           | needs review              |
      | D0                      | 40 ft   | 3       | no                           | fails                     |
      | D2                      | 40 ft   | 1       | no                           | does not apply            |
      | D2                      | 40 ft   | 2       | no                           | needs review              |
      | E                       | 40 ft   | 2       | yes                          | passes                    |
      | C                       | 60 ft   | 3       | no                           | does not apply            |

  @clause:Table_R401.4.1(2)
  Scenario Outline: Some soils are unsuitable as backfill
    Given a foundation wall with:
      | backfill height | <backfill height> |
    And the site has:
      | soil class | <soil class> |
    Then rule unsuitable-backfill <unsuitable-backfill>

    Examples:
      | soil class | backfill height | unsuitable-backfill |
      | CH         | 1 in            | needs review        |
      | MH         | 1 in            | needs review        |
      | OL         | 1 in            | needs review        |
      | OH         | 1 in            | needs review        |
      | PT         | 1 in            | needs review        |
      | CL         | 4 ft            | does not apply      |
      | CH         | 0 ft            | does not apply      |

  @clause:R401.4
  Scenario Outline: A soils report gives the site class where earthquakes matter
    Given the site has:
      | soils report            | <soils report>            |
      | seismic design category | <seismic design category> |
    Then obligation soils-report-site-class <soils-report-site-class>

    Examples:
      | soils report | seismic design category | soils-report-site-class |
      | yes          | C                       | is required             |
      | yes          | B                       | is not required         |
      | yes          | A                       | is not required         |
      | no           | C                       | is not required         |

  @clause:Table_R403.1(2)
  Scenario Outline: The thickness that is misprinted gives no firm result
    Given a footing with:
      | foundation type | basement     |
      | stories         | 1            |
      | wall above      | brick-veneer |
      | building width  | 32 ft        |
      | thickness       | <thickness>  |
    And the site has:
      | ground snow load      | 50 psf   |
      | soil bearing pressure | 1500 psf |
    Then rule footing-thickness <footing-thickness>

    Examples:
      | thickness | footing-thickness   |
      | 8 in      | fails provisionally |

  Scenario: The tables of foundation walls have new numbers
    Given a foundation wall
    Then rule concrete-wall-horizontal-steel cites Table R404.1.3.2(1)

  Scenario: A crushed stone footing goes to a person
    Given a footing named stone with:
      | material | crushed-stone |
    Then rule other-footing needs review for stone
