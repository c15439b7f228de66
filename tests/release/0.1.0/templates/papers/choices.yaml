based_on: quiz
sections:
  - answer: 2
    questions:
      - {id: power, form: conventional, marks: 4, compulsory: yes}
      - {count: 2, topic: ties, kind: calculation, prefer: easy, marks: 4}
      - marks: 4
        either:
          - {form: written}
          - parts: [{count: 2, form: mcq, topic: circuits, marks: 2}]
