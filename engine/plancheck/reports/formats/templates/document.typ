// A letter or a handout. All words arrive as JSON strings, which Typst shows and never evaluates.
#let data = json(bytes(sys.inputs.data))

#let soft = luma(80)
#let blank(width) = box(width: width, height: 0.9em, stroke: (bottom: 0.5pt))
#let led(part) = { if part.lead != "" { strong(part.lead); " " }; part.text }
#let marker(sort, number) = {
  if sort == "bullet" [•]
  else if sort == "box" { box(width: 8pt, height: 8pt, stroke: 0.7pt, baseline: 0.5pt) }
  else { strong(numbering(if sort == "letter" { "A." } else { "1." }, number)) }
}

#set document(title: data.title, author: data.letterhead.slice(0, calc.min(1, data.letterhead.len())), date: none)
#set text(font: "Libertinus Serif", size: 11pt, lang: "en", hyphenate: false)
#set par(spacing: 0.8em, leading: 0.5em)
#set page(paper: "us-letter", margin: (x: 1in, top: 0.8in, bottom: 0.9in), footer: context text(size: 9pt, fill: soft, grid(
  columns: (1fr, auto), gutter: 1em, data.footer, [Page #counter(page).display("1 of 1", both: true)],
)))
#show heading: set text(size: 12.5pt)
#show heading: set block(above: 1.2em, below: 0.7em)
// A name with no spaces must still wrap inside the page.
#show regex("[^\s(]{40,}"): long => long.text.clusters().chunks(16).map(part => box(part.join())).join()
// A measurement stays on one line.
#show regex("\d+'-\d+( \d+/\d+)?\"|\b(\d+ )?\d[\d./]* (in|mm)\b"): box

#if data.letterhead.len() > 0 {
  align(center, {
    text(size: 15pt, weight: "bold", data.letterhead.first())
    for words in data.letterhead.slice(1) { linebreak(); text(size: 10pt, words) }
  })
  line(length: 100%, stroke: 0.8pt)
}
#block(above: 1em, below: 0.9em, text(size: 14pt, weight: "bold", data.title))
#grid(
  columns: (auto, 1fr, auto, 1fr), column-gutter: 0.9em, row-gutter: 0.6em,
  ..data.particulars.map(((label, value)) => (text(fill: soft, label), if value == "" { blank(100%) } else { value })).flatten(),
)

#for (position, part) in data.blocks.enumerate() {
  if part.sort == "SectionHeading" {
    heading(part.text)
  } else if part.sort == "Paragraph" {
    block(sticky: data.blocks.at(position + 1, default: part).sort in ("Entries", "TableBlock"), text(size: if part.small { 9.5pt } else { 11pt }, led(part)))
  } else if part.sort == "OutcomeBox" {
    block(width: 100%, inset: 9pt, stroke: 0.8pt, fill: luma(247), breakable: false, above: 1.1em, below: 1em, led(part))
  } else if part.sort == "Entries" {
    let widest = calc.max(..part.entries.map(entry => entry.number))
    let indent = if part.marker in ("bullet", "box") { 1.4em } else if widest > 99 { 2.9em } else { 2.3em }
    // The signature is never alone on a page.
    let is_signed = data.blocks.at(position + 1, default: part).sort == "Signature"
    for (count, entry) in part.entries.enumerate(start: 1) {
      block(sticky: is_signed and count == part.entries.len(), breakable: entry.lead.len() + entry.text.len() > 500, spacing: 0.75em, grid(
        columns: (indent, 1fr),
        marker(part.marker, entry.number),
        { led(entry); if entry.note != "" { linebreak(); text(size: 10pt, emph(entry.note)) } },
      ))
    }
  } else if part.sort == "TableBlock" {
    set text(size: 9.5pt)
    block(breakable: part.rows.len() > 8, table(
      columns: part.widths.map(width => width * 1fr), inset: (x: 3pt, y: 4pt),
      stroke: (_, y) => (bottom: if y == 0 { 0.7pt } else { 0.3pt + luma(170) }),
      fill: (_, y) => if y - 1 in part.marked { luma(228) },
      table.header(..part.head.map(words => strong(words))),
      ..part.rows.enumerate().map(((at, row)) => row.map(words => table.cell(breakable: false, if at in part.marked { strong(words) } else { words }))).flatten(),
    ))
  } else if part.sort == "Picture" {
    block(breakable: false, above: 1.5em, {
      image(bytes(part.svg), format: "svg", width: 100%, height: part.height * 1in, fit: "contain", alt: part.caption)
      align(center, text(size: 9.5pt, part.caption))
    })
  } else if part.sort == "Signature" {
    block(breakable: false, above: 1.3em, {
      part.closing
      v(1.5em)
      blank(18em)
      for words in part.lines { linebreak(); words }
    })
  }
}
