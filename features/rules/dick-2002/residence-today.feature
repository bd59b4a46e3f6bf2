Feature: The report's house under today's loads
  The size of the house, its roof and its dead loads are assumed. The climate is Orillia's.

  Background:
    Given the packs ontario-loads-2024, csa-a23.3-94, dick-2002
    And the site has:
      | terrain              | open     |
      | landform             | level    |
      | hourly wind 1 in 50  | 0.36 kPa |
      | ground snow 1 in 50  | 2.4 kPa  |
      | rain on snow 1 in 50 | 0.4 kPa  |
    And the building has:
      | importance        | normal         |
      | envelope openings | shut-in-storms |
      | length            | 40 ft          |
      | width             | 24 ft          |
      | eave height       | 12 ft          |
      | ridge height      | 20 ft          |
      | roof slope        | 8:12           |
      | roof shape        | gable          |
      | snow accumulates  | no             |
      | solar panels      | no             |
      | wall rib depth    | 0 in           |
      | roof dead load    | 15 psf         |
      | floor dead load   | 15 psf         |
      | partitions drawn  | yes            |
    And a load-bearing exterior straw-bale wall with:
      | height                      | 8 ft                |
      | straw                       | oat                 |
      | bale thickness              | 18 in               |
      | bale orientation            | flat                |
      | bale dry density            | 7 pcf               |
      | precompressed               | yes                 |
      | precompression wire spacing | 4 ft                |
      | plaster                     | cement-lime         |
      | plaster thickness           | 1.5 in              |
      | plaster strength            | 750 psi             |
      | mesh                        | welded-wire-16-gage |
      | skin tie spacing            | 16 in               |
      | distance from corner        | 0 ft                |
      | wind tributary area         | 64 ft2              |
      | roof tributary width        | 14 ft               |
      | floor tributary width       | 6 ft                |
      | floor use                   | dwelling            |
      | wall weight above           | 150 plf             |
      | self weight                 | 43 psf              |
      | factored vertical load      | 1200 plf            |

  @clause:3.1 @clause:3.2.1 @clause:3.2.2
  Scenario: Today's loads take the place of the typed ones, and make each result provisional
    # 1932 plf on top of the wall, and 1.25 x 43 psf x 8 ft of its own weight, against a design value of 2000 plf
    Then the factored wall load is 2362 plf
    And the flexural stress is 6.907 psi
    And the factored bond stress is 0.4008 psi
    And rule design-load fails provisionally
    And rule flexural-tension passes provisionally
    And rule bond-shear fails provisionally
