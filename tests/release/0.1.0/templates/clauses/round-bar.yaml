format: 1
steps:
  - A: {is: pi*d^2/4, unit: mm^2, what: area}
  - sigma: {is: W/A, unit: MPa, what: stress}
mistakes:
  - {instead: {A: 4*A}, say: The diameter was taken for the radius.}
