format: 1
pack: cabins
title: Lake cabins (a made-up code)
source: {document: Example Cabin Code, edition: "2020", standing: adopted}

topics: {cabin-size: Size of a cabin}
topic: cabin-size
kinds:
  cabin: {label: cabin, plural: cabins, question: "Does the work include a cabin?"}
  jetty: {label: jetty, plural: jetties}
described_by: {cabin: [rafter]}
metric_figures: {30 in: 760 mm}
letter:
  units: us
  terms: {plan reviewer: plans examiner}
  chapters: {Example Cabin Code: {"4.1": Chapter 4 (framing)}}

facts:
  site:
    lake_wind: {unit: mph, about: Wind off the lake, stricter: higher}
  building:
    cabin_work: {one_of: [new, repair], about: The kind of work}
  cabin:
    length: {unit: ft, about: Outside length, label: length, question: "How long is it?", plausible: 4 ft to 40 ft}
    width: {unit: ft, about: Outside width, design_choice: no}
    area: {unit: ft2, about: Area inside the walls, at_most: length * width}
    setback: {unit: ft, about: Distance to the shore, caution: Measure from high water.}
    start: {unit: ft, about: Distance along the shore to its near end}
    plies: {type: integer, about: Plies of a rafter}
    rafter: {one_of: [2x4, 2x6], about: Size of a rafter, written_with: plies + rafter, spellings: {2x4: [light]}}
    rafter_span: {unit: ft, about: Span of a rafter, at_least: width / 2}
    sill_width: {unit: in, about: Width of the sill, plausible: 3 1/2 in to 12 in}
    raised:
      type: boolean
      about: It stands on posts
      default: false
      assumed: it stands on the ground
      ask_if_stated: [rail_height]
    rail_height: {unit: in, about: Height of the rail}
    flue_height: {unit: ft, about: Height of the flue, only_if: heated}
    heated: {type: boolean, about: It has a stove}
    painted: {type: boolean, about: It is painted}
    vents: {type: integer, about: Number of vents}
    anchors: {type: integer, about: Number of anchors}
  jetty:
    reach: {unit: ft, about: Length over the water}
  room:
    sleeping_area: {unit: ft2, about: Floor area for beds}

cross_checks:
  - id: length-and-width
    title: The cabin is wider than it is long
    for: cabin
    expect: width <= length
    hint: Check whether the two were swapped.

values:
  cabin:
    following: {clause: "3.3", formula: next(by start)}
    gap: {clause: "3.3", unit: ft, formula: following.start - start - length}

rules:
  - id: setback
    clause: "3.1"
    title: A cabin stands back from the shore
    for: cabin
    require: setback >= 5 ft
    correction: The cabin is {found} from the shore. Move it back to {limit}.
    evidence: read
  - {id: area, clause: "3.2", title: A cabin is small, for: cabin, require: area <= 200 ft2, evidence: read}
  - {id: gap, clause: "3.3", title: Cabins stand apart, for: cabin, when: has(following), require: gap >= 3 ft, evidence: read}
  - id: rafter
    clause: "4.1"
    title: The rafters span no further than the table allows
    for: cabin
    require: rafter_span <= rafter_spans(plies, rafter, site.lake_wind)
    cites_table: true
    evidence: read
  - {id: sill, clause: "4.2", title: The sill is wide, for: cabin, require: sill_width >= sills(length), evidence: read}
  - {id: flue, clause: "5.1", title: The flue is tall, for: cabin, require: flue_height >= 9 ft, evidence: read}
  - {id: paint, clause: "6.1", title: A cabin is painted, for: cabin, require: painted, evidence: read}
  - id: rail
    clause: "7.1"
    title: A raised cabin has a rail
    for: cabin
    when: raised
    require: rail_height >= 36 in
    evidence: unconfirmed
  - {id: vents, clause: "7.2", title: A cabin has vents, for: cabin, require: vents >= 2, evidence: unconfirmed}
  - {id: door, clause: "9.1", title: A door is wide, for: door, require: width >= 30 in, evidence: read}
  - id: bedroom
    clause: "9.2"
    title: A bedroom has room for a bed
    for: room
    when: use == "bedroom"
    require: sleeping_area >= 70 ft2
    evidence: read
  - {id: jetty, clause: "10.1", title: A jetty is short, for: jetty, require: reach <= 20 ft, evidence: read}
