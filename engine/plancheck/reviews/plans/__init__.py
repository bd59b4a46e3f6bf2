"""The applicant's sheets in a review: places on them, their mark-up, and what a resubmittal changed."""
