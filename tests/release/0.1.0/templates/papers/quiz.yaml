format: 1
title: Release quiz
institute: An Institute
logo: logo.png
details: {Semester: V}
duration: 30 min
negative: {mcq: 1/3}
shuffle: no
instructions: [Take $g = 9.81 m/s^2$.]
sections:
  - title: Part A
    questions:
      - {id: series, form: mcq, marks: 1}
      - {id: conductors, form: msq, marks: 2}
      - {id: power, form: numeric, marks: 2}
      - {id: units, form: match, marks: 2}
  - title: Part B
    questions:
      - {id: power, form: conventional, marks: 4}
      - {id: ohm, form: written, marks: 2}
      - {id: hanger, form: design, marks: 6}
      - {id: hanger, form: symbolic, marks: 2}
      - {id: tie, form: mcq, marks: 1}
      - {id: tie, form: numeric, marks: 2}
      - {id: twice, form: numeric, marks: 2}
