# A reviewer's decisions and correction numbers, oldest first.
format: 1
history:

- decision: accept
  pack: irc-2021
  rule: doubt:unread-2762ae
  kind: building
  element: building
  by: A. Reviewer
  date: 2026-06-01
  reason: Checked against the plans
  outcome: needs_review
  rule_digest: 33c0f80c15db0fc6e5b3b76ba717af2c187cec1b68200b54184ff6efe0d7877f
  facts: {}

- tick: 'no'
  line: question:garage
  by: A. Reviewer
  date: 2026-06-01
  plans: fd95b420c637eb50

- tick: 'no'
  line: question:basement
  by: A. Reviewer
  date: 2026-06-01
  plans: fd95b420c637eb50

- tick: 'no'
  line: question:crawl-space
  by: A. Reviewer
  date: 2026-06-01
  plans: fd95b420c637eb50

- tick: 'yes'
  line: question:stairs
  by: A. Reviewer
  date: 2026-06-01

- tick: 'no'
  line: question:ramp
  by: A. Reviewer
  date: 2026-06-01
  plans: fd95b420c637eb50

- tick: 'no'
  line: question:deck
  by: A. Reviewer
  date: 2026-06-01
  plans: fd95b420c637eb50

- tick: 'no'
  line: question:fireplace
  by: A. Reviewer
  date: 2026-06-01
  plans: fd95b420c637eb50

- tick: 'no'
  line: question:straw-bale
  by: A. Reviewer
  date: 2026-06-01
  plans: fd95b420c637eb50

- tick: not_shown
  line: bathrooms
  by: A. Reviewer
  date: 2026-06-01
  digest: 0da881b9a735d738
  findings:
    bathroom-window BATH: fails if the clause applies
    bathroom-window POWDER: fails if the clause applies
  facts:
    room.BATH.use: bathroom
    room.POWDER.use: toilet

- tick: not_shown
  line: bracing
  by: A. Reviewer
  date: 2026-06-01
  digest: 80e3f020701df7f7

- tick: not_shown
  line: trusses
  by: A. Reviewer
  date: 2026-06-01
  digest: 761337ad3b8c3a8c

- tick: correct
  line: smoke-alarms
  by: A. Reviewer
  date: 2026-06-01
  digest: f2bcb26b4a61d5fc
  findings:
    smoke-bedroom BEDROOM 2: needs info
    smoke-bedroom BEDROOM 3: needs info
    smoke-bedroom BEDROOM 1: needs info
    smoke-outside-bedroom BEDROOM 2: needs info
    smoke-outside-bedroom BEDROOM 3: needs info
    smoke-outside-bedroom BEDROOM 1: needs info
    smoke-inner-bedroom BEDROOM 2: needs info
    smoke-inner-bedroom BEDROOM 3: needs info
    smoke-inner-bedroom BEDROOM 1: needs info
    smoke-unlisted-story building: needs info
    smoke-tall-room BEDROOM 2: needs info
    smoke-tall-room BEDROOM 3: needs info
    smoke-tall-room BEDROOM 1: needs info
    smoke-interconnection building: needs info
    smoke-power building: needs info
  facts:
    room.BEDROOM 2.use: bedroom
    building.building.work: new
    room.BEDROOM 3.use: bedroom
    room.BEDROOM 1.use: bedroom
    building.building.accessory_use: none
    building.building.commercial_power: 'yes'

- comment: open
  correction: {pack: checklist, rule: smoke-alarms, kind: checklist line, element: plans}
  by: A. Reviewer
  date: 2026-06-01
  text: Add a smoke alarm in bedroom 3.

- comment: open
  correction: {pack: checklist, rule: smoke-alarms, kind: checklist line, element: plans}
  by: A. Reviewer
  date: 2026-06-01
  text: Add a smoke alarm in bedroom 3.
  sheet: A1
  file: larch-cottage.pdf
  page: 2
  box: 0.54012, 0.50926, 0.625, 0.56713
  pinned_on: A1

- tick: fine
  line: drawings
  by: A. Reviewer
  date: 2026-06-01
  digest: d6cc675cbb642ef2
  plans: fd95b420c637eb50

- tick: fine
  line: seal
  by: A. Reviewer
  date: 2026-06-01
  digest: e65033d207ef7f4c
  plans: fd95b420c637eb50

