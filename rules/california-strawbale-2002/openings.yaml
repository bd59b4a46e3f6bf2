format: 1

rules:
  - id: opening-corner
    clause: 18944.40(k)
    title: An opening in a load-bearing wall is a full bale from any outside corner
    for: opening
    when: wall.load_bearing
    unless: corner_distance_approved
    require: corner_distance >= wall.bale_length
    evidence: read

  - id: opening-spanned
    clause: 18944.40(k)
    title: A frame, a lintel or the roof-bearing assembly carries the load above an opening
    for: opening
    when: spanned_by != "no-load-above"
    require: spanned_by != "nothing"
    evidence: read

  - id: lintel
    clause: 18944.40(k)(2)
    title: A lintel is centered, twice as long as the opening is wide, and reaches well past each side
    for: opening
    when: spanned_by == "lintel"
    require:
      - lintel_length >= max(2 * width, width + 2 * 24 in)
      - lintel_centered
    evidence: read
