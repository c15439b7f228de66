format: 1
title: A flat in tension, by the shipped clauses
topic: ties
given:
  d: {unit: mm, one_of: [16, 20]}
  b: {unit: mm, what: width, from: 8*d, to: 14*d, step: 10}
  t: {unit: mm, what: thickness, one_of: [8, 10, 12]}
  f_y: 250 MPa
  f_u: 410 MPa
text: A flat is {{ b }} by {{ t }}, with two bolts of {{ d }} in one row.
steps:
  - use: hole-diameter
  - A_n: {is: (b - 2*d_0)*t, unit: mm^2, what: net area}
  - {use: gross-yielding, with: {A_g: b*t}}
  - use: net-rupture
  - T_d: {is: min(T_dg, T_dn), unit: kN, what: design strength}
examples:
  - {given: {b: 180, t: 10, d: 16}, expect: {A_n: 1440, T_d: 409.09}}
