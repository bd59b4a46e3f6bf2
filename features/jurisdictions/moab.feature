Feature: Moab and Grand County

  Scenario Outline: The straw-bale policy bears no date, so it holds on any
    Given the jurisdiction moab
    And the date <date>
    And a load-bearing straw-bale wall
    Then rule moab-strawbale/infill-only fails firmly
    And rule infill-only cites 1st point
    And rule infill-only is not amended
    And obligation frame-design is required
    And the verdict is does not comply

    Examples:
      | date       |
      | 1990-01-01 |
      | 2040-01-01 |
