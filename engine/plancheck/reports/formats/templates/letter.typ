// The correction letter. All words from a project arrive as JSON strings, which Typst shows and never evaluates.
#let letter = json(bytes(sys.inputs.letter))

#let soft = luma(85)
#let hairline = 0.4pt + luma(175)
#let small(body) = text(size: 9pt, fill: soft, body)
#let sentence(words) = if words == "" { "" } else { upper(words.first()) + words.slice(words.first().len()) }
#let counted(count, one, many) = str(count) + " " + if count == 1 { one } else { many }
#let blank(width) = box(width: width, height: 0.9em, stroke: (bottom: 0.5pt))
#let checkbox = box(width: 9pt, height: 9pt, stroke: 0.7pt, baseline: 1pt)
#let ruled(columns, headings, rows, size: 9.5pt) = {
  set text(size: size)
  set table.cell(breakable: false)
  table(
    columns: columns,
    stroke: (_, y) => (bottom: if y == 0 { 0.7pt } else { hairline }),
    inset: (left: 0pt, right: 7pt, y: 4pt),
    table.header(..headings.map(strong)),
    ..rows.flatten(),
  )
}
#let item(label, head, body) = block(above: 1.2em, {
  place(strong(label))
  pad(left: if label.len() > 4 { 3.2em } else { 2.2em }, { block(sticky: true, below: 0.65em, strong(head)); body })
})

#set document(title: "Plan review: " + letter.project, author: letter.letterhead.slice(0, calc.min(1, letter.letterhead.len())), date: none)
#set text(font: "Libertinus Serif", size: 11pt, lang: "en", hyphenate: false)
#set par(spacing: 0.85em, leading: 0.55em)
#set list(indent: 0.4em)
#set page(paper: "us-letter", margin: (x: 1in, top: 0.9in, bottom: 1in), footer: context small(grid(
  columns: (1fr, auto),
  gutter: 1em,
  [#letter.project.clusters().slice(0, calc.min(70, letter.project.clusters().len())).join(), plan review round #letter.round],
  [Page #counter(page).display("1 of 1", both: true)],
)))
#show heading.where(level: 1): set text(size: 13pt)
#show heading.where(level: 2): set text(size: 11pt)
#show heading: set block(above: 1.5em, below: 0.8em)
#show raw: set text(size: 8pt)
// A name with no spaces must still wrap inside the page.
#show regex("[^\s(]{40,}"): long => long.text.clusters().chunks(16).map(part => box(part.join())).join()

// The letter

#if letter.letterhead.len() > 0 {
  align(center, {
    text(size: 16pt, weight: "bold", letter.letterhead.first())
    for words in letter.letterhead.slice(1) { linebreak(); text(size: 10pt, words) }
  })
} else {
  align(center, text(size: 16pt, weight: "bold")[Plan review])
}
#line(length: 100%, stroke: 0.8pt)
#v(0.4em)

#let detail(label, name) = if name in letter.details { (label, letter.details.at(name)) } else { () }
#grid(
  columns: (auto, 1fr), column-gutter: 1.2em, row-gutter: 0.6em,
  [Date], if letter.date == "" { blank(12em) } else { letter.date },
  ..detail([To], "applicant"),
  [Project], strong(letter.project),
  ..detail([Address], "address"),
  ..detail([Permit], "permit_number"),
  [Review], [Round #letter.round],
  ..if letter.law != "" { ([Law of], letter.law) } else { () },
)
#v(0.5em)

#let differing = letter.figures.filter(figure => not figure.agrees)
#let papers = letter.duties.filter(duty => duty.category in ("submittal", "design"))
#let inspections = letter.duties.filter(duty => duty.category not in ("submittal", "design"))

Dear #letter.details.at("applicant", default: "Applicant"),

The facts submitted for this project have been checked against:
#list(..letter.works)

#block(width: 100%, inset: 10pt, stroke: 0.8pt, fill: luma(247), breakable: false, above: 1.1em, below: 1.1em, {
  if letter.decided_sentence == "" {
    text(size: 12.5pt, strong(letter.verdict_sentence))
  } else {
    text(size: 12.5pt, strong(letter.decided_sentence))
    parbreak()
    [Before decisions: #letter.verdict_sentence]
  }
  parbreak()
  [Checks: #letter.totals_sentence.]
  if letter.cautions.len() > 0 { parbreak(); small(letter.cautions.join(" ")) }
})

