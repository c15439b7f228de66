format: 1
title: Shear in a rolled beam
topic: beams
difficulty: medium
clause: IS 800:2007 8.4.1, 9.2.2
text: Which of the following is true of a rolled I-beam bent about its major axis, under IS 800:2007?
right:
  - Its shear area is overall depth times web thickness
  - Its web yields in shear at a stress of $f_y/sqrt(3)$
  - Shear counts as high once it exceeds $0.6 V_d$
  - High shear lowers the bending strength of a plastic section
  - Under high shear, a semi-compact section keeps a bending strength of $Z_e f_y/gamma_m0$
wrong:
  - say: Its shear area is the area of its two flanges together
    why: The web carries the shear; the area is $h t_w$.
  - say: Its web yields in shear at a stress of $f_y/sqrt(2)$
    why: The von Mises criterion gives $f_y/sqrt(3)$.
  - say: Shear counts as high once it exceeds $0.4 V_d$
    why: The threshold is $0.6 V_d$.
  - say: High shear raises the bending strength of a compact section
    why: It uses up the web and lowers the strength.
  - say: High shear leaves a plastic section with no bending strength
    why: The flanges still carry moment.
explain: >-
  The design shear strength is $h t_w f_y/(sqrt(3) gamma_m0)$. Above 0.6 of it, the web can no longer give
  its full share of the plastic moment.
