format: 1
title: Slenderness and efficiency of ties
topic: tension-members
difficulty: medium
clause: IS 800:2007 3.8, 6.2
text: >-
  Which of the following is true of a tension member? Its efficiency is judged against yielding of the
  member without holes.
right:
  - Its slenderness is limited to control sag and vibration
  - Its slenderness limit is tighter if the load can reverse
  - Its efficiency falls below 100% if rupture or block shear governs
  - Its gross yield strength does not depend on its length
wrong:
  - say: Its slenderness is limited to stop it buckling in tension
    why: Tension straightens a member; it cannot buckle it.
  - say: Its slenderness limit is looser if the load can reverse
    why: Reversal lowers the limit from 400 to 350 or 180.
  - say: Its efficiency rises above 100% if gross yielding governs
    why: Efficiency is design strength over gross yield strength, so it is then exactly 100%.
  - say: Its design stress falls as its slenderness ratio rises
    why: That is true of struts, not of ties.
explain: >-
  Length does not weaken a tie. The limit on slenderness only keeps it stiff enough against sag, vibration
  and chance compression.
