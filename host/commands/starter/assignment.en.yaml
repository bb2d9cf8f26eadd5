# yaml-language-server: $schema=assignment.schema.json
#
# `nerode kinds` lists the kinds of problem, and `nerode kinds dfa` shows the options of one.
# Put words and expressions in single quotes, and text of several lines after `|`.
title: Sheet 1
language: en
feedback: hint              # or: counterexample, verdict
scoring: all-or-nothing     # or: partial
unreadable: review          # or: zero, for an answer that cannot be read

problems:
  - id: even-a              # students name their file after this
    kind: dfa
    points: 4
    prompt: Build a DFA for the words with an even number of `a`.
    alphabet: [a, b]
    reference: {regex: 'b*(ab*ab*)*'}
    require: {max_states: 2}
    examples: {accept: ['', aba], reject: [a, abb]}

  - id: ends-ab
    kind: regex
    points: 2
    prompt: Give a regular expression for the words that end in `ab`.
    alphabet: [a, b]
    reference: {regex: '(a|b)*ab'}
    samples:                # `nerode validate` grades these
      - {answer: '(a*b*)*ab', verdict: correct}
      - {answer: 'a*b*ab', verdict: wrong}

  - id: anbn
    kind: cfg
    points: 4
    prompt: Give a context-free grammar for the words aⁿbⁿ with n ≥ 0.
    alphabet: [a, b]
    reference: {set: 'a^n b^n | n >= 0'}
