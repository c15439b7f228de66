format: 1
title: Bolted end of an angle, in elevation
alt: The end of an angle, bolted to a gusset by one line of bolts.
# The origin is at the heel, at the angle's end. The connected leg points up, and the angle runs right.
needs: [l_c, t, g, n, p, d_0]
numbers: {e: 1.7*d_0}
labels: {pitch: "", end: "", gauge: ""}
let: {last: e + (n - 1)*p, edge: last + 1.7*d_0, far: edge + 0.5*l_c}
draw:
  - {rect: [[-0.25*l_c, -0.25*l_c], [edge, 1.25*l_c]], style: thin}
  - {rect: [[0, 0], [far, l_c]], fill: light, style: none}
  - {line: [[far, l_c], [0, l_c], [0, 0], [far, 0]]}
  - {line: [[0, t], [far, t]]}
  - {break: [[far, 0], [far, l_c]]}
  - {use: bolt-grid, at: [e, g], with: {d: d_0, columns: n, p: p}}
  - {force: [far, l_c/2], towards: right, pull: yes, gap: 4, size: 14, label: $T$}
  - {dim: [[0, g], [e, g]], side: above, label: "{{ end }}"}
  - {dim: [[e, g], [last, g]], side: below, label: "{{ pitch }}"}
  - {dim: [[0, 0], [e, g]], side: left, label: "{{ gauge }}"}