- tick: fine
  line: products
  by: A. Reviewer
  date: 2026-06-01
  digest: eb1f5d8b3b94815d
  plans: fd95b420c637eb50

- tick: fine
  line: approvals
  by: A. Reviewer
  date: 2026-06-01
  digest: d6cc675cbb642ef2
  plans: fd95b420c637eb50

- tick: fine
  line: design-criteria
  by: A. Reviewer
  date: 2026-06-01
  digest: 614146cceab7900c
  plans: fd95b420c637eb50
  findings:
    wind-design building: needs info
    wind-design-exception building: needs info
  facts:
    site.site.ultimate_wind_speed: 115 MPH

- tick: fine
  line: building-size
  by: A. Reviewer
  date: 2026-06-01
  digest: d6cea6c6f6ed3a78
  plans: fd95b420c637eb50
  findings:
    unstated-story building: needs info
    unstated-existing-work building: needs info
    code-scope-stories building: needs info
    code-scope-units building: needs info
    story-limit building: needs info
    height-limit building: needs info
  facts:
    building.building.work: new
    room.BATH.(listed): 'yes'
    room.BATH.existing: 'no'
    room.BATH.converted: 'no'
    room.CLOSET.(listed): 'yes'
    room.CLOSET.existing: 'no'
    room.CLOSET.converted: 'no'
    room.POWDER.(listed): 'yes'
    room.POWDER.existing: 'no'
    room.POWDER.converted: 'no'
    room.UTILITY.(listed): 'yes'
    room.UTILITY.existing: 'no'
    room.UTILITY.converted: 'no'
    room.BEDROOM 2.(listed): 'yes'
    room.BEDROOM 2.existing: 'no'
    room.BEDROOM 2.converted: 'no'
    room.KITCHEN.(listed): 'yes'
    room.KITCHEN.existing: 'no'
    room.KITCHEN.converted: 'no'
    room.ENTRY.(listed): 'yes'
    room.ENTRY.existing: 'no'
    room.ENTRY.converted: 'no'
    room.LIVING.(listed): 'yes'
    room.LIVING.existing: 'no'
    room.LIVING.converted: 'no'
    room.BEDROOM 3.(listed): 'yes'
    room.BEDROOM 3.existing: 'no'
    room.BEDROOM 3.converted: 'no'
    room.BEDROOM 1.(listed): 'yes'
    room.BEDROOM 1.existing: 'no'
    room.BEDROOM 1.converted: 'no'
    window.W1.(listed): 'yes'
    window.W1.installation: new
    window.W2.(listed): 'yes'
    window.W2.installation: new
    window.W3.(listed): 'yes'
    window.W3.installation: new
    window.W4.(listed): 'yes'
    window.W4.installation: new
    window.W5.(listed): 'yes'
    window.W5.installation: new
    window.W6.(listed): 'yes'
    window.W6.installation: new
    window.W7.(listed): 'yes'
    window.W7.installation: new
    stair.1.(listed): 'yes'
    stair.1.pitch_cannot_be_reduced: 'no'
    building.building.construction_type: VB

- tick: fine
  line: site-plan
  by: A. Reviewer
  date: 2026-06-01
  digest: d6cc675cbb642ef2
  plans: fd95b420c637eb50

- tick: fine
  line: lot-line
  by: A. Reviewer
  date: 2026-06-01
  digest: 62a5a3895b96e9da
  plans: fd95b420c637eb50
  findings:
    unlisted-outside-wall building: needs info
  facts:
    building.building.work: new

- tick: fine
  line: grading
  by: A. Reviewer
  date: 2026-06-01
  digest: 569876a06810142c
  plans: fd95b420c637eb50
  findings:
    grade-fall site: needs info
    paving-slope site: needs info
  facts:
    building.building.work: new
    site.site.drains_or_swales: 'no'

- tick: fine
  line: flood
  by: A. Reviewer
  date: 2026-06-01
  digest: b2eea061e8ee2b67
  plans: fd95b420c637eb50
  findings:
    floodway building: fails if the clause applies
    flood-lowest-floor building: needs info
    flood-shallow-floor building: needs info
    flood-equipment building: needs info
    flood-shallow-equipment building: needs info
    flood-materials building: needs info
    flood-enclosures-shown building: needs info
    coastal-standard building: fails if the clause applies
  facts:
    building.building.work: new
    building.building.flood_design_to_asce_24: 'no'
    building.building.accessory_use: none
    building.building.equipment_floodproofed: 'no'

