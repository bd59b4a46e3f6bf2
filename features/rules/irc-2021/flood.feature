Feature: Flood-resistant construction

  Background:
    Given the pack irc-2021

  @clause:R322.1
  Scenario Outline: A building in a floodway is designed to ASCE 24
    Given the site has:
      | flood hazard area | <site flood hazard area> |
      | floodway          | <site floodway>          |
    And the building has:
      | flood design to asce 24 | <flood design to asce 24> |
      | work                    | <work>                    |
      | substantial improvement | <substantial improvement> |
    Then rule floodway <floodway>
    And rule flood-standard <flood-standard>
    And rule flood-addition <flood-addition>

    Examples:
      | flood design to asce 24 | site floodway | work       | substantial improvement | site flood hazard area | floodway       | flood-standard | flood-addition |
      | no                      | yes           |            |                         | yes                    | fails          | does not apply | does not apply |
      | yes                     | yes           |            |                         | yes                    | passes         | needs review   | does not apply |
      |                         | no            |            |                         | yes                    | does not apply | does not apply | does not apply |
      |                         | yes           | addition   | no                      | yes                    | does not apply | does not apply | needs review   |
      |                         | yes           | alteration | yes                     | yes                    | fails          | does not apply | does not apply |
      |                         | yes           |            |                         | no                     | does not apply | does not apply | does not apply |

  @clause:R322.2.1
  Scenario Outline: The lowest floor is above the flood
    Given the site has:
      | flood hazard area      | yes                           |
      | flood zone             | <site flood zone>             |
      | base flood elevation   | 10 ft                         |
      | design flood elevation | <site design flood elevation> |
    And the building has:
      | lowest floor elevation  | <lowest floor elevation>  |
      | equipment elevation     | <equipment elevation>     |
      | lowest member elevation | <lowest member elevation> |
      | equipment floodproofed  | <equipment floodproofed>  |
    Then rule flood-lowest-floor <flood-lowest-floor>
    And rule flood-equipment <flood-equipment>
    And rule coastal-elevation <coastal-elevation>

    Examples:
      | site flood zone | lowest floor elevation | equipment elevation | site design flood elevation | equipment floodproofed | lowest member elevation | flood-lowest-floor | flood-equipment | coastal-elevation |
      | AE              | 11 ft                  | 11 ft               | 10 ft                       |                        | 11 ft                   | passes             | passes          | does not apply    |
      | AE              | 10.99 ft               | 10.99 ft            | 10 ft                       |                        | 11 ft                   | fails              | fails           | does not apply    |
      | AE              | 11 ft                  | 11 ft               | 12 ft                       | yes                    | 11 ft                   | fails              | does not apply  | does not apply    |
      | V               | 11 ft                  | 11 ft               | 10 ft                       |                        | 11 ft                   | does not apply     | passes          | passes            |
      | coastal-A       | 11 ft                  | 11 ft               | 10 ft                       |                        | 10.9 ft                 | does not apply     | passes          | fails             |

  @clause:R322.2.1
  Scenario Outline: In an area of shallow flooding, the lowest floor is high enough above grade
    Given the site has:
      | flood hazard area  | yes                       |
      | flood zone         | AO                        |
      | flood depth number | <site flood depth number> |
    And the building has:
      | flood resistant materials | <flood resistant materials> |
      | lowest floor above grade  | 3 ft                        |
      | equipment above grade     | <equipment above grade>     |
    Then rule flood-shallow-floor <flood-shallow-floor>
    And rule flood-shallow-equipment <flood-shallow-equipment>
    And rule flood-materials <flood-materials>

    Examples:
      | site flood depth number | equipment above grade | flood resistant materials | flood-shallow-floor | flood-shallow-equipment | flood-materials |
      | 0 ft                    | 2.99 ft               | yes                       | passes              | fails                   | passes          |
      | 2 ft                    | 2.99 ft               | yes                       | passes              | fails                   | passes          |
      | 3 ft                    | 4 ft                  | no                        | fails               | passes                  | fails           |

  @clause:R322.2.2
  Scenario Outline: An enclosure below the flood is only for parking, access or storage, and is not a basement
    Given a flood enclosure with:
      | use                 | <use>                 |
      | at grade            | <at grade>            |
      | area                | 400 ft2               |
      | opening area        | <opening area>        |
      | opening size        | <opening size>        |
      | sides with openings | <sides with openings> |
      | opening height      | <opening height>      |
      | engineered openings | <engineered openings> |
      | walls               | <walls>               |
    And the building has:
      | work | new |
    And the site has:
      | flood hazard area | yes               |
      | flood zone        | <site flood zone> |
    Then rule flood-enclosure-use <flood-enclosure-use>
    And rule flood-opening-area <flood-opening-area>
    And rule flood-opening-size <flood-opening-size>
    And rule flood-opening-places <flood-opening-places>

    Examples:
      | at grade | use     | opening area | opening size | sides with openings | engineered openings | opening height | site flood zone | walls             | flood-enclosure-use | flood-opening-area | flood-opening-size | flood-opening-places |
      | yes      | parking | 400 in2      | 3 in         | 2                   |                     | 12 in          | A               |                   | passes              | passes             | passes             | passes               |
      | yes      | other   | 399 in2      | 2.95 in      | 1                   |                     | 12 in          | A               |                   | fails               | fails              | fails              | fails                |
      | no       | parking | 400 in2      | 3 in         | 2                   | yes                 | 12.1 in        | A               |                   | fails               | does not apply     | passes             | fails                |
      | yes      | parking | 400 in2      | 3 in         | 2                   |                     | 12 in          | V               | screen-or-lattice | passes              | does not apply     | does not apply     | does not apply       |

  @clause:R322.3.1
  Scenario Outline: A coastal building is landward of high tide
    Given the site has:
      | flood hazard area | yes               |
      | flood zone        | <site flood zone> |
    And the building has:
      | landward of high tide | <landward of high tide> |
      | below grade basement  | <below grade basement>  |
      | coastal foundation    | <coastal foundation>    |
    Then rule coastal-location <coastal-location>
    And rule coastal-basement <coastal-basement>
    And rule coastal-foundation <coastal-foundation>

    Examples:
      | coastal foundation   | landward of high tide | below grade basement | site flood zone | coastal-location | coastal-basement | coastal-foundation |
      | pilings              | yes                   | no                   | V               | passes           | passes           | passes             |
      | backfilled-stem-wall | no                    | yes                  | V               | fails            | fails            | fails              |
      | backfilled-stem-wall | yes                   | no                   | coastal-A       | passes           | passes           | passes             |
      | backfilled-stem-wall | yes                   | no                   | A               | does not apply   | does not apply   | does not apply     |

  @clause:R322.3.5
  Scenario Outline: Walls below a coastal building are open or break away
    Given a flood enclosure with:
      | walls                | <walls>                |
      | services on walls    | <services on walls>    |
      | breakaway resistance | <breakaway resistance> |
    And the site has:
      | flood hazard area | yes |
      | flood zone        | V   |
    Then rule coastal-walls <coastal-walls>
    And rule coastal-breakaway-load <coastal-breakaway-load>

    Examples:
      | breakaway resistance | services on walls | walls     | coastal-walls | coastal-breakaway-load |
      | 10 psf               | no                | breakaway | passes        | passes                 |
      | 9.9 psf              | yes               | breakaway | fails         | fails                  |
      | 20.1 psf             | no                | breakaway | passes        | needs review           |
      |                      | no                | other     | fails         | does not apply         |

  Scenario: Enclosures below the flood are asked for
    Given the site has:
      | flood hazard area | yes |
    Then rule flood-enclosures-shown needs information

  Scenario: A building may say that it has no enclosure below the flood
    Given the site has:
      | flood hazard area | yes |
    And there is no flood enclosure
    Then rule flood-enclosures-shown passes

  Scenario: No flood rule reaches a site outside a flood hazard area
    Given the site has:
      | flood hazard area | no |
    And the building has:
      | work                    | addition |
      | flood design to asce 24 | yes      |
    And a flood enclosure
    Then rule flood-standard does not apply
    And rule flood-addition does not apply
    And obligation coastal-design is not required

  Scenario: Work that is not a substantial improvement is not held to the flood rules
    Given the site has:
      | flood hazard area | yes |
    And the building has:
      | work                    | alteration |
      | substantial improvement | no         |
    Then rule flood-materials does not apply

  Scenario: ASCE 24 takes the place of every flood rule
    Given the site has:
      | flood hazard area | yes |
    And the building has:
      | flood design to asce 24 | yes |
    And a flood enclosure
    Then rule flood-lowest-floor does not apply
    And rule flood-shallow-floor does not apply
    And rule flood-equipment does not apply
    And rule flood-shallow-equipment does not apply
    And rule flood-materials does not apply
    And rule flood-enclosures-shown does not apply
    And rule flood-enclosure-use does not apply
    And rule flood-opening-size does not apply
    And rule coastal-location does not apply
    And rule coastal-elevation does not apply
    And rule coastal-basement does not apply
    And rule coastal-foundation does not apply
    And rule coastal-walls does not apply
    And rule coastal-breakaway-load does not apply

  Scenario: The rules for other zones do not reach an A zone
    Given the site has:
      | flood hazard area | yes |
      | flood zone        | A   |
    And the building has:
      | work                    | addition |
      | substantial improvement | yes      |
    And a flood enclosure
    Then rule flood-addition does not apply
    And rule flood-shallow-floor does not apply
    And rule flood-shallow-equipment does not apply
    And rule coastal-walls does not apply
    And rule coastal-breakaway-load does not apply
    And obligation coastal-design is not required

  Scenario: Floodproofed equipment may be low in an AO zone
    Given the site has:
      | flood hazard area | yes |
      | flood zone        | AO  |
    And the building has:
      | equipment floodproofed | yes |
    Then rule flood-shallow-equipment does not apply

  Scenario Outline: A detached garage is raised unless it is checked as an enclosure
    Given the site has:
      | flood hazard area | yes |
      | flood zone        | A   |
    And the building has:
      | accessory use | detached-garage |
    And <enclosure>
    Then rule flood-lowest-floor <outcome>

    Examples:
      | enclosure                   | outcome           |
      | a flood enclosure           | does not apply    |
      | there is no flood enclosure | needs information |

  Scenario Outline: Foundations and walls on the coast
    Given the site has:
      | flood hazard area | yes          |
      | flood zone        | <flood zone> |
    And the building has:
      | coastal foundation | <coastal foundation> |
    And a flood enclosure with:
      | walls                | <walls>                |
      | breakaway resistance | <breakaway resistance> |
    Then rule <rule> <outcome>

    Examples:
      | coastal foundation | walls             | breakaway resistance | flood zone | rule                   | outcome           |
      | columns            |                   |                      | coastal-A  | coastal-foundation     | passes            |
      | fill               |                   |                      | coastal-A  | coastal-foundation     | fails             |
      |                    | breakaway         | 20 psf               | coastal-A  | coastal-breakaway-load | passes            |
      |                    | screen-or-lattice |                      | coastal-A  | coastal-walls          | passes            |
      |                    | breakaway         |                      | coastal-A  | flood-opening-size     | needs information |
      |                    |                   |                      | AO         | flood-equipment        | does not apply    |
