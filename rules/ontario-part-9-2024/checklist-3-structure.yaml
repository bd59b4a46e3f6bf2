format: 1

checklist:
  # With a scope, a line stays open until each of its kinds is listed or the line is ticked.
  scopes:
    new-dwelling: {leaves_out: [structure-shown]}
    addition: {leaves_out: [structure-shown]}
    alteration: {leaves_out: [structure-shown]}
    basement-finish: {leaves_out: [structure-shown]}
    deck: {leaves_out: [structure-shown]}
    accessory-building: {leaves_out: [structure-shown]}

  topics:
    foundations:
      title: Loads and foundations
      only_with: structure
      scopes: [new-dwelling, addition, alteration, accessory-building]
      lines:
        design-loads:
          title: "Snow, wind and earthquake"
          says: The design uses the town's snow, wind and seismic figures, and allows for drifts at parapets and roof steps
          show: the snow, wind and seismic figures that the design uses
          clause: [9.4.1.1, 9.4.2.2]
          covers: [9.4]
          rules: [structure-shown, high-wind-or-earthquake]
          for: site
          asks: [location, short_period_acceleration]
          by_eye: true
        soil:
          title: Soil
          says: Stable soil with the bearing pressure that the tables assume, or else an engineered design
          show: the type of soil, its bearing pressure and the level of the ground water
          clause: 9.15.1.1
          for: site
          asks: [soil_type, soil_bearing_pressure, questionable_soil, high_water_table]
        footings:
          title: Footings
          says: [Wide and thick enough for the floors and walls above, deep enough for the soil and the frost]
          show: the width, thickness and depth of each footing and pad, and the strength of the concrete
          clause: [9.15.3, 9.12.2.2]
          covers: [9.12]
          rules: [footing-concrete, pad-concrete]
          for: footing
          typical: {exterior: yes}
          asks: [width, thickness, depth]
        foundation-walls:
          title: Foundation walls
          says: [Thickness and reinforcement suit the backfill, "the top is {foundation-wall-above-ground} above the ground"]
          show: the material, thickness, height, backfill and reinforcement of each foundation wall
          clause: 9.15.4
          covers: [9.15]
          rules: [foundation-wall-design, foundation-wall-concrete]
          for: foundation_wall
          asks: [construction, thickness, height, backfill_height]
        foundation-drainage:
          title: Drainage and dampproofing
          says: [A drain at the footing, dampproofing or waterproofing, a drainage layer]
          show: the foundation drain, the dampproofing and the drainage layer
          clause: [9.13.2.1, 9.14.2.1]
          covers: [9.13, 9.14]
          rules: [block-wall-parging]
          for: foundation_wall
          typical: {encloses: basement}
          asks: [drain, moisture_protection, drainage_layer]
        slab:
          title: Floors on the ground
          says: ["{slab-thickness} thick", "on {slab-granular-fill} of granular fill", concrete that suits the use]
          show: the thickness and strength of each slab, and the fill under it
          clause: [9.16.2.1, 9.16.4.3]
          covers: [9.16]
          rules: [slab-concrete]
          for: slab
          asks: [use, thickness, base_thickness, concrete_strength]
        crawl-space:
          title: Crawl space
          says: "An access opening, ventilation and a ground cover"
          show: the access, the ventilation and the ground cover of the crawl space
          clause: 9.18
          only_with: crawl-space
          for: crawl_space
          asks: [area, heated, vent_area, ground_cover]
        columns:
          title: Columns
          says: Each column is of a size that Part 9 lists, or is designed
          show: the material and the size of each column
          clause: 9.17
          for: column
          asks: [material, size, width]
        anchorage:
          title: Anchor bolts
          says: ["Diameter {anchor-bolt-diameter}", "spacing {anchor-bolt-spacing}", "embedded {anchor-bolt-embedment}"]
          show: the size, spacing and embedment of the anchor bolts
          clause: 9.23.6.1
          for: wall
          typical: {exterior: yes, construction: wood-frame, plate_support: foundation}
          asks: [anchor_bolt_diameter, anchor_bolt_spacing, anchor_bolt_embedment]

    framing:
      title: Framing
      only_with: structure
      scopes: [new-dwelling, addition, alteration, accessory-building]
      lines:
        floor-joists:
          title: Floor joists
          says: ["Species, grade, size, spacing and strapping suit the span", openings and cantilevers are framed to the code]
          show: the species, grade, size, spacing, span and strapping or bridging of the floor joists
          clause: [9.23.4.2.(1), 9.23.9]
          covers: [9.23, 9.23.4.2.(2)]
          rules: [floor-joist-span]
          for: floor_joist
          asks: [size, spacing, span, restraint]
        beams:
          title: Beams
          says: Each built-up or steel beam suits its span and the length of joists that it carries
          show: the size, span, supported length and bearing of each beam
          clause: [9.23.4.2.(3), 9.23.4.3, 9.23.8.1]
          rules: [ridge-beam-span, ridge-beam-bearing]
          for: header
          typical: {exterior: no, bears_on: posts}
          asks: [size, plies, steel_section, span, supports, supported_length]
        lintels:
          title: Lintels
          says: Each lintel suits its span and load, and has enough studs under it
          show: the size and the span of each lintel, and the studs under it
          clause: [9.23.12.3, 9.23.10.6]
          rules: [built-up-lintel-bearing]
          for: header
          asks: [size, plies, span, supports, jack_studs]
        studs:
          title: Studs and bracing
          says: Stud size and spacing suit the height and the load, and sheathing or a panel finish braces the walls
          show: the size, spacing and height of the studs, and the wall sheathing
          clause: [9.23.10.1, 9.23.11.3, 9.23.13.1]
          rules: [stud-grade]
          for: stud_wall
          asks: [position, size, spacing, height, supports]
        subfloor:
          title: Subfloor
          says: The thickness or the panel mark suits the spacing of the joists
          show: the material and the thickness of the subfloor
          clause: 9.23.15.5
          for: subfloor
          asks: [material, thickness, joist_spacing]
        rafters:
          title: Rafters and ceiling joists
          says: Size and spacing suit the span and the snow load, with ties or a supported ridge
          show: the species, grade, size, spacing and span of the rafters and ceiling joists, and the support of the ridge
          clause: [9.23.4.2.(1), 9.23.14.8]
          covers: [9.23.14]
          rules: [rafter-span, ceiling-joist-span]
          for: rafter
          asks: [size, spacing, span, ceiling_attached]
        trusses:
          title: Roof trusses
          says: Design drawings, for the town's snow load
          show: the design drawings of the roof trusses
          clause: 9.23.14.11
          rules: [truss-snow-load, truss-alteration]
          for: roof_truss
          asks: [design_drawings, span, design_snow_load]
        roof-sheathing:
          title: Roof sheathing
          says: The thickness or the panel mark suits the spacing of the framing
          show: the material, the thickness and the edge support of the roof sheathing
          clause: 9.23.16.7
          for: roof
          asks: [sheathing, sheathing_thickness, framing_spacing, edge_support]

    decks:
      title: Deck structure
      only_with: deck
      scopes: [new-dwelling, addition, alteration, accessory-building, deck]
      lines:
        deck-footings:
          title: Deck footings
          says: Below frost, unless the deck is small, low and free-standing
          show: the size and the depth of the deck's footings
          clause: 9.12.2.2.(7)
          rules: [deck-footing-depth]
          for: deck
          asks: [support, area, footing_depth]
        deck-framing:
          title: Deck framing
          says: "Joists, beams, posts and ledger carry the snow or the occupants, and the posts are anchored"
          show: the size, spacing and span of the deck's joists and beams, its posts and ledger, and their connections
          clause: [9.4.2.3, 9.23.6.2]
          by_eye: true
