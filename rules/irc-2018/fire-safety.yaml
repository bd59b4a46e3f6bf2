format: 1

amendments:
  - delete: [smoke-tall-room, garage-door-latch]
  - delete: cooking_clearance
    row: {sensor: cooking-nuisance-listed}
