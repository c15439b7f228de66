format: 1
title: Bolt or rivet in side view
alt: A bolt seen from the side.
# The origin is under the head, and the shank runs down through the grip.
needs: [d, grip]
words: {head: [bolt, rivet]}
draw:
  - {rect: [[-d/2, 0], [d/2, -grip - if(head is bolt, 0.9*d, 0)]], fill: dark}
  - when: head is bolt
    group:
      - {rect: [[-0.8*d, 0], [0.8*d, 0.55*d]], fill: dark}
      - {rect: [[-0.8*d, -grip], [0.8*d, -grip - 0.65*d]], fill: dark}
  - when: head is rivet
    for: i in 0..1
    at: [0, -i*grip]
    turn: 180*i
    group: [{curve: [0.8*d*cos(a), 0.6*d*sin(a)], over: a in 0..180, fill: dark}]
