# The reviewer's name, the letterhead and saved comments.
format: 1
reviewer: Plans examiner
letterhead:
- Lake Town
- Permit desk
jurisdiction: lake-town
comments:
  show-the-ladder:
    text: Show the ladder.
