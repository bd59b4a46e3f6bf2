# A reviewer's decisions and correction numbers, oldest first.
format: 1
history:

- comment: open
  id: c1
  by: Plans examiner
  date: 2026-12-20
  text: Show the ladder.
