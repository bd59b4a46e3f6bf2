format: 1
topic: area-wells

facts:
  area_well:
    serves_door:
      label: Serves a door
      question: Does the well serve an escape door, and not a window?
      about: The well serves an escape door and not a window
      type: boolean
      default: false
      assumed: the well serves a window
    floor_area:
      label: Area of the well
      question: What is the horizontal area of the well?
      about: Horizontal area of the well
      unit: ft2
      plausible: 1 ft2 to 90 ft2
    projection:
      label: Projection
      question: How far does the well reach out from the wall?
      about: Distance from the wall to the far side of the well
      unit: in
      plausible: 6 in to 15 ft
    width:
      label: Width
      question: How wide is the well, along the wall?
      about: Width of the well along the wall
      unit: in
      plausible: 12 in to 25 ft
    depth:
      label: Depth
      question: How deep is the well?
      about: Vertical depth of the well
      unit: in
      plausible: 6 in to 15 ft
      design_choice: no
    opens_fully:
      label: Escape opening opens fully
      question: Can the escape opening open fully in the well, with any ladder or steps still usable?
      about: The escape opening opens fully in the well with any ladder or steps still usable
      type: boolean
    way_out:
      label: Ladder or steps
      question: Is there a fixed ladder, or are there steps, to climb out by?
      about: The fixed means of climbing out of the well
      one_of: [ladder, steps, none]
    encroachment:
      label: Encroachment
      question: How far do the ladder or the steps reach into the space that the well must have?
      about: How far the ladder or steps reach into the well's required dimensions
      unit: in
      plausible: 0, or 1 in to 5 ft
    climb_width:
      label: Ladder or step width
      question: What is the inside width of the ladder or the steps?
      about: Inside width of the ladder or the steps
      unit: in
      plausible: 5 in to 8 ft
    ladder_standoff:
      label: Distance from the wall to the rungs
      question: How far do the rungs stand off the wall?
      about: Distance that the rungs stand off the wall
      unit: in
      plausible: 0 in to 18 in
    rise:
      label: Rung spacing or riser
      question: How far apart are the rungs, or how high are the risers?
      about: Spacing of the rungs on center or height of the risers
      unit: in
      plausible: 3 in to 36 in
    tread_depth:
      label: Tread depth
      question: How deep are the treads of the steps?
      about: Tread depth of the steps
      unit: in
      plausible: 2 in to 30 in
    drainage:
      label: Drainage
      question: How is the well drained?
      about: How the well is drained
      one_of: [foundation-drain, approved-alternative, none]
    well_drained_soil:
      label: Well-drained soil
      question: Is the foundation on well-drained (Group I) soil?
      about: The foundation is on Group I soil
      type: boolean
      default: false
      assumed: the soil is not well drained
    covered:
      label: Covered
      question: Is there a cover, a grille or bars over the well?
      about: A cover or grille or bars lie over the well
      type: boolean
    cover_keeps_opening:
      label: Cover leaves the opening clear
      question: Once released, does the cover leave the required size of the well and the opening clear?
      about: The released cover leaves the required size of the well and the opening clear
      type: boolean
    cover_opens_without_key:
      label: Cover opens without a key
      question: Does the cover release from inside with no key or tool?
      about: The cover releases from inside with no key or tool
      type: boolean
