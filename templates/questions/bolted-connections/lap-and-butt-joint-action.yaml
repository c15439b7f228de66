format: 1
title: Lap and butt joints
topic: bolted-connections
difficulty: easy
clause: IS 800:2007 10.3.3
text: Which of the following is true of bolted joints between two plates in tension?
right:
  - The bolts of a lap joint are in single shear
  - The bolts of a double-cover butt joint are in double shear
  - A single-cover butt joint carries its load eccentrically
  - A butt joint with two equal covers is loaded concentrically
wrong:
  - say: The bolts of a single-cover butt joint are in double shear
    why: Each bolt crosses only one plane, between the plate and the cover.
  - say: A lap joint carries its load without any eccentricity
    why: The two plates lie in different planes, so the joint bends.
  - say: The bolts of a double-cover butt joint are in single shear
    why: Each bolt crosses two planes, one at each cover.
  - say: A second cover plate adds to the bending of a butt joint
    why: It makes the joint symmetrical and removes the bending.
explain: >-
  Count the faces on which plates can slide. Lap and single-cover joints have one and are eccentric; a
  double-cover joint has two and is symmetrical.
