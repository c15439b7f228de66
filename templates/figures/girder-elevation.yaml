format: 1
title: Elevation of a plate girder's web with transverse stiffeners
alt: A plate girder in elevation, with its stiffeners.
# The web runs from the origin to [L, d]. With c = 0 there are stiffeners at the ends only.
needs: [L, d, c]
labels: {depth: "", spacing: ""}
let: {t: d/22, n: {c > 0: "min(ceil(L/c - 0.25) - 1, 60)", otherwise: 0}}
draw:
  - {rect: [[0, 0], [L, d]], fill: light}
  - {rect: [[-2*t, -t], [L + 2*t, 0]], fill: black}
  - {rect: [[-2*t, d], [L + 2*t, d + t]], fill: black}
  - {line: [[i*L, 0], [i*L, d]], style: thick, for: i in 0..1}
  - {line: [[i*c, 0], [i*c, d]], for: i in 1..n}
  - {support: [0, -t], kind: pin}
  - {support: [L, -t], kind: roller}
  - {dim: [[L, 0], [L, d]], side: right, label: "{{ depth }}"}
  - {dim: [[c, 0], [2*c, 0]], side: below, label: "{{ spacing }}", when: n > 1}
