format: 1
topic: area-wells

facts:
  area_well:
    serves_door:
      about: The well serves an escape door and not a window
      type: boolean
      default: false
    floor_area:
      about: Horizontal area of the well
      unit: ft2
    projection:
      about: Distance from the wall to the far side of the well
      unit: in
    width:
      about: Width of the well along the wall
      unit: in
    depth:
      about: Vertical depth of the well
      unit: in
    opens_fully:
      about: The escape opening opens fully in the well with any ladder or steps still usable
      type: boolean
    way_out:
      about: The fixed means of climbing out of the well
      one_of: [ladder, steps, none]
    encroachment:
      about: How far the ladder or steps reach into the well's required dimensions
      unit: in
    climb_width:
      about: Inside width of the ladder or the steps
      unit: in
    ladder_standoff:
      about: Distance that the rungs stand off the wall
      unit: in
    rise:
      about: Spacing of the rungs on center or height of the risers
      unit: in
    tread_depth:
      about: Tread depth of the steps
      unit: in
    drainage:
      about: How the well is drained
      one_of: [foundation-drain, approved-alternative, none]
    well_drained_soil:
      about: The foundation is on Group I soil
      type: boolean
      default: false
    covered:
      about: A cover or grille or bars lie over the well
      type: boolean
    cover_keeps_opening:
      about: The released cover leaves the required size of the well and the opening clear
      type: boolean
    cover_opens_without_key:
      about: The cover releases from inside with no key or tool
      type: boolean
