"""The parts that the sheets for a single panel share."""
