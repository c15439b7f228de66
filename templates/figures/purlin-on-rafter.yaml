format: 1
title: Purlin on a sloping rafter
alt: A purlin standing square to a sloping rafter.
# The rafter rises to the right through the origin, where the purlin stands, 100 deep.
needs: [theta]
words: {shape: [channel, angle]}
labels: {slope: "", normal: "", vertical: ""}
let: {x: -220*cos(theta*1 deg), y: -220*sin(theta*1 deg)}
draw:
  - turn: theta
    group:
      - {line: [[-220, 0], [160, 0]], style: thick}
      - {use: channel, at: [0, 52], with: {h: 100, b_f: 45, t_f: 9, t_w: 7}, when: shape is channel}
      - {use: angle, at: [0, 102], flip: y, with: {a: 100, b: 65, t: 9}, when: shape is angle}
      - {use: angle, at: [0, 2], flip: x, with: {a: 65, b: 45, t: 8, fill: white}}
      - {line: [[-150, 106], [160, 106]], style: thin}
      - {text: [160, 106], side: right, label: Sheeting}
      - {text: [160, 0], side: right, label: Rafter}
      - {force: [-25, 106], label: "{{ normal }}", size: 30}
      - {force: [45, 106], towards: 270 - theta, label: "{{ vertical }}", size: 30}
  - {line: [[x, y], [x + 170, y]], style: thin}
  - {angle: [x, y], from: 0, to: theta, size: 44, label: "{{ slope }}", when: theta > 0}
