"""Formulas and tables, a module or package for each document. Branches and checks belong to the sheets."""
