format: 1
topic: handrails

facts:
  stair:
    handrails:
      about: Number of sides of the flight that have a handrail
      type: integer
      max: 2
    handrail_height:
      about: Height of the handrail above the line of the nosings, away from volutes, easings and transition fittings
      unit: in
    handrail_tops_guard:
      about: The handrail is also the top of a guard
      type: boolean
    handrail_on_narrow_side:
      about: The handrail runs along the narrow side of the winders
      type: boolean
    handrail_projection:
      about: How far a handrail projects into the stair on either side
      unit: in
    handrail_passes_nosing:
      about: The handrail projects most where it clears the nosing of a landing, a floor or another flight
      type: boolean
      default: false
    handrail_beside_wall:
      about: A handrail runs beside a wall
      type: boolean
    handrail_wall_gap:
      about: Clear space between the handrail and the wall
      unit: in
    handrail_break:
      about: >-
        What breaks the handrail between the top and the bottom of the flight. Say newel only for a post at a winder
        turn, a landing or the lowest tread; a volute, turnout or easing is over the lowest tread or the top landing
      one_of: [unbroken, newel, bottom-volute, top-volute, other]
    handrail_ends:
      about: How the handrail ends
      one_of: [returned, post, open]
    handrail_return_gap:
      about: Gap between the returned end of the handrail and the wall or guard
      unit: in
    handrail_grip:
      about: "The handrail's section: other is one offered as equally easy to grasp"
      one_of: [round, shaped, other]
    handrail_width:
      about: Diameter of a round handrail, or the widest part of another's section above any finger recess
      unit: in
    handrail_perimeter:
      about: Perimeter of the section of the handrail
      unit: in
    handrail_recess:
      about: Depth of the shallower of the finger recesses on the two sides of the handrail
      unit: in
    two_part_handrail:
      about: The only break in the handrail is where one rail ends and another starts and any rail on a wall returns to it
      type: boolean
      default: false
    handrail_part_gap:
      about: Distance between the ends of the two rails
      unit: in
