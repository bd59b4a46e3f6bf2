format: 1
survivors:
  out-of-plane-2012:
    - provision: rule first-crack
      change: change <= to < in skin_tension <= (if skin_tension > tested_cracking_stress and skin_tension <= cracking_... (require)
      reason: A tension equal to the cracking stress goes to review, so the outer comparison never meets its edge.
