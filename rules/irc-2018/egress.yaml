format: 1

amendments:
  - replace: stair.outside_scope
    about: This edition exempts no stair for what it serves
    formula: "false"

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
