Feature: Window fall protection

  Background:
    Given the pack irc-2021

  @clause:R312.2
  Scenario Outline: An opening under 24 in from the floor and over 72 in from the ground stops a 4 in sphere
    Given a window with:
      | openable area         | <openable area>         |
      | opening bottom height | <opening bottom height> |
      | opening above grade   | <opening above grade>   |
      | drop outside          | <drop outside>          |
      | fall device           | <fall device>           |
      | widest gap            | <widest gap>            |
    Then rule window-fall <outcome>

    Examples:
      | openable area | opening bottom height | opening above grade | drop outside | fall device | widest gap | outcome           |
      | 6 ft2         | 23.9 in               | 72.1 in             |              |             | 3.99 in    | passes            |
      | 6 ft2         | 23.9 in               | 72.1 in             |              | no          | 4 in       | fails             |
      | 0.05 ft2      | 12 in                 | 120 in              |              | no          | 4 in       | fails             |
      | 6 ft2         | 12 in                 | 120 in              |              |             | 4 in       | needs fall device |
      | 6 ft2         | 23.9 in               | 72.1 in             |              | yes         | 20 in      | does not apply    |
      | 6 ft2         | 24 in                 | 120 in              |              |             | 20 in      | does not apply    |
      | 6 ft2         | 12 in                 | 72 in               |              |             | 20 in      | does not apply    |
      | 6 ft2         | 12 in                 | 120 in              | 12 in        |             | 20 in      | does not apply    |
      | 0 ft2         | 12 in                 | 120 in              |              |             |            | does not apply    |
      | 6 ft2         | 12 in                 | 120 in              |              | no          |            | needs widest gap  |

  @clause:R312.2
  Scenario Outline: The clause reaches only the windows of dwelling units
    Given the building has:
      | accessory use | <accessory use> |
    And a window with:
      | openable area         | 6 ft2 |
      | opening bottom height | 18 in |
      | drop outside          | 10 ft |
      | fall device           | no    |
      | widest gap            | 20 in |
    Then rule window-fall <outcome>

    Examples:
      | accessory use   | outcome        |
      | none            | fails          |
      | detached-garage | does not apply |

  Scenario Outline: The sill and the clear size settle it when they are all that a schedule gives
    Given a window named Scheduled with:
      | sill height           | <sill height> |
      | opening bottom height | <bottom>      |
      | clear width           | 30 in         |
      | clear height          | 48 in         |
      | openable area         | 10 ft2        |
      | drop outside          | 10 ft         |
      | fall device           | no            |
    Then rule window-fall <outcome> for Scheduled

    Examples:
      | sill height | bottom | outcome        |
      | 24 in       |        | does not apply |
      | 21 in       | 22 in  | fails          |
