# Twenty faults for examples/whole-house. A model planted them from the text of the 2021 IRC, and wrote down each
# clause and element, before it had read the packs or their scenarios. `cited` was added afterwards,
# where the product names the clause's table or the section above it.
- {clause: R302.5.1, element: door.garage-door, set: {self_latching: "no"},
   why: The door from the garage must latch by itself}
- {clause: R308.4.2, element: glazed_panel.living room windows, set: {beside_door: in-plane, door_distance: 20 in},
   why: Plain glass is within 24 in of a door and below 60 in}
- {clause: R310.4.2, element: area_well.west-well, set: {depth: 46 in},
   why: A well deeper than 44 in needs a ladder or steps}
- {clause: R312.2.1, cited: R312.2, element: window.W8, set: {sill_height: 21 in, opening_bottom_height: 22 in},
   why: The opening is under 24 in from the floor and over 72 in from the ground with no fall device}
- {clause: R402.2, element: slab.garage slab, set: {air_content: 4%},
   why: "Note d asks for 5% of air, and note f allows less only at 4,000 psi"}
- {clause: R403.1.4.1, element: footing.garage footing, set: {depth: 36 in},
   why: The frost line is at 42 in}
- {clause: R404.1.3.2, element: foundation_wall.basement wall, set: {thickness: 8 in},
   why: "Table R404.1.2(8) asks for No. 5 bars at 41 in, and note l spares them only at 4,000 psi"}
- {clause: R502.3.2, cited: Table R502.3.1(2), element: floor_joist.first floor joists, set: {dead_load: 20 psf, span: 14 ft 6 in},
   why: "The heavier dead load cuts the span from 15 ft 5 in to 14 ft 1 in"}
- {clause: R507.5, cited: Table R507.5(1), element: deck.rear deck, set: {beam_size: 2x6},
   why: "With note j's factor of 0.66 the joists count as 7.9 ft, and two 2x6 span about 5 ft 11 in"}
- {clause: R507.9.1.3, element: deck.rear deck, set: {ledger_fastener: lag-screws},
   why: Lag screws for 12 ft joists are at most 15 in apart}
- {clause: R602.7, cited: Table R602.7(1), element: header.first floor headers, set: {top_braced: "no"},
   why: "Note f: 0.70 x 5.39 ft is 3.77 ft, under the span of 5 ft"}
- {clause: R602.7.5, cited: Table R602.7.5, element: header.garage door header, set: {full_height_studs: "1"},
   why: "Note a sends a span of 8 ft 3 in to the 10 ft row, which asks for two"}
- {clause: R602.10.3, cited: Table R602.10.3(1), element: braced_wall_line.first floor ends, set: {gypsum_inside: "no"},
   why: "13.5 ft x 0.91 x 0.95 x 1.40 is 16.34 ft, and 16 ft is there"}
- {clause: R702.7, element: wall_covering.vinyl siding, set: {vapor_retarder: none},
   why: Zone 5 needs a vapor retarder}
- {clause: R802.4.1, cited: Table R802.4.1(3), element: rafter.main rafters, set: {tie_height: 21 in, ridge_rise: 7 ft, heel_nails: "10"},
   why: "Ties a quarter of the way up cut 15 ft 1 in by 0.76, to 11 ft 6 in. The heel has the nails that raised ties need"}
- {clause: R806.2, element: attic.main attic, set: {upper_vent_area: 150 in2},
   why: "With under 40% of the vents high up, 1/150 applies: 1,075 in2"}
- {clause: R905.1.2, element: roof_covering.shingles, set: {ice_barrier_reach: 18 in},
   why: The barrier reaches 24 in inside the wall}
- {clause: N1102.1.3, element: insulated_assembly.outside walls, set: {continuous_r_value: R-3},
   why: "R-21 in the cavity needs R-5 outside it in zone 5"}
- {clause: M1502.4.6.1, cited: M1502.4.6, element: dryer.laundry dryer, set: {elbows_90: "5"},
   why: "14 ft and five elbows of 5 ft make 39 ft, over 35 ft"}
- {clause: M1505.4.3, element: ventilation_system.heat recovery ventilator, set: {run_time: 50%},
   why: "Half the time doubles the rate: at least 2 x 71 cfm, and 90 cfm is there"}
