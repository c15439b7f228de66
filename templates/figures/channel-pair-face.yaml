format: 1
title: Elevation of the flanges of two channels
alt: Part of one face of a column built up from two channels.
# The origin is on the column's axis, at the foot of a length H. Each flange runs from `inner` to `outer`.
needs: [inner, outer, H]
draw:
  - for: i in 0..1
    flip: {i == 0: none, otherwise: x}
    group:
      - {rect: [[inner, 0], [outer, H]], fill: light, style: none}
      - {line: [[inner, 0], [inner, H]]}
      - {line: [[outer, 0], [outer, H]]}
      - {break: [[inner, j*H], [outer, j*H]], for: j in 0..1}
