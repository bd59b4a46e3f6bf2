Feature: Walls that are not of wood studs

  Background:
    Given the pack irc-2021-structure
    And a wall with:
      | exterior | yes |

  Scenario Outline: Each goes to a person
    Given the wall has:
      | construction | <construction> |
    Then rule steel-wall-design <steel-wall-design>
    And rule masonry-wall-design <masonry-wall-design>
    And rule concrete-wall-design <concrete-wall-design>
    And rule insulated-panel-wall-design <insulated-panel-wall-design>

    Examples:
      | construction | steel-wall-design | masonry-wall-design | concrete-wall-design | insulated-panel-wall-design |
      | steel-frame  | needs review      | does not apply      | does not apply       | does not apply              |
      | masonry      | does not apply    | needs review        | does not apply       | does not apply              |
      | concrete     | does not apply    | does not apply      | needs review         | does not apply              |
      | icf          | does not apply    | does not apply      | needs review         | does not apply              |
      | sip          | does not apply    | does not apply      | does not apply       | needs review                |

  Scenario Outline: R603 is for steel walls that bear a load or face the wind
    Given the wall has:
      | construction | steel-frame |
      | exterior     | <exterior>  |
      | load_bearing | <bearing>   |
    Then rule steel-wall-design <outcome>

    Examples:
      | exterior | bearing | outcome        |
      | no       | no      | does not apply |
      | no       | yes     | needs review   |
      | yes      | no      | needs review   |

  Scenario Outline: Each such wall needs its documents
    Given the wall has:
      | construction | <construction> |
    Then obligation other-wall-documents <outcome>

    Examples:
      | construction | outcome         |
      | steel-frame  | is required     |
      | masonry      | is required     |
      | concrete     | is required     |
      | icf          | is required     |
      | sip          | is required     |
      | wood-frame   | is not required |
