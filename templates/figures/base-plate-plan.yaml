format: 1
title: I-section column on its base plate, in plan
alt: Plan of a column standing centrally on its base plate.
# The origin is at the centre, and the column's depth lies along x.
needs: [L_p, B_p, h, b_f, t_f]
labels: {length: "", width: "", depth: "", flange: ""}
let: {x: L_p/2, y: B_p/2}
draw:
  - {rect: [[-x, -y], [x, y]], fill: light}
  - {use: i-section, turn: 90, with: {t_f: t_f}}
  - {dim: [[-h/2, b_f/2], [h/2, b_f/2]], side: above, label: "{{ depth }}"}
  - {dim: [[-h/2, -b_f/2], [-h/2, b_f/2]], side: left, label: "{{ flange }}"}
  - {dim: [[-x, -y], [x, -y]], side: below, label: "{{ length }}"}
  - {dim: [[x, -y], [x, y]], side: right, label: "{{ width }}"}