- tick: fine
  line: room-size
  by: A. Reviewer
  date: 2026-06-01
  digest: 99389a356c556599
  plans: fd95b420c637eb50
  findings:
    room-area BEDROOM 2: needs info
    room-area LIVING: needs info
    room-area BEDROOM 3: needs info
    room-area BEDROOM 1: needs info
    room-width BEDROOM 2: needs info
    room-width LIVING: needs info
    room-width BEDROOM 3: needs info
    room-width BEDROOM 1: needs info
  facts:
    room.BEDROOM 2.use: bedroom
    room.BEDROOM 2.ceiling_form: flat
    room.BEDROOM 2.ceiling_height: 7'-8"
    room.LIVING.use: living
    room.LIVING.ceiling_form: flat
    room.LIVING.ceiling_height: 7'-8"
    room.BEDROOM 3.use: bedroom
    room.BEDROOM 3.ceiling_form: flat
    room.BEDROOM 3.ceiling_height: 7'-8"
    room.BEDROOM 1.use: bedroom
    room.BEDROOM 1.ceiling_form: flat
    room.BEDROOM 1.ceiling_height: 7'-8"

- tick: fine
  line: daylight
  by: A. Reviewer
  date: 2026-06-01
  digest: 485e8cb5d68add2b
  plans: fd95b420c637eb50
  findings:
    room-glazing BEDROOM 2: needs info
    room-glazing KITCHEN: needs info
    room-glazing LIVING: needs info
    room-glazing BEDROOM 3: needs info
    room-glazing BEDROOM 1: needs info
    room-ventilation BEDROOM 2: needs info
    room-ventilation KITCHEN: needs info
    room-ventilation LIVING: needs info
    room-ventilation BEDROOM 3: needs info
    room-ventilation BEDROOM 1: needs info
  facts:
    room.BEDROOM 2.use: bedroom
    room.BEDROOM 2.artificial_light: 0 fc
    room.BEDROOM 2.mechanical_air_changes: '0'
    window.W6.room: BEDROOM 2
    window.W6.escape_opening: 'yes'
    door.D1.exterior: 'yes'
    door.D2.exterior: 'no'
    door.D3.exterior: 'no'
    door.D4.exterior: 'no'
    door.D5.exterior: 'no'
    door.D6.exterior: 'no'
    door.D7.exterior: 'no'
    door.D8.exterior: 'no'
    room.BEDROOM 2.borrows_from: none
    window.W6.cover_screened: 'no'
    room.BEDROOM 2.door_glazed_area: 0 ft2
    room.KITCHEN.use: kitchen
    room.KITCHEN.artificial_light: 0 fc
    window.W3.room: KITCHEN
    window.W3.escape_opening: 'no'
    room.KITCHEN.borrows_from: none
    window.W3.cover_screened: 'no'
    room.KITCHEN.door_glazed_area: 0 ft2
    room.LIVING.use: living
    room.LIVING.artificial_light: 0 fc
    room.LIVING.mechanical_air_changes: '0'
    window.W1.room: LIVING
    window.W1.escape_opening: 'no'
    window.W2.room: LIVING
    window.W2.escape_opening: 'no'
    window.W4.room: LIVING
    window.W4.escape_opening: 'no'
    room.LIVING.borrows_from: none
    window.W1.cover_screened: 'no'
    window.W2.cover_screened: 'no'
    window.W4.cover_screened: 'no'
    room.LIVING.door_glazed_area: 0 ft2
    room.BEDROOM 3.use: bedroom
    room.BEDROOM 3.artificial_light: 0 fc
    room.BEDROOM 3.mechanical_air_changes: '0'
    window.W7.room: BEDROOM 3
    window.W7.escape_opening: 'yes'
    room.BEDROOM 3.borrows_from: none
    window.W7.cover_screened: 'no'
    room.BEDROOM 3.door_glazed_area: 0 ft2
    room.BEDROOM 1.use: bedroom
    room.BEDROOM 1.artificial_light: 0 fc
    room.BEDROOM 1.mechanical_air_changes: '0'
    window.W5.room: BEDROOM 1
    window.W5.escape_opening: 'yes'
    room.BEDROOM 1.borrows_from: none
    window.W5.cover_screened: 'no'
    room.BEDROOM 1.door_glazed_area: 0 ft2
    room.BEDROOM 2.other_openable_area: 0 ft2
    room.KITCHEN.other_openable_area: 0 ft2
    room.LIVING.other_openable_area: 0 ft2
    room.BEDROOM 3.other_openable_area: 0 ft2
    room.BEDROOM 1.other_openable_area: 0 ft2

