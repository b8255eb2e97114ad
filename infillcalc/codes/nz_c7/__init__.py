"""The Seismic Assessment of Existing Buildings, Part C7 (New Zealand): drafts of October 2016 and June 2024."""
