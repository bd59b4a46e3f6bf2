format: 1
survivors:
  irc-2021:
    - provision: value stair.steps_at_outside_door
      change: drop setting == "exterior" from setting == "exterior" and door_at_top == "swings-away" and not required_egress and rise... (formula)
      reason: In this edition an indoor flight whose door swings away needs no top landing in any case.
