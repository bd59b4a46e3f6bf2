"""A reviewer's round: remedies, decisions, numbered corrections and resubmittals."""
