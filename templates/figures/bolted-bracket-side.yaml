format: 1
title: Bracket bolted to the face of a column, from the side and from the front
alt: A bracket bolted to a column face, with a vertical load standing out from that face.
# The origin is on the column face, at the bottom edge of the bracket. The front view stands to the right.
needs: [n_rows, n_cols, p, e]
numbers: {foot: 45, axis: 0}
labels: {load: "", pitch: "{{ p }}", arm: "{{ e }}", lowest: "", height: "", axis_name: ""}
let:
  h: foot + (n_rows - 1)*p
  top: h + 45
  t: max(14, top/24)
  tip: e + 40
  g: max(80, top/5)
  left: tip + max(70, 0.25*top)
  right: left + n_cols*g
draw:
  - {rect: [[-t, -40], [0, top + 40]], fill: hatched}
  - {polygon: [[t, 0], [3*t, 0], [tip, top - 40], [tip, top], [t, top]], fill: light}
  - {rect: [[0, 0], [t, top]], fill: white}
  - {use: bolt, at: [t, foot + i*p], turn: -90, with: {d: t, grip: 2*t}, for: i in 0..n_rows - 1}
  - {rect: [[left, 0], [right, top]], fill: light}
  - {use: bolt-grid, at: [left + g/2, foot], with: {d: 1.2*t, columns: n_cols, rows: n_rows, p: g, g: p}}
  - {force: [e, top], label: "{{ load }}", size: 30}
  - {dim: [[0, top], [e, top]], side: above, label: "{{ arm }}"}
  - {dim: [[right, h - p], [right, h]], side: right, label: "{{ pitch }}"}
  - {dim: [[right, 0], [right, foot]], side: right, label: "{{ lowest }}"}
  - {dim: [[-2*t, 0], [-2*t, h]], side: left, label: "{{ height }}"}
  - when: axis > 0
    group:
      - {line: [[-t, axis], [right, axis]], style: centre}
      - {note: [(3*t + left)/2, axis], side: below, label: "{{ axis_name }}"}
