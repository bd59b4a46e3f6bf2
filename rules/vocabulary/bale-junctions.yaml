format: 1
topic: bale-junctions

facts:
  wall:
    framed_wall_joint:
      label: Joint with a framed wall
      question: How is a light-framed wall that meets this one joined to it?
      about: How a light-framed wall that meets this one at an angle is joined to it
      one_of: [no-framed-wall, fastened-to-plates, doweled, unconnected]
    dowel_material:
      label: Dowel material
      question: What are the dowels from the abutting wall made of?
      about: What the dowels from the abutting wall are made of
      one_of: [steel, wood, bamboo, other]
    dowel_diameter:
      label: Dowel diameter
      question: What is the diameter of the dowels from the abutting wall?
      about: Diameter of the dowels from the abutting wall
      unit: in
      plausible: 1/8 in to 2 in
    dowel_embedment:
      label: Dowel embedment
      question: How deep do the dowels go into the bales?
      about: Depth to which the dowels from the abutting wall go into the bales
      unit: in
      plausible: 2 in to 3 ft
    courses_per_dowel:
      label: Courses to each dowel
      question: How many courses are there to each dowel (2 for alternate courses)?
      about: Number of courses to each dowel (2 for alternate courses)
      type: integer
      min: 1
      plausible: 1 to 10
    abutment_fixing:
      label: Abutting walls fixed by
      question: How are abutting walls of other materials fixed to the bales?
      about: How abutting walls of other materials are fixed to the bales
      one_of: [no-abutting-wall, wood-dowels, wood-stakes, through-bolts, other, none]
    abutment_stake_depth:
      label: Stake depth
      question: How far are the stakes of the abutting wall driven into the bales?
      about: How far the stakes of an abutting wall are driven into the bales
      unit: in
      plausible: 2 in to 3 ft
    abutment_staked_each_course:
      label: Staked at each course
      question: Is the abutting wall staked at every course of bales?
      about: A stake fixes the abutting wall at every course of bales
      type: boolean
    abutment_stake_thickness:
      label: Stake thickness
      question: How thick are the stakes at their exposed end?
      about: Thickness of the stakes at their exposed end
      unit: in
      plausible: 1/4 in to 4 in
    abutment_stake_width:
      label: Stake width
      question: How wide are the stakes at their exposed end?
      about: Width of the stakes at their exposed end
      unit: in
      plausible: 1/2 in to 8 in
    abutment_bolts:
      label: Through bolts
      question: How many bolts or threaded rods fix the abutting wall through the bales?
      about: Number of bolts or threaded rods that fix an abutting wall through the bales
      type: integer
      plausible: 0 to 15
    abutment_washer:
      label: Through-bolt washers
      question: Are the plate washers on the through bolts steel or plywood?
      about: What the plate washers on the through bolts are made of
      one_of: [steel, plywood]
    abutment_washer_size:
      label: Through-bolt washer size
      question: How long is the shorter side of the washers on the through bolts?
      about: Shorter side of the plate washers on the through bolts
      unit: in
      plausible: 1 in to 18 in
    abutment_washer_thickness:
      label: Through-bolt washer thickness
      question: How thick are the washers on the through bolts?
      about: Thickness of the plate washers on the through bolts
      unit: in
      plausible: 1/64 in to 1.25 in
