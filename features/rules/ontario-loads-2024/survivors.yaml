format: 1
survivors:
  ontario-loads-2024:
    - provision: value wall.dead_load_on_wall
      change: drop floor_tributary_width > 0 m from floor_tributary_width > 0 m and floor_use == "dwelling" and not building.partitions_drawn (formula)
      reason: With no width of floor, both branches add nothing for partitions.
    - provision: value wall.dead_load_on_wall
      change: change > to >= in floor_tributary_width > 0 m (formula)
      reason: With no width of floor, both branches add nothing for partitions.
    - provision: value wall.dead_load_on_wall
      change: lower 0 m to -0.1 m in floor_tributary_width > 0 m (formula)
      reason: With no width of floor, both branches add nothing for partitions.
