format: 1
title: Tee section
alt: The cross-section of a tee.
# The origin is at the middle of the flange's outer face, and the stem points down.
needs: [h, b_f]
numbers: {t_f: h/10, t_w: t_f}
words: {fill: [dark, light, white, black, hatched, none]}
labels: {depth: "", width: "", flange: "", web: ""}
let: {x: b_f/2, u: t_w/2}
draw:
  - {polygon: [[-x, 0], [x, 0], [x, -t_f], [u, -t_f], [u, -h], [-u, -h], [-u, -t_f], [-x, -t_f]], fill: fill}
  - {dim: [[-u, -h], [-x, 0]], side: left, label: "{{ depth }}"}
  - {dim: [[-x, 0], [x, 0]], side: above, label: "{{ width }}"}
  - {dim: [[x, -t_f], [x, 0]], side: right, label: "{{ flange }}"}
  - {dim: [[-u, -h], [u, -h]], side: below, label: "{{ web }}"}
