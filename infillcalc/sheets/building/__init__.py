"""The building that the strategy sheets share: its description, seismic demand, struts and frame model."""
