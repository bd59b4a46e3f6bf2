Feature: Attached garages

  Background:
    Given the pack ontario-part-9-2024

  @clause:9.10.9.18.(4)
  Scenario Outline: An attached garage is sealed from the house, and does not open into a bedroom
    Given the building has:
      | accessory use             | <accessory use>             |
      | attached garage           | <attached garage>           |
      | garage air barrier        | <garage air barrier>        |
      | garage opens into bedroom | <garage opens into bedroom> |
    And there is no door
    Then rule garage-air-barrier <outcome>
    And rule garage-into-bedroom <outcome>
    And obligation garage-floor-slope <inspection>

    Examples:
      | accessory use | attached garage | garage air barrier | garage opens into bedroom | outcome        | inspection      |
      | none          | yes             | yes                | no                        | passes         | is required     |
      | none          | yes             | no                 | yes                       | fails          | is required     |
      | none          | no              | no                 | yes                       | does not apply | is not required |
      | other         | yes             | no                 | yes                       | does not apply | is not required |

  @clause:9.10.13.15.(1)
  Scenario Outline: The door from the garage is weatherstripped and closes by itself
    Given a door with:
      | from garage     | <from garage>     |
      | self closing    | <self closing>    |
      | weatherstripped | <weatherstripped> |
    Then rule garage-door-closer <outcome>
    And rule garage-door-seal <outcome>

    Examples:
      | from garage | self closing | weatherstripped | outcome        |
      | yes         | yes          | yes             | passes         |
      | yes         | no           | no              | fails          |
      | no          | no           | no              | does not apply |

  @clause:9.10.13.15.(2)
  Scenario Outline: A listed door from the garage into a bedroom fails, whatever is stated for the building
    Given the building has:
      | attached garage           | yes |
      | garage opens into bedroom | no  |
    And a room named Room with:
      | use | <use> |
    And a door with:
      | from garage | <from garage> |
      | room        | <room>        |
    Then rule garage-into-bedroom <outcome>

    Examples:
      | use     | from garage | room | outcome |
      | bedroom | yes         | Room | fails   |
      | bedroom | no          | Room | passes  |
      | hallway | yes         | Room | passes  |
      | bedroom | yes         |      | passes  |
