format: 1

# Beside the IRC these lines follow the framing, and one opening question removes them all.

checklist:
  questions:
    straw-bale: {title: Straw-bale walls}
  topics:
    straw-bale:
      title: Straw-bale walls
      after: framing
      scopes: [new-dwelling, addition, alteration, accessory-building]
      only_with: straw-bale
      lines:
        bales:
          title: Bales
          says: "Size, ties, moisture content, density and kind of straw"
          show: the size, the ties, the moisture content, the density and the straw of the bales
          clause: AS103
          covers: [AS101, AS102, AS109]
        bale-finishes:
          title: Plasters and other finishes
          says: ["The kind, the thickness and the coats of the plaster", vapor retarders]
          show: the finish on each side of the bale walls, with its thickness and its coats
          clause: AS104
        bale-building-limits:
          title: Stories and height of the building
          show: the number of stories and the height of the building
          clause: [AS105.2, AS106.2]
        bale-walls:
          title: Sills, joints and resistance out of plane
          says: [Sill plates, joints with framed walls, the wall's height for its method of resisting wind and earthquake]
          show: the sills of the bale walls, their joints with framed walls, and how they resist loads out of plane
          clause: [AS105.3, AS105.4]
          covers: [AS105]
        bale-moisture:
          title: Moisture control
          says: "Barriers, separation from the ground and from concrete, and protection of horizontal surfaces"
          show: how the bale walls are kept dry
          clause: AS105.6
        structural-bale-walls:
          title: Structural bale walls
          says: [Plaster strength and support, mesh, the transfer of loads and uplift]
          show: the plaster, the mesh and the load path of the structural bale walls
          clause: AS106
        bale-bearing:
          title: Load-bearing bale walls
          says: "The load on the wall, and the assembly that spreads it"
          show: the load on each bearing bale wall, and its roof-bearing assembly
          clause: AS106.12
        bale-bracing:
          title: Bale braced wall panels
          says: "The type, the length and the plaster of each panel"
          show: the type and the length of each braced bale panel
          clause: AS106.13
        bale-fire:
          title: Fire resistance of bale walls
          says: [Rated walls and their openings, clearance to fireplaces and chimneys]
          show: the rated bale walls, and the clearance of bale walls to fireplaces and chimneys
          clause: AS107
          covers: [AS108]
