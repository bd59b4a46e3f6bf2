format: 1

values:
  roof_covering:
    pitch:
      clause: R905.1
      about: Rise of the roof in 12 units of run
      formula: 12 * tan(slope)
    keeps_its_slope:
      clause: R908.1
      about: An existing roof that drains may be reroofed under 1/4 in 12
      formula: reroofing != "no" and drains_fully

rules:
  - id: slope-asphalt-shingles
    clause: R905.2.2
    title: Asphalt shingles have enough slope
    for: roof_covering
    when: material == "asphalt-shingles"
    require: pitch >= 2
    correction: The pitch is {found} in 12. Steepen it to {limit} in 12, or choose another covering.
    evidence: read

  - id: slope-tile
    clause: R905.3.2
    title: Clay and concrete tiles have enough slope
    for: roof_covering
    when: material == "tile"
    require: pitch >= 2.5
    correction: The pitch is {found} in 12. Steepen it to {limit} in 12, or choose another covering.
    evidence: read

  - id: slope-metal-shingles
    clause: R905.4.2
    title: Metal shingles have enough slope
    for: roof_covering
    when: material == "metal-shingles"
    require: pitch >= 3
    correction: The pitch is {found} in 12. Steepen it to {limit} in 12, or choose another covering.
    evidence: read

  - id: slope-roll-roofing
    clause: R905.5.2
    title: Rolls of mineral-surfaced roofing have enough slope
    for: roof_covering
    when: material == "roll-roofing"
    require: pitch >= 1
    correction: The pitch is {found} in 12. Steepen it to {limit} in 12, or choose another covering.
    evidence: read

  - id: slope-slate
    clause: R905.6.2
    title: Slates have enough slope
    for: roof_covering
    when: material == "slate"
    require: pitch >= 4
    correction: The pitch is {found} in 12. Steepen it to {limit} in 12, or choose another covering.
    evidence: read

  - id: slope-wood-shingles
    clause: R905.7.2
    title: Wood shingles have enough slope
    for: roof_covering
    when: material == "wood-shingles"
    require: pitch >= 3
    correction: The pitch is {found} in 12. Steepen it to {limit} in 12, or choose another covering.
    evidence: read

  - id: slope-wood-shakes
    clause: R905.8.2
    title: Wood shakes have enough slope
    for: roof_covering
    when: material == "wood-shakes"
    require: pitch >= 3
    correction: The pitch is {found} in 12. Steepen it to {limit} in 12, or choose another covering.
    evidence: read

  - id: slope-built-up
    clause: R905.9.1
    title: Built-up roofs have enough slope
    for: roof_covering
    when: material == "built-up"
    unless: keeps_its_slope
    require: pitch >= 0.25
    correction: The pitch is {found} in 12. Steepen it to {limit} in 12, or choose another covering.
    evidence: read

  - id: slope-coal-tar-built-up
    clause: R905.9.1
    title: Coal-tar built-up roofs have enough slope
    for: roof_covering
    when: material == "coal-tar-built-up"
    require: pitch >= 0.125
    correction: The pitch is {found} in 12. Steepen it to {limit} in 12, or choose another covering.
    evidence: read

  - id: slope-lapped-metal
    clause: R905.10.2
    title: Lapped metal panels with no sealant have enough slope
    for: roof_covering
    when: material == "lapped-metal"
    require: pitch >= 3
    correction: The pitch is {found} in 12. Steepen it to {limit} in 12, or choose another covering.
    evidence: read

  - id: slope-sealed-lap-metal
    clause: R905.10.2
    title: Lapped metal panels with sealant have enough slope
    for: roof_covering
    when: material == "sealed-lap-metal"
    require: pitch >= 0.5
    correction: The pitch is {found} in 12. Steepen it to {limit} in 12, or choose another covering.
    evidence: read

  - id: slope-standing-seam-metal
    clause: R905.10.2
    title: Standing-seam metal panels have enough slope
    for: roof_covering
    when: material == "standing-seam-metal"
    unless: keeps_its_slope
    require: pitch >= 0.25
    correction: The pitch is {found} in 12. Steepen it to {limit} in 12, or choose another covering.
    evidence: read

  - id: slope-modified-bitumen
    clause: R905.11.1
    title: Modified bitumen roofs have enough slope
    for: roof_covering
    when: material == "modified-bitumen"
    unless: keeps_its_slope
    require: pitch >= 0.25
    correction: The pitch is {found} in 12. Steepen it to {limit} in 12, or choose another covering.
    evidence: read

  - id: slope-thermoset
    clause: R905.12.1
    title: Thermoset membranes have enough slope
    for: roof_covering
    when: material == "thermoset"
    unless: keeps_its_slope
    require: pitch >= 0.25
    correction: The pitch is {found} in 12. Steepen it to {limit} in 12, or choose another covering.
    evidence: read

  - id: slope-thermoplastic
    clause: R905.13.1
    title: Thermoplastic membranes have enough slope
    for: roof_covering
    when: material == "thermoplastic"
    unless: keeps_its_slope
    require: pitch >= 0.25
    correction: The pitch is {found} in 12. Steepen it to {limit} in 12, or choose another covering.
    evidence: read

  - id: slope-sprayed-foam
    clause: R905.14.1
    title: Sprayed foam roofs have enough slope
    for: roof_covering
    when: material == "sprayed-foam"
    unless: keeps_its_slope
    require: pitch >= 0.25
    correction: The pitch is {found} in 12. Steepen it to {limit} in 12, or choose another covering.
    evidence: read

  - id: slope-liquid-applied
    clause: R905.15.1
    title: Liquid-applied roofs have enough slope
    for: roof_covering
    when: material == "liquid-applied"
    unless: keeps_its_slope
    require: pitch >= 0.25
    correction: The pitch is {found} in 12. Steepen it to {limit} in 12, or choose another covering.
    evidence: read

  - id: slope-solar-shingles
    clause: R905.16.2
    title: Photovoltaic shingles have enough slope
    for: roof_covering
    when: material == "solar-shingles"
    require: pitch >= 2
    correction: The pitch is {found} in 12. Steepen it to {limit} in 12, or choose another covering.
    evidence: read

  - id: slope-solar-roof-panels
    clause: R905.17.2
    title: Photovoltaic roof panels have enough slope
    for: roof_covering
    when: material == "solar-roof-panels"
    require: pitch >= 2
    correction: The pitch is {found} in 12. Steepen it to {limit} in 12, or choose another covering.
    evidence: read