- tick: fine
  line: hallways
  by: A. Reviewer
  date: 2026-06-01
  digest: 0c9bfec6b61e50e8
  plans: fd95b420c637eb50
  findings:
    hallway-width ENTRY: needs info
  facts:
    room.ENTRY.use: hallway

- tick: fine
  line: safety-glazing
  by: A. Reviewer
  date: 2026-06-01
  digest: bab2bee7da903e6f
  plans: fd95b420c637eb50

- tick: fine
  line: escape-openings
  by: A. Reviewer
  date: 2026-06-01
  digest: 5fac2e83b70c71b5
  plans: fd95b420c637eb50
  sheets: {A3: ca746ffa565176ae}
  findings:
    escape-route building: needs info
    escape-route-width building: needs info
    escape-window-outlook W5: needs info
    escape-window-outlook W6: needs info
    escape-window-outlook W7: needs info
    escape-operation W5: needs info
    escape-operation W6: needs info
    escape-operation W7: needs info
    escape-device-height W5: needs info
    escape-device-height W6: needs info
    escape-device-height W7: needs info
    escape-door D1: needs info
    escape-door-operation D1: needs info
  facts:
    building.building.accessory_use: none
    window.W5.escape_opening: 'yes'
    window.W6.escape_opening: 'yes'
    window.W7.escape_opening: 'yes'
    door.D1.exterior: 'yes'

- tick: fine
  line: escape-size
  by: A. Reviewer
  date: 2026-06-01
  digest: cbd049fffa21c536
  plans: fd95b420c637eb50
  sheets: {A3: ca746ffa565176ae}
  findings:
    escape-sill W5: needs info
    escape-sill W6: needs info
    escape-sill W7: needs info
    escape-under-deck W5: needs info
    escape-under-deck W6: needs info
    escape-under-deck W7: needs info
    escape-door-size D1: needs info
  facts:
    window.W5.escape_opening: 'yes'
    window.W5.installation: new
    window.W6.escape_opening: 'yes'
    window.W6.installation: new
    window.W7.escape_opening: 'yes'
    window.W7.installation: new
    door.D1.exterior: 'yes'

- tick: fine
  line: exit-door
  by: A. Reviewer
  date: 2026-06-01
  digest: fb173145f83412c0
  plans: fd95b420c637eb50
  sheets: {A1: 38ee65659ec25266, A3: ca746ffa565176ae}
  findings:
    unlisted-stair building: needs info
    unlisted-ramp building: needs info
    egress-route building: needs info
    egress-door building: needs info
    egress-door-discharge D1: needs info
    egress-door-operation D1: needs info
    egress-door-width D1: needs info
    egress-door-height D1: needs info
    vertical-egress building: needs info
  facts:
    stair.1.(listed): 'yes'
    stair.1.form: ordinary
    stair.1.serves: building
    stair.1.additional_stair: 'no'
    door.D1.(listed): 'yes'
    door.D1.exterior: 'yes'
    building.building.accessory_use: none
    building.building.work: new

- tick: fine
  line: door-landings
  by: A. Reviewer
  date: 2026-06-01
  digest: 001477c1420a6007
  plans: fd95b420c637eb50
  findings:
    unlisted-outside-stair building: needs info
    door-inside-landing D1: needs info
    door-landing-width D1: needs info
    door-landing-depth D1: needs info
    door-landing-slope D1: needs info
    egress-door-threshold D1: needs info
    egress-door-outswing-threshold D1: needs info
    egress-door-step-down D1: needs info
    egress-door-to-grade D1: needs info
    door-step-down D1: needs info
  facts:
    door.D1.(listed): 'yes'
    door.D1.exterior: 'yes'
    door.D1.risers_in_place_of_landing: '0'
    stair.1.(listed): 'yes'
    door.D1.bulkhead_stair: none
    door.D1.width: 3'-0"
    door.D1.sole_way_to_balcony: 'no'

