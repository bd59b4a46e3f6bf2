format: 1

values:
  mezzanine:
    open_to_room:
      clause: R325.5
      about: The mezzanine is open to its room, apart from a small enclosed part
      formula: wall_height <= 36 in and enclosed_area <= 10% * floor_area
      evidence: read
    may_be_half:
      clause: R325.3
      about: The mezzanine is sprinklered and open, so that it may be larger
      formula: building.sprinklered and wall_height <= 42 in and (enclosed_area == 0 ft2 or only_closets_enclosed)
      evidence: read
  story:
    uncounted_attic:
      clause: R326.3
      about: It is a habitable attic that is left out of the number of stories
      formula: level == "habitable-attic" and not existing and not counted_as_story
      evidence: read
    attic_count_matters:
      clause: R326.3
      about: With the attic, the building would have more stories than the code covers, or the attic's count is given
      formula: building.stories >= 3 or stated(counted_as_story)
      evidence: read

rules:
  - id: mezzanine-height
    clause: R325.2
    title: There is enough height above and below a mezzanine
    for: mezzanine
    require: [height_above >= 7 ft, height_below >= 7 ft]
    evidence: read

  - id: mezzanine-area
    clause: R325.3
    title: A mezzanine is small beside its room
    for: mezzanine
    require: floor_area <= room_area / (if may_be_half then 2 else 3)
    note: A larger one is a story.
    evidence: read

  - id: mezzanine-openness
    clause: R325.5
    title: A mezzanine is open to its room
    for: mezzanine
    unless: building.sprinklered and building.stories <= 2
    require: open_to_room or (may_be_half and floor_area > room_area / 3)
    correction: Open the mezzanine to the room. Only a low wall and a small enclosed part are allowed.
    note: R325.3 has its own terms of openness for a larger, sprinklered mezzanine.
    evidence: read

  - id: habitable-attic-area
    clause: R326.3
    title: A habitable attic that is not counted as a story is small beside the story below
    for: story
    when: [uncounted_attic, attic_count_matters]
    require: floor_area <= area_below / (if building.sprinklered then 2 else 3)
    correction: The attic is {found}. Count it as a story, or make it {limit}.
    evidence: read

  - id: habitable-attic-enclosure
    clause: R326.3
    title: A habitable attic that is not counted as a story stays within the roof and the walls below
    for: story
    when: [uncounted_attic, attic_count_matters]
    require: within_roof
    correction: Count the attic as a story, or keep it within the roof and the outside walls of the story below.
    evidence: read

  - id: habitable-attic-sprinklers
    clause: R326.3
    title: A habitable attic above a third story is sprinklered
    for: story
    when: [uncounted_attic, building.stories >= 3]
    require: building.sprinklered
    correction: The habitable attic is above a third story. Provide sprinklers in the dwelling.
    evidence: read

not_encoded:
  - {clause: R325, about: "Mezzanines that are not listed, and which stair serves each"}
  - {clause: R326.3, about: "Whether a habitable attic over one or two stories is itself a story, unless the files say how it was counted"}
