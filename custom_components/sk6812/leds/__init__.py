"""Chips, colour, effects and rendering: NumPy only, no I/O, time passed in."""
