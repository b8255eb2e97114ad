"""Schedules and input files in; executed notebooks, documents and summaries out."""
