# Standard comments.
format: 1
comments:
  show-the-high-water:
    text: Show the high water line.
    clause: '13.1'
    line: siting
