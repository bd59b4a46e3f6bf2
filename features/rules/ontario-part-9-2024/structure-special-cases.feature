Feature: Less usual cases in the structure of a house

  Background:
    Given the pack ontario-part-9-2024
    And the site has:
      | ss | 2 kPa   |
      | sr | 0.4 kPa |
    And the building has:
      | roof width    | 9 m |
      | heavy roofing | no  |
      | topped floors | no  |
      | stories       | 2   |

  @clause:9.15.3.4.(3)
  Scenario Outline: Water doubles the width of a footing on a clayey gravel, sand or silt
    Given the site has:
      | soil class        | <class> |
      | water table depth | 100 mm  |
    And a footing with:
      | exterior       | yes         |
      | stories        | 2           |
      | wall above     | light-frame |
      | supported span | 4 m         |
      | width          | 350 mm      |
    Then the limit of rule footing-width is <limit>

    Examples:
      | class | limit    |
      | GC    | 700.0 mm |
      | SC    | 700.0 mm |
      | SM-SC | 700.0 mm |
      | ML-CL | 700.0 mm |
      | MH    | 700.0 mm |
      | CL    | 350.0 mm |

  @clause:9.15.1.1
  Scenario: A footing on peat is designed
    Given the site has:
      | soil class            | PT      |
      | questionable soil     | no      |
      | soil bearing pressure | 100 kPa |
    And a footing
    Then rule foundation-design needs review
    And rule footing-width does not apply

  @clause:9.3.1.6
  Scenario Outline: The concrete of a pad reaches 15 MPa
    Given a pad footing with:
      | concrete strength | <strength> |
    Then rule pad-concrete <outcome>

    Examples:
      | strength | outcome |
      | 15 MPa   | passes  |
      | 14.9 MPa | fails   |

  @clause:9.23.8.1
  Scenario Outline: Every beam under a floor has 89 mm of bearing, but for the notes on built-up beams
    Given a header with:
      | size          | <size>     |
      | plies         | <plies>    |
      | steel section | <section>  |
      | supports      | <supports> |
      | bears on      | <bears on> |
      | end bearing   | <bearing>  |
    Then rule beam-bearing <outcome>

    Examples:
      | size | plies | section | supports                                  | bears on   | bearing | outcome        |
      | 2x10 | 2     |         | one-floor                                 | posts      | 89 mm   | passes firmly  |
      | 2x10 | 2     |         | one-floor                                 | posts      | 88 mm   | fails firmly   |
      | 2x10 | 2     |         | one-floor                                 | wall-studs | 38 mm   | does not apply |
      |      |       | W200x27 | roof-ceiling-and-one-center-bearing-floor | posts      | 88 mm   | fails firmly   |
      |      |       | W200x27 | roof-ceiling-and-one-clear-span-floor     | posts      | 88 mm   | fails firmly   |

  @clause:9.23.14.8.(1)
  Scenario Outline: A ridge beam has 89 mm of bearing
    Given a header with:
      | supports    | <supports> |
      | bears on    | <bears on> |
      | end bearing | <bearing>  |
    Then rule ridge-beam-bearing <outcome>

    Examples:
      | supports | bears on       | bearing | outcome        |
      | ridge    | posts          | 89 mm   | passes         |
      | ridge    | posts          | 88 mm   | fails          |
      | ridge    | girder-hangers |         | does not apply |
      | ceiling  | posts          | 38 mm   | does not apply |

  # Under 1.5 kPa of snow, two plies of this size span 2.47 m.
  @clause:Table_9.23.4.2.-L
  Scenario Outline: A built-up lintel that spans more than two plies may has 76 mm of bearing
    Given a header with:
      | size       | 2x10       |
      | plies      | <plies>    |
      | species    | SPF        |
      | grade      | No. 2      |
      | exterior   | yes        |
      | supports   | <supports> |
      | bears on   | <bears on> |
      | span       | <span>     |
      | jack studs | <studs>    |
    Then rule built-up-lintel-bearing <outcome>

    Examples:
      | plies | supports         | bears on   | span   | studs | outcome              |
      | 3     | roof-and-ceiling | wall-studs | 2.48 m | 2     | passes provisionally |
      | 3     | roof-and-ceiling | wall-studs | 2.48 m | 1     | fails provisionally  |
      | 3     | roof-and-ceiling | wall-studs | 2.47 m | 1     | does not apply       |
      | 2     | roof-and-ceiling | wall-studs | 2.48 m | 1     | does not apply       |
      | 3     | one-floor        | wall-studs | 2.48 m | 1     | does not apply       |
      | 3     | roof-and-ceiling | posts      | 2.48 m | 1     | does not apply       |

  @clause:9.23.14.8.(5)
  Scenario Outline: The table of heel nails serves a dead load of at most 0.5 kPa
    Given a rafter with:
      | slope          | 12:12          |
      | spacing        | 400 mm         |
      | roof span      | 8 m            |
      | species        | SPF            |
      | ridge          | board          |
      | ties           | ceiling-joists |
      | tie height     | 0 mm           |
      | heel nail size | 16d-common     |
      | heel nails     | 4              |
      | dead load      | <dead load>    |
    Then rule rafter-heel-nails <outcome>

    Examples:
      | dead load | outcome      |
      | 0.5 kPa   | passes       |
      | 0.505 kPa | needs review |

  @clause:9.23.6.1
  Scenario Outline: Frame walls that carry two floors need closer bolts in a house of two storeys too
    Given a wall with:
      | exterior             | yes        |
      | construction         | wood-frame |
      | plate support        | foundation |
      | anchor bolt diameter | 12.7 mm    |
      | anchor bolt spacing  | 2.4 m      |
    And a stud wall with:
      | position        | <position> |
      | supports        | <supports> |
      | habitable attic | <attic>    |
    Then the limit of rule anchor-bolt-spacing is <limit>

    Examples:
      | position | supports            | attic | limit   |
      | exterior | two-floors-and-roof | no    | 1.700 m |
      | exterior | one-floor-and-roof  | yes   | 1.700 m |
      | exterior | one-floor-and-roof  | no    | 2.400 m |
      | exterior | roof                | yes   | 2.400 m |
      | interior | two-floors-and-roof | no    | 2.400 m |

  @clause:9.23.6.1
  Scenario Outline: An attic is asked about where it would call for closer bolts
    Given the building has:
      | stories | 2 |
    And a wall with:
      | exterior             | yes        |
      | construction         | wood-frame |
      | plate support        | foundation |
      | anchor bolt diameter | 12.7 mm    |
      | anchor bolt spacing  | <spacing>  |
    And a stud wall with:
      | position | exterior           |
      | supports | one-floor-and-roof |
    Then rule anchor-bolt-spacing <outcome>

    Examples:
      | spacing | outcome           |
      | 1.7 m   | passes            |
      | 1.71 m  | needs information |

  @clause:9.23.6.1.(1)
  Scenario Outline: A frame whose walls all stand on a floor is still anchored
    Given the building has:
      | work | <work> |
    And a wall with:
      | exterior      | <exterior>     |
      | construction  | <construction> |
      | plate support | <support>      |
    Then rule frame-anchorage <outcome>

    Examples:
      | work     | exterior | construction | support    | outcome        |
      | new      | yes      | wood-frame   | floor      | needs review   |
      | new      | yes      | wood-frame   | foundation | does not apply |
      | new      | yes      | masonry      | floor      | does not apply |
      | new      | no       | wood-frame   | floor      | does not apply |
      | addition | yes      | wood-frame   | floor      | does not apply |
