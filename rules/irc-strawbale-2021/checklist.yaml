format: 1

# Beside the whole code, these lines keep the appendix out of permits that build no walls, such as a deck's.

checklist:
  questions:
    bale-walls: {title: Walls of straw bales}
  topics:
    bale-walls:
      title: Straw-bale walls
      after: framing
      scopes: [new-dwelling, addition, alteration, accessory-building]
      only_with: bale-walls
      lines:
        bale-materials:
          title: Bales and the wall system
          says: The wall system is one that the appendix covers, and the bales are of the right size, density and dryness
          show: the wall system and the specification of the bales
          clause: AS103
          covers: [AS101, AS102, AS109]
        bale-finishes:
          title: Plaster and other finishes
          says: The kind, thickness and reinforcement of the finish on each face
          show: the finish on each face of each bale wall
          clause: AS104
        bale-wall-limits:
          title: Height, restraint and moisture
          says: [The height suits the method of restraint, sills and joints, protection from moisture]
          show: the height and restraint of each bale wall, and how it is kept dry
          clause: AS105
        bale-structure:
          title: Bearing and braced bale walls
          says: Loads, plaster, mesh and connections suit what the wall carries and braces
          show: the load on each structural bale wall, with its mesh and connections
          clause: AS106
        bale-fire:
          title: Fire resistance and insulation
          says: Any fire rating and insulation value that is claimed
          show: the fire rating and the insulation value of the bale walls
          clause: AS107
          covers: [AS108]
