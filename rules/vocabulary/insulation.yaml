format: 1
topic: energy

kinds:
  insulated_assembly: {label: insulated assembly, plural: insulated assemblies, question: "Does the work include insulated ceilings, walls, floors or foundations?"}
  fenestration: {label: window or door type, plural: window and door types, question: "Does the work include windows, skylights or doors in the thermal envelope?"}

facts:
  insulated_assembly:
    part:
      label: Part of the envelope
      question: Which part of the thermal envelope is this?
      about: Part of the thermal envelope (a ceiling has an attic over it, and a vaulted ceiling has none)
      one_of: [
        ceiling, vaulted-ceiling, above-roof-deck, wood-wall, mass-wall, floor, basement-wall, crawl-space-wall, slab,
        steel-ceiling, steel-wall, steel-floor,
      ]
      spellings: {
        ceiling: [attic, flat ceiling], vaulted-ceiling: [cathedral ceiling],
        wood-wall: [wood frame wall, knee wall, rim joist], basement-wall: [basement], crawl-space-wall: [crawl wall],
        slab: [slab edge, slab on grade],
      }
      also_called: [component]
    r_value:
      label: R-value
      question: What is the R-value of the insulation, apart from any continuous layer?
      about: R-value of the cavity or blown insulation, or of the insulation at the edge of a slab, without other materials or air films
      unit: R
      plausible: 0, or 2 R to 120 R
      written_with: r_value + continuous_r_value
      also_called: [cavity r value]
      design_choice: yes
      optional: true
    continuous_r_value:
      label: Continuous R-value
      question: What is the R-value of the continuous insulation?
      about: R-value of insulation that runs unbroken across the framing (for insulated siding, its label less R-0.6)
      unit: R
      plausible: 0, or 1 R to 80 R
      default: 0 R
      assumed: it has no continuous insulation
      also_called: [cont r value]
      design_choice: yes
    u_factor:
      label: U-factor
      question: What is the U-factor of the whole assembly?
      about: U-factor of the whole assembly, with its framing
      unit: U
      plausible: 0.008 U to 1.2 U
      design_choice: yes
      optional: true
    area:
      label: Area
      question: What is the area of the assembly, less its windows and doors?
      about: Area of the assembly, less its windows and doors
      unit: ft2
      plausible: 2 ft2 to 20000 ft2
      design_choice: no
    full_height_at_eaves:
      label: Full height at the eaves
      question: Does the full height of the insulation cover the whole ceiling and the top plates at the eaves?
      about: Uncompressed insulation covers the whole ceiling at its full height, out over the top plates
      type: boolean
      default: false
      assumed: the insulation is not at its full height over the top plates
    shallow:
      label: Too shallow for the full insulation
      question: Is the roof too shallow to hold the full insulation?
      about: The vaulted ceiling has no room for the full insulation
      type: boolean
      default: false
      assumed: the roof has room for the full insulation
    insulated_inside:
      label: Insulated on the inside
      question: Is more than half of the insulation on the inside of the mass wall?
      about: More than half of the insulation is on the inside of the mass wall
      type: boolean
    thermally_isolated:
      label: Thermally isolated sunroom or garage
      question: Is this the outside of a thermally isolated sunroom or heated garage?
      about: It is the outside of a sunroom or heated garage that is thermally isolated from the house
      type: boolean
      default: false
      assumed: it is not part of a thermally isolated sunroom or garage
    existing_cavity_filled:
      label: Existing cavity filled
      question: Is this an existing cavity that the alteration opens and fills with insulation?
      about: It is an existing cavity that an alteration opens and fills with insulation
      type: boolean
      default: false
      assumed: it is not an existing cavity
    insulation_depth:
      label: Depth of the slab insulation
      question: How far does the insulation reach from the top of the slab?
      about: Reach of the edge insulation from the top of the slab
      unit: ft
      plausible: 0, or 3 in to 20 ft
    insulated_to_footing:
      label: Insulated down to the footing
      question: Does the edge insulation reach the full depth of the footing?
      about: The edge insulation reaches the full depth of the footing
      type: boolean
      default: false
      assumed: the edge insulation stops short of the bottom of the footing
    slab_below_grade:
      label: Depth of the slab below grade
      question: How far below grade is the top of the slab?
      about: Depth of the top of the slab below grade
      unit: in
      plausible: 0 in to 15 ft
      default: 0 in
      assumed: the slab is at grade
      design_choice: no
    heated:
      label: Heated slab
      question: Are there heating pipes, cables or ducts in or under the slab?
      about: There are heating pipes, cables or ducts in or under the slab
      type: boolean
    under_slab_r_value:
      label: R-value under the slab
      question: What is the R-value of the insulation under the whole slab?
      about: R-value of the insulation under the whole slab
      unit: R
      plausible: 0, or 2 R to 60 R
      design_choice: yes
    f_factor:
      label: F-factor
      question: What is the F-factor of the slab?
      about: Heat loss for each foot of the edge of the slab, in Btu/h for each degree Fahrenheit
      type: number
      plausible: 0.1 to 2
      design_choice: yes
      optional: true
    perimeter:
      label: Perimeter of the slab
      question: How long is the exposed edge of the slab?
      about: Length of the exposed edge of the slab
      unit: ft
      plausible: 4 ft to 1000 ft
      design_choice: no

  fenestration:
    product:
      label: Product
      question: Is this a window, a glazed door, an opaque door or a skylight?
      about: What the product is. A door counts as opaque if at least half of it is opaque
      one_of: [window, glazed-door, opaque-door, skylight]
      spellings: {glazed-door: [glass door, patio door], opaque-door: [solid door]}
    u_factor:
      label: U-factor
      question: What is the U-factor on the label?
      about: U-factor on the NFRC label, or the code's default for a product that has none
      unit: U
      plausible: 0.08 U to 2 U
      also_called: [u value]
      design_choice: yes
    shgc:
      label: Solar heat gain coefficient
      question: What is the solar heat gain coefficient (SHGC) on the label?
      about: Solar heat gain coefficient on the NFRC label, or the code's default for a product that has none
      type: number
      plausible: 0.05 to 0.9
      max: 1
      design_choice: yes
    area:
      label: Area
      question: What is the area of all the units of this type together?
      about: Area of all the units of this type together, with their frames
      unit: ft2
      plausible: 1 ft2 to 5000 ft2
      design_choice: no
    exempt:
      label: Claimed as exempt
      question: Is this the small area of glazing, or the one side-hinged opaque door, that is claimed as exempt?
      about: It is the small area of glazing, or the one side-hinged opaque door, that is claimed as exempt
      type: boolean
      default: false
      assumed: no exemption is claimed for it
    thermally_isolated:
      label: Thermally isolated sunroom or garage
      question: Is this in the outside of a thermally isolated sunroom or heated garage?
      about: It is in the outside of a sunroom or heated garage that is thermally isolated from the house
      type: boolean
      default: false
      assumed: it is not part of a thermally isolated sunroom or garage
