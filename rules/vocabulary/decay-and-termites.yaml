format: 1
topic: foundations

kinds:
  exposed_wood:
    label: piece of wood near ground, concrete or weather
    plural: pieces of wood near ground, concrete or weather
    question: Is any wood near the ground, against concrete or masonry, or open to the weather?

facts:
  exposed_wood:
    location:
      label: Location
      question: Where is the wood?
      about: >-
        Where the wood is. Siding includes sheathing and wall framing. A sill or sleeper is on a slab that lies on the
        ground. A structural member is in the weather if nothing covers it. In the ground includes wood set in concrete
        that touches the ground or is open to the weather
      one_of: [crawl-space-joist, crawl-space-girder, crawl-space-column, on-foundation-wall, on-slab, girder-pocket,
        siding-over-ground, siding-over-paving, under-permeable-floor, against-basement-wall, in-weather,
        basement-column, in-ground]
      design_choice: no
    protection:
      label: Protection
      question: Is the wood preservative treated, treated for ground contact, naturally durable, or none of these?
      about: "How the wood resists decay: by preservative treatment, or by its species"
      one_of: [none, naturally-durable, treated, treated-for-ground-contact]
      spellings: {none: [untreated], treated: [PT, pressure treated, preservative treated]}
      design_choice: yes
    clearance:
      label: Clearance
      question: How far is it from the exposed ground, the paving, the sides of its pocket or the basement floor?
      about: Clearance to the exposed ground. Depending on where the wood is, measure instead to the paving, the sides of its masonry pocket or the basement floor
      unit: in
      plausible: 0 in to 20 ft
    moisture_barrier:
      label: Moisture barrier
      question: Does a moisture barrier or vapor retarder separate it from the concrete, the masonry or the earth?
      about: >-
        An impervious barrier (on a basement wall, an approved vapor retarder) separates it from the concrete, masonry
        or earth
      type: boolean
    fasteners:
      label: Fasteners
      question: What are the fasteners in the treated wood made of?
      about: >-
        The least resistant fasteners in the treated wood (mechanical galvanizing is Class 55 or better, and not on
        nails or rivets; plain steel counts only in borate-treated wood that is indoors and dry; staples count as other
        unless stainless)
      one_of: [hot-dip-galvanized, stainless, bronze-or-copper, mechanically-galvanized-screws, half-inch-bolts,
        plain-in-dry-borate, other]

  site:
    termite_hazard:
      label: Subject to termite damage
      question: Does the jurisdiction list the place as subject to termite damage?
      about: The jurisdiction's table of design criteria calls for protection from termites
      type: boolean
      yes_if: very_heavy_termites
    weather_decay_exempt:
      label: No decay protection needed in this climate
      question: Has experience shown that sawn lumber in the weather needs no protection here?
      about: Experience has shown that the climate makes it needless to protect sawn lumber that is open to the weather
      type: boolean
      default: false
      assumed: wood that is open to the weather needs protection in this climate

  building:
    termite_protection:
      label: Termite protection
      question: How is the building protected from termites?
      about: How the building is protected from termites (a shield on top of the foundation wall is not a barrier)
      one_of: [none, chemical, bait, treated-wood, resistant-wood, barrier, steel-framing, shield-only]
