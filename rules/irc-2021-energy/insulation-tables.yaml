format: 1

# No county is in zone 0, whose figures are those of zone 1. A choice between cavity and continuous insulation is laid out
# as the cavity insulation that is needed with each amount of continuous insulation.

tables:
  r_values:
    clause: Table N1102.1.3
    title: Least R-values of ceilings, mass walls, floors and slabs
    evidence: read
    keys:
      zone: {like: site.climate_zone}
    columns:
      ceiling: {unit: R, limit: minimum, rises_with: zone}
      mass_wall: {unit: R, limit: minimum, rises_with: zone}
      mass_wall_inside: {unit: R, limit: minimum, rises_with: zone}
      floor: {unit: R, limit: minimum, rises_with: zone}
      slab: {unit: R, limit: minimum, rises_with: zone}
      slab_depth: {unit: ft, limit: minimum, rises_with: zone}
    grid: |
      zone        | ceiling | mass_wall | mass_wall_inside | floor | slab | slab_depth
      1           | 30      | 3         | 4                | 13    | 0    | 0
      2           | 49      | 4         | 6                | 13    | 0    | 0
      3           | 49      | 8         | 13               | 19    | 10   | 2
      4           | 60      | 8         | 13               | 19    | 10   | 4
      marine-4, 5 | 60      | 13        | 17               | 30    | 10   | 4
      6           | 60      | 15        | 20               | 30    | 10   | 4
      7, 8        | 60      | 19        | 21               | 38    | 10   | 4

  wall_r_values:
    clause: Table N1102.1.3
    title: Least cavity insulation of wood-framed walls
    evidence: read
    keys:
      zone: {like: site.climate_zone}
      continuous: {unit: R, match: next-down}
    columns:
      cavity: {unit: R, limit: minimum, rises_with: zone, falls_with: continuous}
    notes:
      x: The copy that was read allows R-13 only with R-10 continuous. That may be a slip for R-5, which the 2024 edition has.
    grid: |
      continuous              | 0  | 5     | 10 | 15 | 20
      zone                    |    |       |    |    |
      1, 2                    | 13 | 13    | 0  | 0  | 0
      3                       | 20 | 20^x? | 13 | 0  | 0
      4, marine-4, 5, 6, 7, 8 | 30 | 20    | 13 | 13 | 0

  foundation_r_values:
    clause: Table N1102.1.3
    title: Least cavity insulation of basement and crawl space walls
    evidence: read
    keys:
      zone: {like: site.climate_zone}
      continuous: {unit: R, match: next-down}
    columns:
      cavity: {unit: R, limit: minimum, rises_with: zone, falls_with: continuous}
    grid: |
      continuous           | 0  | 5  | 10 | 15
      zone                 |    |    |    |
      1, 2                 | 0  | 0  | 0  | 0
      3                    | 13 | 0  | 0  | 0
      4                    | 13 | 13 | 0  | 0
      marine-4, 5, 6, 7, 8 | 19 | 13 | 13 | 0

  u_factors:
    clause: Table N1102.1.2
    title: Greatest U-factors of ceilings, walls and floors
    evidence: read
    keys:
      zone: {like: site.climate_zone}
    columns:
      ceiling: {unit: U, limit: maximum, falls_with: zone}
      frame_wall: {unit: U, limit: maximum, falls_with: zone}
      mass_wall: {unit: U, limit: maximum, falls_with: zone}
      mass_wall_inside: {unit: U, limit: maximum, falls_with: zone}
      floor: {unit: U, limit: maximum, falls_with: zone}
      basement_wall: {unit: U, limit: maximum, falls_with: zone}
      crawl_space_wall: {unit: U, limit: maximum, falls_with: zone}
    grid: |
      zone        | ceiling | frame_wall | mass_wall | mass_wall_inside | floor | basement_wall | crawl_space_wall
      1           | 0.035   | 0.084      | 0.197     | 0.17             | 0.064 | 0.360         | 0.477
      2           | 0.026   | 0.084      | 0.165     | 0.14             | 0.064 | 0.360         | 0.477
      3           | 0.026   | 0.060      | 0.098     | 0.12             | 0.047 | 0.091         | 0.136
      4           | 0.024   | 0.045      | 0.098     | 0.087            | 0.047 | 0.059         | 0.065
      marine-4, 5 | 0.024   | 0.045      | 0.082     | 0.065            | 0.033 | 0.050         | 0.055
      6           | 0.024   | 0.045      | 0.060     | 0.057            | 0.033 | 0.050         | 0.055
      7, 8        | 0.024   | 0.045      | 0.057     | 0.057            | 0.028 | 0.050         | 0.055

  fenestration_limits:
    clause: Table N1102.1.2
    title: Greatest U-factors and solar heat gain of windows, doors and skylights
    evidence: read
    keys:
      zone: {like: site.climate_zone}
    columns:
      vertical: {unit: U, limit: maximum, falls_with: zone}
      high_or_windborne: {unit: U, limit: maximum}
      skylight: {unit: U, limit: maximum, falls_with: zone}
      shgc: {type: number, limit: maximum}
      skylight_shgc: {type: number, limit: maximum}
    grid: |
      zone                 | vertical | high_or_windborne | skylight | shgc | skylight_shgc
      1                    | 0.50     | 0.50              | 0.75     | 0.25 | 0.30
      2                    | 0.40     | 0.40              | 0.65     | 0.25 | 0.30
      3                    | 0.30     | 0.30              | 0.55     | 0.25 | 0.30
      4                    | 0.30     | 0.30              | 0.55     | 0.40 | 0.40
      marine-4, 5, 6, 7, 8 | 0.30     | 0.32              | 0.55     | NR   | NR
