Feature: Braced wall panels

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
    And a braced wall line named L1 with:
      | method         | WSP   |
      | stories above  | 0     |
      | spacing        | 25 ft |
      | length         | 40 ft |
      | story height   | 10 ft |
      | wall height    | 9 ft  |
      | parallel lines | 2     |
      | gypsum inside  | yes   |
      | joints blocked | yes   |
    And a braced wall panel named P1 with:
      | line   | L1    |
      | start  | 0 ft  |
      | length | 48 in |

  Scenario: The tables' figures add up as the source's do
    Then table sheathed_panel_lengths has 75 figures under length, which add up to 3009 in
    And table panel_lengths has 27 figures under length, which add up to 998 in
    And table partial_panel_credit has 5 figures under credit, which add up to 195 in
    And table alternate_panel_hold_downs has 6 figures under force, which add up to 15900 lb

  Scenario Outline: Each method has its least and its contributing length
    Given P1 has:
      | both sides     | no       |
      | header height  | 9 ft     |
      | opening height | 82 in    |
      | length         | <length> |
    And L1 has:
      | method      | <method>      |
      | wall height | <wall height> |
    And the site has:
      | seismic design category | <seismic design category> |
    Then the limit of rule braced-panel-length is <braced-panel-length limit>
    And the contributing length is <contributing length>
    And rule braced-panel-length <braced-panel-length>

    Examples:
      | method | wall height | seismic design category | length | braced-panel-length limit | contributing length | braced-panel-length |
      | WSP    | 8 ft        | C                       | 36 in  | 36.0 in                   | 27.0 in             | passes              |
      | WSP    | 9 ft        | C                       | 45 in  | 42.0 in                   | 42.0 in             | passes              |
      | WSP    | 9 ft        | C                       | 41 in  | 42.0 in                   | 0.00 in             | fails               |
      | WSP    | 9.1 ft      | C                       | 47 in  | 48.0 in                   | 0.00 in             | fails               |
      | WSP    | 8 ft        | D0                      | 47 in  | 48.0 in                   | 0.00 in             | fails               |
      | WSP    | 8 ft        | C                       | 60 in  | 36.0 in                   | 60.0 in             | passes              |
      | GB     | 8 ft        | C                       | 96 in  | 48.0 in                   | 48.0 in             | passes              |
      | LIB    | 8.5 ft      | C                       | 60 in  | 58.5 in                   | 60.0 in             | passes              |
      | ABW    | 8 ft        | C                       | 28 in  | 28.0 in                   | 48.0 in             | passes              |
      | ABW    | 8 ft        | D0                      | 28 in  | 32.0 in                   | 0.00 in             | fails               |
      | CS-WSP | 8 ft        | C                       | 34 in  | 33.5 in                   | 34.0 in             | passes              |
      | PFH    | 10 ft       | C                       | 16 in  | 16.0 in                   | 48.0 in             | passes              |
      | PFG    | 10 ft       | C                       | 28 in  | 27.0 in                   | 42.0 in             | passes              |
      | CS-PF  | 10 ft       | C                       | 18 in  | 18.0 in                   | 27.0 in             | passes              |
      | CS-PF  | 10 ft       | D0                      | 18 in  | 18.0 in                   | 18.0 in             | passes              |

  Scenario Outline: Special panels have their own limits
    Given L1 has:
      | method        | <line>          |
      | stories above | <stories above> |
    And P1 has:
      | method        | <method>        |
      | header height | <header height> |
      | hold down     | <hold down>     |
    Then rule portal-frame-height <portal-frame-height>
    And rule alternate-panel-hold-down <alternate-panel-hold-down>
    And rule braced-panel-mixing <braced-panel-mixing>
    And rule bracing-method-details <bracing-method-details>

    Examples:
      | line   | method  | stories above | header height | hold down | portal-frame-height | alternate-panel-hold-down | braced-panel-mixing | bracing-method-details |
      | WSP    | PFH     | 0             | 10 ft         |           | passes              | does not apply            | passes              | needs review           |
      | CS-WSP | CS-PF   | 0             | 10.1 ft       |           | fails               | does not apply            | passes              | needs review           |
      | WSP    | PFH     | 2             | 10 ft         |           | passes              | does not apply            | fails               | needs review           |
      | ABW    | as-line | 1             |               | 3000 lb   | does not apply      | passes                    | does not apply      | needs review           |
      | WSP    | ABW     | 0             |               | 1790 lb   | does not apply      | fails                     | passes              | needs review           |
      | WSP    | GB      | 0             |               |           | does not apply      | does not apply            | needs review        | does not apply         |

  # The line is 40 ft long and needs 4.5 ft. Its stated total gives way to the panels.
  Scenario Outline: The panels that count give the line its length, its ends and its gaps
    Given L1 has:
      | bracing length | 30 ft |
    And P1 has:
      | start | <first> |
    And a braced wall panel named P2 with:
      | line   | L1       |
      | start  | <second> |
      | length | <length> |
    Then rule wind-bracing-length <total>
    And rule braced-panel-count <count>
    And rule braced-line-ends <ends>
    And rule braced-panel-gap <gap> for P1
    And rule braced-line-gap does not apply

    Examples:
      | first   | second  | length | total  | count  | ends   | gap            |
      | 2 ft    | 26 ft   | 48 in  | passes | passes | passes | passes         |
      | 2 ft    | 26.1 ft | 48 in  | passes | passes | passes | fails          |
      | 2 ft    | 25.9 ft | 48 in  | passes | passes | fails  | passes         |
      | 10.1 ft | 30 ft   | 48 in  | passes | passes | fails  | passes         |
      | 2 ft    | 26 ft   | 40 in  | fails  | fails  | fails  | does not apply |
      | 2 ft    | 5 ft    | 48 in  | passes | passes | fails  | needs review   |

  Scenario Outline: Continuous and intermittent lines together go to a person in strong wind
    Given the site has:
      | ultimate wind speed | <wind> |
    And a braced wall line named L2 with:
      | method | <method> |
    Then rule bracing-mixed-in-story <outcome>

    Examples:
      | wind    | method | outcome        |
      | 130 mph | CS-WSP | does not apply |
      | 131 mph | CS-WSP | needs review   |
      | 131 mph | GB     | does not apply |

  Scenario Outline: A cripple wall has a line of its own
    Given L1 has:
      | cripple wall | <line> |
    And a stud wall with:
      | position | exterior-cripple |
      | height   | <height>         |
    Then rule cripple-wall-braced <outcome>

    Examples:
      | line | height  | outcome        |
      | yes  | 48 in   | does not apply |
      | yes  | 48.5 in | needs review   |
      | no   | 48 in   | needs review   |

  Scenario Outline: The one panel of a short line must be both 48 in long and long enough to count
    Given L1 has:
      | length       | 16 ft |
      | wall height  | 12 ft |
      | story height | 12 ft |
    And P1 has:
      | length | <length> |
    And a braced wall panel named P2 with:
      | line   | L1    |
      | start  | 10 ft |
      | method | CS-G  |
      | length | 36 in |
    Then rule braced-panel-count <outcome>

    Examples:
      | length | outcome |
      | 57 in  | fails   |
      | 58 in  | passes  |

  Scenario Outline: Each board method earns partial credit, and other panels have their own lengths
    Given L1 has:
      | method        | <method> |
      | wall height   | <wall>   |
      | stories above | 1        |
    And P1 has:
      | length         | <length> |
      | both sides     | yes      |
      | opening height | 64 in    |
    Then the limit of rule braced-panel-length is <least>
    And the contributing length is <credit>

    Examples:
      | method | wall   | length  | least   | credit  |
      | DWB    | 8 ft   | 47.5 in | 36.0 in | 47.0 in |
      | SFB    | 8.1 ft | 48.5 in | 42.0 in | 48.5 in |
      | PBS    | 8 ft   | 42 in   | 36.0 in | 36.0 in |
      | PCP    | 8 ft   | 42 in   | 36.0 in | 36.0 in |
      | HPS    | 8 ft   | 42 in   | 36.0 in | 36.0 in |
      | CS-SFB | 8 ft   | 30 in   | 24.0 in | 30.0 in |
      | PFH    | 8 ft   | 24 in   | 24.0 in | 48.0 in |
      | GB     | 8 ft   | 48 in   | 48.0 in | 48.0 in |

  Scenario Outline: The panels of an engineered line are not checked
    Given L1 has:
      | method | engineered |
    And P1 has:
      | method | <method> |
    And a braced wall panel named P2 with:
      | line   | L1    |
      | start  | 30 ft |
      | method | WSP   |
      | length | 48 in |
    Then rule braced-panel-length does not apply for P1
    And rule braced-panel-gap does not apply for P1
    And rule portal-frame-height does not apply for P1
    And rule alternate-panel-hold-down does not apply for P1
    And rule braced-panel-mixing does not apply for P1

    Examples:
      | method |
      | PFH    |
      | ABW    |

  Scenario Outline: A pony wall takes a portal frame to 12 ft
    Given L1 has:
      | method       | PFG    |
      | wall height  | <wall> |
      | story height | 13 ft  |
    And P1 has:
      | header height | 10 ft |
    Then rule portal-frame-height <outcome>

    Examples:
      | wall    | outcome |
      | 12 ft   | passes  |
      | 12.1 ft | fails   |

  Scenario Outline: Only some mixtures along a line are settled without a person
    Given the site has:
      | seismic design category | <category> |
    And L1 has:
      | method        | <line>  |
      | hold downs    | <held>  |
      | stories above | <above> |
    And P1 has:
      | method | <panel> |
    Then rule braced-panel-mixing <outcome>

    Examples:
      | category | line   | panel | held | above | outcome      |
      | B        | WSP    | PFG   | no   | 1     | passes       |
      | D0       | WSP    | PFG   | no   | 0     | fails        |
      | D0       | WSP    | ABW   | no   | 0     | needs review |
      | B        | WSP    | ABW   | yes  | 0     | needs review |
      | B        | SFB    | ABW   | no   | 0     | needs review |
      | B        | WSP    | CS-G  | no   | 0     | needs review |
      | B        | CS-WSP | CS-G  | no   | 0     | passes       |
      | B        | CS-WSP | GB    | no   | 0     | needs review |

  Scenario Outline: Panels may touch but not overlap, and one that is too short is passed over
    Given P1 has:
      | length | <length> |
    And a braced wall panel named P2 with:
      | line   | L1       |
      | start  | <start>  |
      | length | <second> |
    Then rule braced-panel-gap <gap> for P1
    And the distance from end is <end>

    Examples:
      | length | start   | second | gap            | end      |
      | 48 in  | 4 ft    | 48 in  | passes         | 32.0 ft  |
      | 48 in  | 3.95 ft | 48 in  | needs review   | 32.05 ft |
      | 30 in  | 36 ft   | 48 in  | does not apply | 36.0 ft  |
      | 48 in  | 37 ft   | 30 in  | does not apply | 36.0 ft  |
      | 30 in  | 37 ft   | 30 in  | does not apply | 40.0 ft  |

  Scenario Outline: A short line may have one panel of 48 in
    Given L1 has:
      | length | 16 ft |
    And P1 has:
      | length | <length> |
    Then the limit of rule braced-panel-count is <needed>

    Examples:
      | length  | needed |
      | 48 in   | 1      |
      | 47.5 in | 2      |

  Scenario Outline: Strong earthquakes also keep continuous and intermittent lines apart
    Given the site has:
      | seismic design category | D0 |
    And L1 has:
      | method | CS-WSP |
    And a braced wall line named L2 with:
      | method | <method> |
    Then rule bracing-mixed-in-story <outcome>

    Examples:
      | method     | outcome        |
      | WSP        | needs review   |
      | CS-G       | does not apply |
      | engineered | does not apply |
