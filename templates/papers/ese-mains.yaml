# A subject test in the pattern of an ESE main paper: eight questions of 60 marks, of which five count.
format: 1
title: ESE Mains Subject Test
subject: Design of Steel Structures
details: {Branch: Civil Engineering}
duration: 3 h
answer: 5
instructions:
  - Follow IS 800:2007 unless a question says otherwise. Show your working, and draw neat sketches.
sections:
  - title: Section A
    at_least: 2
    questions:
      - compulsory: yes
        parts: [{count: 5, form: conventional, marks: 12, prefer: medium}]
      - count: 3
        marks: 20
        parts:
          - {count: 2, form: conventional, prefer: hard}
          - {form: [design, conventional], prefer: design}
  - title: Section B
    at_least: 2
    questions:
      - compulsory: yes
        parts: [{count: 5, form: conventional, marks: 12, prefer: medium}]
      - count: 3
        marks: 20
        parts:
          - {count: 2, form: conventional, prefer: hard}
          - {form: [design, conventional], prefer: design}
