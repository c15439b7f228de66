format: 1
title: Bolted lap or butt joint of flats, in plan
alt: The plan of a bolted joint between two flats.
# It lines up with plate-joint. Each row nearer to the butt has `more` bolts more than the last.
needs: [B, d, n_1, n_rows, e, p]
numbers: {more: 0}
words: {joint: [lap, single_cover, double_cover]}
labels: {width: ""}
let:
  lap: joint is lap
  run: 2*e + (n_rows - 1)*p
  half: if(lap, run/2, run + d/8)
  far: half + max(2.5*d, half/3)
  g: B/(n_1 + more*(n_rows - 1))
draw:
  - {rect: [[-far, -B/2], [far, B/2]], fill: light, style: none}
  - {line: [[-far, i*B/2], [far, i*B/2]], for: i in -1..1, when: i != 0}
  - {break: [[i*far, -B/2], [i*far, B/2]], for: i in -1..1, when: i != 0}
  - {rect: [[-half, -B/2], [half, B/2]], fill: white, when: not lap}
  - {line: [[if(lap, -half, 0), -B/2], [if(lap, -half, 0), B/2]], style: dashed}
  - {line: [[half, -B/2], [half, B/2]], when: lap}
  - for: i in 0..n_rows - 1
    let: {across: n_1 + more*i, x: half - e - i*p}
    group:
      - {use: bolt-grid, at: [x, -(across - 1)*g/2], with: {rows: across, g: g, fill: dark}}
      - {use: bolt-grid, at: [-x, -(across - 1)*g/2], with: {rows: across, g: g, fill: dark}, when: not lap}
  - {dim: [[far, -B/2], [far, B/2]], side: right, label: "{{ width }}"}
