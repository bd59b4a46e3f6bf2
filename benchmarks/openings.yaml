format: 1
pack: benchmark-openings
title: Made-up rules that aggregate over related elements
source: {document: Benchmark Code, edition: "1", standing: research}

rules:
  - id: open-share
    clause: "21"
    title: Openings take at most half of a wall
    for: wall
    require: sum(width * height for opening) <= length * height / 2
    evidence: read

  - id: fits
    clause: "22"
    title: Each opening is lower than its wall
    for: wall
    require: all(height < wall.height for opening)
    evidence: read

  - id: even
    clause: "23"
    title: No wall is more than half as high again as the mean
    for: wall
    require: height <= 1.5 * building.mean_wall_height
    evidence: read

values:
  building:
    mean_wall_height: {clause: "23", unit: ft, formula: sum(height for wall) / count(wall)}
