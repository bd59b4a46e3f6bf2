# The foundation plan and the rear deck.
format: 1

elements:
  footing:
    basement footing:
      {width: 20 in, thickness: 10 in, depth: 8'-2", exterior: yes, foundation_type: basement, stories: 2, wall_above: light-frame,
       building_width: 28 ft, wall_thickness: 10 in, bottom_slope: 0%, concrete_strength: 3000 psi}
    garage footing:
      {width: 16 in, thickness: 8 in, depth: 48 in, exterior: yes, foundation_type: slab, stories: 1, wall_above: light-frame,
       building_width: 22 ft, wall_thickness: 8 in, bottom_slope: 0%, concrete_strength: 3000 psi}
  pad_footing:
    column pads:
      {shape: rectangular, width: 32 in, thickness: 14 in, load: 12000 lb, bearing_width: 6 in, exterior: no, concrete_strength: 3000 psi}
  column:
    basement columns: {material: steel-pipe, width: 3.5 in, schedule_40: yes, rust_protected: yes, base_restrained: yes}
  foundation_wall:
    basement wall:
      construction: concrete
      thickness: 10 in
      height: 8 ft
      backfill_height: 7 ft
      supported_top_and_bottom: yes
      wall_above: light-frame
      wall_above_thickness: 6 in
      height_above_grade: 8 in
      vertical_bar: none
      horizontal_bars: 2
      concrete_strength: 3000 psi
      air_content: 6%
      exposed_to_weather: yes
      encloses: basement
      drain: yes
      moisture_protection: dampproofing
    garage stem wall:
      construction: concrete
      thickness: 8 in
      height: 4 ft
      backfill_height: 0 ft
      wall_above: light-frame
      wall_above_thickness: 6 in
      height_above_grade: 8 in
      vertical_bar: none
      horizontal_bars: 2
      concrete_strength: 3000 psi
      air_content: 6%
      exposed_to_weather: yes
      encloses: nothing
  retaining_wall: none
  crawl_space: none
  slab:
    basement slab:
      {use: interior, thickness: 4 in, concrete_strength: 3000 psi, below_grade: yes, base_thickness: 4 in, fill: none,
       vapor_retarder_mils: 10, vapor_retarder_class_a: yes}
    garage slab:
      {use: garage, thickness: 4 in, concrete_strength: 3500 psi, air_content: 6%, below_grade: no, fill: sand-or-gravel, fill_depth: 12 in}
  deck:
    rear deck:
      support: ledger
      species: southern-pine
      grade: No. 2
      decay_resistant: yes
      other_loads: no
      height: 42 in
      joist_size: 2x10
      joist_spacing: 16 in
      joist_span: 12 ft
      joist_cantilever: 0 ft
      decking: five-quarter-wood
      decking_layout: perpendicular
      beam_plies: 2
      beam_size: 2x10
      beam_span: 7 ft
      beam_cantilever: 1 ft
      center_beam: no
      flush_beam: no
      beam_connection: post-cap
      post_size: 6x6
      post_height: 2 ft
      post_base: connector
      footing_shape: round
      footing_size: 18 in
      footing_thickness: 10 in
      footing_depth: 48 in
      ledger_size: 2x10
      ledger_backing: band-joist
      ledger_fastener: bolts
      ledger_fastener_spacing: 16 in
      ledger_sheathing: half-inch-wood
      ledger_carries_beam: no
      ledger_flashed: yes
      ledger_flashing_height: 4 in
      lateral_ties: 2
      lateral_tie_capacity: 1500 lb
      lateral_tie_end_distance: 16 in
