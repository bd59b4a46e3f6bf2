format: 1
topic: fire-separation

kinds:
  interior_finish:
    label: wall or ceiling finish
    plural: wall and ceiling finishes
    question: Do the plans name the finishes of the walls and ceilings?
  insulation_material:
    label: insulation material
    plural: insulation materials
    question: Do the plans name insulation other than foam plastic?
  foam_plastic:
    label: use of foam plastic
    plural: uses of foam plastic
    question: Does the work include foam plastic, such as rigid or sprayed insulation?

facts:
  interior_finish:
    material:
      label: Kind of finish
      question: Is it an ordinary finish, trim, a paper-thin covering, or polyethylene or polypropylene?
      about: >-
        What sort of finish it is (trim includes doors, windows and their frames; a thin covering is cemented on, under
        1/28 in thick and burns no faster than paper; the polyethylene is high-density)
      one_of: [ordinary, trim, thin-covering, polyethylene-or-polypropylene]
    flame_spread:
      label: Flame spread index
      question: What is its flame spread index?
      about: Flame spread index
      type: number
      plausible: 0 to 500
      design_choice: yes
    smoke_developed:
      label: Smoke-developed index
      question: What is its smoke-developed index?
      about: Smoke-developed index
      type: number
      plausible: 0 to 2000
      design_choice: yes
    passed_room_test:
      label: Passed NFPA 286
      question: Has it passed the NFPA 286 room corner test?
      about: The finish has met the code's criteria in the NFPA 286 test
      type: boolean
      default: false
      assumed: it has not passed the NFPA 286 room test

  insulation_material:
    flame_spread:
      label: Flame spread index
      question: What is its flame spread index?
      about: Flame spread index
      type: number
      plausible: 0 to 500
      design_choice: yes
    smoke_developed:
      label: Smoke-developed index
      question: What is its smoke-developed index?
      about: Smoke-developed index
      type: number
      plausible: 0 to 2000
      design_choice: yes
    loose_cellulose:
      label: Loose cellulose
      question: Is it loose-fill cellulose that is not sprayed, and is labeled to the federal standard?
      about: It is loose-fill cellulose that is not spray applied and meets 16 CFR 1209 and 1404
      type: boolean
      default: false
      assumed: it is not loose cellulose
    facing:
      label: Facing
      question: Does the insulation have a facing? If so, is the facing tight behind the finish, or do the flame spread and smoke indexes cover it?
      about: Its facing (concealed is in contact with the back of the finish; rated is covered by the stated indexes)
      one_of: [none, concealed, rated, exposed-unrated]
    on_attic_floor:
      label: Exposed on an attic floor
      question: Does it lie exposed on an attic floor?
      about: It lies exposed on an attic floor
      type: boolean
    critical_radiant_flux:
      label: Critical radiant flux (W/cm²)
      question: What is its critical radiant flux, in watts per square centimeter?
      about: Critical radiant flux (W/cm²)
      type: number
      plausible: 0.01 to 2
      design_choice: yes
    combustible:
      label: Combustible
      question: Is the insulation combustible?
      about: The insulation is combustible
      type: boolean
    heat_source_clearance:
      label: Clearance to recessed lights and fans
      question: How far is it kept from recessed lights, fan motors and other sources of heat?
      about: Clearance from the insulation to recessed lights, fan motors and other sources of heat
      unit: in
      plausible: 0 in to 50 ft
    devices_listed_for_contact:
      label: Lights and fans listed for less clearance
      question: Are the lights and fans listed for the clearance that is shown, as IC-rated lights are?
      about: The sources of heat are listed for the clearance that is given
      type: boolean
      default: false
      assumed: the lights and fans are not listed for less clearance

  foam_plastic:
    location:
      label: Location
      question: Where is the foam?
      about: >-
        Where the foam is. An attic or crawl space counts only if it must have an access and is entered just for
        repairs. A rim joist includes foam sprayed on sills and headers. A door is an outside or garage door. Anywhere
        else counts as a wall or ceiling
      one_of: [wall-or-ceiling, attic, crawl-space, rim-joist, roofing, under-subfloor, siding, door, trim,
        interior-finish]
      design_choice: no
    sprayed:
      label: Sprayed
      question: Is it spray foam?
      about: The foam is sprayed
      type: boolean
    thickness:
      label: Thickness
      question: How thick is the foam?
      about: Thickness of the foam
      unit: in
      plausible: 0.1 in to 24 in
    density:
      label: Density
      question: What is the density of the foam?
      about: Density of the foam
      unit: pcf
      plausible: 0.3 pcf to 60 pcf
    flame_spread:
      label: Flame spread index
      question: What is its flame spread index?
      about: Flame spread index
      type: number
      plausible: 0 to 500
      design_choice: yes
    smoke_developed:
      label: Smoke-developed index
      question: What is its smoke-developed index?
      about: Smoke-developed index
      type: number
      plausible: 0 to 2000
      design_choice: yes
    cover:
      label: Cover
      question: What separates the foam from the inside of the building?
      about: >-
        What separates the foam from the inside (a tested barrier has passed both tests of NFPA 275; steel resists
        corrosion; planks are tongued and grooved; a roof's panels are Exposure 1 with supported edges)
      one_of: [none, gypsum, wood-panel, masonry-or-concrete, tested-barrier, mineral-fiber, cellulose, particleboard,
        hardboard, fiber-cement, steel, wood-planks]
      design_choice: yes
    cover_thickness:
      label: Thickness of the cover
      question: How thick is the cover that separates the foam from the inside?
      about: Thickness of the cover that separates the foam from the inside
      unit: in
      plausible: 0.01 in to 24 in
      design_choice: yes
    specific_approval:
      label: Approved by a large-scale test
      question: Is it approved for this use and thickness on a large-scale fire test?
      about: The foam is approved for this use and thickness on a large-scale fire test
      type: boolean
      default: false
      assumed: no large-scale fire test is claimed
    trim_width:
      label: Width of the trim
      question: How wide is the foam trim?
      about: Width of the trim
      unit: in
      plausible: 0.5 in to 36 in
    trim_share:
      label: Share of walls and ceiling
      question: What share of any room's walls and ceiling does the trim cover?
      about: Share of a room's walls and ceiling that the foam trim covers
      unit: "%"
      plausible: 0% to 100%
    termite_exposure:
      label: Position relative to the ground
      question: Is the foam outside or under a foundation below grade, outside above grade, or neither?
      about: >-
        Whether the foam is outside or under a foundation or slab below grade, or over exposed earth above grade (none
        for the inside of a basement wall, or anywhere else indoors)
      one_of: [none, below-grade, above-grade]
    earth_clearance:
      label: Clearance to the earth
      question: How far is the foam above exposed earth?
      about: Height of the foam above exposed earth
      unit: in
      plausible: 0 in to 40 ft
    termite_protected:
      label: Protected from termites
      question: >-
        Does an approved method protect the foam from termites, or is the whole structure noncombustible or pressure
        treated?
      about: >-
        An approved added method protects the foam and the structure from termites, or all structural members are
        noncombustible or pressure treated
      type: boolean
      default: false
      assumed: the foam has no approved protection from termites
