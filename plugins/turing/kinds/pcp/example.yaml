problems:
  - id: dominoes
    kind: pcp
    prompt: Solve the PCP with the pairs (a, aca), (ab, bc) and (caa, aa).
    pairs: [[a, aca], [ab, bc], [caa, aa]]
    samples:
      - answer: |
          1, 3, 2, 3
      - verdict: wrong
        answer: |
          1, 3, 2
