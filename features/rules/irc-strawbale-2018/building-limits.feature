Feature: Stories, height and bracing of the building

  Background:
    Given the pack irc-strawbale-2018

  @clause:AS105.2
  Scenario Outline: A building with nonstructural bale walls has one story, or two if engineered
    Given a straw-bale wall with:
      | shear wall    | <shear wall> |
      | vertical load | 0 plf        |
    And the building has:
      | stories    | <stories>    |
      | engineered | <engineered> |
    Then rule nonstructural-stories <outcome>

    Examples:
      | stories | engineered | shear wall | outcome              |
      | 1       |            | no         | passes provisionally |
      | 2       |            | no         | fails provisionally  |
      | 2       | yes        | no         | passes provisionally |
      | 3       | yes        | no         | fails provisionally  |
      | 1       |            | yes        | does not apply       |
      |         |            | no         | needs information    |

  @clause:AS105.2
  Scenario Outline: A building with nonstructural bale walls is low enough
    Given a straw-bale wall with:
      | shear wall    | <shear wall> |
      | vertical load | 0 plf        |
    And the building has:
      | height     | <height>     |
      | engineered | <engineered> |
    Then rule nonstructural-building-height <outcome>

    Examples:
      | height | engineered | shear wall | outcome              |
      | 25 ft  |            | no         | passes provisionally |
      | 25'-1" | yes        | no         | fails provisionally  |
      | 25 ft  |            | yes        | does not apply       |
      |        |            | no         | needs information    |

  @clause:AS105.2
  Scenario Outline: Where the seismic table asks for 10 ft of conventional bracing, a bale building needs 16 ft
    Given a straw-bale wall with:
      | shear wall | <shear wall> |
    And the site has:
      | seismic design category | <seismic design category> |
    And the building has:
      | conventional bracing             | <conventional bracing> |
      | bracing length                   | <bracing length>       |
      | tabulated seismic bracing length | 10 ft                  |
    Then rule seismic-bracing-increase <outcome>

    Examples:
      | bracing length | seismic design category | shear wall | conventional bracing | outcome              |
      | 16 ft          | C                       | no         | yes                  | passes provisionally |
      | 15'-11"        | C                       | no         | yes                  | fails provisionally  |
      | 16 ft          | D0                      | no         | yes                  | passes provisionally |
      | 16 ft          | D1                      | no         | yes                  | passes provisionally |
      | 16 ft          | D2                      | no         | yes                  | passes provisionally |
      | 16 ft          | B                       | no         | yes                  | does not apply       |
      | 16 ft          | C                       | yes        | yes                  | passes provisionally |
      | 16 ft          | C                       | yes        | no                   | does not apply       |
      | 16 ft          | C                       | no         | no                   | passes provisionally |
      |                | C                       | no         | yes                  | needs information    |

  @clause:AS106.2
  Scenario Outline: A building with structural bale walls has one story
    Given a straw-bale wall with:
      | shear wall    | <shear wall>    |
      | vertical load | <vertical load> |
    And the building has:
      | stories    | <stories>    |
      | engineered | <engineered> |
    Then rule structural-stories <outcome>

    Examples:
      | stories | engineered | shear wall | vertical load | outcome             |
      | 1       |            | yes        |               | passes firmly       |
      | 2       | yes        | yes        |               | fails firmly        |
      | 2       |            | no         | 400 plf       | fails provisionally |
      | 1       |            | no         | 0 plf         | does not apply      |
      |         |            | yes        |               | needs information   |

  @clause:AS106.2
  Scenario Outline: A building with structural bale walls is low enough
    Given a straw-bale wall with:
      | shear wall    | <shear wall>    |
      | vertical load | <vertical load> |
    And the building has:
      | height     | <height>     |
      | engineered | <engineered> |
    Then rule structural-building-height <outcome>

    Examples:
      | height | engineered | shear wall | vertical load | outcome           |
      | 25 ft  |            | yes        |               | passes firmly     |
      | 25'-1" | yes        | yes        |               | fails firmly      |
      | 25 ft  |            | no         | 0 plf         | does not apply    |
      |        |            | yes        |               | needs information |

  @clause:AS106.2
  Scenario: A framed shear wall does not make bale infill structural
    Given a straw-bale wall named Infill with:
      | shear wall    | no    |
      | vertical load | 0 plf |
    And a wood-frame wall named Frame with:
      | shear wall | yes |
    Then rule structural-stories does not apply
    And rule panel-stories does not apply

  @clause:AS105.2
  Scenario: A framed partition does not bring in the limits for nonstructural bale walls
    Given a straw-bale wall named Panel with:
      | shear wall | yes |
    And a wood-frame wall named Partition with:
      | shear wall    | no    |
      | vertical load | 0 plf |
    Then rule nonstructural-stories does not apply
