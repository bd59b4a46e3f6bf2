format: 1

amendments:
  - replace: stair.outside_scope
    clause: R202
    about: The steps are not in or attached to a building, porch or deck, so this edition does not call them a stairway
    formula: serves == "grounds"
  - replace: exterior-stair-light
    also_unless: outside_scope

  - replace: stair-landing-slope
    unless: none
  - delete: stair-draining-landing

  - replace: handrail-continuity
    require: handrail_break in ["unbroken", "newel", "bottom-volute"]

  - replace: ramp.outside_scope
    about: This edition exempts no ramp for what it serves
    formula: "false"

  - replace: ramp-landings
    require: landing_width >= 36 in
