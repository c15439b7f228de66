# A diploma paper: short answers, medium answers, and an either/or pair for each of four modules.
format: 1
title: Diploma Examination
subject: Design of Steel Structures
details: {Programme: Diploma in Civil Engineering}
duration: 3 h
topic: [general, bolted-connections, welded-connections, tension-members, compression-members,
  built-up-columns, beams, plate-girders, masonry-walls, roof-trusses]
instructions:
  - Follow IS 800:2007 unless a question says otherwise. Code books and steel tables are allowed.
sections:
  - title: Part A
    note: Write one or two sentences for each.
    questions:
      - {count: 5, form: [written, mcq], marks: 2, prefer: written}
  - title: Part B
    answer: 5
    questions:
      - {count: 6, form: [written, conventional], marks: 6, prefer: written}
      - {form: conventional, marks: 6, prefer: easy}
  - title: Part C
    questions:
      - topic: [general, bolted-connections, welded-connections]
        either:
          - count: 2
            parts:
              - {form: [written, conventional], marks: 6, prefer: written}
              - {form: conventional, marks: 9, prefer: [easy, medium]}
      - topic: [tension-members, compression-members]
        either:
          - count: 2
            parts:
              - {form: [written, conventional], marks: 6, prefer: written}
              - {form: conventional, marks: 9, prefer: [easy, medium]}
      - topic: [beams, plate-girders]
        either:
          - count: 2
            parts:
              - {form: [written, conventional], marks: 6, prefer: written}
              - {form: conventional, marks: 9, prefer: [easy, medium]}
      - topic: [masonry-walls, roof-trusses]
        either:
          - count: 2
            parts:
              - {form: [written, conventional], marks: 6, prefer: written}
              - {form: conventional, marks: 9, prefer: [easy, medium]}
