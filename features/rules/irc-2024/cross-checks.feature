Feature: A sleeping loft is not passed over

  Background:
    Given the pack irc-2024

  @clause:R315
  Scenario Outline: Alternating treads or a ship's ladder to a loft are listed as a stair
    Given a room with:
      | use         | sleeping-loft |
      | loft depth  | 7 ft          |
      | floor area  | <floor area>  |
      | loft access | <loft access> |
    And a stair with:
      | serves | <serves> |
    Then rule unlisted-loft-stair <outcome>
    And rule unlisted-loft-stair cites R315

    Examples:
      | floor area | loft access       | serves        | outcome        |
      | 60 ft2     | ships-ladder      | building      | needs review   |
      | 60 ft2     | alternating-tread | building      | needs review   |
      | 60 ft2     | ships-ladder      | sleeping-loft | does not apply |
      | 60 ft2     | ladder            | building      | does not apply |
      | 30 ft2     | ships-ladder      | building      | does not apply |

  @clause:R315
  Scenario Outline: A space of 70 ft2 does not escape every rule as an exempt loft
    Given a room with:
      | use         | <use>         |
      | loft depth  | 7 ft          |
      | floor area  | <floor area>  |
      | loft access | <loft access> |
    Then rule large-exempt-loft <outcome>

    Examples:
      | use           | floor area | loft access | outcome        |
      | sleeping-loft | 70 ft2     | none        | needs review   |
      | sleeping-loft | 69.9 ft2   | none        | does not apply |
      | sleeping-loft | 70 ft2     | ladder      | does not apply |
      | bedroom       | 70 ft2     | none        | does not apply |

  @clause:R315
  Scenario Outline: The loft that a stair serves is listed
    Given a room with:
      | use | <use> |
    And a stair with:
      | serves | <serves> |
    Then rule unlisted-loft <outcome>

    Examples:
      | serves        | use           | outcome        |
      | sleeping-loft | bedroom       | needs review   |
      | sleeping-loft | sleeping-loft | does not apply |
      | building      | bedroom       | does not apply |

  @clause:R311.3
  Scenario Outline: A sleeping loft is not left without a carbon monoxide alarm
    Given the building has:
      | fuel fired appliance | <fuel fired appliance> |
      | attached garage      | no                     |
    And a room named Below with:
      | use | living |
    And a room named Loft with:
      | use          | <use> |
      | entered from | Below |
    And an alarm with:
      | room    | Below     |
      | detects | <detects> |
    Then rule co-loft <outcome> for Loft
    And rule co-loft cites R311.3

    Examples:
      | use           | fuel fired appliance | detects         | outcome        |
      | sleeping-loft | yes                  | smoke           | needs review   |
      | sleeping-loft | yes                  | carbon-monoxide | does not apply |
      | sleeping-loft | no                   | smoke           | does not apply |
      | storage       | yes                  | smoke           | does not apply |
