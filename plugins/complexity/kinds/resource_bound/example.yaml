problems:
  - id: anbn
    kind: resource-bound
    prompt: Decide a^n b^n in linear time. You may use two tapes.
    alphabet: [a, b]
    reference: {set: 'a^n b^n'}
    time: O(n)
    require: {tapes: 2, deterministic: true}
    samples:
      - answer: |
          start: push
          accept: yes
          push a _ -> push a a R R
          push b _ -> pop b _ N L
          push _ _ -> pop _ _ N L
          pop b a -> pop b _ R L
          pop _ _ -> yes _ _ N N
      - verdict: wrong
        answer: |
          start: push
          accept: yes
          push a _ -> push a a R R
          push b _ -> pop b _ N L
          push _ _ -> pop _ _ N L
          pop b a -> pop b _ R L
          pop _ a -> yes _ a N N