- tick: fine
  line: stair-steps
  by: A. Reviewer
  date: 2026-06-01
  digest: 5cac187a65e37d11
  plans: fd95b420c637eb50
  sheets: {A2: 41115454308c869a}
  findings:
    stair-riser-variation 1: needs info
    stair-riser-slope 1: needs info
    stair-open-risers 1: needs info
    stair-tread-variation 1: needs info
    winder-walkline-depth 1: needs info
    winder-narrow-end 1: needs info
    winder-variation 1: needs info
    stair-least-nosing 1: needs info
    stair-greatest-nosing 1: needs info
    stair-nosing-variation 1: needs info
    stair-nosing-edge 1: needs info
  facts:
    stair.1.form: ordinary
    stair.1.serves: building
    stair.1.tread_depth: 10 in

- tick: fine
  line: stair-size
  by: A. Reviewer
  date: 2026-06-01
  digest: 2baed51cb3f23efb
  plans: fd95b420c637eb50
  sheets: {A2: 41115454308c869a}
  findings:
    stair-width 1: needs info
    stair-width-at-handrail 1: needs info
    stair-headroom 1: needs info
    stair-flight-rise 1: needs info
  facts:
    stair.1.form: ordinary
    stair.1.serves: building

- tick: fine
  line: stair-landings
  by: A. Reviewer
  date: 2026-06-01
  digest: c73b63d3fe6e5d80
  plans: fd95b420c637eb50
  findings:
    stair-top-landing-width 1: needs info
    stair-top-landing-depth 1: needs info
    stair-bottom-landing-width 1: needs info
    stair-bottom-landing-depth 1: needs info
    stair-tread-slope 1: needs info
    stair-landing-slope 1: needs info
  facts:
    stair.1.form: ordinary
    stair.1.serves: building
    stair.1.top_landing_shape: straight-run
    stair.1.bottom_landing_shape: straight-run
    stair.1.landing_drains: 'no'

- tick: fine
  line: handrails
  by: A. Reviewer
  date: 2026-06-01
  digest: 3f6e91101e5a2a36
  plans: fd95b420c637eb50
  sheets: {A2: 41115454308c869a}
  findings:
    stair-handrail 1: needs info
    handrail-projection 1: needs info
    handrail-clearance 1: needs info
    handrail-continuity 1: needs info
    handrail-ends 1: needs info
    handrail-round-grip 1: needs info
    handrail-small-grip 1: needs info
    handrail-large-grip 1: needs info
    handrail-other-grip 1: needs info
  facts:
    stair.1.form: ordinary
    stair.1.serves: building
    stair.1.handrail_passes_nosing: 'no'

- tick: fine
  line: guards
  by: A. Reviewer
  date: 2026-06-01
  digest: d11d182ab5da42f3
  plans: fd95b420c637eb50

- tick: fine
  line: co-alarms
  by: A. Reviewer
  date: 2026-06-01
  digest: 190c5daa44e7aed2
  plans: fd95b420c637eb50
  findings:
    co-outside-bedroom BEDROOM 2: needs info
    co-outside-bedroom BEDROOM 3: needs info
    co-outside-bedroom BEDROOM 1: needs info
    co-bedroom BEDROOM 2: needs info
    co-bedroom BEDROOM 3: needs info
    co-bedroom BEDROOM 1: needs info
    co-interconnection building: needs info
    co-power building: needs info
  facts:
    room.BEDROOM 2.use: bedroom
    building.building.accessory_use: none
    room.BATH.(listed): 'yes'
    room.BATH.fuel_appliance_shown: 'no'
    room.CLOSET.(listed): 'yes'
    room.CLOSET.fuel_appliance_shown: 'no'
    room.POWDER.(listed): 'yes'
    room.POWDER.fuel_appliance_shown: 'no'
    room.UTILITY.(listed): 'yes'
    room.UTILITY.fuel_appliance_shown: 'no'
    room.BEDROOM 2.(listed): 'yes'
    room.BEDROOM 2.fuel_appliance_shown: 'no'
    room.KITCHEN.(listed): 'yes'
    room.KITCHEN.fuel_appliance_shown: 'no'
    room.ENTRY.(listed): 'yes'
    room.ENTRY.fuel_appliance_shown: 'no'
    room.LIVING.(listed): 'yes'
    room.LIVING.fuel_appliance_shown: 'no'
    room.BEDROOM 3.(listed): 'yes'
    room.BEDROOM 3.fuel_appliance_shown: 'no'
    room.BEDROOM 1.(listed): 'yes'
    room.BEDROOM 1.fuel_appliance_shown: 'no'
    building.building.work: new
    room.BEDROOM 3.use: bedroom
    room.BEDROOM 1.use: bedroom
    building.building.commercial_power: 'yes'

