format: 1
topic: electrical

kinds:
  solar_array:
    label: rooftop solar array
    plural: rooftop solar arrays
    question: Does the work include photovoltaic panels on a roof?
  battery_system:
    label: storage battery system
    plural: storage battery systems
    question: Does the work include a storage battery?

facts:
  solar_array:
    roof_slope:
      label: Slope of the roof
      question: What is the slope of the roof under the array?
      about: Slope of the roof
      unit: deg
      plausible: 0 deg to 80 deg
      design_choice: no
    access_waived:
      label: Roof access waived
      question: Has the code official found that firefighters will not work on the roof?
      about: The code official has determined that rooftop operations will not be used
      type: boolean
      default: false
      assumed: firefighters may work on the roof
    on_outbuilding:
      label: On an outbuilding
      question: Is it on a detached structure with no habitable space?
      about: It is on a detached structure with no habitable space
      type: boolean
      default: false
      assumed: it is not on a detached, nonhabitable structure
    shock_safe_roofing:
      label: Solar roofing that is safe to cut
      question: Is it built-in solar roofing that is listed as safe for firefighters to cut?
      about: It is building-integrated, and listed as no shock hazard to firefighters who cut it
      type: boolean
      default: false
      assumed: it is not solar roofing that is listed as safe to cut
    pathways:
      label: Number of roof planes with a pathway
      question: How many roof planes have a clear pathway from the lowest edge to the ridge?
      about: Number of roof planes with a pathway
      type: integer
      plausible: 0 to 12
      design_choice: yes
    pathway_width:
      label: Width of the pathways
      question: How wide is the narrowest of the required pathways?
      about: Width of the narrowest of the required pathways
      unit: in
      plausible: 6 in to 60 ft
    street_side_pathway:
      label: Pathway on the street side
      question: Is a pathway on the street or driveway side?
      about: A pathway is on the street or driveway side of the roof
      type: boolean
    pathway_at_array:
      label: Pathway at the array
      question: Is a pathway on the array's roof plane or the next one?
      about: Each roof plane with panels has a pathway on it or on an adjacent plane
      type: boolean
    roof_share:
      label: Share of the roof covered
      question: What share of the whole roof, in plan, do all the arrays cover?
      about: Share of the whole roof, in plan, that all the arrays cover
      unit: "%"
      plausible: 1% to 100%
      design_choice: no
    ridge_setback:
      label: Setback from the ridge
      question: How much clear roof is there on each side of the horizontal ridge?
      about: Width of clear roof on each side of the horizontal ridge
      unit: in
      plausible: 0 in to 50 ft
    below_escape_opening:
      label: Panels below an escape opening
      question: Are any panels on the roof below an emergency escape opening?
      about: Panels are on the part of a roof that is below an emergency escape opening
      type: boolean
    escape_opening_over_roof:
      label: Escape opening over the roof
      question: Does an emergency escape opening open onto this roof?
      about: An emergency escape opening opens onto this roof
      type: boolean
    escape_pathway_width:
      label: Width of the pathway to the escape opening
      question: How wide is the clear pathway to the escape opening over the roof?
      about: Width of the pathway to the escape opening
      unit: in
      plausible: 0, or 6 in to 60 ft

  battery_system:
    location:
      label: Location
      question: Where is the battery?
      about: >-
        Where it is (a utility space is an enclosed utility closet, basement or storage space; off a bedroom is any
        closet or space that opens directly into one)
      one_of: [attached-garage, detached-building, outside-wall, outside-ground, utility-space, off-bedroom,
        habitable-space, other]
    listed_ul_9540:
      label: Listed to UL 9540
      question: Is it listed and labeled to UL 9540?
      about: It is listed and labeled to UL 9540
      type: boolean
    listed_for_dwellings:
      label: Listed for living space
      question: Is it listed and marked for use inside dwelling units or habitable spaces?
      about: Its UL 9540 listing and marking cover use in dwelling units or habitable spaces
      type: boolean
      default: false
      assumed: it is not listed for use in living space
    reused_vehicle_battery:
      label: Reused vehicle battery
      question: Is it an unlisted battery taken from an electric vehicle?
      about: It is an unlisted battery system taken from an electric vehicle
      type: boolean
      default: false
      assumed: it is not a reused vehicle battery
    unit_energy:
      label: Energy of one unit
      question: What is the energy rating of the largest unit?
      about: Energy rating of the largest unit
      unit: kWh
      plausible: 0.1 kWh to 200 kWh
      at_most: total_energy
    total_energy:
      label: Energy of all units
      question: What is the rating of all the units in that location together?
      about: Energy rating of all the units in the same location together
      unit: kWh
      plausible: 0.1 kWh to 1000 kWh
    units:
      label: Number of units
      question: How many units are there?
      about: Number of units
      type: integer
      plausible: 1 to 30
    unit_spacing:
      label: Space between units
      question: How far apart are the units?
      about: Space between units
      unit: in
      plausible: 0 in to 50 ft
    closer_spacing_allowed:
      label: Closer spacing documented
      question: Does the battery's fire test or listing allow the spacing that is shown?
      about: Large-scale fire testing or the listing allows the spacing that is given
      type: boolean
      default: false
      assumed: no closer spacing is documented
    opening_distance:
      label: Distance to doors and windows
      question: How far is it from the nearest door or window into the dwelling?
      about: Distance to the nearest door or window into the dwelling
      unit: ft
      plausible: 0 ft to 300 ft
    listed_closer_to_openings:
      label: Listed for less distance
      question: Do its listing and the maker's instructions allow that distance from doors and windows?
      about: Its UL 9540 listing and the maker's instructions allow the distance to doors and windows that is given
      type: boolean
      default: false
      assumed: its listing allows no smaller distance from doors and windows
    room_lined:
      label: Room is finished or lined
      question: Are the room's walls and ceiling finished, noncombustible or lined with 5/8 in Type X gypsum board?
      about: The room's walls and ceiling are finished, noncombustible or lined with 5/8 in Type X gypsum board
      type: boolean
    door_protected:
      label: Solid or rated, self-closing door
      question: >-
        Is each door into the dwelling solid and 1 3/8 in thick or rated 20 minutes, self-closing and self-latching?
      about: >-
        Each door into the dwelling is solid or steel and 1 3/8 in thick or is rated 20 minutes, and closes and latches
        itself
      type: boolean
    fire_detection:
      label: Smoke alarm or heat detector
      question: Does the room have a smoke alarm, or an interconnected heat detector where a smoke alarm may not go?
      about: The room has a smoke alarm, or an interconnected heat detector where a smoke alarm's listing bars it
      type: boolean
    safe_from_vehicles:
      label: Safe from vehicles
      question: Is it out of the reach of vehicles, or behind approved barriers?
      about: It is out of the reach of vehicles or behind approved barriers
      type: boolean
