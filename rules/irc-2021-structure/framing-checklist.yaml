format: 1

rules:
  - id: framing-shown
    clause: R502.2
    title: The documents show each part of the floors and walls, or say that there is none
    for: building
    own_check: true
    require:
      - listed(floor_joist)
      - listed(floor_cantilever)
      - listed(floor_opening)
      - listed(subfloor)
      - listed(header)
      - listed(stud_wall)
      - listed(braced_wall_line)
      - listed(wall_covering)
    note: The list is this pack's, not the code's. The rules for a kind that is left out cannot run.
    evidence: read

  - id: veneer-lintels-shown
    clause: R703.8.3
    own_check: true
    title: The documents show the lintels under masonry veneer, or say that there are none
    for: building
    when: itemized(wall_covering) and any(material == "anchored-veneer" for wall_covering)
    require: listed(veneer_lintel)
    evidence: read

checklist:
  topics:
    framing:
      lines:
        floor-joists:
          says: ["Species, grade, size and spacing suit the span", cantilevers and openings are framed to the code]
          for: floor_joist
          asks: [size, spacing, span]
          covers: [R501, R504, R505]
          rules: [floor-seismic-dead-load]
        girders:
          clause: ["Table R602.7(2)", R407]
          covers: [R502.5]
          rules: [girder-bearing]
          for: header
          typical: {exterior: no, bears_on: posts}
          asks: [size, plies, span, supports]
        studs:
          says: [Stud size and spacing suit the load, "studs {stud-height} tall"]
          for: stud_wall
          asks: [position, size, spacing, height, supports]
          covers: [R601, R603, R606, R607, R608, R610]
        headers: {for: header, asks: [size, plies, span, jack_studs, full_height_studs]}
        bracing:
          says:
            - Each line has the length of bracing that its method needs
            - lines {braced-line-spacing} apart
            - panels {braced-line-offset} off the line
            - the first panel {braced-line-ends} from each end
            - panels {braced-line-gap} apart
          for: braced_wall_line
          asks: [method, spacing, bracing_length]
          rules: [wall-uplift-path]
        sheathing:
          for: subfloor
          asks: [material, span_rating, thickness, joist_spacing]
          covers: [R605]
          rules: [other-wall-sheathing]
    roof:
      lines:
        siding:
          says: [A water-resistive barrier and flashing, siding or veneer that suits its backing, a vapor retarder that suits the climate]
          for: wall_covering
          asks: [material, barrier, flashing, vapor_retarder]
          covers: [R609, R701]
