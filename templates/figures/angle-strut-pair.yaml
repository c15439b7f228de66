format: 1
title: Two angles back to back, with their axes
alt: The cross-section of two angles back to back, with the axis of symmetry y-y and the axis z-z.
# The origin is midway between the heels. Legs a stand upright, t_g apart; z-z is C above the heels.
needs: [a, b, t, t_g, C]
labels: {gusset: ""}
draw:
  - {rect: [[-t_g/2, -a/6], [t_g/2, 1.2*a]], fill: light, when: t_g > 0}
  - {use: angle, at: [t_g/2, 0], with: {t: t}}
  - {use: angle, at: [-t_g/2, 0], flip: x, with: {t: t}}
  - {axis: [[-b - t_g/2, C], [b + t_g/2, C]], label: $z$}
  - {axis: [[0, -a/6], [0, 1.2*a]], label: $y$}
  - {note: [t_g/2, 1.1*a], side: right, label: "{{ gusset }}", when: t_g > 0}
