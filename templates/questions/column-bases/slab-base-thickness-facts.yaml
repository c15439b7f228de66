format: 1
title: Thickness of a slab base
topic: column-bases
difficulty: medium
clause: IS 800:2007 7.4.3.1
text: >-
  A slab base under a uniform pressure $w$ overhangs its column by $a$ and $b$, with $a$ the larger. Which
  of the following is true of its least thickness?
right:
  - Bending requires $sqrt(2.5 w (a^2 - 0.3 b^2) gamma_m0/f_y)$
  - It must be more than the column's flange thickness
  - The value for bending grows with the square root of $w$
  - The value for bending falls if a stronger steel is used
wrong:
  - say: Bending requires $sqrt(2.5 w (b^2 - 0.3 a^2) gamma_m0/f_y)$
    why: The larger overhang comes first.
  - say: Bending requires $sqrt(2.5 w (a^2 + 0.3 b^2) gamma_m0/f_y)$
    why: Bending the other way relieves the plate, so the term is subtracted.
  - say: It must be less than the column's flange thickness
    why: The slab must be the thicker of the two.
  - say: The value for bending grows with the square of $w$
    why: Moment is proportional to $w$ and resistance to thickness squared.
  - say: The value for bending falls if the larger overhang grows
    why: A longer cantilever needs a thicker plate.
explain: >-
  The overhangs bend upward as cantilevers under the bearing pressure. Equal overhangs give the thinnest
  plate for a given area.
