format: 1
title: Welding an angle to a gusset
topic: welded-connections
difficulty: medium
clause: statics
text: >-
  An angle tie is fixed to a gusset by two side fillets of one size. How are their lengths chosen so that
  the joint has no moment in the plane of the gusset?
right:
  - The heel weld is longer, as the centroid lies nearer the heel
wrong:
  - say: The toe weld is longer, as the centroid lies nearer the heel
    why: The weld nearer the line of force takes the larger share.
  - say: The toe weld is longer, as the centroid lies nearer the toe
    why: The outstanding leg draws the centroid towards the heel.
  - say: The two are equal, as the force acts midway across the leg
    why: The force acts at the centroid, which is not midway.
  - say: The heel weld is longer, as the centroid lies nearer the toe
    why: The centroid lies nearer the heel.
explain: >-
  The moments of the two weld forces about the centroidal axis must cancel. The heel weld has the shorter
  arm, so it needs the larger force.
