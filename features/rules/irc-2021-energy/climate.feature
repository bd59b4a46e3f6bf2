Feature: The climate zone

  Background:
    Given the pack irc-2021-energy

  Scenario Outline: The zone follows from the county unless it is stated
    Given the site has:
      | state        | <state>        |
      | county       | <county>       |
      | climate zone | <climate zone> |
    Then the energy zone is <zone>
    And rule climate-zone-agrees <climate-zone-agrees>

    Examples:
      | state       | county         | climate zone | zone     | climate-zone-agrees |
      | NJ          | Bergen County  |              | 5        | does not apply      |
      | New Jersey  | cape may       |              | 4        | does not apply      |
      | Oregon      | Multnomah      |              | marine-4 | does not apply      |
      | Louisiana   | Orleans Parish |              | 2        | does not apply      |
      | Montana     |                |              | 6        | does not apply      |
      | Virginia    | Bath           |              | 5        | does not apply      |
      | Virginia    | Fairfax        |              | 4        | does not apply      |
      | Puerto Rico | Cayey          |              | 2        | does not apply      |
      | Puerto Rico | Ponce          |              | 1        | does not apply      |
      | NJ          |                | 4            | 4        | does not apply      |
      |             | Bergen         | 4            | 4        | does not apply      |
      | NJ          | Bergen         | 5            | 5        | does not apply      |
      | NJ          | Bergen         | 4            | 4        | needs review        |
      | CT          |                | 6            | 6        | needs review        |
      | NJ          | Bergin         | 4            | 4        | needs review        |
      | Virginia    | Allegany       | 4            | 4        | needs review        |
      | Virginia    | James City     | 4            | 4        | does not apply      |
      | Puerto Rico | Cayay          | 1            | 1        | needs review        |
      | Puerto Rico | Mayagüez       | 1            | 1        | does not apply      |

  Scenario: The zone is asked for, and not the county
    Given the site has:
      | state | NJ |
    And an insulated assembly with:
      | part    | ceiling |
      | r value | R-49    |
    Then rule ceiling-insulation needs site.climate zone

  Scenario: A county that is not in the table goes to review
    Given the site has:
      | state  | NJ     |
      | county | Bergin |
    And an insulated assembly with:
      | part    | ceiling |
      | r value | R-49    |
    Then rule ceiling-insulation needs review

  # To the printed rows are added the other 107 names in Virginia (zone 4), and the other 76 in Puerto Rico, 16 of them
  # with and without accents (zone 1, warm and humid).
  Scenario: Each zone has as many counties as the printed table, counting second spellings
    Then table county_zones has 55 rows whose marine is yes
    And table county_zones has 528 rows whose warm_humid is yes
    And table county_zones has 105 rows whose zone is 1
    And table county_zones has 273 rows whose zone is 2
    And table county_zones has 764 rows whose zone is 3
    And table county_zones has 670 rows whose zone is 4
    And table county_zones has 677 rows whose zone is 5
    And table county_zones has 357 rows whose zone is 6
    And table county_zones has 70 rows whose zone is 7
    And table county_zones has 8 rows whose zone is 8
    And table county_zones has 34 rows whose zone is marine-4

  Scenario Outline: Places that the table treats as one zone, and their exceptions
    Given the site has:
      | state  | <state>  |
      | county | <county> |
    Then the energy zone is <zone>

    Examples:
      | state                    | county         | zone |
      | Connecticut              |                | 5    |
      | Delaware                 |                | 4    |
      | District of Columbia     |                | 4    |
      | Hawaii                   |                | 1    |
      | Kentucky                 |                | 4    |
      | Massachusetts            |                | 5    |
      | Montana                  |                | 6    |
      | Nebraska                 |                | 5    |
      | Rhode Island             |                | 5    |
      | Vermont                  |                | 6    |
      | Virginia                 | Alleghany      | 5    |
      | Virginia                 | Bath           | 5    |
      | Virginia                 | Brunswick      | 3    |
      | Virginia                 | Chesapeake     | 3    |
      | Virginia                 | Clifton Forge  | 5    |
      | Virginia                 | Covington      | 5    |
      | Virginia                 | Emporia        | 3    |
      | Virginia                 | Franklin       | 3    |
      | Virginia                 | Greensville    | 3    |
      | Virginia                 | Halifax        | 3    |
      | Virginia                 | Hampton        | 3    |
      | Virginia                 | Highland       | 5    |
      | Virginia                 | Isle of Wight  | 3    |
      | Virginia                 | Mecklenburg    | 3    |
      | Virginia                 | Newport News   | 3    |
      | Virginia                 | Norfolk        | 3    |
      | Virginia                 | Pittsylvania   | 3    |
      | Virginia                 | Portsmouth     | 3    |
      | Virginia                 | South Boston   | 3    |
      | Virginia                 | Southampton    | 3    |
      | Virginia                 | Suffolk        | 3    |
      | Virginia                 | Surry          | 3    |
      | Virginia                 | Sussex         | 3    |
      | Virginia                 | Virginia Beach | 3    |
      | American Samoa           |                | 1    |
      | Guam                     |                | 1    |
      | Northern Mariana Islands |                | 1    |
      | Puerto Rico              | Barraquitas    | 2    |
      | Puerto Rico              | Cayey          | 2    |
      | Virgin Islands           |                | 1    |
