Feature: Rafters

  Background:
    Given the pack irc-2021-structure
    And a rafter
    And the site has:
      | ground snow load | 30 psf |
    And the rafter has:
      | size             | 2x8         |
      | spacing          | 24 in       |
      | species          | SPF         |
      | grade            | No. 2       |
      | span             | 12 ft       |
      | dead load        | 10 psf      |
      | ceiling attached | no          |
      | tie height       | 0 in        |
      | ridge rise       | 10 ft       |
      | slope            | 4:12        |
      | roof span        | 24 ft       |
      | ridge            | board       |
      | ties             | rafter-ties |
      | heel nail size   | 16d-common  |

  Scenario: The tables' figures add up as the source's do
    Then table rafters_20_psf has 639 figures under span, which add up to 122758 in
    And table rafters_20_psf_with_ceiling has 640 figures under span, which add up to 120327 in
    And table rafters_30_psf has 640 figures under span, which add up to 105763 in
    And table rafters_30_psf_with_ceiling has 640 figures under span, which add up to 104084 in
    And table rafters_50_psf has 640 figures under span, which add up to 88685 in
    And table rafters_50_psf_with_ceiling has 640 figures under span, which add up to 87080 in
    And table rafters_70_psf has 640 figures under span, which add up to 77559 in
    And table rafters_70_psf_with_ceiling has 640 figures under span, which add up to 76481 in
    And table heel_joints has 288 figures under nails, which add up to 1991

  Scenario Outline: The snow load and the ceiling choose the table
    Given the site has:
      | ground snow load | <ground snow load> |
    And the rafter has:
      | grade            | SS                 |
      | size             | 2x6                |
      | ceiling attached | <ceiling attached> |
    Then the limit of rule rafter-span is <limit>

    Examples:
      | ground snow load | ceiling attached | limit  |
      | 20 psf           | no               | 13'-3" |
      | 20 psf           | yes              | 12'-0" |
      | 20.1 psf         | no               | 11'-7" |
      | 30 psf           | yes              | 10'-6" |
      | 30.1 psf         | no               | 9'-6"  |
      | 50 psf           | yes              | 8'-10" |
      | 50.1 psf         | no               | 8'-3"  |
      | 70 psf           | yes              | 7'-11" |

  Scenario Outline: The span is held to the table
    Given the rafter has:
      | span             | <span>             |
      | grade            | <grade>            |
      | ceiling attached | <ceiling attached> |
    Then rule rafter-span <outcome>

    Examples:
      | span   | grade | ceiling attached | outcome       |
      | 12'-4" | No. 2 | no               | passes firmly |
      | 12'-5" | No. 2 | no               | fails firmly  |
      | 9'-4"  |       |                  | passes        |
      | 9'-5"  |       | no               | needs grade   |
      | 20 ft  |       |                  | fails         |

  Scenario Outline: What the tables do not hold goes to review
    Given the site has:
      | ground snow load | <ground snow load> |
    And the rafter has:
      | size      | <size>      |
      | species   | <species>   |
      | dead load | <dead load> |
      | spacing   | <spacing>   |
    Then rule rafter-span <outcome>

    Examples:
      | size | species | dead load | spacing | ground snow load | outcome      |
      | 2x14 | SPF     | 10 psf    | 24 in   | 30 psf           | needs review |
      | 2x12 | other   | 10 psf    | 24 in   | 30 psf           | needs review |
      | 2x12 | northern-species | 10 psf    | 24 in   | 30 psf           | needs review |
      | 2x12 | SPF     | 20.1 psf  | 24 in   | 30 psf           | needs review |
      | 2x12 | SPF     | 20 psf    | 24 in   | 30 psf           | passes       |
      | 2x12 | SPF     | 10 psf    | 24.1 in | 30 psf           | needs review |
      | 2x12 | SPF     | 10 psf    | 24 in   | 70.1 psf         | needs review |

  Scenario Outline: A span over 26 ft fails only where the table gives a figure
    Given the site has:
      | ground snow load | <ground snow load> |
    And the rafter has:
      | species          | DF-L               |
      | grade            | SS                 |
      | spacing          | 12 in              |
      | ceiling attached | <ceiling attached> |
      | size             | <size>             |
      | span             | <span>             |
    Then rule rafter-span <outcome>

    Examples:
      | ground snow load | ceiling attached | size | span    | outcome      |
      | 20 psf           | no               | 2x12 | 26 ft   | passes       |
      | 20 psf           | no               | 2x10 | 26.1 ft | needs review |
      | 20 psf           | yes              | 2x10 | 26.1 ft | needs review |
      | 20.1 psf         | no               | 2x10 | 26.1 ft | needs review |
      | 30 psf           | no               | 2x10 | 26.1 ft | needs review |
      | 20.1 psf         | yes              | 2x10 | 26.1 ft | fails        |
      | 30 psf           | yes              | 2x12 | 26.1 ft | needs review |
      | 30.1 psf         | no               | 2x10 | 26.1 ft | fails        |
      | 50 psf           | yes              | 2x12 | 26.1 ft | fails        |
      | 70 psf           | no               | 2x12 | 26.1 ft | fails        |

  Scenario Outline: A doubtful cell gives no firm result
    Given the site has:
      | ground snow load | <ground snow load> |
    And the rafter has:
      | grade     | No. 3     |
      | dead load | 20 psf    |
      | span      | 9.5 ft    |
      | species   | <species> |
      | spacing   | <spacing> |
      | size      | <size>    |
    Then rule rafter-span <outcome>

    Examples:
      | ground snow load | species | spacing | size | outcome              |
      | 70 psf           | DF-L    | 24 in   | 2x12 | passes provisionally |
      | 20 psf           | DF-L    | 16 in   | 2x8  | needs review         |

  Scenario Outline: Raised ties shorten the span and add nails
    Given the rafter has:
      | tie height | <tie height> |
    Then the span factor is <factor>
    And the heel nails 16d is <nails>

    Examples:
      | tie height | factor | nails |
      | 1 in       | 1.00   | 9.99  |
      | 12 in      | 1.00   | 9.99  |
      | 12.1 in    | 1.00   | 10.80 |
      | 16 in      | 1.00   | 10.80 |
      | 16.1 in    | 0.90   | 10.80 |
      | 20 in      | 0.90   | 10.80 |
      | 20.1 in    | 0.83   | 11.25 |
      | 24 in      | 0.83   | 11.25 |
      | 24.1 in    | 0.76   | 11.97 |
      | 30 in      | 0.76   | 11.97 |
      | 30.1 in    | 0.67   | 13.50 |
      | 40 in      | 0.67   | 13.50 |

  Scenario: Ties above the bottom third need a ridge beam
    Given the rafter has:
      | tie height | 40.1 in |
    Then rule rafter-span needs review
    And rule rafter-thrust fails
    And rule rafter-heel-joint does not apply

  Scenario Outline: Something resists the thrust
    Given the rafter has:
      | ridge      | <ridge>      |
      | ties       | <ties>       |
      | tie height | <tie height> |
      | ridge rise | <ridge rise> |
    Then rule rafter-thrust <outcome>

    Examples:
      | ridge | ties           | tie height | ridge rise | outcome        |
      | board | ceiling-joists | 0 in       |            | passes         |
      | board | rafter-ties    | 40 in      | 10 ft      | passes         |
      | board | none           | 0 in       |            | fails          |
      | board | other          | 0 in       |            | needs review   |
      | beam  | none           | 0 in       |            | does not apply |
      | wall  | none           | 0 in       |            | does not apply |

  Scenario Outline: The heel joint has the nails of the table
    Given the rafter has:
      | heel nails     | <heel nails>     |
      | heel nail size | <heel nail size> |
      | purlins        | <purlins>        |
      | span           | <span>           |
      | dead load      | <dead load>      |
      | ties           | <ties>           |
      | ridge          | <ridge>          |
    Then rule rafter-heel-joint <outcome>

    Examples:
      | heel nails | heel nail size | purlins | span   | dead load | ties           | ridge | outcome        |
      | 9          | 16d-common     | no      | 6 ft   | 10 psf    | ceiling-joists | board | passes         |
      | 8          | 16d-common     | no      | 12 ft  | 10 psf    | rafter-ties    | board | fails          |
      | 11         | 10d-common     | no      | 12 ft  | 10 psf    | rafter-ties    | board | passes         |
      | 10         | 10d-common     | no      | 12 ft  | 10 psf    | rafter-ties    | board | fails          |
      | 6          | 16d-common     | yes     | 8 ft   | 10 psf    | rafter-ties    | board | passes         |
      | 5          | 16d-common     | yes     | 6.7 ft | 10 psf    | rafter-ties    | board | fails          |
      | 9          | 16d-common     | yes     | 13 ft  | 10 psf    | rafter-ties    | board | passes         |
      | 8          | 16d-common     | no      | 6 ft   | 10 psf    | rafter-ties    | board | fails          |
      | 9          | other          | no      | 12 ft  | 10 psf    | rafter-ties    | board | needs review   |
      | 9          | 16d-common     | no      | 12 ft  | 10.1 psf  | rafter-ties    | board | needs review   |
      | 1          | 16d-common     | no      | 12 ft  | 10 psf    | rafter-ties    | beam  | does not apply |
      | 1          | 16d-common     | no      | 12 ft  | 10 psf    | none           | board | does not apply |

  Scenario Outline: Rafter ties are large enough and close enough
    Given the rafter has:
      | ties        | <ties>        |
      | ridge       | <ridge>       |
      | tie size    | <tie size>    |
      | tie spacing | <tie spacing> |
    Then rule rafter-tie-size <size>
    And rule rafter-tie-spacing <apart>

    Examples:
      | ties           | ridge | tie size | tie spacing | size           | apart          |
      | rafter-ties    | board | 2x4      | 24 in       | passes         | passes         |
      | rafter-ties    | board | 1x4      | 24.1 in     | fails          | fails          |
      | rafter-ties    | board | 1x6      | 24 in       | fails          | passes         |
      | rafter-ties    | board | 2x3      | 24 in       | fails          | passes         |
      | rafter-ties    | beam  | 1x4      | 48 in       | does not apply | does not apply |
      | ceiling-joists | board | 1x4      | 48 in       | does not apply | does not apply |

  Scenario Outline: A ridge board is as deep as the plumb cut
    Given the rafter has:
      | slope             | 9:12                |
      | size              | <size>              |
      | ridge board depth | <ridge board depth> |
    Then the limit of rule rafter-ridge-board is <limit>
    And rule rafter-ridge-board <outcome>

    Examples:
      | size | ridge board depth | limit      | outcome |
      | 2x4  | 9.0625 in         | 4.3750 in  | passes  |
      | 2x6  | 9.0625 in         | 6.8750 in  | passes  |
      | 2x8  | 9.0625 in         | 9.0625 in  | passes  |
      | 2x10 | 9.0625 in         | 11.5625 in | fails   |
      | 2x12 | 9.0625 in         | 14.0625 in | fails   |
      | 2x14 | 9.0625 in         | 16.5625 in | fails   |

  Scenario Outline: A low pitch needs a ridge beam
    Given the rafter has:
      | slope | <slope> |
      | ridge | <ridge> |
    Then rule rafter-low-slope-ridge <outcome>

    Examples:
      | slope   | ridge | outcome        |
      | 3:12    | board | does not apply |
      | 2.98:12 | board | fails          |
      | 2:12    | beam  | passes         |

  Scenario Outline: Opposite rafters are tied at the ridge
    Given the rafter has:
      | ridge connection   | <ridge connection>   |
      | collar tie spacing | <collar tie spacing> |
    Then rule rafter-ridge-connection <tied>
    And rule rafter-collar-tie-spacing <apart>

    Examples:
      | ridge connection | collar tie spacing | tied   | apart          |
      | collar-ties      | 48 in              | passes | passes         |
      | ridge-straps     | 48.5 in            | passes | fails          |
      | none             |                    | fails  | does not apply |

  Scenario: A ridge beam needs a design, and no ties at the top
    Given the rafter has:
      | ridge | beam |
    Then obligation ridge-beam-design is required
    And obligation roof-framing-workmanship is required
    And rule rafter-ridge-board does not apply
    And rule rafter-ridge-connection does not apply
    And rule rafter-collar-tie-spacing does not apply
    And rule rafter-purlin-braces does not apply

  Scenario: A ridge board needs no design
    Then obligation ridge-beam-design is not required

  Scenario Outline: Purlin braces
    Given the rafter has:
      | purlins              | yes                    |
      | purlin brace spacing | <purlin brace spacing> |
      | purlin brace length  | <purlin brace length>  |
      | purlin brace slope   | <purlin brace slope>   |
    Then rule rafter-purlin-braces <outcome>

    Examples:
      | purlin brace spacing | purlin brace length | purlin brace slope | outcome |
      | 4 ft                 | 8 ft                | 45 deg             | passes  |
      | 4.05 ft              | 8 ft                | 45 deg             | fails   |
      | 4 ft                 | 8.1 ft              | 45 deg             | fails   |
      | 4 ft                 | 8 ft                | 44.5 deg           | fails   |

  Scenario Outline: Bearing
    Given the rafter has:
      | end bearing      | <end bearing>      |
      | bears on masonry | <bears on masonry> |
    Then rule rafter-bearing <outcome>

    Examples:
      | end bearing | bears on masonry | outcome |
      | 1.5 in      | no               | passes  |
      | 1.49 in     | no               | fails   |
      | 3 in        | yes              | passes  |
      | 2.98 in     | yes              | fails   |

  Scenario Outline: A person checks a ridge beam
    Given the rafter has:
      | ridge | <ridge> |
    Then rule rafter-ridge-beam <outcome>

    Examples:
      | ridge | outcome        |
      | beam  | needs review   |
      | wall  | does not apply |
