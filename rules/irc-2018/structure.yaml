format: 1

amendments:
  - replace: site.wind_design_required
    formula: wind_design_region
    note: The map is Figure R301.2(5)B.

  - replace: wall.wood_story_limit
    formula: 11 ft 7 in

  - replace: taller-wall
    when: taller_by_wall_chapter and (light_wall_system or construction in ["masonry", "wood-frame"])

  - replace: member-deflection
    note: >-
      The wind load may be taken as 0.7 times the allowable-stress load on components and cladding. This edition does not
      say that the limit for a veneer lintel includes dead load.

  - replace: construction-documents
    title: Two sets of documents show the work and how it complies, unless the official waives them. R106.1.1 allows digital ones

  - delete: storm-shelter-documents
