Feature: Length of wall bracing for wind

  Background:
    Given the pack irc-2021-structure
    And the site has:
      | ultimate wind speed | 115 mph |
      | exposure category   | B       |
    And the building has:
      | stories              | 3     |
      | eave to ridge height | 10 ft |
    And a braced wall line named L1 with:
      | method         | WSP   |
      | stories above  | 0     |
      | spacing        | 30 ft |
      | story height   | 10 ft |
      | parallel lines | 2     |
      | gypsum inside  | yes   |
      | joints blocked | yes   |

  @clause:Table_R602.10.3(1)
  Scenario: The tables' figures add up as the source's do
    Then table wind_bracing has 396 figures under length, which add up to 6208.0 ft
    And table bracing_exposure_factor has 9 figures under factor, which add up to 11.70
    And table bracing_roof_factor has 11 figures under factor, which add up to 11.90
    And table bracing_story_factor has 5 figures under factor, which add up to 5.00
    And table bracing_lines_factor has 4 figures under factor, which add up to 5.35

  @clause:Table_R602.10.3(1)
  Scenario Outline: The length is read by wind speed, story, spacing and method, and interpolated between spacings
    Given the site has:
      | ultimate wind speed | <wind> |
    And L1 has:
      | stories above | <above>   |
      | spacing       | <spacing> |
      | method        | <method>  |
    Then the wind bracing required is <length>

    Examples:
      | wind    | above | spacing | method | length   |
      | 94 mph  | 0     | 8 ft    | LIB    | 2.50 ft  |
      | 95 mph  | 0     | 10 ft   | LIB    | 3.50 ft  |
      | 115 mph | 0     | 25 ft   | WSP    | 4.50 ft  |
      | 116 mph | 1     | 40 ft   | CS-WSP | 12.50 ft |
      | 130 mph | 1     | 50 ft   | CS-SFB | 21.50 ft |
      | 139 mph | 2     | 60 ft   | GB     | 75.50 ft |

  @clause:Table_R602.10.3(1)
  Scenario Outline: A line needs the whole length, and let-in bracing cannot be under two stories
    Given the site has:
      | ultimate wind speed | <wind> |
    And L1 has:
      | stories above  | <above>   |
      | spacing        | <spacing> |
      | method         | <method>  |
      | bracing length | <length>  |
    Then rule wind-bracing-length <outcome>

    Examples:
      | wind    | above | spacing | method     | length | outcome              |
      | 115 mph | 0     | 30 ft   | WSP        | 5'-6"  | passes firmly        |
      | 115 mph | 0     | 30 ft   | WSP        | 5'-5"  | fails firmly         |
      | 115 mph | 0     | 30 ft   | WSP        |        | needs bracing length |
      | 115 mph | 2     | 25 ft   | LIB        | 99 ft  | fails                |
      | 140 mph | 0     | 30 ft   | WSP        | 99 ft  | needs review         |
      | 115 mph | 0     | 61 ft   | WSP        | 99 ft  | needs review         |
      | 115 mph | 0     | 30 ft   | engineered | 1 ft   | needs review         |

  # The table gives 5.5 ft for the top story, 10.5 ft under one story and 15.5 ft under two.
  @clause:Table_R602.10.3(2)
  Scenario Outline: The factors for exposure, roof, story height and number of lines are multiplied together
    Given the site has:
      | exposure category | <exposure> |
    And the building has:
      | stories              | <stories> |
      | eave to ridge height | <roof>    |
    And L1 has:
      | stories above  | <above> |
      | story height   | <story> |
      | parallel lines | <lines> |
    Then the wind bracing required is <length>

    Examples:
      | exposure | stories | above | roof    | story  | lines | length   | arithmetic                      |
      | D        | 1       | 0     | 3 ft    | 7.5 ft | 2     | 5.198 ft | 5.5 x 1.5 x 0.7 x 0.9           |
      | C        | 2       | 1     | 15 ft   | 9 ft   | 3     | 19.39 ft | 10.5 x 1.3 x 1.15 x 0.95 x 1.3  |
      | C        | 3       | 2     | 12.5 ft | 12 ft  | 6     | 40.10 ft | 15.5 x 1.4 x 1.05 x 1.1 x 1.6   |
      | B        | 1       | 0     | 20 ft   | 9.5 ft | 4     | 12.44 ft | 5.5 x 1.6 x 0.975 x 1.45        |

  @clause:Table_R602.10.3(2)
  Scenario: A roof 20 ft high is not permitted over two floors
    Given the building has:
      | eave to ridge height | 20 ft |
    And L1 has:
      | stories above  | 2     |
      | bracing length | 99 ft |
    Then rule wind-bracing-length fails

  # 0.80, 1.40 and 2.0 times 5.5 ft or, for the last column of the table, 4.5 ft.
  @clause:Table_R602.10.3(2)
  Scenario Outline: Hold-downs, gypsum board and blocking count only for their own methods
    Given L1 has:
      | method     | <method> |
      | hold downs | yes      |
    Then the wind bracing required is <held>
    Given L1 has:
      | hold downs    | no |
      | gypsum inside | no |
    Then the wind bracing required is <bare>
    Given L1 has:
      | gypsum inside  | yes |
      | joints blocked | no  |
    Then the wind bracing required is <unblocked>

    Examples:
      | method | held    | bare    | unblocked |
      | DWB    | 4.40 ft | 7.70 ft | 5.50 ft   |
      | WSP    | 4.40 ft | 7.70 ft | 11.00 ft  |
      | SFB    | 4.40 ft | 7.70 ft | 5.50 ft   |
      | PBS    | 4.40 ft | 7.70 ft | 11.00 ft  |
      | PCP    | 4.40 ft | 7.70 ft | 5.50 ft   |
      | HPS    | 4.40 ft | 7.70 ft | 5.50 ft   |
      | CS-SFB | 5.50 ft | 7.70 ft | 5.50 ft   |
      | CS-WSP | 4.50 ft | 6.30 ft | 9.00 ft   |
      | CS-G   | 4.50 ft | 6.30 ft | 4.50 ft   |
      | CS-PF  | 4.50 ft | 4.50 ft | 4.50 ft   |
      | PFH    | 5.50 ft | 5.50 ft | 5.50 ft   |

  @clause:Table_R602.10.3(2)
  Scenario Outline: Hold-downs count only in the top story, and close fastening only for gypsum bracing
    Given L1 has:
      | method                | <method> |
      | stories above         | <above>  |
      | hold downs            | yes      |
      | gypsum close fastened | <close>  |
    Then the wind bracing required is <length>

    Examples:
      | method | above | close | length   |
      | WSP    | 1     | yes   | 10.50 ft |
      | GB     | 0     | yes   | 6.65 ft  |
      | GB     | 0     |       | 9.50 ft  |

  @clause:Table_R602.10.3(1)
  Scenario Outline: Let-in bracing needs gypsum board (note b)
    Given L1 has:
      | method              | <method>  |
      | gypsum on one side  | <board>   |
      | gypsum edge spacing | <spacing> |
    Then rule let-in-bracing-gypsum <outcome>

    Examples:
      | method | board | spacing | outcome                   |
      | LIB    | yes   | 8 in    | passes                    |
      | LIB    | yes   | 8.1 in  | fails                     |
      | LIB    | no    |         | fails                     |
      | LIB    | yes   |         | needs gypsum edge spacing |
      | WSP    |       |         | does not apply            |

  Scenario Outline: Only some methods may go without blocking
    Given L1 has:
      | method         | <method>         |
      | joints blocked | <joints blocked> |
    Then rule bracing-joints-blocked <bracing-joints-blocked>

    Examples:
      | method | joints blocked | bracing-joints-blocked |
      | SFB    | yes            | passes                 |
      | HPS    | no             | fails                  |
      | PBS    | no             | does not apply         |
      | GB     | no             | does not apply         |

  Scenario Outline: A cripple wall needs 1.15 times the bracing
    Given L1 has:
      | cripple wall | <cripple wall> |
    Then the wind bracing required is <wind bracing required>

    Examples:
      | cripple wall | wind bracing required |
      | yes          | 6.325 ft              |

  # 5.5 ft times 1.2 for one story, and 1.3 for two.
  Scenario Outline: A braced basement or cripple wall that counts as a story raises the exposure factor of every line
    Given the site has:
      | exposure category | C |
    And the building has:
      | stories | 1 |
    And a braced wall line named L2 with:
      | stories above | <stories above> |
    Then the wind bracing required of L1 is <length>

    Examples:
      | stories above | length  |
      | 0             | 6.60 ft |
      |               | 6.60 ft |
      | 1             | 7.15 ft |

  Scenario Outline: Let-in bracing cannot go without its inside finish
    Given L1 has:
      | method        | <method> |
      | gypsum inside | <inside> |
    Then rule let-in-bracing-finish <outcome>

    Examples:
      | method | inside | outcome        |
      | LIB    | yes    | passes         |
      | LIB    | no     | fails          |
      | WSP    | no     | does not apply |