#let requests = (
  (letter.correction_count, "make the ", "correction", "corrections"),
  (letter.questions.len(), "answer the ", "question", "questions"),
).filter(request => request.first() > 0).map(((count, verb, one, many)) => verb + if count == 1 { one } else { counted(count, one, many) })
#if requests.len() > 0 [
  Please #requests.join(" and ") below, then resubmit. Refer to each item by its number.
] else if letter.verdict == "complies" [
  No corrections are required under the clauses checked. This letter is not a permit.
] else [
  No corrections are required so far, but the review is not complete.
]

#if letter.correction_count > 0 [= Corrections]
#for row in letter.corrections {
  let head = sentence(row.element) + ", " + row.clause + if row.provisional { " (provisional)" }
  block(breakable: false, above: 1.2em, item(str(row.number) + ".", head, {
    set par(spacing: 0.65em)
    let parts = ([Required], [#row.title. \ #small(row.citation)])
    let found = ()
    if row.figures != "" { found.push(sentence(row.figures) + ".") }
    if row.reason != "" { found.push(row.reason) }
    if row.requirement != "" { found.push("Not met: " + row.requirement + ".") }
    if row.provided != "" {
      if row.facts.len() > 1 and not row.more_facts {
        found.push(small("Based on " + row.facts.map(fact => fact.name + ": " + fact.value).join("; ") + "."))
      }
    } else {
      found += row.facts.map(fact => [#fact.about: #strong(fact.value)])
      if row.more_facts { found.push(small[and other facts]) }
    }
    if found.len() > 0 { parts += ([Found], found.join(linebreak())) }
    if row.decision != "" { parts += ([Decision], row.decision) }
    if row.remedies.len() == 1 { parts += ([Remedy], sentence(row.remedies.first())) }
    if row.remedies.len() > 1 {
      parts += ([Remedy], [Any one of these would clear this item: #list(..row.remedies)])
    }
    show grid.cell.where(x: 0): emph
    grid(columns: (4.6em, 1fr), row-gutter: 0.7em, ..parts)
  }))
}
#if letter.brief_corrections.len() > 0 [
  == Further corrections, in brief
  #ruled((auto, 1fr, 1fr, 4fr), ("No.", "Clause", "Element", "Finding"),
    letter.brief_corrections.map(row => (str(row.number), row.clause, row.element, row.brief)), size: 9pt)
]
#if letter.corrections_note != "" { block(above: 1.2em, strong(letter.corrections_note)) }

#if letter.questions.len() > 0 [= Questions]
#for (index, ask) in letter.questions.enumerate(start: 1) {
  item("Q" + str(index) + ".", ask.question, [For #ask.subject. #small[#ask.expects. Needed for #ask.clauses.]])
}

#if differing.len() > 0 [
  = Figures in your calculations that could not be reproduced
  #block(sticky: true)[Please correct or explain each of these, unless a decision below settles it.]
  #ruled((2fr, auto, auto, 3fr), ("Figure", "Yours", "Recomputed", "Remark"),
    differing.map(figure => (sentence(figure.subject), figure.claimed, figure.computed, figure.remark)))
  #small(letter.figures_note)
]

#if letter.matters.len() > 0 [
  = Awaiting the reviewer's decision
  #block(sticky: true)[The reviewer must settle these items. You may send evidence on any of them.]
]
#for (index, matter) in letter.matters.enumerate(start: 1) {
  item("R" + str(index) + ".", matter.title, {
    set par(spacing: 0.65em)
    block(sticky: true, small(matter.citation))
    matter.reason
    list(..matter.elements.map(sentence))
  })
}

#if letter.decisions.len() > 0 [= The reviewer's decisions]
#for decision in letter.decisions {
  block(above: 1.1em, below: 0.65em, sticky: true, strong(decision.heading))
  decision.lines.join(" ")
}

