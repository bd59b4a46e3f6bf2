Feature: Roof trusses

  Background:
    Given the pack irc-2021-structure
    And a roof truss
    And the site has:
      | ground snow load    | 70 psf  |
      | ultimate wind speed | 140 mph |
      | exposure category   | C       |
    And the building has:
      | length  | 60 ft |
      | stories | 3     |
    And the roof truss has:
      | span  | 36 ft |
      | slope | 3:12  |

  Scenario Outline: The drawings are for this site, and sealed where the law asks
    Given the building has:
      | design professional required | <design professional required> |
    And the roof truss has:
      | design drawings   | <design drawings>   |
      | design snow load  | <design snow load>  |
      | design wind speed | <design wind speed> |
      | sealed            | <sealed>            |
    Then rule truss-drawings <drawn>
    And rule truss-snow-load <loads>
    And rule truss-wind-speed <loads>
    And rule truss-seal <seal>

    Examples:
      | design drawings | design snow load | design wind speed | design professional required | sealed | drawn  | loads          | seal           |
      | yes             | 70 psf           | 140 mph           | yes                          | yes    | passes | passes         | passes         |
      | yes             | 69 psf           | 139 mph           | yes                          | no     | passes | fails          | fails          |
      | yes             | 70 psf           | 140 mph           | no                           | no     | passes | passes         | does not apply |
      | no              |                  |                   | yes                          |        | fails  | does not apply | does not apply |

  Scenario Outline: The limits of the site
    Given the site has:
      | ground snow load    | <ground snow load>    |
      | ultimate wind speed | <ultimate wind speed> |
      | exposure category   | <exposure category>   |
    Then rule truss-limits <outcome>

    Examples:
      | ground snow load | ultimate wind speed | exposure category | outcome        |
      | 70 psf           | 140 mph             | C                 | does not apply |
      | 70.5 psf         | 140 mph             | C                 | needs review   |
      | 70 psf           | 141 mph             | C                 | needs review   |
      | 20.1 psf         | 140 mph             | D                 | needs review   |
      | 20 psf           | 140 mph             | D                 | does not apply |

  Scenario Outline: The limits of the building
    Given the building has:
      | length  | <length>  |
      | stories | <stories> |
    And the roof truss has:
      | span  | <span>  |
      | slope | <slope> |
    Then rule truss-limits <outcome>

    Examples:
      | length  | stories | span    | slope   | outcome        |
      | 60 ft   | 3       | 36 ft   | 12:12   | does not apply |
      | 60.5 ft | 3       | 36 ft   | 4:12    | needs review   |
      | 60 ft   | 4       | 36 ft   | 4:12    | needs review   |
      | 60 ft   | 3       | 36.5 ft | 4:12    | needs review   |
      | 60 ft   | 3       | 36 ft   | 2.98:12 | needs review   |
      | 60 ft   | 3       | 36 ft   | 12.1:12 | needs review   |

  Scenario Outline: Alterations
    Given the roof truss has:
      | altered             | <altered>             |
      | alteration approved | <alteration approved> |
    Then rule truss-alterations <outcome>

    Examples:
      | altered | alteration approved | outcome        |
      | yes     | yes                 | passes         |
      | yes     | no                  | fails          |
      | no      |                     | does not apply |

  Scenario: Trusses bring their submittal and inspection
    Then obligation truss-design-drawings is required
    And obligation truss-bracing is required
