"""Tests of the links, down to what their receivers get."""
