format: 1
title: Purlin on a sloping rafter, with its axes and loads
alt: A purlin standing square to a sloping rafter, with its axes and the loads on it.
# The purlin's foot is at the origin. Its size is fixed, since a design has yet to choose it.
needs: [theta]
words: {shape: [i, channel], wind: [pressure, suction]}
labels: {slope: "", gravity: "", normal: ""}
draw:
  - turn: theta
    group:
      - {rect: [[-230, -22], [150, 0]], fill: light}
      - {use: i-section, at: [0, 60], with: {h: 120, b_f: 66, t_f: 9}, when: shape is i}
      - {use: channel, at: [-14, 60], with: {h: 120, b_f: 54, t_f: 9}, when: shape is channel}
      - {axis: [[-55, 60], [65, 60]], label: ["", $z$]}
      - {axis: [[0, -35], [0, 110]], label: [$y$, ""]}
      - {force: [0, 120], towards: down, size: 30, label: "{{ normal }}", when: wind is pressure}
      - {force: [0, 120], towards: up, pull: yes, size: 30, label: "{{ normal }}", when: wind is suction}
  - {force: [-120*sin(theta), 120*cos(theta)], size: 44, label: "{{ gravity }}"}
  - at: [22*sin(theta) - 230*cos(theta), -22*cos(theta) - 230*sin(theta)]
    group:
      - {line: [[0, 0], [170, 0]], style: thin}
      - {angle: [0, 0], from: 0, to: theta, size: 38, label: "{{ slope }}", when: theta > 0}
