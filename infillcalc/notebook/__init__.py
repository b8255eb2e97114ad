"""A sheet inside a notebook: its outputs, and the form that redraws them."""
