format: 1
title: Plastic hinges
topic: plastic-analysis
difficulty: medium
clause: plastic theory
text: In simple plastic theory, which of the following is true of a plastic hinge?
right:
  - It rotates while its moment stays at $M_p$
  - It may form at a fixed end or a rigid joint
  - It may form under a concentrated load
  - It may form where the cross-section changes
  - A sagging hinge in a uniformly loaded prismatic span forms at zero shear
wrong:
  - say: It rotates while its moment stays at zero
    why: That describes a real hinge.
  - say: It may form at a point of contraflexure
    why: The moment there is zero.
  - say: It may form at the unloaded tip of a cantilever
    why: The moment there is zero.
  - say: It is complete once the outer fibres yield
    why: The whole section must yield.
  - say: A sagging hinge in a uniformly loaded prismatic span always forms at the centre
    why: In a propped cantilever it forms at 0.414 of the span from the prop.
explain: >-
  A hinge forms wherever the moment reaches the local plastic moment. That means peaks of the moment diagram
  and places where the section weakens.
