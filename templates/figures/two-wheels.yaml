format: 1
title: Two wheels on a simple span
alt: Two equal wheel loads on a simply supported girder.
# The wheels stand anywhere, since finding their worst place is the student's task.
needs: [L, c]
labels: {span: "", base: "", wheel: ""}
let: {r: L/45, x: "max(0.25*(L - c), 0.04*L)"}
draw:
  - {use: beam, with: {span: "{{ span }}"}}
  - for: i in 0..1
    group:
      - {circle: [x + i*c, 1.2*r], r: r, fill: white}
      - {force: [x + i*c, 2.2*r], label: "{{ wheel }}"}
  - {dim: [[x, 0], [x + c, 0]], side: below, label: "{{ base }}"}