#if papers.len() > 0 [
  = Documents and designs to supply
  #list(spacing: 0.8em, ..papers.map(duty => [#duty.title. #small[#duty.clause. #duty.remark]]))
]

#block(breakable: false, above: 1.6em)[
  Appendix A gives the calculations, and Appendix B the inspection checklist. Appendix C lists what was assumed and
  what was not checked; the project must still meet those requirements that apply to it. #letter.disclaimer

  #v(0.4em)
  Sincerely,
  #v(1.8em)
  #blank(18em) \
  #small[Plan reviewer]
]

#pagebreak()
= Appendix A. Calculations

#if letter.governing.len() == 0 [No clause applied.] else [
  Each requirement that applied is listed once, for the element that governs it. "Used" is the share of the limit that is taken up.

  #ruled((1.15fr, 3fr, 2.3fr, auto, 0.95fr), ("Clause", "Requirement and element", "Figures", "Used", "Result"),
    letter.governing.map(row => (
      row.clause,
      [#row.title \ #text(fill: soft, row.element + if row.among > 1 { ", worst of " + str(row.among) })],
      (row.provided, row.limit).filter(words => words != "").join(linebreak()),
      row.percent,
      if row.outcome == "pass" { row.outcome_words } else { strong(row.outcome_words) },
    )), size: 8.5pt)
]

#if letter.workings_cut { small[Only some of the working is printed below. The HTML report holds more.] }
#for work in letter.workings {
  let row = work.entry
  heading(level: 2, (if row.number != none { "Item " + str(row.number) + ". " }) + sentence(row.element) + ", " + row.clause + ": " + row.outcome_words)
  block(sticky: true, below: 0.6em, small(row.title + ". " + row.citation))
  if work.sketch != none {
    block(breakable: false, sticky: true, {
      image(bytes(work.sketch.svg), format: "svg", width: 62%, alt: work.sketch.caption)
      small("To scale: " + work.sketch.caption)
    })
  }
  let lines(steps) = steps.map(step => (
    sentence(step.name),
    {
      for form in step.forms { raw(form); linebreak() }
      [→ #strong(step.result)]
      if step.source != "" { text(fill: soft)[ #h(0.5em) #step.about (#step.source)] }
    },
  ))
  let given = work.inputs.map(fact => (sentence(fact.name), [#strong(fact.value) #h(0.5em) #text(fill: soft, fact.origin)]))
  set text(size: 9pt)
  set table.cell(breakable: false)
  table(columns: (1fr, 3fr), stroke: (x: none, y: hairline), inset: (left: 0pt, right: 7pt, y: 3pt),
    ..(given + lines(work.steps) + lines(work.conditions)).flatten())
  if work.shares_steps { small[Steps already shown for this element are not repeated. ] }
  if work.note != "" { small(work.note) }
}

// The checklist is taken to the site, so it has a page of its own.
#if inspections.len() > 0 { pagebreak() }
= Appendix B. Inspection checklist

#if inspections.len() == 0 [
  The clauses checked call for no inspection or test. Other provisions may.
] else {
  ruled((auto, 1fr, 5.5em, 5.5em), ("Done", "Inspection or test", "Date", "Initials"),
    inspections.map(duty => (checkbox, [#duty.title. \ #small[#duty.citation. #duty.remark]], [], [])), size: 10pt)
  pagebreak()
}

= Appendix C. Limits of this review

#set text(size: 9.5pt)
== Not checked
Nothing outside the sources named on the first page was checked#if letter.not_checked.len() > 0 [, nor were these matters].
#for group in letter.not_checked {
  block(sticky: true, above: 1em, emph(group.heading))
  list(..group.lines)
}

#if letter.defaults.len() > 0 [
  == Assumed where the submittal is silent
  #list(..letter.defaults.map(group => [#emph(sentence(group.heading)). #sentence(group.lines.join("; ")).]))
]

#if letter.notes.len() > 0 [
  == Notes
  #list(..letter.notes)
]

== Record
#block(sticky: true)[Made by #letter.program from these files.]
#ruled((1fr, auto), ("File", "SHA-256"),
  letter.ingredients.map(part => (part.role + " " + part.name, text(font: "DejaVu Sans Mono", size: 7pt, part.sha256))), size: 9pt)
