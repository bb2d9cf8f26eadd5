problems:
  - id: xor
    kind: circuit
    prompt: Compute x1 ⊕ x2 with four NAND gates.
    reference: x1 xor x2
    require: {basis: [nand], max_size: 4}
    samples:
      - answer: |
          both = nand(x1, x2)
          left = nand(x1, both)
          right = nand(x2, both)
          out = nand(left, right)
      - verdict: wrong
        answer: |
          both = nand(x1, x2)
          left = nand(x1, both)
          right = nand(x2, left)
          out = nand(left, right)
