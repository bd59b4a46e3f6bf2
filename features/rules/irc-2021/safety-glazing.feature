Feature: Safety glazing and skylights

  Background:
    Given the pack irc-2021

  @clause:R308.4.1
  Scenario Outline: Glass in a door is safety glazing
    Given a glazed panel with:
      | part of         | <part of>         |
      | pane width      | <pane width>      |
      | safety glazing  | <safety glazing>  |
      | decorative      | <decorative>      |
      | backed or block | <backed or block> |
    Then rule glazing-in-door <outcome>

    Examples:
      | safety glazing | pane width | decorative | backed or block | part of | outcome        |
      | no             | 3 in       |            |                 | door    | fails          |
      | yes            | 3 in       |            |                 | door    | passes         |
      | no             | 2.95 in    |            |                 | door    | does not apply |
      | no             | 3 in       | yes        |                 | door    | does not apply |
      | no             | 3 in       |            | yes             | door    | does not apply |
      | no             | 3 in       |            |                 | window  | does not apply |

  @clause:R308.4.2
  Scenario Outline: Low glass beside a door is safety glazing
    Given a glazed panel with:
      | part of        | window           |
      | beside door    | <beside door>    |
      | door distance  | <door distance>  |
      | bottom height  | <bottom height>  |
      | safety glazing | <safety glazing> |
      | decorative     | <decorative>     |
    Then rule glazing-beside-door <outcome>

    Examples:
      | beside door | safety glazing | door distance | bottom height | decorative | outcome        |
      | in-plane    | no             | 24 in         | 59.9 in       |            | fails          |
      | hinge-side  | yes            | 24 in         | 59.9 in       |            | passes         |
      | other-side  | no             | 24 in         | 59.9 in       |            | does not apply |
      | in-plane    | no             | 24.1 in       | 59.9 in       |            | does not apply |
      | in-plane    | no             | 24 in         | 60 in         |            | does not apply |
      | in-plane    | no             | 24 in         | 59.9 in       | yes        | does not apply |

  @clause:R308.4.3
  Scenario Outline: A large, low pane beside a walking surface is safety glazing
    Given a glazed panel with:
      | part of          | window             |
      | pane area        | <pane area>        |
      | bottom height    | <bottom height>    |
      | top height       | <top height>       |
      | walkway distance | <walkway distance> |
      | safety glazing   | <safety glazing>   |
      | has rail         | <has rail>         |
      | rail height      | <rail height>      |
    Then rule glazing-near-floor <outcome>

    Examples:
      | safety glazing | pane area | bottom height | top height | walkway distance | has rail | rail height | outcome        |
      | no             | 9.1 ft2   | 17.9 in       | 36.1 in    | 36 in            |          |             | fails          |
      | yes            | 9.1 ft2   | 17.9 in       | 36.1 in    | 36 in            |          |             | passes         |
      | no             | 9 ft2     | 17.9 in       | 36.1 in    | 36 in            |          |             | does not apply |
      | no             | 9.1 ft2   | 18 in         | 36.1 in    | 36 in            |          |             | does not apply |
      | no             | 9.1 ft2   | 17.9 in       | 36 in      | 36 in            |          |             | does not apply |
      | no             | 9.1 ft2   | 17.9 in       | 36.1 in    | 36.1 in          |          |             | does not apply |
      | no             | 9.1 ft2   | 17.9 in       | 36.1 in    | 36 in            | yes      | 34 in       | does not apply |
      | no             | 9.1 ft2   | 17.9 in       | 36.1 in    | 36 in            | yes      | 38 in       | does not apply |
      | no             | 9.1 ft2   | 17.9 in       | 36.1 in    | 36 in            | yes      | 38.1 in     | fails          |
      | no             | 9.1 ft2   | 17.9 in       | 36.1 in    | 36 in            | yes      | 33.9 in     | fails          |

  @clause:R308.4.4
  Scenario Outline: Glass in a guard or railing is safety glazing
    Given a glazed panel with:
      | part of             | <part of>             |
      | structural baluster | <structural baluster> |
      | top rail stays      | <top rail stays>      |
      | equal ply laminated | <equal ply laminated> |
      | safety glazing      | <safety glazing>      |
    Then rule glazing-in-guard <glazing-in-guard>
    And rule glass-baluster-rail <glass-baluster-rail>

    Examples:
      | safety glazing | top rail stays | equal ply laminated | structural baluster | part of | glazing-in-guard | glass-baluster-rail |
      | no             | no             | no                  | yes                 | guard   | fails            | fails               |
      | yes            | yes            | no                  | yes                 | guard   | passes           | passes              |
      | yes            | no             | yes                 | yes                 | guard   | passes           | passes              |
      | yes            | no             | no                  | no                  | guard   | passes           | does not apply      |
      | yes            | no             | no                  | yes                 | door    | does not apply   | does not apply      |

  @clause:R308.4.5
  Scenario Outline: Low glass at a tub, a shower or a pool is safety glazing
    Given a glazed panel with:
      | part of               | <part of>               |
      | beside water          | <beside water>          |
      | water distance        | <water distance>        |
      | height above standing | <height above standing> |
      | safety glazing        | <safety glazing>        |
    Then rule glazing-near-water <outcome>

    Examples:
      | safety glazing | water distance | height above standing | beside water | part of                 | outcome        |
      | no             | 60 in          | 59.9 in               | yes          | window                  | fails          |
      | no             | 60.1 in        | 59.9 in               | yes          | window                  | does not apply |
      | no             | 60 in          | 60 in                 | yes          | window                  | does not apply |
      | no             | 60 in          | 59.9 in               | no           | window                  | does not apply |
      | yes            | 60 in          | 59.9 in               | no           | shower-or-tub-enclosure | passes         |

  @clause:R308.4.6
  Scenario Outline: Low glass beside a stair or ramp is safety glazing
    Given a glazed panel with:
      | beside stair          | <beside stair>          |
      | stair distance        | <stair distance>        |
      | height above stair    | <height above stair>    |
      | at bottom landing     | yes                     |
      | bottom tread distance | <bottom tread distance> |
      | bottom height         | <bottom height>         |
      | safety glazing        | <safety glazing>        |
      | has rail              | <has rail>              |
      | rail height           | <rail height>           |
      | behind guard          | <behind guard>          |
      | guard distance        | <guard distance>        |
    Then rule glazing-beside-stair <glazing-beside-stair>
    And rule glazing-at-stair-foot <glazing-at-stair-foot>

    Examples:
      | safety glazing | beside stair | stair distance | bottom tread distance | height above stair | bottom height | has rail | rail height | behind guard | guard distance | glazing-beside-stair | glazing-at-stair-foot |
      | no             | yes          | 35.9 in        | 60 in                 | 35.9 in            | 35.9 in       |          |             |              |                | fails                | fails                 |
      | yes            | yes          | 35.9 in        | 60 in                 | 35.9 in            | 35.9 in       |          |             |              |                | passes               | passes                |
      | no             | no           | 35.9 in        | 60 in                 | 35.9 in            | 35.9 in       |          |             |              |                | does not apply       | does not apply        |
      | no             | yes          | 36 in          | 60.1 in               | 35.9 in            | 35.9 in       |          |             |              |                | does not apply       | does not apply        |
      | no             | yes          | 35.9 in        | 60 in                 | 36 in              | 36 in         |          |             |              |                | does not apply       | does not apply        |
      | no             | yes          | 35.9 in        | 60 in                 | 35.9 in            | 35.9 in       | yes      | 36 in       | yes          | 18 in          | does not apply       | fails                 |
      | no             | yes          | 35.9 in        | 60 in                 | 35.9 in            | 35.9 in       |          |             | yes          | 18.1 in        | fails                | does not apply        |

  @clause:R308.3.1
  Scenario Outline: Safety glazing is of a high enough class for its size and place
    Given a glazed panel with:
      | part of      | <part of>      |
      | pane width   | 20 in          |
      | pane area    | <pane area>    |
      | beside water | no             |
      | beside stair | no             |
      | sliding door | <sliding door> |
      | impact class | <impact class> |
    Then rule glazing-impact-class <outcome>

    Examples:
      | pane area | sliding door | impact class | part of | outcome        |
      | 9 ft2     | no           | category-i   | door    | passes         |
      | 9.1 ft2   | no           | category-i   | door    | fails          |
      | 9 ft2     | yes          | category-i   | door    | fails          |
      | 9 ft2     | no           | class-a      | door    | fails          |
      | 20 ft2    | no           | category-ii  | door    | passes         |
      | 9 ft2     | no           | class-a      | guard   | passes         |
      | 9 ft2     | no           |              | door    | does not apply |

  @clause:R308.6.2
  Scenario Outline: A skylight is of a material that the code allows
    Given a skylight with:
      | glazing           | laminated           |
      | outer pane        | <outer pane>        |
      | pane area         | <pane area>         |
      | top height        | <top height>        |
      | interlayer        | <interlayer>        |
      | roof slope        | <roof slope>        |
      | curb height       | <curb height>       |
      | curb waived       | <curb waived>       |
      | in low greenhouse | <in low greenhouse> |
    Then rule skylight-material <skylight-material>
    And rule skylight-interlayer <skylight-interlayer>
    And rule skylight-curb <skylight-curb>

    Examples:
      | curb height | outer pane | pane area | top height | interlayer | roof slope | curb waived | in low greenhouse | skylight-material | skylight-interlayer | skylight-curb  |
      | 4 in        | none       | 16 ft2    | 12 ft      | 0.015 in   | 2.95:12    |             |                   | passes            | passes              | passes         |
      | 3.95 in     | other      | 16.1 ft2  | 12 ft      | 0.015 in   | 2.95:12    |             |                   | fails             | fails               | fails          |
      | 4 in        | none       | 16 ft2    | 12.1 ft    | 0.0299 in  | 3:12       |             |                   | passes            | fails               | does not apply |
      | 4 in        | none       | 16 ft2    | 20 ft      | 0.03 in    | 2.95:12    | yes         |                   | passes            | passes              | does not apply |
      | 4 in        | none       | 16 ft2    | 12 ft      | 0.015 in   | 2.95:12    |             | yes               | does not apply    | does not apply      | passes         |

  @clause:R308.6.3
  Scenario Outline: Glass that could fall from a skylight has a screen under it
    Given a skylight with:
      | glazing            | <glazing>            |
      | outer pane         | <outer pane>         |
      | pane area          | <pane area>          |
      | top height         | <top height>         |
      | glass thickness    | <glass thickness>    |
      | tilt from vertical | <tilt from vertical> |
      | screened           | <screened>           |
    Then rule skylight-screen <outcome>

    Examples:
      | screened | glass thickness | outer pane        | pane area | tilt from vertical | top height | glazing           | outcome        |
      | no       | 3/16 in         | none              | 16 ft2    | 30 deg             | 10 ft      | tempered          | does not apply |
      | no       | 0.19 in         | none              | 16 ft2    | 30 deg             | 10 ft      | tempered          | fails          |
      | no       | 3/16 in         | heat-strengthened | 16 ft2    | 30 deg             | 10 ft      | tempered          | fails          |
      | no       | 3/16 in         | none              | 17 ft2    | 30 deg             | 10 ft      | tempered          | does not apply |
      | no       | 3/16 in         | none              | 17 ft2    | 30.5 deg           | 10 ft      | tempered          | fails          |
      | no       | 3/16 in         | none              | 17 ft2    | 30 deg             | 10.1 ft    | tempered          | fails          |
      | yes      | 3/16 in         | none              | 16 ft2    | 30 deg             | 10 ft      | heat-strengthened | passes         |
      | no       | 3/16 in         | none              | 16 ft2    | 30 deg             | 10 ft      | wired             | does not apply |
      | no       | 3/16 in         | wired             | 16 ft2    | 30 deg             | 10 ft      | wired             | fails          |

  Scenario Outline: The tables allow no lower class for small panes at a stair
    Given a glazed panel with:
      | part of               | window     |
      | pane area             | 4 ft2      |
      | impact class          | <class>    |
      | beside door           | no-door    |
      | beside water          | no         |
      | beside stair          | yes        |
      | stair distance        | <distance> |
      | height above stair    | 20 in      |
      | at bottom landing     | <landing>  |
      | bottom tread distance | 48 in      |
      | bottom height         | 20 in      |
    Then rule glazing-impact-class <outcome>

    Examples:
      | class      | distance | landing | outcome |
      | category-i | 12 in    | no      | fails   |
      | class-b    | 48 in    | yes     | fails   |
      | class-a    | 12 in    | no      | passes  |

  Scenario: Glass block and backed mirrors need not be safety glazing anywhere
    Given a glazed panel with:
      | backed or block | yes |
      | safety glazing  | no  |
    Then rule glazing-at-stair-foot does not apply
    And rule glazing-beside-door does not apply
    And rule glazing-beside-stair does not apply
    And rule glazing-in-guard does not apply
    And rule glazing-near-floor does not apply
    And rule glazing-near-water does not apply
    And obligation glazing-marks is not required

  Scenario: Glass in a guard is not judged as a window
    Given a glazed panel with:
      | part of           | guard |
      | at bottom landing | no    |
    Then rule glazing-beside-door does not apply
    And rule glazing-near-floor does not apply
    And rule glazing-at-stair-foot does not apply

  Scenario: Decorative glass may be large and low
    Given a glazed panel with:
      | decorative | yes |
    Then rule glazing-near-floor does not apply

  Scenario Outline: The impact class of a window in each hazardous place
    Given a glazed panel with:
      | part of               | <part of>      |
      | impact class          | <impact class> |
      | beside stair          | no             |
      | beside door           | <beside door>  |
      | beside water          | <beside water> |
      | door distance         | 12 in          |
      | water distance        | 12 in          |
      | height above standing | 10 in          |
      | bottom height         | 10 in          |
      | top height            | 60 in          |
      | walkway distance      | 12 in          |
      | pane area             | <pane area>    |
    Then rule glazing-impact-class <outcome>

    Examples:
      | beside door | impact class | pane area | beside water | part of | outcome        |
      | no-door     | category-i   | 9 ft2     | no           | window  | does not apply |
      | in-plane    | category-i   | 9 ft2     | no           | window  | passes         |
      | in-plane    | class-b      | 9 ft2     | no           | window  | passes         |
      | no-door     | category-i   | 10 ft2    | no           | window  | fails          |
      | no-door     | category-i   | 9 ft2     | yes          | window  | fails          |
      | no-door     | category-i   | 9 ft2     | no           | guard   | fails          |

  Scenario Outline: More of the rules for the glass of a skylight
    Given a skylight with:
      | glazing            | <glazing>           |
      | pane area          | <pane area>         |
      | top height         | 10 ft               |
      | glass thickness    | 3/16 in             |
      | tilt from vertical | 30 deg              |
      | screened           | no                  |
      | outer pane         | <outer pane>        |
      | in low greenhouse  | <in low greenhouse> |
      | interlayer         | <interlayer>        |
    Then rule <rule> <outcome>

    Examples:
      | outer pane    | pane area | glazing           | in low greenhouse | interlayer | rule                | outcome        |
      | laminated     | 16 ft2    | tempered          |                   |            | skylight-screen     | does not apply |
      | tempered      | 16 ft2    | tempered          |                   |            | skylight-screen     | does not apply |
      | wired         | 16 ft2    | tempered          |                   |            | skylight-screen     | does not apply |
      | rigid-plastic | 16.1 ft2  | tempered          |                   |            | skylight-screen     | does not apply |
      |               | 20 ft2    | heat-strengthened |                   |            | skylight-screen     | fails          |
      | tempered      | 16 ft2    | laminated         |                   |            | skylight-screen     | does not apply |
      |               | 16 ft2    | heat-strengthened | yes               |            | skylight-screen     | does not apply |
      |               | 16 ft2    | other             |                   |            | skylight-material   | fails          |
      |               | 16 ft2    | wired             |                   |            | skylight-interlayer | does not apply |
      |               | 16 ft2    | laminated         |                   | 0.0149 in  | skylight-interlayer | fails          |
