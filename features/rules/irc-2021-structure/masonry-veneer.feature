Feature: Masonry veneer

  Background:
    Given the pack irc-2021-structure
    And the site has:
      | ground snow load        | 30 psf  |
      | ultimate wind speed     | 115 mph |
      | exposure category       | B       |
      | seismic design category | B       |
      | climate zone            | 5       |
    And the building has:
      | width                    | 24 ft  |
      | stories                  | 2      |
      | townhouse                | no     |
      | roof live load           | 20 psf |
      | roof slope               | 6:12   |
      | eave to ridge height     | 10 ft  |
      | roof dead load           | 15 psf |
      | veneer above first story | no     |
    And a wall covering with:
      | material  | brick      |
      | thickness | 4 in       |
      | weight    | 40 psf     |
      | backing   | OSB        |
      | tie       | light-wire |
      | airspace  | 4.6 in     |
    And a veneer lintel with:
      | stories above | 1 |

  Scenario: The tables' figures add up as the source's do
    Then table veneer_lintel_spans has 15 figures under span, which add up to 128.0 ft
    And table seismic_veneer_limits has 4 figures under height, which add up to 90 ft
    And table seismic_veneer_limits has 4 figures under thickness, which add up to 15.00 in
    And table seismic_veneer_limits has 4 figures under weight, which add up to 150 psf

  Scenario Outline: Height, thickness and weight are limited
    Given the building has:
      | veneer above first story | yes |
    And the site has:
      | seismic design category | <seismic design category> |
    And the wall covering has:
      | veneer height | <veneer height> |
      | gable height  | <gable height>  |
      | masonry base  | <masonry base>  |
      | thickness     | <thickness>     |
      | weight        | <weight>        |
    Then rule veneer-height <veneer-height>
    And rule veneer-size <veneer-size>
    And rule seismic-veneer-size <seismic-veneer-size>

    Examples:
      | seismic design category | veneer height | gable height | masonry base | thickness | weight   | veneer-height | veneer-size | seismic-veneer-size |
      | C                       | 30 ft         | 8 ft         | no           | 5 in      | 50 psf   | passes        | passes      | does not apply      |
      | C                       | 30.1 ft       | 0 ft         | no           | 5.05 in   | 50 psf   | fails         | fails       | does not apply      |
      | C                       | 30 ft         | 8.1 ft       | no           | 5 in      | 50.5 psf | fails         | fails       | does not apply      |
      | D0                      | 20 ft         | 0 ft         | no           | 4 in      | 40 psf   | passes        | passes      | passes              |
      | D1                      | 20.1 ft       | 0 ft         | no           | 4.1 in    | 40 psf   | fails         | passes      | fails               |
      | D2                      | 30 ft         | 0 ft         | yes          | 3 in      | 31 psf   | passes        | passes      | fails               |

  Scenario Outline: Framing carries only light veneer, and ties are closer for earthquakes
    Given the wall covering has:
      | on framing         | yes                  |
      | weight             | <weight>             |
      | tie spacing across | <tie spacing across> |
      | tie spacing up     | <tie spacing up>     |
    And the site has:
      | seismic design category | <seismic design category> |
    Then rule veneer-support <veneer-support>
    And rule veneer-support-design needs review
    And rule veneer-tie-spacing <veneer-tie-spacing>

    Examples:
      | seismic design category | weight   | tie spacing across | tie spacing up | veneer-support | veneer-tie-spacing |
      | B                       | 40 psf   | 16 in              | 24 in          | passes         | passes             |
      | B                       | 40.5 psf | 16.1 in            | 24 in          | fails          | fails              |
      | B                       | 40 psf   | 32.1 in            | 8 in           | passes         | fails              |
      | B                       | 40 psf   | 8 in               | 24.1 in        | passes         | fails              |
      | D0                      | 40 psf   | 32 in              | 9 in           | fails          | passes             |
      | D0                      | 40 psf   | 32 in              | 9.1 in         | fails          | fails              |

  Scenario Outline: The airspace suits the tie
    Given the wall covering has:
      | tie      | <tie>      |
      | airspace | <airspace> |
    Then rule veneer-airspace <veneer-airspace>

    Examples:
      | tie        | airspace | veneer-airspace |
      | corrugated | 1 in     | passes          |
      | corrugated | 1.01 in  | fails           |
      | light-wire | 0.99 in  | fails           |
      | light-wire | 4 5/8 in | passes          |
      | light-wire | 4.7 in   | fails           |
      | heavy-wire | 6 5/8 in | passes          |
      | heavy-wire | 6.7 in   | fails           |
      | other      | 2 in     | needs review    |

  Scenario Outline: A lintel has its span and bearing
    Given the veneer lintel has:
      | angle       | <angle>       |
      | span        | <span>        |
      | end bearing | <end bearing> |
    Then rule veneer-lintel-span <veneer-lintel-span>
    And rule veneer-lintel-bearing <veneer-lintel-bearing>

    Examples:
      | angle    | span | end bearing | veneer-lintel-span | veneer-lintel-bearing |
      | L4x3x1/4 | 6 ft | 4 in        | passes             | passes                |
      | L4x3x1/4 | 6-1  | 3.95 in     | fails              | fails                 |
      | other    | 6 ft | 4 in        | needs review       | passes                |

  Scenario Outline: The widest cavity is measured from the studs
    Given the wall covering has:
      | tie           | <tie>           |
      | backing       | <backing>       |
      | airspace      | <airspace>      |
      | stud distance | <stud distance> |
    Then rule veneer-tie-reach <outcome>

    Examples:
      | tie        | backing             | airspace | stud distance | outcome             |
      | light-wire | OSB                 | 3 3/8 in |               | passes              |
      | light-wire | OSB                 | 3.39 in  |               | needs stud distance |
      | light-wire | foam                | 1 in     |               | needs stud distance |
      | light-wire | foam                | 1 in     | 4 5/8 in      | passes              |
      | light-wire | OSB                 | 1 in     | 4.7 in        | fails               |
      | light-wire | studs               | 4 5/8 in |               | passes              |
      | light-wire | OSB                 | 4.7 in   |               | does not apply      |
      | heavy-wire | OSB                 | 6 1/2 in | 7 in          | fails               |
      | corrugated | OSB                 | 1 in     |               | does not apply      |
      | light-wire | masonry-or-concrete | 1 in     |               | does not apply      |

  Scenario Outline: A heavy angle may span farther under reinforced joints (R703.8.3.2)
    Given the veneer lintel has:
      | angle | <angle> |
      | span  | <span>  |
    Then rule veneer-lintel-span <outcome>

    Examples:
      | angle             | span       | outcome      |
      | L5x3-1/2x5/16     | 8 ft       | passes       |
      | L5x3-1/2x5/16     | 16 ft      | needs review |
      | L6x3-1/2x5/16     | 18 ft 3 in | needs review |
      | two L6x3-1/2x5/16 | 18 ft      | needs review |
      | L6x3-1/2x5/16     | 18 ft 4 in | fails        |

  Scenario Outline: The limits for veneer on framing leave other walls alone
    Given the site has:
      | seismic design category | D0 |
    And the building has:
      | veneer above first story | yes |
    And the wall covering has:
      | material   | <material>   |
      | backing    | <backing>    |
      | on framing | <on framing> |
    Then rule veneer-height does not apply
    And rule veneer-size does not apply
    And rule seismic-veneer-size does not apply
    And rule veneer-airspace does not apply
    And rule veneer-support does not apply
    And rule veneer-support-design does not apply
    And obligation veneer-inspection <inspection>

    Examples:
      | material | backing             | on framing | inspection      |
      | vinyl    | OSB                 | yes        | is not required |
      | brick    | masonry-or-concrete | no         | is required     |

  Scenario Outline: Veneer on the first story alone may be heavier, and in strong earthquakes a person decides
    Given the site has:
      | seismic design category | <category> |
    And the wall covering has:
      | thickness     | <thickness> |
      | weight        | <weight>    |
      | veneer height | 9 ft        |
      | gable height  | 0 ft        |
    Then rule veneer-height <height>
    And rule veneer-size passes
    And rule seismic-veneer-size <seismic>

    Examples:
      | category | thickness | weight | height         | seismic        |
      | B        | 5 in      | 55 psf | passes         | does not apply |
      | D0       | 4 in      | 40 psf | does not apply | passes         |
      | D0       | 4.1 in    | 40 psf | does not apply | needs review   |
      | D0       | 4 in      | 41 psf | does not apply | needs review   |

  Scenario Outline: High veneer in strong earthquakes
    Given the site has:
      | seismic design category | D0 |
    And the building has:
      | veneer above first story | yes         |
      | townhouse                | <townhouse> |
    And the wall covering has:
      | masonry base  | yes     |
      | veneer height | 30.1 ft |
      | gable height  | 0 ft    |
    Then rule veneer-height <outcome>

    Examples:
      | townhouse | outcome      |
      | no        | fails        |
      | yes       | needs review |

  Scenario Outline: Strong wind needs closer ties
    Given the site has:
      | ultimate wind speed | <wind> |
    And the building has:
      | eave height  | 10 ft |
      | ridge height | 20 ft |
    And the wall covering has:
      | material           | <material> |
      | tie spacing across | 16 in      |
      | tie spacing up     | 24 in      |
    Then rule veneer-tie-spacing <outcome>

    Examples:
      | wind    | material | outcome        |
      | 140 mph | brick    | passes         |
      | 141 mph | brick    | fails          |
      | 141 mph | vinyl    | does not apply |
