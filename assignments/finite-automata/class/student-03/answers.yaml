even-a: |
  start: p
  accept: p
  δ(p, a) = q
  δ(p, b) = p
  δ(q, a) = p
  δ(q, b) = q
surplus: |
  start: q0
  accept: q1
  q0 a -> q1
  q1 a -> q2
  q2 a -> q0
  q0 b -> q2
  q1 b -> q0
third-last: |
  start: s
  accept: z
  s 0,1 -> s
  s 1 -> x
  x 0,1 -> y
  y 0,1 -> z
no-abb: 'b*(a+ab)*'
blocks: |
  S -> aSbb | a
