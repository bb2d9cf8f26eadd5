problems:
  - id: sort
    kind: asymptotics
    prompt: Sort n², n!, n log n, log(n!) and 2ⁿ by growth, with < and =.
    order: [n^2, n!, n log n, log(n!), 2^n]
    require: {ties: true}
    samples:
      - answer: |
          n log n = log(n!) < n^2 < 2^n < n!
      - verdict: wrong
        answer: |
          n log n = log(n!) < n^2 < n! < 2^n
