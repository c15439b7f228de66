format: 1
title: A rod that carries a weight
topic: ties
difficulty: hard
given:
  m: {unit: kg, what: mass, from: 200, to: 900, step: 50}
  metal: {row_of: metals, take: [f]}
  d: {unit: mm, what: diameter, from: 4, to: 20}
balance: safe
text: >
  A mass of {{ m }} hangs from a rod of {{ metal }} ({{ f.named }}){% if form != "design" %},
  {{ d }} in diameter{% endif %}.
figure: {use: disc, with: {D: 10}}
steps:
  - W: {is: m*g, unit: N, what: weight}
  - use: round-bar
  - safe: {what: whether it is safe, says: [safe, unsafe], all: {Stress: sigma <= f}}
ask: {W: 1, sigma: {marks: 2, tolerance: 1%}, safe: 1}
symbolic: {find: sigma, in: [m, d, g]}
design: {choose: [d], check: safe, least: d^2, ask: Choose the rod.}
examples:
  - {given: {m: 500, d: 10, metal: brass}, expect: {W: 4905, sigma: 62.45, safe: safe}}
