problems:
  - id: tree
    kind: parse-tree
    prompt: Give the parse tree of aabb.
    grammar: S -> aSbS | ε
    word: aabb
    samples:
      - answer: |
          S(a S(a S(ε) b S(ε)) b S(ε))
      - verdict: wrong
        answer: |
          S(a S(ε) b S(a S(ε) b S(ε)))
