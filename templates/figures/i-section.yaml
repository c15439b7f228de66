format: 1
title: I-section
alt: The cross-section of an I-section.
# The origin is at the centre, and the web is upright.
needs: [h, b_f]
numbers: {t_f: h/20, t_w: 0.65*t_f}
words: {fill: [dark, light, white, black, hatched, none]}
labels: {depth: "", width: "", flange: "", web: "", horizontal_axis: "", vertical_axis: ""}
let: {x: b_f/2, y: h/2, u: t_w/2, v: h/2 - t_f}
draw:
  - polygon: [[-x, -y], [x, -y], [x, -v], [u, -v], [u, v], [x, v], [x, y], [-x, y], [-x, v], [-u, v], [-u, -v], [-x, -v]]
    fill: fill
  - {axis: [[-x, 0], [x, 0]], label: "{{ horizontal_axis }}"}
  - {axis: [[0, -y], [0, y]], label: "{{ vertical_axis }}"}
  - {dim: [[-x, -y], [-x, y]], side: left, label: "{{ depth }}"}
  - {dim: [[-x, y], [x, y]], side: above, label: "{{ width }}"}
  - {dim: [[x, v], [x, y]], side: right, label: "{{ flange }}"}
  - {note: [u, -v/2], side: right, label: "{{ web }}"}
