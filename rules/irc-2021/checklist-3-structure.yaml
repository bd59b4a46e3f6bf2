format: 1

checklist:
  topics:
    foundations:
      title: Foundations
      scopes: [new-dwelling, addition, alteration, accessory-building]
      only_with: structure
      lines:
        soil-and-concrete:
          title: Soil and concrete
          words: [soil, bearing pressure, psi, geotechnical]
          says: [The soil's bearing value or a soils report, the concrete's strength]
          show: the soil's bearing value or a soils report, and the strength of the concrete
          clause: [R401.4, R402.2]
          covers: [R401, R402]
        footings:
          title: Footings
          words: [footing, ftg]
          says: [Size and steel, pads under posts, depth below frost]
          show: the size, the steel and the depth of each footing and pad
          clause: [R403.1, R403.1.4]
          covers: [R403]
        foundation-walls:
          title: Foundation and retaining walls
          words: [foundation wall, fdn, stem wall, retaining, CMU]
          says: Thickness and steel for the height of the fill
          show: the height, the thickness and the steel of each foundation or retaining wall, and the height of the fill
          clause: R404
        foundation-drainage:
          title: Foundation drain and dampproofing
          words: [drain tile, footing drain, perimeter drain, dampproofing, waterproofing]
          show: the foundation drain, and the dampproofing or waterproofing
          clause: [R405, R406]
          only_with: basement
        anchor-bolts:
          title: Sill anchors
          words: [anchor bolt, A.B., sill plate, mudsill]
          says: ["Bolts {anchor-bolt-size.anchor_bolt_diameter} thick", "{anchor-bolt-size.anchor_bolt_embedment} into the concrete", "{anchor-bolt-spacing} apart", "{anchor-bolt-near-end} from each end"]
          show: the size, the embedment and the spacing of the sill anchors
          clause: R403.1.6
          covers: [R602.11]
          for: wall
          typical: {exterior: yes, plate_support: foundation}
          asks: [anchor_bolt_spacing, anchor_bolt_diameter, anchor_bolt_embedment]
        slab:
          title: Slab on the ground
          words: [slab, vapor retarder, vapor barrier]
          says: "Thickness, base and vapor retarder"
          show: the slab's thickness, its base and its vapor retarder
          clause: R506
        crawl-space:
          title: Crawl space
          words: [crawl, crawlspace, foundation vent]
          says: "Vents, ground cover and access"
          show: the crawl space's vents, its ground cover and its access
          clause: R408
          only_with: crawl-space
        decay:
          title: Decay and termites
          words: [treated, P.T., PT, termite]
          says: Treated or durable wood near the ground and against concrete, and termite protection
          show: the protection of wood against decay and termites
          clause: [R317, R318]
          for: exposed_wood
          asks: [location, protection, clearance]
          by_eye: true
          scopes: [new-dwelling, addition, alteration, accessory-building, basement-finish, deck]

    framing:
      title: Floor and wall framing
      scopes: [new-dwelling, addition, alteration, accessory-building]
      only_with: structure
      lines:
        floor-joists:
          title: Floor joists
          words: [floor joist, F.J., FJ, I-joist, TJI, floor framing]
          says: Species, grade, size and spacing suit the span
          show: the species, the grade, the size, the spacing and the span of the floor joists
          clause: R502.3
          covers: [R502, R301.7]
        girders:
          title: Girders, beams and posts
          words: [girder, beam, post, column, LVL, glulam]
          says: Sizes suit the span and the load, which is carried down to a footing
          show: the size and the span of each girder and beam, and the posts under it
          clause: [R502.5, R407]
        studs:
          title: Studs and story height
          words: [stud, top plate]
          says: Stud size and spacing suit the height and the load
          show: the size, the spacing and the height of the studs
          clause: [R602.3, R301.3]
          covers: [R602]
        headers:
          title: Headers
          words: [header, hdr, lintel]
          says: Size and jack studs suit the span and the load
          show: the size, the span and the jack studs of each header
          clause: R602.7
        bracing:
          title: Wall bracing
          words: [braced, bracing, BWL, BWP, CS-WSP, shear wall, portal frame, hold-down]
          says: Braced wall lines, methods, lengths and hold-downs
          show: the braced wall lines, with the method, the length and the hold-downs of their panels
          clause: R602.10
          covers: [R602.12]
        sheathing:
          title: Sheathing and fastening
          words: [sheathing, shtg, OSB, plywood, subfloor, nailing]
          says: Floor, wall and roof sheathing, and the fastening schedule
          show: the floor, wall and roof sheathing, and how each is fastened
          clause: [R503, R803]
          covers: [R604, R602.3(1), R602.3(3)]
          by_eye: true

    decks:
      title: Deck
      scopes: [new-dwelling, addition, alteration, accessory-building, deck]
      only_with: deck
      lines:
        deck-footings:
          title: Deck footings and posts
          words: [deck footing, deck post, pier, post base, deck]
          says: Footing size and depth, and post size and height, suit the area carried
          show: the size and the depth of the deck's footings, and the size and the height of its posts
          clause: [R507.3, R507.4]
        deck-beams:
          title: Deck beams
          words: [deck beam, deck]
          says: Size suits the span and the joists carried, with bearing on the posts
          show: the species, the size and the span of each deck beam, and its connection to the posts
          clause: R507.5
        deck-joists:
          title: Deck joists and decking
          words: [deck joist, decking, deck]
          says: Size and spacing suit the span, the cantilever and the decking
          show: the species, the size, the spacing, the span and the cantilever of the deck joists, and the decking
          clause: [R507.6, R507.7]
          covers: [R507]
        deck-ledger:
          title: Ledger and lateral ties
          words: [ledger, lateral load, tension tie, lag screw]
          says: Ledger fasteners and their spacing, flashing, and lateral load connections
          show: the ledger's fasteners and flashing, and the lateral load connections
          clause: R507.9
          covers: [R507.8]

    roof:
      title: Roof and outside walls
      scopes: [new-dwelling, addition, alteration, accessory-building]
      only_with: structure
      lines:
        rafters:
          title: Rafters and ceiling joists
          words: [rafter, ceiling joist, ridge, collar tie]
          says: Size and spacing suit the span and the snow load, with ties or a ridge beam
          show: the species, the grade, the size, the spacing and the span of the rafters and ceiling joists, and their ties
          clause: [R802.4, R802.5]
          covers: [R802]
        trusses:
          title: Trusses
          words: [truss]
          says: Truss design drawings and a layout
          show: the truss design drawings and the truss layout
          clause: R802.10
        uplift:
          title: Uplift connections
          words: [uplift, hurricane, truss tie, rafter tie]
          says: The roof is tied down, with a load path to the foundation
          show: the roof's uplift connections, and the load path to the foundation
          clause: R802.11
        attic:
          title: Attic ventilation and access
          words: [attic, ridge vent, soffit vent, roof vent, scuttle]
          show: the attic's vent area and its access opening
          clause: [R806, R807]
        roofing:
          title: Roofing
          words: [roofing, shingle, underlayment, ice barrier, drip edge]
          says: [The covering suits the slope, underlayment, an ice barrier where needed]
          show: the roof covering, its slope, its underlayment and any ice barrier
          clause: R905
          covers: [R902, R903, R904, R908]
        siding:
          title: Siding, weather barrier and flashing
          words: [siding, stucco, veneer, house wrap, weather barrier, WRB, flashing]
          show: the siding, the water-resistive barrier and the flashing
          clause: R703
          covers: [R702, R704]
        fireplaces:
          title: Fireplaces and chimneys
          words: [fireplace, chimney, hearth, flue, wood stove]
          says: [Listing or masonry details, hearth, clearances and chimney height]
          show: each fireplace and chimney, with its listing or its details, its hearth and its clearances
          clause: [R1001, R1003, R1004, R1005]
          covers: [R1002, R1006]
          only_with: fireplace
