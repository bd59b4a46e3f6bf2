Feature: Fireplaces

  Background:
    Given the pack irc-2021-structure
    And a fireplace
    And the fireplace has:
      | construction   | masonry |
      | opening width  | 36 in   |
      | opening height | 24 in   |

  Scenario Outline: Footing
    Given the site has:
      | frost depth | <frost depth> |
    And the fireplace has:
      | footing thickness  | <footing thickness>  |
      | footing projection | <footing projection> |
      | footing depth      | <footing depth>      |
    Then rule fireplace-footing <outcome>

    Examples:
      | footing thickness | footing projection | footing depth | frost depth | outcome |
      | 12 in             | 6 in               | 42 in         | 42 in       | passes  |
      | 11.9 in           | 6 in               | 42 in         | 42 in       | fails   |
      | 12 in             | 5.95 in            | 42 in         | 42 in       | fails   |
      | 12 in             | 6 in               | 41 in         | 42 in       | fails   |
      | 12 in             | 6 in               | 12 in         | 0 in        | passes  |
      | 12 in             | 6 in               | 11.9 in       | 0 in        | fails   |
      | 12 in             | 6 in               | 8 in          | 6 in        | fails   |

  Scenario Outline: Firebox and hearth
    Given the fireplace has:
      | construction           | <construction>           |
      | opening width          | <opening width>          |
      | firebox lined          | <firebox lined>          |
      | firebox wall thickness | <firebox wall thickness> |
      | firebox depth          | <firebox depth>          |
      | throat height          | <throat height>          |
      | hearth thickness       | <hearth thickness>       |
      | firebox raised         | <firebox raised>         |
      | extension thickness    | <extension thickness>    |
    Then rule firebox-walls <outcome>
    And rule firebox-depth <outcome>
    And rule fireplace-throat <outcome>
    And rule hearth-thickness <outcome>
    And rule hearth-extension-thickness <outcome>

    Examples:
      | construction | opening width | firebox lined | firebox wall thickness | firebox depth | throat height | hearth thickness | firebox raised | extension thickness | outcome |
      | masonry      | 36 in         | yes           | 8 in                   | 20 in         | 8 in          | 4 in             | 0 in           | 2 in                | passes  |
      | masonry      | 36 in         | yes           | 7.9 in                 | 19.9 in       | 7.9 in        | 3.95 in          | 7.9 in         | 1.98 in             | fails   |
      | rumford      | 30 in         | no            | 10 in                  | 12 in         | 12 in         | 4 in             | 8 in           | 3/8 in              | passes  |
      | rumford      | 30 in         | no            | 9.9 in                 | 11.9 in       | 11.9 in       | 3 in             | 8 in           | 0.37 in             | fails   |

  Scenario Outline: A wide Rumford fireplace is deeper
    Given the fireplace has:
      | construction  | rumford         |
      | opening width | 48 in           |
      | firebox depth | <firebox depth> |
    Then rule firebox-depth <outcome>

    Examples:
      | firebox depth | outcome |
      | 16 in         | passes  |
      | 15.9 in       | fails   |

  Scenario Outline: The hearth extension grows at an opening of 6 ft2
    Given the fireplace has:
      | opening height  | <opening height>  |
      | extension front | <extension front> |
      | extension side  | <extension side>  |
    Then rule hearth-extension-size <outcome>

    Examples:
      | opening height | extension front | extension side | outcome |
      | 24 in          | 20 in           | 12 in          | passes  |
      | 24 in          | 19.9 in         | 12 in          | fails   |
      | 24 in          | 20 in           | 11.9 in        | fails   |
      | 23.9 in        | 16 in           | 8 in           | passes  |
      | 23.9 in        | 15.9 in         | 8 in           | fails   |
      | 23.9 in        | 16 in           | 7.9 in         | fails   |

  Scenario Outline: Clearance
    Given the fireplace has:
      | side clearance      | <side clearance>      |
      | back clearance      | <back clearance>      |
      | clearance exception | <clearance exception> |
    Then rule fireplace-clearance <outcome>

    Examples:
      | side clearance | back clearance | clearance exception | outcome      |
      | 2 in           | 4 in           | no                  | passes       |
      | 1.98 in        | 4 in           | no                  | fails        |
      | 2 in           | 3.95 in        | no                  | fails        |
      | 0 in           | 0 in           | yes                 | needs review |

  Scenario Outline: Trim
    Given the fireplace has:
      | trim distance   | <trim distance>   |
      | trim projection | <trim projection> |
    Then rule fireplace-trim <outcome>

    Examples:
      | trim distance | trim projection | outcome |
      | 6 in          | 3/4 in          | passes  |
      | 5.95 in       | 0 in            | fails   |
      | 12 in         | 1.51 in         | fails   |
      | 12.1 in       | 6 in            | passes  |

  Scenario Outline: The flue is a share of the 864 in2 opening
    Given the fireplace has:
      | flue shape           | <flue shape>           |
      | flue area            | <flue area>            |
      | flue sized by height | <flue sized by height> |
    Then rule fireplace-flue-area <outcome>

    Examples:
      | flue shape  | flue area | flue sized by height | outcome      |
      | round       | 72 in2    | yes                  | passes       |
      | round       | 71.9 in2  | no                   | fails        |
      | square      | 86.4 in2  | no                   | passes       |
      | rectangular | 86.3 in2  | no                   | fails        |
      | narrow      | 108 in2   | no                   | passes       |
      | narrow      | 107.9 in2 | yes                  | needs review |

  Scenario Outline: Listing
    Given the fireplace has:
      | construction       | <construction>       |
      | listed and labeled | <listed and labeled> |
    Then rule fireplace-listing <outcome>

    Examples:
      | construction  | listed and labeled | outcome        |
      | factory-built | yes                | passes         |
      | factory-built | no                 | fails          |
      | masonry       | no                 | does not apply |

  Scenario Outline: Combustion air
    Given the fireplace has:
      | combustion air | <combustion air> |
    Then rule fireplace-air <supply>
    And rule fireplace-air-intake <intake>

    Examples:
      | combustion air     | supply | intake |
      | none               | fails  | passes |
      | garage-or-basement | passes | fails  |

  Scenario: A masonry heater goes to review, and takes no other rule
    Given the fireplace has:
      | construction | masonry-heater |
    Then rule masonry-heater needs review
    And rule firebox-walls does not apply
    And rule firebox-depth does not apply
    And rule fireplace-throat does not apply
    And rule hearth-thickness does not apply
    And rule hearth-extension-thickness does not apply
    And rule fireplace-footing does not apply
    And rule hearth-extension-size does not apply
    And rule fireplace-clearance does not apply
    And rule fireplace-trim does not apply
    And rule fireplace-flue-area does not apply
    And rule fireplace-air does not apply
    And rule fireplace-air-intake does not apply
    And obligation fireplace-workmanship is not required
    And obligation fireplace-instructions is not required

  Scenario: A masonry fireplace is inspected
    Then rule masonry-heater does not apply
    And obligation fireplace-workmanship is required
