format: 1
title: End of a tie welded to a gusset, in elevation
alt: The end of a tie, lapped on a gusset and welded along both edges.
# The origin is at the lower corner of the tie's end, and the tie runs right. With t, it is an angle seen from its toe.
needs: [b, L_w]
numbers: {t: 0}
words: {block: [light, hatched]}
labels: {width: "", lap: "", gusset: ""}
let: {far: L_w + 0.7*b}
draw:
  - {polygon: [[-0.6*b, -0.6*b], [L_w, -0.35*b], [L_w, 1.35*b], [-0.6*b, 1.6*b]], style: thin}
  - {rect: [[0, 0], [far, b]], fill: light, style: none}
  - {rect: [[0, 0], [L_w, b]], fill: hatched, style: dashed, when: block is hatched}
  - {line: [[far, b], [0, b], [0, 0], [far, 0]]}
  - {line: [[0, t], [far, t]], when: t > 0}
  - {break: [[far, 0], [far, b]]}
  - {weld: [[0, b], [L_w, b]], side: above}
  - {weld: [[0, 0], [L_w, 0]], side: below}
  - {force: [far, b/2], towards: right, pull: yes, gap: 4, size: 14, label: $T$}
  - {dim: [[0, 0], [0, b]], side: left, label: "{{ width }}"}
  - {dim: [[0, 0], [L_w, 0]], side: below, label: "{{ lap }}"}
  - {note: [-0.2*b, 1.35*b], side: above, label: "{{ gusset }}"}
