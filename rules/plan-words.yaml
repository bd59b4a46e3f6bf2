# The words that plancheck looks for on the sheets of a plan set. Each is a regular expression, matched in any case.
# docs/plans.md says what is done with them. The names of a schedule's columns are in schedule-names.yaml.
format: 1

patterns:
  sheet_number: '[A-Z]{1,3}[-. ]?\d{1,3}(?:[.-]\d{1,3})?[a-z]?'
  sheet_number_label: '(?:sheet|sht|drawing|dwg|layout|page)\.?(?: ?(?:no|number|id|#))?\.?:?'
  sheet_title_label: '(?:(?:sheet|drawing|layout) (?:title|name|contents?|description)|title):?'
  # What a title block holds besides the title.
  not_a_title: >-
    .*:|(?:scale|date|drawn|checked|designed|approved|job|project|client|owner|revisions?|rev|issued?|copyright|phone|sheet)\b.*|
    .*\b\d{1,4}[-/.]\d\d?[-/.]\d{1,4}\b.*|.*\b(?:19|20)\d\d\b.*|.*\b[A-Z]{2},? \d{5}\b.*|\d+ of \d+|of|as (?:noted|indicated|shown)|
    \d+ .*\b(?:st|street|rd|road|ave|avenue|dr|drive|ln|lane|way|blvd|ct|court|hwy|trail|pl|place)\b.*|
    .*(?:@\w|www\.|\.com\b|=|©|not for construction|\bresidence\b).*
  drawing_name: >-
    \b(?:plans?|elevations?|sections?|details?|schedules?|notes|cover|index|floor|framing|foundation|site|roof|stairs?|
    views?|perspectives?|specifications|title sheet|layout|diagrams?)\b
  floor_plan: '\b(?:floor|level|basement|unit|dimension(?:ed)?|construction|proposed)\b.*\bplans?\b|\bplans?\b.*\b(?:floor|level)\b|\b(?:floor|level \d|basement)$'
  # Views that repeat the rooms, or show rooms that will not be built.
  other_view: >-
    \b(?:electrical|lighting|power|mechanical|hvac|plumbing|framing|foundation|roof|ceiling|site|demo(?:lition)?|existing|
    as.built|elevations?|sections?|details?|bracing|finish|furniture|enlarged|key)\b
  aside: '(?:\w+ ){0,2}(?:legend|notes|symbols|abbreviations|index):?'
  not_to_scale: '(?:scale:? ?)?(?:n\.?t\.?s\.?|not to scale|no scale)|scale:? ?none'
  edition: >-
    \b(?:19|20)\d\d (?:I[RB]C|IECC|C[RB]C|ORSC|(?:[A-Z]+ ){1,3}(?:residential|building|energy conservation)(?: specialty)? code)\b|
    \b(?:I[RB]C|IECC)[- ,]+(?:19|20)\d\d\b
  criteria_subject: '\b(?:wind|snow|seismic|frost|exposure|exp|climate|sdc|v ?ult|v ?asd|pg)\b'
  # What may stand between a criterion's label and its value.
  criteria_filler: >-
    \([^)]{0,30}\)|[\s:=.,_"'…–—-]|3[- ]sec(?:ond|\.)? gust|
    \b(?:is|of|shall be|speed|load|category|zone|v|v ?ult|v ?asd|pg|ultimate|below grade|min|minimum)\b
  # A note that states a rule of the code, and not this site's value: "in seismic design category C, D0 or D1".
  criteria_condition: '\b(?:in|for|where|if|when)(?: (?:the|an?|areas of|seismic))? $'
  criteria_list: '(?:,|\s(?:or|and|through|thru|&)) (?:[A-E][012]?|\d)\b(?! ?sec)(?!-)|\sor (?:less|more|greater)'
  # A note that denies its value, or gives it for another building.
  criteria_denial: '\b(?:not|never|except|unless|other than|existing|exist\.|original|former|previous)(?!\w)[^.;]*$'
  # After a second value, these words say that it is of something else: "115 mph (90 mph ASD)".
  criteria_other: '[ (]*(?:v ?asd|asd|nominal|allowable|fastest|roof|flat)\b'
  other_unit: '\b(?:kpa|kn/m|kg/m|m/s|km/h|kph|knots|mm|cm)|\(m\)'
  room_qualifier: 'master|mstr\.?|m\.|primary|guest|main|new|\(n\)|upper|lower|front|rear|formal|open|owner''?s|kids?|\d[- ]car|(?:one|two|three)[- ]car'
  # With these words, a text that names a kind is not the title of its schedule.
  not_a_schedule: '\b(?:see|refer|per|notes?|demo|demolition)\b|(?<!& )(?<!and )(?<!/)\bhardware\b'
  ditto: '"|〃|do\.?|ditto'
  ceiling: '\b(?:clg|ceil(?:ing)?|c\.?h)\b\.?'
  sloped_ceiling: 'vault|slop|cath|tray|varies|open to'
  sloped_alone: '\(?(?:vault|cathedral|slope[sd]\b)'
  ceiling_fitting: '\b(?:fan|light|joists?|access)\b'
  # All that may stand beside a ceiling's height. With any other word, the figure may be of something else.
  beside_a_ceiling: '(?:[\s:=@().,-]|\b(?:clg|ceil(?:ing)?|c\.?h|ht|hgt|height|high|a\.?f\.?f|flat|fin(?:ish(?:ed)?)?|min|typ|at|new|existing|e|n)\b)*'
  # Under a room's name, these say that part of its ceiling is lower.
  lower_ceiling: '\b(?:soffit|duct|beam|girder|bulkhead|drop(?:ped)?|furr(?:ed|ing)?|lower(?:ed)?)s?\b'
  # The words of a stamp that takes a whole sheet out of the set. The second count only if they are very large.
  superseded: '(?:void\W+)?(?:super[sc]eded|obsolete)\b.*'
  void: 'void(?:ed)?\b.*|do not use|(?:sheet )?(?:not used|deleted|withdrawn)'
  # A stamp with these words lies over a sheet, and changes nothing on it.
  watermark: 'preliminary|not ?for|draft|review|approved|confidential|\bcopy\b|permit set'
  # A remark in a schedule's row, alone or between commas.
  not_built: >-
    (?:(?:existing|exist\.?|\(e\)) )?(?:(?:window|door|opening) )?(?:to be )?
    ?(?:removed?|demo(?:lish(?:ed)?)?\.?|deleted?|omit(?:ted)?|infill(?:ed)?|abandoned|void(?:ed)?|not used)|
    (?:future|optional|opt\.|alternate)(?: (?:window|door|room))?
  replaced: '\b(?:replac|reinstall|relocat|reus|re-us)'
  existing: '\b(?:existing|exist\.|as.built)|\(e\)'
  option: '\b(?:option(?:al)?|opt\.|alternat(?:e|ive)|future)(?!\w)'
  # Beside a remark in the same cell, these deny it.
  denial: 'no|non|not|none|n|a|n\.?a\.?'
  # Under a room's name, this makes it a bedroom too.
  also_a_bedroom: '[(/ ]*(?:or |opt\.? |optional )?(?:guest )?(?:bed(?: ?room)?|bdrm\.?|guest)(?: ?#?\d)?\)?'
  # The words of a schedule's title that do not tell it from another.
  title_filler: 'schedules?|and|of|the|\W+|\d+'

schedules: [door, window, room, header]

# Titles that name no kind. Such a table is read only if it has a column like this.
other_titles:
  - {title: '\b(?:glazing|fenestration|openings?) sched', column: 'width|w|.*\bsize\b.*', kinds: [door, window]}
  - {title: '\b(?:finish(?:es)?|light\W.*vent\w*\.?) sched', column: '(?:room|rm\.?)(?: name| no\.?| number| #)?', kinds: [room]}

# Headers whose meaning only the cells under them tell. The first row is used only where no column holds the marks.
open_headers:
  - header: '(?:door|window|dr|win|wdw|opening)\.? ?(?:#|no\.?|type)?|type|i\.?d\.?|letter|designation|call ?out'
    cells: '[A-Z]{0,3}[-. ]?\d{0,3}[A-Z]?'
    means: Tag
  - {header: &clear '(?:net )?(?:clear|clr\.?|egress) (?:opening|opng\.?|opg\.?)', cells: '\d.*[x×] ?\d.*', means: Clear opening size}
  - {header: *clear, cells: '[\d.]+ ?(?:s\.?f\.?|sq.*)', means: Clear opening area}

# A remark in a schedule's row, alone or between commas, that claims a fact. The fact's own column comes first.
remarks:
  - {kind: window, words: '(?:meets |emergency )?(?:egress|eero)(?: window| req(?:uired|''d)\.?)?\.?', fact: escape_opening, value: "yes"}

criteria:
  site.ultimate_wind_speed:
    label: '(?:ultimate|basic|design) (?:design )?wind(?: speed| velocity)?|wind (?:design )?(?:speed|velocity|load)|v ?ult|wind(?= ?:)'
    unless: 'nominal|asd|allowable|fastest'
    value: '\d{2,3} ?mph'
    unit: mph
  site.nominal_wind_speed:
    label: '(?:nominal|allowable stress|asd) (?:design )?wind(?: speed)?|v ?asd'
    value: '\d{2,3} ?mph'
    unit: mph
  site.exposure_category:
    label: '(?:wind )?exposure(?: category)?|exp\.'
    unless: 'snow|concrete|factor|rated|sheathing|plywood|osb'
    value: '[BCD]'
  site.ground_snow_load:
    label: 'ground snow(?: load)?|snow load,? \(?ground\)?|\bpg'
    value: '\d{1,3}(?:\.\d)? ?psf'
    unit: psf
  site.seismic_design_category:
    label: 'seismic (?:design )?cat(?:egory|\.)|sdc'
    value: 'D[- ]?[012₀₁₂]|[A-E]'
    spellings: {'D[- ]?[0₀]': D0, 'D[- ]?[1₁]': D1, 'D[- ]?[2₂]': D2}
  site.frost_depth:
    label: 'frost (?:line )?depth|frost line|frost penetration'
    value: >-
      \d ?(?:'|ft\.?|feet)(?: ?-? ?\d\d?(?: \d/\d)? ?(?:"|in(?:ches)?)|-\d\d?)|\d'|\d\d?(?: \d/\d)? ?(?:"|in(?:ches)?|ft|feet)
  site.climate_zone:
    label: 'climate zone'
    value: '4 ?C|marine 4|4 marine|[1-8](?: ?[ABC])?'
    spellings: {'4 ?C|marine 4|4 marine': marine-4, '([1-8]) ?[ABC]': '\1'}

# A label is one of these names, with an optional qualifier before it and a number after it.
rooms:
  toilet: 'powder|pwdr?\.?|half bath|1/2 bath|toilet|w\.?c\.?'
  bathroom: 'bath(?:room)?|ba\.|en ?suite'
  closet: '(?:walk[- ]in )?closet|clo?s?\.|w\.?i\.?c\.?|pantry|linen|coats'
  laundry: 'laundry|lndry\.?'
  garage: 'garage'
  bedroom: 'bed ?room|bed|bdrm\.?|br|(?:master|primary|owner''?s) suite|nursery|(?:den|study|office|bonus) ?/ ?(?:bed(?: ?room)?|guest)|(?:bed ?room|guest) ?/ ?(?:den|study|office)'
  living: 'living(?: ?[/&] ?(?:dining|kitchen))*|family|great|den|study|office|library|rec(?:reation)?|media|bonus|play'
  dining: 'dining|breakfast|nook'
  kitchen: 'kitchen|kit\.'
  hallway: 'hall(?:way)?|corridor|foyer|entry|mud(?:room)?|vestibule'
  utility: 'utility|mech(?:anical|\.)?'
  storage: 'storage|stor\.'
  sunroom: 'sun ?room'

# The kind of element that such a label stands for, and the fact that each part of it gives.
room_label:
  kind: room
  name: use
  area: floor_area
  shorter_side: least_width
  ceiling: ceiling_height
  sloped_ceiling: {ceiling_form: sloped}
  bedroom: bedroom
  # A schedule of rooms often leaves these out.
  minor: [closet, storage]

call_sizes:
  # A size is of the first kind whose letters follow it. Failing that, of the first that lists its height, or else of the last.
  kinds:
    door:
      letters: 'dr|door|sgd|pkt|pocket|bifold|bi-fold|bypass|french|ohd|barn'
      heights: [6'-6", 6'-8", 6'-10", 7'-0", 8'-0"]
    window:
      letters: 'sh|dh|sc|dc|cs|csmt|casement|aw|awn|awning|fx|fix|fixed|pw|pic|xo|ox|xox|ls|rs|hs|hopper|win|wdw|window|egress|eero'
  # Letters that may follow a size of any kind.
  other_letters: 't|temp|tempered|sl|sld|slider|sliding|obs|sg|l|r'
  sides: [width, height]
  facts:
    'egress|eero': {escape_opening: "yes"}
    'sgd': {sliding: "yes"}
  not_after: '\b(?:job|project|permit|plan|lot|date|no|number|model|elev|suite|box)\b|#'

certificate:
  marks: [REScheck, Compliance Certificate]
  entries:
    Energy code: 'energy code:? +(.+)'
    Location: '^location:? +(.+)'
    Conditioned floor area: 'conditioned floor area:? +([\d,.]+ ?ft ?[2²])'
    Glazing area: 'glazing area(?: percentage)?:? +([\d.]+ ?%)'
    Climate zone: 'climate zone:? +(\d(?: ?[ABC])?)\b'
    Compliance: 'compliance:? +((?:pass|fail|invalid)\w*.*)'
    Path: 'compliance:.* using (ua trade-off|performance)'
    Better than code: '([\d.]+ ?%) better than code'
    Worse than code: '([\d.]+ ?%) worse than code'
    Maximum UA: 'maximum ua:? +([\d,]+)'
    Your UA: 'your ua:? +([\d,]+)'
  facts:
    Conditioned floor area: building.conditioned_floor_area
    Path: building.energy_path
  claims: {Your UA: building.proposed_ua, Maximum UA: building.allowed_ua}
  fails: 'fail|invalid'
  table: 'assembly'
  columns: {area: 'gross area|.*perimeter', cavity: 'cavity', continuous: 'cont', factor: '(?:prop\w*\.? )?u-factor'}
  # A row is of the first sort whose words it has, or else of the last.
  rows:
    - words: 'skylight'
      kind: fenestration
      opening: yes
      without: &insulation [cavity, continuous]
      reads: &product {area: area in ft2, factor: u_factor in U}
      facts: {product: skylight}
    - {words: 'door.*(?:glass|over 50)|(?:glass|patio|sliding) door', kind: fenestration, opening: yes, without: *insulation, reads: *product, facts: {product: glazed-door}}
    - {words: '\bdoors?\b', kind: fenestration, opening: yes, without: *insulation, reads: *product, facts: {product: opaque-door}}
    - {words: 'window|glazing', kind: fenestration, opening: yes, without: *insulation, reads: *product, facts: {product: window}}
    - words: 'slab.on.grade'
      kind: insulated_assembly
      reads: {area: perimeter in ft, continuous: continuous_r_value in R, factor: f_factor}
      facts: {part: slab}
    - words: 'cathedral'
      kind: insulated_assembly
      reads: &assembly {area: area in ft2, cavity: r_value in R, continuous: continuous_r_value in R, factor: u_factor in U}
      facts: {part: vaulted-ceiling}
    - {words: '(?:ceiling|roof).*:.*steel', kind: insulated_assembly, reads: *assembly, facts: {part: steel-ceiling}}
    - {words: 'floor.*:.*steel (?:joist|frame.*over)', kind: insulated_assembly, reads: *assembly, facts: {part: steel-floor}}
    - {words: 'wall.*:.*steel frame', kind: insulated_assembly, reads: *assembly, facts: {part: steel-wall}}
    - {words: 'flat ceiling|energy truss', kind: insulated_assembly, reads: *assembly, facts: {part: ceiling}}
    - {words: 'all.wood joist', kind: insulated_assembly, reads: *assembly, facts: {part: floor}}
    - {words: 'wood frame, ?\d\d', kind: insulated_assembly, reads: *assembly, facts: {part: wood-wall}}
    - {words: 'basement.*:', kind: insulated_assembly, reads: *assembly, facts: {part: basement-wall}}
    - {words: 'crawl.*:', kind: insulated_assembly, reads: *assembly, facts: {part: crawl-space-wall}}
    - {words: '.*:.*\bother\b', kind: insulated_assembly, reads: *assembly}
