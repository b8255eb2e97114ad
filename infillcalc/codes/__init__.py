"""Formulas and tables, a module or package for each document. Branches and checks belong to the sheets."""

from ..calc.cell import GLOSSARY
from .symbols import MEANINGS

GLOSSARY.update(MEANINGS)
