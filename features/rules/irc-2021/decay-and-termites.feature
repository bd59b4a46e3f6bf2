Feature: Decay and termites

  Background:
    Given the pack irc-2021

  @clause:R317.1
  Scenario Outline: Wood that is liable to decay is treated or naturally durable
    Given an exposed wood with:
      | protection       | <protection>       |
      | moisture barrier | <moisture barrier> |
      | location         | <location>         |
      | clearance        | <clearance>        |
    And the site has:
      | weather decay exempt | <site weather decay exempt> |
    Then rule decay-protection <outcome>

    Examples:
      | location           | clearance | moisture barrier | protection        | site weather decay exempt | outcome        |
      | crawl-space-joist  | 18 in     | yes              | none              |                           | does not apply |
      | crawl-space-joist  | 17.82 in  | yes              | none              |                           | fails          |
      | crawl-space-girder | 12 in     | yes              | none              |                           | does not apply |
      | crawl-space-girder | 11.88 in  | yes              | none              |                           | fails          |
      | on-foundation-wall | 8 in      | yes              | none              |                           | does not apply |
      | on-foundation-wall | 7.92 in   | yes              | none              |                           | fails          |
      | siding-over-ground | 6 in      | yes              | none              |                           | does not apply |
      | siding-over-ground | 5.94 in   | yes              | none              |                           | fails          |
      | siding-over-paving | 2 in      | yes              | none              |                           | does not apply |
      | siding-over-paving | 1.98 in   | yes              | none              |                           | fails          |
      | basement-column    | 1 in      | yes              | none              |                           | does not apply |
      | basement-column    | 0.99 in   | yes              | none              |                           | fails          |
      | girder-pocket      | 0.5 in    | yes              | none              |                           | does not apply |
      | girder-pocket      | 0.495 in  | yes              | none              |                           | fails          |
      | on-slab            |           | yes              | none              |                           | does not apply |
      | on-slab            |           | no               | none              |                           | fails          |
      | in-weather         |           | yes              | naturally-durable |                           | passes         |
      | in-weather         |           | yes              | none              | yes                       | does not apply |

  @clause:R317.1.2
  Scenario Outline: Wood in the ground is treated for ground contact
    Given an exposed wood with:
      | location   | <location>   |
      | protection | <protection> |
      | fasteners  | <fasteners>  |
    Then rule ground-contact <ground-contact>
    And rule treated-wood-fasteners <treated-wood-fasteners>

    Examples:
      | protection                 | fasteners | location  | ground-contact | treated-wood-fasteners |
      | treated                    | other     | in-ground | fails          | fails                  |
      | treated-for-ground-contact | stainless | in-ground | passes         | passes                 |
      | none                       |           | on-slab   | does not apply | does not apply         |

  @clause:R318.1
  Scenario Outline: A building where termites do damage is protected from them
    Given the site has:
      | termite hazard      | <site termite hazard>      |
      | very heavy termites | <site very heavy termites> |
    And the building has:
      | termite protection | <termite protection> |
    Then rule termite-protection <outcome>

    Examples:
      | site termite hazard | termite protection | site very heavy termites | outcome           |
      | yes                 | bait               |                          | passes            |
      | yes                 | shield-only        |                          | fails             |
      |                     | none               | yes                      | fails             |
      |                     | none               |                          | needs information |
      | no                  |                    |                          | does not apply    |

  @clause:R318.4
  Scenario Outline: Where termites are very heavy, foam plastic is kept from the ground
    Given a foam plastic with:
      | termite exposure  | <termite exposure>  |
      | earth clearance   | <earth clearance>   |
      | termite protected | <termite protected> |
    And the site has:
      | very heavy termites | <site very heavy termites> |
    Then rule foam-termites <outcome>

    Examples:
      | earth clearance | termite exposure | termite protected | site very heavy termites | outcome        |
      | 6 in            | above-grade      |                   | yes                      | passes         |
      | 5.95 in         | above-grade      |                   | yes                      | fails          |
      | 6 in            | below-grade      |                   | yes                      | fails          |
      | 6 in            | above-grade      | yes               | yes                      | does not apply |
      | 6 in            | above-grade      |                   | no                       | does not apply |

  Scenario Outline: Foam below grade does not pass because the level of infestation is left out
    Given the site has:
      | termite hazard      | <hazard>     |
      | very heavy termites | <very heavy> |
    And a foam plastic with:
      | termite exposure | <exposure> |
    Then rule foam-termites <outcome>

    Examples:
      | hazard | very heavy | exposure    | outcome                        |
      | yes    |            | below-grade | needs site.very heavy termites |
      | yes    | no         | below-grade | does not apply                 |
      | no     |            | below-grade | does not apply                 |
      | yes    |            |             | does not apply                 |
      |        | yes        |             | needs information              |

  Scenario Outline: More places where untreated wood may decay
    Given an exposed wood with:
      | protection       | none        |
      | moisture barrier | no          |
      | location         | <location>  |
      | clearance        | <clearance> |
    Then rule decay-protection <outcome>

    Examples:
      | location              | clearance | outcome        |
      | under-permeable-floor | 2 in      | fails          |
      | against-basement-wall | 2 in      | fails          |
      | basement-column       | 2 in      | fails          |
      | crawl-space-column    | 7 in      | fails          |
      | crawl-space-column    | 8 in      | does not apply |
      | in-ground             |           | does not apply |

  Scenario Outline: Treated wood is marked
    Given an exposed wood with:
      | protection | <protection> |
    Then obligation treated-wood-marks <outcome>

    Examples:
      | protection                 | outcome         |
      | treated                    | is required     |
      | treated-for-ground-contact | is required     |
      | naturally-durable          | is not required |

  Scenario Outline: Protection is asked for only where the site is said to have termites
    Given the site has:
      | termite hazard      | <termite hazard>      |
      | very heavy termites | <very heavy termites> |
    Then rule termite-protection <outcome>

    Examples:
      | termite hazard | very heavy termites | outcome           |
      | yes            |                     | needs information |
      |                | no                  | does not apply    |
      |                | yes                 | needs information |
