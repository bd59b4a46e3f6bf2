format: 1
topic: bale-junctions

facts:
  wall:
    framed_wall_joint:
      about: How a light-framed wall that meets this one at an angle is joined to it
      one_of: [no-framed-wall, fastened-to-plates, doweled, unconnected]
    dowel_material:
      about: What the dowels from the abutting wall are made of
      one_of: [steel, wood, bamboo, other]
    dowel_diameter:
      about: Diameter of the dowels from the abutting wall
      unit: in
    dowel_embedment:
      about: Depth of those dowels in the bales
      unit: in
    courses_per_dowel:
      about: Number of courses to each dowel (2 for alternate courses)
      type: integer
      min: 1
    abutment_fixing:
      about: How abutting walls of other materials are fixed to the bales
      one_of: [no-abutting-wall, wood-dowels, wood-stakes, through-bolts, other, none]
    abutment_stake_depth:
      about: How far the stakes of an abutting wall are driven into the bales
      unit: in
    abutment_staked_each_course:
      about: A stake fixes the abutting wall at every course of bales
      type: boolean
    abutment_stake_thickness:
      about: Thickness of the stakes at their exposed end
      unit: in
    abutment_stake_width:
      about: Width of the stakes at their exposed end
      unit: in
    abutment_bolts:
      about: Number of bolts or threaded rods that fix an abutting wall through the bales
      type: integer
    abutment_washer:
      about: What the plate washers on the through bolts are made of
      one_of: [steel, plywood]
    abutment_washer_size:
      about: Shorter side of the plate washers on the through bolts
      unit: in
    abutment_washer_thickness:
      about: Thickness of the plate washers on the through bolts
      unit: in
