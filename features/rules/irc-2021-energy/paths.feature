Feature: The paths of compliance

  Background:
    Given the pack irc-2021-energy

  Scenario Outline: Total UA, and the envelope package
    Given the site has:
      | climate zone            | <climate zone> |
      | elevation               | 100 ft         |
      | windborne debris region | no             |
    And the building has:
      | energy path        | <energy path> |
      | efficiency package | <package>     |
      | work               | <work>        |
    And an insulated assembly named attic with:
      | part     | ceiling   |
      | u factor | <ceiling> |
      | area     | 1000 ft2  |
    And an insulated assembly named edge with:
      | part | slab |
    And a fenestration with:
      | product  | window  |
      | u factor | U-0.30  |
      | shgc     | <shgc>  |
      | area     | 100 ft2 |
    Then rule total-ua <total-ua>
    And rule package-envelope <package-envelope>
    And rule package-envelope-shgc <package-envelope-shgc>
    And the proposed ua is <proposed>
    And the allowed ua is 54.0

    Examples:
      | climate zone | energy path | package  | work     | ceiling  | shgc  | total-ua       | package-envelope | package-envelope-shgc | proposed |
      | 4            | total-ua    | ducts    |          | U-0.024  | 0.4   | passes         | does not apply   | does not apply        | 54.0     |
      | 4            | total-ua    | envelope | addition | U-0.025  | 0.4   | fails          | does not apply   | does not apply        | 55.0     |
      | 4            |             | envelope |          | U-0.0213 | 0.38  | does not apply | passes           | passes                | 51.3     |
      | 4            |             | envelope |          | U-0.0215 | 0.385 | does not apply | fails            | fails                 | 51.5     |
      | 5            |             | envelope |          | U-0.020  | 0.5   | does not apply | passes           | does not apply        | 50.0     |
      | 4            | performance | envelope |          | U-0.020  | 0.5   | does not apply | does not apply   | does not apply        | 50.0     |

  Scenario: A certificate's totals are audited
    Given the site has:
      | climate zone | 4 |
    And the building has:
      | claim proposed ua | 48 |
      | claim allowed ua  | 54 |
    And an insulated assembly named attic with:
      | part     | ceiling  |
      | u factor | U-0.024  |
      | area     | 1000 ft2 |
    And an insulated assembly named edge with:
      | part | slab |
    And a fenestration with:
      | product  | window  |
      | u factor | U-0.30  |
      | area     | 100 ft2 |
    Then the claim for proposed ua differs
    And the claim for allowed ua agrees

  Scenario Outline: A trade-off has its own limits on glazing
    Given the site has:
      | climate zone | <climate zone> |
    And the building has:
      | energy path        | <energy path> |
      | envelope exemption | <exemption>   |
    And a fenestration named windows with:
      | product  | window   |
      | u factor | <window> |
      | shgc     | <shgc>   |
      | area     | 100 ft2  |
    And a fenestration named skylights with:
      | product  | skylight   |
      | u factor | <skylight> |
      | shgc     | <shgc>     |
      | area     | 10 ft2     |
    And a fenestration named door with:
      | product  | opaque-door |
      | u factor | <window>    |
      | area     | 20 ft2      |
    Then rule trade-off-window-cap <trade-off-window-cap>
    And rule trade-off-skylight-cap <trade-off-skylight-cap>
    And rule trade-off-shgc-cap <trade-off-shgc-cap>

    Examples:
      | climate zone | energy path | exemption | window  | skylight | shgc  | trade-off-window-cap | trade-off-skylight-cap | trade-off-shgc-cap |
      | 4            | total-ua    |           | U-0.48  | U-0.75   | 0.5   | passes               | passes                 | does not apply     |
      | marine-4     | total-ua    |           | U-0.48  | U-0.76   | 0.5   | passes               | fails                  | does not apply     |
      | 5            | performance |           | U-0.48  | U-0.75   | 0.5   | passes               | passes                 | does not apply     |
      | 5            | performance |           | U-0.485 | U-0.75   | 0.5   | fails                | passes                 | does not apply     |
      | 6            | total-ua    |           | U-0.40  | U-0.75   | 0.5   | passes               | passes                 | does not apply     |
      | 6            | total-ua    |           | U-0.405 | U-0.75   | 0.5   | fails                | passes                 | does not apply     |
      | 1            | performance |           | U-0.9   | U-0.9    | 0.40  | does not apply       | does not apply         | passes             |
      | 2            | performance |           | U-0.9   | U-0.9    | 0.405 | does not apply       | does not apply         | fails              |
      | 3            | performance |           | U-0.9   | U-0.9    | 0.5   | does not apply       | does not apply         | fails              |
      | 3            | total-ua    |           | U-0.9   | U-0.9    | 0.5   | does not apply       | does not apply         | does not apply     |
      | 5            |             |           | U-0.9   | U-0.9    | 0.5   | does not apply       | does not apply         | does not apply     |
      | 3            | performance | log-home  | U-0.9   | U-0.9    | 0.5   | does not apply       | does not apply         | does not apply     |

  Scenario: An exempt envelope makes no trade-off
    Given the site has:
      | climate zone | 5 |
    And the building has:
      | energy path        | total-ua   |
      | envelope exemption | low-energy |
    Then rule total-ua does not apply

  Scenario: The caps on a trade-off reach the glazing of a sunroom
    Given the site has:
      | climate zone | 5 |
    And the building has:
      | energy path | total-ua |
    And a fenestration named side with:
      | product            | window |
      | thermally isolated | yes    |
    And a fenestration named top with:
      | product            | skylight |
      | thermally isolated | yes      |
    Then rule trade-off-window-cap needs information
    And rule trade-off-skylight-cap needs information

  Scenario Outline: Other paths rest on a report
    Given the site has:
      | climate zone | 5 |
    And the building has:
      | energy path         | <energy path> |
      | energy rating index | <index>       |
    Then rule energy-analysis <energy-analysis>
    And rule rating-index <rating-index>
    And obligation performance-report <performance-report>
    And obligation rating-index-report <rating-index-report>

    Examples:
      | energy path | index | energy-analysis | rating-index   | performance-report | rating-index-report |
      | REScheck    |       | does not apply  | does not apply | is not required    | is not required     |
      | performance |       | needs review    | does not apply | is required        | is not required     |
      | ERI         | 52.25 | needs review    | passes         | is not required    | is required         |
      | ERI         | 53    | needs review    | fails          | is not required    | is required         |

  Scenario Outline: A house does not comply by listing nothing
    Given the building has:
      | work          | <work>          |
      | accessory use | <accessory use> |
      | energy path   | <energy path>   |
    Then rule energy-shown <energy-shown>
    And rule ducts-shown <ducts-shown>
    And rule exhaust-shown <exhaust-shown>
    And rule dryer-shown <dryer-shown>
    And rule appliances-shown <appliances-shown>
    And obligation energy-certificate <energy-certificate>
    And obligation lighting-controls <lighting-controls>
    And rule lighting-efficacy <lighting-efficacy>
    And rule equipment-sizing <equipment-sizing>
    And rule air-barrier <air-barrier>

    Examples:
      | work     | accessory use   | energy path | energy-shown      | ducts-shown       | exhaust-shown     | dryer-shown       | appliances-shown  | energy-certificate | lighting-controls | lighting-efficacy | equipment-sizing  | air-barrier       |
      | new      |                 |             | needs information | needs information | needs information | needs information | needs information | is required        | is required       | needs information | needs information | needs information |
      | addition |                 | total-ua    | needs information | does not apply    | does not apply    | does not apply    | does not apply    | is not required    | is not required   | does not apply    | does not apply    | needs information |
      | new      | detached-garage |             | does not apply    | does not apply    | does not apply    | does not apply    | does not apply    | is not required    | is not required   | does not apply    | does not apply    | does not apply    |
      | new      |                 | tropical    | does not apply    | needs information | needs information | needs information | needs information | is required        | is required       | needs information | needs information | does not apply    |

  Scenario: A house may say that it has none
    Given there is no insulated assembly
    And there is no fenestration
    And there is no duct system
    And there is no exhaust fan
    And there is no dryer
    And there is no appliance
    And there is no ventilation system
    Then rule energy-shown passes
    And rule ducts-shown passes
    And rule exhaust-shown passes
    And rule dryer-shown passes
    And rule appliances-shown passes
    And rule envelope-complete needs review
    And rule whole-house-ventilation fails

  Scenario Outline: Every side of the envelope is listed
    Given the building has:
      | work        | <work>        |
      | energy path | <energy path> |
    And an insulated assembly named top with:
      | part | <top> |
    And an insulated assembly named side with:
      | part | <side> |
    And an insulated assembly named bottom with:
      | part | <bottom> |
    And a fenestration with:
      | product | <product> |
    Then rule envelope-complete <envelope-complete>

    Examples:
      | work     | energy path | top     | side       | bottom    | product  | envelope-complete |
      |          |             | ceiling | wood-wall  | slab      | window   | does not apply    |
      |          |             | ceiling | wood-wall  | slab      | skylight | needs review      |
      |          | total-ua    | ceiling | wood-wall  | mass-wall | window   | needs review      |
      |          |             | ceiling | floor      | slab      | window   | needs review      |
      |          |             | floor   | steel-wall | slab      | window   | needs review      |
      | addition |             | floor   | steel-wall | slab      | window   | does not apply    |
      |          | performance | floor   | steel-wall | slab      | window   | does not apply    |

  Scenario Outline: What is stated for an addition is checked
    Given the building has:
      | work                     | addition    |
      | envelope exemption       | <exemption> |
      | high efficacy lighting   | <lighting>  |
      | equipment sized to loads | <shown>     |
      | continuous air barrier   | <shown>     |
      | fireplace                | <shown>     |
    Then rule lighting-efficacy <lighting-efficacy>
    And rule equipment-sizing <equipment-sizing>
    And rule air-barrier <air-barrier>
    And obligation fireplace-sealing <fireplace-sealing>

    Examples:
      | exemption     | lighting | shown | lighting-efficacy | equipment-sizing | air-barrier    | fireplace-sealing |
      |               | 100%     | yes   | passes            | passes           | passes         | is required       |
      |               | 99%      | no    | fails             | fails            | fails          | is not required   |
      | unconditioned |          | no    | does not apply    | does not apply   | does not apply | is not required   |

  Scenario Outline: A package needs its equipment
    Given the building has:
      | efficiency package | <package> |
      | work               | <work>    |
    And an appliance with:
      | equipment | <equipment> |
    And a ventilation system with:
      | fan | <fan> |
    Then rule efficiency-package <efficiency-package>

    Examples:
      | package       | work     | equipment          | fan      | efficiency-package |
      | none          |          | furnace            | hrv      | fails              |
      | none          | addition | furnace            | hrv      | does not apply     |
      | hvac          |          | heat-pump          | in-line  | passes             |
      | hvac          |          | other              | hrv      | fails              |
      | water-heating |          | furnace            | hrv      | fails              |
      | water-heating |          | solar-water-heater | hrv      | passes             |
      | air-sealing   |          | other              | erv      | passes             |
      | air-sealing   |          | furnace            | balanced | fails              |

  Scenario Outline: Heating and cooling equipment
    Given the building has:
      | efficiency package | <package> |
      | work               | <work>    |
    And an appliance with:
      | equipment | <equipment> |
      | fuel      | <fuel>      |
      | afue      | <afue>      |
      | seer      | <seer>      |
      | hspf      | <hspf>      |
      | cop       | <cop>       |
    Then rule package-hvac <package-hvac>

    Examples:
      | package | work     | equipment               | fuel | afue | seer | hspf | cop  | package-hvac   |
      | hvac    |          | furnace                 | gas  | 95   |      |      |      | passes         |
      | hvac    |          | furnace                 | gas  | 94.5 |      |      |      | fails          |
      | hvac    |          | furnace                 | oil  | 96   |      |      |      | fails          |
      | hvac    |          | boiler                  | gas  | 96   |      |      |      | fails          |
      | hvac    |          | air-conditioner         |      |      | 16   |      |      | passes         |
      | hvac    |          | air-conditioner         |      |      | 15.9 |      |      | fails          |
      | hvac    |          | heat-pump               |      |      | 16   | 10   |      | passes         |
      | hvac    |          | heat-pump               |      |      | 15.9 | 10   |      | fails          |
      | hvac    |          | heat-pump               |      |      | 16   | 9.9  |      | fails          |
      | hvac    |          | ground-source-heat-pump |      |      |      |      | 3.5  | passes         |
      | hvac    |          | ground-source-heat-pump |      |      |      |      | 3.45 | fails          |
      | hvac    |          | water-heater            |      |      |      |      |      | does not apply |
      | ducts   |          | boiler                  |      |      |      |      |      | does not apply |
      | hvac    | addition | boiler                  |      |      |      |      |      | does not apply |

  Scenario Outline: Water heaters
    Given the building has:
      | efficiency package | <package> |
      | work               | <work>    |
    And an appliance with:
      | equipment      | <equipment>      |
      | fuel           | <fuel>           |
      | energy factor  | <energy factor>  |
      | solar fraction | <solar fraction> |
    Then rule package-water-heating <package-water-heating>

    Examples:
      | package       | work     | equipment          | fuel     | energy factor | solar fraction | package-water-heating |
      | water-heating |          | water-heater       | gas      | 0.82          |                | passes                |
      | water-heating |          | water-heater       | gas      | 0.81          |                | fails                 |
      | water-heating |          | water-heater       | electric | 2.0           |                | passes                |
      | water-heating |          | water-heater       | electric | 1.98          |                | fails                 |
      | water-heating |          | water-heater       | solid    | 0.9           |                | needs review          |
      | water-heating |          | solar-water-heater |          |               | 0.4            | passes                |
      | water-heating |          | solar-water-heater |          |               | 0.395          | fails                 |
      | water-heating |          | furnace            |          |               |                | does not apply        |
      | ducts         |          | water-heater       |          |               |                | does not apply        |
      | water-heating | addition | water-heater       |          |               |                | does not apply        |

  Scenario Outline: Ducts and air sealing
    Given the building has:
      | efficiency package | <package> |
      | work               | <work>    |
      | air leakage ach50  | <ach>     |
    And a duct system with:
      | location | <location> |
    And a ventilation system with:
      | fan                   | <fan>      |
      | sensible recovery     | <sensible> |
      | latent recovery       | <latent>   |
      | efficacy              | <efficacy> |
      | recirculating defrost | <defrost>  |
    Then rule package-ducts <package-ducts>
    And rule package-air-sealing <package-air-sealing>

    Examples:
      | package     | work     | ach  | location                   | fan     | sensible | latent | efficacy | defrost | package-ducts  | package-air-sealing |
      | ducts       |          |      | inside                     | hrv     |          |        |          |         | passes         | does not apply      |
      | ducts       |          |      | attic                      | hrv     |          |        |          |         | fails          | does not apply      |
      | ducts       |          |      | buried-in-attic-insulation | hrv     |          |        |          |         | needs review   | does not apply      |
      | ducts       | addition |      | attic                      | hrv     |          |        |          |         | does not apply | does not apply      |
      | air-sealing |          | 3    | attic                      | hrv     | 75%      |        | 0.91     | no      | does not apply | passes              |
      | air-sealing |          | 3    | attic                      | erv     | 75%      | 50%    | 0.91     | no      | does not apply | passes              |
      | air-sealing |          | 3    | attic                      | erv     | 75%      | 49.5%  | 0.91     | no      | does not apply | fails               |
      | air-sealing |          | 3.05 | attic                      | hrv     |          |        |          |         | does not apply | fails               |
      | air-sealing |          |      | attic                      | hrv     | 74%      |        |          |         | does not apply | fails               |
      | air-sealing |          |      | attic                      | hrv     |          |        | 0.9      |         | does not apply | fails               |
      | air-sealing |          |      | attic                      | hrv     |          |        |          | yes     | does not apply | fails               |
      | air-sealing |          |      | attic                      | in-line |          |        |          |         | does not apply | does not apply      |
      | air-sealing | addition |      | attic                      | hrv     |          |        |          |         | does not apply | does not apply      |

  Scenario Outline: A log home goes to a person
    Given the building has:
      | envelope exemption | <exemption> |
      | work               | <work>      |
    Then rule log-home-envelope <outcome>

    Examples:
      | exemption  | work   | outcome        |
      | log-home   | new    | needs review   |
      | log-home   | repair | does not apply |
      | low-energy | new    | does not apply |

  Scenario Outline: The allowed UA takes the table's U-factor for a sunroom's windows
    Given the site has:
      | climate zone | 4 |
    And the building has:
      | energy path        | <path>   |
      | efficiency package | envelope |
    And an insulated assembly with:
      | part     | wood-wall |
      | u factor | U-0.050   |
      | area     | 1000 ft2  |
    And a fenestration with:
      | product            | window  |
      | u factor           | U-0.30  |
      | area               | 100 ft2 |
      | thermally isolated | yes     |
    Then the allowed ua is 75.0
    And rule <rule> <outcome>

    Examples:
      | path         | rule                 | outcome |
      | total-ua     | total-ua             | fails   |
      | total-ua     | trade-off-window-cap | passes  |
      | prescriptive | package-envelope     | fails   |

  Scenario: The package for ducts is not met merely by having none
    Given the building has:
      | efficiency package | ducts |
    And there is no duct system
    Then rule efficiency-package needs review

  Scenario Outline: The package for heating and cooling pairs a furnace with an air conditioner
    Given the building has:
      | efficiency package | hvac |
    And an appliance named A1 with:
      | equipment | <first> |
    And an appliance named A2 with:
      | equipment | <second> |
    Then rule efficiency-package <outcome>

    Examples:
      | first           | second                  | outcome      |
      | furnace         | air-conditioner         | passes       |
      | furnace         | water-heater            | needs review |
      | air-conditioner | water-heater            | needs review |
      | furnace         | heat-pump               | passes       |
      | furnace         | ground-source-heat-pump | passes       |
