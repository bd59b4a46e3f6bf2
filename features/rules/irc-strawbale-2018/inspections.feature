Feature: Tests and inspections

  Background:
    Given the pack irc-strawbale-2018

  @clause:AS103 @clause:AS105.7 @clause:AS105.8
  Scenario: Every bale wall is tested and inspected
    Given a straw-bale wall
    Then obligation bale-shape is required
    And obligation uniform-bales is required
    And obligation ties-hold is required
    And obligation broken-ties is required
    And obligation moisture-test is required
    And obligation density-test is required
    And obligation part-bales is required
    And obligation anchor-inspection is required
    And obligation voids is required

  @clause:AS104.4.4.1 @clause:AS104.4.8
  Scenario Outline: A plaster on either face brings its own checks
    Given a straw-bale wall with:
      | inside plaster  | <inside>  |
      | outside plaster | <outside> |
    Then obligation soil-cement-materials <soil-cement>
    And obligation cement-plaster-standard <cement>

    Examples:
      | inside      | outside     | soil-cement     | cement          |
      | soil-cement | cement      | is required     | is required     |
      | cement      | soil-cement | is required     | is required     |
      | clay        | lime        | is not required | is not required |
      | clay        |             | may be required | may be required |

  @clause:AS105.6.3
  Scenario Outline: Penetrations are sealed outside, and inside too in a cold climate
    Given a straw-bale wall with:
      | exterior | <exterior> |
    And the site has:
      | climate zone | <zone> |
    Then obligation seal-outside <outside>
    And obligation seal-inside <inside>

    Examples:
      | exterior | zone | outside         | inside          |
      | yes      | 5    | is required     | is required     |
      | yes      | 4    | is required     | is not required |
      | no       | 5    | is not required | is not required |
      | yes      |      | is required     | may be required |

  @clause:AS105.7 @clause:AS106.9.4
  Scenario Outline: Mesh is inspected, and must be embedded, wherever something calls for it
    Given a straw-bale wall with:
      | inside plaster      | <inside>  |
      | outside plaster     | <outside> |
      | out of plane method | <method>  |
      | vertical load       | <load>    |
      | shear wall          | <shear>   |
      | braced panel type   | <panel>   |
      | uplift on mesh      | <uplift>  |
    Then obligation mesh-inspection <outcome>
    And obligation mesh-embedded <outcome>

    Examples:
      | inside      | outside     | method             | load    | shear | panel | uplift   | outcome         |
      | lime        | lime        | pins               | 0 plf   | no    |       | 0 plf    | is not required |
      | lime        | lime        | reinforced-plaster | 0 plf   | no    |       | 0 plf    | is required     |
      | lime        | lime        | pins               | 0 plf   | no    |       | 0.01 plf | is required     |
      | soil-cement | lime        | pins               | 0 plf   | no    |       | 0 plf    | is required     |
      | lime        | soil-cement | pins               | 0 plf   | no    |       | 0 plf    | is required     |
      | lime        | clay        | pins               | 300 plf | no    |       | 0 plf    | is required     |
      | clay        | lime        | pins               | 300 plf | no    |       | 0 plf    | is required     |
      | clay        | clay        | pins               | 300 plf | yes   | A1    | 0 plf    | is not required |
      | clay        | clay        | pins               | 300 plf | yes   | A2    | 0 plf    | is required     |
      | clay        | clay        | pins               | 300 plf | yes   |       | 0 plf    | may be required |

  @clause:AS105.7
  Scenario Outline: The building official inspects the pins
    Given a straw-bale wall with:
      | out of plane method | <out of plane method> |
    Then obligation pin-inspection <outcome>

    Examples:
      | out of plane method | outcome         |
      | pins                | is required     |
      | finish-only         | is not required |
      |                     | may be required |

  @clause:AS106.6.1
  Scenario Outline: The building official may ask for a test of structural plaster
    Given a straw-bale wall with:
      | shear wall    | <shear wall> |
      | vertical load | 0 plf        |
    And the building has:
      | plaster test requested | <plaster test requested> |
    Then obligation plaster-cube-test <outcome>

    Examples:
      | plaster test requested | shear wall | outcome         |
      | yes                    | yes        | is required     |
      |                        | yes        | may be required |
      | no                     | yes        | is not required |
      | yes                    | no         | is not required |

  @clause:AS106.7 @clause:AS106.9.2 @clause:AS106.12.1
  Scenario Outline: A structural wall is built straight, and a load-bearing one is precompressed
    Given a straw-bale wall with:
      | shear wall          | <shear wall>        |
      | vertical load       | <load>              |
      | mesh                | welded-wire-14-gage |
      | out of plane method | pins                |
    Then obligation straight-bales <structural>
    And obligation straight-wall <structural>
    And obligation flush-bales <structural>
    And obligation diagonal-staples <structural>
    And obligation precompression <bearing>

    Examples:
      | shear wall | load    | structural      | bearing         |
      | no         | 101 plf | is required     | is required     |
      | yes        | 100 plf | is required     | is not required |
      | no         | 100 plf | is not required | is not required |
      | no         |         | may be required | may be required |

  @clause:AS107.1 @clause:AS107.1.1
  Scenario Outline: A rated assembly is built as it was tested
    Given a straw-bale wall with:
      | plaster     | <plaster> |
      | fire rating | <hours>   |
    Then obligation rated-wall-gaps <gaps>
    And obligation one-hour-mix <mix>

    Examples:
      | plaster | hours | gaps            | mix             |
      | clay    | 1 h   | is required     | is required     |
      | cement  | 2 h   | is required     | is not required |
      | clay    | 0 h   | is not required | is not required |
