format: 1
topic: foundations

# What Canadian codes ask about foundations, beyond what the American ones do.

facts:
  site:
    soil_type:
      label: Type of soil
      question: Is the ground rock, coarse-grained soil, silt or clay (clay if it is not clearly known)?
      about: Type of the ground under the footings (clay is also for soil that is not clearly defined)
      one_of: [rock, coarse-grained, silt, clay]
      spellings: {coarse-grained: [sand, gravel], clay: [not clearly defined]}
      topic: site
    soil_drains_well:
      label: Good soil drainage
      question: Does the soil drain well, down to the depth of frost?
      about: The soil drains well, down to the depth of frost
      type: boolean
      topic: site
    water_table_depth:
      label: Water table below the footings
      question: How far below the bottom of the footings is the water table?
      about: Depth of the water table below the bottom of the footings
      unit: mm
      stricter: lower
      plausible: 0, or 50 mm to 100 m
      topic: site

  building:
    joists_above_ground:
      label: Floor joists above the ground
      question: How far is the underside of the floor joists above the ground (0 mm for a slab)?
      about: Greatest distance from the finished ground to the underside of the lowest floor joists
      unit: mm
      plausible: 0, or 50 mm to 4 m
      design_choice: no

  footing:
    supported_span:
      label: Longest joist span carried
      question: What is the longest span of the joists that the footing carries (0 m for none)?
      about: Longest span of the joists whose load comes to the footing
      unit: m
      plausible: 0, or 1 m to 13 m
      design_choice: no
    supported_span_sum:
      label: Sum of the joist spans
      question: What do the joist spans on the wall add up to, over all stories (half of each, for an inside wall)?
      about: Sum over all stories of the joist spans on an outside wall, or of half the spans on both sides of an inside one
      unit: m
      plausible: 2 m to 40 m
      design_choice: no
    masonry_stories:
      label: Stories of masonry
      question: How many of the stories over the footing are of masonry, veneer or concrete?
      about: Number of the stories over the footing that are of masonry, masonry veneer or concrete
      type: integer
      same_as: stories
    icf_above:
      label: Insulating concrete forms above
      question: Are the concrete walls above grade cast in flat insulating concrete forms?
      about: The concrete walls above grade are cast in flat insulating concrete forms
      type: boolean
    insulated_from_heat:
      label: Footing cut off from the heat
      question: Is the foundation insulated so that less heat reaches the soil under the footing?
      about: The foundation is insulated in a way that cuts the flow of heat to the soil under the footing
      type: boolean

  pad_footing:
    floors_carried:
      label: Floors carried
      question: How many floors does the pad carry?
      about: Number of floors that the column on the pad carries
      type: integer
      min: 1
      plausible: 1 to 4
    column_spacing:
      label: Column spacing
      question: How far apart are the columns along the beam?
      about: Spacing of the columns along the beam, center to center
      unit: m
      plausible: 1 m to 12 m
      design_choice: no
    supported_span:
      label: Longest joist span carried
      question: What is the longest span of the joists that the pad carries?
      about: Longest span of the joists whose load comes to the pad
      unit: m
      plausible: 1 m to 13 m
      design_choice: no

  column:
    floors_carried:
      label: Floors carried
      question: How many floors does the column carry?
      about: Number of floors that the column carries
      type: integer
      plausible: 0 to 4
      at_most: building.stories
    supported_length:
      label: Supported length
      question: What is half the sum of the joist spans on both sides of the beam?
      about: Half the sum of the joist spans on both sides of the beam that the column carries
      unit: m
      plausible: 0.3 m to 13 m
      design_choice: no
      optional: true
    wall_thickness:
      label: Pipe wall thickness
      question: How thick is the wall of the pipe?
      about: Thickness of the wall of a steel pipe column
      unit: mm
      plausible: 1.5 mm to 25 mm
    in_garage:
      label: For a garage or carport
      question: Is it a column of a garage or a carport?
      about: The column is that of a garage or a carport
      type: boolean
      default: false
      assumed: it is not a column of a garage or a carport

  foundation_wall:
    metric_bar:
      label: Metric vertical bars
      question: Which metric vertical bars does the wall have, if any?
      about: Metric size of the vertical bars (2-15M is a pair at each place)
      one_of: [none, 10M, 15M, 20M, 2-15M, 25M]
      spellings: {15M: [1-15M], 20M: [1-20M], 25M: [1-25M]}
      design_choice: yes
    insulation_depth:
      label: Depth of the insulation
      question: How far below the outside ground does the wall's insulation reach (0 mm for none)?
      about: Depth below the outside ground to which the wall is insulated, on either face
      unit: mm
      plausible: 0, or 100 mm to 6 m
      design_choice: no
    drainage_layer:
      label: Drainage layer
      question: Is there a drainage layer against the outside of the wall, down to the footing?
      about: The outside of the wall has 19 mm of dense mineral fiber, 100 mm of free-draining fill or an equal system, down to the footing
      type: boolean
      design_choice: yes

  crawl_space:
    heated:
      label: Heated
      question: Is the crawl space heated, or open to the heated house?
      about: The crawl space is a warm air plenum, holds bare heating ducts or pipes, or is not separated from heated space
      type: boolean

  deck:
    joists_above_ground:
      label: Joists above the ground
      question: How far is the underside of the deck's joists above the ground?
      about: Greatest distance from the finished ground to the underside of the joists
      unit: mm
      plausible: 0, or 20 mm to 8 m
      at_most: height
      design_choice: no
      topic: decks
