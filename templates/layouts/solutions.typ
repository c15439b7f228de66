// A set's key, and then its worked solutions.
#import "common.typ": *
#let data = json(bytes(sys.inputs.data))
#let width = room(data.columns)
#let short-keys = data.grid.len() > 2

#show: booklet.with(data, "Solutions · Set " + data.code, columns: data.columns, head: {
  masthead(data, kind: "Solutions", code: data.code)
  if data.roll != "" { par(holder(data)) }
  if short-keys and data.grid.first().len() <= 20 { key-grid(data.grid) }
})

// Each side is kept whole if it can be, and a new line starts with its equals sign.
#let equation(chain) = par(first-line-indent: (amount: 6pt, all: true), hanging-indent: 18pt, leading: 0.7em, {
  formula(chain.first(), width - 18pt)
  for side in chain.slice(1) [ #formula("= " + side, width - 18pt)]
})

#let step(it) = block(width: 100%, breakable: it.chain == (), spacing: 0.85em, {
  set par(spacing: 0.62em)
  let earned = if it.marks != "" { h(1fr) + box(inset: (left: 6pt), strong("[" + it.marks + "]")) }
  let clause = if it.clause != "" { text(size: 0.9em, fill: quiet, " (" + it.clause + ")") }
  if it.heading != () {
    block(sticky: true, width: 100%, below: 0.62em, text(weight: "semibold", phrase(it.heading)) + clause + earned)
    passage(it.why, width)
  } else {
    grid(columns: (1fr, auto), passage(it.why, width - 30pt) + clause, if it.marks != "" { pad(left: 8pt, strong("[" + it.marks + "]")) })
  }
  for note in it.notes { par(phrase(note)) }
  if it.chain != () { equation(it.chain) }
  if it.outcome != () { par(emph(phrase(it.outcome))) }
})

#let solution(it) = {
  block(width: 100%, sticky: true, above: 1.5em, below: 0.8em, grid(
    columns: (indent, 1fr, auto),
    numbered(it.number),
    text(weight: "bold", fill: accent, (it.key, it.title).filter(each => each != "").join("  ")),
    if it.marks != "" { pad(left: 6pt, text(fill: accent, it.marks + if it.marks == "1" { " mark" } else { " marks" })) },
  ))
  pad(left: indent, {
    if it.given != () { par(text(weight: "semibold", "Given: ") + it.given.map(each => box(phrase(each))).join(", ")) }
    for each in it.steps { step(each) }
    if it.answers != () {
      block(width: 100%, fill: tint, inset: 5pt, breakable: false, grid(
        columns: (auto, 1fr),
        column-gutter: 6pt,
        align: if it.answers.len() == 1 { horizon } else { top },
        strong[Answer], it.answers.map(answer.with(width: width - 75pt)).join(linebreak()),
      ))
    }
  })
}

#for it in data.body { if it.is == "question" { solution(it) } else { divider(it, width) } }
