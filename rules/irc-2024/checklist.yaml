format: 1

# The clauses that the renumbering of the rules does not reach.

checklist:
  topics:
    site:
      lines:
        flood: {clause: R306}
    rooms:
      lines:
        ceilings: {covers: [R314]}
        daylight: {covers: [R325.1]}
        bathrooms: {clause: [R325.2, R327], covers: [R326]}
        safety-glazing: {clause: R324.4, covers: [R324]}
        sleeping-lofts:
          title: Sleeping lofts
          says: Size, headroom and the way up
          show: the size and the headroom of each sleeping loft, and its stair or ladder
          clause: R315
          scopes: [new-dwelling, addition, alteration]
    stairs:
      lines:
        handrails: {covers: [R320]}
    fire:
      lines:
        garage-lining: {covers: [R317]}
        fireblocking: {clause: [R302.7, R302.9, R302.11, R302.12, R303]}
        sprinklers: {clause: [R309.1, R309.2], covers: [R309]}
    foundations:
      lines:
        decay: {clause: [R304, R305]}
    energy:
      lines:
        air-sealing: {clause: [N1102.5, N1103.3]}
    mechanical:
      lines:
        ventilation: {covers: [R325]}
