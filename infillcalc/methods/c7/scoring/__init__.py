"""Scores under Part C7: the least factor on the earthquake at which something reaches its capacity.

Part C7 defines no score, so the rule is our own. Each kind of `Limit` gives its demand and capacity at any
factor as plain numbers, and prints the same working once, at the factor that is found.
"""
