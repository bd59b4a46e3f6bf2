format: 1

# The clauses that the renumbering of the rules does not reach.

checklist:
  topics:
    rooms:
      lines:
        ceilings: {covers: [R314]}
        daylight: {covers: [R325.1]}
        sleeping-lofts:
          title: Sleeping lofts
          words: [loft]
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
        fireblocking: {covers: [R302.15]}
        sprinklers: {clause: [R309.1, R309.2], covers: [R309]}
    energy:
      lines:
        air-sealing: {clause: [N1102.5, N1103.3]}
    mechanical:
      lines:
        ventilation: {covers: [R325]}
    services:
      lines:
        solar-and-batteries: {covers: [R331, R332]}
