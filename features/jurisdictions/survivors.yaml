format: 1
survivors:
  washington:
    - provision: rule guard-height
      change: drop loft_clear_height <= 7 ft from at_loft and loft_clear_height <= 7 ft (require)
      reason: From a clear height of 6 ft up, half of it is 36 in or more, so both branches give 36 in.
    - provision: rule guard-height
      change: change <= to < in loft_clear_height <= 7 ft (require)
      reason: From a clear height of 6 ft up, half of it is 36 in or more, so both branches give 36 in.
    - provision: rule guard-height
      change: raise 7 ft to 7.14 ft in loft_clear_height <= 7 ft (require)
      reason: From a clear height of 6 ft up, half of it is 36 in or more, so both branches give 36 in.
    - provision: rule guard-height
      change: lower 7 ft to 6.86 ft in loft_clear_height <= 7 ft (require)
      reason: From a clear height of 6 ft up, half of it is 36 in or more, so both branches give 36 in.
