format: 1
title: Block shear of a gusset round a member welded to it. Needs b (the member's width), L_w, t_g, f_y, f_u.
clause: cl. 6.4.2
steps:
  - A_v: {is: 2*L_w*t_g, unit: mm^2, what: area of the block in shear, why: The gusset shears along both side welds}
  - A_t:
      is: b*t_g
      unit: mm^2
      what: area of the block in tension
      why: There are no holes, so net and gross areas are the same
  - {use: block-shear, with: {A_vg: A_v, A_vn: A_v, A_tg: A_t, A_tn: A_t}}
mistakes:
  - {instead: {A_v: A_v/2}, say: Only one side of the block was taken in shear.}
