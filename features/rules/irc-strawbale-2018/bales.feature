Feature: Bales

  Background:
    Given the pack irc-strawbale-2018

  @clause:AS102
  Scenario Outline: Where running bond is called for, the head joints are offset by a quarter of a bale
    Given a straw-bale wall with:
      | bale bond     | <bale bond>    |
      | bale length   | 36 in          |
      | bale overlap  | <bale overlap> |
      | shear wall    | <shear wall>   |
      | vertical load | 0 plf          |
      | mesh          | <mesh>         |
      | fire rating   | <fire rating>  |
    Then rule running-bond <outcome>

    Examples:
      | bale overlap | mesh                | shear wall | fire rating | bale bond | outcome              |
      | 9 in         | none                | yes        | 0 h         | running   | passes provisionally |
      | 8.95 in      | none                | yes        | 0 h         | running   | fails provisionally  |
      | 9 in         | welded-wire-14-gage | yes        | 0 h         | running   | does not apply       |
      | 9 in         | none                | no         | 0 h         | running   | does not apply       |
      | 9 in         | none                | no         | 1 h         | running   | passes provisionally |
      | 9 in         | none                | yes        | 0 h         | stack     | does not apply       |
      |              | none                | yes        | 0 h         | running   | needs bale overlap   |

  @clause:AS103.2
  Scenario Outline: Bales are high and thick enough
    Given a straw-bale wall with:
      | bale height    | <bale height>    |
      | bale thickness | <bale thickness> |
    Then rule bale-size <outcome>

    Examples:
      | bale height | bale thickness | outcome           |
      | 12 in       | 12 in          | passes firmly     |
      | 11.9 in     | 12 in          | fails firmly      |
      | 12 in       | 11.9 in        | fails firmly      |
      |             | 12 in          | needs bale height |

  @clause:AS103.3
  Scenario Outline: Ties are of synthetic fiber, natural fiber or metal
    Given a straw-bale wall with:
      | bale ties | <bale ties> |
    Then rule tie-material <outcome>

    Examples:
      | bale ties     | outcome         |
      | polypropylene | passes firmly   |
      | natural-fiber | passes firmly   |
      | wire          | passes firmly   |
      | other         | fails firmly    |
      |               | needs bale ties |

  @clause:AS103.3
  Scenario Outline: Ties lie near the untied faces and close together
    Given a straw-bale wall with:
      | bale tie inset   | <bale tie inset>   |
      | bale tie spacing | <bale tie spacing> |
    Then rule tie-position <outcome>

    Examples:
      | bale tie inset | bale tie spacing | outcome                |
      | 3 in           | 12 in            | passes provisionally   |
      | 6 in           | 12 in            | passes provisionally   |
      | 2.98 in        | 12 in            | fails provisionally    |
      | 6.05 in        | 12 in            | fails provisionally    |
      | 3 in           | 12.1 in          | fails provisionally    |
      | 3 in           |                  | needs bale tie spacing |

  @clause:AS103.4
  Scenario Outline: Bales are dry when the first finish goes on
    Given a straw-bale wall with:
      | bale moisture | <bale moisture> |
    Then rule bale-moisture <outcome>

    Examples:
      | bale moisture | outcome              |
      | 20%           | passes provisionally |
      | 20.1%         | fails provisionally  |
      |               | needs bale moisture  |

  @clause:AS103.5
  Scenario Outline: Bales are dense enough
    Given a straw-bale wall with:
      | bale dry density | <bale dry density> |
    Then rule bale-density <outcome>

    Examples:
      | bale dry density | outcome                |
      | 6.5 pcf          | passes provisionally   |
      | 6.45 pcf         | fails provisionally    |
      |                  | needs bale dry density |

  @clause:AS103.7
  Scenario Outline: The straw is wheat, rice, rye, barley or oat
    Given a straw-bale wall with:
      | straw | <straw> |
    Then rule straw <outcome>

    Examples:
      | straw        | outcome        |
      | wheat        | passes firmly  |
      | rice         | passes firmly  |
      | rye          | passes firmly  |
      | barley       | passes firmly  |
      | oat          | passes firmly  |
      | other        | fails firmly   |
      | other-cereal | does not apply |
      |              | needs straw    |

  @clause:AS103.8
  Scenario Outline: Another cereal needs approval
    Given a straw-bale wall with:
      | straw | <straw> |
    Then rule other-straw <outcome>

    Examples:
      | straw        | outcome        |
      | other-cereal | needs review   |
      | wheat        | does not apply |
      |              | needs straw    |

  @clause:AS108
  Scenario Outline: The R-value goes by the thickness and the lie of the bales
    Given a straw-bale wall with:
      | bale thickness   | 18 in              |
      | bale orientation | <bale orientation> |
    Then the bale r value <outcome>

    Examples:
      | bale orientation | outcome       |
      | flat             | is 27.90      |
      | on-edge          | is 33.30      |
      | on-end           | has no answer |
      |                  | is unknown    |
