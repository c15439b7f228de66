format: 1
title: Angle welded on a gusset, with its heel and toe welds
alt: An angle lapped on a gusset, with its centroidal line and the welds at its heel and toe.
# The origin is at the end of the heel. The two welds are drawn equal, since their lengths are the answer.
needs: [b, c]
numbers: {t: b/10}
words: {layout: [two_sides, three_sides]}
labels: {width: "", centroid: "", force: ""}
let: {lap: 1.8*b, far: 3*b}
draw:
  - {polygon: [[-0.4*b, -0.6*b], [lap, -0.4*b], [lap, 1.4*b], [-0.4*b, 1.6*b]], fill: white}
  - {rect: [[0, 0], [far, b]], fill: light, style: none}
  - {rect: [[0, 0], [far, t]], fill: dark, style: none}
  - {line: [[far, b], [0, b], [0, 0], [far, 0]]}
  - {line: [[0, t], [far, t]], style: thin}
  - {break: [[far, 0], [far, b]]}
  - {line: [[0, c], [far, c]], style: centre}
  - {weld: [[0, b], [lap, b]], side: above}
  - {weld: [[0, 0], [lap, 0]], side: below}
  - {weld: [[0, 0], [0, b]], side: left, when: layout is three_sides}
  - {force: [far, c], towards: right, pull: yes, gap: 4, label: "{{ force }}"}
  - {dim: [[0, 0], [0, b]], side: left, label: "{{ width }}"}
  - {dim: [[0, 0], [0, c]], side: left, label: "{{ centroid }}"}
  - {dim: [[0, b], [lap, b]], side: above, label: $L_toe$}
  - {dim: [[0, 0], [lap, 0]], side: below, label: $L_heel$}
