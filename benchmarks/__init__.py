"""Measures plancheck beside its peers. Run it with `make benchmark`."""
