// A question paper. Its data holds no answers.
#import "common.typ": *
#let data = json(bytes(sys.inputs.data))
#let marked = data.body.any(it => it.is == "question" and it.marks != "")
#let aside = if not marked { 0pt } else if data.columns == 2 { 17pt } else { 27pt }
#let width = room(data.columns) - aside

#let field(label, value) = grid(
  columns: (auto, 1fr),
  column-gutter: 5pt,
  inset: (bottom: 3pt),
  strong(label),
  grid.cell(stroke: (bottom: hair), value),
)

#show: booklet.with(data, ("Set " + data.code, data.roll).filter(it => it != "").join(" · "), columns: data.columns, head: {
  masthead(data, code: data.code)
  block(above: 15pt, grid(
    columns: (3fr, 2fr),
    column-gutter: 14pt,
    field("Name:", data.name), field("Roll number:", data.roll),
  ))
  block(width: 100%, above: 9pt, inset: 7pt, stroke: hair, radius: 2pt, text(size: 9.5pt, {
    strong[Instructions]
    enum(spacing: 0.62em, ..data.instructions.map(it => passage(it, 160mm)))
  }))
})

#let statement(it) = {
  // The figure goes before the closing line that asks, where there is one.
  let asks = it.text.len() > 1 and "line" in it.text.last()
  passage(if asks { it.text.slice(0, -1) } else { it.text }, width)
  if it.figure != none { 
    let (svg, wide) = it.figure
    align(center, image(bytes(svg), format: "svg", width: calc.min(wide * 1pt, width)))
  }
  if asks and it.prompts.len() == 1 and it.prompts.first().first() == "" {
    par(phrase(it.text.last().line) + " " + phrase(it.prompts.first().at(1)))
    return
  }
  if asks { passage(it.text.slice(-1), width) }
  if it.prompts != () {
    grid(
      columns: (if it.prompts.len() > 1 { 25pt } else { 0pt }, 1fr, auto),
      align: (left, left, right),
      column-gutter: (0pt, 4pt),
      row-gutter: 0.65em,
      ..it.prompts.map(((label, prompt, worth)) => (label, phrase(prompt), marks(worth))).flatten(),
    )
  }
  for row in it.options.chunks(it.across) {
    par(hanging-indent: 16pt, for (label, words) in row {
      let option = box(width: 16pt, label) + phrase(words, width: width / it.across - 20pt)
      if it.across == 1 { option } else { box(width: width / it.across - 0.1pt, option) }
    })
  }
  if it.blank { block(above: 1.2em)[Answer: #box(width: 32mm, stroke: (bottom: hair))] }
}

#let question(it) = {
  let body = {
    place(dx: -indent, numbered(it.number))
    if marked { place(right, dx: aside, strong("[" + it.marks + "]")) }
    statement(it)
  }
  let framed = block.with(width: 100%, below: 1.45em, inset: (left: indent, right: aside))
  // Only a question taller than a page may be parted.
  if it.long { context framed(breakable: measure(body, width: width).height > tallest, body) }
  else { framed(breakable: false, body) }
}

#for it in data.body { if it.is == "question" { question(it) } else { divider(it, width) } }
// Placed, so that it never takes a page of its own.
#place(center, dy: 8pt, text(size: 8pt, tracking: 1pt, fill: quiet)[END OF PAPER])
