format: 1

renumber:
  R905.13: R905.12
  R905.14: R905.13
  R905.15: R905.14
  R905.16: R905.15
  R905.17: R905.16
  R908.3.1.1: R908.4

amendments:
  - replace: roof.light_uplift
    formula: not light_wall_lumber and in_uplift_table and tabulated_uplift <= 200 lb
  - replace: attic.needs_access
    formula: tall_area >= 30 ft2
  - replace: attic-access-headroom
    note: The headroom is needed along at least one side of the opening.
  - replace: roof_covering.doubles_on_low_slopes
    formula: material in ["asphalt-shingles", "tile", "solar-shingles", "solar-roof-panels"]
  - replace: roof-underlayment
    when: shingled or metal_panels or material in ["tile", "solar-roof-panels"]
    note: Structural metal panels that need no substrate are excepted.

not_encoded:
  - {clause: R909, about: Roof coatings}
