format: 1
title: Greatest moment and shear in a simple span under a uniform load. Needs w_u, L.
steps:
  - M: {is: w_u*L^2/8, unit: kN*m, what: greatest factored bending moment}
  - V: {is: w_u*L/2, unit: kN, what: greatest factored shear force}
mistakes:
  - {instead: {V: 2*V}, say: The whole load was taken as the shear; each support carries half.}
