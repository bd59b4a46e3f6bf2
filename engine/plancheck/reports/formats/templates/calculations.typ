// The calculations behind a letter. All words from a project arrive as JSON strings, which Typst shows and never evaluates.
#let report = json(bytes(sys.inputs.data))

#let soft = luma(85)
#let hairline = 0.4pt + luma(175)
#let small(body) = text(size: 9pt, fill: soft, body)
#let sentence(words) = if words == "" { "" } else { upper(words.first()) + words.slice(words.first().len()) }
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

#set document(title: "Calculations: " + report.project, author: report.letterhead.slice(0, calc.min(1, report.letterhead.len())), date: none)
#set text(font: "Libertinus Serif", size: 11pt, lang: "en", hyphenate: false)
#set par(spacing: 0.85em, leading: 0.55em)
#set list(indent: 0.4em)
#set page(paper: "us-letter", margin: (x: 1in, top: 0.9in, bottom: 1in), footer: context small(grid(
  columns: (1fr, auto),
  gutter: 1em,
  [#report.project.clusters().slice(0, calc.min(70, report.project.clusters().len())).join(), plan review round #report.round],
  [Page #counter(page).display("1 of 1", both: true)],
)))
#show heading.where(level: 1): set text(size: 13pt)
#show heading.where(level: 2): set text(size: 11pt)
#show heading: set block(above: 1.5em, below: 0.8em)
#show raw: set text(size: 8pt)
// A name with no spaces must still wrap inside the page.
#show regex("[^\s(]{40,}"): long => long.text.clusters().chunks(16).map(part => box(part.join())).join()

#text(size: 16pt, weight: "bold", "Calculations: " + report.project)

#(("Plan review round " + str(report.round), report.date, report.law).filter(words => words != "").join(". ")).
Checked against:
#list(..report.works)

#block(width: 100%, inset: 10pt, stroke: 0.8pt, fill: luma(247), breakable: false, above: 1.1em, below: 1.1em, {
  if report.decided_sentence == "" {
    text(size: 12.5pt, strong(report.verdict_sentence))
  } else {
    text(size: 12.5pt, strong(report.decided_sentence))
    parbreak()
    [Before decisions: #report.verdict_sentence]
  }
  parbreak()
  [Checks: #report.totals_sentence.]
  if report.cautions.len() > 0 { parbreak(); small(report.cautions.join(" ")) }
})

#small[*Not checked.* #report.limits The last section has the details, and what was assumed. #report.disclaimer]

= Checks

#if report.governing.len() == 0 [No clause applied.] else [
  Each requirement that applied is listed once, for the element that governs it. "Used" is the share of the limit that is taken up.

  #ruled((1.15fr, 3fr, 2.3fr, auto, 0.95fr), ("Clause", "Requirement and element", "Figures", "Used", "Result"),
    report.governing.map(row => (
      row.clause,
      [#row.title \ #text(fill: soft, row.element + if row.among > 1 { ", worst of " + str(row.among) })],
      (row.provided, row.limit).filter(words => words != "").join(linebreak()),
      row.percent,
      if row.outcome == "pass" { row.outcome_words } else { strong(row.outcome_words) },
    )), size: 8.5pt)
]

#if report.workings_cut { small[Only some of the working is printed below. The HTML report holds more.] }
#for work in report.workings {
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

#if report.figures.len() > 0 [
  = The designer's figures
  #ruled((2fr, auto, auto, 3fr), ("Figure", "Claimed", "Recomputed", "Remark"),
    report.figures.map(figure => (sentence(figure.subject), figure.claimed, figure.computed, figure.remark)))
  #small(report.figures_note)
]

#if report.matters.len() > 0 [= For the reviewer to decide]
#for matter in report.matters {
  block(above: 1.1em, below: 0.65em, sticky: true, [#strong(matter.title) \ #small(matter.citation)])
  matter.reason
  list(..matter.elements.map(sentence))
}

#if report.decisions.len() > 0 [= The reviewer's decisions]
#for decision in report.decisions {
  block(above: 1.1em, below: 0.65em, sticky: true, strong(decision.heading))
  decision.lines.join(" ")
}

= Limits of this review

#set text(size: 9.5pt)
== Not checked
Nothing outside the sources named on the first page was checked#if report.not_checked.len() > 0 [, nor were these matters].
#for group in report.not_checked {
  block(sticky: true, above: 1em, emph(group.heading))
  list(..group.lines)
}

#if report.defaults.len() > 0 [
  == Assumed where the submittal is silent
  #list(..report.defaults.map(group => [#emph(sentence(group.heading)). #sentence(group.lines.join("; ")).]))
]

#if report.notes.len() > 0 [
  == Notes
  #list(..report.notes)
]

== Record
#block(sticky: true)[Made by #report.program from these files.]
#ruled((1fr, auto), ("File", "SHA-256"),
  report.ingredients.map(part => (part.role + " " + part.name, text(font: "DejaVu Sans Mono", size: 7pt, part.sha256))), size: 9pt)
