"""The building model and its readers. A reader gives a `Draft`; `assemble` types it against the vocabulary."""
