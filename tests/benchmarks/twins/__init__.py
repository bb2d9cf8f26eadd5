"""Naive twins of the language kinds, which share nothing with Nerode, and the slips that students make."""
