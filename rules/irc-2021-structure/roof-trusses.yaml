format: 1

rules:
  - id: truss-drawings
    clause: R802.10.1
    title: Roof trusses have design drawings
    for: roof_truss
    require: design_drawings
    correction: There are no truss design drawings. Provide them for approval before the trusses are set.
    evidence: read

  - id: truss-snow-load
    clause: R802.10.1
    title: The trusses are designed for the site's snow load
    for: roof_truss
    when: design_drawings
    require: design_snow_load >= site.ground_snow_load
    correction: The trusses are designed for a ground snow load of {found}. Have them designed for {limit}.
    evidence: read

  - id: truss-wind-speed
    clause: R802.11.1
    title: The trusses are designed for the site's wind speed
    for: roof_truss
    when: design_drawings
    require: design_wind_speed >= site.ultimate_wind_speed
    correction: The trusses are designed for a wind speed of {found}. Have them designed for {limit}.
    evidence: read

  - id: truss-seal
    clause: R802.10.2
    title: Where the law calls for it, a design professional prepares the truss drawings
    for: roof_truss
    when:
      - design_drawings
      - building.design_professional_required
    require: sealed
    correction: The truss drawings are not sealed. Provide drawings by a registered design professional.
    evidence: read

  - id: truss-limits
    clause: R802.10.2.1
    title: Where snow controls, the building is within the limits of the code's truss provisions
    for: roof_truss
    when: site.ground_snow_load > 20 psf
    unless: >-
      building.length <= 60 ft and span <= 36 ft and building.stories <= 3 and 3 / 12 <= tan(slope) <= 1
      and site.ultimate_wind_speed <= 140 mph and site.exposure_category != "D" and site.ground_snow_load <= 70 psf
    review: >-
      The building is outside the limits of the code's truss provisions. Check that the truss design uses engineered snow and wind loads.
    note: Snow is taken to control where the ground snow load is more than the greatest roof live load, 20 psf.
    evidence: read

  - id: truss-alterations
    clause: R802.10.4
    title: A truss is altered only with the approval of a design professional
    for: roof_truss
    when: altered
    require: alteration_approved
    correction: A truss is altered or given an added load. Provide a registered design professional's approval.
    evidence: read

obligations:
  - id: truss-design-drawings
    clause: R802.10.1
    title: Truss design drawings, approved before the trusses are set and delivered with them
    category: submittal
    for: roof_truss
    evidence: read

  - id: truss-bracing
    clause: R802.10.3
    title: The trusses are braced as their drawings show, or to accepted industry practice
    category: inspection
    for: roof_truss
    evidence: read

checklist:
  topics:
    roof:
      lines:
        trusses:
          for: roof_truss
          asks: [design_drawings, design_snow_load, design_wind_speed]
          rules: [truss-wind-speed]
