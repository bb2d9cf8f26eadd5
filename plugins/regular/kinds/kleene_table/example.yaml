problems:
  - id: kleene
    kind: kleene-table
    prompt: Turn the automaton into a regular expression.
    given:
      automaton: |
        start: 1
        accept: 2
        1 a -> 1; 1 b -> 2; 2 a -> 1
    samples:
      - answer: |
          R(0, 1, 1) = ε|a
          R(0, 1, 2) = b
          R(0, 2, 1) = a
          R(0, 2, 2) = ε
          R(1, 1, 2) = a*b
          R(1, 2, 2) = ε|aa*b
          R(2, 1, 2) = a*b(aa*b)*
      - verdict: wrong
        answer: |
          R(0, 1, 1) = ε|a
          R(0, 1, 2) = b
          R(0, 2, 1) = a
          R(0, 2, 2) = ε
          R(1, 1, 2) = a*b
          R(1, 2, 2) = ε|aa*b
          R(2, 1, 2) = a*b(ab)*
