Feature: Chimneys

  Background:
    Given the pack irc-2021-structure
    And a chimney
    And the site has:
      | seismic design category | D0 |
    And the chimney has:
      | construction | masonry |
      | thickness    | 20 in   |

  Scenario Outline: Footing
    Given the site has:
      | frost depth | <frost depth> |
    And the chimney has:
      | footing thickness  | <footing thickness>  |
      | footing projection | <footing projection> |
      | footing depth      | <footing depth>      |
    Then rule chimney-footing <outcome>

    Examples:
      | footing thickness | footing projection | footing depth | frost depth | outcome |
      | 12 in             | 6 in               | 42 in         | 42 in       | passes  |
      | 11.9 in           | 6 in               | 42 in         | 42 in       | fails   |
      | 12 in             | 5.95 in            | 42 in         | 42 in       | fails   |
      | 12 in             | 6 in               | 41 in         | 42 in       | fails   |
      | 12 in             | 6 in               | 12 in         | 0 in        | passes  |
      | 12 in             | 6 in               | 11.9 in       | 0 in        | fails   |
      | 12 in             | 6 in               | 8 in          | 6 in        | fails   |

  Scenario Outline: Earthquakes
    Given the site has:
      | seismic design category | <seismic design category> |
    And the chimney has:
      | position      | in-wall         |
      | width         | <width>         |
      | vertical bars | <vertical bars> |
      | tie spacing   | <tie spacing>   |
      | anchored      | <anchored>      |
    Then rule chimney-bars <outcome>
    And rule chimney-ties <outcome>
    And rule chimney-anchorage <outcome>

    Examples:
      | seismic design category | width   | vertical bars | tie spacing | anchored | outcome        |
      | D0                      | 40 in   | 4             | 18 in       | yes      | passes         |
      | D1                      | 40.5 in | 5             | 18.2 in     | no       | fails          |
      | D2                      | 80 in   | 6             | 18 in       | yes      | passes         |
      | C                       | 40 in   | 0             | 48 in       | no       | does not apply |

  Scenario: An inside chimney needs no anchors
    Given the chimney has:
      | position | interior |
    Then rule chimney-anchorage does not apply
    And rule chimney-listing does not apply
    And rule chimney-offsets does not apply
    And obligation chimney-workmanship is required
    And obligation chimney-instructions is not required

  Scenario Outline: Height
    Given the chimney has:
      | height above roof   | <height above roof>   |
      | height above nearby | <height above nearby> |
    Then rule chimney-height <outcome>

    Examples:
      | height above roof | height above nearby | outcome |
      | 36 in             | 24 in               | passes  |
      | 35.8 in           | 24 in               | fails   |
      | 36 in             | 23.8 in             | fails   |

  Scenario Outline: Walls and lining
    Given the chimney has:
      | wall thickness | <wall thickness> |
      | lined          | <lined>          |
    Then rule chimney-walls <outcome>
    And rule chimney-lining <outcome>

    Examples:
      | wall thickness | lined | outcome |
      | 4 in           | yes   | passes  |
      | 3.95 in        | no    | fails   |

  Scenario Outline: Clearance
    Given the chimney has:
      | position            | <position>            |
      | clearance           | <clearance>           |
      | clearance exception | <clearance exception> |
    Then rule chimney-clearance <outcome>

    Examples:
      | position | clearance | clearance exception | outcome      |
      | interior | 2 in      | no                  | passes       |
      | in-wall  | 1.98 in   | no                  | fails        |
      | exterior | 1 in      | no                  | passes       |
      | exterior | 0.99 in   | no                  | fails        |
      | interior | 0 in      | yes                 | needs review |

  Scenario Outline: Cricket
    Given the chimney has:
      | width    | <width>    |
      | at ridge | <at ridge> |
      | cricket  | <cricket>  |
    Then rule chimney-cricket <outcome>

    Examples:
      | width   | at ridge | cricket | outcome        |
      | 30.2 in | no       | no      | fails          |
      | 31 in   | no       | yes     | passes         |
      | 30 in   | no       | no      | does not apply |
      | 40 in   | yes      | no      | does not apply |

  Scenario Outline: A factory-built chimney
    Given the chimney has:
      | construction       | factory-built        |
      | listed and labeled | <listed and labeled> |
      | offset angle       | <offset angle>       |
      | elbows             | <elbows>             |
    Then rule chimney-listing <listing>
    And rule chimney-offsets <offsets>

    Examples:
      | listed and labeled | offset angle | elbows | listing | offsets |
      | yes                | 30 deg       | 4      | passes  | passes  |
      | no                 | 30.3 deg     | 4      | fails   | fails   |
      | yes                | 30 deg       | 5      | passes  | fails   |

  Scenario: It takes none of the rules for masonry
    Given the chimney has:
      | construction | factory-built |
    Then rule chimney-footing does not apply
    And rule chimney-bars does not apply
    And rule chimney-ties does not apply
    And rule chimney-anchorage does not apply
    And rule chimney-height does not apply
    And rule chimney-walls does not apply
    And rule chimney-lining does not apply
    And rule chimney-clearance does not apply
    And obligation chimney-instructions is required
    And obligation chimney-workmanship is not required

  Scenario Outline: Category E is held to no less than D2
    Given the site has:
      | seismic design category | <seismic design category> |
    And the chimney has:
      | position | exterior |
      | anchored | no       |
    Then rule chimney-anchorage <outcome>

    Examples:
      | seismic design category | outcome        |
      | E                       | fails          |
      | C                       | does not apply |
