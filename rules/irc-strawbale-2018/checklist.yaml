format: 1

# Beside the IRC these lines follow the framing, and one opening question removes them all. Most of the appendix
# depends on the plaster and the load path, so the first line asks for those.

checklist:
  questions:
    straw-bale: {title: Straw-bale walls, fact: straw_bale_walls}
  topics:
    straw-bale:
      title: Straw-bale walls
      after: framing
      scopes: [new-dwelling, addition, alteration, accessory-building]
      only_with: straw-bale
      lines:
        bale-system:
          title: Plaster and load path
          words: [straw, bale wall, plaster]
          says: [A wall system that the appendix covers, plaster on both faces of a wall that carries load or braces the building]
          show: >-
            for each bale wall, its plaster and mesh, the load on top of it, whether it braces the building, and what holds
            it against wind on its face
          clause: [AS101, AS106.1]
          covers: [AS106.15, AS109]
          rules: [clay-lime-plaster, other-out-of-plane-method]
          for: wall
          typical: &bale-wall {construction: straw-bale}
          asks: [plaster, mesh, vertical_load, shear_wall, out_of_plane_method, exterior]
          asks_first: true
        bales:
          title: Bales
          words: [bale, moisture content, density]
          says:
            - "Height {bale-size.bale_height} and thickness {bale-size.bale_thickness}"
            - "moisture {bale-moisture}"
            - "dry density {bale-density}"
            - the ties and the kind of straw
          show: the size, the ties, the moisture content, the density and the straw of the bales
          clause: AS103
          covers: [AS102]
          for: wall
          typical: *bale-wall
        bale-walls:
          title: Height of the bale walls
          words: [bale wall, pins, wall section]
          says: [No higher than the bales and the method of restraint allow, a method that suits the wind and the seismic category]
          show: the height of each bale wall, the thickness of its bales, and any pins or staples that restrain it
          clause: AS105.4
          for: wall
          typical: *bale-wall
          asks: [height, bale_thickness]
        bale-building-limits:
          title: Stories and height of the building
          says: ["Stories {structural-stories}", "height {structural-building-height}", more bracing against earthquakes]
          show: the number of stories and the height of the building
          clause: [AS105.2, AS106.2]
          for: building
          asks: [stories, height]
        bale-finishes:
          title: Plasters and other finishes
          words: [plaster, stucco, coats]
          says: ["The thickness, the coats and the mix of the plaster", "permeance {finish-permeance}", no vapor retarder that seals the wall]
          show: the finish on each side of the bale walls, with its thickness and its coats
          clause: AS104
          for: wall
          typical: *bale-wall
          asks: [plaster_thickness, plaster_coats]
        bale-sills:
          title: Sills and abutting walls
          words: [sill plate, dowel]
          says: ["Anchored sill plates, flush with each face of the bales", framed walls fixed to the bale walls]
          show: the sills of the bale walls, and their joints with framed walls
          clause: [AS105.3, AS105.5]
          covers: [AS105]
        bale-moisture:
          title: Moisture control
          words: [vapor retarder, flashing, gravel]
          says:
            - "Bales {bales-above-earth} above the earth"
            - "{base-clearance} clear of concrete"
            - barriers, and protection of ledges
          show: how the bale walls are kept dry
          clause: AS105.6
          for: wall
          typical: *bale-wall
        structural-bale-walls:
          title: Structural plaster and mesh
          words: [mesh, staples]
          says: [Plaster strength and support, "mesh laps {mesh-laps}", staples, the transfer of loads and uplift]
          show: the strength and the support of the plaster, the mesh and its staples, and how loads pass into the structural bale walls
          clause: AS106
        bale-bearing:
          title: Load-bearing bale walls
          words: [box beam, roof bearing assembly]
          says: "No more load than the plaster allows, and an assembly on top that spreads it"
          show: the load on each bearing bale wall, and its roof-bearing assembly
          clause: AS106.12
        bale-bracing:
          title: Bale braced wall panels
          words: [braced wall, braced panel]
          says: ["The plaster, the mesh, the sills and the anchors of the panel's type", "bales {panel-bale-thickness} thick", enough length]
          show: the type and the length of each braced bale panel
          clause: AS106.13
          for: wall
          typical: *bale-wall
          asks: [braced_panel_type]
        bale-fire:
          title: Fire resistance of bale walls
          words: [fire rating, chimney]
          says: [Rated walls and their openings, clearance to fireplaces and chimneys]
          show: the rated bale walls, and the clearance of bale walls to fireplaces and chimneys
          clause: AS107
          covers: [AS108]
