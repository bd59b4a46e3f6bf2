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
    require: >-
      if underlayment == "none" and metal_panels
      then review("No underlayment is shown. Check that these are structural panels that need no substrate or underlayment.")
      else if two_layers_needed then underlayment in ["two-layers", "self-adhering"]
      else underlayment != "none"
  - replace: chimney-clearance
    require: >-
      clearance >= (if position == "exterior" then 1 in else 2 in)
      or ((clearance_exception or wall_thickness >= 8 in)
      and review("Check the listing of the lining, or that combustibles touch the masonry no nearer the flue than 8 in (exceptions 2 and 3)."))

rules:
  - id: slate-wind-class
    clause: R905.6.5
    title: In strong wind, slates are of the highest wind class
    for: roof_covering
    when: [material == "slate", site.ultimate_wind_speed > 129 mph]
    require: >-
      if wind_class in ["D3161-A", "D3161-D", "D3161-F"] then site.ultimate_wind_speed <= shingle_wind_classes(wind_class)
      else review("This class is for asphalt shingles. Check that the label of the slates gives Class F.")
    correction: The slates are not classed for the wind at this site. Use Class F.
    note: Up to 129 mph any class serves. The clause's table has the same limits as that for asphalt shingles.
    evidence: read

not_encoded:
  - {clause: R909, about: Roof coatings}
  - {clause: "R905.3.6, R905.5.6, R905.7.5, R905.8.6, R905.9.4, R905.10.5, R905.11.4, R905.12.4, R905.13.4, R905.14.4, R905.16.7",
     about: "The wind loads and wind tests of coverings other than shingles and slate"}
