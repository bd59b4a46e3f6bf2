Feature: Ontario

  Background:
    Given the jurisdiction ontario
    And the date 2025-01-01
    And the site has:
      | terrain  | open  |
      | landform | level |
    And the building has:
      | importance        | normal         |
      | envelope openings | shut-in-storms |
      | length            | 40 ft          |
      | width             | 24 ft          |
      | eave height       | 12 ft          |
      | ridge height      | 20 ft          |
      | roof slope        | 8:12           |

  Scenario: The 2024 loads are in force, and the 1997 wind is not
    Given the site has:
      | hourly wind 1 in 50 | 0.48 kPa |
    Then rule low-building cites 4.1.7.6.(1)
    And rule single-wall-coefficients is not in force
    And the external velocity pressure is 0.4334 kPa

  Scenario: The province sets no climate, so the site must state it
    Then the external velocity pressure is unknown
