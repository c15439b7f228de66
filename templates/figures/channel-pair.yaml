format: 1
title: Two channels of a built-up column
alt: The cross-section of a column built up from two channels.
# The origin is at the centre, and S lies between the backs of the webs. Tied faces are dashed.
needs: [h, b_f, S]
numbers: {t_f: h/20, t_w: 0.65*t_f}
words: {arrangement: [back-to-back, toe-to-toe], faces: [open, tied]}
labels: {spacing: "", horizontal_axis: "", vertical_axis: "", ties: ""}
let:
  reach: {arrangement is back-to-back: S/2 + b_f, otherwise: S/2}
  y: h/2 + h/30
draw:
  - for: i in 0..1
    turn: 180*i
    group:
      - use: channel
        at: [S/2, 0]
        flip: {arrangement is back-to-back: none, otherwise: x}
        with: {t_f: t_f, t_w: t_w}
      - {line: [[-reach, y], [reach, y]], style: dashed, when: faces is tied}
  - {axis: [[-reach, 0], [reach, 0]], label: "{{ horizontal_axis }}"}
  - {axis: [[0, -h/2], [0, h/2]], label: "{{ vertical_axis }}"}
  - {dim: [[-S/2, -h/2], [S/2, -h/2]], side: below, label: "{{ spacing }}"}
  - {note: [0.7*reach, y], label: "{{ ties }}"}
