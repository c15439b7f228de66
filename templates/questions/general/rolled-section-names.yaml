format: 1
title: Rolled section designations
topic: general
difficulty: easy
clause: IS 808
text: Match each designation with the section that it names.
lists: [Designation, Section]
pairs:
  ISJB: Junior beam, the lightest I-series
  ISLB: Light beam
  ISMB: Medium-weight beam
  ISWB: Wide-flange beam
  ISHB: Heavy H-section, used for columns
  ISMC: Medium-weight channel
  ISA: Equal or unequal angle
explain: >-
  At one depth the I-series generally grow heavier in the order ISJB, ISLB, ISMB, ISWB, ISHB. The number
  after an I-section or channel is its depth in mm.
