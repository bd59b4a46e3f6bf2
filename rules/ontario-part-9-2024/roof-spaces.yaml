format: 1

values:
  attic:
    least_vent_area:
      clause: 9.19.1.2
      about: Least unobstructed area of the vents
      unit: m2
      formula: area / (if roof_joists or building.roof_slope < atan(1 / 6) then 150 else 300)
      stricter: higher
    unobstructed_vent_area:
      clause: 9.19.1.2
      about: Unobstructed area of all the vents
      unit: m2
      formula: vent_area
    top_vent_area:
      clause: 9.19.1.2.(3)
      about: Unobstructed area of the vents at the top of the space
      unit: m2
      formula: upper_vent_area
    bottom_vent_area:
      clause: 9.19.1.2.(3)
      about: Unobstructed area of the vents at the bottom of the space
      unit: m2
      formula: vent_area - upper_vent_area
    needs_hatch:
      clause: 9.19.2.1.(1)
      about: The space is large enough to need a hatch, or holds a fuel-fired appliance
      formula: area_600_mm_high >= 10 m2 or holds_fuel_appliance

rules:
  - id: unvented-roof
    clause: 9.19.1.1
    title: An insulated roof space is not vented
    for: attic
    unless: vented
    review: Venting may be left out only where it is shown to be unnecessary. Decide whether it has been.
    evidence: read

  - id: roof-vent-area
    clause: 9.19.1.2
    title: A roof space has enough vent area
    for: attic
    when: vented
    require: unobstructed_vent_area >= least_vent_area
    correction: The roof vents give {found} of unobstructed area. Add vents to give {limit}.
    evidence: read

  - id: roof-vents-high
    clause: 9.19.1.2.(3)
    title: Enough of the vent area is at the top of the space
    for: attic
    when: vented
    require: top_vent_area >= 0.25 * least_vent_area
    correction: The vents at the top of the roof space give {found}. Add ridge or roof vents to give {limit}.
    evidence: read

  - id: roof-vents-low
    clause: 9.19.1.2.(3)
    title: Enough of the vent area is at the bottom of the space
    for: attic
    when: vented
    require: bottom_vent_area >= 0.25 * least_vent_area
    correction: The vents at the bottom of the roof space give {found}. Add soffit vents to give {limit}.
    evidence: read

  - id: roof-airspace
    clause: 9.19.1.3
    title: Air can pass over the insulation
    for: attic
    when: vented
    require: eave_airspace >= (if roof_joists then 63 mm else 25 mm)
    note: Sentence (2) allows 25 mm at preformed baffles where a sloped roof meets the wall.
    evidence: read

  - id: attic-hatch
    clause: 9.19.2.1.(1)
    title: A large attic has an access hatch
    for: attic
    when: needs_hatch
    require: access != "none"
    correction: The attic has no access hatch. Add one.
    evidence: read

  - id: attic-hatch-size
    clause: 9.19.2.1.(2)
    title: The attic hatch is wide and long enough
    for: attic
    when: [needs_hatch, access != "none"]
    require: [access_width >= 500 mm, access_length >= 500 mm]
    evidence: read

  - id: attic-hatch-area
    clause: 9.19.2.1.(2)
    title: The attic hatch has enough area
    for: attic
    when: [needs_hatch, access != "none"]
    require: access_width * access_length >= 0.32 m2
    correction: The area of the attic hatch is {found}. Enlarge it to {limit}.
    note: This is the size for a hatch that serves one dwelling unit. Trim makes a hatch smaller than its rough opening.
    evidence: read
