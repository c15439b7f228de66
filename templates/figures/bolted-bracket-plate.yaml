format: 1
title: Bracket plate bolted to a column, loaded in its own plane
alt: A bracket plate with a grid of bolts, and a vertical load to one side of them.
# The origin is at the centroid of the bolts. The bolt in `row` (from the top) and `col` (from the load) is marked A.
needs: [n_rows, n_cols, p, g, e]
numbers: {row: 0, col: 0}
labels: {load: "", pitch: "{{ p }}", gauge: "{{ g }}", arm: "{{ e }}"}
let:
  x: (n_cols - 1)*g/2
  y: (n_rows - 1)*p/2
  edge: max(40, 0.2*y, 0.2*x)
  tip: max(e, x + edge) + edge/2
  top: y + edge
  hole: edge/4.5
  x_A: x - (col - 1)*g
  y_A: y - (row - 1)*p
draw:
  - {line: [[i*(x + edge), -top - edge], [i*(x + edge), top + edge]], for: i in -1..1, when: i != 0}
  - {break: [[-x - edge, i*(top + edge)], [x + edge, i*(top + edge)]], for: i in -1..1, when: i != 0}
  - polygon: [[-x - edge, -top], [x + edge, -top], [tip, top - edge], [tip, top], [-x - edge, top]]
    fill: light
  - {use: bolt-grid, at: [-x, -y], with: {d: 2*hole, columns: n_cols, rows: n_rows, p: g, g: p}}
  - {line: [[0, -top], [0, top]], style: centre}
  - when: row > 0
    group:
      - {circle: [x_A, y_A], r: hole, fill: black}
      - {text: [x_A + hole, y_A], side: right, label: A}
  - {force: [e, top], label: "{{ load }}", size: 30}
  - {dim: [[0, top], [e, top]], side: above, label: "{{ arm }}"}
  - {dim: [[-x, y - p], [-x, y]], side: left, label: "{{ pitch }}", when: n_rows > 1}
  - {dim: [[-x, -y], [g - x, -y]], side: below, label: "{{ gauge }}", when: n_cols > 1}
