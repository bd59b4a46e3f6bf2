Feature: Mezzanines and habitable attics

  Background:
    Given the pack irc-2021

  @clause:R325.2
  Scenario Outline: There is enough height above and below a mezzanine
    Given a mezzanine with:
      | room area             | 300 ft2         |
      | floor area            | <floor area>    |
      | height above          | <height above>  |
      | height below          | <height below>  |
      | wall height           | <wall height>   |
      | enclosed area         | <enclosed area> |
      | only closets enclosed | yes             |
    And the building has:
      | sprinklered | <building sprinklered> |
      | stories     | <building stories>     |
    Then rule mezzanine-height <mezzanine-height>
    And rule mezzanine-area <mezzanine-area>
    And rule mezzanine-openness <mezzanine-openness>

    Examples:
      | floor area | height above | wall height | height below | enclosed area | building sprinklered | building stories | mezzanine-height | mezzanine-area | mezzanine-openness |
      | 100 ft2    | 7 ft         | 36 in       | 7 ft         | 10 ft2        | no                   | 3                | passes           | passes         | passes             |
      | 101 ft2    | 83.5 in      | 36.1 in     | 7 ft         | 10 ft2        | no                   | 3                | fails            | fails          | fails              |
      | 100 ft2    | 7 ft         | 36 in       | 83.5 in      | 10.1 ft2      | no                   | 3                | fails            | passes         | fails              |
      | 150 ft2    | 7 ft         | 42 in       | 7 ft         | 10 ft2        | yes                  | 3                | passes           | passes         | passes             |
      | 151 ft2    | 7 ft         | 36 in       | 7 ft         | 10 ft2        | yes                  | 2                | passes           | fails          | does not apply     |
      | 150 ft2    | 7 ft         | 42.1 in     | 7 ft         | 10 ft2        | yes                  | 3                | passes           | fails          | fails              |

  @clause:R326.3
  Scenario Outline: A habitable attic that is not counted as a story is small beside the story below
    Given a story with:
      | level            | habitable-attic    |
      | counted as story | <counted as story> |
      | area below       | 900 ft2            |
      | floor area       | <floor area>       |
      | within roof      | <within roof>      |
    And the building has:
      | stories     | <building stories>     |
      | sprinklered | <building sprinklered> |
    Then rule habitable-attic-area <habitable-attic-area>
    And rule habitable-attic-enclosure <habitable-attic-enclosure>
    And rule habitable-attic-sprinklers <habitable-attic-sprinklers>

    Examples:
      | floor area | building stories | within roof | building sprinklered | counted as story | habitable-attic-area | habitable-attic-enclosure | habitable-attic-sprinklers |
      | 300 ft2    | 3                | yes         | no                   | no               | passes               | passes                    | fails                      |
      | 301 ft2    | 2                | no          | no                   | no               | fails                | fails                     | does not apply             |
      | 450 ft2    | 3                | yes         | yes                  | no               | passes               | passes                    | passes                     |
      | 451 ft2    | 3                | yes         | yes                  | no               | fails                | passes                    | passes                     |
      | 300 ft2    | 3                | yes         | no                   | yes              | does not apply       | does not apply            | does not apply             |
      | 300 ft2    | 2                | yes         | no                   |                  | does not apply       | does not apply            | does not apply             |

  Scenario Outline: A sprinklered mezzanine of more than a third of its room
    Given the building has:
      | sprinklered | <sprinklered> |
      | stories     | <stories>     |
    And a mezzanine with:
      | room area             | 300 ft2         |
      | wall height           | 42 in           |
      | enclosed area         | <enclosed area> |
      | only closets enclosed | no              |
      | floor area            | <floor area>    |
    Then rule <rule> <outcome>

    Examples:
      | floor area | enclosed area | sprinklered | stories | rule               | outcome |
      | 100 ft2    | 0 ft2         | yes         | 3       | mezzanine-openness | fails   |
      | 101 ft2    | 0 ft2         | yes         | 3       | mezzanine-openness | passes  |
      | 101 ft2    | 5 ft2         | yes         | 3       | mezzanine-area     | fails   |
      | 100 ft2    | 0 ft2         | no          | 2       | mezzanine-openness | fails   |

  Scenario Outline: Which attics are asked whether they are a story
    Given the building has:
      | stories | 3 |
    And a story with:
      | level    | <level>    |
      | existing | <existing> |
    Then rule habitable-attic-area <outcome>

    Examples:
      | level           | existing | outcome           |
      | habitable-attic |          | needs information |
      | basement        |          | does not apply    |
      | habitable-attic | yes      | does not apply    |
