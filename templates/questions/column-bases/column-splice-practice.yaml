format: 1
title: Splicing a column
topic: column-bases
difficulty: medium
clause: IS 800:2007 7.3.4
text: >-
  Which of the following is true of a splice in an axially loaded column that is taken as pinned at each
  floor?
right:
  - Just above a floor, it meets little moment due to buckling
  - Ends machined for contact pass compression by bearing
  - With unmachined ends, the splice carries all the force
  - With machined ends, it must still carry any tension
wrong:
  - say: At mid-storey, it meets the least moment due to buckling
    why: The moment due to buckling is greatest there.
  - say: Ends machined for contact pass tension by bearing
    why: Contact can carry only compression.
  - say: With unmachined ends, the splice carries half the force
    why: Without true contact it must carry all of it.
  - say: With machined ends, no splice plates or bolts are needed
    why: They must still hold the parts in line and resist any tension.
explain: >-
  Near a floor the column is restrained and its buckling moment is small. Machined ends bear directly,
  leaving the splice to align the parts and carry any tension.
