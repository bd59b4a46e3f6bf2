Feature: Ramps

  Background:
    Given the pack ontario-part-9-2024

  @clause:9.8.5
  Scenario Outline: A ramp is 860 mm wide, has 1950 mm of headroom, and slopes at most 1 in 10
    Given a ramp with:
      | width    | <width>    |
      | headroom | <headroom> |
      | slope    | <slope>    |
    Then rule ramp-width <outcome>
    And rule ramp-headroom <outcome>
    And rule ramp-slope <outcome>

    Examples:
      | width  | headroom | slope | outcome |
      | 860 mm | 1950 mm  | 10%   | passes  |
      | 859 mm | 1949 mm  | 10.1% | fails   |

  @clause:9.8.5.5
  Scenario Outline: A ramp steeper than 1 in 12 rises at most 1500 mm between landings
    Given a ramp with:
      | slope | <slope> |
      | rise  | <rise>  |
    Then rule ramp-rise <outcome>

    Examples:
      | slope | rise    | outcome        |
      | 8.4%  | 1500 mm | passes         |
      | 8.4%  | 1501 mm | fails          |
      | 1:12  | 1600 mm | does not apply |

  @clause:9.8.6.3
  Scenario Outline: A ramp steeper than 1 in 50 has landings
    Given a ramp with:
      | width         | 1000 mm         |
      | slope         | <slope>         |
      | landing width | <landing width> |
      | landing depth | <landing depth> |
    Then rule ramp-landings <outcome>

    Examples:
      | slope | landing width | landing depth | outcome        |
      | 2.02% | 1000 mm       | 860 mm        | passes         |
      | 8%    | 999 mm        | 860 mm        | fails          |
      | 8%    | 1000 mm       | 859 mm        | fails          |
      | 2%    | 0 mm          | 0 mm          | does not apply |

  @clause:9.8.7.1
  Scenario Outline: A ramp that rises more than 400 mm has two handrails, or one if it is narrow and indoors
    Given a ramp with:
      | rise      | <rise>      |
      | setting   | <setting>   |
      | width     | <width>     |
      | handrails | <handrails> |
    Then rule ramp-handrails <outcome>

    Examples:
      | rise   | setting  | width   | handrails | outcome              |
      | 400 mm | exterior | 900 mm  | 0         | does not apply       |
      | 401 mm | exterior | 900 mm  | 1         | fails provisionally  |
      | 401 mm | exterior | 900 mm  | 2         | passes provisionally |
      | 401 mm | interior | 1099 mm | 1         | passes provisionally |
      | 401 mm | interior | 1099 mm | 0         | fails provisionally  |
      | 401 mm | interior | 1100 mm | 1         | fails provisionally  |

  @clause:9.8.7.4.(2)
  Scenario Outline: The handrail of a ramp is 865 mm to 1070 mm high
    Given a ramp with:
      | rise            | <rise>            |
      | handrails       | <handrails>       |
      | handrail height | <handrail height> |
    Then rule ramp-handrail-height <outcome>

    Examples:
      | rise   | handrails | handrail height | outcome        |
      | 401 mm | 1         | 865 mm          | passes         |
      | 401 mm | 1         | 864 mm          | fails          |
      | 401 mm | 2         | 1070 mm         | passes         |
      | 401 mm | 2         | 1071 mm         | fails          |
      | 400 mm | 1         | 800 mm          | does not apply |
      | 401 mm | 0         |                 | does not apply |
