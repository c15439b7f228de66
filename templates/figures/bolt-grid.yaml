format: 1
title: Bolts or holes in plan
alt: A grid of bolts.
# The origin is at the lower left bolt. Every second row is moved right by the stagger.
needs: [d]
numbers: {columns: 1, rows: 1, p: 3*d, g: 3*d, stagger: 0}
words: {fill: [white, black, dark, light]}
labels: {pitch: "", gauge: ""}
draw:
  - for: j in 0..rows - 1
    group:
      - {circle: [i*p + (j - 2*floor(j/2))*stagger, j*g], r: d/2, fill: fill, for: i in 0..columns - 1}
  - {dim: [[0, 0], [p, 0]], side: below, label: "{{ pitch }}", when: columns > 1}
  - {dim: [[0, 0], [stagger, g]], side: left, label: "{{ gauge }}", when: rows > 1}
