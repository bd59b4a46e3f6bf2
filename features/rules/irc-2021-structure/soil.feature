Feature: Grading and soil

  Background:
    Given the pack irc-2021-structure

  @clause:R401.3
  Scenario Outline: The ground and any paving fall away from the foundation
    Given the site has:
      | grade fall             | <grade fall>             |
      | drains or swales       | <drains or swales>       |
      | paving near foundation | <paving near foundation> |
      | paving slope           | <paving slope>           |
    Then rule grade-fall <grade-fall>
    And rule paving-slope <paving-slope>

    Examples:
      | grade fall | drains or swales | paving near foundation | paving slope | grade-fall | paving-slope   |
      | 6 in       | no               | yes                    | 2%           | passes     | passes         |
      | 5.9 in     | no               | yes                    | 1.97%        | fails      | fails          |
      | 2 in       | yes              | no                     |              | passes     | does not apply |

  @clause:R401.4.1
  Scenario Outline: The bearing pressure is at most that presumed for the soil
    Given the site has:
      | soil class            | <soil class>            |
      | soil bearing pressure | <soil bearing pressure> |
      | soils report          | <soils report>          |
    Then rule soil-bearing <soil-bearing>
    And obligation soils-report <soils-report>

    Examples:
      | soil class | soil bearing pressure | soils report | soil-bearing   | soils-report    |
      | CL         | 1500 psf              | no           | passes         | is not required |
      | CL         | 1510 psf              | no           | fails          | is not required |
      | CL         | 1490 psf              | no           | needs review   | is not required |
      | PT         | 1500 psf              | no           | needs review   | is not required |
      | CL         | 4000 psf              | yes          | does not apply | is required     |

  Scenario: The presumed pressures add up as the source's do
    Then table presumed_soil_bearing has 5 figures under pressure, which add up to 22500 psf

  @clause:R401.4
  Scenario Outline: Poor soil and steep slopes go to a person
    Given the site has:
      | questionable soil | <questionable soil> |
      | steep slope       | <steep slope>       |
    And the building has:
      | work | <work> |
    Then rule questionable-soil <questionable-soil>
    And rule slope-clearance <slope-clearance>

    Examples:
      | questionable soil | steep slope | work     | questionable-soil | slope-clearance |
      | yes               | no          | new      | needs review      | does not apply  |
      | no                | yes         | addition | does not apply    | needs review    |

  @clause:R401.4
  Scenario: An alteration with no footings is asked nothing about the site
    Given the building has:
      | work | alteration |
    And there is no footing
    And there is no pad footing
    Then rule grade-fall does not apply
    And rule paving-slope does not apply
    And rule soil-bearing does not apply
    And rule questionable-soil does not apply
    And rule slope-clearance does not apply
    And rule seismic-interior-footings does not apply

  @clause:R401.4
  Scenario: An alteration with a new footing is asked about the soil
    Given the building has:
      | work | alteration |
    And a footing
    And there is no pad footing
    Then rule questionable-soil needs site.questionable soil

  Scenario: Each part of the foundation must be listed
    Given there is no footing
    And there is no pad footing
    And there is no column
    And there is no foundation wall
    And there is no retaining wall
    And there is no slab
    And there is no crawl space
    And there is no deck
    Then rule foundations-shown passes

  Scenario Outline: A part that is left out keeps the building from complying
    Given there is no <a>
    And there is no <b>
    And there is no <c>
    And there is no <d>
    And there is no <e>
    And there is no <f>
    And there is no <g>
    Then rule foundations-shown needs information

    Examples:
      | a           | b           | c               | d               | e              | f           | g           |
      | pad footing | column      | foundation wall | retaining wall  | slab           | crawl space | deck        |
      | footing     | column      | foundation wall | retaining wall  | slab           | crawl space | deck        |
      | footing     | pad footing | foundation wall | retaining wall  | slab           | crawl space | deck        |
      | footing     | pad footing | column          | retaining wall  | slab           | crawl space | deck        |
      | footing     | pad footing | column          | foundation wall | slab           | crawl space | deck        |
      | footing     | pad footing | column          | foundation wall | retaining wall | crawl space | deck        |
      | footing     | pad footing | column          | foundation wall | retaining wall | slab        | deck        |
      | footing     | pad footing | column          | foundation wall | retaining wall | slab        | crawl space |
