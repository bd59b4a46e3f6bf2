format: 1

rules:
  - id: work-shown
    clause: R106.1
    own_check: true
    title: The documents show each kind of element that is checked, or say that there is none
    for: building
    require:
      - listed(story)
      - listed(room)
      - listed(wall)
      - listed(door)
      - listed(window)
      - listed(area_well)
      - listed(stair)
      - listed(ramp)
      - listed(guard)
      - listed(projection)
      - listed(member)
      - listed(alarm)
    note: >-
      The clause asks that the documents show the work and how it complies. The list is this pack's, not the code's:
      the rules for a kind that is left out cannot run.
    evidence: read

obligations:
  - id: alternative-approval
    clause: R104.11
    title: >-
      The owner applies for the alternative, which the official may approve if it meets the code's intent and is at least
      equal in quality, strength, effectiveness, fire resistance, durability and safety. A refusal gives written reasons
    category: submittal
    when: alternative_proposed or (itemized(wall) and any(stated(construction) and alternative_construction for wall))
    evidence: read

  - id: alternative-tests
    clause: R104.11.1
    title: If the official asks, an approved agency tests the alternative at no cost to the jurisdiction
    category: test
    after: [alternative-approval]
    evidence: read

  - id: construction-documents
    clause: R106.1
    title: Two sets of documents, or digital ones if allowed, show the work and how it complies, unless the official waives them
    category: submittal
    evidence: read

  - id: design-professional
    clause: R106.1
    title: A registered design professional prepares the documents
    category: design
    when: design_professional_required
    evidence: read

  - id: braced-wall-drawings
    clause: R106.1.3
    title: If the official asks, the drawings show the braced wall lines with their methods, panels and foundations
    category: submittal
    evidence: read

  - id: flood-documents
    clause: R106.1.4
    title: The documents show the flood zones and elevations
    category: submittal
    when: site.flood_hazard_area
    evidence: read

  - id: storm-shelter-documents
    clause: R106.1.5
    title: The documents give what ICC 500 asks for about the storm shelter
    category: submittal
    when: has_storm_shelter
    evidence: read

  - id: installation-instructions
    clause: R106.1.2
    title: The manufacturers' installation instructions are on the site for inspections
    category: inspection
    evidence: read

  - id: site-plan
    clause: R106.2
    title: A site plan shows new and existing structures and their distances to the lot lines, unless the official waives it
    category: submittal
    evidence: read

  - id: foundation-inspection
    clause: R109.1.1
    title: The foundation is inspected after excavation, forms and steel, and before concrete
    category: inspection
    evidence: read

  - id: rough-inspection
    clause: R109.1.2
    title: Rough plumbing, mechanical, gas and electrical work is inspected before it is covered, except tested ground loops
    category: inspection
    evidence: read

  - id: flood-elevation
    clause: R109.1.3
    title: A sealed record of the lowest floor's elevation is handed in before building higher
    category: submittal
    when: site.flood_hazard_area
    evidence: read

  - id: frame-inspection
    clause: R109.1.4
    title: Framing and masonry are inspected once the roof, fire and draft stops and bracing are in and the rough work is approved
    category: inspection
    evidence: read

  - id: rated-assembly-inspection
    clause: R109.1.5.1
    title: Fire-resistance-rated assemblies are inspected before plastering or taping
    category: inspection
    when: fire_rated_assemblies
    evidence: read

  - id: final-inspection
    clause: R109.1.6
    title: The finished work is inspected before it is occupied
    category: inspection
    evidence: read

  - id: final-flood-elevation
    clause: R109.1.6.1
    title: The record of the finished elevations is handed in before the final inspection
    category: submittal
    when: site.flood_hazard_area
    evidence: read

not_encoded:
  - {clause: R109.1.5, about: Other inspections that the official orders}
  - {clause: R109.4, about: The approval needed after each inspection before work goes on}
