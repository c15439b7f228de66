format: 1
title: Arranging two channels
topic: built-up-columns
difficulty: medium
clause: IS 800:2007 7.6.1.1
text: >-
  A laced column of two channels has the same effective length about both axes. Which of the following is
  true?
right:
  - The economical spacing makes the two radii of gyration about equal
  - Wider spacing raises $r$ about the axis parallel to the webs
  - Spacing has no effect on $r$ about the axis normal to the webs
  - For equal radii, toe-to-toe channels need shorter lacing than back-to-back
wrong:
  - say: The economical spacing makes one radius of gyration twice the other
    why: The smaller radius governs, so the excess is wasted.
  - say: Wider spacing lowers $r$ about the axis parallel to the webs
    why: Moving area away from an axis raises the radius about it.
  - say: Wider spacing raises $r$ about the axis normal to the webs
    why: The channels slide along that axis, so nothing changes.
  - say: For equal radii, toe-to-toe channels need longer lacing than back-to-back
    why: With the centroids equally far apart, inward flanges bring the bolt lines closer.
explain: >-
  Spread the channels until the built-up axis is as strong as the channels' own major axis. Beyond that,
  more spacing only lengthens the lacing.
