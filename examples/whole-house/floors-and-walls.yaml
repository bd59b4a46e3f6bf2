# The floor and wall framing, the bracing and the siding.
format: 1

elements:
  floor_joist:
    first floor joists:
      {size: 2x10, spacing: 16 in, species: SPF, grade: No. 2, span: 13'-6", live_load: 40 psf, dead_load: 10 psf,
       bears_on: wood, end_bearing: 2 in}
    second floor joists:
      {size: 2x10, spacing: 16 in, species: SPF, grade: No. 2, span: 13'-6", live_load: 30 psf, dead_load: 10 psf, sleeping_area: yes,
       bears_on: wood, end_bearing: 1 3/4 in}
  floor_cantilever: none
  floor_opening:
    stairwell: {header_span: 3'-4", header_plies: 2, trimmer_plies: 2}
  subfloor:
    floor sheathing:
      {material: OSB, span_rating: 24 oc, thickness: 23/32 in, joist_spacing: 16 in, edges_supported: yes, nail: 8d,
       edge_nail_spacing: 6 in, field_nail_spacing: 12 in}
  header:
    second floor headers:
      {size: (2) 2x8, species: SPF, grade: No. 2, span: 3'-3", exterior: yes, supports: roof-and-ceiling, top_braced: no,
       jack_studs: 2, full_height_studs: 1}
    first floor headers:
      {size: (2) 2x10, species: SPF, grade: No. 2, span: 5 ft, exterior: yes, supports: roof-ceiling-and-one-center-bearing-floor,
       top_braced: yes, jack_studs: 2, full_height_studs: 1}
    garage door header:
      {size: (3) 2x12, species: SPF, grade: No. 2, span: 8'-3", exterior: yes, supports: roof-and-ceiling, top_braced: yes,
       jack_studs: 2, full_height_studs: 2}
    basement girder:
      {size: (4) 2x12, species: SPF, grade: No. 2, span: 6'-8", exterior: no, supports: two-floors, top_braced: yes,
       bears_on: posts, end_bearing: 3 in}
  stud_wall:
    outside walls:
      {position: exterior, size: 2x6, spacing: 16 in, height: 8 ft, supports: one-floor-and-roof, grade: No. 2, top_plates: 2,
       sheathing: OSB, sheathing_thickness: 7/16 in, span_rating: 24/16, nail: 8d, edge_nail_spacing: 6 in, field_nail_spacing: 12 in,
       dense_lumber: yes}
    center bearing wall: {position: interior, size: 2x4, spacing: 16 in, height: 8 ft, supports: one-floor, grade: stud, top_plates: 2}
    partitions: {position: interior, size: 2x4, spacing: 16 in, height: 8 ft, supports: nothing, grade: stud}
  braced_wall_line:
    first floor front:
      {method: WSP, stories_above: 1, spacing: 28 ft, length: 40 ft, story_height: 9 ft, wall_height: 8 ft, parallel_lines: 2, offset: 0 ft,
       gypsum_inside: yes, joints_blocked: yes}
    first floor rear:
      {method: WSP, stories_above: 1, spacing: 28 ft, length: 40 ft, story_height: 9 ft, wall_height: 8 ft, parallel_lines: 2, offset: 0 ft,
       gypsum_inside: yes, joints_blocked: yes, bracing_length: 12 ft, panel_count: 3, end_distance: 0 ft, panel_gap: 14 ft}
    first floor ends:
      {method: WSP, stories_above: 1, spacing: 40 ft, length: 28 ft, story_height: 9 ft, wall_height: 8 ft, parallel_lines: 2, offset: 0 ft,
       gypsum_inside: yes, joints_blocked: yes, bracing_length: 16 ft, panel_count: 2, end_distance: 0 ft, panel_gap: 12 ft}
    second floor front and rear:
      {method: WSP, stories_above: 0, spacing: 28 ft, length: 40 ft, story_height: 9 ft, wall_height: 8 ft, parallel_lines: 2, offset: 0 ft,
       gypsum_inside: yes, joints_blocked: yes, bracing_length: 12 ft, panel_count: 3, end_distance: 0 ft, panel_gap: 14 ft}
    second floor ends:
      {method: WSP, stories_above: 0, spacing: 40 ft, length: 28 ft, story_height: 9 ft, wall_height: 8 ft, parallel_lines: 2, offset: 0 ft,
       gypsum_inside: yes, joints_blocked: yes, bracing_length: 12 ft, panel_count: 2, end_distance: 0 ft, panel_gap: 16 ft}
    garage walls:
      {method: WSP, stories_above: 0, spacing: 22 ft, length: 22 ft, story_height: 9 ft, wall_height: 8 ft, parallel_lines: 2, offset: 0 ft,
       gypsum_inside: yes, joints_blocked: yes, bracing_length: 8 ft, panel_count: 2, end_distance: 0 ft, panel_gap: 14 ft}
  braced_wall_panel:
    front left: {line: first floor front, start: 0 ft, length: 48 in}
    front center: {line: first floor front, start: 18 ft, length: 48 in}
    front right: {line: first floor front, start: 36 ft, length: 48 in}
  bracing_rectangle: none
  veneer_lintel: none
  wall_covering:
    vinyl siding:
      {material: vinyl, thickness: 0.044 in, backing: OSB, stud_spacing: 16 in, barrier: house-wrap, flashing: yes,
       ground_clearance: 8 in, vapor_retarder: class-2}