- tick: fine
  line: dwelling-separation
  by: A. Reviewer
  date: 2026-06-01
  digest: 8914b5174cca4324
  plans: fd95b420c637eb50
  findings:
    townhouse-separation building: needs info
    two-family-separation building: needs info
  facts:
    building.building.accessory_use: none
    building.building.work: new

- tick: fine
  line: fireblocking
  by: A. Reviewer
  date: 2026-06-01
  digest: 19f548d14bf2712f
  plans: fd95b420c637eb50

- tick: fine
  line: sprinklers
  by: A. Reviewer
  date: 2026-06-01
  digest: a4f7214b825da82f
  plans: fd95b420c637eb50
  findings:
    townhouse-sprinklers building: needs info
  facts:
    building.building.accessory_use: none
    building.building.work: new
    building.building.applied_before_july_10_2024: 'no'

- tick: fine
  line: soil-and-concrete
  by: A. Reviewer
  date: 2026-06-01
  digest: a201b7af96e11b13
  plans: fd95b420c637eb50
  findings:
    soil-bearing site: needs info
    questionable-soil site: needs info
  facts:
    building.building.work: new
    site.site.soils_report: 'no'

- tick: fine
  line: footings
  by: A. Reviewer
  date: 2026-06-01
  digest: 0734d8de64933c2f
  plans: fd95b420c637eb50
  sheets: {A0: 5c6552db1c499b79}
  findings:
    slope-clearance site: needs info
  facts:
    building.building.work: new

- tick: fine
  line: foundation-walls
  by: A. Reviewer
  date: 2026-06-01
  digest: c6c35f7e7387442f
  plans: fd95b420c637eb50

- tick: fine
  line: anchor-bolts
  by: A. Reviewer
  date: 2026-06-01
  digest: 9cf8dd0b546acc66
  plans: fd95b420c637eb50
  sheets: {A0: 5c6552db1c499b79}
  findings:
    unlisted-sill building: needs info
  facts:
    building.building.work: new

- tick: fine
  line: slab
  by: A. Reviewer
  date: 2026-06-01
  digest: 075ac50aef53dbb3
  plans: fd95b420c637eb50

- tick: fine
  line: decay
  by: A. Reviewer
  date: 2026-06-01
  digest: f238c9d9620d7741
  plans: fd95b420c637eb50
  sheets: {A0: 5c6552db1c499b79}
  findings:
    termite-protection building: needs info
  facts:
    site.site.very_heavy_termites: 'no'
    site.site.termite_hazard: 'yes'

- tick: fine
  line: floor-joists
  by: A. Reviewer
  date: 2026-06-01
  digest: 62d51996560858f8
  plans: fd95b420c637eb50
  sheets: {A0: 5c6552db1c499b79}
  findings:
    framing-shown building: needs info

- tick: fine
  line: girders
  by: A. Reviewer
  date: 2026-06-01
  digest: 2d4541c0692d4902
  plans: fd95b420c637eb50

- tick: fine
  line: studs
  by: A. Reviewer
  date: 2026-06-01
  digest: 2356fdc54e1974d8
  plans: fd95b420c637eb50
  sheets: {A0: 5c6552db1c499b79}

- tick: fine
  line: headers
  by: A. Reviewer
  date: 2026-06-01
  digest: f6cdc7dc9c4abde9
  plans: fd95b420c637eb50

- tick: fine
  line: sheathing
  by: A. Reviewer
  date: 2026-06-01
  digest: 6fbb2ebdddf033f6
  plans: fd95b420c637eb50
  sheets: {A0: 5c6552db1c499b79}

- tick: fine
  line: rafters
  by: A. Reviewer
  date: 2026-06-01
  digest: d16d510694b612ef
  plans: fd95b420c637eb50
  findings:
    roofs-shown building: needs info

