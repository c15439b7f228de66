format: 1
title: Butt weld between two plates, in section
alt: A section through two plates joined by a butt weld.
# The origin is at the middle of the weld. Complete penetration is drawn as a double V, incomplete as a single V.
needs: [t_1, t_2]
words: {penetration: [complete, incomplete]}
labels: {left_plate: "", right_plate: ""}
let: {y: min(t_1, t_2)/2, far: 3*max(t_1, t_2), gap: y/8, x: 0.9*y}
draw:
  - for: i in 0..1
    group:
      - let: {k: 2*i - 1, v: if(i == 0, t_1, t_2)/2}
        group:
          - polygon: [[k*far, v], [k*(x + 4*(v - y)), v], [k*x, y], [k*gap, y], [k*gap, -y], [k*x, -y],
              [k*(x + 4*(v - y)), -v], [k*far, -v]]
            fill: light
  - polygon: [[-x, y], [0, 1.2*y], [x, y], [gap, 0], [x, -y], [0, -1.2*y], [-x, -y], [-gap, 0]]
    fill: black
    when: penetration is complete
  - {polygon: [[-x, y], [0, 1.2*y], [x, y], [gap, -y/2], [-gap, -y/2]], fill: black, when: penetration is incomplete}
  - {dim: [[-far, -t_1/2], [-far, t_1/2]], side: left, label: "{{ left_plate }}"}
  - {dim: [[far, -t_2/2], [far, t_2/2]], side: right, label: "{{ right_plate }}"}
