problems:
  - id: sum
    kind: tm-function
    prompt: Add two unary numbers, so that 11#111 becomes 11111.
    encoding: unary
    reference: {expression: x + y}
    samples:
      - answer: |
          start: q0
          accept: done
          q0 # -> done _ R
          q0 1 -> q1 _ R
          q1 1 -> q1 1 R
          q1 # -> q2 1 L
          q2 1 -> q2 1 L
          q2 _ -> done _ R
      - verdict: wrong
        answer: |
          start: q0
          accept: done
          q0 # -> done _ R
          q0 1 -> q1 _ R
          q1 1 -> q1 1 R
          q1 # -> q2 _ L
          q2 1 -> q2 1 L
          q2 _ -> done _ R
