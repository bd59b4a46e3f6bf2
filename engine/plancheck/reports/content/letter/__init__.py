"""The letter to the applicant: corrections to make, or an approval."""
