format: 1
title: Reaching the plastic moment
topic: beams
difficulty: medium
clause: IS 800:2007 8.2.1
text: Which of the following helps a long I-beam, bent about its major axis, to reach its full plastic moment?
right:
  - Holding the compression flange sideways
  - Using a section that is classed as plastic or compact
  - Keeping the flange outstands stocky
  - Keeping the shear below $0.6 V_d$
wrong:
  - say: Removing braces from the compression flange
    why: The beam would buckle laterally sooner.
  - say: Using a semi-compact section
    why: It buckles locally after first yield.
  - say: Making the flange outstands slender
    why: Slender outstands buckle before they yield.
  - say: Raising the shear above $0.6 V_d$
    why: High shear uses up the web and lowers the moment.
explain: >-
  The plastic moment is reached only if nothing else happens first: no lateral buckling, no local buckling
  and no high shear.
