format: 1

# The tables are for Grade 60 bars. They may not be interpolated, nor used for a soil that they do not list.
tables:
  concrete_walls_6_in:
    clause: Table R404.1.2(2)
    title: Vertical bars in the center of 6 in flat concrete walls
    evidence: read
    keys:
      height: {unit: ft, match: next-up}
      backfill: {unit: ft, match: next-up}
      soil: {like: site.soil_class}
    columns:
      bar: {type: integer, limit: minimum}
      spacing: {unit: in, limit: maximum}
    notes:
      x: This is more steel than the copy that was read gives for a greater load, so the bar size may be a misprint.
    grid: tables/concrete-walls-6-in.csv

  concrete_walls_8_in:
    clause: Table R404.1.2(3)
    title: Vertical bars in the center of 8 in flat concrete walls
    evidence: read
    keys:
      height: {unit: ft, match: next-up}
      backfill: {unit: ft, match: next-up}
      soil: {like: site.soil_class}
    columns:
      bar: {type: integer, limit: minimum}
      spacing: {unit: in, limit: maximum}
    grid: tables/concrete-walls-8-in.csv

  concrete_walls_10_in:
    clause: Table R404.1.2(4)
    title: Vertical bars in the center of 10 in flat concrete walls
    evidence: read
    keys:
      height: {unit: ft, match: next-up}
      backfill: {unit: ft, match: next-up}
      soil: {like: site.soil_class}
    columns:
      bar: {type: integer, limit: minimum}
      spacing: {unit: in, limit: maximum}
    grid: tables/concrete-walls-10-in.csv

  waffle_walls_6_in:
    clause: Table R404.1.2(5)
    title: Vertical bars in 6 in waffle-grid walls
    evidence: read
    keys:
      height: {unit: ft, match: next-up}
      backfill: {unit: ft, match: next-up}
      soil: {like: site.soil_class}
    columns:
      bar: {type: integer, limit: minimum}
      spacing: {unit: in, limit: maximum}
    notes:
      x: This is more steel than the copy that was read gives for a greater load, so the bar size may be a misprint.
    grid: tables/waffle-walls-6-in.csv

  waffle_walls_8_in:
    clause: Table R404.1.2(6)
    title: Vertical bars in 8 in waffle-grid walls
    evidence: read
    keys:
      height: {unit: ft, match: next-up}
      backfill: {unit: ft, match: next-up}
      soil: {like: site.soil_class}
    columns:
      bar: {type: integer, limit: minimum}
      spacing: {unit: in, limit: maximum}
    grid: tables/waffle-walls-8-in.csv

  screen_walls_6_in:
    clause: Table R404.1.2(7)
    title: Vertical bars in 6 in screen-grid walls
    evidence: read
    keys:
      height: {unit: ft, match: next-up}
      backfill: {unit: ft, match: next-up}
      soil: {like: site.soil_class}
    columns:
      bar: {type: integer, limit: minimum}
      spacing: {unit: in, limit: maximum}
    notes:
      x: This is more steel than the copy that was read gives for a greater load, so the bar size may be a misprint.
    grid: tables/screen-walls-6-in.csv

  flat_concrete_walls:
    clause: Table R404.1.2(8)
    title: Vertical bars near the inside face of flat concrete walls
    evidence: read
    keys:
      height: {unit: ft, match: next-up}
      backfill: {unit: ft, match: next-up}
      soil: {like: site.soil_class}
      thickness: {unit: in, match: next-down}
    columns:
      bar: {type: integer, limit: minimum}
      spacing: {unit: in, limit: maximum}
      thinner_if_strong: {has_note: l}
      plain_if_strong: {has_note: m}
    notes:
      x: This is more steel than the copy that was read gives for a greater load, so the bar size may be a misprint.
      l: The wall may be 2 in thinner if its concrete is of 4,000 psi.
      m: A 12 in wall may be plain if its concrete is of 3,500 psi.
    grid: tables/flat-concrete-walls.csv
