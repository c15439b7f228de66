format: 1
title: Behaviour of mild steel
topic: general
difficulty: easy
clause: material behaviour
text: Which of the following is true of mild structural steel?
right:
  - In strain hardening, stress rises again after the yield plateau
  - Its toughness is the property that fits it to resist impact loads
  - On the yield plateau, strain grows at nearly constant stress
  - Its ductility lets high local stresses redistribute
wrong:
  - say: In strain hardening, stress falls steadily as the strain grows
    why: Stress rises in strain hardening; the nominal stress falls only after necking starts.
  - say: Strain hardening begins before the yield stress is reached
    why: It begins at the end of the yield plateau.
  - say: Its hardness measures the energy it absorbs before fracture
    why: That is toughness; hardness is resistance to indentation.
  - say: Its elastic modulus rises in step with its yield stress
    why: The modulus is the same for all grades.
explain: >-
  Mild steel is elastic up to yield, flows along a plateau, hardens to its ultimate stress and then necks.
  The large area under this curve is its toughness.
