# yaml-language-server: $schema=assignment.schema.json
#
# `nerode kinds` listet die Aufgabenarten auf, `nerode kinds dfa` zeigt die Optionen einer Art.
# Wörter und Ausdrücke gehören in einfache Anführungszeichen, mehrzeiliger Text hinter `|`.
title: Übungsblatt 1
language: de
feedback: hint              # oder: counterexample, verdict
scoring: all-or-nothing     # oder: partial
unreadable: review          # oder: zero, für eine Antwort, die sich nicht lesen lässt

problems:
  - id: even-a              # danach benennen die Studierenden ihre Datei
    kind: dfa
    points: 4
    prompt: Geben Sie einen DFA für die Wörter mit gerade vielen `a` an.
    alphabet: [a, b]
    reference: {regex: 'b*(ab*ab*)*'}
    require: {max_states: 2}
    examples: {accept: ['', aba], reject: [a, abb]}

  - id: ends-ab
    kind: regex
    points: 2
    prompt: Geben Sie einen regulären Ausdruck für die Wörter an, die auf `ab` enden.
    alphabet: [a, b]
    reference: {regex: '(a|b)*ab'}
    samples:                # diese Antworten bewertet `nerode validate` zur Probe
      - {answer: '(a*b*)*ab', verdict: correct}
      - {answer: 'a*b*ab', verdict: wrong}

  - id: anbn
    kind: cfg
    points: 4
    prompt: Geben Sie eine kontextfreie Grammatik für die Wörter aⁿbⁿ mit n ≥ 0 an.
    alphabet: [a, b]
    reference: {set: 'a^n b^n | n >= 0'}
