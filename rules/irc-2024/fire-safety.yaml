format: 1

renumber:
  R309: R317
  R313: R309
  R314: R310
  R315: R311

amendments:
  - replace: smoke-cooking-distance
    unless: none
    require: cooking_distance >= (if no_other_place then 6 ft else 10 ft)
  - delete: cooking_clearance

  - replace: wall.separation_applies
    formula: >-
      exterior and not (perpendicular_to_line or own_lot_exempt or townhouse_separation
      or building.accessory_use == "permit-exempt")
    note: Between dwellings or townhouses on one lot, measure to an assumed line.
  - replace: projection.unvented_rake
    about: The rake and the gable under it have no attic vents, and it needs no rating
    formula: form == "rake" and not gable_vents and not overhang_vents
  - replace: building.type_x_ceiling_required
    formula: above_garage != "attic-or-roof"
  - delete: garage-ceiling-lining
