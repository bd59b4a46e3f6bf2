format: 1

renumber:
  R304: R312
  R305: R313

values:
  room:
    converted_space:
      clause: R313.1.2
      about: The room is in a habitable attic or a basement made in an existing building
      formula: building.work != "new" and story.existing and story.level in ["habitable-attic", "basement"]
      evidence: read

amendments:
  - replace: room.required_ceiling_height
    formula: >-
      if converted_space then (if wet_room then 6 ft 4 in else 6 ft 8 in)
      else if habitable or use == "hallway" then 7 ft else 6 ft 8 in
    note: R313.1.2 lowers the height in a converted attic or basement.
  - replace: room.tall_floor_area
    formula: if converted_space then area_6_ft_8_high else area_7_ft_high
  - replace: room.low_obstructions_allowed
    formula: converted_space or (in_basement and (story.has_habitable_space or use != "hallway"))
