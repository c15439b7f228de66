// A bubble sheet. The place of every mark and bubble comes with the data, since the reader must agree.
#import "common.typ": fitted

#let data = json(bytes(sys.inputs.data))
#let (across, down, radius) = (data.across * 1mm, data.down * 1mm, data.radius * 1mm)

#set document(title: data.title + ": bubble sheet, set " + data.code)
#set page(paper: "a4", margin: 0pt)
#set text(font: json(bytes(sys.inputs.fonts)), size: 9pt, lang: "en")
#set par(leading: 0.5em, spacing: 0.5em)

#let at(x, y, body) = place(dx: x * 1mm, dy: y * 1mm, body)
#let line-of(width, body) = fitted(box(body), width)

// Labels are pale and small, so that an empty bubble is nearly as white as the paper.
#let bubble(label, fill: none) = box(width: across, height: down, {
  place(center + horizon, circle(radius: radius, stroke: 0.2mm + black, fill: fill))
  let pale = luma(110)
  let drawn = (".": circle(radius: 0.3mm, fill: pale), "-": line(length: 1.5mm, stroke: 0.2mm + pale))
  place(center + horizon, drawn.at(label, default: text(size: 7pt, fill: pale, label)))
})

#let run(labels, upright, boxed) = stack(
  dir: if upright { ttb } else { ltr },
  ..if boxed { (rect(width: across, height: down, stroke: 0.15mm + luma(110)),) },
  ..labels.map(bubble),
)

#let caption(it) = box(height: down, align(horizon, {
  if it.kind == "roll" [
    *Roll number.* Write one character in each box, from the top, and fill its bubble in the same row.
    #if data.pages.len() > 1 [*Do this on every page.*]
  ] else if it.kind == "number" {
    box(width: (it.runs.len() - 2) * across - 1mm)[*#it.caption* #h(1fr) #text(size: 7pt)[if negative]]
  } else {
    box(width: 10.5mm, align(right, strong(it.caption + if it.kind == "choices" { "*" })))
  }
}))

#let field(it) = {
  at(..it.at, caption(it))
  for each in it.runs {
    let (x, y) = each.start
    let (left, up) = if not each.boxed { (0.5, 0.5) } else if each.upright { (0.5, 1.5) } else { (1.5, 0.5) }
    at(x - left * data.across, y - up * data.down, run(each.labels, each.upright, each.boxed))
  }
}

#let head(number, kinds) = {
  at(25, 11, line-of(130mm, text(size: 10pt, data.institute)))
  at(25, 16, line-of(130mm, text(size: 15pt, weight: "bold", data.title)))
  at(25, 23, text(size: 12pt)[*Set #data.code* #h(6mm) Answer sheet, page #number of #data.pages.len()])
  at(14, 31, text(size: 11pt, if data.roll == "" [
    Name #box(width: 128mm, stroke: (bottom: 0.4pt))
  ] else {
    line-of(142mm)[Roll *#data.roll* #h(6mm) #data.name]
  }))
  at(14, 37.5, block(width: 182mm)[
    Fill each bubble fully, like this #box(width: across, height: 1.6mm, place(center + horizon, circle(radius: radius, fill: black))), with one dark pen or soft pencil.
    Do not tick or cross. Erase cleanly. Check that your question paper is set #data.code.
    #if "choices" in kinds [A question with \* may have more than one answer.]
    #if "number" in kinds [
      Write a number in its boxes, with the decimal point in a box of its own, and fill one bubble under each.
    ]
  ])
  at(25, 282, text(size: 8pt)[Paper #data.id. Keep the four corner marks and the QR code clean.
    #if data.partial [Answer the questions that have no bubbles on separate paper.]])
}

#for (index, sheet) in data.pages.enumerate() {
  page({
    for mark in sheet.marks { at(..mark.at, image(bytes(mark.svg), format: "svg", width: mark.size * 1mm)) }
    head(index + 1, sheet.fields.map(it => it.kind))
    for each in sheet.fields { field(each) }
  })
}
