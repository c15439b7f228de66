format: 1
title: Channel section
alt: The cross-section of a channel.
# The origin is at the middle of the back of the web, and the toes point right.
needs: [h, b_f]
numbers: {t_f: h/20, t_w: 0.65*t_f}
words: {fill: [dark, light, white, black, hatched, none]}
labels: {depth: "", width: "", flange: "", web: ""}
let: {y: h/2, v: h/2 - t_f}
draw:
  - {polygon: [[0, -y], [b_f, -y], [b_f, -v], [t_w, -v], [t_w, v], [b_f, v], [b_f, y], [0, y]], fill: fill}
  - {dim: [[0, -y], [0, y]], side: left, label: "{{ depth }}"}
  - {dim: [[0, y], [b_f, y]], side: above, label: "{{ width }}"}
  - {dim: [[b_f, v], [b_f, y]], side: right, label: "{{ flange }}"}
  - {note: [t_w, -v/2], side: right, label: "{{ web }}"}
