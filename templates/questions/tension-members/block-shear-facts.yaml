format: 1
title: Block shear
topic: tension-members
difficulty: medium
clause: IS 800:2007 6.4.1
text: Which of the following is true of block shear at the bolted end of a tie?
right:
  - One case pairs yielding in shear with rupture in tension
  - One case pairs rupture in shear with yielding in tension
  - A larger pitch raises the block shear strength
  - A larger end distance raises the block shear strength
wrong:
  - say: The larger of the two cases is the design strength
    why: The smaller governs.
  - say: The shear planes run at right angles to the load
    why: They run along the load; the tension plane runs across it.
  - say: A higher bolt grade raises the block shear strength
    why: It is the plate that fails, so the bolt grade plays no part.
  - say: Yielding is checked on net areas and rupture on gross
    why: Yielding uses gross areas and rupture net areas.
explain: >-
  A block pulls out by shear along the bolt line and tension across it. Anything that lengthens those planes
  strengthens it.
