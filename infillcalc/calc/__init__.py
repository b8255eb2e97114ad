"""The calculation core: units, inputs, formulas, checks and their printed form. No masonry, no Jupyter."""
