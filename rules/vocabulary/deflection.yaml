format: 1
topic: deflection

facts:
  member:
    role:
      about: >-
        What the structural member is or carries. An open rafter has no ceiling attached. Plastered, brittle and
        flexible walls are outside walls by their finish; a gypsum-lined wall is a flexible one with gypsum board inside
      one_of:
        - floor
        - open-rafter
        - brittle-ceiling
        - flexible-ceiling
        - interior-wall
        - plastered-wall
        - brittle-wall
        - flexible-wall
        - gypsum-lined-wall
        - veneer-lintel
        - guard
        - sunroom-aluminum
        - sunroom-glass-support
        - sunroom-sandwich-panel
        - other
    span:
      about: Span of the member, height of a wall, or length of a cantilever
      unit: ft
    cantilever:
      about: The member is a cantilever
      type: boolean
      default: false
    slope:
      about: Slope of the rafter
      unit: "%"
    deflection:
      about: Calculated deflection under live or wind load, or under total load for a veneer lintel or a sunroom member
      unit: in
    lite_length:
      about: Length of the edge of one pane of glass that the member carries
      unit: in
    lite_deflection:
      about: Calculated deflection along the edge of one pane of glass
      unit: in
    spacing:
      about: Spacing of the members on center
      unit: in
