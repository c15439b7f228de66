format: 1
title: Size and throat of a fillet
topic: welded-connections
difficulty: easy
clause: IS 800:2007 10.5.2, 10.5.3
text: Define the size and the effective throat of a fillet weld.
points:
  - say: "Size: the shorter leg of the weld's triangle"
    marks: 1
    phrases: [leg, root toe]
  - say: "Throat: the least distance from root to face, 0.7 of the size at 90°"
    marks: 1
    phrases: [root face, root hypotenuse, 0.7]
explain: >-
  The size is the length of the shorter leg of the largest triangle that fits in the weld. The effective
  throat is the least distance from the root to the face of that triangle, taken as 0.7 of the size for
  plates at right angles.
