format: 1
title: Length of a flat in tension, in plan
alt: A length of a flat, pulled at both ends.
# The origin is at the middle of the lower edge, and the flat runs x each way.
needs: [b]
numbers: {x: 0.9*b}
labels: {width: "", thickness: ""}
draw:
  - {rect: [[-x, 0], [x, b]], fill: light, style: none}
  - {line: [[-x, i*b], [x, i*b]], for: i in 0..1}
  - {break: [[i*x, 0], [i*x, b]], for: i in -1..1, when: i != 0}
  - {force: [-x, b/2], towards: left, pull: yes, gap: 4, size: 16, label: $T$}
  - {force: [x, b/2], towards: right, pull: yes, gap: 4, size: 16, label: $T$}
  - {dim: [[0.75*x, 0], [0.75*x, b]], side: right, offset: 0, label: "{{ width }}"}
  - {note: [-0.75*x, 0.9*b], side: above, label: "{{ thickness }}"}
