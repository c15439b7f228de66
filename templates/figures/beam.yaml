format: 1
title: Beam on end supports
alt: A beam on its supports.
# It runs from the origin to [L, 0].
needs: [L]
words:
  left: [pin, roller, fixed, guided, free]
  right: [roller, pin, fixed, guided, free]
labels: {span: "", left_name: "", right_name: "", udl: ""}
draw:
  - {support: [0, 0], kind: left, side: {left is fixed | guided: left, otherwise: below}}
  - {support: [L, 0], kind: right, side: {right is fixed | guided: right, otherwise: below}}
  - {line: [[0, 0], [L, 0]], style: thick}
  - {load: [[0, 0], [L, 0]], label: "{{ udl }}"}
  - {text: [0, 0], side: left, label: "{{ left_name }}"}
  - {text: [L, 0], side: right, label: "{{ right_name }}"}
  - {dim: [[0, 0], [L, 0]], side: below, label: "{{ span }}"}
