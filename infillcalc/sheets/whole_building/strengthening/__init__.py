"""Strengthening to a target: what falls short, and the building before and after its measures."""
