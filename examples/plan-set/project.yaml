# An invented house, given only as its drawings. Everything that is checked is read from the PDF.
format: 1
project:
  name: Larch Cottage
  permit_number: B-204
  applicant: Example Builders
  address: 1 Example Street
  jurisdiction: new-jersey
  permit_date: 2026-06-01
  scope: [new-dwelling]
  files: [larch-cottage.pdf]
