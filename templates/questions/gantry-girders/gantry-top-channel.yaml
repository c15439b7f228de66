format: 1
title: Channel on a gantry girder
topic: gantry-girders
difficulty: medium
clause: section properties
text: >-
  A gantry girder is an I-section with a channel laid web-flat on its top flange. Which of the following is
  true?
right:
  - The channel helps the top flange to resist lateral surge
  - The channel's major-axis $I$ adds to the beam's minor-axis $I$
  - The channel raises the resistance to lateral-torsional buckling
  - The channel moves the elastic neutral axis above the beam's mid-depth
wrong:
  - say: The channel is there chiefly to carry the vertical shear
    why: The web of the I-section carries that.
  - say: The channel's major-axis $I$ adds to the beam's major-axis $I$
    why: Laid flat, the channel has its major axis vertical.
  - say: The channel lowers the resistance to lateral-torsional buckling
    why: A wider compression flange raises it.
  - say: The channel moves the elastic neutral axis below the beam's mid-depth
    why: Area added at the top draws the centroid up.
explain: >-
  Surge acts at the top flange, which is also in compression. A channel laid flat puts its strong axis to
  work sideways just there.
