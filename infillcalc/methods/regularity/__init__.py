"""Weak and soft storeys, and torsion."""
