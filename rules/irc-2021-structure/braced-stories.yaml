format: 1

values:
  building:
    top_story_braced:
      clause: R602.10.1
      about: Some line or rectangle braces a top story
      formula: >-
        (itemized(braced_wall_line) and any(stories_above == 0 and not cripple_wall for braced_wall_line))
        or (itemized(bracing_rectangle) and any(stories_above == 0 for bracing_rectangle))
    next_story_braced:
      clause: R602.10.1
      about: Some line or rectangle braces a story under one other
      formula: >-
        (itemized(braced_wall_line) and any(stories_above == 1 and not cripple_wall for braced_wall_line))
        or (itemized(bracing_rectangle) and any(stories_above == 1 for bracing_rectangle))
    third_story_braced:
      clause: R602.10.1
      about: Some line or rectangle braces a story under two others
      formula: >-
        (itemized(braced_wall_line) and any(stories_above == 2 and not cripple_wall for braced_wall_line))
        or (itemized(bracing_rectangle) and any(stories_above == 2 for bracing_rectangle))

rules:
  - id: every-story-braced
    clause: R602.10.1
    title: Bracing is shown for each story of a new house with stud walls
    for: building
    when:
      - work == "new"
      - itemized(stud_wall) and any(exterior_studs for stud_wall)
    unless:
      - itemized(braced_wall_line) and any(method == "engineered" for braced_wall_line)
      - top_story_braced and (stories < 2 or next_story_braced) and (stories < 3 or third_story_braced)
    review: No bracing is given for some story. Check that each framed story has braced wall lines in both directions, or a design.
    evidence: read
