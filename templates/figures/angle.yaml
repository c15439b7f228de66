format: 1
title: Angle section
alt: The cross-section of an angle.
# The origin is at the heel. Leg a points up, and leg b right.
needs: [a, b]
numbers: {t: (a + b)/20}
words: {fill: [dark, light, white, black, hatched, none]}
labels: {depth: "", width: "", thickness: ""}
draw:
  - {polygon: [[0, 0], [b, 0], [b, t], [t, t], [t, a], [0, a]], fill: fill}
  - {dim: [[0, 0], [0, a]], side: left, label: "{{ depth }}"}
  - {dim: [[0, 0], [b, 0]], side: below, label: "{{ width }}"}
  - {dim: [[b, 0], [b, t]], side: right, label: "{{ thickness }}"}
