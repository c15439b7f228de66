format: 1
title: Detailing a fillet weld
topic: welded-connections
difficulty: medium
clause: IS 800:2007 10.5.1, 10.5.4.1, 10.5.8
text: >-
  A fillet weld of size $s$ runs along the edge of a part $t$ thick. Which of the following is a rule for
  detailing it?
right:
  - At a square edge, $s$ is at most $t$ less 1.5 mm
  - At a rounded toe, $s$ is at most $0.75 t$
  - The effective length is at least $4 s$
  - An end return is at least $2 s$ long
  - The effective length is the overall length less $2 s$
wrong:
  - say: At a square edge, $s$ is at most $t$ plus 1.5 mm
    why: The weld stops 1.5 mm short of the corner.
  - say: At a rounded toe, $s$ is at least $0.75 t$
    why: This is the greatest size, not the least.
  - say: The effective length is at most $4 s$
    why: This is the least length, not the greatest.
  - say: An end return is at most $s$ long
    why: It must be at least twice the size.
  - say: The effective length is the overall length plus $2 s$
    why: The undersized ends are deducted, not added.
explain: >-
  The size is limited so that the edge is not melted away. The start and stop of a run are undersized, so
  one size is discounted at each end.
