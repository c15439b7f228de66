format: 1
title: Column under axial load and end moments
alt: A column under an axial load, with a moment at each end.
# It stands on the origin. The larger moment is at the top; psi is positive in single curvature.
needs: [psi]
labels: {load: "", larger: "", smaller: ""}
draw:
  - {line: [[0, 0], [0, 1000]], style: thick}
  - {force: [0, 1000], label: "{{ load }}"}
  - {force: [0, 0], towards: up}
  - {moment: [0, 1000], sense: clockwise, side: right, label: "{{ larger }}"}
  - moment: [0, 0]
    when: psi != 0
    sense: {psi > 0: anticlockwise, otherwise: clockwise}
    side: right
    label: "{{ smaller }}"
