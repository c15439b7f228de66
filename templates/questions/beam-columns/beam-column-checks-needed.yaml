format: 1
title: Checking a beam-column
topic: beam-columns
difficulty: medium
clause: IS 800:2007 9.3.1, 9.3.2
text: Which of the following is true of the design of a member under axial compression and bending?
right:
  - The strength of its most stressed section must be checked
  - The buckling of the member as a whole must be checked
  - The member check allows for the shape of the moment diagram
  - A large axial force lowers the moment that a section can carry
wrong:
  - say: A pass in the section check makes the member check needless
    why: A slender member can buckle while every section is within its strength.
  - say: It is enough to check the axial force and the moment separately
    why: They use the same material and must be combined.
  - say: The section check depends on the member's effective length
    why: Length enters only the member check.
  - say: A large axial force raises the moment that a section can carry
    why: The force takes up part of the section.
explain: >-
  A beam-column can fail locally, by yielding of one section, or overall, by buckling. The code has an
  interaction check for each.
