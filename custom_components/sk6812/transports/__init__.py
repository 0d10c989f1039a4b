"""Links that carry bytes to a strip. Nothing here imports Home Assistant."""
