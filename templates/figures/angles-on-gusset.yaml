format: 1
title: One angle or two on a gusset, in section
alt: The cross-section of a tie of angles on its gusset.
# The origin is at the heel of the first angle, whose connected leg points up. A gauge of 0 draws no hole.
needs: [l_c, w, t]
numbers: {g: 0, d_0: 0}
words: {lie: [single, both-sides, same-side]}
labels: {connected: "", outstanding: "", thickness: ""}
let: {u: max(1.2*t, l_c/10), low: if(lie is same-side, -1.2*l_c, -0.2*l_c)}
draw:
  - {rect: [[-u, low], [0, 1.2*l_c]], fill: hatched}
  - for: i in 0..if(lie is single, 0, 1)
    at: [if(lie is both-sides, -i*u, 0), 0]
    group:
      - let: {x: if(lie is both-sides, 1 - 2*i, 1), y: if(lie is same-side, 1 - 2*i, 1)}
        group:
          - {polygon: [[0, 0], [x*w, 0], [x*w, y*t], [x*t, y*t], [x*t, y*l_c], [0, y*l_c]], fill: dark}
          - {rect: [[0, y*(g - d_0/2)], [x*t, y*(g + d_0/2)]], fill: white, when: g > 0 and d_0 > 0}
  - {dim: [[w, 0], [t, l_c]], side: right, label: "{{ connected }}"}
  - {dim: [[0, 0], [w, 0]], side: below, label: "{{ outstanding }}"}
  - {note: [0.6*w, t], side: above, label: "{{ thickness }}"}
