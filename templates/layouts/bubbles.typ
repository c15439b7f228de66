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

// A run's rings are one curve, and a row's labels one string: a sheet has 700 bubbles, and each thing costs time.
#let rings(count, step) = curve(stroke: 0.2mm + black, ..for n in range(count) {
  let point(x, y) = (across / 2 + n * step.first() + x * radius, down / 2 + n * step.last() + y * radius)
  let k = 0.5523 // of the radius, to the handles of a quarter circle
  (curve.move(point(1, 0)),)
  for (x, y) in ((1, 0), (0, 1), (-1, 0), (0, -1)) {
    (curve.cubic(point(x - k * y, y + k * x), point(k * x - y, k * y + x), point(-y, x)),)
  }
})

// Labels are pale and small, so that an empty bubble is nearly as white as the paper.
#let pale = luma(125)
#let (size, advance) = (6pt, 0.602) // every letter of this font is that many ems wide
#let letters = text.with(font: "DejaVu Sans Mono", size: size, fill: pale, top-edge: "cap-height")

#let label(sign) = box(width: across, height: down, place(center + horizon, {
  if sign == "." { circle(radius: 0.3mm, fill: pale) }
  else if sign == "-" { line(length: 1.5mm, stroke: 0.2mm + pale) }
  else { letters(sign) }
}))

#let labels(signs, upright) = if upright or signs.len() == 1 or signs.any(it => it.len() > 1) {
  stack(dir: if upright { ttb } else { ltr }, ..signs.map(label))
} else {
  let gap = across - advance * size
  box(width: signs.len() * across, height: down, place(horizon, dx: gap / 2, letters(tracking: gap, signs.join())))
}

#let run(signs, upright, boxed) = stack(
  dir: if upright { ttb } else { ltr },
  ..if boxed { (rect(width: across, height: down, stroke: 0.15mm + luma(110)),) },
  box(place(rings(signs.len(), if upright { (0pt, down) } else { (across, 0pt) })) + labels(signs, upright)),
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
