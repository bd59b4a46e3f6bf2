format: 1
topic: deflection

facts:
  member:
    role:
      label: Role
      question: What is the member, or what does it carry?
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
      label: Span
      question: What is the member's span, or the length of its cantilever?
      about: Span of the member, height of a wall, or length of a cantilever
      unit: ft
      plausible: 6 in to 80 ft
    cantilever:
      label: Cantilever
      question: Is the member a cantilever?
      about: The member is a cantilever
      type: boolean
      default: false
      assumed: it is not a cantilever
    slope:
      label: Rafter slope
      question: What is the slope of the rafter?
      about: Slope of the rafter
      unit: "%"
      plausible: 0% to 250%
    deflection:
      label: Deflection
      question: What deflection do the calculations give for the member?
      about: Calculated deflection under live or wind load, or under total load for a veneer lintel or a sunroom member
      unit: in
      plausible: 0.002 in to 8 in
    lite_length:
      label: Glass edge length
      question: How long is the edge of one pane of glass that the member carries?
      about: Length of the edge of one pane of glass that the member carries
      unit: in
      plausible: 6 in to 20 ft
      design_choice: no
    lite_deflection:
      label: Deflection along the glass
      question: What deflection do the calculations give along the edge of one pane?
      about: Calculated deflection along the edge of one pane of glass
      unit: in
      plausible: 0.002 in to 3 in
    spacing:
      label: Spacing
      question: How far apart are the members, on center?
      about: Spacing of the members on center
      unit: in
      plausible: 4 in to 16 ft