- tick: fine
  line: uplift
  by: A. Reviewer
  date: 2026-06-01
  digest: 799d59f8dd5b1f97
  plans: fd95b420c637eb50

- tick: fine
  line: attic
  by: A. Reviewer
  date: 2026-06-01
  digest: 6d2c2277b9f48834
  plans: fd95b420c637eb50

- tick: fine
  line: roofing
  by: A. Reviewer
  date: 2026-06-01
  digest: 11c03ad7458828b1
  plans: fd95b420c637eb50
  sheets: {A0: 5c6552db1c499b79}

- tick: fine
  line: siding
  by: A. Reviewer
  date: 2026-06-01
  digest: 7321260da2696674
  plans: fd95b420c637eb50
  sheets: {A3: ca746ffa565176ae}

- tick: fine
  line: insulation
  by: A. Reviewer
  date: 2026-06-01
  digest: 8463d296692a716b
  plans: fd95b420c637eb50
  sheets: {A0: 5c6552db1c499b79}
  findings:
    efficiency-package building: needs info
    package-envelope building: needs info
    exempt-glazing-area building: needs info
    exempt-door building: needs info
    shallow-ceiling-area building: needs info
    energy-shown building: needs info
    envelope-complete building: needs info
    lighting-efficacy building: needs info
  facts:
    building.building.work: new
    building.building.accessory_use: none
    building.building.energy_path: prescriptive
    building.building.envelope_exemption: none

- tick: fine
  line: air-sealing
  by: A. Reviewer
  date: 2026-06-01
  digest: 22670e503b92aeb6
  plans: fd95b420c637eb50
  findings:
    air-barrier building: needs info
    air-leakage building: needs info
    ducts-shown building: needs info
  facts:
    building.building.envelope_exemption: none
    building.building.work: new
    building.building.accessory_use: none
    building.building.energy_path: prescriptive
    site.site.state: new-jersey
    site.site.climate_zone: '5'

- tick: fine
  line: heating
  by: A. Reviewer
  date: 2026-06-01
  digest: 25bf5a54a24e9987
  plans: fd95b420c637eb50
  findings:
    equipment-sizing building: needs info
  facts:
    building.building.work: new
    building.building.accessory_use: none
    building.building.envelope_exemption: none

- tick: fine
  line: ventilation
  by: A. Reviewer
  date: 2026-06-01
  digest: b7eaf85620fd551a
  plans: fd95b420c637eb50
  sheets: {A0: 5c6552db1c499b79}
  findings:
    mechanical-ventilation building: needs info
    air-intake building: needs info
    exhaust-shown building: needs info
    whole-house-ventilation building: needs info
  facts:
    building.building.accessory_use: none
    building.building.other_approved_ventilation: 'no'
    building.building.intake_below_source: 0 ft
    building.building.work: new
    building.building.envelope_exemption: none
    building.building.energy_path: prescriptive
    site.site.state: new-jersey
    site.site.climate_zone: '5'

- tick: fine
  line: appliances
  by: A. Reviewer
  date: 2026-06-01
  digest: fb51959e82b96b7e
  plans: fd95b420c637eb50
  findings:
    appliances-shown building: needs info
  facts:
    building.building.work: new
    building.building.accessory_use: none

- tick: fine
  line: dryer
  by: A. Reviewer
  date: 2026-06-01
  digest: a25933744ca10b3c
  plans: fd95b420c637eb50
  findings:
    dryer-shown building: needs info
  facts:
    building.building.work: new
    building.building.accessory_use: none

- tick: fine
  line: plumbing
  by: A. Reviewer
  date: 2026-06-01
  digest: d6cc675cbb642ef2
  plans: fd95b420c637eb50

- tick: fine
  line: water-heater
  by: A. Reviewer
  date: 2026-06-01
  digest: d6cc675cbb642ef2
  plans: fd95b420c637eb50
  sheets: {A1: 38ee65659ec25266}

- tick: fine
  line: electrical
  by: A. Reviewer
  date: 2026-06-01
  digest: d6cc675cbb642ef2
  plans: fd95b420c637eb50

- tick: fine
  line: solar-and-batteries
  by: A. Reviewer
  date: 2026-06-01
  digest: 49e376ae297a1808
  plans: fd95b420c637eb50
  sheets: {A0: 5c6552db1c499b79}
