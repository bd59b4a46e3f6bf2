format: 1

tables:
  roof_uplift:
    clause: Table R802.11
    title: Wind uplift at each rafter or truss
    evidence: read
    keys:
      exposure: {one_of: [B, C]}
      spacing: {unit: in, match: interpolate}
      roof_span: {unit: ft, match: interpolate}
      wind: {unit: mph, match: interpolate}
      steep: {type: boolean}
    columns:
      force: {unit: lb, limit: minimum, rises_with: [exposure, spacing, roof_span, wind]}
    note: >-
      Steep means a pitch of 5:12 or more. The forces allow for 15 psf of roof and ceiling. Notes g and h allow spans, speeds and
      spacings between those listed.
    grid: tables/roof-uplift.csv

values:
  roof:
    steep:
      clause: Table R802.11
      about: The pitch is 5:12 or more
      formula: tan(slope) >= 5 / 12
    uplift_wind_speed:
      clause: Table R802.11
      about: Wind speed at which the table is read. Exposure D takes the next one up (note a)
      unit: mph
      formula: >-
        if site.exposure_category != "D" then site.ultimate_wind_speed
        else if site.ultimate_wind_speed <= 110 mph then 115 mph
        else if site.ultimate_wind_speed <= 115 mph then 120 mph
        else if site.ultimate_wind_speed <= 120 mph then 130 mph
        else 140 mph
    in_uplift_table:
      clause: Table R802.11
      about: The roof is within the table and its notes a and c
      formula: >-
        mean_height <= 33 ft and overhang <= 24 in and span <= 48 ft and framing_spacing <= 24 in
        and site.ultimate_wind_speed <= (if site.exposure_category == "D" then 130 mph else 140 mph)
    tabulated_uplift:
      clause: Table R802.11
      about: Uplift at each connection, after the reduction for a hip roof or for distance from corners
      unit: lb
      stricter: higher
      formula: >-
        if in_uplift_table
        then roof_uplift(if site.exposure_category == "B" then "B" else "C", framing_spacing, span, uplift_wind_speed,
        steep)
        * (if hipped and steep then 0.7 else if away_from_corners then 0.75 else 1)
        else review("The roof is too high or wide, the overhang too long, or the spacing or the wind too great for Table R802.11. The uplift needs a design.")
    uplift:
      clause: R802.11
      about: Uplift that each connection must resist
      unit: lb
      stricter: higher
      formula: if designed_uplift > 0 lb then designed_uplift else tabulated_uplift
    sheltered:
      clause: R802.11
      about: The wind is light and the roof steep and narrow, so toenails will do
      formula: >-
        site.ultimate_wind_speed <= 115 mph and site.exposure_category == "B" and steep and span <= 32 ft and
        framing_spacing <= 24 in
    light_uplift:
      clause: R802.11
      about: The tabulated uplift is small, so toenails will do
      formula: in_uplift_table and tabulated_uplift <= 200 lb

rules:
  - id: roof-uplift
    clause: R802.11
    title: Each rafter or truss is tied down against the uplift
    for: roof
    when: framing in ["rafters", "trusses"]
    unless:
      - sheltered
      - light_uplift
    require: uplift_capacity >= uplift
    evidence: read

  - id: roof-engineered
    clause: R802.2
    title: A roof that is not framed in wood has a design
    for: roof
    when: framing in ["steel", "other"]
    review: The wood framing rules do not cover this roof. Check it against an engineered design or, for cold-formed steel, R804.
    evidence: read

  - id: roofs-shown
    clause: R802.2
    title: The documents show each part of the roof and each fireplace and chimney, or say that there is none
    for: building
    own_check: true
    require:
      - listed(roof)
      - listed(rafter)
      - listed(ceiling_joist)
      - listed(roof_truss)
      - listed(attic)
      - listed(roof_covering)
      - listed(fireplace) or (stated(fireplace) and not fireplace)
      - listed(chimney)
    note: The list is this pack's, not the code's. The rules for a kind that is left out cannot run.
    evidence: read

obligations:
  - id: roof-framing-design
    clause: R802.2
    title: Drawings and calculations for roof framing of steel or another material
    category: design
    for: roof
    when: framing in ["steel", "other"]
    evidence: read

checklist:
  topics:
    roof:
      lines:
        uplift:
          for: roof
          asks: [framing_spacing, span, slope, uplift_capacity]
