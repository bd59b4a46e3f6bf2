format: 1
topic: handrails

facts:
  stair:
    handrails:
      label: Handrails
      question: How many sides of the flight have a handrail?
      about: Number of sides of the flight that have a handrail
      type: integer
      max: 2
      plausible: 0 to 2
    handrail_height:
      label: Handrail height
      question: How high is the handrail above the nosings?
      about: Height of the handrail above the line of the nosings, away from volutes, easings and transition fittings
      unit: in
      plausible: 18 in to 60 in
    handrail_tops_guard:
      label: Handrail tops a guard
      question: Is the handrail also the top of a guard?
      about: The handrail is also the top of a guard
      type: boolean
    handrail_on_narrow_side:
      label: Handrail on the narrow side
      question: Does the handrail run along the narrow side of the winders?
      about: The handrail runs along the narrow side of the winders
      type: boolean
    handrail_projection:
      label: Handrail projection
      question: How far does the handrail project into the stair?
      about: How far a handrail projects into the stair on either side
      unit: in
      plausible: 0, or 3/4 in to 14 in
    handrail_passes_nosing:
      label: Handrail passes a nosing
      question: Does the handrail project most where it passes the nosing of a landing, a floor or another flight?
      about: The handrail projects most where it clears the nosing of a landing, a floor or another flight
      type: boolean
      default: false
      assumed: the handrail has no extra projection to pass a nosing
    handrail_beside_wall:
      label: Handrail beside a wall
      question: Does a handrail run beside a wall?
      about: A handrail runs beside a wall
      type: boolean
    handrail_wall_gap:
      label: Handrail clearance
      question: How much clear space is there between the handrail and the wall?
      about: Clear space between the handrail and the wall
      unit: in
      plausible: 0, or 1/4 in to 6 in
    handrail_break:
      label: Break in the handrail
      question: Is the handrail continuous for the whole flight, and if not, what breaks it?
      about: >-
        What breaks the handrail between the top and the bottom of the flight. Say newel only for a post at a winder
        turn, a landing or the lowest tread; a volute, turnout or easing is over the lowest tread or the top landing
      one_of: [unbroken, newel, bottom-volute, top-volute, other]
    handrail_ends:
      label: Handrail ends
      question: Do the ends of the handrail return to the wall, stop at a post, or stand open?
      about: How the handrail ends
      one_of: [returned, post, open]
    handrail_return_gap:
      label: Gap at the return
      question: How wide is the gap between the returned end of the handrail and the wall or guard?
      about: Gap between the returned end of the handrail and the wall or guard
      unit: in
      plausible: 0, or 1/16 in to 6 in
    handrail_grip:
      label: Handrail profile
      question: Is the handrail round, shaped, or another profile offered as equally easy to grasp?
      about: "The handrail's section: other is one offered as equally easy to grasp"
      one_of: [round, shaped, other]
    handrail_width:
      label: Handrail width
      question: What is the diameter of the handrail, or the width of its section?
      about: Diameter of a round handrail. For any other, the widest part of its section above any finger recess
      unit: in
      plausible: 1/2 in to 8 in
    handrail_perimeter:
      label: Handrail perimeter
      question: What is the perimeter of the handrail's section?
      about: Perimeter of the section of the handrail
      unit: in
      plausible: 1.5 in to 24 in
    handrail_recess:
      label: Finger recess
      question: How deep is the shallower of the handrail's two finger recesses?
      about: Depth of the shallower of the finger recesses on the two sides of the handrail
      unit: in
      plausible: 0 in to 1 in
    two_part_handrail:
      label: Handrail in two parts
      question: Is the only break where one rail ends and a second starts, with any wall rail returned to the wall?
      about: The only break in the handrail is where one rail ends and another starts, and any rail on a wall returns to the wall
      type: boolean
      default: false
      assumed: the handrail is not in two parts
    handrail_part_gap:
      label: Gap between the two rails
      question: How far apart are the ends of the two rails?
      about: Distance between the ends of the two rails
      unit: in
      plausible: 0, or 3/4 in to 4 ft
    rough_wall:
      label: Rough wall behind the handrail
      question: Is the surface behind the handrail rough or abrasive?
      about: The surface behind the handrail is rough or abrasive
      type: boolean
