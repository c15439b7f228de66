format: 1
alt: The section of a round rod.
needs: [D]
draw:
  - {circle: [0, 0], r: D/2, fill: hatched}
  - {dim: [[-D/2, 0], [D/2, 0]], side: below, label: $d$}
