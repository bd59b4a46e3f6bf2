Feature: Ceiling joists

  Background:
    Given the pack irc-2021-structure
    And a ceiling joist
    And the ceiling joist has:
      | size      | 2x6        |
      | spacing   | 16 in      |
      | species   | SPF        |
      | grade     | No. 2      |
      | attic use | no-storage |
      | dead load | 5 psf      |
      | span      | 10 ft      |

  Scenario: The tables' figures add up as the source's do
    Then table ceiling_joists_no_storage has 256 figures under span, which add up to 55078 in
    And table ceiling_joists_limited_storage has 256 figures under span, which add up to 42222 in

  Scenario Outline: The use and weight of the attic choose the table
    Given the ceiling joist has:
      | attic use | <attic use> |
      | dead load | <dead load> |
      | span      | <span>      |
    Then rule ceiling-joist-span <outcome>

    Examples:
      | attic use       | dead load | span    | outcome      |
      | no-storage      | 5 psf     | 16'-11" | passes       |
      | no-storage      | 5 psf     | 17 ft   | fails        |
      | limited-storage | 10 psf    | 12'-10" | passes       |
      | limited-storage | 5 psf     | 12'-11" | fails        |
      | no-storage      | 5.05 psf  | 12'-11" | needs review |
      | limited-storage | 10.1 psf  | 5 ft    | needs review |
      | habitable       | 5 psf     | 5 ft    | needs review |

  Scenario Outline: Other lumber, and the ends of the tables
    Given the ceiling joist has:
      | attic use | limited-storage |
      | species   | DF-L            |
      | size      | <size>          |
      | spacing   | <spacing>       |
      | grade     | <grade>         |
      | span      | <span>          |
    Then rule ceiling-joist-span <outcome>

    Examples:
      | size | spacing | grade | span    | outcome      |
      | 2x4  | 24 in   | No. 2 | 5 ft    | passes       |
      | 2x4  | 24.1 in | No. 2 | 5 ft    | needs review |
      | 2x12 | 16 in   | No. 2 | 5 ft    | needs review |
      | 2x10 | 12 in   | SS    | 26 ft   | passes       |
      | 2x8  | 12 in   | SS    | 26.1 ft | fails        |
      | 2x10 | 12 in   | SS    | 26.1 ft | needs review |

  Scenario: The span that beam theory puts at 23 ft 4 in is not firm
    Given the ceiling joist has:
      | species | SYP    |
      | grade   | No. 1  |
      | size    | 2x8    |
      | span    | 23'-8" |
    Then rule ceiling-joist-span passes provisionally

  Scenario Outline: Bearing
    Given the ceiling joist has:
      | end bearing      | <end bearing>      |
      | bears on masonry | <bears on masonry> |
    Then rule ceiling-joist-bearing <outcome>

    Examples:
      | end bearing | bears on masonry | outcome |
      | 1.5 in      | no               | passes  |
      | 1.49 in     | no               | fails   |
      | 3 in        | yes              | passes  |
      | 2.98 in     | yes              | fails   |
