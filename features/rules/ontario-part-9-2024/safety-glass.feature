Feature: Safety glass

  Background:
    Given the pack ontario-part-9-2024

  @clause:9.6.1.4
  Scenario Outline: Sliding doors and shower enclosures have safety glass
    Given a glazed panel with:
      | part of        | <part of>        |
      | sliding door   | <sliding door>   |
      | safety glazing | <safety glazing> |
    Then rule sliding-door-glass <sliding>
    And rule shower-glass <shower>

    Examples:
      | part of                 | sliding door | safety glazing | sliding        | shower         |
      | door                    | yes          | yes            | passes         | does not apply |
      | door                    | yes          | no             | fails          | does not apply |
      | door                    | no           | no             | does not apply | does not apply |
      | shower-or-tub-enclosure |              | yes            | does not apply | passes         |
      | shower-or-tub-enclosure |              | no             | does not apply | fails          |

  @clause:9.6.1.4.(1)
  Scenario Outline: A sidelight more than 500 mm wide goes to review unless it is safety glass
    Given a glazed panel with:
      | part of        | <part of>        |
      | beside door    | <beside door>    |
      | pane width     | <pane width>     |
      | safety glazing | <safety glazing> |
    Then rule sidelight-glass <outcome>

    Examples:
      | part of | beside door       | pane width | safety glazing | outcome        |
      | window  | in-plane          | 501 mm     | no             | needs review   |
      | window  | fixed-patio-panel | 501 mm     | no             | needs review   |
      | window  | in-plane          | 500 mm     | no             | does not apply |
      | window  | in-plane          | 501 mm     | yes            | does not apply |
      | window  | no-door           | 501 mm     | no             | does not apply |
      | guard   | in-plane          | 501 mm     | no             | does not apply |

  @clause:9.6.1.4.(2)
  Scenario Outline: A door's pane of more than 0.5 m2 that reaches below 900 mm goes to review unless it is safety glass
    Given a glazed panel with:
      | part of        | <part of>        |
      | sliding door   | <sliding door>   |
      | pane area      | <pane area>      |
      | bottom height  | <bottom height>  |
      | safety glazing | <safety glazing> |
    Then rule door-glass <outcome>

    Examples:
      | part of | sliding door | pane area | bottom height | safety glazing | outcome        |
      | door    | no           | 0.505 m2  | 899 mm        | no             | needs review   |
      | door    | no           | 0.5 m2    | 899 mm        | no             | does not apply |
      | door    | no           | 0.505 m2  | 900 mm        | no             | does not apply |
      | door    | no           | 0.505 m2  | 899 mm        | yes            | does not apply |
      | door    | yes          | 0.505 m2  | 899 mm        | no             | does not apply |
      | window  |              | 0.505 m2  | 899 mm        | no             | does not apply |
