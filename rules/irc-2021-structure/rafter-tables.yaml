format: 1

tables:
  rafters_20_psf:
    clause: Table R802.4.1(1)
    title: Spans of rafters under a roof live load of 20 psf, with no ceiling attached
    evidence: read
    keys:
      spacing: {unit: in, match: next-up}
      species: {like: rafter.species}
      grade: {like: rafter.grade}
      dead_load: {unit: psf, match: next-up}
      size: {like: rafter.size}
    columns:
      span: {unit: ft, limit: maximum, rises_with: size, falls_with: [spacing, grade, dead_load]}
      spans_farther: {has_note: b}
    notes:
      b: The member spans more than 26 ft, and the table does not say how much more.
      x: In the copy that was read, this span does not fit beam theory or the spans around it, and may be a misprint.
    note: Lumber longer than 20 ft may be hard to get.
    grid: tables/rafters-20-psf.csv

  rafters_20_psf_with_ceiling:
    clause: Table R802.4.1(2)
    title: Spans of rafters under a roof live load of 20 psf, with a ceiling attached
    evidence: read
    keys:
      spacing: {unit: in, match: next-up}
      species: {like: rafter.species}
      grade: {like: rafter.grade}
      dead_load: {unit: psf, match: next-up}
      size: {like: rafter.size}
    columns:
      span: {unit: ft, limit: maximum, rises_with: size, falls_with: [spacing, grade, dead_load]}
      spans_farther: {has_note: b}
    notes:
      b: The member spans more than 26 ft, and the table does not say how much more.
    note: Lumber longer than 20 ft may be hard to get.
    grid: tables/rafters-20-psf-with-ceiling.csv

  rafters_30_psf:
    clause: Table R802.4.1(3)
    title: Spans of rafters under a ground snow load of 30 psf, with no ceiling attached
    evidence: read
    keys:
      spacing: {unit: in, match: next-up}
      species: {like: rafter.species}
      grade: {like: rafter.grade}
      dead_load: {unit: psf, match: next-up}
      size: {like: rafter.size}
    columns:
      span: {unit: ft, limit: maximum, rises_with: size, falls_with: [spacing, grade, dead_load]}
      spans_farther: {has_note: b}
    notes:
      b: The member spans more than 26 ft, and the table does not say how much more.
      x: In the copy that was read, this span does not fit beam theory or the spans around it, and may be a misprint.
    note: Lumber longer than 20 ft may be hard to get.
    grid: tables/rafters-30-psf.csv

  rafters_30_psf_with_ceiling:
    clause: Table R802.4.1(4)
    title: Spans of rafters under a ground snow load of 30 psf, with a ceiling attached
    evidence: read
    keys:
      spacing: {unit: in, match: next-up}
      species: {like: rafter.species}
      grade: {like: rafter.grade}
      dead_load: {unit: psf, match: next-up}
      size: {like: rafter.size}
    columns:
      span: {unit: ft, limit: maximum, rises_with: size, falls_with: [spacing, grade, dead_load]}
      spans_farther: {has_note: b}
    notes:
      b: The member spans more than 26 ft, and the table does not say how much more.
      x: In the copy that was read, this span does not fit beam theory or the spans around it, and may be a misprint.
    note: Lumber longer than 20 ft may be hard to get.
    grid: tables/rafters-30-psf-with-ceiling.csv

  rafters_50_psf:
    clause: Table R802.4.1(5)
    title: Spans of rafters under a ground snow load of 50 psf, with no ceiling attached
    evidence: read
    keys:
      spacing: {unit: in, match: next-up}
      species: {like: rafter.species}
      grade: {like: rafter.grade}
      dead_load: {unit: psf, match: next-up}
      size: {like: rafter.size}
    columns:
      span: {unit: ft, limit: maximum, rises_with: size, falls_with: [spacing, grade, dead_load]}
      spans_farther: {has_note: b}
    notes:
      b: The member spans more than 26 ft, and the table does not say how much more.
      x: In the copy that was read, this span does not fit beam theory or the spans around it, and may be a misprint.
    note: Lumber longer than 20 ft may be hard to get.
    grid: tables/rafters-50-psf.csv

  rafters_50_psf_with_ceiling:
    clause: Table R802.4.1(6)
    title: Spans of rafters under a ground snow load of 50 psf, with a ceiling attached
    evidence: read
    keys:
      spacing: {unit: in, match: next-up}
      species: {like: rafter.species}
      grade: {like: rafter.grade}
      dead_load: {unit: psf, match: next-up}
      size: {like: rafter.size}
    columns:
      span: {unit: ft, limit: maximum, rises_with: size, falls_with: [spacing, grade, dead_load]}
    notes:
      x: In the copy that was read, this span does not fit beam theory or the spans around it, and may be a misprint.
    note: Lumber longer than 20 ft may be hard to get.
    grid: tables/rafters-50-psf-with-ceiling.csv

  rafters_70_psf:
    clause: Table R802.4.1(7)
    title: Spans of rafters under a ground snow load of 70 psf, with no ceiling attached
    evidence: read
    keys:
      spacing: {unit: in, match: next-up}
      species: {like: rafter.species}
      grade: {like: rafter.grade}
      dead_load: {unit: psf, match: next-up}
      size: {like: rafter.size}
    columns:
      span: {unit: ft, limit: maximum, rises_with: size, falls_with: [spacing, grade, dead_load]}
    notes:
      x: In the copy that was read, this span does not fit beam theory or the spans around it, and may be a misprint.
    note: Lumber longer than 20 ft may be hard to get.
    grid: tables/rafters-70-psf.csv

  rafters_70_psf_with_ceiling:
    clause: Table R802.4.1(8)
    title: Spans of rafters under a ground snow load of 70 psf, with a ceiling attached
    evidence: read
    keys:
      spacing: {unit: in, match: next-up}
      species: {like: rafter.species}
      grade: {like: rafter.grade}
      dead_load: {unit: psf, match: next-up}
      size: {like: rafter.size}
    columns:
      span: {unit: ft, limit: maximum, rises_with: size, falls_with: [spacing, grade, dead_load]}
    note: Lumber longer than 20 ft may be hard to get.
    grid: tables/rafters-70-psf-with-ceiling.csv

  raised_tie_factor:
    clause: Table R802.4.1(9)
    title: Factors on a rafter's span where the ties are raised
    evidence: read
    keys:
      ridge_to_tie_height: {match: next-down}
    columns:
      factor: {rises_with: ridge_to_tie_height}
    note: The key is the height of the ridge divided by that of the ties, so 4 stands for ties a quarter of the way up.
    grid: |
      ridge_to_tie_height | factor
      3                   | 0.67
      4                   | 0.76
      5                   | 0.83
      6                   | 0.90
      >= 7.5              | 1.00
