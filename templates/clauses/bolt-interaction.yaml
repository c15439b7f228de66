format: 1
title: A bolt in shear and tension together. Needs V_sb, T_b (the forces) and V_db, T_db (the strengths).
clause: cl. 10.3.6
steps:
  - ratio:
      is: (V_sb/V_db)^2 + (T_b/T_db)^2
      symbol: I
      what: value of the code's interaction expression for shear and tension
  - safe: {is: ratio <= 1, what: whether the bolts are safe, says: [safe, unsafe]}
mistakes:
  - {instead: {ratio: V_sb/V_db + T_b/T_db}, say: The two ratios were added without being squared.}
  - {instead: {safe: ratio <= 1.4}, say: The limit of 1.4 belongs to the working-stress rule; here the limit is 1.}
  - instead: {ratio: max(V_sb/V_db, T_b/T_db)}
    say: Shear and tension were each checked alone, but they act on the bolt together.
